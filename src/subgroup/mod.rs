//! Subgroups from generators: order, membership, elements and permutations, all exact.
//!
//! A subgroup is held as a stabiliser chain for its action on its own elements by conjugation.
//! `docs/subgroups.md` explains the method.

mod abelian;
mod base;
mod chain;
mod level;
mod limits;
mod monster;
mod order;
mod permutation;

use std::fmt;
use std::sync::Arc;

use rand::Rng;

use self::chain::Chain;
pub use self::limits::Limits;
pub use self::order::GroupOrder;
pub(crate) use self::order::MONSTER_ORDER;
pub use self::permutation::{Permutation, PermutationRepresentation};
use crate::element::Element;
use crate::error::{Error, Result};
use crate::memory::try_collect;
use crate::progress::Monitor;
use crate::sample::below;
use crate::search::Program;
use crate::set::ElementSet;
use crate::workers::Workers;

/// The members that are listed at once.
const LISTING_BATCH: usize = 2048;

/// A subgroup of the Monster whose order is known.
///
/// Everything about it depends on the list of generators alone, and not on the CPU or the threads. The
/// numbering of its members, their programs and its permutations may change between releases.
///
/// ```
/// use mmrs::subgroup::{Limits, Subgroup};
/// use mmrs::{Monitor, RandomStream, search};
///
/// // Two involutions generate a dihedral group.
/// let mut rng = RandomStream::new(1, 0);
/// let (a, b) = (search::random_of_order(2, &mut rng)?, search::random_of_order(2, &mut rng)?);
/// let n = (&a * &b).order();
/// let group = Subgroup::new(&[a, b], &Limits::default(), &mut Monitor::none())?;
/// assert_eq!(group.order().to_u128(), Some(2 * u128::from(n)));
/// # Ok::<(), mmrs::Error>(())
/// ```
pub struct Subgroup {
    generators: Vec<Element>,
    /// `None` for the whole Monster.
    chain: Option<Arc<Chain>>,
}

impl Subgroup {
    /// The subgroup with these generators. Progress counts steps of a few products, with no total.
    ///
    /// The cost is some tens of products for each point of the chain's orbits, which are conjugacy
    /// classes. The whole Monster is recognised in about a thousand products.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`], saying "larger than N", if no chain was found within the limits; the
    /// order is then proved to exceed N. Also [`Error::OutOfMemory`] and [`Error::Cancelled`].
    pub fn new(generators: &[Element], limits: &Limits, monitor: &mut Monitor) -> Result<Self> {
        let capacity = limits.points();
        let chain = Workers::run(limits.threads, monitor, |workers| {
            let base = base::choose(generators, capacity, workers)?;
            base.map(|base| Chain::new(generators, base, capacity, workers)).transpose()
        })?;
        Ok(Self {
            generators: try_collect(generators.iter().cloned())?,
            chain: chain.map(Arc::new),
        })
    }

    /// The generators as they were given.
    pub fn generators(&self) -> &[Element] {
        &self.generators
    }

    /// Its order.
    pub fn order(&self) -> GroupOrder {
        GroupOrder(self.chain.as_ref().map(|chain| chain.order(0)))
    }

    /// Whether it is the whole Monster. That is proved by elements whose orders have two of the prime
    /// factors 41, 47, 59 and 71, and the classification of the maximal subgroups (arXiv:2304.14646).
    pub fn is_monster(&self) -> bool {
        self.chain.is_none()
    }

    /// Whether g is a member. It costs three products for each level of the chain.
    pub fn contains(&self, g: &Element) -> bool {
        self.chain.as_ref().is_none_or(|chain| chain.position(0, g).is_some())
    }

    /// A straight line program in the generators whose value is g. [`Program::word`] makes it a word.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`], or [`Error::LimitExceeded`] for the whole Monster.
    pub fn program(&self, g: &Element) -> Result<Program> {
        let chain = self.chain("find words in its generators")?;
        chain.program.restricted_to(&chain.word(0, self.position(g)?)?)
    }

    /// The number of a member, from 0 for the identity to the order minus 1.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`], or [`Error::LimitExceeded`] for the whole Monster.
    pub fn position(&self, g: &Element) -> Result<u128> {
        self.chain("number its elements")?.position(0, g).ok_or(NOT_A_MEMBER)
    }

    /// The member with this number. It costs half a product for each level of the chain.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless the number is below the order, or [`Error::LimitExceeded`] for the
    /// whole Monster.
    pub fn element(&self, position: u128) -> Result<Element> {
        let chain = self.chain("number its elements")?;
        match chain.order(0) {
            order if position < order => Ok(chain.element(0, position)),
            order => Err(Error::OutOfRange(format!(
                "a group of order {order} has no element number {position}"
            ))),
        }
    }

    /// A member that is exactly uniform if the bits of `rng` are.
    pub fn random(&self, rng: &mut impl Rng) -> Element {
        match &self.chain {
            Some(chain) => chain.element(0, below(chain.order(0), rng)),
            None => Element::random(rng),
        }
    }

    /// All members, in the order of their numbers, for about one product each.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`], saying "larger than N", if they do not fit the limits;
    /// [`Error::OutOfMemory`] or [`Error::Cancelled`].
    pub fn elements(&self, limits: &Limits, monitor: &mut Monitor) -> Result<ElementSet> {
        let chain = self.chain.as_ref().ok_or_else(|| limits.keys().exceeded())?;
        limits.keys().check(chain.order(0))?;
        // A member is h·u, with u in the transversal of the first level and h in its stabiliser.
        let identity = [Element::identity()];
        let (depth, last) =
            chain.levels.first().map_or((0, &identity[..]), |l| (1, &l.transversal));
        let (count, step) = (chain.order(depth), LISTING_BATCH.div_ceil(last.len()));
        Workers::run(limits.threads, monitor, |workers| {
            let mut set = ElementSet::new();
            for start in (0..count).step_by(step) {
                let positions = try_collect((start..count).take(step))?;
                let first = workers.map(&positions, |&position| chain.element(depth, position))?;
                let pairs =
                    try_collect(first.iter().flat_map(|h| last.iter().map(move |u| (h, u))))?;
                for key in workers.map(&pairs, |&(h, u)| (h * u).key())? {
                    set.insert(key)?;
                }
            }
            Ok(set)
        })
    }

    /// A permutation representation that is proved faithful. Its degree is small, but not always least.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] for the whole Monster, or if the search passes the limit on memory;
    /// [`Error::OutOfMemory`] or [`Error::Cancelled`].
    pub fn permutation_representation(
        &self,
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<PermutationRepresentation> {
        let chain = self.chain("be written as permutations")?;
        Workers::run(limits.threads, monitor, |workers| {
            PermutationRepresentation::new(chain, &self.generators, limits, workers)
        })
    }

    fn chain(&self, purpose: &str) -> Result<&Arc<Chain>> {
        self.chain.as_ref().ok_or_else(|| {
            Error::LimitExceeded(format!(
                "the subgroup is the whole Monster, too large to {purpose}"
            ))
        })
    }
}

const NOT_A_MEMBER: Error = Error::NotInSubgroup("the subgroup");

impl fmt::Debug for Subgroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Subgroup of order {} on {} generators", self.order(), self.generators.len())
    }
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/subgroups.md")]
struct Manual;
