//! The normal form n·W(u) in G_x0: n is in N_x0, and W(u) is appendix A's word for the frame u = λ_Ω·g.

use super::Gx0;
use super::pauli::{POINT_BIT, Pauli};
use crate::golay::{Cocode, GolayWord, M24, Parker};
use crate::local::{N0, Qx0, Route, Word};

impl Gx0 {
    /// An element of N_0, unless it is outside N_x0.
    pub fn from_n0(n: &N0) -> Option<Self> {
        n.triality.is_none().then(|| Self::from_nx0(n))
    }

    /// y_f x_e x_δ x_π.
    fn from_nx0(n: &N0) -> Self {
        &Self::y(n.y) * &Self::permutation(&n.permutation).left_multiple(n.q)
    }

    /// The same element in N_0, if it is there.
    pub fn to_n0(self) -> Option<N0> {
        if !self.is_in_nx0() {
            return None;
        }
        // y_f x_e x_δ x_π maps λ_i to λ_(f^π) + λ_(π(i)), up to λ_Ω.
        let permutation = M24::from_point_images(|i| {
            let (_, delta) = self.conjugate(Qx0::d(Cocode::point(i))).parts();
            delta.syndrome().trailing_zeros() as u8
        });
        let rest = &self * &Self::permutation(&permutation).inverse();
        let y = GolayWord(Pauli(rest.rows[POINT_BIT]).x() as u16 & 0x7ff);
        // y_f² is x₋Ω or 1.
        let y_inverse = Self::y(y).left_multiple(Qx0::split_y(Parker::positive(y).inverse()).1);
        let q = (&y_inverse * &rest).to_qx0()?;
        Some(N0 { triality: None, y, q, permutation })
    }

    /// n·W(u), for n in N_x0.
    pub(crate) fn from_coordinates(n: &N0, route: &Route) -> Self {
        &Self::from_nx0(n) * &route.element()
    }

    /// The n and W(u) of its normal form.
    pub(crate) fn coordinates(&self) -> (N0, Route) {
        let route = Route::to_frame(self.frame()).expect("G_x0 preserves types");
        let n = (self * &route.element().inverse()).to_n0().expect("it fixes the frame");
        (n, route)
    }

    /// Its normal form: a word that depends on the element alone, with at most three powers of ξ.
    pub fn word(&self) -> Word {
        let (n, route) = self.coordinates();
        n.generators().chain(route.generators()).collect()
    }
}
