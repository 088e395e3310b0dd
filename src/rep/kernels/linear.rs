//! Sums, multiples and scalar products of rows of centred residues.

use super::arithmetic::{Arithmetic, Words};
use super::plain_loops::narrow;
use crate::backend::Backend;
use crate::backend::simd::{Row, Simd, kernel};
use crate::rep::Modulus;

/// Adds or subtracts the entries of `other`.
pub(in crate::rep) fn add(modulus: Modulus, rows: &mut [Row], other: &[Row], subtract: bool) {
    let (p, negate) = (modulus.get() as u8, -i8::from(subtract));
    kernel!(Backend::current(), _simd => {
        for (x, &y) in rows.as_flattened_mut().iter_mut().zip(other.as_flattened()) {
            // The difference of two numbers in 0..p, so that all fits into a byte.
            let minuend = (*x as u8).wrapping_add(p / 2);
            let subtrahend = modulus.residue(negate.wrapping_sub(y ^ negate));
            let borrow = if minuend < subtrahend { p } else { 0 };
            *x = minuend.wrapping_sub(subtrahend).wrapping_add(borrow).wrapping_sub(p / 2) as i8;
        }
    });
}

/// Multiplies any bytes by a factor, and reduces them.
pub(in crate::rep) fn scale(modulus: Modulus, rows: &mut [Row], factor: i64) {
    #[inline(always)]
    fn run<S: Simd>(s: S, ring: Words<false>, rows: &mut [Row]) {
        for row in rows {
            if S::HAS_SHUFFLE {
                *row = s.store(ring.narrow::<3>(s, ring.offset(s, ring.widen(s, s.load(row)))));
            } else {
                let entries = row.map(i16::from);
                narrow(ring, row, &entries);
            }
        }
    }
    let ring = Words::with_factor(modulus, 8 * i64::from(modulus.centre(factor)));
    kernel!(Backend::current(), s => run(s, ring, rows));
}

/// The sum of the products of the entries. For up to 2048 rows it is below 2³⁰.
pub(in crate::rep) fn dot(rows: &[Row], other: &[Row]) -> i32 {
    kernel!(Backend::current(), _simd => {
        let mut sum = 0;
        for (&x, &y) in rows.as_flattened().iter().zip(other.as_flattened()) {
            sum += i32::from(x) * i32::from(y);
        }
        sum
    })
}
