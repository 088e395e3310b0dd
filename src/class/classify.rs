//! The conjugacy class of any element, from its order and the classes of its powers.

use std::collections::BTreeSet;

use super::character::Characters;
use super::table::ConjugacyClass;
use crate::conjugacy::{Effort, conjugate_to_one_of};
use crate::element::Element;
use crate::error::Result;
use crate::involution::{InvolutionClass, conjugate_involution};
use crate::local::{Exponent, Generator};
use crate::progress::Monitor;

/// The ATLAS classes that an element can lie in.
///
/// There is one, unless it is one of the 22 pairs of inverse classes or 27A and 27B, which χ cannot
/// tell apart; then both are returned, and [`class_of`](crate::conjugacy::class_of) decides between
/// them. Nothing is guessed.
///
/// It takes milliseconds if the order decides, if a power is of class 2B, or if the powers that
/// matter centralise x₋₁, x_Ω or x₋Ω. Otherwise a power of order 3, 5, 7, 9 or 13 is conjugated to a
/// stored representative, in 50 ms to 2 s on all cores. Progress counts the steps of that search, with
/// no total.
///
/// ```
/// use mmrs::{Element, Monitor, group::classes_of, local::{Exponent, Generator}};
///
/// let xi = Element::from(Generator::L(Exponent::One));
/// assert_eq!(classes_of(&xi, &mut Monitor::none())?[0].name(), "3A");
/// # Ok::<(), mmrs::Error>(())
/// ```
///
/// # Errors
/// [`Error::Cancelled`](crate::Error::Cancelled) if the monitor cancels, and
/// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
pub fn classes_of(g: &Element, monitor: &mut Monitor) -> Result<Vec<ConjugacyClass>> {
    possible_classes(g, &mut unlimited(monitor))
}

/// The value χ(g) of the character of degree 196883. It costs at most what [`classes_of`] costs.
///
/// # Errors
/// Those of [`classes_of`].
pub fn character_value(g: &Element, monitor: &mut Monitor) -> Result<i32> {
    let agree = |classes: &[ConjugacyClass]| {
        classes.iter().all(|c| c.character() == classes[0].character())
    };
    Ok(narrow(g, agree, ConjugacyClass::representative, &mut unlimited(monitor))?[0].character())
}

/// [`classes_of`], as part of a search.
pub(crate) fn possible_classes(g: &Element, effort: &mut Effort) -> Result<Vec<ConjugacyClass>> {
    narrow(g, |_| false, ConjugacyClass::representative, effort)
}

/// The searches for a name are short and sure to end, so they need no budget.
pub(super) fn unlimited<'a, 'm>(monitor: &'a mut Monitor<'m>) -> Effort<'a, 'm> {
    Effort::new(0, u64::MAX, 0, monitor)
}

/// The classes of one order that are still possible.
struct Candidates(Vec<ConjugacyClass>);

impl Candidates {
    fn of_order(order: u32) -> Self {
        Self(ConjugacyClass::all().filter(|class| class.order() == order).collect())
    }

    /// The divisors d of the order for which χ(g^d) is not known yet.
    fn open_powers(&self) -> Vec<u32> {
        let (first, order) = (self.0[0], self.0[0].order());
        let differ =
            |d: u32| self.0.iter().any(|c| c.power(d).character() != first.power(d).character());
        (1..order).filter(|&d| order % d == 0 && differ(d)).collect()
    }

    /// The classes that g^d can be in.
    fn powers(&self, d: u32) -> Vec<ConjugacyClass> {
        BTreeSet::from_iter(self.0.iter().map(|class| class.power(d))).into_iter().collect()
    }

    /// Keeps the classes for which the class of g^d passes a test.
    fn keep(&mut self, d: u32, test: impl Fn(ConjugacyClass) -> bool) {
        self.0.retain(|class| test(class.power(d)));
        assert!(!self.0.is_empty(), "every element is in some class");
    }
}

/// The classes that g can be in, narrowed until they are `enough` or χ tells no more.
pub(super) fn narrow(
    g: &Element,
    enough: impl Fn(&[ConjugacyClass]) -> bool,
    representative: impl Fn(ConjugacyClass) -> Element,
    effort: &mut Effort,
) -> Result<Vec<ConjugacyClass>> {
    let order = g.order();
    let mut candidates = Candidates::of_order(order);
    if candidates.open_powers().is_empty() || enough(&candidates.0) {
        return Ok(candidates.0);
    }

    // Conjugates of g, for the powers that land in G_x0. With a 2B power, all of them do.
    let mut conjugates = vec![g.clone()];
    conjugates.extend(Exponent::BOTH.map(|k| g.conjugate(&Generator::T(k).into())));
    if order.is_multiple_of(2) {
        let (class, to_standard) = conjugate_involution(&g.pow((order / 2).into()))?;
        let is_2a = class == InvolutionClass::A;
        candidates.0.retain(|c| (c.power(order / 2).name() == "2A") == is_2a);
        conjugates.insert(0, g.conjugate(&to_standard));
    }
    for d in candidates.open_powers() {
        if let Some(power) = conjugates.iter().find_map(|h| h.pow(d.into()).to_gx0()) {
            let value = Characters::of_gx0(&power).degree_196883;
            candidates.keep(d, |class| class.character() == value);
        }
    }

    // The open power of least order has the largest centraliser, and so the shortest search.
    while let Some(d) = candidates.open_powers().pop().filter(|_| !enough(&candidates.0)) {
        let classes = candidates.powers(d);
        let targets: Vec<Element> = classes.iter().map(|&class| representative(class)).collect();
        let (number, _) = conjugate_to_one_of(&g.pow(d.into()), &targets, effort)?;
        candidates.keep(d, |class| class == classes[number]);
    }
    Ok(candidates.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn powers_of_small_odd_order_leave_one_class_or_one_of_23_pairs() {
        let mut pairs = BTreeSet::new();
        for class in ConjugacyClass::all() {
            let order = class.order();
            let mut candidates = Candidates::of_order(order);
            if order % 2 == 0 {
                candidates.keep(order / 2, |c| c == class.power(order / 2));
            }
            let has_2b_power = order % 2 == 0 && class.power(order / 2).name() == "2B";
            while let Some(d) = candidates.open_powers().pop() {
                assert!(has_2b_power || [3, 5, 7, 9, 13].contains(&(order / d)), "{class}");
                candidates.keep(d, |c| c.character() == class.power(d).character());
            }
            assert!(candidates.0.len() <= 2, "{class}");
            if let [first, second] = candidates.0[..] {
                assert_eq!(first.inverse(), if order == 27 { first } else { second });
                pairs.insert(candidates.0);
            }
        }
        assert_eq!(pairs.len(), 23);
    }
}
