//! Four vectors modulo 3 in the space of one.
//!
//! Bit k < 4 of a byte tells whether the entry of vector k is not zero, and then bit 4 + k whether it
//! is −1. The sign bit of a zero is arbitrary.

/// The number of vectors in a byte.
pub(in crate::rep) const WIDTH: usize = 4;

/// Puts entries −1, 0 or 1 into a pack as vector k. Vector 0 comes first, and clears the others.
#[inline(always)]
pub(in crate::rep) fn insert(pack: &mut [i8], k: usize, entries: &[i8]) {
    let (kept, bits) = (-i8::from(k != 0), 0x11 << (k % WIDTH));
    for (byte, &entry) in pack.iter_mut().zip(entries) {
        // The entries 1 and −1 become 15 and −1 before the mask.
        *byte = (*byte & kept) | ((entry | (entry.wrapping_neg() & 15)) & bits);
    }
}

/// Copies vector k out of a pack.
#[inline(always)]
pub(in crate::rep) fn extract(pack: &[i8], k: usize, entries: &mut [i8]) {
    let (nonzero, negative) = (1 << (k % WIDTH), 16 << (k % WIDTH));
    for (entry, &byte) in entries.iter_mut().zip(pack) {
        *entry = -i8::from(byte & nonzero != 0) & (-i8::from(byte & negative != 0) | 1);
    }
}
