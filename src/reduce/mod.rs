//! Reduction to the normal form (the paper's sections 6 to 9).
//!
//! The descent finds h with g·h in G_x0 from the axes v⁺g and v⁻g, whichever way they are held. The
//! coset engine then recognises g·h from two more axes, and the paper's engine from v₁g. Both arrive
//! at the same [`Key`].

mod cosets;
mod descent;
mod key;

pub(crate) use cosets::{BaseImages, FOURTH_INVOLUTION, PackedImages};
pub(crate) use descent::MOST_STEPS;
pub use key::Key;
pub(crate) use key::NormalForm;
