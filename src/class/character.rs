//! Characters of G_x0, and so of all elements that centralise a known 2B involution.

use crate::element::Element;
use crate::error::{Error, Result};
use crate::involution::{InvolutionClass, to_standard};
use crate::local::Gx0;

/// The values at an element of G_x0 of four irreducible characters, as mmgroup's `chi_G_x0` has them.
///
/// Those of degree 24 and 4096 belong to a double cover, so only their product is determined. The
/// first of the two that is not zero is made positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Characters {
    /// The character χ of the Monster.
    pub degree_196883: i32,
    /// The character of Co1 on traceless symmetric matrices.
    pub degree_299: i32,
    /// The character of Co0 on the Leech lattice.
    pub degree_24: i32,
    /// The character that extends the faithful one of Q_x0.
    pub degree_4096: i32,
}

impl Characters {
    /// The values at an element of G_x0.
    ///
    /// ```
    /// use mmrs::{group::Characters, local::Qx0};
    ///
    /// assert_eq!(Characters::of(&Qx0::MINUS_ONE.into())?.degree_196883, 275);
    /// # Ok::<(), mmrs::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`] outside G_x0.
    pub fn of(g: &Element) -> Result<Self> {
        Ok(Self::of_gx0(&g.in_gx0()?))
    }

    pub(crate) fn of_gx0(g: &Gx0) -> Self {
        let [r, r_squared, f] = g.matrix_traces();
        let degree_299 = (r * r + r_squared) / 2 - 1;
        Self {
            degree_196883: degree_299 + g.trace_on_short_elements() + r * f,
            degree_299,
            degree_24: r.abs(),
            degree_4096: if r == 0 { f.abs() } else { f * r.signum() },
        }
    }
}

/// χ(g), given a 2B involution that commutes with g.
///
/// # Errors
/// If `involution` is none, is of class 2A, or does not commute with `g`.
pub fn character_via_involution(g: &Element, involution: &Element) -> Result<i32> {
    let image = g.conjugate(&to_standard(involution, InvolutionClass::B)?).to_gx0();
    let image = image.ok_or(Error::NotInSubgroup("the centraliser of the involution"))?;
    Ok(Characters::of_gx0(&image).degree_196883)
}

/// χ(g), if a power of g is a 2B involution. [`character_value`](super::character_value) takes any g.
///
/// # Errors
/// [`Error::WrongClass`] if the order is odd, or the involution is of class 2A.
pub fn character_via_power(g: &Element) -> Result<i32> {
    let order = g.order();
    if order % 2 == 1 {
        return Err(Error::WrongClass(format!(
            "the element has odd order {order}, so no 2B power"
        )));
    }
    character_via_involution(g, &g.pow((order / 2).into()))
}
