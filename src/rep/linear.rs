//! Linear algebra on vectors.

use std::ops::Neg;

use super::kernels::linear;
use super::layout::rows_of;
use super::{Modulus, Tag, Vector};
use crate::error::{Error, Result};

impl Vector {
    /// The sum of two vectors.
    ///
    /// # Errors
    /// [`Error::ModulusMismatch`] unless they have the same modulus.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.combine(other, false)
    }

    /// The difference of two vectors.
    ///
    /// # Errors
    /// [`Error::ModulusMismatch`] unless they have the same modulus.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.combine(other, true)
    }

    fn combine(&self, other: &Self, subtract: bool) -> Result<Self> {
        self.modulus.expect(other.modulus)?;
        let mut result = self.clone();
        linear::add(self.modulus, result.storage.rows_mut(), other.storage.rows(), subtract);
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
        let mut result = Self { modulus, storage: self.storage.clone() };
        linear::scale(modulus, result.storage.rows_mut(), factor);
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
            let [u, v] = [self, other].map(|v| &v.storage.rows()[rows_of(tag)]);
            let sum = linear::dot(u, v);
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
