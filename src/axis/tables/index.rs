//! The index that finds the double coset C·W(u_j)⁻¹·N_x0 of an element g, where C stabilises an axis.
//!
//! That is the orbit of C on frames that contains u = λ_Ω·g⁻¹. Let T be 256 random elements of C.
//! One class in 128 is *marked*, by seven of its bits, and the index gives u = u_j·t₁t₂t₃ for nearly
//! all of those, and for all classes of small orbits. It also holds the anchors of those products and
//! of each t·f, so that a step needs only one Gauss sum. The build script makes it.

use rand::RngCore;

use super::stored::Stabiliser;
use crate::leech::Leech2;
use crate::local::{Gx0, Route};
use crate::random::RandomStream;

const MARK_BITS: u32 = 0x7f;
const MARK: u32 = 0x40;
const MARKED_SLOTS: usize = 1 << 16;

pub(crate) fn is_marked(class: Leech2) -> bool {
    class.0 & MARK_BITS == MARK
}

/// Bit 6 is set and the class has even type, so bit 18 follows from the others and is left out.
fn marked_slot(class: Leech2) -> usize {
    (((class.0 >> 7) & 0x7ff) | ((class.0 >> 19) << 11)) as usize
}

/// A product W(u_j)·t₁·t₂·t₃.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    /// The position of W(u_j)·t₁ in [`Walkers::starts`], below 1023.
    pub(super) start: usize,
    /// The positions of t₂ and t₃ in T.
    pub(super) rest: [u8; 2],
    pub(super) anchor: u16,
}

/// An [`Entry`] in five bytes, or zeros for none.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Slot([u8; 5]);

impl Slot {
    fn new(Entry { start, rest: [t2, t3], anchor }: Entry) -> Self {
        let [a, b, c, _] = (((start as u32 + 1) << 13) | u32::from(anchor)).to_le_bytes();
        Self([a, b, c, t2, t3])
    }

    #[inline]
    pub(super) fn entry(self) -> Option<Entry> {
        let [a, b, c, t2, t3] = self.0;
        let bits = u32::from_le_bytes([a, b, c, 0]);
        let start = (bits as usize >> 13).checked_sub(1)?;
        Some(Entry { start, rest: [t2, t3], anchor: bits as u16 & 0x1fff })
    }
}

/// The three parts of an index.
#[derive(Clone, Copy)]
pub(super) struct Index<'a> {
    marked: &'a [[u8; 5]],
    /// The anchors of T·f, for each arrival f.
    anchors: &'a [[u8; 2]],
    /// A hash table of classes in three bytes, each with its slot.
    listed: &'a [[u8; 8]],
}

impl<'a> Index<'a> {
    pub(super) fn new(bytes: &'a [u8], arrivals: usize) -> Self {
        let (marked, rest) = bytes.split_at(5 * MARKED_SLOTS);
        let (anchors, listed) = rest.split_at(512 * arrivals);
        Self {
            marked: marked.as_chunks().0,
            anchors: anchors.as_chunks().0,
            listed: listed.as_chunks().0,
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

    #[inline]
    pub(super) fn anchor(&self, t: u8, arrival: u8) -> u16 {
        u16::from_le_bytes(self.anchors[256 * usize::from(arrival) + usize::from(t)])
    }
}

/// The place that holds a class, or the empty one where it would go.
#[inline]
fn probe(listed: &[[u8; 8]], class: Leech2) -> usize {
    let mut place =
        ((u64::from(class.0.wrapping_mul(0x9e37_79b1)) * listed.len() as u64) >> 32) as usize;
    while ![0, class.0].contains(&(u64::from_le_bytes(listed[place]) as u32 & 0xff_ffff)) {
        place = if place + 1 == listed.len() { 0 } else { place + 1 };
    }
    place
}

/// The marking bits of the images of a class under 256 elements, a byte each. They are linear in the
/// class, so they are tabulated by each four bits of it.
#[repr(align(64))]
pub(super) struct Sieve([[[u64; 32]; 16]; 6]);

impl Sieve {
    pub(super) fn new(elements: impl Iterator<Item = Gx0>) -> Box<Self> {
        let mut sieve = Box::new(Self([[[0; 32]; 16]; 6]));
        for (t, element) in elements.enumerate() {
            for (k, image) in element.matrix_mod2().into_iter().enumerate() {
                sieve.0[k / 4][1 << (k % 4)][t / 8] |=
                    u64::from(image.0 & MARK_BITS) << (t % 8 * 8);
            }
        }
        for table in &mut sieve.0 {
            for n in (3..16usize).filter(|n| !n.is_power_of_two()) {
                let (low, rest) = (table[n & n.wrapping_neg()], table[n & (n - 1)]);
                table[n] = std::array::from_fn(|word| low[word] ^ rest[word]);
            }
        }
        sieve
    }

    /// Which of the elements 64·block.. map the class to a marked one, in the order of [`Sieve::element`].
    #[inline]
    pub(super) fn hits(&self, class: Leech2, block: usize) -> u64 {
        const ONES: u64 = u64::MAX / 255;
        let row =
            |k: usize| &self.0[k][(class.0 as usize >> (4 * k)) & 15].as_chunks::<8>().0[block];
        let [a, b, c, d, e, f] = [row(0), row(1), row(2), row(3), row(4), row(5)];
        let mut hits = 0;
        for k in 0..8 {
            // Each byte is below 128: adding 127 sets its top bit unless it is zero.
            let bytes = a[k] ^ b[k] ^ c[k] ^ d[k] ^ e[k] ^ f[k] ^ (ONES * u64::from(MARK));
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

/// The elements that an index refers to. They depend on the stabiliser alone.
pub(super) struct Walkers {
    /// T, which begins with the identity.
    pub(super) elements: Box<[Gx0; 256]>,
    /// For each j, the first few W(u_j)·t₁: enough for four words t₁t₂t₃ to each class.
    pub(super) starts: Vec<Gx0>,
    /// The j of each start.
    pub(super) orbits: Vec<u8>,
}

impl Walkers {
    pub(super) fn new(stabiliser: &Stabiliser) -> Self {
        // Product replacement, with an accumulator.
        let (mut rng, mut slots) = (RandomStream::new(0, 0), stabiliser.generators.clone());
        let mut elements = vec![Gx0::IDENTITY];
        while elements.len() < 256 {
            let (count, random) = (slots.len(), rng.next_u32() as usize);
            let (i, offset) = (random % count, 1 + (random >> 16) % (count - 1));
            slots[i] = &slots[i] * &slots[(i + offset) % count];
            elements.push(&elements[elements.len() - 1] * &slots[i]);
        }
        let (mut starts, mut orbits) = (Vec::new(), Vec::new());
        for (j, orbit) in (0..).zip(&stabiliser.frame_orbits) {
            let w = Route::to_frame(orbit.frame).expect("a stored frame").element();
            starts
                .extend(elements.iter().take(orbit.size.div_ceil(16384) as usize).map(|t| &w * t));
            orbits.resize(starts.len(), j);
        }
        Self { elements: elements.try_into().expect("256 elements"), starts, orbits }
    }
}

/// The bytes of the index of a stabiliser.
pub(crate) fn make_index(stabiliser: &Stabiliser, arrivals: &[Gx0]) -> Vec<u8> {
    let Walkers { elements, starts, orbits } = Walkers::new(stabiliser);
    let sieve = Sieve::new(elements.iter().copied());
    let listed_count: u32 =
        stabiliser.frame_orbits.iter().filter(|o| o.listed).map(|o| o.size).sum();
    let mut marked = vec![[0; 5]; MARKED_SLOTS];
    let mut listed = vec![[0; 8]; 4 * listed_count as usize + 1];

    for (start, (w, &j)) in starts.iter().zip(&orbits).enumerate() {
        let orbit = stabiliser.frame_orbits[usize::from(j)];
        for (t2, second) in (0..=255).zip(elements.iter()) {
            let prefix = w * second;
            let image = |t3: u8| elements[usize::from(t3)].map_class(prefix.frame());
            let slot = |t3: u8| {
                let anchor = (&prefix * &elements[usize::from(t3)]).anchor_bits();
                Slot::new(Entry { start, rest: [t2, t3], anchor }).0
            };
            if orbit.listed {
                for (t3, class) in (0..=255).map(|t3| (t3, image(t3))) {
                    let place = probe(&listed, class);
                    if listed[place] == [0; 8] {
                        listed[place][..3].copy_from_slice(&class.0.to_le_bytes()[..3]);
                        listed[place][3..].copy_from_slice(&slot(t3));
                    }
                }
                // After 32·size words a class is all but sure to be there, and a walk leaves one that is not.
                if u32::from(t2) >= orbit.size / 8 {
                    break;
                }
                continue;
            }
            for block in 0..4 {
                let mut hits = sieve.hits(prefix.frame(), block);
                while hits != 0 {
                    let t3 = Sieve::element(block, hits);
                    let place = &mut marked[marked_slot(image(t3))];
                    if *place == [0; 5] {
                        *place = slot(t3);
                    }
                    hits &= hits - 1;
                }
            }
        }
    }
    let mut bytes = marked.into_flattened();
    for f in arrivals {
        bytes.extend(elements.iter().flat_map(|t| (t * f).anchor_bits().to_le_bytes()));
    }
    bytes.extend(listed.as_flattened());
    bytes
}

#[cfg(test)]
impl Index<'_> {
    /// Every entry that it holds.
    pub(super) fn entries(&self) -> impl Iterator<Item = Entry> {
        let listed = self.listed.iter().map(|&[_, _, _, slot @ ..]| slot);
        self.marked.iter().copied().chain(listed).filter_map(|slot| Slot(slot).entry())
    }
}
