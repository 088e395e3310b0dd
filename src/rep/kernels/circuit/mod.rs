//! One word on many vectors, as a circuit of Hadamard gates.
//!
//! A [cell](cells) is a cache line with one coordinate of 64 vectors, or of 256 modulo 3. Every
//! generator is a signed permutation of the coordinates, but for some blocks on which τ and ξ act by
//! the Hadamard matrix. So no cell has to move: the permutations only change the [wiring], once for
//! all vectors, and what is left is a list of [gates] that work in place.

mod cells;
mod cone;
mod gates;
mod transpose;
mod wiring;

pub(in crate::rep) use cells::Cells;
pub(in crate::rep) use cone::{CONES, Cones};

use self::gates::Gate;
use self::wiring::Wiring;
use super::{Encoding, Step};
use crate::backend::Backend;
use crate::error::Result;
use crate::rep::Basis;
use crate::rep::layout::Storage;

/// The steps that are compiled at a time. Their gates take at most 21 MB.
pub(in crate::rep) const MAX_STEPS: usize = 32;

/// Some steps of a word.
pub(in crate::rep) struct Circuit {
    backend: Backend,
    gates: Vec<Gate>,
    /// Where the coordinates of the image are, when the gates have run.
    outputs: Wiring,
}

impl Circuit {
    /// The circuit of at most [`MAX_STEPS`] steps.
    pub(in crate::rep) fn new(backend: Backend, steps: &[Step]) -> Result<Self> {
        Self { backend, gates: Vec::new(), outputs: Wiring::standard().clone() }.followed_by(steps)
    }

    /// The circuit for further steps, on the cells as this one leaves them.
    pub(in crate::rep) fn followed_by(mut self, steps: &[Step]) -> Result<Self> {
        self.gates.clear();
        self.gates.try_reserve_exact(steps.iter().map(wiring::gate_count).sum())?;
        self.outputs.compile(self.backend, steps, &mut self.gates);
        Ok(self)
    }

    /// Runs all gates.
    pub(in crate::rep) fn run(&self, cells: &mut Cells) {
        gates::run(self.backend, &mut self.gates.iter(), cells);
    }

    /// The sum over k of coordinate `units[k]` of vector k, in cells that have been through the gates.
    pub(in crate::rep) fn diagonal_sum(&self, cells: &Cells, units: &[Basis]) -> i64 {
        let entry = |(k, &unit)| i64::from(cells.entry(self.outputs.wire(unit), k));
        units.iter().enumerate().map(entry).sum()
    }

    /// Replaces the contents of at most [`width`] storages by their images.
    fn apply(&self, cells: &mut Cells, encoding: Encoding, storages: &mut [&mut Storage]) {
        transpose::scatter(self.backend, encoding, storages, cells);
        self.run(cells);
        transpose::gather(self.backend, encoding, cells, &self.outputs, storages);
    }
}

/// The number of storages that fill the cells.
fn width(encoding: Encoding) -> usize {
    64 * encoding.storages_per_byte()
}

/// Applies at most [`MAX_STEPS`] steps to as many storages as a circuit is faster for than passes,
/// and returns the others. If memory is short, it returns all.
pub(in crate::rep) fn apply<'a, 'b>(
    backend: Backend,
    encoding: Encoding,
    steps: &[Step],
    storages: &'a mut [&'b mut Storage],
) -> &'a mut [&'b mut Storage] {
    // In passes over one storage, a circuit costs about 20 for a step and 100 for the transposing.
    let pays = |count: usize| 64 * count / width(encoding) * steps.len() > 20 * steps.len() + 100;
    let last = storages.len() % width(encoding);
    let count = storages.len() - if pays(last) { 0 } else { last };
    if !pays(count.min(width(encoding))) {
        return storages;
    }
    let modulus = encoding.modulus();
    let (Ok(circuit), Ok(mut cells)) = (Circuit::new(backend, steps), Cells::zero(modulus)) else {
        return storages;
    };
    let (taken, others) = storages.split_at_mut(count);
    taken.chunks_mut(width(encoding)).for_each(|group| circuit.apply(&mut cells, encoding, group));
    others
}
