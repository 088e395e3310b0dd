//! The basis vectors B, C, T and X as the short elements of Q_x0, those of type 2.
//!
//! They span 98280_x, on which G_x0 acts by X_r·g = X_(r^g), where X_(−r) = −X_r.

use super::octads::{Octad, has_odd_half_size};
use super::{Basis, Tag};
use crate::golay::{Cocode, GolayWord};
use crate::leech::Leech2;

impl Basis {
    /// The class of type 2 whose positive preimage r has X_r equal to this vector; `None` for the
    /// tags A, Z and Y.
    pub fn short_class(self) -> Option<Leech2> {
        let (first, second) = self.indices();
        let times_omega = |d: GolayWord, yes: bool| GolayWord(d.0 ^ (u16::from(yes) << 11));
        let (d, delta) = match self.tag() {
            tag @ (Tag::B | Tag::C) => {
                let pair = Cocode::from_set((1 << first) | (1 << second));
                (times_omega(GolayWord::ZERO, tag == Tag::C), pair)
            }
            Tag::T => {
                let octad = &Octad::all()[first];
                (times_omega(octad.word, has_odd_half_size(second)), octad.suboctad(second))
            }
            Tag::X => {
                let (d, i) = (GolayWord(first as u16), Cocode::point(second as u8));
                (times_omega(d, d.square_sign() ^ d.dot(i)), i)
            }
            Tag::A | Tag::Z | Tag::Y => return None,
        };
        Some(Leech2::from_parts(d, delta))
    }

    /// The inverse of [`Self::short_class`]; `None` unless the class has type 2.
    pub fn from_short_class(class: Leech2) -> Option<Self> {
        let (d, delta) = class.parts();
        let (row, has_omega) = (usize::from(d.0 & 0x7ff), d.0 & 0x800 != 0);
        let lowest = |set: u32| set.trailing_zeros() as usize;
        if delta.is_odd() {
            let set = delta.syndrome();
            (set.is_power_of_two() && !class.has_odd_type())
                .then(|| Self::at(Tag::X, row, lowest(set)))
        } else if row == 0 {
            let (tag, set) = (if has_omega { Tag::C } else { Tag::B }, delta.lightest());
            (set.count_ones() == 2).then(|| Self::at(tag, set.ilog2() as usize, lowest(set)))
        } else {
            let o = Octad::number(d)?;
            let octad = &Octad::all()[o];
            let s = octad.suboctad_number(delta)?;
            (has_odd_half_size(s) == (d != octad.word)).then(|| Self::at(Tag::T, o, s))
        }
    }
}
