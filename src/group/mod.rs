//! Group theory in the Monster: known subgroups, involutions and their axes, characters, conjugacy
//! classes, and the Bimonster (the paper's sections 4.2 and 10).

mod axes;
mod bimonster;
mod character;
mod class_table;
mod classify;
mod involution;
mod known;
pub(crate) mod standard;
mod trace;

pub use axes::InvolutionAxis;
pub use bimonster::Bimonster;
pub use character::{Characters, character_via_involution, character_via_power};
pub use class_table::ConjugacyClass;
pub use classify::{character_value, classes_of};
pub use involution::{InvolutionClass, conjugate_involution, conjugator, involution_class};
pub use known::KnownSubgroup;
pub use standard::standard_generators;
pub use trace::trace;
