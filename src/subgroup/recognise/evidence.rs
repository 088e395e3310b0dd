//! Gathering, from random elements, the proof that a group contains a whole centraliser.

use super::Recognised;
use super::sections::{Centre, SECTIONS, forces_monster};
use crate::element::Element;
use crate::error::Result;
use crate::orbit::{Mover, Point};
use crate::subgroup::outside;
use crate::subgroup::race::prime_factors;
use crate::workers::Workers;

/// The orders of 16 elements of a group that can be recognised nearly always have a larger least
/// common multiple than the first, and those of 32 than the second.
const LARGE_EXPONENT: u128 = 20_000;
const PROMISING_EXPONENT: u128 = 100_000;

/// The order of Aut(Z) is at most that of Aut(D10), and an element of Z has at most four conjugates.
const MOST_AUTOMORPHISMS: usize = 20;
const MOST_CONJUGATES: usize = 4;

pub(in crate::subgroup) struct Evidence<'g> {
    generators: &'g [Element],
    movers: Vec<Mover>,
    /// The least common multiple of the orders that were seen.
    pub(in crate::subgroup) exponent: u128,
    /// Members with very few conjugates, and what each would be as a centre.
    normal: Vec<(Centre, Element)>,
}

fn lcm(multiple: u128, n: u32) -> u128 {
    let mut multiples = (1..=n).map(|k| multiple * u128::from(k));
    multiples.find(|m| m.is_multiple_of(n.into())).expect("the last is a multiple of n")
}

impl<'g> Evidence<'g> {
    pub(in crate::subgroup) fn new(generators: &'g [Element], orders: &[u32]) -> Self {
        let exponent = orders.iter().copied().fold(1, lcm);
        Self { generators, movers: Vec::new(), exponent, normal: Vec::new() }
    }

    /// Whether more samples are worth their cost, after the first or after a later one.
    pub(in crate::subgroup) fn is_promising(&self, after_first: bool) -> bool {
        self.exponent > if after_first { LARGE_EXPONENT } else { PROMISING_EXPONENT }
    }

    /// Looks at more members, and returns the group if that is now known.
    pub(in crate::subgroup) fn weigh(
        &mut self,
        sample: &[Element],
        workers: &mut Workers,
    ) -> Result<Option<Recognised>> {
        if self.movers.is_empty() {
            self.movers = workers.map(self.generators, |g| Mover::new(g.clone()))?;
        }
        let orders = workers.map(sample, Element::order)?;
        self.exponent = orders.iter().copied().fold(self.exponent, lcm);
        if forces_monster(self.exponent) {
            return Ok(Some(Recognised::monster(self.generators)));
        }
        // An element of large order has a small centraliser, so its small powers are the likely ones.
        let mut powers = Vec::new();
        for (g, &n) in sample.iter().zip(&orders) {
            if n % 27 == 0 {
                powers.push((Centre::Class3B, g, n / 3));
            } else if prime_factors(n.into()).any(|p| p >= 11) {
                let small = prime_factors(n.into()).take_while(|&p| p <= 5);
                powers.extend(small.map(|p| (Centre::Cyclic(p), g, n / p)));
            }
        }
        let found = workers.map(&powers, |&(centre, g, exponent)| {
            let known = (centre, g.pow(exponent.into()));
            let orbit = (!self.normal.contains(&known))
                .then(|| self.orbit(Point::from(&known.1), MOST_CONJUGATES));
            orbit
                .flatten()
                .into_iter()
                .flatten()
                .filter_map(|x| Some((centre, x.to_element()?)))
                .collect::<Vec<_>>()
        })?;
        for member in found.into_iter().flatten() {
            if !self.normal.contains(&member) {
                self.normal.push(member);
            }
        }
        let involutions = self.normal.iter().filter(|(centre, _)| *centre == Centre::Cyclic(2));
        let involutions: Vec<Element> = involutions.map(|(_, t)| t.clone()).collect();
        let cyclic = self
            .normal
            .iter()
            .find_map(|(centre, x)| self.verdict(*centre, std::slice::from_ref(x)));
        Ok(cyclic.or_else(|| self.dihedral_verdict(&involutions)))
    }

    /// Tries Th and HN, which meet their Z trivially.
    pub(in crate::subgroup) fn look_outside(
        &self,
        sample: &[Element],
        workers: &mut Workers,
    ) -> Result<Option<Recognised>> {
        let mut outer = SECTIONS.iter().filter(|section| section.order == section.simple);
        if !outer.any(|section| self.exponent.is_multiple_of(section.witnesses)) {
            return Ok(None);
        }
        // Commutators of commutators lie in the simple group, and two nearly always generate it.
        let commutators = |all: &[Element]| {
            Vec::from_iter(all.as_chunks().0.iter().map(|[g, h]| g.commutator(h)))
        };
        let pair = commutators(&commutators(&sample[..8]));
        Ok(self.dihedral_verdict(&outside::involutions(&pair, workers)?))
    }

    fn dihedral_verdict(&self, involutions: &[Element]) -> Option<Recognised> {
        let pairs = involutions
            .iter()
            .enumerate()
            .flat_map(|(k, s)| involutions[..k].iter().map(move |t| [s, t]));
        pairs.into_iter().find_map(|[s, t]| {
            self.verdict(Centre::Dihedral((s * t).order()), &[s.clone(), t.clone()])
        })
    }

    /// The group, if it has the witnesses of the centraliser of these elements and nearly fixes them.
    /// The index of their stabiliser must be prime to the witnesses, so that it has them too.
    fn verdict(&self, centre: Centre, elements: &[Element]) -> Option<Recognised> {
        let mut sections = SECTIONS.iter().filter(|section| section.centre == centre);
        let section = sections.find(|section| self.exponent.is_multiple_of(section.witnesses))?;
        let tuple = Point::tuple(&elements.iter().map(Point::from).collect::<Vec<_>>()).ok()?;
        let orbit = self.orbit(tuple, MOST_AUTOMORPHISMS)?;
        let is_prime_to_them = prime_factors(orbit.len() as u128).all(|p| p <= 5);
        is_prime_to_them.then(|| Recognised::new(self.generators, section, orbit))
    }

    /// The orbit of a point, if it has at most so many points.
    fn orbit(&self, point: Point, most: usize) -> Option<Vec<Point>> {
        let (mut orbit, mut next) = (vec![point], 0);
        while next < orbit.len() {
            for mover in &self.movers {
                let image = orbit[next].moved(mover);
                if !orbit.contains(&image) {
                    orbit.push(image);
                    (orbit.len() <= most).then_some(())?;
                }
            }
            next += 1;
        }
        Some(orbit)
    }
}
