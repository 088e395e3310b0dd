//! The normal form, and its 32 bytes. `docs/formats.md` specifies both.

use std::fmt;

use super::MOST_STEPS;
use crate::axis::Turn;
use crate::error::{Error, Result};
use crate::golay::{GolayWord, M24, parity};
use crate::leech::Leech2;
use crate::local::{Exponent, Generator, N0, Qx0, Route, Word};

/// The number of classes of even type, which is the range of [`rank`].
const EVEN_CLASSES: u64 = (1 << 23) + (1 << 11);

/// The 32 bytes of an element. Equal elements have equal keys, on every CPU and in every release.
///
/// Any bytes make a `Key`; [`Element::from_key`](crate::Element::from_key) tells whether they are the
/// key of an element. Keys are ordered as big-endian integers.
///
/// ```
/// use mmrs::{Element, Key};
///
/// let g: Element = "t_1*l_2*p_77".parse()?;
/// let stored: [u8; 32] = *g.key().as_bytes();
/// assert_eq!(Element::from_key(&Key::from_bytes(stored))?, g);
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Key([u8; 32]);

impl Key {
    /// The key with these bytes. Nothing checks that an element has it.
    pub const fn from_bytes(bytes: [u8; 32]) -> Self {
        Self(bytes)
    }

    /// Its bytes, to store or send.
    pub const fn as_bytes(&self) -> &[u8; 32] {
        &self.0
    }
}

impl fmt::Display for Key {
    /// 64 hexadecimal digits.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|byte| write!(f, "{byte:02x}"))
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Key({self})")
    }
}

/// The word n·W(u₀)·τ^k₁·W(u₁)·…·τ^k_m·W(u_m), with n in N_x0 and m ≤ 7.
pub(crate) struct NormalForm {
    pub(crate) n: N0,
    pub(crate) frame: Leech2,
    /// The (k_i, u_i) in order, then `None`.
    pub(crate) steps: [Option<(Exponent, Leech2)>; MOST_STEPS],
}

impl NormalForm {
    pub(crate) const IDENTITY: Self =
        Self { n: N0::IDENTITY, frame: Leech2::OMEGA, steps: [None; MOST_STEPS] };

    /// Records the next step W(u)⁻¹·τ^k of the descent, whose inverse comes before the earlier ones.
    pub(super) fn undo_step(&mut self, turn: &Turn, k: Exponent) {
        self.steps.rotate_right(1);
        self.steps[0] = Some((k.inverse(), turn.frame));
    }

    pub(crate) fn key(&self) -> Key {
        let mut number = Wide::default();
        for &(k, frame) in self.steps.iter().rev().flatten() {
            number.push(2 * EVEN_CLASSES, 2 * rank(frame) + k as u64 - 1);
        }
        number.push(EVEN_CLASSES, rank(self.frame));
        let [y, q, pi] = [self.n.y.number(), self.n.q.number(), self.n.permutation.number()];
        let low = (u64::from(y) << 53) | (u64::from(q) << 28) | u64::from(pi);
        let limbs = [number.0[2], number.0[1], number.0[0], low].map(u64::to_be_bytes);
        Key(limbs.as_flattened().try_into().expect("32 bytes"))
    }

    /// The word that a key spells. It may yet fail to be the normal form of its product.
    pub(crate) fn read(key: &Key) -> Result<Self> {
        let limbs = key.0.as_chunks().0;
        let [low, rest @ ..] = [3, 2, 1, 0].map(|k| u64::from_be_bytes(limbs[k]));
        let permutation = M24::from_number(low as u32 & 0xfff_ffff)
            .ok_or(Error::NotAnElement("the number of the permutation is too large"))?;
        let (y, q) = (GolayWord((low >> 53) as u16), Qx0((low >> 28) as u32 & 0x1ff_ffff));
        let mut number = Wide(rest);
        let frame = frame_of_rank(number.pop(EVEN_CLASSES))?;
        let mut steps = [None; MOST_STEPS];
        for step in &mut steps {
            if number.0 != [0; 3] {
                let digit = number.pop(2 * EVEN_CLASSES);
                *step = Some((Exponent::BOTH[digit as usize % 2], frame_of_rank(digit / 2)?));
            }
        }
        if number.0 != [0; 3] {
            return Err(Error::NotAnElement("their value is too large"));
        }
        Ok(Self { n: N0 { triality: None, y, q, permutation }, frame, steps })
    }

    /// W(u₀), and then each k_i with W(u_i).
    pub(crate) fn routes(&self) -> (Route, impl Iterator<Item = (Exponent, Route)> + '_) {
        let route = |frame: Leech2| Route::to_frame(frame).expect("a class of type 4");
        (route(self.frame), self.steps.iter().flatten().map(move |&(k, frame)| (k, route(frame))))
    }

    pub(crate) fn word(&self) -> Word {
        let (first, steps) = self.routes();
        let mut word: Word = self.n.generators().chain(first.generators()).collect();
        for (k, route) in steps {
            word.push(Generator::T(k));
            word.extend(route.generators());
        }
        word
    }
}

/// The position of a class among those of even type. The two halves of its number are orthogonal, so
/// the bit of the low half at the lowest set bit of the high half is redundant.
fn rank(class: Leech2) -> u64 {
    let (high, low) = (class.0 >> 12, class.0 & 0xfff);
    if high == 0 {
        return low.into();
    }
    let below = (high & high.wrapping_neg()) - 1;
    (((high + 1) << 11) | (low & below) | ((low >> 1) & !below)).into()
}

fn frame_of_rank(rank: u64) -> Result<Leech2> {
    let rank = rank as u32;
    let class = if rank < 4096 {
        Leech2(rank)
    } else {
        let high = (rank >> 11) - 1;
        let pivot = high & high.wrapping_neg();
        let low = (rank & (pivot - 1)) | ((rank & 0x7ff & !(pivot - 1)) << 1);
        Leech2((high << 12) | low | (pivot * u32::from(parity(high & low))))
    };
    if class.leech_type() == 4 {
        Ok(class)
    } else {
        Err(Error::NotAnElement("a frame is not of type 4"))
    }
}

/// A number of 192 bits, low limb first, as a stack of digits in mixed radix.
#[derive(Default)]
struct Wide([u64; 3]);

impl Wide {
    fn push(&mut self, radix: u64, digit: u64) {
        let mut carry = u128::from(digit);
        for limb in &mut self.0 {
            carry += u128::from(*limb) * u128::from(radix);
            (*limb, carry) = (carry as u64, carry >> 64);
        }
    }

    fn pop(&mut self, radix: u64) -> u64 {
        let mut remainder = 0;
        for limb in self.0.iter_mut().rev() {
            let value = (u128::from(remainder) << 64) | u128::from(*limb);
            (*limb, remainder) =
                ((value / u128::from(radix)) as u64, (value % u128::from(radix)) as u64);
        }
        remainder
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_frame_has_its_own_rank_and_the_longest_word_fits() {
        for frame in (0..1 << 24).map(Leech2).filter(|class| class.leech_type() == 4) {
            assert!(rank(frame) < EVEN_CLASSES);
            assert_eq!(frame_of_rank(rank(frame)), Ok(frame));
        }
        let mut largest = Wide::default();
        (0..MOST_STEPS).for_each(|_| largest.push(2 * EVEN_CLASSES, 2 * EVEN_CLASSES - 1));
        largest.push(EVEN_CLASSES, EVEN_CLASSES - 1);
        assert_eq!(largest.pop(EVEN_CLASSES), EVEN_CLASSES - 1);
        assert!((0..MOST_STEPS).all(|_| largest.pop(2 * EVEN_CLASSES) == 2 * EVEN_CLASSES - 1));
    }
}
