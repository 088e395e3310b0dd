//! One step on one vector.

use super::arithmetic::Arithmetic;
use super::loop_tables::Automorphism;
use super::rows::RowMap;
use super::step::Step;
use super::suboctads::{OctadMap, Piece};
use super::{matrices, xi};
use crate::backend::simd::{Simd, enter};
use crate::rep::Tag;
use crate::rep::layout::{ROWS, Row, rows_of};
use crate::rep::octads::OCTADS;

/// 4096_x has four quarters, two in Z and two in Y. ξ² moves them by 0 → 1 → 2 → 0.
pub(super) const QUARTERS: [usize; 4] = [1, 2, 0, 3];

/// The tables of one step, 30 KiB in all.
pub(super) struct Maps {
    pub(super) alpha: Automorphism,
    pub(super) octads: OctadMap,
    pub(super) rows: RowMap,
}

impl Maps {
    pub(super) const EMPTY: Self =
        Self { alpha: Automorphism::EMPTY, octads: OctadMap::EMPTY, rows: RowMap::EMPTY };
}

/// The rows of a vector, by the kernels that write them.
pub(super) struct Parts<'a> {
    pub(super) abc: &'a mut [Row; 72],
    pub(super) t: &'a mut [Piece; OCTADS],
    pub(super) x: &'a mut [Row],
    pub(super) tensor: &'a mut [Row],
}

impl<'a> Parts<'a> {
    pub(super) fn of(vector: &'a mut [Row; ROWS]) -> Self {
        let (front, rest) = vector.split_at_mut(rows_of(Tag::X).start);
        let (x, tensor) = rest.split_at_mut(2048);
        let (abc, t) = front.split_first_chunk_mut().expect("A, B and C come first");
        Self { abc, t: t.as_chunks_mut().0.first_chunk_mut().expect("T comes next"), x, tensor }
    }
}

/// A way to take the steps of a vector.
pub(super) trait Kernels: Copy {
    /// The bytes from one row to the next, as [`Self::xi_squared`] writes them.
    const STRIDE: u16 = 32;

    /// Writes the pieces from `first` on, after the N_0 part of a step.
    fn octads(self, map: &OctadMap, source: &[Row; ROWS], first: usize, target: &mut [Piece]);

    /// Writes the rows from the group `first` on, after the N_0 part of a step.
    fn rows(self, map: &RowMap, source: &[Row; ROWS], first: usize, target: &mut [Row]);

    /// The same for a quarter of 4096_x, after ξ² too.
    fn xi_squared(self, map: &RowMap, source: &[Row; ROWS], first: usize, target: &mut [Row]);
}

/// The kernels that are written in an instruction set and an arithmetic.
#[derive(Clone, Copy)]
pub(super) struct Shuffles<S, A>(pub(super) S, pub(super) A);

impl<S: Simd, A: Arithmetic<S>> Kernels for Shuffles<S, A> {
    const STRIDE: u16 = if A::SUMS_IN_BYTES { 24 } else { 32 };

    fn octads(self, map: &OctadMap, source: &[Row; ROWS], first: usize, target: &mut [Piece]) {
        map.apply(self.0, self.1, source, first, target);
    }

    fn rows(self, map: &RowMap, source: &[Row; ROWS], first: usize, target: &mut [Row]) {
        enter!(self.0, map.reader(self.0, source).copy(self.1, first, target));
    }

    fn xi_squared(self, map: &RowMap, source: &[Row; ROWS], first: usize, target: &mut [Row]) {
        let Self(s, ring) = self;
        if A::SUMS_IN_BYTES {
            enter!(s, map.reader(s, source).xi_squared_in_bytes(ring, first, target));
        } else {
            enter!(s, map.reader(s, source).xi_squared(ring, first, target));
        }
    }
}

impl Maps {
    /// Prepares for A, B, C and T.
    pub(super) fn fill<S: Simd>(&mut self, s: S, step: &Step) {
        enter!(s, self.alpha.fill(&step.alpha));
        enter!(s, self.octads.fill(s, step, &self.alpha));
    }

    /// Prepares for X, Z or Y, given the stride that ξ² leaves in Z and Y.
    pub(super) fn fill_rows<S: Simd>(&mut self, s: S, tag: Tag, step: &Step, stride: u16) {
        enter!(s, self.rows.fill(s, tag, step, &self.alpha, stride));
    }

    /// Writes every row of the image of `source` under a step.
    pub(super) fn run<S: Simd, K: Kernels>(
        &mut self,
        s: S,
        ring: impl Arithmetic<S>,
        kernels: K,
        step: &Step,
        source: &[Row; ROWS],
        target: &mut [Row; ROWS],
    ) {
        self.fill(s, step);
        self.fill_rows(s, Tag::X, step, K::STRIDE);
        let octads = |first, t: &mut _| kernels.octads(&self.octads, source, first, t);
        let rows = |first, x: &mut _| kernels.rows(&self.rows, source, first, x);
        enter!(
            s,
            matrices::apply(s, ring, step, &self.alpha.points, source, Parts::of(target).abc)
        );
        short_part(s, ring, step, &octads, &rows, target);

        // On Z and Y, ξ² is part of the fetching.
        let (tensor, length) = (Parts::of(target).tensor, 32 * usize::from(K::STRIDE));
        for (h, tag) in [(0, Tag::Z), (2, Tag::Y)] {
            self.fill_rows(s, tag, step, K::STRIDE);
            if !step.then_xi_squared {
                kernels.rows(&self.rows, source, 0, &mut tensor[1024 * h..][..2048]);
                continue;
            }
            for (half, quarter) in QUARTERS[h..][..2].iter().enumerate() {
                let rows = &mut tensor[2048 * (quarter / 2) + length * (quarter % 2)..][..length];
                kernels.xi_squared(&self.rows, source, 64 * half, rows);
            }
        }
        if K::STRIDE < 32 && step.after_xi_squared && !step.then_xi_squared {
            target[rows_of(Tag::X).start..].iter_mut().for_each(|row| row[24..].fill(0));
        }
    }
}

/// Writes T and X, and finishes A, B and C, which have had the N_0 part of the step.
pub(super) fn short_part<S: Simd>(
    s: S,
    ring: impl Arithmetic<S>,
    step: &Step,
    octads: &dyn Fn(usize, &mut [Piece]),
    rows: &dyn Fn(usize, &mut [Row]),
    target: &mut [Row; ROWS],
) {
    if step.then_xi_squared {
        xi::octads_and_rows(s.widest(), octads, rows, target);
        enter!(s, xi::squares(s, ring, target));
        enter!(s, matrices::xi_squared(s, ring, &mut target[rows_of(Tag::A)]));
    } else {
        let Parts { t, x, .. } = Parts::of(target);
        octads(0, t);
        rows(0, x);
    }
}
