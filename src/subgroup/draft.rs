//! A subgroup that is still being made: generators can be added, and the proof comes last.

use std::sync::Arc;

use super::base::{Plan, SAMPLE, choose};
use super::chain::{Base, Chain};
use super::frame::{Frame, FramedChain};
use super::race::Aim;
use super::recognise::Recognised;
use super::schreier::{Ledger, SchreierSims};
use super::{Structure, Subgroup, with_lower_bound};
use crate::element::Element;
use crate::error::Result;
use crate::limits::Job;
use crate::memory::{try_collect, try_push};
use crate::progress::Monitor;
use crate::random::RandomStream;
use crate::sample::coin;
use crate::search::{Letter, evaluate_word};

/// A group whose orbits outside the machine have at most so many points lends its base to its subgroups.
const CHEAP_BASE: usize = 200;

/// From this length on, an orbit is worth following with few generators.
const LONG_ORBIT: usize = 64;

enum State {
    Chain(Box<(Chain, Ledger, Frame)>),
    Recognised(Box<Recognised>),
}

pub(super) struct Draft {
    generators: Vec<Element>,
    state: State,
}

impl Draft {
    fn on_base(base: &Base, frame: Frame, job: &Job) -> Result<Self> {
        let state =
            State::Chain(Box::new((Chain::new(base)?, Ledger::new(job.limits.chain()), frame)));
        Ok(Self { generators: Vec::new(), state })
    }

    /// The trivial group, on the base of a chain.
    pub(super) fn inside(parent: &FramedChain, job: &Job) -> Result<Self> {
        Self::on_base(&parent.chain.base(0), parent.frame.clone(), job)
    }

    /// The group with exactly these generators.
    pub(super) fn new(generators: &[Element], aim: Aim, job: &mut Job) -> Result<Self> {
        let mut draft = match choose(generators, aim, job)? {
            Plan::Recognised(group) => {
                Self { generators: Vec::new(), state: State::Recognised(group) }
            }
            Plan::Chain { base, frame, longest } => {
                let mut draft = Self::on_base(&base, frame, job)?;
                if longest > LONG_ORBIT && generators.len() > 2 {
                    draft.begin_at_random(generators, job)?;
                }
                for (line, g) in generators.iter().enumerate() {
                    draft.absorb(g, line, job)?;
                }
                draft
            }
        };
        draft.generators = try_collect(generators.iter().cloned())?;
        Ok(draft)
    }

    /// The group of some random members of a subgroup of `parent`. Of a chain, only those that are needed
    /// become generators.
    pub(super) fn of_sample(sample: &[Element], parent: &Subgroup, job: &mut Job) -> Result<Self> {
        let is_cheap = |held: &&Arc<FramedChain>| {
            held.chain.levels.iter().map(|level| level.len()).sum::<usize>() <= CHEAP_BASE
        };
        let mut draft = match parent.framed_chain().filter(is_cheap) {
            Some(held) => Self::inside(held, job)?,
            None => match choose(sample, Aim::Speed, job)? {
                Plan::Chain { base, frame, .. } => Self::on_base(&base, frame, job)?,
                Plan::Recognised(group) => {
                    let generators = sample.to_vec();
                    return Ok(Self { generators, state: State::Recognised(group) });
                }
            },
        };
        sample.iter().try_for_each(|g| draft.add(g, job).map(drop))?;
        Ok(draft)
    }

    /// The subgroup of `parent` of this order, whose members `draw` gives nearly uniformly.
    pub(super) fn spanned(
        parent: &Subgroup,
        order: u128,
        mut draw: impl FnMut(&mut RandomStream) -> Element,
        job: &mut Job,
    ) -> Result<Subgroup> {
        let rng = &mut RandomStream::new(0, 2);
        let sample = try_collect((0..SAMPLE / 2).map(|_| draw(rng)))?;
        let mut draft = Self::of_sample(&sample, parent, job)?;
        while draft.order() != Some(order) {
            draft.add(&draw(rng), job)?;
        }
        draft.finish(Some(order), job)
    }

    /// Each generator costs a pass over the first orbit, so two random words come first, which
    /// leave little or nothing to the others.
    fn begin_at_random(&mut self, generators: &[Element], job: &mut Job) -> Result<()> {
        let rng = &mut RandomStream::new(0, 3);
        for _ in 0..2 {
            let indexes = (0..generators.len()).cycle().take(2 * generators.len() + 40);
            let word = try_collect(
                indexes.filter(|_| coin(rng)).map(|index| Letter { index, exponent: 1 }),
            )?;
            let State::Chain(state) = &mut self.state else { break };
            let line = state.1.program.push(&word)?;
            self.absorb(&evaluate_word(&word, generators, &mut Monitor::none())?, line, job)?;
        }
        Ok(())
    }

    /// Makes the chain contain the value of a line, and says if it was missing.
    fn absorb(&mut self, g: &Element, line: usize, job: &mut Job) -> Result<bool> {
        job.workers.tick()?;
        let State::Chain(state) = &mut self.state else { return Ok(false) };
        let (chain, ledger, frame) = &mut **state;
        let g = frame.inward(g);
        if chain.position(0, &g).is_some() {
            return Ok(false);
        }
        let outcome = chain.adopt(0, (g.into_owned(), line), ledger, job.workers);
        outcome
            .map(|()| true)
            .map_err(|error| with_lower_bound(error, chain.order(0), ledger.capacity))
    }

    /// Adds a generator and returns true, unless it is found to be a member.
    pub(super) fn add(&mut self, g: &Element, job: &mut Job) -> Result<bool> {
        let is_new = match &self.state {
            State::Recognised(group) => !group.contains(g),
            State::Chain(_) => self.absorb(g, self.generators.len(), job)?,
        };
        if is_new {
            try_push(&mut self.generators, g.clone())?;
            if matches!(self.state, State::Recognised(_)) {
                *self = Self::new(&self.generators, Aim::Speed, job)?;
            }
        }
        Ok(is_new)
    }

    /// Whether g is found in it. A yes is always right, and a no after the proof.
    pub(super) fn finds(&self, g: &Element) -> bool {
        match &self.state {
            State::Chain(state) => state.0.position(0, &state.2.inward(g)).is_some(),
            State::Recognised(group) => group.contains(g),
        }
    }

    /// Declares that a chain with no frame is that of the inward conjugate of the group meant.
    pub(super) fn framed(mut self, frame: Frame) -> Self {
        if let State::Chain(state) = &mut self.state {
            state.2 = frame;
        }
        self
    }

    pub(super) fn generators(&self) -> &[Element] {
        &self.generators
    }

    /// A lower bound on its order; `None` for the Monster.
    pub(super) fn order(&self) -> Option<u128> {
        match &self.state {
            State::Chain(state) => Some(state.0.order(0)),
            State::Recognised(group) => group.order().to_u128(),
        }
    }

    /// Makes its order and its membership test exact. That is at once if it reaches the upper bound.
    pub(super) fn prove(&mut self, bound: Option<u128>, job: &mut Job) -> Result<()> {
        let State::Chain(state) = &mut self.state else { return Ok(()) };
        let (chain, ledger, _) = &mut **state;
        let outcome = chain.prove(bound, ledger, job.workers);
        outcome.map_err(|error| with_lower_bound(error, chain.order(0), ledger.capacity))
    }

    pub(super) fn finish(mut self, bound: Option<u128>, job: &mut Job) -> Result<Subgroup> {
        self.prove(bound, job)?;
        let structure = match self.state {
            State::Recognised(group) => Structure::Recognised(group.into()),
            State::Chain(state) => {
                let (chain, ledger, frame) = *state;
                Structure::Chain(Arc::new(FramedChain { chain, program: ledger.program, frame }))
            }
        };
        Ok(Subgroup { generators: self.generators.into(), structure })
    }
}
