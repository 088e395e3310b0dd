//! Stabilisers and transporters in a subgroup, by listing an orbit.

use super::Subgroup;
use super::draft::Draft;
use super::frame::Frame;
use crate::element::Element;
use crate::error::{Error, Result};
use crate::limits::{Job, Limits};
use crate::orbit::{self, Axis, Enumeration, Point, Shape};
use crate::progress::Monitor;

/// An orbit takes a pass for each generator, so a group with more looks for fewer. A recognised
/// group, whose orbits are the longest, looks for two.
const FEW_GENERATORS: usize = 3;

/// Points whose stabilisers meet in that of the given one, and have shorter or cheaper orbits.
pub(super) fn simplified(point: &Point) -> Vec<Point> {
    if matches!(point.shape, Shape::Tuple(_)) {
        return point.parts().iter().flat_map(simplified).collect();
    }
    let involution = point.to_element().filter(|t| (t * t).is_identity());
    let axis = involution.and_then(|t| Axis::of_involution(&t).ok());
    vec![axis.map_or_else(|| point.clone(), |axis| Point::from(&axis))]
}

impl Subgroup {
    /// The members that fix a point. For an element that is its centraliser, and for a tuple or a set
    /// of elements the centraliser or the normaliser of those.
    ///
    /// It lists the orbit, or one orbit for each part of a tuple. The order then follows from theirs.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] if an orbit is too long, and those of [`Subgroup::new`].
    pub fn stabiliser(
        &self,
        point: &Point,
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<Self> {
        Job::run(limits, monitor, |job| self.stabiliser_in(point, job))
    }

    /// A member that maps one point to another, or `None` if there is none. That is proved by listing
    /// the whole orbit.
    ///
    /// # Errors
    /// As for [`Subgroup::stabiliser`].
    pub fn transporter(
        &self,
        from: &Point,
        to: &Point,
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<Option<Element>> {
        if from.shape != to.shape {
            return Ok(None);
        }
        Job::run(limits, monitor, |job| {
            // So far g⁻¹ moves the first parts of `to` back to those of `from`, which the group fixes.
            let (mut group, mut g, parts) = (self.clone(), Element::identity(), simplified(from));
            for (k, (part, target)) in parts.iter().zip(simplified(to)).enumerate() {
                let (frame, is_last) = (group.frame(), k + 1 == parts.len());
                let target = frame.point_inward(&target.image(&g.inverse()));
                let orbit =
                    group.orbit(part, |orbit| is_last && orbit.position(&target).is_some(), job)?;
                let Some(number) = orbit.position(&target) else { return Ok(None) };
                g = &frame.outward(&orbit.transversal(number)) * &g;
                if !is_last {
                    group = group.stabiliser_of_orbit(&orbit, job)?;
                }
            }
            assert!(from.image(&g) == *to, "the transporter is checked");
            Ok(Some(g))
        })
    }

    pub(super) fn stabiliser_in(&self, point: &Point, job: &mut Job) -> Result<Self> {
        simplified(point).iter().try_fold(self.clone(), |group, part| {
            group.stabiliser_of_orbit(&group.orbit(part, |_| false, job)?, job)
        })
    }

    pub(super) fn frame(&self) -> Frame {
        self.framed_chain().map(|held| held.frame.clone()).unwrap_or_default()
    }

    /// Few generators of the inward conjugate.
    pub(super) fn movers(&self, job: &mut Job) -> Result<Vec<Element>> {
        let mut generators = self.few_generators();
        if generators.len() > if self.is_recognised() { 2 } else { FEW_GENERATORS } {
            generators = self.fewer_generators(2, job)?;
        }
        let frame = self.frame();
        job.workers.map(&generators, |g| frame.inward(g).into_owned())
    }

    /// The orbit of a point, conjugated inward, where the generators are cheapest.
    pub(super) fn orbit(
        &self,
        point: &Point,
        enough: impl Fn(&Enumeration) -> bool,
        job: &mut Job,
    ) -> Result<Enumeration> {
        let seeds = [self.frame().point_inward(point)];
        if self.generators.iter().all(|g| point.image(g) == *point) {
            return Enumeration::new(&seeds, false);
        }
        self.require_proper()?;
        orbit::list(&seeds, &self.movers(job)?, false, enough, job)
    }

    pub(super) fn require_proper(&self) -> Result<()> {
        if !self.is_monster() {
            return Ok(());
        }
        let message =
            "the group is the whole Monster, whose shortest orbit has 97239461142009186000 points";
        Err(Error::LimitExceeded(message.into()))
    }

    /// The stabiliser of the first point of a whole orbit from [`Subgroup::orbit`].
    pub(super) fn stabiliser_of_orbit(&self, orbit: &Enumeration, job: &mut Job) -> Result<Self> {
        let Some(order) = self.order().to_u128().filter(|_| orbit.len() > 1) else {
            return Ok(self.clone());
        };
        let (frame, point) = (self.frame(), orbit.point(0));
        let draw = |rng: &mut _| {
            let g = self.random(rng);
            let image =
                orbit.position(&point.image(&frame.inward(&g))).expect("the orbit is whole");
            &g / &frame.outward(&orbit.transversal(image))
        };
        Draft::spanned(self, order / orbit.len() as u128, draw, job)
    }
}
