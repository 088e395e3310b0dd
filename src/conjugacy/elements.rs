//! Single elements, for which the list of classes proves every "no".

use super::birthday::Birthday;
use super::effort::Effort;
use super::placed::Placed;
use super::{Conjugacy, Proof, tuples};
use crate::class::{ConjugacyClass, possible_classes};
use crate::element::Element;
use crate::error::{Error, Result};
use crate::involution::InvolutionClass;

/// The number of axes that the search for an element of odd order ends among: the neighbours of one
/// axis. With a 2A power, they are the common neighbours of two.
const AXES: [f64; 2] = [27_143_910_000.0, 3_968_055.0];

/// The measured steps of a search, over the square root of the number of orbits on those axes.
const STEPS_PER_ROOT: f64 = 400.0;

/// The steps of a search that ends at once.
const LEAST_STEPS: f64 = 50_000.0;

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
        let (number, g) = conjugate_to_one_of(x, &targets[..classes.len()], effort)?;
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
    conjugate_to_one_of(x, &targets, effort).map(|(number, g)| (classes[number], g))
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
    let steps = |class: ConjugacyClass| {
        let centraliser = class.centralizer_order().map_or(f64::MAX, |order| order as f64);
        let orbits = AXES[usize::from(order.is_multiple_of(2))] / centraliser;
        let sides = if class.is_real() { 1.0 } else { 1.5 };
        LEAST_STEPS + STEPS_PER_ROOT * sides * orbits.sqrt()
    };
    let classes = ConjugacyClass::all().filter(|class| class.order() == order);
    let most = classes.map(steps).fold(0.0, f64::max);
    Error::Undecided(format!(
        "{cause}; a conjugator for an element of order {order} takes up to about {most:.0e} steps on \
         average"
    ))
}
