//! The stored maximal subgroups and Sylow subgroups.

use std::ffi::{c_char, c_void};

use super::boundary::{assign, assign_text, create, get_mut, get_text, guard, require};
use super::character::class;
use super::conjugacy::{mm_conjugacy_options, read_options};
use super::element::mm_element;
use super::list::mm_list;
use super::progress::{mm_progress, monitored};
use super::status::mm_status;
use super::subgroup::{limited, mm_limits, mm_subgroup, subgroup};
use crate::Element;
use crate::atlas::{MaximalSubgroup, Maximality, Proof, SylowSubgroup, identify};
use crate::subgroup::MONSTER_ORDER;

/// The number of conjugacy classes of elements.
#[allow(dead_code, reason = "it is for the header")]
pub const MM_CLASS_COUNT: usize = 194;

/// The number of conjugacy classes of maximal subgroups. They have positions from 1, for the largest.
pub const MM_MAXIMAL_COUNT: usize = 46;

/// A buffer of this many bytes holds the name of any maximal subgroup.
pub const MM_MAXIMAL_NAME_MAX: usize = 48;

const _: () = assert!(MM_MAXIMAL_COUNT == MaximalSubgroup::COUNT);
const _: () = assert!("2^(3+6+12+18).(L3(2)x3.S6)".len() < MM_MAXIMAL_NAME_MAX);

/// Why a subgroup is not maximal. The numbers never change; later releases may add more.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum mm_maximal_proof {
    /// It is maximal.
    MM_MAXIMAL_PROOF_NONE = 0,
    /// No maximal subgroup has its order.
    MM_MAXIMAL_PROOF_ORDER = 1,
    /// The maximal subgroups of its order have other composition factors.
    MM_MAXIMAL_PROOF_FACTORS = 2,
    /// A complete search found no conjugator to the maximal subgroup of its order.
    MM_MAXIMAL_PROOF_EXHAUSTION = 3,
}

fn list(elements: &[Element]) -> mm_list {
    mm_list(elements.iter().map(Element::key).collect())
}

/// Writes the order of the centraliser of an element in the class with a name such as "29A", in
/// decimal. MM_ORDER_TEXT_MAX bytes always suffice. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_class_centralizer_order(
    out: *mut c_char,
    size: usize,
    name: *const c_char,
) -> mm_status {
    assign_text(out, size, || {
        Ok(class(name)?.centralizer_order().map_or(MONSTER_ORDER.into(), |order| order.to_string()))
    })
}

/// The position, from 1 to MM_MAXIMAL_COUNT, of the maximal subgroup with a name such as "3.Fi24". The
/// name is UTF-8, and may be spelt as in papers, LaTeX or GAP's libraries. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_maximal_position(out: *mut usize, name: *const c_char) -> mm_status {
    assign(out, || Ok(MaximalSubgroup::from_name(&get_text(name, "name")?)?.position()))
}

/// Writes the name of the maximal subgroup at a position. MM_MAXIMAL_NAME_MAX bytes always suffice.
/// This and the next three fail with MM_ERR_RANGE unless the position is from 1 to MM_MAXIMAL_COUNT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_maximal_name(
    out: *mut c_char,
    size: usize,
    position: usize,
) -> mm_status {
    assign_text(out, size, || Ok(MaximalSubgroup::from_position(position)?.to_string()))
}

/// Writes its order in decimal. MM_ORDER_TEXT_MAX bytes always suffice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_maximal_order(
    out: *mut c_char,
    size: usize,
    position: usize,
) -> mm_status {
    assign_text(out, size, || Ok(MaximalSubgroup::from_position(position)?.order().to_string()))
}

/// Makes the list of its two or three stored generators, which are the same in every release.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_maximal_generators(
    out: *mut *mut mm_list,
    position: usize,
) -> mm_status {
    create(out, || Ok(list(&MaximalSubgroup::from_position(position)?.generators())))
}

/// Makes the subgroup of those generators, as mm_subgroup_new does, but with no new proof of its order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_maximal_subgroup(
    out: *mut *mut mm_subgroup,
    position: usize,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let entry = MaximalSubgroup::from_position(position)?;
        limited((limits, progress, user), |l, m| entry.subgroup(l, m)).map(mm_subgroup)
    })
}

/// Decides whether a subgroup H is maximal. If so, `position` is that of the stored group X that it is
/// conjugate to, and out = a g with H^g = X, which has been checked. If not, that is proved, `position`
/// is 0, `out` is unchanged, and `proof` says how; it may be NULL. Anything else is MM_ERR_UNDECIDED.
/// It mostly takes under a second, and up to about ten. Progress is in steps, with no total.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_maximal_identify(
    position: *mut usize,
    out: *mut mm_element,
    proof: *mut mm_maximal_proof,
    group: *const mm_subgroup,
    options: *const mm_conjugacy_options,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    use mm_maximal_proof::*;
    guard(|| {
        require(position, "position")?;
        require(out, "out")?;
        let (group, options) = (subgroup(group, "group")?, read_options(options));
        let (number, reason) = match monitored(progress, user, |m| identify(group, &options, m))? {
            Maximality::Yes(entry, g) => {
                get_mut(out, "out")?.0 = *g;
                (entry.position(), MM_MAXIMAL_PROOF_NONE)
            }
            Maximality::No(Proof::Order) => (0, MM_MAXIMAL_PROOF_ORDER),
            Maximality::No(Proof::CompositionFactors) => (0, MM_MAXIMAL_PROOF_FACTORS),
            Maximality::No(Proof::Exhaustion) => (0, MM_MAXIMAL_PROOF_EXHAUSTION),
        };
        position.write(number);
        if !proof.is_null() {
            proof.write(reason);
        }
        Ok(())
    })
}

/// Writes the order of a Sylow subgroup in decimal, which is 1 for all but 15 primes.
/// MM_ORDER_TEXT_MAX bytes always suffice. This and the next two fail with MM_ERR_RANGE unless the
/// number is prime.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_sylow_order(out: *mut c_char, size: usize, prime: u32) -> mm_status {
    assign_text(out, size, || Ok(SylowSubgroup::new(prime)?.order().to_string()))
}

/// Makes the list of the stored generators of a Sylow subgroup, which are the same in every release.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_sylow_generators(out: *mut *mut mm_list, prime: u32) -> mm_status {
    create(out, || Ok(list(&SylowSubgroup::new(prime)?.generators())))
}

/// Makes the subgroup of those generators, as mm_subgroup_new does, but with no new proof of its order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_sylow_subgroup(
    out: *mut *mut mm_subgroup,
    prime: u32,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let entry = SylowSubgroup::new(prime)?;
        limited((limits, progress, user), |l, m| entry.subgroup(l, m)).map(mm_subgroup)
    })
}
