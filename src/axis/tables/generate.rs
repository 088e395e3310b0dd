//! Makes `tables/axes.txt` from vectors mod 15, a level of orbits at a time.

use std::collections::BTreeMap;
use std::fmt::{self, Write};

use super::FOURTH_INVOLUTION;
use super::finder::Finder;
use super::index::is_marked;
use super::make_index::{index_of_orbit, make_index};
use super::orbit_data::{FrameOrbit, Stabiliser};
use crate::axis::{Axis, CosetAxis, FeasibleOrbit, Orbit, Turn, VectorAxis, fifteen};
use crate::leech::Leech2;
use crate::local::{Exponent, Generator, Gx0, N0, Qx0, Word, word_to_feasible};
use crate::random::RandomStream;
use crate::rep::Vector;
use crate::sample::below;

const SEED: u64 = 196884;

const HEADER: &str = "\
# Tables of the coset engine, made by `make tables`; see docs/engines.md. Do not edit.
# An element of G_x0 is four hexadecimal numbers f r n u, for y_f * q_r * p_n * W(u).
#   axis O size atoms..      orbit O has that many axes, and its representative a is v+ times the word
#   stabiliser O c           c is one of the generators of the stabiliser C of a
#   frames O u size flags    u is the least class of an orbit of C on type 4; d: in U4, l: listed whole
#   images O O1 f1 O2 f2     for the u of the line above, a * W(u)^-1 * tau^k is (a of Ok) * fk
#   feasible O size atoms..  likewise for the orbits of H, with representative v- times the word
#   base e                   the third base axis is (a of 12C) * e
#   candidate m              the m in N_x0 that map the third base axis to a * W(u)^-1, for its u
";

/// The representative of an orbit, and what is known of it so far.
struct Representative {
    word: Word,
    vector: VectorAxis,
    /// Set when all lower levels are done.
    stabiliser: Option<(Stabiliser, Finder)>,
    images: BTreeMap<(usize, Exponent), (Orbit, Gx0)>,
}

impl Representative {
    fn new(word: Word) -> Self {
        let vector = VectorAxis::new(Vector::v_plus(fifteen()).times(&word)).expect("an axis");
        Self { word, vector, stabiliser: None, images: BTreeMap::new() }
    }

    fn stabiliser(&self) -> &(Stabiliser, Finder) {
        self.stabiliser.as_ref().expect("a finished level")
    }

    /// W(u_j)⁻¹·τ^k.
    fn edge(&self, j: usize, k: Exponent) -> Word {
        Turn::new(self.stabiliser().0.frame_orbits[j].frame).expect("a frame").word_with(k)
    }

    fn edges(&self) -> impl Iterator<Item = (usize, Exponent)> + use<> {
        (0..self.stabiliser().0.frame_orbits.len()).flat_map(|j| Exponent::BOTH.map(|k| (j, k)))
    }

    fn neighbour(&self, j: usize, k: Exponent) -> VectorAxis {
        self.vector.times(&self.edge(j, k)).expect("an axis")
    }
}

struct Builder {
    rng: RandomStream,
    orbits: BTreeMap<Orbit, Representative>,
}

impl Builder {
    /// A g with v = a·g: one step down as in the paper, and one step up by the tables.
    fn locate(&mut self, v: &VectorAxis) -> Gx0 {
        if let Some(r) = v.short_involution() {
            return Gx0::to_short(r).expect("a short element");
        }
        let (turn, mut lower) = (Turn::new(v.u4()[0]).expect("a frame"), v.clone());
        let up = lower.step_down(&turn).expect("U₄ leads down").inverse();
        let g = self.locate(&lower);
        let (j, n) = self.orbits[&lower.orbit()].stabiliser().1.split_plainly(&g);
        let edge = (j, n.exponent_past(up));
        match self.orbits[&lower.orbit()].images.get(&edge) {
            Some((_, f)) => &(f * &n.past_triality(up)) * &turn.back,
            None => self.relocate(v),
        }
    }

    /// Makes the end of an edge, moved at random, the representative of a new orbit. In a random
    /// position the orbits of its stabiliser do not line up with the marking bits.
    ///
    /// Seeded random elements are built on these words, so they must not depend on the index.
    fn define(&mut self, new: Orbit, below: Orbit, j: usize, k: Exponent) {
        let f = Gx0::random(&mut RandomStream::new(SEED, new as u64));
        let from = self.orbits.get_mut(&below).expect("a known orbit");
        from.images.insert((j, k), (new, f.inverse()));
        let word = [from.word.clone(), from.edge(j, k), f.word()].into_iter().flatten().collect();
        self.orbits.insert(new, Representative::new(word));
    }

    /// A random g with v = a·g, by locating a random image of v.
    fn relocate(&mut self, v: &VectorAxis) -> Gx0 {
        let x = Gx0::random(&mut self.rng);
        &self.locate(&v.times(&x.word()).expect("an axis")) * &x.inverse()
    }

    fn find_stabiliser(&mut self, orbit: Orbit) {
        let vector = self.orbits[&orbit].vector.clone();
        let generators: Vec<Gx0> = (0..8).map(|_| self.relocate(&vector)).collect();
        let frame_orbits = orbits_on_frames(&generators, &vector.u4());
        let stabiliser = Stabiliser { generators, frame_orbits };
        let finder = Finder::new(make_index(&stabiliser, &[Gx0::IDENTITY], &[]).leak());
        self.orbits.get_mut(&orbit).expect("a known orbit").stabiliser = Some((stabiliser, finder));
    }

    fn find_all(&mut self) {
        for level in 0..4 {
            let orbits = Orbit::ALL.into_iter().filter(|orbit| orbit.level() == level);
            orbits.clone().for_each(|orbit| self.find_stabiliser(orbit));
            for orbit in orbits {
                for (j, k) in self.orbits[&orbit].edges() {
                    let v = self.orbits[&orbit].neighbour(j, k);
                    if !self.orbits.contains_key(&v.orbit()) && v.u4().contains(&Leech2::OMEGA) {
                        self.define(v.orbit(), orbit, j, k);
                    }
                }
            }
        }
        for orbit in Orbit::ALL {
            for edge in self.orbits[&orbit].edges() {
                let v = self.orbits[&orbit].neighbour(edge.0, edge.1);
                let image = (v.orbit(), self.locate(&v));
                self.orbits
                    .get_mut(&orbit)
                    .expect("a known orbit")
                    .images
                    .entry(edge)
                    .or_insert(image);
            }
        }
    }
}

/// The orbits of a subgroup of G_x0 on the classes of type 4.
pub(super) fn orbits_on_frames(generators: &[Gx0], u4: &[Leech2]) -> Vec<FrameOrbit> {
    let mut seen = vec![0u64; 1 << 18];
    let mut is_new = |class: u32| {
        let (word, bit) = (&mut seen[class as usize / 64], 1 << (class % 64));
        std::mem::replace(word, *word | bit) & bit == 0
    };
    let mut orbits = Vec::new();
    for frame in (0..1 << 24).map(Leech2).filter(|class| class.leech_type() == 4) {
        if !is_new(frame.0) {
            continue;
        }
        let (mut layer, mut size, mut marked) = (vec![frame.0], 0, 0);
        while !layer.is_empty() {
            size += layer.len() as u32;
            marked += layer.iter().filter(|&&class| is_marked(Leech2(class))).count() as u32;
            layer.resize(layer.len().next_multiple_of(8), frame.0);
            let mut next = Vec::new();
            for c in generators {
                let mut images = layer.clone();
                c.map_classes(images.as_chunks_mut().0);
                next.extend(images.into_iter().filter(|&class| is_new(class)));
            }
            layer = next;
        }
        let listed = size < 1000 || 512 * marked < size;
        orbits.push(FrameOrbit { frame, size, listed, descends: u4.contains(&frame) });
    }
    orbits
}

/// The sizes of orbits, from that of the first and the numbers of steps between them. A random step
/// preserves the uniform distribution and is reversible, so size(a)·steps(a, b) = size(b)·steps(b, a).
fn balance<T: Ord + Copy>(first: (T, u128), steps: &BTreeMap<(T, T), u128>) -> BTreeMap<T, u128> {
    let mut sizes = BTreeMap::from([first]);
    while let Some((&(a, b), count)) =
        steps.iter().find(|((a, b), _)| sizes.contains_key(a) && !sizes.contains_key(b))
    {
        sizes.insert(b, sizes[&a] * count / steps[&(b, a)]);
    }
    sizes
}

/// The size and a representative of each orbit of H on feasible axes.
fn feasible_orbits(text: &str) -> Vec<(FeasibleOrbit, u128, Word)> {
    let tables = Orbit::ALL.map(|orbit| Finder::new(index_of_orbit(text, orbit).leak()));
    let name = |axis: &CosetAxis| {
        let [f, g] = axis.factors(&tables[axis.orbit as usize]);
        let map = |class: Leech2| g.map_class(f.map_class(class));
        let meets_beta = match axis.orbit {
            Orbit::O2A => map(Leech2::BETA) == Leech2::BETA,
            // U_f has 15 classes in orbit 2B0, and 63 in 2B1. The list of U₄ repeats one class.
            Orbit::O2B => {
                let frames = tables[1].descents().as_flattened().iter();
                let shorts = frames.map(|&u| map(Leech2(u)) + Leech2::BETA);
                shorts.filter(|class| class.leech_type() == 2).count() >= 63
            }
            _ => true,
        };
        FeasibleOrbit { orbit: axis.orbit, meets_beta }
    };
    let turns: Vec<(Word, Gx0)> = Leech2::shorts()
        .filter_map(word_to_feasible)
        .map(|word| (word.inverse(), Gx0::from_word(&word).expect("a word in H").inverse()))
        .collect();
    let minus = CosetAxis::short(-Qx0::BETA);
    let mut found = vec![(name(&minus), minus, Word::new())];
    let (mut steps, mut next) = (BTreeMap::new(), 0);
    while let Some((from, axis, start)) = found.get(next).cloned() {
        for (word, h) in &turns {
            let mut turned = axis;
            turned.multiply(h);
            let split = turned.split(&tables[axis.orbit as usize]);
            for k in Exponent::BOTH {
                let image = split.triality(k);
                let to = name(&image);
                *steps.entry((from, to)).or_default() += 1;
                if found.iter().all(|known| known.0 != to) {
                    let word =
                        start.clone().into_iter().chain(word.clone()).chain([Generator::T(k)]);
                    found.push((to, image, word.collect()));
                }
            }
        }
        next += 1;
    }
    let sizes = balance((found[0].0, 1), &steps);
    found.into_iter().map(|(orbit, _, word)| (orbit, sizes[&orbit], word)).collect()
}

/// The third base axis a·e of orbit 12C, and the elements of N_x0 that map it to a·W(u_j)⁻¹. No two of
/// them agree on the first and the fourth base axis. `stabiliser_order` is that of a.
fn third_axis(
    of: &Representative,
    stabiliser_order: u32,
    rng: &mut RandomStream,
) -> (Gx0, Vec<Gx0>) {
    let (stabiliser, finder) = of.stabiliser();
    let longest = stabiliser.frame_orbits.iter().max_by_key(|orbit| orbit.size).expect("an orbit");
    let start = Turn::new(longest.frame).expect("a frame").forth;
    let (mut fixers, mut g) = (vec![Gx0::IDENTITY], start);
    while (fixers.len() as u32) < stabiliser_order / longest.size {
        g = &stabiliser.generators[below(8usize, rng)] * &g;
        let (_, n) = finder.split_plainly(&g);
        if !fixers.contains(&n) {
            fixers.push(n);
        }
    }
    loop {
        let n = Gx0::from_n0(&N0::random_in_nx0(rng)).expect("an element of N_x0");
        let candidates: Vec<Gx0> = fixers.iter().map(|k| &n.inverse() * k).collect();
        let images = |m: &Gx0| [Qx0::BETA, FOURTH_INVOLUTION].map(|r| m.conjugate(r));
        if candidates[1..].iter().all(|m| images(m) != images(&candidates[0])) {
            return (&start * &n, candidates);
        }
    }
}

/// The text of `tables/axes.txt`.
pub fn axis_tables() -> String {
    let orbits = BTreeMap::from([(Orbit::O2A, Representative::new(Word::new()))]);
    let mut builder = Builder { rng: RandomStream::new(SEED, 0), orbits };
    builder.find_all();
    let mut text = String::from(HEADER);
    write_tables(&mut text, builder).expect("writing to a string");
    text
}

fn write_tables(out: &mut String, Builder { mut rng, orbits }: Builder) -> fmt::Result {
    let mut steps = BTreeMap::new();
    for (&orbit, a) in &orbits {
        for (&(j, _), image) in &a.images {
            let size = a.stabiliser().0.frame_orbits[j].size;
            *steps.entry((orbit, image.0)).or_default() += u128::from(size);
        }
    }
    let sizes = balance((Orbit::O2A, 2 * 98280), &steps);
    let order = (Gx0::ORDER / sizes[&Orbit::O12C]) as u32;
    let (base, candidates) = third_axis(&orbits[&Orbit::O12C], order, &mut rng);

    for (orbit, a) in orbits {
        writeln!(out, "axis {orbit} {}{}", sizes[&orbit], atoms(&a.word))?;
        let (stabiliser, _) = a.stabiliser();
        for c in &stabiliser.generators {
            writeln!(out, "stabiliser {orbit} {}", Coordinates(c))?;
        }
        for (j, frames) in stabiliser.frame_orbits.iter().enumerate() {
            let flags = ["-", "l", "d", "dl"]
                [2 * usize::from(frames.descends) + usize::from(frames.listed)];
            writeln!(out, "frames {orbit} {:x} {} {flags}", frames.frame.0, frames.size)?;
            let [one, two] = Exponent::BOTH.map(|k| a.images[&(j, k)]);
            let (f1, f2) = (Coordinates(&one.1), Coordinates(&two.1));
            writeln!(out, "images {orbit} {} {f1} {} {f2}", one.0, two.0)?;
        }
    }
    for (orbit, size, word) in feasible_orbits(out) {
        writeln!(out, "feasible {orbit} {size}{}", atoms(&word))?;
    }
    writeln!(out, "base {}", Coordinates(&base))?;
    candidates.iter().try_for_each(|m| writeln!(out, "candidate {}", Coordinates(m)))
}

/// Prints an element as the tables hold it.
struct Coordinates<'a>(&'a Gx0);

impl fmt::Display for Coordinates<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (n, _) = self.0.coordinates();
        let (y, q, pi) = (n.y.number(), n.q.number(), n.permutation.number());
        write!(f, "{y:x} {q:x} {pi:x} {:x}", self.0.frame().number())
    }
}

pub(crate) fn atoms(word: &Word) -> String {
    word.atoms().iter().map(|atom| format!(" {atom:x}")).collect()
}
