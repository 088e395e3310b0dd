//! Seysen's numbering of the octads and their suboctads.
//!
//! The octads are numbered in the order of the low 11 bits of their code words. A *suboctad* is an
//! even subset of an octad modulo its complement, and so an element of the cocode. With the points of
//! the octad listed as o₀, .., o₇, bit k of a suboctad's number stands for the pair {o₀, oₖ₊₁}.

use std::sync::LazyLock;

use crate::golay::{Cocode, GolayWord, points};

/// The number of octads.
pub(super) const OCTADS: usize = 759;

/// An octad, with the list of its points.
#[derive(Clone, Copy, Debug)]
pub(super) struct Octad {
    pub(super) word: GolayWord,
    pub(super) points: [u8; 8],
}

static BY_NUMBER: LazyLock<Vec<Octad>> = LazyLock::new(|| {
    let words = (0..0x800).flat_map(|d| [GolayWord(d), GolayWord(d | 0x800)]);
    words.filter(|word| word.weight() == 8).map(Octad::new).collect()
});

/// By the low 11 bits of a code word; `OCTADS` where neither it nor its complement is an octad.
static NUMBERS: LazyLock<Vec<u16>> = LazyLock::new(|| {
    let mut numbers = vec![OCTADS as u16; 0x800];
    for (number, octad) in (0..).zip(Octad::all()) {
        numbers[usize::from(octad.word.0 & 0x7ff)] = number;
    }
    numbers
});

impl Octad {
    /// Points are listed in increasing order. But if the octad has three points in one column, these
    /// come first, as m ^ 3, m ^ 2, m ^ 1 for the fourth point m of the column.
    fn new(word: GolayWord) -> Self {
        let set = word.support();
        let missing = points(!set & 0xff_ffff).find(|m| ((set >> (m & !3)) & 15).count_ones() == 3);
        let mut list = [0; 8];
        list.iter_mut().zip(points(set)).for_each(|(entry, point)| *entry = point);
        if let Some(m) = missing {
            list.sort_by_key(|point| if point ^ m < 4 { 3 - (point ^ m) } else { 4 + point });
        }
        Self { word, points: list }
    }

    /// All octads, in order.
    pub(super) fn all() -> &'static [Self] {
        &BY_NUMBER
    }

    /// The number of the octad that is this word or its complement, if there is one.
    pub(super) fn number(word: GolayWord) -> Option<usize> {
        Some(usize::from(NUMBERS[usize::from(word.0 & 0x7ff)])).filter(|&number| number < OCTADS)
    }

    /// The suboctad with number `s`.
    pub(super) fn suboctad(&self, s: usize) -> Cocode {
        let pair = |k: u8| (1 << self.points[0]) | (1 << self.points[usize::from(k) + 1]);
        Cocode::from_set(points(s as u32).fold(0, |set, k| set ^ pair(k)))
    }

    /// The xor of the numbers of the suboctads {o₀, i}, over the points i of `set` in the octad. On
    /// its even subsets this is the number of the suboctad.
    pub(super) fn subset_number(&self, set: u32) -> usize {
        let terms = self.points.iter().zip([0, 1, 2, 4, 8, 16, 32, 63]);
        terms.fold(0, |s, (point, term)| s ^ (term * ((set >> point) & 1) as usize))
    }

    /// The number of an element of the cocode, if it is a suboctad.
    pub(super) fn suboctad_number(&self, epsilon: Cocode) -> Option<usize> {
        let set = epsilon.lightest_near(self.points[0]);
        (!epsilon.is_odd() && set & !self.word.support() == 0).then(|| self.subset_number(set))
    }
}

/// w⁺(s): whether half the size of suboctad number `s` is odd.
pub(super) const fn has_odd_half_size(s: usize) -> bool {
    (s.count_ones() + 1) & 2 != 0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_numbering_is_seysens() {
        assert_eq!(Octad::all().len(), OCTADS);
        assert_eq!(Octad::all()[444].word, GolayWord(0xcb6));
        assert_eq!(Octad::all()[444].points, [14, 15, 12, 0, 6, 11, 16, 22]);
    }

    #[test]
    fn numbers_are_inverse_to_octads_and_suboctads() {
        for (o, octad) in Octad::all().iter().enumerate() {
            assert_eq!(Octad::number(octad.word), Some(o));
            for s in 0..64 {
                let epsilon = octad.suboctad(s);
                assert_eq!(octad.suboctad_number(epsilon), Some(s));
                assert_eq!(has_odd_half_size(s), epsilon.lightest().count_ones() == 2);
            }
        }
    }
}
