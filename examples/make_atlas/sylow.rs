//! Sylow subgroups, inside maximal subgroups that have few of them.

use mmrs::Element;
use mmrs::group::ConjugacyClass;

use crate::maker::{Found, Maker, group};
use crate::maximal::RECIPES;
use crate::table::Entry;

/// The order of the Monster.
#[rustfmt::skip]
pub const PRIME_POWERS: [(u32, u32); 15] = [
    (2, 46), (3, 20), (5, 9), (7, 6), (11, 2), (13, 3), (17, 1), (19, 1), (23, 1), (29, 1), (31, 1),
    (41, 1), (47, 1), (59, 1), (71, 1),
];

/// So many p-elements are collected.
const ELEMENTS: usize = 12;

/// A maximal subgroup that contains a Sylow subgroup, unless that is cyclic.
pub fn host(p: u32) -> Option<Entry> {
    let start = ["2^(5+", "3^(3+", "5^(3+", "7^(2+", "11^2", "13^(1+"];
    let start = start.get(PRIME_POWERS.iter().position(|&(q, _)| q == p)?)?;
    RECIPES.iter().position(|recipe| recipe.name.starts_with(start)).map(|i| Entry::Maximal(i + 1))
}

/// Adds random p-elements of the host as long as they seem to generate a p-group. That never ends
/// early, since every p-group lies in a Sylow subgroup.
pub fn subgroup(maker: &mut Maker, p: u32, host: Option<&[Element]>) -> Found {
    let Some(host) = host else {
        let class = ConjugacyClass::all().find(|class| class.order() == p);
        return Ok(class.map(|class| vec![class.representative()]));
    };
    let coprime_part = |g: &Element| {
        let quotients = std::iter::successors(Some(g.order()), |n| (n % p == 0).then(|| n / p));
        quotients.last().expect("there is a first")
    };
    let (host, mut generators) = (group(host)?, Vec::<Element>::new());
    while generators.len() < ELEMENTS {
        let g = host.random(&mut maker.rng);
        // Powers of other elements would mostly fall into the Frattini subgroup.
        if coprime_part(&g) > 1 || generators.iter().any(|h| coprime_part(&(h * &g)) > 1) {
            continue;
        }
        generators.push(g);
        let mut walk = maker.walk(&generators)?;
        if (0..60).any(|_| coprime_part(&walk.random(&mut maker.rng)) > 1) {
            generators.pop();
        }
    }
    Ok(Some(generators))
}
