//! The machine for subgroups K of G_x0, where a product is over a hundred times as fast.
//!
//! N = K ∩ Q_x0 is held by a basis, and is kept normal in K. The image K/N in Co1 is held by a
//! stabiliser chain on the 98280 short classes of Λ/2Λ; each group of that chain includes N.

mod kernel;
mod level;

use self::kernel::Kernel;
use self::level::{COMFORTABLE_LENGTH, ClassLevel, best_class};
use super::schreier::{Ledger, Record, SchreierSims, digits};
use crate::element::Element;
use crate::error::Result;
use crate::leech::Leech2;
use crate::local::{Gx0, Qx0};
use crate::memory::{try_collect, try_push};
use crate::orbit::{Edge, Graph};
use crate::reduce::Key;
use crate::search::Letter;
use crate::workers::Workers;

#[derive(Default)]
pub(super) struct Machine {
    levels: Vec<ClassLevel>,
    kernel: Kernel,
}

impl Machine {
    pub(super) fn order(&self) -> u128 {
        self.levels.iter().map(|level| level.len() as u128).product::<u128>() * self.kernel.order()
    }

    /// The number of a member. Its digits are its points, and then its number in N.
    pub(super) fn position(&self, mut g: Gx0) -> Option<u128> {
        let (mut position, mut unit) = (0, 1);
        for level in &self.levels {
            position += unit * strip(level, &mut g)? as u128;
            unit *= level.len() as u128;
        }
        Some(position + unit * self.kernel.position(g.to_qx0()?)?)
    }

    pub(super) fn element(&self, position: u128) -> Gx0 {
        let (points, rest) = digits(position, self.levels.iter().map(ClassLevel::len));
        let inverses = self.levels.iter().zip(points).map(|(level, p)| &level.inverses[p]);
        let r = self.kernel.factors(rest).fold(Qx0::IDENTITY, |r, (b, _)| r * b);
        inverses.fold(Gx0::IDENTITY, |g, v| &g * v).inverse().left_multiple(r)
    }

    /// The member with this number, as a word in the lines of the program.
    pub(super) fn word(&self, position: u128) -> Result<Vec<Letter>> {
        let (points, rest) = digits(position, self.levels.iter().map(ClassLevel::len));
        let letters = self.kernel.factors(rest).map(|(_, index)| Letter { index, exponent: 1 });
        let mut word = try_collect(letters)?;
        for (level, p) in self.levels.iter().zip(points).rev() {
            level.record.append_path(&level.graph, p, &mut word)?;
        }
        Ok(word)
    }

    /// Does some of the proof, or returns false if none is left.
    pub(super) fn prove_more(
        &mut self,
        ledger: &mut Ledger,
        workers: &mut Workers,
    ) -> Result<bool> {
        let Some(depth) = self.deepest_open_level().filter(|_| self.order() != Gx0::ORDER) else {
            return Ok(false);
        };
        self.check_edges(depth, ledger, workers).map(|_| true)
    }

    /// The member of the coset K·g with the least images of the base, and then with N reduced away.
    pub(super) fn least_in_coset(&self, mut g: Gx0) -> Gx0 {
        for level in &self.levels {
            let least = (0..level.len()).min_by_key(|&p| g.map_class(level.points[p]));
            g = &level.inverses[least.expect("an orbit has a point")].inverse() * &g;
        }
        // The signs that g gives to a basis of Q_x0 make a class, to which r·g adds that of r.
        let sign = |k: u32| u32::from(g.conjugate(Qx0(1 << k)).is_negative()) << ((k + 12) % 24);
        let (_, used) = self.kernel.reduce(Qx0((0..24).map(sign).sum()));
        let g = self.kernel.factors(used.into()).fold(g, |g, (b, _)| g.left_multiple(b));
        let other = g.left_multiple(Qx0::IDENTITY.negated_if(self.kernel.has_minus_one()));
        std::cmp::min_by_key(g, other, Key::of_gx0)
    }

    /// The permutation of the first orbit by a member, or `None` if there is no orbit.
    pub(super) fn first_action(&self, g: Gx0) -> Option<impl Iterator<Item = u32>> {
        let level = self.levels.first()?;
        let image =
            move |&class: &Leech2| level.position(g.map_class(class)).expect("a member") as u32;
        Some(level.points.iter().map(image))
    }

    /// A member of N that does not commute with one of these elements: a short one if possible.
    pub(super) fn moved_in_kernel(&self, generators: &[Gx0]) -> Option<Element> {
        let is_moved = |&r: &Qx0| generators.iter().any(|g| g.conjugate(r) != r);
        let any = self.kernel.basis().find(is_moved)?;
        let shorts = Leech2::shorts().map(Qx0::positive).flat_map(|r| [r, -r]);
        let short = shorts.filter(|&r| self.kernel.position(r).is_some()).find(is_moved);
        Some(short.unwrap_or(any).into())
    }

    /// Starts a level anew from a better base point. Those below it follow from its edges.
    fn rebase(&mut self, depth: usize, ledger: &mut Ledger) -> Result<()> {
        let old = &self.levels[depth];
        let mut level = ClassLevel::new(best_class(&old.movers)?)?;
        for (&g, &line) in old.movers.iter().zip(&old.record.lines) {
            level.add_generator(g, line)?;
        }
        self.levels.drain(depth..).try_for_each(|old| ledger.resize_orbit(old.len(), 1))?;
        level.close(usize::MAX)?;
        ledger.resize_orbit(1, level.len())?;
        try_push(&mut self.levels, level)
    }
}

/// Replaces g by g·u_p⁻¹ and returns p, if g maps the base point to a point p of the orbit.
#[inline]
fn strip(level: &ClassLevel, g: &mut Gx0) -> Option<usize> {
    let point = level.position(g.map_class(level.points[0]))?;
    if point != 0 {
        *g = &*g * &level.inverses[point];
    }
    Some(point)
}

impl SchreierSims for Machine {
    type Member = Gx0;

    const TASK: usize = 64;

    fn level(&self, depth: usize) -> Option<(&Graph, &Record)> {
        self.levels.get(depth).map(|level| (&level.graph, &level.record))
    }

    fn record_mut(&mut self, depth: usize) -> &mut Record {
        &mut self.levels[depth].record
    }

    fn schreier_generator(&self, depth: usize, edge: Edge) -> Gx0 {
        self.levels[depth].schreier_generator(edge)
    }

    fn sifts(&self, depth: usize, mut g: Gx0) -> bool {
        self.levels[depth..].iter().all(|level| strip(level, &mut g).is_some())
            && g.to_qx0().is_some_and(|r| self.kernel.position(r).is_some())
    }

    fn rank(&self, depth: usize) -> usize {
        self.levels.get(depth).map_or(0, |level| level.movers.len())
    }

    fn extend(
        &mut self,
        depth: usize,
        (g, line): (Gx0, usize),
        ledger: &mut Ledger,
        workers: &mut Workers,
    ) -> Result<()> {
        workers.tick()?;
        // What is new about g may be only an element of Q_x0, which then need not move any orbit.
        let (mut rest, mut word) = (g, Vec::new());
        let points: Option<Vec<usize>> =
            self.levels[depth..].iter().map(|level| strip(level, &mut rest)).collect();
        if let Some((points, r)) = points.zip(rest.to_qx0()) {
            for (level, p) in self.levels[depth..].iter().zip(points).rev() {
                level.record.append_path(&level.graph, p, &mut word)?;
            }
            word.iter_mut().for_each(|letter| letter.exponent = -letter.exponent);
            try_push(&mut word, Letter { index: line, exponent: 1 })?;
            word.reverse();
            self.kernel.insert(r, &word, &mut ledger.program)?;
        } else {
            if depth == self.levels.len() {
                let moved = Leech2::shorts().find(|&class| g.map_class(class) != class);
                try_push(&mut self.levels, ClassLevel::new(moved.expect("they span Λ/2Λ"))?)?;
            }
            let level = &mut self.levels[depth];
            let old = level.len();
            level.add_generator(g, line)?;
            let closed = level.close(old.max(COMFORTABLE_LENGTH))?;
            ledger.resize_orbit(old, level.len())?;
            if !closed {
                self.rebase(depth, ledger)?;
            }
        }
        let Some(top) = self.levels.first() else { return Ok(()) };
        self.kernel.spin(&top.movers, &top.record.lines, &mut ledger.program)
    }
}
