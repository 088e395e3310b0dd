//! The program that makes `tables/representatives.txt`.
//!
//! Random elements are named, and give their powers too. The automorphisms of the character table
//! exchange the inverse pairs in 13 independent families, each linked by power maps. So the first
//! element of a family may be given either name, and the others follow by conjugating their powers.

use std::collections::{BTreeMap, HashSet};
use std::fmt::Write;

use super::classify::{narrow, unlimited};
use super::table::ConjugacyClass;
use crate::conjugacy::commuting::random_commuting;
use crate::conjugacy::{Effort, conjugate_to_one_of};
use crate::element::Element;
use crate::local::Gx0;
use crate::progress::Monitor;
use crate::random::RandomStream;

#[derive(Default)]
struct Found {
    named: BTreeMap<ConjugacyClass, Element>,
    /// For the first class of each inverse pair, an element of one of the two.
    unnamed: BTreeMap<ConjugacyClass, Element>,
}

impl Found {
    fn lacks(&self, class: ConjugacyClass) -> bool {
        !self.named.contains_key(&class) && !self.unnamed.contains_key(&class.min(class.inverse()))
    }

    /// Draws elements until it has all the wanted classes.
    fn collect(
        &mut self,
        wanted: impl Fn(ConjugacyClass) -> bool,
        mut draw: impl FnMut(&dyn Fn(u32) -> bool) -> Element,
        effort: &mut Effort,
    ) {
        let mut missing: Vec<_> = ConjugacyClass::all().filter(|&class| wanted(class)).collect();
        while !missing.is_empty() {
            let g = draw(&|order| missing.iter().any(|class| class.order() == order));
            let class =
                narrow(&g, |_| false, |c| self.named[&c].clone(), effort).expect("no limit")[0];
            // Of the classes of order 27, only 27A comes as a square.
            for d in divisors(class.order()).filter(|&d| class.order() != 27 || d > 1) {
                let power = class.power(d);
                if self.lacks(power) {
                    let place = if power.is_real() { &mut self.named } else { &mut self.unnamed };
                    place.insert(power.min(power.inverse()), g.pow(d.into()));
                }
            }
            missing.retain(|&class| self.lacks(class));
        }
    }

    /// Names the elements of the inverse pairs, those of large order first.
    fn name_pairs(&mut self, effort: &mut Effort) {
        for (class, mut g) in std::mem::take(&mut self.unnamed).into_iter().rev() {
            let powers: Vec<u32> =
                divisors(class.order()).filter(|&d| !class.power(d).is_real()).collect();
            match powers.iter().find(|&&d| self.named.contains_key(&class.power(d))) {
                Some(1) => continue,
                Some(&d) => {
                    let targets =
                        [class.power(d), class.power(d).inverse()].map(|c| self.named[&c].clone());
                    if conjugate_to_one_of(&g.pow(d.into()), &targets, effort).expect("no limit").0
                        == 1
                    {
                        g = g.inverse();
                    }
                }
                None => {}
            }
            for d in powers {
                self.named.entry(class.power(d)).or_insert_with(|| g.pow(d.into()));
                self.named.entry(class.power(d).inverse()).or_insert_with(|| g.pow(-i64::from(d)));
            }
        }
    }
}

fn divisors(n: u32) -> impl Iterator<Item = u32> {
    (1..=n).filter(move |&d| n.is_multiple_of(d))
}

/// Whether an element of order 27 is shown to be in 27B: by more conjugates with the same cube than
/// an element of 27A has.
fn is_in_27b(x: &Element, effort: &mut Effort) -> bool {
    let order = |name| ConjugacyClass::from_name(name).and_then(|c| c.centralizer_order());
    let most = (order("9B").expect("a class") / order("27A").expect("a class")) as usize;
    // Fewer would too often generate a subgroup of index 2, which has just too few.
    let commuting = [(); 12].map(|()| random_commuting(&[x.pow(3)], effort).expect("no limit"));
    let (mut seen, mut new) = (HashSet::from([x.key()]), vec![x.clone()]);
    while let Some(y) = new.pop().filter(|_| seen.len() <= most) {
        new.extend(commuting.iter().map(|c| y.conjugate(c)).filter(|y| seen.insert(y.key())));
    }
    seen.len() > most
}

/// The text of `tables/representatives.txt`. It takes a few minutes.
pub fn representatives_table() -> String {
    let (mut found, mut rng) = (Found::default(), RandomStream::new(194, 0));
    let monitor = &mut Monitor::none();
    let effort = &mut unlimited(monitor);
    let named = |name| ConjugacyClass::from_name(name).expect("a class");

    // In G_x0 the characters name every element, with no need of representatives.
    let has_2b_power =
        |c: ConjugacyClass| c.order().is_multiple_of(2) && c.power(c.order() / 2) == named("2B");
    let in_gx0 = |wanted: &dyn Fn(u32) -> bool| loop {
        let g = Gx0::random(&mut rng);
        // The small orders come as powers.
        if g.order() >= 16 && wanted(g.order()) {
            break Element::from(&g);
        }
    };
    found.collect(has_2b_power, in_gx0, effort);

    let mut anywhere = |wanted: &dyn Fn(u32) -> bool| loop {
        let g = Element::random(&mut rng);
        let order = g.order();
        if order >= 16 && wanted(order) {
            break g;
        }
    };
    found.collect(|class| class != named("27B"), &mut anywhere, effort);
    let mut of_order_27 = std::iter::repeat_with(|| anywhere(&|order| order == 27));
    let x = of_order_27.find(|x| is_in_27b(x, effort));
    found.named.insert(named("27B"), x.expect("the search goes on"));
    found.name_pairs(effort);

    let mut text = String::from(
        "# An element of each conjugacy class, as its 32 bytes, made by `make tables`. Do not edit.\n\
         # The elements of the inverse pairs fix which class is which, and so never change.\n",
    );
    for (class, g) in found.named {
        writeln!(text, "class {class} {}", g.key()).expect("a string takes any text");
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::class::table::REPRESENTATIVES;

    #[test]
    #[ignore = "long tier"]
    fn long_the_generator_makes_the_stored_representatives() {
        assert_eq!(representatives_table(), REPRESENTATIVES);
    }

    #[test]
    #[ignore = "long tier"]
    fn long_conjugates_with_one_cube_tell_27b_from_27a() {
        let verdicts = ["27A", "27B"].map(|name| {
            let x = ConjugacyClass::from_name(name).unwrap().representative();
            is_in_27b(&x, &mut unlimited(&mut Monitor::none()))
        });
        assert_eq!(verdicts, [false, true]);
    }
}
