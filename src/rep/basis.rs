//! The names and the linear order of the basis vectors.

use super::octads::OCTADS;
use crate::error::{Error, Result};

/// The dimension of the representation.
pub const DIMENSION: usize = 196_884;

/// The letter of a basis vector, which has two indices. They compare in the order of the basis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Tag {
    /// A(i, j) = A(j, i) for points i, j: an entry of a symmetric matrix.
    A,
    /// B(i, j) = B(j, i) for points i ≠ j: the short vector with 4 at i and −4 at j.
    B,
    /// C(i, j) = C(j, i) for points i ≠ j: the short vector with 4 at i and j.
    C,
    /// T(o, s) for an octad o < 759 and a suboctad s < 64: a short vector of shape (2⁸ 0¹⁶).
    T,
    /// X(d, i) for a code word d < 2048 and a point i: a short vector of shape (3 1²³).
    X,
    /// Z(d, i) = d⁺ ⊗ ηᵢ in 4096 ⊗ 24, for a code word d < 2048 and a point i.
    Z,
    /// Y(d, i) = d⁻ ⊗ ηᵢ in 4096 ⊗ 24, for a code word d < 2048 and a point i.
    Y,
}

impl Tag {
    /// All tags, in the order of the basis.
    pub const ALL: [Self; 7] = [Self::A, Self::B, Self::C, Self::T, Self::X, Self::Z, Self::Y];

    /// The bounds of its two indices.
    pub const fn bounds(self) -> (usize, usize) {
        match self {
            Self::A | Self::B | Self::C => (24, 24),
            Self::T => (OCTADS, 64),
            Self::X | Self::Z | Self::Y => (2048, 24),
        }
    }

    /// Its first linear index. The diagonal of A comes before that.
    pub(super) const fn start(self) -> usize {
        [24, 300, 576, 852, 49_428, 98_580, 147_732][self as usize]
    }

    pub(super) const fn is_symmetric(self) -> bool {
        matches!(self, Self::A | Self::B | Self::C)
    }
}

/// One of the 196884 basis vectors.
///
/// The linear order is mmgroup's: the A(i, i); the A(i, j), B(i, j) and C(i, j) with j < i; then T, X,
/// Z and Y. Within a tag it goes by the first index, then by the second.
///
/// ```
/// use mmrs::rep::{Basis, Tag};
///
/// let first = Basis::new(Tag::B, 0, 1)?;
/// assert_eq!((first.index(), first.indices()), (300, (1, 0)));
/// assert_eq!(Basis::from_index(300)?, first);
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Basis {
    tag: Tag,
    first: u16,
    second: u8,
}

impl Basis {
    /// The basis vector with this tag and these indices, which for A, B and C may be in either order.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for an index past [`Tag::bounds`], and for equal indices of B or C.
    pub fn new(tag: Tag, first: usize, second: usize) -> Result<Self> {
        let (rows, columns) = tag.bounds();
        let fault = if first >= rows {
            format!("the first index of {tag:?} must be below {rows}, not {first}")
        } else if second >= columns {
            format!("the second index of {tag:?} must be below {columns}, not {second}")
        } else if first == second && matches!(tag, Tag::B | Tag::C) {
            format!("the indices of {tag:?} must differ, but both are {first}")
        } else {
            return Ok(Self::at(tag, first, second));
        };
        Err(Error::OutOfRange(fault))
    }

    /// [`Self::new`] for indices that are known to be valid.
    #[inline]
    pub(super) fn at(tag: Tag, first: usize, second: usize) -> Self {
        let swap = tag.is_symmetric() && first < second;
        let (first, second) = if swap { (second, first) } else { (first, second) };
        Self { tag, first: first as u16, second: second as u8 }
    }

    /// The basis vector with this linear index.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless the index is below [`DIMENSION`].
    pub fn from_index(index: usize) -> Result<Self> {
        if index >= DIMENSION {
            let fault = format!("a linear index must be below {DIMENSION}, not {index}");
            return Err(Error::OutOfRange(fault));
        }
        Ok(Self::nth(index))
    }

    /// [`Self::from_index`] for an index that is known to be valid.
    pub(super) fn nth(index: usize) -> Self {
        let Some(tag) = Tag::ALL.into_iter().rfind(|tag| tag.start() <= index) else {
            return Self::at(Tag::A, index, index);
        };
        let (n, columns) = (index - tag.start(), tag.bounds().1);
        if tag.is_symmetric() {
            let i = (8 * n + 1).isqrt().div_ceil(2);
            Self::at(tag, i, n - i * (i - 1) / 2)
        } else {
            Self::at(tag, n / columns, n % columns)
        }
    }

    /// All basis vectors, in the linear order.
    pub fn all() -> impl ExactSizeIterator<Item = Self> {
        (0..DIMENSION).map(Self::nth)
    }

    /// Its place in the linear order, below [`DIMENSION`].
    pub fn index(self) -> usize {
        let (i, j) = self.indices();
        match self.tag {
            Tag::A if i == j => i,
            tag if tag.is_symmetric() => tag.start() + i * (i - 1) / 2 + j,
            tag => tag.start() + i * tag.bounds().1 + j,
        }
    }

    /// Its tag.
    pub fn tag(self) -> Tag {
        self.tag
    }

    /// Its two indices; for A, B and C, the larger one first.
    pub fn indices(self) -> (usize, usize) {
        (self.first.into(), self.second.into())
    }
}
