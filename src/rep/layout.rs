//! How coordinates lie in memory: a byte each, in aligned rows of 32.
//!
//! A, B and C are whole symmetric matrices of 24 rows, the last two with zero diagonals. An octad of T
//! takes two rows, and X, Z and Y have a row for each code word. Rows of 24 entries are padded with
//! zeros, so that a permutation of the points is a byte shuffle.

use std::ops::Range;

use super::octads::OCTADS;
use super::{Basis, Tag};
pub(super) use crate::backend::simd::Row;
use crate::error::{NO_ROOM, Result};

/// The number of rows of a vector.
pub(super) const ROWS: usize = rows_of(Tag::Y).end;

/// The rows that hold the coordinates with this tag.
pub(super) const fn rows_of(tag: Tag) -> Range<usize> {
    const X: usize = 72 + 2 * OCTADS;
    const STARTS: [usize; 8] = [0, 24, 48, 72, X, X + 2048, X + 4096, X + 6144];
    STARTS[tag as usize]..STARTS[tag as usize + 1]
}

/// The byte that holds a coordinate, and its mirror image in a symmetric matrix or else itself.
#[inline]
pub(super) fn slots(basis: Basis) -> [usize; 2] {
    let (tag, (i, j)) = (basis.tag(), basis.indices());
    let start = 32 * rows_of(tag).start;
    match tag {
        Tag::A | Tag::B | Tag::C => [start + 32 * i + j, start + 32 * j + i],
        Tag::T => [start + 64 * i + j; 2],
        Tag::X | Tag::Z | Tag::Y => [start + 32 * i + j; 2],
    }
}

/// The rows of one vector on the heap, starting at a cache line.
pub(super) struct Storage {
    buffer: Vec<i8>,
    offset: usize,
}

impl Storage {
    const LINE: usize = 64;
    const BUFFER: usize = 32 * ROWS + Self::LINE;

    /// The storage whose bytes `fill` appends.
    fn try_new(fill: impl FnOnce(&mut Vec<i8>)) -> Result<Self> {
        let mut buffer: Vec<i8> = Vec::new();
        buffer.try_reserve_exact(Self::BUFFER)?;
        let offset = buffer.as_ptr().addr().wrapping_neg() % Self::LINE;
        buffer.resize(offset, 0);
        fill(&mut buffer);
        buffer.resize(Self::BUFFER, 0);
        Ok(Self { buffer, offset })
    }

    pub(super) fn try_zero() -> Result<Self> {
        Self::try_new(|_| {})
    }

    /// If memory is short this panics, since the usual abort could not be caught.
    fn new(fill: impl FnOnce(&mut Vec<i8>)) -> Self {
        Self::try_new(fill).unwrap_or_else(|_| std::panic::panic_any(NO_ROOM))
    }

    pub(super) fn zero() -> Self {
        Self::new(|_| {})
    }

    #[inline(always)]
    pub(super) fn rows(&self) -> &[Row; ROWS] {
        self.buffer[self.offset..].as_chunks().0.first_chunk().expect("there is room to align")
    }

    #[inline(always)]
    pub(super) fn rows_mut(&mut self) -> &mut [Row; ROWS] {
        let rows = self.buffer[self.offset..].as_chunks_mut().0;
        rows.first_chunk_mut().expect("there is room to align")
    }

    #[inline]
    pub(super) fn bytes(&self) -> &[i8] {
        self.rows().as_flattened()
    }

    #[inline]
    pub(super) fn bytes_mut(&mut self) -> &mut [i8] {
        self.rows_mut().as_flattened_mut()
    }

    #[inline]
    pub(super) fn get(&self, basis: Basis) -> i8 {
        self.bytes()[slots(basis)[0]]
    }

    #[inline]
    pub(super) fn set(&mut self, basis: Basis, value: i8) {
        slots(basis).into_iter().for_each(|slot| self.bytes_mut()[slot] = value);
    }
}

impl Clone for Storage {
    fn clone(&self) -> Self {
        Self::new(|buffer| buffer.extend_from_slice(self.bytes()))
    }

    fn clone_from(&mut self, source: &Self) {
        self.bytes_mut().copy_from_slice(source.bytes());
    }
}

impl PartialEq for Storage {
    fn eq(&self, other: &Self) -> bool {
        self.bytes() == other.bytes()
    }
}

impl Eq for Storage {}
