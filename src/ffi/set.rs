//! Sets of elements.

use std::ffi::{c_char, c_void};

use super::boundary::{assign, create, destroy, get, get_mut, get_path, guard};
use super::element::{assign_element, element, key, mm_element};
use super::progress::{mm_progress, monitored};
use super::status::{Outcome, mm_status};
use crate::set::ElementSet;
use crate::{Element, Error, Key};

/// A hash set of elements, at under 50 bytes each. They are numbered from 0 in the order of insertion.
pub struct mm_set(pub(super) ElementSet);

impl mm_set {
    fn find(&self, key: &Key) -> i64 {
        self.0.position(key).map_or(-1, |position| position as i64)
    }

    fn key(&self, index: usize) -> Outcome<&Key> {
        let message = || format!("a set of size {} has no index {index}", self.0.len());
        Ok(self.0.get(index).ok_or_else(|| Error::OutOfRange(message()))?)
    }
}

/// Makes an empty set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_set_new(out: *mut *mut mm_set) -> mm_status {
    create(out, || Ok(mm_set(ElementSet::new())))
}

/// Frees a set. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_set_free(set: *mut mm_set) {
    destroy(set);
}

/// The number of its elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_set_size(out: *mut usize, set: *const mm_set) -> mm_status {
    assign(out, || Ok(get(set, "set")?.0.len()))
}

/// Adds g; out = whether it is new. Fails with MM_ERR_MEMORY, or MM_ERR_LIMIT at 2^32 - 1 elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_set_insert(
    out: *mut bool,
    set: *mut mm_set,
    g: *const mm_element,
) -> mm_status {
    assign(out, || Ok(get_mut(set, "set")?.0.insert(element(g, "g")?.key())?.1))
}

/// As mm_set_insert, for the 32 bytes of mm_compress. They are checked only by mm_set_get.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_set_insert_bytes(
    out: *mut bool,
    set: *mut mm_set,
    bytes: *const u8,
) -> mm_status {
    assign(out, || Ok(get_mut(set, "set")?.0.insert(key(bytes, "bytes")?)?.1))
}

/// out = the index of g, or -1 if it is not in the set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_set_find(
    out: *mut i64,
    set: *const mm_set,
    g: *const mm_element,
) -> mm_status {
    assign(out, || Ok(get(set, "set")?.find(&element(g, "g")?.key())))
}

/// As mm_set_find, for the 32 bytes of mm_compress.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_set_find_bytes(
    out: *mut i64,
    set: *const mm_set,
    bytes: *const u8,
) -> mm_status {
    assign(out, || Ok(get(set, "set")?.find(&key(bytes, "bytes")?)))
}

/// out = the element at an index, for one product. Fails with MM_ERR_RANGE or MM_ERR_NOT_ELEMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_set_get(
    out: *mut mm_element,
    set: *const mm_set,
    index: usize,
) -> mm_status {
    assign_element(out, || Ok(Element::from_key(get(set, "set")?.key(index)?)?))
}

/// Writes the 32 bytes at an index. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_set_get_bytes(
    out: *mut u8,
    set: *const mm_set,
    index: usize,
) -> mm_status {
    assign(out.cast(), || Ok(*get(set, "set")?.key(index)?.as_bytes()))
}

/// Saves a set in a versioned, checksummed file, which is replaced whole or not at all.
/// Progress is in elements. Fails with MM_ERR_IO.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_set_save(
    path: *const c_char,
    set: *const mm_set,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    guard(|| {
        let (path, set) = (get_path(path, "path")?, &get(set, "set")?.0);
        Ok(monitored(progress, user, |monitor| set.save(path, monitor))?)
    })
}

/// Makes the set that a file holds. Progress is in elements. Fails with MM_ERR_IO, MM_ERR_MEMORY, or
/// MM_ERR_BAD_FILE with the reason if the file is truncated, damaged or of another format.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_set_load(
    out: *mut *mut mm_set,
    path: *const c_char,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let path = get_path(path, "path")?;
        Ok(mm_set(monitored(progress, user, |monitor| ElementSet::load(path, monitor))?))
    })
}
