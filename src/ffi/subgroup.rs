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
use crate::subgroup::{Limits, MONSTER_ORDER, Subgroup};
use crate::{Error, Monitor};

/// A buffer of this many bytes holds the order of any subgroup in decimal, with its NUL.
pub const MM_ORDER_TEXT_MAX: usize = 64;

const _: () = assert!(MONSTER_ORDER.len() < MM_ORDER_TEXT_MAX);

/// What a computation in a subgroup may use. A field that is 0 has its default, and NULL stands for
/// all the defaults.
#[repr(C)]
pub struct mm_limits {
    /// The most elements to store: 100000 by default. A group of at most this order always fits,
    /// and so do far larger ones. The points of a long orbit count as one element for every 32.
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

/// The limits that NULL stands for. A later release may raise them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_limits_default(out: *mut mm_limits) -> mm_status {
    let Limits { elements, bytes, threads, .. } = Limits::default();
    assign(out, || Ok(mm_limits { elements, bytes, threads }))
}

/// The body of a long computation, for limits and a callback as [`read_limits`] and [`monitored`] take.
pub(super) unsafe fn limited<T>(
    (limits, progress, user): (*const mm_limits, mm_progress, *mut c_void),
    body: impl FnOnce(&Limits, &mut Monitor) -> crate::Result<T>,
) -> Outcome<T> {
    let limits = read_limits(limits);
    Ok(monitored(progress, user, |monitor| body(&limits, monitor))?)
}

/// An input subgroup; see [`get`].
pub(super) unsafe fn subgroup<'a>(group: *const mm_subgroup, name: &str) -> Outcome<&'a Subgroup> {
    Ok(&get(group, name)?.0)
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
        let generators = generator_list(generators, count)?;
        limited((limits, progress, user), |l, m| Subgroup::new(&generators, l, m)).map(mm_subgroup)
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
    assign(out, || narrow(subgroup(group, "group")?.order().to_u128(), "order"))
}

/// Writes its order in decimal. MM_ORDER_TEXT_MAX bytes always suffice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_order_text(
    out: *mut c_char,
    size: usize,
    group: *const mm_subgroup,
) -> mm_status {
    assign_text(out, size, || Ok(subgroup(group, "group")?.order().to_string()))
}

/// Whether it is the whole Monster. That is proved by elements whose orders have two of the prime
/// factors 41, 47, 59 and 71, and the classification of the maximal subgroups (arXiv:2304.14646).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_is_monster(
    out: *mut bool,
    group: *const mm_subgroup,
) -> mm_status {
    assign(out, || Ok(subgroup(group, "group")?.is_monster()))
}

/// Whether it is known by its structure, so that its members have no numbers. These are the Monster,
/// and most groups with a composition factor B, Fi24', 2E6(2), Th or HN, or with 3^(1+12).2.Suz inside.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_is_recognised(
    out: *mut bool,
    group: *const mm_subgroup,
) -> mm_status {
    assign(out, || Ok(subgroup(group, "group")?.is_recognised()))
}

/// Whether g is a member.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_contains(
    out: *mut bool,
    group: *const mm_subgroup,
    g: *const mm_element,
) -> mm_status {
    assign(out, || Ok(subgroup(group, "group")?.contains(element(g, "g")?)))
}

/// Makes a program in the generators whose value is g; mm_program_word makes it a word.
/// In the Monster and the other recognised groups the first call costs some thousands of products,
/// and each later one some hundreds. Fails with MM_ERR_NOT_IN_SUBGROUP.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_program(
    out: *mut *mut mm_program,
    group: *const mm_subgroup,
    g: *const mm_element,
) -> mm_status {
    create(out, || Ok(mm_program(subgroup(group, "group")?.program(element(g, "g")?)?)))
}

/// out = a random member. It is uniform, except in the recognised groups other than 2.B and the
/// Monster. There it ends a long random walk, which is estimated to be within 2^-64 of uniform.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_random(
    out: *mut mm_element,
    group: *const mm_subgroup,
    rng: *mut mm_rng,
) -> mm_status {
    assign_element(out, || Ok(subgroup(group, "group")?.random(&mut get_mut(rng, "rng")?.0)))
}

/// out = the member with this number, from 0 for the identity. Fails with MM_ERR_RANGE unless the
/// number is below the order, or with MM_ERR_LIMIT for a recognised group.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_element(
    out: *mut mm_element,
    group: *const mm_subgroup,
    position: u64,
) -> mm_status {
    assign_element(out, || Ok(subgroup(group, "group")?.element(position.into())?))
}

/// The number of a member. Fails with MM_ERR_NOT_IN_SUBGROUP, with MM_ERR_RANGE if it does not fit in
/// 64 bits, or with MM_ERR_LIMIT for a recognised group.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_position(
    out: *mut u64,
    group: *const mm_subgroup,
    g: *const mm_element,
) -> mm_status {
    assign(out, || narrow(Some(subgroup(group, "group")?.position(element(g, "g")?)?), "position"))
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
        let group = subgroup(group, "group")?;
        limited((limits, progress, user), |l, m| group.elements(l, m)).map(mm_set)
    })
}
