//! One word on many vectors.

use std::fmt;

use super::kernels::{self, Encoding, Step, circuit, sliced};
use super::layout::Storage;
use super::{Modulus, Vector};
use crate::backend::Backend;
use crate::error::Result;
use crate::local::Word;

/// A list of vectors modulo 3, bit-sliced into a quarter of their memory.
///
/// It is the fastest way to apply many words to them. The cost is as for [`apply_to_all`].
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
        Self::from_references(&vectors.iter().collect::<Vec<_>>())
    }

    /// [`Self::from_vectors`] for vectors that lie apart.
    pub(crate) fn from_references(vectors: &[&Vector]) -> Result<Self> {
        vectors.iter().try_for_each(|v| Modulus::THREE.expect(v.modulus))?;
        let mut packs = vec![Storage::zero(); vectors.len().div_ceil(sliced::WIDTH)];
        for (n, v) in vectors.iter().enumerate() {
            let pack = packs[n / sliced::WIDTH].bytes_mut();
            sliced::insert(pack, n % sliced::WIDTH, v.storage.bytes());
        }
        Ok(Self { packs, len: vectors.len() })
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
            sliced::extract(pack.bytes(), index % sliced::WIDTH, v.storage.bytes_mut());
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
        let mut packs: Vec<_> = self.packs.iter_mut().collect();
        apply_to_storages(backend, Encoding::Sliced, word, &mut packs);
    }
}

impl fmt::Debug for Batch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Batch({} vectors)", self.len)
    }
}

/// Replaces each vector v by v·word, on the calling thread. The moduli may differ.
///
/// For an element, the word to use is [`Element::word_for_vectors`](crate::Element::word_for_vectors).
///
/// # Cost
/// The word acts on 256 vectors modulo 3 at once, or on 64 with another modulus, which needs up to
/// 40 MB during the call. Less than half as many go one by one, or modulo 3 four by four.
pub fn apply_to_all(vectors: &mut [Vector], word: &Word) {
    apply_to_references(vectors.iter_mut().collect(), word);
}

/// [`apply_to_all`] for vectors that lie apart.
pub(crate) fn apply_to_references(mut vectors: Vec<&mut Vector>, word: &Word) {
    vectors.sort_by_key(|v| v.modulus.get());
    for group in vectors.chunk_by_mut(|u, v| u.modulus == v.modulus) {
        let encoding = Encoding::Centred(group[0].modulus);
        let mut storages: Vec<_> = group.iter_mut().map(|v| &mut v.storage).collect();
        apply_to_storages(Backend::current(), encoding, word, &mut storages);
    }
}

/// Takes the word a piece at a time, so that memory does not grow with its length.
fn apply_to_storages(
    backend: Backend,
    encoding: Encoding,
    word: &Word,
    storages: &mut [&mut Storage],
) {
    let mut steps = kernels::steps(word.generators().iter()).peekable();
    while steps.peek().is_some() {
        let piece: Vec<_> = steps.by_ref().take(circuit::MAX_STEPS).collect();
        let others = circuit::apply(backend, encoding, &piece, storages);
        apply_by_passes(backend, encoding, &piece, others);
    }
}

/// Vectors modulo 3 share their passes, four at a time.
fn apply_by_passes(
    backend: Backend,
    encoding: Encoding,
    steps: &[Step],
    storages: &mut [&mut Storage],
) {
    let mut pack = None;
    for group in storages.chunks_mut(encoding.storages_per_byte()) {
        if let [single] = group {
            kernels::apply(backend, encoding, &mut steps.iter().copied(), single);
            continue;
        }
        let pack = pack.get_or_insert_with(Storage::zero);
        for (k, storage) in group.iter().enumerate() {
            sliced::insert(pack.bytes_mut(), k, storage.bytes());
        }
        kernels::apply(backend, Encoding::Sliced, &mut steps.iter().copied(), pack);
        for (k, storage) in group.iter_mut().enumerate() {
            sliced::extract(pack.bytes(), k, storage.bytes_mut());
        }
    }
}
