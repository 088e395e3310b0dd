//! The operations in AVX2, and in AVX-512.
//!
//! Most are the same instructions in both. With AVX-512 the compiler has twice the registers, and merges
//! bitwise operations into ternary ones.

use std::arch::x86_64::*;
use std::mem::transmute;

use super::simd::{Lane, Row, Simd, lane, row};
use super::x86_pairs::Pairs;

/// A proof that the CPU has the features of [`has_avx2`], or with `WIDE` those of [`has_avx512`].
#[derive(Clone, Copy)]
pub(crate) struct X86<const WIDE: bool> {
    /// The shuffle that exchanges neighbouring words. As a constant it would become two instructions.
    swap_words: &'static Row,
}

pub(crate) type Avx2 = X86<false>;
pub(crate) type Avx512 = X86<true>;

/// Defines the test for some features, and a function that runs a job with them.
macro_rules! features {
    ($test:ident, $enter:ident, $($feature:tt)*) => {
        pub(super) fn $test() -> bool {
            $(is_x86_feature_detected!($feature))&&*
        }

        $(#[target_feature(enable = $feature)])*
        fn $enter<R>(job: impl FnOnce() -> R) -> R {
            job()
        }
    };
}

features!(has_avx2, with_avx2, "avx2" "bmi1" "bmi2" "popcnt");
features!(
    has_avx512, with_avx512, "avx2" "bmi1" "bmi2" "popcnt" "gfni" "avx512f" "avx512bw" "avx512cd"
    "avx512dq" "avx512vl" "avx512vbmi" "avx512vpopcntdq"
);

impl<const WIDE: bool> X86<WIDE> {
    /// # Safety
    /// The CPU must have those instruction sets.
    #[inline(always)]
    pub(super) unsafe fn new() -> Self {
        Self { swap_words: std::hint::black_box(&const { row!(k => (k ^ 2) % 16) }) }
    }

    #[inline(always)]
    fn broadcast(self, lane: &Lane) -> __m256i {
        // SAFETY: `self` proves AVX2, and the load of 16 bytes needs no alignment.
        unsafe { _mm256_broadcastsi128_si256(_mm_loadu_si128(lane.as_ptr().cast())) }
    }
}

/// Defines methods whose bodies are intrinsics on registers alone.
macro_rules! intrinsics {
    ($(fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: $type),*) -> $result {
            // SAFETY: `self` proves the instruction set, and the body touches no memory.
            unsafe { $body }
        }
    )*};
}
pub(super) use intrinsics;

type V = __m256i;

/// Names the type for the widest registers.
pub(crate) trait Widen: Sized {
    type Widest: Simd + From<Self>;
}

impl Widen for Avx2 {
    type Widest = Self;
}

impl Widen for Avx512 {
    type Widest = Pairs;
}

impl<const WIDE: bool> Simd for X86<WIDE>
where
    Self: Widen,
{
    type V = V;
    type Widest = <Self as Widen>::Widest;

    fn widest(self) -> <Self as Widen>::Widest {
        self.into()
    }

    #[inline(always)]
    fn enter<R>(self, job: impl FnOnce() -> R) -> R {
        // SAFETY: `self` proves these features.
        unsafe { if WIDE { with_avx512(job) } else { with_avx2(job) } }
    }

    #[inline(always)]
    fn avx512(self) -> Option<Avx512> {
        WIDE.then_some(X86 { swap_words: self.swap_words })
    }

    #[inline(always)]
    fn load(self, row: &Row) -> V {
        // SAFETY: `self` proves AVX2, and the load of 32 bytes needs no alignment.
        unsafe { _mm256_loadu_si256(row.as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, a: V) -> Row {
        // SAFETY: both types are 32 bytes, with every bit pattern valid.
        unsafe { transmute(a) }
    }

    #[inline(always)]
    fn prefetch(self, row: &Row) {
        // SAFETY: `self` proves SSE, and a prefetch changes nothing.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(row.as_ptr()) }
    }

    #[inline(always)]
    fn fetch<T>(self, value: &T) {
        // SAFETY: as above.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(std::ptr::from_ref(value).cast()) }
    }

    intrinsics! {
        fn load32(units: [u32; 8]) -> V = transmute::<[u32; 8], V>(units);
        fn store32(a: V) -> [u32; 8] = transmute::<V, [u32; 8]>(a);
        fn sub32(a: V, b: V) -> V = _mm256_sub_epi32(a, b);
        fn shl32(a: V, count: u32) -> V = _mm256_sllv_epi32(a, _mm256_set1_epi32(count as i32));
        fn shr32(a: V, count: u32) -> V = _mm256_srlv_epi32(a, _mm256_set1_epi32(count as i32));
        fn equal32(a: V, b: V) -> V = _mm256_cmpeq_epi32(a, b);
        fn lookup8(table: V, indices: V) -> V = _mm256_permutevar8x32_epi32(table, indices);
        fn top_bits32(a: V) -> u32 = _mm256_movemask_ps(_mm256_castsi256_ps(a)) as u32;
        fn zero_bytes(a: V) -> u32 =
            _mm256_movemask_epi8(_mm256_cmpeq_epi8(a, _mm256_setzero_si256())) as u32;
        fn splat8(byte: i8) -> V = _mm256_set1_epi8(byte);
        fn splat16(word: i16) -> V = _mm256_set1_epi16(word);
        fn splat64(bytes: &[i8; 8]) -> V =
            _mm256_set1_epi64x(i64::from_le_bytes(bytes.map(i8::cast_unsigned)));
        fn and(a: V, b: V) -> V = _mm256_and_si256(a, b);
        fn and_not(a: V, b: V) -> V = _mm256_andnot_si256(b, a);
        fn or(a: V, b: V) -> V = _mm256_or_si256(a, b);
        fn xor(a: V, b: V) -> V = _mm256_xor_si256(a, b);
        fn add8(a: V, b: V) -> V = _mm256_add_epi8(a, b);
        fn sub8(a: V, b: V) -> V = _mm256_sub_epi8(a, b);
        fn greater8(a: V, b: V) -> V = _mm256_cmpgt_epi8(a, b);
        fn copy_sign8(a: V, signs: V) -> V = _mm256_sign_epi8(a, signs);
        fn add16(a: V, b: V) -> V = _mm256_add_epi16(a, b);
        fn sub16(a: V, b: V) -> V = _mm256_sub_epi16(a, b);
        fn mul_low16(a: V, b: V) -> V = _mm256_mullo_epi16(a, b);
        fn mul_high16(a: V, b: V) -> V = _mm256_mulhi_epi16(a, b);
        fn nibble_up(a: V) -> V = _mm256_slli_epi16::<4>(a);
        fn nibble_down(a: V) -> V = _mm256_srli_epi16::<4>(a);
        fn zip8(a: V, b: V) -> [V; 2] = [_mm256_unpacklo_epi8(a, b), _mm256_unpackhi_epi8(a, b)];
        fn zip32(a: V, b: V) -> [V; 2] = [_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b)];
        fn zip128(a: V, b: V) -> [V; 2] =
            [_mm256_permute2x128_si256::<0x20>(a, b), _mm256_permute2x128_si256::<0x31>(a, b)];
        fn lookup16(table: V, indices: V) -> V = _mm256_shuffle_epi8(table, indices);
    }

    #[inline(always)]
    fn pair_sums<const EVEN: i16, const ODD: i16>(self, a: V) -> V {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_maddubs_epi16(self.splat16(EVEN + 256 * ODD), a) }
    }

    #[inline(always)]
    fn interleave(self, even: V, odd: V) -> V {
        // SAFETY: `self` proves AVX2.
        let packed = unsafe { _mm256_packs_epi16(even, odd) };
        self.lookup16(packed, self.load(&const { row!(k => k % 2 * 8 + k % 16 / 2) }))
    }

    #[inline(always)]
    fn swap<const STEP: usize>(self, a: V) -> V {
        if STEP == 16 {
            // SAFETY: `self` proves AVX2.
            return unsafe { _mm256_permute2x128_si256::<1>(a, a) };
        }
        let indices =
            if STEP == 2 { *self.swap_words } else { const { row!(k => (k ^ STEP) % 16) } };
        self.lookup16(a, self.load(&indices))
    }

    #[inline(always)]
    fn lookup32(self, table: &Row, indices: V) -> V {
        if WIDE {
            // SAFETY: `self` proves VBMI and VL.
            return unsafe { _mm256_permutexvar_epi8(indices, self.load(table)) };
        }
        // Each offset makes the indices of the other lane negative.
        let (low, high) = (self.splat8(0x70), self.splat8(-0x10));
        self.or(
            self.lookup16(self.broadcast(lane(table, 0)), self.add8(indices, low)),
            self.lookup16(self.broadcast(lane(table, 1)), self.add8(indices, high)),
        )
    }

    #[inline(always)]
    fn lookup64(self, table: [&Lane; 4], indices: V) -> V {
        if WIDE {
            let [a, b, c, d] = table;
            // SAFETY: `self` proves VBMI and VL, and each load of 16 bytes needs no alignment.
            return unsafe {
                let low = _mm256_loadu2_m128i(b.as_ptr().cast(), a.as_ptr().cast());
                let high = _mm256_loadu2_m128i(d.as_ptr().cast(), c.as_ptr().cast());
                _mm256_permutex2var_epi8(low, indices, high)
            };
        }
        let mut found = [indices; 4];
        for (found, lane) in found.iter_mut().zip(table) {
            *found = self.lookup16(self.broadcast(lane), indices);
        }
        // SAFETY: `self` proves AVX2.
        unsafe {
            let (bit4, bit5) = (_mm256_slli_epi16::<3>(indices), _mm256_slli_epi16::<2>(indices));
            let low = _mm256_blendv_epi8(found[0], found[1], bit4);
            _mm256_blendv_epi8(low, _mm256_blendv_epi8(found[2], found[3], bit4), bit5)
        }
    }
}
