//! The representation of dimension 196884, modulo any odd number from 3 to 255.
//!
//! The basis, its order and the action of the generators are Martin Seysen's ("A computer-friendly
//! construction of the monster"), so coordinates agree with those of mmgroup 1.0.3 and later.
//! Vectors are rows, and the group acts on the right.
//!
//! ```
//! use mmrs::rep::{Modulus, Vector};
//!
//! let mut axis = Vector::v_minus(Modulus::new(15)?);
//! axis.apply(&mmrs::text::parse_word("M<t_1>")?);
//! assert_eq!(axis.to_string(), "MV<15;A_2_2+A_3_2+A_3_3+2*C_3_2>");
//! assert_eq!(axis.scalar_product(&axis)?, 8);
//! # Ok::<(), mmrs::Error>(())
//! ```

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
#[doc(hidden)]
pub mod reference;
mod short;
mod trace;
mod vector;

pub use basis::{Basis, DIMENSION, Tag};
pub(crate) use batch::apply_to_references;
pub use batch::{Batch, apply_to_all};
pub use modulus::Modulus;
pub use trace::trace;
pub use vector::Vector;
