//! Random streams.

use super::boundary::{create, destroy};
use super::status::mm_status;
use crate::RandomStream;

/// A reproducible source of random bits. Each use changes it, so give each thread its own.
pub struct mm_rng(pub(super) RandomStream);

/// Makes stream number `stream` of `seed`. Different pairs give independent streams.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_rng_new(out: *mut *mut mm_rng, seed: u64, stream: u64) -> mm_status {
    create(out, || Ok(mm_rng(RandomStream::new(seed, stream))))
}

/// Frees a stream. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_rng_free(rng: *mut mm_rng) {
    destroy(rng);
}
