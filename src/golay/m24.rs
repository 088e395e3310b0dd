//! The Mathieu group M24, and Seysen's numbering of it.
//!
//! The images of the points 0, 1, 2, 3, 4, 5 and 8 determine a permutation. The first five are
//! free, the sixth is in their octad and the seventh is outside it, which gives the digits of its
//! number: its rank among all lists of images, in lexicographic order.

use std::ops::Mul;

use rand::Rng;

use super::{ALL_POINTS, Cocode, GolayWord, cocode, code, octad_through, points};
use crate::sample::below;

/// The points whose images determine a permutation, and the number of choices for each.
const BASE: [u8; 7] = [0, 1, 2, 3, 4, 5, 8];
const RADICES: [u32; 7] = [24, 23, 22, 21, 20, 3, 16];

/// The further three points of each of the 15 octads through base point 8 and four of the base
/// points 0..6. Each of the points 9..24 is in three of these triples, and no two share more.
#[inline(always)]
const fn triples(base: &[u8; 7]) -> [u32; 15] {
    let (mut codes, mut all, mut k) = ([0; 7], 0, 0);
    while k < 7 {
        codes[k] = Cocode::point(base[k]).0;
        all ^= codes[k];
        k += 1;
    }
    // Pair number k of the points that are left out is (a, b), with b < a.
    let (mut triples, mut k, mut a, mut b) = ([0; 15], 0, 1, 0);
    while k < 15 {
        triples[k] = Cocode(all ^ codes[a] ^ codes[b]).syndrome();
        (k, a, b) = if b + 1 == a { (k + 1, a + 1, 0) } else { (k + 1, a, b + 1) };
    }
    triples
}

/// For each of the points 9..24, two of the triples that contain it.
const CROSSINGS: [[usize; 2]; 15] = {
    let (source, mut crossings, mut n) = (triples(&BASE), [[0; 2]; 15], 0);
    while n < 15 * 15 {
        let (point, k) = (n / 15, n % 15);
        if (source[k] >> (9 + point)) & 1 != 0 {
            crossings[point] = [k, crossings[point][0]];
        }
        n += 1;
    }
    crossings
};

/// An element of the Mathieu group M24: a permutation of the 24 points that preserves the Golay code.
/// In `a * b`, `a` acts first.
///
/// It is held as its 24 images, so a product takes 24 look-ups. Its number is the n of the generator `p_n`.
///
/// ```
/// use mmrs::golay::M24;
///
/// let p = M24::from_number(1_234_567).unwrap();
/// assert_eq!(M24::from_images(p.images()), Some(p));
/// assert_eq!(p.inverse().map_set(p.map_set(0xff)), 0xff);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct M24([u8; 24]);

impl M24 {
    /// The order of the group.
    pub const ORDER: u32 = 244_823_040;

    /// The identity, which has number 0.
    pub const IDENTITY: Self = {
        let (mut images, mut i) = ([0; 24], 0);
        while i < 24 {
            images[i] = i as u8;
            i += 1;
        }
        Self(images)
    };

    /// The permutation with this number, if it is below [`M24::ORDER`].
    pub fn from_number(number: u32) -> Option<Self> {
        if number >= Self::ORDER {
            return None;
        }
        let (mut base, mut place) = ([0; 7], Self::ORDER);
        for k in 0..7 {
            place /= RADICES[k];
            base[k] = points(choices(&base[..k])).nth((number / place % RADICES[k]) as usize)?;
        }
        Some(Self::from_base(&base))
    }

    /// The permutation that maps `i` to `images[i]`, if that is in M24.
    pub fn from_images(images: [u8; 24]) -> Option<Self> {
        let base = BASE.map(|i| images[i as usize]);
        let valid = (0..7).all(|k| base[k] < 24 && (choices(&base[..k]) >> base[k]) & 1 != 0);
        valid.then(|| Self::from_base(&base)).filter(|pi| pi.0 == images)
    }

    /// A uniformly random element.
    pub fn random(rng: &mut impl Rng) -> Self {
        Self::from_number(below(Self::ORDER, rng)).expect("the number is in range")
    }

    /// The least permutation that maps 0, 1, 2, 3 to these four different points.
    #[inline]
    pub(crate) fn with_first_column([a, b, c, d]: [u8; 4]) -> Self {
        let four = (1u32 << a) | (1 << b) | (1 << c) | (1 << d);
        let fifth = four.trailing_ones();
        let five = four | (1 << fifth);
        let octad = octad_through(five);
        let [e, f, g] = [fifth, (octad ^ five).trailing_zeros(), octad.trailing_ones()];
        Self::from_base(&[a, b, c, d, e as u8, f as u8, g as u8])
    }

    /// The element that agrees with `image` on the seven base points. There must be one.
    #[inline]
    pub(crate) fn from_point_images(image: impl Fn(u8) -> u8) -> Self {
        Self::from_base(&BASE.map(image))
    }

    #[inline]
    fn from_base(base: &[u8; 7]) -> Self {
        let bit = |k: usize| 1u32 << base[k];
        let triples = triples(base);
        let mut images = [base[6]; 24];
        images[..6].copy_from_slice(&base[..6]);
        for (image, [a, b]) in images[9..].iter_mut().zip(CROSSINGS) {
            *image = (triples[a] & triples[b]).trailing_zeros() as u8;
        }
        // {0, 1, 4, 6, 8, 11, 16, 19} is an octad, which tells 6 from 7.
        let five = bit(0) | bit(1) | bit(2) | bit(3) | bit(4);
        let two = octad_through(five) ^ five ^ bit(5);
        let link = octad_through(bit(0) | bit(1) | bit(4) | bit(6) | (1 << images[11]));
        images[6] = (two & link).trailing_zeros() as u8;
        images[7] = (two & !link).trailing_zeros() as u8;
        Self(images)
    }

    /// Its number in mmgroup's numbering, below [`M24::ORDER`].
    pub fn number(&self) -> u32 {
        let base = BASE.map(|i| self.0[i as usize]);
        (0..7).fold(0, |number, k| {
            number * RADICES[k] + (choices(&base[..k]) & ((1 << base[k]) - 1)).count_ones()
        })
    }

    /// The images of the points 0..24.
    pub fn images(&self) -> [u8; 24] {
        self.0
    }

    /// Its inverse.
    #[inline]
    pub fn inverse(&self) -> Self {
        let mut images = [0; 24];
        for (i, &image) in (0..).zip(&self.0) {
            images[image as usize] = i;
        }
        Self(images)
    }

    /// The image of a set of points, given as a mask with bit `i` for point `i`.
    #[inline(always)]
    pub fn map_set(&self, set: u32) -> u32 {
        (0..24).fold(0, |image, i| image | (((set >> i) & 1) << self.0[i]))
    }

    /// The image of a code word.
    #[inline]
    pub fn map_word(&self, word: GolayWord) -> GolayWord {
        GolayWord::from_valid_support(self.map_set(word.support()))
    }

    /// The image of an element of the cocode.
    #[inline]
    pub fn map_cocode(&self, delta: Cocode) -> Cocode {
        points(delta.lightest())
            .fold(Cocode::ZERO, |sum, i| sum + Cocode::point(self.0[i as usize]))
    }

    /// The images of the bases of the code and of the cocode.
    #[inline(always)]
    pub(crate) fn basis_images(&self) -> ([GolayWord; 12], [Cocode; 12]) {
        let mut bits = [0; 24];
        for (bit, image) in bits.iter_mut().zip(self.0) {
            *bit = 1 << image;
        }
        // Written out so that the constant sets unroll into sums that share their terms.
        macro_rules! images {
            ($basis:expr, $convert:expr) => { images!($basis, $convert; 0 1 2 3 4 5 6 7 8 9 10 11) };
            ($basis:expr, $convert:expr; $($k:literal)*) => {
                [$($convert(sum_over::<{ $basis[$k] }>(&bits))),*]
            };
        }
        (
            images!(code::BASIS, GolayWord::from_valid_support),
            images!(cocode::BASIS, Cocode::from_set),
        )
    }
}

#[inline(always)]
fn sum_over<const SET: u32>(bits: &[u32; 24]) -> u32 {
    (0..24).fold(0, |sum, i| if (SET >> i) & 1 != 0 { sum ^ bits[i] } else { sum })
}

/// The possible images of the next base point, given those of the earlier ones.
fn choices(earlier: &[u8]) -> u32 {
    let five = earlier.iter().take(5).fold(0, |set, &point| set | (1 << point));
    match earlier.len() {
        0..5 => ALL_POINTS ^ five,
        5 => octad_through(five) ^ five,
        _ => ALL_POINTS ^ octad_through(five),
    }
}

impl Mul for M24 {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(self.0.map(|i| other.0[i as usize]))
    }
}
