//! One element on many vectors.

use std::mem::swap;

use super::boundary::{assign, create, destroy, get, get_mut, get_slice, guard, require_distinct};
use super::element::{element, mm_element};
use super::status::{Outcome, mm_status};
use super::vector::{assign_vector, mm_vector, vector};
use crate::Error;
use crate::rep::{Batch, Modulus, Vector, apply_to_all};

/// The vectors that are taken out of their handles at a time: a multiple of those in one pass.
const CHUNK: usize = 8;

/// A list of vectors modulo 3, bit-sliced: the fastest way to apply many elements to them all.
pub struct mm_batch(Batch);

/// Replaces each of `count` different vectors v by v g. Their moduli may differ. Modulo 3 this is
/// faster than mm_vector_op on each. `vectors` may be NULL if `count` is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_vector_op_many(
    vectors: *const *mut mm_vector,
    count: usize,
    g: *const mm_element,
) -> mm_status {
    guard(|| {
        let handles = get_slice(vectors, count, "vectors")?;
        let word = element(g, "g")?.word_for_vectors(count);
        require_distinct(handles.iter().map(|&handle| (handle, "vectors[i]")))?;
        let mut taken = vec![Vector::zero(Modulus::new(3)?); count.min(CHUNK)];
        for handles in handles.chunks(CHUNK) {
            let exchange = |taken: &mut [Vector]| {
                let mut pairs = handles.iter().zip(taken);
                pairs.try_for_each(|(&handle, v)| {
                    get_mut(handle, "vectors[i]").map(|h| swap(&mut h.0, v))
                })
            };
            exchange(&mut taken)?;
            apply_to_all(&mut taken[..handles.len()], &word);
            exchange(&mut taken)?;
        }
        Ok(())
    })
}

/// Makes a batch of copies of `count` vectors modulo 3. `vectors` may be NULL if `count` is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_batch_new(
    out: *mut *mut mm_batch,
    vectors: *const *mut mm_vector,
    count: usize,
) -> mm_status {
    create(out, || {
        let handles = get_slice(vectors, count, "vectors")?.iter();
        let copies = handles.map(|&handle| vector(handle, "vectors[i]").cloned());
        Ok(mm_batch(Batch::from_vectors(&copies.collect::<Outcome<Vec<_>>>()?)?))
    })
}

/// Frees a batch. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_batch_free(batch: *mut mm_batch) {
    destroy(batch);
}

/// The number of its vectors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_batch_length(out: *mut usize, batch: *const mm_batch) -> mm_status {
    assign(out, || Ok(get(batch, "batch")?.0.len()))
}

/// Replaces each vector v of the batch by v g.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_batch_op(batch: *mut mm_batch, g: *const mm_element) -> mm_status {
    guard(|| {
        let batch = &mut get_mut(batch, "batch")?.0;
        batch.apply(&element(g, "g")?.word_for_vectors(batch.len()));
        Ok(())
    })
}

/// out = the vector at an index from 0. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_batch_get(
    out: *mut mm_vector,
    batch: *const mm_batch,
    index: usize,
) -> mm_status {
    assign_vector(out, |_| {
        let batch = &get(batch, "batch")?.0;
        let refusal = || format!("a batch of length {} has no index {index}", batch.len());
        Ok(batch.get(index).ok_or_else(|| Error::OutOfRange(refusal()))?)
    })
}
