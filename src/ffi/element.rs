//! Elements, their text, their atoms and their 32 bytes.

use std::ffi::{c_char, c_int};

use super::boundary::{
    assign, assign_text, create, destroy, get, get_mut, get_slice, get_text, guard, put_slice,
    require, require_distinct,
};
use super::rng::mm_rng;
use super::status::{Outcome, mm_status};
use crate::reduce::{MOST_STEPS, NormalForm};
use crate::{Element, Key, Product, text};

/// A buffer of this many bytes holds the text of any element, with its NUL.
pub const MM_TEXT_MAX: usize = 1024;

/// A buffer of this many atoms holds the normal form of any element.
pub const MM_ATOMS_MAX: usize = 64;

// An element of N_x0, and then routes of three stages between the powers of τ.
const _: () = assert!(4 + 6 * (MOST_STEPS + 1) + MOST_STEPS <= MM_ATOMS_MAX);
const _: () = assert!("M<>".len() + "p_244823039*".len() * MM_ATOMS_MAX <= MM_TEXT_MAX);

/// An element of the Monster, always in normal form.
pub struct mm_element(pub(super) Element);

/// An input element; see [`get`].
pub(super) unsafe fn element<'a>(g: *const mm_element, name: &str) -> Outcome<&'a Element> {
    Ok(&get(g, name)?.0)
}

/// The body of a function whose result is an element; see [`assign`].
pub(super) unsafe fn assign_element(
    out: *mut mm_element,
    result: impl FnOnce() -> Outcome<Element>,
) -> mm_status {
    assign(out, || result().map(mm_element))
}

/// Writes two results to two named handles; see [`get_mut`].
pub(super) unsafe fn put_pair(
    handles: [(*mut mm_element, &str); 2],
    pair: [Element; 2],
) -> Outcome {
    require_distinct(handles)?;
    for ((handle, name), g) in handles.into_iter().zip(pair) {
        get_mut(handle, name)?.0 = g;
    }
    Ok(())
}

/// An input of 32 bytes; see [`get`].
pub(super) unsafe fn key(bytes: *const u8, name: &str) -> Outcome<Key> {
    Ok(Key::from_bytes(*get(bytes.cast(), name)?))
}

/// Makes the identity. It returns NULL only if memory has run out.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_element_new() -> *mut mm_element {
    let mut g = std::ptr::null_mut();
    create(&raw mut g, || Ok(mm_element(Element::identity())));
    g
}

/// Frees an element. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_element_free(g: *mut mm_element) {
    destroy(g);
}

/// out = g.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_copy(out: *mut mm_element, g: *const mm_element) -> mm_status {
    assign_element(out, || Ok(element(g, "g")?.clone()))
}

/// out = a uniformly random element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_random(out: *mut mm_element, rng: *mut mm_rng) -> mm_status {
    assign_element(out, || Ok(Element::random(&mut get_mut(rng, "rng")?.0)))
}

/// Reads a word in UTF-8, such as "M<y_4d2h*t_1*l_2>" or "(t_1 * l_1)^-5", in linear time.
/// It may be pasted from LaTeX, a PDF, Python or GAP, as docs/words.md describes.
/// Fails with MM_ERR_SYNTAX, or with MM_ERR_LIMIT past 64 MiB or 10000 levels of nesting.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_parse(out: *mut mm_element, text: *const c_char) -> mm_status {
    assign_element(out, || Ok(get_text(text, "text")?.parse()?))
}

/// Writes the normal form as text that mmgroup reads. MM_TEXT_MAX bytes always suffice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_format(
    out: *mut c_char,
    size: usize,
    g: *const mm_element,
) -> mm_status {
    assign_text(out, size, || Ok(element(g, "g")?.to_string()))
}

/// out = the product of mmgroup's 32-bit atoms, from left to right, in linear time and constant
/// memory. `atoms` may be NULL if `count` is 0. Fails with MM_ERR_ATOM.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_reduce(
    out: *mut mm_element,
    atoms: *const u32,
    count: usize,
) -> mm_status {
    assign_element(out, || Ok(Element::from_atoms(get_slice(atoms, count, "atoms")?)?))
}

/// Writes the normal form as atoms, and their number to `count`. `out` has room for `size` atoms;
/// MM_ATOMS_MAX always suffice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_atoms(
    out: *mut u32,
    size: usize,
    count: *mut usize,
    g: *const mm_element,
) -> mm_status {
    guard(|| {
        require(count, "count")?;
        let atoms = element(g, "g")?.word().atoms();
        put_slice(out, size, &atoms)?;
        put_slice(count, 1, &[atoms.len()])
    })
}

/// out = a b, which applies a first. It allocates nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_mul(
    out: *mut mm_element,
    a: *const mm_element,
    b: *const mm_element,
) -> mm_status {
    assign_element(out, || Ok(element(a, "a")? * element(b, "b")?))
}

/// out = a b^-1, for the cost of one product.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_div(
    out: *mut mm_element,
    a: *const mm_element,
    b: *const mm_element,
) -> mm_status {
    assign_element(out, || Ok(element(a, "a")? / element(b, "b")?))
}

/// out = g^-1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_inv(out: *mut mm_element, g: *const mm_element) -> mm_status {
    assign_element(out, || Ok(element(g, "g")?.inverse()))
}

/// out = g^n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_pow(out: *mut mm_element, g: *const mm_element, n: i64) -> mm_status {
    assign_element(out, || Ok(element(g, "g")?.pow(n)))
}

/// out = g^n, for an integer of any size in decimal, such as "-100000000000000000000".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_pow_text(
    out: *mut mm_element,
    g: *const mm_element,
    n: *const c_char,
) -> mm_status {
    assign_element(out, || Ok(text::power(element(g, "g")?, &get_text(n, "n")?)?))
}

/// out = g^h = h^-1 g h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_conjugate(
    out: *mut mm_element,
    g: *const mm_element,
    h: *const mm_element,
) -> mm_status {
    assign_element(out, || Ok(element(g, "g")?.conjugate(element(h, "h")?)))
}

/// out = g^-1 h^-1 g h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_commutator(
    out: *mut mm_element,
    g: *const mm_element,
    h: *const mm_element,
) -> mm_status {
    assign_element(out, || Ok(element(g, "g")?.commutator(element(h, "h")?)))
}

/// The order of g, which is exact and at most 119.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_order(out: *mut u32, g: *const mm_element) -> mm_status {
    assign(out, || Ok(element(g, "g")?.order()))
}

/// Whether g is the identity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_is_identity(out: *mut bool, g: *const mm_element) -> mm_status {
    assign(out, || Ok(element(g, "g")?.is_identity()))
}

/// Whether a = b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_equal(
    out: *mut bool,
    a: *const mm_element,
    b: *const mm_element,
) -> mm_status {
    assign(out, || Ok(element(a, "a")? == element(b, "b")?))
}

/// -1, 0 or 1: the sign of memcmp on the 32 bytes of a and of b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_compare(
    out: *mut c_int,
    a: *const mm_element,
    b: *const mm_element,
) -> mm_status {
    assign(out, || Ok(element(a, "a")?.cmp(element(b, "b")?) as c_int))
}

/// A hash that never changes: 64-bit FNV-1a of the 32 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_hash(out: *mut u64, g: *const mm_element) -> mm_status {
    let mix = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    assign(out, || Ok(element(g, "g")?.key().as_bytes().iter().fold(0xcbf2_9ce4_8422_2325, mix)))
}

/// The 32 bytes of g, its key. They depend on the element alone, on every CPU and in every release.
/// cbindgen:ptrs-as-arrays=[[out; 32]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_compress(out: *mut u8, g: *const mm_element) -> mm_status {
    assign(out.cast(), || Ok(*element(g, "g")?.key().as_bytes()))
}

/// The element with these 32 bytes, for the cost of one product.
/// Fails with MM_ERR_NOT_ELEMENT for all bytes that mm_compress would not write.
/// cbindgen:ptrs-as-arrays=[[in; 32]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_decompress(out: *mut mm_element, r#in: *const u8) -> mm_status {
    assign_element(out, || Ok(Element::from_key(&key(r#in, "in")?)?))
}

/// The key of the product of two keys, with no handles, for about 1.7 times the cost of mm_mul.
/// a and b must have come from this library: check other bytes once with mm_decompress. Here they
/// give MM_ERR_NOT_ELEMENT or stand for the unreduced word that they spell.
/// cbindgen:ptrs-as-arrays=[[out; 32], [a; 32], [b; 32]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_key_mul(out: *mut u8, a: *const u8, b: *const u8) -> mm_status {
    assign(out.cast(), || {
        let (a, b) = (key(a, "a")?, key(b, "b")?);
        Ok(*Product::new().times_key(&a)?.times_key(&b)?.reduce().key().as_bytes())
    })
}

/// mm_format for a key, with no reduction. The key must be as for mm_key_mul.
/// cbindgen:ptrs-as-arrays=[[in; 32]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_key_format(
    out: *mut c_char,
    size: usize,
    r#in: *const u8,
) -> mm_status {
    assign_text(out, size, || Ok(NormalForm::read(&key(r#in, "in")?)?.word().to_string()))
}
