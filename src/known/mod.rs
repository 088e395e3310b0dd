//! The subgroups of the paper's figure 1.

pub(crate) mod standard;

use rand::Rng;

pub use self::standard::standard_generators;
use crate::element::Element;
use crate::error::{Error, Result};
use crate::golay::{Cocode, M24, Parker};
use crate::leech::Leech2;
use crate::local::{Exponent, Generator, Gx0, N0, Qx0};

/// A subgroup with a membership test that costs at most two products.
///
/// ```
/// use mmrs::RandomStream;
/// use mmrs::group::KnownSubgroup;
///
/// let g = KnownSubgroup::H.random(&mut RandomStream::new(1, 0));
/// assert!(KnownSubgroup::TwoB.contains(&g) && !KnownSubgroup::N0.contains(&g));
/// assert_eq!(g.image_in_co1()?[9], mmrs::leech::Leech2::BETA);
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum KnownSubgroup {
    /// Q_x0 = 2^(1+24).
    Qx0,
    /// N_x0 = 2^(1+24).2¹¹.M24.
    Nx0,
    /// N_0 = 2^(2+11+22).(M24 × S3).
    N0,
    /// G_x0 = 2^(1+24).Co1, the centraliser of x₋₁.
    Gx0,
    /// H = 2^(2+22).Co2, the centraliser of x₋₁ and x_β.
    H,
    /// 2.B, the centraliser of x_β: the paper's H⁺.
    TwoB,
}

impl KnownSubgroup {
    /// Its name, such as `"G_x0"` or `"2.B"`.
    pub const fn name(self) -> &'static str {
        ["Q_x0", "N_x0", "N_0", "G_x0", "H", "2.B"][self as usize]
    }

    /// Its order.
    pub const fn order(self) -> u128 {
        const FEASIBLE_AXES: u128 = 11_707_448_673_375;
        match self {
            Self::Qx0 => 1 << 25,
            Self::Nx0 => (M24::ORDER as u128) << 36,
            Self::N0 => 3 * Self::Nx0.order(),
            Self::Gx0 => Gx0::ORDER,
            Self::H => Gx0::ORDER / (2 * 98280),
            Self::TwoB => Self::H.order() * FEASIBLE_AXES,
        }
    }

    /// Whether it contains an element.
    pub fn contains(self, g: &Element) -> bool {
        match self {
            Self::Qx0 => g.to_qx0().is_some(),
            Self::Nx0 => g.to_gx0().is_some_and(|g| g.is_in_nx0()),
            Self::N0 => g.to_n0().is_some(),
            Self::Gx0 => g.triality_count() == 0,
            Self::H => Self::Gx0.contains(g) && Self::TwoB.contains(g),
            Self::TwoB => g.image_of_v_plus().is_v_plus(),
        }
    }

    /// A uniformly random element.
    pub fn random(self, rng: &mut impl Rng) -> Element {
        match self {
            Self::Qx0 => Qx0::random(rng).into(),
            Self::Nx0 => (&N0::random_in_nx0(rng)).into(),
            Self::N0 => (&N0::random(rng)).into(),
            Self::Gx0 => (&Gx0::random(rng)).into(),
            Self::H => (&Gx0::random_in_h(rng)).into(),
            Self::TwoB => Element::random_in_2b(rng),
        }
    }

    /// Elements that generate it.
    pub fn generators(self) -> Vec<Element> {
        if self == Self::Qx0 {
            return (0..24).map(|k| Qx0(1 << k).into()).collect();
        }
        // The conjugates of one y_e and one odd x_δ under the permutations generate the normal
        // 2-subgroup; the rest is the paper's figure 1.
        let in_2b = matches!(self, Self::H | Self::TwoB);
        let numbers = if in_2b { M22_2_GENERATORS } else { M24_GENERATORS };
        let [p, q] = numbers.map(|n| Generator::P(M24::from_number(n).expect("a number in range")));
        let xi = (!matches!(self, Self::Nx0 | Self::N0)).then_some(Generator::L(Exponent::One));
        let tau = matches!(self, Self::N0 | Self::TwoB).then_some(Generator::T(Exponent::One));
        let generators = [Generator::D(Cocode::point(0)), Generator::Y(Parker(1)), p, q];
        generators.into_iter().chain(xi).chain(tau).map(Element::from).collect()
    }

    fn refusal(self) -> Error {
        Error::NotInSubgroup(self.name())
    }
}

/// Permutations of orders 23 and 21. No maximal subgroup of M24 has both orders (ATLAS).
const M24_GENERATORS: [u32; 2] = [464_849, 10_645_639];

/// Permutations that fix {2, 3} and have orders 11 and 14. No maximal subgroup of M22.2 has both.
const M22_2_GENERATORS: [u32; 2] = [11_552_834, 1_372_033];

impl Element {
    /// The same element in Q_x0, if it is there.
    pub fn to_qx0(&self) -> Option<Qx0> {
        self.to_gx0()?.to_qx0()
    }

    /// The same element in N_0, if it is there.
    pub fn to_n0(&self) -> Option<N0> {
        match self.triality_count() {
            0 => self.to_gx0()?.to_n0(),
            1 => Exponent::BOTH.into_iter().find_map(|k| {
                let tau = Generator::T(k);
                (self / &tau.into()).to_gx0()?.to_n0()?.times_generator(&tau)
            }),
            _ => None,
        }
    }

    /// Its image under G_x0 → Co1, as a matrix over GF(2): row k is the image of the class 2^k.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`] outside G_x0.
    pub fn image_in_co1(&self) -> Result<[Leech2; 24]> {
        Ok(self.in_gx0()?.matrix_mod2())
    }

    /// Its image under N_0 → M24.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`] outside N_0.
    pub fn image_in_m24(&self) -> Result<M24> {
        Ok(self.to_n0().ok_or(KnownSubgroup::N0.refusal())?.permutation())
    }

    /// Its image under Q_x0 → Λ/2Λ.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`] outside Q_x0.
    pub fn image_in_leech2(&self) -> Result<Leech2> {
        Ok(self.to_qx0().ok_or(KnownSubgroup::Qx0.refusal())?.class())
    }

    pub(crate) fn in_gx0(&self) -> Result<Gx0> {
        self.to_gx0().ok_or(KnownSubgroup::Gx0.refusal())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_permutations_have_their_orders() {
        let order = |number: u32, set: u32| {
            let pi = M24::from_number(number).unwrap();
            assert_eq!(pi.map_set(set), set);
            let powers = std::iter::successors(Some(pi), |&power| Some(power * pi));
            powers.take_while(|&power| power != M24::IDENTITY).count() + 1
        };
        assert_eq!(M24_GENERATORS.map(|number| order(number, 0)), [23, 21]);
        assert_eq!(M22_2_GENERATORS.map(|number| order(number, 0b1100)), [11, 14]);
    }
}
