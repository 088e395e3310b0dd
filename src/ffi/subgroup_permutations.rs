//! Permutation representations of subgroups.

use std::ffi::c_void;

use super::boundary::{assign, create, destroy, get, get_slice, guard, put_slice};
use super::element::{assign_element, element, mm_element};
use super::progress::mm_progress;
use super::status::mm_status;
use super::subgroup::{limited, mm_limits, mm_subgroup, subgroup};
use crate::subgroup::{Permutation, PermutationRepresentation};

/// An isomorphism from a subgroup to a group of permutations of 0, .., degree - 1. It never changes,
/// and may outlive the subgroup. A permutation is the array of the images of the points.
pub struct mm_permrep(PermutationRepresentation);

/// Makes a permutation representation that is proved faithful. Its degree is small, but not always
/// least; the trivial group has degree 0. Fails with MM_ERR_MEMORY, or with MM_ERR_LIMIT for a
/// recognised group or past the limit on memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_permrep_new(
    out: *mut *mut mm_permrep,
    group: *const mm_subgroup,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let group = subgroup(group, "group")?;
        limited((limits, progress, user), |l, m| group.permutation_representation(l, m))
            .map(mm_permrep)
    })
}

/// Frees a representation. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_permrep_free(rep: *mut mm_permrep) {
    destroy(rep);
}

/// The number of points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_permrep_degree(out: *mut usize, rep: *const mm_permrep) -> mm_status {
    assign(out, || Ok(get(rep, "rep")?.0.degree()))
}

/// Writes the image of a member, such as a generator, to a buffer of `size` points. It costs as much
/// as mm_subgroup_contains. Fails with MM_ERR_NOT_IN_SUBGROUP or MM_ERR_BUFFER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_permrep_image(
    out: *mut u32,
    size: usize,
    rep: *const mm_permrep,
    g: *const mm_element,
) -> mm_status {
    guard(|| put_slice(out, size, get(rep, "rep")?.0.image(element(g, "g")?)?.images()))
}

/// out = the member with this image. `images` may be NULL if `degree` is 0. Fails with MM_ERR_RANGE if
/// it is no permutation of the right degree, or with MM_ERR_NOT_IN_SUBGROUP if no member has it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_permrep_preimage(
    out: *mut mm_element,
    rep: *const mm_permrep,
    images: *const u32,
    degree: usize,
) -> mm_status {
    assign_element(out, || {
        let permutation = Permutation::new(get_slice(images, degree, "images")?)?;
        Ok(get(rep, "rep")?.0.preimage(&permutation)?)
    })
}
