//! Four vectors modulo 3 at once: the low nibble of a byte says "not zero", the high one "negative".

use super::{Arithmetic, Lane, Simd, stage_signs};

/// Sums are reduced at once, so there are no bounds to keep.
#[derive(Clone, Copy)]
pub(in super::super) struct Sliced;

/// The bits "not zero" and the bits "−1", in two registers. The high nibbles can hold a second row.
#[derive(Clone, Copy)]
pub(in super::super) struct Planes<V> {
    pub(in super::super) nonzero: V,
    pub(in super::super) negative: V,
}

/// Exchanges the high nibbles of the first register with the low nibbles of the second.
#[inline(always)]
fn exchange_nibbles<S: Simd>(s: S, [first, second]: [S::V; 2]) -> [S::V; 2] {
    let change = s.and(s.xor(s.nibble_down(first), second), s.splat8(15));
    [s.xor(first, s.nibble_up(change)), s.xor(second, change)]
}

impl<V: Copy> Planes<V> {
    /// The planes of two rows.
    #[inline(always)]
    pub(in super::super) fn from_rows<S: Simd<V = V>>(s: S, rows: [V; 2]) -> Self {
        let [nonzero, signs] = exchange_nibbles(s, rows);
        Self { nonzero, negative: s.and(signs, nonzero) }
    }

    /// The two rows.
    #[inline(always)]
    pub(in super::super) fn rows<S: Simd<V = V>>(self, s: S) -> [V; 2] {
        exchange_nibbles(s, [self.nonzero, self.negative])
    }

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
        Planes { nonzero: x, negative: s.and(s.nibble_down(x), x) }
    }

    #[inline(always)]
    fn quads(self, s: S, rows: &[S::V]) -> Self::Wide {
        let x = Planes::from_rows(s, [rows[0], rows[rows.len() - 1]]);
        let [sums, gaps] = self.butterfly(s, x.swap::<S, 1>(s), x);
        self.butterfly(s, sums.swap::<S, 2>(s), gaps)[0]
    }

    /// Eight operations for both results. The test below goes through all cases.
    #[inline(always)]
    fn butterfly(self, s: S, a: Self::Wide, b: Self::Wide) -> [Self::Wide; 2] {
        let (both, from_b) = (s.and(a.nonzero, b.nonzero), s.and_not(b.nonzero, a.negative));
        let differ = s.xor(from_b, s.and_not(a.nonzero, b.negative));
        let negative = s.xor(both, s.or(a.negative, b.negative));
        [
            Planes { nonzero: s.xor(differ, both), negative },
            Planes { nonzero: differ, negative: s.xor(negative, from_b) },
        ]
    }

    #[inline(always)]
    fn stage<const STEP: usize>(self, s: S, a: Self::Wide) -> Self::Wide {
        let flips = s.greater8(s.splat8(0), s.load(&const { stage_signs::<STEP>() }));
        let signed =
            Planes { nonzero: a.nonzero, negative: s.xor(a.negative, s.and(flips, a.nonzero)) };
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::backend::Backend;
    use crate::backend::simd::{Job, dispatch};

    struct EveryPair;

    impl Job for EveryPair {
        fn run<S: Simd>(self, s: S) {
            let planes = |x: i8| {
                let [nonzero, negative] = [x % 3 != 0, x % 3 == 2].map(|t| s.splat8(-i8::from(t)));
                Planes { nonzero, negative }
            };
            let bytes = |x: Planes<S::V>| [s.store(x.nonzero), s.store(x.negative)];
            for (a, b) in (0..9).map(|n| (n / 3, n % 3)) {
                let found = Sliced.butterfly(s, planes(a), planes(b)).map(bytes);
                assert_eq!(found, [a + b, a + 3 - b].map(planes).map(bytes), "{a} and {b}");
            }
        }
    }

    #[test]
    fn a_butterfly_is_the_sum_and_the_difference() {
        Backend::available().into_iter().for_each(|backend| dispatch(backend, EveryPair));
    }
}
