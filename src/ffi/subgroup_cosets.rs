//! Two subgroups: inclusion, index, cosets and intersection.

use std::ffi::{c_char, c_void};

use super::boundary::{assign, assign_text, create, destroy, get};
use super::element::{assign_element, element, mm_element};
use super::progress::mm_progress;
use super::status::mm_status;
use super::subgroup::{limited, mm_limits, mm_subgroup, subgroup};
use crate::subgroup::Transversal;

/// One member from each right coset H g of a subgroup H in a group, numbered from 0 for the identity.
/// It never changes, and may outlive both groups. A coset takes at most about 50 bytes.
pub struct mm_transversal(Transversal);

/// Whether all of `part` lies in the group.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_contains_subgroup(
    out: *mut bool,
    group: *const mm_subgroup,
    part: *const mm_subgroup,
) -> mm_status {
    assign(out, || Ok(subgroup(group, "group")?.contains_subgroup(subgroup(part, "part")?)))
}

/// Writes the index of `part` in the group, in decimal. MM_ORDER_TEXT_MAX bytes always suffice.
/// Fails with MM_ERR_NOT_IN_SUBGROUP.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_index_text(
    out: *mut c_char,
    size: usize,
    group: *const mm_subgroup,
    part: *const mm_subgroup,
) -> mm_status {
    assign_text(out, size, || Ok(subgroup(part, "part")?.index_in(subgroup(group, "group")?)?))
}

/// Makes the intersection. It lists orbits of the smaller group, with at most as many points as the
/// index of the intersection there, and so fails as mm_subgroup_stabiliser does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_intersection(
    out: *mut *mut mm_subgroup,
    a: *const mm_subgroup,
    b: *const mm_subgroup,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let (a, b) = (subgroup(a, "a")?, subgroup(b, "b")?);
        limited((limits, progress, user), |l, m| a.intersection(b, l, m)).map(mm_subgroup)
    })
}

/// Makes a right transversal of `part` in the group. Fails with MM_ERR_NOT_IN_SUBGROUP, with MM_ERR_LIMIT
/// if the index is past the limits on an orbit, or as mm_subgroup_new does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_transversal_new(
    out: *mut *mut mm_transversal,
    group: *const mm_subgroup,
    part: *const mm_subgroup,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let (group, part) = (subgroup(group, "group")?, subgroup(part, "part")?);
        limited((limits, progress, user), |l, m| group.right_transversal(part, l, m))
            .map(mm_transversal)
    })
}

/// Frees a transversal. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_transversal_free(cosets: *mut mm_transversal) {
    destroy(cosets);
}

/// The number of cosets.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_transversal_length(
    out: *mut usize,
    cosets: *const mm_transversal,
) -> mm_status {
    assign(out, || Ok(get(cosets, "cosets")?.0.index()))
}

/// out = the member for the coset with this number, for about ten products. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_transversal_element(
    out: *mut mm_element,
    cosets: *const mm_transversal,
    number: usize,
) -> mm_status {
    assign_element(out, || Ok(get(cosets, "cosets")?.0.element(number)?))
}

/// The number of the coset H g. Fails with MM_ERR_NOT_IN_SUBGROUP unless g is in the group.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_transversal_position(
    out: *mut usize,
    cosets: *const mm_transversal,
    g: *const mm_element,
) -> mm_status {
    assign(out, || Ok(get(cosets, "cosets")?.0.position(element(g, "g")?)?))
}
