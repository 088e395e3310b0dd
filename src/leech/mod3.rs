//! The Leech lattice modulo 3. As 8 is a unit mod 3, Λ/3Λ is all of GF(3)²⁴, coordinate by coordinate.

use std::ops::{Add, Neg};

use super::{Leech2, LeechVector};
use crate::golay::{ALL_POINTS, Cocode, GolayWord};

/// A class of Λ/3Λ, the Leech lattice mod 3. It is any vector of 24 coordinates mod 3.
///
/// ```
/// use mmrs::leech::{Leech2, Leech3};
///
/// let u = Leech2::BETA.shortest_vector();
/// assert_eq!(Leech3::new(u.coordinates()).short_lift(), Some(u));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Leech3 {
    /// The coordinates that are not 0.
    pub(crate) support: u32,
    /// The coordinates that are −1.
    pub(crate) negative: u32,
}

impl Leech3 {
    /// The class with these coordinates, taken mod 3.
    pub fn new(coordinates: [i32; 24]) -> Self {
        let set = |residue: i32| {
            (0..24)
                .fold(0, |set, i| set | (u32::from(coordinates[i].rem_euclid(3) == residue) << i))
        };
        Self { support: set(1) | set(2), negative: set(2) }
    }

    /// Its coordinates, each −1, 0 or 1.
    pub fn coordinates(self) -> [i32; 24] {
        let bit = |set: u32, i: usize| ((set >> i) & 1) as i32;
        std::array::from_fn(|i| bit(self.support, i) - 2 * bit(self.negative, i))
    }

    /// The plain dot product of the coordinates mod 3, as 0, 1 or 2.
    #[inline(always)]
    pub fn dot(self, other: Self) -> u32 {
        let both = self.support & other.support;
        (both.count_ones() + (both & (self.negative ^ other.negative)).count_ones()) % 3
    }

    /// A lattice vector of type at most 4 in this class, if there is one. There is at most one.
    pub fn short_lift(self) -> Option<LeechVector> {
        let residues = self.coordinates();
        // A lattice vector is m + 2·1_d mod 4 for a code word d, so d and m fix it mod 12.
        (0..8192).find_map(|choice: u16| {
            let (m, twos) = (i32::from(choice >> 12), GolayWord(choice & 0xfff).support());
            let (mut u, mut norm) = ([0; 24], 0);
            for i in 0..24 {
                let mod4 = m + 2 * ((twos >> i) & 1) as i32;
                u[i] = (4 * residues[i] + 9 * mod4 + 17) % 12 - 5;
                norm += u[i] * u[i];
                if norm > 64 {
                    return None;
                }
            }
            if u.iter().sum::<i32>() & 7 != 4 * m {
                let largest = u.iter_mut().max_by_key(|x| x.abs())?;
                *largest += if *largest > 0 { -12 } else { 12 };
            }
            Some(LeechVector(u)).filter(|u| u.leech_type() <= 4)
        })
    }

    /// A fixed choice between the two shortest vectors of a class of type 2, mod 3.
    ///
    /// For odd δ = {i} it is (1, .., −3 at i, .., 1) negated on the code word d mod Ω with number
    /// below 2048. The cases are merged without branches, which would not be predicted.
    #[inline(always)]
    pub(crate) fn of_short(class: Leech2) -> Self {
        use std::hint::select_unpredictable as select;
        let (d, delta) = class.parts();
        let word = GolayWord(d.0 & 0x7ff).support();
        let octad = word ^ select(word.count_ones() > 12, ALL_POINTS, 0);
        let point = (octad | (1 << 23)).trailing_zeros();
        let shift = select(delta.is_odd(), Cocode::ZERO, Cocode::point(point as u8));
        let syndrome = (delta + shift).syndrome();
        let set = syndrome ^ (1 << point);
        let second_of_pair = select(d.0 == 0, set & set.wrapping_sub(1), 0);
        let even = select(word == 0, (set, second_of_pair), (octad, set));
        let (support, negative) =
            select(delta.is_odd(), (ALL_POINTS ^ syndrome, word & !syndrome), even);
        Self { support, negative }
    }
}

impl From<LeechVector> for Leech3 {
    fn from(u: LeechVector) -> Self {
        Self::new(u.0)
    }
}

impl Add for Leech3 {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (a, b) = (self.coordinates(), other.coordinates());
        Self::new(std::array::from_fn(|i| a[i] + b[i]))
    }
}

impl Neg for Leech3 {
    type Output = Self;

    fn neg(self) -> Self {
        Self { support: self.support, negative: self.support ^ self.negative }
    }
}
