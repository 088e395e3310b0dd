//! Z and Y of one vector modulo 3, as two bits for each entry.
//!
//! G_x0 acts on 4096 ⊗ 24 by one matrix on the rows and one on the columns. The first is applied step by
//! step, with eight rows in a pair of registers. The second commutes with it, and waits until τ or the
//! end of the word needs it. Then the bits are transposed, so that a pair of registers holds 256 entries
//! of one column. No sum crosses a register.

mod bytes;
mod columns;
mod rows;

use self::bytes::{Expander, compress};
use self::columns::ColumnMap;
use self::rows::ColumnSigns;
use super::arithmetic::{Bytes, Planes};
use super::loop_tables::{Aligned, Automorphism};
use super::matrices;
use super::pass::{Kernels, Maps, Parts, QUARTERS, short_part};
use super::rows::{Formula, RowMap};
use super::step::Step;
use crate::backend::simd::{Simd, enter, row};
use crate::error::NO_ROOM;
use crate::memory::try_collect;
use crate::rep::Tag;
use crate::rep::layout::{ROWS, Row, rows_of};

/// A row: 32 bits for "not zero", and then 32 for "−1".
type Bits = [i8; 8];

/// Eight groups of 16 rows. Entry a holds row a of each.
type Block = [[Row; 2]; 16];

/// The rows with one tag.
type Part = Aligned<[Block; 16]>;

/// The most steps whose action on the columns waits.
const WAITING: usize = 8;

/// The space for the rows, and the steps that their columns have yet to take.
pub(super) struct BitRows {
    /// X, Z and Y, before and after a step. X is used only for τ.
    parts: [Vec<Part>; 2],
    waiting: Vec<ColumnMap>,
    expander: Expander,
}

/// If memory is short this panics, as a storage does.
fn three<T: Copy>(value: T) -> Vec<T> {
    try_collect(std::iter::repeat_n(value, 3)).unwrap_or_else(|_| std::panic::panic_any(NO_ROOM))
}

/// The place of a tag among X, Z and Y.
fn index(tag: Tag) -> usize {
    tag as usize - Tag::X as usize
}

/// The place in its part of the row that an entry of a [`RowMap`] names.
#[inline(always)]
fn place(entry: u16) -> usize {
    let d = usize::from(entry / 32);
    (d & !127) | ((d % 16) << 3) | (d / 16 % 8)
}

/// The place of a source is an affine function of the row. These are its changes from entry 0 on.
#[inline(always)]
fn offsets<const N: usize>(entry: impl Fn(usize) -> u16) -> [usize; N] {
    std::array::from_fn(|k| place(entry(k) ^ entry(0)))
}

#[inline(always)]
fn rows_in(part: &Part) -> &[Bits; 2048] {
    let bytes = part.0.as_flattened().as_flattened().as_flattened();
    bytes.as_chunks().0.first_chunk().expect("a part has 2048 rows")
}

#[inline(always)]
fn bits(nonzero: u32, negative: u32) -> Bits {
    (u64::from(nonzero) | (u64::from(negative) << 32)).to_le_bytes().map(u8::cast_signed)
}

#[inline(always)]
fn splat32<S: Simd>(s: S, unit: u32) -> S::V {
    s.load32([unit.to_le(); 8])
}

impl BitRows {
    pub(super) fn new() -> Self {
        let parts = [(); 2].map(|()| three(Aligned([[[[0; 32]; 2]; 16]; 16])));
        Self { parts, waiting: Vec::with_capacity(WAITING), expander: Expander::new() }
    }

    /// Reads Z and Y, before the first step.
    pub(super) fn start<S: Simd>(&mut self, s: S, vector: &[Row; ROWS]) {
        [Tag::Z, Tag::Y].into_iter().for_each(|tag| self.read(s, tag, vector));
    }

    fn read<S: Simd>(&mut self, s: S, tag: Tag, vector: &[Row; ROWS]) {
        let blocks =
            self.parts[0][index(tag)].0.iter_mut().zip(vector[rows_of(tag)].chunks_exact(128));
        enter!(s, {
            for (block, rows) in blocks {
                for (m, group) in rows.as_chunks::<16>().0.iter().enumerate() {
                    for (pair, row) in block.iter_mut().zip(group) {
                        pair.as_flattened_mut().as_chunks_mut().0[m] = compress(s, row);
                    }
                }
            }
        });
    }

    /// Writes Z and Y, after the last step.
    pub(super) fn finish<S: Simd>(&mut self, s: S, vector: &mut [Row; ROWS]) {
        self.settle(s);
        enter!(s, self.expander.fill(s, &const { row!(i => i) }));
        let blocks = self.parts[0][1..].iter().flat_map(|part| &part.0);
        for (block, rows) in blocks.zip(Parts::of(vector).tensor.as_chunks_mut::<128>().0) {
            enter!(s, {
                let expand = self.expander.function(s);
                for (m, group) in rows.as_chunks_mut::<16>().0.iter_mut().enumerate() {
                    for (pair, row) in block.iter().zip(group) {
                        *row = s.store(expand(&pair.as_flattened().as_chunks().0[m]));
                    }
                }
            });
        }
    }

    /// Does what [`Maps::run`] does, with Z and Y here and not in the vectors.
    pub(super) fn run<S: Simd>(
        &mut self,
        s: S,
        kernels: impl Kernels,
        step: &Step,
        maps: &mut Maps,
        source: &[Row; ROWS],
        target: &mut [Row; ROWS],
    ) {
        maps.fill(s, step);
        maps.fill_rows(s, Tag::X, step, 32);
        let (origin, points) = (Formula::new(Tag::X, step).tag, &maps.alpha.points);
        if origin != Tag::X {
            self.read(s, Tag::X, source);
            enter!(s, self.expander.fill(s, points));
        }
        if origin != Tag::X || self.waiting.len() == WAITING {
            self.settle(s);
        }
        let octads = |first, t: &mut _| kernels.octads(&maps.octads, source, first, t);
        let rows = |first, x: &mut _| match origin {
            Tag::X => kernels.rows(&maps.rows, source, first, x),
            _ => enter!(s, self.fetch_bytes(s, origin, &maps.rows, first, x)),
        };
        enter!(s, matrices::apply(s, Bytes, step, points, source, Parts::of(target).abc));
        short_part(s, Bytes, step, &octads, &rows, target);
        self.step_on_rows(s, step, &maps.alpha);
    }

    /// Writes the groups of X from `first` on, which τ takes from Z or Y.
    #[inline(always)]
    fn fetch_bytes<S: Simd>(&self, s: S, tag: Tag, map: &RowMap, first: usize, target: &mut [Row]) {
        let (source, expand) = (rows_in(&self.parts[0][index(tag)]), self.expander.function(s));
        let offsets: [usize; 16] = offsets(|a| map.group(0)[a]);
        for (m, group) in (first..).zip(target.as_chunks_mut::<16>().0) {
            let (base, shared_signs) = (place(map.group(m)[0]), map.shared_signs(m));
            for (a, row) in group.iter_mut().enumerate() {
                let signs =
                    s.sign8(s.load(map.own_signs(a)), s.load(&shared_signs[map.sign_bit(m, a)]));
                *row = s.store(s.sign8(expand(&source[(base ^ offsets[a]) % 2048]), signs));
            }
        }
    }

    /// Applies a step to the rows of Z and Y, and lets the columns wait.
    fn step_on_rows<S: Simd>(&mut self, s: S, step: &Step, alpha: &Automorphism) {
        let entries = &mut Aligned([[0; 16]; 128]);
        let [old, new] = &mut self.parts;
        for (h, tag) in [(0, Tag::Z), (2, Tag::Y)] {
            let formula = Formula::new(tag, step);
            enter!(s, formula.tabulate(alpha, 32, entries));
            let source = rows_in(&old[index(formula.tag)]);
            let signs = ColumnSigns::new(step, &formula, alpha);
            for (half, entries) in entries.0.as_chunks::<64>().0.iter().enumerate() {
                let quarter = if step.then_xi_squared { QUARTERS[h + half] } else { h + half };
                let blocks = &mut new[1 + quarter / 2].0.as_chunks_mut::<8>().0[quarter % 2];
                let first = 64 * half;
                if step.then_xi_squared {
                    enter!(s, signs.fetch::<_, true>(s.widest(), source, first, entries, blocks));
                } else {
                    enter!(s, signs.fetch::<_, false>(s.widest(), source, first, entries, blocks));
                }
            }
        }
        self.parts.swap(0, 1);
        self.waiting.push(ColumnMap::new(step, alpha));
    }

    /// Applies the waiting steps to the columns.
    fn settle<S: Simd>(&mut self, s: S) {
        if !self.waiting.is_empty() {
            columns::apply(s.widest(), &self.waiting, &mut self.parts[0][1..]);
        }
        self.waiting.clear();
    }
}

/// Negates the entries whose bits are set in a mask.
#[inline(always)]
fn negated<S: Simd>(s: S, x: Planes<S::V>, mask: S::V) -> Planes<S::V> {
    Planes { nonzero: x.nonzero, negative: s.xor(x.negative, s.and(x.nonzero, mask)) }
}
