//! The signs of entries of F(gh), as Gauss sums.
//!
//! Let Z_p be the diagonal basis matrices, T_p = ±Z_p^h and S_j = ±Z_j^gh, and write T(y), S(x) for
//! products of them. If f_a anchors a row of F(g) and f_b row a of F(h), then that row of F(gh) is a
//! positive multiple of f_b·Σ T(y)·S(x). The terms with S(x)T(y) diagonal form a vector space, on
//! which their sign is a quadratic form q. The entry at f_b·T(y₀) is Σ (−1)^(q + m·y₀), where m(x) is
//! the X part of Z(x)^g, so that T(y) and S(x) commute exactly when m(x)·y = 0.
//!
//! So: find that space by elimination, split q into hyperbolic planes and a radical, choose y₀ so that
//! the form vanishes on the radical, and multiply the signs of the planes.

use super::action::{self, signed_rows};
use crate::backend::lanes::Lanes;
use crate::backend::simd::{Simd, enter};
use crate::golay::parity;
use crate::local::gx0::Rows;
use crate::local::gx0::pauli::{HALF, SIGN, Spinor};

const X_PART: u32 = HALF << 12;
const LOW_LANES: [u32; 8] = [!0, !0, !0, !0, 0, 0, 0, 0];

/// Eight terms S(x)T(y).
#[derive(Clone, Copy)]
struct Terms<S: Simd> {
    matrix: Lanes<S>,
    /// Bits 0-11: their parity is a further sign. Bit 12 + j: whether T(y) anticommutes with S_j.
    extra: Lanes<S>,
}

impl<S: Simd> Terms<S> {
    /// Multiplies by `pivot` the terms that have `bit`, and returns the mask of the others.
    #[inline(always)]
    fn eliminate(
        &mut self,
        simd: S,
        pivot: Self,
        bit: Lanes<S>,
        further_sign: Lanes<S>,
    ) -> Lanes<S> {
        let untouched = self.matrix.and(bit).equal(Lanes::splat(simd, 0));
        let crossings = self.matrix.and(pivot.matrix.and(Lanes::splat(simd, X_PART)).shr(12));
        self.extra =
            self.extra.xor(pivot.extra.xor(crossings).xor(further_sign).and_not(untouched));
        self.matrix = self.matrix.xor(pivot.matrix.and_not(untouched));
        untouched
    }

    /// Term k in all lanes, and the lowest bit of its X part, which may be zero.
    #[inline(always)]
    fn pivot(self, simd: S, k: u32) -> (Self, Lanes<S>) {
        let pivot = Self { matrix: self.matrix.lane(k), extra: self.extra.lane(k) };
        let x = pivot.matrix.and(Lanes::splat(simd, X_PART));
        (pivot, x.and(x.negate()))
    }
}

/// One bit for each of the twelve lanes in use, from bit 31.
#[inline(always)]
fn top_bits<S: Simd>(low: Lanes<S>, high: Lanes<S>) -> u32 {
    (low.top_bits() | (high.top_bits() << 8)) & HALF
}

/// The lane of the second vector that holds the term with a given X part, if one is asked for.
const TARGET_LANE: [u32; 8] = [0, 0, 0, 0, !0, 0, 0, 0];

/// Where a row of F(gh) starts from.
#[derive(Clone, Copy)]
pub(super) struct Row {
    /// Its number n. The stabiliser of the row has S_j negated by bit j of n.
    pub(super) index: u32,
    /// f_a, an anchor of row n of F(g).
    pub(super) middle: Spinor,
    /// f_b, an anchor of row a of F(h).
    pub(super) end: Spinor,
}

/// The quadratic form q: for each S_j, a lane with the row of the bilinear form in bits 0-11 and q in
/// bit 24. The target lane has the same for X(`shift`)·S(x)T(y), made diagonal. Also the m of each S_j.
#[inline(always)]
fn quadratic_form<S: Simd>(
    simd: S,
    g: &Rows,
    h: &Rows,
    gh: &Rows,
    row: &Row,
    shift: u32,
) -> [[Lanes<S>; 2]; 2] {
    let (low_lanes, x_part, none) =
        (Lanes::load(simd, LOW_LANES), Lanes::splat(simd, X_PART), Lanes::splat(simd, 0));
    let mut m =
        [Lanes::at(simd, g, 0).and(x_part), Lanes::at(simd, g, 8).and(x_part).and(low_lanes)];
    let mut commutators = [0; 12];
    for (p, bits) in (0..).zip(&mut commutators) {
        *bits = top_bits(m[0].shl(19 - p), m[1].shl(19 - p)) << 12;
    }

    // T_0; T_1..T_8; S_0..S_7; and S_8..S_11 beside the target and T_9..T_11.
    let (a, last_lanes) = (row.middle.index(), Lanes::load(simd, [0, 0, 0, 0, 0, !0, !0, !0]));
    let first = Terms {
        matrix: Lanes::splat(simd, h[0] ^ ((a & 1) << 24)),
        extra: Lanes::splat(simd, commutators[0]),
    };
    let mut t =
        Terms { matrix: signed_rows(simd, h, 1, a), extra: Lanes::at(simd, &commutators, 1) };
    let mixed = (signed_rows(simd, gh, 8, row.index).and(low_lanes))
        .xor(Lanes::splat(simd, shift << 12).and(Lanes::load(simd, TARGET_LANE)))
        .xor(signed_rows(simd, h, 4, a).and(last_lanes));
    let mut s = [
        Terms { matrix: signed_rows(simd, gh, 0, row.index), extra: none },
        Terms { matrix: mixed, extra: Lanes::at(simd, &commutators, 4).and(last_lanes) },
    ];
    for p in 0..12 {
        let (pivot, bit) = match p {
            0 => first.pivot(simd, 0),
            1..9 => t.pivot(simd, p - 1),
            _ => s[1].pivot(simd, p - 4),
        };
        if p < 8 {
            t.eliminate(simd, pivot, bit, none);
        }
        s[0].eliminate(simd, pivot, bit, none);
        s[1].eliminate(simd, pivot, bit, none);
    }
    clear_x_parts(simd, &mut s, &mut m);

    let mut form = [none; 2];
    for v in 0..2 {
        let signs = s[v].extra.xor(s[v].matrix.and(Lanes::splat(simd, row.end.index())));
        let q = signs.parity_as_sign().xor(s[v].matrix.and(Lanes::splat(simd, SIGN)));
        form[v] = s[v].extra.shr(12).xor(q);
    }
    form[1] = form[1].and_not(last_lanes);
    [form, m]
}

/// An anchor of a row of F(gh).
#[inline(always)]
pub(super) fn anchor<S: Simd>(simd: S, g: &Rows, h: &Rows, gh: &Rows, row: &Row) -> Spinor {
    let [form, m] = quadratic_form(simd, g, h, gh, row, 0);
    let mut form = [form[0].xor(m[0]), form[1].xor(m[1])];
    let planes = split_planes(simd, &mut form);

    // The rows that are left are the radical.
    let mut offset = 0;
    if top_bits(form[0].shl(7), form[1].shl(7)) != 0 {
        let zero = Lanes::splat(simd, 0);
        offset = solve(&store(form), top_bits(form[0].equal(zero), form[1].equal(zero)) ^ HALF);
    }
    let mut negative = 0;
    for v in 0..2 {
        let mut both = Lanes::splat(simd, SIGN);
        for plane in &planes {
            let row = Lanes::at(simd, plane, 8 * v);
            both = both.and(row.xor(row.shr(12).and(Lanes::splat(simd, offset)).parity_as_sign()));
        }
        negative ^= both.shl(7).top_bits();
    }
    let anchor = row.end.negated_if(parity(negative) ^ parity(offset & row.middle.index()));
    if offset == 0 { anchor } else { anchor.times(action::image::<S, false>(simd, h, offset)) }
}

/// An entry of F(gh) that is known not to be zero.
#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    pub(super) g: &'a Rows,
    pub(super) h: &'a Rows,
    pub(super) gh: &'a Rows,
    pub(super) row: Row,
    pub(super) column: u32,
}

/// Bit k tells whether entry k is negative. There are at most [`TOGETHER`](super::TOGETHER).
#[inline(always)]
pub(super) fn negatives<S: Simd>(simd: S, entries: &[Entry]) -> u32 {
    #[cfg(target_arch = "x86_64")]
    if let Some(wide) = simd.avx512() {
        return super::gfni_gauss::negatives(wide, entries);
    }
    let mut bits = 0;
    for (k, entry) in entries.iter().enumerate() {
        bits |= u32::from(enter!(simd, is_negative(simd, entry))) << k;
    }
    bits
}

/// Whether an entry is negative.
///
/// By symmetry, f_b·T(y)S(x) has at f_c the entry that f_b·X(b + c)·S(x)T(y) has at f_b.
#[inline(always)]
fn is_negative<S: Simd>(simd: S, Entry { g, h, gh, row, column }: &Entry) -> bool {
    let [mut form, _] = quadratic_form(simd, g, h, gh, row, row.end.index() ^ column);
    let [first, second] = split_planes(simd, &mut form);
    let mut signs = form[1].and(Lanes::load(simd, TARGET_LANE));
    for v in 0..2 {
        signs = signs.xor(Lanes::at(simd, &first, 8 * v).and(Lanes::at(simd, &second, 8 * v)));
    }
    parity(signs.shl(7).top_bits()) ^ row.end.is_negative()
}

#[inline(always)]
fn store<S: Simd>(form: [Lanes<S>; 2]) -> [u32; 16] {
    let mut rows = [0; 16];
    rows.as_chunks_mut().0.copy_from_slice(&[form[0].store(), form[1].store()]);
    rows
}

/// Where F(h) is not dense, the T_p cannot cancel every X part: a term that keeps one cancels it in
/// the others, and drops out.
#[inline(always)]
fn clear_x_parts<S: Simd>(simd: S, s: &mut [Terms<S>; 2], m: &mut [Lanes<S>; 2]) {
    let (x_part, zero) = (Lanes::splat(simd, X_PART), Lanes::splat(simd, 0));
    loop {
        let diagonal = [s[0].matrix.and(x_part).equal(zero), s[1].matrix.and(x_part).equal(zero)];
        let i = top_bits(diagonal[0], diagonal[1]).trailing_ones();
        if i == 12 {
            return;
        }
        let (pivot, bit) = s[i as usize / 8].pivot(simd, i);
        let (pivot_m, column) = (m[i as usize / 8].lane(i), Lanes::splat(simd, 1 << (12 + i)));
        let mut untouched = [zero; 2];
        for v in 0..2 {
            // S_i passes the T(y) of the other term.
            untouched[v] = s[v].eliminate(simd, pivot, bit, s[v].extra.and(column).shr(12));
            m[v] = m[v].xor(pivot_m.and_not(untouched[v]));
        }
        let changed = Lanes::splat(simd, (top_bits(untouched[0], untouched[1]) ^ HALF) << 12);
        for terms in s.iter_mut() {
            terms.extra = terms.extra.xor(changed.and(terms.extra.has(column)));
        }
    }
}

/// Takes hyperbolic planes out of the form, making all other rows orthogonal to them. Returns the two
/// rows of each plane, with zeros between. A plane's sum is negative if q is 1 on both.
#[inline(always)]
fn split_planes<S: Simd>(simd: S, form: &mut [Lanes<S>; 2]) -> [[u32; 16]; 2] {
    let (zero, mut planes, mut unseen) = (Lanes::splat(simd, 0), [[0; 16]; 2], HALF);
    while unseen != 0 {
        // If row i is in the radical then j = 15, whose row is zero, and nothing changes.
        let rows = store(*form);
        let i = unseen.trailing_zeros() as usize & 15;
        let j = ((rows[i] & HALF) | 0x8000).trailing_zeros() as usize & 15;
        unseen &= !((1 << i) | (1 << j));
        (planes[0][i], planes[1][i]) = (rows[i], rows[j]);
        let (row_i, row_j) = (Lanes::splat(simd, rows[i]), Lanes::splat(simd, rows[j]));
        let (bit_i, bit_j) =
            (Lanes::splat(simd, 1 << i), row_i.and(row_i.negate()).and(Lanes::splat(simd, HALF)));
        for row in form.iter_mut() {
            let (meets_i, misses_j) = (row.has(bit_i), row.and(bit_j).equal(zero));
            let with_j = row_j.xor(Lanes::splat(simd, SIGN).and_not(misses_j)).and(meets_i);
            *row = row.xor(row_i.and_not(misses_j)).xor(with_j);
        }
    }
    planes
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
