//! The representation of dimension 196884, modulo any odd number from 3 to 255.
//!
//! The basis, its order and the action of the generators are Martin Seysen's ("A computer-friendly
//! construction of the monster"), so coordinates agree with those of mmgroup 1.0.3 and later.
//! Vectors are rows, and the group acts on the right.

mod axis;
mod basis;
mod batch;
mod kernels;
mod layout;
mod linear;
mod modulus;
mod octads;
mod parse;
mod print;
pub mod reference;
mod short;
mod trace;
mod vector;

pub use basis::{Basis, DIMENSION, Tag};
pub use batch::{Batch, apply_to_all};
pub use modulus::Modulus;
pub use trace::trace;
pub use vector::Vector;
