//! The maximal subgroup G_x0 = 2^(1+24).Co1, with direct products (the paper's section 4.2).
//!
//! An element g is a pair of orthogonal matrices (R, F), of size 24 and 4096, up to a common sign.
//! Its action on Q_x0 by conjugation determines each of the two up to sign, so one more bit fixes g.
//! We choose the sign of R by the image of one short vector, and then record the sign of one nonzero
//! entry in row 0 of F, the *anchor*. That row is the common eigenvector of the images of the twelve
//! diagonal Pauli matrices, so its other entries follow. The anchor of a product is a Gauss sum.

mod coordinates;
mod generators;
mod kernels;
mod packed;
mod pauli;
mod stages;
mod traces;
#[cfg(test)]
mod traces_tests;
mod triality;

use std::fmt;
use std::ops::Mul;

use rand::Rng;

use self::kernels::{action, product};
use self::pauli::{CLASS, OMEGA_BIT, POINT_BIT, Pauli, Spinor};
use super::{N0, Qx0, Route, word_to_short};
use crate::backend::Backend;
use crate::backend::simd::kernel;
use crate::leech::{Leech2, Leech3};

pub(crate) use self::kernels::TOGETHER;
pub(crate) use self::packed::PackedGx0;

/// The images under conjugation of the 24 Pauli matrices with one bit set.
type Rows = [u32; 24];

/// An element of the maximal subgroup G_x0 = 2^(1+24).Co1 of the Monster. That is the centraliser of the 2B
/// involution x₋₁, and all generators but τ generate it. In `g * h`, `g` acts first.
///
/// A product allocates nothing, and is over a hundred times quicker than one of
/// [`Element`](crate::Element)s. `Element::from` and [`to_gx0`](crate::Element::to_gx0) convert.
///
/// ```
/// use mmrs::local::{Gx0, Qx0};
/// use mmrs::{Element, RandomStream};
///
/// let g = Gx0::random(&mut RandomStream::new(1, 0));
/// assert!((&g * &g.inverse()).is_identity());
/// assert_eq!(g.conjugate(Qx0::MINUS_ONE), Qx0::MINUS_ONE);
/// assert_eq!(Element::from(&g).order(), g.order());
/// ```
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub struct Gx0 {
    rows: Rows,
    /// (−3, 1, .., 1)·R mod 3. The sign of R is chosen to make this [`Leech3::of_short`] of its class.
    short: Leech3,
    /// A basis vector on which row 0 of F is positive.
    anchor: Spinor,
}

impl Gx0 {
    /// The order of the group.
    pub const ORDER: u128 = 139_511_839_126_336_328_171_520_000;

    /// The identity.
    pub const IDENTITY: Self = {
        let (mut rows, mut k) = ([0; 24], 0);
        while k < 24 {
            rows[k] = 1 << k;
            k += 1;
        }
        Self { rows, short: Leech3 { support: 0xff_fffe, negative: 0 }, anchor: Spinor::ORIGIN }
    };

    #[inline(always)]
    fn new(rows: Rows, anchor: Spinor) -> Self {
        Self { rows, short: Leech3::of_short(Pauli(rows[POINT_BIT]).class()), anchor }
    }

    /// A uniformly random element.
    pub fn random(rng: &mut impl Rng) -> Self {
        let route = loop {
            if let Some(route) = Route::to_frame(Qx0::random(rng).class()) {
                break route;
            }
        };
        Self::from_coordinates(&N0::random_in_nx0(rng), &route)
    }

    /// A uniformly random element of H = 2^(2+22).Co2, the centraliser of x_β in G_x0.
    pub fn random_in_h(rng: &mut impl Rng) -> Self {
        let g = Self::random(rng);
        &g * &Self::to_short(g.conjugate(Qx0::BETA)).expect("a short element").inverse()
    }

    /// Appendix C's element that conjugates x_β to r, if r has type 2.
    pub(crate) fn to_short(r: Qx0) -> Option<Self> {
        Self::from_word(&word_to_short(r)?)
    }

    /// The product on a given back end; `*` uses the current one.
    #[doc(hidden)]
    #[inline]
    pub fn mul_with(&self, other: &Self, backend: Backend) -> Self {
        kernel!(backend, simd => product::multiply(simd, self, other))
    }

    /// The inverse on a given back end.
    #[doc(hidden)]
    #[inline]
    pub fn inverse_with(&self, backend: Backend) -> Self {
        kernel!(backend, simd => product::invert(simd, self))
    }

    /// Its inverse.
    #[inline]
    pub fn inverse(&self) -> Self {
        self.inverse_with(Backend::current())
    }

    /// Its order n. It costs n − 1 products in G_x0.
    pub fn order(&self) -> u32 {
        let powers = std::iter::successors(Some(*self), |power| Some(power * self));
        1 + powers.take_while(|power| !power.is_identity()).count() as u32
    }

    /// Whether it is the identity.
    pub fn is_identity(&self) -> bool {
        self.rows == Self::IDENTITY.rows && self.anchor == Spinor::ORIGIN
    }

    /// The conjugate r^g of an element of Q_x0.
    #[inline]
    pub fn conjugate(&self, r: Qx0) -> Qx0 {
        kernel!(Backend::current(), simd => product::conjugate(simd, self, r))
    }

    /// The image of a class of Λ/2Λ.
    #[inline]
    pub fn map_class(&self, class: Leech2) -> Leech2 {
        self.conjugate(Qx0::positive(class)).class()
    }

    /// Replaces classes of Λ/2Λ, given by their numbers, by their images.
    #[inline]
    pub(crate) fn map_classes(&self, classes: &mut [[u32; 8]]) {
        kernel!(Backend::current(), simd => action::map_classes(simd, self, classes));
    }

    /// The image of the standard frame λ_Ω.
    #[inline]
    pub fn frame(&self) -> Leech2 {
        Pauli(self.rows[OMEGA_BIT]).class()
    }

    /// The class that it maps to λ_Ω.
    #[doc(hidden)]
    #[inline]
    pub fn frame_preimage(&self) -> Leech2 {
        kernel!(Backend::current(), simd => self.frame_preimage_on(simd))
    }

    /// The class that it maps to a given one.
    #[inline]
    pub(crate) fn preimage(&self, class: Leech2) -> Leech2 {
        kernel!(Backend::current(), simd => self.preimage_on(simd, class))
    }

    /// Its anchor in 13 bits: all that a product needs beyond the actions of its factors.
    pub(crate) fn anchor_bits(&self) -> u16 {
        self.anchor.0 as u16
    }

    /// A stand-in for its product with h, which acts rightly on Q_x0 but has no valid anchor.
    #[inline]
    pub(crate) fn mul_unanchored(&self, h: &Self) -> Self {
        kernel!(Backend::current(), simd => self.mul_known(simd, &[h], 0))
    }

    /// Its image in Co1, as a matrix over GF(2): row k is the image of the class with number 2^k.
    pub fn matrix_mod2(&self) -> [Leech2; 24] {
        let mut rows = self.rows;
        rows.swap(OMEGA_BIT, POINT_BIT);
        rows.map(|row| Pauli(row).class())
    }

    /// Whether it is in N_x0, the stabiliser of the standard frame, whose matrices are monomial.
    #[inline(always)]
    pub fn is_in_nx0(&self) -> bool {
        self.rows[OMEGA_BIT] & CLASS == 1 << OMEGA_BIT
    }

    /// The same element in Q_x0, if it is there.
    pub fn to_qx0(self) -> Option<Qx0> {
        if (0..24).any(|k| self.rows[k] & CLASS != 1 << k) {
            return None;
        }
        // A Pauli matrix negates basis element k if it has the bit of the other half.
        let class = (0..24).fold(0, |class, k| class | ((self.rows[k] >> 24) << ((k + 12) % 24)));
        let negative = Spinor::ORIGIN.times(Pauli(class)) != self.anchor;
        Some(Pauli(class).in_qx0().negated_if(negative))
    }

    /// The product r·g.
    #[inline]
    pub(crate) fn left_multiple(&self, r: Qx0) -> Self {
        kernel!(Backend::current(), simd => product::left_multiple(simd, self, r))
    }
}

impl From<Qx0> for Gx0 {
    fn from(r: Qx0) -> Self {
        Self::IDENTITY.left_multiple(r)
    }
}

impl Mul for &Gx0 {
    type Output = Gx0;

    #[inline]
    fn mul(self, other: Self) -> Gx0 {
        self.mul_with(other, Backend::current())
    }
}

impl PartialEq for Gx0 {
    /// Equal elements may have different anchors.
    fn eq(&self, other: &Self) -> bool {
        self.rows == other.rows && (self * &other.inverse()).is_identity()
    }
}

impl Eq for Gx0 {}

impl fmt::Debug for Gx0 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.word())
    }
}
