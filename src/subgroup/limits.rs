//! What a computation in a subgroup may use.

use crate::error::{Error, Result};

/// Covers a point of an orbit: its key, its coset representative and its images, with room to grow.
const BYTES_PER_POINT: u64 = 1536;

/// Covers a key in a set, also while the set grows.
const BYTES_PER_KEY: u64 = 64;

/// Covers a point of a permutation representation, in all the permutations of a search for it.
const BYTES_PER_DEGREE: u64 = 2048;

/// What a computation in a subgroup may use. Change the fields of [`Limits::default`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The most elements to store: 100 000 by default. Far larger groups fit if they have short
    /// conjugacy classes, and a group of at most this order always does.
    pub elements: u64,
    /// The most bytes to store, apart from a few megabytes of working space: 1 GiB by default.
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
    /// For the points of a stabiliser chain.
    pub(super) fn points(&self) -> Capacity {
        self.capacity(BYTES_PER_POINT)
    }

    /// For a list of keys.
    pub(super) fn keys(&self) -> Capacity {
        self.capacity(BYTES_PER_KEY)
    }

    fn capacity(&self, bytes_each: u64) -> Capacity {
        let fit = self.bytes / bytes_each;
        let cause = if fit < self.elements { "memory" } else { "elements" };
        Capacity { most: fit.min(self.elements).min(u64::from(u32::MAX - 1)), cause }
    }

    pub(super) fn check_degree(&self, degree: u64) -> Result<()> {
        if degree <= (self.bytes / BYTES_PER_DEGREE).min(1 << 28) {
            return Ok(());
        }
        Err(Error::LimitExceeded(format!(
            "the search for a permutation representation reached degree {degree}, which the limit \
             on memory does not allow"
        )))
    }
}

/// How many elements may be stored, and which limit says so.
#[derive(Clone, Copy)]
pub(super) struct Capacity {
    pub(super) most: u64,
    cause: &'static str,
}

impl Capacity {
    /// Fails if `count` is too many. The group must be known to have at least `count` elements.
    pub(super) fn check(self, count: u128) -> Result<()> {
        if count <= self.most.into() { Ok(()) } else { Err(self.exceeded()) }
    }

    pub(super) fn exceeded(self) -> Error {
        let Self { most, cause } = self;
        Error::LimitExceeded(format!(
            "the subgroup is larger than {most}, and the limit on {cause} allows no more"
        ))
    }
}
