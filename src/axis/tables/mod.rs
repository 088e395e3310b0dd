//! The tables of the coset engine.
//!
//! `tables/axes.txt` holds what only vectors can tell: generators of the 12 stabilisers, their 251
//! orbits on frames, and the 502 images under τ^k. The build script derives the indexes of
//! [`index`] from it, and the rest is derived here, an orbit at a time, on first use.

pub(crate) mod finder;
#[cfg(any(test, feature = "generators"))]
pub(crate) mod generate;
pub(crate) mod index;
pub(crate) mod stored;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::sync::OnceLock;

use self::finder::Finder;
use self::stored::{Stabiliser, TEXT};
use super::Orbit;
use crate::leech::Leech2;

/// The indexes of the 12 orbits, in order.
static INDEXES: [&[u8]; 12] = include!(concat!(env!("OUT_DIR"), "/indexes.rs"));

/// All that is known of the representative a of an orbit.
pub(crate) struct OrbitTable {
    pub(crate) finder: Finder,
    /// For each j and k = 1, 2: a·W(u_j)⁻¹·τ^k is a′·f, for this orbit and this one of its arrivals f.
    pub(crate) transitions: Vec<[(Orbit, u8); 2]>,
    /// U₄(a), padded with repeats.
    pub(crate) descents: Vec<[u32; 8]>,
}

impl OrbitTable {
    fn read(text: &str, orbit: Orbit, index: &'static [u8]) -> Self {
        let stabiliser = Stabiliser::read(text, orbit);
        let (mut counts, mut transitions) = ([0u8; 12], Vec::new());
        for (source, target, _) in stored::images(text) {
            counts[target as usize] += 1;
            transitions.extend((source == orbit).then_some((target, counts[target as usize])));
        }
        Self {
            finder: Finder::new(&stabiliser, stored::arrivals(text, orbit), index),
            transitions: transitions.as_chunks().0.to_vec(),
            descents: descents(&stabiliser),
        }
    }
}

/// The union of the orbits on frames that make up U₄.
fn descents(stabiliser: &Stabiliser) -> Vec<[u32; 8]> {
    let orbits = stabiliser.frame_orbits.iter().filter(|orbit| orbit.descends);
    let mut frames: Vec<Leech2> = orbits.clone().map(|orbit| orbit.frame).collect();
    let mut seen: HashSet<Leech2> = frames.iter().copied().collect();
    let (size, mut next) = (orbits.map(|orbit| orbit.size as usize).sum(), 0);
    while frames.len() < size {
        let frame = frames[next];
        let images = stabiliser.generators.iter().map(|c| c.map_class(frame));
        frames.extend(images.filter(|&image| seen.insert(image)));
        next += 1;
    }
    frames.chunks(8).map(|chunk| std::array::from_fn(|k| chunk[k % chunk.len()].0)).collect()
}

/// The table of an orbit.
#[inline]
pub(crate) fn orbit(orbit: Orbit) -> &'static OrbitTable {
    static TABLES: [OnceLock<OrbitTable>; 12] = [const { OnceLock::new() }; 12];
    TABLES[orbit as usize].get_or_init(|| OrbitTable::read(TEXT, orbit, INDEXES[orbit as usize]))
}
