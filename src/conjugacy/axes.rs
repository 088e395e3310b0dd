//! Moving axes, and seeing where they lie relative to the axis of a short element.

use std::sync::OnceLock;

use crate::axis::{Axis, CosetAxis, Orbit, Turn, tables};
use crate::element::{Element, Product};
use crate::local::{Exponent, Generator, Gx0, Qx0, Word};
use crate::reduce::{NormalForm, descend_to_short};
use crate::rep::{Modulus, Vector};

/// A word g₀·τ^k₁·g₁·…, with the gᵢ in G_x0, ready to act on axes.
pub(super) struct Action {
    first: Gx0,
    steps: Vec<(Exponent, Gx0)>,
}

impl Action {
    pub(super) fn new(g: &Element) -> Self {
        let form = NormalForm::read(&g.key()).expect("the key of an element");
        let (first, steps) = form.routes();
        let steps = steps.map(|(k, route)| (k, route.element())).collect();
        Self { first: Gx0::from_coordinates(&form.n, &first), steps }
    }

    /// Applies it to several axes, whose cache misses then overlap.
    pub(super) fn apply<const N: usize>(&self, axes: &mut [CosetAxis; N]) {
        axes.iter_mut().for_each(|axis| axis.multiply(&self.first));
        for (k, g) in &self.steps {
            CosetAxis::triality(axes, *k);
            axes.iter_mut().for_each(|axis| axis.multiply(g));
        }
    }

    pub(super) fn image(&self, axis: CosetAxis) -> CosetAxis {
        let mut axes = [axis];
        self.apply(&mut axes);
        axes[0]
    }

    pub(super) fn preimage(&self, mut axis: CosetAxis) -> CosetAxis {
        for (k, g) in self.steps.iter().rev() {
            axis.multiply(&g.inverse());
            CosetAxis::triality(std::array::from_mut(&mut axis), k.inverse());
        }
        axis.multiply(&self.first.inverse());
        axis
    }
}

/// The scalar product of two axes times 16, mod 255. It gives the class of the product of their
/// involutions, except that 3C and 4B share a value (Conway, Norton).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Angle(pub(super) u8);

impl Angle {
    pub(super) const OF_1A: Self = Self(128);
    pub(super) const OF_2A: Self = Self(16);
    pub(super) const OF_2B: Self = Self(0);
    /// 13/2.
    pub(super) const OF_3A: Self = Self(134);
    pub(super) const OF_4A: Self = Self(4);
}

/// What is needed of the representative of an orbit of G_x0 on axes.
struct Representative {
    vector: Vector,
    matrix: [[u8; 24]; 24],
    /// The central involution of the dihedral group that its involution generates with x₋₁.
    centre: Gx0,
}

fn representative(orbit: Orbit) -> &'static Representative {
    static ALL: [OnceLock<Representative>; 12] = [const { OnceLock::new() }; 12];
    ALL[orbit as usize].get_or_init(|| {
        let mut down = Word::new();
        let s = descend_to_short(&mut CosetAxis::new(orbit, Gx0::IDENTITY), |turn, k| {
            down.extend(turn.word_with(k));
            Some(())
        });
        let (s, up) = (s.expect("an axis descends"), down.inverse());
        let modulus = Modulus::new(255).expect("a modulus");
        let vector = Vector::axis(s, modulus).expect("a short element").times(&up);
        let t = Element::from(s).conjugate(&Element::from_word(&up));
        let rotation = &t * &Qx0::MINUS_ONE.into();
        let centre = rotation.pow((rotation.order() / 2).into()).to_gx0();
        Representative { matrix: vector.matrix(), vector, centre: centre.expect("an even order") }
    })
}

/// The two terms of the scalar product of an axis with ax(r): from the matrix, and from X_r.
fn terms(axis: &CosetAxis, r: Qx0) -> [i32; 2] {
    let ([f, g], a) = (axis.factors(tables::orbit(axis.orbit)), representative(axis.orbit));
    let s = Qx0::positive(f.preimage(g.preimage(r.class())));
    let s = s.negated_if(g.conjugate(f.conjugate(s)) != r);
    let u = s.class().shortest_vector().coordinates().map(|x| x as i16);
    // A row's sum is at most 255 times 26, so it fits.
    let row = |row: &[u8; 24]| row.iter().zip(u).map(|(&m, x)| i16::from(m) * x).sum::<i16>();
    let form: i32 = a.matrix.iter().zip(u).map(|(m, x)| i32::from(row(m)) * i32::from(x)).sum();
    [form.rem_euclid(255), a.vector.short_coordinate(s).expect("a short element").into()]
}

/// The angle between an axis and ax(r).
pub(super) fn angle(axis: &CosetAxis, r: Qx0) -> Angle {
    let [form, coordinate] = terms(axis, r);
    Angle((form - 32 * coordinate).rem_euclid(255) as u8)
}

/// An invariant of the axis and ax(r) under G_x0, which is finer than their angle.
pub(super) fn position(axis: &CosetAxis, r: Qx0) -> u32 {
    let [form, coordinate] = terms(axis, r);
    ((axis.orbit as u32) << 16) | ((form as u32) << 8) | coordinate as u32
}

/// The central involution of ⟨t, x₋₁⟩, for the involution t of the axis.
pub(super) fn dihedral_centre(axis: &CosetAxis) -> Gx0 {
    let [f, g] = axis.factors(tables::orbit(axis.orbit));
    let g = f * g;
    &(&g.inverse() * &representative(axis.orbit).centre) * &g
}

/// Multiplies `h` by an element that takes ax(r) to v⁺ and `other` to v⁻. Their angle must be 2B.
pub(super) fn straighten(h: &mut Product, mut r: Qx0, mut other: CosetAxis) -> Option<()> {
    let mut follow = |turn: &Turn, k: Exponent, r: Qx0| {
        h.times_gx0(&turn.forth).times_generator(&Generator::T(k));
        turn.forth.conjugate(r).conjugate_by_tau(k)
    };
    // This is the second descent, by any feasible frame since no normal form is wanted.
    while other.orbit != Orbit::O2A {
        let mut feasible = None;
        other.visit_frames(|frames| {
            let mut frames = frames.iter().map(|&u| Qx0(u).class());
            feasible = feasible.or_else(|| frames.find(|&u| (u + r.class()).leech_type() == 2));
        });
        let turn = Turn::new(feasible?)?;
        r = follow(&turn, other.step_down(&turn)?, r)?;
    }
    let product = r * other.short_involution()?;
    if product != Qx0::MINUS_ONE {
        let turn = Turn::new(product.class())?;
        r = follow(
            &turn,
            Exponent::One.inverted_if(turn.forth.conjugate(product).is_negative()),
            r,
        )?;
    }
    h.times_gx0(&Gx0::to_short(r)?.inverse());
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::RandomStream;

    #[test]
    fn angles_and_centres_agree_with_the_involutions() {
        let mut rng = RandomStream::new(1, 0);
        let (beta, z) = (Element::from(Qx0::BETA), Element::from(Qx0::MINUS_ONE));
        let mut seen = std::collections::BTreeSet::new();
        for i in 0..120 {
            // Few powers of τ give the rare angles.
            let mut g = Product::new();
            for _ in 0..i % 4 {
                g.times_gx0(&Gx0::random(&mut rng)).times_generator(&Generator::T(Exponent::One));
            }
            let g = g.times_gx0(&Gx0::random(&mut rng)).reduce();
            let (t, axis) =
                (beta.conjugate(&g), Action::new(&g).image(CosetAxis::short(Qx0::BETA)));
            assert!(Action::new(&g).preimage(axis).is_v_plus());
            seen.insert(((&t * &beta).order(), angle(&axis, Qx0::BETA).0));
            let rotation = &t * &z;
            let centre = rotation.pow((rotation.order() / 2).into());
            assert_eq!(Element::from(&dihedral_centre(&axis)), centre);
        }
        // 128 times 1/8, 0, 13/256, 1/64, 1/32, 1/64, 3/128 and 5/256.
        let norton = [(2, 16), (2, 0), (3, 134), (3, 2), (4, 4), (4, 2), (5, 3), (6, 130)];
        assert!(seen.len() >= 6 && seen.iter().all(|pair| norton.contains(pair)), "{seen:?}");
    }
}
