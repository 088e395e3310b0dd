//! Right cosets and intersections. A subgroup is the stabiliser of its own coset, but cosets are dear
//! points, so the group is first cut down by cheaper points that the subgroup fixes.

use super::{Structure, Subgroup};
use crate::element::Element;
use crate::error::{Error, Result};
use crate::limits::{Job, Limits};
use crate::memory::try_collect;
use crate::orbit::{Enumeration, Point};
use crate::progress::Monitor;

/// An orbit up to this length is worth fixing as a set.
const SMALL_SET: usize = 12;

/// Below this index, cosets are cheaper than finding a centre.
const SMALL_INDEX: u128 = 200;

impl Subgroup {
    /// Its index in a group that contains it, in decimal: the index in the Monster may pass 2¹²⁸.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`] unless it lies in that group.
    pub fn index_in(&self, group: &Self) -> Result<String> {
        group.require_subgroup(self)?;
        Ok(group.order().divided_by(self.order()))
    }

    /// One member from each right coset H·g of a subgroup H, beginning with the identity.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`] unless H lies in this group; [`Error::LimitExceeded`] if the index is
    /// past the limits, where 32 cosets count as one element; and those of [`Subgroup::new`].
    pub fn right_transversal(
        &self,
        subgroup: &Self,
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<Transversal> {
        self.require_subgroup(subgroup)?;
        let (index, most) =
            (self.order().divided_by(subgroup.order()), limits.orbit(size_of::<crate::Key>() + 19));
        if index.parse().is_ok_and(|index: u64| index <= most.most) {
            return Job::run(limits, monitor, |job| {
                let mut orbits = Vec::new();
                self.cut_down(subgroup, &mut orbits, job)?;
                Ok(Transversal { orbits, subgroup: subgroup.clone() })
            });
        }
        Err(Error::LimitExceeded(format!(
            "the index is {index}, and the limit on {} allows only {} cosets",
            most.cause, most.most
        )))
    }

    /// The members that lie in another subgroup too.
    ///
    /// It lists orbits of the smaller group, on points that the larger fixes and then on its cosets.
    /// Together they have at most the index of the intersection in the smaller group.
    ///
    /// # Errors
    /// As for [`Subgroup::stabiliser`].
    pub fn intersection(
        &self,
        other: &Self,
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<Self> {
        let size = |group: &Self| group.order().to_u128().unwrap_or(u128::MAX);
        let (small, large) = if size(self) <= size(other) { (self, other) } else { (other, self) };
        Job::run(limits, monitor, |job| small.cut_down(large, &mut Vec::new(), job))
    }

    /// The intersection, by a series of stabilisers, whose orbits are noted.
    fn cut_down(&self, other: &Self, orbits: &mut Vec<Step>, job: &mut Job) -> Result<Self> {
        let mut group = self.clone();
        for kind in [Fixed::Short, Fixed::Central, Fixed::Coset] {
            let is_near = |group: &Self| {
                let orders = group.order().to_u128().zip(other.order().to_u128());
                orders.is_some_and(|(mine, its)| {
                    mine < SMALL_INDEX || mine / its < SMALL_INDEX && group.contains_subgroup(other)
                })
            };
            if other.contains_subgroup(&group) || kind == Fixed::Central && is_near(&group) {
                continue;
            }
            for point in other.fixed_points(kind, job)? {
                let orbit = group.orbit(&point, |_| false, job)?;
                let (next, frame) = (group.stabiliser_of_orbit(&orbit, job)?, group.frame());
                orbits.push(Step { orbit, frame, group: std::mem::replace(&mut group, next) });
            }
        }
        assert!(other.contains_subgroup(&group), "a subgroup is the stabiliser of its coset");
        Ok(group)
    }

    fn fixed_points(&self, kind: Fixed, job: &mut Job) -> Result<Vec<Point>> {
        Ok(match (&self.structure, kind) {
            (Structure::Recognised(group), Fixed::Short) => Vec::from_iter(group.fixed_set()),
            (Structure::Recognised(_), _) => Vec::new(),
            (Structure::Chain(held), Fixed::Short) => {
                // The levels up to the first that moves are orbits of the whole group.
                let levels = &held.chain.levels;
                let whole =
                    levels.iter().position(|level| level.len() > 1).map_or(levels.len(), |k| k + 1);
                let sets =
                    levels[..whole].iter().filter(|level| level.len() <= SMALL_SET).map(|level| {
                        let set = Point::set(&try_collect(
                            (0..level.len()).map(|p| level.orbit.point(p)),
                        )?)?;
                        Ok(held.frame.point_outward(&set))
                    });
                sets.collect::<Result<_>>()?
            }
            (Structure::Chain(_), Fixed::Central) => {
                // Axes come first, as their orbits are the cheapest and mostly the shortest.
                let centre = self.centre_in(job)?;
                let mut points = centre.cheap_points();
                points.sort_by_key(|point| point.bytes.len());
                points
            }
            (Structure::Chain(held), Fixed::Coset) => vec![held.coset()],
        })
    }

    /// Points whose stabilisers meet in the centraliser of this abelian group: the axes of its
    /// members if it is small, and its generators.
    fn cheap_points(&self) -> Vec<Point> {
        let members = (0..SMALL_SET as u128).map_while(|position| self.element(position).ok());
        members
            .chain(self.few_generators())
            .flat_map(|g| super::stabiliser::simplified(&Point::from(&g)))
            .collect()
    }
}

/// The kinds of point that a group fixes, from the cheapest.
#[derive(Clone, Copy, PartialEq)]
enum Fixed {
    Short,
    Central,
    Coset,
}

/// An orbit of one group in a series of stabilisers.
struct Step {
    group: Subgroup,
    frame: super::frame::Frame,
    orbit: Enumeration,
}

/// One member from each right coset H·g of a subgroup H in a group, numbered from 0 for the identity.
///
/// It holds orbits and no elements, so a coset takes at most about 50 bytes.
pub struct Transversal {
    orbits: Vec<Step>,
    subgroup: Subgroup,
}

impl Transversal {
    /// The number of cosets.
    pub fn index(&self) -> usize {
        self.orbits.iter().map(|step| step.orbit.len()).product()
    }

    /// The member for the coset with this number. It costs about ten products.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless the number is below the index.
    pub fn element(&self, number: usize) -> Result<Element> {
        let number = crate::orbit::check_number(number, self.index())?;
        let (points, _) = super::schreier::digits(
            number as u128,
            self.orbits.iter().map(|step| step.orbit.len()),
        );
        let factors = self.orbits.iter().zip(points).filter(|&(_, p)| p != 0);
        Ok(factors.fold(Element::identity(), |g, (step, p)| {
            &step.frame.outward(&step.orbit.transversal(p)) * &g
        }))
    }

    /// The number of the coset H·g.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`] unless g is in the group.
    pub fn position(&self, g: &Element) -> Result<usize> {
        if !self.orbits.first().map_or(&self.subgroup, |step| &step.group).contains(g) {
            return Err(super::NOT_A_MEMBER);
        }
        let (mut g, mut position, mut unit) = (g.clone(), 0, 1);
        for Step { frame, orbit, .. } in self.orbits.iter().filter(|step| step.orbit.len() > 1) {
            let p = orbit
                .position(&orbit.point(0).image(&frame.inward(&g)))
                .expect("the orbit is whole");
            g = &g / &frame.outward(&orbit.transversal(p));
            (position, unit) = (position + unit * p, unit * orbit.len());
        }
        Ok(position)
    }
}

impl std::fmt::Debug for Transversal {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Transversal of {} cosets", self.index())
    }
}
