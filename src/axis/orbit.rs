//! The orbits of G_x0 on axes, and of H on feasible axes (the paper's sections 8.2 and 9.1).

use std::fmt;

/// One of the 12 orbits of G_x0 on the axes, named after the class of t·x₋₁ for the involution t.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Orbit {
    /// With stabiliser 2^(2+22).Co2.
    O2A,
    /// With stabiliser 2^(2+8+16).O8+(2).
    O2B,
    /// With stabiliser 2^(1+22).M23.
    O4A,
    /// With stabiliser (2⁷ × 2^(1+8)).S6(2).
    O4B,
    /// With stabiliser 2^(1+14+5).A8.
    O4C,
    /// With stabiliser 2².U6(2).2.
    O6A,
    /// With stabiliser 2^(3+8).(3 × U4(2)).2.
    O6C,
    /// With stabiliser 2.2¹⁰.M11.
    O8B,
    /// With stabiliser 2^(1+8).A9.
    O6F,
    /// With stabiliser 2.HS.2.
    O10A,
    /// With stabiliser 2^(1+8).(A5 × A5).2.
    O10B,
    /// With stabiliser 2 × S6(2).
    O12C,
}

impl Orbit {
    /// All orbits, by increasing level.
    pub const ALL: [Self; 12] = {
        use Orbit::*;
        [O2A, O2B, O4A, O4B, O4C, O6A, O6C, O8B, O6F, O10A, O10B, O12C]
    };

    /// Its name, such as `"6A"`.
    pub const fn name(self) -> &'static str {
        ["2A", "2B", "4A", "4B", "4C", "6A", "6C", "8B", "6F", "10A", "10B", "12C"][self as usize]
    }

    /// The least number of powers of τ in a word that maps its axes to v⁺.
    pub const fn level(self) -> u8 {
        [0, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3][self as usize]
    }
}

impl fmt::Display for Orbit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// One of the 10 orbits of H on the feasible axes, which are the images of v⁻ under 2.B.
///
/// It prints as its G_x0-orbit, followed by 0 if M(v, λ_β) = 0 and by 1 if not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FeasibleOrbit {
    pub(crate) orbit: Orbit,
    pub(crate) meets_beta: bool,
}

impl FeasibleOrbit {
    /// The orbit of G_x0 that contains it.
    pub const fn orbit(self) -> Orbit {
        self.orbit
    }
}

impl fmt::Display for FeasibleOrbit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.orbit, u8::from(self.meets_beta))
    }
}
