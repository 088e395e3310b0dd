//! Polycyclic sequences of soluble subgroups.

use std::ffi::c_void;

use super::boundary::{assign, create, destroy, get, guard, put_slice};
use super::element::{assign_element, element, mm_element};
use super::progress::mm_progress;
use super::status::mm_status;
use super::subgroup::{limited, mm_limits, mm_subgroup, subgroup};
use crate::Error;
use crate::subgroup::PolycyclicSequence;

/// A polycyclic generating sequence: elements g_i with primes p_i, such that every member of the group
/// is the product of the g_i^e_i, in their order, for one list of exponents with 0 <= e_i < p_i. It
/// passes through normal subgroups with elementary abelian factors. It never changes, may outlive the
/// subgroup, and has at most MM_FACTORS_MAX elements.
pub struct mm_pcgs(PolycyclicSequence);

/// Makes a polycyclic sequence. Fails with MM_ERR_RANGE if the group is not soluble, which is then
/// proved, or as mm_subgroup_new does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_pcgs_new(
    out: *mut *mut mm_pcgs,
    group: *const mm_subgroup,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let group = subgroup(group, "group")?;
        let sequence = limited((limits, progress, user), |l, m| group.polycyclic_sequence(l, m))?;
        Ok(mm_pcgs(sequence.ok_or_else(|| Error::OutOfRange("the group is not soluble".into()))?))
    })
}

/// Frees a sequence. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_pcgs_free(sequence: *mut mm_pcgs) {
    destroy(sequence);
}

/// The number of its elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_pcgs_length(out: *mut usize, sequence: *const mm_pcgs) -> mm_status {
    assign(out, || Ok(get(sequence, "sequence")?.0.elements().len()))
}

/// out = the element at an index from 0. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_pcgs_element(
    out: *mut mm_element,
    sequence: *const mm_pcgs,
    index: usize,
) -> mm_status {
    assign_element(out, || {
        let all = get(sequence, "sequence")?.0.elements();
        let refusal = || format!("a sequence of length {} has no index {index}", all.len());
        Ok(all.get(index).ok_or_else(|| Error::OutOfRange(refusal()))?.clone())
    })
}

/// Writes the primes p_i to a buffer of `size` numbers. Fails with MM_ERR_BUFFER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_pcgs_relative_orders(
    out: *mut u32,
    size: usize,
    sequence: *const mm_pcgs,
) -> mm_status {
    guard(|| put_slice(out, size, get(sequence, "sequence")?.0.relative_orders()))
}

/// Writes the exponents e_i of a member to a buffer of `size` numbers. Fails with MM_ERR_NOT_IN_SUBGROUP
/// or MM_ERR_BUFFER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_pcgs_exponents(
    out: *mut u32,
    size: usize,
    sequence: *const mm_pcgs,
    g: *const mm_element,
) -> mm_status {
    guard(|| put_slice(out, size, &get(sequence, "sequence")?.0.exponents(element(g, "g")?)?))
}
