//! A faithful action of each group in a stabiliser chain, from one of the next.
//!
//! The action of H_i on the orbit of its base point is often faithful. If it is not, the action induced
//! from a faithful one of H_(i+1) is: s maps (p, a) to (p^s, a^w), for the Schreier generator w of p and s.

use std::collections::BTreeMap;

use super::degree::shrink;
use super::lifts::Lifts;
use super::points::{Action, Permutation};
use crate::element::Element;
use crate::error::Result;
use crate::limits::Limits;
use crate::memory::{try_collect, try_push};
use crate::orbit::Edge;
use crate::random::RandomStream;
use crate::sample::below;
use crate::search::Letter;
use crate::subgroup::abelian::Abelian;
use crate::subgroup::chain::{Chain, Foot};
use crate::subgroup::frame::FramedChain;
use crate::workers::Workers;

/// After this many uniform elements in a row sift, an action is taken to have a kernel, which
/// they sample. A mistake is caught by the proof of faithfulness.
const IDLE_SIFTS: usize = 24;

/// Up to this degree, more orbits are induced than may be needed.
pub(super) const CHEAP_DEGREE: u64 = 1 << 16;

/// An action of H_depth, with the images of all generators of the chain from there down.
pub(super) struct Homomorphism {
    depth: usize,
    pub(super) degree: usize,
    /// For each line, its image and the inverse of that.
    lines: BTreeMap<usize, [Permutation; 2]>,
}

impl Homomorphism {
    pub(super) fn new(held: &FramedChain, depth: usize, action: &Action) -> Result<Self> {
        let FramedChain { chain, program, .. } = held;
        let mut map = Self { depth, degree: action.degree, lines: BTreeMap::new() };
        for (&(_, line), image) in chain.generators(depth).iter().zip(&action.images) {
            map.lines.insert(line, [image.copy()?, image.inverse()?]);
        }
        // The lines in these generators are those of the strong generators below them.
        for (word, line) in program.lines().zip(program.generators()..) {
            if !map.lines.contains_key(&line)
                && word.iter().all(|letter| map.lines.contains_key(&letter.index))
            {
                let image = map.evaluate(word)?;
                let inverse = image.inverse()?;
                map.lines.insert(line, [image, inverse]);
            }
        }
        Ok(map)
    }

    /// The image of the member with this number.
    pub(super) fn image(&self, chain: &Chain, position: u128) -> Result<Permutation> {
        self.evaluate(&chain.word(self.depth, position)?)
    }

    fn evaluate(&self, word: &[Letter]) -> Result<Permutation> {
        let mut product = Permutation::identity(self.degree)?;
        for letter in word {
            let factor = &self.lines[&letter.index][usize::from(letter.exponent < 0)];
            (0..letter.exponent.abs()).for_each(|_| product.multiply(factor));
        }
        Ok(product)
    }

    /// Random members of its kernel, and none if it is found faithful.
    fn kernel_sample(&self, chain: &Chain, workers: &mut Workers) -> Result<Vec<Element>> {
        let (order, mut rng) = (chain.order(self.depth), RandomStream::new(0, 0));
        let (mut lifts, mut sample) = (Lifts::new(self.degree), Vec::new());
        while lifts.table.order() != order {
            if sample.len() == IDLE_SIFTS {
                return Ok(sample);
            }
            workers.tick()?;
            let position = below(order, &mut rng);
            match lifts.sift(self.image(chain, position)?, &chain.element(self.depth, position))? {
                Some(mut rest) => sample.push(rest.reduce()),
                None => sample.clear(),
            }
        }
        Ok(Vec::new())
    }
}

/// A faithful action of H_depth of small degree.
pub(super) fn faithful(
    held: &FramedChain,
    depth: usize,
    limits: &Limits,
    workers: &mut Workers,
) -> Result<Action> {
    let chain = &held.chain;
    let Some(level) = chain.levels.get(depth) else {
        let Foot::Abelian(foot) = &chain.foot else {
            unreachable!("the chain does not use the machine")
        };
        return shrink(&by_characters(foot)?, chain.order(depth), workers);
    };
    limits.check_degree(level.len() as u64)?;
    let (n, generators) = (level.len(), level.record.lines.len());
    let mut action = Action::new(n, generators, |s, p| level.graph().images(s)[p as usize])?;
    let kernel_of = |action: &Action, workers: &mut Workers| {
        Homomorphism::new(held, depth, action)?.kernel_sample(chain, workers)
    };
    if !kernel_of(&action, workers)?.is_empty() {
        let mut below = faithful(held, depth + 1, limits, workers)?.constituents()?;
        below.sort_by_key(|part| part.degree);
        let edges = (0..generators as u32)
            .flat_map(|mover| (0..n as u32).map(move |point| Edge { point, mover }));
        let cocycle = workers.map(&try_collect(edges)?, |&edge| {
            chain.position(depth + 1, &level.schreier_generator(edge)).expect("a complete chain")
        })?;
        // All the orbits below suffice, and give most choice. A dear one must shrink the kernel.
        for part in &below {
            let degree = action.degree as u64 + n as u64 * part.degree as u64;
            let allowed = limits.check_degree(degree);
            let (map, d) = (Homomorphism::new(held, depth + 1, part)?, part.degree as u32);
            if degree > CHEAP_DEGREE || allowed.is_err() {
                let moves = |g: &Element| {
                    let position = chain.position(depth + 1, g).expect("it fixes the base point");
                    map.image(chain, position).map(|image| image.first_moved(0).is_some())
                };
                let kernel = kernel_of(&action, workers)?;
                if !kernel.iter().map(moves).collect::<Result<Vec<_>>>()?.contains(&true) {
                    continue;
                }
            }
            allowed?;
            let mut twists = Vec::new();
            for w in workers.map(&cocycle, |&position| map.image(chain, position))? {
                try_push(&mut twists, w?)?;
            }
            let induced = Action::new(n * part.degree, generators, |s, point| {
                let (p, a) = ((point / d) as usize, point % d);
                level.graph().images(s)[p] * d + twists[s * n + p].at(a)
            })?;
            action = Action::sum(&[&action, &induced], generators)?;
        }
    }
    shrink(&action, chain.order(depth), workers)
}

/// A faithful action of the foot: each character turns a cycle as long as its order.
fn by_characters(foot: &Abelian) -> Result<Action> {
    let (n, generators) = (foot.len(), foot.generators().count());
    let cycle = |values: Vec<usize>| {
        let kills = |k: &usize| values.iter().all(|v| (k * v).is_multiple_of(n));
        let order = (1..=n).find(kills).expect("the order of the group kills every character");
        Action::new(order, generators, |s, p| ((p as usize + values[s] * order / n) % order) as u32)
    };
    let cycles = foot.characters().map(cycle).collect::<Result<Vec<_>>>()?;
    Action::sum(&try_collect(&cycles)?, generators)
}
