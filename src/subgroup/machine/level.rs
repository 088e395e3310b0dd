//! One level of a chain in G_x0: the orbit of a short class of Λ/2Λ.

use hashbrown::HashTable;

use crate::error::{Error, Result};
use crate::leech::Leech2;
use crate::local::Gx0;
use crate::memory::{try_collect, try_push};
use crate::orbit::{Edge, Graph};
use crate::subgroup::schreier::Record;

/// An orbit up to this length is cheap to prove, and the longer it is the fewer levels follow.
pub(super) const COMFORTABLE_LENGTH: usize = 2048;

pub(super) struct ClassLevel {
    pub(super) points: Vec<Leech2>,
    numbers: HashTable<(Leech2, u32)>,
    /// u_p⁻¹ for each point p.
    pub(super) inverses: Vec<Gx0>,
    pub(super) movers: Vec<Gx0>,
    pub(super) graph: Graph,
    pub(super) record: Record,
}

fn hash(class: Leech2) -> u64 {
    let product = u64::from(class.number()).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ (product >> 32)
}

impl ClassLevel {
    /// The orbit under the trivial group.
    pub(super) fn new(base: Leech2) -> Result<Self> {
        let mut level = Self {
            points: Vec::new(),
            numbers: HashTable::new(),
            inverses: Vec::new(),
            movers: Vec::new(),
            graph: Graph::new(true),
            record: Record::default(),
        };
        level.push(base, Gx0::IDENTITY)?;
        Ok(level)
    }

    fn push(&mut self, class: Leech2, inverse: Gx0) -> Result<usize> {
        let (number, rehash) = (self.points.len(), |&(class, _): &(Leech2, u32)| hash(class));
        self.numbers.try_reserve(1, rehash).map_err(|_| Error::OutOfMemory)?;
        self.numbers.insert_unique(hash(class), (class, number as u32), rehash);
        try_push(&mut self.points, class)?;
        try_push(&mut self.inverses, inverse)?;
        Ok(number)
    }

    pub(super) fn len(&self) -> usize {
        self.points.len()
    }

    pub(super) fn position(&self, class: Leech2) -> Option<usize> {
        self.numbers.find(hash(class), |&(other, _)| other == class).map(|&(_, k)| k as usize)
    }

    pub(super) fn add_generator(&mut self, g: Gx0, line: usize) -> Result<()> {
        self.graph.add_generator()?;
        self.record.add_generator(line)?;
        try_push(&mut self.movers, g)
    }

    /// Closes the orbit and returns true, unless it grows past `most` points.
    pub(super) fn close(&mut self, most: usize) -> Result<bool> {
        let inverses = try_collect(self.movers.iter().map(Gx0::inverse))?;
        while let Some((points, movers)) = self.graph.open_edges(256) {
            if self.len() > most {
                return Ok(false);
            }
            for (p, &s) in points.flat_map(|p| movers.iter().map(move |s| (p, s))) {
                let image = self.movers[s].map_class(self.points[p]);
                let number = match self.position(image) {
                    Some(number) => number,
                    None => self.push(image, &inverses[s] * &self.inverses[p])?,
                };
                self.graph.record(s, number)?;
            }
        }
        Ok(true)
    }

    /// u_p·s·u_q⁻¹ for q = p^s.
    pub(super) fn schreier_generator(&self, edge: Edge) -> Gx0 {
        let along =
            &self.inverses[edge.point as usize].inverse() * &self.movers[edge.mover as usize];
        &along * &self.inverses[self.graph.target(edge)]
    }
}

/// A short class that the generators move: one with the longest comfortable orbit that a look at the
/// 98280 classes soon finds, or else with the shortest.
pub(super) fn best_class(generators: &[Gx0]) -> Result<Leech2> {
    let mut seen = try_collect(std::iter::repeat_n(0u64, 1 << 18))?;
    let mut is_new = |class: u32| {
        let (word, bit) = (&mut seen[class as usize / 64], 1 << (class % 64));
        (std::mem::replace(word, *word | bit) & bit) == 0
    };
    let (mut best, mut orbit) = (None, Vec::new());
    for start in Leech2::shorts() {
        if !is_new(start.number()) {
            continue;
        }
        orbit.clear();
        try_push(&mut orbit, start.number())?;
        let mut next = 0;
        while next < orbit.len() {
            let count = (orbit.len() - next).min(64);
            let mut batch = [[orbit[next]; 8]; 8];
            batch.as_flattened_mut()[..count].copy_from_slice(&orbit[next..][..count]);
            for g in generators {
                let mut images = batch;
                g.map_classes(&mut images[..count.div_ceil(8)]);
                let mut new = images.as_flattened()[..count].iter().filter(|&&class| is_new(class));
                new.try_for_each(|&class| try_push(&mut orbit, class))?;
            }
            next += count;
        }
        let length = orbit.len();
        if (COMFORTABLE_LENGTH / 8..=COMFORTABLE_LENGTH).contains(&length) {
            return Ok(start);
        }
        let rank = if length > COMFORTABLE_LENGTH { length } else { COMFORTABLE_LENGTH - length };
        if length > 1 && best.is_none_or(|(least, _)| rank < least) {
            best = Some((rank, start));
        }
    }
    Ok(best.expect("the short classes span Λ/2Λ").1)
}
