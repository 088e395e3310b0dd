//! Subgroups from generators: order, membership, words, structure and permutations, all exact.
//!
//! A subgroup is held as a stabiliser chain for its action on axes and elements, which mostly ends in
//! a fast machine for G_x0; the largest are recognised by the orders of their elements.
//! `docs/subgroups.md` explains the methods.

mod abelian;
mod action;
mod base;
mod centre;
mod chain;
mod cosets;
mod draft;
mod factors;
mod frame;
mod level;
mod machine;
mod normal;
mod order;
mod outside;
mod permutation;
mod polycyclic;
mod race;
mod recognise;
mod schreier;
mod stabiliser;
mod suborbits;
mod sylow;

use std::fmt;
use std::sync::Arc;

use rand::Rng;

pub use self::action::OrbitAction;
pub use self::cosets::Transversal;
use self::draft::Draft;
pub use self::factors::SimpleGroup;
use self::frame::FramedChain;
pub use self::order::GroupOrder;
pub(crate) use self::order::MONSTER_ORDER;
pub use self::permutation::{Permutation, PermutationRepresentation};
pub use self::polycyclic::PolycyclicSequence;
use self::race::Aim;
use self::recognise::Recognised;
use crate::element::Element;
use crate::error::{Error, Result};
pub use crate::limits::Limits;
use crate::limits::{Capacity, Job};
use crate::memory::try_collect;
use crate::progress::Monitor;
use crate::sample::below;
use crate::search::Program;
use crate::set::ElementSet;

/// The members that are listed at once.
const LISTING_BATCH: usize = 2048;

/// A subgroup of the Monster whose order is known. A clone shares its data.
///
/// Everything about it depends on the list of generators alone, and not on the CPU or the threads. The
/// numbering of its members, their programs and its permutations may change between releases, and so
/// may the generators of the subgroups that its methods return.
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
#[derive(Clone)]
pub struct Subgroup {
    generators: Arc<Vec<Element>>,
    structure: Structure,
}

#[derive(Clone)]
enum Structure {
    Chain(Arc<FramedChain>),
    Recognised(Arc<Recognised>),
}

impl Subgroup {
    /// The subgroup with these generators. Progress counts steps of a few products, with no total.
    ///
    /// It takes from milliseconds for a small group to seconds for a maximal subgroup of the Monster.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`], saying "larger than N", if no chain was found within the limits; the
    /// order is then proved to exceed N. Also [`Error::OutOfMemory`] and [`Error::Cancelled`].
    pub fn new(generators: &[Element], limits: &Limits, monitor: &mut Monitor) -> Result<Self> {
        Job::run(limits, monitor, |job| Draft::new(generators, Aim::Speed, job)?.finish(None, job))
    }

    /// As [`Subgroup::new`], for a group whose order is known to be at most `bound`. If it reaches
    /// that, it needs no further proof.
    pub(crate) fn within(
        generators: &[Element],
        bound: u128,
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<Self> {
        Job::run(limits, monitor, |job| {
            Draft::new(generators, Aim::Speed, job)?.finish(Some(bound), job)
        })
    }

    /// The generators as they were given.
    pub fn generators(&self) -> &[Element] {
        &self.generators
    }

    /// Its order.
    pub fn order(&self) -> GroupOrder {
        match &self.structure {
            Structure::Chain(held) => GroupOrder(Some(held.chain.order(0))),
            Structure::Recognised(group) => group.order(),
        }
    }

    /// Whether it is the whole Monster. That is proved by elements whose orders have two of the prime
    /// factors 41, 47, 59 and 71, and the classification of the maximal subgroups (arXiv:2304.14646).
    pub fn is_monster(&self) -> bool {
        self.order().to_u128().is_none()
    }

    /// Whether g is a member. It costs a few products for each level of the chain.
    pub fn contains(&self, g: &Element) -> bool {
        match &self.structure {
            Structure::Chain(held) => held.position(g).is_some(),
            Structure::Recognised(group) => group.contains(g),
        }
    }

    /// Whether all of another subgroup lies in it.
    pub fn contains_subgroup(&self, other: &Self) -> bool {
        other.generators.iter().all(|g| self.contains(g))
    }

    /// A straight line program in the generators whose value is g. [`Program::word`] makes it a word,
    /// and [`Program::evaluate_in`] gives the image of g under a homomorphism.
    ///
    /// With a chain it costs as much as a test of membership. In the Monster and the other
    /// [recognised](Subgroup::is_recognised) groups the first call costs some thousands of products,
    /// and each later one some hundreds.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`] or [`Error::OutOfMemory`].
    pub fn program(&self, g: &Element) -> Result<Program> {
        match &self.structure {
            Structure::Chain(held) => {
                let word = held.chain.word(0, self.position(g)?)?;
                held.program.restricted_to(&word, self.generators.len())
            }
            Structure::Recognised(group) if group.contains(g) => group.program(g),
            Structure::Recognised(_) => Err(NOT_A_MEMBER),
        }
    }

    /// Whether it is known by its structure and has no chain, so that its members have no numbers.
    ///
    /// These are the Monster, and most groups with a composition factor B, Fi24', ²E6(2), Th or HN, or
    /// that contain 3^(1+12).2.Suz.
    pub fn is_recognised(&self) -> bool {
        self.framed_chain().is_none()
    }

    /// The number of a member, from 0 for the identity to the order minus 1.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`], or [`Error::LimitExceeded`] for a recognised group.
    pub fn position(&self, g: &Element) -> Result<u128> {
        self.chain_to("number its elements")?.position(g).ok_or(NOT_A_MEMBER)
    }

    /// The member with this number. It costs half a product for each level of the chain.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless the number is below the order, or [`Error::LimitExceeded`] for a
    /// recognised group.
    pub fn element(&self, position: u128) -> Result<Element> {
        let held = self.chain_to("number its elements")?;
        match held.chain.order(0) {
            order if position < order => Ok(held.element(position)),
            order => Err(Error::OutOfRange(format!(
                "a group of order {order} has no element number {position}"
            ))),
        }
    }

    /// A random member. It is uniform, up to the rounding that [`Element::random`] describes, in
    /// every group with a chain, in 2.B and in the Monster. In the other recognised groups it ends a
    /// long random walk, whose distance from uniform is estimated below 2⁻⁶⁴ but not proved.
    pub fn random(&self, rng: &mut impl Rng) -> Element {
        match &self.structure {
            Structure::Chain(held) => held.element(below(held.chain.order(0), rng)),
            Structure::Recognised(group) => group.random(rng),
        }
    }

    /// All members, in the order of their numbers, for a few products each.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`], saying "larger than N", if they do not fit the limits;
    /// [`Error::OutOfMemory`] or [`Error::Cancelled`].
    pub fn elements(&self, limits: &Limits, monitor: &mut Monitor) -> Result<ElementSet> {
        let held = self.framed_chain().ok_or_else(|| limits.keys().exceeded())?;
        let order = held.chain.order(0);
        limits.keys().check(order)?;
        // A member is h·u, where the numbers of u are below the first length and those of h multiples.
        let unit = held.chain.first_length() as u128;
        Job::run(limits, monitor, |job| {
            let mut set = ElementSet::new();
            let last =
                job.workers.map(&try_collect(0..unit)?, |&position| held.element(position))?;
            let step = LISTING_BATCH.div_ceil(last.len());
            for start in (0..order / unit).step_by(step) {
                let positions = try_collect((start..order / unit).take(step))?;
                let first = job.workers.map(&positions, |&k| held.element(k * unit))?;
                let pairs =
                    try_collect(first.iter().flat_map(|h| last.iter().map(move |u| (h, u))))?;
                for key in job.workers.map(&pairs, |&(h, u)| (h * u).key())? {
                    set.insert(key)?;
                }
            }
            Ok(set)
        })
    }

    /// A permutation representation that is proved faithful. Its degree is small, but not always least.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] for a recognised group, or if the search passes the limit on memory;
    /// [`Error::OutOfMemory`] or [`Error::Cancelled`].
    pub fn permutation_representation(
        &self,
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<PermutationRepresentation> {
        Job::run(limits, monitor, |job| PermutationRepresentation::new(self, job))
    }

    fn framed_chain(&self) -> Option<&Arc<FramedChain>> {
        match &self.structure {
            Structure::Chain(held) => Some(held),
            Structure::Recognised(_) => None,
        }
    }

    fn chain_to(&self, purpose: &str) -> Result<&Arc<FramedChain>> {
        self.framed_chain().ok_or_else(|| {
            let what = match self.order().to_u128() {
                Some(order) => format!("has order {order}"),
                None => "is the whole Monster".into(),
            };
            Error::LimitExceeded(format!("the subgroup {what}, too large to {purpose}"))
        })
    }

    /// Generators with the plainly redundant ones left out.
    fn few_generators(&self) -> Vec<Element> {
        match self
            .framed_chain()
            .filter(|held| held.chain.generators(0).len() < self.generators.len())
        {
            Some(held) => {
                held.chain.generators(0).iter().map(|(g, _)| held.frame.outward(g)).collect()
            }
            None => self.generators.to_vec(),
        }
    }

    /// The subgroup that some of its members generate.
    fn subgroup(&self, members: &[Element], job: &mut Job) -> Result<Self> {
        Draft::of_sample(members, self, job)?.finish(self.order().to_u128(), job)
    }

    /// Refuses another group unless it lies in this one.
    fn require_subgroup(&self, other: &Self) -> Result<()> {
        if self.contains_subgroup(other) { Ok(()) } else { Err(NOT_A_MEMBER) }
    }
}

const NOT_A_MEMBER: Error = Error::NotInSubgroup("the subgroup");

/// Adds what is proved to the message of a limit, if that is more than the limit shows.
fn with_lower_bound(error: Error, order: u128, capacity: Capacity) -> Error {
    match error {
        Error::LimitExceeded(message) if order > capacity.most.into() => {
            Error::LimitExceeded(format!("{message}; its order is at least {order}"))
        }
        other => other,
    }
}

impl fmt::Debug for Subgroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Subgroup of order {} on {} generators", self.order(), self.generators.len())
    }
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/subgroups.md")]
struct Manual;
