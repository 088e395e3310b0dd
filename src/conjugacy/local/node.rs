//! A tuple in which x₋₁ is a word, with some short elements fixed, and the invariants of that.
//!
//! All that is done to a node depends on invariants alone. So an element of G_x0 that maps one tuple
//! and its fixed elements to another's also maps the words, the basis and the colours, and the two
//! nodes have the same digest.

use super::lift::fixed_space;
use super::shorts::Colouring;
use super::span::Span;
use crate::axis::CosetAxis;
use crate::class::Characters;
use crate::conjugacy::axes::{dihedral_centre, position};
use crate::conjugacy::effort::{Digest, Effort};
use crate::conjugacy::placed::Placed;
use crate::element::Element;
use crate::error::Result;
use crate::leech::{Leech2, Subspace};
use crate::local::{Gx0, Qx0};

/// What one pass over the short classes counts for.
const PASS_STEPS: u64 = 50;

/// The products of known elements that are looked at, at the root and at other nodes.
const PRODUCTS: [usize; 2] = [10, 4];

/// The most elements that colour the short classes, at the root and at other nodes.
const COLOURING_ELEMENTS: [usize; 2] = [14, 6];

/// The most fixed spaces whose classes are coloured, and their largest dimension.
const FIXED_SPACES: usize = 6;
const FIXED_BITS: usize = 12;

/// At the root, all classes in a subspace of the span of this dimension are used to colour.
const COLOURING_BITS: usize = 5;

/// The members of a tuple that are outside G_x0.
pub(super) struct Outsiders {
    pub(super) elements: Vec<Element>,
}

impl Outsiders {
    pub(super) fn new(placed: &Placed) -> Self {
        Self { elements: placed.tuple.iter().filter(|g| g.to_gx0().is_none()).cloned().collect() }
    }

    /// Without outsiders only the classes of short elements are fixed, and linear algebra finds the signs.
    pub(super) fn need_signs(&self) -> bool {
        !self.elements.is_empty()
    }
}

/// The invariants of a short element that are cheap enough to try on many.
pub(super) struct Profile {
    span: Digest,
    positions: Vec<u32>,
}

#[derive(Clone)]
pub(super) struct Node {
    /// Elements of G_x0 whose conjugates are known.
    pub(super) known: Vec<Gx0>,
    /// Those of them that are not in Q_x0.
    acting: Vec<Gx0>,
    pub(super) span: Span,
    /// It is not kept up once the span is full.
    pub(super) colouring: Colouring,
    /// The dimension of the part of the span that the colours show.
    coloured: usize,
}

impl Node {
    pub(super) fn root(placed: &Placed, effort: &mut Effort) -> Result<Self> {
        let (span, colouring) = (Span::default(), Colouring::default());
        let mut node = Self { known: Vec::new(), acting: Vec::new(), span, colouring, coloured: 0 };
        for g in &placed.tuple {
            node.span.digest.absorb(g.to_gx0().is_some());
        }
        let known = placed.commuting.iter().map(|g| g.to_gx0().expect("it commutes with x₋₁"));
        let words = node.learn(known.collect(), 0);
        if !node.span.is_full() {
            for w in words.iter().take(4) {
                node.span.digest.absorb(Characters::of_gx0(w).degree_196883 as u32);
            }
            // The signs of w on its fixed classes give its class in its coset of Q_x0, and the short
            // classes among them may not show that.
            let spaces =
                words.iter().map(fixed_space).filter(|space| space.dimension() <= FIXED_BITS);
            let spaces: Vec<_> = spaces.take(FIXED_SPACES).collect();
            node.colouring = Colouring::new(spaces.iter().flat_map(Subspace::classes));
        }
        node.refine(&words, effort)?;
        Ok(node)
    }

    pub(super) fn digest(&self) -> Digest {
        self.span.digest
    }

    /// The node in which r is fixed too.
    pub(super) fn child(&self, r: Qx0, outsiders: &Outsiders, effort: &mut Effort) -> Result<Self> {
        let mut child = Self { span: self.span_with(r, outsiders), ..self.clone() };
        let mut words = Vec::new();
        if outsiders.need_signs() {
            let axes = self.walk(r, outsiders).take(outsiders.elements.len() + 4);
            let centres = axes.map(|axis| dihedral_centre(&axis));
            words = child.learn(std::iter::once(r.into()).chain(centres).collect(), 1);
        }
        child.refine(&words, effort)?;
        Ok(child)
    }

    fn span_with(&self, r: Qx0, outsiders: &Outsiders) -> Span {
        let mut span = self.span;
        if outsiders.need_signs() {
            span.add(r);
        } else {
            span.add_class(r.class());
        }
        span.spin(&self.acting);
        span
    }

    /// The axes along a fixed walk from ax(r), by the outsiders, x₋₁, r and the known elements.
    fn walk(&self, r: Qx0, outsiders: &Outsiders) -> impl Iterator<Item = CosetAxis> {
        let (mut axis, mut choices) = (None, Digest(0));
        outsiders.elements.iter().cycle().take(12 + 2 * outsiders.elements.len()).map(move |g| {
            let mut next = g.act_on(axis.unwrap_or_else(|| CosetAxis::short(r)));
            let reached = next;
            next.multiply(&[Qx0::MINUS_ONE, r, -r][choices.choose(3)].into());
            if let Some(known) = self.known.get(choices.choose(2 * self.known.len() + 1)) {
                next.multiply(known);
            }
            axis = Some(next);
            reached
        })
    }

    pub(super) fn profile(&self, r: Qx0, outsiders: &Outsiders) -> Profile {
        let positions = self.walk(r, outsiders).map(|axis| position(&axis, r)).collect();
        Profile { span: self.span_with(r, outsiders).digest, positions }
    }

    /// Whether r has this profile, and the steps that it took to see.
    pub(super) fn fits(&self, r: Qx0, outsiders: &Outsiders, profile: &Profile) -> (bool, u64) {
        if self.span_with(r, outsiders).digest != profile.span {
            return (false, 1);
        }
        let pairs = self.walk(r, outsiders).zip(&profile.positions);
        let alike = pairs.take_while(|(axis, wanted)| position(axis, r) == **wanted).count();
        (alike == profile.positions.len(), 2 + alike as u64)
    }

    /// Takes more known elements. Their powers and products add to the span, and some are returned
    /// to colour with.
    fn learn(&mut self, mut words: Vec<Gx0>, depth: usize) -> Vec<Gx0> {
        for w in &words {
            self.known.push(*w);
            self.acting.extend(w.to_qx0().is_none().then_some(*w));
        }
        let mut choices = Digest(self.known.len() as u64);
        for _ in 0..PRODUCTS[depth] {
            let Some(last) = words.last() else { break };
            words.push(last * &self.known[choices.choose(self.known.len())]);
        }
        let mut distinct: Vec<Gx0> = Vec::new();
        for w in &words {
            let outside_q = |power: &Gx0| power.to_qx0().is_none();
            let all = std::iter::successors(Some(*w), |power| outside_q(power).then(|| power * w));
            let powers: Vec<Gx0> = all.collect();
            self.span.digest.absorb(powers.len() as u64);
            for d in (1..=powers.len()).filter(|d| powers.len().is_multiple_of(*d)) {
                let power = &powers[d - 1];
                let twin = distinct.iter().find(|old| old.matrix_mod2() == power.matrix_mod2());
                match twin.map_or(*power, |old| power * &old.inverse()).to_qx0() {
                    Some(q) => self.span.add(q),
                    None if distinct.len() < COLOURING_ELEMENTS[depth] => distinct.push(*power),
                    None => {}
                }
            }
        }
        self.span.spin(&self.acting);
        distinct
    }

    /// Colours by these elements and by the span, and adds the sums of the cells, until that is stable.
    fn refine(&mut self, mut words: &[Gx0], effort: &mut Effort) -> Result<()> {
        effort.spend(PASS_STEPS)?;
        while !self.span.is_full() && (!words.is_empty() || self.coloured < self.span.basis().len())
        {
            let basis = self.span.basis();
            let mut classes: Vec<Leech2> =
                basis[self.coloured..].iter().map(|r| r.class()).collect();
            // Sums show signs of scalar products, which the types with single classes do not.
            if self.coloured == 0 || basis.len() < 2 {
                classes.extend(self.span.first_classes(COLOURING_BITS).skip(1));
            } else {
                let sums = [0b11 << (basis.len() - 2), (1 << basis.len()) - 1];
                classes.extend(sums.map(|coordinates| self.span.element(coordinates).class()));
            }
            effort.spend(PASS_STEPS * (words.len() + classes.len() + 2) as u64)?;
            words.iter().for_each(|w| self.colouring.by_element(w));
            classes.iter().for_each(|&v| self.colouring.by_class(v));
            (words, self.coloured) = (&[], basis.len());

            self.span.digest.absorb(self.colouring.histogram());
            for cell in self.colouring.cells().into_iter().filter(|cell| cell.size > 0) {
                if !self.span.is_full() {
                    self.span.add_class(cell.sum);
                }
            }
            self.span.spin(&self.acting);
        }
        Ok(())
    }
}
