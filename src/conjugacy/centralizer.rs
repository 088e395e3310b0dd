//! Centralisers of elements and tuples.

use std::fmt;

use super::commuting::random_commuting;
use super::effort::Effort;
use super::placed::Placed;
use super::{elements, local};
use crate::class::{ConjugacyClass, possible_classes};
use crate::element::Element;
use crate::error::Result;
use crate::involution::InvolutionClass;
use crate::known::standard_generators;
use crate::local::Gx0;
use crate::subgroup::{Limits, Subgroup};

/// So many uniform elements in a row must lie in the group, and one more each time it has grown.
const CONFIRMATIONS: usize = 21;

/// How long the backtrack search may take before random elements are used instead: for one element,
/// where they give a proof too, and for several.
const BACKTRACKING_STEPS: [u64; 2] = [300_000, 10_000_000];

/// A centraliser above this order gets several random elements before its order is first computed.
const LARGE: u128 = 10_000;

/// The centraliser of some elements in the Monster, from [`centralizer`](super::centralizer).
///
/// Its generators are checked to commute with the elements, and its order is exact for the group that
/// they generate. That they generate the whole centraliser is proved or probable.
pub struct Centralizer {
    group: Subgroup,
    proved: bool,
}

impl Centralizer {
    /// The subgroup that was found.
    pub fn group(&self) -> &Subgroup {
        &self.group
    }

    /// The subgroup that was found, by value.
    pub fn into_group(self) -> Subgroup {
        self.group
    }

    /// Whether the subgroup is proved to be the whole centraliser. If not, the chance that it is
    /// smaller is below 2⁻²⁰.
    pub fn is_proved(&self) -> bool {
        self.proved
    }
}

impl fmt::Debug for Centralizer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let status = if self.proved { "Centraliser" } else { "Probable centraliser" };
        write!(f, "{status} of order {}", self.group.order())
    }
}

pub(super) fn find(
    elements: &[Element],
    limits: &Limits,
    effort: &mut Effort,
) -> Result<Centralizer> {
    effort.spend(0)?;
    let mut tuple: Vec<Element> = Vec::new();
    for g in elements {
        if !g.is_identity() && !tuple.contains(g) {
            tuple.push(g.clone());
        }
    }
    let (group, proved) = if tuple.is_empty() {
        (subgroup(&Vec::from(standard_generators()), None, limits, effort)?, true)
    } else {
        let placed = Placed::new(&tuple, effort)?;
        let listed = match placed.class {
            Some(InvolutionClass::B) => {
                let steps = BACKTRACKING_STEPS[usize::from(tuple.len() > 1)];
                effort.within(steps, |effort| local::centraliser(&placed, effort))?
            }
            _ => None,
        };
        match (listed, &tuple[..]) {
            (Some((generators, order)), _) => {
                (carried(&generators, order, &placed, limits, effort)?, true)
            }
            (None, [x]) => (of_element(x, limits, effort)?, true),
            (None, _) => (of_tuple(&tuple, limits, effort)?, false),
        }
    };
    let commutes = |g: &Element| tuple.iter().all(|x| x * g == g * x);
    assert!(group.generators().iter().all(commutes), "the generators are checked");
    Ok(Centralizer { group, proved })
}

/// The group of these generators, which is known to lie in one of order `bound`.
pub(super) fn subgroup(
    generators: &[Element],
    bound: Option<u128>,
    limits: &Limits,
    effort: &mut Effort,
) -> Result<Subgroup> {
    effort.watching(|monitor| match bound {
        Some(bound) => Subgroup::within(generators, bound, limits, monitor),
        None => Subgroup::new(generators, limits, monitor),
    })
}

/// The centraliser of the given tuple, from generators and the order of that of the placed one.
fn carried(
    generators: &[Gx0],
    order: u128,
    placed: &Placed,
    limits: &Limits,
    effort: &mut Effort,
) -> Result<Subgroup> {
    let generators: Vec<_> = generators.iter().map(|g| placed.carry(&g.into(), placed)).collect();
    let group = subgroup(&generators, Some(order), limits, effort)?;
    assert_eq!(group.order().to_u128(), Some(order), "two methods give the order");
    Ok(group)
}

/// Adds random elements until the order is that in the character table.
fn of_element(x: &Element, limits: &Limits, effort: &mut Effort) -> Result<Subgroup> {
    let classes = possible_classes(x, effort)?;
    let orders = |classes: &[ConjugacyClass]| {
        let orders = classes.iter().map(|class| class.centralizer_order());
        orders.collect::<Option<Vec<u128>>>().expect("x is not the identity")
    };
    let order = match orders(&classes)[..] {
        [first, second] if first != second => orders(&[elements::find_class(x, effort)?])[0],
        ref equal => equal[0],
    };
    let (tuple, mut generators) = (std::slice::from_ref(x), vec![x.clone()]);
    for _ in 0..if order > LARGE { 4 } else { 0 } {
        generators.push(random_commuting(tuple, effort)?);
    }
    loop {
        let group = subgroup(&generators, Some(order), limits, effort)?;
        if group.order().to_u128() == Some(order) {
            return Ok(group);
        }
        generators.extend(outside(&group, tuple, usize::MAX, effort)?);
    }
}

/// Adds random elements until many in a row are members. A proper subgroup passes k of them with a
/// chance of at most 2⁻ᵏ, and these chances add up to less than 2⁻²⁰.
fn of_tuple(tuple: &[Element], limits: &Limits, effort: &mut Effort) -> Result<Subgroup> {
    let mut generators =
        (0..3).map(|_| random_commuting(tuple, effort)).collect::<Result<Vec<_>>>()?;
    generators.retain(|g| !g.is_identity());
    let mut confirmations = CONFIRMATIONS;
    loop {
        let group = subgroup(&generators, None, limits, effort)?;
        match outside(&group, tuple, confirmations, effort)? {
            Some(g) => generators.push(g),
            None => return Ok(group),
        }
        confirmations += 1;
    }
}

/// An element of the centraliser that is not in the group, if so many random ones include one.
fn outside(
    group: &Subgroup,
    tuple: &[Element],
    trials: usize,
    effort: &mut Effort,
) -> Result<Option<Element>> {
    for _ in 0..trials {
        let g = random_commuting(tuple, effort)?;
        if !group.contains(&g) {
            return Ok(Some(g));
        }
    }
    Ok(None)
}
