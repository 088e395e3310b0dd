//! One step on one vector, for a CPU with no byte shuffle.
//!
//! Each loop either moves single bytes or does the same arithmetic along arrays, which the compiler
//! vectorises. The moves lay the entries out so that no sum has to cross a register.

use super::arithmetic::Words;
use super::pass::Kernels;
use super::rows::{HIGH_PLACES, LOW_PLACES, RowMap};
use super::suboctads::{OctadMap, Piece};
use crate::rep::layout::{ROWS, Row};

/// The number of groups of 16 rows that go through ξ² side by side.
const GROUPS: usize = 32;

/// These kernels, for an arithmetic.
#[derive(Clone, Copy)]
pub(super) struct PlainLoops<const SMALL: bool>(pub(super) Words<SMALL>);

impl<const SMALL: bool> Kernels for PlainLoops<SMALL> {
    fn octads(self, map: &OctadMap, source: &[Row; ROWS], first: usize, target: &mut [Piece]) {
        let (origins, signs) = (map.origins(source, first, target.len()), map.signs_of_sums());
        let mut table = [0; 256];
        for (n, piece) in target.iter_mut().enumerate() {
            let entries = piece.as_flattened_mut();
            let (low, high, flips) = origins.labels(n);
            with_negatives(&mut table, origins.piece(n));
            let low = low.map(|label| usize::from(label as u8));
            for (eight, &high) in entries.as_chunks_mut::<8>().0.iter_mut().zip(high) {
                (0..8).for_each(|k| {
                    move_byte(&mut eight[k], table[low[k] ^ usize::from(high as u8)])
                });
            }
            apply_flips(piece, flips);
            let entries = piece.as_flattened_mut();
            if map.has_sums() {
                hadamard64(self.0, entries);
                apply_signs(entries, signs(first + n).as_flattened());
            }
        }
    }

    fn rows(self, map: &RowMap, source: &[Row; ROWS], first: usize, target: &mut [Row]) {
        fetch_rows(map, source, first, target);
    }

    fn xi_squared(self, map: &RowMap, source: &[Row; ROWS], first: usize, target: &mut [Row]) {
        for (first, rows) in (first..).step_by(GROUPS).zip(target.chunks_mut(16 * GROUPS)) {
            fetch_xi_squared(self.0, map, source, first, rows);
        }
    }
}

/// x or −x, by the top bit of `signs`.
#[inline(always)]
fn signed(x: i8, signs: i8) -> i8 {
    (x ^ (signs >> 7)).wrapping_sub(signs >> 7)
}

#[inline(never)]
fn apply_signs(entries: &mut [i8], signs: &[i8]) {
    entries.iter_mut().zip(signs).for_each(|(x, &sign)| *x = signed(*x, sign));
}

#[inline(never)]
fn product_of_signs(product: &mut Row, a: &Row, b: &Row) {
    *product = std::array::from_fn(|i| a[i] ^ b[i]);
}

/// Copies one byte. The compiler would collect such bytes in a register, which takes longer.
#[inline(always)]
pub(super) fn move_byte(to: &mut i8, from: i8) {
    // SAFETY: a mutable reference is valid for writes.
    unsafe { std::ptr::write_volatile(to, from) };
}

fn fetch_rows(map: &RowMap, vector: &[Row; ROWS], first: usize, target: &mut [Row]) {
    let ((source, points), mut signs) = (map.source(vector), [[0; 32]; 16]);
    for (m, group) in (first..).zip(target.as_chunks_mut::<16>().0) {
        for (half, rows) in group.as_chunks_mut::<8>().0.iter_mut().enumerate() {
            let sources: [&Row; 8] = std::array::from_fn(|k| {
                let a = 8 * half + k;
                product_of_signs(
                    &mut signs[a],
                    map.own_signs(a),
                    &map.shared_signs(m)[map.sign_bit(m, a)],
                );
                rows[k][24..].fill(0);
                source.row(m, a)
            });
            for (i, &point) in points[..24].iter().enumerate() {
                (0..8).for_each(|k| move_byte(&mut rows[k][i], sources[k][point as usize % 32]));
            }
        }
        apply_signs(group.as_flattened_mut(), signs.as_flattened());
    }
}

/// One entry of each of the groups.
type Across<T> = [T; GROUPS];

/// Writes the images under ξ² of the groups from `first` on, for Z or Y.
fn fetch_xi_squared<const SMALL: bool>(
    ring: Words<SMALL>,
    map: &RowMap,
    vector: &[Row; ROWS],
    first: usize,
    target: &mut [Row],
) {
    let (source, points) = map.source(vector);
    let (mut entries, mut row_signs) = ([[[0; GROUPS]; 16]; 24], [[0; GROUPS]; 16]);
    for a in 0..16 {
        for start in (0..GROUPS).step_by(8) {
            let sources: [&Row; 8] = std::array::from_fn(|k| {
                row_signs[a][start + k] = -(map.sign_bit(first + start + k, a) as i8);
                source.row(first + start + k, a)
            });
            for (column, &point) in entries.iter_mut().zip(points) {
                let places = &mut column[a][start..][..8];
                (0..8).for_each(|k| move_byte(&mut places[k], sources[k][point as usize % 32]));
            }
        }
    }
    let (mut sums, mut columns) = ([[[0; GROUPS]; 16]; 4], [[[0; GROUPS]; 16]; 6]);
    for (c, column) in entries.as_chunks_mut::<4>().0.iter_mut().enumerate() {
        for (i, (entries, sums)) in (4 * c..).zip(column.iter().zip(&mut sums)) {
            let shared: Across<i8> = std::array::from_fn(|g| map.shared_signs(first + g)[0][i]);
            for a in 0..16 {
                widen(&mut sums[a], &entries[a], [&shared, &row_signs[a]], map.own_signs(a)[i]);
            }
        }
        reflect(&mut sums);
        column.iter_mut().zip(&sums).for_each(|(entries, sums)| hadamard16(ring, entries, sums));
        join_bytes(
            columns[c].as_flattened_mut(),
            column.each_ref().map(|point| point.as_flattened()),
        );
    }
    for (g, group) in target.as_chunks_mut::<16>().0.iter_mut().enumerate().take(GROUPS) {
        for n in 0..16 {
            let row = group[HIGH_PLACES[n / 4] ^ LOW_PLACES[n % 4]].as_chunks_mut::<4>().0;
            for c in 0..8 {
                let bytes = if c < 6 { columns[c][n][g].to_le_bytes() } else { [0; 4] };
                row[c] = [bytes[0] as i8, bytes[1] as i8, bytes[2] as i8, bytes[3] as i8];
            }
        }
    }
}

#[inline(never)]
fn join_bytes(units: &mut [u32], [a, b, c, d]: [&[i8]; 4]) {
    for (unit, (((&a, &b), &c), &d)) in units.iter_mut().zip(a.iter().zip(b).zip(c).zip(d)) {
        *unit = u32::from_le_bytes([a as u8, b as u8, c as u8, d as u8]);
    }
}

#[inline(never)]
fn widen(wide: &mut Across<i16>, entries: &Across<i8>, [a, b]: [&Across<i8>; 2], sign: i8) {
    *wide = std::array::from_fn(|g| signed(entries[g], a[g] ^ b[g] ^ sign).into());
}

/// J − 2I on the four points of a column.
#[inline(never)]
fn reflect(sums: &mut [[Across<i16>; 16]; 4]) {
    let [a, b, c, d] = sums.each_mut().map(|point| point.as_flattened_mut());
    for n in 0..16 * GROUPS {
        let total = a[n].wrapping_add(b[n]).wrapping_add(c[n]).wrapping_add(d[n]);
        for x in [&mut a[n], &mut b[n], &mut c[n], &mut d[n]] {
            *x = total.wrapping_sub(x.wrapping_mul(2));
        }
    }
}

#[inline(always)]
fn hadamard4([a, b, c, d]: [i16; 4]) -> [i16; 4] {
    let butterfly = |x: i16, y: i16| [x.wrapping_add(y), x.wrapping_sub(y)];
    let (low, high) = (butterfly(a, b), butterfly(c, d));
    let (even, odd) = (butterfly(low[0], high[0]), butterfly(low[1], high[1]));
    [even[0], odd[0], even[1], odd[1]]
}

/// The Hadamard matrix on the 16 rows, divided by 8.
#[inline(never)]
fn hadamard16<const SMALL: bool>(
    ring: Words<SMALL>,
    entries: &mut [Across<i8>; 16],
    sums: &[Across<i16>; 16],
) {
    let mut halfway = [[0; GROUPS]; 16];
    for (quad, sums) in halfway.as_chunks_mut::<4>().0.iter_mut().zip(sums.as_chunks::<4>().0) {
        for g in 0..GROUPS {
            [quad[0][g], quad[1][g], quad[2][g], quad[3][g]] =
                hadamard4([sums[0][g], sums[1][g], sums[2][g], sums[3][g]]);
        }
    }
    let [a, b, c, d] = halfway.as_chunks_mut::<4>().0 else { unreachable!("there are 16 rows") };
    let [a, b, c, d] = [a, b, c, d].map(|quad| quad.as_flattened_mut());
    for n in 0..4 * GROUPS {
        [a[n], b[n], c[n], d[n]] = hadamard4([a[n], b[n], c[n], d[n]]);
    }
    narrow(ring, entries.as_flattened_mut(), halfway.as_flattened());
}

/// Divides sums by 8, and reduces them.
#[inline(always)]
pub(super) fn narrow<const SMALL: bool>(ring: Words<SMALL>, entries: &mut [i8], sums: &[i16]) {
    /// In a longer loop the compiler would not see that the factors have 16 bits.
    #[inline(never)]
    fn narrow_row<const SMALL: bool>(ring: &Words<SMALL>, row: &mut Row, sums: &[i16; 32]) {
        (0..32).for_each(|k| row[k] = ring.eighth(sums[k]));
    }
    let rows = entries.as_chunks_mut().0.iter_mut().zip(sums.as_chunks().0);
    rows.for_each(|(row, sums)| narrow_row(&ring, row, sums));
}

/// The entries of an octad, and then their negatives.
#[inline(never)]
fn with_negatives(table: &mut [i8; 256], piece: &Piece) {
    for (k, &x) in piece.as_flattened().iter().enumerate() {
        (table[k], table[64 + k]) = (x, x.wrapping_neg());
    }
}

/// Negates the entries whose flips are 64.
#[inline(never)]
fn apply_flips(piece: &mut Piece, flips: &Piece) {
    let entries = piece.as_flattened_mut().iter_mut().zip(flips.as_flattened());
    entries.for_each(|(x, &flip)| *x = signed(*x, flip << 1));
}

/// The Hadamard matrix on an octad, divided by 8.
fn hadamard64<const SMALL: bool>(ring: Words<SMALL>, entries: &mut [i8]) {
    let (mut sums, mut other) = (std::array::from_fn(|k| entries[k].into()), [0; 64]);
    for _ in 0..3 {
        shuffled_butterflies(&mut other, &sums);
        shuffled_butterflies(&mut sums, &other);
    }
    narrow(ring, entries, &sums);
}

/// The butterflies of the top bit of the index, which then becomes the lowest. Six make the Hadamard matrix.
#[inline(never)]
fn shuffled_butterflies(target: &mut [i16; 64], source: &[i16; 64]) {
    for k in 0..32 {
        target[2 * k] = source[k].wrapping_add(source[32 + k]);
        target[2 * k + 1] = source[k].wrapping_sub(source[32 + k]);
    }
}
