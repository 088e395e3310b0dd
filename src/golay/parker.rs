//! The Parker loop, a double cover of the Golay code that is not associative.

use std::ops::{Mul, Neg};

use super::GolayWord;

/// An element of the Parker loop: a word of the Golay code with a sign. The product adds the words, and
/// is associative and commutative only up to sign.
///
/// Its number has the word in bits 0-11 and the sign in bit 12, and is the e of the generators `x_e`,
/// `y_e` and `z_e`. Every operation takes a few table look-ups.
///
/// ```
/// use mmrs::golay::Parker;
///
/// let d = Parker::new(0x4d2).unwrap();
/// assert_eq!(d * d.inverse(), Parker::ONE);
/// assert_eq!((d * Parker::MINUS_ONE).number(), 0x14d2);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Parker(pub(crate) u16);

impl Parker {
    /// The identity.
    pub const ONE: Self = Self(0);
    /// The central element −1.
    pub const MINUS_ONE: Self = Self(0x1000);
    /// The central element Ω, the positive preimage of the set of all points.
    pub const OMEGA: Self = Self(0x800);

    /// The element with this number, if it is below 8192.
    pub const fn new(number: u32) -> Option<Self> {
        if number < 0x2000 { Some(Self(number as u16)) } else { None }
    }

    /// The positive preimage of a code word.
    pub const fn positive(word: GolayWord) -> Self {
        Self(word.0)
    }

    /// Its number, below 8192.
    pub const fn number(self) -> u32 {
        self.0 as u32
    }

    /// Its word of the Golay code, without the sign.
    #[inline(always)]
    pub const fn word(self) -> GolayWord {
        GolayWord(self.0 & 0xfff)
    }

    /// Whether its sign is −1.
    #[inline(always)]
    pub const fn is_negative(self) -> bool {
        self.0 & 0x1000 != 0
    }

    /// Its inverse, written ē.
    #[inline(always)]
    pub const fn inverse(self) -> Self {
        self.negated_if(self.word().square_sign())
    }

    #[inline(always)]
    pub(crate) const fn negated_if(self, negate: bool) -> Self {
        Self(self.0 ^ ((negate as u16) << 12))
    }
}

impl Mul for Parker {
    type Output = Self;

    #[inline(always)]
    #[expect(clippy::suspicious_arithmetic_impl, reason = "the code words add over GF(2)")]
    fn mul(self, other: Self) -> Self {
        Self(self.0 ^ other.0).negated_if(other.word().dot(self.word().theta()))
    }
}

impl Neg for Parker {
    type Output = Self;

    fn neg(self) -> Self {
        self.negated_if(true)
    }
}
