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
    /// Where the coordinates of a vector are put before the first step.
    inputs: &'static Wiring,
    /// Where the coordinates of the image are, when the gates have run.
    outputs: Wiring,
}

impl Circuit {
    /// The circuit of at most [`MAX_STEPS`] steps.
    pub(in crate::rep) fn new(backend: Backend, steps: &[Step]) -> Result<Self> {
        let inputs = Wiring::standard()?;
        Self { backend, gates: Vec::new(), inputs, outputs: inputs.try_clone()? }.followed_by(steps)
    }

    /// The circuit for further steps, on the cells as this one leaves them.
    pub(in crate::rep) fn followed_by(mut self, steps: &[Step]) -> Result<Self> {
        self.gates.clear();
        self.outputs.compile(self.backend, steps, &mut self.gates)?;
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
        transpose::scatter(self.backend, encoding, storages, self.inputs, cells);
        self.run(cells);
        transpose::gather(self.backend, encoding, cells, &self.outputs, storages);
    }
}

/// The number of storages that fill the cells.
pub(in crate::rep) fn width(encoding: Encoding) -> usize {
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
    // In passes over one storage, a circuit costs about 32 for a step and 150 for the transposing.
    let pays = |count: usize| 64 * count / width(encoding) * steps.len() > 32 * steps.len() + 150;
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::local::Word;
    use crate::random::RandomStream;
    use crate::rep::kernels::steps;
    use crate::rep::{Modulus, Vector, reference};

    /// Steps with each power of τ or none, with ξ² or without, and with odd and even cocode words.
    #[test]
    fn a_circuit_acts_as_the_reference_does_on_every_back_end() {
        let words = [
            "y_4d2h*p_79433255*t_1*x_1a2bh*l_1*d_935h*t_2*l_2*p_1234567*d_801h*l_2*y_1fh*t_1",
            "d_8c1h*p_77*t_2",
            "x_1dh*y_8a3h*d_a01h*p_200000000",
        ];
        let rng = &mut RandomStream::new(1, 0);
        for (p, count) in [(3, 6), (15, 2), (255, 1)] {
            let modulus = Modulus::new(p).unwrap();
            let mut cells = Cells::zero(modulus).unwrap();
            for word in words.map(|text| -> Word { crate::text::parse_word(text).unwrap() }) {
                let vectors: Vec<_> = (0..count).map(|_| Vector::random(modulus, rng)).collect();
                let expected: Vec<_> = vectors.iter().map(|v| reference::image(v, &word)).collect();
                let steps: Vec<_> = steps(word.generators().iter()).collect();
                for backend in Backend::available() {
                    let (circuit, mut found) =
                        (Circuit::new(backend, &steps).unwrap(), vectors.clone());
                    assert_eq!(circuit.gates.len(), circuit.gates.capacity());
                    let mut storages: Vec<_> = found.iter_mut().map(|v| &mut v.storage).collect();
                    circuit.apply(&mut cells, Encoding::Centred(modulus), &mut storages);
                    assert_eq!(found, expected, "{word} on {}", backend.name());
                }
            }
        }
    }
}
