//! Elements of G_x0 in storage: in the tables, and in 78 bytes inside elements of the Monster.

use super::Gx0;
use super::kernels::action;
use super::pauli::Spinor;
use crate::backend::Backend;
use crate::backend::simd::kernel;

/// An element of G_x0 with no spare bits in its rows.
#[derive(Clone, Copy)]
pub(crate) struct PackedGx0 {
    low: [u16; 24],
    high: [u8; 24],
    signs: [u16; 2],
    anchor: u16,
}

impl Gx0 {
    /// Its rows and then its anchor.
    #[inline]
    pub(crate) fn words(&self) -> [u32; 25] {
        std::array::from_fn(|k| if k < 24 { self.rows[k] } else { self.anchor_bits().into() })
    }

    /// Reads its [`Gx0::words`], little-endian.
    pub(crate) fn from_bytes(bytes: &[u8; 100]) -> Self {
        let word = |k: usize| u32::from_le_bytes(bytes.as_chunks().0[k]);
        Self::new(std::array::from_fn(word), Spinor(word(24)))
    }
}

impl PackedGx0 {
    #[inline]
    pub(crate) fn new(g: &Gx0) -> Self {
        let words = g.words();
        let signs = (0..24).fold(0, |signs, k| signs | ((words[k] >> 24) << k));
        Self {
            low: std::array::from_fn(|k| words[k] as u16),
            high: std::array::from_fn(|k| (words[k] >> 16) as u8),
            signs: [signs as u16, (signs >> 16) as u16],
            anchor: words[24] as u16,
        }
    }

    #[inline]
    pub(crate) fn unpack(&self) -> Gx0 {
        let signs = u32::from(self.signs[0]) | (u32::from(self.signs[1]) << 16);
        kernel!(Backend::current(), simd => {
            let mut rows = [0; 24];
            for (k, row) in rows.iter_mut().enumerate() {
                *row = u32::from(self.low[k]) | (u32::from(self.high[k]) << 16);
            }
            Gx0::new(action::negated(simd, &rows, signs), Spinor(u32::from(self.anchor)))
        })
    }
}
