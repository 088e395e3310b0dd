//! What an `MM` holds, and its arithmetic.
//!
//! Published work spends much of its time in G_x0, where a product takes a small part of the time of
//! a normal form. So a member of G_x0 is held as such, and gets its normal form when that is needed.

use std::sync::OnceLock;

use mmrs::Element;
use mmrs::local::{Gx0, Word};
use pyo3::Python;

#[derive(Clone)]
pub enum Value {
    /// Every member of G_x0.
    Local(Box<(Gx0, OnceLock<Box<Element>>)>),
    Outside(Box<Element>),
}

impl Value {
    pub fn element(&self) -> &Element {
        match self {
            Self::Local(pair) => pair.1.get_or_init(|| Box::new(Element::from(&pair.0))),
            Self::Outside(g) => g,
        }
    }

    pub fn local(&self) -> Option<&Gx0> {
        if let Self::Local(pair) = self { Some(&pair.0) } else { None }
    }

    /// The product of a word without τ.
    pub fn from_local_word(word: &Word) -> Option<Self> {
        let mut factors = word.generators().iter().map(Gx0::from_generator);
        let first = factors.next().unwrap_or(Some(Gx0::IDENTITY))?;
        factors.try_fold(first, |product, factor| Some(&product * &factor?)).map(Self::from)
    }

    /// One operation, in G_x0 if both are there, and otherwise without the GIL.
    fn combine(
        &self,
        py: Python<'_>,
        other: &Self,
        inside: impl FnOnce(&Gx0, &Gx0) -> Gx0,
        outside: impl FnOnce(&Element, &Element) -> Element + Send,
    ) -> Self {
        match (self.local(), other.local()) {
            (Some(g), Some(h)) => inside(g, h).into(),
            _ => py.detach(|| outside(self.element(), other.element())).into(),
        }
    }

    pub fn times(&self, py: Python<'_>, other: &Self) -> Self {
        self.combine(py, other, |g, h| g * h, |g, h| g * h)
    }

    pub fn over(&self, py: Python<'_>, other: &Self) -> Self {
        self.combine(py, other, |g, h| g * &h.inverse(), |g, h| g / h)
    }

    pub fn conjugate(&self, py: Python<'_>, other: &Self) -> Self {
        self.combine(py, other, |g, h| &(&h.inverse() * g) * h, Element::conjugate)
    }

    pub fn commutator(&self, py: Python<'_>, other: &Self) -> Self {
        self.combine(py, other, |g, h| &(h * g).inverse() * &(g * h), Element::commutator)
    }

    pub fn power(&self, py: Python<'_>, n: i64) -> Self {
        match self.local() {
            Some(g) if n < 0 => local_power(&g.inverse(), n.unsigned_abs()).into(),
            Some(g) => local_power(g, n.unsigned_abs()).into(),
            None => py.detach(|| self.element().pow(n)).into(),
        }
    }

    pub fn order(&self, py: Python<'_>) -> u32 {
        self.local().map_or_else(|| py.detach(|| self.element().order()), Gx0::order)
    }
}

fn local_power(g: &Gx0, n: u64) -> Gx0 {
    match n {
        0 => Gx0::IDENTITY,
        1 => *g,
        _ => {
            let half = local_power(g, n / 2);
            let square = &half * &half;
            if n % 2 == 1 { &square * g } else { square }
        }
    }
}

impl From<Gx0> for Value {
    fn from(g: Gx0) -> Self {
        Self::Local(Box::new((g, OnceLock::new())))
    }
}

impl From<Element> for Value {
    fn from(g: Element) -> Self {
        match g.to_gx0() {
            Some(local) => Self::Local(Box::new((local, Box::new(g).into()))),
            None => Self::Outside(Box::new(g)),
        }
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Outside(g), Self::Outside(h)) => g == h,
            _ => self.local() == other.local(),
        }
    }
}
