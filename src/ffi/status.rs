//! Statuses, and the message of a thread's last failure.

use std::cell::Cell;
use std::ffi::c_char;

use crate::Error;

/// The outcome of a call. The numbers never change; later releases may add more.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum mm_status {
    /// Success.
    MM_OK = 0,
    /// A pointer is NULL.
    MM_ERR_NULL = 1,
    /// The text is malformed. The message gives the line, the column and what was expected.
    MM_ERR_SYNTAX = 2,
    /// An atom names no generator.
    MM_ERR_ATOM = 3,
    /// A modulus is even, or not from 3 to 255.
    MM_ERR_MODULUS = 4,
    /// A vector has another modulus than the call needs.
    MM_ERR_MODULUS_MISMATCH = 5,
    /// An index, a coordinate or another argument is out of range.
    MM_ERR_RANGE = 6,
    /// The 32 bytes are no element.
    MM_ERR_NOT_ELEMENT = 7,
    /// The vectors are not the images of the base vectors under any element.
    MM_ERR_NOT_IMAGE = 8,
    /// The vector is not the axis of a 2A involution.
    MM_ERR_NOT_AXIS = 9,
    /// The element does not have order 2.
    MM_ERR_NOT_INVOLUTION = 10,
    /// The element is in another conjugacy class than the call needs.
    MM_ERR_WRONG_CLASS = 11,
    /// The element is outside the subgroup that the call needs.
    MM_ERR_NOT_IN_SUBGROUP = 12,
    /// The input or the computation is past a stated limit.
    MM_ERR_LIMIT = 13,
    /// The progress callback cancelled the call.
    MM_ERR_CANCELLED = 14,
    /// Memory ran out.
    MM_ERR_MEMORY = 15,
    /// A file could not be read or written.
    MM_ERR_IO = 16,
    /// A file is truncated, damaged or of another format.
    MM_ERR_BAD_FILE = 17,
    /// A search ended with no answer, which proves nothing.
    MM_ERR_UNDECIDED = 18,
    /// The buffer is too small for the result. The message gives the size needed.
    MM_ERR_BUFFER = 19,
    /// A fault in the library itself. Please report the message.
    MM_ERR_INTERNAL = 20,
}

/// A status other than `MM_OK`, with its message.
pub(super) struct Failure(pub(super) mm_status, pub(super) String);

/// What the body of a C function returns.
pub(super) type Outcome<T = ()> = Result<T, Failure>;

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::Syntax { .. } => mm_status::MM_ERR_SYNTAX,
            Error::IllegalAtom { .. } => mm_status::MM_ERR_ATOM,
            Error::BadModulus(_) => mm_status::MM_ERR_MODULUS,
            Error::ModulusMismatch { .. } => mm_status::MM_ERR_MODULUS_MISMATCH,
            Error::OutOfRange(_) => mm_status::MM_ERR_RANGE,
            Error::NotAnElement(_) => mm_status::MM_ERR_NOT_ELEMENT,
            Error::NotAnImage(_) => mm_status::MM_ERR_NOT_IMAGE,
            Error::NotAnAxis => mm_status::MM_ERR_NOT_AXIS,
            Error::NotAnInvolution(_) => mm_status::MM_ERR_NOT_INVOLUTION,
            Error::WrongClass(_) => mm_status::MM_ERR_WRONG_CLASS,
            Error::NotInSubgroup(_) => mm_status::MM_ERR_NOT_IN_SUBGROUP,
            Error::LimitExceeded(_) => mm_status::MM_ERR_LIMIT,
            Error::Cancelled => mm_status::MM_ERR_CANCELLED,
            Error::OutOfMemory => mm_status::MM_ERR_MEMORY,
            Error::Io(_) => mm_status::MM_ERR_IO,
            Error::BadFile(_) => mm_status::MM_ERR_BAD_FILE,
            Error::Undecided(_) => mm_status::MM_ERR_UNDECIDED,
        };
        Self(status, error.to_string())
    }
}

const MESSAGE_SIZE: usize = 1024;

thread_local! {
    /// An array needs no destructor, so it serves until the very end of its thread.
    static MESSAGE: Cell<[u8; MESSAGE_SIZE]> = const { Cell::new([0; MESSAGE_SIZE]) };
}

impl Failure {
    /// Makes it this thread's last failure.
    #[cold]
    pub(super) fn record(self) -> mm_status {
        let Self(status, message) = self;
        let length = (0..MESSAGE_SIZE).rfind(|&n| message.is_char_boundary(n)).unwrap_or(0);
        let mut bytes = [0; MESSAGE_SIZE];
        bytes[..length].copy_from_slice(&message.as_bytes()[..length]);
        MESSAGE.set(bytes);
        status
    }
}

/// What this thread's last failure was, as a sentence in UTF-8; empty if it has had none.
/// The text belongs to the library, and lasts until the thread fails again or ends.
#[unsafe(no_mangle)]
pub extern "C" fn mm_last_error() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast())
}
