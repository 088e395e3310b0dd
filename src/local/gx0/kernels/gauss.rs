//! The anchor of a product gh, as a Gauss sum.
//!
//! Let Z_p be the diagonal basis matrices, T_p = ±Z_p^h and S_j = Z_j^gh, and write T(y), S(x) for
//! products of them. If f_a is g's anchor and f_b an anchor of row a of F(h), then row 0 of F(gh) is a
//! positive multiple of f_b·Σ T(y)·S(x). The terms with S(x)T(y) diagonal form a vector space, on
//! which their sign is a quadratic form q. The entry at f_b·T(y₀) is Σ (−1)^(q + m·y₀), where m(x) is
//! the X part of Z(x)^g, so that T(y) and S(x) commute exactly when m(x)·y = 0.
//!
//! So: find that space by elimination, split q into hyperbolic planes and a radical, choose y₀ so that
//! the form vanishes on the radical, and multiply the signs of the planes.

use super::lanes::Lanes;
use crate::golay::parity;
use crate::local::gx0::Gx0;
use crate::local::gx0::pauli::{HALF, Pauli, SIGN, Spinor};

const X_PART: u32 = HALF << 12;
const LOW_LANES: [u32; 8] = [!0, !0, !0, !0, 0, 0, 0, 0];

/// Eight terms S(x)T(y).
#[derive(Clone, Copy)]
struct Terms<L> {
    matrix: L,
    /// Bits 0-11: their parity is a further sign. Bit 12 + j: whether T(y) anticommutes with S_j.
    extra: L,
}

impl<L: Lanes> Terms<L> {
    /// Multiplies by `pivot` the terms that have `bit`, and returns the mask of the others.
    #[inline(always)]
    fn eliminate(&mut self, pivot: Self, bit: L, further_sign: L) -> L {
        let untouched = self.matrix.and(bit).equal(L::splat(0));
        let crossings = self.matrix.and(pivot.matrix.and(L::splat(X_PART)).shr(12));
        self.extra =
            self.extra.xor(pivot.extra.xor(crossings).xor(further_sign).and_not(untouched));
        self.matrix = self.matrix.xor(pivot.matrix.and_not(untouched));
        untouched
    }

    /// Term k in all lanes, and the lowest bit of its X part, which may be zero.
    #[inline(always)]
    fn pivot(self, k: u32) -> (Self, L) {
        let pivot = Self { matrix: self.matrix.lane(k), extra: self.extra.lane(k) };
        let x = pivot.matrix.and(L::splat(X_PART));
        (pivot, x.and(x.negate()))
    }
}

/// One bit for each of the twelve lanes in use, from bit 31.
#[inline(always)]
fn top_bits<L: Lanes>(low: L, high: L) -> u32 {
    (low.top_bits() | (high.top_bits() << 8)) & HALF
}

/// `product` has the rows of gh, and f_b as its anchor.
#[inline(always)]
pub(super) fn anchor<L: Lanes>(g: &Gx0, h: &Gx0, product: &Gx0) -> Spinor {
    let low_lanes = L::load(LOW_LANES);
    let x_part = L::splat(X_PART);
    let mut m = [L::at(&g.rows, 0).and(x_part), L::at(&g.rows, 8).and(x_part).and(low_lanes)];

    let (mut signed, mut commutators) = ([0; 12], [0; 12]);
    for p in 0..12 {
        signed[p] = h.rows[p] ^ (((g.anchor.0 >> p) & 1) << 24);
        commutators[p] = top_bits(m[0].shl(19 - p as u32), m[1].shl(19 - p as u32)) << 12;
    }
    // T_0..T_7; S_0..S_7; and S_8..S_11 beside T_8..T_11.
    let mut t = Terms { matrix: L::at(&signed, 0), extra: L::at(&commutators, 0) };
    let mut s = [
        Terms { matrix: L::at(&product.rows, 0), extra: L::splat(0) },
        Terms {
            matrix: L::at(&product.rows, 8)
                .and(low_lanes)
                .xor(L::at(&signed, 4).and_not(low_lanes)),
            extra: L::at(&commutators, 4).and_not(low_lanes),
        },
    ];

    let none = L::splat(0);
    for p in 0..12 {
        let (pivot, bit) = if p < 8 { t.pivot(p) } else { s[1].pivot(p - 4) };
        if p < 7 {
            t.eliminate(pivot, bit, none);
        }
        s[0].eliminate(pivot, bit, none);
        s[1].eliminate(pivot, bit, none);
    }
    clear_x_parts(&mut s, &mut m);

    // Bits 0-11: the row of the bilinear form. Bits 12-23: m. Bit 24: q.
    let mut form = [none; 2];
    for v in 0..2 {
        let signs = s[v].extra.xor(s[v].matrix.and(L::splat(product.anchor.index())));
        let q = signs.parity_as_sign().xor(s[v].matrix.and(L::splat(SIGN)));
        form[v] = s[v].extra.shr(12).xor(m[v]).xor(q);
    }
    form[1] = form[1].and(low_lanes);
    let (offset, negative) = evaluate(form);
    let anchor = product.anchor.negated_if(negative);
    if offset == 0 { anchor } else { anchor.times(Pauli::product(&signed, offset)) }
}

/// Where F(h) is not dense, the T_p cannot cancel every X part: a term that keeps one cancels it in
/// the others, and drops out.
#[inline(always)]
fn clear_x_parts<L: Lanes>(s: &mut [Terms<L>; 2], m: &mut [L; 2]) {
    let (x_part, zero) = (L::splat(X_PART), L::splat(0));
    loop {
        let diagonal = [s[0].matrix.and(x_part).equal(zero), s[1].matrix.and(x_part).equal(zero)];
        let i = top_bits(diagonal[0], diagonal[1]).trailing_ones();
        if i == 12 {
            return;
        }
        let (pivot, bit) = s[i as usize / 8].pivot(i);
        let (pivot_m, column) = (m[i as usize / 8].lane(i), L::splat(1 << (12 + i)));
        let mut untouched = [zero; 2];
        for v in 0..2 {
            // S_i passes the T(y) of the other term.
            untouched[v] = s[v].eliminate(pivot, bit, s[v].extra.and(column).shr(12));
            m[v] = m[v].xor(pivot_m.and_not(untouched[v]));
        }
        let changed = L::splat((top_bits(untouched[0], untouched[1]) ^ HALF) << 12);
        for terms in s.iter_mut() {
            terms.extra = terms.extra.xor(changed.and(terms.extra.has(column)));
        }
    }
}

/// A y₀ for which the sum of (−1)^(q + m·y₀) is not zero, and whether it is negative.
#[inline(always)]
fn evaluate<L: Lanes>(mut form: [L; 2]) -> (u32, bool) {
    let mut rows = [0; 16];
    let mut planes = [[0; 16]; 2];
    let mut unseen = HALF;
    loop {
        rows.as_chunks_mut().0.copy_from_slice(&[form[0].store(), form[1].store()]);
        if unseen == 0 {
            break;
        }
        // If row i is in the radical then j = 15, whose row is zero, and nothing changes.
        let i = unseen.trailing_zeros() as usize & 15;
        let j = ((rows[i] & HALF) | 0x8000).trailing_zeros() as usize & 15;
        unseen &= !((1 << i) | (1 << j));
        (planes[0][i], planes[1][i]) = (rows[i], rows[j]);
        let (row_i, row_j) = (L::splat(rows[i]), L::splat(rows[j]));
        for v in 0..2 {
            let meets_i = L::spread(row_i.and(L::splat(HALF)), 8 * v as u32);
            let meets_j = L::spread(row_j.and(L::splat(HALF)), 8 * v as u32);
            let both = meets_i.and(meets_j).and(L::splat(SIGN));
            form[v] = form[v].xor(row_i.and(meets_j)).xor(row_j.and(meets_i)).xor(both);
        }
    }

    // The rows that are left are the radical.
    let obstructed = top_bits(form[0].shl(7), form[1].shl(7)) != 0;
    let offset = if obstructed {
        let zero = L::splat(0);
        solve(&rows, top_bits(form[0].equal(zero), form[1].equal(zero)) ^ HALF)
    } else {
        0
    };
    let mut negative = 0;
    for v in 0..2 {
        let mut both = L::splat(SIGN);
        for plane in &planes {
            let row = L::at(plane, 8 * v);
            both = both.and(row.xor(row.shr(12).and(L::splat(offset)).parity_as_sign()));
        }
        negative ^= both.shl(7).top_bits();
    }
    (offset, parity(negative))
}

/// A y₀ with m·y₀ = q for the rows named by `selection`. There is one, since F(gh) has no zero row.
#[inline(always)]
fn solve(rows: &[u32; 16], mut selection: u32) -> u32 {
    let (mut equations, mut count) = ([0; 16], 0);
    while selection != 0 {
        let mut equation = rows[selection.trailing_zeros() as usize & 15] >> 12;
        selection &= selection - 1;
        for &earlier in &equations[..count & 15] {
            let pivot = earlier & u32::wrapping_neg(earlier);
            equation ^= std::hint::select_unpredictable(equation & pivot != 0, earlier, 0);
        }
        equations[count & 15] = equation;
        count += 1;
    }
    let mut offset = 0;
    for &equation in equations[..count & 15].iter().rev() {
        let wrong = parity(equation & (offset | 0x1000));
        offset ^= equation & equation.wrapping_neg() & u32::from(wrong).wrapping_neg();
    }
    offset
}
