//! The vector v₁ mod 15, which only the identity fixes (the paper's section 6 and appendix B).
//!
//! Mod 3 it is fixed by an element of order 71, and mod 5 it is negated by one of order 94. Those two
//! stabilisers meet trivially (Linton, Parker, Walsh and Wilson, as cited in the paper). It is a sum
//! over the powers of each element, so `tables/v1.txt` holds just the elements and the first terms.

#[cfg(any(test, feature = "generators"))]
pub(crate) mod search;

use std::sync::OnceLock;

use crate::axis::fifteen;
use crate::axis::tables::stored::records;
use crate::element::Element;
use crate::local::Word;
use crate::rep::{DIMENSION, Modulus, Vector};

const TEXT: &str = include_str!("../../../tables/v1.txt");

/// The vector. If memory runs out while it is made, the next call tries again.
pub(super) fn v1() -> &'static Vector {
    static V1: OnceLock<Vector> = OnceLock::new();
    V1.get_or_init(|| {
        let [v71, v94] = ["3", "5"].map(|p| Recipe::read(p).vector());
        combine(&v71, &v94)
    })
}

/// The vector Σ ±start·gᵏ·turn, over all powers of g.
struct Recipe {
    /// The order of g. The signs alternate if it is even.
    order: u32,
    g: Word,
    start: Vector,
    turn: Word,
}

impl Recipe {
    fn read(p: &str) -> Self {
        let word =
            |kind: &str| records(TEXT, &format!("{kind} {p}")).next().expect("stored").atoms();
        let mut coordinates = vec![0; DIMENSION];
        for mut fields in records(TEXT, &format!("term {p}")) {
            let index = fields.count() as usize;
            coordinates[index] = fields.count() as u8;
        }
        let (modulus, order) = if p == "3" { (3, 71) } else { (5, 94) };
        let start = Modulus::new(modulus).and_then(|p| Vector::from_coordinates(p, &coordinates));
        Self {
            order,
            g: word("element"),
            start: start.expect("stored residues"),
            turn: word("turn"),
        }
    }

    fn vector(&self) -> Vector {
        self.partial_sum(&Element::from_word(&self.g), self.order).times(&self.turn)
    }

    /// The first n terms, by doubling.
    fn partial_sum(&self, g: &Element, n: u32) -> Vector {
        let append = |head: &Vector, length: u32, tail: &Vector| {
            let sign = if self.order.is_multiple_of(2) && length % 2 == 1 { -1 } else { 1 };
            let tail = tail.times(&g.pow(length.into()).word()).scaled(sign);
            head.checked_add(&tail).expect("one modulus")
        };
        match n {
            1 => self.start.clone(),
            _ if n % 2 == 1 => append(&self.start, 1, &self.partial_sum(g, n - 1)),
            _ => {
                let half = self.partial_sum(g, n / 2);
                append(&half, n / 2, &half)
            }
        }
    }
}

/// The vector mod 15 with these residues mod 3 and mod 5.
fn combine(mod3: &Vector, mod5: &Vector) -> Vector {
    let pairs = mod3.coordinates().into_iter().zip(mod5.coordinates());
    let coordinates: Vec<u8> = pairs.map(|(a, b)| (10 * a + 6 * b) % 15).collect();
    Vector::from_coordinates(fifteen(), &coordinates).expect("residues mod 15")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::axis::Matrix;
    use crate::leech::Leech2;
    use crate::local::{Exponent, Generator};
    use crate::random::RandomStream;

    #[test]
    fn v1_is_fixed_mod_3_by_order_71_and_negated_mod_5_by_order_94() {
        for (p, sign, order) in [("3", 1, 71), ("5", -1, 94)] {
            let Recipe { g, turn, start, .. } = Recipe::read(p);
            let word: Word = turn.inverse().into_iter().chain(g).chain(turn).collect();
            let v = v1().reduced_mod(start.modulus()).unwrap();
            assert_eq!(v.times(&word), v.scaled(sign));
            let tau = v.times(&Word::from_iter([Generator::T(Exponent::One)]));
            assert!(tau != v && tau != v.scaled(-1), "the Monster does not fix its line");

            // The order, from vectors alone. Element orders are at most 119, so no multiple fits.
            let random = Vector::random(start.modulus(), &mut RandomStream::new(1, 0));
            let powers = std::iter::successors(Some(random.clone()), |v| Some(v.times(&word)));
            let returns: Vec<_> =
                (0..95).zip(powers).skip(1).filter(|(_, v)| *v == random).collect();
            assert_eq!(returns.iter().map(|(n, _)| *n).collect::<Vec<_>>(), [order]);
        }
    }

    #[test]
    fn the_kernel_of_v1_is_in_the_standard_frame() {
        assert_eq!(Matrix(v1().matrix()).kernel_class(0), Some(Leech2::OMEGA));
    }

    #[test]
    #[ignore = "long tier"]
    fn the_search_finds_the_stored_v1() {
        assert_eq!(search::v1_table(), TEXT);
    }
}
