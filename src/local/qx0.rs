//! The extraspecial group Q_x0 = 2^(1+24), and the action of G_x0 on it (the paper's section 4.1).

use std::ops::{Mul, Neg};

use rand::Rng;

use super::{Exponent, Generator};
use crate::golay::{Cocode, GolayWord, LoopAutomorphism, Parker, parity};
use crate::leech::Leech2;

/// An element x_d x_δ of the extraspecial group Q_x0 = 2^(1+24), which is normal in G_x0. Modulo its centre
/// ±1, that group is Λ/2Λ.
///
/// Its number is that of its class in Λ/2Λ, with the sign of d in bit 24, and is the r of the generator
/// `q_r`. A product takes a few operations on bits.
///
/// ```
/// use mmrs::leech::Leech2;
/// use mmrs::local::Qx0;
///
/// let r = Qx0::BETA * Qx0::MINUS_ONE;
/// assert_eq!((r.class(), r.is_negative()), (Leech2::BETA, true));
/// assert_eq!(r * r, Qx0::IDENTITY);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Qx0(pub(crate) u32);

impl Qx0 {
    /// The identity.
    pub const IDENTITY: Self = Self(0);
    /// The central involution x₋₁, of class 2B.
    pub const MINUS_ONE: Self = Self(0x100_0000);
    /// x_Ω.
    pub const OMEGA: Self = Self(0x80_0000);
    /// x_β, of class 2A.
    pub const BETA: Self = Self(0x200);

    /// The element with this number, if it is below 2²⁵.
    pub const fn new(number: u32) -> Option<Self> {
        if number < 1 << 25 { Some(Self(number)) } else { None }
    }

    /// The product x_d x_δ.
    #[inline(always)]
    pub const fn from_parts(d: Parker, delta: Cocode) -> Self {
        Self(Leech2::from_parts(d.word(), delta).0).negated_if(d.is_negative())
    }

    /// The d and δ of x_d x_δ.
    #[inline(always)]
    pub const fn parts(self) -> (Parker, Cocode) {
        (Parker((self.0 >> 12) as u16), self.class().parts().1)
    }

    /// The preimage of a class that has sign bit 0.
    pub const fn positive(class: Leech2) -> Self {
        Self(class.0)
    }

    /// x_d.
    #[inline(always)]
    pub(crate) const fn x(d: Parker) -> Self {
        Self::from_parts(d, Cocode::ZERO)
    }

    /// x_δ.
    #[inline(always)]
    pub(crate) const fn d(delta: Cocode) -> Self {
        Self(delta.0 as u32)
    }

    /// A uniformly random element.
    pub fn random(rng: &mut impl Rng) -> Self {
        Self(rng.next_u32() >> 7)
    }

    /// Its number, below 2²⁵.
    pub const fn number(self) -> u32 {
        self.0
    }

    /// Its image λ in Λ/2Λ.
    #[inline(always)]
    pub const fn class(self) -> Leech2 {
        Leech2(self.0 & 0xff_ffff)
    }

    /// Whether its sign bit is set.
    #[inline(always)]
    pub const fn is_negative(self) -> bool {
        self.0 >> 24 != 0
    }

    #[inline(always)]
    pub(crate) const fn negated_if(self, negate: bool) -> Self {
        Self(self.0 ^ ((negate as u32) << 24))
    }

    #[inline(always)]
    const fn when(self, condition: bool) -> Self {
        Self(self.0 * condition as u32)
    }

    /// Its inverse.
    #[inline]
    pub const fn inverse(self) -> Self {
        self.negated_if(self.class().has_odd_type())
    }

    /// The word x_d x_δ.
    pub fn generators(self) -> [Generator; 2] {
        let (d, delta) = self.parts();
        [Generator::X(d), Generator::D(delta)]
    }

    /// Its conjugate r^g by a generator; `None` if g is a power of τ, which is not in G_x0.
    pub fn conjugate(self, g: &Generator) -> Option<Self> {
        Some(match *g {
            Generator::D(delta) => self.conjugate_by_q(Self::d(delta)),
            Generator::X(e) => self.conjugate_by_q(Self::x(e)),
            Generator::Y(e) => self.conjugate_by_y(e),
            Generator::P(pi) => self.conjugate_by_automorphism(&LoopAutomorphism::lift(pi)),
            Generator::L(k) => self.conjugate_by_xi(k),
            Generator::T(_) => return None,
        })
    }

    #[inline(always)]
    pub(crate) const fn conjugate_by_q(self, s: Self) -> Self {
        self.negated_if(self.class().dot(s.class()))
    }

    pub(crate) fn conjugate_by_automorphism(self, alpha: &LoopAutomorphism) -> Self {
        let (d, delta) = self.parts();
        Self::from_parts(alpha.map(d), alpha.permutation().map_cocode(delta))
    }

    #[inline(always)]
    pub(crate) fn conjugate_by_y(self, e: Parker) -> Self {
        let ((d, delta), word) = (self.parts(), e.word());
        let odd = delta.is_odd();
        Self::from_parts(d, d.word().meet(word))
            * Self::OMEGA.when(d.word().commutator_sign(word))
            * Self::from_parts(Parker(e.0 * u16::from(odd)), delta)
            * (-Self::OMEGA).when(word.dot(delta) ^ (odd & word.square_sign()))
    }

    /// ξ changes only the sign and the grey bits (mask 0xc0f) of the two halves of the number.
    #[inline(always)]
    pub(crate) fn conjugate_by_xi(self, k: Exponent) -> Self {
        let gamma = |a: u32| {
            (a & 15) ^ (15 * u32::from(parity(a & 15))) ^ ((a & 0x400) << 1) ^ ((a & 0x800) >> 1)
        };
        let weight_sign = |a: u32| ((a & 15).count_ones() & 2 != 0) ^ (a & 0xc00 == 0x800);
        let (u, v) = ((self.0 >> 12) & 0xc0f, self.0 & 0xc0f);
        let (new_u, new_v, sign) = match k {
            Exponent::One => (gamma(v), v ^ gamma(u), weight_sign(gamma(v))),
            Exponent::Two => (u ^ gamma(v), gamma(u), weight_sign(u)),
        };
        Self(self.0 ^ ((u ^ new_u) << 12) ^ v ^ new_v).negated_if(sign ^ parity(u & v))
    }

    /// Its conjugate by τ^k, if that is in Q_x0 again: if d is ±1 or ±Ω, and δ is even.
    #[inline]
    pub(crate) fn conjugate_by_tau(self, k: Exponent) -> Option<Self> {
        // τ permutes x₋₁ → x₋Ω → x_Ω cyclically; these are 2, 3, 1 in the top two bits.
        let centre = match k {
            Exponent::One => [0, 2, 3, 1],
            Exponent::Two => [0, 3, 1, 2],
        }[self.0 as usize >> 23];
        (self.0 & 0x7f_f800 == 0).then_some(Self((centre << 23) | (self.0 & 0x7ff)))
    }

    /// Writes y_e as y_f·r, with f below 2048 and r central in the loop's image: y_Ω = x₋₁, y₋₁ = x₋Ω.
    #[inline(always)]
    pub(crate) fn split_y(e: Parker) -> (GolayWord, Self) {
        (GolayWord(e.0 & 0x7ff), (-Self::OMEGA).when(e.is_negative()).negated_if(e.0 & 0x800 != 0))
    }
}

impl Mul for Qx0 {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self(self.0 ^ other.0).negated_if(parity((other.0 >> 12) & self.0 & 0xfff))
    }
}

impl Neg for Qx0 {
    type Output = Self;

    /// The product with x₋₁.
    #[inline(always)]
    fn neg(self) -> Self {
        self.negated_if(true)
    }
}
