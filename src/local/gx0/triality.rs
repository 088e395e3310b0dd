//! Moving τ past an element of N_x0.

use super::Gx0;
use super::kernels::product;
use super::pauli::{OMEGA_BIT, POINT_BIT, Pauli, SIGN, Spinor};
use crate::backend::Backend;
use crate::backend::simd::kernel;
use crate::golay::{GolayWord, Parker};
use crate::local::{Exponent, Qx0};

impl Gx0 {
    /// For n in N_x0: the k′ with n·τ^k in τ^k′·N_x0. An element that negates x_Ω inverts τ.
    #[inline]
    pub(crate) fn exponent_past(&self, k: Exponent) -> Exponent {
        k.inverted_if(self.rows[OMEGA_BIT] & SIGN != 0)
    }

    /// For n in N_x0: the n′ with n·τ^k = τ^k′·n′.
    #[cfg(any(test, feature = "generators"))]
    pub(crate) fn past_triality(&self, k: Exponent) -> Self {
        let mut all = [*self];
        Self::all_past_triality(&mut all, &[k]);
        all[0]
    }

    /// Replaces each n in N_x0 by the n′ with n·τ^k = τ^k′·n′, for its own k. There are at most
    /// [`TOGETHER`](super::TOGETHER).
    pub(crate) fn all_past_triality(all: &mut [Self], exponents: &[Exponent]) {
        debug_assert!(all.iter().all(Self::is_in_nx0));
        kernel!(Backend::current(), simd => product::past_triality(simd, all, exponents));
    }

    /// The r in Q_x0 and the f with n′ = n·r·y_f.
    ///
    /// Write n = x_α·m with m = y_f x_e. Then x_α stays, so n′ = n·m⁻¹·m^(τ^k) and α is never needed.
    #[inline(always)]
    pub(super) fn triality_correction(&self, k: Exponent) -> (Qx0, GolayWord) {
        let (f, e) = self.loop_factors();
        let x = Qx0::x;
        let (q, y) = match k {
            // x_ē y_f̄ · z_f y_e, where y_f̄² is x₋Ω or 1.
            Exponent::One => {
                let square = Qx0::split_y(f * f).1;
                (x(e.inverse()) * x(f.inverse()) * square, e)
            }
            // x_ē y_f̄ · x_f z_e, where y_f̄ y_ē = y_(f̄ē) x_(f∩e) and those two commute.
            Exponent::Two => {
                let q = x(e.inverse()) * x(f) * x(e.inverse()).conjugate_by_y(f);
                (q * Qx0::d(f.word().meet(e.word())), f.inverse() * e.inverse())
            }
        };
        let (y, centre) = Qx0::split_y(y);
        (q * centre, y)
    }

    /// The f and e of n = x_α y_f x_e, with f below 2048.
    ///
    /// x_α maps x_{0} to some x_{i}, and f_0 to f_0 or (α odd) f_2048. So the image of x_{0} shows f
    /// and the Ω in e, and the anchor shows the rest of e.
    #[inline(always)]
    fn loop_factors(&self) -> (Parker, Parker) {
        let image = Pauli(self.rows[POINT_BIT]).in_qx0();
        let (d, point) = image.parts();
        let f = Parker(d.0 & 0x7ff);
        let odd = self.rows[OMEGA_BIT] & SIGN != 0;
        let before_x = Spinor(std::hint::select_unpredictable(odd, 0x800, f.number()));
        let e = Parker((self.anchor.index() ^ before_x.index()) as u16);
        let expected = Qx0::d(point).conjugate_by_y(f).conjugate_by_q(Qx0::x(e));
        let e = Parker(e.0 | (u16::from(expected != image) << 11));
        (f, e.negated_if(before_x.times(Pauli::of(Qx0::x(e))) != self.anchor))
    }
}
