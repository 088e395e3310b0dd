//! Subgroups with no short conjugacy class, each built here and conjugated at random.

mod subgroup_support;

use mmrs::conjugacy::{Options, centralizer};
use mmrs::golay::{M24, Parker};
use mmrs::group::{ConjugacyClass, KnownSubgroup, standard_generators};
use mmrs::local::{Generator, Qx0};
use mmrs::orbit::Point;
use mmrs::search::bray;
use mmrs::subgroup::Subgroup;
use mmrs::{Axis, Element, Error, Monitor, RandomStream};
use subgroup_support::{check_words, conjugated, factors, size, subgroup};

const KNOWN: [KnownSubgroup; 6] = {
    use KnownSubgroup::*;
    [Qx0, Nx0, N0, Gx0, H, TwoB]
};

fn known(group: KnownSubgroup) -> Subgroup {
    subgroup(&group.generators())
}

/// The order of a maximal subgroup, from the literature.
fn maximal(name: &str) -> u128 {
    let rows =
        include_str!("data/maximal-subgroups.txt").lines().filter_map(|row| row.split_once(' '));
    rows.into_iter().find(|row| row.0 == name).unwrap().1.parse().unwrap()
}

fn centraliser(class: &str) -> (Element, Subgroup) {
    let x = ConjugacyClass::from_name(class).unwrap().representative();
    let group = centralizer(std::slice::from_ref(&x), &Options::default(), &mut Monitor::none());
    (x, group.unwrap().into_group())
}

#[test]
fn the_generators_of_the_known_subgroups_generate_them() {
    let rng = &mut RandomStream::new(1, 0);
    for name in KNOWN {
        let c = Element::random(rng);
        let group =
            subgroup(&name.generators().iter().map(|g| g.conjugate(&c)).collect::<Vec<_>>());
        assert_eq!(size(&group), name.order(), "{name:?}");
        check_words(&group, rng);
        for g in KNOWN.map(|other| other.random(rng)) {
            assert_eq!(group.contains(&g.conjugate(&c)), name.contains(&g), "{name:?}");
        }
        assert!(name.contains(&group.random(rng).conjugate(&c.inverse())));
    }
}

#[test]
fn many_and_redundant_generators_give_the_same_group() {
    let rng = &mut RandomStream::new(2, 0);
    for name in [KnownSubgroup::N0, KnownSubgroup::H, KnownSubgroup::TwoB] {
        let mut generators = vec![Element::identity(); 3];
        generators.extend((0..30).map(|_| name.random(rng)));
        generators.extend_from_within(..10);
        let group = subgroup(&conjugated(&generators, rng));
        assert_eq!(size(&group), name.order());
        check_words(&group, rng);
    }
}

#[test]
fn subgroups_of_small_index_are_not_taken_for_the_whole() {
    let rng = &mut RandomStream::new(3, 0);
    // N_0 maps onto S3, so squares generate its subgroup of index 2, and sixth powers that of index 6.
    for (exponent, index) in [(2, 2), (6, 6)] {
        let generators: Vec<_> =
            (0..5).map(|_| KnownSubgroup::N0.random(rng).pow(exponent)).collect();
        assert_eq!(
            size(&subgroup(&conjugated(&generators, rng))),
            KnownSubgroup::N0.order() / index
        );
    }
}

#[test]
fn the_centraliser_of_a_four_group_and_what_lies_above_it() {
    let rng = &mut RandomStream::new(4, 0);
    let t = Element::from(Qx0::BETA);
    let shorts = mmrs::leech::Leech2::shorts().map(Qx0::positive);
    let is_partner = |r: &Qx0| (r.class() + Qx0::BETA.class()).leech_type() == 2;
    let s = Element::from(shorts.into_iter().find(is_partner).unwrap());
    let mut generators = Vec::new();
    while generators.len() < 3 {
        let g = KnownSubgroup::TwoB.random(rng);
        generators.extend((s.commutator(&g).order() == 3).then(|| bray(&s, &g).unwrap()));
    }
    let order = maximal("2^2.2E6(2).3.2");
    let group = subgroup(&generators);
    assert_eq!((size(&group), factors(&group)), (order / 6, "2E6(2) C2^2".into()));
    assert!(group.is_recognised() && call!(group, is_perfect) && !call!(group, is_soluble));
    assert!(call!(group, centre).contains(&(&s * &t)) && size(&call!(group, centre)) == 4);
    check_words(&group, rng);

    // An element of 2.B that swaps s and st.
    let swap = loop {
        let g = KnownSubgroup::TwoB.random(rng);
        let rotation = &s.conjugate(&g) * &(&s * &t);
        if rotation.order() == 3 {
            break &g * &rotation.pow(2);
        }
    };
    assert!(!group.contains(&swap));
    generators.push(swap);
    let larger = subgroup(&generators);
    assert_eq!((size(&larger), size(&call!(larger, centre))), (order / 3, 2));
    assert_eq!(call!(larger, derived_subgroup).order(), group.order());
    assert_eq!(call!(larger, stabiliser, &Point::from(&s)).order(), group.order());
    assert_eq!(call!(larger, small_generating_set).len(), 2);
    assert_eq!(call!(larger, right_transversal, &group).index(), 2);
}

#[test]
fn programs_carry_elements_between_two_pairs_of_standard_generators() {
    let rng = &mut RandomStream::new(5, 0);
    let (monster, c, g) =
        (subgroup(&standard_generators()), Element::random(rng), Element::random(rng));
    let images = standard_generators().map(|s| s.conjugate(&c));
    let image = monster.program(&g).unwrap().evaluate_in(
        &images,
        Element::identity(),
        |a, b| a * b,
        Element::inverse,
    );
    assert_eq!(image, Ok(g.conjugate(&c)));
    assert_eq!((factors(&monster), size(&call!(monster, centre))), ("M".into(), 1));
    assert_eq!(known(KnownSubgroup::TwoB).index_in(&monster).unwrap(), "97239461142009186000");
    let refusal = monster.stabiliser(&Point::from(&g), &Default::default(), &mut Monitor::none());
    assert!(matches!(refusal, Err(Error::LimitExceeded(_))));
}

#[test]
fn the_structure_of_the_2_local_subgroups() {
    let [q, nx0, n0, gx0, h, baby] = KNOWN.map(known);
    let names = [&q, &n0, &gx0, &h, &baby].map(factors);
    assert_eq!(names, ["C2^25", "M24 C3 C2^36", "Co1 C2^25", "Co2 C2^24", "B C2"]);
    assert_eq!([&q, &n0, &gx0, &h, &baby].map(|g| size(&call!(g, centre))), [2, 1, 2, 4, 2]);
    assert_eq!(call!(gx0, normal_closure, &[Qx0::BETA.into()]).order(), q.order());
    assert!(
        gx0.has_normal_subgroup(&q) && !gx0.has_normal_subgroup(&h) && !n0.has_normal_subgroup(&q)
    );
    assert_eq!(call!(n0, derived_subgroup).index_in(&n0).unwrap(), "2");
    assert!(call!(gx0, is_perfect) && call!(q, is_soluble) && !call!(n0, is_soluble));
    assert_eq!(call!(q, small_generating_set).len(), 24);
    for (a, b, meet) in [(&gx0, &baby, &h), (&n0, &gx0, &nx0)] {
        let found = call!(a, intersection, b);
        assert!(found.order() == meet.order() && meet.contains_subgroup(&found));
    }
    let cosets = call!(gx0, right_transversal, &h);
    let g = KnownSubgroup::Gx0.random(&mut RandomStream::new(6, 0));
    assert_eq!(cosets.index(), 196_560);
    assert!(h.contains(&(&g / &cosets.element(cosets.position(&g).unwrap()).unwrap())));
}

#[test]
fn gx0_acts_on_pairs_of_axes_as_co1() {
    let rng = &mut RandomStream::new(7, 0);
    let c = Element::random(rng);
    let group = subgroup(
        &KnownSubgroup::Gx0.generators().iter().map(|g| g.conjugate(&c)).collect::<Vec<_>>(),
    );
    let axes = [Qx0::BETA, -Qx0::BETA]
        .map(|r| Point::from(&Axis::of_involution(&r.into()).unwrap().image(&c)));
    let action = call!(group, action, &[Point::set(&axes).unwrap()]);
    assert_eq!((action.degree(), size(action.kernel())), (98280, 1 << 25));
    assert_eq!(action.image_order().to_u128(), Some(4_157_776_806_543_360_000));
    let g = group.random(rng);
    let image = action.image(&g).unwrap();
    for p in [0, 1, 98279] {
        assert_eq!(
            action.position(&action.point(p).unwrap().image(&g)),
            Some(image.images()[p] as usize)
        );
    }
    assert!(action.kernel().contains(&(&action.preimage(&image).unwrap() / &g)));
}

#[test]
fn a_sylow_2_subgroup_has_a_polycyclic_sequence() {
    let rng = &mut RandomStream::new(8, 0);
    // The stabiliser in M24 of an octad, a trio and a sextet has order 3·2¹⁰.
    let sextet = [0, 1, 2, 3, 4, 5].map(|column| 0xf << (4 * column));
    let fixes_flag = |pi: &M24| {
        pi.map_set(0xff) == 0xff
            && [0xff00, 0xff_0000].contains(&pi.map_set(0xff00))
            && sextet.iter().all(|&tetrad| sextet.contains(&pi.map_set(tetrad)))
    };
    let mut generators = KnownSubgroup::Qx0.generators();
    generators.extend((0..11).map(|k| Element::from(Generator::Y(Parker::new(1 << k).unwrap()))));
    let mut group = subgroup(&generators);
    while size(&group) != 1 << 46 {
        let g = Element::from(Generator::P(
            std::iter::repeat_with(|| M24::random(rng)).find(fixes_flag).unwrap(),
        ));
        let larger = subgroup(&[group.generators(), &[g.pow(3)]].concat());
        if size(&larger).is_power_of_two() {
            group = larger;
        }
    }
    let group = subgroup(&conjugated(group.generators(), rng));
    let sequence = call!(group, polycyclic_sequence).unwrap();
    assert_eq!(sequence.relative_orders(), [2; 46]);
    let g = group.random(rng);
    let powers = sequence.elements().iter().zip(sequence.exponents(&g).unwrap());
    assert_eq!(powers.fold(Element::identity(), |x, (a, e)| &x * &a.pow(e.into())), g);
    assert_eq!(size(&call!(group, centre)), 2);
}

#[test]
#[ignore = "long"]
fn long_the_odd_centralisers_and_their_derived_groups() {
    let rng = &mut RandomStream::new(9, 0);
    let cases = [
        ("3A", maximal("3.F3+.2") / 2, "Fi24' C3", 1),
        ("3B", maximal("3^(1+12).2.Suz.2") / 2, "Suz C3^13 C2", 1),
        ("3C", maximal("S3xTh") / 2, "Th C3", 3),
        ("5A", maximal("(D10xHN).2") / 4, "HN C5", 5),
        ("6A", 12 * 64_561_751_654_400, "Fi22 C3 C2^2", 6),
        ("6F", 3 * 92_897_280, "A9 C3 C2^9", 3),
    ];
    for (class, order, names, abelianised) in cases {
        let (x, group) = centraliser(class);
        let fresh = subgroup(&conjugated(group.generators(), rng));
        assert_eq!((size(&fresh), factors(&fresh)), (order, names.into()), "{class}");
        check_words(&fresh, rng);
        assert!(call!(group, centre).contains(&x));
        let derived = subgroup(&conjugated(call!(fresh, derived_subgroup).generators(), rng));
        assert_eq!(size(&derived), order / abelianised, "{class}");
        check_words(&derived, rng);
    }
}

#[test]
#[ignore = "long"]
fn long_3_fi24_acts_on_triples_of_axes_as_fi24() {
    let rng = &mut RandomStream::new(10, 0);
    // For s in orbit 6A, s·x₋₁ has order 6 and its square is of class 3A.
    let tau: Element = "t_1".parse().unwrap();
    let mut step = |axis: Axis| axis.image(&KnownSubgroup::Gx0.random(rng)).image(&tau);
    let mut axes = std::iter::repeat_with(|| (0..2).fold(Axis::standard(), |axis, _| step(axis)));
    let s = axes.find(|axis| axis.orbit().name() == "6A").unwrap();
    let t = s.image(&Qx0::MINUS_ONE.into());
    let centre = centralizer(
        &[&s.involution() * &t.involution()],
        &Options::default(),
        &mut Monitor::none(),
    );
    let group = subgroup(&[centre.unwrap().group().generators(), &[s.involution()]].concat());
    assert_eq!(size(&group), maximal("3.F3+.2"));
    let triple =
        Point::set(&[s, t, t.image(&s.involution())].map(|axis| Point::from(&axis))).unwrap();
    let action = call!(group, action, &[triple]);
    assert_eq!((action.degree(), size(action.kernel())), (306_936, 3));
    let moved = action
        .image(&s.involution())
        .unwrap()
        .images()
        .iter()
        .zip(0..)
        .filter(|&(&q, p)| p != q)
        .count();
    assert_eq!(moved, 275_264);
    let stabiliser = call!(group, stabiliser, &Point::from(&s));
    assert_eq!(factors(&subgroup(&conjugated(stabiliser.generators(), rng))), "Fi23 C2");
}
