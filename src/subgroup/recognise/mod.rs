//! Groups that are known by their structure, with no orbit listed: the Monster, and those that contain
//! one of the large centralisers C(Z) and normalise its Z.
//!
//! Such a group is the stabiliser of a small set, namely its orbit on the generators of Z.

mod evidence;
mod pool;
mod sections;
mod words;

use std::sync::OnceLock;

use rand::Rng;

pub(super) use self::evidence::Evidence;
use self::pool::Pool;
use self::sections::{BABY, Section};
use self::words::Words;
use super::order::GroupOrder;
use crate::element::Element;
use crate::error::Result;
use crate::involution::conjugate_involution;
use crate::orbit::Point;
use crate::search::Program;

pub(super) struct Recognised {
    generators: Vec<Element>,
    /// `None` for the Monster.
    pub(super) section: Option<&'static Section>,
    /// The images of the tuple of generators of Z, which is the first.
    orbit: Vec<Point>,
    /// These are made on first use.
    pool: OnceLock<Pool>,
    words: OnceLock<Words>,
    from_standard: OnceLock<Element>,
}

impl Recognised {
    fn monster(generators: &[Element]) -> Self {
        Self {
            generators: generators.to_vec(),
            section: None,
            orbit: Vec::new(),
            pool: OnceLock::new(),
            words: OnceLock::new(),
            from_standard: OnceLock::new(),
        }
    }

    fn new(generators: &[Element], section: &'static Section, orbit: Vec<Point>) -> Self {
        Self { section: Some(section), orbit, ..Self::monster(generators) }
    }

    pub(super) fn order(&self) -> GroupOrder {
        GroupOrder(self.section.map(|section| section.order * self.orbit.len() as u128))
    }

    pub(super) fn contains(&self, g: &Element) -> bool {
        self.orbit.first().is_none_or(|tuple| self.orbit.contains(&tuple.image(g)))
    }

    /// The set whose stabiliser it is, unless it is the Monster.
    pub(super) fn fixed_set(&self) -> Option<Point> {
        Point::set(&self.orbit).ok()
    }

    /// Generators of Z, which is the centraliser of C(Z).
    pub(super) fn centralised(&self) -> Vec<Element> {
        self.orbit.iter().take(1).flat_map(Point::parts).filter_map(|x| x.to_element()).collect()
    }

    fn pool(&self) -> &Pool {
        self.pool.get_or_init(|| Pool::new(&self.generators))
    }

    pub(super) fn random(&self, rng: &mut impl Rng) -> Element {
        match self.section {
            None => Element::random(rng),
            Some(section) if section.simple == BABY => {
                let conjugator =
                    || conjugate_involution(&self.centralised()[0]).expect("of class 2A").1;
                Element::random_in_2b(rng)
                    .conjugate(self.from_standard.get_or_init(|| conjugator().inverse()))
            }
            Some(_) => self.pool().random(rng),
        }
    }

    /// A program for a member.
    pub(super) fn program(&self, g: &Element) -> Result<Program> {
        let words = match self.words.get() {
            Some(words) => words,
            None => {
                let words = Words::new(self.pool())?;
                self.words.get_or_init(|| words)
            }
        };
        words.program(g)
    }
}
