//! Facts about the library itself.

use std::ffi::{CString, c_char};
use std::sync::LazyLock;

use crate::Backend;

/// The version of the library that is linked, to compare with MM_VERSION.
#[unsafe(no_mangle)]
pub extern "C" fn mm_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The kernels in use: "avx512", "avx2", "neon" or "portable". All give the same answers. If the
/// environment variable MMRS_BACKEND is set before the first call to one that the CPU can run, it is used.
#[unsafe(no_mangle)]
pub extern "C" fn mm_backend() -> *const c_char {
    static NAME: LazyLock<CString> =
        LazyLock::new(|| CString::new(Backend::current().name()).unwrap_or_default());
    NAME.as_ptr()
}
