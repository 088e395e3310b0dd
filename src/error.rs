//! The one error type of the library.

/// The result of a call that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// The message of the panic when there is no room for a vector and no error can be returned. The C
/// functions turn it into a status.
pub(crate) const NO_ROOM: &str = "out of memory for a vector";

/// Why a call failed. Each message is a sentence that names the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Text that is no word or no vector.
    #[error("line {line}, column {column}: {message}")]
    Syntax {
        /// The line, from 1.
        line: usize,
        /// The column in characters, from 1.
        column: usize,
        /// What was expected there.
        message: String,
    },
    /// A 32-bit atom that names no generator.
    #[error("atom {index} (0x{atom:08x}) is no generator: {reason}")]
    IllegalAtom {
        /// Its position in the word, from 0.
        index: usize,
        /// The atom.
        atom: u32,
        /// What is wrong with it.
        reason: &'static str,
    },
    /// A modulus that is even, or outside 3..=255.
    #[error("the modulus must be odd and between 3 and 255, not {0}")]
    BadModulus(u32),
    /// Vectors that must have the same modulus do not.
    #[error("expected a vector modulo {expected}, not modulo {found}")]
    ModulusMismatch {
        /// The modulus that the call needs.
        expected: u32,
        /// The modulus that it was given.
        found: u32,
    },
    /// An index, a coordinate or another argument outside its range.
    #[error("{0}")]
    OutOfRange(String),
    /// 32 bytes that no element compresses to.
    #[error("these 32 bytes are no element of the Monster: {0}")]
    NotAnElement(&'static str),
    /// Vectors that are not the images of the three base vectors under any element.
    #[error("the vectors are not the images of v1, v+ and v- under one element: {0}")]
    NotAnImage(&'static str),
    /// A vector that is not the axis of a 2A involution.
    #[error("the vector is not the axis of a 2A involution")]
    NotAnAxis,
    /// An element whose order is not 2.
    #[error("the element is no involution: it has order {0}")]
    NotAnInvolution(u32),
    /// An element of another conjugacy class than the call needs.
    #[error("{0}")]
    WrongClass(String),
    /// An element outside the named subgroup.
    #[error("the element is not in {0}")]
    NotInSubgroup(&'static str),
    /// Input, or a computation, past a stated limit.
    #[error("{0}")]
    LimitExceeded(String),
    /// The progress callback asked to stop.
    #[error("the computation was cancelled")]
    Cancelled,
    /// An allocation failed.
    #[error("out of memory")]
    OutOfMemory,
    /// A file could not be read or written.
    #[error("{0}")]
    Io(String),
    /// A file that is truncated, damaged, or not of the expected format.
    #[error("{0}")]
    BadFile(String),
    /// A search ended with no answer, which proves nothing.
    #[error("undecided: {0}")]
    Undecided(String),
}

impl From<std::collections::TryReserveError> for Error {
    fn from(_: std::collections::TryReserveError) -> Self {
        Self::OutOfMemory
    }
}
