//! The elements of Q_x0 whose images under a conjugator are known, some of them up to sign.

use super::shorts::kind;
use crate::conjugacy::effort::Digest;
use crate::golay::points;
use crate::leech::Leech2;
use crate::local::{Gx0, Qx0};

/// In a word of unknown signs, the bit for a constant sign.
const NEGATIVE: u32 = 1 << 24;

/// The dimension of the subspace with whose classes a new class is compared.
const TYPED_BITS: usize = 6;

/// An ordered basis of a subspace of Λ/2Λ, and a digest of all relations that were met on the way.
#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    basis: [Qx0; 24],
    /// For each basis element, the unknown signs that its image carries.
    unknowns: [u32; 24],
    dimension: usize,
    /// For each leading bit, a class in the span and its coordinates.
    echelon: [(u32, u32); 24],
    /// For each lowest bit, an equation between the unknown signs.
    equations: [u32; 24],
    /// The numbers of basis elements and of group elements that have been applied to each other.
    spun: [usize; 2],
    pub(super) digest: Digest,
}

impl Span {
    pub(super) fn basis(&self) -> &[Qx0] {
        &self.basis[..self.dimension]
    }

    pub(super) fn is_full(&self) -> bool {
        self.dimension == 24
    }

    /// What is left of a class outside the span, and the coordinates of the rest.
    fn reduce(&self, class: Leech2) -> (u32, u32) {
        let (mut rest, mut coordinates) = (class.number(), 0);
        while let Some(&(row @ 1.., more)) = rest.checked_ilog2().map(|k| &self.echelon[k as usize])
        {
            (rest, coordinates) = (rest ^ row, coordinates ^ more);
        }
        (rest, coordinates)
    }

    pub(super) fn coordinates(&self, class: Leech2) -> Option<u32> {
        let (rest, coordinates) = self.reduce(class);
        (rest == 0).then_some(coordinates)
    }

    /// The product of the basis elements with these coordinates.
    pub(super) fn element(&self, coordinates: u32) -> Qx0 {
        points(coordinates).fold(Qx0::IDENTITY, |product, i| product * self.basis[i as usize])
    }

    /// Adds an element whose image is known with its sign.
    pub(super) fn add(&mut self, r: Qx0) {
        self.add_with(r, 0);
    }

    /// Adds a class whose image is known.
    pub(super) fn add_class(&mut self, class: Leech2) {
        match self.coordinates(class) {
            Some(coordinates) => self.digest.absorb(coordinates),
            None => self.add_with(Qx0::positive(class), 1 << self.dimension),
        }
    }

    fn add_with(&mut self, r: Qx0, unknowns: u32) {
        let (rest, coordinates) = self.reduce(r.class());
        if rest != 0 {
            self.absorb_types(r.class());
            self.echelon[rest.ilog2() as usize] = (rest, coordinates | (1 << self.dimension));
            (self.basis[self.dimension], self.unknowns[self.dimension]) = (r, unknowns);
            self.dimension += 1;
            return;
        }
        self.digest.absorb(coordinates);
        let mut equation =
            points(coordinates).fold(unknowns, |sum, i| sum ^ self.unknowns[i as usize]);
        equation |= NEGATIVE * u32::from(self.element(coordinates) != r);
        // A relation that is free of the unknown signs has a sign that is invariant.
        while let Some(known) = self.equations.get_mut(equation.trailing_zeros() as usize) {
            if *known == 0 {
                *known = equation;
                return;
            }
            equation ^= *known;
        }
        self.digest.absorb(equation);
    }

    /// The classes with coordinates below 2^bits, zero first.
    pub(super) fn first_classes(&self, bits: usize) -> impl Iterator<Item = Leech2> {
        let gray_code = (1..1u32 << bits.min(self.dimension)).scan(Leech2::ZERO, |sum, n| {
            *sum = *sum + self.basis[n.trailing_zeros() as usize].class();
            Some(*sum)
        });
        std::iter::once(Leech2::ZERO).chain(gray_code)
    }

    /// Takes the types of the sums of a new class with the basis and with a subspace into the digest.
    fn absorb_types(&mut self, class: Leech2) {
        let others = self.first_classes(TYPED_BITS).chain(self.basis().iter().map(|b| b.class()));
        let types = others
            .fold(1, |hash: u64, v| hash.wrapping_mul(37).wrapping_add(kind(class + v).into()));
        self.digest.absorb(types);
    }

    /// Closes the span under a list of elements, which extends that of the last call.
    pub(super) fn spin(&mut self, elements: &[Gx0]) {
        let mut i = 0;
        while i < self.dimension {
            let new = if i < self.spun[0] { &elements[self.spun[1]..] } else { elements };
            for g in new {
                self.add_with(g.conjugate(self.basis[i]), self.unknowns[i]);
            }
            i += 1;
        }
        self.spun = [self.dimension, elements.len()];
    }
}
