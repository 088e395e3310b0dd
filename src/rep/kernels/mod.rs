//! The fast action of a word.
//!
//! A word is cut into [steps](step): an element of N_0 and then ξ². Each step is one [pass] from
//! one buffer to another, and both stay in the second-level cache. The passes are written once, over
//! an [instruction set](simd) and an [arithmetic]. One vector modulo 3 has half of its coordinates in
//! [bits](bit_rows). For many vectors, the steps are first compiled into a [circuit].

#![allow(unsafe_code, reason = "hints in `circuit::cells` and `plain_loops`, and a load in `rows`")]
#![allow(
    clippy::needless_range_loop,
    reason = "kernels keep to plain loops, which are always inlined"
)]

mod arithmetic;
mod bit_rows;
pub(super) mod circuit;
pub(super) mod four_vectors;
pub(super) mod linear;
mod loop_tables;
mod matrices;
mod pass;
mod plain_loops;
mod rows;
mod step;
mod suboctad_orders;
mod suboctads;
mod xi;
mod xi_tables;

use std::cell::Cell;

pub(super) use step::{Step, steps};

use self::arithmetic::{Arithmetic, Bytes, SMALL_MODULUS, Sliced, Words};
use self::bit_rows::BitRows;
use self::pass::{Kernels, Maps, Shuffles};
use self::plain_loops::PlainLoops;
use super::Modulus;
use super::layout::Storage;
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

/// The second buffer, the tables of a step, and room for bits.
struct Scratch {
    storage: Storage,
    maps: Box<Maps>,
    bit_rows: BitRows,
}

thread_local! {
    /// Kept from call to call, since fresh pages would cost more than a step.
    static SCRATCH: Cell<Option<Scratch>> = const { Cell::new(None) };
}

/// Applies all the steps of a word to the contents of a storage.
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
    let mut scratch = kept.unwrap_or_else(|| Scratch {
        storage: Storage::zero(),
        maps: Box::new(Maps::EMPTY),
        bit_rows: BitRows::new(),
    });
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
    fn run_with<S: Simd>(self, s: S, ring: impl Arithmetic<S>, kernels: impl Kernels) {
        let Scratch { storage: other, maps, .. } = self.scratch;
        for step in self.steps {
            maps.run(s, ring, kernels, &step, self.storage.rows(), other.rows_mut());
            std::mem::swap(self.storage, other);
        }
    }

    fn run_with_words<S: Simd, const SMALL: bool>(self, s: S, ring: Words<SMALL>) {
        if S::HAS_SHUFFLE {
            self.run_with(s, ring, Shuffles(s.widest(), ring));
        } else {
            self.run_with(s, ring, PlainLoops(ring));
        }
    }

    /// For one vector modulo 3.
    fn run_with_bit_rows<S: Simd>(self, s: S, kernels: impl Kernels) {
        let Scratch { storage: other, maps, bit_rows } = self.scratch;
        bit_rows.start(s, self.storage.rows());
        for step in self.steps {
            bit_rows.run(s, kernels, &step, maps, self.storage.rows(), other.rows_mut());
            std::mem::swap(self.storage, other);
        }
        bit_rows.finish(s, self.storage.rows_mut());
    }
}

impl Job for Passes<'_> {
    fn run<S: Simd>(self, s: S) {
        match self.encoding {
            Encoding::Sliced => self.run_with(s, Sliced, Shuffles(s.widest(), Sliced)),
            Encoding::Centred(Modulus::THREE) if S::HAS_SHUFFLE => {
                self.run_with_bit_rows(s, Shuffles(s.widest(), Bytes));
            }
            Encoding::Centred(p @ Modulus::THREE) => {
                self.run_with_bit_rows(s, PlainLoops(Words::<true>::new(p)));
            }
            Encoding::Centred(p) if p.get() <= SMALL_MODULUS => {
                self.run_with_words(s, Words::<true>::new(p))
            }
            Encoding::Centred(p) => self.run_with_words(s, Words::<false>::new(p)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::backend::pairs_model::PairsModel;
    use crate::random::RandomStream;
    use crate::rep::{Vector, reference};

    #[test]
    fn passes_with_two_rows_in_a_register_act_as_the_reference_does() {
        let text = "y_4d2h*p_79433255*t_1*x_1a2bh*l_1*d_935h*p_77*l_2*t_2*l_2*p_1234567*d_801h*t_1";
        let (word, rng) = (crate::text::parse_word(text).unwrap(), &mut RandomStream::new(1, 0));
        let run = |encoding, storage: &mut Storage| {
            let steps = &mut steps(word.generators().iter());
            with_scratch(|scratch| Passes { encoding, steps, storage, scratch }.run(PairsModel));
        };
        for modulus in [3, 15, 255].map(|p| Modulus::new(p).unwrap()) {
            let mut v = Vector::random(modulus, rng);
            let (expected, mut pack) = (reference::image(&v, &word), Storage::zero());
            four_vectors::insert(pack.bytes_mut(), 2, v.storage.bytes());
            run(Encoding::Centred(modulus), &mut v.storage);
            assert_eq!(v, expected);
            if modulus == Modulus::THREE {
                run(Encoding::Sliced, &mut pack);
                four_vectors::extract(pack.bytes(), 2, v.storage.bytes_mut());
                assert_eq!(v, expected);
            }
        }
    }
}
