//! Involutions and their axes.

use std::ffi::c_char;

use super::boundary::assign_text;
use super::element::{assign_element, element, mm_element};
use super::status::{Outcome, mm_status};
use super::vector::{assign_vector, mm_vector, vector};
use crate::Error;
use crate::group::{InvolutionAxis, conjugate_involution, conjugator, involution_class};

/// The axis of an input element; see [`element`].
unsafe fn axis(t: *const mm_element) -> Outcome<InvolutionAxis> {
    Ok(InvolutionAxis::of_involution(element(t, "t")?)?)
}

/// Writes the class of an involution, "2A" or "2B". Fails with MM_ERR_NOT_INVOLUTION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_involution_class(
    out: *mut c_char,
    size: usize,
    t: *const mm_element,
) -> mm_status {
    assign_text(out, size, || Ok(involution_class(element(t, "t")?)?.to_string()))
}

/// out = a g for which t^g is d_200h (class 2A) or x_1000h (class 2B).
/// Fails with MM_ERR_NOT_INVOLUTION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_involution_to_standard(
    out: *mut mm_element,
    t: *const mm_element,
) -> mm_status {
    assign_element(out, || Ok(conjugate_involution(element(t, "t")?)?.1))
}

/// out = a g with s^g = t. Fails with MM_ERR_NOT_INVOLUTION, or with MM_ERR_WRONG_CLASS if the two
/// involutions are not conjugate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_involution_conjugator(
    out: *mut mm_element,
    s: *const mm_element,
    t: *const mm_element,
) -> mm_status {
    let refusal = || Error::WrongClass("one involution is of class 2A and the other of 2B".into());
    assign_element(out, || Ok(conjugator(element(s, "s")?, element(t, "t")?)?.ok_or_else(refusal)?))
}

/// out = the axis of a 2A involution. Fails with MM_ERR_NOT_INVOLUTION or MM_ERR_WRONG_CLASS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis(out: *mut mm_vector, t: *const mm_element) -> mm_status {
    assign_vector(out, |modulus| Ok(axis(t)?.vector(modulus)))
}

/// out = the involution whose axis is v. The modulus must be a multiple of 15.
/// Fails with MM_ERR_NOT_AXIS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_involution(
    out: *mut mm_element,
    v: *const mm_vector,
) -> mm_status {
    assign_element(out, || Ok(InvolutionAxis::from_vector(vector(v, "v")?)?.involution()))
}

/// Writes the name of the orbit under G_x0 of the axis of t, such as "6C": the class of t x_1000h.
/// MM_NAMES_MAX bytes always suffice. Fails as mm_axis does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_orbit(
    out: *mut c_char,
    size: usize,
    t: *const mm_element,
) -> mm_status {
    assign_text(out, size, || Ok(axis(t)?.orbit().to_string()))
}

/// out = the Griess product of the axis of t with v, scaled so that the square of an axis is four
/// times the axis. Fails as mm_axis does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_product(
    out: *mut mm_vector,
    t: *const mm_element,
    v: *const mm_vector,
) -> mm_status {
    assign_vector(out, |_| Ok(axis(t)?.griess_product(vector(v, "v")?)))
}
