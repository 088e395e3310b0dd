//! The binary Golay code.

use std::ops::Add;

use super::{ALL_POINTS, Cocode, LinearMap, cocode, parity};

/// Seysen's basis of the code.
pub(super) const BASIS: [u32; 12] = [
    0xfff0f0, 0xff0ff0, 0xf0fff0, 0x0ffff0, 0xcccc00, 0xaaaa00, 0x6ac0c0, 0xc6a0a0, 0xa6c00c,
    0x6ca00a, 0x11111e, 0xffffff,
];

/// Seysen's cocycle on that basis.
const THETA_BASIS: [u16; 12] = [0xe, 0xd, 0xb, 0x7, 0xf, 0xf, 0xe, 0xe, 0x401, 0x401, 0, 0];

static NUMBERS: LinearMap = LinearMap::new(&cocode::BASIS);

static SUPPORTS: [u32; 4096] = {
    let (mut table, mut d) = ([0; 4096], 1usize);
    while d < 4096 {
        table[d] = table[d & (d - 1)] ^ BASIS[d.trailing_zeros() as usize];
        d += 1;
    }
    table
};

/// θ(d + e) = θ(d) + θ(e) + d∩e, and θ ignores Ω.
static THETA: [u16; 2048] = {
    let (mut table, mut d) = ([0; 2048], 1usize);
    while d < 2048 {
        let (rest, k) = (d & (d - 1), d.trailing_zeros() as usize);
        table[d] = table[rest] ^ THETA_BASIS[k] ^ Cocode::from_set(SUPPORTS[rest] & BASIS[k]).0;
        d += 1;
    }
    table
};

/// A word of the binary Golay code: one of 4096 subsets of the 24 points, which add by symmetric
/// difference. Its number gives its 12 coordinates in Seysen's basis.
///
/// Every operation takes a few table look-ups.
///
/// ```
/// use mmrs::golay::GolayWord;
///
/// let octad = GolayWord::from_support(0xff).unwrap(); // the points 0 to 7
/// assert_eq!((octad.weight(), (octad + GolayWord::OMEGA).weight()), (8, 16));
/// assert_eq!(GolayWord::from_support(0x7f), None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GolayWord(pub(crate) u16);

impl GolayWord {
    /// The empty set.
    pub const ZERO: Self = Self(0);
    /// The set of all points.
    pub const OMEGA: Self = Self(0x800);

    /// The word with this number, if it is below 4096.
    pub const fn new(number: u32) -> Option<Self> {
        if number < 0x1000 { Some(Self(number as u16)) } else { None }
    }

    /// The word with this set of points, if there is one.
    pub const fn from_support(set: u32) -> Option<Self> {
        let word = Self::from_valid_support(set);
        if word.support() == set { Some(word) } else { None }
    }

    /// Linear in `set`, and meaningful on code words only.
    #[inline(always)]
    pub(crate) const fn from_valid_support(set: u32) -> Self {
        Self(NUMBERS.at(set))
    }

    /// Its 12 coordinates, as a number below 4096.
    pub const fn number(self) -> u32 {
        self.0 as u32
    }

    /// Its set of points, as a mask with bit `i` for point `i`.
    #[inline(always)]
    pub const fn support(self) -> u32 {
        SUPPORTS[self.0 as usize & 0xfff]
    }

    /// The lighter of its set of points and the complement.
    #[inline(always)]
    pub(crate) const fn light_support(self) -> u32 {
        if self.weight() > 12 { self.support() ^ ALL_POINTS } else { self.support() }
    }

    /// The number of its points: 0, 8, 12, 16 or 24.
    #[inline(always)]
    pub const fn weight(self) -> u32 {
        self.support().count_ones()
    }

    /// The scalar product ⟨d, δ⟩: whether d meets the sets of δ in an odd number of points.
    #[inline(always)]
    pub const fn dot(self, delta: Cocode) -> bool {
        parity((self.0 & delta.0) as u32)
    }

    /// The intersection d∩e, as an element of the cocode.
    #[inline(always)]
    pub const fn meet(self, other: Self) -> Cocode {
        Cocode::from_set(self.support() & other.support())
    }

    /// P(d) = |d|/4 mod 2: whether d squares to −1 in the Parker loop.
    #[inline(always)]
    pub const fn square_sign(self) -> bool {
        self.dot(self.theta())
    }

    /// κ(d, e) = |d∩e|/2 mod 2: whether d and e anticommute in the Parker loop.
    #[inline(always)]
    pub const fn commutator_sign(self, other: Self) -> bool {
        parity((self.0 & other.theta().0 ^ other.0 & self.theta().0) as u32)
    }

    /// The cocycle of the Parker loop: θ(d, e) = ⟨e, θ(d)⟩.
    #[inline(always)]
    pub const fn theta(self) -> Cocode {
        Cocode(THETA[self.0 as usize & 0x7ff])
    }
}

impl Add for GolayWord {
    type Output = Self;

    #[expect(clippy::suspicious_arithmetic_impl, reason = "addition over GF(2)")]
    fn add(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}
