//! The modulus 3: entries are −1, 0 or 1, so a sum of 64 still fits into a byte.

use super::{Arithmetic, Simd, row, stage_signs};

/// Wide entries are in −64..=64, and in 0..=128 after the offset.
#[derive(Clone, Copy)]
pub(in super::super) struct Bytes;

impl<S: Simd> Arithmetic<S> for Bytes {
    type Wide = S::V;

    #[inline(always)]
    fn widen(self, _: S, x: S::V) -> S::V {
        x
    }

    #[inline(always)]
    fn quads(self, s: S, rows: &[S::V]) -> S::V {
        let x = rows[0];
        let partners = s.swap::<1>(x);
        s.add8(s.swap::<2>(s.add8(partners, x)), s.sub8(partners, x))
    }

    #[inline(always)]
    fn butterfly(self, s: S, a: S::V, b: S::V) -> [S::V; 2] {
        [s.add8(a, b), s.sub8(a, b)]
    }

    #[inline(always)]
    fn stage<const STEP: usize>(self, s: S, a: S::V) -> S::V {
        s.add8(s.swap::<STEP>(a), s.sign8(a, s.load(&const { stage_signs::<STEP>() })))
    }

    #[inline(always)]
    fn offset(self, s: S, a: S::V) -> S::V {
        s.add8(a, s.splat8(64))
    }

    /// As 16 ≡ 1, a byte is congruent to the sum of its nibbles. Only 128 is a negative index, and its
    /// low nibble is 0. The second table takes off the offset 64 ≡ 1, and ½ ≡ −1.
    #[inline(always)]
    fn narrow<const HALVINGS: usize>(self, s: S, a: S::V) -> S::V {
        let low = s.lookup16(s.load(&const { row!(k => k % 16 % 3) }), a);
        let sum = s.add8(low, s.and(s.nibble_down(a), s.splat8(15)));
        let table = const { row!(k => ((k % 16 % 3) as i8 - 1) * (-1i8).pow(HALVINGS as u32)) };
        s.lookup16(s.load(&table), sum)
    }
}
