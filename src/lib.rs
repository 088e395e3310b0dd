//! Computing in the Monster.

mod backend;
mod error;
mod ffi;
pub mod golay;
pub mod leech;
pub mod local;
mod progress;
mod random;
pub mod rep;
pub mod text;

pub use backend::Backend;
pub use error::{Error, Result};
pub use progress::{Monitor, Progress};
pub use random::RandomStream;
