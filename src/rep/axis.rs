//! The axes of the short elements of Q_x0, and the Griess product with the standard axis v⁺.

use super::layout::rows_of;
use super::octads::Octad;
use super::{Basis, Modulus, Tag, Vector};
use crate::error::{Error, Result};
use crate::golay::{Cocode, GolayWord, parity};
use crate::local::Qx0;

impl Vector {
    /// The axis ax(r) of an element of type 2. With u a shortest vector of its class, the axis has
    /// the matrix uᵀu/16 and the one further term −2·X_r.
    ///
    /// # Errors
    /// [`Error::WrongClass`] unless `r` has type 2.
    pub fn axis(r: Qx0, modulus: Modulus) -> Result<Self> {
        let Some(short) = Basis::from_short_class(r.class()) else {
            let (number, found) = (r.number(), r.class().leech_type());
            let fault = format!("0x{number:x} in Q_x0 has no axis: its type is {found}, not 2");
            return Err(Error::WrongClass(fault));
        };
        let u = r.class().shortest_vector().coordinates().map(i64::from);
        let (mut axis, sixteenth) = (Self::zero(modulus), modulus.inverse_power_of_two(4));
        for (i, j) in lower_triangle() {
            axis.add_at(Basis::at(Tag::A, i, j), u[i] * u[j] * sixteenth);
        }
        axis.add_at(short, if r.is_negative() { 2 } else { -2 });
        Ok(axis)
    }

    /// v⁺ = ax(x_β) = A(2,2) + A(3,3) − A(3,2) − 2·B(3,2).
    pub fn v_plus(modulus: Modulus) -> Self {
        Self::axis(Qx0::BETA, modulus).expect("β has type 2")
    }

    /// v⁻ = ax(x₋β) = A(2,2) + A(3,3) − A(3,2) + 2·B(3,2).
    pub fn v_minus(modulus: Modulus) -> Self {
        Self::axis(-Qx0::BETA, modulus).expect("β has type 2")
    }

    /// The Griess product v⁺ ∗ v, scaled so that the sum of the A(i,i) is the identity.
    ///
    /// Then v⁺ ∗ v⁺ = 4·v⁺, and the other eigenvalues are 0, 1 and ⅛. For any other axis,
    /// (v⁺g) ∗ v = (v⁺ ∗ vg⁻¹)·g. mmgroup's `mm_op_mul_std_axis` is 8 times this map.
    pub fn times_v_plus(&self) -> Self {
        let (modulus, half) = (self.modulus, self.modulus.inverse_power_of_two(1));
        let eighth = modulus.multiplier(modulus.inverse_power_of_two(3));
        let half_gap = |x: i8, y: i8| modulus.centre((i64::from(x) - i64::from(y)) * half);
        let mut product = self.matrices_times_v_plus();
        let (source, target) = (self.storage.rows(), product.storage.rows_mut());

        // With u the Leech vector of r, X_r goes to 0, X_r/8 or (X_r − X_(r·β))/2 as |u₂ − u₃| is 0,
        // 2 or 4. It is 4 if the octad contains β and the suboctad separates the two points of β.
        let pieces = source[rows_of(Tag::T)].as_flattened().chunks_exact(64);
        let images = target[rows_of(Tag::T)].as_flattened_mut().chunks_exact_mut(64);
        for ((octad, piece), image) in Octad::all().iter().zip(pieces).zip(images) {
            if octad.word.dot(Cocode::BETA) {
                image.iter_mut().zip(piece).for_each(|(y, &x)| *y = eighth(x));
            } else if let Some(beta) = octad.suboctad_number(Cocode::BETA) {
                let odd = |s: usize| parity(s as u32);
                for s in (0..64).filter(|&s| odd(s & beta) ^ (odd(s) & odd(beta))) {
                    image[s] = half_gap(piece[s], piece[s ^ beta]);
                }
            }
        }

        // The same rule on X is the rule on Z and Y: a row is divided by 8, or multiplied by M(v⁺)/2.
        let start = rows_of(Tag::X).start;
        for (n, (row, image)) in (0..).zip(source[start..].iter().zip(&mut target[start..])) {
            if GolayWord(n & 0x7ff).dot(Cocode::BETA) {
                *image = row.map(&eighth);
            } else {
                image[2] = half_gap(row[2], row[3]);
                image[3] = -image[2];
            }
        }
        product
    }

    /// The product of v⁺ with the A, B and C parts, where M(v⁺) = nᵀn for n = η₂ − η₃.
    fn matrices_times_v_plus(&self) -> Self {
        let n = |i: usize| i64::from(i == 2) - i64::from(i == 3);
        let times_n = |tag: Tag, j: usize| {
            let rows = &self.storage.rows()[rows_of(tag)];
            i64::from(rows[2][j]) - i64::from(rows[3][j])
        };
        let (beta, half) = (Basis::at(Tag::B, 3, 2), self.modulus.inverse_power_of_two(1));
        let b = i64::from(self.storage.get(beta));
        let mut product = Self::zero(self.modulus);
        for (i, j) in lower_triangle() {
            let jordan = |tag| (n(i) * times_n(tag, j) + times_n(tag, i) * n(j)) * half;
            product.add_at(Basis::at(Tag::A, i, j), jordan(Tag::A) - b * n(i) * n(j));
            if (n(i) == 0) != (n(j) == 0) {
                product.add_at(Basis::at(Tag::B, i, j), jordan(Tag::B));
                product.add_at(Basis::at(Tag::C, i, j), jordan(Tag::C));
            }
        }
        product.add_at(beta, 2 * b - times_n(Tag::A, 2) + times_n(Tag::A, 3));
        product
    }
}

/// The pairs of points (i, j) with j ≤ i.
fn lower_triangle() -> impl Iterator<Item = (usize, usize)> {
    (0..24).flat_map(|i| (0..=i).map(move |j| (i, j)))
}
