//! A stabiliser chain in the Monster.
//!
//! The chain is H = H_0 ≥ H_1 ≥ .. ≥ H_k, where H_(i+1) is the stabiliser in H_i of the base point of
//! level i. The *foot* H_k is abelian and listed, or fixes x₋₁ and is held by the machine for G_x0. Each
//! member of H is a·u_(k−1)·…·u_0 in one way, with a in H_k and u_i in the i-th transversal.

use std::borrow::Cow;

use super::abelian::Abelian;
use super::level::Level;
use super::machine::Machine;
use super::schreier::{Ledger, Record, SchreierSims, digits};
use super::suborbits;
use crate::element::{Element, Product};
use crate::error::Result;
use crate::involution::conjugate_involution;
use crate::local::{Gx0, Qx0};
use crate::memory::{try_collect, try_push};
use crate::orbit::{Edge, Graph, Mover, Point};
use crate::search::Letter;
use crate::workers::Workers;

/// The base points of a chain.
#[derive(Clone, Default)]
pub(super) struct Base {
    pub(super) points: Vec<Point>,
    /// Whether the last point is x₋₁, and the foot goes to the machine.
    pub(super) ends_in_gx0: bool,
}

pub(super) enum Foot {
    Abelian(Abelian),
    /// With the generators that it was given, and their lines.
    Local(Machine, Vec<(Element, usize)>),
}

pub(super) struct Chain {
    pub(super) levels: Vec<Level>,
    pub(super) foot: Foot,
}

fn local(g: &Element) -> Gx0 {
    g.to_gx0().expect("it fixes x₋₁")
}

impl Chain {
    /// The chain of the trivial group.
    pub(super) fn new(base: &Base) -> Result<Self> {
        let levels = base.points.iter().cloned().map(Level::new).collect::<Result<_>>()?;
        let foot = match base.ends_in_gx0 {
            true => Foot::Local(Machine::default(), Vec::new()),
            false => Foot::Abelian(Abelian::trivial()?),
        };
        Ok(Self { levels, foot })
    }

    /// The base of H_depth, which serves all its subgroups too.
    pub(super) fn base(&self, depth: usize) -> Base {
        let points = self.levels[depth..].iter().map(|level| level.base.clone()).collect();
        Base { points, ends_in_gx0: matches!(self.foot, Foot::Local(..)) }
    }

    /// Proves the chain complete, or stops when its order reaches a known upper bound.
    pub(super) fn prove(
        &mut self,
        bound: Option<u128>,
        ledger: &mut Ledger,
        workers: &mut Workers,
    ) -> Result<()> {
        while Some(self.order(0)) != bound {
            if let Foot::Local(machine, _) = &mut self.foot
                && machine.prove_more(ledger, workers)?
            {
                continue;
            }
            let Some(depth) = self.deepest_open_level() else { break };
            if suborbits::prove(self, depth, ledger, workers)? {
                let level = &mut self.levels[depth];
                level.record.proved.fill(level.orbit.len());
                continue;
            }
            // A failure of that proof means a missing generator, which random edges find soonest.
            let order = self.order(depth);
            self.guess(depth, ledger, workers)?;
            if self.order(depth) == order {
                self.check_edges(depth, ledger, workers)?;
            }
        }
        Ok(())
    }

    /// The order of H_depth, or a lower bound until it is proved. A chain that fits in memory
    /// belongs to a proper subgroup, of order below 2¹¹³.
    pub(super) fn order(&self, depth: usize) -> u128 {
        let foot = match &self.foot {
            Foot::Abelian(group) => group.len() as u128,
            Foot::Local(machine, _) => machine.order(),
        };
        self.levels[depth..]
            .iter()
            .fold(foot, |order, level| order.saturating_mul(level.len() as u128))
    }

    /// The length of the first orbit that is not a single point, or 1.
    pub(super) fn first_length(&self) -> usize {
        let in_foot = match &self.foot {
            Foot::Local(machine, _) => machine.level(0).map(|(graph, _)| graph.len()),
            Foot::Abelian(_) => None,
        };
        self.levels.iter().map(Level::len).find(|&length| length > 1).or(in_foot).unwrap_or(1)
    }

    /// The generators of H_depth, with their lines.
    pub(super) fn generators(&self, depth: usize) -> Vec<(&Element, usize)> {
        match (self.levels.get(depth), &self.foot) {
            (Some(level), _) => level
                .record
                .lines
                .iter()
                .zip(0..)
                .map(|(&line, s)| (level.mover(s), line))
                .collect(),
            (None, Foot::Abelian(group)) => group.generators().collect(),
            (None, Foot::Local(_, generators)) => generators.iter().map(|(g, k)| (g, *k)).collect(),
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
        let in_foot = match &self.foot {
            Foot::Abelian(group) => group.position(&g)? as u128,
            Foot::Local(machine, _) => machine.position(g.to_gx0()?)?,
        };
        Some(position + unit * in_foot)
    }

    /// The member of H_depth with this number.
    pub(super) fn element(&self, depth: usize, position: u128) -> Element {
        let levels = &self.levels[depth..];
        let ((points, rest), mut product) =
            (digits(position, levels.iter().map(Level::len)), Product::new());
        match &self.foot {
            Foot::Abelian(group) => group.factors(rest as usize).fold(&mut product, Product::times),
            Foot::Local(machine, _) => product.times_gx0(&machine.element(rest)),
        };
        levels.iter().zip(points).rev().for_each(|(level, p)| level.times(&mut product, p));
        product.reduce()
    }

    /// The member of H_depth with this number, as a word in the lines of the program.
    pub(super) fn word(&self, depth: usize, position: u128) -> Result<Vec<Letter>> {
        let levels = &self.levels[depth..];
        let (points, rest) = digits(position, levels.iter().map(Level::len));
        let mut word = match &self.foot {
            Foot::Abelian(group) => group.word(rest as usize)?,
            Foot::Local(machine, _) => machine.word(rest)?,
        };
        for (level, p) in levels.iter().zip(points).rev() {
            level.record.append_path(level.graph(), p, &mut word)?;
        }
        Ok(word)
    }

    /// A member of the coset H·g that depends on the coset alone. It costs an image for each point.
    pub(super) fn least_in_coset(&self, mut g: Element) -> Element {
        for level in self.levels.iter().filter(|level| level.len() > 1) {
            let mover = Mover::new(g);
            let least = (0..level.len()).min_by_key(|&p| level.orbit.point(p).moved(&mover).bytes);
            g = level
                .transversal(least.expect("an orbit has a point"))
                .times(&mover.element)
                .reduce();
        }
        match &self.foot {
            Foot::Abelian(group) => group.least_in_coset(&g),
            Foot::Local(machine, _) => {
                // The conjugator depends on the image of x₋₁ alone, and so on the coset G_x0·g.
                let z = Element::from(Qx0::MINUS_ONE).conjugate(&g);
                let (_, back) = conjugate_involution(&z).expect("a 2B involution");
                let least = machine.least_in_coset(local(&(&g * &back)));
                Product::new().times_gx0(&least).times_inverse(&back).reduce()
            }
        }
    }
}

impl SchreierSims for Chain {
    type Member = Element;

    const TASK: usize = 1;

    fn level(&self, depth: usize) -> Option<(&Graph, &Record)> {
        self.levels.get(depth).map(|level| (level.graph(), &level.record))
    }

    fn record_mut(&mut self, depth: usize) -> &mut Record {
        &mut self.levels[depth].record
    }

    fn schreier_generator(&self, depth: usize, edge: Edge) -> Element {
        self.levels[depth].schreier_generator(edge)
    }

    fn sifts(&self, depth: usize, g: Element) -> bool {
        self.position(depth, &g).is_some()
    }

    fn rank(&self, depth: usize) -> usize {
        self.generators(depth).len()
    }

    fn extend(
        &mut self,
        depth: usize,
        generator: (Element, usize),
        ledger: &mut Ledger,
        workers: &mut Workers,
    ) -> Result<()> {
        if let Some(level) = self.levels.get_mut(depth) {
            return level.extend(generator, ledger, workers);
        }
        match &mut self.foot {
            Foot::Local(machine, generators) => {
                machine.extend(0, (local(&generator.0), generator.1), ledger, workers)?;
                try_push(generators, generator)
            }
            Foot::Abelian(group)
                if group.generators().all(|(a, _)| a.commutes_with(&generator.0)) =>
            {
                group.extend(generator, ledger, workers)
            }
            Foot::Abelian(group) => {
                // The base was too short. The new generator is not central, so it can be the next point.
                try_push(&mut self.levels, Level::new(Point::from(&generator.0))?)?;
                let old = try_collect(group.generators().map(|(g, line)| (g.clone(), line)))?;
                ledger.release_elements(group.len() - 1);
                *group = Abelian::trivial()?;
                old.into_iter()
                    .chain([generator])
                    .try_for_each(|g| self.extend(depth, g, ledger, workers))
            }
        }
    }

    fn guess_foot(&mut self, ledger: &mut Ledger, workers: &mut Workers) -> Result<()> {
        match &mut self.foot {
            Foot::Local(machine, _) => machine.guess(0, ledger, workers),
            Foot::Abelian(_) => Ok(()),
        }
    }
}
