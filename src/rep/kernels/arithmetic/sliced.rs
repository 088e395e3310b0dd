//! Four vectors modulo 3 at once: the low nibble of a byte says "not zero", the high one "negative".

use super::{Arithmetic, Lane, Simd, stage_signs};

/// Sums are reduced at once, so there are no bounds to keep.
#[derive(Clone, Copy)]
pub(in super::super) struct Sliced;

/// The bits "not zero" and the sign bits, in two registers. The high nibbles can hold a second row.
#[derive(Clone, Copy)]
pub(in super::super) struct Planes<V> {
    nonzero: V,
    negative: V,
}

impl<V: Copy> Planes<V> {
    #[inline(always)]
    fn swap<S: Simd<V = V>, const STEP: usize>(self, s: S) -> Self {
        Self { nonzero: s.swap::<STEP>(self.nonzero), negative: s.swap::<STEP>(self.negative) }
    }
}

impl<S: Simd> Arithmetic<S> for Sliced {
    type Wide = Planes<S::V>;

    const ROWS: usize = 2;

    #[inline(always)]
    fn next_row(self, s: S, a: Self::Wide) -> Self::Wide {
        Planes { nonzero: s.nibble_down(a.nonzero), negative: s.nibble_down(a.negative) }
    }

    #[inline(always)]
    fn signed(self, s: S, x: S::V, signs: S::V) -> S::V {
        s.xor(x, s.and(signs, s.splat8(!15)))
    }

    #[inline(always)]
    fn signed_lookup(self, s: S, table: [&Lane; 4], indices: S::V) -> S::V {
        let flips = s.and(s.greater8(indices, s.splat8(63)), s.splat8(!15));
        s.xor(s.lookup64(table, indices), flips)
    }

    #[inline(always)]
    fn widen(self, s: S, x: S::V) -> Self::Wide {
        Planes { nonzero: x, negative: s.nibble_down(x) }
    }

    #[inline(always)]
    fn quads(self, s: S, rows: &[S::V]) -> Self::Wide {
        // Exchange the high nibbles of the first row with the low nibbles of the last.
        let (first, last) = (rows[0], rows[rows.len() - 1]);
        let change = s.and(s.xor(s.nibble_down(first), last), s.splat8(15));
        let x =
            Planes { nonzero: s.xor(first, s.nibble_up(change)), negative: s.xor(last, change) };
        let [sums, gaps] = self.butterfly(s, x.swap::<S, 1>(s), x);
        self.butterfly(s, sums.swap::<S, 2>(s), gaps)[0]
    }

    /// If a is zero, the results are ±b, and if b is zero, both are a. Otherwise one of them is −a and
    /// the other zero: the sum if the signs differ.
    #[inline(always)]
    fn butterfly(self, s: S, a: Self::Wide, b: Self::Wide) -> [Self::Wide; 2] {
        let just_one = s.xor(a.nonzero, b.nonzero);
        let differ = s.and(a.nonzero, s.xor(a.negative, b.negative));
        let negative = s.xor(s.xor(b.negative, differ), s.and(a.nonzero, b.nonzero));
        let a_is_zero = s.xor(a.nonzero, s.splat8(-1));
        [
            Planes { nonzero: s.or(just_one, s.xor(a.nonzero, differ)), negative },
            Planes { nonzero: s.or(just_one, differ), negative: s.xor(negative, a_is_zero) },
        ]
    }

    #[inline(always)]
    fn stage<const STEP: usize>(self, s: S, a: Self::Wide) -> Self::Wide {
        let flips = s.greater8(s.splat8(0), s.load(&const { stage_signs::<STEP>() }));
        let signed = Planes { nonzero: a.nonzero, negative: s.xor(a.negative, flips) };
        self.butterfly(s, a.swap::<S, STEP>(s), signed)[0]
    }

    #[inline(always)]
    fn offset(self, _: S, a: Self::Wide) -> Self::Wide {
        a
    }

    /// ½ ≡ −1.
    #[inline(always)]
    fn narrow<const HALVINGS: usize>(self, s: S, a: Self::Wide) -> S::V {
        let negative = s.xor(a.negative, s.splat8(-(HALVINGS as i8 % 2)));
        s.select(s.splat8(15), a.nonzero, s.nibble_up(negative))
    }
}
