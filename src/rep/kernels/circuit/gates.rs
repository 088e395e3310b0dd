//! The one gate: the Hadamard matrix (−1)^⟨a,b⟩ of order 64, divided by 8.

use super::cells::{CELLS, Cell, Cells, Wire};
use crate::backend::Backend;
use crate::backend::simd::{self, Job, Simd, enter};
use crate::rep::Modulus;
use crate::rep::kernels::arithmetic::{Arithmetic, Planes, SMALL_MODULUS, Sliced, Words};
use crate::rep::kernels::loop_tables::Aligned;

/// The wires that a gate reads, and then writes. A cell may be on several, if they get one value.
pub(super) type Gate = [Wire; 64];

/// An arithmetic for whole cells.
pub(super) trait CellArithmetic<S: Simd>: Arithmetic<S> {
    /// The number of wide values in a cell.
    const PARTS: usize;

    /// The number of wires in a wide value.
    const WIRES: usize = 1;

    /// Loads a part of the first [`Self::WIRES`] wires.
    fn load(self, s: S, cells: &[Cell; CELLS], wires: [Wire; 2], part: usize) -> Self::Wide;

    /// Stores an eighth of a value that has been offset.
    fn store(self, s: S, cells: &mut [Cell; CELLS], wires: [Wire; 2], part: usize, x: Self::Wide);

    /// With two wires in a value: the values a₀ b₀ and a₁ b₁.
    #[inline(always)]
    fn zip_wires(self, _: S, values: [Self::Wide; 2]) -> [Self::Wide; 2] {
        values
    }
}

/// The rows +1 and −1, by the sign bit of a wire.
pub(super) static SIGNS: Aligned<Cell> = Aligned([[1; 32], [-1; 32]]);

/// The entries modulo 3 on a wire.
#[inline(always)]
pub(super) fn load_planes<S: Simd>(s: S, cells: &[Cell; CELLS], wire: Wire) -> Planes<S::V> {
    let rows = cells.as_flattened();
    let negative = s.load(&rows[wire.row() ^ 1]);
    Planes { nonzero: s.or(s.load(&rows[wire.row()]), negative), negative }
}

impl<S: Simd> CellArithmetic<S> for Sliced {
    const PARTS: usize = 1;
    const WIRES: usize = S::WIDTH;

    #[inline(always)]
    fn load(self, s: S, cells: &[Cell; CELLS], [a, b]: [Wire; 2], _: usize) -> Self::Wide {
        let rows = cells.as_flattened();
        let negative = s.join([&rows[a.row() ^ 1], &rows[b.row() ^ 1]]);
        Planes { nonzero: s.or(s.join([&rows[a.row()], &rows[b.row()]]), negative), negative }
    }

    /// ⅛ ≡ −1.
    #[inline(always)]
    fn store(self, s: S, cells: &mut [Cell; CELLS], wires: [Wire; 2], _: usize, x: Self::Wide) {
        let rows = cells.as_flattened_mut();
        let (positive, negative) = (s.split(s.xor(x.nonzero, x.negative)), s.split(x.negative));
        for k in 0..S::WIDTH {
            rows[wires[k].row() ^ 1] = positive[k];
            rows[wires[k].row()] = negative[k];
        }
    }

    #[inline(always)]
    fn zip_wires(self, s: S, [a, b]: [Self::Wide; 2]) -> [Self::Wide; 2] {
        let (nonzero, negative) =
            (s.zip_pairs(a.nonzero, b.nonzero), s.zip_pairs(a.negative, b.negative));
        [
            Planes { nonzero: nonzero[0], negative: negative[0] },
            Planes { nonzero: nonzero[1], negative: negative[1] },
        ]
    }
}

impl<S: Simd, const SMALL: bool> CellArithmetic<S> for Words<SMALL> {
    const PARTS: usize = 2 / S::WIDTH;

    #[inline(always)]
    fn load(self, s: S, cells: &[Cell; CELLS], [wire, _]: [Wire; 2], part: usize) -> Self::Wide {
        let signs = s.load(&SIGNS.0[wire.sign_bit()]);
        self.widen(s, s.sign8(s.load_pair(&cells[wire.cell()], part), signs))
    }

    #[inline(always)]
    fn store(
        self,
        s: S,
        cells: &mut [Cell; CELLS],
        [wire, _]: [Wire; 2],
        part: usize,
        x: Self::Wide,
    ) {
        let signs = s.load(&SIGNS.0[wire.sign_bit()]);
        s.store_pair(s.sign8(self.narrow::<3>(s, x), signs), &mut cells[wire.cell()], part);
    }
}

/// Runs gates, in order.
pub(super) fn run(backend: Backend, gates: &mut dyn Iterator<Item = &Gate>, cells: &mut Cells) {
    simd::dispatch(backend, Run { gates, cells });
}

struct Run<'a, 'b> {
    gates: &'a mut dyn Iterator<Item = &'b Gate>,
    cells: &'a mut Cells,
}

impl Run<'_, '_> {
    fn run_with<S: Simd, A: CellArithmetic<S>>(self, s: S, ring: A) {
        let cells = self.cells.all_mut();
        enter!(s, {
            let mut wide = [ring.widen(s, s.splat8(0)); 64];
            let mut queue = [self.gates.next(), self.gates.next()];
            while let Some(gate) = queue[0] {
                queue = [queue[1], self.gates.next()];
                let gates = [gate, queue[1].unwrap_or(gate)];
                for part in 0..A::PARTS {
                    if A::WIRES == 2 {
                        paired_hadamard(s, ring, gates, cells, &mut wide);
                    } else {
                        hadamard(s, ring, gates, part, cells, &mut wide);
                    }
                }
            }
        });
    }
}

impl Job for Run<'_, '_> {
    fn run<S: Simd>(self, s: S) {
        let s = s.widest();
        match self.cells.modulus() {
            Modulus::THREE => self.run_with(s, Sliced),
            p if p.get() <= SMALL_MODULUS => self.run_with(s, Words::<true>::new(p)),
            p => self.run_with(s, Words::<false>::new(p)),
        }
    }
}

/// A gate on one part of its cells, in three rounds of order 4. Meanwhile the cells of a later gate
/// are fetched, at an even pace.
#[inline(always)]
fn hadamard<S: Simd, A: CellArithmetic<S>>(
    s: S,
    ring: A,
    [gate, later]: [&Gate; 2],
    part: usize,
    cells: &mut [Cell; CELLS],
    wide: &mut [A::Wide; 64],
) {
    let later = later.as_chunks::<16>().0;
    for n in 0..16 {
        if part == 0 {
            s.prefetch(&cells[later[0][n].cell()][0]);
        }
        let mut quad = [wide[0]; 4];
        for k in 0..4 {
            quad[k] = ring.load(s, cells, [gate[4 * n + k].scalar(); 2], part);
        }
        wide[4 * n..][..4].copy_from_slice(&ring.hadamard4(s, quad));
    }
    for (n, group) in wide.as_chunks_mut::<16>().0.iter_mut().enumerate() {
        for k in 0..4 {
            for wires in &later[1 + part..][..2 / A::PARTS] {
                s.prefetch(&cells[wires[4 * n + k].cell()][0]);
            }
            [group[k], group[k + 4], group[k + 8], group[k + 12]] =
                ring.hadamard4(s, [group[k], group[k + 4], group[k + 8], group[k + 12]]);
        }
    }
    for n in 0..16 {
        if part == A::PARTS - 1 {
            s.prefetch(&cells[later[3][n].cell()][0]);
        }
        let quad = [ring.offset(s, wide[n]), wide[n + 16], wide[n + 32], wide[n + 48]];
        for (k, x) in ring.hadamard4(s, quad).into_iter().enumerate() {
            ring.store(s, cells, [gate[16 * k + n].scalar(); 2], part, x);
        }
    }
}

/// The same where value k holds the wires k and k + 32. The last round brings those two together.
#[inline(always)]
fn paired_hadamard<S: Simd, A: CellArithmetic<S>>(
    s: S,
    ring: A,
    [gate, later]: [&Gate; 2],
    cells: &mut [Cell; CELLS],
    wide: &mut [A::Wide; 64],
) {
    for n in 0..8 {
        let mut quad = [wide[0]; 4];
        for k in 0..4 {
            if k < 2 {
                s.prefetch(&cells[later[2 * n + k].scalar().cell()][0]);
            }
            quad[k] =
                ring.load(s, cells, [gate[4 * n + k].scalar(), gate[32 + 4 * n + k].scalar()], 0);
        }
        wide[4 * n..][..4].copy_from_slice(&ring.hadamard4(s, quad));
    }
    for k in 0..4 {
        let low = ring.hadamard4(s, [wide[k], wide[k + 4], wide[k + 8], wide[k + 12]]);
        let high = ring.hadamard4(s, [wide[k + 16], wide[k + 20], wide[k + 24], wide[k + 28]]);
        for m in 0..4 {
            let n = k + 4 * m;
            for wire in &later[16 + 3 * n..][..3] {
                s.prefetch(&cells[wire.scalar().cell()][0]);
            }
            let [first, second] = ring.zip_wires(s, ring.butterfly(s, low[m], high[m]));
            for (start, x) in
                [n, n + 32].into_iter().zip(ring.butterfly(s, ring.offset(s, first), second))
            {
                ring.store(s, cells, [gate[start].scalar(), gate[start + 16].scalar()], 0, x);
            }
        }
    }
}
