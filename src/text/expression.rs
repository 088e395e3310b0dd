//! A word that has been read, and its value as an element or as a list of generators.

use super::MAX_WORD_LENGTH;
use super::integer::Integer;
use crate::error::{Error, Result};
use crate::local::{Generator, Word};
use crate::{Element, Product};

/// A node of an [`Expression`], or its inverse.
#[derive(Clone, Copy)]
pub(super) struct Factor {
    node: u32,
    inverted: bool,
}

/// A part of an expression. `None` is the empty word, so every node has a generator under it.
pub(super) type Term = Option<Factor>;

impl Factor {
    pub(super) fn inverted_if(self, invert: bool) -> Self {
        Self { inverted: self.inverted ^ invert, ..self }
    }
}

#[derive(Clone, Copy)]
enum Node {
    Atom(u32),
    Product(Factor, Factor),
    /// The first factor, conjugated by the second.
    Conjugate(Factor, Factor),
    /// A factor, and the place in `exponents` of an exponent above 1.
    Power(Factor, u32),
}

/// A tree in an array, so that neither walking nor dropping it recurses.
#[derive(Default)]
pub(super) struct Expression {
    /// Each node with the number of generators that it expands into, which saturates.
    nodes: Vec<(Node, u32)>,
    exponents: Vec<Integer>,
    pub(super) root: Term,
}

/// What remains to be done to the innermost open product.
enum Task {
    Times(Factor),
    TimesElement(Box<Element>),
    /// Close it, and multiply the next by this power of it.
    Raise(u32),
    /// Close it, and multiply the next by this factor conjugated by it.
    Conjugate(Factor),
}

impl Expression {
    fn add(&mut self, node: Node, length: u32) -> Result<Term> {
        let factor = Factor { node: self.nodes.len() as u32, inverted: false };
        push(&mut self.nodes, (node, length))?;
        Ok(Some(factor))
    }

    fn length(&self, factor: Factor) -> u32 {
        self.nodes[factor.node as usize].1
    }

    pub(super) fn generator(&mut self, generator: Generator) -> Result<Term> {
        if generator.is_trivial() { Ok(None) } else { self.add(Node::Atom(generator.atom()), 1) }
    }

    pub(super) fn product(&mut self, a: Term, b: Term) -> Result<Term> {
        let Some((a, b)) = a.zip(b) else { return Ok(a.or(b)) };
        self.add(Node::Product(a, b), self.length(a).saturating_add(self.length(b)))
    }

    pub(super) fn conjugate(&mut self, a: Term, b: Term) -> Result<Term> {
        let Some((a, b)) = a.zip(b) else { return Ok(a) };
        let length = self.length(b).saturating_mul(2).saturating_add(self.length(a));
        self.add(Node::Conjugate(a, b), length)
    }

    pub(super) fn power(&mut self, a: Term, n: Integer) -> Result<Term> {
        let Some(a) = a.map(|a| a.inverted_if(n.is_negative())) else { return Ok(None) };
        if n.size() < 2 {
            return Ok((n.size() == 1).then_some(a));
        }
        let node = Node::Power(a, self.exponents.len() as u32);
        push(&mut self.exponents, n.negated_if(n.is_negative()))?;
        self.add(node, self.length(a).saturating_mul(n.size()))
    }

    /// The node of a factor, with any inversion passed on to its parts.
    fn node(&self, Factor { node, inverted }: Factor) -> Node {
        match self.nodes[node as usize].0 {
            node if !inverted => node,
            Node::Atom(atom) => Node::Atom(atom | 1 << 31),
            Node::Product(a, b) => Node::Product(b.inverted_if(true), a.inverted_if(true)),
            Node::Conjugate(a, b) => Node::Conjugate(a.inverted_if(true), b),
            Node::Power(a, n) => Node::Power(a.inverted_if(true), n),
        }
    }

    /// Its value. Only bases of powers, conjugators and the whole are reduced.
    pub(super) fn element(&self) -> Result<Element> {
        let (mut product, mut outer) = (Product::new(), Vec::new());
        let mut tasks = Vec::from_iter(self.root.map(Task::Times));
        while let Some(task) = tasks.pop() {
            tasks.try_reserve(2)?;
            match task {
                Task::Times(factor) => match self.node(factor) {
                    Node::Atom(atom) => {
                        generators(atom).fold(&mut product, |p, g| p.times_generator(&g));
                    }
                    Node::Product(a, b) => tasks.extend([Task::Times(b), Task::Times(a)]),
                    Node::Conjugate(a, b) => {
                        push(&mut outer, std::mem::take(&mut product))?;
                        tasks.extend([Task::Conjugate(a), Task::Times(b)]);
                    }
                    Node::Power(a, n) => {
                        push(&mut outer, std::mem::take(&mut product))?;
                        tasks.extend([Task::Raise(n), Task::Times(a)]);
                    }
                },
                Task::TimesElement(g) => {
                    product.times(&g);
                }
                Task::Raise(n) => {
                    let base = close(&mut product, &mut outer);
                    product.times(&self.exponents[n as usize].raise(&base));
                }
                Task::Conjugate(a) => {
                    let conjugator = close(&mut product, &mut outer);
                    product.times_inverse(&conjugator);
                    tasks.extend([Task::TimesElement(Box::new(conjugator)), Task::Times(a)]);
                }
            }
        }
        Ok(product.reduce())
    }

    /// Its generators, found with no arithmetic in the Monster beyond inverting each one.
    pub(super) fn word(&self) -> Result<Word> {
        if self.root.is_some_and(|root| self.length(root) as usize > MAX_WORD_LENGTH) {
            return Err(Error::LimitExceeded(format!(
                "written out without reduction, the word has more than {MAX_WORD_LENGTH} generators"
            )));
        }
        let (mut word, mut factors) = (Word::new(), Vec::from_iter(self.root));
        while let Some(factor) = factors.pop() {
            match self.node(factor) {
                Node::Atom(atom) => word.extend(generators(atom)),
                Node::Product(a, b) => factors.extend([b, a]),
                Node::Conjugate(a, b) => factors.extend([b, a, b.inverted_if(true)]),
                Node::Power(a, n) => {
                    let count = self.exponents[n as usize].size();
                    factors.extend(std::iter::repeat_n(a, count as usize));
                }
            }
        }
        Ok(word)
    }
}

fn generators(atom: u32) -> impl Iterator<Item = Generator> {
    Generator::from_atom(atom).expect("the atom of a generator")
}

/// Reduces the innermost product, and goes on with the one around it.
fn close(product: &mut Product, outer: &mut Vec<Product>) -> Element {
    std::mem::replace(product, outer.pop().expect("an open product")).reduce()
}

/// Appends to a list whose length the input decides.
pub(super) fn push<T>(list: &mut Vec<T>, item: T) -> Result<()> {
    list.try_reserve(1)?;
    list.push(item);
    Ok(())
}
