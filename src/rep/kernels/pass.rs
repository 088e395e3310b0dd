//! One step on one vector.

use super::arithmetic::Arithmetic;
use super::code::Automorphism;
use super::rows::RowMap;
use super::simd::Simd;
use super::step::Step;
use super::suboctads::OctadMap;
use super::{matrices, xi};
use crate::rep::Tag;
use crate::rep::layout::{ROWS, Row, rows_of};

/// The tables of one step, 24 KiB in all.
pub(super) struct Maps {
    alpha: Automorphism,
    octads: OctadMap,
    rows: RowMap,
}

impl Maps {
    pub(super) const EMPTY: Self =
        Self { alpha: Automorphism::EMPTY, octads: OctadMap::EMPTY, rows: RowMap::EMPTY };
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
    // Each kernel becomes a function of its own, with all the registers to itself.
    macro_rules! enter {
        ($body:expr) => {
            s.enter(
                #[inline(always)]
                || $body,
            )
        };
    }

    let (front, rest) = target.split_at_mut(rows_of(Tag::X).start);
    let (x, tensor) = rest.split_at_mut(2048);
    let (abc, t) = front.split_first_chunk_mut().expect("A, B and C come first");
    let t = t.as_chunks_mut().0.first_chunk_mut().expect("T comes next");
    let (source_abc, rest) = source.split_first_chunk().expect("A, B and C come first");
    let source_t = rest.as_chunks().0.first_chunk().expect("T comes next");

    enter!(alpha.fill(&step.alpha));
    enter!(matrices::apply(s, ring, step, &alpha.points, source_abc, abc));
    enter!(octads.fill(s, step, alpha));
    enter!(octads.apply(s, ring, source_t, t));
    enter!(rows.fill(s, Tag::X, step, alpha));
    enter!(rows.reader(s, source).copy(ring, x));
    if step.then_xi_squared {
        enter!(xi::TABLES.regular(s, ring, t, x));
        enter!(xi::TABLES.irregular(s, ring, &mut front[rows_of(Tag::B).start..]));
        enter!(matrices::xi_squared(s, ring, &mut front[rows_of(Tag::A)]));
    }

    // 4096_x has four quarters, two in Z and two in Y. ξ² moves them by 0 → 1 → 2 → 0.
    for (h, tag) in [(0, Tag::Z), (2, Tag::Y)] {
        enter!(rows.fill(s, tag, step, alpha));
        if !step.then_xi_squared {
            enter!(rows.reader(s, source).copy(ring, &mut tensor[1024 * h..][..2048]));
            continue;
        }
        for half in 0..2 {
            let quarter = &mut tensor[1024 * [1, 2, 0, 3][h + half]..][..1024];
            enter!(rows.reader(s, source).xi_squared(ring, 64 * half, quarter));
        }
    }
}
