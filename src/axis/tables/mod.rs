//! The tables of the coset engine.
//!
//! `tables/axes.txt` holds what only vectors can tell: generators of the 12 stabilisers, their 251
//! orbits on frames, and the 502 images under τ^k. The build script derives the indexes of
//! [`finder`] from it, and the rest is derived here, an orbit at a time, on first use.

pub(crate) mod finder;
#[cfg(any(test, feature = "generators"))]
pub(crate) mod generate;
pub(crate) mod stored;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::sync::OnceLock;

use self::finder::Finder;
use self::stored::{Stabiliser, TEXT, records};
use super::{CosetAxis, Orbit};
use crate::leech::Leech2;

/// The indexes of the 12 orbits, in order.
static INDEXES: [&[u8]; 12] = include!(concat!(env!("OUT_DIR"), "/indexes.rs"));

/// All that is known of the representative a of an orbit.
pub(crate) struct OrbitTable {
    pub(crate) finder: Finder,
    /// For each j, the axes a·W(u_j)⁻¹·τ^k for k = 1, 2.
    pub(crate) transitions: Vec<[CosetAxis; 2]>,
    /// U₄(a), padded with repeats.
    pub(crate) descents: Vec<[u32; 8]>,
}

impl OrbitTable {
    fn read(orbit: Orbit) -> Self {
        let stabiliser = Stabiliser::read(TEXT, orbit);
        let transitions = records(TEXT, &format!("images {orbit}"))
            .map(|mut fields| {
                [(); 2].map(|()| CosetAxis { orbit: fields.orbit(), g: fields.element() })
            })
            .collect();
        let finder = Finder::new(&stabiliser, INDEXES[orbit as usize].as_chunks().0);
        Self { finder, transitions, descents: descents(&stabiliser) }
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
    TABLES[orbit as usize].get_or_init(|| OrbitTable::read(orbit))
}
