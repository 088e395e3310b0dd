//! Products and inverses, central sign included.

use super::action;
use super::gauss::{self, Row};
use super::lanes::Lanes;
use crate::golay::Cocode;
use crate::leech::Leech3;
use crate::local::Exponent;
use crate::local::gx0::Gx0;
use crate::local::gx0::pauli::{OMEGA_BIT, Pauli, Spinor};

#[inline(always)]
pub(super) fn multiply<L: Lanes>(g: &Gx0, h: &Gx0) -> Gx0 {
    let mut product = Gx0::new(action::compose::<L>(&g.rows, &h.rows), h.anchor_of_row(g.anchor));
    let negate = negates_short(g.short, h, product.short);
    // If either F is monomial, the entry found is the only term of its sum.
    if !g.is_in_nx0() && !h.is_in_nx0() {
        let row = Row { index: 0, middle: g.anchor, end: product.anchor };
        product.anchor = gauss::anchor::<L>(&g.rows, &h.rows, &product.rows, &row);
    }
    product.anchor = product.anchor.negated_if(negate);
    product
}

#[inline(always)]
pub(super) fn multiply_known<L: Lanes>(first: &Gx0, rest: &[&Gx0], anchor: Spinor) -> Gx0 {
    let mut rows = first.rows;
    for factor in rest {
        rows = action::compose::<L>(&rows, &factor.rows);
    }
    Gx0::new(rows, anchor)
}

/// The product n = s·g·h in N_x0, for one Gauss sum. Row 0 of F(n) has a single entry, at f_c say, so
/// row 0 of F(s) is ± column c of F(gh), and its anchor names an entry of F(gh) that shows the sign.
#[inline(always)]
pub(super) fn multiply_into_nx0<L: Lanes>(s: &Gx0, g: &Gx0, h: &Gx0) -> Gx0 {
    let gh = Gx0::new(action::compose::<L>(&g.rows, &h.rows), Spinor::ORIGIN);
    let mut n = Gx0::new(action::compose::<L>(&s.rows, &gh.rows), Spinor::ORIGIN);
    // f_c is fixed by the diagonal rows of n, and the X parts of its other rows are their dual basis.
    let mut column = 0;
    for j in 0..12 {
        column ^= Pauli(n.rows[12 + j]).x() & (n.rows[j] >> 24).wrapping_neg();
    }
    let middle = g.anchor_of_row(s.anchor);
    let row = Row { index: s.anchor.index(), middle, end: h.anchor_of_row(middle) };
    let negate = negates_short(g.short, h, gh.short) ^ negates_short(s.short, &gh, n.short);
    let negative = gauss::is_negative::<L>(&g.rows, &h.rows, &gh.rows, &row, column);
    n.anchor = Spinor(column).negated_if(negative ^ negate);
    n
}

/// The n′ of [`Gx0::past_triality`]. Its factors are monomial with R of the chosen sign.
#[inline(always)]
pub(super) fn past_triality<L: Lanes>(n: &Gx0, k: Exponent) -> Gx0 {
    let (r, y) = n.triality_correction(k);
    let w = y.left_multiple(r);
    Gx0::new(action::compose::<L>(&n.rows, &w.rows), w.anchor_of_row(n.anchor))
}

/// F(g⁻¹) is the transpose, so g's anchor f_n gives the sign of entry 0 in its row n.
#[inline(always)]
pub(super) fn invert<L: Lanes>(g: &Gx0) -> Gx0 {
    let mut inverse = Gx0::new(action::invert::<L>(&g.rows), Spinor::ORIGIN);
    let shift = Pauli::product(&inverse.rows[12..], g.anchor.index());
    let negate = negates_short(g.short, &inverse, Gx0::IDENTITY.short);
    inverse.anchor = Spinor(shift.0 >> 12).negated_if(g.anchor.is_negative() ^ negate);
    inverse
}

/// Whether u·R(h) is −`image` rather than `image`, for a short vector u.
///
/// R(h) is known on e = (−3, 1, .., 1) and preserves scalar products. Take w = 4(η_0 ± η_i)
/// orthogonal to neither e nor u. Then ⟨w, e⟩⟨w, u⟩ = ⟨wR, eR⟩⟨wR, uR⟩, whatever the sign of wR.
#[inline(always)]
fn negates_short(u: Leech3, h: &Gx0, image: Leech3) -> bool {
    let i = (u.support & !1).trailing_zeros();
    let (first_is_zero, negative) = (u.support & 1 == 0, (u.negative >> i) & 1 != 0);
    let plus = first_is_zero | (negative == (u.negative & 1 != 0));
    let w = (Cocode::point(0) + Cocode::point(i as u8)).number() | (u32::from(plus) << OMEGA_BIT);
    let mut class = 0;
    for k in 0..12 {
        class ^= h.rows[k] & ((w >> k) & 1).wrapping_neg();
    }
    let w = Leech3::of_short(Pauli(class).class());
    (negative == first_is_zero) ^ (w.dot(h.short) != w.dot(image))
}
