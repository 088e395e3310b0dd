//! Four vectors modulo 3 in the space of one.
//!
//! Bit k < 4 of a byte tells whether the entry of vector k is not zero, and then bit 4 + k whether it
//! is −1. The sign bit of a zero is arbitrary.

use crate::rep::layout::Storage;

/// The number of vectors in a byte.
pub(in crate::rep) const WIDTH: usize = 4;

/// The byte that has the entry −1, 0 or 1 in vector k.
#[inline(always)]
pub(in crate::rep) fn encode(entry: i8, k: usize) -> i8 {
    (entry & 0x11) << k
}

/// The entry of vector k in a byte.
#[inline(always)]
pub(in crate::rep) fn decode(byte: i8, k: usize) -> i8 {
    let is_set = |bit: usize| -i8::from(byte & (1 << bit) != 0);
    is_set(k) & (is_set(4 + k) | 1)
}

/// Fills `pack` with at most four vectors, and zero vectors after them.
pub(in crate::rep) fn pack<'a>(pack: &mut Storage, vectors: impl Iterator<Item = &'a Storage>) {
    pack.bytes_mut().fill(0);
    for (k, vector) in (0..WIDTH).zip(vectors) {
        for (byte, &entry) in pack.bytes_mut().iter_mut().zip(vector.bytes()) {
            *byte |= encode(entry, k);
        }
    }
}

/// Copies vector k out of `pack`.
pub(in crate::rep) fn unpack(pack: &Storage, k: usize, vector: &mut Storage) {
    for (entry, &byte) in vector.bytes_mut().iter_mut().zip(pack.bytes()) {
        *entry = decode(byte, k % WIDTH);
    }
}
