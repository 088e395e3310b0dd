//! From rows of bytes to rows of bits, and back.

use super::{Bits, bits, three};
use crate::backend::simd::{Row, Simd, row};

/// The bits of a row.
#[inline(always)]
pub(super) fn compress<S: Simd>(s: S, row: &Row) -> Bits {
    if S::HAS_SHUFFLE {
        let row = s.load(row);
        return bits(!s.zero_bytes(row), s.zero_bytes(s.add8(row, s.splat8(1))));
    }
    // The product collects the low bits of eight bytes in its top byte.
    let collect = |x: u64| ((x & (u64::MAX / 255)).wrapping_mul(0x0102_0408_1020_4080) >> 56) as i8;
    let mut bits = [0; 8];
    for k in 0..3 {
        let entries = u64::from_le_bytes(row.as_chunks().0[k].map(i8::cast_unsigned));
        (bits[k], bits[4 + k]) = (collect(entries), collect(entries >> 1));
    }
    bits
}

/// Turns bits into bytes, and permutes the columns.
pub(super) struct Expander {
    /// The column that each comes from.
    points: Row,
    /// Without a shuffle: for each byte of a plane and each value, a 1 where its bits go.
    tables: Vec<[Row; 256]>,
}

impl Expander {
    pub(super) fn new() -> Self {
        Self { points: [0; 32], tables: three([[0; 32]; 256]) }
    }

    #[inline(always)]
    pub(super) fn fill<S: Simd>(&mut self, s: S, points: &Row) {
        self.points = *points;
        for (k, table) in self.tables.iter_mut().enumerate().filter(|_| !S::HAS_SHUFFLE) {
            for bit in 0..8 {
                let row = s.load(&points.map(|point| i8::from(point as usize == 8 * k + bit)));
                for n in 0..1 << bit {
                    table[(1 << bit) + n] = s.store(s.or(s.load(&table[n]), row));
                }
            }
        }
    }

    /// The function that expands a row.
    #[inline(always)]
    pub(super) fn function<S: Simd>(&self, s: S) -> impl Fn(&Bits) -> S::V {
        let bytes = s.and(s.shr32(s.load(&self.points), 3), s.splat8(3));
        let planes = [bytes, s.or(bytes, s.splat8(4))];
        let bit = s.lookup16(s.load(&const { row!(k => 1_u8 << (k % 8)) }), s.load(&self.points));
        let tables: &[_; 3] = self.tables.first_chunk().expect("a plane has three bytes");
        #[inline(always)]
        move |bits| {
            let mut found = [s.splat8(0); 2];
            if !S::HAS_SHUFFLE {
                for (k, &byte) in bits.iter().enumerate().filter(|(k, _)| k % 4 < 3) {
                    found[k / 4] =
                        s.or(found[k / 4], s.load(&tables[k % 4][usize::from(byte as u8)]));
                }
                // 256 − 1 for each negative entry.
                return s.or(found[0], s.sub32(s.shl32(found[1], 8), found[1]));
            }
            for (clear, bytes) in found.iter_mut().zip(planes) {
                let own = s.and(s.lookup16(s.splat64(bits), bytes), bit);
                *clear = s.greater8(s.splat8(-127), s.xor(own, s.splat8(-128)));
            }
            // From −1 for each bit that is clear, this is the first bit less twice the second.
            s.xor(s.sub8(s.add8(found[1], found[1]), found[0]), s.splat8(-1))
        }
    }
}
