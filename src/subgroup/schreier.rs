//! The Schreier–Sims method, for chains of any kind: first guess, then prove.
//!
//! A chain is H_0 ≥ H_1 ≥ .., where H_(i+1) fixes the base point of level i. Every generator of H_(i+1)
//! is a *Schreier generator* u_p·s·u_q⁻¹ of H_i, for an edge from p to q = p^s. So the product of the
//! lengths never exceeds the order. Random edges soon make the two equal, and by Schreier's lemma that
//! is proved when the generators of all edges lie in the next group.

use crate::error::Result;
use crate::limits::{Capacity, POINTS_PER_ELEMENT};
use crate::memory::{try_collect, try_push};
use crate::orbit::{Edge, Graph};
use crate::random::RandomStream;
use crate::sample::below;
use crate::search::{Letter, Program};
use crate::workers::Workers;

/// The first points of an orbit, whose elements u_p are stored. Each counts as an element.
pub(super) const STORED_POINTS: usize = 1024;

/// A guess ends after so many rounds in a row in which all of so many random edges sift.
const IDLE_ROUNDS: usize = 2;
const EDGES_PER_ROUND: usize = 4;

/// The most tasks between two looks at their results.
const LARGEST_BATCH: usize = 2048;

/// What the making of a chain writes down and uses up.
pub(super) struct Ledger {
    /// Has a line for each strong generator, in the generators and earlier lines.
    pub(super) program: Program,
    pub(super) rng: RandomStream,
    pub(super) capacity: Capacity,
    /// The most u_p to store for an orbit.
    pub(super) transversal: usize,
    /// In points of long orbits. It is never more than that many times the order.
    stored: u64,
}

impl Ledger {
    pub(super) fn new(capacity: Capacity) -> Self {
        let (program, rng) = (Program::open(), RandomStream::new(0, 0));
        Self { program, rng, capacity, transversal: STORED_POINTS, stored: POINTS_PER_ELEMENT }
    }

    /// For a chain that will not be proved, so that a transversal would cost more than it saves.
    pub(super) fn for_few_sifts(capacity: Capacity) -> Self {
        Self { transversal: 32, ..Self::new(capacity) }
    }

    /// Accounts for an orbit that has changed its length.
    pub(super) fn resize_orbit(&mut self, old: usize, new: usize) -> Result<()> {
        let weight = |n: usize| n as u64 + n.min(STORED_POINTS) as u64 * (POINTS_PER_ELEMENT - 1);
        self.stored = self.stored + weight(new) - weight(old);
        self.store_elements(0)
    }

    pub(super) fn release_elements(&mut self, count: usize) {
        self.stored -= count as u64 * POINTS_PER_ELEMENT;
    }

    pub(super) fn store_elements(&mut self, count: usize) -> Result<()> {
        self.stored += count as u64 * POINTS_PER_ELEMENT;
        self.capacity.check((self.stored / POINTS_PER_ELEMENT).into())
    }
}

/// What is known of the generators of a level.
#[derive(Default)]
pub(super) struct Record {
    /// The line of each.
    pub(super) lines: Vec<usize>,
    /// For each, the number of points whose edges are proved to give members of the next group.
    pub(super) proved: Vec<usize>,
}

impl Record {
    pub(super) fn add_generator(&mut self, line: usize) -> Result<()> {
        try_push(&mut self.lines, line)?;
        try_push(&mut self.proved, 0)
    }

    /// The edges that remain to be proved, with those of the tree.
    pub(super) fn open_edges(&self, graph: &Graph) -> usize {
        self.proved.iter().map(|proved| graph.len() - proved).sum()
    }

    fn letter(&self, edge: Edge, exponent: i64) -> Letter {
        Letter { index: self.lines[edge.mover as usize], exponent }
    }

    /// Multiplies a word by that of u_p.
    pub(super) fn append_path(
        &self,
        graph: &Graph,
        p: usize,
        word: &mut Vec<Letter>,
    ) -> Result<()> {
        let path = try_collect(graph.edges_to_root(p))?;
        path.into_iter().rev().try_for_each(|edge| self.letter(edge, 1).append_to(word))
    }

    fn schreier_word(&self, graph: &Graph, edge: Edge) -> Result<Vec<Letter>> {
        let mut word = Vec::new();
        self.append_path(graph, edge.point as usize, &mut word)?;
        self.letter(edge, 1).append_to(&mut word)?;
        let mut back = graph.edges_to_root(graph.target(edge));
        back.try_for_each(|edge| self.letter(edge, -1).append_to(&mut word))?;
        Ok(word)
    }
}

/// A stabiliser chain that can grow.
pub(super) trait SchreierSims: Sync {
    type Member;

    /// The edges that make one task for a thread.
    const TASK: usize;

    /// A level, or `None` below the last.
    fn level(&self, depth: usize) -> Option<(&Graph, &Record)>;

    fn record_mut(&mut self, depth: usize) -> &mut Record;

    fn schreier_generator(&self, depth: usize, edge: Edge) -> Self::Member;

    /// Whether g is found in H_depth. A yes is always right, and a no once the chain is complete.
    fn sifts(&self, depth: usize, g: Self::Member) -> bool;

    /// Adds a generator to H_depth, and closes that orbit.
    fn extend(
        &mut self,
        depth: usize,
        generator: (Self::Member, usize),
        ledger: &mut Ledger,
        workers: &mut Workers,
    ) -> Result<()>;

    /// Guesses what lies below the last level.
    fn guess_foot(&mut self, _: &mut Ledger, _: &mut Workers) -> Result<()> {
        Ok(())
    }

    /// The number of generators of H_depth.
    fn rank(&self, depth: usize) -> usize;

    /// Adds a generator to H_depth, and guesses the chain below. The guess for a first generator is
    /// put off, since the generators that it would pass down are poor ones.
    fn adopt(
        &mut self,
        depth: usize,
        generator: (Self::Member, usize),
        ledger: &mut Ledger,
        workers: &mut Workers,
    ) -> Result<()> {
        self.extend(depth, generator, ledger, workers)?;
        if self.rank(depth) > 1 { self.guess(depth, ledger, workers) } else { Ok(()) }
    }

    /// Adopts the Schreier generator of the first of these edges that does not sift, if there is one.
    fn mend(
        &mut self,
        depth: usize,
        edges: &[Edge],
        ledger: &mut Ledger,
        workers: &mut Workers,
    ) -> Result<bool> {
        let fails = |&edge: &Edge| !self.sifts(depth + 1, self.schreier_generator(depth, edge));
        let tasks = try_collect(edges.chunks(Self::TASK))?;
        let failures = workers.map(&tasks, |task| task.iter().copied().find(fails))?;
        let Some(edge) = failures.into_iter().flatten().next() else { return Ok(false) };
        let (graph, record) = self.level(depth).expect("it has edges");
        let line = ledger.program.push(&record.schreier_word(graph, edge)?)?;
        self.adopt(depth + 1, (self.schreier_generator(depth, edge), line), ledger, workers)?;
        Ok(true)
    }

    /// Makes the chain from H_depth down complete, with high probability.
    fn guess(&mut self, depth: usize, ledger: &mut Ledger, workers: &mut Workers) -> Result<()> {
        let mut idle = 0;
        while idle < IDLE_ROUNDS {
            let Some((graph, record)) = self.level(depth) else {
                return self.guess_foot(ledger, workers);
            };
            if record.open_edges(graph) <= graph.len() + IDLE_ROUNDS * EDGES_PER_ROUND
                && graph.len() <= 4 * IDLE_ROUNDS * EDGES_PER_ROUND
            {
                while !self.check_edges(depth, ledger, workers)? {}
                break;
            }
            let (rank, rng) = (record.lines.len(), &mut ledger.rng);
            let random = (0..16 * EDGES_PER_ROUND).map(|k| {
                // The newest generator is the likeliest to bring something new.
                let mover = if k % 2 == 0 { rank - 1 } else { below(rank, rng) };
                Edge { point: below(graph.len(), rng) as u32, mover: mover as u32 }
            });
            let edges =
                try_collect(random.filter(|&e| !graph.is_in_tree(e)).take(EDGES_PER_ROUND))?;
            idle = if self.mend(depth, &edges, ledger, workers)? { 0 } else { idle + 1 };
        }
        if self.rank(depth + 1) == 1 { self.guess(depth + 1, ledger, workers) } else { Ok(()) }
    }

    /// Sifts the open edges of a level. Returns false as soon as one makes the next group grow.
    fn check_edges(
        &mut self,
        depth: usize,
        ledger: &mut Ledger,
        workers: &mut Workers,
    ) -> Result<bool> {
        let mut batch = 2;
        loop {
            let (graph, record) = self.level(depth).expect("a level");
            let Some(mover) = record.proved.iter().rposition(|&proved| proved < graph.len()) else {
                return Ok(true);
            };
            let start = record.proved[mover];
            let end = graph.len().min(start + batch * Self::TASK);
            let edges = (start..end).map(|point| Edge { point: point as u32, mover: mover as u32 });
            let edges = try_collect(edges.filter(|&edge| !graph.is_in_tree(edge)))?;
            if self.mend(depth, &edges, ledger, workers)? {
                return Ok(false);
            }
            self.record_mut(depth).proved[mover] = end;
            batch = LARGEST_BATCH.min(2 * batch);
        }
    }

    /// The last level that has open edges.
    fn deepest_open_level(&self) -> Option<usize> {
        let levels = (0..).map_while(|depth| self.level(depth));
        levels
            .enumerate()
            .filter(|(_, (graph, record))| record.open_edges(graph) > 0)
            .last()
            .map(|l| l.0)
    }
}

/// Splits a number into one digit for each length, from the least significant, and what is left.
pub(super) fn digits(mut number: u128, lengths: impl Iterator<Item = usize>) -> (Vec<usize>, u128) {
    let digit = |length: usize| {
        let digit = number % length as u128;
        number /= length as u128;
        digit as usize
    };
    (lengths.map(digit).collect(), number)
}
