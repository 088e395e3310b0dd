//! Vectors and their coordinates.

use std::fmt;

use rand::Rng;

use super::kernels::{self, Encoding};
use super::layout::{Storage, rows_of};
use super::{Basis, DIMENSION, Modulus, Tag};
use crate::backend::Backend;
use crate::error::{Error, Result};
use crate::leech::Leech2;
use crate::local::{Qx0, Word};

/// A vector of the representation of dimension 196884, modulo p. It takes 242 KiB.
///
/// Coordinates are given and returned as residues in 0..p. A call that finds no memory for a vector
/// panics.
///
/// ```
/// use mmrs::rep::{Basis, Modulus, Tag, Vector};
///
/// let mut v = Vector::zero(Modulus::new(7)?);
/// v.set(Basis::new(Tag::A, 3, 2)?, 1)?;
/// let g: mmrs::Element = "t_1".parse()?;
/// assert_eq!(v.times(&g.word()).to_string(), "MV<7;B_3_2-C_3_2>");
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Vector {
    pub(super) modulus: Modulus,
    /// Centred residues: equal vectors have equal bytes, and a change of sign needs no modulus.
    pub(super) storage: Storage,
}

impl Vector {
    /// The zero vector.
    pub fn zero(modulus: Modulus) -> Self {
        Self { modulus, storage: Storage::zero() }
    }

    /// The vector with these coordinates, in the linear order of [`Basis`].
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless there are [`DIMENSION`] of them, all below the modulus.
    pub fn from_coordinates(modulus: Modulus, coordinates: &[u8]) -> Result<Self> {
        if coordinates.len() != DIMENSION {
            let fault = format!("a vector has {DIMENSION} coordinates, not {}", coordinates.len());
            return Err(Error::OutOfRange(fault));
        }
        let largest = coordinates.iter().fold(0, |largest, &x| x.max(largest));
        if u32::from(largest) >= modulus.get() {
            let index = coordinates.iter().take_while(|&&x| u32::from(x) < modulus.get()).count();
            return Err(not_a_residue(modulus, index, coordinates[index]));
        }
        Ok(Self::from_residues(modulus, coordinates))
    }

    /// [`Self::from_coordinates`] for coordinates that are known to be valid.
    pub(super) fn from_residues(modulus: Modulus, coordinates: &[u8]) -> Self {
        let mut storage = Storage::zero();
        let (matrices, rest) = coordinates.split_at(Tag::T.start());
        for (basis, &x) in Basis::all().zip(matrices) {
            storage.set(basis, modulus.centre_residue(x));
        }
        let copy = |target: &mut [i8], source: &[u8]| {
            target.iter_mut().zip(source).for_each(|(y, &x)| *y = modulus.centre_residue(x));
        };
        let (t, xzy) = rest.split_at(Tag::X.start() - Tag::T.start());
        copy(storage.rows_mut()[rows_of(Tag::T)].as_flattened_mut(), t);
        let rows = &mut storage.rows_mut()[rows_of(Tag::X).start..];
        rows.iter_mut().zip(xzy.as_chunks::<24>().0).for_each(|(row, source)| copy(row, source));
        Self { modulus, storage }
    }

    /// A uniformly random vector. It depends on the bytes that `rng` yields alone.
    pub fn random(modulus: Modulus, rng: &mut impl Rng) -> Self {
        let p = modulus.get();
        let (limit, residue) = (256 - 256 % p, std::array::from_fn::<_, 256, _>(|x| x as u32 % p));
        let (mut coordinates, mut bytes) = (Vec::with_capacity(DIMENSION + 1024), [0; 1024]);
        while coordinates.len() < DIMENSION {
            rng.fill_bytes(&mut bytes);
            let unbiased = bytes.iter().filter(|&&x| u32::from(x) < limit);
            coordinates.extend(unbiased.map(|&x| residue[usize::from(x)] as u8));
        }
        Self::from_residues(modulus, &coordinates[..DIMENSION])
    }

    /// Its modulus.
    pub fn modulus(&self) -> Modulus {
        self.modulus
    }

    /// Its coordinates, in the linear order of [`Basis`].
    pub fn coordinates(&self) -> Vec<u8> {
        let (modulus, rows) = (self.modulus, self.storage.rows());
        let residue = |&x: &i8| modulus.residue(x);
        let mut coordinates = Vec::with_capacity(DIMENSION);
        coordinates.extend(Basis::all().take(Tag::T.start()).map(|basis| self.get(basis)));
        coordinates.extend(rows[rows_of(Tag::T)].as_flattened().iter().map(residue));
        for row in &rows[rows_of(Tag::X).start..] {
            coordinates.extend_from_slice(&row.each_ref().map(residue)[..24]);
        }
        coordinates
    }

    /// The coordinate at a basis vector, as a residue in 0..p.
    pub fn get(&self, basis: Basis) -> u8 {
        self.modulus.residue(self.storage.get(basis))
    }

    /// Sets one coordinate.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless the value is below the modulus.
    pub fn set(&mut self, basis: Basis, value: u8) -> Result<()> {
        if u32::from(value) >= self.modulus.get() {
            return Err(not_a_residue(self.modulus, basis.index(), value));
        }
        self.storage.set(basis, self.modulus.centre_residue(value));
        Ok(())
    }

    /// Adds an integer to one coordinate.
    pub(super) fn add_at(&mut self, basis: Basis, term: i64) {
        self.storage.set(basis, self.modulus.centre(i64::from(self.storage.get(basis)) + term));
    }

    /// The symmetric matrix M(v), which has the coordinate of A(i, j) at (i, j) and (j, i).
    pub fn matrix(&self) -> [[u8; 24]; 24] {
        let rows = &self.storage.rows()[rows_of(Tag::A)];
        std::array::from_fn(|i| std::array::from_fn(|j| self.modulus.residue(rows[i][j])))
    }

    /// The coordinate of X_r, where X_(−r) = −X_r; `None` unless `r` has type 2.
    pub fn short_coordinate(&self, r: Qx0) -> Option<u8> {
        let x = self.storage.get(Basis::from_short_class(r.class())?);
        Some(self.modulus.residue(if r.is_negative() { -x } else { x }))
    }

    /// The paper's S_k: the classes of type 2 whose coordinate is ±k mod p, in the order of the basis.
    pub fn short_classes_with(&self, k: u8) -> Vec<Leech2> {
        let size = self.modulus.centre(k.into()).abs();
        let is_hit = |x: &i8| (*x == size) | (*x == -size);
        let mut classes = Vec::new();
        for tag in [Tag::B, Tag::C, Tag::T, Tag::X] {
            let bytes = self.storage.rows()[rows_of(tag)].as_flattened();
            let (width, columns) = (if tag == Tag::T { 64 } else { 32 }, tag.bounds().1);
            for (n, line) in bytes.as_chunks::<64>().0.iter().enumerate() {
                // Most lines have no hit, and this test has no branches.
                if line.iter().fold(false, |any, x| any | is_hit(x)) {
                    let hits = (64 * n..).zip(line).filter(|(_, x)| is_hit(x));
                    let places = hits
                        .map(|(slot, _)| (slot / width, slot % width))
                        .filter(|&(i, j)| j < if tag.is_symmetric() { i } else { columns });
                    classes.extend(places.filter_map(|(i, j)| Basis::at(tag, i, j).short_class()));
                }
            }
        }
        classes
    }

    /// Replaces v by v·word.
    ///
    /// # Cost
    /// One pass over the vector for each power of ξ, and one more. Each thread that calls
    /// this keeps about 400 KiB of scratch space.
    pub fn apply(&mut self, word: &Word) {
        self.apply_on(Backend::current(), word);
    }

    /// The image v·word, as a new vector. The cost is as for [`Self::apply`].
    #[must_use]
    pub fn times(&self, word: &Word) -> Self {
        let mut image = self.clone();
        image.apply(word);
        image
    }

    /// [`Self::apply`] with the kernels of a given back end.
    #[doc(hidden)]
    pub fn apply_on(&mut self, backend: Backend, word: &Word) {
        let steps = &mut kernels::steps(word.generators().iter());
        kernels::apply(backend, Encoding::Centred(self.modulus), steps, &mut self.storage);
    }
}

fn not_a_residue(modulus: Modulus, index: usize, value: u8) -> Error {
    Error::OutOfRange(format!(
        "coordinate {index} must be below the modulus {modulus}, not {value}"
    ))
}

impl fmt::Debug for Vector {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let coordinates = self.coordinates();
        let nonzero = coordinates.iter().filter(|&&x| x != 0).count();
        let checksum = crc32fast::hash(&coordinates);
        write!(f, "Vector(mod {}, {nonzero} nonzero, CRC {checksum:08x})", self.modulus)
    }
}
