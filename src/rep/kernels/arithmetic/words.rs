//! Any modulus: centred residues, widened to 16 bits.
//!
//! Bytes are at most (p − 1)/2 in absolute value, so words are at most 32(p − 1) ≤ 8128. To reduce
//! x·c, where c = 2⁻ᵏ mod p, take the fractional part f of x·c/p in [−½, ½), in units of 2⁻¹⁶. Then
//! ⌊f·p⌋ is the centred residue, provided that f errs upwards and by less than 2¹⁵/p units.

use super::{Arithmetic, Simd, row};
use crate::rep::Modulus;

/// The largest modulus for which a sum of 16 entries fits into a byte.
pub(in super::super) const SMALL_MODULUS: u32 = 15;

/// With `SMALL`, c/p is rounded up to 16 bits. The offset is 32p, so 0 < x < 64p, and the error of
/// less than x units is small enough for p² < 512.
///
/// Otherwise c/p has 32 bits and 2⁻²⁴ is added. The offset is the last multiple of p up to 2¹⁴, so
/// 8000 < x ≤ 24512, and the error of x/256 units, less two roundings, is between 29 and 96.
#[derive(Clone, Copy)]
pub(in super::super) struct Words<const SMALL: bool> {
    modulus: i16,
    offset: i16,
    /// The high and the low word of c/p for k = 0..4; the low word is signed.
    fractions: [[i16; 2]; 4],
}

impl<const SMALL: bool> Words<SMALL> {
    pub(in super::super) fn new(modulus: Modulus) -> Self {
        Self::with_factor(modulus, 1)
    }

    /// The arithmetic whose narrowing also multiplies by a factor.
    pub(in super::super) fn with_factor(modulus: Modulus, factor: i64) -> Self {
        assert!(!SMALL || modulus.get() <= SMALL_MODULUS);
        let p = i64::from(modulus.get());
        let fractions = std::array::from_fn(|k| {
            let c = factor.rem_euclid(p) * modulus.inverse_power_of_two(k as u32) % p;
            let fraction = (c << 32) / p;
            if SMALL {
                [((fraction >> 16) + 1) as i16, 0]
            } else {
                [((fraction + 256 + 0x8000) >> 16) as i16, (fraction + 256) as i16]
            }
        });
        let offset = if SMALL { 32 * p } else { (1 << 14) / p * p };
        Self { modulus: p as i16, offset: offset as i16, fractions }
    }

    /// Divides one sum by 8, and reduces it.
    #[inline(always)]
    pub(in super::super) fn eighth(self, sum: i16) -> i8 {
        let high_product = |a: i16, b: i16| ((i32::from(a) * i32::from(b)) >> 16) as i16;
        let ([high, low], x) = (self.fractions[3], sum.wrapping_add(self.offset));
        let carry = if SMALL { 0 } else { high_product(x, low) };
        high_product(x.wrapping_mul(high).wrapping_add(carry), self.modulus) as i8
    }

    #[inline(always)]
    fn reduce<S: Simd>(self, s: S, x: S::V, halvings: usize) -> S::V {
        let [high, low] = self.fractions[halvings];
        let mut fraction = s.mul_low16(x, s.splat16(high));
        if !SMALL {
            fraction = s.add16(fraction, s.mul_high16(x, s.splat16(low)));
        }
        s.mul_high16(fraction, s.splat16(self.modulus))
    }
}

/// The product of each four bytes with J − 2I, plus a constant.
#[inline(always)]
fn quads_plus<S: Simd>(s: S, x: S::V, constant: i16) -> [S::V; 2] {
    let sums = s.pair_sums::<1, 1>(x);
    let gaps = s.sub16(sums, s.pair_sums::<2, 0>(x));
    let others = s.swap::<2>(s.add16(sums, s.splat16(constant)));
    [s.add16(others, gaps), s.sub16(others, gaps)]
}

impl<S: Simd, const SMALL: bool> Arithmetic<S> for Words<SMALL> {
    /// The entries in even and in odd places.
    type Wide = [S::V; 2];

    const SUMS_IN_BYTES: bool = SMALL;

    #[inline(always)]
    fn widen(self, s: S, x: S::V) -> Self::Wide {
        [s.pair_sums::<1, 0>(x), s.pair_sums::<0, 1>(x)]
    }

    #[inline(always)]
    fn quads(self, s: S, rows: &[S::V]) -> Self::Wide {
        quads_plus(s, rows[0], 0)
    }

    #[inline(always)]
    fn offset_quads(self, s: S, row: S::V) -> Self::Wide {
        quads_plus(s, row, self.offset)
    }

    #[inline(always)]
    fn butterfly(self, s: S, a: Self::Wide, b: Self::Wide) -> [Self::Wide; 2] {
        [[s.add16(a[0], b[0]), s.add16(a[1], b[1])], [s.sub16(a[0], b[0]), s.sub16(a[1], b[1])]]
    }

    #[inline(always)]
    fn stage<const STEP: usize>(self, s: S, [even, odd]: Self::Wide) -> Self::Wide {
        if STEP == 1 {
            return [s.add16(even, odd), s.sub16(even, odd)];
        }
        let signs = s.load(&const { row!(k => if k & STEP != 0 { -1 } else { 1 - k as i8 % 2 }) });
        [
            s.add16(s.swap::<STEP>(even), s.mul_low16(even, signs)),
            s.add16(s.swap::<STEP>(odd), s.mul_low16(odd, signs)),
        ]
    }

    #[inline(always)]
    fn offset(self, s: S, [even, odd]: Self::Wide) -> Self::Wide {
        [s.add16(even, s.splat16(self.offset)), s.add16(odd, s.splat16(self.offset))]
    }

    #[inline(always)]
    fn narrow<const HALVINGS: usize>(self, s: S, [even, odd]: Self::Wide) -> S::V {
        s.interleave(self.reduce(s, even, HALVINGS), self.reduce(s, odd, HALVINGS))
    }
}
