//! One step on one vector.

use super::arithmetic::Arithmetic;
use super::code::Automorphism;
use super::matrices;
use super::rows::RowMap;
use super::simd::Simd;
use super::step::Step;
use super::suboctads::OctadMap;
use super::xi::{self, FIRST_EVEN, FIRST_ODD};
use crate::rep::Tag;
use crate::rep::layout::{ROWS, Row, rows_of};

/// The tables of one step, 30 KiB in all.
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
pub(super) fn run<S: Simd>(
    s: S,
    ring: impl Arithmetic<S>,
    step: &Step,
    Maps { alpha, octads, rows }: &mut Maps,
    source: &[Row; ROWS],
    target: &mut [Row; ROWS],
) {
    let (front, tensor) = target.split_at_mut(rows_of(Tag::Z).start);
    let (front, x) = front.split_at_mut(rows_of(Tag::X).start);
    macro_rules! enter {
        ($body:expr) => {
            s.enter(
                #[inline(always)]
                || $body,
            )
        };
    }

    enter!({
        alpha.fill(&step.alpha);
        octads.fill(s, step, alpha);
        rows.fill(s, Tag::X, step, alpha);
    });
    let (abc, t) = front.split_first_chunk_mut().expect("A, B and C come first");
    let (source_abc, rest) = source.split_first_chunk().expect("A, B and C come first");
    let source_t = rest.as_chunks().0.first_chunk().expect("T comes next");
    enter!(matrices::apply(s, ring, step, &alpha.points, source_abc, abc));
    enter!(octads.apply(s, ring, alpha, source_t, 0, t.as_chunks_mut().0));
    enter!(rows.reader(s, source).copy(ring, 0, x));
    if step.then_xi_squared {
        let tables = &*xi::TABLES;
        enter!({
            matrices::xi_squared(s, ring, &mut front[rows_of(Tag::A)]);
            tables.irregular(s, ring, &mut front[rows_of(Tag::B).start..]);
        });
        let (even, odd) = front[rows_of(Tag::T)].as_chunks_mut().0.split_at_mut(FIRST_ODD);
        enter!(
            for (block, octads) in tables.even.iter().zip(even[FIRST_EVEN..].as_chunks_mut().0) {
                block.apply(s, ring, octads);
            }
        );
        let (low, high) = x.as_chunks_mut().0.split_at_mut(64);
        let blocks = tables.odd.iter().zip(odd.as_chunks_mut().0);
        enter!(for ((block, octads), (low, high)) in blocks.zip(low.iter_mut().zip(high)) {
            block.apply(s, ring, octads, low, high);
        });
    }

    // 4096_x has four quarters, two in Z and two in Y. ξ² moves them by 0 → 1 → 2 → 0.
    for (h, tag) in [(0, Tag::Z), (2, Tag::Y)] {
        enter!(rows.fill(s, tag, step, alpha));
        if !step.then_xi_squared {
            enter!(rows.reader(s, source).copy(ring, 0, &mut tensor[1024 * h..][..2048]));
            continue;
        }
        for half in 0..2 {
            let quarter = &mut tensor[1024 * [1, 2, 0, 3][h + half]..][..1024];
            enter!(rows.reader(s, source).xi_squared(ring, 64 * half, quarter));
        }
    }
}
