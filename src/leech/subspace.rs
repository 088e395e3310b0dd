//! Subspaces of Λ/2Λ.

use super::Leech2;

/// A subspace of Λ/2Λ, held by its reduced echelon basis. Adding or testing a class takes up to 24 steps.
///
/// ```
/// use mmrs::leech::{Leech2, Subspace};
///
/// let plane = Subspace::span([Leech2::BETA, Leech2::OMEGA, Leech2::BETA + Leech2::OMEGA]);
/// assert_eq!((plane.dimension(), plane.classes().count()), (2, 4));
/// assert_eq!(plane.radical().dimension(), 2); // the scalar product vanishes on it
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Subspace {
    basis: Vec<Leech2>,
}

impl Subspace {
    /// The span of some classes.
    pub fn span(classes: impl IntoIterator<Item = Leech2>) -> Self {
        let mut space = Self::default();
        for class in classes {
            let new = space.reduce(class);
            if new != Leech2::ZERO {
                space.basis.iter_mut().for_each(|old| *old = (*old).min(*old + new));
                space.basis.push(new);
            }
        }
        space.basis.sort_unstable();
        space
    }

    /// The least class of a coset of the subspace.
    fn reduce(&self, class: Leech2) -> Leech2 {
        self.basis.iter().fold(class, |class, &row| class.min(class + row))
    }

    /// Its reduced echelon basis.
    pub fn basis(&self) -> &[Leech2] {
        &self.basis
    }

    /// Its dimension.
    pub fn dimension(&self) -> usize {
        self.basis.len()
    }

    /// Whether it contains a class.
    pub fn contains(&self, class: Leech2) -> bool {
        self.reduce(class) == Leech2::ZERO
    }

    /// Its intersection with its orthogonal complement.
    pub fn radical(&self) -> Self {
        let mut kept = self.basis.clone();
        for &form in &self.basis {
            if let Some(k) = kept.iter().position(|class| class.dot(form)) {
                let pivot = kept.swap_remove(k);
                for class in kept.iter_mut().filter(|class| class.dot(form)) {
                    *class = *class + pivot;
                }
            }
        }
        Self::span(kept)
    }

    /// All its 2ⁿ classes, for its dimension n, with zero first.
    pub fn classes(&self) -> impl Iterator<Item = Leech2> + '_ {
        let gray_code = (1..1u32 << self.dimension()).scan(Leech2::ZERO, |class, n| {
            *class = *class + self.basis[n.trailing_zeros() as usize];
            Some(*class)
        });
        std::iter::once(Leech2::ZERO).chain(gray_code)
    }
}
