//! The points of an orbit, packed, with a table that finds their numbers.

use hashbrown::HashTable;

use crate::error::{Error, Result};

/// Different strings of one width, numbered in the order of insertion. Each takes 6 to 12 bytes more.
pub(super) struct PointList {
    width: usize,
    bytes: Vec<u8>,
    numbers: HashTable<u32>,
}

impl PointList {
    pub(super) fn new(width: usize) -> Self {
        Self { width, bytes: Vec::new(), numbers: HashTable::new() }
    }

    pub(super) fn len(&self) -> usize {
        self.bytes.len() / self.width
    }

    pub(super) fn get(&self, number: usize) -> &[u8] {
        &self.bytes[number * self.width..][..self.width]
    }

    /// The bytes of the points from this one on.
    pub(super) fn starting_at(&self, number: usize) -> &[u8] {
        &self.bytes[number * self.width..]
    }

    pub(super) fn position(&self, point: &[u8]) -> Option<usize> {
        self.numbers.find(hash(point), |&k| self.get(k as usize) == point).map(|&k| k as usize)
    }

    /// Its number, and whether it is new. After a failure the list must be dropped.
    pub(super) fn insert(&mut self, point: &[u8]) -> Result<(usize, bool)> {
        if let Some(number) = self.position(point) {
            return Ok((number, false));
        }
        let number = self.len();
        if self.bytes.capacity() - self.bytes.len() < self.width {
            self.bytes.try_reserve_exact(self.bytes.len() / 8 + 16 * self.width)?;
        }
        self.bytes.extend_from_slice(point);
        let mut first_missing = number;
        if number == self.numbers.capacity() {
            // The old table goes before the new one comes.
            (self.numbers, first_missing) = (HashTable::new(), 0);
            self.numbers.try_reserve(number + 1, |_| 0).map_err(|_| Error::OutOfMemory)?;
        }
        for k in first_missing..=number {
            self.numbers
                .insert_unique(hash(self.get(k)), k as u32, |_| unreachable!("there is room"));
        }
        Ok((number, true))
    }
}

fn hash(point: &[u8]) -> u64 {
    point.chunks(8).fold(0, |hash, chunk| {
        let word = chunk.iter().fold(0, |word, &byte| (word << 8) | u64::from(byte));
        let product = u128::from(hash ^ word ^ 0x243f_6a88_85a3_08d3) * 0x9e37_79b9_7f4a_7c15;
        product as u64 ^ (product >> 64) as u64
    })
}
