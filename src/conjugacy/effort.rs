//! The budget of a call, and what it has spent.

use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::progress::Monitor;
use crate::random::RandomStream;
use crate::workers::{Workers, thread_count};

/// What a product of two elements counts for. One step is the image of an axis under an element.
pub(super) const PRODUCT_STEPS: u64 = 12;

const STEPS_BETWEEN_REPORTS: u64 = 4000;

/// The stream of a seed that searches draw from. A caller who makes the input from the same seed is
/// unlikely to use it.
const STREAM: u64 = u64::from_be_bytes(*b"conjugat");

/// The random numbers, threads and budget of one call. Work is counted and never timed, so that a
/// search ends at the same point on every machine.
pub(crate) struct Effort<'a, 'm> {
    pub(super) rng: RandomStream,
    /// The most bytes of samples to store.
    pub(super) bytes: u64,
    pub(super) threads: usize,
    monitor: &'a mut Monitor<'m>,
    budget: u64,
    /// The budget, or less inside [`Effort::within`].
    limit: u64,
    spent: u64,
    next_report: u64,
}

impl<'a, 'm> Effort<'a, 'm> {
    pub(crate) fn new(
        seed: u64,
        budget: u64,
        threads: usize,
        monitor: &'a mut Monitor<'m>,
    ) -> Self {
        let (rng, threads) = (RandomStream::new(seed, STREAM), thread_count(threads));
        Self {
            rng,
            bytes: 1 << 30,
            threads,
            monitor,
            budget,
            limit: budget,
            spent: 0,
            next_report: 0,
        }
    }

    pub(super) fn spent(&self) -> u64 {
        self.spent
    }

    /// The limits for subgroups that the caller never sees.
    pub(super) fn inner_limits(&self) -> Limits {
        Limits { threads: self.threads, ..Limits::default() }
    }

    /// Counts steps, and reports them if it is time.
    pub(super) fn spend(&mut self, steps: u64) -> Result<()> {
        self.spent += steps;
        if self.spent > self.limit {
            let budget = self.budget;
            return Err(Error::Undecided(format!("the budget of {budget} steps is spent")));
        }
        if self.spent >= self.next_report {
            self.next_report = self.spent + STEPS_BETWEEN_REPORTS;
            self.monitor.report(self.spent, self.total())?;
        }
        Ok(())
    }

    fn total(&self) -> Option<u64> {
        (self.budget < u64::MAX).then_some(self.budget)
    }

    /// The result of a job, or `None` if it needs more than so many steps.
    pub(super) fn within<T>(
        &mut self,
        steps: u64,
        job: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<Option<T>> {
        let outer = self.limit;
        self.limit = outer.min(self.spent.saturating_add(steps));
        let result = job(self);
        self.limit = outer;
        match result {
            Err(Error::Undecided(_)) if self.spent <= outer => Ok(None),
            _ => result.map(Some),
        }
    }

    /// Runs a job. If `exempt`, its steps count for the budget but not for [`Effort::within`].
    pub(super) fn aside<T>(&mut self, exempt: bool, job: impl FnOnce(&mut Self) -> T) -> T {
        if !exempt {
            return job(self);
        }
        let left = std::mem::replace(&mut self.limit, self.budget).saturating_sub(self.spent);
        let result = job(self);
        self.limit = self.budget.min(self.spent.saturating_add(left));
        result
    }

    /// Runs a job that counts in units of its own, and shows the caller the steps so far instead.
    pub(super) fn watching<T>(&mut self, job: impl FnOnce(&mut Monitor) -> Result<T>) -> Result<T> {
        use std::ops::ControlFlow::{Break, Continue};
        let (spent, total) = (self.spent, self.total());
        let mut forward = |_| self.monitor.report(spent, total).map_or(Break(()), Continue);
        job(&mut Monitor::new(&mut forward))
    }

    /// The results of `task` on the items, on all threads.
    pub(super) fn map<I: Sync, T: Send>(
        &mut self,
        items: &[I],
        task: impl Fn(&I) -> T + Sync,
    ) -> Result<Vec<T>> {
        let threads = self.threads;
        self.watching(|monitor| Workers::run(threads, monitor, |workers| workers.map(items, task)))
    }
}

/// A running hash of invariants. Different hashes prove that the invariants differ, and equal ones
/// are only ever taken as a hint. It also serves as a fixed sequence of choices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Digest(pub(super) u64);

impl Digest {
    #[inline]
    pub(super) fn absorb(&mut self, value: impl Into<u64>) {
        let mixed = (self.0 ^ value.into()).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        self.0 = (mixed ^ (mixed >> 29)).wrapping_mul(0xbf58_476d_1ce4_e5b9).rotate_left(32);
    }

    /// The next choice among n.
    pub(super) fn choose(&mut self, n: usize) -> usize {
        self.absorb(0u8);
        (self.0 % n as u64) as usize
    }
}
