//! Elements of the Monster: the group laws, and the two engines against each other.

use std::collections::BTreeSet;

use mmrs::group::{ConjugacyClass, KnownSubgroup};
use mmrs::local::{Exponent, Generator, Gx0, Qx0, Word};
use mmrs::reduce::{audit, base_vectors, recognize, recognize_in_gx0, reduce_by_vectors};
use mmrs::rep::{Basis, Modulus, Vector};
use mmrs::{Element, Error, Key, Product, RandomStream};
use rand::Rng;

/// Half of these are special: short words, involutions, and elements of small subgroups.
fn element(rng: &mut RandomStream) -> Element {
    use KnownSubgroup::{H, N0, Nx0, TwoB};
    let groups = [KnownSubgroup::Qx0, Nx0, N0, KnownSubgroup::Gx0, H, TwoB];
    match rng.random_range(0..20) {
        k @ 0..6 => groups[k].random(rng),
        6 => Element::identity(),
        7 => Element::from([Qx0::BETA, Qx0::MINUS_ONE][rng.random_range(0..2)])
            .conjugate(&element(rng)),
        8 | 9 => {
            let length = rng.random_range(0..10);
            let letter = |_| {
                let k = Exponent::BOTH[rng.random_range(0..2)];
                let n = mmrs::local::N0::random_in_nx0(rng);
                let choices = [
                    Generator::T(k),
                    Generator::L(k),
                    Generator::Y(n.y()),
                    Generator::P(n.permutation()),
                ];
                choices[rng.random_range(0..4)]
            };
            Element::from_word(&(0..length).map(letter).collect())
        }
        _ => Element::random(rng),
    }
}

fn concatenate(a: &Element, b: &Element) -> Word {
    a.word().into_iter().chain(b.word()).collect()
}

#[test]
fn the_group_laws_hold() {
    let mut rng = RandomStream::new(1, 0);
    for _ in 0..1000 {
        let [a, b, c] = [(); 3].map(|()| element(&mut rng));
        let ab = &a * &b;
        assert_eq!(&ab * &c, &a * &(&b * &c));
        assert_eq!(ab.inverse(), &b.inverse() * &a.inverse());
        assert_eq!(&ab / &b, a);
        assert_eq!(&b * &a.conjugate(&b), ab);
        assert_eq!(&(&b * &a) * &a.commutator(&b), ab);
        assert_eq!(ab.is_identity(), a == b.inverse());
        assert_eq!(a.cmp(&b), a.key().as_bytes().cmp(b.key().as_bytes()));
    }
}

#[test]
fn the_normal_form_depends_on_the_element_alone() {
    let mut rng = RandomStream::new(2, 0);
    for _ in 0..1000 {
        let (a, b) = (element(&mut rng), element(&mut rng));
        let ab = Element::from_word(&concatenate(&a, &b));
        assert_eq!(ab.word(), (&a * &b).word());
        assert_eq!(Element::from_atoms(&ab.word().atoms()).as_ref(), Ok(&ab));
        assert_eq!(Element::from_key(&ab.key()).as_ref(), Ok(&ab));
        assert_eq!(Product::from(&a).times_key(&b.key()).unwrap().reduce(), ab);
        let taus = ab.word().into_iter().filter(|g| matches!(g, Generator::T(_))).count();
        assert!(taus <= 7 && taus == ab.triality_count());
        assert_eq!(taus == 0, Element::from(Qx0::MINUS_ONE).commutator(&ab).is_identity());
    }
}

#[test]
fn the_word_for_many_vectors_is_the_element_with_fewer_passes() {
    let mut rng = RandomStream::new(10, 0);
    let passes = |word: Word| word.into_iter().filter(|g| matches!(g, Generator::L(_))).count();
    let mut saved = 0;
    for _ in 0..20 {
        let g = element(&mut rng);
        assert_eq!(g.word_for_vectors(1), g.word());
        assert!(audit(&g.word_for_vectors(256), &g));
        saved += passes(g.word()) - passes(g.word_for_vectors(256));
    }
    assert!(saved > 10);
}

#[test]
fn powers_and_orders_agree_with_repeated_products() {
    let mut rng = RandomStream::new(3, 0);
    for _ in 0..60 {
        let g = element(&mut rng);
        let order = i64::from(g.order());
        let mut power = Element::identity();
        for n in 0..order {
            assert_eq!(power.is_identity(), n == 0);
            if n < 5 || n % 17 == 0 {
                assert_eq!(
                    [g.pow(n), g.pow(n - order), g.pow(n + (order << 40))],
                    [(); 3].map(|()| power.clone())
                );
            }
            power = &power * &g;
        }
        assert!(power.is_identity());
        assert_eq!(g.pow(i64::MIN), g.pow(i64::MIN.rem_euclid(order)));
    }
}

/// A uniform element has order n with probability the sum of 1/|C| over the classes of that order.
#[test]
fn random_elements_have_the_orders_of_uniform_ones() {
    let mut rng = RandomStream::new(4, 0);
    let orders: Vec<u32> = (0..2000).map(|_| Element::random(&mut rng).order()).collect();
    let possible: BTreeSet<u32> = ConjugacyClass::all().map(ConjugacyClass::order).collect();
    assert!(orders.iter().all(|order| possible.contains(order)));
    for (order, probability) in
        [(41, 1.0 / 41.0), (47, 2.0 / 94.0), (59, 2.0 / 59.0), (119, 2.0 / 119.0)]
    {
        let (count, mean) = (orders.iter().filter(|&&n| n == order).count(), 2000.0 * probability);
        assert!((count as f64 - mean).abs() < 4.0 * f64::sqrt(mean), "{count} of order {order}");
    }
}

#[test]
fn only_keys_of_elements_are_accepted() {
    let mut rng = RandomStream::new(5, 0);
    let (mut accepted, mut unreduced) = (0, 0);
    for _ in 0..3000 {
        let mut bytes = *element(&mut rng).key().as_bytes();
        bytes[rng.random_range(0..32)] ^= 1 << rng.random_range(0..8);
        match Element::from_key(&Key::from_bytes(bytes)) {
            Ok(g) => {
                assert_eq!(Element::from_word(&g.word()).key().as_bytes(), &bytes);
                accepted += 1;
            }
            Err(Error::NotAnElement(reason)) => {
                unreduced += usize::from(reason.contains("normal form"))
            }
            Err(error) => panic!("{error}"),
        }
    }
    assert!(accepted > 100 && unreduced > 100);
    for byte in [0, 0xff] {
        assert!(Element::from_key(&Key::from_bytes([byte; 32])).is_err());
    }
}

fn compare_engines(seed: u64, products: usize) {
    let mut rng = RandomStream::new(6, seed);
    for _ in 0..products {
        let (a, b) = (element(&mut rng), element(&mut rng));
        assert_eq!(reduce_by_vectors(&concatenate(&a, &b)), (&a * &b).key(), "{a} * {b}");
    }
}

#[test]
fn the_engines_agree() {
    compare_engines(0, 200);
}

#[test]
#[ignore = "long tier"]
fn the_engines_agree_on_100000_products() {
    use rayon::prelude::*;
    (1..=100).into_par_iter().for_each(|seed| compare_engines(seed, 1000));
}

#[test]
fn the_audit_tells_a_word_from_its_neighbours() {
    let mut rng = RandomStream::new(7, 0);
    for _ in 0..10 {
        let (a, b) = (element(&mut rng), element(&mut rng));
        let (word, ab) = (concatenate(&a, &b), &a * &b);
        assert!(audit(&word, &ab));
        for r in [Qx0::MINUS_ONE, Qx0::BETA] {
            assert!(!audit(&word, &(&Element::from(r) * &ab)));
        }
    }
}

fn images(word: &Word) -> [Vector; 3] {
    base_vectors().map(|v| v.times(word))
}

#[test]
fn gx0_is_recognised_from_v1() {
    let mut rng = RandomStream::new(8, 0);
    for _ in 0..100 {
        // The vectors see the two factors, so this checks the sign of the direct product.
        let (g, h) = (Gx0::random(&mut rng), Gx0::random(&mut rng));
        let word = g.word().into_iter().chain(h.word()).collect();
        assert_eq!(recognize_in_gx0(&images(&word)[0]), Some(&g * &h));
    }
    assert_eq!(recognize_in_gx0(&images(&Word::from_iter([Generator::T(Exponent::One)]))[0]), None);
}

#[test]
fn vectors_that_are_no_images_are_refused() {
    let mut rng = RandomStream::new(9, 0);
    let refused = |[a, b, c]: &[Vector; 3]| matches!(recognize(a, b, c), Err(Error::NotAnImage(_)));
    for _ in 0..10 {
        let g = element(&mut rng);
        let (good, other) = (images(&g.word()), images(&Element::random(&mut rng).word()));
        assert_eq!(recognize(&good[0], &good[1], &good[2]), Ok(g.key()));
        for k in 0..3 {
            let mut dented = good[k].clone();
            let basis = Basis::from_index(rng.random_range(0..196884)).unwrap();
            dented.set(basis, (dented.get(basis) + 1) % 15).unwrap();
            let noise = Vector::random(good[k].modulus(), &mut rng);
            for wrong in
                [dented, noise, other[k].clone(), good[(k + 1) % 3].clone(), good[k].scaled(0)]
            {
                let mut vectors = good.clone();
                vectors[k] = wrong;
                assert!(refused(&vectors));
            }
        }
    }
    let [v1, plus, _] = base_vectors();
    let error = recognize(&v1, &plus, &Vector::v_minus(Modulus::new(3).unwrap()));
    assert_eq!(error, Err(Error::ModulusMismatch { expected: 15, found: 3 }));
}

#[test]
fn lists_multiply_entry_by_entry_on_any_number_of_threads() {
    let mut rng = mmrs::RandomStream::new(15, 0);
    let list: Vec<Element> = (0..60).map(|_| Element::random(&mut rng)).collect();
    let (left, right) = list.split_at(30);
    for threads in [0, 1, 3] {
        let products = |a, b| Element::products(a, b, threads, &mut mmrs::Monitor::none());
        assert_eq!(products(left, right), Ok(left.iter().zip(right).map(|(g, h)| g * h).collect()));
        assert_eq!(products(&left[..1], right), Ok(right.iter().map(|h| &left[0] * h).collect()));
        assert_eq!(products(left, &right[..1]), Ok(left.iter().map(|g| g * &right[0]).collect()));
        assert_eq!(products(&[], &[]), Ok(vec![]));
        assert!(products(left, &list).unwrap_err().to_string().contains("30 and 60"));
    }
    let orders = Element::orders(left, 0, &mut mmrs::Monitor::none()).unwrap();
    for (g, order) in left.iter().zip(orders) {
        let powers = std::iter::successors(Some(g.clone()), |power| Some(power * g));
        assert_eq!(powers.take_while(|power| !power.is_identity()).count() + 1, order as usize);
    }
}
