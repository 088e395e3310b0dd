//! The structure of small subgroups, against their lists of elements.

mod subgroup_support;

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use mmrs::group::KnownSubgroup;
use mmrs::local::Qx0;
use mmrs::orbit::Point;
use mmrs::subgroup::{Limits, Subgroup};
use mmrs::{Element, Error, Monitor, RandomStream};
use subgroup_support::{conjugated, factors, size, subgroup};

type Members = BTreeSet<Element>;

/// The group of some elements, unless it has more than 1500 members.
fn closure(generators: &[Element]) -> Option<Members> {
    let (mut queue, mut seen) = (vec![Element::identity()], Members::from([Element::identity()]));
    while let Some(g) = queue.pop() {
        queue.extend(generators.iter().map(|s| &g * s).filter(|h| seen.insert(h.clone())));
        (seen.len() <= 1500).then_some(())?;
    }
    Some(seen)
}

fn assert_is(group: &Subgroup, members: &Members) {
    assert_eq!(size(group), members.len() as u128);
    assert!(group.generators().iter().all(|g| members.contains(g)));
}

/// Nonabelian groups of different orders, from elements of prime order in N_0.
fn small_groups(count: usize, rng: &mut RandomStream) -> Vec<(Subgroup, Members)> {
    let mut groups: Vec<(Subgroup, Members)> = Vec::new();
    while groups.len() < count {
        let generators = [2, 2, 2 + groups.len() as u32 % 2].map(|p| {
            loop {
                let g = KnownSubgroup::N0.random(rng);
                if g.order().is_multiple_of(p) {
                    break g.pow((g.order() / p).into());
                }
            }
        });
        let generators = &generators[groups.len() % 2..];
        let group = subgroup(generators);
        if (12..=400).contains(&size(&group))
            && !group.is_abelian()
            && groups.iter().all(|(g, _)| g.order() != group.order())
        {
            let generators = if groups.len().is_multiple_of(3) {
                generators.to_vec()
            } else {
                conjugated(generators, rng)
            };
            groups.push((subgroup(&generators), closure(&generators).unwrap()));
        }
    }
    groups
}

#[test]
fn each_operation_agrees_with_the_list_of_members() {
    let rng = &mut RandomStream::new(1, 0);
    for (group, members) in small_groups(8, rng) {
        let those = |test: &dyn Fn(&Element) -> bool| {
            members.iter().filter(|g| test(g)).cloned().collect::<Members>()
        };
        let (generators, [x, y]) = (group.generators(), [(); 2].map(|()| group.random(rng)));
        assert_is(&group, &members);
        assert_is(&call!(group, centre), &those(&|z| generators.iter().all(|g| g * z == z * g)));
        assert_is(&call!(group, stabiliser, &Point::from(&x)), &those(&|g| g * &x == &x * g));

        let class: Members = members.iter().map(|g| x.conjugate(g)).collect();
        let normal = call!(group, normal_closure, std::slice::from_ref(&x));
        assert!(group.has_normal_subgroup(&normal) && normal.contains(&x));
        assert_eq!(normal.order(), subgroup(&Vec::from_iter(class.iter().cloned())).order());
        let commutators: Members =
            members.iter().flat_map(|g| generators.iter().map(|s| g.commutator(s))).collect();
        assert_eq!(
            call!(group, derived_subgroup).order(),
            subgroup(&Vec::from_iter(commutators)).order()
        );
        assert_is(&group, &closure(&call!(group, small_generating_set)).unwrap());

        let found = call!(group, transporter, &Point::from(&x), &Point::from(&y));
        assert_eq!(found.is_some(), class.contains(&y));
        let (pair, g) = (Point::tuple(&[&x, &y].map(Point::from)).unwrap(), group.random(rng));
        let found = call!(group, transporter, &pair, &pair.image(&g)).unwrap();
        assert!(members.contains(&found) && pair.image(&found) == pair.image(&g));

        let action = call!(group, action, &[Point::from(&x)]);
        assert_eq!(action.degree(), class.len());
        assert_is(action.kernel(), &those(&|g| class.iter().all(|c| g * c == c * g)));

        // The second subgroup has a foot in the machine if it has an involution of class 2B.
        let (cyclic, other) =
            (subgroup(std::slice::from_ref(&y)), subgroup(&[x.clone(), y.pow(2), y.pow(2)]));
        let meet = call!(other, intersection, &subgroup(&[y.clone(), x.conjugate(&g), y.clone()]));
        let lists =
            [closure(other.generators()).unwrap(), closure(&[y.clone(), x.conjugate(&g)]).unwrap()];
        assert_is(&meet, &lists[0].intersection(&lists[1]).cloned().collect());
        for part in [cyclic, other] {
            let cosets = call!(group, right_transversal, &part);
            assert_eq!(cosets.index() as u128 * size(&part), size(&group));
            for k in 0..cosets.index() {
                assert_eq!(
                    cosets.position(&(&part.random(rng) * &cosets.element(k).unwrap())),
                    Ok(k)
                );
            }
        }

        let sequence = call!(group, polycyclic_sequence);
        assert_eq!(sequence.is_some(), call!(group, is_soluble));
        if let Some(sequence) = sequence {
            let exponents: BTreeSet<_> =
                members.iter().map(|g| sequence.exponents(g).unwrap()).collect();
            assert_eq!(
                exponents.len(),
                sequence.relative_orders().iter().product::<u32>() as usize
            );
            assert_eq!(exponents.len(), members.len());
            assert!(sequence.exponents(&Element::random(rng)).is_err());
        }
    }
}

/// The stabilisers in M24 of an octad and of three points have the two simple groups of order 20160.
#[test]
fn a8_and_l3_4_are_told_apart() {
    let rng = &mut RandomStream::new(2, 0);
    let mut lifts = |test: &dyn Fn(&mmrs::golay::M24) -> bool| {
        let permutations = std::iter::repeat_with(|| mmrs::golay::M24::random(rng)).filter(test);
        subgroup(
            &permutations
                .take(4)
                .map(|pi| mmrs::local::Generator::P(pi).into())
                .collect::<Vec<_>>(),
        )
    };
    assert!(factors(&lifts(&|pi| pi.map_set(0xff) == 0xff)).starts_with("A8 C2^"));
    assert!(factors(&lifts(&|pi| pi.map_set(7) == 7)).starts_with("L3(4) C"));
}

#[test]
fn bad_arguments_limits_and_cancelling() {
    let (gx0, h) =
        (subgroup(&KnownSubgroup::Gx0.generators()), subgroup(&KnownSubgroup::H.generators()));
    let (mut limits, none, tau) =
        (Limits::default(), &mut Monitor::none(), "t_1".parse::<Element>().unwrap());
    assert!(matches!(
        gx0.normal_closure(std::slice::from_ref(&tau), &limits, none),
        Err(Error::NotInSubgroup(_))
    ));
    assert!(matches!(h.right_transversal(&gx0, &limits, none), Err(Error::NotInSubgroup(_))));
    assert!(matches!(gx0.index_in(&h), Err(Error::NotInSubgroup(_))));
    assert!(matches!(gx0.action(&[], &limits, none), Err(Error::OutOfRange(_))));

    let mut stop = |_| ControlFlow::Break(());
    assert_eq!(gx0.centre(&limits, &mut Monitor::new(&mut stop)).unwrap_err(), Error::Cancelled);

    limits.elements = 1000;
    let error = gx0.stabiliser(&Point::from(&Element::from(Qx0::BETA)), &limits, none).unwrap_err();
    assert!(error.to_string().contains("limit on elements"), "{error}");
    let error = gx0.right_transversal(&h, &limits, none).unwrap_err();
    assert!(error.to_string().contains("the index is 196560"), "{error}");
}

#[test]
fn results_do_not_depend_on_the_threads() {
    let generators = conjugated(&KnownSubgroup::N0.generators(), &mut RandomStream::new(3, 0));
    let [one, three] = [1, 3].map(|threads| {
        let (mut limits, none) = (Limits::default(), &mut Monitor::none());
        limits.threads = threads;
        let group = Subgroup::new(&generators, &limits, none).unwrap();
        let derived = group.derived_subgroup(&limits, none).unwrap();
        (group.element(1 << 60).unwrap(), derived.generators().to_vec())
    });
    assert_eq!(one, three);
}
