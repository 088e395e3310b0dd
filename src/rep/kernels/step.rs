//! A word as a sequence of steps, each one pass over the vector.

use crate::golay::{GolayWord, LoopAutomorphism, M24, Parker};
use crate::local::{Exponent, Generator, N0, Qx0};

/// y_e for this e is an involution that inverts ξ, so ξ² is the only power that needs a kernel.
const INVERTS_XI: Generator = Generator::Y(Parker(0x400));

/// An element n of N_0, perhaps followed by ξ².
///
/// The kernels gather: they go through the coordinates of the result, and fetch each from the place to
/// which the inverse maps it. So the step holds n⁻¹ = τᵏ y_f x_e x_δ x_α.
#[derive(Clone, Copy)]
pub(in crate::rep) struct Step {
    pub(super) triality: Option<Exponent>,
    pub(super) y: GolayWord,
    pub(super) q: Qx0,
    /// It is even.
    pub(super) alpha: LoopAutomorphism,
    /// Whether the step before ended in ξ², which leaves T in an order of its own.
    pub(super) after_xi_squared: bool,
    pub(super) then_xi_squared: bool,
}

/// A product x_α·rest in N_0, where `rest` has no permutation. In this order it is cheap to append to.
struct Run {
    alpha: Option<LoopAutomorphism>,
    rest: N0,
    after_xi_squared: bool,
}

impl Run {
    const EMPTY: Self = Self { alpha: None, rest: N0::IDENTITY, after_xi_squared: false };

    fn push(&mut self, generator: &Generator) {
        let times = |n: N0, g: &Generator| n.times_generator(g).expect("ξ ends a run");
        let Generator::P(pi) = *generator else {
            self.rest = times(self.rest, generator);
            return;
        };
        let lift = LoopAutomorphism::lift(pi);
        self.alpha = Some(self.alpha.map_or(lift, |alpha| alpha * lift));
        let front = N0 { triality: self.rest.triality, ..N0::IDENTITY };
        let mut rest = times(front, &Generator::Y(lift.map(self.rest.y())));
        rest.q = rest.q * self.rest.q.conjugate_by_automorphism(&lift);
        self.rest = rest;
    }

    fn finish(&mut self, then_xi_squared: bool) -> Step {
        let next = Self { after_xi_squared: then_xi_squared, ..Self::EMPTY };
        let Self { alpha, rest, after_xi_squared } = std::mem::replace(self, next);
        let N0 { triality, y, q, .. } = rest.inverse();
        let alpha = alpha.map_or_else(|| LoopAutomorphism::lift(M24::IDENTITY), |a| a.inverse());
        Step { triality, y, q, alpha, after_xi_squared, then_xi_squared }
    }
}

/// The steps of a word: one for each power of ξ, and one more unless the word is plainly trivial.
pub(in crate::rep) fn steps<'a>(
    mut generators: impl Iterator<Item = &'a Generator>,
) -> impl Iterator<Item = Step> {
    let mut run = Run::EMPTY;
    std::iter::from_fn(move || {
        for generator in generators.by_ref() {
            match generator {
                Generator::L(Exponent::Two) => return Some(run.finish(true)),
                Generator::L(Exponent::One) => {
                    run.push(&INVERTS_XI);
                    let step = run.finish(true);
                    run.push(&INVERTS_XI);
                    return Some(step);
                }
                _ => run.push(generator),
            }
        }
        let is_needed = run.after_xi_squared || run.alpha.is_some() || run.rest != N0::IDENTITY;
        is_needed.then(|| run.finish(false))
    })
}
