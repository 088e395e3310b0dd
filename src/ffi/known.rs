//! The known subgroups and their images.

use std::ffi::{c_char, c_int};

use super::boundary::{assign, assign_text, create, get_mut, guard};
use super::element::{assign_element, element, mm_element, put_pair};
use super::list::mm_list;
use super::rng::mm_rng;
use super::status::{Outcome, mm_status};
use crate::group::{KnownSubgroup, standard_generators};
use crate::leech::Leech2;
use crate::{Element, Error};

/// The known subgroup Q_x0 = 2^(1+24).
pub const MM_Q_X0: c_int = 1;
/// The known subgroup N_x0 = 2^(1+24).2^11.M24.
pub const MM_N_X0: c_int = 2;
/// The known subgroup N_0 = 2^(2+11+22).(M24 x S3).
pub const MM_N_0: c_int = 3;
/// The known subgroup G_x0 = 2^(1+24).Co1, the centraliser of x_1000h.
pub const MM_G_X0: c_int = 4;
/// The known subgroup H = 2^(2+22).Co2, the centraliser of x_1000h and d_200h.
pub const MM_H: c_int = 5;
/// The known subgroup 2.B, the centraliser of d_200h.
pub const MM_2B: c_int = 6;

/// C passes an `int`, since an enumeration with a stray value would be undefined behaviour here.
fn known(subgroup: c_int) -> Outcome<KnownSubgroup> {
    Ok(match subgroup {
        MM_Q_X0 => KnownSubgroup::Qx0,
        MM_N_X0 => KnownSubgroup::Nx0,
        MM_N_0 => KnownSubgroup::N0,
        MM_G_X0 => KnownSubgroup::Gx0,
        MM_H => KnownSubgroup::H,
        MM_2B => KnownSubgroup::TwoB,
        _ => Err(Error::OutOfRange(format!("no known subgroup has the number {subgroup}")))?,
    })
}

/// Whether g is in a known subgroup: MM_Q_X0, MM_N_X0, MM_N_0, MM_G_X0, MM_H or MM_2B.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_known_contains(
    out: *mut bool,
    subgroup: c_int,
    g: *const mm_element,
) -> mm_status {
    assign(out, || Ok(known(subgroup)?.contains(element(g, "g")?)))
}

/// out = a uniformly random element of a known subgroup.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_known_random(
    out: *mut mm_element,
    subgroup: c_int,
    rng: *mut mm_rng,
) -> mm_status {
    assign_element(out, || Ok(known(subgroup)?.random(&mut get_mut(rng, "rng")?.0)))
}

/// Writes the order of a known subgroup in decimal. 40 bytes always suffice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_known_order(
    out: *mut c_char,
    size: usize,
    subgroup: c_int,
) -> mm_status {
    assign_text(out, size, || Ok(known(subgroup)?.order().to_string()))
}

/// Makes a list of elements that generate a known subgroup.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_known_generators(out: *mut *mut mm_list, subgroup: c_int) -> mm_status {
    create(out, || Ok(mm_list(known(subgroup)?.generators().iter().map(Element::key).collect())))
}

/// Sets two different handles to the standard generators of the ATLAS: a in class 2A and b in 3B,
/// with a b of order 29. The pair never changes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_standard_generators(
    a: *mut mm_element,
    b: *mut mm_element,
) -> mm_status {
    guard(|| put_pair([(a, "a"), (b, "b")], standard_generators()))
}

/// The image of g under G_x0 -> Co1, as a matrix over GF(2) in mmgroup's basis: bit j of out[i] is
/// the entry in row i and column j. Fails with MM_ERR_NOT_IN_SUBGROUP.
/// cbindgen:ptrs-as-arrays=[[out; 24]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_image_co1(out: *mut u32, g: *const mm_element) -> mm_status {
    assign(out.cast(), || Ok(element(g, "g")?.image_in_co1()?.map(Leech2::number)))
}

/// The image of g under N_0 -> M24, which maps the point i to out[i], counting from 0.
/// Fails with MM_ERR_NOT_IN_SUBGROUP.
/// cbindgen:ptrs-as-arrays=[[out; 24]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_image_m24(out: *mut u8, g: *const mm_element) -> mm_status {
    assign(out.cast(), || Ok(element(g, "g")?.image_in_m24()?.images()))
}

/// The image of g under the map from Q_x0 to the Leech lattice modulo 2, as mmgroup's number of
/// 24 bits. Fails with MM_ERR_NOT_IN_SUBGROUP.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_image_leech2(out: *mut u32, g: *const mm_element) -> mm_status {
    assign(out, || Ok(element(g, "g")?.image_in_leech2()?.number()))
}

/// The type, 0, 2, 3 or 4, of a class of the Leech lattice modulo 2. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_leech2_type(out: *mut u32, number: u32) -> mm_status {
    let refusal = || Error::OutOfRange(format!("a class has a number below 2^24, not {number}"));
    assign(out, || Ok(Leech2::new(number).ok_or_else(refusal)?.leech_type().into()))
}
