//! The callback of long calls.

use std::ffi::{c_int, c_void};
use std::ops::ControlFlow;

use crate::{Monitor, Progress};

/// Watches a long call, on the thread that made it. It gets the call's `user` pointer, the work done
/// and the work in all, or 0 if that is unknown. It returns 0 to go on; anything else ends the call
/// with MM_ERR_CANCELLED. It must not leave by longjmp or an exception, nor touch a handle that the
/// call changes. It may be NULL.
pub type mm_progress =
    Option<unsafe extern "C" fn(user: *mut c_void, done: u64, total: u64) -> c_int>;

/// Runs `body` with a monitor that calls `progress`, which must accept `user`.
pub(super) unsafe fn monitored<T>(
    progress: mm_progress,
    user: *mut c_void,
    body: impl FnOnce(&mut Monitor) -> T,
) -> T {
    let Some(progress) = progress else { return body(&mut Monitor::none()) };
    let mut report = |Progress { done, total }| {
        // SAFETY: the caller vouches for the callback and its argument.
        let verdict = unsafe { progress(user, done, total.unwrap_or(0)) };
        if verdict == 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    body(&mut Monitor::new(&mut report))
}
