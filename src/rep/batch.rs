//! One word on many vectors.

use std::fmt;

use super::kernels::{self, Encoding, sliced};
use super::layout::Storage;
use super::{Modulus, Vector};
use crate::backend::Backend;
use crate::error::Result;
use crate::local::Word;

/// A list of vectors modulo 3, bit-sliced so that a word acts on four of them in one pass.
///
/// It takes a quarter of the memory of the vectors, and is the fastest way to apply many words to them.
#[derive(Clone)]
pub struct Batch {
    packs: Vec<Storage>,
    len: usize,
}

impl Batch {
    /// The batch of these vectors.
    ///
    /// # Errors
    /// [`Error::ModulusMismatch`](crate::Error::ModulusMismatch) if one of them is not modulo 3.
    pub fn from_vectors(vectors: &[Vector]) -> Result<Self> {
        vectors.iter().try_for_each(|v| Modulus::THREE.expect(v.modulus))?;
        let pack = |vectors: &[Vector]| {
            let mut pack = Storage::zero();
            sliced::pack(&mut pack, vectors.iter().map(|v| &v.storage));
            pack
        };
        Ok(Self { packs: vectors.chunks(sliced::WIDTH).map(pack).collect(), len: vectors.len() })
    }

    /// The number of its vectors.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether it has no vectors.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// A copy of one of its vectors, if the index is in range.
    pub fn get(&self, index: usize) -> Option<Vector> {
        (index < self.len).then(|| {
            let (mut v, pack) = (Vector::zero(Modulus::THREE), &self.packs[index / sliced::WIDTH]);
            sliced::unpack(pack, index % sliced::WIDTH, &mut v.storage);
            v
        })
    }

    /// Copies of all its vectors.
    pub fn to_vectors(&self) -> Vec<Vector> {
        (0..self.len).filter_map(|index| self.get(index)).collect()
    }

    /// Replaces each vector v by v·word, on the calling thread.
    pub fn apply(&mut self, word: &Word) {
        self.apply_on(Backend::current(), word);
    }

    /// [`Self::apply`] with the kernels of a given back end.
    pub fn apply_on(&mut self, backend: Backend, word: &Word) {
        for pack in &mut self.packs {
            kernels::apply_word(backend, Encoding::Sliced, word, pack);
        }
    }
}

impl fmt::Debug for Batch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Batch({} vectors)", self.len)
    }
}

/// Replaces each vector v by v·word, on the calling thread. The moduli may differ.
///
/// Vectors modulo 3 are bit-sliced four at a time, as in a [`Batch`]. For an element, the word to use
/// is [`Element::word_for_vectors`](crate::Element::word_for_vectors).
pub fn apply_to_all(vectors: &mut [Vector], word: &Word) {
    let (mut ternary, others): (Vec<_>, Vec<_>) =
        vectors.iter_mut().partition(|v| v.modulus == Modulus::THREE);
    others.into_iter().for_each(|v| v.apply(word));
    let mut pack = None;
    for group in ternary.chunks_mut(sliced::WIDTH) {
        if let [single] = group {
            single.apply(word);
            continue;
        }
        let pack = pack.get_or_insert_with(Storage::zero);
        sliced::pack(pack, group.iter().map(|v| &v.storage));
        kernels::apply_word(Backend::current(), Encoding::Sliced, word, pack);
        for (k, v) in group.iter_mut().enumerate() {
            sliced::unpack(pack, k, &mut v.storage);
        }
    }
}
