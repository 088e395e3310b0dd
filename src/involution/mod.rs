//! Conjugating involutions to the standard ones.
//!
//! If involutions t and s have a product of odd order n, then (ts)^((n+1)/2) conjugates t to s. That
//! happens for about one random conjugate of t in three (class 2A) or four (2B). The search is
//! seeded, so an answer depends on the input alone, and it is checked before it is returned.

mod axis;

use std::fmt;

pub use self::axis::InvolutionAxis;
use crate::element::{Element, Product};
use crate::error::{Error, Result};
use crate::local::{Exponent, Generator, Gx0, Qx0};
use crate::random::RandomStream;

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

/// What the product of the current conjugate with a standard involution shows.
enum Outcome {
    /// The product, and its odd order.
    Odd(Box<Element>, u32),
    /// A divisor of its order.
    Divisor(u32),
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

    fn attempt(&self, class: InvolutionClass) -> Outcome {
        let product = Product::from(&self.current).times_gx0(&class.standard().into()).reduce();
        // Following one axis is cheaper than the order, and nearly always gives it.
        let n = product.period(-Qx0::BETA);
        if n % 2 == 1 && product.pow(n.into()).is_identity() {
            Outcome::Odd(Box::new(product), n)
        } else {
            Outcome::Divisor(n)
        }
    }

    /// Walks to a conjugate that has a product of odd order with x_β; or returns `None` on a product
    /// of order above 6, which two involutions of class 2A never have.
    fn meet_2a(&mut self) -> Result<Option<(Box<Element>, u32)>> {
        loop {
            match self.attempt(InvolutionClass::A) {
                Outcome::Odd(product, n) => return Ok(Some((product, n))),
                Outcome::Divisor(7..) => return Ok(None),
                Outcome::Divisor(_) => self.advance()?,
            }
        }
    }

    fn meet_2b(&mut self) -> Result<(Box<Element>, u32)> {
        loop {
            match self.attempt(InvolutionClass::B) {
                Outcome::Odd(product, n) => return Ok((product, n)),
                Outcome::Divisor(_) => self.advance()?,
            }
        }
    }
}

/// The class of an involution. The answer is exact.
///
/// # Errors
/// [`Error::NotAnInvolution`] if its order is not 2.
pub fn involution_class(t: &Element) -> Result<InvolutionClass> {
    Ok(if Search::new(t)?.meet_2a()?.is_some() { InvolutionClass::A } else { InvolutionClass::B })
}

/// The class of an involution t, and a g for which t^g is x_β (class 2A) or x₋₁ (class 2B).
///
/// It costs about 25 products for 2A and 50 for 2B. A standard involution gives the identity.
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
    let (class, (product, n)) = match search.meet_2a()? {
        Some(found) => (InvolutionClass::A, found),
        None => (InvolutionClass::B, search.meet_2b()?),
    };
    let mut g = Product::new();
    for h in &search.path {
        g.times_gx0(h).times_generator(&Generator::T(Exponent::One));
    }
    let g = g.times(&product.pow(n.div_ceil(2).into())).reduce();
    assert_eq!(t.conjugate(&g).to_qx0(), Some(class.standard()), "the conjugator is checked");
    Ok((class, g))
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
