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
mod traces;
mod triality;

use std::fmt;
use std::ops::Mul;

use rand::Rng;

use self::pauli::{CLASS, OMEGA_BIT, POINT_BIT, Pauli, SIGN, Spinor};
use super::{N0, Qx0, Route, word_to_short};
use crate::backend::Backend;
use crate::leech::{Leech2, Leech3};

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
#[repr(C, align(32))]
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
        kernels::multiply(backend, self, other)
    }

    /// The inverse on a given back end.
    #[doc(hidden)]
    #[inline]
    pub fn inverse_with(&self, backend: Backend) -> Self {
        kernels::invert(backend, self)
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
        let r = Pauli::of(r);
        let (z_rows, x_rows) = self.rows.split_at(12);
        let image = Pauli::product(x_rows, r.x()) * Pauli::product(z_rows, r.0);
        Pauli(image.0 ^ (r.0 & SIGN)).in_qx0()
    }

    /// The image of a class of Λ/2Λ.
    #[inline]
    pub fn map_class(&self, class: Leech2) -> Leech2 {
        self.conjugate(Qx0::positive(class)).class()
    }

    /// Replaces classes of Λ/2Λ, given by their numbers, by their images.
    #[inline]
    pub(crate) fn map_classes(&self, classes: &mut [[u32; 8]]) {
        kernels::map_classes(Backend::current(), self, classes);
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
        Pauli(kernels::frame_preimage(Backend::current(), self)).class()
    }

    /// The class that it maps to a given one.
    #[inline]
    pub(crate) fn preimage(&self, class: Leech2) -> Leech2 {
        Pauli(kernels::preimage(Backend::current(), self, Pauli::of(Qx0::positive(class)).0))
            .class()
    }

    /// Its anchor in 13 bits: all that a product needs beyond the actions of its factors.
    pub(crate) fn anchor_bits(&self) -> u16 {
        self.anchor.0 as u16
    }

    /// Its product with further factors, given the [`Gx0::anchor_bits`] of that product.
    #[inline]
    pub(crate) fn mul_known(&self, rest: &[&Self], anchor_bits: u16) -> Self {
        kernels::multiply_known(Backend::current(), self, rest, Spinor(anchor_bits.into()))
    }

    /// Its product with g and h, which must be in N_x0.
    #[inline]
    pub(crate) fn mul_into_nx0(&self, g: &Self, h: &Self) -> Self {
        let n = kernels::multiply_into_nx0(Backend::current(), self, g, h);
        debug_assert!(n.is_in_nx0());
        n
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
    #[inline(always)]
    pub(crate) fn left_multiple(&self, r: Qx0) -> Self {
        let r = Pauli::of(r);
        let negated = r.x() | (r.0 << 12);
        let rows = std::array::from_fn(|k| self.rows[k] ^ (((negated >> k) & 1) << 24));
        Self { rows, short: self.short, anchor: self.anchor_of_row(Spinor::ORIGIN.times(r)) }
    }

    /// A basis vector on which the image of ±f_n is positive: f_n F = f_0 F·X(n)^g.
    #[inline(always)]
    fn anchor_of_row(&self, row: Spinor) -> Spinor {
        let shift = Pauli::product(&self.rows[12..], row.index());
        self.anchor.times(shift).negated_if(row.is_negative())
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
