//! Powers and orders.

use super::{Element, Product};
use crate::axis::{Axis, CosetAxis};
use crate::local::Qx0;
use crate::reduce::Landmark;

/// From here on it is cheaper to reduce an exponent by the element's order first.
const LARGE_EXPONENT: u64 = 1 << 16;

/// The largest order of an element.
const LARGEST_ORDER: u32 = 119;

/// A giant step is 2³ baby steps.
const GIANT: usize = 3;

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
            _ => Squares(vec![self.clone()]).power(n as u32),
        }
    }

    /// Its order: the least n > 0 with gⁿ = 1, which is at most 119. It is exact, and costs about 10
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
                let mut squares = Squares(vec![power]);
                let period = squares.period(r);
                (order, power) = (order * period, squares.power(period));
            }
        }
        order * power.to_gx0().expect("it centralises x₋₁").order()
    }
}

/// The powers g, g², g⁴, .. that have been needed so far.
struct Squares(Vec<Element>);

impl Squares {
    /// g^(2^k).
    fn get(&mut self, k: usize) -> &Element {
        while self.0.len() <= k {
            let last = &self.0[self.0.len() - 1];
            self.0.push(last * last);
        }
        &self.0[k]
    }

    /// The least n > 0 for which gⁿ fixes the axis of r, by baby steps and giant steps.
    fn period(&mut self, r: Qx0) -> u32 {
        let mut babies = [CosetAxis::short(r); 1 << GIANT];
        let mut axis = [babies[0]];
        for n in 1..=babies.len() {
            self.0[0].act_on_all(&mut axis);
            if axis[0].short_involution() == Some(r) {
                return n as u32;
            }
            if let Some(baby) = babies.get_mut(n) {
                *baby = axis[0];
            }
        }
        let (babies, giant) = (babies.map(Landmark::new), self.get(GIANT));
        let meeting = (2..=LARGEST_ORDER.div_ceil(1 << GIANT)).find_map(|j| {
            giant.act_on_all(&mut axis);
            let reached = Landmark::new(axis[0]);
            Some((j << GIANT) - babies.iter().position(|baby| *baby == reached)? as u32)
        });
        meeting.expect("the period divides the order")
    }

    /// gⁿ, for n > 0. A further factor costs less than half a square, so the highest square is left out.
    fn power(&mut self, n: u32) -> Element {
        let top =
            (n.ilog2() as usize).saturating_sub(1).max(self.0.len() - 1).min(n.ilog2() as usize);
        let mut product = Product::from(self.get(top));
        let factors = (1..n >> top).map(|_| top).chain((0..top).filter(|k| (n >> k) & 1 != 0));
        factors.fold(&mut product, |product, k| product.times(&self.0[k])).reduce()
    }
}
