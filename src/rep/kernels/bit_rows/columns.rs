//! Steps on the columns, 512 rows at a time.

use super::{Part, negated, splat32};
use crate::backend::simd::{Row, Simd, enter};
use crate::rep::kernels::Step;
use crate::rep::kernels::arithmetic::{Arithmetic, Planes, Sliced};
use crate::rep::kernels::loop_tables::{Aligned, Automorphism};
use crate::rep::kernels::plain_loops::move_byte;

/// The action of a step on the columns.
pub(super) struct ColumnMap {
    /// The column that each comes from.
    points: Row,
    /// A bit for each column that is then negated.
    negated: u32,
    then_xi_squared: bool,
}

/// Applies maps, in order, to the columns of some parts.
pub(super) fn apply<S: Simd>(s: S, maps: &[ColumnMap], parts: &mut [Part]) {
    let mut columns = Aligned([[[[[0; 32]; 2]; 24]; 2]; 2]);
    let [mut old, mut new] = columns.0.each_mut();
    for blocks in parts.iter_mut().flat_map(|part| part.0.as_chunks_mut::<4>().0) {
        let rows = blocks.as_flattened_mut().as_flattened_mut().as_chunks_mut().0;
        enter!(s, rows_to_columns(s, rows, old));
        for map in maps {
            enter!(s, map.apply(s, old, new));
            std::mem::swap(&mut old, &mut new);
        }
        enter!(s, columns_to_rows(s, old, rows));
    }
}

/// For each plane and column, the bits of twice 256 rows.
type Columns = [[[Row; 2]; 24]; 2];

impl ColumnMap {
    /// y_f negates the points of f, and ξ² starts by negating the first point of each column.
    pub(super) fn new(step: &Step, alpha: &Automorphism) -> Self {
        let negated = step.y.support() ^ if step.then_xi_squared { 0x11_1111 } else { 0 };
        Self { points: alpha.points, negated, then_xi_squared: step.then_xi_squared }
    }

    #[inline(always)]
    fn apply<S: Simd>(&self, s: S, source: &Columns, target: &mut Columns) {
        for (m, half) in (0..12 / S::WIDTH).map(|n| (n % 6, n / 6)) {
            let mut quad = [Planes { nonzero: s.splat8(0), negative: s.splat8(0) }; 4];
            for (i, column) in (4 * m..).zip(&mut quad) {
                let point = self.points[i] as usize;
                let x = Planes {
                    nonzero: s.load_pair(&source[0][point], half),
                    negative: s.load_pair(&source[1][point], half),
                };
                *column = negated(s, x, splat32(s, ((self.negated >> i) & 1).wrapping_neg()));
            }
            if self.then_xi_squared {
                let (low, high) =
                    (Sliced.butterfly(s, quad[0], quad[1]), Sliced.butterfly(s, quad[2], quad[3]));
                [quad[1], quad[0]] = Sliced.butterfly(s, high[0], low[1]);
                [quad[3], quad[2]] = Sliced.butterfly(s, low[0], high[1]);
            }
            for (i, column) in (4 * m..).zip(quad) {
                s.store_pair(column.nonzero, &mut target[0][i], half);
                s.store_pair(column.negative, &mut target[1][i], half);
            }
        }
    }
}

/// Moves bit `BIT` of the number of a register to the bottom of the number of a byte in its lane, and
/// the top bit of that to its place.
#[inline(always)]
fn zip_round<S: Simd, const BIT: usize>(s: S, eight: &mut [S::V; 8]) {
    for n in 0..4 {
        let low = n + (n & !(BIT - 1));
        [eight[low], eight[low + BIT]] = s.zip8(eight[low], eight[low + BIT]);
    }
}

/// Exchanges bit `BIT` of the number of a register with that of the number of a bit in its byte.
#[inline(always)]
fn bit_round<S: Simd, const BIT: usize>(s: S, eight: &mut [S::V; 8]) {
    let mask = s.splat8((255 / ((1 << BIT) + 1)) as i8);
    for n in 0..4 {
        let low = n + (n & !(BIT - 1));
        let change = s.and(s.xor(s.shr32(eight[low], BIT as u32), eight[low + BIT]), mask);
        eight[low] = s.xor(eight[low], s.shl32(change, BIT as u32));
        eight[low + BIT] = s.xor(eight[low + BIT], change);
    }
}

/// Transposes the 8 × 8 bits in each byte of eight neighbouring columns.
#[inline(always)]
fn transpose_bits<S: Simd>(s: S, columns: &mut Columns) {
    for rows in columns.as_flattened_mut().as_chunks_mut::<8>().0 {
        for half in 0..2 / S::WIDTH {
            let mut eight = [s.splat8(0); 8];
            for k in 0..8 {
                eight[k] = s.load_pair(&rows[k], half);
            }
            bit_round::<S, 1>(s, &mut eight);
            bit_round::<S, 2>(s, &mut eight);
            bit_round::<S, 4>(s, &mut eight);
            for k in 0..8 {
                s.store_pair(eight[k], &mut rows[k], half);
            }
        }
    }
}

/// The registers in which the rounds of zips leave the three bytes of each plane.
const BYTES: [[usize; 3]; 2] = [[0, 1, 4], [2, 3, 6]];

/// Zips bring each byte of 32 rows into a register of its own, and then the bits are transposed.
#[inline(always)]
fn rows_to_columns<S: Simd>(s: S, rows: &[[Row; 8]], columns: &mut Columns) {
    let rows = &rows[..16];
    for (n, half) in (0..16 / S::WIDTH).map(|n| (n % 8, n / 8)) {
        let rows = [&rows[8 * half + n], &rows[8 + n]];
        if !S::HAS_SHUFFLE {
            for (r, bits) in rows[0].as_flattened().as_chunks::<8>().0.iter().enumerate() {
                (0..6).for_each(|k| {
                    move_byte(&mut columns[k / 3][8 * (k % 3) + n][half][r], bits[k + k / 3])
                });
            }
            continue;
        }
        let mut eight = [s.splat8(0); 8];
        for k in 0..8 {
            eight[k] = s.join([&rows[0][k], &rows[1][k]]);
        }
        zip_round::<S, 1>(s, &mut eight);
        zip_round::<S, 2>(s, &mut eight);
        zip_round::<S, 4>(s, &mut eight);
        zip_round::<S, 1>(s, &mut eight);
        for k in 0..6 {
            s.store_pair(eight[BYTES[k / 3][k % 3]], &mut columns[k / 3][8 * (k % 3) + n], half);
        }
    }
    transpose_bits(s, columns);
}

#[inline(always)]
fn columns_to_rows<S: Simd>(s: S, columns: &mut Columns, rows: &mut [[Row; 8]]) {
    transpose_bits(s, columns);
    let rows = &mut rows[..16];
    for (n, half) in (0..16 / S::WIDTH).map(|n| (n % 8, n / 8)) {
        if !S::HAS_SHUFFLE {
            let rows = rows[8 * half + n].as_flattened_mut().as_chunks_mut::<8>().0;
            for (r, bits) in rows.iter_mut().enumerate() {
                (0..6).for_each(|k| {
                    move_byte(&mut bits[k + k / 3], columns[k / 3][8 * (k % 3) + n][half][r])
                });
            }
            continue;
        }
        let mut eight = [s.splat8(0); 8];
        for k in 0..6 {
            eight[BYTES[k / 3][k % 3]] = s.load_pair(&columns[k / 3][8 * (k % 3) + n], half);
        }
        zip_round::<S, 2>(s, &mut eight);
        zip_round::<S, 4>(s, &mut eight);
        zip_round::<S, 1>(s, &mut eight);
        for k in 0..8 {
            for j in 0..S::WIDTH {
                rows[8 * (half + j) + n][k / 2 + 4 * (k % 2)] = s.split(eight[k])[j];
            }
        }
    }
}
