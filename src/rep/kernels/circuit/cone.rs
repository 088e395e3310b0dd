//! Diagonal entries of a circuit's matrix.
//!
//! A gate matters for the entry of a basis vector only if it lies on a path from that input to that
//! output. Near both ends of the circuit few do.

use super::Circuit;
use super::cells::{CELLS, Cells, Wire};
use super::gates::{self, Gate};
use crate::rep::Basis;

/// The number of sets of basis vectors whose paths are found together, one for each bit of a byte.
pub(in crate::rep) const CONES: usize = 8;

/// The gates that matter for each of several sets of basis vectors.
pub(in crate::rep) struct Cones<'a> {
    circuit: &'a Circuit,
    sets: &'a [&'a [Basis]],
    /// For each gate, the sets for which it matters.
    masks: Vec<u8>,
}

impl<'a> Cones<'a> {
    /// For at most [`CONES`] sets, each of which fits into a cell.
    pub(in crate::rep) fn new(circuit: &'a Circuit, sets: &'a [&'a [Basis]]) -> Self {
        let mut masks = vec![u8::MAX; circuit.gates.len()];
        spread(sets, Wire::input, circuit.gates.iter().zip(&mut masks));
        let output = |basis| circuit.outputs.wire(basis);
        spread(sets, output, circuit.gates.iter().zip(&mut masks).rev());
        Self { circuit, sets, masks }
    }

    /// The sum of the diagonal entries of set n, as centred residues. The cells must be zero, and are
    /// left so.
    pub(in crate::rep) fn sum(&self, n: usize, cells: &mut Cells) -> i64 {
        let Self { circuit, sets, masks } = self;
        let marked = circuit.gates.iter().zip(masks).filter(|(_, mask)| *mask >> n & 1 != 0);
        let (gates, units) = (marked.map(|(gate, _)| gate), sets[n]);
        cells.set_units(units);
        gates::run(circuit.backend, &mut gates.clone(), cells);
        let sum = circuit.diagonal_sum(cells, units);

        if gates.clone().nth(CELLS / 256).is_some() {
            cells.clear();
        } else {
            let (used, cells) = (gates.flatten().copied(), cells.all_mut());
            used.chain(units.iter().copied().map(Wire::input))
                .for_each(|wire| cells[wire.cell()] = [[0; 32]; 2]);
        }
        sum
    }
}

/// Keeps bit n of a gate's mask only if a path through marked gates leads to it from a wire of set n.
fn spread<'a>(
    sets: &[&[Basis]],
    wire: impl Fn(Basis) -> Wire,
    gates: impl Iterator<Item = (&'a Gate, &'a mut u8)>,
) {
    let mut reached = vec![0_u8; CELLS];
    for (n, set) in sets.iter().enumerate() {
        set.iter().for_each(|&basis| reached[wire(basis).cell()] |= 1 << n);
    }
    for (gate, mask) in gates.filter(|(_, mask)| **mask != 0) {
        let sources = gate.iter().fold(0, |sources, wire| sources | reached[wire.cell()]);
        *mask &= sources;
        if sources != 0 {
            gate.iter().for_each(|wire| reached[wire.cell()] = sources);
        }
    }
}
