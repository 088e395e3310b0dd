//! Axes of 2A involutions (the paper's sections 7 to 9).
//!
//! An axis is held in one of two ways: as a vector mod 15, [`VectorAxis`], as in the paper; or as an
//! orbit and an element of G_x0, which is the engine behind [`Element`](crate::Element).

mod coset;
mod orbit;
pub(crate) mod tables;
mod vector;

pub(crate) use coset::{Convoy, CosetAxis, PackedAxis};
pub use orbit::{FeasibleOrbit, Orbit};
pub use vector::VectorAxis;
pub(crate) use vector::{Matrix, fifteen};

use crate::leech::Leech2;
use crate::local::{Exponent, Generator, Gx0, Qx0, Route, Word};

/// What the descent needs of an axis. A method returns `None` only for a vector that is no axis.
pub(crate) trait Axis {
    /// The r in Q_x0 whose axis it is, if it is in orbit 2A.
    fn short_involution(&self) -> Option<Qx0>;

    /// Calls `visit` on the classes of the paper's U₄, a batch at a time and perhaps with repeats.
    fn visit_frames(&self, visit: impl FnMut(&[u32]));

    /// Applies the turn, and then τ^k.
    fn step(&mut self, turn: &Turn, k: Exponent) -> Option<()>;

    /// Applies the turn, and then the power of τ that lowers the level.
    fn step_down(&mut self, turn: &Turn) -> Option<Exponent>;

    /// Applies a step to the axes that follow it, if there are any, but not to itself.
    fn step_followers(&mut self, _: &Turn, _: Exponent) {}
}

/// The element W(u)⁻¹ of G_x0, which moves the frame u to λ_Ω.
#[derive(Clone, Copy)]
pub(crate) struct Turn {
    pub(crate) frame: Leech2,
    pub(crate) route: Route,
    /// W(u).
    pub(crate) back: Gx0,
    /// W(u)⁻¹.
    pub(crate) forth: Gx0,
}

impl Turn {
    /// The turn for a class, if that has type 4.
    pub(crate) fn new(frame: Leech2) -> Option<Self> {
        let route = Route::to_frame(frame)?;
        let back = route.element();
        Some(Self { frame, route, back, forth: back.inverse() })
    }

    /// A word for W(u)⁻¹.
    pub(crate) fn word(&self) -> Word {
        self.route.generators().collect::<Word>().inverse()
    }

    /// A word for W(u)⁻¹·τ^k.
    pub(crate) fn word_with(&self, k: Exponent) -> Word {
        self.word().into_iter().chain([Generator::T(k)]).collect()
    }
}
