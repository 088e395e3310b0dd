//! Prints `tests/data/axes.tsv`. That file is a promise to users, so it is never made again.

use std::collections::BTreeMap;

use mmrs::group::KnownSubgroup;
use mmrs::{Axis, Element, RandomStream};

fn main() -> mmrs::Result<()> {
    let (rng, tau) = (&mut RandomStream::new(1, 0), "t_1".parse::<Element>()?);
    let mut words = BTreeMap::new();
    while words.len() < 12 {
        let mut g = Element::identity();
        for _ in 0..4 {
            g = &g * &KnownSubgroup::Gx0.random(rng);
            words.entry(Axis::standard().image(&g).orbit()).or_insert_with(|| g.clone());
            g = &g * &tau;
        }
    }
    println!(
        "# The key of an axis in each orbit of G_x0, and an element that maps v+ to it. Version 1."
    );
    words.values().for_each(|g| println!("{}\t{g}", Axis::standard().image(g).key()));
    Ok(())
}
