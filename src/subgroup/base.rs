//! Deciding how to hold a group, from seeded random elements: by recognition, or by a chain on base
//! points with short orbits.
//!
//! The choice of a base decides only the cost of the chain. The verdict "larger than N" follows from
//! orders of elements by Lagrange's theorem.

use std::borrow::Cow;

use super::chain::Base;
use super::frame::Frame;
use super::level::Level;
use super::outside;
use super::race::{Aim, Candidate, Race};
use super::recognise::{Evidence, Recognised};
use super::schreier::{Ledger, STORED_POINTS};
use crate::element::Element;
use crate::error::Result;
use crate::involution::{InvolutionClass, conjugate_involution};
use crate::limits::{Capacity, Job, POINTS_PER_ELEMENT};
use crate::local::Qx0;
use crate::memory::{try_collect, try_push};
use crate::orbit::Point;
use crate::random::RandomStream;
use crate::search::Rattle;
use crate::workers::Workers;

/// The random elements of a stabiliser from which its base point is chosen.
pub(super) const SAMPLE: usize = 16;

/// The samples that a large group gets for its recognition: at first, and when its orbits prove long.
const FIRST_SAMPLES: usize = 24;
const FURTHER_SAMPLES: usize = 120;

/// This part of them is drawn however small the group seems.
const SURE_PART: usize = 32;

/// From this cost of an orbit on, in images of axes, it pays to look for other ways.
const DEAR: usize = 30_000;

/// The samples that are then searched for 2A involutions.
const SECOND_LOOKS: usize = 3;

/// The conjugates of earlier base points that enter a race.
const CONJUGATES: usize = 4;

/// Bray's method gives up after so many samples.
const BRAY_SAMPLES: usize = 16;

/// How to hold a group.
pub(super) enum Plan {
    /// The conjugate by `frame` has this base.
    Chain {
        base: Base,
        frame: Frame,
        longest: usize,
    },
    Recognised(Box<Recognised>),
}

/// Decides how to hold the group. For [`Aim::Degree`] it is a chain with an abelian foot.
pub(super) fn choose(generators: &[Element], aim: Aim, job: &mut Job) -> Result<Plan> {
    if generators.len() < 2 || generators.len() == 2 && generators[0].commutes_with(&generators[1])
    {
        return Ok(Plan::Chain { base: Base::default(), frame: Frame::default(), longest: 1 });
    }
    if aim == Aim::Speed && generators.iter().all(|g| g.triality_count() == 0) {
        let points = vec![Point::from(&Element::from(Qx0::MINUS_ONE))];
        return Ok(Plan::Chain {
            base: Base { points, ends_in_gx0: true },
            frame: Frame::default(),
            longest: 1,
        });
    }
    let mut search = Search::new(generators, job)?;
    // The involutions that the stabiliser fixes, all of class 2A.
    let mut fixed: Vec<Element> = Vec::new();
    let mut conjugates: Vec<Candidate> = Vec::new();
    let mut rng = RandomStream::new(0, 1);
    loop {
        let sample = search.sample()?;
        let orders = search.workers.map(&sample, Element::order)?;
        let mut race = Race { sample: &sample, aim, rng: &mut rng };
        let powers = race.powers(&sample, &orders, search.workers)?;
        if aim == Aim::Speed
            && let Some(z) = find_2b(&mut fixed, powers.central)
        {
            return search.end_at(&z);
        }
        let mut candidates = powers.moved;
        if candidates.is_empty() {
            let Some(moved) = sample.iter().find(|g| race.moves(g)) else {
                return Ok(search.end());
            };
            candidates.push(Candidate::new(moved.clone()));
        }
        candidates.extend(
            conjugates.iter().filter(|x| race.moves(&x.element)).rev().take(CONJUGATES).cloned(),
        );
        let mut evidence = Evidence::new(generators, &orders);
        let is_top = aim == Aim::Speed && search.points.is_empty();
        if is_top && let Some(group) = search.recognise(&mut evidence, FIRST_SAMPLES)? {
            return Ok(Plan::Recognised(group));
        }
        let mut best = race.best(candidates.clone(), DEAR, search.workers)?;
        if aim.cost(&best) > DEAR {
            if aim == Aim::Speed {
                let involutions = outside::involutions(&sample[..4], search.workers)?;
                let (moved, central) =
                    involutions.into_iter().partition::<Vec<_>, _>(|t| race.moves(t));
                if let Some(z) = find_2b(&mut fixed, central) {
                    return search.end_at(&z);
                }
                candidates.extend(moved.into_iter().map(Candidate::new));
            }
            if is_top && let Some(group) = search.recognise(&mut evidence, FURTHER_SAMPLES)? {
                return Ok(Plan::Recognised(group));
            }
            let most = (search.capacity.most * POINTS_PER_ELEMENT) as usize;
            // A few more samples cost little beside such an orbit, and may show a smaller class.
            for _ in 0..if aim == Aim::Speed { SECOND_LOOKS } else { 0 } {
                let more = search.sample()?;
                let orders = search.workers.map(&more, Element::order)?;
                let moved = race.powers(&more, &orders, search.workers)?.moved.into_iter();
                candidates.extend(moved.filter(|x| x.class == Some(InvolutionClass::A)).take(2));
            }
            candidates.push(best);
            best = race.best(candidates, 8 * most, search.workers)?;
            if best.length > most {
                // Listing the orbit would only prove slowly what the orders may prove at once.
                let order = evidence.exponent.saturating_mul(search.index);
                search
                    .capacity
                    .check(order)
                    .map_err(|error| super::with_lower_bound(error, order, search.capacity))?;
            }
        }
        search.longest = search.longest.max(best.length);
        if aim == Aim::Speed && best.is_2b() {
            return search.end_at(&best.element);
        }
        try_push(&mut search.points, best.point()?)?;
        if aim == Aim::Speed
            && best.class.is_some()
            && let Some(z) = find_2b(&mut fixed, vec![best.element.clone()])
        {
            return search.end_at(&z);
        }
        // Conjugates of a point in a normal subgroup go on having short orbits, though powers rarely meet them.
        if aim == Aim::Speed {
            let others = search.workers.map(&sample, |g| Candidate {
                element: best.element.conjugate(g),
                ..best.clone()
            })?;
            conjugates.splice(..0, others);
        }
        search.descend(&best, sample)?;
    }
}

/// One of the new involutions, or its product with an earlier one, that is of class 2B.
fn find_2b(fixed: &mut Vec<Element>, new: Vec<Element>) -> Option<Element> {
    for t in new {
        if !fixed.contains(&t) {
            let products = fixed.iter().map(|s| s * &t);
            let mut candidates = [t.clone()].into_iter().chain(products).map(Candidate::new);
            if let Some(z) = candidates.find(Candidate::is_2b) {
                return Some(z.element);
            }
            fixed.push(t);
        }
    }
    None
}

/// An element of the group with few conjugates but more than one, unless the group seems abelian.
pub(super) fn short_class(generators: &[Element], job: &mut Job) -> Result<Option<Element>> {
    let (mut search, rng) = (Search::new(generators, job)?, &mut RandomStream::new(0, 1));
    let sample = search.sample()?;
    let orders = search.workers.map(&sample, Element::order)?;
    let mut race = Race { sample: &sample, aim: Aim::Degree, rng };
    let candidates = race.powers(&sample, &orders, search.workers)?.moved;
    if candidates.is_empty() {
        return Ok(None);
    }
    let most = (search.capacity.most * POINTS_PER_ELEMENT) as usize;
    Ok(Some(race.best(candidates, most, search.workers)?.element))
}

struct Search<'s, 'a, 'm> {
    source: Rattle<Element>,
    rng: RandomStream,
    points: Vec<Point>,
    /// The estimate of the longest orbit.
    longest: usize,
    /// Orbits that serve only to turn elements of the source into ones of the stabiliser.
    levels: Vec<Level>,
    /// A lower bound on the index of the stabiliser.
    index: u128,
    ledger: Ledger,
    capacity: Capacity,
    workers: &'s mut Workers<'a, 'm>,
}

impl<'s, 'a, 'm> Search<'s, 'a, 'm> {
    fn new(generators: &[Element], job: &'s mut Job<'_, 'a, 'm>) -> Result<Self> {
        let (mut rng, capacity) = (RandomStream::new(0, 0), job.limits.chain());
        Ok(Self {
            source: Rattle::of_elements(generators, &mut rng, job.workers)?,
            rng,
            points: Vec::new(),
            longest: 1,
            levels: Vec::new(),
            index: 1,
            ledger: Ledger::for_few_sifts(capacity),
            capacity,
            workers: job.workers,
        })
    }

    fn end(self) -> Plan {
        let base = Base { points: self.points, ends_in_gx0: false };
        Plan::Chain { base, frame: Frame::default(), longest: self.longest }
    }

    /// Ends the base with a 2B involution, and moves that to x₋₁.
    fn end_at(self, z: &Element) -> Result<Plan> {
        let (_, frame) = conjugate_involution(z)?;
        let points = self.points.iter().chain([&Point::from(z)]).map(|p| p.image(&frame)).collect();
        let frame = Frame::new(frame);
        Ok(Plan::Chain { base: Base { points, ends_in_gx0: true }, frame, longest: self.longest })
    }

    fn recognise(
        &mut self,
        evidence: &mut Evidence,
        samples: usize,
    ) -> Result<Option<Box<Recognised>>> {
        for count in 0..samples {
            if count >= samples / SURE_PART && !evidence.is_promising(count == 0) {
                return Ok(None);
            }
            let sample = self.sample()?;
            if let Some(group) = evidence.weigh(&sample, self.workers)? {
                return Ok(Some(Box::new(group)));
            }
        }
        let sample = self.sample()?;
        Ok(evidence.look_outside(&sample, self.workers)?.map(Box::new))
    }

    /// Moves on to the stabiliser of the last point, which the sample moves.
    fn descend(&mut self, best: &Candidate, sample: Vec<Element>) -> Result<()> {
        if best.class.is_some() && best.length > STORED_POINTS / 2 {
            // Bray's method needs no orbit. Its results are uniform where the order is odd.
            let (t, mut found) = (&best.element, Vec::new());
            for _ in 0..BRAY_SAMPLES {
                let sample = self.sample()?;
                let odd = self.workers.map(&sample, |g| {
                    let c = t.commutator(g);
                    Some(c.order()).filter(|n| n % 2 == 1).map(|n| g * &c.pow((n / 2).into()))
                })?;
                found.extend(odd.into_iter().flatten());
                if found.len() >= SAMPLE / 2 {
                    self.source = Rattle::of_elements(&found, &mut self.rng, self.workers)?;
                    self.levels.clear();
                    return Ok(());
                }
            }
        }
        try_push(&mut self.levels, Level::new(self.points[self.points.len() - 1].clone())?)?;
        sample.into_iter().try_for_each(|g| self.sift(g).map(drop))?;
        let lengths = self.levels.iter().map(|level| level.len() as u128);
        self.index = self.index.max(lengths.fold(1, u128::saturating_mul));
        Ok(())
    }

    /// Random elements that fix the base points so far.
    fn sample(&mut self) -> Result<Vec<Element>> {
        let mut sample = Vec::new();
        for _ in 0..SAMPLE {
            // Neighbours differ by one slot only, so every other element is left out.
            self.source.next(&mut self.rng)?;
            try_push(&mut sample, self.source.next(&mut self.rng)?.clone())?;
        }
        if self.levels.is_empty() {
            return Ok(sample);
        }
        let stripped = self.workers.map(&sample, |g| {
            let mut g = Cow::Borrowed(g);
            self.levels.iter().all(|level| level.strip(&mut g).is_some()).then(|| g.into_owned())
        })?;
        let pairs = try_collect(stripped.into_iter().zip(sample))?.into_iter();
        pairs.map(|(stripped, g)| stripped.map_or_else(|| self.sift(g), Ok)).collect()
    }

    /// Strips g through the levels, and extends each orbit that it leaves.
    fn sift(&mut self, g: Element) -> Result<Element> {
        self.workers.tick()?;
        let mut g = Cow::Owned(g);
        for level in &mut self.levels {
            while level.strip(&mut g).is_none() {
                level.extend((g.clone().into_owned(), 0), &mut self.ledger, self.workers)?;
            }
        }
        Ok(g.into_owned())
    }
}
