//! The action of a subgroup on orbits, as a homomorphism to permutations.

use std::fmt;

use super::frame::Frame;
use super::permutation::{Action, Permutation, Quotient};
use super::{GroupOrder, NOT_A_MEMBER, Subgroup};
use crate::element::Element;
use crate::error::Result;
use crate::limits::{Job, Limits};
use crate::memory::try_collect;
use crate::orbit::{self, Enumeration, Point};
use crate::progress::Monitor;

/// The homomorphism from a [`Subgroup`] to the permutations of some of its orbits, with its kernel.
///
/// ```
/// use mmrs::orbit::Point;
/// use mmrs::subgroup::{Limits, Subgroup};
/// use mmrs::{Element, Monitor};
///
/// let generators: [Element; 2] = ["x_1000h".parse()?, "t_1".parse()?];
/// let (limits, monitor) = (Limits::default(), &mut Monitor::none());
/// let a4 = Subgroup::new(&generators, &limits, monitor)?;
/// let action = a4.action(&[Point::from(&generators[0])], &limits, monitor)?;
/// assert_eq!((action.degree(), action.kernel().order().to_u128()), (3, Some(4)));
/// let image = action.image(&generators[1])?;
/// assert_eq!(action.image(&action.preimage(&image)?)?, image);
/// # Ok::<(), mmrs::Error>(())
/// ```
pub struct OrbitAction {
    group: Subgroup,
    frame: Frame,
    /// The points, conjugated inward.
    orbit: Enumeration,
    quotient: Quotient,
}

impl Subgroup {
    /// Its action on the union of the orbits of some points. Those come first in the numbering, in
    /// their order and each once.
    ///
    /// It lists the orbits, and then works on permutations. Besides the orbit it keeps about 500 bytes
    /// for each point.
    ///
    /// # Errors
    /// [`Error::OutOfRange`](crate::Error::OutOfRange) if there are no points or they are not alike,
    /// and those of [`Subgroup::stabiliser`].
    pub fn action(
        &self,
        points: &[Point],
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<OrbitAction> {
        self.require_proper()?;
        Job::run(limits, monitor, |job| {
            let (frame, movers) = (self.frame(), self.movers(job)?);
            let seeds = job.workers.map(points, |point| frame.point_inward(point))?;
            let orbit = orbit::list(&seeds, &movers, true, |_| false, job)?;
            limits.check_action(orbit.len())?;
            let action =
                Action::new(orbit.len(), movers.len(), |s, p| orbit.graph.images(s)[p as usize])?;
            let generators = try_collect(movers.iter().map(|g| frame.outward(g)))?;
            let quotient = Quotient::new(self, &generators, &action, job)?;
            Ok(OrbitAction { group: self.clone(), frame, orbit, quotient })
        })
    }
}

impl OrbitAction {
    /// The number of points.
    pub fn degree(&self) -> usize {
        self.orbit.len()
    }

    /// The point with this number.
    ///
    /// # Errors
    /// [`Error::OutOfRange`](crate::Error::OutOfRange) unless the number is below the degree.
    pub fn point(&self, number: usize) -> Result<Point> {
        Ok(self.frame.point_outward(&self.orbit.point(orbit::check_number(number, self.degree())?)))
    }

    /// The number of a point, if it is there.
    pub fn position(&self, point: &Point) -> Option<usize> {
        self.orbit.position(&self.frame.point_inward(point))
    }

    /// The members that fix every point.
    pub fn kernel(&self) -> &Subgroup {
        &self.quotient.kernel
    }

    /// The order of the group of permutations.
    pub fn image_order(&self) -> GroupOrder {
        GroupOrder(Some(self.quotient.order()))
    }

    /// The permutation by a member. Only a base is moved in the Monster; the rest is some dozens of
    /// products of permutations.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`](crate::Error::NotInSubgroup) or
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    pub fn image(&self, g: &Element) -> Result<Permutation> {
        if !self.group.contains(g) {
            return Err(NOT_A_MEMBER);
        }
        let g = self.frame.inward(g);
        self.quotient.with_base_images(|p| {
            let image = self.orbit.point(p as usize).image(&g);
            self.orbit.position(&image).expect("the orbits are whole") as u32
        })
    }

    /// Some member with this image.
    ///
    /// # Errors
    /// As for [`PermutationRepresentation::preimage`](super::PermutationRepresentation::preimage).
    pub fn preimage(&self, permutation: &Permutation) -> Result<Element> {
        self.quotient.lifts.preimage(permutation)
    }
}

impl fmt::Debug for OrbitAction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "OrbitAction of degree {}", self.degree())
    }
}
