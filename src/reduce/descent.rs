//! The two descents (the paper's sections 8 and 9), for any kind of axis.
//!
//! Keys depend on every choice made here, so none of them ever changes.

use crate::axis::{Axis, Convoy, CosetAxis, Turn};
use crate::backend::Backend;
use crate::backend::simd::kernel;
use crate::leech::Leech2;
use crate::local::{Exponent, Qx0, Route, TOGETHER};

/// Three steps bring an axis to orbit 2A, and four bring a feasible axis home.
pub(crate) const MOST_STEPS: usize = 7;

/// Finds steps W(u)⁻¹·τ^k after which `plus` and `minus` are the axes of s and −s, for some s in
/// Q_x0. Tells `follow` each step, and returns s.
///
/// If the axes are v⁺g and v⁻g, then g times the steps fixes x₋₁ and so lies in G_x0. Unlike the
/// paper we do not move s to x_β between the descents, which shortens the word: a frame u is feasible
/// if u + λ(s) is short. The result is `None` only if the axes are no such pair.
#[inline]
pub(crate) fn descend<A: Axis>(
    mut plus: A,
    mut minus: A,
    mut follow: impl FnMut(&Turn, Exponent),
) -> Option<Qx0> {
    let s = descend_to_short(&mut plus, |turn, k| {
        follow(turn, k);
        minus.step(turn, k)
    })?;
    descend_feasible(&mut minus, s, follow)
}

/// The second descent alone: given that the first has brought `plus` to the axis of s, moves `minus` too.
#[inline]
pub(crate) fn descend_feasible(
    minus: &mut impl Axis,
    mut s: Qx0,
    mut follow: impl FnMut(&Turn, Exponent),
) -> Option<Qx0> {
    let t = loop {
        if let Some(t) = minus.short_involution() {
            break t;
        }
        let turn = least_turn(minus, |u| (u + s.class()).is_short())?;
        let k = minus.step_down(&turn)?;
        s = turn.forth.conjugate(s).conjugate_by_tau(k)?;
        follow(&turn, k);
    };
    if t == -s {
        return Some(s);
    }
    // Orbit 2A0. The turn maps st to x_Ω or x₋Ω, and one power of τ maps that to x₋₁.
    let turn = Turn::new((s * t).class())?;
    let k = if turn.forth.conjugate(s * t).is_negative() { Exponent::Two } else { Exponent::One };
    minus.step_followers(&turn, k);
    follow(&turn, k);
    turn.forth.conjugate(s).conjugate_by_tau(k)
}

/// The first descent alone: moves an axis to that of some s in Q_x0, and returns s.
#[inline]
pub(crate) fn descend_to_short(
    axis: &mut impl Axis,
    mut follow: impl FnMut(&Turn, Exponent) -> Option<()>,
) -> Option<Qx0> {
    loop {
        if let Some(s) = axis.short_involution() {
            return Some(s);
        }
        let turn = least_turn(axis, |_| true)?;
        follow(&turn, axis.step_down(&turn)?)?;
    }
}

/// The turn for the least admissible class of U₄. Classes are ordered by the number of powers of ξ
/// in W(u), which keeps words short, and then by their numbers.
#[inline]
fn least_turn(axis: &impl Axis, admissible: impl Fn(Leech2) -> bool) -> Option<Turn> {
    least_frame(axis, admissible).and_then(Turn::new)
}

#[inline]
fn least_frame(axis: &impl Axis, admissible: impl Fn(Leech2) -> bool) -> Option<Leech2> {
    let (mut least, admissible) = (u32::MAX, &admissible);
    axis.visit_frames(|frames| {
        least = kernel!(Backend::current(), _simd => {
            let mut least = least;
            for &frame in frames {
                let rank = (Route::depth(Leech2(frame)) << 24) | frame;
                if rank < least && admissible(Leech2(frame)) {
                    least = rank;
                }
            }
            least
        });
    });
    (least != u32::MAX).then_some(Leech2(least & 0xff_ffff))
}

/// The first descents of independent axes, which hide each other's latency. Tells `follow` each step with
/// the position of its axis, and leaves all axes in orbit 2A.
pub(crate) fn descend_all_to_short(
    axes: &mut [CosetAxis],
    mut follow: impl FnMut(usize, &Turn, Exponent),
) {
    for (chunk, axes) in axes.chunks_mut(TOGETHER).enumerate() {
        loop {
            let mut turns = [None; TOGETHER];
            for (turn, axis) in
                turns.iter_mut().zip(&*axes).filter(|(_, axis)| axis.orbit.level() > 0)
            {
                *turn = Some(least_turn(axis, |_| true).expect("every axis descends"));
            }
            if turns.iter().all(Option::is_none) {
                break;
            }
            CosetAxis::step_down_each(axes, &turns, |i, turn, k| {
                follow(TOGETHER * chunk + i, turn, k)
            });
        }
    }
}

/// An axis with an invariant, for comparing it with others.
#[derive(Clone, Copy)]
pub(crate) struct Landmark {
    pub(crate) axis: CosetAxis,
    /// The least class of U₄.
    frame: Option<Leech2>,
}

impl Landmark {
    pub(crate) fn new(axis: CosetAxis) -> Self {
        Self { axis, frame: least_frame(&axis, |_| true) }
    }
}

impl PartialEq for Landmark {
    /// It is exact: if the invariants agree, one axis follows the other down.
    fn eq(&self, other: &Self) -> bool {
        (self.axis.orbit, self.frame) == (other.axis.orbit, other.frame) && {
            let mut both = [self.axis, other.axis];
            descend_to_short(&mut Convoy::new(&mut both), |_, _| Some(()))
                == both[1].short_involution()
        }
    }
}
