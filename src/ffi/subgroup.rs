//! Subgroups from generators.

use std::ffi::{c_char, c_void};

use super::boundary::{assign, assign_text, create, destroy, get, get_mut};
use super::element::{assign_element, element, mm_element};
use super::progress::{mm_progress, monitored};
use super::rng::mm_rng;
use super::search::generator_list;
use super::search_program::mm_program;
use super::set::mm_set;
use super::status::{Outcome, mm_status};
use crate::Error;
use crate::subgroup::{Limits, MONSTER_ORDER, Subgroup};

/// A buffer of this many bytes holds the order of any subgroup in decimal, with its NUL.
pub const MM_ORDER_TEXT_MAX: usize = 64;

const _: () = assert!(MONSTER_ORDER.len() < MM_ORDER_TEXT_MAX);

/// What a computation in a subgroup may use. A field that is 0 has its default, and NULL stands for
/// all the defaults.
#[repr(C)]
pub struct mm_limits {
    /// The most elements to store: 100000 by default. Far larger groups fit if they have short
    /// conjugacy classes.
    pub elements: u64,
    /// The most bytes to store, apart from a few megabytes of working space: 1 GiB by default.
    pub bytes: u64,
    /// The number of threads: by default one for each core. No result depends on it.
    pub threads: usize,
}

/// A subgroup of the Monster whose order is known. It never changes.
pub struct mm_subgroup(pub(super) Subgroup);

/// Input limits, which may be NULL; see [`get`].
pub(super) unsafe fn read_limits(limits: *const mm_limits) -> Limits {
    let default = Limits::default();
    let or = |value, default| if value == 0 { default } else { value };
    get(limits, "limits").map_or(default, |limits| Limits {
        elements: or(limits.elements, default.elements),
        bytes: or(limits.bytes, default.bytes),
        threads: limits.threads,
    })
}

fn narrow(number: Option<u128>, name: &str) -> Outcome<u64> {
    let narrowed = number.and_then(|number| number.try_into().ok());
    Ok(narrowed.ok_or_else(|| Error::OutOfRange(format!("the {name} does not fit in 64 bits")))?)
}

/// Makes the subgroup with these generators, and finds its exact order. `generators` may be NULL if
/// `count` is 0. Progress is in steps of a few products. Fails with MM_ERR_MEMORY, or with
/// MM_ERR_LIMIT and the words "larger than N" if the limits do not suffice; that is then proved.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_new(
    out: *mut *mut mm_subgroup,
    generators: *const *const mm_element,
    count: usize,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let (generators, limits) = (generator_list(generators, count)?, read_limits(limits));
        monitored(progress, user, |monitor| {
            Ok(mm_subgroup(Subgroup::new(&generators, &limits, monitor)?))
        })
    })
}

/// Frees a subgroup. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_free(group: *mut mm_subgroup) {
    destroy(group);
}

/// Its order. Fails with MM_ERR_RANGE if that does not fit in 64 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_order(out: *mut u64, group: *const mm_subgroup) -> mm_status {
    assign(out, || narrow(get(group, "group")?.0.order().to_u128(), "order"))
}

/// Writes its order in decimal. MM_ORDER_TEXT_MAX bytes always suffice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_order_text(
    out: *mut c_char,
    size: usize,
    group: *const mm_subgroup,
) -> mm_status {
    assign_text(out, size, || Ok(get(group, "group")?.0.order().to_string()))
}

/// Whether it is the whole Monster. That is proved by elements whose orders have two of the prime
/// factors 41, 47, 59 and 71, and the classification of the maximal subgroups (arXiv:2304.14646).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_is_monster(
    out: *mut bool,
    group: *const mm_subgroup,
) -> mm_status {
    assign(out, || Ok(get(group, "group")?.0.is_monster()))
}

/// Whether g is a member.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_contains(
    out: *mut bool,
    group: *const mm_subgroup,
    g: *const mm_element,
) -> mm_status {
    assign(out, || Ok(get(group, "group")?.0.contains(element(g, "g")?)))
}

/// Makes a program in the generators whose value is g; mm_program_word makes it a word.
/// Fails with MM_ERR_NOT_IN_SUBGROUP, or with MM_ERR_LIMIT for the whole Monster.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_program(
    out: *mut *mut mm_program,
    group: *const mm_subgroup,
    g: *const mm_element,
) -> mm_status {
    create(out, || Ok(mm_program(get(group, "group")?.0.program(element(g, "g")?)?)))
}

/// out = a uniformly random member.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_random(
    out: *mut mm_element,
    group: *const mm_subgroup,
    rng: *mut mm_rng,
) -> mm_status {
    assign_element(out, || Ok(get(group, "group")?.0.random(&mut get_mut(rng, "rng")?.0)))
}

/// out = the member with this number, from 0 for the identity. Fails with MM_ERR_RANGE unless the
/// number is below the order, or with MM_ERR_LIMIT for the whole Monster.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_element(
    out: *mut mm_element,
    group: *const mm_subgroup,
    position: u64,
) -> mm_status {
    assign_element(out, || Ok(get(group, "group")?.0.element(position.into())?))
}

/// The number of a member. Fails with MM_ERR_NOT_IN_SUBGROUP, with MM_ERR_RANGE if it does not fit in
/// 64 bits, or with MM_ERR_LIMIT for the whole Monster.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_position(
    out: *mut u64,
    group: *const mm_subgroup,
    g: *const mm_element,
) -> mm_status {
    assign(out, || narrow(Some(get(group, "group")?.0.position(element(g, "g")?)?), "position"))
}

/// Makes the set of all members, in the order of their numbers. Fails as mm_subgroup_new does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_elements(
    out: *mut *mut mm_set,
    group: *const mm_subgroup,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let (group, limits) = (&get(group, "group")?.0, read_limits(limits));
        Ok(mm_set(monitored(progress, user, |monitor| group.elements(&limits, monitor))?))
    })
}
