//! What the bytes of a row stand for, and how to add them.
//!
//! τ and ξ are made of signed permutations, butterflies (a, b) → (a + b, a − b) and halvings. A row is
//! *widened*, goes through at most six butterflies with no reduction, and is *narrowed* again.

mod bit_pairs;
mod bytes;
mod words;

pub(super) use bit_pairs::{Planes, Sliced};
pub(super) use bytes::Bytes;
pub(super) use words::{SMALL_MODULUS, Words};

use crate::backend::simd::{Lane, Simd, row, sign};

/// The signs (−1)^(k & STEP ≠ 0) of a butterfly within a row.
const fn stage_signs<const STEP: usize>() -> [i8; 32] {
    row!(k => sign(k & STEP != 0))
}

/// A meaning for the bytes of a row, in which the byte 0 means zero.
pub(super) trait Arithmetic<S: Simd>: Copy {
    /// A row with room for the sum of 64 entries.
    type Wide: Copy;

    /// The number of rows, 1 or 2, that one wide value can hold.
    const ROWS: usize = 1;

    /// Whether the entries are signed bytes, and a sum of 16 is one too.
    const SUMS_IN_BYTES: bool = false;

    /// Moves the second row of a wide value, if it can hold one, to the first place.
    #[inline(always)]
    fn next_row(self, _: S, a: Self::Wide) -> Self::Wide {
        a
    }

    /// The product with signs, which are ±1.
    #[inline(always)]
    fn signed(self, s: S, x: S::V, signs: S::V) -> S::V {
        s.sign8(x, signs)
    }

    fn widen(self, s: S, x: S::V) -> Self::Wide;

    /// Widens at most [`Self::ROWS`] rows, and multiplies each four entries by J − 2I, where J is all
    /// ones. This counts as two butterflies.
    fn quads(self, s: S, rows: &[S::V]) -> Self::Wide;

    /// [`Self::quads`] for one row, and then [`Self::offset`].
    #[inline(always)]
    fn offset_quads(self, s: S, row: S::V) -> Self::Wide {
        self.offset(s, self.quads(s, &[row]))
    }

    /// a + b and a − b.
    fn butterfly(self, s: S, a: Self::Wide, b: Self::Wide) -> [Self::Wide; 2];

    /// The butterflies of the entries k and k + STEP of one row, for STEP = 1, 2, 4, 8 or 16.
    fn stage<const STEP: usize>(self, s: S, a: Self::Wide) -> Self::Wide;

    /// Adds a constant that [`Self::narrow`] expects exactly once. It passes to both results of a
    /// butterfly from its first argument.
    fn offset(self, s: S, a: Self::Wide) -> Self::Wide;

    /// Divides the first row, offset, by 2^HALVINGS, for HALVINGS = 1, 2 or 3, and reduces it.
    fn narrow<const HALVINGS: usize>(self, s: S, a: Self::Wide) -> S::V;

    /// Two stages of butterflies on four rows: the Hadamard matrix (−1)^⟨a,b⟩.
    #[inline(always)]
    fn hadamard4(self, s: S, [a, b, c, d]: [Self::Wide; 4]) -> [Self::Wide; 4] {
        let (low, high) = (self.butterfly(s, a, b), self.butterfly(s, c, d));
        let (even, odd) = (self.butterfly(s, low[0], high[0]), self.butterfly(s, low[1], high[1]));
        [even[0], odd[0], even[1], odd[1]]
    }

    /// Looks up indices in 0..64, to which 64 is added where the entry is to be negated.
    #[inline(always)]
    fn signed_lookup(self, s: S, table: [&Lane; 4], indices: S::V) -> S::V {
        s.copy_sign8(s.lookup64(table, indices), s.add8(indices, s.splat8(64)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::backend::Backend;
    use crate::backend::simd::{Job, dispatch};
    use crate::rep::Modulus;

    /// Narrows every sum of 64 centred residues.
    struct EverySum(Modulus);

    impl EverySum {
        fn check<S: Simd, A: Arithmetic<S>>(&self, s: S, ring: A, wide: impl Fn(i16) -> A::Wide) {
            let (p, bound) = (self.0, 32 * (self.0.get() as i16 - 1));
            for sum in -bound..=bound {
                let x = ring.offset(s, wide(sum));
                let found =
                    [ring.narrow::<1>(s, x), ring.narrow::<2>(s, x), ring.narrow::<3>(s, x)];
                for (k, row) in (1..).zip(found) {
                    let expected = p.centre(i64::from(sum) * p.inverse_power_of_two(k));
                    assert_eq!(s.store(row), [expected; 32], "{sum}/2^{k} mod {p}");
                }
            }
        }
    }

    impl Job for EverySum {
        fn run<S: Simd>(self, s: S) {
            let words = |sum| [s.splat16(sum); 2];
            self.check(s, Words::<false>::new(self.0), words);
            if self.0.get() <= SMALL_MODULUS {
                self.check(s, Words::<true>::new(self.0), words);
            }
            if self.0 == Modulus::THREE {
                self.check(s, Bytes, |sum| s.splat8(sum as i8));
            }
        }
    }

    #[test]
    fn narrowing_is_exact_for_every_modulus_and_every_sum() {
        for backend in Backend::available() {
            for p in (3..=255).step_by(2) {
                dispatch(backend, EverySum(Modulus::new(p).unwrap()));
            }
        }
    }
}
