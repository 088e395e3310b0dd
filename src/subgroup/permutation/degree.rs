//! Making the degree of a faithful action small, with no product in the Monster.
//!
//! New actions come from blocks, and from orbits on sets of points. Each is an action of the group by
//! construction, and a choice among them is kept only with a complete [`Table`].

use std::collections::HashMap;

use super::points::{Action, Permutation, UNSEEN};
use super::table::Table;
use super::{MOST_IDLE_SIFTS, not_proved_faithful};
use crate::error::Result;
use crate::memory::{try_collect, try_push};
use crate::random::RandomStream;
use crate::search::Rattle;
use crate::workers::Workers;

/// The most suborbits that are tried as seeds of blocks, and the most block systems that are kept.
const BLOCK_TRIES: usize = 32;
const BLOCK_SYSTEMS: usize = 4;

/// The most pairs of elements that are tried, and the most of their orbits that are followed as sets.
const PAIR_TRIES: usize = 128;
const SET_TRIES: usize = 16;

/// The most images of points in the orbit of one set.
const SET_WORK: usize = 1 << 18;

/// A faithful action of a group of this order, on no more points than the given faithful one.
pub(super) fn shrink(action: &Action, order: u128, workers: &mut Workers) -> Result<Action> {
    let generators = action.images.len();
    let mut search = Search { order, generators, rng: RandomStream::new(0, 0), workers };
    let degree = |parts: &[Action]| parts.iter().map(|part| part.degree).sum::<usize>();
    let mut parts = action.constituents()?;
    loop {
        let best = Action::sum(&try_collect(&parts)?, generators)?;
        let mut pool = Vec::new();
        for part in parts {
            let mut smaller = search.on_blocks(&part)?;
            smaller.extend(search.on_sets(&part)?);
            smaller.into_iter().chain([part]).try_for_each(|part| try_push(&mut pool, part))?;
        }
        parts = search.select(pool)?;
        if degree(&parts) >= best.degree {
            return Ok(best);
        }
    }
}

/// A primitive action on blocks of a transitive one. Every block through 0 meets one of the suborbits.
pub(in crate::subgroup) fn primitive(mut action: Action, workers: &mut Workers) -> Result<Action> {
    let generators = action.images.len();
    let mut search = Search { order: 0, generators, rng: RandomStream::new(0, 0), workers };
    'coarser: loop {
        for orbit in &search.suborbits(&action)?[1..] {
            search.workers.tick()?;
            let quotient = joining(&action, orbit[0])?;
            if quotient.degree > 1 {
                action = quotient;
                continue 'coarser;
            }
        }
        return Ok(action);
    }
}

struct Search<'s, 'a, 'm> {
    order: u128,
    generators: usize,
    rng: RandomStream,
    workers: &'s mut Workers<'a, 'm>,
}

impl Search<'_, '_, '_> {
    fn source(&mut self, action: &Action) -> Result<Rattle<Permutation>> {
        let (identity, tick) = (Permutation::identity(action.degree)?, |_, _| self.workers.tick());
        Rattle::new(&action.images, identity, Permutation::times, &mut self.rng, tick)
    }

    /// From actions that are faithful together, the smallest that suffice, less those that the larger
    /// ones make needless.
    fn select(&mut self, mut pool: Vec<Action>) -> Result<Vec<Action>> {
        pool.sort_by_key(|part| part.degree);
        let mut chosen = self.needed(pool)?;
        chosen.reverse();
        self.needed(chosen)
    }

    /// The actions that shrink the kernel of those before them: the ones with a base point.
    fn needed(&mut self, mut parts: Vec<Action>) -> Result<Vec<Action>> {
        if parts.len() < 2 {
            return Ok(parts);
        }
        let mut source = self.source(&Action::sum(&try_collect(&parts)?, self.generators)?)?;
        let (mut table, mut idle) = (Table::default(), 0);
        while table.order() != self.order {
            self.workers.tick()?;
            let mut g = source.next(&mut self.rng)?.copy()?;
            match table.sift(&mut g, |_| ()) {
                Some(point) => table.insert(g, point)?,
                None if idle == MOST_IDLE_SIFTS => return Err(not_proved_faithful()),
                None => idle += 1,
            }
        }
        let mut end = 0;
        parts.retain(|part| {
            let points = end..end + part.degree as u32;
            end = points.end;
            table.base().any(|point| points.contains(&point))
        });
        Ok(parts)
    }

    /// The orbits of some subgroup of the stabiliser of 0 in a transitive action, from the shortest.
    fn suborbits(&mut self, action: &Action) -> Result<Vec<Vec<u32>>> {
        let (mut source, mut table) = (self.source(action)?, Table::default());
        let mut stabiliser = Action { degree: action.degree, images: Vec::new() };
        while stabiliser.images.len() < 6 {
            self.workers.tick()?;
            let mut g = source.next(&mut self.rng)?.copy()?;
            match table.sift(&mut g, |_| ()) {
                Some(0) => table.insert(g, 0)?,
                _ => stabiliser.images.push(g),
            }
        }
        let mut suborbits = stabiliser.orbits()?;
        suborbits.sort_unstable_by_key(|orbit| (orbit.len(), orbit[0]));
        Ok(suborbits)
    }

    /// Actions on blocks of a transitive action. A block through 0 is a union of orbits of the
    /// stabiliser of 0, so the short ones are the likely seeds.
    fn on_blocks(&mut self, action: &Action) -> Result<Vec<Action>> {
        let suborbits = self.suborbits(action)?;
        let mut found = Vec::new();
        for orbit in suborbits[1..].iter().take(BLOCK_TRIES) {
            self.workers.tick()?;
            let quotient = joining(action, orbit[0])?;
            if quotient.degree > 1 && !found.contains(&quotient) {
                found.push(quotient);
                found.sort_by_key(|part| part.degree);
                // The largest is the most likely to be faithful, and the smallest gain most.
                if found.len() > BLOCK_SYSTEMS {
                    found.remove(BLOCK_SYSTEMS - 1);
                }
            }
        }
        Ok(found)
    }

    /// Smaller actions on sets. If two random elements are intransitive, they are likely to lie in a
    /// subgroup of small index, and the images of one of their orbits are its cosets.
    fn on_sets(&mut self, action: &Action) -> Result<Vec<Action>> {
        let (mut source, mut found, mut tries) = (self.source(action)?, Vec::new(), 0);
        let mut random = || {
            source.next(&mut self.rng)?;
            source.next(&mut self.rng)?.copy()
        };
        for _ in 0..PAIR_TRIES {
            self.workers.tick()?;
            let pair = Action { degree: action.degree, images: vec![random()?, random()?] };
            let orbits = pair.orbits()?.into_iter().filter(|orbit| orbit.len() > 1);
            let Some(set) = orbits.min_by_key(Vec::len).filter(|set| set.len() < action.degree)
            else {
                continue;
            };
            let smallest = found.last().map_or(action.degree, |part: &Action| part.degree);
            let most = (smallest - 1).min(SET_WORK / (set.len() * self.generators));
            found.extend(on_images(action, set, most)?);
            tries += 1;
            if tries == SET_TRIES {
                break;
            }
        }
        Ok(found)
    }
}

/// The action on the finest system of blocks that joins 0 and `point`, by Atkinson's method.
fn joining(action: &Action, point: u32) -> Result<Action> {
    fn root(parents: &mut [u32], mut p: u32) -> u32 {
        while parents[p as usize] != p {
            parents[p as usize] = parents[parents[p as usize] as usize];
            p = parents[p as usize];
        }
        p
    }
    let mut parents = try_collect(0..action.degree as u32)?;
    parents[point as usize] = 0;
    let mut joined = try_collect([(0, point)])?;
    while let Some((p, q)) = joined.pop() {
        for s in &action.images {
            let (p, q) = (root(&mut parents, s.at(p)), root(&mut parents, s.at(q)));
            if p != q {
                parents[p.max(q) as usize] = p.min(q);
                try_push(&mut joined, (p, q))?;
            }
        }
    }
    let roots = try_collect((0..action.degree as u32).filter(|&p| parents[p as usize] == p))?;
    let mut blocks = try_collect(parents.iter().map(|_| UNSEEN))?;
    roots.iter().zip(0..).for_each(|(&p, k)| blocks[p as usize] = k);
    // A parent is never after its child.
    (0..action.degree).for_each(|p| blocks[p] = blocks[parents[p] as usize]);
    let image = |s: usize, k| blocks[action.images[s].at(roots[k as usize]) as usize];
    Action::new(roots.len(), action.images.len(), image)
}

/// The action on the images of a set, if they are at most `most`.
fn on_images(action: &Action, mut set: Vec<u32>, most: usize) -> Result<Option<Action>> {
    set.sort_unstable();
    let mut numbers = HashMap::from([(try_collect(set.iter().copied())?, 0)]);
    let (mut sets, mut targets, mut next) = (try_collect([set])?, Vec::new(), 0);
    while next < sets.len() {
        if sets.len() > most {
            return Ok(None);
        }
        for s in &action.images {
            let mut image = try_collect(sets[next].iter().map(|&p| s.at(p)))?;
            image.sort_unstable();
            if !numbers.contains_key(&image) {
                numbers.try_reserve(1)?;
                numbers.insert(try_collect(image.iter().copied())?, sets.len() as u32);
                try_push(&mut sets, try_collect(image.iter().copied())?)?;
            }
            try_push(&mut targets, numbers[&image])?;
        }
        next += 1;
    }
    let generators = action.images.len();
    Action::new(sets.len(), generators, |s, k| targets[k as usize * generators + s]).map(Some)
}
