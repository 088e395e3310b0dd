//! The operations in NEON, on a pair of registers.

use std::arch::aarch64::*;
use std::arch::asm;

use super::simd::{Lane, Row, Simd, lane, row};

/// A proof that the CPU has NEON.
#[derive(Clone, Copy)]
pub(crate) struct Neon(());

impl Neon {
    /// # Safety
    /// The CPU must have NEON.
    pub(super) unsafe fn new() -> Self {
        Self(())
    }

    #[inline(always)]
    fn load_lane(self, lane: &Lane) -> int8x16_t {
        // SAFETY: `self` proves NEON, and the load of 16 bytes needs no alignment.
        unsafe { vld1q_s8(lane.as_ptr()) }
    }
}

/// Evaluates intrinsics for each lane of the named registers, which they see as bytes, words or units.
macro_rules! lanes {
    (bytes |$($register:ident),*| $body:expr) => {
        [lanes!(@ 0 $($register)* => $body), lanes!(@ 1 $($register)* => $body)]
    };
    (words |$($register:ident),*| $body:expr) => {
        lanes!(bytes |$($register),*| {
            $(let $register = vreinterpretq_s16_s8($register);)*
            vreinterpretq_s8_s16($body)
        })
    };
    (units |$($register:ident),*| $body:expr) => {
        lanes!(bytes |$($register),*| {
            $(let $register = vreinterpretq_u32_s8($register);)*
            vreinterpretq_s8_u32($body)
        })
    };
    (@ $lane:literal $($register:ident)* => $body:expr) => {{
        $(let $register = $register[$lane];)*
        // SAFETY: this is in a method of `Neon`, which proves NEON, and the body touches no memory.
        unsafe { $body }
    }};
}

/// Defines methods on two registers.
macro_rules! binary {
    ($($name:ident = $view:ident |$a:ident, $b:ident| $body:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, $a: V, $b: V) -> V {
            lanes!($view |$a, $b| $body)
        }
    )*};
}

type V = [int8x16_t; 2];

impl Simd for Neon {
    type V = V;
    type Widest = Self;

    #[inline(always)]
    fn enter<R>(self, job: impl FnOnce() -> R) -> R {
        #[inline(never)]
        #[target_feature(enable = "neon")]
        fn with_neon<R>(job: impl FnOnce() -> R) -> R {
            job()
        }
        // SAFETY: `self` proves NEON.
        unsafe { with_neon(job) }
    }

    fn widest(self) -> Self {
        self
    }

    #[inline(always)]
    fn load(self, row: &Row) -> V {
        [self.load_lane(lane(row, 0)), self.load_lane(lane(row, 1))]
    }

    #[inline(always)]
    fn store(self, a: V) -> Row {
        // SAFETY: both types are 32 bytes, with every bit pattern valid.
        unsafe { std::mem::transmute(a) }
    }

    #[inline(always)]
    fn prefetch(self, row: &Row) {
        // SAFETY: every aarch64 CPU has this instruction, and it changes nothing.
        unsafe {
            asm!("prfm pldl2keep, [{}]", in(reg) row.as_ptr(), options(nostack, readonly, preserves_flags));
        }
    }

    #[inline(always)]
    fn fetch<T>(self, value: &T) {
        // SAFETY: as above.
        unsafe {
            asm!("prfm pldl1keep, [{}]", in(reg) std::ptr::from_ref(value), options(nostack, readonly, preserves_flags));
        }
    }

    #[inline(always)]
    fn load32(self, units: [u32; 8]) -> V {
        // SAFETY: both types are 32 bytes, with every bit pattern valid.
        unsafe { std::mem::transmute(units) }
    }

    #[inline(always)]
    fn store32(self, a: V) -> [u32; 8] {
        // SAFETY: as above.
        unsafe { std::mem::transmute(a) }
    }

    #[inline(always)]
    fn shl32(self, a: V, count: u32) -> V {
        lanes!(units | a | vshlq_u32(a, vdupq_n_s32(count as i32)))
    }

    #[inline(always)]
    fn shr32(self, a: V, count: u32) -> V {
        lanes!(units | a | vshlq_u32(a, vdupq_n_s32(-(count as i32))))
    }

    #[inline(always)]
    fn lookup8(self, table: V, indices: V) -> V {
        // Unit k is the bytes 4k .. 4k + 3.
        let (first, step) = (0x0302_0100, 0x0404_0404);
        let k = self.and(indices, self.load32([7; 8]));
        self.lookup32(
            &self.store(table),
            lanes!(units | k | vmlaq_n_u32(vdupq_n_u32(first), k, step)),
        )
    }

    #[inline(always)]
    fn top_bits32(self, a: V) -> u32 {
        let top = lanes!(units | a | vcltzq_s32(vreinterpretq_s32_u32(a)));
        let [low, high] = self.and(top, self.load32([1, 2, 4, 8, 16, 32, 64, 128]));
        // SAFETY: `self` proves NEON.
        unsafe { vaddvq_u32(vreinterpretq_u32_s8(vorrq_s8(low, high))) }
    }

    #[inline(always)]
    fn zero_bytes(self, a: V) -> u32 {
        let zeros = lanes!(bytes | a | vreinterpretq_s8_u8(vceqzq_s8(a)));
        let bits = self.and(zeros, self.load(&const { row!(k => 1u8 << (k % 8)) }));
        // SAFETY: `self` proves NEON.
        unsafe {
            let pairs = vpaddq_s8(bits[0], bits[1]);
            let fours = vpaddq_s8(pairs, pairs);
            vgetq_lane_u32::<0>(vreinterpretq_u32_s8(vpaddq_s8(fours, fours)))
        }
    }

    #[inline(always)]
    fn splat8(self, byte: i8) -> V {
        [self.load_lane(&[byte; 16]); 2]
    }

    #[inline(always)]
    fn splat16(self, word: i16) -> V {
        // SAFETY: `self` proves NEON.
        [unsafe { vreinterpretq_s8_s16(vdupq_n_s16(word)) }; 2]
    }

    #[inline(always)]
    fn splat64(self, bytes: &[i8; 8]) -> V {
        let unit = i64::from_le_bytes(bytes.map(i8::cast_unsigned));
        // SAFETY: `self` proves NEON.
        [unsafe { vreinterpretq_s8_s64(vdupq_n_s64(unit)) }; 2]
    }

    binary! {
        and = bytes |a, b| vandq_s8(a, b);
        and_not = bytes |a, b| vbicq_s8(a, b);
        or = bytes |a, b| vorrq_s8(a, b);
        xor = bytes |a, b| veorq_s8(a, b);
        add8 = bytes |a, b| vaddq_s8(a, b);
        sub8 = bytes |a, b| vsubq_s8(a, b);
        greater8 = bytes |a, b| vreinterpretq_s8_u8(vcgtq_s8(a, b));
        sign8 = bytes |a, signs| vmulq_s8(a, signs);
        copy_sign8 = bytes |a, signs| vbslq_s8(vcltzq_s8(signs), vnegq_s8(a), a);
        add16 = words |a, b| vaddq_s16(a, b);
        sub16 = words |a, b| vsubq_s16(a, b);
        mul_low16 = words |a, b| vmulq_s16(a, b);
        mul_high16 = words |a, b| vuzp2q_s16(
            vreinterpretq_s16_s32(vmull_s16(vget_low_s16(a), vget_low_s16(b))),
            vreinterpretq_s16_s32(vmull_high_s16(a, b)),
        );
        sub32 = units |a, b| vsubq_u32(a, b);
        equal32 = units |a, b| vceqq_u32(a, b);
        interleave = bytes |even, odd| vtrn1q_s8(even, odd);
        lookup16 = bytes |table, indices|
            vqtbl1q_s8(table, vandq_u8(vreinterpretq_u8_s8(indices), vdupq_n_u8(0x8f)));
    }

    #[inline(always)]
    fn nibble_up(self, a: V) -> V {
        lanes!(words | a | vshlq_n_s16::<4>(a))
    }

    #[inline(always)]
    fn nibble_down(self, a: V) -> V {
        lanes!(words | a | vreinterpretq_s16_u16(vshrq_n_u16::<4>(vreinterpretq_u16_s16(a))))
    }

    #[inline(always)]
    fn pair_sums<const EVEN: i16, const ODD: i16>(self, a: V) -> V {
        if (EVEN, ODD) == (1, 1) {
            return lanes!(bytes | a | vreinterpretq_s8_s16(vpaddlq_s8(a)));
        }
        let even = lanes!(words | a | vmulq_n_s16(vshrq_n_s16::<8>(vshlq_n_s16::<8>(a)), EVEN));
        self.add16(even, lanes!(words | a | vmulq_n_s16(vshrq_n_s16::<8>(a), ODD)))
    }

    #[inline(always)]
    fn swap<const STEP: usize>(self, a: V) -> V {
        if STEP == 16 {
            return [a[1], a[0]];
        }
        self.lookup16(a, self.load(&const { row!(k => (k ^ STEP) % 16) }))
    }

    #[inline(always)]
    fn zip8(self, a: V, b: V) -> [V; 2] {
        [lanes!(bytes | a, b | vzip1q_s8(a, b)), lanes!(bytes | a, b | vzip2q_s8(a, b))]
    }

    #[inline(always)]
    fn zip32(self, a: V, b: V) -> [V; 2] {
        let (x, y) = (lanes!(bytes | a | vreinterpretq_s32_s8(a)), b);
        let y = lanes!(bytes | y | vreinterpretq_s32_s8(y));
        [
            lanes!(bytes | x, y | vreinterpretq_s8_s32(vzip1q_s32(x, y))),
            lanes!(bytes | x, y | vreinterpretq_s8_s32(vzip2q_s32(x, y))),
        ]
    }

    #[inline(always)]
    fn zip128(self, a: V, b: V) -> [V; 2] {
        [[a[0], b[0]], [a[1], b[1]]]
    }

    #[inline(always)]
    fn lookup32(self, table: &Row, indices: V) -> V {
        let [low, high] = self.load(table);
        lanes!(bytes | indices | vqtbl2q_s8(int8x16x2_t(low, high), vreinterpretq_u8_s8(indices)))
    }

    #[inline(always)]
    fn lookup64(self, [a, b, c, d]: [&Lane; 4], indices: V) -> V {
        let table =
            int8x16x4_t(self.load_lane(a), self.load_lane(b), self.load_lane(c), self.load_lane(d));
        let indices = self.and(indices, self.splat8(63));
        lanes!(bytes | indices | vqtbl4q_s8(table, vreinterpretq_u8_s8(indices)))
    }
}
