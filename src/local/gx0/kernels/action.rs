//! The action on Q_x0: a 24×24 matrix over GF(2), and a quadratic form for the signs.
//!
//! Closures do not inherit target features, so the kernels use plain loops over lanes.

use super::lanes::Lanes;
use crate::local::gx0::pauli::{HALF, OMEGA_BIT, POINT_BIT, SIGN, exchange};
use crate::local::gx0::{Gx0, Rows};

const ONES: u32 = u32::MAX;

/// Three rows, each in the lanes whose number has its bit set.
#[inline(always)]
fn selections<L: Lanes>(rows: &Rows, first: usize) -> [L; 3] {
    [
        L::splat(rows[first]).and(L::load([0, ONES, 0, ONES, 0, ONES, 0, ONES])),
        L::splat(rows[first + 1]).and(L::load([0, 0, ONES, ONES, 0, 0, ONES, ONES])),
        L::splat(rows[first + 2]).and(L::load([0, 0, 0, 0, ONES, ONES, ONES, ONES])),
    ]
}

/// The images of the matrices `first` under the action `second`.
///
/// A Pauli matrix is the product of its X factors and then its Z factors, so its image is the
/// product of those rows. They are taken three at a time, from a table of eight products.
#[inline(always)]
pub(super) fn compose<L: Lanes>(first: &Rows, second: &Rows) -> Rows {
    let inputs = [L::at(first, 0), L::at(first, 8), L::at(first, 16)];
    let mut sums = [L::splat(0); 3];
    // The parity of bits 0-11 is the sign that the reordering of X and Z factors has produced.
    let mut crossings = [L::splat(0); 3];
    for group in [12, 15, 18, 21, 0, 3, 6, 9] {
        let [a, b, c] = selections::<L>(second, group);
        let within = a.and(b.shr(12)).xor(a.xor(b).and(c.shr(12)));
        let table = a.xor(b).xor(c).xor(within.parity_as_sign());
        for v in 0..3 {
            let factor = table.lookup(inputs[v].shr(group as u32));
            crossings[v] = crossings[v].xor(sums[v].and(factor.shr(12)));
            sums[v] = sums[v].xor(factor);
        }
    }
    let mut rows = [0; 24];
    for (v, chunk) in rows.as_chunks_mut().0.iter_mut().enumerate() {
        let sign = crossings[v].parity_as_sign().xor(inputs[v].and(L::splat(SIGN)));
        *chunk = sums[v].xor(sign).store();
    }
    rows
}

/// The class that the action maps to basis class k. The matrix preserves the form that pairs bit k
/// with bit k ± 12, so this is a column of it with its halves exchanged.
#[inline(always)]
fn column<L: Lanes>(rows: &Rows, k: usize) -> u32 {
    let mut column = 0;
    for v in 0..3 {
        column |= L::at(rows, 8 * v).shl(31 - (k as u32 + 12) % 24).top_bits() << (8 * v);
    }
    exchange_halves(column)
}

#[inline(always)]
fn exchange_halves(class: u32) -> u32 {
    ((class >> 12) & HALF) | ((class & HALF) << 12)
}

/// The class that the action maps to any class: its scalar products with the rows.
#[inline(always)]
pub(super) fn preimage<L: Lanes>(g: &Gx0, class: u32) -> u32 {
    let (form, mut products) = (L::splat(exchange_halves(class)), 0);
    for v in 0..3 {
        let terms = L::at(&g.rows, 8 * v).and(form);
        products |= terms.xor(terms.shr(12)).parity_as_sign().shl(7).top_bits() << (8 * v);
    }
    exchange_halves(products)
}

#[inline(always)]
pub(super) fn frame_preimage<L: Lanes>(g: &Gx0) -> u32 {
    column::<L>(&g.rows, OMEGA_BIT)
}

/// The inverse action.
#[inline(always)]
pub(super) fn invert<L: Lanes>(rows: &Rows) -> Rows {
    let mut inverse = [0; 24];
    for (k, row) in inverse.iter_mut().enumerate() {
        *row = column::<L>(rows, k);
    }
    let round_trip = compose::<L>(&inverse, rows);
    for k in 0..24 {
        inverse[k] |= round_trip[k] & SIGN;
    }
    inverse
}

/// Maps numbers of classes of Λ/2Λ, eight at a time.
#[inline(always)]
pub(super) fn map_classes<L: Lanes>(g: &Gx0, classes: &mut [[u32; 8]]) {
    let mut rows = g.rows;
    rows.swap(OMEGA_BIT, POINT_BIT);
    for row in &mut rows {
        *row = exchange(*row) & !SIGN;
    }
    let mut tables = [L::splat(0); 8];
    for (group, table) in tables.iter_mut().enumerate() {
        let [a, b, c] = selections::<L>(&rows, 3 * group);
        *table = a.xor(b).xor(c);
    }
    for chunk in classes {
        let (input, mut sum) = (L::load(*chunk), L::splat(0));
        for (group, table) in (0..).zip(tables) {
            sum = sum.xor(table.lookup(input.shr(3 * group)));
        }
        *chunk = sum.store();
    }
}
