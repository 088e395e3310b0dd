//! Makes an [index](super::index), for `tables/index/` and for the generator of `tables/axes.txt`.

use rand::RngCore;

use super::index::{MARK_BITS, Sieve, marked_slot, probe};
use super::orbit_data::{Stabiliser, arrivals, descents, transitions};
use super::stored::TEXT;
use crate::axis::orbit::Orbit;
use crate::leech::Leech2;
use crate::local::{Gx0, Route};
use crate::random::RandomStream;

const MARKED_SLOTS: usize = 1 << 16;

/// The elements that an index refers to. They depend on the stabiliser alone.
struct Walkers {
    /// T, which begins with the identity.
    elements: Vec<Gx0>,
    /// For each j, the first few W(u_j)·t₁: enough for four words t₁t₂t₃ to each class.
    starts: Vec<Gx0>,
    /// The j of each start.
    orbits: Vec<u8>,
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
        let (mut starts, mut orbits) = (Vec::new(), Vec::new());
        for (j, orbit) in (0..).zip(&stabiliser.frame_orbits) {
            let w = Route::to_frame(orbit.frame).expect("a stored frame").element();
            let count = if orbit.listed { 1 } else { orbit.size.div_ceil(16384) as usize };
            starts.extend(elements.iter().take(count).map(|t| &w * t));
            orbits.resize(starts.len(), j);
        }
        Self { elements, starts, orbits }
    }
}

/// The name and the bytes of each file of `tables/index/`, from `tables/axes.txt`.
pub fn index_files() -> impl Iterator<Item = (String, Vec<u8>)> {
    Orbit::ALL.into_iter().map(|orbit| (format!("{orbit}.bin"), index_of_orbit(TEXT, orbit)))
}

/// The bytes of a [`Sieve`].
fn sieve(elements: impl Iterator<Item = Gx0>) -> Vec<u8> {
    let matrices: Vec<[Leech2; 24]> = elements.map(|t| t.matrix_mod2()).collect();
    let mut bytes = Vec::new();
    for (k, digit) in (0..6).flat_map(|k| (0..16).map(move |digit| (k, digit))) {
        bytes.extend(matrices.iter().map(|rows| {
            let selected = (0..4).filter(|bit| (digit >> bit) & 1 != 0);
            (selected.fold(0, |image, bit| image ^ rows[4 * k + bit].0) & MARK_BITS) as u8
        }));
    }
    bytes
}

/// The index of an orbit in the text of the tables.
pub(crate) fn index_of_orbit(text: &str, orbit: Orbit) -> Vec<u8> {
    make_index(&Stabiliser::read(text, orbit), &arrivals(text, orbit), &transitions(text, orbit))
}

/// The bytes of an [`Index`](super::index::Index).
pub(crate) fn make_index(
    stabiliser: &Stabiliser,
    arrivals: &[Gx0],
    transitions: &[[u8; 2]],
) -> Vec<u8> {
    let walkers = Walkers::new(stabiliser);
    let [marked, listed] = find_words(stabiliser, &walkers);
    let anchors =
        |f| walkers.elements.iter().flat_map(move |t| (t * f).anchor_bits().to_le_bytes());
    let elements =
        |list: &[Gx0]| list.iter().flat_map(Gx0::words).flat_map(u32::to_le_bytes).collect();
    let parts: [Vec<u8>; 10] = [
        marked,
        listed,
        arrivals.iter().flat_map(anchors).collect(),
        sieve(walkers.elements.iter().map(Gx0::inverse)),
        elements(&walkers.elements),
        elements(&walkers.starts),
        walkers.orbits.clone(),
        elements(arrivals),
        transitions.as_flattened().to_vec(),
        descents(stabiliser).into_iter().flatten().flat_map(u32::to_le_bytes).collect(),
    ];
    parts
        .into_iter()
        .flat_map(|part| [(part.len() as u32).to_le_bytes().to_vec(), part].concat())
        .collect()
}

/// The slots of the marked and of the listed classes.
fn find_words(
    stabiliser: &Stabiliser,
    Walkers { elements, starts, orbits }: &Walkers,
) -> [Vec<u8>; 2] {
    let sieve = sieve(elements.iter().copied());
    let sieve = Sieve::new(&sieve);
    let listed_count: u32 =
        stabiliser.frame_orbits.iter().filter(|o| o.listed).map(|o| o.size).sum();
    let mut marked = vec![[0; 5]; MARKED_SLOTS];
    let mut listed = vec![[0; 8]; 4 * listed_count as usize + 1];

    for (start, (w, &j)) in starts.iter().zip(orbits).enumerate() {
        let orbit = stabiliser.frame_orbits[usize::from(j)];
        for (t2, second) in (0..=255).zip(elements.iter()) {
            let prefix = w * second;
            let image = |t3: u8| elements[usize::from(t3)].map_class(prefix.frame());
            let slot = |t3: u8| {
                let anchor = (&prefix * &elements[usize::from(t3)]).anchor_bits();
                let [a, b, c, _] = (((start as u32 + 1) << 13) | u32::from(anchor)).to_le_bytes();
                [a, b, c, t2, t3]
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
    [marked.into_flattened(), listed.into_flattened()]
}
