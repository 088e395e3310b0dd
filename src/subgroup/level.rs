//! One level of a stabiliser chain in the Monster: the orbit of an axis, or of an element.

use std::borrow::Cow;

use super::schreier::{Ledger, Record};
use crate::element::{Element, Product};
use crate::error::Result;
use crate::memory::{try_collect, try_push};
use crate::orbit::{Edge, Enumeration, Graph, Point};
use crate::workers::Workers;

/// The images of a base point under a group, each with an element u_p that leads there.
pub(super) struct Level {
    pub(super) base: Point,
    /// The base point, if it is an element.
    element: Option<Element>,
    pub(super) orbit: Enumeration,
    pub(super) record: Record,
    /// The first u_p. The others are these times a path in the tree.
    stored: Vec<Element>,
}

impl Level {
    /// The orbit under the trivial group.
    pub(super) fn new(base: Point) -> Result<Self> {
        Ok(Self {
            element: base.to_element(),
            orbit: Enumeration::new(std::slice::from_ref(&base), true)?,
            base,
            record: Record::default(),
            stored: try_collect([Element::identity()])?,
        })
    }

    pub(super) fn len(&self) -> usize {
        self.orbit.len()
    }

    pub(super) fn graph(&self) -> &Graph {
        &self.orbit.graph
    }

    pub(super) fn mover(&self, number: u32) -> &Element {
        &self.orbit.movers[number as usize].element
    }

    /// Adds a generator and closes the orbit.
    pub(super) fn extend(
        &mut self,
        (g, line): (Element, usize),
        ledger: &mut Ledger,
        workers: &mut Workers,
    ) -> Result<()> {
        self.orbit.add_generator(g)?;
        self.record.add_generator(line)?;
        let mut length = self.len();
        while self.orbit.step(workers)? {
            ledger.resize_orbit(std::mem::replace(&mut length, self.len()), self.len())?;
        }
        while self.stored.len() < length.min(ledger.transversal) {
            let edges = (self.stored.len()..length.min(ledger.transversal))
                .map(|p| self.graph().edge_to(p));
            let ready =
                edges.flatten().take_while(|edge| (edge.point as usize) < self.stored.len());
            for u in workers.map(&try_collect(ready)?, |&edge| self.along(edge).reduce())? {
                try_push(&mut self.stored, u)?;
            }
        }
        Ok(())
    }

    /// The factors of u_p, from the last to the first.
    fn factors(&self, point: usize) -> impl Iterator<Item = &Element> {
        let mut next = Some(point);
        std::iter::from_fn(move || {
            let point = next.take().filter(|&point| point != 0)?;
            self.stored.get(point).or_else(|| {
                let edge = self.graph().edge_to(point)?;
                next = Some(edge.point as usize);
                Some(self.mover(edge.mover))
            })
        })
    }

    /// Multiplies by u_p.
    pub(super) fn times(&self, product: &mut Product, point: usize) {
        self.factors(point).collect::<Vec<_>>().into_iter().rev().fold(product, Product::times);
    }

    /// Multiplies by u_p⁻¹.
    pub(super) fn divide(&self, product: &mut Product, point: usize) {
        self.factors(point).fold(product, Product::times_inverse);
    }

    /// u_p, unreduced.
    pub(super) fn transversal(&self, point: usize) -> Product {
        let factors: Vec<&Element> = self.factors(point).collect();
        let Some((&first, rest)) = factors.split_last() else { return Product::new() };
        let mut product = Product::from(first);
        rest.iter().rev().copied().fold(&mut product, Product::times);
        product
    }

    /// u_p·s.
    fn along(&self, edge: Edge) -> Product {
        let mut product = self.transversal(edge.point as usize);
        product.times(self.mover(edge.mover));
        product
    }

    /// u_p·s·u_q⁻¹ for q = p^s.
    pub(super) fn schreier_generator(&self, edge: Edge) -> Element {
        let mut product = self.along(edge);
        self.divide(&mut product, self.graph().target(edge));
        product.reduce()
    }

    /// The number of the image of the base point, if that is in the orbit.
    pub(super) fn image(&self, g: &Element) -> Option<usize> {
        self.orbit.position(&match &self.element {
            Some(x) => Point::from(&x.conjugate(g)),
            None => self.base.image(g),
        })
    }

    /// Replaces g by g·u_p⁻¹, which fixes the base point, and returns p, if g maps it to a point p.
    pub(super) fn strip(&self, g: &mut Cow<Element>) -> Option<usize> {
        let point = if g.is_identity() { 0 } else { self.image(g)? };
        if point != 0 {
            let mut product = Product::from(&**g);
            self.divide(&mut product, point);
            *g = Cow::Owned(product.reduce());
        }
        Some(point)
    }
}
