//! Random streams.

use super::boundary::{create, destroy, get};
use super::status::mm_status;
use crate::RandomStream;

/// A reproducible source of random bits. Each use changes it, so give each thread its own.
pub struct mm_rng(pub(super) RandomStream);

/// Makes stream number `stream` of `seed`. Different pairs give independent streams.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_rng_new(out: *mut *mut mm_rng, seed: u64, stream: u64) -> mm_status {
    create(out, || Ok(mm_rng(RandomStream::new(seed, stream))))
}

/// Makes a stream from 256 random bits. Use it where each element gets a new stream: the 128 bits of
/// mm_rng_new are too few for the first element to be any of the Monster's, of which there are 2^179.
/// cbindgen:ptrs-as-arrays=[[bytes; 32]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_rng_from_bytes(out: *mut *mut mm_rng, bytes: *const u8) -> mm_status {
    create(out, || Ok(mm_rng(RandomStream::from_key(*get(bytes.cast(), "bytes")?))))
}

/// Frees a stream. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_rng_free(rng: *mut mm_rng) {
    destroy(rng);
}
