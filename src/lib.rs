//! Computing in the Monster, the largest sporadic simple group.
//!
//! The algorithm is that of Martin Seysen, *A fast implementation of the Monster group* ("the paper"
//! throughout), and all generators and numberings are those of his Python package mmgroup.
//!
//! ```
//! use mmrs::Element;
//!
//! let a: Element = "M<y_4d2h*x_11c5h*d_62ah*p_79433255*l_2*t_1>".parse()?;
//! let b: Element = "M<t_2*l_1*p_1900800*l_2*t_1>".parse()?;
//! let product = &a * &b;
//! println!("{product} has order {}", product.order());
//! assert_eq!(Element::from_key(&product.key())?, product);
//! # Ok::<(), mmrs::Error>(())
//! ```
//!
//! Start at [`Element`]. [`group`], [`subgroup`], [`atlas`], [`set`] and [`search`] build on it, and [`rep`] is the
//! representation that it acts on. [`golay`], [`leech`], [`local`], [`axis`] and [`reduce`] follow the
//! paper's sections in order.

pub mod atlas;
pub mod axis;
mod backend;
mod bimonster;
mod class;
pub mod conjugacy;
mod element;
mod error;
mod ffi;
pub mod golay;
pub mod group;
mod involution;
mod known;
pub mod leech;
mod limits;
pub mod local;
mod memory;
pub mod orbit;
mod progress;
mod random;
pub mod reduce;
pub mod rep;
mod sample;
pub mod search;
pub mod set;
pub mod subgroup;
pub mod text;
mod workers;

pub use backend::Backend;
pub use element::{Element, Product};
pub use error::{Error, Result};
pub use orbit::Axis;
pub use progress::{Monitor, Progress};
/// The version of `rand` whose traits the signatures use.
pub use rand;
pub use random::RandomStream;
pub use reduce::Key;

/// The seeded programs that make the files in `tables/`. They are no part of the stable interface.
#[cfg(feature = "generators")]
#[doc(hidden)]
pub mod generators {
    pub use crate::axis::tables::generate::axis_tables;
    pub use crate::axis::tables::make_index::index_files;
    pub use crate::known::standard::standard_table;
    pub use crate::reduce::v1::search::v1_table;
}

/// The Rust examples of the manual run as tests.
#[cfg(doctest)]
#[doc = concat!(
    include_str!("../README.md"),
    include_str!("../docs/engines.md"),
    include_str!("../docs/formats.md"),
    include_str!("../docs/mmgroup.md"),
    include_str!("../docs/words.md"),
)]
struct Manual;
