//! Centralisers of elements and tuples.

use std::fmt;

use super::effort::Effort;
use super::placed::Placed;
use super::target::Target;
use super::{elements, local};
use crate::class::possible_classes;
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

/// A centraliser gets two random elements for each of these orders that it passes, before its order is
/// first computed. For a proper subgroup that takes a proof, which is slow in a large group.
const LARGE: [u128; 2] = [10_000, 1_000_000_000_000];

/// The longest orbit that is listed to prove a centraliser complete.
const LISTED: u128 = 50_000;

/// The random elements that it takes on average to generate the centraliser of an element with it.
const GENERATORS: f64 = 2.5;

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
            (None, _) => of_tuple(&tuple, limits, effort)?,
        }
    };
    let commutes = |g: &Element| tuple.iter().all(|x| x * g == g * x);
    assert!(group.generators().iter().all(commutes), "the generators are checked");
    Ok(Centralizer { group, proved })
}

/// The centraliser of a tuple, proved complete however long that takes.
pub(super) fn proved(tuple: &[Element], effort: &mut Effort) -> Result<Subgroup> {
    let (placed, limits) = (Placed::new(tuple, effort)?, effort.inner_limits());
    if placed.class == Some(InvolutionClass::B) {
        let (generators, order) = local::centraliser(&placed, effort)?;
        return carried(&generators, order, &placed, &limits, effort);
    }
    let mut target = Target::alone(tuple, effort)?;
    let order = target.orbit(effort)?.stabiliser_order(effort)?;
    of_order(order, Vec::new(), &mut target, &limits, effort)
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

/// The centraliser of one element, whose order is in the character table.
fn of_element(x: &Element, limits: &Limits, effort: &mut Effort) -> Result<Subgroup> {
    let class = match possible_classes(x, effort)?[..] {
        [first, second] if first.centralizer_order() != second.centralizer_order() => {
            elements::find_class(x, effort)?
        }
        ref alike => alike[0],
    };
    let order = class.centralizer_order().expect("x is not the identity");
    let mut target = Target::with_power(x, class, elements::best_power(class, GENERATORS));
    of_order(order, vec![x.clone()], &mut target, limits, effort)
}

/// Adds random elements to some of a centraliser until they reach its known order.
fn of_order(
    order: u128,
    mut generators: Vec<Element>,
    target: &mut Target,
    limits: &Limits,
    effort: &mut Effort,
) -> Result<Subgroup> {
    for _ in 0..2 * LARGE.iter().filter(|&&large| order > large).count() {
        generators.push(target.random_commuting(effort)?);
    }
    loop {
        let group = subgroup(&generators, Some(order), limits, effort)?;
        if group.order().to_u128() == Some(order) {
            return Ok(group);
        }
        generators.extend(outside(&group, target, usize::MAX, effort)?);
    }
}

/// The centraliser, and whether it is proved complete by a short orbit. Otherwise random elements are
/// added until many in a row are members. A proper subgroup passes k of them with a chance of at most
/// 2⁻ᵏ, and these chances add up to less than 2⁻²⁰.
fn of_tuple(tuple: &[Element], limits: &Limits, effort: &mut Effort) -> Result<(Subgroup, bool)> {
    let target = &mut Target::alone(tuple, effort)?;
    let mut generators =
        (0..3).map(|_| target.random_commuting(effort)).collect::<Result<Vec<_>>>()?;
    generators.retain(|g| !g.is_identity());
    let mut confirmations = CONFIRMATIONS;
    loop {
        let group = subgroup(&generators, None, limits, effort)?;
        let found = group.order().to_u128().expect("the Monster has no centre");
        if target.bound / found <= LISTED {
            let order = target.orbit(effort)?.stabiliser_order(effort)?;
            if found == order {
                return Ok((group, true));
            }
            return Ok((of_order(order, generators, target, limits, effort)?, true));
        }
        match outside(&group, target, confirmations, effort)? {
            Some(g) => generators.push(g),
            None => return Ok((group, false)),
        }
        confirmations += 1;
    }
}

/// An element of the centraliser that is not in the group, if so many random ones include one.
fn outside(
    group: &Subgroup,
    target: &mut Target,
    trials: usize,
    effort: &mut Effort,
) -> Result<Option<Element>> {
    for _ in 0..trials {
        let g = target.random_commuting(effort)?;
        if !group.contains(&g) {
            return Ok(Some(g));
        }
    }
    Ok(None)
}
