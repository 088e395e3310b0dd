//! The action of words on vectors: every back end against the reference.

use mmrs::golay::{Cocode, M24, Parker};
use mmrs::local::{Exponent, Generator, Word};
use mmrs::rep::{DIMENSION, Modulus, Vector, reference};
use mmrs::{Backend, RandomStream};
use rand::Rng;

mod rep_support;
use rep_support::{modulus, random_word};

fn assert_back_ends_agree(v: &Vector, word: &Word) {
    let expected = reference::image(v, word);
    for backend in Backend::available() {
        let mut image = v.clone();
        image.apply_on(backend, word);
        assert_eq!(image, expected, "{word} on {}", backend.name());
    }
}

#[test]
fn each_kind_of_generator_acts_as_in_the_reference() {
    let rng = &mut RandomStream::new(1, 0);
    let mut generators = Exponent::BOTH.map(|k| [Generator::T(k), Generator::L(k)]).concat();
    for e in [0x800, 0x1000, 0x1800, 0x4d2, 0x1cb6].map(|e| Parker::new(e).unwrap()) {
        generators.extend([Generator::X(e), Generator::Y(e)]);
    }
    generators.extend([0x62a, 0x800, 0xd37].map(|delta| Generator::D(Cocode::new(delta).unwrap())));
    generators.push(Generator::P(M24::random(rng)));
    for p in [3, 15, 255] {
        let v = Vector::random(modulus(p), rng);
        generators.iter().for_each(|&g| assert_back_ends_agree(&v, &Word::from_iter([g])));
    }
}

#[test]
fn random_words_act_as_in_the_reference() {
    let rng = &mut RandomStream::new(2, 0);
    for p in [3, 3, 5, 7, 15, 17, 23, 127, 129, 251, 253, 255] {
        let word = random_word("ydxptlpdytxl", rng);
        assert_back_ends_agree(&Vector::random(modulus(p), rng), &word);
    }
}

/// A vector with entries ±(p − 1)/2 whose signs are those of a row of the generator's matrix, in every
/// block. Its image has the largest sums that can occur.
fn extreme_vector(p: Modulus, word: &Word, rng: &mut impl Rng) -> Vector {
    let mut sparse = vec![0; DIMENSION];
    let octads = (0..759).map(|o| 852 + 64 * o + rng.random_range(0..64)).collect::<Vec<_>>();
    let columns = (0..256 * 6).map(|n| {
        let (d, i) = (16 * (n / 6) + rng.random_range(0..16), 4 * (n % 6) + rng.random_range(0..4));
        98_580 + 24 * d + i
    });
    octads.into_iter().chain(columns).for_each(|k| sparse[k] = if k % 5 < 2 { 8 } else { 247 });
    let mut signs = Vector::from_coordinates(modulus(255), &sparse).unwrap();
    signs.apply(&word.inverse());
    let half = (p.get() / 2) as u8;
    let entries: Vec<_> = signs.coordinates().iter().map(|&x| half + u8::from(x > 127)).collect();
    Vector::from_coordinates(p, &entries).unwrap()
}

fn check_extreme_vectors(moduli: impl IntoIterator<Item = u32>) {
    let rng = &mut RandomStream::new(3, 0);
    for p in moduli {
        for k in Exponent::BOTH {
            for word in [Generator::T(k), Generator::L(k)].map(|g| Word::from_iter([g])) {
                assert_back_ends_agree(&extreme_vector(modulus(p), &word, rng), &word);
            }
        }
    }
}

#[test]
fn extreme_coordinates_do_not_overflow() {
    check_extreme_vectors([3, 5, 13, 15, 17, 129, 253, 255]);
}

#[test]
#[ignore = "long"]
fn every_modulus_acts_as_in_the_reference() {
    check_extreme_vectors((3..=255).step_by(2));
    let rng = &mut RandomStream::new(4, 0);
    for p in (3..=255).step_by(2) {
        let word = random_word("pydxtlpxdytlt", rng);
        assert_back_ends_agree(&Vector::random(modulus(p), rng), &word);
    }
}

#[test]
fn a_run_in_n0_acts_as_its_generators_in_turn() {
    let rng = &mut RandomStream::new(5, 0);
    for p in [3, 7, 255].repeat(20) {
        let letters: String =
            (0..12).map(|_| ['d', 'p', 'x', 'y', 't', 'l'][rng.random_range(0..6)]).collect();
        let word = random_word(&letters, rng);
        let mut v = Vector::random(modulus(p), rng);
        let mut in_turn = v.clone();
        v.apply(&word);
        word.generators().iter().for_each(|&g| in_turn.apply(&Word::from_iter([g])));
        assert_eq!(v, in_turn, "{word}");
    }
}

/// Modulo 3, the columns of Z and Y wait for τ, but not for ever.
#[test]
fn a_long_run_in_gx0_acts_as_in_the_reference() {
    let rng = &mut RandomStream::new(9, 0);
    let word = random_word(&("pyl".repeat(10) + "tl"), rng);
    assert_back_ends_agree(&Vector::random(modulus(3), rng), &word);
}

#[test]
fn the_inverse_undoes_a_word_for_every_modulus() {
    let rng = &mut RandomStream::new(6, 0);
    for p in (3..=255).step_by(2) {
        let (v, word) = (Vector::random(modulus(p), rng), random_word("yxdpltlplt", rng));
        let mut image = v.clone();
        image.apply(&word);
        assert_ne!(image, v);
        assert_eq!(image.scalar_product(&image), v.scalar_product(&v));
        image.apply(&word.inverse());
        assert_eq!(image, v, "{word}");
    }
}

#[test]
fn the_empty_word_acts_trivially() {
    let v = Vector::random(modulus(15), &mut RandomStream::new(7, 0));
    let mut image = v.clone();
    image.apply(&Word::new());
    assert_eq!(image, v);
}

#[test]
fn a_small_stack_will_do() {
    let job = || {
        let rng = &mut RandomStream::new(8, 0);
        assert_back_ends_agree(&Vector::random(modulus(255), rng), &random_word("tlp", rng));
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(job).unwrap().join().unwrap();
}
