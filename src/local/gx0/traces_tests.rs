//! The traces, against sums over the diagonals.

use super::Gx0;
use super::pauli::{HALF, Pauli, Spinor};
use crate::RandomStream;
use crate::leech::{Leech2, Leech3, LeechVector};
use crate::local::{Generator, Qx0};

impl Gx0 {
    /// R is the product of the matrices of the generators.
    fn traces_by_definition(&self) -> [i32; 3] {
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
        [sign * trace, square, self.trace_by_entries()]
    }

    /// Row 0 of F is ±2^(−k/2) on the 2^k basis vectors that its stabiliser reaches from the anchor,
    /// and row n is row 0 times X(n)^g.
    fn trace_by_entries(&self) -> i32 {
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
}

/// Powers have large fixed spaces, and factors from Q_x0 change the signs on them.
#[test]
fn the_traces_are_the_sums_of_the_diagonals() {
    let (mut rng, mut nonzero) = (RandomStream::new(1, 0), 0);
    for trial in 0..150 {
        let g = Gx0::random(&mut rng);
        let order = g.order();
        let powers = std::iter::successors(Some(g), |power| Some(power * &g));
        for (_, h) in (1..=order).zip(powers).filter(|(n, _)| order.is_multiple_of(*n)) {
            for h in [h, h.left_multiple(Qx0::random(&mut rng))] {
                let traces = h.matrix_traces();
                assert_eq!(traces, h.traces_by_definition(), "{h:?}");
                nonzero += usize::from(traces[2] != 0);
                if trial < 4 {
                    let signs = Leech2::shorts()
                        .map(Qx0::positive)
                        .map(|r| i32::from(h.conjugate(r) == r) - i32::from(h.conjugate(r) == -r));
                    assert_eq!(h.trace_on_short_elements(), signs.sum(), "{h:?}");
                }
            }
        }
    }
    assert!(nonzero > 300);
}
