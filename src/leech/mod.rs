//! The Leech lattice Λ, and its quotients by 2Λ and 3Λ (the paper's section 4.1 and appendix A).
//!
//! Coordinates are scaled so that they are integers: a vector u has type u·u/16.

mod lattice;
mod mod2;
mod mod3;
mod subspace;

pub use lattice::LeechVector;
pub use mod2::{Leech2, Subtype};
pub use mod3::Leech3;
pub use subspace::Subspace;
