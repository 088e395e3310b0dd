//! The normal structure of a subgroup.

use std::ffi::{c_char, c_void};

use super::boundary::{assign, create, guard, put_slice, require};
use super::element::{element, mm_element};
use super::list::mm_list;
use super::progress::mm_progress;
use super::search::generator_list;
use super::status::mm_status;
use super::subgroup::{MM_ORDER_TEXT_MAX, limited, mm_limits, mm_subgroup, subgroup};
use crate::Element;

/// No subgroup has more composition factors than this, the number of primes in the Monster's order.
pub const MM_FACTORS_MAX: usize = 95;

const _: () = assert!(MM_FACTORS_MAX == 46 + 20 + 9 + 6 + 2 + 3 + 9);

/// A finite simple group.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct mm_simple_group {
    /// Its name in the ATLAS, such as "Co1" or "L2(41)", or one such as "C3" if it is cyclic.
    pub name: [c_char; 32],
    /// Its order in decimal.
    pub order: [c_char; MM_ORDER_TEXT_MAX],
}

/// A string in an array that is known to hold it.
fn padded<const N: usize>(text: impl ToString) -> [c_char; N] {
    let text = text.to_string();
    assert!(text.len() < N, "{text} fits its field");
    std::array::from_fn(|k| text.as_bytes().get(k).map_or(0, |&byte| byte as c_char))
}

/// Whether conjugation by g maps the group to itself.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_is_normalised_by(
    out: *mut bool,
    group: *const mm_subgroup,
    g: *const mm_element,
) -> mm_status {
    assign(out, || Ok(subgroup(group, "group")?.is_normalised_by(element(g, "g")?)))
}

/// Whether `part` lies in the group and is normal there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_has_normal_subgroup(
    out: *mut bool,
    group: *const mm_subgroup,
    part: *const mm_subgroup,
) -> mm_status {
    assign(out, || Ok(subgroup(group, "group")?.has_normal_subgroup(subgroup(part, "part")?)))
}

/// Whether its members commute.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_is_abelian(
    out: *mut bool,
    group: *const mm_subgroup,
) -> mm_status {
    assign(out, || Ok(subgroup(group, "group")?.is_abelian()))
}

/// Makes the least normal subgroup that contains some members. `generators` may be NULL if `count` is 0.
/// Fails with MM_ERR_NOT_IN_SUBGROUP, or as mm_subgroup_new does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_normal_closure(
    out: *mut *mut mm_subgroup,
    group: *const mm_subgroup,
    generators: *const *const mm_element,
    count: usize,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let (group, members) = (subgroup(group, "group")?, generator_list(generators, count)?);
        limited((limits, progress, user), |l, m| group.normal_closure(&members, l, m))
            .map(mm_subgroup)
    })
}

/// Makes its commutator subgroup. Fails as mm_subgroup_new does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_derived(
    out: *mut *mut mm_subgroup,
    group: *const mm_subgroup,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let group = subgroup(group, "group")?;
        limited((limits, progress, user), |l, m| group.derived_subgroup(l, m)).map(mm_subgroup)
    })
}

/// Whether it is its own commutator subgroup. Fails as mm_subgroup_new does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_is_perfect(
    out: *mut bool,
    group: *const mm_subgroup,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    assign(out, || {
        let group = subgroup(group, "group")?;
        limited((limits, progress, user), |l, m| group.is_perfect(l, m))
    })
}

/// Whether it is soluble. Fails as mm_subgroup_new does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_is_soluble(
    out: *mut bool,
    group: *const mm_subgroup,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    assign(out, || {
        let group = subgroup(group, "group")?;
        limited((limits, progress, user), |l, m| group.is_soluble(l, m))
    })
}

/// Makes its centre. Fails as mm_subgroup_stabiliser does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_centre(
    out: *mut *mut mm_subgroup,
    group: *const mm_subgroup,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let group = subgroup(group, "group")?;
        limited((limits, progress, user), |l, m| group.centre(l, m)).map(mm_subgroup)
    })
}

/// Makes a list of few members that generate it: the fewest in some random tries, and not always the
/// least number. Fails as mm_subgroup_new does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_small_generating_set(
    out: *mut *mut mm_list,
    group: *const mm_subgroup,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let group = subgroup(group, "group")?;
        let members = limited((limits, progress, user), |l, m| group.small_generating_set(l, m))?;
        Ok(mm_list(members.iter().map(Element::key).collect()))
    })
}

/// Writes its composition factors, with repeats and from the largest, to a buffer of `size` groups, and
/// their number to `count`. MM_FACTORS_MAX always suffice. The answer is proved. Fails with
/// MM_ERR_BUFFER, with MM_ERR_UNDECIDED if a factor cannot be named, or as mm_subgroup_new does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_composition_factors(
    out: *mut mm_simple_group,
    size: usize,
    count: *mut usize,
    group: *const mm_subgroup,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    guard(|| {
        require(out, "out").and(require(count, "count"))?;
        let group = subgroup(group, "group")?;
        let factors: Vec<_> =
            limited((limits, progress, user), |l, m| group.composition_factors(l, m))?
                .into_iter()
                .map(|factor| mm_simple_group {
                    name: padded(factor),
                    order: padded(factor.order()),
                })
                .collect();
        put_slice(out, size, &factors)?;
        put_slice(count, 1, &[factors.len()])
    })
}
