//! A subgroup acting on points: stabilisers, transporters, and the homomorphism to permutations.

use std::ffi::{c_char, c_void};

use super::boundary::{
    assign, assign_text, create, destroy, get, get_mut, get_slice, guard, put_slice, require,
};
use super::element::{assign_element, element, mm_element};
use super::point::{mm_point, point_list, signed};
use super::progress::mm_progress;
use super::status::mm_status;
use super::subgroup::{limited, mm_limits, mm_subgroup, subgroup};
use crate::subgroup::{OrbitAction, Permutation};

/// The homomorphism from a subgroup to the permutations of some of its orbits, whose points are
/// numbered from 0. It never changes, and may outlive the subgroup.
pub struct mm_action(OrbitAction);

/// Makes the subgroup of the members that fix a point: for an element its centraliser, and for a set
/// of elements their normaliser. It lists the orbit, or one orbit for each part of a tuple, and so fails
/// as mm_orbit_new does, or as mm_subgroup_new does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_stabiliser(
    out: *mut *mut mm_subgroup,
    group: *const mm_subgroup,
    point: *const mm_point,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let (group, point) = (subgroup(group, "group")?, &get(point, "point")?.0);
        limited((limits, progress, user), |l, m| group.stabiliser(point, l, m)).map(mm_subgroup)
    })
}

/// Decides whether a member maps one point to another. If so, out = such a member. If not, that is
/// proved, and `out` is unchanged. Fails as mm_subgroup_stabiliser does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_transporter(
    found: *mut bool,
    out: *mut mm_element,
    group: *const mm_subgroup,
    from: *const mm_point,
    to: *const mm_point,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    guard(|| {
        require(found, "found").and(require(out, "out"))?;
        let (group, from, to) =
            (subgroup(group, "group")?, &get(from, "from")?.0, &get(to, "to")?.0);
        let member = limited((limits, progress, user), |l, m| group.transporter(from, to, l, m))?;
        put_slice(found, 1, &[member.is_some()])?;
        if let Some(g) = member {
            get_mut(out, "out")?.0 = g;
        }
        Ok(())
    })
}

/// Makes the action on the union of the orbits of some points, and finds its kernel. Those points come
/// first in the numbering, in their order and each once. It keeps about 500 bytes for each point. Fails
/// with MM_ERR_RANGE unless there are points and they are alike, or as mm_subgroup_stabiliser does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_action_new(
    out: *mut *mut mm_action,
    group: *const mm_subgroup,
    points: *const *const mm_point,
    count: usize,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let (group, points) = (subgroup(group, "group")?, point_list(points, count)?);
        limited((limits, progress, user), |l, m| group.action(&points, l, m)).map(mm_action)
    })
}

/// Frees an action. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_action_free(action: *mut mm_action) {
    destroy(action);
}

/// The number of points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_action_degree(out: *mut usize, action: *const mm_action) -> mm_status {
    assign(out, || Ok(get(action, "action")?.0.degree()))
}

/// Makes the point with this number. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_action_point(
    out: *mut *mut mm_point,
    action: *const mm_action,
    number: usize,
) -> mm_status {
    create(out, || Ok(mm_point(get(action, "action")?.0.point(number)?)))
}

/// The number of a point, or -1 if it is not there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_action_position(
    out: *mut i64,
    action: *const mm_action,
    point: *const mm_point,
) -> mm_status {
    assign(out, || Ok(signed(get(action, "action")?.0.position(&get(point, "point")?.0))))
}

/// Makes the subgroup of the members that fix every point. It is already known.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_action_kernel(
    out: *mut *mut mm_subgroup,
    action: *const mm_action,
) -> mm_status {
    create(out, || Ok(mm_subgroup(get(action, "action")?.0.kernel().clone())))
}

/// Writes the order of the group of permutations in decimal. MM_ORDER_TEXT_MAX bytes always suffice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_action_order_text(
    out: *mut c_char,
    size: usize,
    action: *const mm_action,
) -> mm_status {
    assign_text(out, size, || Ok(get(action, "action")?.0.image_order().to_string()))
}

/// Writes the images of the points under a member to a buffer of `size` points. Only a few points are
/// moved in the Monster. Fails with MM_ERR_NOT_IN_SUBGROUP or MM_ERR_BUFFER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_action_image(
    out: *mut u32,
    size: usize,
    action: *const mm_action,
    g: *const mm_element,
) -> mm_status {
    guard(|| put_slice(out, size, get(action, "action")?.0.image(element(g, "g")?)?.images()))
}

/// out = some member with this image. Fails as mm_permrep_preimage does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_action_preimage(
    out: *mut mm_element,
    action: *const mm_action,
    images: *const u32,
    degree: usize,
) -> mm_status {
    assign_element(out, || {
        let permutation = Permutation::new(get_slice(images, degree, "images")?)?;
        Ok(get(action, "action")?.0.preimage(&permutation)?)
    })
}
