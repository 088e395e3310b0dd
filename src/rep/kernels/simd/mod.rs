//! The operations on 32 bytes that the kernels are written in.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "aarch64")]
mod neon;
mod portable;

use crate::backend::{Backend, Isa};
use crate::rep::layout::Row;

/// Half of a row.
pub(super) type Lane = [i8; 16];

/// An instruction set. A value is a proof that the CPU has it.
///
/// A register is two *lanes* of 16 signed bytes, or 16 signed *words* whose low byte comes first.
/// Sums and products wrap around. Code that is generic over this trait must be inlined into a call of
/// [`Simd::enter`], or it is compiled without the instruction set; so it has loops, not closures.
pub(super) trait Simd: Copy {
    /// A register.
    type V: Copy;

    /// Whether [`Self::lookup16`] is as cheap as a sum.
    const HAS_SHUFFLE: bool = true;

    /// Runs a job, which should be `#[inline(always)]`, as a function for this instruction set.
    fn enter(self, job: impl FnOnce());

    fn load(self, row: &Row) -> Self::V;
    fn store(self, a: Self::V) -> Row;
    /// Starts to bring a row into the second-level cache.
    fn prefetch(self, row: &Row);
    fn splat8(self, byte: i8) -> Self::V;
    fn splat16(self, word: i16) -> Self::V;
    fn splat64(self, bytes: &[i8; 8]) -> Self::V;

    fn and(self, a: Self::V, b: Self::V) -> Self::V;
    /// a and not b.
    fn and_not(self, a: Self::V, b: Self::V) -> Self::V;
    fn or(self, a: Self::V, b: Self::V) -> Self::V;
    fn xor(self, a: Self::V, b: Self::V) -> Self::V;

    fn add8(self, a: Self::V, b: Self::V) -> Self::V;
    fn sub8(self, a: Self::V, b: Self::V) -> Self::V;
    /// −1 where a > b, else 0.
    fn greater8(self, a: Self::V, b: Self::V) -> Self::V;
    /// The product with the signs of bytes that are not zero.
    fn copy_sign8(self, a: Self::V, signs: Self::V) -> Self::V;

    fn add16(self, a: Self::V, b: Self::V) -> Self::V;
    fn sub16(self, a: Self::V, b: Self::V) -> Self::V;
    fn mul_low16(self, a: Self::V, b: Self::V) -> Self::V;
    /// ⌊ab/2¹⁶⌋.
    fn mul_high16(self, a: Self::V, b: Self::V) -> Self::V;
    /// Shifts each word up by 4 bits.
    fn nibble_up(self, a: Self::V) -> Self::V;
    /// Shifts each word down by 4 bits, filling with zeros.
    fn nibble_down(self, a: Self::V) -> Self::V;

    /// The words EVEN·a₂ₖ + ODD·a₂ₖ₊₁, for factors from 0 to 2.
    fn pair_sums<const EVEN: i16, const ODD: i16>(self, a: Self::V) -> Self::V;
    /// The bytes even₀, odd₀, even₁, odd₁, .., from words that fit into bytes.
    fn interleave(self, even: Self::V, odd: Self::V) -> Self::V;

    /// Moves byte k to k ^ STEP, for STEP = 1, 2, 4, 8 or 16.
    fn swap<const STEP: usize>(self, a: Self::V) -> Self::V;
    /// In each lane, the bytes a₀ b₀ .. a₇ b₇ and a₈ b₈ .. a₁₅ b₁₅.
    fn zip8(self, a: Self::V, b: Self::V) -> [Self::V; 2];
    /// In each lane, the 32-bit units a₀ b₀ a₁ b₁ and a₂ b₂ a₃ b₃.
    fn zip32(self, a: Self::V, b: Self::V) -> [Self::V; 2];
    /// The lanes a₀ b₀ and a₁ b₁.
    fn zip128(self, a: Self::V, b: Self::V) -> [Self::V; 2];

    /// Looks up the low 4 bits of each index in the same lane of `table`; 0 for a negative index.
    fn lookup16(self, table: Self::V, indices: Self::V) -> Self::V;
    /// Looks up indices in 0..32.
    fn lookup32(self, table: &Row, indices: Self::V) -> Self::V;
    /// Looks up the low 6 bits of indices that are not negative.
    fn lookup64(self, table: [&Lane; 4], indices: Self::V) -> Self::V;

    /// The product with signs, which are ±1.
    #[inline(always)]
    fn sign8(self, a: Self::V, signs: Self::V) -> Self::V {
        self.copy_sign8(a, signs)
    }

    /// Four rows of 4 × 32 bits, transposed in each lane.
    #[inline(always)]
    fn transpose32(self, [a, b, c, d]: [Self::V; 4]) -> [Self::V; 4] {
        let (left, right) = (self.zip32(a, c), self.zip32(b, d));
        let (low, high) = (self.zip32(left[0], right[0]), self.zip32(left[1], right[1]));
        [low[0], low[1], high[0], high[1]]
    }

    /// `a` where the mask is −1, and `b` where it is 0.
    #[inline(always)]
    fn select(self, mask: Self::V, a: Self::V, b: Self::V) -> Self::V {
        self.xor(b, self.and(mask, self.xor(a, b)))
    }
}

/// Work that can be done with any instruction set.
pub(super) trait Job {
    fn run<S: Simd>(self, simd: S);
}

/// Does a job with the instruction set of a back end.
pub(super) fn dispatch(backend: Backend, job: impl Job) {
    match backend.isa() {
        Isa::Portable => job.run(portable::Portable),
        // SAFETY: a `Backend` exists only if the CPU has its instruction set.
        #[cfg(target_arch = "x86_64")]
        Isa::Avx2 => job.run(unsafe { avx2::Avx2::new() }),
        // SAFETY: as above.
        #[cfg(target_arch = "aarch64")]
        Isa::Neon => job.run(unsafe { neon::Neon::new() }),
    }
}

/// Runs a kernel as a function of its own, with all the registers to itself.
macro_rules! enter {
    ($simd:ident, $body:expr) => {
        $simd.enter(
            #[inline(always)]
            || $body,
        )
    };
}
pub(super) use enter;

/// One lane of a row.
#[inline(always)]
pub(super) fn lane(row: &Row, which: usize) -> &Lane {
    &row.as_chunks().0[which]
}

/// The row whose entry `$k` is `$entry`, as a constant.
macro_rules! row {
    ($k:ident => $entry:expr) => {{
        let (mut row, mut $k) = ([0i8; 32], 0usize);
        while $k < 32 {
            row[$k] = $entry as i8;
            $k += 1;
        }
        row
    }};
}
pub(super) use row;

/// (−1)^t.
#[inline(always)]
pub(super) const fn sign(t: bool) -> i8 {
    1 - 2 * t as i8
}
