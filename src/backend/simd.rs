//! The operations on 32 bytes that the kernels are written in.

use super::Backend;

/// The bytes of a register.
pub(crate) type Row = [i8; 32];

/// Half of a row.
pub(crate) type Lane = [i8; 16];

/// An instruction set. A value is a proof that the CPU has it.
///
/// A register is two *lanes* of 16 signed bytes, or 16 signed *words* whose low byte comes first,
/// or eight units of 32 bits, which [`Lanes`](super::lanes::Lanes) makes handy.
/// Sums and products wrap around. Code that is generic over this trait must be inlined into a call of
/// [`Simd::enter`], or it is compiled without the instruction set; so it has loops, not closures.
pub(crate) trait Simd: Copy {
    /// A register.
    type V: Copy;

    /// The same instruction set with its widest registers.
    type Widest: Simd;

    /// The number of rows in a register, 1 or 2. Each operation acts on both alike: a row is loaded to
    /// both places, and stored from the first. The methods for *pairs* tell them apart.
    const WIDTH: usize = 1;

    /// Whether [`Self::lookup16`] is as cheap as a sum.
    const HAS_SHUFFLE: bool = true;

    /// Runs a job, which should be `#[inline(always)]`, as a function for this instruction set.
    fn enter<R>(self, job: impl FnOnce() -> R) -> R;

    /// The proof of AVX-512 and GFNI, if this is that back end. A few kernels have a form for it alone.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn avx512(self) -> Option<super::x86::Avx512> {
        None
    }

    fn widest(self) -> Self::Widest;

    fn load(self, row: &Row) -> Self::V;
    fn store(self, a: Self::V) -> Row;
    /// Starts to bring a row into the second-level cache.
    fn prefetch(self, row: &Row);
    /// Starts to bring the first line of a value into the first-level cache.
    fn fetch<T>(self, value: &T);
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

    fn load32(self, units: [u32; 8]) -> Self::V;
    fn store32(self, a: Self::V) -> [u32; 8];
    fn sub32(self, a: Self::V, b: Self::V) -> Self::V;
    fn shl32(self, a: Self::V, count: u32) -> Self::V;
    fn shr32(self, a: Self::V, count: u32) -> Self::V;
    /// All ones where the units are equal, else 0.
    fn equal32(self, a: Self::V, b: Self::V) -> Self::V;
    /// Looks up the low 3 bits of each index among the units of `table`.
    fn lookup8(self, table: Self::V, indices: Self::V) -> Self::V;
    /// Bit k is the top bit of unit k.
    fn top_bits32(self, a: Self::V) -> u32;
    /// Bit k tells whether byte k is zero.
    fn zero_bytes(self, a: Self::V) -> u32;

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

    /// Loads as many rows of a pair as fit.
    #[inline(always)]
    fn join(self, pair: [&Row; 2]) -> Self::V {
        self.load(pair[0])
    }

    /// The rows of a register, of which the first [`Self::WIDTH`] count.
    #[inline(always)]
    fn split(self, a: Self::V) -> [Row; 2] {
        [self.store(a); 2]
    }

    /// Loads the rows of a pair from `first` on, which is a multiple of [`Self::WIDTH`].
    #[inline(always)]
    fn load_pair(self, pair: &[Row; 2], first: usize) -> Self::V {
        self.load(&pair[first])
    }

    /// Stores the rows of a pair from `first` on, likewise.
    #[inline(always)]
    fn store_pair(self, a: Self::V, pair: &mut [Row; 2], first: usize) {
        pair[first] = self.store(a);
    }

    /// [`Self::lookup32`], with a table for each row.
    #[inline(always)]
    fn lookup_pair(self, tables: [&Row; 2], indices: Self::V) -> Self::V {
        self.lookup32(tables[0], indices)
    }

    /// The pairs of rows a₀ b₀ and a₁ b₁. It is for a width of 2 only.
    #[inline(always)]
    fn zip_pairs(self, a: Self::V, b: Self::V) -> [Self::V; 2] {
        [a, b]
    }

    #[inline(always)]
    fn load_unsigned(self, bytes: &[u8; 32]) -> Self::V {
        // SAFETY: both types are 32 bytes with no alignment, and every bit pattern is valid.
        self.load(unsafe { std::mem::transmute::<&[u8; 32], &Row>(bytes) })
    }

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
        self.or(self.and(a, mask), self.and_not(b, mask))
    }
}

/// Work that can be done with any instruction set.
pub(crate) trait Job {
    fn run<S: Simd>(self, simd: S);
}

/// Does a job with the instruction set of a back end.
pub(crate) fn dispatch(backend: Backend, job: impl Job) {
    with_simd!(backend, s => job.run(s));
}

/// Evaluates an expression, in which a name stands for the instruction set of a back end.
macro_rules! with_simd {
    ($backend:expr, $simd:ident => $body:expr) => {
        match $backend.proof() {
            $crate::backend::Proof::Portable($simd) => $body,
            #[cfg(target_arch = "x86_64")]
            $crate::backend::Proof::Avx2($simd) => $body,
            #[cfg(target_arch = "x86_64")]
            $crate::backend::Proof::Avx512($simd) => $body,
            #[cfg(target_arch = "aarch64")]
            $crate::backend::Proof::Neon($simd) => $body,
        }
    };
}
pub(crate) use with_simd;

/// Runs a kernel as a function for the instruction set of a back end.
macro_rules! kernel {
    ($backend:expr, $simd:ident => $body:expr) => {
        $crate::backend::simd::with_simd!($backend, $simd => $crate::backend::simd::Simd::enter(
            $simd,
            #[inline(always)]
            move || $body,
        ))
    };
}
pub(crate) use kernel;

/// Runs a kernel as a function of its own, with all the registers to itself.
macro_rules! enter {
    ($simd:expr, $body:expr) => {
        $simd.enter(
            #[inline(always)]
            || $body,
        )
    };
}
pub(crate) use enter;

/// The mask of one of the units of `SIZE` bytes.
#[inline(always)]
pub(crate) fn unit_mask<S: Simd, const SIZE: usize>(s: S, unit: usize) -> S::V {
    let mut units = [0; 8];
    for (k, mask) in units.iter_mut().enumerate() {
        *mask = if 4 * k / SIZE == unit { u32::MAX } else { 0 };
    }
    s.load32(units)
}

/// One lane of a row.
#[inline(always)]
pub(crate) fn lane(row: &Row, which: usize) -> &Lane {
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
pub(crate) use row;

/// (−1)^t.
#[inline(always)]
pub(crate) const fn sign(t: bool) -> i8 {
    1 - 2 * t as i8
}
