//! What the caller of a search chooses.

use super::effort::Effort;
use crate::progress::Monitor;
use crate::subgroup::Limits;

/// The seed of a search, and what it may use. Change the fields of [`Options::default`].
///
/// ```
/// use mmrs::conjugacy::Options;
///
/// let mut options = Options::default();
/// (options.seed, options.budget, options.limits.threads) = (7, 1_000_000, 1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The seed, 0 by default. The answer depends on the input, the seed and the release alone.
    pub seed: u64,
    /// The most steps to take before the answer is "undecided". A step is about the work of moving
    /// one axis by one element, some 4 µs. The default, 10⁸, is several times what the hardest
    /// class takes on average.
    pub budget: u64,
    /// The number of threads, and the limits on memory and on the subgroups that are built.
    pub limits: Limits,
}

impl Default for Options {
    fn default() -> Self {
        Self { seed: 0, budget: 100_000_000, limits: Limits::default() }
    }
}

impl Options {
    pub(crate) fn effort<'a, 'm>(&self, monitor: &'a mut Monitor<'m>) -> Effort<'a, 'm> {
        let mut effort = Effort::new(self.seed, self.budget, self.limits.threads, monitor);
        effort.bytes = self.limits.bytes;
        effort
    }
}
