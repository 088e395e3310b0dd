//! Splitting an element of G_x0 over the double cosets of a stabiliser C, by its [index](super::index).
//!
//! The axis a·f·g is also a·t·f·g for t in C, and that has the frame u·t⁻¹ in place of u. So any frame
//! is first moved to a marked one, by the first t in T that does it.

use super::index::{Index, Sieve, Slot};
use crate::axis::Orbit;
use crate::leech::Leech2;
use crate::local::Gx0;

/// Six walks in seven end at once. The long tier checks that every class is found.
const MOST_ROUNDS: usize = 4096;

/// All that is known of the representative a of an orbit.
pub(crate) struct Finder {
    index: Index<'static>,
}

/// A search for the double coset of f·g.
pub(crate) struct Walk {
    /// c·f, for some c in C.
    left: Gx0,
    /// λ_Ω·(c·f·g)⁻¹.
    frame: Leech2,
    /// What the index has for that frame, once it is looked up.
    slot: Slot,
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

    /// A t that makes the frame marked, if there is one. The order of trial turns with the round.
    #[inline]
    fn choose(&self, frame: Leech2, round: usize) -> u8 {
        let hit = (round..round + 4).map(|block| block % 4).find_map(|block| {
            let hits = self.index.sieve.hits(frame, block);
            (hits != 0).then(|| Sieve::element(block, hits))
        });
        hit.unwrap_or(!round as u8)
    }

    /// Takes the first step.
    #[inline]
    pub(crate) fn begin(&self, arrival: u8, g: &Gx0) -> Walk {
        let f = self.arrival(arrival);
        let frame = f.preimage(g.frame_preimage());
        let slot = self.index.listed(frame);
        if slot != Slot::default() {
            return Walk { left: *f, frame, slot };
        }
        let t = self.choose(frame, 0);
        let left = self.element(t).mul_known(&[f], self.index.anchor(t, arrival));
        Walk { left, frame: self.element(t).preimage(frame), slot }
    }

    #[inline]
    pub(crate) fn look_up(&self, walk: &mut Walk) {
        if walk.slot == Slot::default() {
            walk.slot = self.index.marked(walk.frame);
        }
    }

    /// The j and n in N_x0 with f·g in C·W(u_j)⁻¹·n.
    #[inline]
    pub(crate) fn finish(&self, walk: &mut Walk, g: &Gx0) -> (usize, Gx0) {
        for round in 1..MOST_ROUNDS {
            if let Some(entry) = walk.slot.entry() {
                let rest = entry.rest.map(|t| self.element(t));
                let s = self.index.starts[entry.start].mul_known(&rest, entry.anchor);
                return (self.index.orbits[entry.start].into(), s.mul_into_nx0(&walk.left, g));
            }
            // Now and then a t is forced, so that a walk cannot stay in a cycle.
            let stuck = round % 8 == 0;
            let t = self.element(if stuck {
                (round / 8) as u8
            } else {
                self.choose(walk.frame, round)
            });
            walk.frame = t.preimage(walk.frame);
            walk.slot = self.index.listed(walk.frame);
            self.look_up(walk);
            walk.left = t * &walk.left;
        }
        unreachable!("every class of type 4 reaches the index");
    }

    /// All three steps, for the f with this number.
    #[inline]
    pub(crate) fn split(&self, arrival: u8, g: &Gx0) -> (usize, Gx0) {
        let mut walk = self.begin(arrival, g);
        self.look_up(&mut walk);
        self.finish(&mut walk, g)
    }
}
