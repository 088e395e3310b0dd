//! Lists of elements, and files of words.

use std::ffi::{c_char, c_void};

use super::boundary::{assign, create, destroy, get, get_mut, get_path, get_text, guard};
use super::element::{assign_element, element, mm_element};
use super::progress::{mm_progress, monitored};
use super::status::{Outcome, mm_status};
use crate::reduce::NormalForm;
use crate::text::{Words, read_words, try_write_words};
use crate::{Element, Error, Key};

/// A list of elements, at 32 bytes each.
#[derive(Default)]
pub struct mm_list(pub(super) Vec<Key>);

impl mm_list {
    fn push(&mut self, g: &Element) -> Outcome {
        self.0.try_reserve(1).map_err(Error::from)?;
        self.0.push(g.key());
        Ok(())
    }

    /// The callback must be as for [`monitored`].
    unsafe fn of(words: Words, progress: mm_progress, user: *mut c_void) -> Outcome<Self> {
        let mut list = Self::default();
        monitored(progress, user, |monitor| {
            for (done, g) in (1..).zip(words) {
                list.push(&g?)?;
                monitor.report(done, None)?;
            }
            Ok(list)
        })
    }
}

/// Makes an empty list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_list_new(out: *mut *mut mm_list) -> mm_status {
    create(out, || Ok(mm_list::default()))
}

/// Frees a list. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_list_free(list: *mut mm_list) {
    destroy(list);
}

/// The number of its elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_list_length(out: *mut usize, list: *const mm_list) -> mm_status {
    assign(out, || Ok(get(list, "list")?.0.len()))
}

/// Appends g.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_list_push(list: *mut mm_list, g: *const mm_element) -> mm_status {
    guard(|| get_mut(list, "list")?.push(element(g, "g")?))
}

/// out = the element at an index from 0, for the cost of one product. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_list_get(
    out: *mut mm_element,
    list: *const mm_list,
    index: usize,
) -> mm_status {
    assign_element(out, || {
        let keys = &get(list, "list")?.0;
        let key = keys.get(index).ok_or_else(|| {
            Error::OutOfRange(format!("a list of length {} has no index {index}", keys.len()))
        })?;
        Ok(Element::from_key(key)?)
    })
}

/// Makes the list of the words in a file, one to a line, in UTF-8 or UTF-16. Empty lines and #
/// comments are passed over, and a pasted list is read as by mm_list_parse. Progress is in words.
/// Fails with MM_ERR_IO, with MM_ERR_LIMIT past 4 GiB, or as mm_parse does, giving the file's line
/// and column.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_list_read(
    out: *mut *mut mm_list,
    path: *const c_char,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || mm_list::of(read_words(get_path(path, "path")?)?, progress, user))
}

/// Makes the list of the words in a UTF-8 string: one to a line, or a list as Python, JSON or GAP
/// prints it, such as "[M<t_1>, M<l_2>]". Progress is in words. Fails as mm_parse does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_list_parse(
    out: *mut *mut mm_list,
    text: *const c_char,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || mm_list::of(Words::from_text(get_text(text, "text")?), progress, user))
}

/// Writes a list as words, one to a line. The file is replaced whole or not at all.
/// Progress is in words. Fails with MM_ERR_IO, also if the file is read-only.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_list_write(
    path: *const c_char,
    list: *const mm_list,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    guard(|| {
        let (path, keys) = (get_path(path, "path")?, &get(list, "list")?.0);
        monitored(progress, user, |monitor| {
            let words = (1..).zip(keys).map(|(done, key)| {
                monitor.report(done, Some(keys.len() as u64))?;
                Ok(NormalForm::read(key)?.word())
            });
            Ok(try_write_words(path, words)?)
        })
    })
}
