//! Normalisers of small simple groups and of their direct products.
//!
//! The simple groups are reached by centralisers, which are Norton's:
//! 19A has 19 × A5, 17A has 17 × L3(2), and 11A has 11 × M12. That M12 centralises an L2(11), whose A5
//! centralises an A12.

use mmrs::subgroup::{Limits, Subgroup};
use mmrs::{Element, Monitor, Result};

use crate::maker::{Found, Maker, class, group};

/// So many random automorphisms are induced.
const AUTOMORPHISMS: usize = 7;

/// A simple group, by its order and those of b and ab, for generators a and b with a² = 1.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Kind(u128, u32, u32);

pub const A5: Kind = Kind(60, 3, 5);
pub const L3_2: Kind = Kind(168, 3, 7);
pub const A6: Kind = Kind(360, 4, 5);
pub const L2_11: Kind = Kind(660, 3, 11);
pub const A7: Kind = Kind(2520, 4, 7);

/// A simple group on such generators.
pub struct Simple(Kind, Subgroup);

impl Simple {
    /// A random subgroup of this kind, which the host must have.
    fn inside(maker: &mut Maker, host: &Subgroup, kind: Kind) -> Result<Self> {
        loop {
            let pair = [maker.of_order(host, 2), maker.of_order(host, kind.1)];
            if (&pair[0] * &pair[1]).order() == kind.2 {
                let found = group(&pair)?;
                if found.order().to_u128() == Some(kind.0) {
                    return Ok(Self(kind, found));
                }
            }
        }
    }

    fn centralising(maker: &mut Maker, tuples: &[&[Element]], kind: Kind) -> Result<Self> {
        let host = perfect_centraliser(maker, &tuples.concat())?;
        Self::inside(maker, &host, kind)
    }

    fn pair(&self) -> &[Element] {
        self.1.generators()
    }

    /// Random generators in which some words have the same orders as in those of the other.
    fn pair_like(&self, maker: &mut Maker, other: &Self) -> Vec<Element> {
        let orders = |pair: &[Element]| {
            let (ab, mut word) = (&pair[0] * &pair[1], pair[1].clone());
            std::array::from_fn::<_, 12, _>(|i| {
                word = &word * if i % 3 == 2 { &pair[1] } else { &ab };
                word.order()
            })
        };
        let wanted = orders(other.pair());
        loop {
            let pair = vec![maker.of_order(&self.1, 2), maker.of_order(&self.1, self.0.1)];
            if (&pair[0] * &pair[1]).order() == self.0.2 && orders(&pair) == wanted {
                return pair;
            }
        }
    }
}

/// The last term of the derived series of a centraliser.
fn perfect_centraliser(maker: &mut Maker, tuple: &[Element]) -> Result<Subgroup> {
    let mut group = maker.centraliser(tuple)?;
    loop {
        let derived = group.derived_subgroup(&Limits::default(), &mut Monitor::none())?;
        if derived.order() == group.order() {
            return Ok(group);
        }
        group = derived;
    }
}

/// The normaliser of a product of isomorphic factors: its centraliser, and random automorphisms that
/// the Monster turns out to induce.
fn normaliser(maker: &mut Maker, factors: &[Simple]) -> Found {
    let tuple: Vec<Element> = factors.iter().flat_map(Simple::pair).cloned().collect();
    let mut induced = Vec::new();
    while induced.len() < AUTOMORPHISMS {
        let (mut targets, mut image) = (Vec::from_iter(factors), Vec::new());
        for factor in factors {
            let target = targets.swap_remove(maker.below(targets.len()));
            image.extend(target.pair_like(maker, factor));
        }
        induced.extend(maker.conjugator(&tuple, &image)?);
    }
    Ok(Some([maker.centraliser(&tuple)?.generators(), &tuple, &induced].concat()))
}

fn beside(maker: &mut Maker, name: &str) -> Result<Subgroup> {
    perfect_centraliser(maker, &[class(name).representative()])
}

/// The normaliser of a random simple group in the centraliser of a class.
pub fn in_centraliser(maker: &mut Maker, class: &str, kind: Kind) -> Found {
    let host = beside(maker, class)?;
    let simple = Simple::inside(maker, &host, kind)?;
    normaliser(maker, &[simple])
}

/// The M12 of 11A, and the L2(11) that it centralises.
fn m12_and_l2_11(maker: &mut Maker) -> Result<(Subgroup, Simple)> {
    let m12 = beside(maker, "11A")?;
    let l2_11 = Simple::centralising(maker, &[m12.generators()], L2_11)?;
    Ok((m12, l2_11))
}

fn a5(maker: &mut Maker) -> Result<Simple> {
    let (_, l2_11) = m12_and_l2_11(maker)?;
    Simple::inside(maker, &l2_11.1, A5)
}

/// That A5, and the A7 in its A12 that centralises a 5-cycle.
fn a5_and_a7(maker: &mut Maker) -> Result<(Simple, Simple)> {
    let a5 = a5(maker)?;
    let a12 = maker.centraliser(a5.pair())?;
    let cycle = maker.of_order(&a12, 35).pow(7);
    let a7 = Simple::centralising(maker, &[a5.pair(), &[cycle]], A7)?;
    Ok((a5, a7))
}

pub fn of_l2_11(maker: &mut Maker) -> Found {
    let (_, l2_11) = m12_and_l2_11(maker)?;
    normaliser(maker, &[l2_11])
}

/// M12 has two classes of L2(11), and one of them gives the maximal subgroup.
pub fn of_two_l2_11(maker: &mut Maker) -> Found {
    let (m12, first) = m12_and_l2_11(maker)?;
    let second = Simple::inside(maker, &m12, L2_11)?;
    normaliser(maker, &[first, second])
}

pub fn of_a5(maker: &mut Maker) -> Found {
    let a5 = a5(maker)?;
    normaliser(maker, &[a5])
}

pub fn of_a7(maker: &mut Maker) -> Found {
    let (_, a7) = a5_and_a7(maker)?;
    normaliser(maker, &[a7])
}

/// The other two are to move five points each in the A12 of the first.
pub fn of_three_a5(maker: &mut Maker) -> Found {
    let (first, a7) = a5_and_a7(maker)?;
    let second = Simple::centralising(maker, &[first.pair(), a7.pair()], A5)?;
    let third = Simple::inside(maker, &a7.1, A5)?;
    normaliser(maker, &[first, second, third])
}

/// The first two move six points each in an A12, and the third contains its A5.
pub fn of_three_a6(maker: &mut Maker) -> Found {
    let (a5, a7) = a5_and_a7(maker)?;
    let first = Simple::inside(maker, &a7.1, A6)?;
    let second = Simple::centralising(maker, &[a5.pair(), first.pair()], A6)?;
    let third = Simple::centralising(maker, &[first.pair(), second.pair()], A6)?;
    normaliser(maker, &[first, second, third])
}
