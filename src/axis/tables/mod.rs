//! The tables of the coset engine.
//!
//! `tables/axes.txt` holds what only vectors can tell: generators of the 12 stabilisers, their 251
//! orbits on frames, and the 502 images under τ^k. `tables/index/` holds an [`index`] for each orbit,
//! which `make tables` derives from it and which is loaded on first use.

pub(crate) mod finder;
#[cfg(any(test, feature = "generators"))]
pub(crate) mod generate;
pub(crate) mod index;
#[cfg(any(test, feature = "generators"))]
pub(crate) mod make_index;
#[cfg(any(test, feature = "generators"))]
mod orbit_data;
pub(crate) mod stored;
#[cfg(test)]
mod tests;

use std::sync::OnceLock;

pub(crate) use self::finder::Finder;
use super::Orbit;
use crate::local::Qx0;

/// x_Ω x_β, whose axis is the last of the four that tell elements apart.
pub(crate) const FOURTH_INVOLUTION: Qx0 = Qx0(Qx0::OMEGA.0 ^ Qx0::BETA.0);

/// The indexes of the 12 orbits, in order.
static INDEXES: [&[u8]; 12] = {
    macro_rules! files {
        ($($name:literal)*) => {
            [$(include_bytes!(concat!("../../../tables/index/", $name, ".bin"))),*]
        };
    }
    files!("2A" "2B" "4A" "4B" "4C" "6A" "6C" "8B" "6F" "10A" "10B" "12C")
};

/// The table of an orbit.
#[inline]
pub(crate) fn orbit(orbit: Orbit) -> &'static Finder {
    static TABLES: [OnceLock<Finder>; 12] = [const { OnceLock::new() }; 12];
    TABLES[orbit as usize].get_or_init(|| Finder::new(INDEXES[orbit as usize]))
}
