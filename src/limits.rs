//! What a computation in a subgroup may use.

use crate::error::{Error, Result};
use crate::progress::Monitor;
use crate::workers::Workers;

/// Covers an element with its key and its images, with room to grow.
const BYTES_PER_ELEMENT: u64 = 1536;

/// The points of a long orbit come without elements, and so many of them count as one.
pub(crate) const POINTS_PER_ELEMENT: u64 = 32;

/// Covers a key in a set, also while the set grows.
const BYTES_PER_KEY: u64 = 64;

/// Covers a point of a permutation representation, in all the permutations of a search for it.
const BYTES_PER_DEGREE: u64 = 2048;

/// Covers a point of a given action, in the permutations of its strong generators.
const BYTES_PER_MOVED_POINT: u64 = 512;

/// What a computation in a subgroup, or of an orbit, may use. Change the fields of [`Limits::default`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The most elements to store: 100 000 by default. A group of at most this order always fits.
    /// The points of a long orbit count as one element for every 32.
    pub elements: u64,
    /// The most bytes to store, apart from some megabytes of working space: 1 GiB by default.
    pub bytes: u64,
    /// The number of threads, or 0 (the default) for one on each core. No result depends on it.
    pub threads: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { elements: 100_000, bytes: 1 << 30, threads: 0 }
    }
}

impl Limits {
    /// For the elements in a stabiliser chain.
    pub(crate) fn chain(&self) -> Capacity {
        self.capacity(self.elements, BYTES_PER_ELEMENT)
    }

    /// For a list of keys.
    pub(crate) fn keys(&self) -> Capacity {
        self.capacity(self.elements, BYTES_PER_KEY)
    }

    /// For the points of an orbit, of so many bytes each.
    pub(crate) fn orbit(&self, bytes_each: usize) -> Capacity {
        self.capacity(self.elements.saturating_mul(POINTS_PER_ELEMENT), bytes_each as u64)
    }

    fn capacity(&self, count: u64, bytes_each: u64) -> Capacity {
        let fit = self.bytes / bytes_each;
        let cause = if fit < count { "memory" } else { "elements" };
        // Points are numbered in 32 bits, and an orbit is checked only between steps.
        Capacity { most: fit.min(count).min(4_000_000_000), cause }
    }

    pub(crate) fn check_action(&self, degree: usize) -> Result<()> {
        if degree as u64 <= self.bytes / BYTES_PER_MOVED_POINT {
            return Ok(());
        }
        Err(Error::LimitExceeded(format!(
            "the action has degree {degree}, which the limit on memory does not allow"
        )))
    }

    pub(crate) fn most_degree(&self) -> u64 {
        (self.bytes / BYTES_PER_DEGREE).min(1 << 28)
    }

    /// These limits, with no more memory than this degree needs.
    pub(crate) fn up_to_degree(&self, degree: u64) -> Self {
        Self { bytes: self.bytes.min(degree * BYTES_PER_DEGREE), ..*self }
    }

    pub(crate) fn check_degree(&self, degree: u64) -> Result<()> {
        if degree <= self.most_degree() {
            return Ok(());
        }
        Err(Error::LimitExceeded(format!(
            "the search for a permutation representation reached degree {degree}, which the limit \
             on memory does not allow"
        )))
    }
}

/// How many things may be stored, and which limit says so.
#[derive(Clone, Copy)]
pub(crate) struct Capacity {
    pub(crate) most: u64,
    pub(crate) cause: &'static str,
}

impl Capacity {
    /// Fails if `count` is too many. The group must be known to have at least `count` elements.
    pub(crate) fn check(self, count: u128) -> Result<()> {
        if count <= self.most.into() { Ok(()) } else { Err(self.exceeded()) }
    }

    pub(crate) fn exceeded(self) -> Error {
        let Self { most, cause } = self;
        Error::LimitExceeded(format!(
            "the subgroup is larger than {most}, and the limit on {cause} allows no more"
        ))
    }
}

/// The limits and the threads of one call.
pub(crate) struct Job<'j, 'a, 'm> {
    pub(crate) limits: &'j Limits,
    pub(crate) workers: &'j mut Workers<'a, 'm>,
}

impl Job<'_, '_, '_> {
    pub(crate) fn run<T>(
        limits: &Limits,
        monitor: &mut Monitor,
        body: impl FnOnce(&mut Job) -> Result<T>,
    ) -> Result<T> {
        Workers::run(limits.threads, monitor, |workers| {
            workers.tick()?;
            body(&mut Job { limits, workers })
        })
    }
}
