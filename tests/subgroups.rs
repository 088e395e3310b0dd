//! Subgroups whose orders are known from theory, or from listing them naively.

mod subgroup_support;

use std::collections::HashSet;
use std::ops::ControlFlow;

use mmrs::golay::{Cocode, M24};
use mmrs::local::{Exponent, Generator, Gx0, Qx0};
use mmrs::search::random_of_order;
use mmrs::subgroup::{Limits, Permutation, Subgroup};
use mmrs::{Element, Error, Key, Monitor, Progress, RandomStream};
use subgroup_support::{check_members, check_words, conjugated, subgroup};

/// Checks the order and the members, and returns the degree.
fn check(generators: &[Element], order: u128, rng: &mut RandomStream) -> usize {
    let group = subgroup(generators);
    assert_eq!(group.order().to_u128(), Some(order));
    assert!(!group.is_monster());
    check_members(&group, rng)
}

fn closure(generators: &[Element]) -> HashSet<Key> {
    let mut queue = vec![Element::identity()];
    let mut seen = HashSet::from([queue[0].key()]);
    while let Some(g) = queue.pop() {
        queue.extend(generators.iter().map(|s| &g * s).filter(|h| seen.insert(h.key())));
    }
    seen
}

fn q(number: u32) -> Element {
    Qx0::new(number).unwrap().into()
}

fn lifted_permutation(rng: &mut RandomStream) -> Gx0 {
    Gx0::from_generator(&Generator::P(M24::random(rng))).unwrap()
}

/// A random element of this order in 2^11·M24, the group of the even x_δ and the x_π.
fn lift_of_order(order: u32, rng: &mut RandomStream) -> Gx0 {
    loop {
        let g = lifted_permutation(rng);
        if g.order().is_multiple_of(order) {
            return (0..g.order() / order).fold(Gx0::IDENTITY, |power, _| &power * &g);
        }
    }
}

/// Elements a and b of orders 2 and 3 whose product has order n, and which pass a test.
fn triangle(n: u32, test: impl Fn(&Gx0, &Gx0) -> bool, rng: &mut RandomStream) -> Vec<Element> {
    loop {
        let (a, b) = (lift_of_order(2, rng), lift_of_order(3, rng));
        if (&a * &b).order() == n && test(&a, &b) {
            return vec![Element::from(&a), Element::from(&b)];
        }
    }
}

/// PSL2(7) = ⟨a, b | a², b³, (ab)⁷, [a, b]⁴⟩.
fn psl2_7(rng: &mut RandomStream) -> Vec<Element> {
    triangle(7, |a, b| (&(a * &b.inverse()) * &(a * b)).order() == 4, rng)
}

/// The cocode 2^12, extended by a lift of order 23.
fn cocode_by_23(rng: &mut RandomStream) -> Vec<Element> {
    let cocode = (0..12).map(|k| Generator::D(Cocode::new(1 << k).unwrap()).into());
    cocode.chain([Element::from(&lift_of_order(23, rng))]).collect()
}

fn limits(change: impl FnOnce(&mut Limits)) -> Limits {
    let mut limits = Limits::default();
    change(&mut limits);
    limits
}

#[test]
fn trivial_cyclic_and_dihedral_groups() {
    let rng = &mut RandomStream::new(1, 0);
    assert_eq!(check(&[], 1, rng), 0);
    assert_eq!(check(&vec![Element::identity(); 3], 1, rng), 0);
    let g = random_of_order(60, rng).unwrap();
    assert_eq!(check(std::slice::from_ref(&g), 60, rng), 4 + 3 + 5);
    check(&[g.pow(30), g.pow(15), Element::identity(), g.pow(20), g.pow(2)], 60, rng);
    assert_eq!(check(&[random_of_order(71, rng).unwrap()], 71, rng), 71);
    for _ in 0..4 {
        let pair = [(); 2].map(|()| random_of_order(2, rng).unwrap());
        check(&pair, 2 * u128::from((&pair[0] * &pair[1]).order()), rng);
    }
}

#[test]
fn groups_given_by_presentations() {
    let rng = &mut RandomStream::new(2, 0);
    assert!(check(&conjugated(&triangle(5, |_, _| true, rng), rng), 60, rng) <= 6);
    let mut generators = psl2_7(rng);
    assert!(check(&conjugated(&generators, rng), 168, rng) <= 8);
    // Conjugation cannot see the centre of 2 × PSL2(7).
    generators.push(Qx0::MINUS_ONE.into());
    assert!(check(&conjugated(&generators, rng), 336, rng) <= 10);
    let a4 = [Qx0::MINUS_ONE.into(), Generator::T(Exponent::One).into()];
    assert_eq!(check(&conjugated(&a4, rng), 12, rng), 4);
}

#[test]
fn two_groups_and_their_extensions() {
    let rng = &mut RandomStream::new(3, 0);
    // Bits k and 12 + k of a number are the dual bases of the cocode and the code.
    let extraspecial =
        |n: u32| (0..n).flat_map(|k| [q(1 << k), q(1 << (12 + k))]).collect::<Vec<_>>();
    assert!(check(&conjugated(&extraspecial(3), rng), 1 << 7, rng) <= 32);
    assert!(check(&extraspecial(12), 1 << 25, rng) <= 1 << 14);
    let abelian: Vec<Element> = (0..12).chain([24]).map(|k| q(1 << k)).collect();
    assert_eq!(check(&abelian, 1 << 13, rng), 26);
    assert!(check(&cocode_by_23(rng), 23 << 12, rng) <= 48);
}

#[test]
fn the_automorphisms_of_the_parker_loop() {
    let rng = &mut RandomStream::new(4, 0);
    // No maximal subgroup of M24 has elements of both orders, and M24 does not split off the cocode.
    let generators = [23, 21].map(|n| Element::from(&lift_of_order(n, rng)));
    let (group, g) = (subgroup(&generators), Element::from(&lifted_permutation(rng)));
    assert_eq!(group.order().to_u128(), Some(u128::from(M24::ORDER) << 11));
    assert_eq!(group.program(&g).unwrap().evaluate(&generators, &mut Monitor::none()), Ok(g));
    assert!(!group.contains(&Qx0::MINUS_ONE.into()));
}

#[test]
fn random_subgroups_agree_with_a_naive_list() {
    let rng = &mut RandomStream::new(5, 0);
    let y = |d| Element::from(Generator::Y(mmrs::golay::Parker::new(d).unwrap()));
    let tau = Generator::T(Exponent::One).into();
    let mut with_centre = psl2_7(rng);
    with_centre.extend([Qx0::MINUS_ONE, Qx0::OMEGA].map(Element::from));
    let overgroups = [vec![y(1), y(2), q(1), q(0x800), tau], with_centre].map(|g| subgroup(&g));
    let mut orders = HashSet::new();
    for round in 0..30 {
        let overgroup = &overgroups[round % 2];
        let generators: Vec<Element> = (0..2 + round % 3)
            .map(|k| overgroup.random(rng).pow(1 + (round + k) as i64 % 4))
            .collect();
        let members = closure(&generators);
        let group = subgroup(&generators);
        let listed = group.elements(&Limits::default(), &mut Monitor::none()).unwrap();
        assert_eq!(listed.iter().copied().collect::<HashSet<_>>(), members);
        assert_eq!(group.order().to_u128(), Some(members.len() as u128));
        let last = members.len() - 1;
        assert_eq!(listed.get(last), Some(&group.element(last as u128).unwrap().key()));
        for g in (0..8).map(|_| overgroup.random(rng)) {
            assert_eq!(group.contains(&g), members.contains(&g.key()));
        }
        check_members(&group, rng);
        orders.insert(members.len());
    }
    assert!(orders.len() >= 8, "{orders:?}");
}

#[test]
fn random_members_are_uniform() {
    let rng = &mut RandomStream::new(6, 0);
    let group = subgroup(&[Qx0::MINUS_ONE.into(), Generator::T(Exponent::One).into()]);
    let mut counts = [0; 12];
    (0..1200).for_each(|_| counts[group.position(&group.random(rng)).unwrap() as usize] += 1);
    assert!(counts.iter().all(|count| (60..140).contains(count)), "{counts:?}");
}

#[test]
fn two_random_elements_generate_the_monster() {
    let rng = &mut RandomStream::new(7, 0);
    for _ in 0..3 {
        let group = subgroup(&[(); 2].map(|()| Element::random(rng)));
        assert!(group.is_monster() && group.contains(&Element::random(rng)));
        assert_eq!((group.order().to_u128(), group.order().to_string().len()), (None, 54));
        let (limits, none) = (Limits::default(), &mut Monitor::none());
        assert!(matches!(group.position(&group.random(rng)), Err(Error::LimitExceeded(_))));
        check_words(&group, rng);
        assert!(matches!(group.elements(&limits, none), Err(Error::LimitExceeded(_))));
        let permutations = group.permutation_representation(&limits, none);
        assert!(matches!(permutations, Err(Error::LimitExceeded(_))));
    }
}

#[test]
fn a_limit_ends_in_a_true_statement() {
    let (rng, none) = (&mut RandomStream::new(8, 0), &mut Monitor::none());
    let generators = psl2_7(rng);
    let mut refusals = 0;
    for most in [0, 1, 2, 5, 20, 21, 25, 30, 60, 167, 168] {
        match Subgroup::new(&generators, &limits(|l| l.elements = most), none) {
            Ok(group) => assert_eq!(group.order().to_u128(), Some(168)),
            Err(error) => {
                assert!(most < 168 && error.to_string().contains(&format!("larger than {most},")));
                refusals += 1;
            }
        }
    }
    assert!((5..10).contains(&refusals));

    let error = Subgroup::new(&generators, &limits(|l| l.bytes = 10_000), none).unwrap_err();
    assert!(error.to_string().contains("larger than 6, and the limit on memory"), "{error}");
    let group = subgroup(&generators);
    assert_eq!(group.elements(&limits(|l| l.elements = 168), none).unwrap().len(), 168);
    let error = group.elements(&limits(|l| l.elements = 167), none).unwrap_err();
    assert!(error.to_string().contains("larger than 167"), "{error}");
    let error = group.permutation_representation(&limits(|l| l.bytes = 10_000), none).unwrap_err();
    assert!(error.to_string().contains("limit on memory"), "{error}");
}

#[test]
fn a_refusal_says_what_is_proved() {
    let rng = &mut RandomStream::new(9, 0);
    let gx0 = conjugated(&[(); 2].map(|()| Element::from(&Gx0::random(rng))), rng);
    let error =
        Subgroup::new(&gx0, &limits(|l| l.elements = 1000), &mut Monitor::none()).unwrap_err();
    let message = error.to_string();
    assert!(message.contains("larger than 1000, and the limit on elements"), "{error}");
    let bound: u128 = message.rsplit_once("at least ").unwrap().1.parse().unwrap();
    assert!((1001..=Gx0::ORDER).contains(&bound));
}

#[test]
fn results_do_not_depend_on_the_threads() {
    let rng = &mut RandomStream::new(10, 0);
    let mut generators = psl2_7(rng);
    generators.push(q(3));
    let probe = &(&generators[0] * &generators[2]) * &generators[1];
    let [one, two, five] = [1, 2, 5].map(|threads| {
        let (limits, none) =
            (limits(|l| (l.threads, l.elements) = (threads, 1 << 20)), &mut Monitor::none());
        let group = Subgroup::new(&generators, &limits, none).unwrap();
        let rep = group.permutation_representation(&limits, none).unwrap();
        let small = Subgroup::new(&generators[..2], &limits, none).unwrap();
        let keys: Vec<Key> = small.elements(&limits, none).unwrap().iter().copied().collect();
        (
            group.order(),
            group.position(&probe),
            group.program(&probe),
            rep.generators().to_vec(),
            keys,
        )
    });
    assert!(one == two && one == five);
}

#[test]
fn long_calls_report_on_the_callers_thread_and_can_be_cancelled() {
    let rng = &mut RandomStream::new(11, 0);
    let (generators, limits) = (cocode_by_23(rng), Limits::default());
    let (caller, mut reports) = (std::thread::current().id(), Vec::new());
    let mut watch = |progress: Progress| {
        assert_eq!(std::thread::current().id(), caller);
        reports.push(progress.done);
        ControlFlow::Continue(())
    };
    let group = Subgroup::new(&generators, &limits, &mut Monitor::new(&mut watch)).unwrap();
    assert!(!reports.is_empty() && reports.is_sorted());

    let mut stop = |_| ControlFlow::Break(());
    let stop = &mut Monitor::new(&mut stop);
    assert_eq!(Subgroup::new(&generators, &limits, stop).unwrap_err(), Error::Cancelled);
    assert_eq!(group.elements(&limits, stop).unwrap_err(), Error::Cancelled);
    assert_eq!(group.permutation_representation(&limits, stop).unwrap_err(), Error::Cancelled);
}

#[test]
fn bad_arguments_are_named() {
    let rng = &mut RandomStream::new(12, 0);
    let group = subgroup(&[Qx0::MINUS_ONE.into(), Generator::T(Exponent::One).into()]);
    let rep = group.permutation_representation(&Limits::default(), &mut Monitor::none()).unwrap();
    let outsider = Element::random(rng);
    assert!(matches!(group.program(&outsider), Err(Error::NotInSubgroup(_))));
    assert!(matches!(group.position(&outsider), Err(Error::NotInSubgroup(_))));
    assert!(matches!(group.element(12), Err(Error::OutOfRange(_))));
    assert!(matches!(rep.image(&outsider), Err(Error::NotInSubgroup(_))));
    let preimage = |images: &[u32]| rep.preimage(&Permutation::new(images)?);
    assert!(matches!(preimage(&[1, 0, 2, 3]), Err(Error::NotInSubgroup(_))));
    for images in [&[0, 1, 2][..], &[0, 1, 2, 2], &[0, 1, 2, 4]] {
        assert!(matches!(preimage(images), Err(Error::OutOfRange(_))));
    }
}

/// `tests/c.rs` runs that file.
#[test]
fn the_c_example_in_the_manual_is_a_c_test() {
    let example = include_str!("../c-tests/subgroups_example.c");
    assert!(include_str!("../docs/subgroups.md").contains(&format!("```c\n{example}```")));
}
