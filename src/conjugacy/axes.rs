//! Where axes lie relative to the axis of a short element.

use std::sync::OnceLock;

use crate::axis::{Axis, CosetAxis, Orbit, Turn, tables};
use crate::element::{Element, Product};
use crate::leech::Leech2;
use crate::local::{Exponent, Generator, Gx0, Qx0, Word};
use crate::reduce::descend_to_short;
use crate::rep::{Modulus, Vector};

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
    /// 5/2.
    pub(super) const OF_6A: Self = Self(130);
}

/// What is needed of the representative of an orbit of G_x0 on axes.
struct Representative {
    vector: Vector,
    matrix: [[i16; 24]; 24],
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
        let matrix = vector.matrix().map(|row| row.map(i16::from));
        Representative { matrix, vector, centre: centre.expect("an even order") }
    })
}

/// One of the two vectors of type 2 in a short class. [`Leech2::shortest_vector`] takes any class, but
/// would cost more than all the rest of an angle.
fn short_vector(class: Leech2) -> [i16; 24] {
    let (d, delta) = class.parts();
    let bit = |set: u32, i: usize| i16::from(set & (1 << i) != 0);
    if delta.is_odd() {
        let (point, signs) = (delta.syndrome(), d.support());
        return std::array::from_fn(|i| (1 - 4 * bit(point, i)) * (1 - 2 * bit(signs, i)));
    }
    let (size, support, negative) = match d.light_support() {
        0 => {
            let pair = delta.lightest();
            (4, pair, if d.support() == 0 { pair & (pair - 1) } else { 0 })
        }
        octad => (2, octad, delta.lightest_near(octad.trailing_zeros() as u8)),
    };
    std::array::from_fn(|i| size * (bit(support, i) - 2 * bit(negative, i)))
}

/// The two terms of the scalar product of an axis with ax(r): from the matrix, and from X_r.
fn terms(axis: &CosetAxis, r: Qx0) -> [i32; 2] {
    let ([f, g], a) = (axis.factors(tables::orbit(axis.orbit)), representative(axis.orbit));
    let s = Qx0::positive(f.preimage(g.preimage(r.class())));
    let s = s.negated_if(g.conjugate(f.conjugate(s)) != r);
    let coordinate = a.vector.short_coordinate(s).expect("a short element");
    // An entry of u·A is at most 255 times 26, so it fits.
    let (u, mut image) = (short_vector(s.class()), [0; 24]);
    for (row, x) in a.matrix.iter().zip(u) {
        image = std::array::from_fn(|i| image[i] + row[i] * x);
    }
    let form: i32 = image.iter().zip(u).map(|(&m, x)| i32::from(m) * i32::from(x)).sum();
    [form.rem_euclid(255), coordinate.into()]
}

/// The angles between an axis and those of r and −r.
pub(super) fn angles(axis: &CosetAxis, r: Qx0) -> [Angle; 2] {
    let [form, coordinate] = terms(axis, r);
    [-32, 32].map(|factor| Angle((form + factor * coordinate).rem_euclid(255) as u8))
}

/// The angle between an axis and ax(r).
pub(super) fn angle(axis: &CosetAxis, r: Qx0) -> Angle {
    angles(axis, r)[0]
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
    fn short_vectors_are_the_shortest_of_their_classes() {
        for class in Leech2::shorts() {
            let (u, v) =
                (short_vector(class).map(i32::from), class.shortest_vector().coordinates());
            assert!(u == v || u == v.map(|x| -x), "{class:?}");
        }
    }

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
            let (t, axis) = (beta.conjugate(&g), g.image_of_v_plus());
            assert_eq!(angles(&axis, Qx0::BETA)[1], angle(&axis, -Qx0::BETA));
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
