//! The paper's engine: recognising an element from vectors, and checking a result with them.

use std::ffi::c_char;

use super::boundary::{assign, get_mut, get_slice, get_text, guard, require_distinct};
use super::element::{assign_element, element, mm_element};
use super::status::mm_status;
use super::vector::{check_modulus, mm_vector, vector};
use crate::local::Word;
use crate::reduce::{audit, base_vectors, recognize};
use crate::{Element, text};

/// Sets three different handles modulo 15 to the base vectors v1, v+ and v-.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_base(
    v1: *mut mm_vector,
    v_plus: *mut mm_vector,
    v_minus: *mut mm_vector,
) -> mm_status {
    guard(|| {
        let (handles, base) =
            ([(v1, "v1"), (v_plus, "v_plus"), (v_minus, "v_minus")], base_vectors());
        for (handle, name) in handles {
            check_modulus(vector(handle, name)?.modulus(), base[0].modulus())?;
        }
        require_distinct(handles)?;
        for ((handle, name), v) in handles.into_iter().zip(base) {
            get_mut(handle, name)?.0 = v;
        }
        Ok(())
    })
}

/// out = the g with these images modulo 15 of the base vectors. Fails with MM_ERR_NOT_IMAGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_recognize(
    out: *mut mm_element,
    v1_g: *const mm_vector,
    v_plus_g: *const mm_vector,
    v_minus_g: *const mm_vector,
) -> mm_status {
    assign_element(out, || {
        let (v1, plus) = (vector(v1_g, "v1_g")?, vector(v_plus_g, "v_plus_g")?);
        Ok(Element::from_key(&recognize(v1, plus, vector(v_minus_g, "v_minus_g")?)?)?)
    })
}

/// Whether the word in `text` equals g. Both are applied to v1, which only the identity fixes, so
/// the answer is exact and does not rest on the reduction. Powers and conjugates are written out:
/// fails as mm_parse does, and with MM_ERR_LIMIT past a million generators.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_audit(
    out: *mut bool,
    text: *const c_char,
    g: *const mm_element,
) -> mm_status {
    assign(out, || Ok(audit(&text::parse_word(&get_text(text, "text")?)?, element(g, "g")?)))
}

/// mm_audit for a word of atoms, which may be NULL if `count` is 0. Fails with MM_ERR_ATOM.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_audit_atoms(
    out: *mut bool,
    atoms: *const u32,
    count: usize,
    g: *const mm_element,
) -> mm_status {
    assign(out, || {
        Ok(audit(&Word::from_atoms(get_slice(atoms, count, "atoms")?)?, element(g, "g")?))
    })
}
