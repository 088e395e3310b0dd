//! Random elements with given properties.

use std::ffi::c_void;

use super::boundary::{create, destroy, get_mut, get_slice};
use super::element::{assign_element, element, mm_element};
use super::progress::{mm_progress, monitored};
use super::rng::mm_rng;
use super::status::{Outcome, mm_status};
use crate::search::{self, ProductReplacement};
use crate::{Element, Error};

/// The state of product replacement in a subgroup. Each use changes it.
pub struct mm_replacement(ProductReplacement);

/// Copies of an input array of elements; see [`get_slice`].
pub(super) unsafe fn generator_list(
    generators: *const *const mm_element,
    count: usize,
) -> Outcome<Vec<Element>> {
    let (handles, mut list) = (get_slice(generators, count, "generators")?, Vec::new());
    list.try_reserve_exact(count).map_err(Error::from)?;
    for &g in handles {
        list.push(element(g, "generators[i]")?.clone());
    }
    Ok(list)
}

/// out = a random element of the given order: a power of a uniform element, so uniform in its class.
/// Fails with MM_ERR_RANGE if the Monster has no such element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_random_of_order(
    out: *mut mm_element,
    order: u32,
    rng: *mut mm_rng,
) -> mm_status {
    assign_element(out, || Ok(search::random_of_order(order, &mut get_mut(rng, "rng")?.0)?))
}

/// Bray's method: out = an element of <t, g> that commutes with the involution t. If c = t t^g has
/// order 2k + 1 it is g c^k, which is uniform in the centraliser of t in a group if g is uniform in
/// that group; if c has order 2k it is c^k. Fails with MM_ERR_NOT_INVOLUTION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bray(
    out: *mut mm_element,
    t: *const mm_element,
    g: *const mm_element,
) -> mm_status {
    assign_element(out, || Ok(search::bray(element(t, "t")?, element(g, "g")?)?))
}

/// Starts product replacement in the subgroup with these generators, however large it is.
/// `generators` may be NULL if `count` is 0. Progress is in steps of mixing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_replacement_new(
    out: *mut *mut mm_replacement,
    generators: *const *const mm_element,
    count: usize,
    rng: *mut mm_rng,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let (generators, rng) = (generator_list(generators, count)?, &mut get_mut(rng, "rng")?.0);
        monitored(progress, user, |monitor| {
            Ok(mm_replacement(ProductReplacement::new(&generators, rng, monitor)?))
        })
    })
}

/// Frees the state. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_replacement_free(state: *mut mm_replacement) {
    destroy(state);
}

/// out = the next element, for two products. It is close to uniform in practice, but not by proof.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_replacement_random(
    out: *mut mm_element,
    state: *mut mm_replacement,
    rng: *mut mm_rng,
) -> mm_status {
    assign_element(out, || Ok(get_mut(state, "state")?.0.random(&mut get_mut(rng, "rng")?.0)))
}

/// out = a power of one of the next `tries` elements that has the given order. Progress is in tries.
/// Fails with MM_ERR_RANGE if the Monster has no such element, or with MM_ERR_UNDECIDED if none was
/// found, which does not prove that the subgroup has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_replacement_random_of_order(
    out: *mut mm_element,
    state: *mut mm_replacement,
    order: u32,
    tries: u64,
    rng: *mut mm_rng,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    assign_element(out, || {
        let (state, rng) = (&mut get_mut(state, "state")?.0, &mut get_mut(rng, "rng")?.0);
        Ok(monitored(progress, user, |monitor| state.random_of_order(order, tries, rng, monitor))?)
    })
}
