//! A Sylow 2-subgroup, along a central series.
//!
//! Let Q be a normal 2-subgroup of a subgroup H of odd index. Some involution of H/Q has a centraliser of
//! odd index there. Bray's formula gives members of the centraliser of a random one, and the order of
//! their group shows if it will do. Then that group replaces H, and the involution is added to Q.

use super::Subgroup;
use crate::element::Element;
use crate::error::Result;
use crate::limits::{Job, Limits};
use crate::progress::Monitor;
use crate::random::RandomStream;

/// The members of a centraliser that are wanted from each case of Bray's formula.
const MEMBERS: usize = 8;

/// The most conjugates of an involution to try at first. Each failure adds as many.
const CONJUGATES: usize = 24;

impl Subgroup {
    /// The order of its Sylow 2-subgroups.
    pub(crate) fn two_part(&self) -> u128 {
        1 << self.order().to_u128().map_or(46, u128::trailing_zeros)
    }

    pub(crate) fn sylow_2_subgroup(&self, limits: &Limits, monitor: &mut Monitor) -> Result<Self> {
        Job::run(limits, monitor, |job| {
            let (mut group, mut normal) = (self.clone(), self.subgroup(&[], job)?);
            let (rng, mut failures) = (&mut RandomStream::new(0, 4), 0);
            while normal.two_part() < self.two_part() {
                job.workers.tick()?;
                let Ok(t) = normal.involution_modulo(&group.random(rng)) else { continue };
                let larger = [normal.generators(), std::slice::from_ref(&t)].concat();
                if !group.generators().iter().all(|g| normal.contains(&t.commutator(g))) {
                    let tries = CONJUGATES * (1 + failures);
                    let members = group.commuting_modulo(&normal, &t, tries, rng, job)?;
                    let smaller = self.subgroup(&[members, larger.clone()].concat(), job)?;
                    if smaller.two_part() < self.two_part() {
                        failures += 1;
                        continue;
                    }
                    (group, failures) = (smaller, 0);
                }
                normal = self.subgroup(&larger, job)?;
            }
            Ok(normal)
        })
    }

    /// For g in the normaliser of this 2-group: a power of order 2 modulo the group, or else the odd
    /// order of g modulo the group.
    fn involution_modulo(&self, g: &Element) -> std::result::Result<Element, u32> {
        let order = g.order();
        let odd = order >> order.trailing_zeros();
        let squares = std::iter::successors(Some(g.pow(odd.into())), |power| Some(power * power));
        squares.take_while(|power| !self.contains(power)).last().ok_or(odd)
    }

    /// Members that commute with t modulo a normal 2-group, from at most so many random ones.
    fn commuting_modulo(
        &self,
        normal: &Self,
        t: &Element,
        tries: usize,
        rng: &mut RandomStream,
        job: &mut Job,
    ) -> Result<Vec<Element>> {
        let (mut uniform, mut involutions) = (Vec::new(), Vec::new());
        for _ in 0..tries {
            job.workers.tick()?;
            let g = self.random(rng);
            let c = t.commutator(&g);
            match normal.involution_modulo(&c) {
                Ok(s) => involutions.push(s),
                Err(n) => uniform.push(&g * &c.pow((n / 2).into())),
            }
            if uniform.len() == MEMBERS {
                break;
            }
        }
        Ok(uniform.into_iter().chain(involutions.into_iter().take(MEMBERS)).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::class::ConjugacyClass;
    use crate::conjugacy::{Options, centralizer};

    #[test]
    fn sylow_subgroups_have_the_orders_in_the_table() {
        let (options, monitor) = (Options::default(), &mut Monitor::none());
        for (name, order) in [("71A", 1), ("46A", 8), ("26B", 8), ("14B", 1024)] {
            let x = ConjugacyClass::from_name(name).unwrap().representative();
            let group = centralizer(&[x], &options, monitor).unwrap().into_group();
            let sylow = group.sylow_2_subgroup(&options.limits, monitor).unwrap();
            assert_eq!(sylow.order().to_u128(), Some(order), "{name}");
            assert!(group.contains_subgroup(&sylow));
        }
    }
}
