//! ξ² on 98280_x, where it is a signed permutation of the short vectors.
//!
//! It splits into blocks:
//!
//! - B and C have a square of 4 × 4 entries each for every two columns of points. These go to one half
//!   of the octad that is their union, that to the other half, and that back. These octads are 0..15.
//!   The squares on the diagonal stay where they are.
//! - The octads 15..375 form 45 blocks of eight, in which each octad sends 8 entries to each.
//! - For k < 64, the six octads from 375 + 6k go to the 16 rows of X from 1024 + 16k, these to the 16
//!   rows from 16k, and these back. Each octad belongs to the column of points that it meets in three,
//!   and its orbit stays in the 16 × 4 entries of that column.
//!
//! The N_0 part of a step can write and read the octads in any order, and the suboctads of each in any
//! affine order and with signs, at no cost. It is given the orders in which the blocks are
//! transpositions of units of four bytes. So between two steps, T is not in the standard order.

use super::arithmetic::Arithmetic;
use super::loop_tables::Aligned;
use super::pass::Parts;
use super::suboctads::Piece;
use super::xi_tables::{CHUNK, FIRST_EVEN, FIRST_ODD, ROW_SHIFTS, Shift, TABLES};
use crate::backend::simd::{Simd, enter, row};
use crate::rep::layout::{ROWS, Row};

/// Writes T and X, but leaves the first block to [`squares`]. The sources write the pieces from a given
/// one on, and the rows of X from a given group of 16 on, as the [terms](super::xi_tables::Terms) say.
pub(super) fn octads_and_rows<S: Simd>(
    s: S,
    octads: &dyn Fn(usize, &mut [Piece]),
    rows: &dyn Fn(usize, &mut [Row]),
    target: &mut [Row; ROWS],
) {
    let (tables, Parts { t, x, .. }) = (&*TABLES, Parts::of(target));
    let (first, t) = t.split_at_mut(FIRST_EVEN);
    let (even, odd) = t.split_at_mut(FIRST_ODD - FIRST_EVEN);
    let (mut pieces, mut groups) = (Aligned([[[0; 32]; 2]; CHUNK]), Aligned([[[0; 32]; 16]; 4]));
    octads(0, first);
    for (n, chunk) in even.as_chunks_mut::<CHUNK>().0.iter_mut().enumerate() {
        octads(FIRST_EVEN + CHUNK * n, &mut pieces.0);
        enter!(s, transpose_octads(s, &pieces.0, chunk));
    }
    let (low, high) = x.as_chunks_mut().0.as_chunks_mut().0.split_at_mut(16);
    for (n, chunk) in odd.as_chunks_mut::<CHUNK>().0.iter_mut().enumerate() {
        octads(FIRST_ODD + CHUNK * n, &mut pieces.0);
        enter!(s, octads_to_rows(s, &pieces.0, &mut high[n]));
        rows(4 * n, groups.0.as_flattened_mut());
        enter!(s, rows_to_octads(s, &groups.0, chunk));
        rows(64 + 4 * n, groups.0.as_flattened_mut());
        enter!(s, rows_to_rows(s, &tables.shifts[4 * n..], &groups.0, &mut low[n]));
    }
}

/// Applies ξ² to B, C and the octads 0..15, in place.
#[inline(always)]
pub(super) fn squares<S: Simd>(s: S, ring: impl Arithmetic<S>, vector: &mut [Row; ROWS]) {
    let (tables, Parts { abc, t, .. }) = (&TABLES.squares, Parts::of(vector));
    let (matrices, mut pieces) = (&mut abc[24..], t.iter_mut());
    let row = |m: usize, unit: usize| 24 * (unit / 4) + 4 * m + unit % 4;
    for m in 0..6 {
        for n in 0..=m {
            let mut square = [0; 32];
            for (k, unit) in square.as_chunks_mut::<4>().0.iter_mut().enumerate() {
                *unit = matrices[row(m, k)].as_chunks().0[n];
            }
            if n == m {
                square = look_up(s, ring, &square, &tables[3]);
            } else {
                let piece = pieces.next().expect("there are 15");
                let halves = [
                    look_up(s, ring, &piece[1], &tables[0]),
                    look_up(s, ring, &square, &tables[1]),
                ];
                square = look_up(s, ring, &std::mem::replace(piece, halves)[0], &tables[2]);
            }
            let mirror = const { row!(k => k % 4 * 4 + k / 4 % 4) };
            let mirrored = s.store(s.lookup16(s.load(&square), s.load(&mirror)));
            for k in 0..8 {
                matrices[row(m, k)].as_chunks_mut::<4>().0[n] = square.as_chunks().0[k];
                matrices[row(n, k)].as_chunks_mut::<4>().0[m] = mirrored.as_chunks().0[k];
            }
        }
    }
}

#[inline(always)]
fn look_up<S: Simd>(s: S, ring: impl Arithmetic<S>, row: &Row, [places, signs]: &[Row; 2]) -> Row {
    s.store(ring.signed(s, s.lookup32(row, s.load(places)), s.load(signs)))
}

/// Three even blocks.
#[inline(always)]
fn transpose_octads<S: Simd>(s: S, source: &[Piece; CHUNK], target: &mut [Piece; CHUNK]) {
    for (source, target) in source.as_chunks::<8>().0.iter().zip(target.as_chunks_mut::<8>().0) {
        for (n, [a, b, c, d]) in source.as_chunks::<4>().0.iter().enumerate() {
            for half in 0..2 / S::WIDTH {
                let (a, b) = (s.load_pair(a, half), s.load_pair(b, half));
                let quad = s.transpose32([a, b, s.load_pair(c, half), s.load_pair(d, half)]);
                for (coset, units) in quad.into_iter().enumerate() {
                    for k in 0..S::WIDTH {
                        target[4 * (half + k) + coset][n] = s.split(units)[k];
                    }
                }
            }
        }
    }
}

/// The high or the low rows of four odd blocks.
type Groups = [[Row; 16]; 4];

#[inline(always)]
fn octads_to_rows<S: Simd>(s: S, octads: &[Piece; CHUNK], groups: &mut Groups) {
    for (j, rows) in groups.iter_mut().enumerate() {
        for half in 0..2 / S::WIDTH {
            let mut columns = [s.splat8(0); 8];
            for m in 0..6 {
                columns[m] = s.load_pair(&octads[4 * m + j], half);
            }
            let mut quads = [[columns[0]; 4]; 2];
            for m in 0..4 {
                [quads[0][m], quads[1][m]] = s.zip128(columns[m], columns[4 + m]);
            }
            for (q, quad) in quads.into_iter().enumerate() {
                for (r, image) in s.transpose32(quad).into_iter().enumerate() {
                    for k in 0..S::WIDTH {
                        rows[8 * (half + k) + 4 * q + r] = s.split(image)[k];
                    }
                }
            }
        }
    }
}

#[inline(always)]
fn rows_to_octads<S: Simd>(s: S, groups: &Groups, octads: &mut [Piece; CHUNK]) {
    for (j, rows) in groups.iter().enumerate() {
        for half in 0..2 / S::WIDTH {
            let mut quads = [[s.splat8(0); 4]; 2];
            for (r, row) in quads.as_flattened_mut().iter_mut().enumerate() {
                *row = s.join([&rows[8 * half + r], &rows[8 + r]]);
            }
            let (first, second) = (s.transpose32(quads[0]), s.transpose32(quads[1]));
            for m in 0..6 {
                let column = s.zip128(first[m % 4], second[m % 4])[m / 4];
                s.store_pair(column, &mut octads[4 * m + j], half);
            }
        }
    }
}

/// Exchanges the rows that differ in bit `BIT`, in those columns of points whose shifts have that bit.
#[inline(always)]
fn exchange_rows<S: Simd, const BIT: usize>(s: S, rows: &mut [S::V; 16]) {
    let mask = s.load(&const { row!(i => -((i < 24 && ROW_SHIFTS[i / 4 % 6] & BIT != 0) as i8)) });
    for n in 0..8 {
        let a = n + (n & !(BIT - 1));
        let change = s.and(s.xor(rows[a], rows[a + BIT]), mask);
        (rows[a], rows[a + BIT]) = (s.xor(rows[a], change), s.xor(rows[a + BIT], change));
    }
}

#[inline(always)]
fn rows_to_rows<S: Simd>(s: S, shifts: &[Shift], high: &Groups, low: &mut Groups) {
    for n in 0..4 / S::WIDTH {
        let [j, k] = [S::WIDTH * n, S::WIDTH * n + S::WIDTH - 1];
        if !S::HAS_SHUFFLE {
            shifts[j].apply_by_units(&high[j], &mut low[j]);
            continue;
        }
        let mut rows = [s.splat8(0); 16];
        for a in 0..16 {
            rows[a] = s.join([&high[j][a], &high[k][a]]);
        }
        exchange_rows::<S, 1>(s, &mut rows);
        exchange_rows::<S, 2>(s, &mut rows);
        exchange_rows::<S, 4>(s, &mut rows);
        exchange_rows::<S, 8>(s, &mut rows);
        let columns = s.join([&shifts[j].columns, &shifts[k].columns]);
        let moves = [shifts[j].rows, shifts[k].rows];
        for a in 0..16 {
            let pair = s.split(s.lookup16(rows[a], columns));
            for half in 0..S::WIDTH {
                low[j + half][(a ^ moves[half]) % 16] = pair[half];
            }
        }
    }
}

impl Shift {
    /// Without a shuffle. The points of a column move by an xor.
    fn apply_by_units(&self, high: &[Row; 16], low: &mut [Row; 16]) {
        for (m, by) in ROW_SHIFTS.into_iter().enumerate() {
            let xor = self.columns[4 * m] as u32 % 4;
            for (a, row) in low.iter_mut().enumerate() {
                let unit = high[(a ^ by ^ self.rows) % 16].as_chunks().0[m];
                let unit = u32::from_ne_bytes(unit.map(i8::cast_unsigned));
                let unit = if xor.is_multiple_of(2) { unit } else { unit.swap_bytes() };
                let unit = unit.rotate_left(16 * (xor ^ (xor / 2)));
                row.as_chunks_mut().0[m] = unit.to_ne_bytes().map(u8::cast_signed);
            }
        }
        low.iter_mut().for_each(|row| row[24..].fill(0));
    }
}
