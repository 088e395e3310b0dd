//! Sims's proof that a level is complete, with a few sifts for each suborbit and not one for each edge.
//!
//! Let H act on the orbit of α, and let K fix α. For each orbit of K choose a point λ and the element
//! u_λ of the transversal, and give the point λ^k the coset K·u_λ·k. The level is complete if H permutes
//! these cosets as it does their points, and that follows from three checks.
//!
//! 1. u_λ conjugates K_λ into K. Then the cosets are well defined, and K permutes them rightly.
//! 2. For some g = u_β⁻¹ that are transitive together with K, g permutes them rightly. By the first
//!    check g conjugates K_β into K, so it is enough to look at one point in each orbit of K_β.
//! 3. The generators of H map the coset of α rightly. Then they lie in the group of K and those g.
//!
//! See Seress, *Permutation Group Algorithms*, section 8.2.

use super::chain::Chain;
use super::level::Level;
use super::permutation::{Action, Permutation, UNSEEN};
use super::schreier::{Ledger, STORED_POINTS, SchreierSims};
use crate::element::{Element, Product};
use crate::error::Result;
use crate::memory::{try_collect, try_push};
use crate::random::RandomStream;
use crate::sample::below;
use crate::search::Letter;
use crate::workers::Workers;

/// The first check costs about so many sifts for each orbit of K that is not regular, times the
/// square of the number of levels.
const SIFTS_PER_SUBORBIT: usize = 15;

/// K_β is replaced by the group of so many random words of this length.
const WORDS: usize = 5;
const WORD_LENGTH: usize = 12;

/// Whether level `depth` is proved complete, given that all below it are. The answer is no if it is
/// not complete, and also if sifting its edges is cheaper.
pub(super) fn prove(
    chain: &Chain,
    depth: usize,
    ledger: &mut Ledger,
    workers: &mut Workers,
) -> Result<bool> {
    let level = &chain.levels[depth];
    let edges = level.record.open_edges(level.graph());
    if level.len() < STORED_POINTS / 2 || edges < STORED_POINTS {
        return Ok(false);
    }
    let proof = Proof::new(chain, depth, ledger, workers)?;
    let sifts =
        proof.short_suborbits().count() * SIFTS_PER_SUBORBIT * (chain.levels.len() - depth).pow(2);
    Ok(sifts <= edges && proof.holds(ledger, workers)?)
}

/// How a word in the generators of a level permutes its orbit.
fn permutation_of(level: &Level, word: &[Letter]) -> Result<Permutation> {
    let mut product = Permutation::identity(level.len())?;
    for letter in word {
        let s = level.record.lines.iter().position(|&line| line == letter.index);
        let factor =
            Permutation::collect(level.graph().images(s.expect("a generator")).iter().copied())?;
        let factor = if letter.exponent < 0 { factor.inverse()? } else { factor };
        (0..letter.exponent.abs()).for_each(|_| product.multiply(&factor));
    }
    Ok(product)
}

struct Proof<'a> {
    chain: &'a Chain,
    depth: usize,
    /// The inverses of the generators of K, and their permutations.
    generators: Vec<Element>,
    action: Action,
    /// For each point but the λ, a generator that leads towards its λ.
    steps: Vec<u32>,
    /// Each λ, with the length of its orbit.
    suborbits: Vec<(u32, usize)>,
}

impl<'a> Proof<'a> {
    fn new(chain: &'a Chain, depth: usize, ledger: &Ledger, workers: &mut Workers) -> Result<Self> {
        let (level, program) = (&chain.levels[depth], &ledger.program);
        let generators = chain.generators(depth + 1);
        let forwards = workers.map(&generators, |&(_, line)| {
            let word = program.line(line - program.generators());
            permutation_of(level, word.expect("a Schreier generator has a line"))
        })?;
        let forwards = forwards.into_iter().collect::<Result<Vec<_>>>()?;
        let mut steps = try_collect(std::iter::repeat_n(UNSEEN, level.len()))?;
        let (mut suborbits, mut orbit) = (Vec::new(), Vec::new());
        for root in 0..level.len() as u32 {
            if steps[root as usize] != UNSEEN {
                continue;
            }
            orbit.clear();
            try_push(&mut orbit, root)?;
            let mut next = 0;
            while let Some(&p) = orbit.get(next) {
                next += 1;
                for (q, s) in forwards.iter().map(|s| s.at(p)).zip(0..) {
                    if q != root && steps[q as usize] == UNSEEN {
                        steps[q as usize] = s;
                        try_push(&mut orbit, q)?;
                    }
                }
            }
            try_push(&mut suborbits, (root, orbit.len()))?;
        }
        let images = forwards.iter().map(Permutation::inverse).collect::<Result<_>>()?;
        let generators = try_collect(generators.iter().map(|(g, _)| g.inverse()))?;
        Ok(Self {
            chain,
            depth,
            generators,
            action: Action { degree: level.len(), images },
            steps,
            suborbits,
        })
    }

    /// The orbits of K that are not regular.
    fn short_suborbits(&self) -> impl Iterator<Item = (u32, usize)> {
        let order = self.chain.order(self.depth + 1);
        self.suborbits.iter().copied().filter(move |&(_, length)| (length as u128) < order)
    }

    /// Makes the three checks.
    fn holds(&self, ledger: &mut Ledger, workers: &mut Workers) -> Result<bool> {
        let (level, order) = (&self.chain.levels[self.depth], self.chain.order(self.depth + 1));
        for (point, length) in self.short_suborbits() {
            if !self.stabiliser_fits(point, order / length as u128, ledger, workers)? {
                return Ok(false);
            }
        }
        let generator_fits =
            |s: &u32| self.fits(0, level.mover(*s), level.graph().images(*s as usize)[0]);
        let generators = try_collect(0..level.record.lines.len() as u32)?;
        if workers.map(&generators, generator_fits)?.contains(&false) {
            return Ok(false);
        }
        let mut reach = self.action.copy()?;
        loop {
            let reached = reach.orbits()?.swap_remove(0);
            let mut is_reached = try_collect(std::iter::repeat_n(false, level.len()))?;
            reached.iter().for_each(|&p| is_reached[p as usize] = true);
            let outside = self.suborbits.iter().filter(|&&(point, _)| !is_reached[point as usize]);
            let Some(&(beta, _)) = outside.min_by_key(|&&(_, length)| length) else {
                return Ok(true);
            };
            let mut word = Vec::new();
            level.record.append_path(level.graph(), beta as usize, &mut word)?;
            let permutation = permutation_of(level, &word)?.inverse()?;
            let g = level.transversal(beta as usize).reduce().inverse();
            let points = self.representatives(beta, &mut ledger.rng)?;
            if workers.map(&points, |&p| self.fits(p, &g, permutation.at(p)))?.contains(&false) {
                return Ok(false);
            }
            try_push(&mut reach.images, permutation)?;
        }
    }

    /// The λ of a point, and the generators that lead there.
    fn path(&self, mut point: u32) -> (u32, Vec<usize>) {
        let mut path = Vec::new();
        while self.steps[point as usize] != UNSEEN {
            path.push(self.steps[point as usize] as usize);
            point = self.action.images[self.steps[point as usize] as usize].at(point);
        }
        (point, path)
    }

    fn follow(&self, product: &mut Product, path: &[usize]) {
        path.iter().map(|&s| &self.generators[s]).fold(product, Product::times);
    }

    /// Whether g maps the coset of p to that of q.
    fn fits(&self, p: u32, g: &Element, q: u32) -> bool {
        let (level, (from, down), (to, up)) =
            (&self.chain.levels[self.depth], self.path(p), self.path(q));
        let mut product = level.transversal(from as usize);
        down.iter().rev().map(|&s| &self.generators[s]).fold(&mut product, Product::times_inverse);
        self.follow(product.times(g), &up);
        level.divide(&mut product, to as usize);
        self.chain.sifts(self.depth + 1, product.reduce())
    }

    /// The first check, for a λ whose stabiliser has this order. Its generators are random members
    /// whose own chain reaches that order.
    fn stabiliser_fits(
        &self,
        point: u32,
        order: u128,
        ledger: &mut Ledger,
        workers: &mut Workers,
    ) -> Result<bool> {
        if point == 0 {
            return Ok(true);
        }
        let (level, below_it) = (&self.chain.levels[self.depth], self.depth + 1);
        let (mut stabiliser, mut own) =
            (Chain::new(&self.chain.base(below_it))?, Ledger::for_few_sifts(ledger.capacity));
        let lambda = level.orbit.point(point as usize);
        while stabiliser.order(0) < order {
            workers.tick()?;
            let k =
                self.chain.element(below_it, below(self.chain.order(below_it), &mut ledger.rng));
            let image = level.orbit.position(&lambda.image(&k)).expect("the orbit is closed");
            let mut product = Product::from(&k);
            self.follow(&mut product, &self.path(image as u32).1);
            let k = product.reduce();
            if stabiliser.position(0, &k).is_none() {
                if !self.fits(point, &k, point) {
                    return Ok(false);
                }
                stabiliser.adopt(0, (k, 0), &mut own, workers)?;
            }
        }
        Ok(true)
    }

    /// A point from each orbit of some subgroup of K_β, for β one of the λ.
    fn representatives(&self, beta: u32, rng: &mut RandomStream) -> Result<Vec<u32>> {
        let (degree, images) = (self.action.degree, &self.action.images);
        let (mut subgroup, mut k) =
            (Action { degree, images: Vec::new() }, Permutation::identity(degree)?);
        for _ in (0..WORDS + images.len()).filter(|_| !images.is_empty()) {
            (0..WORD_LENGTH).for_each(|_| k.multiply(&images[below(images.len(), rng)]));
            self.path(k.at(beta)).1.into_iter().for_each(|s| k.multiply(&images[s]));
            try_push(&mut subgroup.images, k.copy()?)?;
        }
        try_collect(subgroup.orbits()?.iter().map(|orbit| orbit[0]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::known::KnownSubgroup;
    use crate::limits::{Job, Limits};
    use crate::local::Qx0;
    use crate::orbit::{Axis, Edge, Point};
    use crate::progress::Monitor;
    use crate::subgroup::Subgroup;
    use crate::subgroup::chain::{Base, Foot};

    /// Gives the stabiliser of v⁺ one Schreier generator after another. The machine alone knows the order.
    #[test]
    fn it_accepts_a_level_exactly_when_that_is_complete() {
        let (rng, limits) = (&mut RandomStream::new(1, 0), Limits::default());
        let points =
            vec![Point::from(&Axis::standard()), Point::from(&Element::from(Qx0::MINUS_ONE))];
        let (base, mut verdicts) = (Base { points, ends_in_gx0: true }, [0, 0]);
        for round in 0..6 {
            // Squares and a last generator make stabilisers that are hard to tell from one of index 2.
            let mut generators = Vec::from([2, 2].map(|n| KnownSubgroup::Nx0.random(rng).pow(n)));
            generators.extend((round % 2 == 0).then(|| KnownSubgroup::Nx0.random(rng)));
            let order = Subgroup::new(&generators, &limits, &mut Monitor::none()).unwrap().order();
            let check = |job: &mut Job| {
                let (mut chain, ledger) = (Chain::new(&base)?, &mut Ledger::new(limits.chain()));
                for (g, line) in generators.iter().zip(0..) {
                    chain.extend(0, (g.clone(), line), ledger, job.workers)?;
                }
                while Some(chain.order(0)) != order.to_u128() {
                    let (point, mover) = (
                        below(chain.levels[0].len(), rng) as u32,
                        below(generators.len(), rng) as u32,
                    );
                    if chain.mend(0, &[Edge { point, mover }], ledger, job.workers)? {
                        while !chain.check_edges(1, ledger, job.workers)? {}
                        let Foot::Local(machine, _) = &mut chain.foot else { unreachable!() };
                        while machine.prove_more(ledger, job.workers)? {}
                        let is_complete = Some(chain.order(0)) == order.to_u128();
                        assert_eq!(
                            Proof::new(&chain, 0, ledger, job.workers)?
                                .holds(ledger, job.workers)?,
                            is_complete
                        );
                        verdicts[usize::from(is_complete)] += 1;
                    }
                }
                Ok(())
            };
            Job::run(&limits, &mut Monitor::none(), check).unwrap();
        }
        assert!(verdicts[0] >= 6 && verdicts[1] == 6, "{verdicts:?}");
    }
}
