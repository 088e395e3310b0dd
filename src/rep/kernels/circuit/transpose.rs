//! From storages to cells and back. Byte j of a cell comes from storage j, or from four of them.

use std::ops::Range;

use super::cells::{Cells, Wire};
use super::gates::{SIGNS, load_planes};
use super::wiring::Wiring;
use crate::backend::Backend;
use crate::backend::simd::{self, Job, Simd, enter};
use crate::rep::Modulus;
use crate::rep::kernels::arithmetic::Planes;
use crate::rep::kernels::loop_tables::Aligned;
use crate::rep::kernels::{Encoding, four_vectors};
use crate::rep::layout::{ROWS, Row, Storage};

/// The rows that are taken from one storage at a time, so that memory is read in runs.
const RUN: usize = 32;

/// A run for each byte of a cell, padded so that equal rows fall into different sets of the cache.
type Tile = Aligned<[[Row; RUN + 2]; 64]>;

fn runs() -> impl Iterator<Item = Range<usize>> {
    (0..ROWS).step_by(RUN).map(|first| first..ROWS.min(first + RUN))
}

#[inline(always)]
fn prefetch_run<S: Simd>(s: S, storage: Option<&&mut Storage>, run: Range<usize>) {
    if let Some(storage) = storage {
        for row in storage.rows()[run].iter().step_by(2) {
            s.prefetch(row);
        }
    }
}

/// Fills the cells, by a wiring without signs. Vectors that are missing become zero.
pub(super) fn scatter(
    backend: Backend,
    encoding: Encoding,
    storages: &[&mut Storage],
    wiring: &Wiring,
    cells: &mut Cells,
) {
    simd::dispatch(
        backend,
        Scatter { share: encoding.storages_per_byte(), storages, wiring, cells },
    );
}

/// Fills the storages from the cells.
pub(super) fn gather(
    backend: Backend,
    encoding: Encoding,
    cells: &Cells,
    wiring: &Wiring,
    storages: &mut [&mut Storage],
) {
    simd::dispatch(
        backend,
        Gather { share: encoding.storages_per_byte(), cells, wiring, storages },
    );
}

struct Scatter<'a, 'b> {
    share: usize,
    storages: &'a [&'b mut Storage],
    wiring: &'a Wiring,
    cells: &'a mut Cells,
}

impl Job for Scatter<'_, '_> {
    fn run<S: Simd>(mut self, s: S) {
        let mut tile = Aligned([[[0; 32]; RUN + 2]; 64]);
        for run in runs() {
            enter!(s, self.read(s, run.clone(), &mut tile));
            enter!(s, self.write(s, run, &tile));
        }
    }
}

impl Scatter<'_, '_> {
    #[inline(always)]
    fn read<S: Simd>(&self, s: S, run: Range<usize>, tile: &mut Tile) {
        for (j, storage) in self.storages.iter().enumerate() {
            prefetch_run(s, self.storages.get(j + 2), run.clone());
            let (source, target) = (&storage.rows()[run.clone()], &mut tile.0[j / self.share]);
            if self.share == 1 {
                target[..source.len()].copy_from_slice(source);
            } else {
                four_vectors::insert(
                    target.as_flattened_mut(),
                    j % self.share,
                    source.as_flattened(),
                );
            }
        }
    }

    #[inline(always)]
    fn write<S: Simd>(&mut self, s: S, run: Range<usize>, tile: &Tile) {
        let (is_sliced, cells) = (self.cells.modulus() == Modulus::THREE, self.cells.all_mut());
        let (mut halves, mut next) = ([[s.splat8(0); 32]; 2], self.wiring.row(run.start));
        for (n, row) in run.enumerate() {
            let wires = std::mem::replace(&mut next, self.wiring.row((row + 1) % ROWS));
            for (j, later) in next.iter().enumerate() {
                s.prefetch(&cells[later.scalar().cell()][0]);
                let mut pair = [s.load(&tile.0[j][n]), s.load(&tile.0[32 + j][n])];
                if is_sliced {
                    let planes = Planes::from_rows(s, pair);
                    pair = [s.xor(planes.nonzero, planes.negative), planes.negative];
                }
                [halves[0][j], halves[1][j]] = pair;
            }
            for half in &mut halves {
                transpose(s, half);
            }
            for (i, wire) in wires.iter().enumerate() {
                cells[wire.scalar().cell()] = [s.store(halves[0][i]), s.store(halves[1][i])];
            }
        }
    }
}

struct Gather<'a, 'b> {
    share: usize,
    cells: &'a Cells,
    wiring: &'a Wiring,
    storages: &'a mut [&'b mut Storage],
}

impl Job for Gather<'_, '_> {
    fn run<S: Simd>(mut self, s: S) {
        let mut tile = Aligned([[[0; 32]; RUN + 2]; 64]);
        for run in runs() {
            enter!(s, self.read(s, run.clone(), &mut tile));
            enter!(s, self.write(s, run, &tile));
        }
    }
}

impl Gather<'_, '_> {
    #[inline(always)]
    fn read<S: Simd>(&self, s: S, run: Range<usize>, tile: &mut Tile) {
        let (is_sliced, cells) = (self.cells.modulus() == Modulus::THREE, self.cells.all());
        let (mut halves, mut next) = ([[s.splat8(0); 32]; 2], self.wiring.row(run.start));
        for (n, row) in run.enumerate() {
            let wires = std::mem::replace(&mut next, self.wiring.row((row + 1) % ROWS));
            for (i, wire) in wires.iter().map(Wire::scalar).enumerate() {
                s.prefetch(&cells[next[i].scalar().cell()][0]);
                [halves[0][i], halves[1][i]] = if is_sliced {
                    load_planes(s, cells, wire).rows(s)
                } else {
                    let (cell, signs) = (&cells[wire.cell()], s.load(&SIGNS.0[wire.sign_bit()]));
                    [s.sign8(s.load(&cell[0]), signs), s.sign8(s.load(&cell[1]), signs)]
                };
            }
            for (half, runs) in halves.iter_mut().zip(tile.0.as_chunks_mut::<32>().0) {
                transpose(s, half);
                for (run, &row) in runs.iter_mut().zip(&*half) {
                    run[n] = s.store(row);
                }
            }
        }
    }

    #[inline(always)]
    fn write<S: Simd>(&mut self, s: S, run: Range<usize>, tile: &Tile) {
        for j in 0..self.storages.len() {
            prefetch_run(s, self.storages.get(j + 2), run.clone());
            let target = &mut self.storages[j].rows_mut()[run.clone()];
            let source = &tile.0[j / self.share][..target.len()];
            if self.share == 1 {
                target.copy_from_slice(source);
            } else {
                four_vectors::extract(
                    source.as_flattened(),
                    j % self.share,
                    target.as_flattened_mut(),
                );
            }
        }
    }
}

/// Transposes 32 × 32 bytes. Each round of zips moves one bit from the number of the row to that of
/// the byte, and one back.
#[inline(always)]
fn transpose<S: Simd>(s: S, rows: &mut [S::V; 32]) {
    let mut zipped = [rows[0]; 32];
    for n in 0..8 {
        let first = 16 * (n / 4) + n % 4;
        let quad = zip_twice(s, [rows[first], rows[first + 4], rows[first + 8], rows[first + 12]]);
        zipped[4 * n..][..4].copy_from_slice(&quad);
    }
    for n in 0..4 {
        let low = zip_twice(s, [zipped[n], zipped[n + 4], zipped[n + 8], zipped[n + 12]]);
        let high = zip_twice(s, [zipped[n + 16], zipped[n + 20], zipped[n + 24], zipped[n + 28]]);
        for k in 0..4 {
            [rows[4 * n + k], rows[16 + 4 * n + k]] = s.zip128(low[k], high[k]);
        }
    }
}

/// In each lane, the bytes a₀ b₀ c₀ d₀ a₁ .. d₁₅.
#[inline(always)]
fn zip_twice<S: Simd>(s: S, [a, b, c, d]: [S::V; 4]) -> [S::V; 4] {
    let (left, right) = (s.zip8(a, c), s.zip8(b, d));
    let (low, high) = (s.zip8(left[0], right[0]), s.zip8(left[1], right[1]));
    [low[0], low[1], high[0], high[1]]
}
