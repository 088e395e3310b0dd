//! Normalisers of elementary abelian 2-groups.

use std::collections::BTreeSet;

use mmrs::golay::{Cocode, GolayWord};
use mmrs::group::KnownSubgroup;
use mmrs::{Element, Result};

use crate::maker::{Found, Maker};

fn x_delta(delta: Cocode) -> Result<Element> {
    format!("d_{}", delta.number()).parse()
}

/// The normaliser of a 2A-pure 2²: the x_δ for the three pairs in a set of three points.
pub fn of_2a_four_group(maker: &mut Maker) -> Found {
    let basis = [x_delta(Cocode::from_set(0b011))?, x_delta(Cocode::from_set(0b110))?];
    maker.with_all_automorphisms(&basis)
}

fn octads() -> impl Iterator<Item = GolayWord> {
    (0..1 << 12).filter_map(GolayWord::new).filter(|d| d.weight() == 8)
}

/// The normaliser of x₋₁, x_Ω and the x_δ for one or three independent sextets δ that refine a trio.
pub fn of_sextets(maker: &mut Maker, count: usize) -> Found {
    let first = octads().next().expect("there are octads").support();
    let second = octads().map(GolayWord::support).find(|octad| octad & first == 0);
    let classes = |octad: u32| -> BTreeSet<Cocode> {
        let subsets = std::iter::successors(Some(octad), |set| Some(set.checked_sub(1)? & octad));
        subsets.map(Cocode::from_set).collect()
    };
    // These form a space of dimension 3. In order, its members number 1, 2 and 4 are a basis.
    let space = Vec::from_iter(&classes(first) & &classes(second.expect("there are trios")));
    let mut basis: Vec<Element> = vec!["x_1000h".parse()?, "x_800h".parse()?];
    for i in 0..count {
        basis.push(x_delta(space[1 << i])?);
    }
    maker.with_all_automorphisms(&basis)
}

/// The normaliser of the 2¹⁰ that x_o, y_o and [Q_x0, y_o] generate, for an octad o. It contains τ,
/// and what centralises y_o in G_x0/Q_x0, which Bray's formula gives.
pub fn of_ark(maker: &mut Maker) -> Found {
    let y: Element =
        format!("y_{}", octads().next().expect("there are octads").number()).parse()?;
    let mut generators: Vec<Element> = vec!["t_1".parse()?];
    while generators.len() < 6 {
        let g = KnownSubgroup::Gx0.random(&mut maker.rng);
        let c = y.commutator(&g);
        let n = (1..).find(|&n| c.pow(n).to_qx0().is_some()).expect("c has an order");
        if n % 2 == 1 {
            generators.push(&g * &c.pow(n / 2));
        }
    }
    Ok(Some(generators))
}
