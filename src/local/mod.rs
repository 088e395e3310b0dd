//! The generators of the Monster, and its 2-local subgroups Q_x0, N_0 and G_x0.
//!
//! Groups act on the right: `g * h` is "g, then h", and a^g = g⁻¹ag.

mod generator;
mod gx0;
mod n0;
mod qx0;
mod route;
mod word;

pub(crate) use generator::Hex;
pub use generator::{Exponent, Generator};
pub use gx0::Gx0;
pub(crate) use gx0::{PackedGx0, TOGETHER};
pub use n0::N0;
pub use qx0::Qx0;
pub use route::{Route, word_to_feasible, word_to_short};
pub use word::Word;
