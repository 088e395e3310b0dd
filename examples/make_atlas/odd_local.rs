//! Normalisers of elementary abelian groups E of odd order, from the normaliser N of one member z.
//!
//! Conjugate another member of E to z, by g. Then E and E^g both contain z, and their images under
//! random elements of N meet after about the square root of the length of the orbit. Each meeting gives
//! an element that normalises E.

use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use mmrs::search::bray;
use mmrs::{Element, Key, Result};

use crate::maker::{Found, Local, Maker, commute, group, power_of_order, powers};

/// So many meetings are collected.
const MEETINGS: usize = 7;

/// The random members that are tried before one attempt gives up.
const CANDIDATES: usize = 30;

/// The normaliser of a group ⟨z, y⟩ whose members are all in the class of z, and which has this order.
pub fn of_plane(maker: &mut Maker, class: &str, order: u128) -> Found {
    let local = maker.local(class)?;
    first_plane(maker, &local, order, |maker| beside_z(maker, &local))
}

/// The same, for y in the extraspecial group of the centraliser of z.
pub fn of_singular_plane(maker: &mut Maker, class: &str, order: u128) -> Found {
    let local = maker.local(class)?;
    let q = Extraspecial::new(maker, &local);
    first_plane(maker, &local, order, |maker| q.random(maker))
}

fn first_plane(
    maker: &mut Maker,
    local: &Local,
    order: u128,
    draw: impl Fn(&mut Maker) -> Element,
) -> Found {
    for _ in 0..CANDIDATES {
        let y = draw(maker);
        if let Some(generators) = normaliser(maker, local, &[y], order)?
            && group(&generators)?.order().to_u128() == Some(order)
        {
            return Ok(Some(generators));
        }
    }
    Ok(None)
}

/// The normaliser of the 3A-pure 3². Its orbit under N is too long, but its centraliser is so large
/// that conjugators are quick. It lies in 3.Fi24′, and centralises an element of order 13.
pub fn of_3a_plane(maker: &mut Maker) -> Found {
    let local = maker.local("3A")?;
    let y = maker.of_order(&local.centraliser, 39).pow(13);
    for g in powers(&local.z, 3) {
        if to_z(maker, &local, &(&y * &g))?.is_none() {
            return Ok(None);
        }
    }
    maker.with_all_automorphisms(&[local.z, y])
}

/// The normaliser of a *singular* group ⟨z, y, w⟩: one that lies in the extraspecial group Q of the
/// centraliser of each of its members.
pub fn of_singular_solid(maker: &mut Maker, class: &str, order: u128) -> Found {
    let local = maker.local(class)?;
    let q = Extraspecial::new(maker, &local);
    let (y, g) = q.conjugate_of_z(maker)?;
    let (t_y, line) = (q.t.conjugate(&g.inverse()), powers(&y, local.p));
    let plane = span(&local, std::slice::from_ref(&y));
    let w = loop {
        let w = q.random(maker);
        if commute(&w, &y) && line.contains(&(&w * &t_y).pow(2)) && !plane.contains(&w) {
            break w;
        }
    };
    normaliser(maker, &local, &[y, w], order)
}

/// The normaliser of 5⁴, from those of two planes in it. A general plane has the centraliser 5⁴, and
/// 390 images or fewer under its normaliser.
pub fn of_5_4(maker: &mut Maker, order: u128) -> Found {
    let local = maker.local("5B")?;
    let q = Extraspecial::new(maker, &local);
    for _ in 0..CANDIDATES {
        let y = beside_z(maker, &local);
        if q.contains(&y) {
            continue;
        }
        let plane = std::slice::from_ref(&y);
        let Some(first) = normaliser(maker, &local, plane, order / 390)? else { continue };
        let (stabiliser, plane) = (group(&first)?, span(&local, plane));
        let w = loop {
            let w = maker.of_order(&stabiliser, 5);
            if commute(&w, &y) && commute(&w, &local.z) && !plane.contains(&w) {
                break w;
            }
        };
        let second = normaliser(maker, &local, &[w], order / 390)?;
        return Ok(second.map(|second| [first, second].concat()));
    }
    Ok(None)
}

/// The normaliser of 3⁸ = ⟨z, u, [Q, u]⟩, for u over the class 3A of Suz. That group is too large to
/// list for each sample, but it is its own centraliser, and has only 22880 images under N.
pub fn of_3_8(maker: &mut Maker) -> Found {
    let local = maker.local("3B")?;
    let q = Extraspecial::new(maker, &local);
    let u = loop {
        let c = bray(&q.t, &local.centraliser.random(&mut maker.rng))?;
        if let Some(u) = power_of_order(&c, 21).map(|c| c.pow(7)).filter(|u| !q.contains(u)) {
            break u;
        }
    };
    let mut members = vec![u.clone(), local.z.clone()];
    members.extend((0..12).map(|_| q.random(maker).commutator(&u)));
    let (mut generators, mut walk) = (vec![q.random(maker)], maker.walk(&local.generators)?);
    for y in &members[2..] {
        let Some(g) = to_z(maker, &local, y)?.filter(|_| generators.len() < 4) else { continue };
        let images: Vec<Element> = members.iter().map(|a| a.conjugate(&g)).collect();
        generators.push(loop {
            let n = walk.random(&mut maker.rng);
            let is_member = |a: Element| members.iter().all(|b| commute(&a, b));
            if images.iter().all(|a| is_member(a.conjugate(&n))) {
                break &g * &n;
            }
        });
    }
    Ok(Some(generators))
}

/// A random element of order p that commutes with z and is no power of it.
fn beside_z(maker: &mut Maker, local: &Local) -> Element {
    let line = powers(&local.z, local.p);
    loop {
        let y = maker.of_order(&local.centraliser, local.p);
        if !line.contains(&y) {
            return y;
        }
    }
}

fn to_z(maker: &mut Maker, local: &Local, y: &Element) -> Result<Option<Element>> {
    maker.conjugator(std::slice::from_ref(y), std::slice::from_ref(&local.z))
}

/// The members of the group with the basis z and `others`.
fn span(local: &Local, others: &[Element]) -> Vec<Element> {
    let mut members = powers(&local.z, local.p);
    for y in others {
        for i in 0..members.len() * (local.p as usize - 1) {
            members.push(&members[i] * y);
        }
    }
    members
}

/// Elements that normalise E = ⟨z, others⟩, if its normaliser seems to be transitive on the subgroups
/// of order p and to have at least this order.
fn normaliser(maker: &mut Maker, local: &Local, others: &[Element], order: u128) -> Found {
    let Some(g) = to_z(maker, local, &others[0])? else { return Ok(None) };
    if to_z(maker, local, &(&others[0] * &local.z))?.is_none() {
        return Ok(None);
    }
    let moved = std::iter::once(&local.z).chain(&others[1..]).map(|y| y.conjugate(&g)).collect();
    let sources = [(Element::identity(), others.to_vec()), (g, moved)];
    let p = u128::from(local.p);
    let points = (p.pow(others.len() as u32 + 1) - 1) / (p - 1);
    let root = (local.order * points / order).isqrt() as usize + 2;

    let mut walk = maker.walk(&local.generators)?;
    let (mut seen, mut found) = (HashMap::<u64, Key>::new(), Vec::new());
    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    for (i, (g, basis)) in sources.iter().cycle().take(8 * root).enumerate() {
        let n = walk.random(&mut maker.rng);
        let image = span(local, &basis.iter().map(|y| y.conjugate(&n)).collect::<Vec<_>>());
        let hash = image.iter().fold(0, |hash, y| hash ^ hasher.hash_one(y));
        let h = g * &n;
        if let Some(old) = seen.insert(hash, h.key()) {
            found.push(&h / &Element::from_key(&old)?);
        }
        if found.len() == MEETINGS || found.is_empty() && i == 3 * root {
            break;
        }
    }
    let moves_z = |h: &Element| !powers(&local.z, local.p).contains(&local.z.conjugate(h));
    Ok(found.iter().any(moves_z).then_some(found))
}

/// The group Q = p^(1+2n) in the centraliser of z, known by an involution t that is central modulo Q
/// and inverts Q/⟨z⟩.
struct Extraspecial<'a> {
    local: &'a Local,
    t: Element,
}

impl<'a> Extraspecial<'a> {
    fn new(maker: &mut Maker, local: &'a Local) -> Self {
        loop {
            let q = Self { local, t: maker.of_order(&local.centraliser, 2) };
            if (0..20).all(|_| q.random(maker).pow(local.p.into()).is_identity()) {
                return q;
            }
        }
    }

    fn random(&self, maker: &mut Maker) -> Element {
        self.t.commutator(&self.local.centraliser.random(&mut maker.rng))
    }

    /// Whether it contains a p-element that commutes with z.
    fn contains(&self, y: &Element) -> bool {
        powers(&self.local.z, self.local.p).contains(&(y * &self.t).pow(2))
    }

    /// A member y, and a g with y^g = z.
    fn conjugate_of_z(&self, maker: &mut Maker) -> Result<(Element, Element)> {
        loop {
            let y = self.random(maker);
            if let Some(g) = to_z(maker, self.local, &y)? {
                return Ok((y, g));
            }
        }
    }
}
