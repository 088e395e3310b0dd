//! The index that finds the double coset C·W(u_j)⁻¹·N_x0 of an element g, where C stabilises an axis.
//!
//! That is the orbit of C on frames that contains u = λ_Ω·g⁻¹. Let T be 256 random elements of C.
//! One class in 128 is *marked*, by seven of its bits, and the index gives u = u_j·t₁t₂t₃ for nearly
//! all of those, and for all classes of small orbits. It also holds the anchors of those products and
//! of each t·f, so that a step needs only one Gauss sum. `make tables` makes it.

use crate::backend::simd::Simd;
use crate::leech::Leech2;
use crate::local::Gx0;

pub(super) const MARK_BITS: u32 = 0x7f;
const MARK: u32 = 0x40;

pub(crate) fn is_marked(class: Leech2) -> bool {
    class.0 & MARK_BITS == MARK
}

/// Bit 6 is set and the class has even type, so bit 18 follows from the others and is left out.
pub(super) fn marked_slot(class: Leech2) -> usize {
    (((class.0 >> 7) & 0x7ff) | ((class.0 >> 19) << 11)) as usize
}

/// A product W(u_j)·t₁·t₂·t₃.
#[derive(Clone, Copy, Default)]
pub(super) struct Entry {
    /// The position of W(u_j)·t₁ in [`Index::starts`], below 1023.
    pub(super) start: usize,
    /// The positions of t₂ and t₃ in T.
    pub(super) rest: [u8; 2],
    pub(super) anchor: u16,
}

/// An [`Entry`] in five bytes, or zeros for none: the anchor and `start + 1` in three, then `rest`.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Slot([u8; 5]);

impl Slot {
    #[inline]
    pub(super) fn entry(self) -> Option<Entry> {
        let [a, b, c, t2, t3] = self.0;
        let bits = u32::from_le_bytes([a, b, c, 0]);
        let start = (bits as usize >> 13).checked_sub(1)?;
        Some(Entry { start, rest: [t2, t3], anchor: bits as u16 & 0x1fff })
    }
}

/// The parts of an index. In its bytes, each follows its length in four bytes.
pub(super) struct Index<'a> {
    marked: &'a [[u8; 5]],
    /// A hash table of classes in three bytes, each with its slot.
    listed: &'a [[u8; 8]],
    /// The anchors of T·f, for each arrival f.
    anchors: &'a [[u8; 2]],
    /// For the inverses of T.
    pub(super) sieve: Sieve<'a>,
    /// T, which begins with the identity.
    pub(super) elements: Vec<Gx0>,
    /// For each j, the first few W(u_j)·t₁.
    pub(super) starts: Vec<Gx0>,
    /// The j of each start.
    pub(super) orbits: &'a [u8],
    /// The identity, and then each f for which a·f is a stored image.
    pub(super) arrivals: Vec<Gx0>,
    /// For each j and k = 1, 2: the orbit of a·W(u_j)⁻¹·τ^k, and which arrival it is there.
    pub(super) transitions: &'a [[[u8; 2]; 2]],
    /// U₄(a), padded with repeats.
    pub(super) descents: Vec<[u32; 8]>,
}

impl<'a> Index<'a> {
    pub(super) fn new(mut bytes: &'a [u8]) -> Self {
        let mut part = || {
            let (length, rest) = bytes.split_first_chunk().expect("a whole index");
            let part;
            (part, bytes) = rest.split_at(u32::from_le_bytes(*length) as usize);
            part
        };
        let elements = |part: &[u8]| part.as_chunks().0.iter().map(Gx0::from_bytes).collect();
        let frames = |chunk: &[[u8; 4]; 8]| chunk.map(u32::from_le_bytes);
        Self {
            marked: part().as_chunks().0,
            listed: part().as_chunks().0,
            anchors: part().as_chunks().0,
            sieve: Sieve::new(part()),
            elements: elements(part()),
            starts: elements(part()),
            orbits: part(),
            arrivals: elements(part()),
            transitions: part().as_chunks().0.as_chunks().0,
            descents: part().as_chunks().0.as_chunks().0.iter().map(frames).collect(),
        }
    }

    #[inline]
    pub(super) fn marked(&self, class: Leech2) -> Slot {
        if is_marked(class) { Slot(self.marked[marked_slot(class)]) } else { Slot::default() }
    }

    #[inline]
    pub(super) fn listed(&self, class: Leech2) -> Slot {
        let [_, _, _, slot @ ..] = self.listed[probe(self.listed, class)];
        Slot(slot)
    }

    /// The slot of a listed class, unless a collision has moved it, as happens to one in eight.
    #[inline(always)]
    pub(super) fn listed_at_home(&self, class: Leech2) -> Slot {
        let [a, b, c, slot @ ..] = self.listed[home(self.listed, class)];
        if u32::from_le_bytes([a, b, c, 0]) == class.0 { Slot(slot) } else { Slot::default() }
    }

    #[inline(always)]
    pub(super) fn fetch_listed(&self, simd: impl Simd, class: Leech2) {
        simd.fetch(&self.listed[home(self.listed, class)]);
    }

    #[inline(always)]
    pub(super) fn fetch_marked(&self, simd: impl Simd, class: Leech2) {
        simd.fetch(&self.marked[marked_slot(class)]);
    }

    #[inline(always)]
    pub(super) fn fetch_anchor(&self, simd: impl Simd, t: u8, arrival: u8) {
        simd.fetch(&self.anchors[256 * usize::from(arrival) + usize::from(t)]);
    }

    #[inline]
    pub(super) fn anchor(&self, t: u8, arrival: u8) -> u16 {
        u16::from_le_bytes(self.anchors[256 * usize::from(arrival) + usize::from(t)])
    }
}

/// The first place to try for a class.
#[inline(always)]
fn home(listed: &[[u8; 8]], class: Leech2) -> usize {
    ((u64::from(class.0.wrapping_mul(0x9e37_79b1)) * listed.len() as u64) >> 32) as usize
}

/// The place that holds a class, or the empty one where it would go.
#[inline]
pub(super) fn probe(listed: &[[u8; 8]], class: Leech2) -> usize {
    let mut place = home(listed, class);
    while ![0, class.0].contains(&(u64::from_le_bytes(listed[place]) as u32 & 0xff_ffff)) {
        place = if place + 1 == listed.len() { 0 } else { place + 1 };
    }
    place
}

/// The marking bits of the images of a class under 256 elements, a byte each. They are linear in the
/// class, so they are tabulated by each four bits of it.
pub(super) struct Sieve<'a>(&'a [[[[u8; 64]; 4]; 16]; 6]);

impl<'a> Sieve<'a> {
    pub(super) fn new(bytes: &'a [u8]) -> Self {
        Self(bytes.as_chunks().0.as_chunks().0.as_chunks().0.try_into().expect("a whole sieve"))
    }

    /// The first element that maps the class to a marked one, or else the last element.
    #[inline(always)]
    pub(super) fn first_hit(&self, simd: impl Simd, class: Leech2) -> u8 {
        let mut sums = [simd.splat8(MARK as i8); 8];
        for (k, rows) in self.0.iter().enumerate() {
            let row = rows[(class.0 as usize >> (4 * k)) & 15].as_flattened().as_chunks::<32>().0;
            for (sum, bytes) in sums.iter_mut().zip(row) {
                *sum = simd.xor(*sum, simd.load_unsigned(bytes));
            }
        }
        let mut hits = [0, 1 << 127];
        for (k, sum) in sums.into_iter().enumerate() {
            hits[k / 4] |= u128::from(simd.zero_bytes(sum)) << (32 * (k % 4));
        }
        let [first, second] = [hits[0].trailing_zeros(), 128 + hits[1].trailing_zeros()];
        std::hint::select_unpredictable(hits[0] != 0, first, second) as u8
    }
}

#[cfg(any(test, feature = "generators"))]
impl Sieve<'_> {
    /// Which of the elements 64·block.. map the class to a marked one, in the order of [`Sieve::element`].
    #[inline]
    pub(super) fn hits(&self, class: Leech2, block: usize) -> u64 {
        const ONES: u64 = u64::MAX / 255;
        let row = |k: usize| self.0[k][(class.0 as usize >> (4 * k)) & 15][block].as_chunks().0;
        let rows = [row(0), row(1), row(2), row(3), row(4), row(5)];
        let mut hits = 0;
        for k in 0..8 {
            // Each byte is below 128: adding 127 sets its top bit unless it is zero.
            let mut bytes = ONES * u64::from(MARK);
            for row in rows {
                bytes ^= u64::from_le_bytes(row[k]);
            }
            hits |= (!(bytes + ONES * 127) & (ONES * 128)) >> (7 - k);
        }
        hits
    }

    /// The position of the first of some hits.
    #[inline]
    pub(super) fn element(block: usize, hits: u64) -> u8 {
        let bit = hits.trailing_zeros() as u8;
        64 * block as u8 + 8 * (bit % 8) + bit / 8
    }
}

#[cfg(test)]
impl Index<'_> {
    /// Every entry that it holds.
    pub(super) fn entries(&self) -> impl Iterator<Item = Entry> {
        let listed = self.listed.iter().map(|&[_, _, _, slot @ ..]| slot);
        self.marked.iter().copied().chain(listed).filter_map(|slot| Slot(slot).entry())
    }
}
