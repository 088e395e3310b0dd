//! Involutions that commute with a group but need not lie in it, from the search for conjugators.
//!
//! A group such as Th or HN has no short orbit on its own elements, but it fixes these.

use crate::conjugacy::Effort;
use crate::conjugacy::commuting::random_commuting;
use crate::element::Element;
use crate::error::{Error, Result};
use crate::progress::Monitor;
use crate::workers::Workers;

/// The steps that one search may take, which is about a second.
const BUDGET: u64 = 200_000;

/// The search ends after so many elements if none has even order, and after twice as many in any case.
const TRIES: usize = 6;

/// Up to three different involutions that commute with all the elements, and perhaps none.
pub(super) fn involutions(tuple: &[Element], workers: &mut Workers) -> Result<Vec<Element>> {
    let (mut found, threads) = (Vec::<Element>::new(), workers.threads());
    for tries in 0..2 * TRIES {
        if found.len() == 3 || found.is_empty() && tries == TRIES {
            break;
        }
        let search = |monitor: &mut Monitor| {
            random_commuting(tuple, &mut Effort::new(tries as u64, BUDGET, threads, monitor))
        };
        let c = match workers.watching(search) {
            Err(Error::Undecided(_)) => break,
            answer => answer?,
        };
        let power = Some(c.order()).filter(|n| n % 2 == 0).map(|n| c.pow((n / 2).into()));
        for t in power.into_iter().chain(found.first().map(|t| t.conjugate(&c))) {
            if found.len() < 3 && !found.contains(&t) {
                found.push(t);
            }
        }
    }
    Ok(found)
}
