//! Linear algebra on vectors.

use std::ops::Neg;

use super::layout::rows_of;
use super::{Modulus, Tag, Vector};
use crate::error::{Error, Result};

impl Vector {
    /// The sum of two vectors.
    ///
    /// # Errors
    /// [`Error::ModulusMismatch`] unless they have the same modulus.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.combine(other, |x, y| x + y)
    }

    /// The difference of two vectors.
    ///
    /// # Errors
    /// [`Error::ModulusMismatch`] unless they have the same modulus.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.combine(other, |x, y| x - y)
    }

    /// Applies an operation whose results are below p in absolute value.
    fn combine(&self, other: &Self, operation: impl Fn(i16, i16) -> i16) -> Result<Self> {
        self.modulus.expect(other.modulus)?;
        let (p, mut result) = (self.modulus.get() as i16, self.clone());
        for (x, &y) in result.storage.bytes_mut().iter_mut().zip(other.storage.bytes()) {
            let z = operation((*x).into(), y.into());
            *x = (z - p * (i16::from(z > p / 2) - i16::from(z < -(p / 2)))) as i8;
        }
        Ok(result)
    }

    /// Its product with an integer.
    pub fn scaled(&self, factor: i64) -> Self {
        self.multiplied_into(self.modulus, factor)
    }

    /// Its reduction to a modulus that divides its own.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if `modulus` does not divide that of the vector.
    pub fn reduced_mod(&self, modulus: Modulus) -> Result<Self> {
        let p = self.modulus;
        if !p.get().is_multiple_of(modulus.get()) {
            let fault =
                format!("a vector modulo {p} has no reduction modulo {modulus}: no divisor");
            return Err(Error::OutOfRange(fault));
        }
        Ok(self.multiplied_into(modulus, 1))
    }

    fn multiplied_into(&self, modulus: Modulus, factor: i64) -> Self {
        let (times, mut result) = (modulus.multiplier(factor), Self::zero(modulus));
        let entries = result.storage.bytes_mut().iter_mut().zip(self.storage.bytes());
        entries.for_each(|(y, &x)| *y = times(x));
        result
    }

    /// The scalar product that the Monster preserves. The basis is orthogonal for it; the A(i, j) with
    /// i ≠ j have norm 2, and all other basis vectors have norm 1.
    ///
    /// # Errors
    /// [`Error::ModulusMismatch`] unless the vectors have the same modulus.
    pub fn scalar_product(&self, other: &Self) -> Result<u8> {
        self.modulus.expect(other.modulus)?;
        let part = |tag: Tag| {
            let [u, v] = [self, other].map(|v| v.storage.rows()[rows_of(tag)].as_flattened());
            // At most 49152 terms of at most 127², so the sum is below 2³⁰.
            let sum: i32 = u.iter().zip(v).map(|(&x, &y)| i32::from(x) * i32::from(y)).sum();
            i64::from(if matches!(tag, Tag::B | Tag::C) { sum / 2 } else { sum })
        };
        Ok(self.modulus.residue(self.modulus.centre(Tag::ALL.into_iter().map(part).sum())))
    }
}

impl Neg for Vector {
    type Output = Self;

    fn neg(mut self) -> Self {
        self.storage.bytes_mut().iter_mut().for_each(|x| *x = -*x);
        self
    }
}
