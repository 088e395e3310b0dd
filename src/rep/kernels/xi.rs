//! ξ² on 98280_x, where it is a signed permutation of the short vectors.
//!
//! It splits into blocks, and these into look-ups among 64 bytes:
//!
//! - B, C and the octads 0..15 form one irregular block.
//! - The octads 15..375 form 45 blocks of eight, in which each octad sends 8 entries to each.
//! - For k < 64, the six octads from 375 + 6k go to the 16 rows of X from 1024 + 16k, these to the 16
//!   rows from 16k, and these back. Each octad belongs to the column of points that it meets in three,
//!   and its orbit stays in the 16 × 4 entries of that column.

use std::sync::LazyLock;

use super::arithmetic::Arithmetic;
use super::loop_tables::Aligned;
use super::pass::Parts;
use super::suboctads::{Piece, lanes_of};
use crate::backend::simd::{Lane, Simd, enter, lane, sign};
use crate::local::{Exponent, Qx0};
use crate::rep::layout::{ROWS, Row, rows_of, slots};
use crate::rep::octads::Octad;
use crate::rep::{Basis, Tag};

/// The first octads of the second and of the third kind of block.
const FIRST_EVEN: usize = 15;
const FIRST_ODD: usize = 375;

/// The number of rows of the irregular block.
const IRREGULAR: usize = 48 + 2 * FIRST_EVEN;

/// The look-ups for eight octads. The first sorts the entries of each by the octad that they go to.
struct EvenBlock {
    sort: Aligned<[Piece; 8]>,
    place: Aligned<[Piece; 8]>,
}

/// The look-ups for six octads and two groups of rows, by the column of points.
struct OddBlock {
    to_high_rows: Aligned<[Piece; 6]>,
    to_low_rows: Aligned<[Piece; 6]>,
    to_octads: Aligned<[Piece; 6]>,
    octad_of_column: [u8; 6],
}

/// Where each coordinate of the image comes from.
struct Tables {
    /// Places in the irregular block. The padding and the diagonals come from B(0, 0), which is zero.
    irregular_sources: Vec<[u16; 32]>,
    irregular_signs: Vec<Row>,
    even: Vec<EvenBlock>,
    odd: Vec<OddBlock>,
}

static TABLES: LazyLock<Tables> = LazyLock::new(|| {
    let mut irregular_sources = vec![[0; 32]; IRREGULAR];
    let mut irregular_signs = vec![[1; 32]; IRREGULAR];
    let origin = 32 * rows_of(Tag::B).start;
    for target in (Tag::B.start()..Tag::T.start() + 64 * FIRST_EVEN).map(Basis::nth) {
        let (source, negative) = preimage(target);
        for slot in slots(target) {
            irregular_sources.as_flattened_mut()[slot - origin] =
                (slots(source)[0] - origin) as u16;
            irregular_signs.as_flattened_mut()[slot - origin] = sign(negative);
        }
    }
    let even = (FIRST_EVEN..FIRST_ODD).step_by(8).map(EvenBlock::new).collect();
    Tables { irregular_sources, irregular_signs, even, odd: (0..64).map(OddBlock::new).collect() }
});

/// The basis vector that ξ² maps to ± this one, and whether the sign is −.
pub(super) fn preimage(target: Basis) -> (Basis, bool) {
    let r =
        Qx0::positive(target.short_class().expect("it is short")).conjugate_by_xi(Exponent::One);
    (Basis::from_short_class(r.class()).expect("ξ preserves types"), r.is_negative())
}

/// A table for [`Arithmetic::signed_lookup`].
fn signed_indices(mut entry: impl FnMut(usize) -> (usize, bool)) -> Piece {
    let mut piece = [[0; 32]; 2];
    for (n, index) in piece.as_flattened_mut().iter_mut().enumerate() {
        let (place, negative) = entry(n);
        *index = place as i8 | (i8::from(negative) << 6);
    }
    piece
}

#[inline(always)]
fn look_up<S: Simd>(
    s: S,
    ring: impl Arithmetic<S>,
    table: [&Lane; 4],
    indices: &Piece,
    target: &mut Piece,
) {
    let mut found = [s.splat8(0); 2];
    for half in 0..2 / S::WIDTH {
        found[half] = ring.signed_lookup(s, table, s.load_pair(indices, half));
    }
    for half in 0..2 / S::WIDTH {
        s.store_pair(found[half], target, half);
    }
}

/// Applies ξ² to B, C, T and X, in place.
pub(super) fn apply<S: Simd>(s: S, ring: impl Arithmetic<S>, vector: &mut [Row; ROWS]) {
    let Parts { t, x, .. } = Parts::of(vector);
    enter!(s, TABLES.regular(s, ring, t, x));
    enter!(s, TABLES.irregular(s, ring, &mut vector[rows_of(Tag::B).start..]));
}

impl Tables {
    /// Applies ξ² to the rows from B on.
    #[inline(always)]
    fn irregular<S: Simd>(&self, s: S, ring: impl Arithmetic<S>, rows: &mut [Row]) {
        let rows = &mut rows[..IRREGULAR];
        let mut old = [0; (32 * IRREGULAR).next_power_of_two()];
        old[..32 * IRREGULAR].copy_from_slice(rows.as_flattened());
        for (row, sources) in rows.iter_mut().zip(&self.irregular_sources) {
            for (x, &source) in row.iter_mut().zip(sources) {
                *x = old[usize::from(source) % old.len()];
            }
        }
        for (row, signs) in rows.iter_mut().zip(&self.irregular_signs) {
            *row = s.store(ring.signed(s, s.load(row), s.load(signs)));
        }
    }

    /// Applies ξ² to the octads from 15 on, and to X.
    #[inline(always)]
    fn regular<S: Simd>(
        &self,
        s: S,
        ring: impl Arithmetic<S>,
        octads: &mut [Piece],
        x: &mut [Row],
    ) {
        let (even, odd) = octads.split_at_mut(FIRST_ODD);
        let (low, high) = x.as_chunks_mut().0.split_at_mut(64);
        let (mut columns, groups) = ([Columns::EMPTY; 2], low.iter_mut().zip(high));
        for ((block, octads), (low, high)) in self.odd.iter().zip(odd.as_chunks_mut().0).zip(groups)
        {
            block.apply(s, ring, &mut columns, octads, [low, high]);
        }
        let mut zipped = Aligned([[[[0; 32]; 4]; 2]; 2]);
        for (block, octads) in self.even.iter().zip(even[FIRST_EVEN..].as_chunks_mut().0) {
            block.apply(s, ring, &mut zipped, octads);
        }
    }
}

/// Sorted pairs of octads: lane o / 2 % 2 of the entries `[o / 4][o % 2]` is for the target o.
type Zipped = Aligned<[[[Row; 4]; 2]; 2]>;

impl EvenBlock {
    fn new(first: usize) -> Self {
        let mut sort = [[[0; 32]; 2]; 8];
        let place = std::array::from_fn(|target| {
            let mut counts = [0; 8];
            signed_indices(|s| {
                let (source, negative) = preimage(Basis::at(Tag::T, first + target, s));
                let (o, suboctad) = (source.indices().0 - first, source.indices().1);
                let rank = counts[o];
                counts[o] += 1;
                sort[o].as_flattened_mut()[8 * target + rank] = suboctad as i8;
                (16 * (o / 2) + 8 * (rank / 4) + 4 * (o % 2) + rank % 4, negative)
            })
        });
        Self { sort: Aligned(sort), place: Aligned(place) }
    }

    #[inline(always)]
    fn apply<S: Simd>(
        &self,
        s: S,
        ring: impl Arithmetic<S>,
        zipped: &mut Zipped,
        octads: &mut [Piece; 8],
    ) {
        for pair in 0..4 {
            for half in 0..2 / S::WIDTH {
                let (a, b) = (2 * pair, 2 * pair + 1);
                let [even, odd] = s.zip32(
                    s.lookup64(lanes_of(&octads[a]), s.load_pair(&self.sort.0[a], half)),
                    s.lookup64(lanes_of(&octads[b]), s.load_pair(&self.sort.0[b], half)),
                );
                for k in 0..S::WIDTH {
                    zipped.0[half + k][0][pair] = s.split(even)[k];
                    zipped.0[half + k][1][pair] = s.split(odd)[k];
                }
            }
        }
        for (o, octad) in octads.iter_mut().enumerate() {
            let table = same_lanes(&zipped.0[o / 4][o % 2], o / 2 % 2);
            look_up(s, ring, table, &self.place.0[o], octad);
        }
    }
}

#[inline(always)]
fn same_lanes([a, b, c, d]: &[Row; 4], which: usize) -> [&Lane; 4] {
    [lane(a, which), lane(b, which), lane(c, which), lane(d, which)]
}

/// 16 rows, transposed so that the 16 × 4 entries of column m are the lanes m / 4 of entry m % 4.
struct Columns(Aligned<[[Row; 4]; 4]>);

impl Columns {
    const EMPTY: Self = Self(Aligned([[[0; 32]; 4]; 4]));

    #[inline(always)]
    fn fill<S: Simd>(&mut self, s: S, rows: &[Row; 16]) {
        for n in 0..4 / S::WIDTH {
            let (q, mut quad) = (S::WIDTH * n, [s.splat8(0); 4]);
            for (k, row) in quad.iter_mut().enumerate() {
                *row = s.join([&rows[4 * q + k], &rows[4 * (q + S::WIDTH - 1) + k]]);
            }
            for (column, lanes) in self.0.0.iter_mut().zip(s.transpose32(quad)) {
                s.store_pair(lanes, &mut column.as_chunks_mut().0[q / 2], q % 2);
            }
        }
    }

    #[inline(always)]
    fn column(&self, m: usize) -> [&Lane; 4] {
        same_lanes(&self.0.0[m % 4], m / 4)
    }
}

/// Writes 16 rows, whose columns are looked up in six tables.
#[inline(always)]
fn write_rows<S: Simd>(
    s: S,
    ring: impl Arithmetic<S>,
    tables: [[&Lane; 4]; 6],
    indices: &[Piece; 6],
    rows: &mut [Row; 16],
) {
    for half in 0..2 / S::WIDTH {
        let mut columns = [s.splat8(0); 8];
        for m in 0..6 {
            columns[m] = ring.signed_lookup(s, tables[m], s.load_pair(&indices[m], half));
        }
        let mut quads = [[columns[0]; 4]; 2];
        for m in 0..4 {
            [quads[0][m], quads[1][m]] = s.zip128(columns[m], columns[4 + m]);
        }
        for (q, quad) in quads.into_iter().enumerate() {
            for (r, image) in s.transpose32(quad).into_iter().enumerate() {
                for k in 0..S::WIDTH {
                    rows[8 * (half + k) + 4 * q + r] = s.split(image)[k];
                }
            }
        }
    }
}

impl OddBlock {
    fn new(k: usize) -> Self {
        let first = FIRST_ODD + 6 * k;
        let mut octad_of_column = [0; 6];
        for (n, octad) in (0..6).zip(&Octad::all()[first..]) {
            octad_of_column[usize::from(octad.points[0] / 4)] = n;
        }
        let look_ups = |target: &dyn Fn(usize, usize) -> Basis| {
            Aligned(std::array::from_fn(|m| {
                signed_indices(|n| {
                    let (source, negative) = preimage(target(m, n));
                    let (i, j) = source.indices();
                    (if source.tag() == Tag::T { j } else { 4 * (i % 16) + j % 4 }, negative)
                })
            }))
        };
        let in_rows = |d: usize| look_ups(&|m, n| Basis::at(Tag::X, d + n / 4, 4 * m + n % 4));
        Self {
            to_high_rows: in_rows(1024 + 16 * k),
            to_low_rows: in_rows(16 * k),
            to_octads: look_ups(&|m, s| {
                Basis::at(Tag::T, first + usize::from(octad_of_column[m]), s)
            }),
            octad_of_column,
        }
    }

    #[inline(always)]
    fn apply<S: Simd>(
        &self,
        s: S,
        ring: impl Arithmetic<S>,
        [low, high]: &mut [Columns; 2],
        octads: &mut [Piece; 6],
        [low_rows, high_rows]: [&mut [Row; 16]; 2],
    ) {
        low.fill(s, low_rows);
        high.fill(s, high_rows);
        // The columns are to be read from memory, not kept in registers that would be spilled.
        let (low, high) = std::hint::black_box((&*low, &*high));
        let mut tables = [low.column(0); 6];
        for (table, o) in tables.iter_mut().zip(self.octad_of_column) {
            *table = lanes_of(&octads[usize::from(o)]);
        }
        write_rows(s, ring, tables, &self.to_high_rows.0, high_rows);
        for (m, table) in tables.iter_mut().enumerate() {
            *table = high.column(m);
        }
        write_rows(s, ring, tables, &self.to_low_rows.0, low_rows);
        for (m, o) in self.octad_of_column.into_iter().enumerate() {
            look_up(s, ring, low.column(m), &self.to_octads.0[m], &mut octads[usize::from(o)]);
        }
    }
}
