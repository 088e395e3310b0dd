//! The operations as plain loops, which also define them.
//!
//! Most are not inlined: alone, each loop vectorises, and the kernels compile in a third of the time.

use super::simd::{Lane, Row, Simd};

/// The instruction set that every CPU has.
#[derive(Clone, Copy)]
pub(crate) struct Portable;

/// A register. As units rather than bytes, it compiles faster and to better code.
type V = [u32; 8];

#[inline(always)]
fn bytes(a: V) -> Row {
    // SAFETY: both types are 32 bytes, with every bit pattern valid.
    unsafe { std::mem::transmute(a) }
}

#[inline(always)]
fn from_row(row: Row) -> V {
    // SAFETY: as above.
    unsafe { std::mem::transmute(row) }
}

#[inline(always)]
fn words(a: V) -> [i16; 16] {
    // SAFETY: as above.
    unsafe { std::mem::transmute::<V, [i16; 16]>(a) }.map(i16::from_le)
}

#[inline(always)]
fn from_words(word: impl Fn(usize) -> i16) -> V {
    let mut words = [0; 16];
    for (k, entry) in words.iter_mut().enumerate() {
        *entry = word(k).to_le();
    }
    // SAFETY: as above.
    unsafe { std::mem::transmute::<[i16; 16], V>(words) }
}

#[inline(always)]
fn from_bytes(byte: impl Fn(usize) -> i8) -> V {
    let mut row = [0; 32];
    for (k, entry) in row.iter_mut().enumerate() {
        *entry = byte(k);
    }
    from_row(row)
}

#[inline(always)]
fn zip_units(mut a: V, b: V, unit: impl Fn(u32, u32) -> u32) -> V {
    for k in 0..8 {
        a[k] = unit(a[k], b[k]);
    }
    a
}

/// Defines methods that combine two registers entry by entry.
macro_rules! entrywise {
    ($view:path, $collect:path; $($name:ident = |$x:ident, $y:ident| $body:expr;)*) => {$(
        #[inline(never)]
        fn $name(self, a: V, b: V) -> V {
            let (a, b) = ($view(a), $view(b));
            $collect(|k| {
                let ($x, $y) = (a[k], b[k]);
                $body
            })
        }
    )*};
}

/// Defines methods that combine two registers bit by bit. These are short enough to inline.
macro_rules! bitwise {
    ($($name:ident = |$x:ident, $y:ident| $body:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, a: V, b: V) -> V {
            zip_units(a, b, |$x, $y| $body)
        }
    )*};
}

impl Simd for Portable {
    type V = V;
    type Widest = Self;

    const HAS_SHUFFLE: bool = false;

    #[inline(never)]
    fn enter<R>(self, job: impl FnOnce() -> R) -> R {
        job()
    }

    fn widest(self) -> Self {
        self
    }

    #[inline(always)]
    fn load(self, row: &Row) -> V {
        from_row(*row)
    }

    #[inline(always)]
    fn store(self, a: V) -> Row {
        bytes(a)
    }

    #[inline(always)]
    fn prefetch(self, _: &Row) {}

    #[inline(always)]
    fn fetch<T>(self, _: &T) {}

    #[inline(always)]
    fn load32(self, units: [u32; 8]) -> V {
        units
    }

    #[inline(always)]
    fn store32(self, a: V) -> [u32; 8] {
        a
    }

    #[inline(always)]
    fn sub32(self, a: V, b: V) -> V {
        zip_units(a, b, u32::wrapping_sub)
    }

    #[inline(always)]
    fn shl32(self, a: V, count: u32) -> V {
        zip_units(a, a, |x, _| x << count)
    }

    #[inline(always)]
    fn shr32(self, a: V, count: u32) -> V {
        zip_units(a, a, |x, _| x >> count)
    }

    #[inline(always)]
    fn equal32(self, a: V, b: V) -> V {
        zip_units(a, b, |x, y| u32::from(x == y).wrapping_neg())
    }

    #[inline(always)]
    fn lookup8(self, table: V, indices: V) -> V {
        zip_units(indices, indices, |k, _| table[k as usize & 7])
    }

    #[inline(always)]
    fn top_bits32(self, a: V) -> u32 {
        (0..8).fold(0, |bits, k| bits | ((a[k] >> 31) << k))
    }

    #[inline(never)]
    fn zero_bytes(self, a: V) -> u32 {
        const LOW: u64 = u64::MAX / 255 * 127;
        let eights = bytes(a).map(i8::cast_unsigned);
        eights.as_chunks().0.iter().rev().fold(0, |bits, &eight| {
            let x = u64::from_le_bytes(eight);
            // The top bit of each zero byte. The product collects these in its top byte.
            let zeros = !(((x & LOW) + LOW) | x | LOW);
            (bits << 8) | (zeros.wrapping_mul(0x0002_0408_1020_4081) >> 56) as u32
        })
    }

    #[inline(always)]
    fn splat8(self, byte: i8) -> V {
        [u32::from_ne_bytes([byte as u8; 4]); 8]
    }

    #[inline(always)]
    fn splat16(self, word: i16) -> V {
        from_words(|_| word)
    }

    #[inline(always)]
    fn splat64(self, bytes: &[i8; 8]) -> V {
        from_bytes(|k| bytes[k % 8])
    }

    bitwise! {
        and = |x, y| x & y;
        and_not = |x, y| x & !y;
        or = |x, y| x | y;
        xor = |x, y| x ^ y;
    }

    entrywise! {
        bytes, from_bytes;
        add8 = |x, y| x.wrapping_add(y);
        sub8 = |x, y| x.wrapping_sub(y);
        greater8 = |x, y| -i8::from(x > y);
        copy_sign8 = |x, sign| (x ^ (sign >> 7)).wrapping_sub(sign >> 7);
    }

    entrywise! {
        words, from_words;
        add16 = |x, y| x.wrapping_add(y);
        sub16 = |x, y| x.wrapping_sub(y);
        mul_low16 = |x, y| x.wrapping_mul(y);
        mul_high16 = |x, y| ((i32::from(x) * i32::from(y)) >> 16) as i16;
        interleave = |even, odd| (even & 0xff) | (odd << 8);
    }

    #[inline(never)]
    fn nibble_up(self, a: V) -> V {
        let a = words(a);
        from_words(|k| a[k] << 4)
    }

    #[inline(never)]
    fn nibble_down(self, a: V) -> V {
        let a = words(a);
        from_words(|k| (a[k] as u16 >> 4) as i16)
    }

    #[inline(never)]
    fn pair_sums<const EVEN: i16, const ODD: i16>(self, a: V) -> V {
        let a = words(a);
        from_words(|k| EVEN * ((a[k] << 8) >> 8) + ODD * (a[k] >> 8))
    }

    #[inline(never)]
    fn swap<const STEP: usize>(self, a: V) -> V {
        let a = words(a);
        from_words(|k| if STEP == 1 { a[k].swap_bytes() } else { a[k ^ (STEP / 2)] })
    }

    #[inline(never)]
    fn zip8(self, a: V, b: V) -> [V; 2] {
        let (a, b) = (bytes(a), bytes(b));
        let lane = |first: usize| {
            from_words(|k| i16::from_le_bytes([a[first + k] as u8, b[first + k] as u8]))
        };
        self.zip128(lane(0), lane(16))
    }

    #[inline(always)]
    fn zip32(self, a: V, b: V) -> [V; 2] {
        let zipped =
            |k: usize| [a[k], b[k], a[k + 1], b[k + 1], a[k + 4], b[k + 4], a[k + 5], b[k + 5]];
        [zipped(0), zipped(2)]
    }

    #[inline(always)]
    fn zip128(self, a: V, b: V) -> [V; 2] {
        let zipped =
            |k: usize| [a[k], a[k + 1], a[k + 2], a[k + 3], b[k], b[k + 1], b[k + 2], b[k + 3]];
        [zipped(0), zipped(4)]
    }

    #[inline(never)]
    fn lookup16(self, table: V, indices: V) -> V {
        let (table, indices) = (bytes(table), bytes(indices));
        from_bytes(|k| table[(k & 16) + (indices[k] & 15) as usize] & !(indices[k] >> 7))
    }

    #[inline(never)]
    fn lookup32(self, table: &Row, indices: V) -> V {
        let indices = bytes(indices);
        from_bytes(|k| table[(indices[k] & 31) as usize])
    }

    #[inline(never)]
    fn lookup64(self, table: [&Lane; 4], indices: V) -> V {
        let (table, indices) = (table.map(|lane| *lane), bytes(indices));
        from_bytes(|k| table.as_flattened()[(indices[k] & 63) as usize])
    }
}
