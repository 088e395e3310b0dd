//! Vectors of the representation.

use std::ffi::c_char;

use super::boundary::{
    assign, assign_text, create, destroy, get, get_mut, get_slice, get_text, guard, put_slice,
    require,
};
use super::element::{element, mm_element};
use super::rng::mm_rng;
use super::status::{Outcome, mm_status};
use crate::Error;
use crate::local::Word;
use crate::rep::{Basis, DIMENSION, Modulus, Tag, Vector};

/// The number of coordinates of a vector.
pub const MM_DIMENSION: usize = 196884;

const _: () = assert!(MM_DIMENSION == DIMENSION);

/// A buffer of this many bytes holds the text of any vector, with its NUL.
pub const MM_VECTOR_TEXT_MAX: usize = 3000000;

const _: () = assert!("MV<255;>".len() + "-127*X_7ffh_23".len() * DIMENSION < MM_VECTOR_TEXT_MAX);

/// 196884 coordinates modulo an odd p from 3 to 255. A handle keeps its modulus for life: a result
/// with another modulus fails with MM_ERR_MODULUS_MISMATCH.
pub struct mm_vector(pub(super) Vector);

/// An input vector; see [`get`].
pub(super) unsafe fn vector<'a>(v: *const mm_vector, name: &str) -> Outcome<&'a Vector> {
    Ok(&get(v, name)?.0)
}

/// Refuses a handle whose modulus is not that of the result meant for it.
pub(super) fn check_modulus(handle: Modulus, result: Modulus) -> Outcome {
    if handle != result {
        return Err(Error::ModulusMismatch { expected: result.get(), found: handle.get() }.into());
    }
    Ok(())
}

/// The body of a function whose result is a vector, given the modulus of `out`; see [`assign`].
pub(super) unsafe fn assign_vector(
    out: *mut mm_vector,
    result: impl FnOnce(Modulus) -> Outcome<Vector>,
) -> mm_status {
    assign(out, || {
        let modulus = vector(out, "out")?.modulus();
        let v = result(modulus)?;
        check_modulus(modulus, v.modulus())?;
        Ok(mm_vector(v))
    })
}

/// Makes the zero vector. Fails with MM_ERR_MODULUS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_new(out: *mut *mut mm_vector, modulus: u32) -> mm_status {
    create(out, || Ok(mm_vector(Vector::zero(Modulus::new(modulus)?))))
}

/// Frees a vector. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_free(v: *mut mm_vector) {
    destroy(v);
}

/// The modulus of v.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_modulus(out: *mut u32, v: *const mm_vector) -> mm_status {
    assign(out, || Ok(vector(v, "v")?.modulus().get()))
}

/// out = v.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_copy(out: *mut mm_vector, v: *const mm_vector) -> mm_status {
    assign_vector(out, |_| Ok(vector(v, "v")?.clone()))
}

/// out = v modulo the modulus of out. Fails with MM_ERR_RANGE unless that divides the modulus of v.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_mod(out: *mut mm_vector, v: *const mm_vector) -> mm_status {
    assign_vector(out, |modulus| Ok(vector(v, "v")?.reduced_mod(modulus)?))
}

/// out = a uniformly random vector.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_random(out: *mut mm_vector, rng: *mut mm_rng) -> mm_status {
    assign_vector(out, |modulus| Ok(Vector::random(modulus, &mut get_mut(rng, "rng")?.0)))
}

/// Reads mmgroup's text of a vector, such as "MV<15;A_2_2-2*B_3_2>". The frame is optional, and may
/// name a multiple of the modulus of out. Fails as mm_parse does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_parse(out: *mut mm_vector, text: *const c_char) -> mm_status {
    assign_vector(out, |modulus| Ok(Vector::parse(&get_text(text, "text")?, modulus)?))
}

/// Writes v as mmgroup prints it. MM_VECTOR_TEXT_MAX bytes always suffice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_format(
    out: *mut c_char,
    size: usize,
    v: *const mm_vector,
) -> mm_status {
    assign_text(out, size, || Ok(vector(v, "v")?.to_string()))
}

/// Sets all coordinates, in mmgroup's linear order. Fails with MM_ERR_RANGE unless all are below p.
/// cbindgen:ptrs-as-arrays=[[coords; 196884]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_set(out: *mut mm_vector, coords: *const u8) -> mm_status {
    assign_vector(out, |p| {
        Ok(Vector::from_coordinates(p, get_slice(coords, DIMENSION, "coords")?)?)
    })
}

/// Gets all coordinates, in mmgroup's linear order, each from 0 to p - 1.
/// cbindgen:ptrs-as-arrays=[[coords; 196884]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_get(coords: *mut u8, v: *const mm_vector) -> mm_status {
    guard(|| {
        require(coords, "coords")?;
        put_slice(coords, DIMENSION, &vector(v, "v")?.coordinates())
    })
}

/// The linear index of the basis vector with a tag from "ABCTXZY" and the indices i and j.
/// Fails with MM_ERR_RANGE if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_basis_index(out: *mut usize, tag: c_char, i: u32, j: u32) -> mm_status {
    assign(out, || {
        let letter = char::from(tag.to_ne_bytes()[0]);
        let position = "ABCTXZY".find(letter).ok_or_else(|| {
            Error::OutOfRange(format!("a tag is one of A, B, C, T, X, Z and Y, not {letter:?}"))
        })?;
        Ok(Basis::new(Tag::ALL[position], i as usize, j as usize)?.index())
    })
}

/// The coordinate with a linear index, from 0 to p - 1. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_get_entry(
    out: *mut u8,
    v: *const mm_vector,
    index: usize,
) -> mm_status {
    assign(out, || Ok(vector(v, "v")?.get(Basis::from_index(index)?)))
}

/// Sets the coordinate with a linear index to a value below p. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_set_entry(
    out: *mut mm_vector,
    index: usize,
    value: u8,
) -> mm_status {
    guard(|| Ok(get_mut(out, "out")?.0.set(Basis::from_index(index)?, value)?))
}

/// Whether u and v have the same modulus and the same coordinates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_equal(
    out: *mut bool,
    u: *const mm_vector,
    v: *const mm_vector,
) -> mm_status {
    assign(out, || Ok(vector(u, "u")? == vector(v, "v")?))
}

/// out = u + v.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_add(
    out: *mut mm_vector,
    u: *const mm_vector,
    v: *const mm_vector,
) -> mm_status {
    assign_vector(out, |_| Ok(vector(u, "u")?.checked_add(vector(v, "v")?)?))
}

/// out = u - v.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_sub(
    out: *mut mm_vector,
    u: *const mm_vector,
    v: *const mm_vector,
) -> mm_status {
    assign_vector(out, |_| Ok(vector(u, "u")?.checked_sub(vector(v, "v")?)?))
}

/// out = n v.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_scale(
    out: *mut mm_vector,
    v: *const mm_vector,
    n: i64,
) -> mm_status {
    assign_vector(out, |_| Ok(vector(v, "v")?.scaled(n)))
}

/// The scalar product that the Monster preserves, from 0 to p - 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_scalar_product(
    out: *mut u8,
    u: *const mm_vector,
    v: *const mm_vector,
) -> mm_status {
    assign(out, || Ok(vector(u, "u")?.scalar_product(vector(v, "v")?)?))
}

/// out = v g.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_op(
    out: *mut mm_vector,
    v: *const mm_vector,
    g: *const mm_element,
) -> mm_status {
    assign_vector(out, |_| Ok(vector(v, "v")?.times(&element(g, "g")?.word())))
}

/// out = v times a word of atoms, which is applied as it stands, with no reduction.
/// `atoms` may be NULL if `count` is 0. Fails with MM_ERR_ATOM.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_op_atoms(
    out: *mut mm_vector,
    v: *const mm_vector,
    atoms: *const u32,
    count: usize,
) -> mm_status {
    assign_vector(out, |_| {
        Ok(vector(v, "v")?.times(&Word::from_atoms(get_slice(atoms, count, "atoms")?)?))
    })
}
