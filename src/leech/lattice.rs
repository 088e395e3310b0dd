//! Vectors of the Leech lattice.

use std::sync::LazyLock;

use super::Leech2;
use crate::golay::GolayWord;

/// A vector of the Leech lattice Λ, scaled to have 24 integer coordinates. The shortest ones have squares
/// that sum to 32, and are said to have type 2.
///
/// ```
/// use mmrs::leech::{Leech2, LeechVector};
///
/// let mut coordinates = [0; 24];
/// (coordinates[2], coordinates[3]) = (4, -4);
/// let u = LeechVector::new(coordinates).unwrap();
/// assert_eq!((u.leech_type(), u.class()), (2, Leech2::BETA));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LeechVector(pub(crate) [i32; 24]);

/// Lattice vectors whose classes are the basis dual to that of the class numbers.
static DUAL_BASIS: LazyLock<[LeechVector; 24]> = LazyLock::new(|| {
    std::array::from_fn(|k| {
        let (d, delta) = Leech2(1 << ((k + 12) % 24)).parts();
        let (twos, fours) = (d.support(), delta.lightest());
        let constant = d.weight() / 2 + fours.count_ones();
        LeechVector(std::array::from_fn(|i| {
            constant as i32 - (2 * ((twos >> i) & 1) + 4 * ((fours >> i) & 1)) as i32
        }))
    })
});

impl LeechVector {
    /// The vector with these coordinates, if it is in the lattice.
    pub fn new(coordinates: [i16; 24]) -> Option<Self> {
        let u = coordinates.map(i32::from);
        let m = u[0] & 1;
        let twos = (0..24).fold(0, |set, i| set | ((((u[i] - m) >> 1) & 1) << i));
        let valid = u.iter().all(|x| x & 1 == m)
            && GolayWord::from_support(twos as u32).is_some()
            && u.iter().sum::<i32>() & 7 == 4 * m;
        valid.then_some(Self(u))
    }

    /// Its coordinates.
    pub fn coordinates(&self) -> [i32; 24] {
        self.0
    }

    /// The scalar product of the lattice, which is an eighth of the plain dot product.
    pub fn dot(&self, other: &Self) -> i64 {
        self.0.iter().zip(&other.0).map(|(&a, &b)| i64::from(a) * i64::from(b)).sum::<i64>() / 8
    }

    /// Its type: half its scalar product with itself, so 2 for the shortest vectors.
    pub fn leech_type(&self) -> i64 {
        self.dot(self) / 2
    }

    /// Its class modulo 2Λ.
    pub fn class(&self) -> Leech2 {
        Leech2((0..24).fold(0, |class, k| class | ((self.dot(&DUAL_BASIS[k]) as u32 & 1) << k)))
    }
}
