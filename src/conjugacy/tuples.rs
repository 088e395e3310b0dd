//! Deciding whether two tuples are conjugate, by the method that their involutions allow.

use super::anchor::Anchoring;
use super::birthday::Birthday;
use super::effort::Effort;
use super::local::Backtrack;
use super::placed::Placed;
use super::target::Target;
use super::{Conjugacy, Proof, elements};
use crate::element::Element;
use crate::error::Result;
use crate::involution::InvolutionClass;

/// How long a search runs before the classes of words are compared.
const STEPS_BEFORE_NAMING: u64 = 100_000;

/// The steps of the first turn of each method. Each further one is twice as long.
const FIRST_TURN: u64 = 2_000_000;

/// In a centraliser up to this order, an orbit is listed sooner than an involution is adjoined.
const LISTABLE: u128 = 2_000_000;

/// How much a search does to prove a "no" where there is no 2B involution.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Thoroughness {
    /// Nothing: it ends with a conjugator or with the budget.
    Conjugator,
    /// It compares the classes of words, and lists an orbit.
    Orbits,
    /// It also adjoins involutions.
    Anchors,
}

/// Decides for any two tuples of one length. A conjugator is multiplied out.
pub(super) fn decide(x: &[Element], y: &[Element], effort: &mut Effort) -> Result<Conjugacy> {
    effort.spend(0)?;
    let (mut left, mut right) = (Vec::new(), Vec::new());
    for (a, b) in x.iter().zip(y) {
        let repeat = left.iter().position(|c| c == a);
        if a.is_identity() != b.is_identity() || repeat != right.iter().position(|c| c == b) {
            return Ok(Conjugacy::No(Proof::Orders));
        }
        if !a.is_identity() && repeat.is_none() {
            left.push(a.clone());
            right.push(b.clone());
        }
    }
    let answer = search(&left, &right, Thoroughness::Anchors, effort)?;
    if let Some(g) = answer.conjugator() {
        assert!(x.iter().zip(y).all(|(a, b)| a * g == g * b), "the conjugator is checked");
    }
    Ok(answer)
}

/// Decides for tuples of one length.
pub(super) fn search(
    x: &[Element],
    y: &[Element],
    thoroughness: Thoroughness,
    effort: &mut Effort,
) -> Result<Conjugacy> {
    search_knowing(x, y, &[], thoroughness, effort)
}

/// The same, given some elements that centralise y.
pub(super) fn search_knowing(
    x: &[Element],
    y: &[Element],
    symmetries: &[Element],
    thoroughness: Thoroughness,
    effort: &mut Effort,
) -> Result<Conjugacy> {
    if x == y {
        return Ok(Conjugacy::yes(Element::identity()));
    }
    let sides = [Placed::new(x, effort)?, Placed::new(y, effort)?.with_symmetries(symmetries)];
    let [left, right] = &sides;
    if left.involutions.iter().zip(&right.involutions).any(|(a, b)| a != b)
        && left.orders.iter().zip(&right.orders).all(|(m, n)| m == n)
    {
        return Ok(Conjugacy::No(Proof::Classes));
    }
    if left.orders != right.orders || left.involutions != right.involutions {
        return Ok(Conjugacy::No(Proof::Orders));
    }
    if left.tuple == right.tuple {
        return Ok(Conjugacy::yes(left.carry(&Element::identity(), right)));
    }
    if left.class == Some(InvolutionClass::B) {
        let found = with_2b_involution(left, right, effort)?;
        return Ok(found.map_or(Conjugacy::No(Proof::Exhaustion), Conjugacy::yes));
    }

    let mut birthday = Birthday::new(&sides);
    if thoroughness == Thoroughness::Conjugator {
        return Ok(Conjugacy::yes(birthday.run(effort)?.1));
    }
    let patience =
        if x.len() == 1 { elements::patience(left.orders[0]) } else { STEPS_BEFORE_NAMING };
    if let Some((_, g)) = birthday.run_for(patience, effort)? {
        return Ok(Conjugacy::yes(g));
    }
    if let ([x], [y]) = (x, y) {
        return elements::decide(x, y, effort);
    }
    let Some([from, mut to]) = Target::with_rarest_word([x, y], false, effort)? else {
        return Ok(Conjugacy::No(Proof::Classes));
    };
    let mut anchoring = Anchoring::new(from);
    // Any one method may take far too long, so they take turns.
    for steps in (0..).map(|turn| FIRST_TURN << turn.min(40)) {
        let mut shares = [steps; 2];
        if thoroughness == Thoroughness::Anchors && to.bound > LISTABLE {
            // A yes tends to come much sooner than a proof.
            let early = match to.is_quick() {
                true => effort.within(steps / 16, |e| to.decide(x, e))?,
                false => birthday.run_for(steps / 8, effort)?.map(|(_, g)| Conjugacy::yes(g)),
            };
            if let Some(answer) = early {
                return Ok(answer);
            }
            match effort.within(steps, |e| anchoring.decide(&mut to, e))? {
                Some(Some(answer)) => return Ok(answer),
                // Until they are seen to fail, involutions are the likeliest way.
                None if !to.is_quick() => shares = [steps / 8, steps / 2],
                _ => {}
            }
        }
        if let Some(answer) = effort.within(shares[0], |e| to.decide(x, e))? {
            return Ok(answer);
        }
        if steps == FIRST_TURN {
            match Target::with_rarest_word([x, y], true, effort)? {
                Some([_, rarer]) if rarer.bound < to.bound => to = rarer,
                Some(_) => {}
                None => return Ok(Conjugacy::No(Proof::Classes)),
            }
        }
        if let Some((_, g)) = birthday.run_for(shares[1], effort)? {
            return Ok(Conjugacy::yes(g));
        }
    }
    unreachable!("the budget ends first")
}

/// The conjugator of the given tuples, if there is one, when both are placed by a 2B involution.
///
/// The backtrack search always decides, but is slow for some small 2-groups. Those have large
/// centralisers, which suits the birthday search, so the two take turns.
pub(super) fn with_2b_involution(
    x: &Placed,
    y: &Placed,
    effort: &mut Effort,
) -> Result<Option<Element>> {
    let (backtrack, mut birthday) = (Backtrack::new(x, y, effort)?, None);
    for number in 0.. {
        let start = effort.spent();
        if let Some(answer) = backtrack.attempt(number, effort)? {
            return Ok(answer.map(|g| x.carry(&(&g).into(), y)));
        }
        let birthday = birthday.get_or_insert_with(|| Birthday::new([x, y]));
        if let Some((_, g)) = birthday.run_for(effort.spent() - start, effort)? {
            return Ok(Some(g));
        }
    }
    unreachable!("the budget ends first")
}
