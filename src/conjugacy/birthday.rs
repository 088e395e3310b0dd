//! The birthday search for an axis that lies alike relative to two tuples.
//!
//! If x^g = y, then an axis t lies relative to x just as t·g does relative to y. Among N axes that are
//! sampled for both, such a pair turns up after about √(N/|C|) samples, where C is the centraliser.
//! The two involutions are then appended to the tuples, which makes the problem rigid.

use std::collections::{HashMap, HashSet};

use super::Conjugacy;
use super::effort::Effort;
use super::placed::Placed;
use super::sampler::{Sample, Sampler};
use super::tuples::{Thoroughness, search};
use crate::element::Element;
use crate::error::Result;

/// The tasks for each tuple in a round grow from the first number to the second.
const TASKS: [usize; 2] = [1, 256];

/// The least that is spent on a pair of samples before it is given up.
const FINISHING_STEPS: u64 = 60_000;

/// Covers a sample in a table, also while the table grows.
const BYTES_PER_SAMPLE: u64 = 192;

/// Samples by their fingerprints.
#[derive(Default)]
pub(super) struct Table(HashMap<u64, Sample>);

impl Table {
    /// Makes room for more samples, or drops all if they would take more than so many bytes.
    pub(super) fn reserve(&mut self, more: usize, bytes: u64) -> Result<()> {
        if (self.0.len() + more) as u64 > bytes / BYTES_PER_SAMPLE {
            self.0.clear();
        }
        Ok(self.0.try_reserve(more)?)
    }

    /// Stores a sample in place of any that has its fingerprint, and says if there was none.
    pub(super) fn insert(&mut self, sample: Sample) -> bool {
        self.0.insert(sample.fingerprint, sample).is_none()
    }

    pub(super) fn like(&self, sample: &Sample) -> Option<Sample> {
        self.0.get(&sample.fingerprint).copied()
    }
}

/// Samplers that take turns in rounds. The rounds do not depend on the number of threads.
pub(super) struct Rounds {
    samplers: Vec<Sampler>,
    pub(super) tables: Vec<Table>,
    tasks: usize,
}

impl Rounds {
    pub(super) fn new(samplers: Vec<Sampler>) -> Self {
        let tables = samplers.iter().map(|_| Table::default()).collect();
        Self { samplers, tables, tasks: 0 }
    }

    /// The samples of one more round, with the numbers of their samplers. They are in the tables too.
    pub(super) fn next(&mut self, effort: &mut Effort) -> Result<Vec<(usize, Sample)>> {
        let count = (self.tasks / 16).clamp(TASKS[0], TASKS[1]);
        self.tasks += count;
        let mut tasks = Vec::new();
        for (side, sampler) in self.samplers.iter_mut().enumerate() {
            tasks.extend((0..count).map(|_| (side, sampler.plan(&mut effort.rng))));
        }
        let harvests = effort.map(&tasks, |(side, task)| self.samplers[*side].run(task))?;
        let (mut samples, mut steps) = (Vec::new(), 0);
        let bytes = effort.bytes / self.tables.len() as u64;
        for (&(side, _), harvest) in tasks.iter().zip(harvests) {
            steps += harvest.steps;
            self.tables[side].reserve(harvest.len(), bytes)?;
            self.samplers[side].gather(harvest, |sample| {
                samples.push((side, sample));
                self.tables[side].insert(sample)
            });
        }
        effort.spend(steps)?;
        Ok(samples)
    }
}

/// The sampler and the samples of one tuple, between two searches.
pub(super) struct Gathered(Sampler, Table);

/// A search for an element that conjugates the first of some tuples to one of the others.
pub(super) struct Birthday<'a> {
    sides: Vec<&'a Placed>,
    rounds: Rounds,
    /// The steps that went into samples, and into pairs of them that led nowhere.
    sampling: u64,
    wasted: u64,
    /// The tuples and fingerprints for which a pair took all the steps that it was given.
    doubtful: HashSet<(usize, u64)>,
}

impl<'a> Birthday<'a> {
    pub(super) fn new(sides: impl IntoIterator<Item = &'a Placed>) -> Self {
        let sides = Vec::from_iter(sides);
        let rounds = Rounds::new(sides.iter().map(|side| side.sampler()).collect());
        Self { sides, rounds, sampling: 0, wasted: 0, doubtful: HashSet::new() }
    }

    /// What it has for the first tuple.
    pub(super) fn into_gathered(mut self) -> Gathered {
        Gathered(self.rounds.samplers.swap_remove(0), self.rounds.tables.swap_remove(0))
    }

    /// Starts from what an earlier search has gathered for the same first tuple.
    pub(super) fn resume(&mut self, Gathered(sampler, table): Gathered) {
        (self.rounds.samplers[0], self.rounds.tables[0]) = (sampler, table);
    }

    /// The number of another tuple, and an element that conjugates the first to it as they were given.
    /// It ends only with that, or with the budget.
    pub(super) fn run(&mut self, effort: &mut Effort) -> Result<(usize, Element)> {
        Ok(self.run_for(u64::MAX, effort)?.expect("the budget ends first"))
    }

    /// The same, or `None` after about so many steps. The search can then go on.
    pub(super) fn run_for(
        &mut self,
        steps: u64,
        effort: &mut Effort,
    ) -> Result<Option<(usize, Element)>> {
        let end = effort.spent().saturating_add(steps);
        while effort.spent() < end {
            let start = effort.spent();
            let samples = self.rounds.next(effort)?;
            self.sampling += effort.spent() - start;
            for (side, sample) in samples {
                for other in (1..self.sides.len()).filter(|&other| side == 0 || side == other) {
                    let Some(like) = self.rounds.tables[other - side].like(&sample) else {
                        continue;
                    };
                    // Where fingerprints often agree falsely, sampling still gets half of the time.
                    // One that has failed slowly must not crowd out the others.
                    let key = (other, sample.fingerprint);
                    let credit = if self.doubtful.contains(&key) { 0 } else { 3 * FINISHING_STEPS };
                    if self.wasted > self.sampling + credit {
                        continue;
                    }
                    let pair = if side == 0 { [sample, like] } else { [like, sample] };
                    let (x, y, start) = (self.sides[0], self.sides[other], effort.spent());
                    if let Some(g) = finish([&x.tuple, &y.tuple], pair, self.sampling, effort)? {
                        return Ok(Some((other, x.carry(&g, y))));
                    }
                    self.wasted += effort.spent() - start;
                    if effort.spent() - start >= FINISHING_STEPS {
                        self.doubtful.insert(key);
                    }
                }
            }
        }
        Ok(None)
    }
}

/// An element that conjugates one tuple to the other and one sampled axis to the other, if that is
/// found in about so many steps.
pub(super) fn finish(
    tuples: [&[Element]; 2],
    samples: [Sample; 2],
    steps: u64,
    effort: &mut Effort,
) -> Result<Option<Element>> {
    let extended = |side: usize| -> Result<Vec<Element>> {
        let h = Element::from_key(&samples[side].h)?;
        let t = Element::from(samples[side].r).conjugate(&h.inverse());
        Ok(tuples[side].iter().cloned().chain([t]).collect())
    };
    let (x, y) = (extended(0)?, extended(1)?);
    let answer = effort
        .within(steps.max(FINISHING_STEPS), |e| search(&x, &y, Thoroughness::Conjugator, e))?;
    Ok(answer.and_then(Conjugacy::into_conjugator))
}
