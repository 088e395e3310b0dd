//! A faithful permutation representation of a subgroup.

mod degree;
mod induce;
mod points;
mod table;

use std::fmt;
use std::sync::Arc;

use self::induce::{Homomorphism, faithful};
pub use self::points::Permutation;
use self::table::Table;
use super::NOT_A_MEMBER;
use super::chain::Chain;
use super::limits::Limits;
use crate::element::{Element, Product};
use crate::error::{Error, Result};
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
    chain: Arc<Chain>,
    map: Homomorphism,
    generators: Vec<Permutation>,
    table: Table,
    /// The preimages of the generators of the table.
    preimages: Vec<Element>,
}

impl PermutationRepresentation {
    pub(super) fn new(
        chain: &Arc<Chain>,
        generators: &[Element],
        limits: &Limits,
        workers: &mut Workers,
    ) -> Result<Self> {
        let mut this = Self {
            chain: Arc::clone(chain),
            map: Homomorphism::new(chain, 0, &faithful(chain, 0, limits, workers)?)?,
            generators: Vec::new(),
            table: Table::default(),
            preimages: Vec::new(),
        };
        for image in workers.map(generators, |g| this.image(g))? {
            try_push(&mut this.generators, image?)?;
        }
        let (order, mut rng) = (chain.order(0), RandomStream::new(0, 0));
        for _ in 0..MOST_IDLE_SIFTS {
            if this.table.order() == order {
                return Ok(this);
            }
            workers.tick()?;
            let position = below(order, &mut rng);
            let (mut g, mut used) = (this.map.image(chain, position)?, Vec::new());
            if let Some(point) = this.table.sift(&mut g, |k| used.push(k)) {
                let mut product = Product::from(&chain.element(0, position));
                let rest = used.iter().map(|&k| &this.preimages[k]);
                let preimage = rest.fold(&mut product, Product::times).reduce();
                try_push(&mut this.preimages, preimage)?;
                this.table.insert(g, point)?;
            }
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
        self.map.image(&self.chain, self.chain.position(0, g).ok_or(NOT_A_MEMBER)?)
    }

    /// The member with this image. It costs about one product for each base point.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for another degree, [`Error::NotInSubgroup`] if no member has this image,
    /// or [`Error::OutOfMemory`].
    pub fn preimage(&self, permutation: &Permutation) -> Result<Element> {
        let (degree, found) = (self.degree(), permutation.images().len());
        if found != degree {
            let message = format!("expected a permutation of {degree} points, not of {found}");
            return Err(Error::OutOfRange(message));
        }
        // The factors that take the inverse to the identity multiply to the permutation.
        let mut product = Product::new();
        let multiply = |k: usize| _ = product.times(&self.preimages[k]);
        match self.table.sift(&mut permutation.inverse()?, multiply) {
            None => Ok(product.reduce()),
            Some(_) => Err(Error::NotInSubgroup("the image of the subgroup")),
        }
    }
}

impl fmt::Debug for PermutationRepresentation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "PermutationRepresentation of degree {}", self.degree())
    }
}
