//! One word on many vectors, and traces.

use std::ops::ControlFlow;

use mmrs::local::Word;
use mmrs::rep::{Batch, DIMENSION, Vector, apply_to_all, trace};
use mmrs::{Backend, Error, Monitor, Progress, RandomStream};

mod rep_support;
use rep_support::{modulus, random_word};

fn images(vectors: &[Vector], word: &Word) -> Vec<Vector> {
    let mut images = vectors.to_vec();
    images.iter_mut().for_each(|v| v.apply(word));
    images
}

#[test]
fn a_batch_acts_as_its_vectors_do() {
    let rng = &mut RandomStream::new(1, 0);
    for (len, letters) in [(0, "l"), (1, "t"), (4, ""), (7, "ydxptlpdytxlt"), (9, "ltltpdxy")] {
        let vectors: Vec<_> = (0..len).map(|_| Vector::random(modulus(3), rng)).collect();
        for backend in Backend::available() {
            let (mut batch, word) =
                (Batch::from_vectors(&vectors).unwrap(), random_word(letters, rng));
            assert_eq!((batch.len(), batch.is_empty(), batch.get(len)), (len, len == 0, None));
            batch.apply_on(backend, &word);
            assert_eq!(batch.to_vectors(), images(&vectors, &word), "{word} on {}", backend.name());
            batch.apply(&word.inverse());
            assert_eq!(batch.to_vectors(), vectors);
        }
    }
}

/// Enough vectors for a circuit: full cells, and then cells that are partly filled or a few passes.
#[test]
fn many_vectors_move_as_each_does_alone() {
    let rng = &mut RandomStream::new(5, 0);
    let (short, long) = ("ydxptlpdytxltplxtdlpylptlt", "pltdl".repeat(17) + "yt");
    for (p, len, letters) in [(3, 490, short), (3, 261, &long), (7, 123, short), (255, 66, &long)] {
        let mut vectors: Vec<_> = (0..len).map(|_| Vector::random(modulus(p), rng)).collect();
        let word = random_word(letters, rng);
        let expected = images(&vectors, &word);
        if let Ok(mut batch) = Batch::from_vectors(&vectors) {
            batch.apply(&word);
            assert!(batch.to_vectors() == expected, "a batch of {len}");
        }
        apply_to_all(&mut vectors, &word);
        assert!(vectors == expected, "{len} vectors mod {p}");
    }
}

#[test]
fn a_batch_is_modulo_three() {
    let error = Batch::from_vectors(&[3, 15].map(|p| Vector::zero(modulus(p)))).unwrap_err();
    assert_eq!(error, Error::ModulusMismatch { expected: 3, found: 15 });
}

#[test]
fn a_slice_may_mix_moduli() {
    let rng = &mut RandomStream::new(2, 0);
    let vectors = [3, 15, 3, 3, 255, 3, 3, 7, 3, 3].map(|p| Vector::random(modulus(p), rng));
    for len in 0..=vectors.len() {
        let (mut slice, word) = (vectors[..len].to_vec(), random_word("yxdpltlpt", rng));
        apply_to_all(&mut slice, &word);
        assert_eq!(slice, images(&vectors[..len], &word));
    }
}

fn assert_character(word: &Word, chi: i32, p: u32) {
    let found = trace(word, modulus(p), &mut Monitor::none()).unwrap();
    assert_eq!(i32::from(found), (1 + chi).rem_euclid(p as i32), "{word} mod {p}");
}

const X_BETA: u32 = 0x1000_0200;
const X_MINUS_ONE: u32 = 0x3000_1000;
const TAU: u32 = 0x5000_0001;
const XI: u32 = 0x6000_0001;

#[test]
fn the_identity_has_the_dimension_as_its_trace() {
    assert_character(&Word::new(), 196_883, 251);
    assert_character(&Word::from_atoms(&[TAU, TAU, TAU]).unwrap(), 196_883, 3);
}

#[test]
fn an_involution_of_class_2a_has_its_trace_modulo_three() {
    assert_character(&Word::from_atoms(&[X_BETA]).unwrap(), 4371, 3);
}

/// The values of the ATLAS on 2A, 2B, 3A and 3B.
#[test]
fn conjugates_of_generators_have_the_characters_of_their_classes() {
    let rng = &mut RandomStream::new(3, 0);
    for (atom, chi, p) in
        [(X_BETA, 4371, 7), (X_MINUS_ONE, 275, 5), (TAU, 782, 251), (XI, 782, 253)]
    {
        let (g, h) = (Word::from_atoms(&[atom]).unwrap(), random_word("plty", rng));
        let conjugate: Word = h.inverse().into_iter().chain(g).chain(h).collect();
        assert_character(&conjugate, chi, p);
        assert_character(&conjugate, chi, 3);
    }
}

#[test]
fn a_trace_reports_progress_on_the_calling_thread_and_can_be_cancelled() {
    let word = random_word(&"pltl".repeat(2000), &mut RandomStream::new(4, 0));
    let (caller, mut reports) = (std::thread::current().id(), Vec::new());
    let mut callback = |progress: Progress| {
        assert_eq!(std::thread::current().id(), caller);
        reports.push(progress);
        if reports.len() < 3 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    assert_eq!(trace(&word, modulus(7), &mut Monitor::new(&mut callback)), Err(Error::Cancelled));
    assert_eq!(reports.len(), 3);
    assert!(reports.is_sorted_by_key(|progress| progress.done));
    assert!(reports.iter().all(|progress| progress.total == Some(DIMENSION as u64)));
}
