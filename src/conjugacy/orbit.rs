//! Deciding for tuples with no 2B involution, by an orbit under the centraliser of a word.
//!
//! Once a word w in one tuple is conjugated to that word in the other, any further conjugator
//! centralises it. That centraliser is proved complete by the character table, so the whole orbit of
//! the tuple under it settles the question either way.

use std::collections::HashSet;

use super::effort::{Effort, PRODUCT_STEPS};
use super::{Conjugacy, Proof, centralizer, tuples};
use crate::element::{Element, Product};
use crate::error::{Error, Result};
use crate::memory::try_push;
use crate::reduce::Key;
use crate::subgroup::Limits;

/// The points whose images are computed at once.
const BATCH: usize = 256;

/// Covers a member of a tuple in the list and in the set, also while they grow.
const BYTES_PER_KEY: u64 = 192;

/// A tuple in the orbit, as the image of an earlier one under a generator.
struct Point {
    keys: Box<[Key]>,
    parent: usize,
    generator: usize,
}

/// Decides for two tuples, given one word in both.
pub(super) fn decide(
    [x, y]: [&[Element]; 2],
    words: &[Element; 2],
    effort: &mut Effort,
) -> Result<Conjugacy> {
    let [from, to] = words.each_ref().map(std::slice::from_ref);
    let first = match tuples::search(from, to, true, effort)? {
        Conjugacy::Yes(g) => *g,
        no => return Ok(no),
    };
    let generators = few_generators(&words[1], effort)?;
    let inverses: Vec<Element> = generators.iter().map(Element::inverse).collect();
    // Members that are the word itself never move.
    let moving = || x.iter().zip(y).filter(|&(a, b)| (a, b) != (&words[0], &words[1]));
    let start: Box<[Key]> = moving().map(|(a, _)| a.conjugate(&first).key()).collect();
    let target: Box<[Key]> = moving().map(|(_, b)| b.key()).collect();
    let image = |keys: &[Key], k: usize| -> Box<[Key]> {
        let conjugate = |key| {
            let mut product = Product::from(&inverses[k]);
            product.times_key(key).expect("a key").times(&generators[k]).reduce().key()
        };
        keys.iter().map(conjugate).collect()
    };

    let mut seen = HashSet::from([start.clone()]);
    let (mut orbit, mut done) = (vec![Point { keys: start, parent: 0, generator: 0 }], 0);
    while !seen.contains(&target) {
        let batch = done..orbit.len().min(done + BATCH);
        if batch.is_empty() {
            return Ok(Conjugacy::No(Proof::Exhaustion));
        }
        if (orbit.len() * target.len()) as u64 > effort.bytes / BYTES_PER_KEY {
            return Err(Error::Undecided("the orbit passes the limit on memory".into()));
        }
        done = batch.end;
        let edges: Vec<_> =
            batch.flat_map(|i| (0..generators.len()).map(move |k| (i, k))).collect();
        effort.spend(2 * PRODUCT_STEPS * (edges.len() * target.len()) as u64)?;
        let images = effort.map(&edges, |&(i, k)| image(&orbit[i].keys, k))?;
        seen.try_reserve(images.len())?;
        for ((parent, generator), keys) in edges.into_iter().zip(images) {
            if seen.insert(keys.clone()) {
                try_push(&mut orbit, Point { keys, parent, generator })?;
            }
        }
    }
    let (mut path, mut at) = (Element::identity(), orbit.iter().rposition(|p| p.keys == target));
    while let Some(i @ 1..) = at {
        (path, at) = (&generators[orbit[i].generator] * &path, Some(orbit[i].parent));
    }
    Ok(Conjugacy::yes(&first * &path))
}

/// Generators of the centraliser of w: two if a few random pairs include a pair that does.
fn few_generators(w: &Element, effort: &mut Effort) -> Result<Vec<Element>> {
    let limits = Limits { threads: effort.threads, ..Limits::default() };
    let whole = centralizer::find(std::slice::from_ref(w), &limits, effort)?.into_group();
    for _ in 0..4 {
        let pair = [(); 2].map(|()| whole.random(&mut effort.rng));
        let part = centralizer::subgroup(&pair, whole.order().to_u128(), &limits, effort)?;
        if part.order() == whole.order() {
            return Ok(pair.into());
        }
    }
    Ok(whole.generators().to_vec())
}
