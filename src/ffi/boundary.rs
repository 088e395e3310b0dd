//! All that is risky at the boundary with C: panics, pointers, strings and ownership.
//!
//! A function computes its whole result from shared references, which end before the result is
//! written. So the output may be any input, and a failure leaves it unchanged.

use std::alloc::Layout;
use std::any::Any;
use std::borrow::Cow;
use std::collections::HashSet;
use std::ffi::{CStr, c_char};
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::sync::Once;

use super::status::{Failure, Outcome, mm_status};
use crate::error::{Error, NO_ROOM};
use crate::text::MAX_TEXT_LENGTH;
use crate::text::scanner::check_length;
use crate::workers::QUIET;

/// Keeps the panics of calls from C quiet, and passes all others to the hook that was there.
/// A Rust program that never calls the C functions never gets here.
fn wrap_panic_hook() {
    let previous = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        if !QUIET.get() {
            previous(info);
        }
    }));
}

/// Runs the body of a C function. A failure or a panic becomes a status and a message.
pub(super) fn guard(body: impl FnOnce() -> Outcome) -> mm_status {
    static HOOK: Once = Once::new();
    if !std::thread::panicking() {
        HOOK.call_once(wrap_panic_hook);
    }
    // A progress callback may call the library again.
    let was_quiet = QUIET.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(body));
    QUIET.set(was_quiet);
    match outcome {
        Ok(Ok(())) => mm_status::MM_OK,
        Ok(Err(failure)) => failure.record(),
        Err(payload) => failure_of_panic(&*payload).record(),
    }
}

fn failure_of_panic(payload: &dyn Any) -> Failure {
    let owned = payload.downcast_ref::<String>().map(String::as_str);
    let cause = owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("unknown cause");
    if cause == NO_ROOM {
        return Error::OutOfMemory.into();
    }
    Failure(mm_status::MM_ERR_INTERNAL, format!("internal error in mmrs: {cause}"))
}

/// Refuses NULL for the argument called `name`.
pub(super) fn require<T>(pointer: *const T, name: &str) -> Outcome {
    if pointer.is_null() {
        return Err(Failure(mm_status::MM_ERR_NULL, format!("the argument `{name}` is NULL")));
    }
    Ok(())
}

/// Refuses named results unless they are different handles, none of them NULL.
pub(super) fn require_distinct<'a, T>(
    handles: impl IntoIterator<Item = (*mut T, &'a str)>,
) -> Outcome {
    let mut seen = HashSet::new();
    for (handle, name) in handles {
        require(handle, name)?;
        if !seen.insert(handle) {
            return Err(
                Error::OutOfRange(format!("`{name}` repeats another result's handle")).into()
            );
        }
    }
    Ok(())
}

/// An input. The pointer must be NULL or valid, and nothing may write to it while this lives.
pub(super) unsafe fn get<'a, T>(pointer: *const T, name: &str) -> Outcome<&'a T> {
    require(pointer, name)?;
    // SAFETY: it is not NULL, and the caller vouches for the rest.
    Ok(unsafe { &*pointer })
}

/// A handle that changes in place. As [`get`], and nothing else may refer to it while this lives.
pub(super) unsafe fn get_mut<'a, T>(pointer: *mut T, name: &str) -> Outcome<&'a mut T> {
    require(pointer, name)?;
    // SAFETY: it is not NULL, and the caller vouches for the rest.
    Ok(unsafe { &mut *pointer })
}

/// An input array, which may be NULL if it is empty. Otherwise as [`get`], for `count` items.
pub(super) unsafe fn get_slice<'a, T>(
    pointer: *const T,
    count: usize,
    name: &str,
) -> Outcome<&'a [T]> {
    if count == 0 {
        return Ok(&[]);
    }
    require(pointer, name)?;
    if Layout::array::<T>(count).is_err() {
        return Err(Error::OutOfRange(format!("`{name}` cannot have {count} entries")).into());
    }
    // SAFETY: it is not NULL, its size fits in an `isize`, and the caller vouches for the rest.
    Ok(unsafe { std::slice::from_raw_parts(pointer, count) })
}

/// An input string, of which no more is read than the limit allows. As [`get`], up to its NUL.
/// Bytes that are not UTF-8 become U+FFFD, which the readers report with its place.
pub(super) unsafe fn get_text<'a>(pointer: *const c_char, name: &str) -> Outcome<Cow<'a, str>> {
    require(pointer, name)?;
    // SAFETY: it is not NULL, and `strnlen` stops at the NUL.
    let length = unsafe { libc::strnlen(pointer, MAX_TEXT_LENGTH + 1) };
    check_length(length)?;
    // SAFETY: a NUL has just been found.
    Ok(unsafe { CStr::from_ptr(pointer) }.to_string_lossy())
}

/// An input string that names a file. As [`get`], up to its NUL.
pub(super) unsafe fn get_path<'a>(pointer: *const c_char, name: &str) -> Outcome<&'a Path> {
    require(pointer, name)?;
    // SAFETY: it is not NULL, and the caller vouches for the rest.
    let path = unsafe { CStr::from_ptr(pointer) };
    #[cfg(unix)]
    let path: &std::ffi::OsStr = std::os::unix::ffi::OsStrExt::from_bytes(path.to_bytes());
    #[cfg(not(unix))]
    let path = path.to_str().map_err(|_| Error::Io(format!("`{name}` is not UTF-8")))?;
    Ok(Path::new(path))
}

/// The body of a function with one result. `out` must be NULL, a live handle, or room for plain data.
pub(super) unsafe fn assign<T>(out: *mut T, result: impl FnOnce() -> Outcome<T>) -> mm_status {
    guard(|| {
        require(out, "out")?;
        let value = result()?;
        // SAFETY: it is not NULL, and the references that `result` made have ended. Plain data has
        // no destructor, so its old value is not read.
        unsafe { *out = value };
        Ok(())
    })
}

/// Copies a result that is not borrowed from C. `out` must be NULL or have room for `size` items.
pub(super) unsafe fn put_slice<T: Copy>(out: *mut T, size: usize, items: &[T]) -> Outcome {
    require(out, "out")?;
    if items.len() > size {
        let message = format!("the buffer has size {size}, but the result needs {}", items.len());
        return Err(Failure(mm_status::MM_ERR_BUFFER, message));
    }
    // SAFETY: it is not NULL and has the room, and the items are the library's own.
    unsafe { out.copy_from_nonoverlapping(items.as_ptr(), items.len()) };
    Ok(())
}

/// The body of a function whose result is a string. `out` is as for [`put_slice`].
pub(super) unsafe fn assign_text(
    out: *mut c_char,
    size: usize,
    result: impl FnOnce() -> Outcome<String>,
) -> mm_status {
    guard(|| {
        require(out, "out")?;
        let text = result()? + "\0";
        // SAFETY: the caller vouches for `out`, and the text is owned.
        unsafe { put_slice(out.cast(), size, text.as_bytes()) }
    })
}

/// The body of a function that makes a handle. `out` must be NULL or room for a pointer.
pub(super) unsafe fn create<T>(out: *mut *mut T, value: impl FnOnce() -> Outcome<T>) -> mm_status {
    const { assert!(size_of::<T>() > 0) };
    let allocate = || {
        let value = value()?;
        // SAFETY: the size is not zero. `Box::new` would abort where this returns NULL.
        let handle = unsafe { std::alloc::alloc(Layout::new::<T>()) }.cast::<T>();
        if handle.is_null() {
            return Err(Error::OutOfMemory.into());
        }
        // SAFETY: it was just allocated for a `T`.
        unsafe { handle.write(value) };
        Ok(handle)
    };
    // SAFETY: the caller vouches for `out`.
    unsafe { assign(out, allocate) }
}

/// The body of a `free`. The handle must be NULL, or from [`create`] and never used again.
pub(super) unsafe fn destroy<T>(handle: *mut T) {
    if !handle.is_null() {
        // SAFETY: `create` allocated it as a box would, and the caller gives it up.
        drop(unsafe { Box::from_raw(handle) });
    }
}

#[cfg(test)]
mod tests {
    use std::process::Command;

    use super::super::status::mm_last_error;
    use super::*;
    use crate::workers::{Recruit, with_helpers};

    /// Runs itself as a child process, to see all that a panic prints.
    #[test]
    fn a_panic_is_a_silent_status_inside_a_call_and_is_printed_outside() {
        if std::env::var_os("MMRS_TEST_CHILD").is_some() {
            let own = |recruit: Recruit| recruit().then_some(()).ok_or(Error::Cancelled.into());
            let status = guard(|| with_helpers(2, &|| panic!("helper"), own));
            assert_eq!(status, mm_status::MM_ERR_INTERNAL);
            assert_eq!(guard(|| panic!("inside {}", line!())), mm_status::MM_ERR_INTERNAL);
            // SAFETY: the message is a string that lasts until the next failure.
            let message = unsafe { CStr::from_ptr(mm_last_error()) }.to_string_lossy();
            assert!(message.starts_with("internal error in mmrs: inside"), "{message}");
            assert!(panic::catch_unwind(|| panic!("outside")).is_err());
            return;
        }
        let child = Command::new(std::env::current_exe().unwrap())
            .args(["a_panic_is_a_silent_status", "--nocapture"])
            .env("MMRS_TEST_CHILD", "1")
            .env("RUST_BACKTRACE", "0")
            .output()
            .unwrap();
        let printed = String::from_utf8_lossy(&child.stderr);
        assert!(child.status.success(), "{printed}");
        assert!(printed.contains("\noutside\n"), "{printed}");
        assert_eq!(printed.matches("panicked").count(), 1, "{printed}");
    }
}
