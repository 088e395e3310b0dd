//! The action of the generators, written as Seysen defines it and never optimised.
//!
//! Each function lists the image of a basis vector. The kernels behind [`Vector::apply`] are tested
//! against this module, which takes milliseconds for one generator.

use super::octads::{Octad, has_odd_half_size};
use super::{Basis, DIMENSION, Tag, Vector};
use crate::golay::{Cocode, GolayWord, LoopAutomorphism, M24, Parker, parity};
use crate::local::{Exponent, Generator, Qx0, Word};

/// v·word, one generator at a time.
pub fn image(v: &Vector, word: &Word) -> Vector {
    word.generators().iter().fold(v.clone(), |v, generator| match *generator {
        Generator::D(delta) => monomial(&v, |b| by_cocode(b, delta)),
        Generator::X(e) => monomial(&v, |b| by_x(b, e)),
        Generator::Y(e) => monomial(&v, |b| by_y(b, e)),
        Generator::P(pi) => {
            let lift = LoopAutomorphism::lift(pi);
            let images: Vec<_> = (0..4096).map(|d| lift.map(Parker(d))).collect();
            monomial(&v, |b| by_permutation(b, pi, &images))
        }
        Generator::T(k) => linear(&v, |b, add| by_tau(b, k, add)),
        Generator::L(k) => linear(&v, |b, add| by_xi(b, k, add)),
    })
}

/// A basis vector, and whether it is negated.
#[derive(Clone, Copy)]
struct Signed(Basis, bool);

impl Signed {
    /// Its product with (−1)^t.
    fn flip(self, t: bool) -> Self {
        Self(self.0, self.1 ^ t)
    }
}

/// The vector with a tag and two indices in range.
fn plain(tag: Tag, i: usize, j: usize) -> Signed {
    Signed(Basis::at(tag, i, j), false)
}

/// T(o, ε) for a signed octad o.
fn t_vector(o: Parker, epsilon: Cocode) -> Signed {
    let number = Octad::number(o.word()).expect("an octad");
    let s = Octad::all()[number].suboctad_number(epsilon).expect("a suboctad");
    plain(Tag::T, number, s).flip(o.is_negative())
}

/// X(d, i), Z(d, i) or Y(d, i) for any d in the loop. A factor Ω negates Y only.
fn row_vector(tag: Tag, d: Parker, i: usize) -> Signed {
    let omega = tag == Tag::Y && d.0 & 0x800 != 0;
    plain(tag, usize::from(d.0 & 0x7ff), i).flip(d.is_negative() ^ omega)
}

/// The indices of a basis vector, as the objects that they stand for.
enum Indices {
    /// i and j of A, B or C.
    Points(usize, usize),
    /// o and ε of T.
    Suboctad(Parker, Cocode),
    /// d and i of X, Z or Y.
    Row(Parker, usize),
}

fn indices(b: Basis) -> Indices {
    let (i, j) = b.indices();
    match b.tag() {
        Tag::A | Tag::B | Tag::C => Indices::Points(i, j),
        Tag::T => {
            let octad = &Octad::all()[i];
            Indices::Suboctad(Parker::positive(octad.word), octad.suboctad(j))
        }
        Tag::X | Tag::Z | Tag::Y => Indices::Row(Parker(i as u16), j),
    }
}

/// ⟨d, i⟩.
fn has(d: Parker, i: usize) -> bool {
    d.word().dot(Cocode::point(i as u8))
}

/// κ(d, e).
fn kappa(d: Parker, e: Parker) -> bool {
    d.word().commutator_sign(e.word())
}

fn sign(t: bool) -> i64 {
    if t { -1 } else { 1 }
}

/// The symmetric Hadamard matrices K₂, K₄ and K₆.
fn k_matrix(a: usize, b: usize) -> i64 {
    sign(parity((a & b) as u32) ^ (parity(a as u32) & parity(b as u32)))
}

/// The image of v under the map for which `eight_times` adds up 8 times the image of a basis vector.
fn linear(v: &Vector, eight_times: impl Fn(Basis, &mut dyn FnMut(Signed, i64))) -> Vector {
    let mut sums = vec![0; DIMENSION];
    for (b, x) in Basis::all().zip(v.coordinates()).filter(|&(_, x)| x != 0) {
        eight_times(b, &mut |Signed(image, negate), factor| {
            sums[image.index()] += sign(negate) * factor * i64::from(x);
        });
    }
    let (p, eighth) = (v.modulus(), v.modulus().inverse_power_of_two(3));
    let residues: Vec<_> = sums.iter().map(|sum| p.residue(p.centre(sum * eighth))).collect();
    Vector::from_residues(p, &residues)
}

fn monomial(v: &Vector, image: impl Fn(Basis) -> Signed) -> Vector {
    linear(v, |b, add| add(image(b), 8))
}

fn by_x(b: Basis, e: Parker) -> Signed {
    let same = Signed(b, false);
    match (b.tag(), indices(b)) {
        (tag, Indices::Points(i, j)) => same.flip(tag != Tag::A && has(e, i) != has(e, j)),
        (_, Indices::Suboctad(o, epsilon)) => same.flip(kappa(o, e) ^ e.word().dot(epsilon)),
        (Tag::X, Indices::Row(d, i)) => same.flip(kappa(d, e) ^ has(e, i)),
        (tag, Indices::Row(d, i)) => row_vector(tag, e.inverse() * d, i),
    }
}

fn by_y(b: Basis, e: Parker) -> Signed {
    let same = Signed(b, false);
    match (b.tag(), indices(b)) {
        (_, Indices::Points(i, j)) if has(e, i) == has(e, j) => same,
        (Tag::A, Indices::Points(..)) => same.flip(true),
        (Tag::B, Indices::Points(i, j)) => plain(Tag::C, i, j).flip(true),
        (_, Indices::Points(i, j)) => plain(Tag::B, i, j).flip(true),
        (_, Indices::Suboctad(o, epsilon)) => {
            t_vector(o, epsilon + o.word().meet(e.word())).flip(e.word().dot(epsilon))
        }
        (Tag::X, Indices::Row(d, i)) => row_vector(Tag::X, d * e, i),
        (Tag::Z, Indices::Row(d, i)) => row_vector(Tag::Z, d * e, i).flip(has(e, i)),
        (_, Indices::Row(d, i)) => same.flip(kappa(d, e) ^ has(e, i)),
    }
}

fn by_cocode(b: Basis, delta: Cocode) -> Signed {
    let (same, odd) = (Signed(b, false), delta.is_odd());
    match (b.tag(), indices(b)) {
        (tag, Indices::Points(..)) => same.flip(odd && tag == Tag::C),
        (_, Indices::Suboctad(o, _)) => {
            same.flip(o.word().dot(delta) ^ (odd & has_odd_half_size(b.indices().1)))
        }
        (Tag::X, Indices::Row(d, i)) => {
            same.flip(d.word().dot(delta) ^ (odd & (d.word().square_sign() ^ has(d, i))))
        }
        (tag, Indices::Row(d, i)) => {
            let tag = if odd == (tag == Tag::Z) { Tag::Y } else { Tag::Z };
            row_vector(tag, d, i).flip(d.word().dot(delta))
        }
    }
}

/// `images` are those of the positive loop elements under the standard lift of π.
fn by_permutation(b: Basis, pi: M24, images: &[Parker]) -> Signed {
    let point = |i: usize| usize::from(pi.images()[i]);
    match indices(b) {
        Indices::Points(i, j) => plain(b.tag(), point(i), point(j)),
        Indices::Suboctad(o, epsilon) => t_vector(images[usize::from(o.0)], pi.map_cocode(epsilon)),
        Indices::Row(d, i) => row_vector(b.tag(), images[usize::from(d.0)], point(i)),
    }
}

fn by_tau(b: Basis, k: Exponent, add: &mut dyn FnMut(Signed, i64)) {
    let (tag, (i, j)) = (b.tag(), b.indices());
    match tag {
        Tag::A if i == j => add(Signed(b, false), 8),
        Tag::A | Tag::B | Tag::C => {
            let matrix = match k {
                Exponent::One => [[0, 8, -8], [4, 4, 4], [4, -4, -4]],
                Exponent::Two => [[0, 8, 8], [4, 4, -4], [-4, 4, -4]],
            };
            for (image, factor) in [Tag::A, Tag::B, Tag::C].into_iter().zip(matrix[tag as usize]) {
                add(plain(image, i, j), factor);
            }
        }
        Tag::T => {
            for t in 0..64 {
                let flip = has_odd_half_size(if k == Exponent::One { t } else { j });
                add(plain(Tag::T, i, t).flip(flip), k_matrix(j, t));
            }
        }
        Tag::X | Tag::Z | Tag::Y => {
            let d = GolayWord(i as u16);
            let (inside, square) = (d.dot(Cocode::point(j as u8)), d.square_sign());
            let (image, flip) = match (tag, k) {
                (Tag::X, Exponent::One) => (Tag::Y, inside),
                (Tag::Y, Exponent::One) => (Tag::Z, inside ^ square),
                (_, Exponent::One) => (Tag::X, square),
                (Tag::X, Exponent::Two) => (Tag::Z, square),
                (Tag::Y, Exponent::Two) => (Tag::X, inside),
                (_, Exponent::Two) => (Tag::Y, inside ^ square),
            };
            add(plain(image, i, j).flip(flip), 8);
        }
    }
}

/// ξ acts on 24_x by a matrix R and on 4096_x by a matrix F, and ξ² by their transposes.
fn by_xi(b: Basis, k: Exponent, add: &mut dyn FnMut(Signed, i64)) {
    let oriented = |a: usize, b: usize| if k == Exponent::One { (a, b) } else { (b, a) };
    // The entries of row i of 2R that are not zero.
    let twice_r = |i: usize| {
        (i & !3..=i | 3).map(move |j| {
            let (row, column) = oriented(i & 3, j & 3);
            (j, sign(row == 0) * k_matrix(row, column))
        })
    };
    let (i, j) = b.indices();
    if let Some(class) = b.short_class() {
        let r = Qx0::positive(class).conjugate_by_xi(k);
        add(Signed(Basis::from_short_class(r.class()).expect("type 2"), r.is_negative()), 8);
    } else if b.tag() == Tag::A {
        // M → RᵀMR, of which the lower triangle is kept. A(i, j) has two entries unless i = j.
        for (i, j) in [(i, j), (j, i)].into_iter().take(if i == j { 1 } else { 2 }) {
            for (m, left) in twice_r(i) {
                for (n, right) in twice_r(j).filter(|&(n, _)| n <= m) {
                    add(plain(Tag::A, m, n), 2 * left * right);
                }
            }
        }
    } else {
        // 4096_x has the basis f(1024h + 16m + a): the d⁺, then the d⁻.
        let n = if b.tag() == Tag::Z { i } else { 2048 + i };
        let h = if k == Exponent::One { [2, 0, 1, 3] } else { [1, 2, 0, 3] }[n >> 10];
        for a in 0..16 {
            let (row, column) = oriented(n & 15, a);
            let four_f = -k_matrix(row, column) * sign(column.count_ones() & 2 != 0);
            let (tag, d) = (if h < 2 { Tag::Z } else { Tag::Y }, ((h & 1) << 10) | (n & 0x3f0) | a);
            twice_r(j).for_each(|(point, factor)| add(plain(tag, d, point), four_f * factor));
        }
    }
}
