//! The generators of the Monster, and its 2-local subgroups Q_x0, N_0 and G_x0.
//!
//! Groups act on the right: `g * h` is "g, then h", and a^g = g⁻¹ag.

mod generator;
mod n0;
mod qx0;
mod word;

pub use generator::{Exponent, Generator};
pub use n0::N0;
pub use qx0::Qx0;
pub use word::Word;
