//! Normal subgroups: closures, the derived series, and small generating sets.

use super::base::SAMPLE;
use super::draft::Draft;
use super::{NOT_A_MEMBER, Subgroup};
use crate::element::{Element, Product};
use crate::error::Result;
use crate::limits::{Job, Limits};
use crate::progress::Monitor;
use crate::random::RandomStream;
use crate::sample::coin;

/// The random generating sets among which a small one is chosen.
const GENERATING_TRIES: u64 = 8;

impl Subgroup {
    /// Whether conjugation by g maps it to itself.
    pub fn is_normalised_by(&self, g: &Element) -> bool {
        self.generators.iter().all(|h| self.contains(&h.conjugate(g)))
    }

    /// Whether another subgroup lies in it and is normal there.
    pub fn has_normal_subgroup(&self, other: &Self) -> bool {
        self.contains_subgroup(other)
            && self.few_generators().iter().all(|g| other.is_normalised_by(g))
    }

    /// Whether its members commute.
    pub fn is_abelian(&self) -> bool {
        pairs(&self.few_generators()).all(|(g, h)| g.commutes_with(h))
    }

    /// The least normal subgroup that contains some members. It costs about as much as its order.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`](crate::Error::NotInSubgroup) unless all are members, and those of
    /// [`Subgroup::new`].
    pub fn normal_closure(
        &self,
        members: &[Element],
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<Self> {
        if !members.iter().all(|g| self.contains(g)) {
            return Err(NOT_A_MEMBER);
        }
        Job::run(limits, monitor, |job| self.closure(members, job))
    }

    /// Its commutator subgroup.
    ///
    /// # Errors
    /// Those of [`Subgroup::new`].
    pub fn derived_subgroup(&self, limits: &Limits, monitor: &mut Monitor) -> Result<Self> {
        Job::run(limits, monitor, |job| self.derived(job))
    }

    /// Whether it is its own commutator subgroup.
    ///
    /// # Errors
    /// Those of [`Subgroup::new`].
    pub fn is_perfect(&self, limits: &Limits, monitor: &mut Monitor) -> Result<bool> {
        Ok(self.derived_subgroup(limits, monitor)?.order() == self.order())
    }

    /// Whether it is soluble. Unless its order decides, this follows the derived series.
    ///
    /// # Errors
    /// Those of [`Subgroup::new`].
    pub fn is_soluble(&self, limits: &Limits, monitor: &mut Monitor) -> Result<bool> {
        Job::run(limits, monitor, |job| {
            let mut group = self.clone();
            while let Some(order) = group.order().to_u128().filter(|_| !group.is_recognised()) {
                if is_soluble_order(order) {
                    return Ok(true);
                }
                group = group.derived(job)?;
                if group.order().to_u128() == Some(order) {
                    break;
                }
            }
            Ok(false)
        })
    }

    /// Few members that generate it: the fewest in some random tries, and not always the least number.
    ///
    /// # Errors
    /// Those of [`Subgroup::new`].
    pub fn small_generating_set(
        &self,
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<Vec<Element>> {
        Job::run(limits, monitor, |job| self.fewer_generators(GENERATING_TRIES, job))
    }

    pub(super) fn fewer_generators(&self, tries: u64, job: &mut Job) -> Result<Vec<Element>> {
        let mut best = self.few_generators();
        let least = if self.is_abelian() { 1 } else { 2 };
        for seed in 0..tries {
            if best.len() <= least {
                break;
            }
            let rng = &mut RandomStream::new(seed, 0);
            let mut draft = match self.framed_chain() {
                Some(held) => Draft::inside(held, job)?,
                None => Draft::of_sample(&[(); 2].map(|()| self.random(rng)), self, job)?,
            };
            while draft.generators().len() < best.len() && draft.order() != self.order().to_u128() {
                draft.add(&self.random(rng), job)?;
            }
            if draft.generators().len() < best.len() {
                best = draft.generators().to_vec();
            }
        }
        Ok(best)
    }

    pub(super) fn derived(&self, job: &mut Job) -> Result<Self> {
        let generators = self.few_generators();
        let pairs: Vec<_> = pairs(&generators).collect();
        let commutators = job.workers.map(&pairs, |(g, h)| g.commutator(h))?;
        self.closure(&commutators, job)
    }

    /// The normal closure of members. Random products of their conjugates nearly generate it, and
    /// the rest is found by conjugating until nothing is new.
    pub(super) fn closure(&self, members: &[Element], job: &mut Job) -> Result<Self> {
        if self.is_monster() && !members.iter().all(Element::is_identity) {
            return Ok(self.clone());
        }
        let sample = job.workers.map(&Vec::from_iter(0..SAMPLE as u64 / 2), |&seed| {
            let (mut product, rng) = (Product::new(), &mut RandomStream::new(seed, 0));
            for _ in 0..4 {
                let g = self.random(rng);
                members
                    .iter()
                    .filter(|_| coin(rng))
                    .fold(product.times_inverse(&g), Product::times)
                    .times(&g);
            }
            product.reduce()
        })?;
        let (mut draft, order) = (Draft::of_sample(&sample, self, job)?, self.order().to_u128());
        members.iter().try_for_each(|g| draft.add(g, job).map(drop))?;
        let (generators, mut next) = (self.few_generators(), 0);
        while let Some(h) = draft.generators().get(next).cloned().filter(|_| draft.order() != order)
        {
            generators.iter().try_for_each(|g| draft.add(&h.conjugate(g), job).map(drop))?;
            next += 1;
        }
        if draft.order() == order { Ok(self.clone()) } else { draft.finish(order, job) }
    }
}

/// Each two of the elements.
pub(super) fn pairs(elements: &[Element]) -> impl Iterator<Item = (&Element, &Element)> {
    elements.iter().enumerate().flat_map(|(k, g)| elements[..k].iter().map(move |h| (h, g)))
}

/// Whether all groups of this order are soluble, by the theorems of Feit and Thompson, and of Burnside.
pub(super) fn is_soluble_order(order: u128) -> bool {
    !order.is_multiple_of(4) || super::race::prime_factors(order).count() < 3
}
