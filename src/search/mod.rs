//! Everyday tools for searches: programs on generators, and random elements with given properties.

mod program;
mod replacement;

use rand::Rng;

pub use self::program::{Letter, Program, evaluate_word};
pub use self::replacement::ProductReplacement;
pub(crate) use self::replacement::Rattle;
use crate::element::Element;
use crate::error::{Error, Result};
use crate::group::ConjugacyClass;

/// More than 1 in 200 elements power to any order that occurs, so all these fail with probability < 10⁻⁴⁰.
const TRIES_IN_THE_MONSTER: u64 = 20_000;

/// A random element of the Monster of the given order.
///
/// It is a power of a uniform element, so it is uniform within its conjugacy class, but the classes
/// do not come in proportion to their sizes. It costs up to about 1000 products on average.
///
/// # Errors
/// [`Error::OutOfRange`] if the Monster has no element of that order.
pub fn random_of_order(order: u32, rng: &mut impl Rng) -> Result<Element> {
    power_of_order(order, TRIES_IN_THE_MONSTER, || Ok(Element::random(rng)))
}

/// A power with the given order of one of the first `tries` elements that `draw` gives.
pub(crate) fn power_of_order(
    order: u32,
    tries: u64,
    mut draw: impl FnMut() -> Result<Element>,
) -> Result<Element> {
    if !ConjugacyClass::all().any(|class| class.order() == order) {
        return Err(Error::OutOfRange(format!("the Monster has no element of order {order}")));
    }
    for _ in 0..tries {
        let g = draw()?;
        let n = g.order();
        if n.is_multiple_of(order) {
            return Ok(g.pow((n / order).into()));
        }
    }
    Err(Error::Undecided(format!("no power of {tries} random elements has order {order}")))
}

/// Bray's method: an element of ⟨t, g⟩ that commutes with the involution t.
///
/// If c = t·t^g has order 2k + 1 it is g·c^k, which is uniform in the centraliser of t in a group when
/// g is uniform in that group. If c has order 2k it is the involution c^k. It costs about 25 products.
///
/// # Errors
/// [`Error::NotAnInvolution`] unless t has order 2.
pub fn bray(t: &Element, g: &Element) -> Result<Element> {
    if t.is_identity() || !(t * t).is_identity() {
        return Err(Error::NotAnInvolution(t.order()));
    }
    let c = t.commutator(g);
    let n = c.order();
    let half = c.pow((n / 2).into());
    Ok(if n % 2 == 1 { g * &half } else { half })
}
