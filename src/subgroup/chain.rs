//! A stabiliser chain, by the deterministic Schreier–Sims method.
//!
//! The chain is H = H_0 ≥ H_1 ≥ .. ≥ H_k, where H_(i+1) is the centraliser in H_i of the base point of
//! level i, and H_k is abelian. Every generator of H_(i+1) is a Schreier generator of H_i, and every
//! Schreier generator of H_i has been sifted through H_(i+1). So the chain is exact for any base points,
//! and each member of H is a·u_(k−1)·…·u_0 in one way, with a in H_k and u_i in the i-th transversal.

use std::borrow::Cow;

use rand::seq::SliceRandom;

use super::abelian::Abelian;
use super::level::{Edge, Level, StrongGenerator, commute};
use super::limits::Capacity;
use crate::element::{Element, Product};
use crate::error::Result;
use crate::memory::{try_collect, try_push};
use crate::random::RandomStream;
use crate::search::{Letter, Program};
use crate::workers::Workers;

/// The most Schreier generators that are sifted at once.
const LARGEST_BATCH: usize = 4096;

pub(super) struct Chain {
    pub(super) levels: Vec<Level>,
    pub(super) foot: Abelian,
    /// Has a line for each generator of H_(i+1), in the lines of the generators of H_i.
    pub(super) program: Program,
}

impl Chain {
    /// The chain whose base begins with the given points.
    pub(super) fn new(
        generators: &[Element],
        base: Vec<Element>,
        capacity: Capacity,
        workers: &mut Workers,
    ) -> Result<Self> {
        let levels = base.into_iter().map(Level::new).collect::<Result<_>>()?;
        let program = Program::new(generators.len());
        let mut chain = Self { levels, foot: Abelian::trivial()?, program };
        for (line, g) in generators.iter().enumerate() {
            workers.tick()?;
            if chain.position(0, g).is_none() {
                chain.extend(0, StrongGenerator { element: g.clone(), line }, capacity, workers)?;
            }
        }
        Ok(chain)
    }

    /// Adds a generator to H_depth, and completes the chain from there down.
    fn extend(
        &mut self,
        depth: usize,
        generator: StrongGenerator,
        capacity: Capacity,
        workers: &mut Workers,
    ) -> Result<()> {
        // The order is at least the product of the lengths n_i, and so at least 1 + Σ (n_i − 1).
        let in_levels: usize = self.levels.iter().map(|level| level.len() - 1).sum();
        if let Some(level) = self.levels.get_mut(depth) {
            let elsewhere = in_levels + self.foot.len() - level.len();
            let edges = level.extend(generator, elsewhere, capacity, workers)?;
            return self.sift_schreier_generators(depth, edges, capacity, workers);
        }
        if self.foot.generators().all(|a| commute(&a.element, &generator.element)) {
            return self.foot.extend(generator, in_levels, capacity, workers);
        }
        // The base was too short. The new generator is not central, so it can be the next point.
        try_push(&mut self.levels, Level::new(generator.element.clone())?)?;
        let old = try_collect(self.foot.generators().cloned().chain([generator]))?;
        self.foot = Abelian::trivial()?;
        old.into_iter().try_for_each(|g| self.extend(depth, g, capacity, workers))
    }

    /// Makes H_(depth+1) contain the Schreier generators of these edges.
    fn sift_schreier_generators(
        &mut self,
        depth: usize,
        mut edges: Vec<Edge>,
        capacity: Capacity,
        workers: &mut Workers,
    ) -> Result<()> {
        // Few of them generate the stabiliser if they come in random order.
        edges.shuffle(&mut RandomStream::new(0, depth as u64));
        let (mut rest, mut batch) = (&edges[..], 1);
        while !rest.is_empty() {
            let (level, next) = (&self.levels[depth], &rest[..batch.min(rest.len())]);
            let sifts = |&edge: &Edge| self.position(depth + 1, &level.schreier_generator(edge));
            let Some(k) = workers.map(next, sifts)?.iter().position(Option::is_none) else {
                (rest, batch) = (&rest[next.len()..], LARGEST_BATCH.min(2 * batch));
                continue;
            };
            let element = level.schreier_generator(next[k]);
            let line = self.program.push(&level.schreier_word(next[k])?)?;
            self.extend(depth + 1, StrongGenerator { element, line }, capacity, workers)?;
            (rest, batch) = (&rest[k + 1..], 2);
        }
        Ok(())
    }

    /// The order of H_depth. Proper subgroups of the Monster have orders below 2¹¹³.
    pub(super) fn order(&self, depth: usize) -> u128 {
        let lengths = self.levels[depth..].iter().map(Level::len).chain([self.foot.len()]);
        lengths.fold(1, |order: u128, n| order.checked_mul(n as u128).expect("a proper subgroup"))
    }

    /// The generators of H_depth.
    pub(super) fn generators(&self, depth: usize) -> Vec<&StrongGenerator> {
        match self.levels.get(depth) {
            Some(level) => level.movers.iter().map(|mover| &mover.generator).collect(),
            None => self.foot.generators().collect(),
        }
    }

    /// The number of g in H_depth, if it is there. Its digits are its points, and then its position in
    /// the foot, from the least significant.
    pub(super) fn position(&self, depth: usize, g: &Element) -> Option<u128> {
        let (mut g, mut position, mut unit) = (Cow::Borrowed(g), 0, 1);
        for level in &self.levels[depth..] {
            position += unit * level.strip(&mut g)? as u128;
            unit *= level.len() as u128;
        }
        Some(position + unit * self.foot.position(&g)? as u128)
    }

    /// The position in the foot, and each level with its point, in the order of the factors.
    fn digits(&self, depth: usize, mut position: u128) -> (usize, Vec<(&Level, usize)>) {
        let mut points = Vec::new();
        for level in &self.levels[depth..] {
            points.push((level, (position % level.len() as u128) as usize));
            position /= level.len() as u128;
        }
        points.reverse();
        (position as usize, points)
    }

    /// The member of H_depth with this number.
    pub(super) fn element(&self, depth: usize, position: u128) -> Element {
        let (foot, points) = self.digits(depth, position);
        let moved = points.iter().filter(|(_, point)| *point != 0);
        let transversals = moved.map(|&(level, point)| &level.transversal[point]);
        let mut factors = self.foot.factors(foot).chain(transversals);
        let Some(first) = factors.next() else { return Element::identity() };
        factors.fold(&mut Product::from(first), Product::times).reduce()
    }

    /// The member of H_depth with this number, as a word in the lines of the program.
    pub(super) fn word(&self, depth: usize, position: u128) -> Result<Vec<Letter>> {
        let (foot, points) = self.digits(depth, position);
        let mut word = self.foot.word(foot)?;
        points.into_iter().try_for_each(|(level, point)| level.append_path(point, &mut word))?;
        Ok(word)
    }
}
