//! One level of a stabiliser chain: the orbit of an element under conjugation.

use std::borrow::Cow;

use super::limits::Capacity;
use crate::element::{Element, Product};
use crate::error::Result;
use crate::memory::{try_collect, try_push};
use crate::reduce::Key;
use crate::search::Letter;
use crate::set::ElementSet;
use crate::workers::Workers;

/// The points whose images under one generator are found at once. The numbering depends on it.
const BATCH: usize = 256;

/// A generator of a group in the chain.
#[derive(Clone)]
pub(super) struct StrongGenerator {
    pub(super) element: Element,
    /// Its index in the chain's program.
    pub(super) line: usize,
}

/// How a generator acts on the orbit.
pub(super) struct Mover {
    pub(super) generator: StrongGenerator,
    inverse: Element,
    /// The image of each point.
    pub(super) images: Vec<u32>,
}

/// The pair of a point p and a generator s, by their numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Edge {
    pub(super) point: u32,
    pub(super) mover: u32,
}

/// The conjugates x^u_p of a base point x under a group, each with its element u_p. Point 0 is x.
pub(super) struct Level {
    pub(super) base: Element,
    pub(super) movers: Vec<Mover>,
    points: ElementSet,
    pub(super) transversal: Vec<Element>,
    /// Entry p − 1 is the edge (q, s) with u_p = u_q·s.
    tree: Vec<Edge>,
}

impl Level {
    /// The orbit under the trivial group.
    pub(super) fn new(base: Element) -> Result<Self> {
        let mut points = ElementSet::new();
        points.insert(base.key())?;
        let transversal = try_collect([Element::identity()])?;
        Ok(Self { base, movers: Vec::new(), points, transversal, tree: Vec::new() })
    }

    pub(super) fn len(&self) -> usize {
        self.transversal.len()
    }

    /// Adds a generator and closes the orbit, while other levels store `elsewhere` elements. Returns
    /// the new edges outside the tree.
    pub(super) fn extend(
        &mut self,
        generator: StrongGenerator,
        elsewhere: usize,
        capacity: Capacity,
        workers: &mut Workers,
    ) -> Result<Vec<Edge>> {
        let inverse = generator.element.inverse();
        try_push(&mut self.movers, Mover { generator, inverse, images: Vec::new() })?;
        let mut cycles = Vec::new();
        loop {
            let edges = try_collect(self.movers.iter().zip(0..).flat_map(|(s, mover)| {
                let points = s.images.len() as u32..self.len() as u32;
                points.take(BATCH).map(move |point| Edge { point, mover })
            }))?;
            if edges.is_empty() {
                return Ok(cycles);
            }
            let keys = workers.map(&edges, |&edge| self.conjugate(edge))?;
            let known = self.tree.len();
            for (edge, key) in edges.into_iter().zip(keys) {
                let (image, is_new) = self.points.insert(key)?;
                try_push(&mut self.movers[edge.mover as usize].images, image as u32)?;
                try_push(if is_new { &mut self.tree } else { &mut cycles }, edge)?;
            }
            capacity.check((elsewhere + self.points.len()) as u128)?;
            for u in workers.map(&self.tree[known..], |&edge| self.along(edge).reduce())? {
                try_push(&mut self.transversal, u)?;
            }
        }
    }

    /// The key of p^s.
    fn conjugate(&self, Edge { point, mover }: Edge) -> Key {
        let (p, s) = (self.points.get(point as usize), &self.movers[mover as usize]);
        let mut product = Product::from(&s.inverse);
        product.times_key(p.expect("a known point")).expect("the key of an element");
        product.times(&s.generator.element).reduce().key()
    }

    /// u_p·s.
    fn along(&self, Edge { point, mover }: Edge) -> Product {
        let mut product = Product::from(&self.transversal[point as usize]);
        product.times(&self.movers[mover as usize].generator.element);
        product
    }

    fn target(&self, edge: Edge) -> usize {
        self.movers[edge.mover as usize].images[edge.point as usize] as usize
    }

    /// u_p·s·u_q⁻¹ for q = p^s. By Schreier's lemma these generate the stabiliser of x.
    pub(super) fn schreier_generator(&self, edge: Edge) -> Element {
        self.along(edge).times_inverse(&self.transversal[self.target(edge)]).reduce()
    }

    /// The Schreier generator as a word in the lines of this level's generators.
    pub(super) fn schreier_word(&self, edge: Edge) -> Result<Vec<Letter>> {
        let mut word = Vec::new();
        self.append_path(edge.point as usize, &mut word)?;
        self.letter(edge, 1).append_to(&mut word)?;
        self.edges_to_root(self.target(edge))
            .try_for_each(|edge| self.letter(edge, -1).append_to(&mut word))?;
        Ok(word)
    }

    /// Multiplies a word by that of u_p.
    pub(super) fn append_path(&self, point: usize, word: &mut Vec<Letter>) -> Result<()> {
        let path = try_collect(self.edges_to_root(point))?;
        path.into_iter().rev().try_for_each(|edge| self.letter(edge, 1).append_to(word))
    }

    fn edges_to_root(&self, point: usize) -> impl Iterator<Item = Edge> {
        let edge_to = |point: usize| point.checked_sub(1).map(|k| self.tree[k]);
        std::iter::successors(edge_to(point), move |edge| edge_to(edge.point as usize))
    }

    fn letter(&self, edge: Edge, exponent: i64) -> Letter {
        Letter { index: self.movers[edge.mover as usize].generator.line, exponent }
    }

    /// Replaces g by g·u_p⁻¹, which fixes x, and returns p, if x^g is a point p of the orbit.
    pub(super) fn strip(&self, g: &mut Cow<Element>) -> Option<usize> {
        if g.is_identity() {
            return Some(0);
        }
        let point = self.points.position(&self.base.conjugate(g).key())?;
        if point != 0 {
            *g = Cow::Owned(&**g / &self.transversal[point]);
        }
        Some(point)
    }
}

pub(super) fn commute(g: &Element, h: &Element) -> bool {
    g * h == h * g
}
