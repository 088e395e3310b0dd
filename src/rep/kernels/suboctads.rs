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
//! The kernel gives each of the 8 points of an octad a 7-bit *label*: its share of the number of the
//! image, and of the sign. The label of a suboctad is the xor of those of its points.

use std::sync::LazyLock;

use super::arithmetic::Arithmetic;
use super::loop_tables::{Aligned, Automorphism, point_signs};
use super::step::Step;
use crate::backend::simd::{Lane, Simd, lane, row, sign};
use crate::golay::{GolayWord, parity, points};
use crate::local::Exponent;
use crate::rep::Tag;
use crate::rep::layout::{ROWS, Row, rows_of};
use crate::rep::octads::{OCTADS, Octad, has_odd_half_size};

/// The coordinates of one octad.
pub(super) type Piece = [Row; 2];

/// Its four lanes.
#[inline(always)]
pub(super) fn lanes_of([low, high]: &Piece) -> [&Lane; 4] {
    [lane(low, 0), lane(low, 1), lane(high, 0), lane(high, 1)]
}

/// The number of octads that are fetched at a time: 759 = 11 · 69.
const CHUNK: usize = 69;

/// The number of rows that hold a byte, and eight bytes, for each octad.
const BYTE_ROWS: usize = OCTADS.div_ceil(32);
const POINT_ROWS: usize = OCTADS.div_ceil(4);

/// The octads, in the forms that the kernel reads.
struct Tables {
    /// The code word o, and θ(o) in the high half.
    words: Vec<u32>,
    /// The number of an octad by the low 11 bits of its code word.
    numbers: Box<[u16; 2048]>,
    /// The lists of points.
    points: Vec<Row>,
    /// For each octad and point, the point's share of the number of a suboctad.
    shares: Vec<Share>,
    /// For each basis word b, the numbers of the suboctads o∩b.
    meets: Vec<[Row; BYTE_ROWS]>,
}

#[repr(align(32))]
struct Share(Row);

static TABLES: LazyLock<Tables> = LazyLock::new(|| {
    let mut tables = Tables {
        words: Vec::new(),
        numbers: Box::new([0; 2048]),
        points: vec![[0; 32]; POINT_ROWS],
        shares: Vec::new(),
        meets: vec![[[0; 32]; BYTE_ROWS]; 12],
    };
    for (o, octad) in Octad::all().iter().enumerate() {
        tables.words.push(octad.word.number() | (octad.word.theta().number() << 16));
        tables.numbers[usize::from(octad.word.0 & 0x7ff)] = o as u16;
        tables.points.as_flattened_mut().as_chunks_mut().0[o] = octad.points.map(u8::cast_signed);
        tables.shares.push(Share(row!(i => octad.subset_number(1 << i))));
        for (k, meets) in tables.meets.iter_mut().enumerate() {
            meets.as_flattened_mut()[o] = octad.subset_number(GolayWord(1 << k).support()) as i8;
        }
    }
    tables
});

/// Fetches the T part of the image of a vector under the N_0 part of a step.
///
/// If that ends in a power of τ, the suboctad s of odd weight is fetched to the place of its complement
/// s ^ 63, which turns the matrix K₆ of τ into the Hadamard matrix. This exchanges the points o₀ and o₇.
pub(super) struct OctadMap {
    /// The images of the lists of points.
    points: Aligned<[Row; POINT_ROWS]>,
    /// 64 for the points in f + e + χf.
    point_flips: Aligned<[Row; POINT_ROWS]>,
    /// The number of o^α.
    sources: [u16; OCTADS],
    /// The label of the image of the suboctad 0.
    origins: [i8; OCTADS],
    /// 64 for the places that get the sign w⁺(s).
    place_flips: Piece,
    /// The power of τ that follows.
    triality: Option<Exponent>,
}

/// For the bits 0-1, 2-3 and 4-5 of a suboctad and each value of these, one of its two points.
const fn pair_ends(base: usize, second: bool) -> Row {
    row!(k => {
        let first = 2 * (k / 4 % 4 % 3) + 1;
        [[0, 0], [base, first], [base, first + 1], [first, first + 1]][k % 4][second as usize]
    })
}

/// (−1)^w⁺(s).
pub(super) const HALF_SIZE_SIGNS: Piece =
    [row!(s => sign(has_odd_half_size(s))), row!(s => sign(has_odd_half_size(32 + s)))];

/// 64·w⁺(s) at the place of s, when the suboctads of odd weight are xored with `complement`.
const fn half_size_flips(complement: usize) -> Piece {
    let (mut flips, mut s) = ([[0; 32]; 2], 0);
    while s < 64 {
        let place = s ^ if parity(s as u32) { complement } else { 0 };
        flips[place / 32][place % 32] = 64 * has_odd_half_size(s) as i8;
        s += 1;
    }
    flips
}

impl OctadMap {
    pub(super) const EMPTY: Self = Self {
        points: Aligned([[0; 32]; POINT_ROWS]),
        point_flips: Aligned([[0; 32]; POINT_ROWS]),
        sources: [0; OCTADS],
        origins: [0; OCTADS],
        place_flips: [[0; 32]; 2],
        triality: None,
    };

    #[inline(always)]
    pub(super) fn fill<S: Simd>(&mut self, s: S, step: &Step, alpha: &Automorphism) {
        let (tables, f, (e, delta)) = (&*TABLES, step.y, step.q.parts());
        let chi_f = if delta.is_odd() { f } else { GolayWord::ZERO };
        let twisted = e.word() + chi_f;
        let on_word = e.word().theta() + chi_f.theta() + delta + e.word().meet(f);
        let octad_sign = on_word.number() | (twisted.number() << 16);

        let flips = s.store(s.and(point_signs(s, twisted + f), s.splat8(64)));
        for (n, list) in tables.points[..POINT_ROWS].iter().enumerate() {
            self.points.0[n] = s.store(s.lookup32(&alpha.points, s.load(list)));
            self.point_flips.0[n] = s.store(s.lookup32(&flips, s.load(list)));
        }

        // The numbers of the (o∩f)^α, by the number of o^α.
        let mut shifts = [[0; 32]; BYTE_ROWS];
        for k in points(u32::from(alpha.images.0[usize::from(f.0)] & 0xfff)) {
            for (shifts, meets) in shifts.iter_mut().zip(&tables.meets[usize::from(k)]) {
                *shifts = s.store(s.xor(s.load(shifts), s.load(meets)));
            }
        }
        let (numbers, octads) = (&*tables.numbers, self.sources.iter_mut().zip(&mut self.origins));
        for ((source, origin), &word) in octads.zip(&tables.words) {
            let image = alpha.images.0[word as usize % 2048];
            let flip = parity(word & octad_sign) ^ (image >> 15 != 0);
            *source = numbers[usize::from(image) % 2048];
            *origin = shifts.as_flattened()[usize::from(*source)] ^ (i8::from(flip) << 6);
        }

        // τ is K₆/8 and then the signs w⁺(s), and τ² is the same in the other order.
        self.triality = step.triality.map(Exponent::inverse);
        self.place_flips = match self.triality {
            k if delta.is_odd() == (k == Some(Exponent::Two)) => [[0; 32]; 2],
            None => const { half_size_flips(0) },
            Some(_) => const { half_size_flips(63) },
        };
    }

    /// Writes the octads. It takes a few at a time through each stage, which keeps them in the nearest
    /// cache and the chains of dependent instructions short. Without `SUMS`, it stops before the
    /// Hadamard matrix of τ.
    #[inline(always)]
    pub(super) fn apply<S: Simd, const SUMS: bool>(
        &self,
        s: S,
        ring: impl Arithmetic<S>,
        source: &[Row; ROWS],
        target: &mut [Piece; OCTADS],
    ) {
        let source: &[Piece] = source[rows_of(Tag::T)].as_chunks().0;
        let mut pairs = Aligned([[0; 32]; CHUNK]);
        for (n, pieces) in target.as_chunks_mut::<CHUNK>().0.iter_mut().enumerate() {
            self.label_pairs(s, CHUNK * n, &mut pairs.0);
            let place_flips =
                [s.load_pair(&self.place_flips, 0), s.load_pair(&self.place_flips, 1)];
            let octads = pairs.0.iter().zip(&self.sources[CHUNK * n..]);
            for (piece, (pairs, &o)) in pieces.iter_mut().zip(octads) {
                let (pairs, table) = (s.load(pairs), lanes_of(&source[usize::from(o)]));
                let low = s.xor(
                    s.lookup16(pairs, s.load(&const { row!(k => k % 4) })),
                    s.lookup16(pairs, s.load(&const { row!(k => 4 + k / 4 % 4) })),
                );
                let high = const { [row!(k => 8 + k / 16), row!(k => 10 + k / 16)] };
                for half in 0..2 / S::WIDTH {
                    let high =
                        s.xor(s.lookup16(pairs, s.load_pair(&high, half)), place_flips[half]);
                    s.store_pair(ring.signed_lookup(s, table, s.xor(low, high)), piece, half);
                }
            }
            if let Some(signs) = self.signs_after_sums().filter(|_| SUMS) {
                hadamard(s, ring, signs, pieces);
            }
        }
    }

    /// If τ follows, the signs that come after its Hadamard matrix.
    #[inline(always)]
    pub(super) fn signs_after_sums(&self) -> Option<&'static Piece> {
        Some(if self.triality? == Exponent::One { &HALF_SIZE_SIGNS } else { &[[1; 32]; 2] })
    }

    /// The octad that octad o comes from, and the labels of its suboctads, by plain arithmetic.
    #[inline(always)]
    pub(super) fn labels(&self, o: usize, labels: &mut [[u8; 8]; 8]) -> usize {
        const ONES: u64 = u64::MAX / 255;
        let source = usize::from(self.sources[o]);
        let (shares, base) =
            (&TABLES.shares[source].0, if self.triality.is_some() { 7 } else { 0 });
        let points = &self.points.0.as_flattened()[8 * o..][..8];
        let flips = &self.point_flips.0.as_flattened()[8 * o..][..8];
        let label = |k: usize| ONES * u64::from((shares[points[k] as usize % 32] ^ flips[k]) as u8);
        let bits: [u64; 6] = std::array::from_fn(|bit| label(base) ^ label(bit + 1));
        let first = (ONES * u64::from(self.origins[o] as u8))
            ^ (bits[0] & 0xff00_ff00_ff00_ff00)
            ^ (bits[1] & 0xffff_0000_ffff_0000)
            ^ (bits[2] & 0xffff_ffff_0000_0000);
        let place_flips = self.place_flips.as_flattened().as_chunks::<8>().0;
        for (n, eight) in labels.iter_mut().enumerate() {
            let high = (0..3)
                .fold(0, |sum, bit| if (n >> bit) & 1 != 0 { sum ^ bits[3 + bit] } else { sum });
            let flips = u64::from_le_bytes(std::array::from_fn(|k| place_flips[n][k] as u8));
            *eight = (first ^ high ^ flips).to_le_bytes();
        }
        source
    }

    /// For the octads from `first` on, the labels of the pairs in [`pair_ends`]. Each includes the
    /// origin, which survives in the xor of three.
    #[inline(always)]
    fn label_pairs<S: Simd>(&self, s: S, first: usize, pairs: &mut [Row; CHUNK]) {
        let shares = &TABLES.shares[..OCTADS];
        let points = &self.points.0.as_flattened().as_chunks().0[first..][..CHUNK];
        let flips = &self.point_flips.0.as_flattened().as_chunks().0[first..][..CHUNK];
        let (sources, origins) = (&self.sources[first..][..CHUNK], &self.origins[first..][..CHUNK]);
        let ends = match self.triality {
            None => const { [pair_ends(0, false), pair_ends(0, true)] },
            Some(_) => const { [pair_ends(7, false), pair_ends(7, true)] },
        };
        let ends = [s.load(&ends[0]), s.load(&ends[1])];
        for (n, pairs) in pairs.iter_mut().enumerate() {
            let shares = s.lookup32(&shares[usize::from(sources[n])].0, s.splat64(&points[n]));
            let labels = s.xor(shares, s.splat64(&flips[n]));
            let sums = s.xor(s.lookup16(labels, ends[0]), s.lookup16(labels, ends[1]));
            *pairs = s.store(s.xor(sums, s.splat8(origins[n])));
        }
    }
}

/// Multiplies each piece by the Hadamard matrix of order 64, by ⅛ and by signs.
#[inline(always)]
fn hadamard<S: Simd, A: Arithmetic<S>>(s: S, ring: A, signs: &Piece, pieces: &mut [Piece]) {
    for n in 0..pieces.len().div_ceil(S::WIDTH) {
        // An odd piece out is paired with itself.
        let places = [S::WIDTH * n, (S::WIDTH * n + S::WIDTH - 1).min(pieces.len() - 1)];
        let (a, b) = (&pieces[places[0]], &pieces[places[1]]);
        let mut wide =
            [ring.widen(s, s.join([&a[0], &b[0]])), ring.widen(s, s.join([&a[1], &b[1]]))];
        for row in &mut wide {
            let low = ring.stage::<2>(s, ring.stage::<1>(s, *row));
            *row = ring.stage::<16>(s, ring.stage::<8>(s, ring.stage::<4>(s, low)));
        }
        let wide = ring.butterfly(s, ring.offset(s, wide[0]), wide[1]);
        for half in 0..2 {
            let row = ring.narrow::<3>(s, wide[half]);
            let rows = s.split(ring.signed(s, row, s.load(&signs[half])));
            for k in 0..S::WIDTH {
                pieces[places[k]][half] = rows[k];
            }
        }
    }
}
