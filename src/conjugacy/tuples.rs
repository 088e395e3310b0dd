//! Deciding whether two tuples are conjugate, by the method that their involutions allow.

use super::birthday::Birthday;
use super::effort::Effort;
use super::local::Backtrack;
use super::placed::{Placed, words};
use super::{Conjugacy, Proof, elements};
use crate::class::possible_classes;
use crate::element::Element;
use crate::error::Result;
use crate::involution::InvolutionClass;

/// How long a search runs before the classes of words are compared.
const STEPS_BEFORE_NAMING: u64 = 200_000;

/// The words whose classes are compared, besides the members of the tuple.
const NAMED_WORDS: usize = 12;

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
    let answer = search(&left, &right, true, effort)?;
    if let Some(g) = answer.conjugator() {
        assert!(x.iter().zip(y).all(|(a, b)| a * g == g * b), "the conjugator is checked");
    }
    Ok(answer)
}

/// Decides for tuples of one length. Without `name_classes`, less is done to prove a "no".
pub(super) fn search(
    x: &[Element],
    y: &[Element],
    name_classes: bool,
    effort: &mut Effort,
) -> Result<Conjugacy> {
    if x == y {
        return Ok(Conjugacy::yes(Element::identity()));
    }
    let sides = [Placed::new(x, effort)?, Placed::new(y, effort)?];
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
    if let ([x], [y], true) = (x, y, name_classes) {
        return elements::decide(x, y, effort);
    }

    let mut birthday = Birthday::new(&sides);
    if name_classes {
        if let Some((_, g)) = birthday.run_for(STEPS_BEFORE_NAMING, effort)? {
            return Ok(Conjugacy::yes(g));
        }
        if classes_differ(x, y, effort)? {
            return Ok(Conjugacy::No(Proof::Classes));
        }
    }
    Ok(Conjugacy::yes(birthday.run(effort)?.1))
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

/// Whether some word in one tuple is seen to be in another class than that word in the other.
fn classes_differ(x: &[Element], y: &[Element], effort: &mut Effort) -> Result<bool> {
    let mut named = Vec::new();
    for pair in words(x).zip(words(y)).take(x.len() + NAMED_WORDS) {
        if named.contains(&pair) {
            continue;
        }
        if possible_classes(&pair.0, effort)? != possible_classes(&pair.1, effort)? {
            return Ok(true);
        }
        named.push(pair);
    }
    Ok(false)
}
