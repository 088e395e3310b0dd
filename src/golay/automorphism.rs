//! The standard automorphisms of the Parker loop, a non-split extension 2¹².M24.

use std::ops::Mul;

use super::{Cocode, M24, Parker, points};

/// A standard automorphism of the Parker loop: one that acts on the code as an element of M24. These form
/// a group 2¹²·M24. In `a * b`, `a` acts first.
///
/// It is uniquely "δ, then the standard lift of π", where δ negates the d with ⟨d, δ⟩ = 1. The standard
/// lift maps the twelve positive basis elements to positive elements; standard lifts are not closed under
/// products or inverses.
///
/// ```
/// use mmrs::golay::{Cocode, LoopAutomorphism, M24, Parker};
///
/// let a = LoopAutomorphism::new(Cocode::BETA, M24::from_number(77).unwrap());
/// let [d, e] = [0x4d2, 0x123].map(|n| Parker::new(n).unwrap());
/// assert_eq!(a.map(d * e), a.map(d) * a.map(e));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LoopAutomorphism {
    permutation: M24,
    /// The images of the positive basis elements.
    images: [Parker; 12],
}

impl LoopAutomorphism {
    /// The automorphism "δ, then the standard lift of π".
    pub fn new(delta: Cocode, permutation: M24) -> Self {
        let words = permutation.basis_images().0;
        let images =
            std::array::from_fn(|k| Parker::positive(words[k]).negated_if((delta.0 >> k) & 1 != 0));
        Self { permutation, images }
    }

    /// The standard lift of π.
    pub fn lift(permutation: M24) -> Self {
        Self::new(Cocode::ZERO, permutation)
    }

    /// Its factor δ.
    pub fn cocode(&self) -> Cocode {
        Cocode((0..12).fold(0, |delta, k| delta | (u16::from(self.images[k].is_negative()) << k)))
    }

    /// Its image π in M24.
    pub fn permutation(&self) -> M24 {
        self.permutation
    }

    /// The image of a loop element.
    pub fn map(&self, d: Parker) -> Parker {
        let (product, image) = points(d.word().number())
            .fold((Parker::ONE, Parker::ONE), |(product, image), k| {
                (product * Parker(1 << k), image * self.images[k as usize])
            });
        image.negated_if(product != d)
    }

    /// Its inverse.
    pub fn inverse(&self) -> Self {
        let permutation = self.permutation.inverse();
        let images =
            Self::lift(permutation).images.map(|d| d.negated_if(self.map(d).is_negative()));
        Self { permutation, images }
    }
}

impl Mul for LoopAutomorphism {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self {
            permutation: self.permutation * other.permutation,
            images: self.images.map(|d| other.map(d)),
        }
    }
}
