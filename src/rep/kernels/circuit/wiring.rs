//! Which cell holds which coordinate, and the gates that a step needs.
//!
//! The wires are kept as three vectors of digits, so that the kernels for signed permutations of a
//! vector also move them. H is the Hadamard matrix (−1)^⟨a,b⟩.

use std::sync::OnceLock;

use super::cells::Wire;
use super::gates::Gate;
use crate::backend::Backend;
use crate::backend::simd::{self, Job, Simd, enter, row};
use crate::error::Result;
use crate::golay::parity;
use crate::local::Exponent;
use crate::rep::kernels::arithmetic::Bytes;
use crate::rep::kernels::pass::{Kernels, Maps, Parts, QUARTERS, Shuffles};
use crate::rep::kernels::rows::XI_SIGNS;
use crate::rep::kernels::suboctads::{OctadMap, Piece};
use crate::rep::kernels::{Step, matrices, xi};
use crate::rep::layout::{Row, Storage, rows_of, slots};
use crate::rep::octads::OCTADS;
use crate::rep::{Basis, Tag};

/// A wire for each coordinate: its cell is |a| + 64·|b| + 8192·|c| for the three entries, and its sign
/// is that of a, which is not zero. The padding is wired to cell 0.
pub(super) struct Wiring([Storage; 3]);

/// The number of gates of a step.
fn gate_count(step: &Step) -> usize {
    usize::from(step.triality.is_some()) * (276 + OCTADS)
        + usize::from(step.then_xi_squared) * (21 + 256 * 6)
}

/// A gate that acts as H/√N on N = 4 or 16 wires: their tensor product with (1, 1, 1, −1), or with its
/// square, since H/2 fixes that.
fn padded<const N: usize>(wires: [Wire; N]) -> Gate {
    std::array::from_fn(|n| {
        let copy = n / N;
        wires[n % N].negated_if((copy % 4 == 3) != (copy / 4 == 3))
    })
}

/// In each column of points, exchanges the two in the middle.
const MIDDLE_SWAP: Row = row!(i => (i & 12) + [0, 2, 1, 3][i % 4]);

impl Wiring {
    fn blank() -> Result<Self> {
        Ok(Self([Storage::try_zero()?, Storage::try_zero()?, Storage::try_zero()?]))
    }

    /// The wiring before the first gate.
    pub(super) fn standard() -> Result<&'static Self> {
        static STANDARD: OnceLock<Wiring> = OnceLock::new();
        if let Some(wiring) = STANDARD.get() {
            return Ok(wiring);
        }
        let mut wiring = Self::blank()?;
        for basis in Basis::all() {
            let n = Wire::input(basis).cell() - 1;
            for (digits, digit) in wiring.0.iter_mut().zip([n % 64 + 1, n / 64 % 128, n / 8192]) {
                digits.set(basis, digit as i8);
            }
        }
        Ok(STANDARD.get_or_init(|| wiring))
    }

    pub(super) fn try_clone(&self) -> Result<Self> {
        let mut copy = Self::blank()?;
        copy.0.clone_from(&self.0);
        Ok(copy)
    }

    #[inline(always)]
    fn decode(a: i8, b: i8, c: i8) -> Wire {
        let size = |digit: i8| u32::from(digit.unsigned_abs());
        Wire::new(size(a) + 64 * size(b) + 8192 * size(c), a < 0)
    }

    pub(super) fn wire(&self, basis: Basis) -> Wire {
        let [a, b, c] = self.0.each_ref().map(|digits| digits.bytes()[slots(basis)[0]]);
        Self::decode(a, b, c)
    }

    /// The wires of a row.
    #[inline(always)]
    pub(super) fn row(&self, row: usize) -> [Wire; 32] {
        let ([a, b, c], mut wires) = (&self.0, [Wire::ZERO; 32]);
        let (a, b, c) = (&a.rows()[row], &b.rows()[row], &c.rows()[row]);
        for k in 0..32 {
            wires[k] = Self::decode(a[k], b[k], c[k]);
        }
        wires
    }

    /// Follows steps, and appends their gates.
    pub(super) fn compile(
        &mut self,
        backend: Backend,
        steps: &[Step],
        gates: &mut Vec<Gate>,
    ) -> Result<()> {
        gates.try_reserve_exact(steps.iter().map(gate_count).sum())?;
        simd::dispatch(backend, Compile { wiring: self, spare: Self::blank()?, steps, gates });
        Ok(())
    }

    /// The signed permutation with which a step starts. It includes the signs that ξ² needs on T, X, Z
    /// and Y, and its move of the quarters.
    fn permute<S: Simd>(&mut self, s: S, step: &Step, maps: &mut Maps, spare: &mut Self) {
        let without_triality = Step { triality: None, ..*step };
        maps.fill(s, step);
        for (source, target) in self.0.iter().zip(&mut spare.0) {
            let (source, Parts { abc, t, .. }) = (source.rows(), Parts::of(target.rows_mut()));
            let points = &maps.alpha.points;
            enter!(s, matrices::apply(s, Bytes, &without_triality, points, source, abc));
            maps.octads.fetch(s.widest(), Bytes, source, 0, t);
        }
        for (n, tag) in [Tag::X, Tag::Z, Tag::Y].into_iter().enumerate() {
            maps.fill_rows(s, tag, step, 32);
            for (source, target) in self.0.iter().zip(&mut spare.0) {
                for half in 0..2 {
                    let moves = step.then_xi_squared && tag != Tag::X;
                    let place = if moves { 2 + QUARTERS[2 * n + half - 2] } else { 2 * n + half };
                    let target = &mut target.rows_mut()[rows_of(Tag::X).start + 1024 * place..];
                    let (source, target) = (source.rows(), &mut target[..1024]);
                    Shuffles(s.widest(), Bytes).rows(&maps.rows, source, 64 * half, target);
                }
            }
        }
        std::mem::swap(self, spare);
    }

    /// What is left of τᵏ. On T that is H/8, and then signs. Off the diagonal of A,
    /// B and C, τ² is H/2 on (b, a, a, c) and then negates c, and τ is the same in the other order.
    #[inline(always)]
    fn triality<S: Simd>(&mut self, s: S, k: Exponent, map: &OctadMap, gates: &mut Vec<Gate>) {
        for i in 0..24 {
            let [a, b, c] = [self.row(i), self.row(24 + i), self.row(48 + i)];
            for j in 0..i {
                gates.push(padded([b[j], a[j], a[j], c[j].negated_if(k == Exponent::One)]));
            }
        }
        for row in rows_of(Tag::T).step_by(2) {
            let halves = [self.row(row), self.row(row + 1)];
            gates.push(*halves.as_flattened().first_chunk().expect("two rows fill a gate"));
        }
        let (signed, signs) = (self.0[0].rows_mut(), map.signs_of_sums());
        signed[rows_of(Tag::C)].as_flattened_mut().iter_mut().for_each(|a| *a = -*a);
        for (n, row) in signed[rows_of(Tag::T)].iter_mut().enumerate() {
            *row = s.store(s.sign8(s.load(row), s.load(&signs(n / 2)[n % 2])));
        }
    }

    /// What is left of ξ² on B, C, T and X.
    fn xi_squared_on_shorts<S: Simd>(&mut self, s: S, spare: &mut Storage) {
        for digits in &mut self.0 {
            spare.clone_from(digits);
            let Parts { t, x, .. } = Parts::of(spare.rows_mut());
            let octads = |o: usize, to: &mut [Piece]| to.copy_from_slice(&t[o..][..to.len()]);
            let rows = |m: usize, to: &mut [Row]| to.copy_from_slice(&x[16 * m..][..to.len()]);
            xi::octads_and_rows(s.widest(), &octads, &rows, digits.rows_mut());
            enter!(s, xi::squares(s, Bytes, digits.rows_mut()));
        }
    }

    /// ξ² on A. On a column of points, (J − 2I)·D is H, then the middle swap, then −D.
    #[inline(always)]
    fn xi_squared_on_a<S: Simd>(&mut self, s: S, gates: &mut Vec<Gate>) {
        for m in 0..6 {
            let rows = [0, 1, 2, 3].map(|i| self.row(4 * m + i));
            for n in 0..=m {
                gates.push(padded::<16>(std::array::from_fn(|k| rows[k / 4][4 * n + k % 4])));
            }
        }
        for digits in &mut self.0 {
            for quad in digits.rows_mut()[rows_of(Tag::A)].as_chunks_mut::<4>().0 {
                quad.swap(1, 2);
                for (row, sign) in quad.iter_mut().zip(XI_SIGNS) {
                    let swapped = s.lookup16(s.load(row), s.load(&MIDDLE_SWAP));
                    *row = s.store(s.sign8(s.sign8(swapped, s.load(&XI_SIGNS)), s.splat8(sign)));
                }
            }
        }
    }

    /// The butterflies of ξ² on Z and Y. On 16 rows, K₄ is H and then complements the indices of odd
    /// weight. On a column of points, J − 2I is D·H·D, then the middle swap, then −1.
    #[inline(always)]
    fn xi_squared_on_tensors<S: Simd>(&mut self, s: S, gates: &mut Vec<Gate>) {
        let mut columns = [[Wire::ZERO; 64]; 6];
        for first in (rows_of(Tag::Z).start..rows_of(Tag::Y).end).step_by(16) {
            for a in 0..16 {
                let mut wires = self.row(first + a);
                for (i, wire) in wires.iter_mut().enumerate() {
                    *wire = wire.negated_if(i % 4 == 0);
                }
                for (gate, quad) in columns.iter_mut().zip(wires.as_chunks().0) {
                    gate.as_chunks_mut::<4>().0[a] = *quad;
                }
            }
            gates.extend_from_slice(&columns);
            for digits in &mut self.0 {
                let group = &mut digits.rows_mut()[first..][..16];
                for a in 0..8 {
                    let mut pair = [s.load(&group[a]), s.load(&group[15 - a])];
                    for row in &mut pair {
                        *row = s.sub8(s.splat8(0), s.lookup16(*row, s.load(&MIDDLE_SWAP)));
                    }
                    let place = if parity(a as u32) { 15 - a } else { a };
                    (group[place], group[15 - place]) = (s.store(pair[0]), s.store(pair[1]));
                }
            }
        }
    }
}

struct Compile<'a> {
    wiring: &'a mut Wiring,
    spare: Wiring,
    steps: &'a [Step],
    gates: &'a mut Vec<Gate>,
}

impl Job for Compile<'_> {
    fn run<S: Simd>(self, s: S) {
        let Self { wiring, mut spare, steps, gates } = self;
        let mut maps = Maps::EMPTY;
        for step in steps {
            wiring.permute(s, step, &mut maps, &mut spare);
            if let Some(k) = step.triality {
                enter!(s, wiring.triality(s, k.inverse(), &maps.octads, gates));
            }
            if step.then_xi_squared {
                wiring.xi_squared_on_shorts(s, &mut spare.0[0]);
                enter!(s, wiring.xi_squared_on_a(s, gates));
                enter!(s, wiring.xi_squared_on_tensors(s, gates));
            }
        }
    }
}
