//! Random elements of a centraliser in the Monster. Nothing here needs a subgroup's structure.

use std::ops::ControlFlow::{Break, Continue};

use super::effort::Effort;
use super::tuples;
use crate::element::Element;
use crate::error::Result;
use crate::progress::Monitor;
use crate::workers::Workers;

/// A uniformly random element of the centraliser. A conjugator from the tuple to its conjugate by a
/// uniform h is independent of which element of its coset h is.
pub(crate) fn random_commuting(tuple: &[Element], effort: &mut Effort) -> Result<Element> {
    let h = Element::random(&mut effort.rng);
    let image: Vec<Element> = tuple.iter().map(|x| x.conjugate(&h)).collect();
    let g = tuples::search(tuple, &image, false, effort)?.into_conjugator();
    let g = &g.expect("the tuples are conjugate") / &h;
    assert!(tuple.iter().all(|x| x * &g == &g * x), "the element is checked");
    Ok(g)
}

/// So many independent uniform elements of the centraliser of a tuple, each checked to commute with
/// it; or `None` if they take more than `steps` in all. If the tuple generates a large group with a
/// 2B involution, each takes 5000 to 30000 steps of about 4 µs.
#[allow(dead_code, reason = "for recognising subgroups")]
pub(crate) fn commuting_elements(
    tuple: &[Element],
    count: usize,
    steps: u64,
    workers: &mut Workers,
) -> Result<Option<Vec<Element>>> {
    let mut forward = |_| workers.tick().map_or(Break(()), Continue);
    let monitor = &mut Monitor::new(&mut forward);
    // One thread suits such groups, whose searches hardly branch.
    let draw = |effort: &mut Effort| (0..count).map(|_| random_commuting(tuple, effort)).collect();
    Effort::new(0, u64::MAX, 1, monitor).within(steps, draw)
}
