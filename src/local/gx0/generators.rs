//! The generators as elements of G_x0.

use std::sync::LazyLock;

use super::Gx0;
use super::kernels::diagonal;
use super::pauli::{OMEGA_BIT, POINT_BIT, Pauli, Spinor};
use crate::backend::Backend;
use crate::backend::simd::kernel;
use crate::golay::{Cocode, GolayWord, M24, points};
use crate::leech::{Leech2, Leech3, LeechVector};
use crate::local::{Exponent, Generator, Qx0, Word};

/// F(ξ^k) maps f_0 to −¼ f_n + .., with n = 2048 for ξ and n = 1024 for ξ².
static XI: LazyLock<[Gx0; 2]> = LazyLock::new(|| {
    [(Exponent::One, 2048), (Exponent::Two, 1024)].map(|(k, n)| {
        let mut short = [1; 24];
        short[0] = -3;
        let image = Generator::L(k).map_vector(&LeechVector(short)).expect("ξ is in G_x0");
        let xi = Gx0::from_action(|r| r.conjugate_by_xi(k), Spinor(n).negated_if(true));
        Gx0 { anchor: xi.anchor.negated_if(xi.short != Leech3::from(image)), ..xi }
    })
});

impl Gx0 {
    pub(super) fn from_action(conjugate: impl Fn(Qx0) -> Qx0, anchor: Spinor) -> Self {
        Self::new(std::array::from_fn(|k| Pauli::of(conjugate(Pauli(1 << k).in_qx0())).0), anchor)
    }

    #[inline]
    pub(crate) fn xi(k: Exponent) -> &'static Self {
        &XI[k as usize - 1]
    }

    /// y_f for f below 2048. It maps f_0 to f_f, and its R has the chosen sign.
    #[inline]
    pub(super) fn y(f: GolayWord) -> Self {
        kernel!(Backend::current(), simd => diagonal::y(simd, f))
    }

    /// x_π. It fixes f_0, and its R is a permutation matrix, which has the chosen sign.
    pub(crate) fn permutation(pi: &M24) -> Self {
        kernel!(Backend::current(), _simd => Self::from_basis_images(pi))
    }

    #[inline(always)]
    fn from_basis_images(pi: &M24) -> Self {
        /// Basis element 12 + k is x_d x_θ(d) for the positive d = 2^k; these are the θ(d).
        const THETA: [u32; 11] = {
            let (mut theta, mut k) = ([0; 11], 0);
            while k < 11 {
                theta[k] = GolayWord(1 << k).theta().number();
                k += 1;
            }
            theta
        };
        let (words, cocodes) = pi.basis_images();
        let mut rows = [0; 24];
        for k in 0..11 {
            let theta = points(THETA[k]).fold(0, |sum, j| sum ^ cocodes[j as usize].number());
            rows[k] = cocodes[k].number();
            let class = Leech2::from_parts(words[k], Cocode(theta as u16));
            rows[12 + k] = Pauli::of(Qx0::positive(class)).0;
        }
        rows[OMEGA_BIT] = 1 << OMEGA_BIT;
        rows[POINT_BIT] = Pauli::of(Qx0::d(cocodes[11])).0;
        Self::new(rows, Spinor::ORIGIN)
    }

    /// A generator, unless it is a power of τ.
    pub fn from_generator(g: &Generator) -> Option<Self> {
        Some(match *g {
            Generator::D(delta) => Qx0::d(delta).into(),
            Generator::X(e) => Qx0::x(e).into(),
            Generator::Y(e) => {
                let (f, centre) = Qx0::split_y(e);
                Self::y(f).left_multiple(centre)
            }
            Generator::P(pi) => Self::permutation(&pi),
            Generator::L(k) => *Self::xi(k),
            Generator::T(_) => return None,
        })
    }

    /// The product of a word, unless it contains τ.
    pub fn from_word(word: &Word) -> Option<Self> {
        let mut generators = word.generators().iter();
        generators.try_fold(Self::IDENTITY, |product, g| Some(&product * &Self::from_generator(g)?))
    }
}
