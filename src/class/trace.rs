//! The trace of an element, taken on the cheapest conjugate that a short search finds.

use crate::element::{Element, ShortConjugate};
use crate::error::Result;
use crate::local::Word;
use crate::progress::Monitor;
use crate::rep::{self, DIMENSION, Modulus};

/// These take about 2000 products, and nearly always lead to three powers of τ and six of ξ.
const ROUNDS: usize = 200;

/// The trace of an element on the representation, which is 1 + χ(g), modulo p.
///
/// It takes about a second; [`rep::trace`] tells how, and how progress is reported.
///
/// # Errors
/// [`Error::Cancelled`](crate::Error::Cancelled) if the monitor cancels, and
/// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
pub fn trace(g: &Element, modulus: Modulus, monitor: &mut Monitor) -> Result<u8> {
    rep::trace(&short_conjugate(g, monitor)?, modulus, monitor)
}

/// A word for a conjugate with few powers of ξ, since each costs 1557 gates for every basis vector.
fn short_conjugate(g: &Element, monitor: &mut Monitor) -> Result<Word> {
    let mut search = ShortConjugate::new(g);
    for round in 0..ROUNDS {
        if round % 50 == 0 {
            monitor.report(0, Some(DIMENSION as u64))?;
        }
        if search.word().xi_count() <= 3 {
            break;
        }
        search.improve();
    }
    Ok(search.word().clone())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::{KnownSubgroup, character_via_power};
    use crate::random::RandomStream;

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

    #[test]
    fn a_random_element_has_a_conjugate_with_few_gates() {
        let mut rng = RandomStream::new(2, 0);
        for _ in 0..3 {
            let g = Element::random(&mut rng);
            let word = short_conjugate(&g, &mut Monitor::none()).unwrap();
            assert!(word.xi_count() <= 7, "{word}");
            assert_eq!(Element::from_word(&word).order(), g.order());
        }
    }
}
