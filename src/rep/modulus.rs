//! The moduli of the representation.

use std::fmt;

use crate::error::{Error, Result};

/// The modulus p of a vector's coordinates: an odd number from 3 to 255. It need not be prime.
///
/// The matrices of the Monster have only powers of 2 in their denominators, so any odd p will do. Many
/// vectors are quickest modulo 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Modulus(u8);

impl Modulus {
    pub(super) const THREE: Self = Self(3);

    /// The modulus `p`.
    ///
    /// # Errors
    /// [`Error::BadModulus`] if `p` is even or outside 3..=255.
    pub const fn new(p: u32) -> Result<Self> {
        if p % 2 == 1 && 3 <= p && p <= 255 { Ok(Self(p as u8)) } else { Err(Error::BadModulus(p)) }
    }

    /// The number p.
    pub const fn get(self) -> u32 {
        self.0 as u32
    }

    /// The residue of `n` with the least absolute value.
    pub(super) fn centre(self, n: i64) -> i8 {
        self.centre_residue(n.rem_euclid(self.0.into()) as u8)
    }

    /// [`Self::centre`] for a number below p.
    #[inline(always)]
    pub(super) fn centre_residue(self, residue: u8) -> i8 {
        (if residue > self.0 / 2 { residue.wrapping_sub(self.0) } else { residue }) as i8
    }

    /// The residue in 0..p of a centred one.
    #[inline(always)]
    pub(super) fn residue(self, centred: i8) -> u8 {
        (centred as u8).wrapping_add(if centred < 0 { self.0 } else { 0 })
    }

    /// 2⁻ᵏ, in 0..p.
    pub(super) fn inverse_power_of_two(self, k: u32) -> i64 {
        let p = i64::from(self.0);
        (0..k).fold(1, |power, _| (power + power % 2 * p) / 2)
    }

    /// Multiplication of any signed byte by `factor`, with centred results.
    pub(super) fn multiplier(self, factor: i64) -> impl Fn(i8) -> i8 + use<> {
        let factor = i64::from(self.centre(factor));
        let products: [i8; 256] = std::array::from_fn(|x| self.centre(i64::from(x as i8) * factor));
        move |x| products[usize::from(x as u8)]
    }

    /// Checks that a second modulus is this one.
    pub(super) fn expect(self, found: Self) -> Result<()> {
        if self == found {
            return Ok(());
        }
        Err(Error::ModulusMismatch { expected: self.get(), found: found.get() })
    }
}

impl fmt::Display for Modulus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
