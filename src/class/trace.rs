//! The trace of an element, taken on the cheapest conjugate that a short search finds.

use crate::element::Element;
use crate::error::Result;
use crate::local::{Generator, Gx0, Word};
use crate::progress::Monitor;
use crate::random::RandomStream;
use crate::rep::{self, DIMENSION, Modulus};

/// These take under a second, and nearly halve the time of a trace.
const CONJUGATES: usize = 6000;

/// The trace of an element on the representation, which is 1 + χ(g), modulo p.
///
/// It takes seconds on all cores; [`rep::trace`] tells how, and how progress is reported.
///
/// # Errors
/// [`Error::Cancelled`](crate::Error::Cancelled) if the monitor cancels, and
/// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
pub fn trace(g: &Element, modulus: Modulus, monitor: &mut Monitor) -> Result<u8> {
    rep::trace(&short_conjugate(g, monitor)?, modulus, monitor)
}

/// A word for a conjugate with few powers of ξ, since each costs 1557 gates for every basis vector.
fn short_conjugate(g: &Element, monitor: &mut Monitor) -> Result<Word> {
    let (mut rng, mut current, mut best) = (RandomStream::new(0, 0), g.clone(), rotated(g));
    for trial in 0..CONJUGATES {
        if trial % 500 == 0 {
            monitor.report(0, Some(DIMENSION as u64))?;
        }
        if best.xi_count() <= 3 {
            break;
        }
        current = current.conjugate_by_step(&Gx0::random(&mut rng));
        best = std::cmp::min_by_key(best, rotated(&current), Word::xi_count);
    }
    Ok(best)
}

/// The normal form with its last factor in G_x0 moved to the front, and merged with the first.
fn rotated(g: &Element) -> Word {
    let word = g.word();
    let is_tau = |g: &Generator| matches!(g, Generator::T(_));
    let all = word.generators();
    let Some((first, last)) = all.iter().position(is_tau).zip(all.iter().rposition(is_tau)) else {
        return word;
    };
    let ends: Word = all[last + 1..].iter().chain(&all[..first]).copied().collect();
    let merged = Gx0::from_word(&ends).expect("there is no τ").word();
    merged.into_iter().chain(all[first..=last].iter().copied()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::{KnownSubgroup, character_via_power};

    #[test]
    fn the_short_word_is_a_conjugate() {
        let mut rng = RandomStream::new(1, 0);
        let mut randoms = std::iter::repeat_with(|| KnownSubgroup::Gx0.random(&mut rng));
        let g = randoms.find(|g| g.order() > 20 && character_via_power(g).is_ok()).unwrap();
        let g = g.conjugate(&Element::random(&mut rng));
        let word = short_conjugate(&g, &mut Monitor::none()).unwrap();
        assert!(word.xi_count() < g.word().xi_count());
        let h = Element::from_word(&word);
        assert_eq!((h.order(), character_via_power(&h)), (g.order(), character_via_power(&g)));
    }
}
