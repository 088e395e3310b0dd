//! Products of many factors, with one reduction at the end.

use super::Element;
use crate::error::Result;
use crate::local::{Exponent, Generator, Gx0, Word};
use crate::reduce::{BaseImages, Key, NormalForm};

/// A product that is still being multiplied out, from left to right, in constant memory.
///
/// A factor costs about half of what `*` costs, and so does [`Product::reduce`].
///
/// ```
/// use mmrs::{Element, Product, RandomStream};
///
/// let mut rng = RandomStream::new(1, 0);
/// let (g, h) = (Element::random(&mut rng), Element::random(&mut rng));
/// assert_eq!(Product::from(&g).times(&h).times_inverse(&g).reduce(), &(&g * &h) / &g);
/// ```
#[derive(Clone)]
pub struct Product {
    images: BaseImages,
}

impl Product {
    /// The empty product.
    pub fn new() -> Self {
        Self { images: BaseImages::identity() }
    }

    /// Multiplies by an element.
    pub fn times(&mut self, g: &Element) -> &mut Self {
        let (first, steps) = g.factors();
        self.times_gx0(&first);
        steps.fold(self, |product, (k, w)| product.times_triality(k).times_gx0(&w))
    }

    /// Multiplies by the inverse of an element.
    pub fn times_inverse(&mut self, g: &Element) -> &mut Self {
        let (first, steps) = g.factors();
        for (k, w) in steps.rev() {
            self.times_gx0(&w.inverse()).times_triality(k.inverse());
        }
        self.times_gx0(&first.inverse())
    }

    /// Multiplies by the element with this key, for less than [`Element::from_key`] costs.
    ///
    /// # Errors
    /// [`Error::NotAnElement`](crate::Error::NotAnElement) if the bytes spell no word. Bytes that
    /// spell a word which is not in normal form are not detected, and multiply by that word.
    pub fn times_key(&mut self, key: &Key) -> Result<&mut Self> {
        let form = NormalForm::read(key)?;
        let (first, steps) = form.routes();
        self.times_gx0(&Gx0::from_coordinates(&form.n, &first));
        Ok(steps.fold(self, |product, (k, w)| product.times_triality(k).times_gx0(&w.element())))
    }

    /// Multiplies by a word.
    pub fn times_word(&mut self, word: &Word) -> &mut Self {
        word.generators().iter().fold(self, Self::times_generator)
    }

    /// Multiplies by a generator.
    pub fn times_generator(&mut self, g: &Generator) -> &mut Self {
        match *g {
            Generator::T(k) => self.times_triality(k),
            _ => self.times_gx0(&Gx0::from_generator(g).expect("only τ is outside G_x0")),
        }
    }

    /// Multiplies by an element of G_x0.
    pub fn times_gx0(&mut self, h: &Gx0) -> &mut Self {
        self.images.multiply(h);
        self
    }

    fn times_triality(&mut self, k: Exponent) -> &mut Self {
        self.images.triality(k);
        self
    }

    /// The product so far. More factors may follow.
    pub fn reduce(&mut self) -> Element {
        Element::from_images(&self.images)
    }
}

impl Default for Product {
    fn default() -> Self {
        Self::new()
    }
}

impl From<&Element> for Product {
    fn from(g: &Element) -> Self {
        Self { images: g.images.unpack() }
    }
}
