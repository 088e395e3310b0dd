//! Conjugating involutions to the standard ones.
//!
//! If involutions t and s have a product of odd order n, then (ts)^((n+1)/2) conjugates t to s. That
//! happens for about one random conjugate of t in three (class 2A) or four (2B). The search is
//! seeded, so an answer depends on the input alone, and it is checked before it is returned.

mod axis;

use std::fmt;

pub use self::axis::InvolutionAxis;
use crate::axis::{Axis, CosetAxis};
use crate::element::{Element, Product};
use crate::error::{Error, Result};
use crate::local::{Exponent, Generator, Gx0, Qx0};
use crate::random::RandomStream;
use crate::reduce::Landmark;

/// The chance that so many trials all fail is below 10⁻⁵⁰.
const TRIALS: usize = 2000;

/// The two classes of involutions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum InvolutionClass {
    /// Class 2A, with centraliser 2.B.
    A,
    /// Class 2B, with centraliser 2^(1+24).Co1.
    B,
}

impl InvolutionClass {
    /// The standard involution of the class: x_β or x₋₁.
    pub fn standard(self) -> Qx0 {
        match self {
            Self::A => Qx0::BETA,
            Self::B => Qx0::MINUS_ONE,
        }
    }
}

impl fmt::Display for InvolutionClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::A { "2A" } else { "2B" })
    }
}

/// A random walk on the conjugates of an involution.
struct Search {
    rng: RandomStream,
    current: Element,
    /// `current` is the conjugate by the product of h·τ over these h.
    path: Vec<Gx0>,
}

impl Search {
    fn new(t: &Element) -> Result<Self> {
        if t.is_identity() || !(t * t).is_identity() {
            return Err(Error::NotAnInvolution(t.order()));
        }
        Ok(Self { rng: RandomStream::new(2, 0), current: t.clone(), path: Vec::new() })
    }

    fn advance(&mut self) -> Result<()> {
        if self.path.len() == TRIALS {
            return Err(Error::Undecided("no conjugate of the involution was suitable".into()));
        }
        let h = Gx0::random(&mut self.rng);
        self.current = self.current.conjugate_by_step(&h);
        self.path.push(h);
        Ok(())
    }

    /// The conjugator that the path and the product p of odd order n give, unless pⁿ is not 1.
    ///
    /// With s standard and p = ts, the conjugate of t by p^((n+1)/2) is s·pⁿ. So this checks the answer.
    fn finish(&self, t: &Element, class: InvolutionClass, n: u32) -> Option<Element> {
        let product = Product::from(&self.current).times_gx0(&class.standard().into()).reduce();
        let mut g = Product::new();
        for h in &self.path {
            g.times_gx0(h).times_generator(&Generator::T(Exponent::One));
        }
        let power = product.pow(n.div_ceil(2).into());
        let g = if self.path.is_empty() { power } else { g.times(&power).reduce() };
        let image = Product::from(&g).times_gx0(&class.standard().into()).reduce();
        (t * &g == image).then_some(g)
    }

    /// The period of v⁻ under the product with x_β, if it is at most 6. Following one axis is cheaper
    /// than the order, and nearly always gives it.
    fn period_with_2a(&self) -> Option<u32> {
        let (mut axis, s) = ([CosetAxis::short(-Qx0::BETA)], Gx0::from(Qx0::BETA));
        (1..=6).find(|_| {
            self.current.act_on_all(&mut axis);
            axis[0].multiply(&s);
            axis[0].short_involution() == Some(-Qx0::BETA)
        })
    }

    /// The period of v⁻ under the product p = t·x₋₁, if it is odd.
    ///
    /// As x₋₁ fixes v⁻ and inverts p, half of the way shows it: the period divides 2k + 1 if t fixes
    /// v⁻pᵏ, and 2k if x₋₁ does, which is so in the orbits 2A and 2B.
    fn odd_period_with_2b(&self) -> Option<u32> {
        let (mut axis, s) = ([CosetAxis::short(-Qx0::BETA)], Gx0::from(Qx0::MINUS_ONE));
        for n in (1..).step_by(2) {
            let before = axis[0];
            self.current.act_on_all(&mut axis);
            if axis[0].orbit == before.orbit && Landmark::new(axis[0]) == Landmark::new(before) {
                return Some(n);
            }
            if axis[0].orbit.level() <= 1 {
                break;
            }
            axis[0].multiply(&s);
        }
        None
    }

    /// Walks to a conjugate that has a product of odd order with x_β; or returns `None` on a product
    /// of order above 6, which two involutions of class 2A never have.
    fn meet_2a(&mut self, t: &Element) -> Result<Option<Element>> {
        while let Some(n) = self.period_with_2a() {
            if let Some(g) = (n % 2 == 1).then(|| self.finish(t, InvolutionClass::A, n)).flatten() {
                return Ok(Some(g));
            }
            self.advance()?;
        }
        Ok(None)
    }

    fn meet_2b(&mut self, t: &Element) -> Result<Element> {
        loop {
            match self.odd_period_with_2b().and_then(|n| self.finish(t, InvolutionClass::B, n)) {
                Some(g) => return Ok(g),
                None => self.advance()?,
            }
        }
    }
}

/// The class of an involution. The answer is exact.
///
/// # Errors
/// [`Error::NotAnInvolution`] if its order is not 2.
pub fn involution_class(t: &Element) -> Result<InvolutionClass> {
    Ok(if Search::new(t)?.meet_2a(t)?.is_some() { InvolutionClass::A } else { InvolutionClass::B })
}

/// The class of an involution t, and a g for which t^g is x_β (class 2A) or x₋₁ (class 2B).
///
/// It costs about 10 products for 2A and 25 for 2B. A standard involution gives the identity.
///
/// ```
/// use mmrs::group::{InvolutionClass, conjugate_involution};
/// use mmrs::{Element, RandomStream, local::Qx0};
///
/// let t = Element::from(Qx0::OMEGA).conjugate(&Element::random(&mut RandomStream::new(1, 0)));
/// let (class, g) = conjugate_involution(&t)?;
/// assert_eq!((class, t.conjugate(&g)), (InvolutionClass::B, Qx0::MINUS_ONE.into()));
/// # Ok::<(), mmrs::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotAnInvolution`] if its order is not 2.
pub fn conjugate_involution(t: &Element) -> Result<(InvolutionClass, Element)> {
    if t.to_qx0() == Some(Qx0::MINUS_ONE) {
        return Ok((InvolutionClass::B, Element::identity()));
    }
    let mut search = Search::new(t)?;
    Ok(match search.meet_2a(t)? {
        Some(g) => (InvolutionClass::A, g),
        None => (InvolutionClass::B, search.meet_2b(t)?),
    })
}

/// A g with s^g = t, or `None` if the two involutions are not conjugate.
///
/// # Errors
/// [`Error::NotAnInvolution`] if either order is not 2.
pub fn conjugator(s: &Element, t: &Element) -> Result<Option<Element>> {
    let ((class_s, from), (class_t, to)) = (conjugate_involution(s)?, conjugate_involution(t)?);
    Ok((class_s == class_t).then(|| &from / &to))
}

/// A g with t^g standard, for an involution that must be of the given class.
pub(crate) fn to_standard(t: &Element, wanted: InvolutionClass) -> Result<Element> {
    let (class, g) = conjugate_involution(t)?;
    if class == wanted {
        Ok(g)
    } else {
        Err(Error::WrongClass(format!("the involution is of class {class}, not {wanted}")))
    }
}
