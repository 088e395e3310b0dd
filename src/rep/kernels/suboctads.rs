//! The N_0 part of a step on T.
//!
//! N_x0 permutes the octads, and maps the 64 suboctads of each affinely, with a sign that is affine but
//! for the term w⁺(s) of an odd δ. Under y_f x_e x_δ x_α, with χ the parity of δ, T(o, ε) goes to
//! T(o^α, (ε + o∩f)^α) times −1 to the power
//!
//! ```text
//! ⟨f + e + χf, ε⟩ + χ·w⁺(s) + κ(o, e) + χ·κ(o, f) + ⟨o, δ + e∩f⟩.
//! ```
//!
//! The kernel gives each of the 8 points of an octad a 7-bit *label*: its share of the place of the
//! image, and of the sign. The label of a suboctad is the xor of those of its points.

use super::arithmetic::{Arithmetic, Bytes};
use super::loop_tables::{Aligned, Automorphism, parity_on_top, point_signs};
use super::plain_loops::move_byte;
use super::step::Step;
use super::suboctad_orders::{SLOTS, Subsets, TABLES, Writing};
use super::xi_tables::CHUNK;
use crate::backend::simd::{Simd, enter, lane, row, unit_mask};
use crate::golay::{GolayWord, points};
use crate::local::Exponent;
use crate::rep::Tag;
use crate::rep::layout::{ROWS, Row, rows_of};
use crate::rep::octads::OCTADS;

/// The coordinates of one octad.
pub(super) type Piece = [Row; 2];

/// The number of pieces by which prefetching is ahead.
const AHEAD: usize = 8;

/// Fetches the T part of the image of a vector under the N_0 part of a step.
pub(super) struct OctadMap {
    /// By slot, the labels of the places 0..8, and their changes on the way to the places 8·(0..8).
    labels: Aligned<[[Row; SLOTS / 4]; 2]>,
    /// By slot, the piece of o^α. A few more follow, for looking ahead.
    sources: [u16; SLOTS + AHEAD],
    /// The power of τ that follows.
    triality: Option<Exponent>,
    /// Whether the places get the sign w⁺(s) when they are fetched.
    with_size: bool,
    then_xi_squared: bool,
}

/// Where the entries of some pieces come from.
pub(super) struct Origins<'a> {
    /// The pieces of the source, and other rows up to a power of two.
    t: &'a [Piece; 1024],
    sources: &'a [u16],
    labels: [&'a [[i8; 8]]; 2],
    patterns: &'a [u8],
    flips: &'a [Aligned<Piece>],
}

impl<'a> Origins<'a> {
    #[inline(always)]
    pub(super) fn piece(&self, n: usize) -> &'a Piece {
        &self.t[usize::from(self.sources[n]) % 1024]
    }

    /// The label of place 8m + k is the xor of the first at k, the second at m, and the third.
    #[inline(always)]
    pub(super) fn labels(&self, n: usize) -> (&'a [i8; 8], &'a [i8; 8], &'a Piece) {
        (&self.labels[0][n], &self.labels[1][n], &self.flips[usize::from(self.patterns[n])].0)
    }
}

impl OctadMap {
    pub(super) const EMPTY: Self = Self {
        labels: Aligned([[[0; 32]; SLOTS / 4]; 2]),
        sources: [0; SLOTS + AHEAD],
        triality: None,
        with_size: false,
        then_xi_squared: false,
    };

    #[inline(always)]
    pub(super) fn fill<S: Simd>(&mut self, s: S, step: &Step, alpha: &Automorphism) {
        let (f, (e, delta)) = (step.y, step.q.parts());
        let chi_f = if delta.is_odd() { f } else { GolayWord::ZERO };
        let twisted = e.word() + chi_f;
        let on_word = e.word().theta() + chi_f.theta() + delta + e.word().meet(f);

        // τ is K₆/8 and then the signs w⁺(s), and τ² is the same in the other order.
        self.triality = step.triality.map(Exponent::inverse);
        self.with_size = delta.is_odd() != (self.triality == Some(Exponent::Two));
        self.then_xi_squared = step.then_xi_squared;

        // The labels of the (o∩f)^α, by the piece of o^α.
        let (writing, reading) = (self.writing(), &TABLES[usize::from(step.after_xi_squared)].1);
        let mut shifts = reading.origins;
        for k in points(alpha.map_word(f).number() & 0x7ff) {
            for (shifts, meets) in shifts.iter_mut().zip(&reading.meets[usize::from(k)]) {
                *shifts = s.store(s.xor(s.load(shifts), s.load(meets)));
            }
        }

        // Short loops keep more look-ups in flight than one long loop would.
        let (words, pieces) = (&writing.words[..SLOTS], &*reading.pieces);
        let (mut images, mut origins) = ([0; SLOTS], [0; SLOTS + 4]);
        for (image, &word) in images.iter_mut().zip(words) {
            *image = alpha.images.0[usize::from(word) % 2048];
        }
        for (source, &image) in self.sources.iter_mut().zip(&images) {
            *source = pieces[usize::from(image) % 2048];
        }
        for (origin, &source) in origins.iter_mut().zip(&self.sources[..SLOTS]) {
            move_byte(origin, shifts.as_flattened()[usize::from(source)]);
        }
        for (n, &theta) in writing.thetas[..SLOTS].iter().enumerate() {
            let flip = images[n] ^ parity_on_top((words[n] & on_word.0) ^ (theta & twisted.0));
            origins[n] ^= (flip >> 9) as i8 & 64;
        }

        let flips = s.store(s.and(point_signs(s, twisted + f), s.splat8(64)));
        let ([low, high], shares) = (&mut self.labels.0, &reading.shares[..OCTADS]);
        let lists = writing.points.iter().zip(self.sources.as_chunks::<4>().0);
        for (labels, (list, sources)) in low.iter_mut().zip(lists) {
            let mut tables = [&flips; 4];
            for (table, &source) in tables.iter_mut().zip(sources) {
                *table = &shares[usize::from(source)].0;
            }
            *labels = label_points(s, list, &alpha.points, &flips, tables);
        }
        let subsets = &writing.subsets[usize::from(step.triality.is_some())][..];
        for (n, ((low, high), &kind)) in low.iter_mut().zip(high).zip(&writing.kinds).enumerate() {
            let origins = origins[4 * n..].first_chunk().expect("the list is padded");
            [*low, *high] = label_subsets(s, low, origins, &subsets[usize::from(kind)]);
        }
    }

    #[inline(always)]
    fn writing(&self) -> &'static Writing {
        &TABLES[usize::from(self.then_xi_squared)].0
    }

    /// The origins of so many pieces from `first` on.
    #[inline(always)]
    pub(super) fn origins<'a>(
        &'a self,
        source: &'a [Row; ROWS],
        first: usize,
        count: usize,
    ) -> Origins<'a> {
        let ([low, high], writing, slot) = (&self.labels.0, self.writing(), first + 1);
        Origins {
            t: source[rows_of(Tag::T).start..].as_chunks().0.first_chunk().expect("X follows T"),
            sources: &self.sources[slot..][..count + AHEAD],
            labels: [
                &low.as_flattened().as_chunks().0[slot..][..count],
                &high.as_flattened().as_chunks().0[slot..][..count],
            ],
            patterns: &writing.patterns[first..][..count],
            flips: &writing.flips[usize::from(self.has_sums())][usize::from(self.with_size)],
        }
    }

    /// Whether τ follows.
    #[inline(always)]
    pub(super) fn has_sums(&self) -> bool {
        self.triality.is_some()
    }

    /// The signs of each piece after the Hadamard matrix of τ.
    #[inline(always)]
    pub(super) fn signs_of_sums(&self) -> impl Fn(usize) -> &'static Piece {
        let (writing, with_size) = (self.writing(), self.triality == Some(Exponent::One));
        let (signs, patterns) =
            (&writing.signs_of_sums[usize::from(with_size)][..], &writing.patterns[..]);
        move |piece| &signs[usize::from(patterns[piece])].0
    }

    /// Writes the pieces from `first` on, as they are before the Hadamard matrix of τ.
    pub(super) fn fetch<S: Simd>(
        &self,
        s: S,
        ring: impl Arithmetic<S>,
        source: &[Row; ROWS],
        first: usize,
        target: &mut [Piece],
    ) {
        enter!(s, {
            let origins = self.origins(source, first, target.len());
            for (n, target) in target.iter_mut().enumerate() {
                s.fetch(origins.piece(n + AHEAD));
                let ([a, b], (low, high, flips)) = (origins.piece(n), origins.labels(n));
                let table = [lane(a, 0), lane(a, 1), lane(b, 0), lane(b, 1)];
                let (low, high, mut found) = (s.splat64(low), s.splat64(high), [s.splat8(0); 2]);
                for half in 0..2 / S::WIDTH {
                    let spread = const { [row!(k => k / 8), row!(k => 4 + k / 8)] };
                    let high = s.lookup16(high, s.load_pair(&spread, half));
                    let labels = s.xor(s.xor(low, s.load_pair(flips, half)), high);
                    found[half] = ring.signed_lookup(s, table, labels);
                }
                for half in 0..2 / S::WIDTH {
                    s.store_pair(found[half], target, half);
                }
            }
        });
    }

    /// Writes the pieces from `first` on. It takes a few at a time through each stage, which keeps them
    /// in the nearest cache and the chains of dependent instructions short.
    pub(super) fn apply<S: Simd>(
        &self,
        s: S,
        ring: impl Arithmetic<S>,
        source: &[Row; ROWS],
        first: usize,
        target: &mut [Piece],
    ) {
        for (first, pieces) in (first..).step_by(CHUNK).zip(target.chunks_mut(CHUNK)) {
            self.fetch(s, ring, source, first, pieces);
            if self.has_sums() {
                enter!(s, self.hadamard(s, ring, first, pieces));
            }
        }
    }

    /// Multiplies each piece by the Hadamard matrix of order 64, by ⅛ and by its signs.
    #[inline(always)]
    fn hadamard<S: Simd>(
        &self,
        s: S,
        ring: impl Arithmetic<S>,
        first: usize,
        pieces: &mut [Piece],
    ) {
        let signs = self.signs_of_sums();
        for n in 0..pieces.len().div_ceil(S::WIDTH) {
            // An odd piece out is paired with itself.
            let places = [S::WIDTH * n, (S::WIDTH * n + S::WIDTH - 1).min(pieces.len() - 1)];
            let (a, b) = (&pieces[places[0]], &pieces[places[1]]);
            let wide = hadamard64(s, ring, [s.join([&a[0], &b[0]]), s.join([&a[1], &b[1]])]);
            let signs = [signs(first + places[0]), signs(first + places[1])];
            for half in 0..2 {
                let row = ring.narrow::<3>(s, wide[half]);
                let rows = s.split(ring.signed(s, row, s.join([&signs[0][half], &signs[1][half]])));
                for k in 0..S::WIDTH {
                    pieces[places[k]][half] = rows[k];
                }
            }
        }
    }
}

/// The butterflies of the bits 2 to 5 of a place.
#[inline(always)]
fn high_stages<S: Simd, A: Arithmetic<S>>(s: S, ring: A, mut rows: [A::Wide; 2]) -> [A::Wide; 2] {
    for row in &mut rows {
        *row = ring.stage::<16>(s, ring.stage::<8>(s, ring.stage::<4>(s, *row)));
    }
    ring.butterfly(s, rows[0], rows[1])
}

/// The product of a piece with the Hadamard matrix, offset.
#[inline(always)]
fn hadamard64<S: Simd, A: Arithmetic<S>>(s: S, ring: A, piece: [S::V; 2]) -> [A::Wide; 2] {
    let piece = if A::SUMS_IN_BYTES { high_stages(s, Bytes, piece) } else { piece };
    let mut wide = [ring.widen(s, piece[0]), ring.widen(s, piece[1])];
    for row in &mut wide {
        *row = ring.stage::<2>(s, ring.stage::<1>(s, *row));
    }
    let wide = if A::SUMS_IN_BYTES { wide } else { high_stages(s, ring, wide) };
    [ring.offset(s, wide[0]), ring.offset(s, wide[1])]
}

/// The labels of the points of four octads, from their images and flips, and the shares in each source.
#[inline(always)]
fn label_points<S: Simd>(s: S, lists: &Row, images: &Row, flips: &Row, tables: [&Row; 4]) -> Row {
    if !S::HAS_SHUFFLE {
        let mut labels = [0; 32];
        for (k, (label, &point)) in labels.iter_mut().zip(lists).enumerate() {
            let point = point as usize % 32;
            move_byte(label, tables[k / 8][images[point] as usize % 32] ^ flips[point]);
        }
        return labels;
    }
    let images = s.lookup32(images, s.load(lists));
    let mut shares = s.lookup32(tables[0], images);
    for o in 1..4 {
        shares = s.select(unit_mask::<S, 8>(s, o), s.lookup32(tables[o], images), shares);
    }
    s.store(s.xor(shares, s.lookup32(flips, s.load(lists))))
}

/// The labels of the subsets of four octads, from those of their points and of their suboctads 0.
#[inline(always)]
fn label_subsets<S: Simd>(s: S, labels: &Row, origins: &[i8; 8], subsets: &Subsets) -> [Row; 2] {
    if !S::HAS_SHUFFLE {
        let mut rows = [[0; 32]; 2];
        for (o, labels) in labels.as_chunks::<8>().0.iter().enumerate() {
            let mut sums = [u64::from_ne_bytes([origins[o] as u8; 8]), 0];
            for (&label, incidence) in labels.iter().zip(&subsets.incidence) {
                (0..2).for_each(|k| sums[k] ^= incidence[k] * u64::from(label as u8));
            }
            for (row, sum) in rows.iter_mut().zip(sums) {
                row.as_chunks_mut().0[o] = sum.to_le_bytes().map(u8::cast_signed);
            }
        }
        return rows;
    }
    let origins = s.lookup16(s.splat64(origins), s.load(&const { row!(k => k / 8) }));
    let mut sums = [origins, s.splat8(0)];
    for (sum, members) in sums.iter_mut().zip(&subsets.members.0) {
        for indices in members {
            *sum = s.xor(*sum, s.lookup16(s.load(labels), s.load(indices)));
        }
    }
    [s.store(sums[0]), s.store(sums[1])]
}
