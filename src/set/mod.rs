//! Big sets of elements, held as their 32 bytes.

mod file;

use std::fmt;
use std::hash::{BuildHasher, RandomState};

use hashbrown::HashTable;

use crate::error::{Error, Result};
use crate::reduce::Key;

/// Keys lie in blocks of this many, so that growing never holds two copies of them.
const BLOCK: usize = 1 << 12;

/// A hash set of elements of the Monster, which numbers them from 0 in the order of insertion.
///
/// It holds each element as its [`Key`], from [`Element::key`](crate::Element::key). A look-up or an
/// insertion takes constant time on average, and no arithmetic in the Monster. Nothing is removed.
///
/// A large set takes 38 to 44 bytes an element, and under 50 while it grows: the key, and 5 bytes in a
/// table that is between 7/16 and 7/8 full. It holds at most 2³² − 1 keys.
///
/// ```
/// use mmrs::{Element, RandomStream, set::ElementSet};
///
/// let g = Element::random(&mut RandomStream::new(1, 0));
/// let mut set = ElementSet::new();
/// assert_eq!(set.insert(g.key())?, (0, true));
/// assert_eq!(set.insert(g.key())?, (0, false));
/// assert!(!set.contains(&g.inverse().key()));
/// # Ok::<(), mmrs::Error>(())
/// ```
pub struct ElementSet {
    blocks: Vec<Vec<Key>>,
    positions: HashTable<u32>,
    /// Random, so that no file of keys is slow to read. Nothing that a caller sees depends on it.
    salt: [u64; 4],
}

impl ElementSet {
    /// The empty set.
    pub fn new() -> Self {
        let state = RandomState::new();
        let salt = std::array::from_fn(|k| state.hash_one(k));
        Self { blocks: Vec::new(), positions: HashTable::new(), salt }
    }

    /// The number of keys.
    pub fn len(&self) -> usize {
        self.positions.len()
    }

    /// Whether it has no key.
    pub fn is_empty(&self) -> bool {
        self.positions.is_empty()
    }

    /// Adds a key. Returns its position, and whether it is new.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`], or [`Error::LimitExceeded`] if the set is full. The set is unchanged.
    pub fn insert(&mut self, key: Key) -> Result<(usize, bool)> {
        if let Some(position) = self.position(&key) {
            return Ok((position, false));
        }
        let position = self.len();
        if position == u32::MAX as usize {
            return Err(Error::LimitExceeded(format!("a set holds at most {position} elements")));
        }
        if position == self.positions.capacity() {
            self.grow_table()?;
        }
        if position == self.blocks.len() * BLOCK {
            self.blocks.try_reserve(1)?;
            self.blocks.push(Vec::new());
        }
        let block = &mut self.blocks[position / BLOCK];
        block.try_reserve(if position < BLOCK { 1 } else { BLOCK - block.len() })?;
        block.push(key);
        let hash = self.hash(&key);
        self.positions.insert_unique(hash, position as u32, |_| unreachable!("there is room"));
        Ok((position, true))
    }

    /// Whether it has this key.
    pub fn contains(&self, key: &Key) -> bool {
        self.position(key).is_some()
    }

    /// The number of keys that were inserted before this one, if it is there.
    pub fn position(&self, key: &Key) -> Option<usize> {
        let found = self.positions.find(self.hash(key), |&k| self.get(k as usize) == Some(key));
        found.map(|&k| k as usize)
    }

    /// The key that was inserted at this position, from 0, or `None` past the end.
    pub fn get(&self, position: usize) -> Option<&Key> {
        self.blocks.get(position / BLOCK)?.get(position % BLOCK)
    }

    /// The keys in the order of insertion.
    pub fn iter(&self) -> impl Iterator<Item = &Key> {
        self.blocks.iter().flatten()
    }

    /// The bytes that it has allocated.
    pub fn memory(&self) -> usize {
        let keys: usize = self.blocks.iter().map(Vec::capacity).sum();
        keys * size_of::<Key>()
            + self.blocks.capacity() * size_of::<Vec<Key>>()
            + self.positions.allocation_size()
    }

    /// Doubles the table. The table's own way would visit the keys in random order, which is slower.
    fn grow_table(&mut self) -> Result<()> {
        let mut table = HashTable::new();
        table.try_reserve(self.len() + 1, |_| 0).map_err(|_| Error::OutOfMemory)?;
        for (position, key) in self.iter().enumerate() {
            table.insert_unique(self.hash(key), position as u32, |_| unreachable!("there is room"));
        }
        self.positions = table;
        Ok(())
    }

    fn hash(&self, key: &Key) -> u64 {
        let fold = |a: u64, b: u64| {
            let product = u128::from(a) * u128::from(b);
            product as u64 ^ (product >> 64) as u64
        };
        let limbs = key.as_bytes().as_chunks().0;
        let [a, b, c, d] = std::array::from_fn(|k| u64::from_le_bytes(limbs[k]) ^ self.salt[k]);
        fold(fold(a, b), fold(c, d))
    }
}

impl Default for ElementSet {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for ElementSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ElementSet").field("len", &self.len()).finish_non_exhaustive()
    }
}
