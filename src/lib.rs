//! Computing in the Monster.

pub mod axis;
mod backend;
mod element;
mod error;
mod ffi;
pub mod golay;
pub mod group;
pub mod leech;
pub mod local;
mod progress;
mod random;
pub mod reduce;
pub mod rep;
pub mod search;
pub mod set;
pub mod subgroup;
pub mod text;

pub use backend::Backend;
pub use element::{Element, Product};
pub use error::{Error, Result};
pub use progress::{Monitor, Progress};
pub use random::RandomStream;
pub use reduce::Key;

/// The seeded programs that make the files in `tables/`. They are no part of the stable interface.
#[cfg(feature = "generators")]
#[doc(hidden)]
pub mod generators {
    pub use crate::axis::tables::generate::axis_tables;
    pub use crate::group::standard::standard_table;
    pub use crate::reduce::v1::search::v1_table;
}
