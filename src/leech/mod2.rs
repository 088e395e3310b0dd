//! The Leech lattice modulo 2.

use std::ops::Add;

use super::LeechVector;
use crate::golay::{ALL_POINTS, Cocode, GolayWord, parity, points};

/// A class of Λ/2Λ, the Leech lattice mod 2, on which G_x0 acts as the Conway group Co1.
///
/// A class has the type of its shortest vectors. Besides zero, 98280 classes have type 2 and are called
/// *short*, 8386560 have type 3, and 8292375 have type 4 and are called *frames*. The class λ_d + λ_δ has
/// the 24-bit number `(d << 12) ^ θ(d) ^ δ`, as in mmgroup. Sums and types take a few table look-ups.
///
/// ```
/// use mmrs::leech::Leech2;
///
/// assert_eq!(Leech2::shorts().count(), 98280);
/// assert_eq!((Leech2::BETA + Leech2::OMEGA).leech_type(), 2);
/// assert_eq!(Leech2::OMEGA.shortest_vector().leech_type(), 4);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Leech2(pub(crate) u32);

/// An orbit of N_x0 on Λ/2Λ, named as in the paper's appendix A: the first digit is the type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Subtype {
    /// Zero.
    S00 = 0,
    /// Shape (4² 0²²).
    S20 = 20,
    /// Shape (3 1²³).
    S21 = 21,
    /// Shape (2⁸ 0¹⁶).
    S22 = 22,
    /// Shape (5 1²³).
    S31 = 31,
    /// Shape (3³ 1²¹).
    S33 = 33,
    /// Shape (4 2⁸ 0¹⁵).
    S34 = 34,
    /// Shape (2¹² 0¹²).
    S36 = 36,
    /// Shape (4⁴ 0²⁰).
    S40 = 40,
    /// Shapes (6 2⁷ 0¹⁶) and (2¹⁶ 0⁸).
    S42 = 42,
    /// Shapes (5 3² 1²¹) and (3⁵ 1¹⁹).
    S43 = 43,
    /// Shapes (4² 2⁸ 0¹⁴) and (2¹⁶ 0⁸).
    S44 = 44,
    /// Shape (4 2¹² 0¹¹).
    S46 = 46,
    /// Shape (8 0²³): the standard frame.
    S48 = 48,
}

impl Leech2 {
    /// The zero class.
    pub const ZERO: Self = Self(0);
    /// The standard frame λ_Ω, of type 4.
    pub const OMEGA: Self = Self(0x80_0000);
    /// The paper's λ_β, of type 2.
    pub const BETA: Self = Self(0x200);

    /// The class with this number, if it is below 2²⁴.
    pub const fn new(number: u32) -> Option<Self> {
        if number < 1 << 24 { Some(Self(number)) } else { None }
    }

    /// The class λ_d + λ_δ.
    #[inline(always)]
    pub const fn from_parts(d: GolayWord, delta: Cocode) -> Self {
        Self(((d.0 as u32) << 12) ^ (d.theta().0 ^ delta.0) as u32)
    }

    /// The d and δ of λ_d + λ_δ.
    #[inline(always)]
    pub const fn parts(self) -> (GolayWord, Cocode) {
        let d = GolayWord((self.0 >> 12) as u16);
        (d, Cocode((self.0 as u16 & 0xfff) ^ d.theta().0))
    }

    /// Its number, below 2²⁴. Classes add as their numbers do under XOR.
    pub const fn number(self) -> u32 {
        self.0
    }

    /// The scalar product mod 2.
    #[inline(always)]
    pub const fn dot(self, other: Self) -> bool {
        parity((self.0 >> 12) & other.0 ^ (other.0 >> 12) & self.0)
    }

    /// The quadratic form, which is the type mod 2.
    #[inline(always)]
    pub const fn has_odd_type(self) -> bool {
        parity((self.0 >> 12) & self.0)
    }

    /// The type of its shortest vectors: 0, 2, 3 or 4.
    #[inline]
    pub fn leech_type(self) -> u8 {
        self.subtype() as u8 / 10
    }

    /// Whether it has type 2. This has no branches, which would not be predicted.
    #[inline(always)]
    pub(crate) fn is_short(self) -> bool {
        use std::hint::select_unpredictable as select;
        let (d, delta) = self.parts();
        let weight = d.weight();
        let light = d.support() ^ select(weight > 12, ALL_POINTS, 0);
        let point = (light | (1 << 23)).trailing_zeros() as u8;
        let syndrome =
            (delta + select(delta.is_odd(), Cocode::ZERO, Cocode::point(point))).syndrome();
        let set = syndrome ^ (1 << point);
        let is_pair = set.count_ones() == 2;
        let in_octad = (weight != 12) & (set & !light == 0) & (is_pair == (weight == 16));
        let odd = (syndrome.count_ones() == 1) & !self.has_odd_type();
        select(delta.is_odd(), odd, select(light == 0, is_pair, in_octad))
    }

    /// Its orbit under N_x0, the stabiliser of the standard frame. That refines the type.
    #[inline]
    pub fn subtype(self) -> Subtype {
        let (d, delta) = self.parts();
        let by_type = |even: Subtype, odd: Subtype| if self.has_odd_type() { odd } else { even };
        if delta.is_odd() {
            return if delta.syndrome().is_power_of_two() {
                by_type(Subtype::S21, Subtype::S31)
            } else {
                by_type(Subtype::S43, Subtype::S33)
            };
        }
        match d.weight() {
            12 => by_type(Subtype::S46, Subtype::S36),
            weight @ (8 | 16) => {
                let octad = d.light_support();
                let set = delta.lightest_near(octad.trailing_zeros() as u8);
                if set & !octad != 0 {
                    by_type(Subtype::S44, Subtype::S34)
                } else if (set.count_ones() == 2) == (weight == 16) {
                    Subtype::S22
                } else {
                    Subtype::S42
                }
            }
            weight => match (delta.lightest().count_ones(), weight) {
                (0, 0) => Subtype::S00,
                (0, _) => Subtype::S48,
                (2, _) => Subtype::S20,
                _ => Subtype::S40,
            },
        }
    }

    /// The 98280 classes of type 2.
    pub fn shorts() -> impl Iterator<Item = Self> {
        // Each is λ_d + λ_δ or that plus λ_Ω, with d below 2048.
        let class = |d: GolayWord, set: u32, omega: bool| {
            Self(Self::from_parts(d, Cocode::from_set(set)).0 ^ (u32::from(omega) << 23))
        };
        let pairs = (0..24).flat_map(|i| (0..i).map(move |j| (1 << i) | (1 << j)));
        let pairs =
            pairs.flat_map(move |pair| [false, true].map(|c| class(GolayWord::ZERO, pair, c)));
        let octads = (0..4096).map(GolayWord).filter(|d| d.weight() == 8).flat_map(move |d| {
            let mut inside = points(d.support()).map(|i| 1u32 << i);
            let first = inside.next().unwrap_or(0);
            let sets = (1..64u32).scan(0, {
                let pairs: Vec<u32> = inside.map(|point| point | first).collect();
                move |set, n| {
                    *set ^= pairs[n.trailing_zeros() as usize];
                    Some(*set)
                }
            });
            sets.chain([0]).map(move |set| class(d, set, set.count_ones() & 2 != 0))
        });
        let odd = (0..2048 * 24).map(move |n| {
            let (d, point) = (GolayWord(n / 24), 1 << (n % 24));
            class(d, point, class(d, point, false).has_odd_type())
        });
        pairs.chain(octads).chain(odd)
    }

    /// One of its shortest vectors.
    pub fn shortest_vector(self) -> LeechVector {
        let (d, delta) = self.parts();
        let candidate = |entry: &dyn Fn(usize) -> i32| {
            let mut u = LeechVector(std::array::from_fn(entry));
            if u.class() != self {
                // It is in the class of self + λ_Ω, and ±8 in any coordinate is in λ_Ω.
                let largest = u.0.iter_mut().max_by_key(|x| x.abs()).expect("24 coordinates");
                *largest += if *largest > 0 { -8 } else { 8 };
            }
            u
        };
        let bit = |set: u32, i: usize| ((set >> i) & 1) as i32;
        if delta.is_odd() {
            let set = delta.syndrome();
            return candidate(&|i| (1 - 4 * bit(set, i)) * (1 - 2 * bit(d.support(), i)));
        }
        // A representative of δ with the fewest points outside the octad or dodecad. For an octad
        // a tetrad will do; for a dodecad and its complement, all 4096 representatives are tried.
        let around = |twos: u32| {
            let outside = |set: &u32| (set & !twos).count_ones();
            let set = if d.weight() == 12 {
                (0..4096).map(|e| GolayWord(e).support() ^ delta.lightest()).min_by_key(outside)
            } else {
                points(twos | 1).map(|i| delta.lightest_near(i)).min_by_key(outside)
            };
            let set = set.expect("there is a representative");
            candidate(&|i| 2 * bit(twos, i) - 4 * bit(set, i))
        };
        let u = around(d.light_support());
        if u.leech_type() > 4 { around(d.light_support() ^ ALL_POINTS) } else { u }
    }
}

impl Add for Leech2 {
    type Output = Self;

    #[expect(clippy::suspicious_arithmetic_impl, reason = "addition over GF(2)")]
    fn add(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_classes_are_those_of_type_2() {
        assert!(Leech2::shorts().all(Leech2::is_short));
        assert_eq!((0..1 << 24).filter(|&n| Leech2(n).is_short()).count(), 98280);
    }
}
