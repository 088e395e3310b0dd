//! Finding the double coset C·W(u_j)⁻¹·N_x0 of an element of G_x0, where C stabilises an axis.
//!
//! That is the orbit of C on frames that contains u = λ_Ω·g⁻¹. Let T be 256 random elements of C.
//! One class in 128 is *marked*, by seven of its bits, and an index gives u = u_j·t₁t₂t₃ for those and
//! for all classes of small orbits. Any other u is first moved to a marked class by an element of T;
//! the seven bits are linear in u, so all 256 are tried at once.

use rand::RngCore;

use super::stored::Stabiliser;
use crate::leech::Leech2;
use crate::local::{Gx0, Route};
use crate::random::RandomStream;

const MARK_BITS: u32 = 0x7f;
const MARK: u32 = 0x40;

/// The slots for marked classes.
const MARKED_SLOTS: usize = 1 << 16;

/// j and the positions of t₁, t₂, t₃ in T. Position 0 is the identity.
type Entry = [u8; 4];
const ABSENT: Entry = [0xff; 4];

/// The long tier checks that every class is found within far fewer rounds.
const MOST_ROUNDS: usize = 4096;

pub(crate) fn is_marked(class: Leech2) -> bool {
    class.0 & MARK_BITS == MARK
}

/// Bit 6 is set and the class has even type, so bit 18 follows from the others and is left out.
fn marked_slot(class: Leech2) -> usize {
    (((class.0 >> 7) & 0x7ff) | ((class.0 >> 19) << 11)) as usize
}

/// The first slot to try for a class of a small orbit, among `slots`.
fn listed_slot(class: Leech2, slots: usize) -> usize {
    ((u64::from(class.0.wrapping_mul(0x9e37_79b1)) * slots as u64) >> 32) as usize
}

/// The marking bits of the images of a class under 256 elements, by each four bits of the class.
#[repr(align(64))]
struct Sieve([[[u8; 256]; 16]; 6]);

impl Sieve {
    fn new(elements: impl Iterator<Item = Gx0>) -> Box<Self> {
        let mut sieve = Box::new(Self([[[0; 256]; 16]; 6]));
        for (t, element) in elements.enumerate() {
            for (k, image) in element.matrix_mod2().into_iter().enumerate() {
                sieve.0[k / 4][1 << (k % 4)][t] = (image.0 & MARK_BITS) as u8;
            }
        }
        for table in &mut sieve.0 {
            for n in (3..16usize).filter(|n| !n.is_power_of_two()) {
                let (low, rest) = (table[n & n.wrapping_neg()], table[n & (n - 1)]);
                table[n] = std::array::from_fn(|t| low[t] ^ rest[t]);
            }
        }
        sieve
    }

    /// Bit t says whether element 64·block + t maps the class to a marked one.
    #[inline]
    fn hits(&self, class: Leech2, block: usize) -> u64 {
        let mut bits = [MARK as u8; 64];
        for (k, table) in self.0.iter().enumerate() {
            let row = &table[(class.0 as usize >> (4 * k)) & 15].as_chunks::<64>().0[block];
            bits.iter_mut().zip(row).for_each(|(bits, row)| *bits ^= row);
        }
        // Each byte is below 128: adding 127 sets its top bit unless it is zero.
        let words = bits.as_chunks::<8>().0.iter().enumerate();
        words.fold(0, |hits, (k, &bytes)| {
            let zeros =
                !(u64::from_le_bytes(bytes) + 0x7f7f_7f7f_7f7f_7f7f) & 0x8080_8080_8080_8080;
            hits | (((zeros >> 7).wrapping_mul(0x0102_0408_1020_4080) >> 56) << (8 * k))
        })
    }
}

/// The elements that an index refers to. They depend on the stabiliser alone.
struct Walkers {
    /// T.
    elements: Box<[Gx0; 256]>,
    /// For each j, the first few W(u_j)·t₁: enough for eight words t₁t₂t₃ to each class.
    starts: Vec<Vec<Gx0>>,
}

impl Walkers {
    fn new(stabiliser: &Stabiliser) -> Self {
        // Product replacement, with an accumulator.
        let (mut rng, mut slots) = (RandomStream::new(0, 0), stabiliser.generators.clone());
        let mut elements = vec![Gx0::IDENTITY];
        while elements.len() < 256 {
            let (count, random) = (slots.len(), rng.next_u32() as usize);
            let (i, offset) = (random % count, 1 + (random >> 16) % (count - 1));
            slots[i] = &slots[i] * &slots[(i + offset) % count];
            elements.push(&elements[elements.len() - 1] * &slots[i]);
        }
        let starts = stabiliser.frame_orbits.iter().map(|orbit| {
            let w = Route::to_frame(orbit.frame).expect("a stored frame").element();
            elements.iter().take(orbit.size.div_ceil(8192) as usize).map(|t| &w * t).collect()
        });
        let starts = starts.collect();
        Self { elements: elements.try_into().expect("256 elements"), starts }
    }
}

/// Makes the index of a stabiliser: the marked slots, then a hash table of (class, entry).
pub(crate) fn make_index(stabiliser: &Stabiliser) -> Vec<Entry> {
    let walkers = Walkers::new(stabiliser);
    let sieve = Sieve::new(walkers.elements.iter().copied());
    let listed_count: u32 =
        stabiliser.frame_orbits.iter().filter(|o| o.listed).map(|o| o.size).sum();
    let mut marked = vec![ABSENT; MARKED_SLOTS];
    let mut listed = vec![[ABSENT; 2]; 4 * listed_count as usize + 1];

    for (j, (orbit, starts)) in (0..).zip(stabiliser.frame_orbits.iter().zip(&walkers.starts)) {
        // Shorter words come first.
        let prefixes =
            (0..=255).flat_map(|t2: u8| (0..=255).zip(starts).map(move |start| (start, t2)));
        let mut missing = orbit.size;
        for ((t1, start), t2) in prefixes {
            let class = walkers.elements[usize::from(t2)].map_class(start.frame());
            let image =
                |t3: u8| (walkers.elements[usize::from(t3)].map_class(class), [j, t1, t2, t3]);
            if orbit.listed {
                for (class, entry) in (0..=255).map(image) {
                    let slot = probe(&listed, class);
                    if listed[slot][1] == ABSENT {
                        listed[slot] = [class.0.to_le_bytes(), entry];
                        missing -= 1;
                    }
                }
                if missing == 0 {
                    break;
                }
                continue;
            }
            for block in 0..4 {
                let mut hits = sieve.hits(class, block);
                while hits != 0 {
                    let (class, entry) = image(64 * block as u8 + hits.trailing_zeros() as u8);
                    let slot = &mut marked[marked_slot(class)];
                    *slot = if *slot == ABSENT { entry } else { *slot };
                    hits &= hits - 1;
                }
            }
        }
    }
    marked.extend(listed.as_flattened());
    marked
}

/// The slot that holds a class, or the empty one where it would go.
#[inline]
fn probe(listed: &[[Entry; 2]], class: Leech2) -> usize {
    let mut slot = listed_slot(class, listed.len());
    while listed[slot][0] != class.0.to_le_bytes() && listed[slot][1] != ABSENT {
        slot = if slot + 1 == listed.len() { 0 } else { slot + 1 };
    }
    slot
}

/// Splits elements of G_x0 over the double cosets of one stabiliser.
pub(crate) struct Finder {
    walkers: Walkers,
    /// For the inverses of T.
    sieve: Box<Sieve>,
    marked: &'static [Entry],
    listed: &'static [[Entry; 2]],
}

impl Finder {
    /// `index` is what [`make_index`] gave for this stabiliser.
    pub(crate) fn new(stabiliser: &Stabiliser, index: &'static [Entry]) -> Self {
        let walkers = Walkers::new(stabiliser);
        let sieve = Sieve::new(walkers.elements.iter().map(Gx0::inverse));
        let (marked, listed) = index.split_at(MARKED_SLOTS);
        Self { walkers, sieve, marked, listed: listed.as_chunks().0 }
    }

    /// Walks from a frame to one in the index, and returns its entry. `advance` must replace the
    /// frame u by u·t⁻¹, and return that.
    #[inline(always)]
    fn walk(&self, mut frame: Leech2, mut advance: impl FnMut(&Gx0) -> Leech2) -> Entry {
        let entry = self.listed[probe(self.listed, frame)][1];
        if entry != ABSENT {
            return entry;
        }
        for round in 1..MOST_ROUNDS {
            if is_marked(frame) && self.marked[marked_slot(frame)] != ABSENT {
                return self.marked[marked_slot(frame)];
            }
            // The order of trial turns with the round, so that the walk cannot stay in a cycle.
            let hit = (round..round + 4).map(|block| block % 4).find_map(|block| {
                let hits = self.sieve.hits(frame, block);
                (hits != 0).then(|| 64 * block + hits.trailing_zeros() as usize)
            });
            let t = hit.filter(|_| !is_marked(frame)).unwrap_or(round % 256);
            frame = advance(&self.walkers.elements[t]);
        }
        unreachable!("every class of type 4 reaches the index");
    }

    /// The j and n in N_x0 with g in C·W(u_j)⁻¹·n.
    #[inline]
    pub(crate) fn split(&self, g: &Gx0) -> (usize, Gx0) {
        let mut g = *g;
        let [j, t1, t2, t3] = self.walk(g.frame_preimage(), |t| {
            g = t * &g;
            g.frame_preimage()
        });
        for t in [t3, t2] {
            if t != 0 {
                g = &self.walkers.elements[usize::from(t)] * &g;
            }
        }
        (j.into(), &self.walkers.starts[usize::from(j)][usize::from(t1)] * &g)
    }
}
