//! The axis of a 2A involution, and its Griess product (the paper's section 7.2).

use super::{InvolutionClass, to_standard};
use crate::axis::{Orbit, VectorAxis, fifteen};
use crate::element::Element;
use crate::error::{Error, Result};
use crate::local::{Qx0, Word, word_to_short};
use crate::reduce::descend_to_short;
use crate::rep::{Modulus, Vector};

/// The axis of a 2A involution t: the vector of the 196884-dimensional representation that belongs to
/// t, and that the centraliser of t fixes.
///
/// It is scaled like v⁺, the axis of the standard involution x_β. It is held as an element g that
/// maps v⁺ to it, so it is small, and not tied to a modulus until [`Self::vector`] is called.
///
/// ```
/// use mmrs::group::InvolutionAxis;
/// use mmrs::{Element, RandomStream, local::Qx0, rep::Modulus};
///
/// let t = Element::from(Qx0::BETA).conjugate(&Element::random(&mut RandomStream::new(1, 0)));
/// let axis = InvolutionAxis::of_involution(&t)?;
/// let v = axis.vector(Modulus::new(15)?);
/// assert_eq!(axis.griess_product(&v), v.scaled(4));
/// assert_eq!(InvolutionAxis::from_vector(&v)?.involution(), t);
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct InvolutionAxis {
    /// The axis is v⁺g.
    g: Element,
}

impl InvolutionAxis {
    /// The axis of an involution of class 2A. It costs one conjugation of `t` to x_β.
    ///
    /// # Errors
    /// If the element is no involution, or is of class 2B.
    pub fn of_involution(t: &Element) -> Result<Self> {
        Ok(Self { g: to_standard(t, InvolutionClass::A)?.inverse() })
    }

    /// Recognises a vector as an axis, checking all its coordinates. It costs about as much as applying
    /// two elements to a vector.
    ///
    /// # Errors
    /// If the modulus is no multiple of 15, or the vector is no axis.
    pub fn from_vector(v: &Vector) -> Result<Self> {
        let mismatch = Error::ModulusMismatch { expected: 15, found: v.modulus().get() };
        let mut axis = VectorAxis::new(v.reduced_mod(fifteen()).map_err(|_| mismatch)?)?;
        let mut down = Word::new();
        let s = descend_to_short(&mut axis, |turn, k| {
            down.extend(turn.word_with(k));
            Some(())
        });
        let mut word = s.and_then(word_to_short).ok_or(Error::NotAnAxis)?;
        word.extend(down.inverse());
        let axis = Self { g: Element::from_word(&word) };
        if axis.vector(v.modulus()) == *v { Ok(axis) } else { Err(Error::NotAnAxis) }
    }

    /// The 2A involution whose axis this is, for the cost of one conjugate.
    pub fn involution(&self) -> Element {
        Element::from(Qx0::BETA).conjugate(&self.g)
    }

    /// Its coordinates modulo `modulus`, for the cost of applying one element to a vector.
    pub fn vector(&self, modulus: Modulus) -> Vector {
        Vector::v_plus(modulus).times(&self.g.word())
    }

    /// Which of the 12 orbits of G_x0 on axes it lies in. An orbit is named after the class of t·x₋₁.
    /// It costs less than a product, and uses no vector.
    pub fn orbit(&self) -> Orbit {
        self.g.image_of_v_plus().orbit
    }

    /// Its Griess product with any vector, scaled so that 1_ρ is the identity of the algebra.
    /// It costs about as much as applying two elements to a vector.
    pub fn griess_product(&self, v: &Vector) -> Vector {
        let word = self.g.word();
        v.times(&word.inverse()).times_v_plus().times(&word)
    }
}
