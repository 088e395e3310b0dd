//! Random elements of a centraliser in the Monster. Nothing here needs a subgroup's structure.

use super::effort::Effort;
use super::tuples::{Thoroughness, search};
use crate::element::Element;
use crate::error::Result;

/// A uniformly random element of the centraliser. A conjugator from the tuple to its conjugate by a
/// uniform h is independent of which element of its coset h is.
pub(crate) fn random_commuting(tuple: &[Element], effort: &mut Effort) -> Result<Element> {
    let h = Element::random(&mut effort.rng);
    let image: Vec<Element> = tuple.iter().map(|x| x.conjugate(&h)).collect();
    let g = search(tuple, &image, Thoroughness::Conjugator, effort)?.into_conjugator();
    let g = &g.expect("the tuples are conjugate") / &h;
    assert!(tuple.iter().all(|x| x * &g == &g * x), "the element is checked");
    Ok(g)
}
