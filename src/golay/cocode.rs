//! The cocode: sets of points modulo the Golay code.

use std::ops::Add;

use super::{LinearMap, code};

/// Representatives of the basis dual to that of the code.
pub(super) const BASIS: [u32; 12] = [
    0x000110, 0x001010, 0x010010, 0x100010, 0x000a00, 0x000c00, 0x0000a0, 0x0000c0, 0x00000a,
    0x00000c, 0x111111, 0x000001,
];

static NUMBERS: LinearMap = LinearMap::new(&code::BASIS);

static POINTS: [Cocode; 32] = {
    let (mut table, mut i) = ([Cocode(0); 32], 0);
    while i < 24 {
        table[i] = Cocode::from_set(1 << i);
        i += 1;
    }
    table
};

/// The 24 points and 2024 triples represent the 2048 odd classes, once each.
static SYNDROMES: [u32; 2048] = {
    let (mut table, mut n) = ([0; 2048], 0);
    while n < 24 * 24 * 24 {
        let set = (1 << (n % 24)) ^ (1 << (n / 24 % 24)) ^ (1 << (n / 576));
        table[Cocode::from_set(set).0 as usize & 0x7ff] = set;
        n += 1;
    }
    table
};

/// An element of the cocode: a set of points, up to adding words of the Golay code. Its number gives its
/// 12 coordinates in the dual of Seysen's basis, and is the δ of the generator `d_δ`.
///
/// Each of the 4096 classes has one set of at most three points, or else the six tetrads of a sextet.
/// Every operation takes a few table look-ups.
///
/// ```
/// use mmrs::golay::Cocode;
///
/// // Seven points of an octad are in the class of the eighth.
/// assert_eq!(Cocode::from_set(0x7f).lightest(), 0x80);
/// assert_eq!(Cocode::from_set(0b1100), Cocode::BETA);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Cocode(pub(crate) u16);

impl Cocode {
    /// The class of the empty set.
    pub const ZERO: Self = Self(0);
    /// The paper's β, the class of {2, 3}.
    pub const BETA: Self = Self(0x200);

    /// The element with this number, if it is below 4096.
    pub const fn new(number: u32) -> Option<Self> {
        if number < 0x1000 { Some(Self(number as u16)) } else { None }
    }

    /// The class of a set of points. Bits past the 24th are ignored.
    #[inline(always)]
    pub const fn from_set(set: u32) -> Self {
        Self(NUMBERS.at(set))
    }

    /// The class of one point; zero for 24..32.
    #[inline(always)]
    pub(crate) const fn point(point: u8) -> Self {
        POINTS[point as usize & 31]
    }

    /// Its 12 coordinates, as a number below 4096.
    pub const fn number(self) -> u32 {
        self.0 as u32
    }

    /// Whether its representatives have an odd number of points.
    #[inline(always)]
    pub const fn is_odd(self) -> bool {
        self.0 & 0x800 != 0
    }

    /// A representative with the fewest points; of the six tetrads of a sextet, the one with point 0.
    pub const fn lightest(self) -> u32 {
        if self.is_odd() { self.syndrome() } else { self.lightest_near(0) }
    }

    /// The representative with 1 or 3 points of an odd class.
    #[inline(always)]
    pub(crate) const fn syndrome(self) -> u32 {
        SYNDROMES[self.0 as usize & 0x7ff]
    }

    /// A lightest representative of an even class; in a sextet, the tetrad with this point.
    #[inline(always)]
    pub(crate) const fn lightest_near(self, point: u8) -> u32 {
        Self(self.0 ^ Self::point(point).0).syndrome() ^ (1 << point)
    }
}

/// The octad that contains a set of five points.
#[inline(always)]
pub(crate) const fn octad_through(five: u32) -> u32 {
    five ^ Cocode::from_set(five).syndrome()
}

impl Add for Cocode {
    type Output = Self;

    #[expect(clippy::suspicious_arithmetic_impl, reason = "addition over GF(2)")]
    fn add(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}
