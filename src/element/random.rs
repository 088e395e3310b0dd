//! Uniformly random elements.

use std::sync::LazyLock;

use rand::Rng;

use super::{Element, Product};
use crate::axis::tables::stored::{TEXT, records};
use crate::local::Gx0;
use crate::sample::below;

/// Orbits on axes: for each, its size and an element that leads to it.
struct Orbits(Vec<(u128, Element)>);

/// The orbits of G_x0 on the images of v⁺, and of H on the images of v⁻ under 2.B.
static AXES: LazyLock<Orbits> = LazyLock::new(|| Orbits::read("axis"));
static FEASIBLE_AXES: LazyLock<Orbits> = LazyLock::new(|| Orbits::read("feasible"));

impl Orbits {
    fn read(kind: &str) -> Self {
        let orbits = records(TEXT, kind).map(|fields| fields.representative());
        Self(orbits.map(|(_, size, word)| (size, Element::from_word(&word))).collect())
    }

    /// The element for the orbit of a uniformly random axis.
    fn choose(&self, rng: &mut impl Rng) -> &Element {
        let mut position = below(self.0.iter().map(|(size, _)| size).sum::<u128>(), rng);
        let found = self.0.iter().find(|(size, _)| {
            let inside = position < *size;
            position = position.saturating_sub(*size);
            inside
        });
        &found.expect("the position is below the total").1
    }
}

impl Element {
    /// A random element, for the cost of about one product.
    ///
    /// If the bits of `rng` are uniform, each element has probability 1/|M| to within a factor of
    /// 1 ± 10⁻¹⁰, which is the rounding in drawing numbers below a bound. A [`RandomStream`](crate::RandomStream)
    /// has 128 bits of seed, so its *first* element is one of only 2¹²⁸; draw many from one stream.
    ///
    /// It is a uniform element of H = G_x0 ∩ 2.B, times a representative of a uniform coset of H in
    /// 2.B, times one of a uniform coset of 2.B.
    ///
    /// ```
    /// use mmrs::{Element, RandomStream};
    ///
    /// let mut rng = RandomStream::new(2024, 0);
    /// let (a, b) = (Element::random(&mut rng), Element::random(&mut rng));
    /// assert_ne!(a, b);
    /// assert_eq!(a, Element::random(&mut RandomStream::new(2024, 0)));
    /// ```
    pub fn random(rng: &mut impl Rng) -> Self {
        random_baby_product(rng).times(AXES.choose(rng)).times_gx0(&Gx0::random(rng)).reduce()
    }

    /// A uniformly random element of 2.B, the centraliser of x_β.
    pub(crate) fn random_in_2b(rng: &mut impl Rng) -> Self {
        random_baby_product(rng).reduce()
    }
}

fn random_baby_product(rng: &mut impl Rng) -> Product {
    let mut product = Product::new();
    product.times_gx0(&Gx0::random_in_h(rng)).times(FEASIBLE_AXES.choose(rng));
    product.times_gx0(&Gx0::random_in_h(rng));
    product
}
