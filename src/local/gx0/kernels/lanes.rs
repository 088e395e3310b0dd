//! Eight 32-bit lanes, and their portable form.

/// The operations that the kernels need. A *mask* has each lane all ones or all zeros.
pub(super) trait Lanes: Copy {
    fn load(values: [u32; 8]) -> Self;
    fn store(self) -> [u32; 8];
    fn splat(value: u32) -> Self;
    fn and(self, other: Self) -> Self;
    /// `self & !other`.
    fn and_not(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    fn negate(self) -> Self;
    fn shl(self, count: u32) -> Self;
    fn shr(self, count: u32) -> Self;
    /// The mask of the lanes that are equal.
    fn equal(self, other: Self) -> Self;
    /// Lane k of the result is the lane of `self` named by the low three bits of lane k of `index`.
    fn lookup(self, index: Self) -> Self;
    /// Bit k of the result is bit 31 of lane k.
    fn top_bits(self) -> u32;

    /// The eight values from `values[start]` on.
    #[inline(always)]
    fn at(values: &[u32], start: usize) -> Self {
        Self::load(*values[start..].first_chunk().expect("eight values"))
    }

    /// One lane, copied to all.
    #[inline(always)]
    fn lane(self, k: u32) -> Self {
        self.lookup(Self::splat(k))
    }

    /// The mask of the lanes that have their one bit of `bit` set.
    #[inline(always)]
    fn has(self, bit: Self) -> Self {
        self.and(bit).equal(bit)
    }

    /// The mask of the lanes k with bit `first + k` set in `bits`.
    #[inline(always)]
    fn spread(bits: Self, first: u32) -> Self {
        bits.has(Self::load([1, 2, 4, 8, 16, 32, 64, 128]).shl(first))
    }

    /// The parity of the low 12 bits of each lane, in bit 24.
    #[inline(always)]
    fn parity_as_sign(self) -> Self {
        let six = self.xor(self.shr(6));
        let table = Self::load([0, 1, 1, 0, 1, 0, 0, 1]).shl(24);
        table.lookup(six.xor(six.shr(3)))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Portable([u32; 8]);

impl Portable {
    #[inline(always)]
    fn zip(mut self, other: Self, f: impl Fn(u32, u32) -> u32) -> Self {
        for k in 0..8 {
            self.0[k] = f(self.0[k], other.0[k]);
        }
        self
    }
}

impl Lanes for Portable {
    #[inline(always)]
    fn load(values: [u32; 8]) -> Self {
        Self(values)
    }

    #[inline(always)]
    fn store(self) -> [u32; 8] {
        self.0
    }

    #[inline(always)]
    fn splat(value: u32) -> Self {
        Self([value; 8])
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        self.zip(other, |a, b| a & b)
    }

    #[inline(always)]
    fn and_not(self, other: Self) -> Self {
        self.zip(other, |a, b| a & !b)
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        self.zip(other, |a, b| a ^ b)
    }

    #[inline(always)]
    fn negate(self) -> Self {
        self.zip(self, |a, _| a.wrapping_neg())
    }

    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        self.zip(self, |a, _| a << count)
    }

    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        self.zip(self, |a, _| a >> count)
    }

    #[inline(always)]
    fn equal(self, other: Self) -> Self {
        self.zip(other, |a, b| u32::from(a == b).wrapping_neg())
    }

    #[inline(always)]
    fn lookup(self, index: Self) -> Self {
        index.zip(index, |k, _| self.0[k as usize & 7])
    }

    #[inline(always)]
    fn top_bits(self) -> u32 {
        (0..8).fold(0, |bits, k| bits | ((self.0[k] >> 31) << k))
    }
}
