//! What the tests of the representation share.

use mmrs::golay::{Cocode, M24, Parker};
use mmrs::local::{Exponent, Generator, Word};
use mmrs::rep::Modulus;
use rand::Rng;

pub fn modulus(p: u32) -> Modulus {
    Modulus::new(p).unwrap()
}

/// A word with these letters and random indices.
pub fn random_word(letters: &str, rng: &mut impl Rng) -> Word {
    let generator = |letter| {
        let (e, k) = (Parker::new(rng.random_range(0..0x2000)).unwrap(), rng.random_range(0..2));
        match letter {
            'd' => Generator::D(Cocode::new(e.word().number()).unwrap()),
            'p' => Generator::P(M24::random(rng)),
            'x' => Generator::X(e),
            'y' => Generator::Y(e),
            't' => Generator::T(Exponent::BOTH[k]),
            'l' => Generator::L(Exponent::BOTH[k]),
            _ => panic!("no generator has the letter {letter}"),
        }
    };
    letters.chars().map(generator).collect()
}
