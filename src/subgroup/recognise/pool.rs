//! Well mixed members of a group, each with its line in a program.

use rand::Rng;

use crate::element::{Element, Product};
use crate::error::Result;
use crate::progress::Monitor;
use crate::random::RandomStream;
use crate::sample::{below, coin};
use crate::search::{Letter, Program};

/// The fewest members, and the replacements for each.
const SLOTS: usize = 32;
const ROUNDS: usize = 12;

/// A walk on 32 random elements and their inverses gains about two bits a step. A group of order 2⁸³
/// needs 42 of them, and each further one halves the distance from the uniform distribution.
const STEPS: usize = 56;

/// An element with its line.
#[derive(Clone)]
pub(super) struct Named {
    pub(super) value: Element,
    pub(super) line: usize,
}

/// Writes down a product of powers, and multiplies it out.
pub(super) fn product(program: &mut Program, factors: &[(&Named, i64)]) -> Result<Named> {
    let word = |index: fn(usize, &Named) -> usize| -> Vec<Letter> {
        factors
            .iter()
            .enumerate()
            .map(|(k, &(g, exponent))| Letter { index: index(k, g), exponent })
            .collect()
    };
    let values: Vec<Element> = factors.iter().map(|(g, _)| g.value.clone()).collect();
    let value = crate::search::evaluate_word(&word(|k, _| k), &values, &mut Monitor::none())?;
    Ok(Named { value, line: program.push(&word(|_, g| g.line))? })
}

#[derive(Clone)]
pub(super) struct Pool {
    pub(super) generators: usize,
    pub(super) program: Program,
    pub(super) slots: Vec<Named>,
}

impl Pool {
    /// Mixes the generators by product replacement, so that the slots generate the group too.
    pub(super) fn new(generators: &[Element]) -> Self {
        let named = generators.iter().zip(0..).map(|(g, line)| Named { value: g.clone(), line });
        let mut slots: Vec<Named> = named.cycle().take(SLOTS.max(generators.len())).collect();
        let (mut program, rng) = (Program::open(), &mut RandomStream::new(0, 0));
        let (size, mut last) = (slots.len(), 0);
        for step in 0..ROUNDS * size {
            // Taking the newest slot as a factor makes the words grow as fast as they can.
            let (i, j) = (step % size, (step + 1 + below(size - 1, rng)) % size);
            let j = if last != i && coin(rng) { last } else { j };
            let factors = [(&slots[i], 1), (&slots[j], if coin(rng) { 1 } else { -1 })];
            (slots[i], last) = (product(&mut program, &factors).expect("a short program"), i);
        }
        Self { generators: generators.len(), program, slots }
    }

    /// A member that is close to uniform, for about 30 products.
    pub(super) fn random(&self, rng: &mut impl Rng) -> Element {
        let mut product = Product::new();
        for _ in 0..STEPS {
            let times = if coin(rng) { Product::times } else { Product::times_inverse };
            times(&mut product, &self.slots[below(self.slots.len(), rng)].value);
        }
        product.reduce()
    }

    /// A member with its line, which is random enough for a search.
    pub(super) fn draw(&mut self, rng: &mut RandomStream) -> Result<Named> {
        let factors = [(); 4].map(|()| (&self.slots[below(self.slots.len(), rng)], 1));
        product(&mut self.program, &factors)
    }
}
