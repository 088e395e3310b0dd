//! The Leech lattice modulo 2 and 3, against the counts in the literature.

use std::collections::{BTreeMap, HashSet};

use mmrs::RandomStream;
use mmrs::leech::{Leech2, Leech3, LeechVector, Subspace};
use mmrs::local::Qx0;

#[test]
fn the_subtypes_have_their_orbit_lengths() {
    let mut counts = [0; 49];
    for number in 0..1 << 24 {
        counts[Leech2::new(number).unwrap().subtype() as usize] += 1;
    }
    let found: BTreeMap<_, _> = (0..).zip(counts).filter(|&(_, count)| count > 0).collect();
    let expected = [
        (0, 1),
        (20, 552),
        (21, 49152),
        (22, 48576),
        (31, 49152),
        (33, 4145152),
        (34, 1554432),
        (36, 2637824),
        (40, 3542),
        (42, 48576),
        (43, 4145152),
        (44, 1457280),
        (46, 2637824),
        (48, 1),
    ];
    assert_eq!(found, expected.into());
}

#[test]
fn the_short_classes_are_listed_once_each() {
    assert_eq!(Leech2::shorts().count(), 98280);
    let shorts: HashSet<_> = Leech2::shorts().filter(|s| s.leech_type() == 2).collect();
    assert_eq!(shorts.len(), 98280);
}

#[test]
fn shortest_vectors_are_in_the_lattice_and_lift_from_mod_3() {
    let mut rng = RandomStream::new(1, 0);
    let special = [0, 0x80_0000, 0x1f, 0x80_001f].map(|n| Leech2::new(n).unwrap());
    let random: Vec<_> = (0..600).map(|_| Qx0::random(&mut rng).class()).collect();
    let shorts = Leech2::shorts().step_by(211);
    for class in special.into_iter().chain(random).chain(shorts) {
        let u = class.shortest_vector();
        assert_eq!(LeechVector::new(u.coordinates().map(|x| x as i16)), Some(u));
        assert_eq!((u.class(), u.leech_type()), (class, class.leech_type().into()));
        assert_eq!(class.has_odd_type(), class.leech_type() == 3);
        assert_eq!(Leech3::from(u).short_lift(), Some(u));
        let other = Qx0::random(&mut rng).class();
        let v = other.shortest_vector();
        assert_eq!(class.dot(other), u.dot(&v) % 2 != 0);
        assert_eq!(i64::from(Leech3::from(u).dot(v.into())), (8 * u.dot(&v)).rem_euclid(3));
        assert_eq!(Leech3::from(u) + -Leech3::from(u), Leech3::default());
    }
    assert_eq!(LeechVector::new([1; 24]), None);
    // Three coordinates that are nonzero mod 3 need norm 48 at least, and (4, 4, 4) is not in Λ.
    assert_eq!(Leech3::new(std::array::from_fn(|i| i32::from(i < 3))).short_lift(), None);
}

#[test]
fn the_radical_is_the_part_orthogonal_to_everything() {
    let mut rng = RandomStream::new(2, 0);
    for dimension in 0..10 {
        let classes: Vec<_> = (0..dimension).map(|_| Qx0::random(&mut rng).class()).collect();
        let space = Subspace::span(classes.iter().chain(&classes).copied());
        assert_eq!(space.classes().collect::<HashSet<_>>().len(), 1 << dimension);
        let radical = space.radical();
        for class in space.classes() {
            assert_eq!(radical.contains(class), classes.iter().all(|c| !c.dot(class)));
        }
    }
}
