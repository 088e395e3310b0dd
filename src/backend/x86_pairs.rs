//! The operations in AVX-512, on two rows at once.

use std::arch::x86_64::*;
use std::mem::transmute;

use super::simd::{Lane, Row, Simd, row};
use super::x86::{Avx512, intrinsics};

/// A proof that the CPU has the features of [`Avx512`].
#[derive(Clone, Copy)]
pub(crate) struct Pairs(Avx512);

impl From<Avx512> for Pairs {
    fn from(proof: Avx512) -> Self {
        Self(proof)
    }
}

type V = __m512i;

impl Pairs {
    intrinsics! {
        fn first(a: V) -> __m256i = _mm512_castsi512_si256(a);
        fn twice(a: __m256i) -> V = _mm512_broadcast_i64x4(a);
        fn units(units: [i64; 8]) -> V = transmute::<[i64; 8], V>(units);
    }
}

impl Simd for Pairs {
    type V = V;
    type Widest = Self;

    const WIDTH: usize = 2;

    #[inline(always)]
    fn enter<R>(self, job: impl FnOnce() -> R) -> R {
        self.0.enter(job)
    }

    fn widest(self) -> Self {
        self
    }

    #[inline(always)]
    fn load(self, row: &Row) -> V {
        self.twice(self.0.load(row))
    }

    #[inline(always)]
    fn store(self, a: V) -> Row {
        self.0.store(self.first(a))
    }

    #[inline(always)]
    fn prefetch(self, row: &Row) {
        self.0.prefetch(row);
    }

    #[inline(always)]
    fn fetch<T>(self, value: &T) {
        self.0.fetch(value);
    }

    #[inline(always)]
    fn load32(self, units: [u32; 8]) -> V {
        self.twice(self.0.load32(units))
    }

    #[inline(always)]
    fn store32(self, a: V) -> [u32; 8] {
        self.0.store32(self.first(a))
    }

    #[inline(always)]
    fn lookup8(self, table: V, indices: V) -> V {
        let rows = [self.split(table), self.split(indices)];
        let found = |k: usize| self.0.lookup8(self.0.load(&rows[0][k]), self.0.load(&rows[1][k]));
        self.join([&self.0.store(found(0)), &self.0.store(found(1))])
    }

    #[inline(always)]
    fn top_bits32(self, a: V) -> u32 {
        self.0.top_bits32(self.first(a))
    }

    #[inline(always)]
    fn zero_bytes(self, a: V) -> u32 {
        self.0.zero_bytes(self.first(a))
    }

    #[inline(always)]
    fn store_pair(self, a: V, pair: &mut [Row; 2], _: usize) {
        // SAFETY: both types are 64 bytes, with every bit pattern valid.
        *pair = unsafe { transmute::<V, [Row; 2]>(a) };
    }

    intrinsics! {
        fn join(pair: [&Row; 2]) -> V = _mm512_inserti64x4::<1>(
            _mm512_castsi256_si512(transmute::<Row, __m256i>(*pair[0])),
            transmute::<Row, __m256i>(*pair[1]),
        );
        fn split(a: V) -> [Row; 2] = [
            transmute::<__m256i, Row>(_mm512_castsi512_si256(a)),
            transmute::<__m256i, Row>(_mm512_extracti64x4_epi64::<1>(a)),
        ];
        fn load_pair(pair: &[Row; 2], _first: usize) -> V = transmute::<[Row; 2], V>(*pair);
        fn zip_pairs(a: V, b: V) -> [V; 2] =
            [_mm512_shuffle_i64x2::<0x44>(a, b), _mm512_shuffle_i64x2::<0xee>(a, b)];
        fn splat8(byte: i8) -> V = _mm512_set1_epi8(byte);
        fn splat16(word: i16) -> V = _mm512_set1_epi16(word);
        fn splat64(bytes: &[i8; 8]) -> V = _mm512_set1_epi64(transmute::<[i8; 8], i64>(*bytes));
        fn and(a: V, b: V) -> V = _mm512_and_si512(a, b);
        fn and_not(a: V, b: V) -> V = _mm512_andnot_si512(b, a);
        fn or(a: V, b: V) -> V = _mm512_or_si512(a, b);
        fn xor(a: V, b: V) -> V = _mm512_xor_si512(a, b);
        fn add8(a: V, b: V) -> V = _mm512_add_epi8(a, b);
        fn sub8(a: V, b: V) -> V = _mm512_sub_epi8(a, b);
        fn greater8(a: V, b: V) -> V = _mm512_movm_epi8(_mm512_cmpgt_epi8_mask(a, b));
        fn copy_sign8(a: V, signs: V) -> V =
            _mm512_mask_sub_epi8(a, _mm512_movepi8_mask(signs), _mm512_setzero_si512(), a);
        fn add16(a: V, b: V) -> V = _mm512_add_epi16(a, b);
        fn sub16(a: V, b: V) -> V = _mm512_sub_epi16(a, b);
        fn mul_low16(a: V, b: V) -> V = _mm512_mullo_epi16(a, b);
        fn mul_high16(a: V, b: V) -> V = _mm512_mulhi_epi16(a, b);
        fn nibble_up(a: V) -> V = _mm512_slli_epi16::<4>(a);
        fn nibble_down(a: V) -> V = _mm512_srli_epi16::<4>(a);
        fn sub32(a: V, b: V) -> V = _mm512_sub_epi32(a, b);
        fn shl32(a: V, count: u32) -> V = _mm512_sllv_epi32(a, _mm512_set1_epi32(count as i32));
        fn shr32(a: V, count: u32) -> V = _mm512_srlv_epi32(a, _mm512_set1_epi32(count as i32));
        fn equal32(a: V, b: V) -> V = _mm512_movm_epi32(_mm512_cmpeq_epi32_mask(a, b));
        fn zip8(a: V, b: V) -> [V; 2] = [_mm512_unpacklo_epi8(a, b), _mm512_unpackhi_epi8(a, b)];
        fn zip32(a: V, b: V) -> [V; 2] = [_mm512_unpacklo_epi32(a, b), _mm512_unpackhi_epi32(a, b)];
        fn lookup16(table: V, indices: V) -> V = _mm512_shuffle_epi8(table, indices);
    }

    #[inline(always)]
    fn pair_sums<const EVEN: i16, const ODD: i16>(self, a: V) -> V {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_maddubs_epi16(self.splat16(EVEN + 256 * ODD), a) }
    }

    #[inline(always)]
    fn interleave(self, even: V, odd: V) -> V {
        let (low, high) =
            (const { row!(k => k % 2 * 63 + k) }, const { row!(k => k % 2 * 63 + k + 32) });
        // SAFETY: `self` proves VBMI.
        unsafe { _mm512_permutex2var_epi8(even, self.join([&low, &high]), odd) }
    }

    #[inline(always)]
    fn swap<const STEP: usize>(self, a: V) -> V {
        // SAFETY: `self` proves AVX-512.
        unsafe {
            match STEP {
                16 => _mm512_shuffle_i64x2::<0xb1>(a, a),
                2 => _mm512_rol_epi32::<16>(a),
                _ => self.lookup16(a, self.load(&const { row!(k => (k ^ STEP) % 16) })),
            }
        }
    }

    #[inline(always)]
    fn zip128(self, a: V, b: V) -> [V; 2] {
        let (low, high) =
            (self.units([0, 1, 8, 9, 4, 5, 12, 13]), self.units([2, 3, 10, 11, 6, 7, 14, 15]));
        // SAFETY: `self` proves AVX-512.
        unsafe { [_mm512_permutex2var_epi64(a, low, b), _mm512_permutex2var_epi64(a, high, b)] }
    }

    #[inline(always)]
    fn lookup32(self, table: &Row, indices: V) -> V {
        // SAFETY: `self` proves VBMI.
        unsafe { _mm512_permutexvar_epi8(indices, self.load(table)) }
    }

    #[inline(always)]
    fn lookup_pair(self, tables: [&Row; 2], indices: V) -> V {
        let indices = self.or(indices, self.join([&[0; 32], &[32; 32]]));
        // SAFETY: `self` proves VBMI.
        unsafe { _mm512_permutexvar_epi8(indices, self.join(tables)) }
    }

    #[inline(always)]
    fn lookup64(self, [a, b, c, d]: [&Lane; 4], indices: V) -> V {
        // SAFETY: `self` proves VBMI, and each load of 16 bytes needs no alignment.
        unsafe {
            let low = _mm256_loadu2_m128i(b.as_ptr().cast(), a.as_ptr().cast());
            let high = _mm256_loadu2_m128i(d.as_ptr().cast(), c.as_ptr().cast());
            _mm512_permutexvar_epi8(
                indices,
                _mm512_inserti64x4::<1>(_mm512_castsi256_si512(low), high),
            )
        }
    }
}
