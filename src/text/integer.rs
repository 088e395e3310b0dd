//! Exponents of any size.

use super::scanner::Scanner;
use crate::Element;
use crate::error::Result;

/// The least common multiple of the orders of all elements. It is below 2⁷⁰.
const EXPONENT: u128 = 32 * 27 * 25 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 41 * 47 * 59 * 71;

/// An integer, known as well as a power of an element can tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Integer {
    negative: bool,
    /// Its absolute value modulo [`EXPONENT`].
    residue: u128,
    /// Whether the absolute value may be more than the residue.
    huge: bool,
}

impl Integer {
    pub(super) const ONE: Self = Self { negative: false, residue: 1, huge: false };

    /// Reads a numeral without a sign.
    pub(super) fn read(scanner: &mut Scanner) -> Result<Self> {
        let (radix, digits) = scanner.numeral()?;
        Ok(digits.fold(Self { residue: 0, ..Self::ONE }, |n, digit| {
            let value = n.residue * u128::from(radix) + u128::from(digit);
            Self { residue: value % EXPONENT, huge: n.huge || value >= EXPONENT, ..n }
        }))
    }

    pub(super) fn is_negative(self) -> bool {
        self.negative
    }

    pub(super) fn negated_if(self, negate: bool) -> Self {
        Self { negative: self.negative ^ negate, ..self }
    }

    /// Its absolute value, or `u32::MAX` if that is less.
    pub(super) fn size(self) -> u32 {
        u32::try_from(self.residue).ok().filter(|_| !self.huge).unwrap_or(u32::MAX)
    }

    pub(super) fn times(self, other: Self) -> Self {
        let (a, b) = (self.residue, other.residue);
        // In two halves, since the whole product may have 140 bits.
        let residue = (((a * (b >> 35) % EXPONENT) << 35) + a * (b % (1 << 35))) % EXPONENT;
        let huge = self.huge || other.huge || a.saturating_mul(b) >= EXPONENT;
        Self { negative: self.negative ^ other.negative, residue, huge }
    }

    /// Its n-th power, unless n is negative or huge.
    pub(super) fn pow(self, n: Self) -> Option<Self> {
        if self == Self::ONE {
            return Some(self);
        }
        let bits = (0..u128::BITS - n.residue.leading_zeros()).rev();
        (!n.huge && !n.negative).then(|| {
            bits.fold(Self::ONE, |power, bit| {
                power.times(power).times(if n.residue >> bit & 1 == 1 { self } else { Self::ONE })
            })
        })
    }

    /// The power of `g` with this exponent.
    pub(super) fn raise(self, g: &Element) -> Element {
        let n = i64::try_from(self.residue)
            .unwrap_or_else(|_| (self.residue % u128::from(g.order())) as i64);
        g.pow(if self.negative { -n } else { n })
    }
}
