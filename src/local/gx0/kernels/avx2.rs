//! Eight lanes in an AVX2 register.

use std::arch::x86_64::*;
use std::mem::transmute;

use super::lanes::Lanes;

/// Used only by kernels that the dispatcher enters after it has found AVX2.
#[derive(Clone, Copy)]
pub(super) struct Avx2(__m256i);

impl Lanes for Avx2 {
    methods! {
        fn load(values: [u32; 8]) -> Self = Self(transmute::<[u32; 8], __m256i>(values));
        fn store(self) -> [u32; 8] = transmute::<__m256i, [u32; 8]>(self.0);
        fn splat(value: u32) -> Self = Self(_mm256_set1_epi32(value as i32));
        fn and(self, other: Self) -> Self = Self(_mm256_and_si256(self.0, other.0));
        fn and_not(self, other: Self) -> Self = Self(_mm256_andnot_si256(other.0, self.0));
        fn xor(self, other: Self) -> Self = Self(_mm256_xor_si256(self.0, other.0));
        fn negate(self) -> Self = Self(_mm256_sub_epi32(_mm256_setzero_si256(), self.0));
        fn shl(self, count: u32) -> Self = Self(_mm256_sllv_epi32(self.0, Self::splat(count).0));
        fn shr(self, count: u32) -> Self = Self(_mm256_srlv_epi32(self.0, Self::splat(count).0));
        fn equal(self, other: Self) -> Self = Self(_mm256_cmpeq_epi32(self.0, other.0));
        fn lookup(self, index: Self) -> Self = Self(_mm256_permutevar8x32_epi32(self.0, index.0));
        fn top_bits(self) -> u32 = _mm256_movemask_ps(_mm256_castsi256_ps(self.0)) as u32;
    }
}
