//! Splitting an element of G_x0 over the double cosets of a stabiliser C, by its [index](super::index).
//!
//! The axis a·f·g is also a·t·f·g for t in C, and that has the frame u·t⁻¹ in place of u. So any frame
//! is first moved to a marked one, by the first t in T that does it.

use super::index::{Entry, Index, Slot};
use crate::axis::Orbit;
use crate::backend::Backend;
use crate::backend::simd::{Simd, enter, kernel};
use crate::leech::Leech2;
use crate::local::{Gx0, TOGETHER};

/// Six walks in seven end at once. The long tier checks that every class is found.
const MOST_ROUNDS: usize = 4096;

/// All that is known of the representative a of an orbit.
pub(crate) struct Finder {
    index: Index<'static>,
}

impl Finder {
    pub(crate) fn new(index: &'static [u8]) -> Self {
        Self { index: Index::new(index) }
    }

    /// U₄(a), padded with repeats.
    pub(crate) fn descents(&self) -> &[[u32; 8]] {
        &self.index.descents
    }

    /// For k = 1, 2: a·W(u_j)⁻¹·τ^k is a′·f, for this orbit and this one of its arrivals f.
    #[inline]
    pub(crate) fn images(&self, j: usize) -> [(Orbit, u8); 2] {
        self.index.transitions[j].map(|[orbit, arrival]| (Orbit::ALL[usize::from(orbit)], arrival))
    }

    /// The f with this number. Number 0 is the identity.
    #[inline]
    pub(crate) fn arrival(&self, arrival: u8) -> &Gx0 {
        &self.index.arrivals[usize::from(arrival)]
    }

    #[inline]
    fn element(&self, t: u8) -> &Gx0 {
        &self.index.elements[usize::from(t)]
    }

    /// Replaces each g by the n in N_x0 with f·g in C·W(u_j)⁻¹·n, and returns each j. Each g has its
    /// own table, and the number of its f there. There are at most [`TOGETHER`].
    pub(crate) fn split_all(starts: &[(&Self, u8)], all: &mut [Gx0]) -> [u8; TOGETHER] {
        kernel!(Backend::current(), simd => Self::split_in_stages(simd, starts, all))
    }

    /// Each stage asks for what the next one reads, so the cache misses overlap with the other searches.
    #[inline(always)]
    fn split_in_stages(simd: impl Simd, starts: &[(&Self, u8)], all: &mut [Gx0]) -> [u8; TOGETHER] {
        let starts = &starts[..all.len()];
        let (mut frames, mut slots) = ([Leech2::ZERO; TOGETHER], [Slot::default(); TOGETHER]);
        for (i, &(table, arrival)) in starts.iter().enumerate() {
            frames[i] = table.arrival(arrival).preimage_on(simd, all[i].frame_preimage_on(simd));
            table.index.fetch_listed(simd, frames[i]);
        }
        let mut chosen = [0; TOGETHER];
        for (i, &(table, arrival)) in starts.iter().enumerate() {
            chosen[i] = table.index.sieve.first_hit(simd, frames[i]);
            table.element(chosen[i]).fetch(simd);
            table.index.fetch_anchor(simd, chosen[i], arrival);
        }
        let mut moved = frames;
        for (i, &(table, _)) in starts.iter().enumerate() {
            moved[i] = table.element(chosen[i]).preimage_on(simd, frames[i]);
            table.index.fetch_marked(simd, moved[i]);
        }
        let mut left = [Gx0::IDENTITY; TOGETHER];
        for (i, &(table, arrival)) in starts.iter().enumerate() {
            let (t, f) = (chosen[i], table.arrival(arrival));
            slots[i] = table.index.listed_at_home(frames[i]);
            left[i] = match slots[i].entry() {
                Some(_) => *f,
                None => table.element(t).mul_known(simd, &[f], table.index.anchor(t, arrival)),
            };
        }
        let mut entries = [Entry::default(); TOGETHER];
        for (i, &(table, arrival)) in starts.iter().enumerate() {
            entries[i] = match slots[i].entry().or(table.index.marked(moved[i]).entry()) {
                Some(entry) => entry,
                None => {
                    enter!(simd, table.walk(simd, arrival, [frames[i], moved[i]], &mut left[i]))
                }
            };
            table.index.starts[entries[i].start].fetch(simd);
            table.element(entries[i].rest[0]).fetch(simd);
            table.element(entries[i].rest[1]).fetch(simd);
        }
        let (mut found, mut orbits) = ([Gx0::IDENTITY; TOGETHER], [0; TOGETHER]);
        for (i, &(table, _)) in starts.iter().enumerate() {
            let Entry { start, rest: [t2, t3], anchor } = entries[i];
            let rest = [table.element(t2), table.element(t3)];
            found[i] = table.index.starts[start].mul_known(simd, &rest, anchor);
            orbits[i] = table.index.orbits[start];
        }
        Gx0::mul_into_nx0(simd, &found, &left, all);
        orbits
    }

    /// Goes on where the first t found no entry. `left` is t·f, and the frames are those of f·g and t·f·g.
    #[inline(always)]
    fn walk(&self, simd: impl Simd, arrival: u8, frames: [Leech2; 2], left: &mut Gx0) -> Entry {
        if let Some(entry) = self.index.listed(frames[0]).entry() {
            *left = *self.arrival(arrival);
            return entry;
        }
        let mut frame = frames[1];
        for round in 1..MOST_ROUNDS {
            // A t is forced after a hit that the index lacks, so that a walk cannot stay in a cycle.
            let mut t = self.index.sieve.first_hit(simd, frame);
            if t == 0 || round % 8 == 0 {
                t = (round + round / 256) as u8;
            }
            frame = self.element(t).preimage_on(simd, frame);
            self.index.fetch_marked(simd, frame);
            *left = self.element(t) * &*left;
            if let Some(entry) = self.index.marked(frame).entry() {
                return entry;
            }
            if let Some(entry) = self.index.listed(frame).entry() {
                return entry;
            }
        }
        unreachable!("every class of type 4 reaches the index");
    }

    /// The j and n in N_x0 with f·g in C·W(u_j)⁻¹·n, for the f with this number.
    pub(crate) fn split(&self, arrival: u8, g: &Gx0) -> (usize, Gx0) {
        let mut all = [*g];
        (Self::split_all(&[(self, arrival)], &mut all)[0].into(), all[0])
    }

    /// The same for f = 1, by plain products. The n is not unique, and `tables/axes.txt` rests on the
    /// one found here, so the order of these trials stays.
    #[cfg(any(test, feature = "generators"))]
    pub(crate) fn split_plainly(&self, g: &Gx0) -> (usize, Gx0) {
        let (index, mut g) = (&self.index, *g);
        for round in 0..MOST_ROUNDS {
            let frame = g.frame_preimage();
            let marked = index.marked(frame).entry().filter(|_| round > 0);
            if let Some(Entry { start, rest, .. }) = index.listed(frame).entry().or(marked) {
                let s = rest.iter().fold(index.starts[start], |s, &t| &s * self.element(t));
                return (index.orbits[start].into(), &s * &g);
            }
            let hit = (round..round + 4).map(|block| block % 4).find_map(|block| {
                let hits = index.sieve.hits(frame, block);
                (hits != 0).then(|| super::index::Sieve::element(block, hits))
            });
            let forced = (round > 0 && round % 8 == 0).then_some((round / 8) as u8);
            g = self.element(forced.or(hit).unwrap_or(!round as u8)) * &g;
        }
        unreachable!("every class of type 4 reaches the index");
    }
}
