//! A register seen as eight lanes of 32 bits.

use super::simd::Simd;

/// Eight lanes, with the operations of [`Simd`] as methods. A *mask* has each lane all ones or all zeros.
#[derive(Clone, Copy)]
pub(crate) struct Lanes<S: Simd>(S, S::V);

/// Defines methods that call those of [`Simd`].
macro_rules! forward {
    ($($(#[$doc:meta])* $name:ident = $operation:ident;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub(crate) fn $name(self, other: Self) -> Self {
            Self(self.0, self.0.$operation(self.1, other.1))
        }
    )*};
}

impl<S: Simd> Lanes<S> {
    forward! {
        and = and;
        /// `self & !other`.
        and_not = and_not;
        xor = xor;
        /// The mask of the lanes that are equal.
        equal = equal32;
        /// Lane k of the result is the lane of `self` named by the low three bits of lane k of `other`.
        lookup = lookup8;
    }

    #[inline(always)]
    pub(crate) fn load(simd: S, values: [u32; 8]) -> Self {
        Self(simd, simd.load32(values))
    }

    /// The eight values from `values[start]` on.
    #[inline(always)]
    pub(crate) fn at(simd: S, values: &[u32], start: usize) -> Self {
        Self::load(simd, *values[start..].first_chunk().expect("eight values"))
    }

    #[inline(always)]
    pub(crate) fn splat(simd: S, value: u32) -> Self {
        Self::load(simd, [value; 8])
    }

    #[inline(always)]
    pub(crate) fn store(self) -> [u32; 8] {
        self.0.store32(self.1)
    }

    #[inline(always)]
    pub(crate) fn negate(self) -> Self {
        Self(self.0, self.0.sub32(self.0.load32([0; 8]), self.1))
    }

    #[inline(always)]
    pub(crate) fn shl(self, count: u32) -> Self {
        Self(self.0, self.0.shl32(self.1, count))
    }

    #[inline(always)]
    pub(crate) fn shr(self, count: u32) -> Self {
        Self(self.0, self.0.shr32(self.1, count))
    }

    /// Bit k of the result is bit 31 of lane k.
    #[inline(always)]
    pub(crate) fn top_bits(self) -> u32 {
        self.0.top_bits32(self.1)
    }

    /// One lane, copied to all.
    #[inline(always)]
    pub(crate) fn lane(self, k: u32) -> Self {
        self.lookup(Self::splat(self.0, k))
    }

    /// The mask of the lanes that have their one bit of `bit` set.
    #[inline(always)]
    pub(crate) fn has(self, bit: Self) -> Self {
        self.and(bit).equal(bit)
    }

    /// The mask of the lanes k with bit `first + k` set in `bits`.
    #[inline(always)]
    pub(crate) fn spread(bits: Self, first: u32) -> Self {
        bits.has(Self::load(bits.0, [1, 2, 4, 8, 16, 32, 64, 128]).shl(first))
    }

    /// The parity of the low 12 bits of each lane, in bit 24.
    #[inline(always)]
    pub(crate) fn parity_as_sign(self) -> Self {
        self.parity_as_bit(24)
    }

    /// The same in any bit.
    #[inline(always)]
    pub(crate) fn parity_as_bit(self, bit: u32) -> Self {
        let six = self.xor(self.shr(6));
        let table = Self::load(self.0, [0, 1, 1, 0, 1, 0, 0, 1]).shl(bit);
        table.lookup(six.xor(six.shr(3)))
    }
}
