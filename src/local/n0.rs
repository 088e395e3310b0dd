//! The maximal subgroup N_0 = 2^(2+11+22).(M24 × S3), by its relations (the paper's section 3.3).

use std::ops::Mul;

use rand::Rng;

use super::{Exponent, Generator, Qx0, Word};
use crate::golay::{GolayWord, LoopAutomorphism, M24, Parker};
use crate::sample::below;

/// An element of the maximal subgroup N_0 = 2^(2+11+22).(M24 × S3) of the Monster, which all generators
/// but ξ generate. It is held in the normal form τ^k y_f x_e x_δ x_π with f below 2048.
///
/// It is in N_x0 = N_0 ∩ G_x0 exactly when k = 0. A product needs no reduction, and so costs far less than
/// one of [`Element`](crate::Element)s.
///
/// ```
/// use mmrs::local::N0;
/// use mmrs::text::parse_word;
///
/// let n = N0::from_word(&parse_word("p_77*t_1*y_4d2h")?).unwrap();
/// assert_eq!(n.permutation().number(), 77);
/// assert_eq!(N0::from_word(&parse_word("l_1")?), None);
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct N0 {
    pub(crate) triality: Option<Exponent>,
    pub(crate) y: GolayWord,
    pub(crate) q: Qx0,
    pub(crate) permutation: M24,
}

impl N0 {
    /// The identity.
    pub const IDENTITY: Self =
        Self { triality: None, y: GolayWord::ZERO, q: Qx0::IDENTITY, permutation: M24::IDENTITY };

    /// The product of a word, unless it contains ξ.
    pub fn from_word(word: &Word) -> Option<Self> {
        word.generators().iter().try_fold(Self::IDENTITY, |n, g| n.times_generator(g))
    }

    /// A uniformly random element of N_0.
    pub fn random(rng: &mut impl Rng) -> Self {
        Self { triality: Exponent::new(below(3, rng)), ..Self::random_in_nx0(rng) }
    }

    /// A uniformly random element of N_x0.
    pub fn random_in_nx0(rng: &mut impl Rng) -> Self {
        let y = GolayWord(below(0x800u32, rng) as u16);
        Self { triality: None, y, q: Qx0::random(rng), permutation: M24::random(rng) }
    }

    /// The k of its normal form, unless that is 0.
    pub fn triality(&self) -> Option<Exponent> {
        self.triality
    }

    /// The f of its normal form.
    pub fn y(&self) -> Parker {
        Parker::positive(self.y)
    }

    /// The x_e x_δ of its normal form.
    pub fn q(&self) -> Qx0 {
        self.q
    }

    /// The π of its normal form, which is its image under the homomorphism to M24.
    pub fn permutation(&self) -> M24 {
        self.permutation
    }

    /// The generators of its normal form, but for those with index 0.
    pub fn generators(&self) -> impl DoubleEndedIterator<Item = Generator> + use<> {
        let [x, d] = self.q.generators();
        let rest = [Generator::Y(self.y()), x, d, Generator::P(self.permutation)];
        self.triality.map(Generator::T).into_iter().chain(rest).filter(|g| !g.is_trivial())
    }

    /// Its inverse.
    pub fn inverse(&self) -> Self {
        Self::IDENTITY.times_all(self.generators().rev().flat_map(|g| g.inverse()))
    }

    /// Its product with a generator on the right; `None` if that is a power of ξ, which is not in N_0.
    pub fn times_generator(mut self, g: &Generator) -> Option<Self> {
        let pi = self.permutation;
        let past_pi = |e: Parker| {
            if pi == M24::IDENTITY { e } else { LoopAutomorphism::lift(pi).inverse().map(e) }
        };
        match *g {
            Generator::D(delta) => self.q = self.q * Qx0::d(pi.inverse().map_cocode(delta)),
            Generator::X(e) => self.q = self.q * Qx0::x(past_pi(e)),
            Generator::Y(e) => self.insert_y(past_pi(e)),
            Generator::P(other) => {
                let alpha = LoopAutomorphism::lift(pi) * LoopAutomorphism::lift(other);
                self.q = self.q * Qx0::d(alpha.cocode());
                self.permutation = alpha.permutation();
            }
            Generator::T(k) => self.insert_triality(k),
            Generator::L(_) => return None,
        }
        Some(self)
    }

    fn times_all(self, generators: impl Iterator<Item = Generator>) -> Self {
        generators.fold(self, |n, g| n.times_generator(&g).expect("a generator of N_0"))
    }

    /// Inserts y_e in front of x_π: y_f r y_e = y_(fe) x_(f∩e) r^(y_e).
    fn insert_y(&mut self, e: Parker) {
        let (f, centre) = Qx0::split_y(self.y() * e);
        self.q = centre * Qx0::d(self.y.meet(e.word())) * self.q.conjugate_by_y(e);
        self.y = f;
    }

    /// Inserts z_e = x_ē y_ē in front of x_π.
    fn insert_z(&mut self, e: Parker) {
        self.q = self.q * Qx0::x(e.inverse());
        self.insert_y(e.inverse());
    }

    /// Moves τ^k to the front. An odd δ inverts it, and it permutes x → y → z.
    fn insert_triality(&mut self, k: Exponent) {
        let (f, (e, delta)) = (self.y(), self.q.parts());
        let k = k.inverted_if(delta.is_odd());
        self.triality = Exponent::new(self.triality.map_or(0, |old| old as u32) + k as u32);
        (self.y, self.q) = (GolayWord::ZERO, Qx0::IDENTITY);
        match k {
            Exponent::One => {
                self.insert_z(f);
                self.insert_y(e);
            }
            Exponent::Two => {
                self.q = Qx0::x(f);
                self.insert_z(e);
            }
        }
        self.q = self.q * Qx0::d(delta);
    }
}

impl Mul for N0 {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.times_all(other.generators())
    }
}
