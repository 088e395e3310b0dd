//! Characters and conjugacy classes (the paper's section 10).

mod character;
mod classify;
mod table;
mod trace;

pub use character::{Characters, character_via_involution, character_via_power};
pub use classify::{character_value, classes_of};
pub use table::ConjugacyClass;
pub use trace::trace;
