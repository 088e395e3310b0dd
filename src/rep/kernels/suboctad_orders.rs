//! The orders in which a step reads and writes the suboctads of each octad, as tables for its kernel.
//!
//! They are the standard order, or those that [ξ²](super::xi) wants and leaves. If τ lies in between,
//! the suboctads are fetched in the order that turns its matrix K₆ into the Hadamard matrix and brings
//! the sums to their places.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use super::loop_tables::Aligned;
use super::suboctads::Piece;
use super::xi_tables::{self, Order, Terms};
use crate::backend::simd::{Row, row, sign};
use crate::golay::{GolayWord, parity, points};
use crate::rep::octads::{OCTADS, Octad, has_odd_half_size};

/// The number of *slots*: a spare one and then the pieces, so that four neighbours have one kind.
pub(super) const SLOTS: usize = OCTADS + 1;

/// The subsets of an octad at the places 0..8, and their changes on the way to the places 8·(0..8).
pub(super) struct Subsets {
    /// For four octads, the indices of the at most four points of each subset.
    pub(super) members: Aligned<[[Row; 4]; 2]>,
    /// For each point, the byte 1 for each subset that has it.
    pub(super) incidence: [[u64; 2]; 8],
}

/// How to write T.
pub(super) struct Writing {
    /// By slot, the code word o, and θ(o).
    pub(super) words: Vec<u16>,
    pub(super) thetas: Vec<u16>,
    /// By slot, the lists of points.
    pub(super) points: Vec<Row>,
    /// By four slots, their kind.
    pub(super) kinds: Vec<u8>,
    /// Without and with τ, by kind.
    pub(super) subsets: [Vec<Subsets>; 2],
    /// By piece, the number of its pattern in the tables below.
    pub(super) patterns: Vec<u8>,
    /// 64 for the places that are negated when they are fetched: without and with τ, and then without
    /// and with the term w⁺(s).
    pub(super) flips: [[Vec<Aligned<Piece>>; 2]; 2],
    /// The signs after the sums of τ, without and with the term w⁺(s).
    pub(super) signs_of_sums: [Vec<Aligned<Piece>>; 2],
}

/// A byte for each piece.
pub(super) type ByPiece = [Row; OCTADS.div_ceil(32)];

/// How to read T.
pub(super) struct Reading {
    /// By the low 11 bits of its code word, the piece of an octad.
    pub(super) pieces: Box<[u16; 2048]>,
    /// By piece, the place of the suboctad 0, plus 64 if it is negated.
    pub(super) origins: ByPiece,
    /// By piece, each point's share of that number for a suboctad.
    pub(super) shares: Vec<Share>,
    /// For each basis word b, by piece, the share of o∩b.
    pub(super) meets: Vec<ByPiece>,
}

#[derive(Clone, Copy)]
#[repr(align(32))]
pub(super) struct Share(pub(super) Row);

/// The tables for the standard order, and for a step that ends in ξ² or follows one.
pub(super) static TABLES: LazyLock<[(Writing, Reading); 2]> = LazyLock::new(|| {
    [&Terms::standard(), xi_tables::terms()].map(|terms| (Writing::new(terms), Reading::new(terms)))
});

impl Reading {
    fn new(terms: &Terms) -> Self {
        let (mut pieces, mut origins) = (Box::new([0; 2048]), ByPiece::default());
        let (mut shares, mut meets) = (vec![Share([0; 32]); OCTADS], vec![origins; 11]);
        for (octad, &(piece, ref places)) in Octad::all().iter().zip(&terms.left) {
            let share = |set: u32| (places[octad.subset_number(set)] ^ places[0]) as i8;
            pieces[usize::from(octad.word.0 & 0x7ff)] = piece as u16;
            origins.as_flattened_mut()[piece] = places[0] as i8;
            for point in octad.points {
                shares[piece].0[usize::from(point)] = share(1 << point);
            }
            for (k, meets) in meets.iter_mut().enumerate() {
                meets.as_flattened_mut()[piece] = share(GolayWord(1 << k).support());
            }
        }
        Self { pieces, origins, shares, meets }
    }
}

impl Writing {
    fn new(terms: &Terms) -> Self {
        let slots = || terms.wanted[..1].iter().chain(&terms.wanted);
        let octads = || slots().map(|wanted| &Octad::all()[wanted.octad]);
        let points: Vec<_> = octads().flat_map(|octad| octad.points.map(u8::cast_signed)).collect();
        let all = || terms.wanted.iter().map(|wanted| (wanted.kind, wanted.negated));
        let distinct = Vec::from_iter(all().collect::<BTreeSet<_>>());
        let (wanted, fetched) = (&terms.kinds, &terms.kinds.each_ref().map(before_sums));

        // The signs from the bits of a pattern come last, and those from its first suboctad before the sums.
        let table = |is_last: bool, entry: fn(bool) -> i8| {
            [false, true].map(|with_size| {
                let piece = |&(kind, negated): &(usize, u64)| {
                    let at = |n: usize| {
                        let s = if is_last { wanted[kind][n] } else { fetched[kind][n] };
                        let own = if is_last {
                            (negated >> n) & 1 != 0
                        } else {
                            twisted_dot(s, wanted[kind][0])
                        };
                        entry(own ^ (with_size & has_odd_half_size(s.into())))
                    };
                    Aligned([row!(n => at(n)), row!(n => at(32 + n))])
                };
                distinct.iter().map(piece).collect()
            })
        };
        Self {
            words: octads().map(|octad| octad.word.0).collect(),
            thetas: octads().map(|octad| octad.word.theta().0).collect(),
            points: points.as_chunks().0.to_vec(),
            kinds: slots().step_by(4).map(|wanted| wanted.kind as u8).collect(),
            subsets: [wanted, fetched].map(|kinds| kinds.iter().map(Subsets::new).collect()),
            patterns: all()
                .map(|own| distinct.partition_point(|&other| other < own) as u8)
                .collect(),
            flips: [true, false].map(|is_last| table(is_last, |negate| 64 * i8::from(negate))),
            signs_of_sums: table(true, sign),
        }
    }
}

/// The entry (s, t) of K₆ is −1 to this power.
fn twisted_dot(s: u8, t: u8) -> bool {
    parity((s & t).into()) ^ (parity(s.into()) & parity(t.into()))
}

/// The order from which the Hadamard matrix gives the sums of K₆ in the wanted one, up to the signs
/// for its first suboctad.
fn before_sums(wanted: &Order) -> Order {
    let mut order = [0; 64];
    for s in 0..64 {
        let bit = |k: usize| usize::from(twisted_dot(s, wanted[1 << k] ^ wanted[0])) << k;
        order[(0..6).map(bit).sum::<usize>()] = s;
    }
    order
}

impl Subsets {
    fn new(order: &Order) -> Self {
        let (mut members, mut incidence) = ([[[-1; 32]; 4]; 2], [[0; 2]; 8]);
        for (high, n) in (0..16).map(|n| (n / 8, n % 8)) {
            let s = u32::from(if high == 0 { order[n] } else { order[8 * n] ^ order[0] });
            let set = (s << 1) | u32::from(parity(s));
            let set = if set.count_ones() > 4 { set ^ 255 } else { set };
            for (indices, point) in members[high].iter_mut().zip(points(set)) {
                (0..4).for_each(|o| indices[8 * o + n] = (8 * (o % 2)) as i8 + point as i8);
                incidence[usize::from(point)][high] |= 1 << (8 * n);
            }
        }
        Self { members: Aligned(members), incidence }
    }
}
