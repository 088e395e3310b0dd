//! Q_x0 as it acts on the 4096-dimensional representation: as real Pauli matrices.
//!
//! With basis vectors f_n, n < 4096, the matrix (x, z, s) maps f_n to (−1)^(s + z·(n + x)) f_(n + x).
//! Its number has z in bits 0-11, x in bits 12-23 and s in bit 24. That is the number in Q_x0 with
//! bits 11 and 23 exchanged, because x_Ω is diagonal and an odd x_δ is not.

use std::ops::Mul;

use crate::golay::parity;
use crate::leech::Leech2;
use crate::local::Qx0;

pub(super) const SIGN: u32 = 1 << 24;
pub(super) const HALF: u32 = 0xfff;
pub(super) const CLASS: u32 = 0xff_ffff;

/// The bit of x_Ω, and that of x_δ for δ = {0}.
pub(super) const OMEGA_BIT: usize = 11;
pub(super) const POINT_BIT: usize = 23;

/// A real Pauli matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pauli(pub(super) u32);

/// Exchanges bits 11 and 23. Their two matrices anticommute, and change places in the product.
#[inline(always)]
pub(super) const fn exchange(number: u32) -> u32 {
    let differ = ((number >> 12) ^ number) & 0x800;
    number ^ differ ^ (differ << 12) ^ (((number >> 12) & number & 0x800) << 13)
}

impl Pauli {
    #[inline(always)]
    pub(super) const fn of(r: Qx0) -> Self {
        Self(exchange(r.0))
    }

    #[inline(always)]
    pub(super) const fn in_qx0(self) -> Qx0 {
        Qx0(exchange(self.0))
    }

    #[inline(always)]
    pub(super) const fn class(self) -> Leech2 {
        self.in_qx0().class()
    }

    #[inline(always)]
    pub(super) const fn x(self) -> u32 {
        (self.0 >> 12) & HALF
    }

    /// The product, in order, of the rows that the bits of `selection` name.
    #[inline(always)]
    pub(super) fn product(rows: &[u32], selection: u32) -> Self {
        let (mut sum, mut crossings) = (0, 0);
        for (k, row) in rows.iter().enumerate() {
            let row = row & ((selection >> k) & 1).wrapping_neg();
            crossings ^= sum & (row >> 12);
            sum ^= row;
        }
        Self(sum ^ (u32::from(parity(crossings & HALF)) << 24))
    }
}

impl Mul for Pauli {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self((Qx0(self.0) * Qx0(other.0)).0)
    }
}

/// A basis vector ±f_n: n in bits 0-11 and the sign in bit 12.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Spinor(pub(super) u32);

impl Spinor {
    /// f_0.
    pub(super) const ORIGIN: Self = Self(0);

    #[inline(always)]
    pub(super) const fn index(self) -> u32 {
        self.0 & HALF
    }

    #[inline(always)]
    pub(super) const fn is_negative(self) -> bool {
        self.0 >> 12 != 0
    }

    #[inline(always)]
    pub(super) const fn negated_if(self, negate: bool) -> Self {
        Self(self.0 ^ ((negate as u32) << 12))
    }

    #[inline(always)]
    pub(super) const fn times(self, matrix: Pauli) -> Self {
        let moved = self.0 ^ (matrix.0 >> 12);
        Self(moved).negated_if(parity(moved & matrix.0 & HALF))
    }
}
