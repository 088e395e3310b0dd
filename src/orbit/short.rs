//! Leading x_β to any short element of Q_x0 with two products and no word.
//!
//! One short class in about 32 is *marked*, and has a stored element. Any other is moved to a
//! marked one by one of a fixed list of random elements.

use std::collections::HashMap;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU32, Ordering};

use crate::leech::Leech2;
use crate::local::{Gx0, Qx0};
use crate::random::RandomStream;

/// The tables pay for themselves after about so many calls, which most programs never make.
const CALLS_BY_WORDS: u32 = 2000;

const MARK_BITS: u32 = 0x1f;
const MARK: u32 = 0x15;

struct Tables {
    /// Random elements, each with its inverse.
    moves: Vec<[Gx0; 2]>,
    marked: HashMap<Leech2, Gx0>,
}

static TABLES: LazyLock<Tables> = LazyLock::new(|| {
    let mut rng = RandomStream::new(0, 0);
    let moves = (0..256).map(|_| Gx0::random(&mut rng)).map(|g| [g, g.inverse()]).collect();
    let marked = Leech2::shorts().filter(|class| class.number() & MARK_BITS == MARK);
    Tables { moves, marked: marked.map(|class| (class, by_words(Qx0::positive(class)))).collect() }
});

fn by_words(r: Qx0) -> Gx0 {
    Gx0::to_short(r).expect("a short element")
}

fn by_tables(r: Qx0) -> Option<Gx0> {
    let Tables { moves, marked } = &*TABLES;
    let (image, back) = moves.iter().find_map(|[g, back]| {
        Some((g.conjugate(r), back)).filter(|(image, _)| image.number() & MARK_BITS == MARK)
    })?;
    // The class with the dual bit anticommutes with x_β.
    let negation = Qx0(u32::from(image.is_negative()) * (Qx0::BETA.0 << 12));
    Some((&marked[&image.class()] * back).left_multiple(negation))
}

/// Some element of G_x0 that conjugates x_β to the short element r. Which one may vary.
pub(super) fn leading_to(r: Qx0) -> Gx0 {
    static CALLS: AtomicU32 = AtomicU32::new(0);
    if CALLS.load(Ordering::Relaxed) < CALLS_BY_WORDS {
        CALLS.fetch_add(1, Ordering::Relaxed);
        return by_words(r);
    }
    by_tables(r).unwrap_or_else(|| by_words(r))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tables_lead_to_nearly_every_short_element() {
        let shorts = Leech2::shorts().map(Qx0::positive).flat_map(|r| [r, -r]);
        let found: Vec<_> = shorts.filter_map(|r| Some((r, by_tables(r)?))).collect();
        assert!(found.len() > 190_000);
        assert!(found.iter().all(|(r, g)| g.conjugate(Qx0::BETA) == *r));
    }
}
