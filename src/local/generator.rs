//! Seysen's generators of the Monster.

use std::fmt;

use crate::golay::{Cocode, LoopAutomorphism, M24, Parker, points};
use crate::leech::LeechVector;

/// The exponent, 1 or 2, of a non-trivial power of τ or ξ, which have order 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Exponent {
    /// The element itself.
    One = 1,
    /// Its square, which is its inverse.
    Two = 2,
}

impl Exponent {
    /// Both exponents.
    pub const BOTH: [Self; 2] = [Self::One, Self::Two];

    /// `n` mod 3, unless that is 0.
    pub const fn new(n: u32) -> Option<Self> {
        match n % 3 {
            0 => None,
            1 => Some(Self::One),
            _ => Some(Self::Two),
        }
    }

    /// The other exponent.
    #[inline]
    pub const fn inverse(self) -> Self {
        match self {
            Self::One => Self::Two,
            Self::Two => Self::One,
        }
    }

    #[inline]
    pub(crate) const fn inverted_if(self, invert: bool) -> Self {
        if invert { self.inverse() } else { self }
    }
}

/// A generator of the Monster, named by its letter in mmgroup. It prints as mmgroup prints it.
///
/// All but the powers of τ (`T`) generate G_x0, and all but those of ξ (`L`) generate N_0.
///
/// ```
/// use mmrs::Element;
/// use mmrs::local::{Exponent, Generator};
///
/// let tau = Generator::T(Exponent::One);
/// assert_eq!((tau.to_string().as_str(), Element::from(tau).order()), ("t_1", 3));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Generator {
    /// x_δ.
    D(Cocode),
    /// x_π, for the standard lift of π to the Parker loop.
    P(M24),
    /// x_e.
    X(Parker),
    /// y_e.
    Y(Parker),
    /// A power of the triality element τ.
    T(Exponent),
    /// A power of ξ.
    L(Exponent),
}

impl Generator {
    /// Its inverse: one generator, or x_δ x_π for the inverse of a standard lift.
    pub fn inverse(&self) -> impl DoubleEndedIterator<Item = Self> + use<> {
        let (first, last) = match *self {
            Self::P(pi) => {
                let alpha = LoopAutomorphism::lift(pi).inverse();
                (Some(Self::D(alpha.cocode())), Self::P(alpha.permutation()))
            }
            Self::D(delta) => (None, Self::D(delta)),
            Self::X(e) => (None, Self::X(e.inverse())),
            Self::Y(e) => (None, Self::Y(e.inverse())),
            Self::T(k) => (None, Self::T(k.inverse())),
            Self::L(k) => (None, Self::L(k.inverse())),
        };
        first.into_iter().chain([last])
    }

    /// The image of a lattice vector under its 24×24 matrix R; `None` for a power of τ.
    ///
    /// An element of G_x0 determines R only up to sign: y_Ω has R = −1 and equals x₋₁.
    pub fn map_vector(&self, u: &LeechVector) -> Option<LeechVector> {
        let mut image = u.0;
        match *self {
            Self::D(_) | Self::X(_) => {}
            Self::Y(e) => points(e.word().support()).for_each(|i| image[i as usize] *= -1),
            Self::P(pi) => image = pi.inverse().images().map(|i| u.0[i as usize]),
            // On each column ξ is ½·diag(−1, 1, 1, 1)·K and ξ² is its transpose.
            Self::L(k) => {
                let first = if k == Exponent::One { -1 } else { 1 };
                for column in image.as_chunks_mut().0 {
                    let [a, b, c, d] = *column;
                    let a = a * first;
                    *column =
                        [-first * (a + b + c + d), a + b - c - d, a - b + c - d, a - b - c + d]
                            .map(|x| x / 2);
                }
            }
            Self::T(_) => return None,
        }
        Some(LeechVector(image))
    }

    /// Its letter and index, as in `x_4d2h`.
    fn letter_and_index(&self) -> (char, u32) {
        match *self {
            Self::D(delta) => ('d', delta.number()),
            Self::P(pi) => ('p', pi.number()),
            Self::X(e) => ('x', e.number()),
            Self::Y(e) => ('y', e.number()),
            Self::T(k) => ('t', k as u32),
            Self::L(k) => ('l', k as u32),
        }
    }

    /// Whether its index is 0, which makes it the identity.
    pub fn is_trivial(&self) -> bool {
        matches!(*self, Self::D(Cocode::ZERO) | Self::X(Parker::ONE) | Self::Y(Parker::ONE))
            || *self == Self::P(M24::IDENTITY)
    }

    /// Its 32-bit atom in mmgroup's format: a tag in bits 28-30 and the index below.
    pub fn atom(&self) -> u32 {
        let tag = match self {
            Self::D(_) => 1,
            Self::P(_) => 2,
            Self::X(_) => 3,
            Self::Y(_) => 4,
            Self::T(_) => 5,
            Self::L(_) => 6,
        };
        (tag << 28) | self.letter_and_index().1
    }

    /// The at most two generators whose product an atom stands for; bit 31 asks for the inverse.
    pub(crate) fn from_atom(atom: u32) -> Result<impl Iterator<Item = Self>, &'static str> {
        let index = atom & 0xfff_ffff;
        let generator = match (atom >> 28) & 7 {
            0 => None,
            1 => Some(Self::D(Cocode(index as u16 & 0xfff))),
            2 => Some(Self::P(
                M24::from_number(index).ok_or("a permutation's number must be below 244823040")?,
            )),
            3 => Some(Self::X(Parker(index as u16 & 0x1fff))),
            4 => Some(Self::Y(Parker(index as u16 & 0x1fff))),
            // mmgroup reads larger exponents mod 4, which their author can hardly have meant.
            5 | 6 if index > 3 => return Err("the exponent of t or l must be at most 3"),
            5 => Exponent::new(index).map(Self::T),
            6 => Exponent::new(index).map(Self::L),
            _ => return Err("its tag is 7"),
        };
        let (plain, inverted) = if atom >> 31 == 0 { (generator, None) } else { (None, generator) };
        Ok(plain.into_iter().chain(inverted.into_iter().flat_map(|g| g.inverse())))
    }
}

impl fmt::Display for Generator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.letter_and_index() {
            (letter @ ('p' | 't' | 'l'), index) => write!(f, "{letter}_{index}"),
            (letter, index) => write!(f, "{letter}_{}", Hex(index)),
        }
    }
}

/// mmgroup's hexadecimal: `4d2h`, with a 0 in front if it would start with a letter.
pub(crate) struct Hex(pub(crate) u32);

impl fmt::Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let leading_digit = self.0 >> (self.0.checked_ilog2().unwrap_or(0) & !3);
        write!(f, "{}{:x}h", if leading_digit > 9 { "0" } else { "" }, self.0)
    }
}
