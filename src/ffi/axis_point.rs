//! Axes as points.

use std::ffi::{c_char, c_int};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::boundary::{assign, assign_text, create, destroy, get};
use super::element::{assign_element, element, mm_element};
use super::status::mm_status;
use super::vector::{assign_vector, mm_vector};
use crate::orbit::{Axis, AxisKey};

/// The axis of a 2A involution as a point for the Monster to act on, with no vector inside. Axes and
/// 2A involutions correspond one to one, and the image under g is the axis of the conjugate by g.
pub struct mm_axis_point(pub(super) Axis);

/// Makes the axis of d_200h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_new(out: *mut *mut mm_axis_point) -> mm_status {
    create(out, || Ok(mm_axis_point(Axis::standard())))
}

/// Frees an axis. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_free(axis: *mut mm_axis_point) {
    destroy(axis);
}

/// out = a copy of the axis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_copy(
    out: *mut mm_axis_point,
    axis: *const mm_axis_point,
) -> mm_status {
    assign(out, || Ok(mm_axis_point(get(axis, "axis")?.0)))
}

/// out = the axis of t, for about ten products. Fails with MM_ERR_NOT_INVOLUTION or MM_ERR_WRONG_CLASS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_of_involution(
    out: *mut mm_axis_point,
    t: *const mm_element,
) -> mm_status {
    assign(out, || Ok(mm_axis_point(Axis::of_involution(element(t, "t")?)?)))
}

/// out = its image under g, for about a fifth of a product.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_image(
    out: *mut mm_axis_point,
    axis: *const mm_axis_point,
    g: *const mm_element,
) -> mm_status {
    assign(out, || Ok(mm_axis_point(get(axis, "axis")?.0.image(element(g, "g")?))))
}

/// Whether two axes are equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_equal(
    out: *mut bool,
    a: *const mm_axis_point,
    b: *const mm_axis_point,
) -> mm_status {
    assign(out, || Ok(get(a, "a")?.0 == get(b, "b")?.0))
}

/// -1, 0 or 1, as memcmp orders their keys.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_compare(
    out: *mut c_int,
    a: *const mm_axis_point,
    b: *const mm_axis_point,
) -> mm_status {
    assign(out, || Ok(get(a, "a")?.0.cmp(&get(b, "b")?.0) as c_int))
}

/// A hash for tables. It may change between releases, so store keys instead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_hash(
    out: *mut u64,
    axis: *const mm_axis_point,
) -> mm_status {
    assign(out, || Ok(BuildHasherDefault::<DefaultHasher>::new().hash_one(get(axis, "axis")?.0)))
}

/// Writes its key. Equal axes have equal keys, on every CPU and in every release.
/// cbindgen:ptrs-as-arrays=[[out; 16]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_key(out: *mut u8, axis: *const mm_axis_point) -> mm_status {
    assign(out.cast(), || Ok(get(axis, "axis")?.0.key().to_bytes()))
}

/// out = the axis with this key, for about one image. Fails with MM_ERR_RANGE if there is none.
/// cbindgen:ptrs-as-arrays=[[key; 16]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_from_key(
    out: *mut mm_axis_point,
    key: *const u8,
) -> mm_status {
    assign(out, || {
        Ok(mm_axis_point(Axis::from_key(AxisKey::from_bytes(*get(key.cast(), "key")?))?))
    })
}

/// out = its involution, for about three products.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_involution(
    out: *mut mm_element,
    axis: *const mm_axis_point,
) -> mm_status {
    assign_element(out, || Ok(get(axis, "axis")?.0.involution()))
}

/// out = an element that maps the axis of d_200h to it, and depends on the axis alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_element(
    out: *mut mm_element,
    axis: *const mm_axis_point,
) -> mm_status {
    assign_element(out, || Ok(get(axis, "axis")?.0.element()))
}

/// out = its coordinates, as mm_axis gives them for its involution.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_vector(
    out: *mut mm_vector,
    axis: *const mm_axis_point,
) -> mm_status {
    assign_vector(out, |modulus| Ok(get(axis, "axis")?.0.vector(modulus)))
}

/// Writes the name of its orbit under G_x0, as mm_axis_orbit does for its involution.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_axis_point_orbit(
    out: *mut c_char,
    size: usize,
    axis: *const mm_axis_point,
) -> mm_status {
    assign_text(out, size, || Ok(get(axis, "axis")?.0.orbit().to_string()))
}
