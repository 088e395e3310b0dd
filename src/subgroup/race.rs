//! Finding an element with a short orbit under conjugation, from random elements of a group.
//!
//! Nothing here is proved, and nothing need be: the choice decides only the cost of a chain.

use std::collections::HashSet;
use std::sync::LazyLock;

use crate::axis::CosetAxis;
use crate::element::Element;
use crate::error::Result;
use crate::involution::{InvolutionClass, involution_class};
use crate::memory::try_collect;
use crate::orbit::{Axis, AxisKey, Point};
use crate::random::RandomStream;
use crate::sample::below;
use crate::workers::Workers;

/// The most candidates in one race.
const CANDIDATES: usize = 12;

/// A random walk on n points repeats r times in about √(2rn) steps.
const REPEATS: usize = 4;

/// The walks that advance together, and their steps between two looks at the repeats.
const WALKS: usize = 4;
const STRIDE: usize = 2;

/// The cost of a point that is an element, in that of an axis; and that of the levels which must
/// follow, unless the point is a 2B involution.
const ELEMENT_COST: usize = 6;
const FURTHER_LEVELS: usize = 600;

/// Orbits up to this length are not worth a further search.
const SHORT_ORBIT: usize = 100;

/// The most times that the search moves on to commutators.
const DESCENTS: usize = 8;

/// An axis in general position. Conjugates are told apart by where they send it.
static PROBE: LazyLock<CosetAxis> =
    LazyLock::new(|| Element::random(&mut RandomStream::new(0, 0)).image_of_v_plus());

/// An element whose conjugates may become an orbit.
#[derive(Clone)]
pub(super) struct Candidate {
    pub(super) element: Element,
    /// Its class, if it is an involution.
    pub(super) class: Option<InvolutionClass>,
    /// An estimate of the length of its orbit, after a race.
    pub(super) length: usize,
}

impl Candidate {
    pub(super) fn new(element: Element) -> Self {
        let is_involution = !element.is_identity() && (&element * &element).is_identity();
        Self {
            class: is_involution.then(|| involution_class(&element).ok()).flatten(),
            element,
            length: 1,
        }
    }

    pub(super) fn is_2b(&self) -> bool {
        self.class == Some(InvolutionClass::B)
    }

    /// The element, or its axis if it has one.
    pub(super) fn point(&self) -> Result<Point> {
        Ok(match self.class {
            Some(InvolutionClass::A) => Point::from(&Axis::of_involution(&self.element)?),
            _ => Point::from(&self.element),
        })
    }
}

/// What a base point is wanted for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Aim {
    /// The cheapest chain.
    Speed,
    /// The shortest orbit.
    Degree,
}

impl Aim {
    pub(super) fn cost(self, candidate: &Candidate) -> usize {
        match (self, candidate.class) {
            (Self::Degree, _) => candidate.length,
            (_, Some(InvolutionClass::A)) => candidate.length + FURTHER_LEVELS,
            (_, Some(InvolutionClass::B)) => candidate.length * ELEMENT_COST,
            (_, None) => candidate.length * ELEMENT_COST + FURTHER_LEVELS,
        }
    }
}

/// The powers of some elements that are worth trying.
pub(super) struct Powers {
    /// For elements g and primes p, the last p-th power of the p-part of g that the sample moves.
    pub(super) moved: Vec<Candidate>,
    /// The involutions among them that the sample fixes.
    pub(super) central: Vec<Element>,
}

/// A search among the conjugates under a group, which is known by random elements.
pub(super) struct Race<'s> {
    pub(super) sample: &'s [Element],
    pub(super) aim: Aim,
    pub(super) rng: &'s mut RandomStream,
}

impl Race<'_> {
    pub(super) fn moves(&self, x: &Element) -> bool {
        !self.sample.iter().all(|g| x.commutes_with(g))
    }

    /// Powers of prime order have large centralisers.
    pub(super) fn powers(
        &self,
        elements: &[Element],
        orders: &[u32],
        workers: &mut Workers,
    ) -> Result<Powers> {
        let mut choices = Vec::new();
        for (k, &n) in orders.iter().enumerate() {
            let repeats = orders[..k].iter().filter(|&&earlier| earlier == n).count();
            // Different orders tend to give different classes, and high powers small ones.
            let primes = prime_factors(n.into()).filter(|&p| repeats < 2 || p == n && p < 4);
            choices.extend(primes.map(|p| (repeats, p * 128 / n, k, p)));
        }
        choices.sort_unstable();
        choices.truncate(CANDIDATES);
        let found = workers.map(&choices, |&(_, _, k, p)| {
            let divisors = (1..).map(|e| p.pow(e)).take_while(|&q| orders[k].is_multiple_of(q));
            let mut powers = divisors.map(|q| elements[k].pow((orders[k] / q).into())).peekable();
            let central = powers.next_if(|x| !self.moves(x)).filter(|_| p == 2);
            (central, powers.find(|x| self.moves(x)).map(Candidate::new))
        })?;
        let (central, moved): (Vec<_>, Vec<_>) = found.into_iter().unzip();
        Ok(Powers {
            central: central.into_iter().flatten().collect(),
            moved: moved.into_iter().flatten().collect(),
        })
    }

    /// The best of the candidates, or something better. Commutators with the best lead down into a
    /// normal p-subgroup, where orbits are shorter still. Walks stop at the cost `most`.
    pub(super) fn best(
        &mut self,
        candidates: Vec<Candidate>,
        most: usize,
        workers: &mut Workers,
    ) -> Result<Candidate> {
        let mut best = self.run(candidates, most, workers)?;
        for _ in 0..DESCENTS {
            if best.length < SHORT_ORBIT * if best.is_2b() { 4 } else { 1 } {
                break;
            }
            let half = &self.sample[..self.sample.len() / 2];
            let commutators = workers.map(half, |g| best.element.commutator(g))?;
            let orders = workers.map(&commutators, Element::order)?;
            let candidates = self.powers(&commutators, &orders, workers)?.moved;
            let aim = (self.aim.cost(&best) * 2 / 3).min(most);
            match (!candidates.is_empty())
                .then(|| self.run(candidates, aim, workers))
                .transpose()?
            {
                Some(next) if self.aim.cost(&next) <= aim => best = next,
                _ => break,
            }
        }
        Ok(best)
    }

    /// The candidate of least cost, by the birthday paradox. The conjugate by w is known by the image
    /// of the probe under w⁻¹xw, which costs a fifth of the conjugate.
    pub(super) fn run(
        &mut self,
        mut candidates: Vec<Candidate>,
        most: usize,
        workers: &mut Workers,
    ) -> Result<Candidate> {
        let size = self.sample.len();
        let mut walks = try_collect(
            (0..WALKS).map(|k| (self.sample[k % size].clone(), k % size, [0; STRIDE])),
        )?;
        let mut seen: Vec<HashSet<AxisKey>> = vec![HashSet::new(); candidates.len()];
        for steps in (1..).map(|round| round * WALKS * STRIDE) {
            for (_, last, path) in &mut walks {
                // No element follows itself, since an involution would undo its own step.
                *path = path.map(|_| {
                    *last = (*last + 1 + below(size - 1, self.rng)) % size;
                    *last
                });
            }
            let trails = workers.map(&walks, |(w, _, path)| {
                let mut w = w.clone();
                let keys = path.map(|k| {
                    w = &w * &self.sample[k];
                    let probe = w.act_inversely_on(*PROBE);
                    let key = |x: &Candidate| AxisKey::of(w.act_on(x.element.act_on(probe)));
                    candidates.iter().map(key).collect::<Vec<_>>()
                });
                (w, keys)
            })?;
            for ((w, _, _), (end, keys)) in walks.iter_mut().zip(trails) {
                *w = end;
                for (k, seen) in seen.iter_mut().enumerate() {
                    seen.try_reserve(STRIDE)?;
                    seen.extend(keys.iter().map(|keys| keys[k]));
                }
            }
            // With too few repeats this is a lower estimate. With many, the points seen are all.
            for (candidate, seen) in candidates.iter_mut().zip(&seen) {
                let repeats = steps - seen.len();
                candidate.length =
                    (seen.len() * steps / (2 * repeats.max(REPEATS))).max(seen.len());
            }
            let best = (0..seen.len())
                .min_by_key(|&k| self.aim.cost(&candidates[k]))
                .expect("a candidate");
            if steps - seen[best].len() >= REPEATS || self.aim.cost(&candidates[best]) > most {
                return Ok(candidates.swap_remove(best));
            }
        }
        unreachable!("the estimates grow without bound")
    }
}

/// The primes that divide the order of a subgroup, in increasing order.
pub(super) fn prime_factors(n: u128) -> impl Iterator<Item = u32> {
    const PRIMES: [u32; 15] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 41, 47, 59, 71];
    PRIMES.into_iter().filter(move |&p| n.is_multiple_of(p.into()))
}
