//! The operations in AVX2.

use std::arch::x86_64::*;

use super::{Lane, Row, Simd, lane, row};

/// A proof that the CPU has AVX2, BMI1, BMI2 and POPCNT.
#[derive(Clone, Copy)]
pub(super) struct Avx2 {
    /// The shuffle that exchanges neighbouring words. As a constant it would become two instructions.
    swap_words: Row,
}

impl Avx2 {
    /// # Safety
    /// The CPU must have those instruction sets.
    pub(super) unsafe fn new() -> Self {
        Self { swap_words: std::hint::black_box(row!(k => (k ^ 2) % 16)) }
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
            // SAFETY: `self` proves AVX2, and the body touches no memory.
            unsafe { $body }
        }
    )*};
}

type V = __m256i;

impl Simd for Avx2 {
    type V = V;

    #[inline(always)]
    fn enter(self, job: impl FnOnce()) {
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        fn with_features(job: impl FnOnce()) {
            job();
        }
        // SAFETY: `self` proves these features.
        unsafe { with_features(job) }
    }

    #[inline(always)]
    fn load(self, row: &Row) -> V {
        // SAFETY: `self` proves AVX2, and the load of 32 bytes needs no alignment.
        unsafe { _mm256_loadu_si256(row.as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, a: V) -> Row {
        // SAFETY: both types are 32 bytes, with every bit pattern valid.
        unsafe { std::mem::transmute(a) }
    }

    #[inline(always)]
    fn prefetch(self, row: &Row) {
        // SAFETY: `self` proves SSE, and a prefetch changes nothing.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(row.as_ptr()) }
    }

    intrinsics! {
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
            if STEP == 2 { self.swap_words } else { const { row!(k => (k ^ STEP) % 16) } };
        self.lookup16(a, self.load(&indices))
    }

    #[inline(always)]
    fn lookup32(self, table: &Row, indices: V) -> V {
        // Each offset makes the indices of the other lane negative.
        let (low, high) = (self.splat8(0x70), self.splat8(-0x10));
        self.or(
            self.lookup16(self.broadcast(lane(table, 0)), self.add8(indices, low)),
            self.lookup16(self.broadcast(lane(table, 1)), self.add8(indices, high)),
        )
    }

    #[inline(always)]
    fn lookup64(self, table: [&Lane; 4], indices: V) -> V {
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
