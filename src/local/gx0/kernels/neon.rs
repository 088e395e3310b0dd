//! Eight lanes in two NEON registers.

use std::arch::aarch64::*;
use std::mem::transmute;

use super::lanes::Lanes;

/// Used only by kernels that the dispatcher enters after it has found NEON.
#[derive(Clone, Copy)]
pub(super) struct Neon(uint32x4_t, uint32x4_t);

impl Neon {
    methods! {
        fn shift(self, left: i32) -> Self =
            Self(vshlq_u32(self.0, vdupq_n_s32(left)), vshlq_u32(self.1, vdupq_n_s32(left)));
        fn lookup_half(self, index: uint32x4_t) -> uint32x4_t = {
            // Lane k is the bytes 4k .. 4k + 3.
            let lane = vandq_u32(index, vdupq_n_u32(7));
            let bytes = vmlaq_n_u32(vdupq_n_u32(0x0302_0100), lane, 0x0404_0404);
            let table = uint8x16x2_t(vreinterpretq_u8_u32(self.0), vreinterpretq_u8_u32(self.1));
            vreinterpretq_u32_u8(vqtbl2q_u8(table, vreinterpretq_u8_u32(bytes)))
        };
    }
}

impl Lanes for Neon {
    methods! {
        fn load(values: [u32; 8]) -> Self = {
            let [low, high] = transmute::<[u32; 8], [uint32x4_t; 2]>(values);
            Self(low, high)
        };
        fn store(self) -> [u32; 8] = transmute::<[uint32x4_t; 2], [u32; 8]>([self.0, self.1]);
        fn splat(value: u32) -> Self = Self(vdupq_n_u32(value), vdupq_n_u32(value));
        fn and(self, other: Self) -> Self =
            Self(vandq_u32(self.0, other.0), vandq_u32(self.1, other.1));
        fn and_not(self, other: Self) -> Self =
            Self(vbicq_u32(self.0, other.0), vbicq_u32(self.1, other.1));
        fn xor(self, other: Self) -> Self =
            Self(veorq_u32(self.0, other.0), veorq_u32(self.1, other.1));
        fn negate(self) -> Self =
            Self(vsubq_u32(vdupq_n_u32(0), self.0), vsubq_u32(vdupq_n_u32(0), self.1));
        fn equal(self, other: Self) -> Self =
            Self(vceqq_u32(self.0, other.0), vceqq_u32(self.1, other.1));
        fn top_bits(self) -> u32 = {
            let top = Self(vcltzq_s32(vreinterpretq_s32_u32(self.0)), vcltzq_s32(vreinterpretq_s32_u32(self.1)));
            let bits = top.and(Self::load([1, 2, 4, 8, 16, 32, 64, 128]));
            vaddvq_u32(vorrq_u32(bits.0, bits.1))
        };
    }

    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        self.shift(count as i32)
    }

    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        self.shift(-(count as i32))
    }

    #[inline(always)]
    fn lookup(self, index: Self) -> Self {
        Self(self.lookup_half(index.0), self.lookup_half(index.1))
    }
}
