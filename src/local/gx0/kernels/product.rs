//! Products and inverses, central sign included.

use super::gauss::{self, Entry, Row};
use super::{TOGETHER, action, diagonal};
use crate::backend::simd::{Simd, enter};
use crate::golay::{Cocode, GolayWord};
use crate::leech::Leech3;
use crate::local::gx0::Gx0;
use crate::local::gx0::pauli::{OMEGA_BIT, Pauli, SIGN, Spinor};
use crate::local::{Exponent, Qx0};

#[inline(always)]
pub(in crate::local::gx0) fn multiply<S: Simd>(simd: S, g: &Gx0, h: &Gx0) -> Gx0 {
    let rows = action::compose(simd, &g.rows, &h.rows);
    let mut product = Gx0::new(rows, anchor_of_row(simd, h, g.anchor));
    let negate = negates_short(simd, g.short, h, product.short);
    // If either F is monomial, the entry found is the only term of its sum.
    if !g.is_in_nx0() && !h.is_in_nx0() {
        let row = Row { index: 0, middle: g.anchor, end: product.anchor };
        product.anchor = enter!(simd, gauss::anchor(simd, &g.rows, &h.rows, &product.rows, &row));
    }
    product.anchor = product.anchor.negated_if(negate);
    product
}

#[inline(always)]
pub(in crate::local::gx0) fn multiply_known<S: Simd>(
    simd: S,
    first: &Gx0,
    rest: &[&Gx0],
    anchor: Spinor,
) -> Gx0 {
    let mut rows = first.rows;
    for factor in rest {
        rows = action::compose(simd, &rows, &factor.rows);
    }
    Gx0::new(rows, anchor)
}

/// Replaces each h by the product n = s·g·h in N_x0, for one Gauss sum each.
///
/// Row 0 of F(n) has a single entry, at f_c say, so row 0 of F(s) is ± column c of F(gh), and its anchor
/// names an entry of F(gh) that shows the sign. Each loop is one stage, so that the products overlap.
#[inline(always)]
pub(in crate::local::gx0) fn multiply_into_nx0<S: Simd>(
    simd: S,
    s: &[Gx0],
    g: &[Gx0],
    h: &mut [Gx0],
) {
    let count = h.len();
    let (s, g) = (&s[..count], &g[..count]);
    let (mut gh, mut n) = ([Gx0::IDENTITY; TOGETHER], [Gx0::IDENTITY; TOGETHER]);
    for k in 0..count {
        gh[k] = Gx0::new(action::compose(simd, &g[k].rows, &h[k].rows), Spinor::ORIGIN);
    }
    for k in 0..count {
        n[k] = Gx0::new(action::compose(simd, &s[k].rows, &gh[k].rows), Spinor::ORIGIN);
    }
    let (none, origin) = (&Gx0::IDENTITY.rows, Spinor::ORIGIN);
    let row = Row { index: 0, middle: origin, end: origin };
    let mut entries = [Entry { g: none, h: none, gh: none, row, column: 0 }; TOGETHER];
    for k in 0..count {
        // f_c is fixed by the diagonal rows of n, and the X parts of its other rows are their dual basis.
        let column =
            action::image::<S, true>(simd, &n[k].rows, action::signs(simd, &n[k].rows)).x();
        let middle = anchor_of_row(simd, &g[k], s[k].anchor);
        let row =
            Row { index: s[k].anchor.index(), middle, end: anchor_of_row(simd, &h[k], middle) };
        entries[k] = Entry { g: &g[k].rows, h: &h[k].rows, gh: &gh[k].rows, row, column };
        let negate = negates_short(simd, g[k].short, &h[k], gh[k].short)
            ^ negates_short(simd, s[k].short, &gh[k], n[k].short);
        n[k].anchor = Spinor(column).negated_if(negate);
    }
    let negatives = gauss::negatives(simd, &entries[..count]);
    for k in 0..count {
        h[k] = Gx0 { anchor: n[k].anchor.negated_if((negatives >> k) & 1 != 0), ..n[k] };
    }
}

/// Replaces each n by the n′ of [`Gx0::all_past_triality`]. Its factors are monomial with R of the chosen sign.
#[inline(always)]
pub(in crate::local::gx0) fn past_triality<S: Simd>(
    simd: S,
    all: &mut [Gx0],
    exponents: &[Exponent],
) {
    let mut corrections = [(Qx0::IDENTITY, GolayWord::ZERO); TOGETHER];
    for (i, n) in all.iter().enumerate() {
        corrections[i] = n.triality_correction(exponents[i]);
        diagonal::fetch(simd, corrections[i].1);
    }
    for (n, &(r, f)) in all.iter_mut().zip(&corrections) {
        // Row a of F(r·y_f) is row a·r of F(y_f).
        let (r, y) = (Pauli::of(r), diagonal::y(simd, f));
        let anchor = anchor_of_row(simd, &y, n.anchor.times(r));
        let w = action::negated(simd, &y.rows, r.x() | (r.0 << 12));
        *n = Gx0::new(action::compose(simd, &n.rows, &w), anchor);
    }
}

/// The product r·g.
#[inline(always)]
pub(in crate::local::gx0) fn left_multiple<S: Simd>(simd: S, g: &Gx0, r: Qx0) -> Gx0 {
    let r = Pauli::of(r);
    let rows = action::negated(simd, &g.rows, r.x() | (r.0 << 12));
    Gx0 { rows, short: g.short, anchor: anchor_of_row(simd, g, Spinor::ORIGIN.times(r)) }
}

/// The conjugate r^g.
#[inline(always)]
pub(in crate::local::gx0) fn conjugate<S: Simd>(simd: S, g: &Gx0, r: Qx0) -> Qx0 {
    let r = Pauli::of(r);
    let image = action::image::<S, true>(simd, &g.rows, r.x())
        * action::image::<S, false>(simd, &g.rows, r.0);
    Pauli(image.0 ^ (r.0 & SIGN)).in_qx0()
}

/// A basis vector on which the image of ±f_n is positive: f_n F = f_0 F·X(n)^g.
#[inline(always)]
fn anchor_of_row<S: Simd>(simd: S, g: &Gx0, row: Spinor) -> Spinor {
    g.anchor
        .times(action::image::<S, true>(simd, &g.rows, row.index()))
        .negated_if(row.is_negative())
}

/// F(g⁻¹) is the transpose, so g's anchor f_n gives the sign of entry 0 in its row n.
#[inline(always)]
pub(in crate::local::gx0) fn invert<S: Simd>(simd: S, g: &Gx0) -> Gx0 {
    let mut inverse = Gx0::new(action::invert(simd, &g.rows), Spinor::ORIGIN);
    let shift = action::image::<S, true>(simd, &inverse.rows, g.anchor.index());
    let negate = negates_short(simd, g.short, &inverse, Gx0::IDENTITY.short);
    inverse.anchor = Spinor(shift.0 >> 12).negated_if(g.anchor.is_negative() ^ negate);
    inverse
}

/// Whether u·R(h) is −`image` rather than `image`, for a short vector u.
///
/// R(h) is known on e = (−3, 1, .., 1) and preserves scalar products. Take w = 4(η_0 ± η_i)
/// orthogonal to neither e nor u. Then ⟨w, e⟩⟨w, u⟩ = ⟨wR, eR⟩⟨wR, uR⟩, whatever the sign of wR.
#[inline(always)]
fn negates_short<S: Simd>(simd: S, u: Leech3, h: &Gx0, image: Leech3) -> bool {
    let i = (u.support & !1).trailing_zeros();
    let (first_is_zero, negative) = (u.support & 1 == 0, (u.negative >> i) & 1 != 0);
    let plus = first_is_zero | (negative == (u.negative & 1 != 0));
    let w = (Cocode::point(0) + Cocode::point(i as u8)).number() | (u32::from(plus) << OMEGA_BIT);
    let w = Leech3::of_short(action::image::<S, false>(simd, &h.rows, w).class());
    (negative == first_is_zero) ^ (w.dot(h.short) != w.dot(image))
}
