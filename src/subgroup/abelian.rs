//! The abelian group at the foot of a stabiliser chain, where conjugation shows nothing more.
//!
//! It is listed. With A_j = ⟨a_1, .., a_j⟩ and m_j = |A_j : A_(j−1)|, the element a_1^e_1·…·a_k^e_k for
//! 0 ≤ e_j < m_j has the position Σ e_j·|A_(j−1)|.

use super::schreier::Ledger;
use crate::element::{Element, Product};
use crate::error::Result;
use crate::memory::{try_collect, try_push};
use crate::search::Letter;
use crate::set::ElementSet;
use crate::workers::Workers;

/// The step from A_(j−1) to A_j.
struct Step {
    generator: Element,
    line: usize,
    /// The powers of a_j from 1 to m_j − 1.
    powers: Vec<Element>,
    /// The position of a_j^m_j.
    relation: usize,
}

impl Step {
    fn index(&self) -> usize {
        self.powers.len() + 1
    }
}

pub(super) struct Abelian {
    steps: Vec<Step>,
    members: ElementSet,
}

impl Abelian {
    pub(super) fn trivial() -> Result<Self> {
        let mut members = ElementSet::new();
        members.insert(Element::identity().key())?;
        Ok(Self { steps: Vec::new(), members })
    }

    pub(super) fn len(&self) -> usize {
        self.members.len()
    }

    pub(super) fn generators(&self) -> impl Iterator<Item = (&Element, usize)> {
        self.steps.iter().map(|step| (&step.generator, step.line))
    }

    pub(super) fn position(&self, g: &Element) -> Option<usize> {
        self.members.position(&g.key())
    }

    /// Adds a generator that commutes with the others.
    pub(super) fn extend(
        &mut self,
        (generator, line): (Element, usize),
        ledger: &mut Ledger,
        workers: &mut Workers,
    ) -> Result<()> {
        let (mut powers, mut power) = (Vec::new(), generator.clone());
        let relation = loop {
            if let Some(position) = self.position(&power) {
                break position;
            }
            let next = &power * &generator;
            try_push(&mut powers, std::mem::replace(&mut power, next))?;
        };
        let old = try_collect(self.members.iter().copied())?;
        ledger.store_elements(old.len() * powers.len())?;
        for power in &powers {
            let times = |key: &_| Product::from(power).times_key(key).map(|p| p.reduce().key());
            for key in workers.map(&old, times)? {
                self.members.insert(key?)?;
            }
        }
        try_push(&mut self.steps, Step { generator, line, powers, relation })
    }

    /// The member of the coset A·g with the least key. It costs a product for each member.
    pub(super) fn least_in_coset(&self, g: &Element) -> Element {
        let times = |key| Product::new().times_key(key).expect("a member").times(g).reduce();
        self.members.iter().map(times).min().expect("the identity is a member")
    }

    /// Each step with its exponent e_j.
    fn exponents(&self, mut position: usize) -> impl Iterator<Item = (&Step, usize)> {
        self.steps.iter().map(move |step| {
            let exponent = position % step.index();
            position /= step.index();
            (step, exponent)
        })
    }

    /// The factors of the element at a position.
    pub(super) fn factors(&self, position: usize) -> impl Iterator<Item = &Element> {
        self.exponents(position).filter_map(|(step, e)| step.powers.get(e.checked_sub(1)?))
    }

    /// The element at a position, as a word in the lines of the generators.
    pub(super) fn word(&self, position: usize) -> Result<Vec<Letter>> {
        let letter = |(step, e): (&Step, _)| Letter { index: step.line, exponent: e as i64 };
        try_collect(self.exponents(position).filter(|&(_, e)| e != 0).map(letter))
    }

    /// Homomorphisms to the integers modulo |A| whose kernels meet trivially, by their values on the a_j.
    ///
    /// Number i has the kernel A_(i−1) on A_i. Each later value solves m_j·χ(a_j) = χ(a_j^m_j), where
    /// m_j divides the right side because |A : A_(j−1)| does.
    pub(super) fn characters(&self) -> impl Iterator<Item = Vec<usize>> {
        (0..self.steps.len()).map(|i| {
            let mut values = vec![0; i];
            values.push(self.len() / self.steps[i].index());
            for step in &self.steps[i + 1..] {
                let terms = self.exponents(step.relation).zip(&values).map(|((_, e), v)| e * v);
                values.push(terms.sum::<usize>() % self.len() / step.index());
            }
            values
        })
    }
}
