//! Group theory in the Monster: known subgroups, involutions and their axes, characters, conjugacy
//! classes, and the Bimonster (the paper's sections 4.2 and 10).

pub use crate::bimonster::Bimonster;
pub use crate::class::{
    Characters, ConjugacyClass, character_value, character_via_involution, character_via_power,
    classes_of, trace,
};
pub use crate::involution::{
    InvolutionAxis, InvolutionClass, conjugate_involution, conjugator, involution_class,
};
pub use crate::known::{KnownSubgroup, standard_generators};

/// The seeded program that makes `tables/representatives.txt`. It is no part of the stable interface.
#[cfg(feature = "generators")]
#[doc(hidden)]
pub use crate::class::make_representatives::representatives_table;
