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

/// The tables of one step, 24 KiB in all.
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

/// Writes every row of the image of `source` under a step.
///
/// On Z and Y, ξ² is part of the fetching. Elsewhere it follows, in place.
pub(super) fn run<S: Simd>(
    s: S,
    ring: impl Arithmetic<S>,
    step: &Step,
    Maps { alpha, octads, rows }: &mut Maps,
    source: &[Row; ROWS],
    target: &mut [Row; ROWS],
) {
    let Parts { abc, t, x, .. } = Parts::of(target);
    enter!(s, alpha.fill(&step.alpha));
    enter!(s, matrices::apply(s, ring, step, &alpha.points, source, abc));
    enter!(s, octads.fill(s, step, alpha));
    enter!(s, octads.apply::<S, true>(s, ring, source, t));
    enter!(s, rows.fill(s, Tag::X, step, alpha));
    enter!(s, rows.reader(s, source).copy(ring, 0, x));
    if step.then_xi_squared {
        xi::apply(s, ring, target);
        enter!(s, matrices::xi_squared(s, ring, &mut target[rows_of(Tag::A)]));
    }

    let tensor = Parts::of(target).tensor;
    for (h, tag) in [(0, Tag::Z), (2, Tag::Y)] {
        enter!(s, rows.fill(s, tag, step, alpha));
        if !step.then_xi_squared {
            enter!(s, rows.reader(s, source).copy(ring, 0, &mut tensor[1024 * h..][..2048]));
            continue;
        }
        for half in 0..2 {
            let quarter = &mut tensor[1024 * QUARTERS[h + half]..][..1024];
            enter!(s, rows.reader(s, source).xi_squared(ring, 64 * half, quarter));
        }
    }
}
