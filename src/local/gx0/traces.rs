//! The traces of an element of G_x0 on the summands of the representation.

use super::Gx0;
use super::pauli::{HALF, Pauli, Spinor};
use crate::golay::parity;
use crate::leech::{Leech2, Leech3, LeechVector, Subspace};
use crate::local::{Generator, Qx0};

impl Gx0 {
    /// The traces of R, of R² and of F, for one of the two pairs ±(R, F).
    pub(crate) fn matrix_traces(&self) -> [i32; 3] {
        let word = self.word();
        let map = |u: LeechVector| {
            word.generators().iter().try_fold(u, |u, g| Generator::map_vector(g, &u)).expect("no τ")
        };
        // The rows of 8R.
        let rows: [[i32; 24]; 24] = std::array::from_fn(|i| {
            map(LeechVector(std::array::from_fn(|j| 8 * i32::from(i == j)))).0
        });
        let short: [i32; 24] = std::array::from_fn(|j| {
            (rows.iter().map(|row| row[j]).sum::<i32>() - 4 * rows[0][j]) / 8
        });
        let sign = if Leech3::new(short) == self.short { 1 } else { -1 };
        let trace = (0..24).map(|i| rows[i][i]).sum::<i32>() / 8;
        let square =
            (0..576).map(|n| rows[n / 24][n % 24] * rows[n % 24][n / 24]).sum::<i32>() / 64;
        [sign * trace, square, self.trace_of_f()]
    }

    /// Row 0 of F is ±2^(−k/2) on the 2^k basis vectors that its stabiliser reaches from the anchor,
    /// and row n is row 0 times X(n)^g.
    fn trace_of_f(&self) -> i32 {
        let mut row = [0i8; 4096];
        let mut spinor = self.anchor;
        for n in 1..=4096u32 {
            row[spinor.index() as usize] = if spinor.is_negative() { -1 } else { 1 };
            spinor = spinor.times(Pauli(self.rows[n.trailing_zeros() as usize % 12]));
        }
        let (mut sum, mut index, mut shift) = (0, 0, Pauli(0));
        for n in 1..=4096u32 {
            let source = index ^ shift.x();
            let entry = i32::from(row[source as usize]);
            sum += if Spinor(source).times(shift).is_negative() { -entry } else { entry };
            let k = n.trailing_zeros() as usize % 12;
            (index, shift) = ((index ^ (1 << k)) & HALF, shift * Pauli(self.rows[12 + k]));
        }
        sum / row.iter().filter(|&&entry| entry != 0).count().isqrt() as i32
    }

    /// The trace on 98280_x: the short elements of Q_x0 that it fixes, less those that it negates.
    pub(crate) fn trace_on_short_elements(&self) -> i32 {
        if let Some(r) = self.to_qx0() {
            // It fixes every class.
            return Leech2::shorts().map(|s| if s.dot(r.class()) { -1 } else { 1 }).sum();
        }
        let fixed = self.fixed_space();
        let negated = fixed.basis().iter().map(|&s| self.conjugate(Qx0::positive(s)).is_negative());
        // The sign is linear on the fixed space, and a reduced basis shows coordinates at its pivots.
        let form = fixed.basis().iter().zip(negated).filter(|&(_, negated)| negated);
        let form = form.fold(0, |form, (s, _)| form | (1 << s.number().ilog2()));
        let shorts = fixed.classes().filter(|s| !s.has_odd_type() && s.leech_type() == 2);
        shorts.map(|s| if parity(s.number() & form) { -1 } else { 1 }).sum()
    }

    /// The classes of Λ/2Λ that it fixes.
    fn fixed_space(&self) -> Subspace {
        // Echelon form of the rows (s·g + s, s); those with first half zero are the kernel.
        let mut echelon: Vec<u64> = Vec::new();
        for (k, image) in self.matrix_mod2().into_iter().enumerate() {
            let row = (u64::from(image.number() ^ (1 << k)) << 24) | (1 << k);
            echelon.push(echelon.iter().fold(row, |row, old| row.min(row ^ old)));
        }
        Subspace::span(
            echelon.into_iter().filter(|row| row >> 24 == 0).map(|row| Leech2(row as u32)),
        )
    }
}
