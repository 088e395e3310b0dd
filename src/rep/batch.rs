//! One word on many vectors.

use std::fmt;

use super::kernels::{self, Encoding, Step, circuit, four_vectors};
use super::layout::Storage;
use super::{Modulus, Vector};
use crate::backend::Backend;
use crate::error::Result;
use crate::local::{Generator, Word};

/// A list of vectors modulo 3, bit-sliced into a quarter of their memory.
///
/// It is the fastest way to apply many words to them. The cost is as for [`apply_to_all`].
///
/// ```
/// use mmrs::rep::{Batch, Modulus, Vector};
///
/// let (v, word) = (Vector::v_minus(Modulus::new(3)?), mmrs::text::parse_word("t_1*l_1")?);
/// let mut batch = Batch::from_vectors(&[v.clone(), v.scaled(-1)])?;
/// batch.apply(&word);
/// assert_eq!(batch.get(0), Some(v.times(&word)));
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone)]
pub struct Batch {
    packs: Vec<Storage>,
    len: usize,
}

impl Batch {
    /// The batch of these vectors.
    ///
    /// # Errors
    /// [`Error::ModulusMismatch`](crate::Error::ModulusMismatch) if one of them is not modulo 3, and
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    pub fn from_vectors(vectors: &[Vector]) -> Result<Self> {
        Self::from_references(&vectors.iter().collect::<Vec<_>>())
    }

    /// [`Self::from_vectors`] for vectors that lie apart.
    pub(crate) fn from_references(vectors: &[&Vector]) -> Result<Self> {
        vectors.iter().try_for_each(|v| Modulus::THREE.expect(v.modulus))?;
        let packs = vectors.chunks(four_vectors::WIDTH).map(|_| Storage::try_zero());
        let mut packs = packs.collect::<Result<Vec<_>>>()?;
        for (n, v) in vectors.iter().enumerate() {
            let pack = packs[n / four_vectors::WIDTH].bytes_mut();
            four_vectors::insert(pack, n % four_vectors::WIDTH, v.storage.bytes());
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
            let (mut v, pack) =
                (Vector::zero(Modulus::THREE), &self.packs[index / four_vectors::WIDTH]);
            four_vectors::extract(pack.bytes(), index % four_vectors::WIDTH, v.storage.bytes_mut());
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
    #[doc(hidden)]
    pub fn apply_on(&mut self, backend: Backend, word: &Word) {
        let mut packs: Vec<_> = self.packs.iter_mut().collect();
        Mover::new(backend).apply(Encoding::Sliced, word, &mut packs);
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
/// 40 MB during the call. Fewer than about two thirds as many go one by one, or modulo 3 four by four, and
/// so do all under a very short word.
pub fn apply_to_all(vectors: &mut [Vector], word: &Word) {
    apply_to_references(vectors.iter_mut().collect(), word);
}

/// [`apply_to_all`] for vectors that lie apart.
pub(crate) fn apply_to_references(mut vectors: Vec<&mut Vector>, word: &Word) {
    let mut mover = Mover::new(Backend::current());
    vectors.sort_unstable_by_key(|v| v.modulus.get());
    for group in vectors.chunk_by_mut(|u, v| u.modulus == v.modulus) {
        let encoding = Encoding::Centred(group[0].modulus);
        let mut storages: Vec<_> = group.iter_mut().map(|v| &mut v.storage).collect();
        mover.apply(encoding, word, &mut storages);
    }
}

/// Applies words to storages. It starts with all the memory that passes need, so that a lack of it
/// cannot leave some storages moved and others not.
struct Mover {
    backend: Backend,
    pack: Storage,
}

impl Mover {
    fn new(backend: Backend) -> Self {
        kernels::reserve_scratch();
        Self { backend, pack: Storage::zero() }
    }

    /// Takes the word a piece at a time, so that memory does not grow with its length.
    fn apply(&mut self, encoding: Encoding, word: &Word, storages: &mut [&mut Storage]) {
        let mut count = 0;
        let ends_a_piece = |generator: &Generator| {
            matches!(generator, Generator::L(_)) && {
                count += 1;
                count % (circuit::MAX_STEPS - 1) == 0
            }
        };
        for generators in word.generators().split_inclusive(ends_a_piece) {
            let piece: Vec<_> = kernels::steps(generators.iter()).collect();
            let others = circuit::apply(self.backend, encoding, &piece, storages);
            for group in others.chunks_mut(encoding.storages_per_byte()) {
                self.apply_by_passes(encoding, &piece, group);
            }
        }
    }

    /// For one storage, or for up to four vectors modulo 3, which share their passes.
    fn apply_by_passes(&mut self, encoding: Encoding, steps: &[Step], group: &mut [&mut Storage]) {
        let steps = &mut steps.iter().copied();
        if let [single] = group {
            return kernels::apply(self.backend, encoding, steps, single);
        }
        for (k, storage) in group.iter().enumerate() {
            four_vectors::insert(self.pack.bytes_mut(), k, storage.bytes());
        }
        kernels::apply(self.backend, Encoding::Sliced, steps, &mut self.pack);
        for (k, storage) in group.iter_mut().enumerate() {
            four_vectors::extract(self.pack.bytes(), k, storage.bytes_mut());
        }
    }
}
