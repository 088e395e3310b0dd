//! The standard automorphisms of the Parker loop, a non-split extension 2¹².M24.

use std::ops::Mul;

use super::{Cocode, GolayWord, M24, Parker, parity, points};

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

    /// The image of the positive basis element number k.
    #[inline(always)]
    pub(crate) fn basis_image(&self, k: usize) -> Parker {
        self.images[k]
    }

    /// The image of a loop element.
    pub fn map(&self, d: Parker) -> Parker {
        let (product, image) = points(d.word().number())
            .fold((Parker::ONE, Parker::ONE), |(product, image), k| {
                (product * Parker(1 << k), image * self.images[k as usize])
            });
        image.negated_if(product != d)
    }

    /// The images of twelve elements, side by side and with no branch. The basis elements of each are
    /// multiplied from the left, as the cocycle is linear in its second argument.
    fn map_all(&self, all: &[Parker; 12]) -> [Parker; 12] {
        let (mut numbers, mut images, mut crossings) = ([0; 16], [0; 16], [0; 16]);
        numbers[..12].copy_from_slice(&all.map(|d| d.0));
        for (k, image) in self.images.iter().enumerate() {
            let (before, after) = (GolayWord(1 << k).theta().0 % (1 << k), image.word().theta().0);
            for i in 0..16 {
                let chosen = ((numbers[i] >> k) & 1u16).wrapping_neg();
                crossings[i] ^= chosen & ((before & numbers[i]) ^ (after & images[i]));
                images[i] ^= chosen & image.0;
            }
        }
        std::array::from_fn(|i| {
            Parker(images[i]).negated_if(all[i].is_negative() ^ parity(crossings[i].into()))
        })
    }

    /// Its inverse.
    pub fn inverse(&self) -> Self {
        let permutation = self.permutation.inverse();
        let lifts = Self::lift(permutation).images;
        let back = self.map_all(&lifts);
        let images = std::array::from_fn(|k| lifts[k].negated_if(back[k].is_negative()));
        Self { permutation, images }
    }
}

impl Mul for LoopAutomorphism {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self {
            permutation: self.permutation * other.permutation,
            images: other.map_all(&self.images),
        }
    }
}
