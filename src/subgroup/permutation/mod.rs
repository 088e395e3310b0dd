//! A faithful permutation representation of a subgroup.

mod degree;
mod induce;
mod lifts;
mod points;
mod table;

use std::fmt;
use std::sync::Arc;

pub(super) use self::degree::primitive;
use self::induce::{Homomorphism, faithful};
use self::lifts::Lifts;
pub(super) use self::lifts::Quotient;
pub use self::points::Permutation;
pub(super) use self::points::{Action, UNSEEN};
use super::NOT_A_MEMBER;
use super::frame::FramedChain;
use crate::element::Element;
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::memory::try_push;
use crate::random::RandomStream;
use crate::sample::below;
use crate::workers::Workers;

/// At most half the elements of a group sift through an incomplete table, so only an action with a
/// kernel lets this many do so.
const MOST_IDLE_SIFTS: usize = 10_000;

fn not_proved_faithful() -> Error {
    Error::Undecided("the permutation representation could not be proved faithful".into())
}

/// An isomorphism from a [`Subgroup`](super::Subgroup) to a permutation group, in both directions.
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
    pub(super) fn new(
        held: &Arc<FramedChain>,
        generators: &[Element],
        limits: &Limits,
        workers: &mut Workers,
    ) -> Result<Self> {
        let map = Homomorphism::new(held, 0, &faithful(held, 0, limits, workers)?)?;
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
