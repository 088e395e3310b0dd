//! A faithful action on conjugacy classes, each chosen to shrink the kernel of those before it.
//!
//! This reaches groups whose classes are short but whose chains are deep. It cannot see central
//! elements of the derived group.

use super::degree::shrink;
use super::lifts::Quotient;
use super::points::Action;
use crate::element::Element;
use crate::error::Result;
use crate::limits::Job;
use crate::memory::try_collect;
use crate::orbit::{self, Point};
use crate::random::RandomStream;
use crate::subgroup::Subgroup;
use crate::subgroup::base::SAMPLE;
use crate::subgroup::race::{Aim, Race};

/// A class that seems longer than this is left to induction.
const LONGEST_CLASS: usize = 30_000;

/// A faithful action of the generators of the group's chain, or `None` if none was found.
pub(super) fn faithful(group: &Subgroup, job: &mut Job) -> Result<Option<Action>> {
    let held = group.chain_to("be written as permutations")?;
    let movers = held.inner_generators();
    let generators = try_collect(movers.iter().map(|g| held.frame.outward(g)))?;
    let (mut action, mut kernel) = (Action::new(0, movers.len(), |_, p| p)?, group.clone());
    let rng = &mut RandomStream::new(0, 0);
    while kernel.order().to_u128() != Some(1) {
        let Some(point) = moved_point(group, &kernel, rng, job)? else { return Ok(None) };
        let most = job.limits.most_degree();
        let is_too_long = |orbit: &orbit::Enumeration| orbit.len() as u64 > most;
        let orbit =
            orbit::list(&[held.frame.point_inward(&point)], &movers, true, is_too_long, job)?;
        job.limits.check_degree((action.degree + orbit.len()) as u64)?;
        let new = Action::new(orbit.len(), movers.len(), |s, p| orbit.graph.images(s)[p as usize])?;
        let sum = Action::sum(&[&action, &new], movers.len())?;
        let quotient = Quotient::new(group, &generators, &sum, job)?;
        action = shrink(&sum, quotient.order(), job.workers)?;
        kernel = quotient.kernel;
    }
    Ok(Some(action))
}

/// A point with a short orbit that the kernel moves: an element, or else the coset of the derived group.
fn moved_point(
    group: &Subgroup,
    kernel: &Subgroup,
    rng: &mut RandomStream,
    job: &mut Job,
) -> Result<Option<Point>> {
    let [whole, part] = [group, kernel].map(|source| [(); SAMPLE].map(|()| source.random(rng)));
    let mut candidates = Vec::new();
    for elements in [&part, &whole] {
        let orders = job.workers.map(elements, Element::order)?;
        let race = Race { sample: &part, aim: Aim::Degree, rng };
        candidates.extend(race.powers(elements, &orders, job.workers)?.moved);
    }
    if candidates.is_empty() {
        let derived = group.derived(job)?;
        return Ok(derived
            .framed_chain()
            .filter(|_| !derived.contains_subgroup(kernel))
            .map(|held| held.coset()));
    }
    let most = LONGEST_CLASS.min(job.limits.most_degree() as usize);
    let best = Race { sample: &whole, aim: Aim::Degree, rng }.run(candidates, most, job.workers)?;
    (best.length <= most).then(|| best.point()).transpose()
}
