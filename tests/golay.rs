//! The Golay code, its cocode, M24 and the Parker loop, against their definitions.

use mmrs::RandomStream;
use mmrs::golay::{Cocode, GolayWord, LoopAutomorphism, M24, Parker};
use rand::Rng;

fn words() -> impl Iterator<Item = GolayWord> {
    (0..4096).map(|d| GolayWord::new(d).unwrap())
}

fn parker(rng: &mut RandomStream) -> Parker {
    Parker::new(rng.random_range(0..8192)).unwrap()
}

#[test]
fn the_code_has_its_weight_enumerator() {
    let count = |weight| words().filter(|d| d.weight() == weight).count();
    assert_eq!([0, 8, 12, 16, 24].map(count), [1, 759, 2576, 759, 1]);
    for d in words() {
        assert_eq!(GolayWord::from_support(d.support()), Some(d));
        assert_eq!(GolayWord::from_support(d.support() ^ 4), None);
        assert_eq!(Cocode::from_set(d.support()), Cocode::ZERO);
    }
}

#[test]
fn the_cocode_has_its_lightest_representatives() {
    let mut counts = [0; 5];
    for delta in (0..4096).map(|n| Cocode::new(n).unwrap()) {
        let set = delta.lightest();
        assert_eq!(Cocode::from_set(set), delta);
        assert_eq!(delta.is_odd(), set.count_ones() % 2 == 1);
        let d = GolayWord::new(0x4d2).unwrap();
        assert_eq!(d.dot(delta), (d.support() & set).count_ones() % 2 == 1);
        counts[set.count_ones() as usize] += 1;
    }
    assert_eq!(counts, [1, 24, 276, 2024, 1771]);
    assert_eq!(Cocode::from_set(0b1100), Cocode::BETA);
}

#[test]
fn the_loop_has_its_squares_commutators_and_associators() {
    let mut rng = RandomStream::new(1, 0);
    let signed = |x: Parker, count: u32| if count % 2 == 1 { -x } else { x };
    for _ in 0..5000 {
        let [d, e, f] = [(); 3].map(|()| parker(&mut rng));
        let [a, b, c] = [d, e, f].map(|x| x.word().support());
        assert_eq!(d * d, signed(Parker::ONE, a.count_ones() / 4));
        assert_eq!(d * e, signed(e * d, (a & b).count_ones() / 2));
        assert_eq!(d.word().commutator_sign(e.word()), d * e != e * d);
        assert_eq!((d * e) * f, signed(d * (e * f), (a & b & c).count_ones()));
        assert_eq!(d * d.inverse(), Parker::ONE);
    }
}

#[test]
fn m24_preserves_the_code_and_is_numbered_lexicographically() {
    let mut rng = RandomStream::new(2, 0);
    assert_eq!(M24::from_number(0), Some(M24::IDENTITY));
    assert_eq!(M24::from_number(M24::ORDER), None);
    for _ in 0..2000 {
        let number = rng.random_range(0..M24::ORDER - 1);
        let pi = M24::from_number(number).unwrap();
        assert_eq!(pi.number(), number);
        assert!(pi.images() < M24::from_number(number + 1).unwrap().images());
        for d in (0..12).map(|k| GolayWord::new(1 << k).unwrap()) {
            assert_eq!(pi.map_word(d).support(), pi.map_set(d.support()));
        }
        assert_eq!(pi * pi.inverse(), M24::IDENTITY);
        let mut images = pi.images();
        assert_eq!(M24::from_images(images), Some(pi));
        images.swap(0, rng.random_range(1..24));
        assert_eq!(M24::from_images(images), None);
    }
    assert_eq!(M24::from_images([200; 24]), None);
}

#[test]
fn standard_automorphisms_form_a_group_of_automorphisms() {
    let mut rng = RandomStream::new(3, 0);
    for _ in 0..500 {
        let [a, b] = [(); 2].map(|()| {
            let delta = Cocode::new(rng.random_range(0..4096)).unwrap();
            LoopAutomorphism::new(delta, M24::random(&mut rng))
        });
        let (d, e) = (parker(&mut rng), parker(&mut rng));
        assert_eq!(a.map(d * e), a.map(d) * a.map(e));
        assert_eq!((a * b).map(d), b.map(a.map(d)));
        assert_eq!(a.inverse().map(a.map(d)), d);
        assert_eq!(LoopAutomorphism::new((a * b).cocode(), (a * b).permutation()), a * b);
    }
}

#[test]
fn the_numberings_are_those_of_mmgroup() {
    let d = Parker::new(0x4d2).unwrap();
    assert_eq!(d.word().theta().number(), 0x05b);
    assert_eq!((d * Parker::new(0x11c5).unwrap()).number(), 0x1517);
    let pi = M24::from_number(79433255).unwrap();
    let images =
        [7, 19, 2, 3, 23, 18, 22, 6, 11, 16, 5, 8, 1, 13, 10, 20, 4, 12, 14, 17, 15, 21, 0, 9];
    assert_eq!(pi.images(), images);
    assert_eq!(LoopAutomorphism::lift(pi).map(d).number(), 0x49e);
    assert_eq!(pi.map_cocode(Cocode::new(0x62a).unwrap()).number(), 0x3c8);
}
