//! Single elements, for which the list of classes proves every "no".

use super::birthday::Birthday;
use super::effort::Effort;
use super::orbit::IMAGE_STEPS;
use super::placed::Placed;
use super::target::Target;
use super::{Conjugacy, Proof, tuples};
use crate::class::{ConjugacyClass, possible_classes};
use crate::element::Element;
use crate::error::{Error, Result};
use crate::involution::InvolutionClass;

/// The number of axes that the search for an element of odd order ends among: the neighbours of one
/// axis. With a 2A power, they are the common neighbours of two.
const AXES: [f64; 2] = [27_143_910_000.0, 3_968_055.0];

/// The measured steps of a search, over the square root of the number of orbits on those axes.
const STEPS_PER_ROOT: f64 = 200.0;

/// The steps of a search that ends at once.
const LEAST_STEPS: f64 = 50_000.0;

/// The searches for a power that its centraliser costs, with one to reach it, and what the stabiliser
/// chains count for.
const SEARCHES_FOR_POWER: f64 = 5.0;
const CHAIN_STEPS: f64 = 400_000.0;

/// The turns that each target gets in the centraliser of a power, and the steps of the first.
const TURNS: u32 = 8;
const FIRST_TURN: u64 = 30_000;

fn centraliser_order(class: ConjugacyClass) -> f64 {
    class.centralizer_order().map_or(f64::MAX, |order| order as f64)
}

/// The average steps of the birthday search for a conjugator in a class.
fn birthday_steps(class: ConjugacyClass) -> f64 {
    let orbits = AXES[usize::from(class.order().is_multiple_of(2))] / centraliser_order(class);
    let sides = if class.is_real() { 1.0 } else { 1.5 };
    LEAST_STEPS + STEPS_PER_ROOT * sides * orbits.sqrt()
}

/// How long to search between two elements before their classes are named. For a small order the names
/// take the same search twice, so they wait until it is overdue.
pub(super) fn patience(order: u32) -> u64 {
    (2.0 * if order <= 13 { most_steps(order) } else { LEAST_STEPS }) as u64
}

/// The steps for the hardest class of an order.
fn most_steps(order: u32) -> f64 {
    let classes = ConjugacyClass::all().filter(|class| class.order() == order);
    classes.map(birthday_steps).fold(0.0, f64::max)
}

/// The d for which so many conjugators in a class are found soonest in the centraliser of the d-th
/// power. It is 1 for the birthday search.
pub(super) fn best_power(class: ConjugacyClass, searches: f64) -> u32 {
    let steps = |d: u32| {
        if d == 1 {
            return searches * birthday_steps(class);
        }
        let orbit = centraliser_order(class.power(d)) / centraliser_order(class);
        CHAIN_STEPS
            + SEARCHES_FOR_POWER * birthday_steps(class.power(d))
            + 3.0 * IMAGE_STEPS as f64 * (searches * orbit).sqrt()
    };
    let order = class.order();
    let powers = (1..order).filter(|&d| d == 1 || order % 2 == 1 && order.is_multiple_of(d));
    powers.min_by_key(|&d| steps(d) as u64).unwrap_or(1)
}

/// Decides for two elements that are not the identity, and have no power in 2B.
pub(super) fn decide(x: &Element, y: &Element, effort: &mut Effort) -> Result<Conjugacy> {
    let classes = possible_classes(x, effort)?;
    if classes != possible_classes(y, effort)? {
        return Ok(Conjugacy::No(Proof::Classes));
    }
    let mut search = || -> Result<Option<Element>> {
        if classes.len() == 2 && classes[0].is_real() {
            let (from, to) = (identify(x, &classes, effort)?, identify(y, &classes, effort)?);
            return Ok((from.0 == to.0).then(|| &from.1 / &to.1));
        }
        // In a pair of inverse classes, x is conjugate to just one of y and y⁻¹.
        let targets = [y.clone(), y.inverse()];
        let (number, g) = conjugate_in(classes[0], x, &targets[..classes.len()], effort)?;
        Ok((number == 0).then_some(g))
    };
    Ok(search()?.map_or(Conjugacy::No(Proof::Classes), Conjugacy::yes))
}

/// The class of x.
pub(super) fn find_class(x: &Element, effort: &mut Effort) -> Result<ConjugacyClass> {
    match possible_classes(x, effort)?[..] {
        [class] => Ok(class),
        ref pair => Ok(identify(x, pair, effort)?.0),
    }
}

/// Which of these classes contains x, and an element that conjugates x to its representative.
fn identify(
    x: &Element,
    classes: &[ConjugacyClass],
    effort: &mut Effort,
) -> Result<(ConjugacyClass, Element)> {
    let targets: Vec<Element> = classes.iter().map(|class| class.representative()).collect();
    conjugate_in(classes[0], x, &targets, effort).map(|(number, g)| (classes[number], g))
}

/// As [`conjugate_to_one_of`], by the quickest way for elements in this class or its twin.
fn conjugate_in(
    class: ConjugacyClass,
    x: &Element,
    targets: &[Element],
    effort: &mut Effort,
) -> Result<(usize, Element)> {
    let d = best_power(class, 1.0);
    if d > 1 && !targets.contains(x) {
        let mut own = Target::with_power(x, class, d);
        for (turn, number) in (0..TURNS).flat_map(|k| (0..targets.len()).map(move |i| (k, i))) {
            let y = &targets[number];
            let decide = |e: &mut Effort| own.decide(std::slice::from_ref(y), e);
            if let Some(Conjugacy::Yes(g)) = effort.within(FIRST_TURN << turn, decide)? {
                assert_eq!(y * &*g, &*g * x, "the conjugator is checked");
                return Ok((number, g.inverse()));
            }
        }
    }
    conjugate_to_one_of(x, targets, effort)
}

/// The number of a target that x is conjugate to, and a conjugator, which is multiplied out. There
/// must be such a target, and all must have the order of x and the same class of involution as a power.
pub(crate) fn conjugate_to_one_of(
    x: &Element,
    targets: &[Element],
    effort: &mut Effort,
) -> Result<(usize, Element)> {
    let place = |g| Placed::new(std::slice::from_ref(g), effort);
    let sides = std::iter::once(x).chain(targets).map(place).collect::<Result<Vec<_>>>()?;
    let mut found = None;
    for (number, side) in sides[1..].iter().enumerate() {
        let g = if side.tuple == sides[0].tuple {
            Some(sides[0].carry(&Element::identity(), side))
        } else if side.class == Some(InvolutionClass::B) {
            tuples::with_2b_involution(&sides[0], side, effort)?
        } else {
            None
        };
        if let Some(g) = g {
            found = Some((number, g));
            break;
        }
    }
    let (number, g) = match found {
        Some(found) => found,
        None => {
            assert_ne!(sides[0].class, Some(InvolutionClass::B), "one target is conjugate");
            Birthday::new(&sides).run(effort).map(|(side, g)| (side - 1, g))?
        }
    };
    assert_eq!(x * &g, &g * &targets[number], "the conjugator is checked");
    Ok((number, g))
}

/// Adds to an "undecided" how many steps a conjugator takes, if the tuple is one element.
pub(super) fn with_estimate(error: Error, tuple: &[Element]) -> Error {
    let (Error::Undecided(cause), [x]) = (&error, tuple) else { return error };
    let order = x.order();
    let most = most_steps(order);
    Error::Undecided(format!(
        "{cause}; a conjugator for an element of order {order} takes up to about {most:.0e} steps on \
         average"
    ))
}
