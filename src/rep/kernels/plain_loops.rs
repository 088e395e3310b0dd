//! One step on one vector, for a CPU with no byte shuffle.
//!
//! Each loop either moves single bytes or does the same arithmetic along arrays, which the compiler
//! vectorises. The moves lay the entries out so that no sum has to cross a register.

use std::sync::LazyLock;

use super::arithmetic::Words;
use super::matrices;
use super::pass::{Maps, Parts, QUARTERS};
use super::rows::{HIGH_PLACES, LOW_PLACES, RowMap};
use super::step::Step;
use super::suboctads::{OctadMap, Piece};
use super::xi::preimage;
use crate::backend::portable::Portable;
use crate::backend::simd::sign;
use crate::rep::layout::{ROWS, Row, rows_of, slots};
use crate::rep::{Basis, Tag};

/// The number of groups of 16 rows that go through ξ² side by side.
const GROUPS: usize = 32;

/// The number of rows from B to X, on which ξ² is a signed permutation.
const SHORT_ROWS: usize = rows_of(Tag::X).end - rows_of(Tag::B).start;

/// For each byte of those rows, where it comes from, and its sign. Padding comes from B(0, 0), which is zero.
static XI_SOURCES: LazyLock<(Vec<[u32; 32]>, Vec<Row>)> = LazyLock::new(|| {
    let (mut sources, mut signs) = (vec![[0; 32]; SHORT_ROWS], vec![[1; 32]; SHORT_ROWS]);
    let origin = 32 * rows_of(Tag::B).start;
    for target in (Tag::B.start()..Tag::Z.start()).map(Basis::nth) {
        let (source, negative) = preimage(target);
        for slot in slots(target) {
            sources.as_flattened_mut()[slot - origin] = (slots(source)[0] - origin) as u32;
            signs.as_flattened_mut()[slot - origin] = sign(negative);
        }
    }
    (sources, signs)
});

/// Does what [`pass::run`](super::pass::run) does.
pub(super) fn run<const SMALL: bool>(
    ring: Words<SMALL>,
    step: &Step,
    Maps { alpha, octads, rows }: &mut Maps,
    source: &[Row; ROWS],
    target: &mut [Row; ROWS],
) {
    let Parts { abc, t, x, .. } = Parts::of(target);
    alpha.fill(&step.alpha);
    matrices::apply(Portable, ring, step, &alpha.points, source, abc);
    octads.fill(Portable, step, alpha);
    fetch_octads(ring, octads, source[rows_of(Tag::T)].as_chunks().0, t);
    rows.fill(Portable, Tag::X, step, alpha);
    fetch_rows(rows, source, x);
    if step.then_xi_squared {
        permute_short_vectors(target);
        matrices::xi_squared(Portable, ring, &mut target[rows_of(Tag::A)]);
    }

    let tensor = Parts::of(target).tensor;
    for (h, tag) in [(0, Tag::Z), (2, Tag::Y)] {
        rows.fill(Portable, tag, step, alpha);
        if !step.then_xi_squared {
            fetch_rows(rows, source, &mut tensor[1024 * h..][..2048]);
            continue;
        }
        for first in (0..128).step_by(GROUPS) {
            let start = 1024 * QUARTERS[h + first / 64] + 16 * (first % 64);
            fetch_xi_squared(ring, rows, source, first, &mut tensor[start..][..16 * GROUPS]);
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
fn move_byte(to: &mut i8, from: i8) {
    // SAFETY: a mutable reference is valid for writes.
    unsafe { std::ptr::write_volatile(to, from) };
}

fn fetch_rows(map: &RowMap, vector: &[Row; ROWS], target: &mut [Row]) {
    let ((source, points), mut signs) = (map.source(vector), [[0; 32]; 16]);
    for (m, group) in target.as_chunks_mut::<16>().0.iter_mut().enumerate() {
        for (half, rows) in group.as_chunks_mut::<8>().0.iter_mut().enumerate() {
            let sources: [&Row; 8] = std::array::from_fn(|k| {
                let (row, own_signs) = map.origin(m, 8 * half + k);
                product_of_signs(&mut signs[8 * half + k], own_signs, map.shared_signs(m));
                rows[k][24..].fill(0);
                &source[row]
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
                let (row, own_signs) = map.origin(first + start + k, a);
                row_signs[a][start + k] = own_signs[0];
                &source[row]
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
            let shared: Across<i8> = std::array::from_fn(|g| map.shared_signs(first + g)[i]);
            for a in 0..16 {
                // The signs of a row are the same in all groups, up to one for the whole row.
                let own = map.origin(0, a).1;
                widen(&mut sums[a], &entries[a], [&shared, &row_signs[a]], own[0] ^ own[i]);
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

#[inline(never)]
fn narrow<const SMALL: bool>(ring: Words<SMALL>, entries: &mut [i8], sums: &[i16]) {
    entries.iter_mut().zip(sums).for_each(|(x, &sum)| *x = ring.eighth(sum));
}

fn fetch_octads<const SMALL: bool>(
    ring: Words<SMALL>,
    map: &OctadMap,
    source: &[Piece],
    target: &mut [Piece],
) {
    /// 759 = 69 · 11.
    const CHUNK: usize = 11;
    let (mut labels, mut signs) = ([[[0; 8]; 8]; CHUNK], [[0; 64]; CHUNK]);
    for (n, pieces) in target.as_chunks_mut::<CHUNK>().0.iter_mut().enumerate() {
        for (k, (piece, labels)) in pieces.iter_mut().zip(&mut labels).enumerate() {
            let table = source[map.labels(CHUNK * n + k, labels)].as_flattened();
            for (x, &label) in piece.as_flattened_mut().iter_mut().zip(labels.as_flattened()) {
                move_byte(x, table[usize::from(label) % 64]);
            }
        }
        let all_labels = labels.as_flattened().as_flattened();
        signs
            .as_flattened_mut()
            .iter_mut()
            .zip(all_labels)
            .for_each(|(sign, label)| *sign = (label << 1) as i8);
        apply_signs(pieces.as_flattened_mut().as_flattened_mut(), signs.as_flattened());
        let Some(signs) = map.signs_after_sums() else { continue };
        for piece in pieces {
            let entries = piece.as_flattened_mut();
            let (mut sums, mut other) = (std::array::from_fn(|k| entries[k].into()), [0; 64]);
            for _ in 0..3 {
                shuffled_butterflies(&mut other, &sums);
                shuffled_butterflies(&mut sums, &other);
            }
            narrow(ring, entries, &sums);
            apply_signs(entries, signs.as_flattened());
        }
    }
}

/// The butterflies of the top bit of the index, which then becomes the lowest. Six make the Hadamard matrix.
#[inline(never)]
fn shuffled_butterflies(target: &mut [i16; 64], source: &[i16; 64]) {
    for k in 0..32 {
        target[2 * k] = source[k].wrapping_add(source[32 + k]);
        target[2 * k + 1] = source[k].wrapping_sub(source[32 + k]);
    }
}

/// Applies ξ² to B, C, T and X. The rows of Z and Y are used as scratch space.
fn permute_short_vectors(vector: &mut [Row; ROWS]) {
    let ((sources, signs), (front, spare)) =
        (&*XI_SOURCES, vector.split_at_mut(rows_of(Tag::Z).start));
    let rows = &mut front[rows_of(Tag::B).start..];
    spare[..SHORT_ROWS].copy_from_slice(rows);
    let old: &[i8; 1 << 17] = spare.as_flattened().first_chunk().expect("4096 rows");
    let x_start = SHORT_ROWS - 2048;
    for (n, (row, sources)) in rows.iter_mut().zip(sources).enumerate() {
        let mut fetch = |k: usize| move_byte(&mut row[k], old[sources[k] as usize % old.len()]);
        (0..24).for_each(&mut fetch);
        if n < x_start {
            (24..32).for_each(fetch);
        }
    }
    apply_signs(rows.as_flattened_mut(), signs.as_flattened());
}
