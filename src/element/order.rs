//! Powers and orders.

use super::{Element, Product};
use crate::axis::{Axis, CosetAxis};
use crate::local::{Exponent, Gx0, Qx0};

/// From here on it is cheaper to reduce an exponent by the element's order first.
const LARGE_EXPONENT: u64 = 1 << 16;

/// The largest order of an element.
const LARGEST_ORDER: u32 = 119;

impl Element {
    /// The power gⁿ, for any sign of n. It costs at most about 30 products, however large n is.
    ///
    /// For an exponent beyond 64 bits, see [`text::power`](crate::text::power).
    pub fn pow(&self, n: i64) -> Self {
        if n.unsigned_abs() >= LARGE_EXPONENT {
            return self.pow(n % i64::from(self.order()));
        }
        match n {
            0 => Self::identity(),
            1 => self.clone(),
            ..0 => self.pow(-n).inverse(),
            _ => {
                let half = self.pow(n / 2);
                let mut product = Product::from(&half);
                product.times(&half);
                if n % 2 == 1 {
                    product.times(self);
                }
                product.reduce()
            }
        }
    }

    /// Its order: the least n > 0 with gⁿ = 1, which is at most 119. It is exact, and costs about 15
    /// products.
    ///
    /// ```
    /// let g: mmrs::Element = "M<p_77*t_1>".parse()?;
    /// assert_eq!(g.order(), 6);
    /// assert_eq!(g.pow(5), g.inverse());
    /// # Ok::<(), mmrs::Error>(())
    /// ```
    pub fn order(&self) -> u32 {
        // The first power to fix v⁺ is in 2.B, and its first power to fix v⁻ too is in G_x0.
        let (mut order, mut power) = (1, self.clone());
        for r in [Qx0::BETA, -Qx0::BETA] {
            if power.to_gx0().is_none() {
                let period = power.period(r);
                (order, power) = (order * period, power.pow(period.into()));
            }
        }
        order * power.to_gx0().expect("it centralises x₋₁").order()
    }

    /// The least n > 0 for which gⁿ centralises the short element r.
    pub(crate) fn period(&self, r: Qx0) -> u32 {
        let (first, steps) = self.factors();
        let steps: Vec<(Exponent, Gx0)> = steps.collect();
        let mut axis = CosetAxis::short(r);
        let mut returns = || {
            axis.multiply(&first);
            for (k, w) in &steps {
                CosetAxis::triality(std::array::from_mut(&mut axis), *k);
                axis.multiply(w);
            }
            axis.short_involution() == Some(r)
        };
        (1..=LARGEST_ORDER).find(|_| returns()).expect("the period divides the order")
    }
}
