//! Coordinates, linear algebra and axes.

use mmrs::leech::Leech2;
use mmrs::local::Qx0;
use mmrs::rep::{Basis, DIMENSION, Modulus, Tag, Vector};
use mmrs::{Error, RandomStream};

mod rep_support;
use rep_support::{modulus, random_word};

#[test]
fn a_modulus_is_odd_and_from_3_to_255() {
    for p in (0..300).chain([65_539, u32::MAX]) {
        let valid = p % 2 == 1 && (3..=255).contains(&p);
        assert_eq!(
            Modulus::new(p).map(Modulus::get),
            if valid { Ok(p) } else { Err(Error::BadModulus(p)) }
        );
    }
}

#[test]
fn names_indices_and_short_classes_correspond() {
    let mut short = 0;
    for (index, basis) in Basis::all().enumerate() {
        let (i, j) = basis.indices();
        assert_eq!((basis.index(), Basis::new(basis.tag(), i, j)), (index, Ok(basis)));
        if let Some(class) = basis.short_class() {
            assert_eq!((class.leech_type(), Basis::from_short_class(class)), (2, Some(basis)));
            short += 1;
        }
    }
    assert_eq!(short, 98_280);
    assert_eq!(Basis::new(Tag::B, 2, 3), Basis::from_index(305));
    assert_eq!(Basis::new(Tag::T, 444, 15).unwrap().short_class(), Leech2::new(0xcb_6314));
}

#[test]
fn only_classes_of_type_two_are_basis_vectors() {
    let classes = (0..1 << 24).filter_map(Leech2::new);
    assert_eq!(classes.filter_map(Basis::from_short_class).count(), 98_280);
}

#[test]
fn bad_indices_and_coordinates_are_refused() {
    let bad =
        [(Tag::A, 24, 0), (Tag::B, 5, 5), (Tag::T, 759, 0), (Tag::T, 0, 64), (Tag::Y, 2048, 0)];
    for (tag, i, j) in bad.into_iter().chain([(Tag::X, usize::MAX, usize::MAX)]) {
        assert!(matches!(Basis::new(tag, i, j), Err(Error::OutOfRange(_))), "{tag:?} {i} {j}");
    }
    assert!(Basis::from_index(DIMENSION).is_err());

    let (p, mut coordinates) = (modulus(7), vec![6; DIMENSION]);
    assert!(Vector::from_coordinates(p, &coordinates[1..]).is_err());
    let mut v = Vector::from_coordinates(p, &coordinates).unwrap();
    assert!(v.set(Basis::from_index(9).unwrap(), 7).is_err());
    assert_eq!(v.coordinates(), coordinates);
    coordinates[1234] = 7;
    let message = Vector::from_coordinates(p, &coordinates).unwrap_err().to_string();
    assert_eq!(message, "coordinate 1234 must be below the modulus 7, not 7");
}

#[test]
fn single_coordinates_agree_with_the_list() {
    let v = Vector::random(modulus(255), &mut RandomStream::new(1, 0));
    let mut copy = Vector::zero(v.modulus());
    for (basis, x) in Basis::all().zip(v.coordinates()) {
        assert_eq!(v.get(basis), x);
        copy.set(basis, x).unwrap();
    }
    assert_eq!(copy, v);
    for (i, row) in v.matrix().iter().enumerate() {
        assert!((0..24).all(|j| row[j] == v.get(Basis::new(Tag::A, i, j).unwrap())));
    }
}

#[test]
fn random_vectors_are_seeded_and_evenly_spread() {
    let random = |p, seed| Vector::random(modulus(p), &mut RandomStream::new(seed, 0));
    assert_eq!(random(3, 1), random(3, 1));
    assert_ne!(random(3, 1), random(3, 2));
    for p in [3, 171, 255] {
        let (mut counts, mean) = (vec![0.0; p as usize], DIMENSION as f64 / f64::from(p));
        random(p, 1).coordinates().iter().for_each(|&x| counts[usize::from(x)] += 1.0);
        assert!(counts.iter().all(|count| (count - mean).abs() < 5.0 * mean.sqrt()));
    }
}

#[test]
fn linear_algebra_goes_by_coordinates() {
    let rng = &mut RandomStream::new(2, 0);
    for (p, divisor) in [(3, 3), (15, 5), (129, 43), (255, 15)] {
        let (u, v) = (Vector::random(modulus(p), rng), Vector::random(modulus(p), rng));
        let combination = |a: i64, b: i64, p: u32| {
            let pairs = u.coordinates().into_iter().zip(v.coordinates());
            let sums =
                pairs.map(|(x, y)| (a * i64::from(x) + b * i64::from(y)).rem_euclid(p.into()));
            Vector::from_coordinates(modulus(p), &sums.map(|x| x as u8).collect::<Vec<_>>())
        };
        assert_eq!(u.checked_add(&v), combination(1, 1, p));
        assert_eq!(u.checked_sub(&v), combination(1, -1, p));
        assert_eq!(Ok(-u.clone()), combination(-1, 0, p));
        assert_eq!(Ok(u.scaled(i64::MIN)), combination(i64::MIN % i64::from(p), 0, p));
        assert_eq!(u.reduced_mod(modulus(divisor)), combination(1, 0, divisor));

        let (other, mismatch) =
            (Vector::zero(modulus(7)), Error::ModulusMismatch { expected: p, found: 7 });
        assert_eq!(u.checked_add(&other), Err(mismatch.clone()));
        assert_eq!(u.scalar_product(&other), Err(mismatch));
        assert!(u.reduced_mod(modulus(7)).is_err());
    }
}

#[test]
fn the_largest_scalar_product_does_not_overflow() {
    let v = Vector::from_coordinates(modulus(255), &vec![127; DIMENSION]).unwrap();
    assert_eq!(v.scalar_product(&v), Ok(((DIMENSION as u64 + 276) * 127 * 127 % 255) as u8));
}

#[test]
fn short_classes_are_found_by_their_coordinates() {
    let v = Vector::random(modulus(15), &mut RandomStream::new(3, 0));
    for k in [0, 1, 7, 8, 17] {
        let is_hit = |&basis: &Basis| [k % 15, (30 - k) % 15].contains(&v.get(basis));
        let expected: Vec<_> = Basis::all().filter(is_hit).filter_map(Basis::short_class).collect();
        assert_eq!(v.short_classes_with(k), expected);
    }
    let v_plus = Vector::v_plus(modulus(15));
    assert_eq!(
        [Qx0::BETA, -Qx0::BETA, Qx0::OMEGA].map(|r| v_plus.short_coordinate(r)),
        [Some(13), Some(2), None]
    );
}

#[test]
fn axes_move_as_their_involutions_do() {
    let (p, rng) = (modulus(251), &mut RandomStream::new(4, 0));
    let (mut r, mut axis) = (-Qx0::BETA, Vector::v_minus(p));
    for _ in 0..50 {
        let word = random_word("xydpl", rng);
        r = word.generators().iter().fold(r, |r, g| r.conjugate(g).unwrap());
        axis.apply(&word);
        assert_eq!(Vector::axis(r, p).unwrap(), axis);
    }
    assert!(matches!(Vector::axis(Qx0::OMEGA, p), Err(Error::WrongClass(_))));
}

#[test]
fn the_product_with_v_plus_has_the_eigenvalues_of_an_axis() {
    for p in [3, 13, 253].map(modulus) {
        assert_eq!(Vector::v_plus(p).times_v_plus(), Vector::v_plus(p).scaled(4));
        let mut v = Vector::random(p, &mut RandomStream::new(5, 0));
        for eight_times_eigenvalue in [32, 0, 8, 1] {
            v = v.times_v_plus().scaled(8).checked_sub(&v.scaled(eight_times_eigenvalue)).unwrap();
        }
        assert_eq!(v, Vector::zero(p));
    }
}
