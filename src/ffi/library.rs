//! Facts about the library itself.

use std::ffi::{CString, c_char};
use std::sync::LazyLock;

use crate::Backend;

/// The version of the library that is linked, to compare with MM_VERSION.
#[unsafe(no_mangle)]
pub extern "C" fn mm_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The kernels in use: "avx2", "neon" or "portable". All give the same answers. The environment
/// variable MMRS_BACKEND=portable, if set before the first call, forces the last.
#[unsafe(no_mangle)]
pub extern "C" fn mm_backend() -> *const c_char {
    static NAME: LazyLock<CString> =
        LazyLock::new(|| CString::new(Backend::current().name()).unwrap_or_default());
    NAME.as_ptr()
}
