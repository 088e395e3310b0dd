//! Characters and conjugacy classes (the paper's section 10).

mod character;
mod classify;
#[cfg(any(test, feature = "generators"))]
pub(crate) mod make_representatives;
mod table;
mod trace;

pub use character::{Characters, character_via_involution, character_via_power};
pub(crate) use classify::possible_classes;
pub use classify::{character_value, classes_of};
pub use table::ConjugacyClass;
pub use trace::trace;
