//! What the Monster acts on.

use super::axis_point::mm_axis_point;
use super::boundary::{assign, create, destroy, get, get_slice};
use super::element::{assign_element, element, mm_element};
use super::status::{Outcome, mm_status};
use crate::Error;
use crate::memory::try_push;
use crate::orbit::{Point, Shape};

/// Something that the Monster acts on: an axis, an element (by conjugation), or a tuple or a set of
/// points. It never changes.
pub struct mm_point(pub(super) Point);

/// What a point is. The numbers never change; later releases may add more.
#[repr(C)]
pub enum mm_shape {
    /// An axis.
    MM_SHAPE_AXIS = 1,
    /// An element.
    MM_SHAPE_ELEMENT = 2,
    /// A tuple of points.
    MM_SHAPE_TUPLE = 3,
    /// A set of points.
    MM_SHAPE_SET = 4,
}

/// Copies of an input array of points; see [`get_slice`].
pub(super) unsafe fn point_list(
    points: *const *const mm_point,
    count: usize,
) -> Outcome<Vec<Point>> {
    let mut list = Vec::new();
    for &point in get_slice(points, count, "points")? {
        try_push(&mut list, get(point, "points[i]")?.0.clone())?;
    }
    Ok(list)
}

/// A number from 0, or -1 for none.
pub(super) fn signed(position: Option<usize>) -> i64 {
    position.map_or(-1, |position| position as i64)
}

fn is_not(what: &str) -> Error {
    Error::OutOfRange(format!("the point is not {what}"))
}

/// Makes the point that is this axis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_point_from_axis(
    out: *mut *mut mm_point,
    axis: *const mm_axis_point,
) -> mm_status {
    create(out, || Ok(mm_point(Point::from(&get(axis, "axis")?.0))))
}

/// Makes the point that is this element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_point_from_element(
    out: *mut *mut mm_point,
    g: *const mm_element,
) -> mm_status {
    create(out, || Ok(mm_point(Point::from(element(g, "g")?))))
}

/// Makes the tuple of some points. Fails with MM_ERR_RANGE if there are none, or past 16 levels of nesting.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_point_tuple(
    out: *mut *mut mm_point,
    points: *const *const mm_point,
    count: usize,
) -> mm_status {
    create(out, || Ok(mm_point(Point::tuple(&point_list(points, count)?)?)))
}

/// Makes the set of some points. Fails as mm_point_tuple does, and also unless they are alike: all
/// axes, all elements, or all tuples or sets of one size and kind.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_point_set(
    out: *mut *mut mm_point,
    points: *const *const mm_point,
    count: usize,
) -> mm_status {
    create(out, || Ok(mm_point(Point::set(&point_list(points, count)?)?)))
}

/// Frees a point. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_point_free(point: *mut mm_point) {
    destroy(point);
}

/// Makes its image under g.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_point_image(
    out: *mut *mut mm_point,
    point: *const mm_point,
    g: *const mm_element,
) -> mm_status {
    create(out, || Ok(mm_point(get(point, "point")?.0.image(element(g, "g")?))))
}

/// Whether two points are equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_point_equal(
    out: *mut bool,
    a: *const mm_point,
    b: *const mm_point,
) -> mm_status {
    assign(out, || Ok(get(a, "a")?.0 == get(b, "b")?.0))
}

/// What it is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_point_shape(out: *mut mm_shape, point: *const mm_point) -> mm_status {
    assign(out, || {
        Ok(match get(point, "point")?.0.shape {
            Shape::Axis => mm_shape::MM_SHAPE_AXIS,
            Shape::Tuple(_) => mm_shape::MM_SHAPE_TUPLE,
            Shape::Set(..) => mm_shape::MM_SHAPE_SET,
            _ => mm_shape::MM_SHAPE_ELEMENT,
        })
    })
}

/// The number of the parts of a tuple or the members of a set. Other points have none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_point_length(out: *mut usize, point: *const mm_point) -> mm_status {
    assign(out, || Ok(get(point, "point")?.0.parts().len()))
}

/// Makes the part with an index from 0. A set is in the order of the keys. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_point_part(
    out: *mut *mut mm_point,
    point: *const mm_point,
    index: usize,
) -> mm_status {
    create(out, || {
        let part = get(point, "point")?.0.parts().into_iter().nth(index);
        Ok(mm_point(part.ok_or_else(|| is_not(&format!("a tuple or set with an index {index}")))?))
    })
}

/// out = the axis that it is. Fails with MM_ERR_RANGE if it is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_point_to_axis(
    out: *mut mm_axis_point,
    point: *const mm_point,
) -> mm_status {
    assign(out, || {
        Ok(mm_axis_point(get(point, "point")?.0.to_axis().ok_or_else(|| is_not("an axis"))?))
    })
}

/// out = the element that it is. Fails with MM_ERR_RANGE if it is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_point_to_element(
    out: *mut mm_element,
    point: *const mm_point,
) -> mm_status {
    assign_element(out, || {
        Ok(get(point, "point")?.0.to_element().ok_or_else(|| is_not("an element"))?)
    })
}
