//! A finished chain, and the conjugation between a group and the place where its chain is.

use std::borrow::Cow;
use std::sync::Arc;

use super::chain::{Chain, Foot};
use super::draft::Draft;
use super::race::Aim;
use crate::element::{Element, Product};
use crate::error::Result;
use crate::limits::Job;
use crate::orbit::{Point, Representative};
use crate::search::Program;

/// An element c and its inverse, or `None` for the identity. *Inward* is conjugation by c.
#[derive(Clone, Default)]
pub(super) struct Frame(Option<Arc<[Element; 2]>>);

impl Frame {
    pub(super) fn new(c: Element) -> Self {
        Self((!c.is_identity()).then(|| Arc::new([c.inverse(), c])))
    }

    fn conjugate<'g>(&self, g: &'g Element, by: usize) -> Cow<'g, Element> {
        self.0.as_ref().map_or(Cow::Borrowed(g), |pair| {
            Cow::Owned(Product::from(&pair[1 - by]).times(g).times(&pair[by]).reduce())
        })
    }

    pub(super) fn inward<'g>(&self, g: &'g Element) -> Cow<'g, Element> {
        self.conjugate(g, 1)
    }

    pub(super) fn outward(&self, g: &Element) -> Element {
        self.conjugate(g, 0).into_owned()
    }

    pub(super) fn point_inward(&self, point: &Point) -> Point {
        self.0.as_ref().map_or_else(|| point.clone(), |pair| point.image(&pair[1]))
    }

    pub(super) fn point_outward(&self, point: &Point) -> Point {
        self.0.as_ref().map_or_else(|| point.clone(), |pair| point.image(&pair[0]))
    }

    /// c⁻¹.
    fn inverse(&self) -> Element {
        self.0.as_ref().map_or_else(Element::identity, |pair| pair[0].clone())
    }
}

/// A complete chain for the inward conjugate of a group, with the lines of its strong generators.
pub(super) struct FramedChain {
    pub(super) chain: Chain,
    pub(super) program: Program,
    pub(super) frame: Frame,
}

impl FramedChain {
    pub(super) fn position(&self, g: &Element) -> Option<u128> {
        self.chain.position(0, &self.frame.inward(g))
    }

    pub(super) fn element(&self, position: u128) -> Element {
        self.frame.outward(&self.chain.element(0, position))
    }

    /// Generators of the inward conjugate.
    pub(super) fn inner_generators(&self) -> Vec<Element> {
        self.chain.generators(0).into_iter().map(|(g, _)| g.clone()).collect()
    }

    /// The group as a point: a coset of its inward conjugate, of which it is the stabiliser.
    pub(super) fn coset(self: &Arc<Self>) -> Point {
        let held = Arc::clone(self);
        Point::coset(
            Representative(Arc::new(move |g| held.chain.least_in_coset(g))),
            self.frame.inverse(),
        )
    }

    /// A chain for the same group that does not use the machine. Its lines are in other generators,
    /// and each number of turns gives another base.
    pub(super) fn with_abelian_foot(
        self: &Arc<Self>,
        turns: usize,
        job: &mut Job,
    ) -> Result<Arc<Self>> {
        if turns == 0 && matches!(self.chain.foot, Foot::Abelian(_)) {
            return Ok(Arc::clone(self));
        }
        let mut generators = self.inner_generators();
        let product = |k: u128| self.chain.element(0, self.chain.order(0) / (k + 2));
        generators.extend((0..turns as u128).map(product));
        let draft = Draft::new(&generators, Aim::Degree, job)?.framed(self.frame.clone());
        draft.finish(Some(self.chain.order(0)), job)?.chain_to("have a chain").cloned()
    }
}
