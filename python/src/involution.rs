//! mmgroup's methods on involutions and powers, with the gaps that its answers have.

use mmrs::group::{Characters, InvolutionClass, conjugate_involution};
use mmrs::local::{Exponent, Generator, Qx0, Route, word_to_short};
use mmrs::{Element, Error, Result};

/// 0, 1 or 2 for the class 1A, 2A or 2B of t, and an h for which t^h is 1, x_β or x₋₁.
pub fn standardise(t: &Element) -> Result<(u8, Element)> {
    if let Some(answer) = t.to_qx0().and_then(standardise_in_qx0) {
        return Ok(answer);
    }
    let (class, h) = conjugate_involution(t)?;
    Ok((if class == InvolutionClass::A { 1 } else { 2 }, h))
}

/// In Q_x0, mmgroup's h is in G_x0 for type 2 and in G_x0·τ^±1 for type 4. Scripts may rely on that.
fn standardise_in_qx0(r: Qx0) -> Option<(u8, Element)> {
    match r.class().leech_type() {
        0 => Some((2 * u8::from(r.is_negative()), Element::identity())),
        2 if r == Qx0::BETA => Some((1, Element::identity())),
        2 => Some((1, Element::from_word(&word_to_short(r)?.inverse()))),
        _ => {
            let to_omega = Element::from(&Route::to_frame(r.class())?.element().inverse());
            let is_right = |h: &Element| Element::from(r).conjugate(h) == Qx0::MINUS_ONE.into();
            let mut choices =
                Exponent::BOTH.into_iter().map(|k| &to_omega * &Generator::T(k).into());
            choices.find(is_right).map(|h| (2, h))
        }
    }
}

/// The order, or 0 unless some power up to the bound is in G_x0. That is where mmgroup stops looking.
pub fn bounded_order(g: &Element, bound: f64) -> u32 {
    let order = g.order();
    let within = |&e: &u32| order.is_multiple_of(e) && f64::from(e) <= bound;
    let found = f64::from(order) <= bound
        || (2..order).filter(within).any(|e| g.pow(e.into()).triality_count() == 0);
    if found { order } else { 0 }
}

pub fn characters(g: &Element) -> Result<(i32, i32, i32, i32)> {
    let chi = Characters::of(g)?;
    Ok((chi.degree_196883, chi.degree_299, chi.degree_24, chi.degree_4096))
}

/// The conjugate of g in G_x0, given a 2B involution that commutes with it.
pub fn into_gx0(g: &Element, involution: &Element) -> Result<Element> {
    let (2, h) = standardise(involution)? else {
        return Err(Error::WrongClass("the involution is not of class 2B".into()));
    };
    let image = Some(g.conjugate(&h)).filter(|image| image.triality_count() == 0);
    image.ok_or(Error::NotInSubgroup("the centraliser of the involution"))
}

/// The order, and for an even one what [`standardise`] says of the involution among the powers.
pub fn standardise_power(g: &Element) -> Result<(u32, Option<(u8, Element)>)> {
    let order = g.order();
    let half = order.is_multiple_of(2).then(|| standardise(&g.pow((order / 2).into())));
    Ok((order, half.transpose()?))
}

/// Divisors e of an order, each with χ(g^e) if that is known.
pub type PowerCharacters = Vec<(u32, Option<i32>)>;

/// The three parts of `chi_powers`. Exponents above `most` are left out.
pub fn power_characters(g: &Element, most: u32) -> Result<(u32, PowerCharacters, Element)> {
    let (order, half) = standardise_power(g)?;
    let (class, h) = half.unwrap_or_default();
    let local = if g.triality_count() == 0 { g.clone() } else { g.conjugate(&h) };
    let value = |e: u32| {
        if 2 * e == order {
            let standard = if class == 1 { Qx0::BETA } else { Qx0::MINUS_ONE };
            return characters(&standard.into()).ok();
        }
        let wanted = local.triality_count() == 0 && e <= most;
        wanted.then(|| characters(&local.pow(e.into())).ok())?
    };
    // Printed dictionaries show this order of the keys.
    let small = (1..=order.isqrt()).filter(|&e| order.is_multiple_of(e));
    let mut divisors: Vec<u32> = small.flat_map(|e| [e, order / e]).collect();
    divisors.dedup();
    Ok((order, divisors.into_iter().map(|e| (e, value(e).map(|chi| chi.0))).collect(), h))
}
