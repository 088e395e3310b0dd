//! Characters and conjugacy classes.

use std::ffi::{c_char, c_void};

use super::boundary::{assign, assign_text, get_text};
use super::element::{assign_element, element, mm_element};
use super::progress::{mm_progress, monitored};
use super::status::{Outcome, mm_status};
use crate::Error;
use crate::group::{
    Characters, ConjugacyClass, character_value, character_via_involution, character_via_power,
    classes_of, trace,
};
use crate::rep::Modulus;

/// A buffer of this many bytes holds the name of any class or orbit, or two with a blank between.
pub const MM_NAMES_MAX: usize = 16;

const _: () = assert!("119A 119B".len() < MM_NAMES_MAX);

/// The class with an input name; see [`get_text`].
pub(super) unsafe fn class(name: *const c_char) -> Outcome<ConjugacyClass> {
    let name = get_text(name, "name")?;
    let refusal = || Error::OutOfRange(format!("the Monster has no class {name:?}"));
    Ok(ConjugacyClass::from_name(&name).ok_or_else(refusal)?)
}

/// The characters of degree 196883, 299, 24 and 4096 at an element of G_x0, as mmgroup's chi_G_x0
/// has them. The last two are defined up to a common sign, and the first of them that is not zero is
/// made positive. Fails with MM_ERR_NOT_IN_SUBGROUP.
/// cbindgen:ptrs-as-arrays=[[out; 4]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_characters_gx0(out: *mut i32, g: *const mm_element) -> mm_status {
    assign(out.cast(), || {
        let chi = Characters::of(element(g, "g")?)?;
        Ok([chi.degree_196883, chi.degree_299, chi.degree_24, chi.degree_4096])
    })
}

/// chi(g), for the character of degree 196883, given a 2B involution t that commutes with g.
/// It fails if t is no such involution.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_character_via_involution(
    out: *mut i32,
    g: *const mm_element,
    t: *const mm_element,
) -> mm_status {
    assign(out, || Ok(character_via_involution(element(g, "g")?, element(t, "t")?)?))
}

/// chi(g), if a power of g is a 2B involution. Fails with MM_ERR_WRONG_CLASS otherwise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_character_via_power(out: *mut i32, g: *const mm_element) -> mm_status {
    assign(out, || Ok(character_via_power(element(g, "g")?)?))
}

/// chi(g) for any g. It costs at most what mm_class_names costs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_character(
    out: *mut i32,
    g: *const mm_element,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    assign(out, || {
        monitored(progress, user, |monitor| Ok(character_value(element(g, "g")?, monitor)?))
    })
}

/// Writes the ATLAS class of g, such as "30B", or the two that chi cannot tell apart, such as
/// "23A 23B". It takes milliseconds for most elements, and up to 2 s for the others, whose progress is
/// in steps of a search; mm_class_of decides within a pair. MM_NAMES_MAX bytes always suffice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_class_names(
    out: *mut c_char,
    size: usize,
    g: *const mm_element,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    assign_text(out, size, || {
        let g = element(g, "g")?;
        let classes = monitored(progress, user, |monitor| classes_of(g, monitor))?;
        Ok(Vec::from_iter(classes.into_iter().map(ConjugacyClass::name)).join(" "))
    })
}

/// Writes the name of class number `index`, from 0 to 193 in the order of the ATLAS.
/// Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_class_name(out: *mut c_char, size: usize, index: usize) -> mm_status {
    let refusal = || Error::OutOfRange(format!("a class has a number below 194, not {index}"));
    assign_text(out, size, || Ok(ConjugacyClass::all().nth(index).ok_or_else(refusal)?.to_string()))
}

/// The value of chi on the class with a name such as "29A". Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_class_character(out: *mut i32, name: *const c_char) -> mm_status {
    assign(out, || Ok(class(name)?.character()))
}

/// out = the stored element of the class with a name such as "46B". It is the same in every release,
/// and fixes which class of an inverse pair is which. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_class_representative(
    out: *mut mm_element,
    name: *const c_char,
) -> mm_status {
    assign_element(out, || Ok(class(name)?.representative()))
}

/// The trace of g on the representation, 1 + chi(g), modulo an odd number from 3 to 255. It takes
/// about a second. Progress is in basis vectors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_trace(
    out: *mut u8,
    g: *const mm_element,
    modulus: u32,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    assign(out, || {
        let (g, modulus) = (element(g, "g")?, Modulus::new(modulus)?);
        Ok(monitored(progress, user, |monitor| trace(g, modulus, monitor))?)
    })
}
