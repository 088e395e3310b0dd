//! Sims's table for a permutation group: the stabiliser chain for the base 0, 1, 2, ...
//!
//! The product of its orbits' lengths never exceeds the order of the permutation group. When it reaches
//! the order of a group that acts, the table is complete and that group acts faithfully on the orbits
//! of the base points.

use super::points::{Action, Permutation, UNSEEN};
use crate::error::Result;
use crate::memory::{try_collect, try_push};

/// The orbit of a base point under the generators that fix all earlier points.
struct Row {
    base: u32,
    length: u32,
    /// For each other point of the orbit, a generator that leads towards the base point.
    steps: Vec<u32>,
}

#[derive(Default)]
pub(in crate::subgroup) struct Table {
    /// Each with the first point that it moves, and its inverse.
    generators: Vec<(u32, Permutation, Permutation)>,
    /// In the order of their base points, without those of length 1.
    rows: Vec<Row>,
}

impl Table {
    pub(in crate::subgroup) fn order(&self) -> u128 {
        self.rows.iter().map(|row| u128::from(row.length)).product()
    }

    pub(in crate::subgroup) fn base(&self) -> impl Iterator<Item = u32> {
        self.rows.iter().map(|row| row.base)
    }

    /// Multiplies g by generators, telling `used` their numbers, until it is the identity or the table
    /// cannot go on. Returns the first point that it then moves.
    pub(in crate::subgroup) fn sift(
        &self,
        g: &mut Permutation,
        mut used: impl FnMut(usize),
    ) -> Option<u32> {
        let mut point = 0;
        loop {
            point = g.first_moved(point)?;
            let row = self.rows.iter().find(|row| row.base == point);
            let Some(row) = row.filter(|row| row.steps[g.at(point) as usize] != UNSEEN) else {
                return Some(point);
            };
            while g.at(point) != point {
                let step = row.steps[g.at(point) as usize] as usize;
                g.multiply(&self.generators[step].1);
                used(step);
            }
        }
    }

    /// The member that moves the base points so. The table must be complete, and have that member.
    pub(super) fn with_base_images(
        &self,
        degree: usize,
        image: impl Fn(u32) -> u32,
    ) -> Result<Permutation> {
        let mut inverse = Permutation::identity(degree)?;
        for row in &self.rows {
            let start = image(row.base);
            while inverse.at(start) != row.base {
                inverse
                    .multiply(&self.generators[row.steps[inverse.at(start) as usize] as usize].1);
            }
        }
        inverse.inverse()
    }

    /// The generators that fix point 0, with their numbers.
    pub(super) fn stabiliser(&self) -> impl Iterator<Item = (usize, &Permutation)> {
        self.generators
            .iter()
            .enumerate()
            .filter(|(_, (first, ..))| *first > 0)
            .map(|(k, (_, g, _))| (k, g))
    }

    /// The number of orbits of the stabiliser of point 0.
    pub(in crate::subgroup) fn rank(&self, degree: usize) -> Result<usize> {
        let images = self.stabiliser().map(|(_, g)| g.copy()).collect::<Result<_>>()?;
        Ok(Action { degree, images }.orbits()?.len())
    }

    /// Adds what is left of a permutation that sifted up to `point`, as the next generator.
    pub(in crate::subgroup) fn insert(&mut self, g: Permutation, point: u32) -> Result<()> {
        if let Err(k) = self.rows.binary_search_by_key(&point, |row| row.base) {
            let steps = try_collect(g.images().iter().map(|_| UNSEEN))?;
            self.rows.insert(k, Row { base: point, length: 1, steps });
        }
        let inverse = g.inverse()?;
        try_push(&mut self.generators, (point, g, inverse))?;
        for row in self.rows.iter_mut().take_while(|row| row.base <= point) {
            row.steps.fill(UNSEEN);
            let (mut orbit, mut next) = (try_collect([row.base])?, 0);
            while let Some(&p) = orbit.get(next) {
                next += 1;
                for ((first, _, inverse), k) in self.generators.iter().zip(0..) {
                    let q = inverse.at(p);
                    if *first >= row.base && q != row.base && row.steps[q as usize] == UNSEEN {
                        row.steps[q as usize] = k;
                        try_push(&mut orbit, q)?;
                    }
                }
            }
            row.length = orbit.len() as u32;
        }
        Ok(())
    }
}
