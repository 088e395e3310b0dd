//! The tables for [ξ² on 98280_x](super::xi), read off its action on Q_x0.

use std::sync::LazyLock;

use crate::backend::simd::{Row, sign};
use crate::golay::parity;
use crate::local::{Exponent, Qx0};
use crate::rep::octads::OCTADS;
use crate::rep::{Basis, Tag};

/// The first octads of the second and of the third kind of block.
pub(super) const FIRST_EVEN: usize = 15;
pub(super) const FIRST_ODD: usize = 375;

/// The number of octads that are fetched at a time: three even blocks, or four odd ones.
pub(super) const CHUNK: usize = 24;

/// The suboctad at each place, or the place of each suboctad plus 64 if it is negated there.
pub(super) type Order = [u8; 64];

/// The number of orders in which ξ² takes an octad: one for the squares, one for the even blocks, and
/// one for each column.
const KINDS: usize = 8;

/// The suboctads at the places 1, 2, 4, .., 32 in an even block. Those at 1, 2 and 16 are pairs within
/// a column, and their cosets stay together.
const EVEN_BASIS: [usize; 6] = [1, 6, 2, 8, 24, 32];

/// On its way from the high rows of X to the low ones, a column moves by this xor of the row, and by one
/// that is common to the block.
pub(super) const ROW_SHIFTS: [usize; 6] = [0, 15, 1, 2, 4, 8];

/// The sign that ξ² gives to row a of each group of 16, in X, Z and Y.
pub(super) const fn row_sign(a: usize) -> bool {
    a.count_ones() & 2 != 0
}

/// An octad as a step is to write it.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub(super) octad: usize,
    pub(super) kind: usize,
    /// A bit for each place that is to be negated.
    pub(super) negated: u64,
}

/// The orders in which a step writes and reads T, and the signs that it gives to X.
pub(super) struct Terms {
    /// For each kind, the suboctad that is wanted at each place.
    pub(super) kinds: [Order; KINDS],
    /// What is wanted in each piece. The first three have one kind, and so has each further four.
    pub(super) wanted: Vec<Wanted>,
    /// For each octad, the piece in which it is left, and the places of its suboctads.
    pub(super) left: Vec<(usize, Order)>,
    /// For each group of 16 rows of X, the signs of the columns.
    pub(super) column_signs: Vec<Row>,
}

impl Terms {
    /// Those of a step without ξ².
    pub(super) fn standard() -> Self {
        let order = std::array::from_fn(|s| s as u8);
        Self {
            kinds: [order; KINDS],
            wanted: (0..OCTADS).map(|octad| Wanted { octad, kind: 0, negated: 0 }).collect(),
            left: (0..OCTADS).map(|o| (o, order)).collect(),
            column_signs: vec![[1; 32]; 128],
        }
    }

    /// Records one place of a piece.
    fn want(&mut self, piece: usize, kind: usize, place: usize, (source, negative): (Basis, bool)) {
        let (octad, s) = source.indices();
        let negated = self.wanted[piece].negated | (u64::from(negative) << place);
        (self.wanted[piece], self.kinds[kind][place]) = (Wanted { octad, kind, negated }, s as u8);
    }
}

/// How the high rows of an odd block go to the low ones.
#[derive(Clone, Copy)]
pub(super) struct Shift {
    /// The column that each column of a low row comes from, within its lane. The padding is cleared.
    pub(super) columns: Row,
    pub(super) rows: usize,
}

pub(super) struct Tables {
    /// For the two halves of an octad, a square, and a square on the diagonal: the place that each entry
    /// comes from, and its sign. They are the same for all columns.
    pub(super) squares: [[Row; 2]; 4],
    pub(super) shifts: Vec<Shift>,
    terms: Terms,
}

pub(super) static TABLES: LazyLock<Tables> = LazyLock::new(Tables::new);

pub(super) fn terms() -> &'static Terms {
    &TABLES.terms
}

/// The basis vector that ξ² maps to ± this one, and whether the sign is −.
fn preimage(target: Basis) -> (Basis, bool) {
    let r =
        Qx0::positive(target.short_class().expect("it is short")).conjugate_by_xi(Exponent::One);
    (Basis::from_short_class(r.class()).expect("ξ preserves types"), r.is_negative())
}

impl Tables {
    fn new() -> Self {
        let mut tables = Self {
            squares: [[[0; 32], [1; 32]]; 4],
            shifts: vec![Shift { columns: [-1; 32], rows: 0 }; 64],
            terms: Terms::standard(),
        };
        tables.tabulate_squares();
        tables.tabulate_even();
        (0..64).for_each(|k| tables.tabulate_odd(k));
        tables
    }

    /// The entry (i, j) of a square has the place 4i + j in B, and 16 more in C. The halves of an octad
    /// differ in the parity of s/8.
    fn tabulate_squares(&mut self) {
        let order: Order =
            std::array::from_fn(|s| (s ^ (usize::from(parity(s as u32 & 24)) << 5)) as u8);
        let entry = |m: usize, n: usize, place: usize| {
            Basis::at([Tag::B, Tag::C][place / 16], 4 * m + place / 4 % 4, 4 * n + place % 4)
        };
        self.terms.kinds[0] = order;
        for (piece, (m, n)) in (0..6).flat_map(|m| (0..m).map(move |n| (m, n))).enumerate() {
            let octad = preimage(entry(m, n, 0)).0.indices().0;
            (self.terms.wanted[piece].octad, self.terms.left[octad]) = (octad, (piece, order));
        }
        let in_octad =
            |place: usize| Basis::at(Tag::T, self.terms.wanted[0].octad, order[place].into());
        for place in 0..32 {
            let targets =
                [in_octad(place), in_octad(32 + place), entry(1, 0, place), entry(0, 0, place)];
            // The diagonals of B and C come from B(0, 0), which is zero.
            let count = if place / 4 % 4 == place % 4 { 3 } else { 4 };
            for ([places, signs], &target) in self.squares.iter_mut().zip(&targets[..count]) {
                let (source, negative) = preimage(target);
                let (i, j) = source.indices();
                let in_square = 16 * usize::from(source.tag() == Tag::C) + i % 4 * 4 + j % 4;
                places[place] = if source.tag() == Tag::T { j % 32 } else { in_square } as i8;
                signs[place] = sign(negative);
            }
        }
    }

    /// The bits 2, 3 and 5 of a place change roles with those of the piece's number in its block.
    fn tabulate_even(&mut self) {
        let mut places = [0; 64];
        for place in 0..64 {
            places[(0..6).fold(0, |s, k| s ^ (EVEN_BASIS[k] * ((place >> k) & 1)))] = place;
        }
        for (target, s) in (64 * FIRST_EVEN..64 * FIRST_ODD).map(|n| (n / 64, n % 64)) {
            let source = preimage(Basis::at(Tag::T, target, s));
            let (o, place) = (source.0.indices().0, places[source.0.indices().1]);
            self.terms.want(o, 1, place, source);
            let (n, (piece, left)) = ((o - FIRST_EVEN) % 8, &mut self.terms.left[target]);
            *piece = o - n + place / 4 % 4 + place / 32 * 4;
            left[s] = ((place & 19) + n % 4 * 4 + n / 4 * 32) as u8;
        }
    }

    /// The entry (a, j) of a column of X has the place 4a + j. The pieces of a chunk go by their columns.
    fn tabulate_odd(&mut self, k: usize) {
        let (terms, shift) = (&mut self.terms, &mut self.shifts[k]);
        let piece = |i: usize| FIRST_ODD + k / 4 * CHUNK + (i & !3) + k % 4;
        for (a, i) in (0..16 * 24).map(|n| (n / 24, n % 24)) {
            let source = preimage(Basis::at(Tag::X, 1024 + 16 * k + a, i));
            terms.want(piece(i), 2 + i / 4, 4 * a + i % 4, source);
        }
        let from_row = |target: Basis| {
            let (source, negative) = preimage(target);
            let (d, i) = source.indices();
            (d % 16, i, negative ^ row_sign(d % 16))
        };
        for (o, s) in (0..6 * 64).map(|n| (FIRST_ODD + 6 * k + n / 64, n % 64)) {
            let (a, i, negative) = from_row(Basis::at(Tag::T, o, s));
            terms.left[o].0 = piece(i);
            terms.left[o].1[s] = (4 * a + i % 4) as u8 + 64 * u8::from(negative);
        }
        for i in 0..24 {
            let (a, point, negative) = from_row(Basis::at(Tag::X, 16 * k, i));
            (shift.rows, shift.columns[i]) = (a ^ ROW_SHIFTS[i / 4], point as i8 % 16);
            terms.column_signs[64 + k][point] = sign(negative);
        }
    }
}
