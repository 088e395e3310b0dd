//! Reproducible random streams.

use rand::{RngCore, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// A source of random bits that depends on its seed and stream number alone.
///
/// It is ChaCha8 with the seed as the first eight bytes of the key (little-endian, the rest zero)
/// and the stream number as the nonce, so different pairs give independent streams. Give each process
/// of a search the same seed and its own stream number, and draw many elements from each stream.
///
/// ```
/// use mmrs::{Element, RandomStream};
///
/// let g = Element::random(&mut RandomStream::new(2026, 0));
/// assert_eq!(g, Element::random(&mut RandomStream::new(2026, 0)));
/// assert_ne!(g, Element::random(&mut RandomStream::new(2026, 1)));
/// ```
#[derive(Clone, Debug)]
pub struct RandomStream(ChaCha8Rng);

impl RandomStream {
    /// The start of stream number `stream` of `seed`.
    pub fn new(seed: u64, stream: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        let mut generator = ChaCha8Rng::from_seed(key);
        generator.set_stream(stream);
        Self(generator)
    }

    /// The start of stream 0 of a whole key. There are far more keys than elements of the Monster.
    pub(crate) fn from_key(key: [u8; 32]) -> Self {
        Self(ChaCha8Rng::from_seed(key))
    }
}

impl RngCore for RandomStream {
    fn next_u32(&mut self) -> u32 {
        self.0.next_u32()
    }

    fn next_u64(&mut self) -> u64 {
        self.0.next_u64()
    }

    fn fill_bytes(&mut self, bytes: &mut [u8]) {
        self.0.fill_bytes(bytes);
    }
}
