//! Reduction to the normal form (the paper's sections 6 to 9).
//!
//! The descent finds h with g·h in G_x0 from the axes v⁺g and v⁻g, whichever way they are held. The
//! coset engine then recognises g·h from two more axes, and the paper's engine from v₁g. Both arrive
//! at the same [`Key`].

mod cosets;
mod descent;
mod key;
pub(crate) mod v1;
mod vectors;

pub(crate) use cosets::{BaseImages, PackedImages};
pub(crate) use descent::{Landmark, MOST_STEPS, descend, descend_all_to_short, descend_to_short};
pub use key::Key;
pub(crate) use key::NormalForm;
pub use vectors::{audit, base_vectors, recognize, recognize_in_gx0, reduce_by_vectors};
