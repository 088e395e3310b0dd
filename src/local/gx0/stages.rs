//! The stages of a τ step, for callers that are already inside a kernel.

use super::Gx0;
use super::kernels::{action, product};
use super::pauli::{Pauli, Spinor};
use crate::backend::simd::Simd;
use crate::leech::Leech2;
use crate::local::Qx0;

impl Gx0 {
    /// Starts to bring it into the cache.
    #[inline(always)]
    pub(crate) fn fetch(&self, simd: impl Simd) {
        simd.fetch(&self.rows[0]);
        simd.fetch(&self.rows[16]);
    }

    #[inline(always)]
    pub(crate) fn frame_preimage_on(&self, simd: impl Simd) -> Leech2 {
        Pauli(action::frame_preimage(simd, self)).class()
    }

    #[inline(always)]
    pub(crate) fn preimage_on(&self, simd: impl Simd, class: Leech2) -> Leech2 {
        Pauli(action::preimage(simd, self, Pauli::of(Qx0::positive(class)).0)).class()
    }

    /// Its product with further factors, given the [`Gx0::anchor_bits`] of that product.
    #[inline(always)]
    pub(crate) fn mul_known(&self, simd: impl Simd, rest: &[&Self], anchor_bits: u16) -> Self {
        product::multiply_known(simd, self, rest, Spinor(anchor_bits.into()))
    }

    /// Replaces each h by s·g·h, which must be in N_x0. There are at most [`TOGETHER`](super::TOGETHER).
    #[inline(always)]
    pub(crate) fn mul_into_nx0(simd: impl Simd, s: &[Self], g: &[Self], h: &mut [Self]) {
        product::multiply_into_nx0(simd, s, g, h);
        debug_assert!(h.iter().all(Self::is_in_nx0));
    }
}
