//! The ATLAS standard generators.

use crate::axis::tables::stored::records;
use crate::element::Element;

const TEXT: &str = include_str!("../../tables/standard.txt");

/// Standard generators in the sense of the ATLAS: a in 2A and b in 3B, with ab of order 29.
///
/// All such pairs are conjugate, so straight line programs written for standard generators apply.
/// This pair is the same in every release, and its a is x_β.
pub fn standard_generators() -> [Element; 2] {
    ["a", "b"].map(|name| Element::from_word(&records(TEXT, name).next().expect("stored").atoms()))
}

/// The text of `tables/standard.txt`.
#[cfg(any(test, feature = "generators"))]
pub fn standard_table() -> String {
    use crate::axis::tables::generate::atoms;

    let mut rng = crate::random::RandomStream::new(29, 0);
    let mut randoms = std::iter::repeat_with(|| Element::random(&mut rng));
    // Both classes of order 9 cube to 3B.
    let g = randoms.find(|g| g.order() % 9 == 0).expect("endless");
    let (a, b) = (Element::from(crate::local::Qx0::BETA), g.pow((g.order() / 3).into()));
    let b = randoms.map(|x| b.conjugate(&x)).find(|b| (&a * b).order() == 29).expect("endless");
    let header = "# Standard generators as atoms, made by `make tables`. Do not edit.";
    format!("{header}\na{}\nb{}\n", atoms(&a.word()), atoms(&b.word()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::{ConjugacyClass, InvolutionClass, involution_class};

    #[test]
    fn the_search_finds_the_stored_pair_and_it_is_standard() {
        assert_eq!(standard_table(), TEXT);
        let [a, b] = standard_generators();
        assert_eq!(involution_class(&a), Ok(InvolutionClass::A));
        assert_eq!([b.order(), (&a * &b).order()], [3, 29]);
        let multiples_of_9 = ConjugacyClass::all().filter(|class| class.order() % 9 == 0);
        assert!(multiples_of_9.map(|c| c.power(c.order() / 3).name()).all(|name| name == "3B"));
    }
}
