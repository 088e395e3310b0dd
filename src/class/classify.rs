//! The conjugacy class of any element, from its order and the character χ of its powers.

use super::character::Characters;
use super::table::ConjugacyClass;
use super::trace::trace;
use crate::element::Element;
use crate::error::Result;
use crate::involution::{InvolutionClass, conjugate_involution};
use crate::local::{Exponent, Generator};
use crate::progress::Monitor;
use crate::rep::Modulus;

/// The moduli for traces, the fastest first. Mod 3 is three times as fast as the others.
const MODULI: [u32; 3] = [3, 7, 105];

/// The ATLAS classes that an element can lie in.
///
/// There is one, unless it is one of the 22 pairs of inverse classes or 27A and 27B, which χ cannot
/// tell apart; then both are returned. Nothing is guessed.
///
/// It takes milliseconds if the order decides, if a power is of class 2B, or if the powers that
/// matter centralise x₋₁, x_Ω or x₋Ω. Otherwise it takes one or two traces in the representation, each
/// of seconds on all cores, whose progress goes to the monitor.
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
/// Those of [`trace`].
pub fn classes_of(g: &Element, monitor: &mut Monitor) -> Result<Vec<ConjugacyClass>> {
    Ok(narrow(g, |_| false, monitor)?.0)
}

/// The value χ(g) of the character of degree 196883. It costs at most what [`classes_of`] costs.
///
/// # Errors
/// Those of [`trace`].
pub fn character_value(g: &Element, monitor: &mut Monitor) -> Result<i32> {
    let agree = |classes: &[ConjugacyClass]| {
        classes.iter().all(|c| c.character() == classes[0].character())
    };
    Ok(narrow(g, agree, monitor)?.0[0].character())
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

    /// Keeps the classes for which χ(g^d) passes a test.
    fn keep(&mut self, d: u32, test: impl Fn(i32) -> bool) {
        self.0.retain(|class| test(class.power(d).character()));
        assert!(!self.0.is_empty(), "every element is in some class");
    }

    /// The d and p for which χ(g^d) mod p leaves the fewest classes in the worst case.
    fn best_trace(&self) -> Option<(u32, u32)> {
        let worst = |&(d, p): &(u32, u32)| {
            let count = |r: u32| {
                self.0.iter().filter(|c| trace_mod(c.power(d).character(), p) == r).count()
            };
            (0..p).map(count).max()
        };
        let powers = self.open_powers();
        let traces = MODULI.into_iter().flat_map(|p| powers.iter().map(move |&d| (d, p)));
        traces.filter(|trace| worst(trace) < Some(self.0.len())).min_by_key(worst)
    }
}

/// The trace on all 196884 dimensions.
fn trace_mod(character: i32, p: u32) -> u32 {
    (character + 1).rem_euclid(p as i32) as u32
}

fn narrow(
    g: &Element,
    enough: impl Fn(&[ConjugacyClass]) -> bool,
    monitor: &mut Monitor,
) -> Result<Candidates> {
    let order = g.order();
    let mut candidates = Candidates::of_order(order);
    if candidates.open_powers().is_empty() || enough(&candidates.0) {
        return Ok(candidates);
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
            candidates.keep(d, |character| character == value);
        }
    }

    while let Some((d, p)) = candidates.best_trace().filter(|_| !enough(&candidates.0)) {
        let residue = u32::from(trace(&g.pow(d.into()), Modulus::new(p)?, monitor)?);
        candidates.keep(d, |character| trace_mod(character, p) == residue);
    }
    Ok(candidates)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_traces_leave_one_class_or_one_of_23_pairs() {
        let mut pairs = std::collections::BTreeSet::new();
        for class in ConjugacyClass::all() {
            let (order, mut traces) = (class.order(), 0);
            let mut candidates = Candidates::of_order(order);
            if order % 2 == 0 {
                candidates.0.retain(|c| c.power(order / 2) == class.power(order / 2));
            }
            while let Some((d, p)) = candidates.best_trace() {
                candidates.keep(d, |x| trace_mod(x, p) == trace_mod(class.power(d).character(), p));
                traces += 1;
            }
            let has_2b_power = order % 2 == 0 && class.power(order / 2).name() == "2B";
            assert!(traces <= 2 || has_2b_power, "{class}");
            assert!(candidates.open_powers().is_empty() && candidates.0.len() <= 2, "{class}");
            if candidates.0.len() == 2 {
                pairs.insert(candidates.0);
            }
        }
        assert_eq!(pairs.len(), 23);
    }
}
