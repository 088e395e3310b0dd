//! Conjugates with short words.
//!
//! The first descent of an element's normal form is empty if it maps v⁺ to the axis of an element of
//! Q_x0. A conjugate of g does that if, for some t of class 2A, both t and t^g lie in one conjugate of
//! Q_x0. They do if their product has class 4A, as for about one t in 80, or class 2B. Then three
//! powers of τ nearly always suffice, where a random element has six.

use super::{Element, Product};
use crate::axis::{Axis, CosetAxis, Orbit};
use crate::local::{Generator, Gx0, Qx0, Word};
use crate::random::RandomStream;
use crate::reduce::descend;

/// A seeded search for a conjugate whose word needs few gates.
pub(crate) struct ShortConjugate {
    rng: RandomStream,
    /// A random walk on the class, for elements that have no suitable t.
    walk: Element,
    best: Element,
    word: Word,
}

impl ShortConjugate {
    pub(crate) fn new(g: &Element) -> Self {
        Self { rng: RandomStream::new(0, 0), walk: g.clone(), best: g.clone(), word: rotated(g) }
    }

    /// The best word so far.
    pub(crate) fn word(&self) -> &Word {
        &self.word
    }

    /// Searches for the time of about ten products.
    pub(crate) fn improve(&mut self) {
        self.walk = self.walk.conjugate_by_step(&Gx0::random(&mut self.rng));
        self.offer(self.walk.clone());
        // A conjugate under H has the same first descent, and other choices in the second.
        let h = Gx0::random_in_h(&mut self.rng);
        self.offer(self.best.conjugate(&Element::from(&h)));
        for _ in 0..20 {
            if let Some(g) = lowered(&self.best, &Gx0::random(&mut self.rng)) {
                self.offer(g);
            }
        }
    }

    fn offer(&mut self, g: Element) {
        // τ has two thirds of the gates of ξ.
        let cost = |g: &Element, word: &Word| 2 * g.triality_count() + 3 * word.xi_count();
        let word = rotated(&g);
        if cost(&g, &word) <= cost(&self.best, &self.word) {
            (self.best, self.word) = (g, word);
        }
    }
}

/// A conjugate of g that maps v⁺ into orbit 2A, if t = x_β^h is suitable.
fn lowered(g: &Element, h: &Gx0) -> Option<Element> {
    let axis = CosetAxis::new(Orbit::O2A, *h);
    let image = g.act_on(axis);
    let mut mirrored = image;
    mirrored.multiply(&h.conjugate(Qx0::BETA).into());
    // The descents end only for two involutions with a product of class 2B, which they take to x₋₁.
    let mut path = [mirrored, axis].into_iter().find_map(|other| {
        let mut steps = Vec::new();
        descend(other, image, |turn, k| steps.push((turn.forth, k)))?;
        let mut path = Product::new();
        for (turn, k) in steps {
            path.times_gx0(&turn).times_generator(&Generator::T(k));
        }
        Some(path)
    })?;
    let t = path.reduce().act_on(axis).short_involution()?;
    Some(g.conjugate(&path.times_gx0(&Gx0::to_short(t)?.inverse()).reduce()))
}

/// The normal form with its last factor in G_x0 moved to the front, and merged with the first.
fn rotated(g: &Element) -> Word {
    let word = g.word();
    let is_tau = |g: &Generator| matches!(g, Generator::T(_));
    let all = word.generators();
    let Some((first, last)) = all.iter().position(is_tau).zip(all.iter().rposition(is_tau)) else {
        return word;
    };
    let ends: Word = all[last + 1..].iter().chain(&all[..first]).copied().collect();
    let merged = Gx0::from_word(&ends).expect("there is no τ").word();
    merged.into_iter().chain(all[first..=last].iter().copied()).collect()
}
