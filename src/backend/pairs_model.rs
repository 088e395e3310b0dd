//! A plain model of the registers of two rows, so that any CPU can test the kernels that AVX-512 runs.

use super::portable::Portable;
use super::simd::{Lane, Row, Simd};

/// The operations of [`Portable`] on each of two rows.
#[derive(Clone, Copy)]
pub(crate) struct PairsModel;

type V = [<Portable as Simd>::V; 2];

/// Defines methods that act on both rows alike. The arguments in brackets are not registers.
macro_rules! on_both {
    ($($name:ident[$($plain:ident: $type:ty)?]($($register:ident)*)[$($count:ident)?];)*) => {$(
        #[inline(never)]
        fn $name(self, $($plain: $type,)? $($register: V,)* $($count: u32)?) -> V {
            [0, 1].map(|_k| Portable.$name($($plain,)? $($register[_k],)* $($count)?))
        }
    )*};
}

macro_rules! zips {
    ($($name:ident)*) => {$(
        #[inline(never)]
        fn $name(self, a: V, b: V) -> [V; 2] {
            let (first, second) = (Portable.$name(a[0], b[0]), Portable.$name(a[1], b[1]));
            self.zip_pairs(first, second)
        }
    )*};
}

impl Simd for PairsModel {
    type V = V;
    type Widest = Self;

    const WIDTH: usize = 2;

    fn enter<R>(self, job: impl FnOnce() -> R) -> R {
        Portable.enter(job)
    }

    fn widest(self) -> Self {
        self
    }

    on_both! {
        load[row: &Row]()[];
        load32[units: [u32; 8]]()[];
        splat8[byte: i8]()[];
        splat16[word: i16]()[];
        splat64[bytes: &[i8; 8]]()[];
        and[](a b)[];
        and_not[](a b)[];
        or[](a b)[];
        xor[](a b)[];
        add8[](a b)[];
        sub8[](a b)[];
        greater8[](a b)[];
        copy_sign8[](a b)[];
        add16[](a b)[];
        sub16[](a b)[];
        mul_low16[](a b)[];
        mul_high16[](a b)[];
        nibble_up[](a)[];
        nibble_down[](a)[];
        sub32[](a b)[];
        shl32[](a)[count];
        shr32[](a)[count];
        equal32[](a b)[];
        interleave[](a b)[];
        lookup8[](a b)[];
        lookup16[](a b)[];
        lookup32[table: &Row](a)[];
        lookup64[table: [&Lane; 4]](a)[];
    }

    zips!(zip8 zip32 zip128);

    fn pair_sums<const EVEN: i16, const ODD: i16>(self, a: V) -> V {
        a.map(|a| Portable.pair_sums::<EVEN, ODD>(a))
    }

    fn swap<const STEP: usize>(self, a: V) -> V {
        a.map(|a| Portable.swap::<STEP>(a))
    }

    fn prefetch(self, _: &Row) {}

    fn fetch<T>(self, _: &T) {}

    fn store(self, a: V) -> Row {
        Portable.store(a[0])
    }

    fn store32(self, a: V) -> [u32; 8] {
        Portable.store32(a[0])
    }

    fn top_bits32(self, a: V) -> u32 {
        Portable.top_bits32(a[0])
    }

    fn zero_bytes(self, a: V) -> u32 {
        Portable.zero_bytes(a[0])
    }

    fn join(self, pair: [&Row; 2]) -> V {
        pair.map(|row| Portable.load(row))
    }

    fn split(self, a: V) -> [Row; 2] {
        a.map(|a| Portable.store(a))
    }

    fn load_pair(self, pair: &[Row; 2], _: usize) -> V {
        self.join(pair.each_ref())
    }

    fn store_pair(self, a: V, pair: &mut [Row; 2], _: usize) {
        *pair = self.split(a);
    }

    fn lookup_pair(self, tables: [&Row; 2], indices: V) -> V {
        [0, 1].map(|k| Portable.lookup32(tables[k], indices[k]))
    }

    fn zip_pairs(self, a: V, b: V) -> [V; 2] {
        [[a[0], b[0]], [a[1], b[1]]]
    }
}
