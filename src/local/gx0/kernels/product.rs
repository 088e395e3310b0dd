//! Products and inverses, central sign included.

use super::lanes::Lanes;
use super::{action, gauss};
use crate::golay::Cocode;
use crate::leech::Leech3;
use crate::local::gx0::Gx0;
use crate::local::gx0::pauli::{OMEGA_BIT, Pauli, Spinor};

#[inline(always)]
pub(super) fn multiply<L: Lanes>(g: &Gx0, h: &Gx0) -> Gx0 {
    let mut product = Gx0::new(action::compose::<L>(&g.rows, &h.rows), h.anchor_of_row(g.anchor));
    let negate = negates_short(g.short, h, product.short);
    // If either F is monomial, the entry found is the only term of its sum.
    if !g.is_in_nx0() && !h.is_in_nx0() {
        product.anchor = gauss::anchor::<L>(g, h, &product);
    }
    product.anchor = product.anchor.negated_if(negate);
    product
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
