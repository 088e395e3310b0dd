//! The action on Q_x0: a 24×24 matrix over GF(2), and a quadratic form for the signs.
//!
//! Closures do not inherit target features, so the kernels use plain loops over lanes.

use crate::backend::lanes::Lanes;
use crate::backend::simd::{Simd, enter};
use crate::local::gx0::pauli::{HALF, OMEGA_BIT, POINT_BIT, Pauli, SIGN, exchange};
use crate::local::gx0::{Gx0, Rows};

const ONES: u32 = u32::MAX;

/// Three rows, each in the lanes whose number has its bit set.
#[inline(always)]
fn selections<S: Simd>(simd: S, rows: &Rows, first: usize) -> [Lanes<S>; 3] {
    [
        Lanes::splat(simd, rows[first])
            .and(Lanes::load(simd, [0, ONES, 0, ONES, 0, ONES, 0, ONES])),
        Lanes::splat(simd, rows[first + 1])
            .and(Lanes::load(simd, [0, 0, ONES, ONES, 0, 0, ONES, ONES])),
        Lanes::splat(simd, rows[first + 2])
            .and(Lanes::load(simd, [0, 0, 0, 0, ONES, ONES, ONES, ONES])),
    ]
}

/// The images of the matrices `first` under the action `second`.
#[inline(always)]
pub(super) fn compose<S: Simd>(simd: S, first: &Rows, second: &Rows) -> Rows {
    #[cfg(target_arch = "x86_64")]
    if let Some(wide) = simd.avx512() {
        return super::gfni::compose(wide, first, second);
    }
    enter!(simd, compose_by_tables(simd, first, second))
}

/// A Pauli matrix is the product of its X factors and then its Z factors, so its image is the
/// product of those rows. They are taken three at a time, from a table of eight products.
#[inline(always)]
fn compose_by_tables<S: Simd>(simd: S, first: &Rows, second: &Rows) -> Rows {
    let inputs = [Lanes::at(simd, first, 0), Lanes::at(simd, first, 8), Lanes::at(simd, first, 16)];
    // Bit 25 of a row gets the sign of its product with the next row, and bit 26 with the one after.
    let mut marked = [0; 24];
    for (v, chunk) in marked.as_chunks_mut().0.iter_mut().enumerate() {
        let (rows, later) =
            (Lanes::at(simd, second, 8 * v), Lanes::at(simd, second, 8 * (v + 1) % 24));
        let next = shifted::<S, 1>(simd, rows, later).shr(12).and(rows);
        let after_next = shifted::<S, 2>(simd, rows, later).shr(12).and(rows);
        *chunk = rows.xor(next.parity_as_bit(25)).xor(after_next.parity_as_bit(26)).store();
    }
    // The rows are to be broadcast from memory.
    let marked = std::hint::black_box(&marked);
    let mut sums = [Lanes::splat(simd, 0); 3];
    // The parity of bits 0-11 is the sign that the reordering of X and Z factors has produced.
    let mut crossings = [Lanes::splat(simd, 0); 3];
    for group in [12, 15, 18, 21, 0, 3, 6, 9] {
        // A mark stays only where the row that it refers to is chosen too.
        let [alone, next, after_next] = [2 * SIGN - 1, 1 << 25, 1 << 26];
        let [b, c, bc] = [alone | next, alone | after_next, alone | next | after_next];
        let table = (Lanes::splat(simd, marked[group])
            .and(Lanes::load(simd, [0, alone, 0, b, 0, c, 0, bc])))
        .xor(
            Lanes::splat(simd, marked[group + 1])
                .and(Lanes::load(simd, [0, 0, alone, alone, 0, 0, b, b])),
        )
        .xor(
            Lanes::splat(simd, marked[group + 2])
                .and(Lanes::load(simd, [0, 0, 0, 0, alone, alone, alone, alone])),
        );
        for v in 0..3 {
            let factor = table.lookup(inputs[v].shr(group as u32));
            crossings[v] = crossings[v].xor(sums[v].and(factor.shr(12)));
            sums[v] = sums[v].xor(factor);
        }
    }
    let mut rows = [0; 24];
    for (v, chunk) in rows.as_chunks_mut().0.iter_mut().enumerate() {
        let sign = crossings[v].parity_as_sign().xor(inputs[v].and(Lanes::splat(simd, SIGN)));
        let marks = sums[v].shr(1).xor(sums[v].shr(2)).and(Lanes::splat(simd, SIGN));
        *chunk = sums[v].and(Lanes::splat(simd, 2 * SIGN - 1)).xor(sign).xor(marks).store();
    }
    rows
}

/// Lane k is lane k + BY of sixteen.
#[inline(always)]
fn shifted<S: Simd, const BY: u32>(simd: S, low: Lanes<S>, high: Lanes<S>) -> Lanes<S> {
    let wrapped = Lanes::load(simd, [ONES, if BY == 2 { ONES } else { 0 }, 0, 0, 0, 0, 0, 0]);
    let places = Lanes::load(simd, [BY, BY + 1, BY + 2, BY + 3, BY + 4, BY + 5, BY + 6, BY + 7]);
    low.xor(low.xor(high).and(wrapped)).lookup(places)
}

/// The class that the action maps to basis class k. The matrix preserves the form that pairs bit k
/// with bit k ± 12, so this is a column of it with its halves exchanged.
#[inline(always)]
fn column<S: Simd>(simd: S, rows: &Rows, k: usize) -> u32 {
    let mut column = 0;
    for v in 0..3 {
        column |= Lanes::at(simd, rows, 8 * v).shl(31 - (k as u32 + 12) % 24).top_bits() << (8 * v);
    }
    exchange_halves(column)
}

#[inline(always)]
pub(super) fn exchange_halves(class: u32) -> u32 {
    ((class >> 12) & HALF) | ((class & HALF) << 12)
}

/// The class that the action maps to any class: its scalar products with the rows.
#[inline(always)]
pub(in crate::local::gx0) fn preimage<S: Simd>(simd: S, g: &Gx0, class: u32) -> u32 {
    #[cfg(target_arch = "x86_64")]
    if let Some(wide) = simd.avx512() {
        return super::gfni::preimage(wide, &g.rows, class);
    }
    let (form, mut products) = (Lanes::splat(simd, exchange_halves(class)), 0);
    for v in 0..3 {
        let terms = Lanes::at(simd, &g.rows, 8 * v).and(form);
        products |= terms.xor(terms.shr(12)).parity_as_sign().shl(7).top_bits() << (8 * v);
    }
    exchange_halves(products)
}

#[inline(always)]
pub(in crate::local::gx0) fn frame_preimage<S: Simd>(simd: S, g: &Gx0) -> u32 {
    #[cfg(target_arch = "x86_64")]
    if let Some(wide) = simd.avx512() {
        return super::gfni::preimage(wide, &g.rows, 1 << OMEGA_BIT);
    }
    column(simd, &g.rows, OMEGA_BIT)
}

/// The inverse action, but for its signs.
#[inline(always)]
fn invert_classes<S: Simd>(simd: S, rows: &Rows) -> Rows {
    #[cfg(target_arch = "x86_64")]
    if let Some(wide) = simd.avx512() {
        return super::gfni::invert_classes(wide, rows);
    }
    let mut inverse = [0; 24];
    for (k, row) in inverse.iter_mut().enumerate() {
        *row = column(simd, rows, k);
    }
    inverse
}

/// The image of the product of the Z factors, or of the X factors, that a selection of 12 bits names.
#[inline(always)]
pub(super) fn image<S: Simd, const OF_X: bool>(simd: S, rows: &Rows, selection: u32) -> Pauli {
    #[cfg(target_arch = "x86_64")]
    if let Some(wide) = simd.avx512() {
        return super::gfni::image::<OF_X>(wide, rows, selection);
    }
    let _ = simd;
    Pauli::product(&rows[12 * usize::from(OF_X)..][..12], selection)
}

/// Bit k is the sign of row k, for the 12 diagonal matrices.
#[inline(always)]
pub(super) fn signs<S: Simd>(simd: S, rows: &Rows) -> u32 {
    let [low, high] = [Lanes::at(simd, rows, 0).shl(7), Lanes::at(simd, rows, 8).shl(7)];
    (low.top_bits() | (high.top_bits() << 8)) & HALF
}

/// The rows, each negated by its bit of `signs`.
#[inline(always)]
pub(in crate::local::gx0) fn negated<S: Simd>(simd: S, rows: &Rows, signs: u32) -> Rows {
    #[cfg(target_arch = "x86_64")]
    if let Some(wide) = simd.avx512() {
        return super::gfni::negated(wide, rows, signs);
    }
    let mut negated = [0; 24];
    for (v, chunk) in negated.as_chunks_mut().0.iter_mut().enumerate() {
        *chunk = signed_rows(simd, rows, 8 * v, signs).store();
    }
    negated
}

/// The rows `first..first + 8`, each negated by its bit of `signs`.
#[inline(always)]
pub(super) fn signed_rows<S: Simd>(simd: S, rows: &Rows, first: usize, signs: u32) -> Lanes<S> {
    let negative = Lanes::spread(Lanes::splat(simd, signs), first as u32);
    Lanes::at(simd, rows, first).xor(negative.and(Lanes::splat(simd, SIGN)))
}

/// The inverse action.
#[inline(always)]
pub(super) fn invert<S: Simd>(simd: S, rows: &Rows) -> Rows {
    let mut inverse = invert_classes(simd, rows);
    let round_trip = compose(simd, &inverse, rows);
    for k in 0..24 {
        inverse[k] |= round_trip[k] & SIGN;
    }
    inverse
}

/// Maps numbers of classes of Λ/2Λ, eight at a time.
#[inline(always)]
pub(in crate::local::gx0) fn map_classes<S: Simd>(simd: S, g: &Gx0, classes: &mut [[u32; 8]]) {
    let mut rows = g.rows;
    rows.swap(OMEGA_BIT, POINT_BIT);
    for row in &mut rows {
        *row = exchange(*row) & !SIGN;
    }
    let mut tables = [Lanes::splat(simd, 0); 8];
    for (group, table) in tables.iter_mut().enumerate() {
        let [a, b, c] = selections(simd, &rows, 3 * group);
        *table = a.xor(b).xor(c);
    }
    for chunk in classes {
        let (input, mut sum) = (Lanes::load(simd, *chunk), Lanes::splat(simd, 0));
        for (group, table) in (0..).zip(tables) {
            sum = sum.xor(table.lookup(input.shr(3 * group)));
        }
        *chunk = sum.store();
    }
}
