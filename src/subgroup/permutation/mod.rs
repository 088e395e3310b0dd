//! A faithful permutation representation of a subgroup.

mod classes;
mod degree;
mod induce;
mod lifts;
mod points;
mod table;

use std::fmt;
use std::sync::Arc;

pub(super) use self::degree::primitive;
use self::induce::{CHEAP_DEGREE, Homomorphism};
use self::lifts::Lifts;
pub(super) use self::lifts::Quotient;
pub use self::points::Permutation;
pub(super) use self::points::{Action, UNSEEN};
use super::frame::FramedChain;
use super::{NOT_A_MEMBER, Subgroup};
use crate::element::Element;
use crate::error::{Error, Result};
use crate::limits::{Job, Limits};
use crate::memory::try_push;
use crate::random::RandomStream;
use crate::sample::below;

/// At most half the elements of a group sift through an incomplete table, so only an action with a
/// kernel lets this many do so.
const MOST_IDLE_SIFTS: usize = 10_000;

/// Below this order induction comes first, and up to this degree it is not tried after classes.
const SMALL_ORDER: u128 = 1 << 26;
const SMALL_DEGREE: usize = 100;

fn not_proved_faithful() -> Error {
    Error::Undecided("the permutation representation could not be proved faithful".into())
}

/// A chain, and a faithful action of its generators.
type Found = (Arc<FramedChain>, Action);

/// Induction gives the smaller degrees, and classes reach further. The first to succeed is kept.
fn find_action(group: &Subgroup, job: &mut Job) -> Result<Found> {
    let held = group.chain_to("be written as permutations")?;
    let induced = |turns: usize, limits: &Limits, job: &mut Job| -> Result<Found> {
        let plain = held.with_abelian_foot(turns, job)?;
        let action = induce::faithful(&plain, 0, limits, job.workers)?;
        Ok((plain, action))
    };
    let (limits, is_small) = (job.limits, held.chain.order(0) < SMALL_ORDER);
    if is_small && let Some(found) = within_limits(induced(0, limits, job))? {
        return Ok(found);
    }
    if let Some(action) = within_limits(classes::faithful(group, job))?.flatten() {
        let cheaply = limits.up_to_degree(CHEAP_DEGREE.min(4 * action.degree as u64));
        let rival =
            (action.degree > SMALL_DEGREE).then(|| within_limits(induced(0, &cheaply, job)));
        let rival = rival.transpose()?.flatten().filter(|(_, rival)| rival.degree < action.degree);
        return Ok(rival.unwrap_or((Arc::clone(held), action)));
    }
    let first = within_limits(induced(is_small.into(), limits, job))?;
    first.map_or_else(|| induced(2, limits, job), Ok)
}

/// `None` in place of the error of a limit.
fn within_limits<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(Error::LimitExceeded(_)) => Ok(None),
        other => other.map(Some),
    }
}

/// An isomorphism from a [`Subgroup`] to a permutation group, in both directions.
///
/// It is a homomorphism by construction, and is proved faithful by finding the order of the subgroup
/// again among the permutations. The trivial group has degree 0.
pub struct PermutationRepresentation {
    held: Arc<FramedChain>,
    map: Homomorphism,
    generators: Vec<Permutation>,
    lifts: Lifts,
}

impl PermutationRepresentation {
    pub(super) fn new(group: &Subgroup, job: &mut Job) -> Result<Self> {
        let (held, action) = &find_action(group, job)?;
        let (generators, workers) = (group.generators(), &mut *job.workers);
        let map = Homomorphism::new(held, 0, action)?;
        let mut this = Self {
            held: Arc::clone(held),
            lifts: Lifts::new(map.degree),
            map,
            generators: Vec::new(),
        };
        for image in workers.map(generators, |g| this.image(g))? {
            try_push(&mut this.generators, image?)?;
        }
        let (order, mut rng) = (held.chain.order(0), RandomStream::new(0, 0));
        for _ in 0..MOST_IDLE_SIFTS {
            if this.lifts.table.order() == order {
                return Ok(this);
            }
            workers.tick()?;
            let position = below(order, &mut rng);
            this.lifts.sift(this.map.image(&held.chain, position)?, &held.element(position))?;
        }
        Err(not_proved_faithful())
    }

    /// The number of points.
    pub fn degree(&self) -> usize {
        self.map.degree
    }

    /// The images of the subgroup's generators, in their order.
    pub fn generators(&self) -> &[Permutation] {
        &self.generators
    }

    /// The image of a member. It costs as much as a test of membership.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`] or [`Error::OutOfMemory`].
    pub fn image(&self, g: &Element) -> Result<Permutation> {
        self.map.image(&self.held.chain, self.held.position(g).ok_or(NOT_A_MEMBER)?)
    }

    /// The member with this image. It costs about one product for each base point.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for another degree, [`Error::NotInSubgroup`] if no member has this image,
    /// or [`Error::OutOfMemory`].
    pub fn preimage(&self, permutation: &Permutation) -> Result<Element> {
        self.lifts.preimage(permutation)
    }
}

impl fmt::Debug for PermutationRepresentation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "PermutationRepresentation of degree {}", self.degree())
    }
}
