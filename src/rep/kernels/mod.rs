//! The fast action of a word.
//!
//! A word is cut into [steps](step): an element of N_0 and then ξ². Each step is one [pass] from
//! one buffer to another, and both stay in the second-level cache. The passes are written once, over
//! an [instruction set](simd) and an [arithmetic]. For many vectors, the steps are first compiled into
//! a [circuit].

#![allow(unsafe_code, reason = "hints in `circuit::cells` and `plain_loops`")]
#![allow(
    clippy::needless_range_loop,
    reason = "kernels keep to plain loops, which are always inlined"
)]

mod arithmetic;
pub(super) mod circuit;
pub(super) mod four_vectors;
mod loop_tables;
mod matrices;
mod pass;
mod plain_loops;
mod rows;
mod step;
mod suboctads;
mod xi;

use std::cell::Cell;

pub(super) use step::{Step, steps, steps_of_conjugate};

use self::arithmetic::{Arithmetic, Bytes, SMALL_MODULUS, Sliced, Words};
use self::pass::Maps;
use super::Modulus;
use super::layout::{ROWS, Row, Storage};
use crate::backend::Backend;
use crate::backend::simd::{self, Job, Simd};

/// What the bytes of a [`Storage`] stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Encoding {
    /// One vector, as centred residues.
    Centred(Modulus),
    /// Four vectors modulo 3, as in [`four_vectors`].
    Sliced,
}

impl Encoding {
    fn modulus(self) -> Modulus {
        match self {
            Self::Centred(modulus) => modulus,
            Self::Sliced => Modulus::THREE,
        }
    }

    /// How many such storages can be worked on in the bytes of one.
    pub(super) fn storages_per_byte(self) -> usize {
        if self == Self::Centred(Modulus::THREE) { four_vectors::WIDTH } else { 1 }
    }
}

/// The second buffer, and the tables of a step.
struct Scratch {
    storage: Storage,
    maps: Box<Maps>,
}

thread_local! {
    /// Kept from call to call, since fresh pages would cost more than a step.
    static SCRATCH: Cell<Option<Scratch>> = const { Cell::new(None) };
}

/// Applies steps to the contents of a storage.
pub(super) fn apply(
    backend: Backend,
    encoding: Encoding,
    steps: &mut dyn Iterator<Item = Step>,
    storage: &mut Storage,
) {
    with_scratch(|scratch| simd::dispatch(backend, Passes { encoding, steps, storage, scratch }));
}

/// Makes sure that [`apply`] will allocate no storage on this thread.
pub(super) fn reserve_scratch() {
    with_scratch(|_| {});
}

fn with_scratch(work: impl FnOnce(&mut Scratch)) {
    let kept = SCRATCH.try_with(Cell::take).ok().flatten();
    let mut scratch =
        kept.unwrap_or_else(|| Scratch { storage: Storage::zero(), maps: Box::new(Maps::EMPTY) });
    work(&mut scratch);
    // This fails only while the thread ends, and then the scratch space is dropped.
    let _ = SCRATCH.try_with(|cell| cell.set(Some(scratch)));
}

struct Passes<'a> {
    encoding: Encoding,
    steps: &'a mut dyn Iterator<Item = Step>,
    storage: &'a mut Storage,
    scratch: &'a mut Scratch,
}

impl Passes<'_> {
    fn each_step(self, pass: impl Fn(&Step, &mut Maps, &[Row; ROWS], &mut [Row; ROWS])) {
        let Scratch { storage: other, maps } = self.scratch;
        for step in self.steps {
            pass(&step, maps, self.storage.rows(), other.rows_mut());
            std::mem::swap(self.storage, other);
        }
    }

    fn run_with<S: Simd>(self, s: S, ring: impl Arithmetic<S>) {
        self.each_step(|step, maps, source, target| pass::run(s, ring, step, maps, source, target));
    }

    fn run_with_words<S: Simd, const SMALL: bool>(self, s: S, ring: Words<SMALL>) {
        if S::HAS_SHUFFLE {
            self.run_with(s, ring);
        } else {
            self.each_step(|step, maps, source, target| {
                plain_loops::run(ring, step, maps, source, target)
            });
        }
    }
}

impl Job for Passes<'_> {
    fn run<S: Simd>(self, s: S) {
        let s = s.widest();
        match self.encoding {
            Encoding::Sliced => self.run_with(s, Sliced),
            Encoding::Centred(p) if S::HAS_SHUFFLE && p == Modulus::THREE => {
                self.run_with(s, Bytes)
            }
            Encoding::Centred(p) if p.get() <= SMALL_MODULUS => {
                self.run_with_words(s, Words::<true>::new(p))
            }
            Encoding::Centred(p) => self.run_with_words(s, Words::<false>::new(p)),
        }
    }
}
