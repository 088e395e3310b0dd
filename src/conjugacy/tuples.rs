//! Deciding whether two tuples are conjugate, by the method that their involutions allow.

use super::birthday::Birthday;
use super::effort::Effort;
use super::local::Backtrack;
use super::placed::{Placed, words};
use super::{Conjugacy, Proof, elements, orbit};
use crate::class::possible_classes;
use crate::element::Element;
use crate::error::Result;
use crate::involution::InvolutionClass;

/// How long a search runs before the classes of words are compared.
const STEPS_BEFORE_NAMING: u64 = 150_000;

/// The steps of the first turn of the orbit and of the birthday search. Each further one is twice as long.
const FIRST_TURN: u64 = 2_000_000;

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

    let mut birthday = Birthday::new(&sides);
    if !name_classes {
        return Ok(Conjugacy::yes(birthday.run(effort)?.1));
    }
    if let Some((_, g)) = birthday.run_for(STEPS_BEFORE_NAMING, effort)? {
        return Ok(Conjugacy::yes(g));
    }
    if let ([x], [y]) = (x, y) {
        return elements::decide(x, y, effort);
    }
    let Some(words) = rarest_word(x, y, effort)? else { return Ok(Conjugacy::No(Proof::Classes)) };
    // Only the orbit can say no, but it may be far too long. So the two methods take turns.
    for steps in (0..).map(|turn| FIRST_TURN << turn.min(40)) {
        if let Some(answer) =
            effort.within(steps, |effort| orbit::decide([x, y], &words, effort))?
        {
            return Ok(answer);
        }
        if let Some((_, g)) = birthday.run_for(steps, effort)? {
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

/// Of some words, that with the smallest centraliser, in both tuples; or `None` if one of them is seen
/// to lie in different classes.
fn rarest_word(x: &[Element], y: &[Element], effort: &mut Effort) -> Result<Option<[Element; 2]>> {
    let mut named: Vec<(u128, [Element; 2])> = Vec::new();
    for pair in words(x).zip(words(y)).take(x.len() + NAMED_WORDS).map(<[Element; 2]>::from) {
        if named.iter().any(|(_, old)| *old == pair) {
            continue;
        }
        let classes = possible_classes(&pair[0], effort)?;
        if classes != possible_classes(&pair[1], effort)? {
            return Ok(None);
        }
        named.push((classes[0].centralizer_order().unwrap_or(u128::MAX), pair));
    }
    Ok(named.into_iter().min_by_key(|&(order, _)| order).map(|(_, pair)| pair))
}
