//! The Golay code and the Parker loop, in the forms that the kernels read.

use crate::backend::simd::{Simd, row, sign};
use crate::golay::{GolayWord, LoopAutomorphism, Parker};
use crate::rep::layout::Row;

/// A table of rows that does not straddle cache lines.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub(super) struct Aligned<T>(pub(super) T);

/// The signs (−1)^⟨d,i⟩ of the code words d = 0..16, and then of d = 16·(0..256).
static POINT_SIGNS: Aligned<[Row; 16 + 256]> = {
    let (mut table, mut n) = ([[0; 32]; 16 + 256], 0);
    while n < table.len() {
        let set = GolayWord(if n < 16 { n } else { 16 * (n - 16) } as u16).support();
        table[n] = row!(i => sign((set >> i) & 1 != 0));
        n += 1;
    }
    Aligned(table)
};

/// The row of the (−1)^⟨d,i⟩, padded with ones, for the code word d with number 16m.
#[inline(always)]
pub(super) fn group_signs(m: usize) -> &'static Row {
    &POINT_SIGNS.0[16 + m % 256]
}

/// The same for the number a < 16.
#[inline(always)]
pub(super) fn row_signs(a: usize) -> &'static Row {
    &POINT_SIGNS.0[a % 16]
}

/// The row of the (−1)^⟨d,i⟩, padded with ones.
#[inline(always)]
pub(super) fn point_signs<S: Simd>(s: S, d: GolayWord) -> S::V {
    let d = usize::from(d.0);
    s.sign8(s.load(row_signs(d)), s.load(group_signs(d / 16)))
}

/// The parity of 16 bits, in the top bit, by operations that vectorise.
#[inline(always)]
pub(super) fn parity_on_top(mut bits: u16) -> u16 {
    bits ^= bits << 1;
    bits ^= bits << 2;
    (bits & 0x8888).wrapping_mul(0x1111) & 0x8000
}

/// An even automorphism α of the loop, tabulated.
pub(super) struct Automorphism {
    /// π(i) for the points i, and i itself in the padding.
    pub(super) points: Row,
    /// For the positive d < 2048, the code word of d^α and, in the top bit, its sign.
    pub(super) images: Aligned<[u16; 2048]>,
}

impl Automorphism {
    pub(super) const EMPTY: Self = Self { points: row!(i => i), images: Aligned([0; 2048]) };

    /// For a basis element b, (b ⊕ d)^α = (−1)^θ(b,d)·b^α·d^α, and θ is linear in its second argument.
    #[inline(always)]
    pub(super) fn fill(&mut self, alpha: &LoopAutomorphism) {
        self.points[..24].copy_from_slice(&alpha.permutation().images().map(u8::cast_signed));
        for k in 0..11 {
            let (b, image) = (Parker(1 << k), alpha.basis_image(k));
            let (theta, theta_image) = (b.word().theta().0, image.word().theta().0);
            let image = Self::entry(image);
            let (known, new) = self.images.0[..2 << k].split_at_mut(1 << k);
            for (d, (new, &known)) in new.iter_mut().zip(&*known).enumerate() {
                *new = known ^ image ^ parity_on_top((d as u16 & theta) ^ (known & theta_image));
            }
        }
    }

    /// The image of the positive loop element over any code word, in the form of [`Self::images`].
    #[inline(always)]
    pub(super) fn image(&self, d: GolayWord) -> u16 {
        self.images.0[usize::from(d.0) % 2048] ^ (d.0 & 0x800)
    }

    #[inline(always)]
    pub(super) fn map_word(&self, d: GolayWord) -> GolayWord {
        GolayWord(self.image(d) & 0xfff)
    }

    /// A loop element in the form of [`Self::images`].
    #[inline(always)]
    fn entry(d: Parker) -> u16 {
        d.word().0 | (u16::from(d.is_negative()) << 15)
    }
}
