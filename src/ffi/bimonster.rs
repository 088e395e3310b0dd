//! The Bimonster.

use std::ffi::c_char;

use super::boundary::{
    assign, create, destroy, get, get_slice, get_text, guard, put_slice, require,
};
use super::element::{element, mm_element, put_pair};
use super::status::mm_status;
use crate::group::Bimonster;

/// An element (left, right) s^swap of the Bimonster M wr 2, where s swaps the two factors.
pub struct mm_bimonster(Bimonster);

/// Makes the identity of the Bimonster.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_new(out: *mut *mut mm_bimonster) -> mm_status {
    create(out, || Ok(mm_bimonster(Bimonster::identity())))
}

/// Frees an element of the Bimonster. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_free(b: *mut mm_bimonster) {
    destroy(b);
}

/// out = b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_copy(
    out: *mut mm_bimonster,
    b: *const mm_bimonster,
) -> mm_status {
    assign(out, || Ok(mm_bimonster(get(b, "b")?.0.clone())))
}

/// out = (left, right) s^swap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_set(
    out: *mut mm_bimonster,
    left: *const mm_element,
    right: *const mm_element,
    swap: bool,
) -> mm_status {
    assign(out, || {
        let (left, right) = (element(left, "left")?.clone(), element(right, "right")?.clone());
        Ok(mm_bimonster(Bimonster { left, right, swap }))
    })
}

/// The three parts of b. The two handles must differ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_get(
    left: *mut mm_element,
    right: *mut mm_element,
    swap: *mut bool,
    b: *const mm_bimonster,
) -> mm_status {
    guard(|| {
        require(swap, "swap")?;
        let b = get(b, "b")?.0.clone();
        put_pair([(left, "left"), (right, "right")], [b.left, b.right])?;
        put_slice(swap, 1, &[b.swap])
    })
}

/// out = the image of a word in the 26 nodes of the projective plane of order 3. Nodes 0 to 12 are
/// points, 13 to 25 are lines, and point i is on line j if i + j is 0, 1, 3 or 9 modulo 13.
/// `nodes` may be NULL if `count` is 0. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_from_nodes(
    out: *mut mm_bimonster,
    nodes: *const u32,
    count: usize,
) -> mm_status {
    assign(out, || {
        let nodes = get_slice(nodes, count, "nodes")?.iter().map(|&node| node as usize);
        Ok(mm_bimonster(Bimonster::from_nodes(nodes)?))
    })
}

/// out = the image of a word in Y555, such as "a b1 c1". The centre is a, and the arms are b1 c1 d1
/// e1 f1, and so on to f3. Blanks, commas or * separate the names. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_from_y555(
    out: *mut mm_bimonster,
    word: *const c_char,
) -> mm_status {
    assign(out, || Ok(mm_bimonster(Bimonster::from_y555(&get_text(word, "word")?)?)))
}

/// The number in the projective plane of a node of Y555. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_node(out: *mut u32, name: *const c_char) -> mm_status {
    assign(out, || Ok(Bimonster::node_number(&get_text(name, "name")?)? as u32))
}

/// out = a b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_mul(
    out: *mut mm_bimonster,
    a: *const mm_bimonster,
    b: *const mm_bimonster,
) -> mm_status {
    assign(out, || Ok(mm_bimonster(&get(a, "a")?.0 * &get(b, "b")?.0)))
}

/// out = b^-1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_inv(
    out: *mut mm_bimonster,
    b: *const mm_bimonster,
) -> mm_status {
    assign(out, || Ok(mm_bimonster(get(b, "b")?.0.inverse())))
}

/// out = b^n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_pow(
    out: *mut mm_bimonster,
    b: *const mm_bimonster,
    n: i64,
) -> mm_status {
    assign(out, || Ok(mm_bimonster(get(b, "b")?.0.pow(n))))
}

/// The order of b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_order(out: *mut u32, b: *const mm_bimonster) -> mm_status {
    assign(out, || Ok(get(b, "b")?.0.order()))
}

/// Whether a = b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_bimonster_equal(
    out: *mut bool,
    a: *const mm_bimonster,
    b: *const mm_bimonster,
) -> mm_status {
    assign(out, || Ok(get(a, "a")?.0 == get(b, "b")?.0))
}
