//! What `tables/axes.txt` says of one orbit. The library reads it through the index made from it.

use std::collections::HashSet;

use super::stored::{Fields, records};
use crate::axis::orbit::Orbit;
use crate::leech::Leech2;
use crate::local::Gx0;

/// An orbit of an axis's stabiliser on the classes of type 4.
#[derive(Clone, Copy)]
pub(crate) struct FrameOrbit {
    /// Its least class, u_j.
    pub(crate) frame: Leech2,
    pub(crate) size: u32,
    /// Whether the index holds all of its classes, and not just the marked ones.
    pub(crate) listed: bool,
    /// Whether it is part of U₄.
    pub(crate) descends: bool,
}

/// The stabiliser in G_x0 of the representative of an orbit.
pub(crate) struct Stabiliser {
    pub(crate) generators: Vec<Gx0>,
    pub(crate) frame_orbits: Vec<FrameOrbit>,
}

impl Stabiliser {
    pub(crate) fn read(text: &str, orbit: Orbit) -> Self {
        let generators =
            records(text, &format!("stabiliser {orbit}")).map(|mut f| f.element()).collect();
        let frame_orbits = records(text, &format!("frames {orbit}"))
            .map(|mut fields| {
                let (frame, size, flags) =
                    (Leech2(fields.hex()), fields.count() as u32, fields.word());
                FrameOrbit {
                    frame,
                    size,
                    listed: flags.contains('l'),
                    descends: flags.contains('d'),
                }
            })
            .collect();
        Self { generators, frame_orbits }
    }
}

/// The 502 images in order: the orbits that each leaves and reaches, and the fields of its element.
fn images(text: &str) -> impl Iterator<Item = (Orbit, Orbit, Fields<'_>)> {
    records(text, "images").flat_map(|mut fields| {
        let source = read_orbit(&mut fields);
        [(); 2].map(|()| {
            let image = (source, read_orbit(&mut fields), fields.clone());
            let _element = [(); 4].map(|()| fields.word());
            image
        })
    })
}

/// The identity, and then each f for which a·f is a stored image in this orbit.
pub(crate) fn arrivals(text: &str, orbit: Orbit) -> Vec<Gx0> {
    let stored = images(text).filter(|&(_, target, _)| target == orbit);
    std::iter::once(Gx0::IDENTITY).chain(stored.map(|(.., mut fields)| fields.element())).collect()
}

/// For each j and k in order: the orbit of the image, and its position among that orbit's arrivals.
pub(crate) fn transitions(text: &str, orbit: Orbit) -> Vec<[u8; 2]> {
    let mut counts = [0; 12];
    let numbered = images(text).map(|(source, target, _)| {
        counts[target as usize] += 1;
        (source == orbit).then_some([target as u8, counts[target as usize]])
    });
    numbered.flatten().collect()
}

fn read_orbit(fields: &mut Fields) -> Orbit {
    let name = fields.word();
    Orbit::ALL.into_iter().find(|orbit| orbit.name() == name).expect("a stored orbit")
}

/// The union of the orbits on frames that make up U₄, padded with repeats.
pub(crate) fn descents(stabiliser: &Stabiliser) -> Vec<[u32; 8]> {
    let orbits = stabiliser.frame_orbits.iter().filter(|orbit| orbit.descends);
    let mut frames: Vec<Leech2> = orbits.clone().map(|orbit| orbit.frame).collect();
    let mut seen: HashSet<Leech2> = frames.iter().copied().collect();
    let (size, mut next) = (orbits.map(|orbit| orbit.size as usize).sum(), 0);
    while frames.len() < size {
        let frame = frames[next];
        let images = stabiliser.generators.iter().map(|c| c.map_class(frame));
        frames.extend(images.filter(|&image| seen.insert(image)));
        next += 1;
    }
    frames.chunks(8).map(|chunk| std::array::from_fn(|k| chunk[k % chunk.len()].0)).collect()
}
