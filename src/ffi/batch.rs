//! Many products at once, and one element on many vectors.

use std::ffi::c_void;

use super::boundary::{assign, create, destroy, get, get_mut, get_slice, guard, require_distinct};
use super::element::{element, mm_element};
use super::progress::{mm_progress, monitored};
use super::status::{Outcome, mm_status};
use super::vector::{assign_vector, mm_vector, vector};
use crate::Error;
use crate::memory::try_push;
use crate::rep::{Batch, apply_to_references};
use crate::workers::Workers;

/// A list of vectors modulo 3, bit-sliced: the fastest way to apply many elements to them all.
pub struct mm_batch(Batch);

/// out[i] = a[i] b[i] for each i below `count`, on `threads` threads, or one for each core if that is 0.
/// A factor may occur many times, and may be an output too: all are read before any is written. The
/// outputs must differ. The arrays may be NULL if `count` is 0. Progress is in products.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_mul_many(
    out: *const *mut mm_element,
    a: *const *mut mm_element,
    b: *const *mut mm_element,
    count: usize,
    threads: usize,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    guard(|| {
        let out = get_slice(out, count, "out")?;
        let mut pairs = Vec::new();
        let factors = get_slice(a, count, "a")?.iter().zip(get_slice(b, count, "b")?);
        for (&g, &h) in factors {
            try_push(&mut pairs, (element(g, "a[i]")?, element(h, "b[i]")?))?;
        }
        require_distinct(out.iter().map(|&handle| (handle, "out[i]")))?;
        let products = monitored(progress, user, |monitor| {
            Workers::run(threads, monitor, |workers| workers.map(&pairs, |&(g, h)| g * h))
        })?;
        for (&handle, product) in out.iter().zip(products) {
            get_mut(handle, "out[i]")?.0 = product;
        }
        Ok(())
    })
}

/// Replaces each of `count` different vectors v by v g. Their moduli may differ. It works on 256
/// vectors modulo 3 at once, or on 64 with another modulus, and so for a long list is faster than
/// mm_vector_op on each, most of all modulo 3. `vectors` may be NULL if `count` is 0.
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
        let vectors = handles.iter().map(|&handle| Ok(&mut get_mut(handle, "vectors[i]")?.0));
        apply_to_references(vectors.collect::<Outcome<_>>()?, &word);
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
        let vectors = handles.map(|&handle| vector(handle, "vectors[i]"));
        Ok(mm_batch(Batch::from_references(&vectors.collect::<Outcome<Vec<_>>>()?)?))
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
