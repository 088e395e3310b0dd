//! Composition factors, by name.
//!
//! The derived series gives the abelian factors at the top. A perfect group is mapped onto a primitive
//! permutation group P of degree n. By the O'Nan–Scott theorem P is simple, unless n is a proper power
//! or |P| = n². Otherwise the factors are those of the socle and of a point's stabiliser.

use std::fmt;

use super::chain::Foot;
use super::permutation::{Action, Permutation, Quotient, primitive};
use super::race::prime_factors;
use super::{GroupOrder, Structure, Subgroup};
use crate::axis::tables::stored::records;
use crate::element::Element;
use crate::error::{Error, Result};
use crate::limits::{Job, Limits};
use crate::progress::Monitor;

const TEXT: &str = include_str!("../../tables/simple.txt");

/// A finite simple group. It prints as its name in the ATLAS, such as `Co1` or `L2(41)`, or as `C3`
/// if it is cyclic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SimpleGroup {
    order: GroupOrder,
    /// `None` if it is cyclic.
    name: Option<&'static str>,
}

impl SimpleGroup {
    /// Its order.
    pub fn order(self) -> GroupOrder {
        self.order
    }

    /// Whether it is cyclic of prime order.
    pub fn is_cyclic(self) -> bool {
        self.name.is_none()
    }

    /// The factors of a soluble group of this order.
    fn cyclic(order: u128) -> impl Iterator<Item = Self> {
        prime_factors(order).map(u128::from).flat_map(move |p| {
            let count = (1..).take_while(move |&e| order.is_multiple_of(p.pow(e)));
            count.map(move |_| Self { order: GroupOrder(Some(p)), name: None })
        })
    }

    /// The first in the table of this order, unless it has the name to avoid.
    fn of_order(order: u128, avoid: &str) -> Result<Self> {
        let mut rows = records(TEXT, "simple").map(|mut fields| (fields.word(), fields.count()));
        let name =
            rows.find(|&(name, size)| size == order && name != avoid).ok_or_else(undecided)?.0;
        Ok(Self { order: GroupOrder(Some(order)), name: Some(name) })
    }
}

impl fmt::Display for SimpleGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.name {
            Some(name) => f.write_str(name),
            None => write!(f, "C{}", self.order),
        }
    }
}

fn undecided() -> Error {
    Error::Undecided("a primitive quotient of the group could not be named".into())
}

impl Subgroup {
    /// Its composition factors, with repeats, from the largest. The answer is proved.
    ///
    /// # Errors
    /// Those of [`Subgroup::new`].
    pub fn composition_factors(
        &self,
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<Vec<SimpleGroup>> {
        let mut factors = Vec::new();
        let mut rest = Some(self.clone());
        Job::run(limits, monitor, |job| {
            while let Some(group) = rest.take() {
                rest = group.peel(&mut factors, job)?;
            }
            Ok(())
        })?;
        factors.sort_by_key(|factor| std::cmp::Reverse((factor.order.to_u128(), factor.name)));
        Ok(factors)
    }

    /// Lists some factors, and returns a subgroup that has the others.
    fn peel(&self, factors: &mut Vec<SimpleGroup>, job: &mut Job) -> Result<Option<Self>> {
        let Some(order) = self.order().to_u128() else {
            factors.push(SimpleGroup { order: self.order(), name: Some("M") });
            return Ok(None);
        };
        if let Structure::Recognised(group) = &self.structure {
            let simple = group.section.expect("a proper subgroup").simple;
            factors.extend(
                SimpleGroup::cyclic(order / simple).chain([SimpleGroup::of_order(simple, "")?]),
            );
            return Ok(None);
        }
        if super::normal::is_soluble_order(order) {
            factors.extend(SimpleGroup::cyclic(order));
            return Ok(None);
        }
        let derived = self.derived(job)?;
        if let Some(smaller) = derived.order().to_u128().filter(|&smaller| smaller < order) {
            factors.extend(SimpleGroup::cyclic(order / smaller));
            return Ok(Some(derived));
        }
        let (generators, action) = self.first_action()?;
        let action = primitive(action, job.workers)?;
        let quotient = Quotient::new(self, &generators, &action, job)?;
        let (n, image) = (action.degree as u128, quotient.order());
        if image == n * n {
            factors.push(SimpleGroup::of_order(n, "")?);
        } else if is_affine(n, image / n)? {
            factors.extend(SimpleGroup::cyclic(n));
        } else {
            // A8 and L3(4) have one order and share only the degree 56, where their ranks are 4 and 3.
            let is_a8 =
                [8, 15, 28, 35].contains(&n) || n == 56 && quotient.lifts.table.rank(56)? == 4;
            factors.push(SimpleGroup::of_order(image, if is_a8 { "L3(4)" } else { "A8" })?);
            return Ok(Some(quotient.kernel));
        }
        let stabiliser = super::Draft::of_sample(&quotient.stabiliser()?, self, job)?;
        stabiliser.finish(Some(order / n), job).map(Some)
    }

    /// Generators of a perfect group, and their action on the first orbit that they move.
    fn first_action(&self) -> Result<(Vec<Element>, Action)> {
        let held = self.chain_to("have a chain")?;
        let levels = &held.chain.levels;
        let depth = levels.iter().position(|level| level.len() > 1).unwrap_or(levels.len());
        let generators = held.chain.generators(depth);
        let image =
            |(s, &(g, _)): (usize, &(&Element, usize))| match (levels.get(depth), &held.chain.foot)
            {
                (Some(level), _) => Permutation::collect(level.graph().images(s).iter().copied()),
                (None, Foot::Local(machine, _)) => Permutation::collect(
                    g.to_gx0().and_then(|g| machine.first_action(g)).expect("it is perfect"),
                ),
                (None, Foot::Abelian(_)) => unreachable!("it is perfect"),
            };
        let images = generators.iter().enumerate().map(image).collect::<Result<Vec<_>>>()?;
        let action = Action { degree: images[0].images().len(), images };
        Ok((generators.iter().map(|(g, _)| held.frame.outward(g)).collect(), action))
    }
}

/// Whether a perfect primitive group of degree n, with stabilisers of this order, is affine.
///
/// If it is, n = p^d and the stabiliser is a perfect subgroup of GL(d, p). By Guralnick's list of the
/// simple groups of prime power degree, no section of the Monster that is simple passes that test.
fn is_affine(n: u128, stabiliser: u128) -> Result<bool> {
    let primes: Vec<u128> = prime_factors(n).map(u128::from).collect();
    let [p] = primes[..] else {
        // A product action of a perfect group has at least five factors.
        let is_product = (5..).take_while(|m: &u128| m.pow(5) <= n).any(|m| m.pow(n.ilog(m)) == n);
        return if is_product { Err(undecided()) } else { Ok(false) };
    };
    let linear = (0..n.ilog(p)).map(|k| n - p.pow(k));
    let rest = linear.fold(stabiliser, |rest, factor| rest / gcd(rest, factor));
    Ok(rest == 1 && !super::normal::is_soluble_order(stabiliser))
}

fn gcd(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_has_the_orders_of_the_families_and_few_twice() {
        let rows: Vec<_> =
            records(TEXT, "simple").map(|mut row| (row.word(), row.count())).collect();
        let mut checked = 0;
        for &(name, order) in &rows {
            let alternating = name.strip_prefix('A').map(|n| (3..=n.parse().unwrap()).product());
            let q =
                name.strip_prefix("L2(").map(|q| q.trim_end_matches(')').parse::<u128>().unwrap());
            let expected: Option<u128> = alternating.or(q.map(|q| q * (q * q - 1) / (1 + q % 2)));
            assert!(expected.is_none_or(|expected| expected == order), "{name}");
            checked += expected.iter().count();
        }
        let repeats: Vec<_> = rows.windows(2).filter(|pair| pair[0].1 >= pair[1].1).collect();
        let repeats: Vec<_> = repeats.iter().map(|pair| [pair[0].0, pair[1].0]).collect();
        // Only the first two are sections of the Monster.
        assert_eq!(repeats, [["A8", "L3(4)"], ["O7(5)", "S6(5)"], ["O9(3)", "S8(3)"]]);
        assert!(checked > 25);
    }

    #[test]
    fn simple_groups_of_prime_power_degree_are_not_taken_for_affine_ones() {
        // A5, L2(7), A8, A9, L2(8), U4(2), L2(31), L5(3), M11 and M23, by degree and stabiliser.
        let simple = [
            (5, 12),
            (8, 21),
            (8, 2520),
            (9, 20160),
            (9, 56),
            (27, 960),
            (32, 465),
            (121, 1_965_150_720),
            (11, 720),
            (23, 443_520),
        ];
        assert!(simple.into_iter().all(|(n, stabiliser)| is_affine(n, stabiliser) == Ok(false)));
        let affine = [(8, 168), (16, 20160), (16, 60), (121, 120), (729, 190_080)];
        assert!(affine.into_iter().all(|(n, stabiliser)| is_affine(n, stabiliser) == Ok(true)));
    }
}
