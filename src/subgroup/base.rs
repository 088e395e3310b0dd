//! Choosing base points with short orbits, from seeded random elements.
//!
//! The choice decides only the cost of the chain. The two verdicts that can end the work here, "the
//! Monster" and "larger than N", follow from orders of elements by Lagrange's theorem.

use std::borrow::Cow;

use super::level::{Level, StrongGenerator, commute};
use super::limits::Capacity;
use super::monster;
use crate::element::{Element, Product};
use crate::error::Result;
use crate::memory::{try_collect, try_push};
use crate::random::RandomStream;
use crate::sample::below;
use crate::search::Rattle;
use crate::set::ElementSet;
use crate::workers::Workers;

/// The random elements of a stabiliser from which its base point is chosen.
const SAMPLE: usize = 16;

/// The most candidates for one base point.
const CANDIDATES: usize = 12;

/// A group whose sample has orders with a larger least common multiple may be the Monster. It gets
/// this many more samples, which miss the Monster with probability below 10⁻¹¹.
const SUSPICIOUS_EXPONENT: u128 = 100_000;
const FURTHER_SAMPLES: usize = 20;

/// A random walk on n points repeats r times in about √(2rn) steps. A few repeats compare orbits, and
/// more tell whether one fits the limits.
const FEW_REPEATS: usize = 4;
const MANY_REPEATS: usize = 48;

/// Shorter orbits than this are not worth a further search.
const SHORT_ORBIT: usize = 512;

/// The most times that the search moves on to commutators.
const DESCENTS: usize = 8;

/// Base points for the group, or `None` if it is proved to be the Monster.
pub(super) fn choose(
    generators: &[Element],
    capacity: Capacity,
    workers: &mut Workers,
) -> Result<Option<Vec<Element>>> {
    if generators.len() < 2 || generators.len() == 2 && commute(&generators[0], &generators[1]) {
        return Ok(Some(Vec::new()));
    }
    let mut rng = RandomStream::new(0, 0);
    let tick = |_, _| workers.tick();
    let source = Rattle::new(generators, Element::identity(), |g, h| Ok(g * h), &mut rng, tick)?;
    let mut search = Search { source, rng, levels: Vec::new(), capacity, workers };
    loop {
        let sample = search.sample()?;
        if search.workers.map(sample.as_chunks().0, |[g, h]| commute(g, h))?.iter().all(|&yes| yes)
        {
            return Ok(Some(search.levels.into_iter().map(|level| level.base).collect()));
        }
        let orders = search.workers.map(&sample, Element::order)?;
        let mut exponent = lcm(1, &orders);
        if search.levels.is_empty() && exponent > SUSPICIOUS_EXPONENT {
            for _ in 0..FURTHER_SAMPLES {
                if monster::is_forced_by(exponent) {
                    return Ok(None);
                }
                let more = search.sample()?;
                exponent = lcm(exponent, &search.workers.map(&more, Element::order)?);
            }
        }
        let (point, length) = search.best_point(&sample, &orders)?;
        if length as u64 > capacity.most {
            // Listing the orbit would only prove slowly what the orders may prove at once.
            let lengths = search.levels.iter().map(|level| level.len() as u128);
            capacity.check(lengths.fold(exponent, u128::saturating_mul))?;
        }
        try_push(&mut search.levels, Level::new(point)?)?;
        // The sample moves the point, so each level that is added makes progress.
        sample.into_iter().try_for_each(|g| search.sift(g).map(drop))?;
    }
}

fn lcm(start: u128, orders: &[u32]) -> u128 {
    orders.iter().fold(start, |multiple, &n| {
        let mut multiples = (1..=n).map(|k| multiple * u128::from(k));
        multiples.find(|m| m.is_multiple_of(n.into())).expect("the last is a multiple of n")
    })
}

struct Search<'s, 'a, 'm> {
    source: Rattle<Element>,
    rng: RandomStream,
    /// The orbits so far. They serve only to turn random elements into ones of the stabiliser.
    levels: Vec<Level>,
    capacity: Capacity,
    workers: &'s mut Workers<'a, 'm>,
}

impl Search<'_, '_, '_> {
    /// Random elements that fix the base points so far.
    fn sample(&mut self) -> Result<Vec<Element>> {
        let mut sample = Vec::new();
        for _ in 0..SAMPLE {
            // Neighbours differ by one slot only, so every other element is left out.
            self.source.next(&mut self.rng)?;
            try_push(&mut sample, self.source.next(&mut self.rng)?.clone())?;
        }
        let stripped = self.workers.map(&sample, |g| {
            let mut g = Cow::Borrowed(g);
            self.levels.iter().all(|level| level.strip(&mut g).is_some()).then(|| g.into_owned())
        })?;
        let pairs = stripped.into_iter().zip(sample);
        pairs.map(|(stripped, g)| stripped.map_or_else(|| self.sift(g), Ok)).collect()
    }

    /// Strips g through the levels, and extends each orbit that it leaves.
    fn sift(&mut self, g: Element) -> Result<Element> {
        self.workers.tick()?;
        let mut g = Cow::Owned(g);
        for depth in 0..self.levels.len() {
            while self.levels[depth].strip(&mut g).is_none() {
                let stored: usize = self.levels.iter().map(|level| level.len() - 1).sum();
                let level = &mut self.levels[depth];
                let generator = StrongGenerator { element: g.clone().into_owned(), line: 0 };
                level.extend(generator, stored + 1 - level.len(), self.capacity, self.workers)?;
            }
        }
        Ok(g.into_owned())
    }

    /// An element that the sample moves, with an estimate of the length of its orbit.
    ///
    /// Powers of prime order have large centralisers. Commutators with the best of them lead further
    /// down into a normal p-subgroup, where orbits are shorter still.
    fn best_point(&mut self, sample: &[Element], orders: &[u32]) -> Result<(Element, usize)> {
        let mut candidates = self.candidates(sample, orders, sample)?;
        let moved = |g: &&Element| !sample.iter().all(|h| commute(g, h));
        if candidates.is_empty() {
            candidates.extend(sample.iter().find(moved).cloned());
        }
        let most = self.capacity.most as usize;
        let mut best = self.race(candidates, sample, most, FEW_REPEATS)?;
        for _ in 0..DESCENTS {
            if best.1 < SHORT_ORBIT {
                break;
            }
            let commutators = self.workers.map(&sample[..SAMPLE / 2], |g| best.0.commutator(g))?;
            let orders = self.workers.map(&commutators, Element::order)?;
            let candidates = self.candidates(&commutators, &orders, sample)?;
            if candidates.is_empty() {
                break;
            }
            let longest = (best.1 / 2).min(most);
            match self.race(candidates, sample, longest, FEW_REPEATS)? {
                next if next.1 <= longest => best = next,
                _ => break,
            }
        }
        if (most / 16..=most).contains(&best.1) {
            return self.race(vec![best.0], sample, most, MANY_REPEATS);
        }
        Ok(best)
    }

    /// For elements g and primes p, the last p-th power of the p-part of g that the sample moves.
    fn candidates(
        &mut self,
        elements: &[Element],
        orders: &[u32],
        sample: &[Element],
    ) -> Result<Vec<Element>> {
        let mut choices = Vec::new();
        for (k, &n) in orders.iter().enumerate() {
            let repeats = orders[..k].iter().filter(|&&earlier| earlier == n).count();
            let primes = (2..=n).filter(|&p| n.is_multiple_of(p) && (2..p).all(|d| p % d != 0));
            // Different orders tend to give different classes, and high powers small ones.
            choices.extend(primes.filter(|_| repeats < 2).map(|p| (repeats, p * 128 / n, k, p)));
        }
        choices.sort_unstable();
        choices.truncate(CANDIDATES);
        let found = self.workers.map(&choices, |&(_, _, k, p)| {
            let divisors = (1..).map(|e| p.pow(e)).take_while(|&q| orders[k].is_multiple_of(q));
            let mut powers = divisors.map(|q| elements[k].pow((orders[k] / q).into()));
            powers.find(|x| !sample.iter().all(|g| commute(x, g)))
        })?;
        try_collect(found.into_iter().flatten())
    }

    /// The candidate whose random walk first has `wanted` repeats, with the length that the birthday paradox
    /// suggests for its orbit. The walks stop when all orbits seem longer than `longest`.
    fn race(
        &mut self,
        mut candidates: Vec<Element>,
        sample: &[Element],
        longest: usize,
        wanted: usize,
    ) -> Result<(Element, usize)> {
        const STRIDE: usize = 8;
        let inverses = self.workers.map(sample, Element::inverse)?;
        let mut seen = try_collect(candidates.iter().map(|_| ElementSet::new()))?;
        let (mut steps, mut last) = (0, 0);
        loop {
            // No element follows itself, since an involution would undo its own step.
            let path = [(); STRIDE].map(|()| {
                last = (last + 1 + below(SAMPLE - 1, &mut self.rng)) % SAMPLE;
                last
            });
            let walks = self.workers.map(&candidates, |start| {
                let mut x = start.clone();
                let keys = path.map(|k| {
                    x = Product::from(&inverses[k]).times(&x).times(&sample[k]).reduce();
                    x.key()
                });
                (x, keys)
            })?;
            for (k, (x, keys)) in walks.into_iter().enumerate() {
                candidates[k] = x;
                keys.into_iter().try_for_each(|key| seen[k].insert(key).map(drop))?;
            }
            steps += STRIDE;
            let best = (0..seen.len()).min_by_key(|&k| seen[k].len()).expect("a candidate");
            let repeats = steps - seen[best].len();
            let length = steps * steps / (2 * repeats.max(1));
            if repeats >= wanted || steps * steps / (2 * wanted) > longest {
                return Ok((candidates.swap_remove(best), length));
            }
        }
    }
}
