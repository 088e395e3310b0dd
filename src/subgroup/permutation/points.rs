//! Permutations, and actions of a group by permutations.

use crate::error::{Error, Result};
use crate::memory::{try_collect, try_push};

/// Marks a point that has no number yet.
pub(in crate::subgroup) const UNSEEN: u32 = u32::MAX;

/// A permutation of the points 0, .., n − 1. As for elements, the left factor of a product acts first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Permutation(pub(in crate::subgroup) Vec<u32>);

impl Permutation {
    /// The permutation that maps each point p to `images[p]`.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless each point occurs once, or [`Error::OutOfMemory`].
    pub fn new(images: &[u32]) -> Result<Self> {
        let mut seen = try_collect(images.iter().map(|_| false))?;
        for &image in images {
            if seen.get_mut(image as usize).is_none_or(|seen| std::mem::replace(seen, true)) {
                return Err(Error::OutOfRange(format!(
                    "no permutation of {} points: the image {image} is repeated or too large",
                    images.len()
                )));
            }
        }
        Self::collect(images.iter().copied())
    }

    /// The image of each point.
    pub fn images(&self) -> &[u32] {
        &self.0
    }

    pub(in crate::subgroup) fn collect(images: impl IntoIterator<Item = u32>) -> Result<Self> {
        try_collect(images).map(Self)
    }

    pub(in crate::subgroup) fn identity(degree: usize) -> Result<Self> {
        Self::collect(0..degree as u32)
    }

    pub(in crate::subgroup) fn at(&self, point: u32) -> u32 {
        self.0[point as usize]
    }

    pub(in crate::subgroup) fn copy(&self) -> Result<Self> {
        Self::collect(self.0.iter().copied())
    }

    pub(in crate::subgroup) fn times(&self, other: &Self) -> Result<Self> {
        Self::collect(self.0.iter().map(|&p| other.at(p)))
    }

    pub(in crate::subgroup) fn multiply(&mut self, other: &Self) {
        self.0.iter_mut().for_each(|p| *p = other.at(*p));
    }

    pub(in crate::subgroup) fn inverse(&self) -> Result<Self> {
        let mut inverse = self.copy()?;
        self.0.iter().zip(0..).for_each(|(&image, p)| inverse.0[image as usize] = p);
        Ok(inverse)
    }

    /// The first point from `start` on that it moves.
    pub(in crate::subgroup) fn first_moved(&self, start: u32) -> Option<u32> {
        (start..self.0.len() as u32).find(|&p| self.at(p) != p)
    }
}

/// An action of a group, by the images of its generators.
#[derive(PartialEq, Eq)]
pub(in crate::subgroup) struct Action {
    pub(in crate::subgroup) degree: usize,
    pub(in crate::subgroup) images: Vec<Permutation>,
}

impl Action {
    /// The action in which generator s maps p to `image(s, p)`.
    pub(in crate::subgroup) fn new(
        degree: usize,
        generators: usize,
        image: impl Fn(usize, u32) -> u32,
    ) -> Result<Self> {
        let permutation = |s| Permutation::collect((0..degree as u32).map(|p| image(s, p)));
        Ok(Self { degree, images: (0..generators).map(permutation).collect::<Result<_>>()? })
    }

    pub(in crate::subgroup) fn copy(&self) -> Result<Self> {
        Self::sum(&[self], self.images.len())
    }

    /// The action on the disjoint union, in order.
    pub(in crate::subgroup) fn sum(parts: &[&Self], generators: usize) -> Result<Self> {
        let degree = parts.iter().map(|part| part.degree).sum();
        let mut sum = Self::new(degree, generators, |_, p| p)?;
        for (s, permutation) in sum.images.iter_mut().enumerate() {
            permutation.0.clear();
            for part in parts {
                let offset = permutation.0.len() as u32;
                permutation.0.extend(part.images[s].0.iter().map(|p| p + offset));
            }
        }
        Ok(sum)
    }

    /// The orbits, in the order of their least points.
    pub(in crate::subgroup) fn orbits(&self) -> Result<Vec<Vec<u32>>> {
        let mut seen = try_collect((0..self.degree).map(|_| false))?;
        let mut orbits = Vec::new();
        for start in 0..self.degree {
            if std::mem::replace(&mut seen[start], true) {
                continue;
            }
            let (mut orbit, mut next) = (try_collect([start as u32])?, 0);
            while let Some(&p) = orbit.get(next) {
                next += 1;
                for q in self.images.iter().map(|s| s.at(p)) {
                    if !std::mem::replace(&mut seen[q as usize], true) {
                        try_push(&mut orbit, q)?;
                    }
                }
            }
            try_push(&mut orbits, orbit)?;
        }
        Ok(orbits)
    }

    /// The actions on the orbits with more than one point.
    pub(in crate::subgroup) fn constituents(&self) -> Result<Vec<Self>> {
        let mut numbers = try_collect((0..self.degree).map(|_| UNSEEN))?;
        let mut parts = Vec::new();
        for orbit in self.orbits()?.iter().filter(|orbit| orbit.len() > 1) {
            orbit.iter().zip(0..).for_each(|(&p, k)| numbers[p as usize] = k);
            let image = |s: usize, k| numbers[self.images[s].at(orbit[k as usize]) as usize];
            try_push(&mut parts, Self::new(orbit.len(), self.images.len(), image)?)?;
        }
        Ok(parts)
    }
}
