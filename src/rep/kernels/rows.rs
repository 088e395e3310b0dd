//! A step on X, Z and Y, where N_0 permutes the rows and columns with signs.

use super::arithmetic::Arithmetic;
use super::loop_tables::{Aligned, Automorphism, group_signs, parity_on_top, point_signs};
use super::step::Step;
use crate::backend::simd::{Simd, row, sign};
use crate::golay::{Cocode, GolayWord, Parker};
use crate::local::Exponent;
use crate::rep::Tag;
use crate::rep::layout::{ROWS, Row, rows_of};

/// The diagonal matrix D = diag(−1, 1, 1, 1) on each column. On 24_x, ξ² is −D·(J − 2I)/2.
pub(super) const XI_SIGNS: Row = row!(i => sign(i % 4 == 0));

/// K₄ puts row 4·high + low of the Hadamard matrix at the sum of these places.
pub(super) const LOW_PLACES: [usize; 4] = [0, 14, 13, 3];
pub(super) const HIGH_PLACES: [usize; 4] = [0, 11, 7, 12];

/// The bit that holds P(d) in [`THETA`].
const SQUARE: u16 = 0x1000;

/// θ(d) and P(d).
static THETA: Aligned<[u16; 2048]> = {
    let (mut table, mut d) = ([0; 2048], GolayWord(0));
    while d.0 < 2048 {
        table[d.0 as usize] = d.theta().0 | (SQUARE * d.square_sign() as u16);
        d.0 += 1;
    }
    Aligned(table)
};

/// The image of all the vectors (d, i) with one tag under an element with no permutation, as a formula:
/// ±(d ⊕ shift, i) with the new tag. The other fields are the terms of the exponent of −1.
#[derive(Clone, Copy)]
struct Formula {
    tag: Tag,
    shift: GolayWord,
    /// Selects bits of [`THETA`] at d.
    theta: u16,
    /// ⟨d, linear⟩.
    linear: Cocode,
    constant: bool,
    /// ⟨columns, i⟩.
    columns: GolayWord,
    /// Whether there is a term ⟨d, i⟩.
    incidence: bool,
}

/// Below, D is the current index d ⊕ shift.
impl Formula {
    /// The image under τᵏ y_f x_e x_δ.
    fn new(tag: Tag, step: &Step) -> Self {
        let (zero, linear) = (GolayWord::ZERO, Cocode::ZERO);
        let mut image = Self {
            tag,
            shift: zero,
            theta: 0,
            linear,
            constant: false,
            columns: zero,
            incidence: false,
        };
        for _ in 0..step.triality.map_or(0, |k: Exponent| k as u8) {
            image.tau();
        }
        let (e, delta) = step.q.parts();
        image.y(step.y);
        image.x(e);
        image.cocode(delta);
        image
    }

    /// X → (−1)^⟨D,i⟩ Y, Y → (−1)^(⟨D,i⟩ + P(D)) Z, Z → (−1)^P(D) X.
    fn tau(&mut self) {
        if self.tag != Tag::Z {
            self.add_incidence();
        }
        if self.tag != Tag::X {
            self.add_square();
        }
        self.tag = match self.tag {
            Tag::X => Tag::Y,
            Tag::Y => Tag::Z,
            _ => Tag::X,
        };
    }

    /// D → D·f on X and Z, and (−1)^κ(D,f) on Y. Z and Y also get (−1)^⟨f,i⟩.
    fn y(&mut self, f: GolayWord) {
        if self.tag != Tag::X {
            self.columns = self.columns + f;
        }
        if self.tag == Tag::Y {
            self.add_commutator(f);
        } else {
            self.add_cocycle(f);
            self.shift = self.shift + f;
        }
    }

    /// (−1)^(κ(D,e) + ⟨e,i⟩) on X, and D → ē·D on Z and Y.
    fn x(&mut self, e: Parker) {
        if self.tag == Tag::X {
            self.add_commutator(e.word());
            self.columns = self.columns + e.word();
        } else {
            self.add_dot(e.word().theta());
            self.constant ^= e.inverse().is_negative();
            self.shift = self.shift + e.word();
        }
    }

    /// (−1)^⟨D,δ⟩. An odd δ also exchanges Z and Y, and gives X the sign (−1)^(P(D) + ⟨D,i⟩).
    fn cocode(&mut self, delta: Cocode) {
        self.add_dot(delta);
        match self.tag {
            _ if !delta.is_odd() => {}
            Tag::Z => self.tag = Tag::Y,
            Tag::Y => self.tag = Tag::Z,
            _ => {
                self.add_square();
                self.add_incidence();
            }
        }
    }

    /// ⟨D, δ⟩.
    fn add_dot(&mut self, delta: Cocode) {
        self.linear = self.linear + delta;
        self.constant ^= self.shift.dot(delta);
    }

    /// θ(D, e) = θ(d, e) + θ(shift, e) + ⟨d, shift ∩ e⟩.
    fn add_cocycle(&mut self, e: GolayWord) {
        self.theta ^= e.0;
        self.constant ^= e.dot(self.shift.theta());
        self.linear = self.linear + self.shift.meet(e);
    }

    /// κ(D, e) = θ(D, e) + θ(e, D).
    fn add_commutator(&mut self, e: GolayWord) {
        self.add_cocycle(e);
        self.add_dot(e.theta());
    }

    /// P(D) = P(d) + P(shift) + κ(d, shift).
    fn add_square(&mut self) {
        self.theta ^= SQUARE ^ self.shift.0;
        self.linear = self.linear + self.shift.theta();
        self.constant ^= self.shift.square_sign();
    }

    /// ⟨D, i⟩.
    fn add_incidence(&mut self) {
        self.incidence ^= true;
        self.columns = self.columns + self.shift;
    }
}

/// Fetches the rows with one tag of the image of a vector under the N_0 part of a step.
pub(super) struct RowMap {
    /// For each row d, 32 times the row of the source, plus 4 if it is negated. Both fields are then
    /// addresses after one mask.
    entries: Aligned<[[u16; 16]; 128]>,
    /// For each d mod 16 and each sign, the signs of the columns.
    signs: Aligned<[[Row; 2]; 16]>,
    /// All ones if the signs of the columns depend on d.
    incidence: usize,
    points: Row,
    source: Tag,
}

impl RowMap {
    pub(super) const EMPTY: Self = Self {
        entries: Aligned([[0; 16]; 128]),
        signs: Aligned([[[0; 32]; 2]; 16]),
        incidence: 0,
        points: [0; 32],
        source: Tag::X,
    };

    /// Prepares for a tag. If ξ² follows on Z or Y, this includes the signs that precede its butterflies.
    #[inline(always)]
    pub(super) fn fill<S: Simd>(&mut self, s: S, tag: Tag, step: &Step, alpha: &Automorphism) {
        let formula = Formula::new(tag, step);
        // With c the shift, (c ⊕ d)^α = (−1)^θ(c,d)·c^α·d^α. A factor Ω negates Y.
        let shift = step.alpha.map(Parker::positive(formula.shift));
        let omega = if formula.tag == Tag::Y { 0x800 } else { 0 };
        let constant =
            Automorphism::entry(shift.negated_if(formula.constant ^ (shift.0 & omega != 0)));
        let (on_d, on_image) =
            (formula.linear + formula.shift.theta(), shift.word().theta().0 ^ omega);
        let entries = self.entries.0.as_flattened_mut();
        for (d, (entry, &image)) in entries.iter_mut().zip(&alpha.images.0).enumerate() {
            let terms = (THETA.0[d] & formula.theta) ^ (d as u16 & on_d.0) ^ (image & on_image);
            let signed = image ^ constant ^ parity_on_top(terms);
            *entry = (signed << 5) | (signed >> 13);
        }

        self.incidence = if formula.incidence { usize::MAX } else { 0 };
        for (a, signs) in self.signs.0.iter_mut().enumerate() {
            let mut row = point_signs(s, formula.columns + GolayWord((a & self.incidence) as u16));
            if step.then_xi_squared && tag != Tag::X {
                row = s.sign8(
                    s.sign8(row, s.load(&XI_SIGNS)),
                    s.splat8(sign(a.count_ones() & 2 != 0)),
                );
            }
            *signs = [s.store(row), s.store(s.sub8(s.splat8(0), row))];
        }
        (self.points, self.source) = (alpha.points, formula.tag);
    }

    /// The signs of the columns that the rows of group m share.
    #[inline(always)]
    pub(super) fn shared_signs(&self, m: usize) -> &Row {
        group_signs(m & self.incidence)
    }

    /// Where row 16m + a comes from, and its own signs.
    #[inline(always)]
    pub(super) fn origin(&self, m: usize, a: usize) -> (usize, &Row) {
        let entry = usize::from(self.entries.0[m % 128][a]);
        (entry / 32, &self.signs.0[a][entry / 4 % 2])
    }

    /// The rows that it reads, and the column that each column comes from.
    #[inline(always)]
    pub(super) fn source<'a>(&'a self, vector: &'a [Row; ROWS]) -> (&'a [Row; 2048], &'a Row) {
        (
            vector[rows_of(self.source)].first_chunk().expect("X, Z and Y have 2048 rows"),
            &self.points,
        )
    }

    /// Starts to read a vector.
    #[inline(always)]
    pub(super) fn reader<'a, S: Simd>(&'a self, s: S, vector: &'a [Row; ROWS]) -> Reader<'a, S> {
        let (source, points) = self.source(vector);
        Reader { s, map: self, source, points: s.load(points) }
    }
}

/// A [`RowMap`] at work on one vector. It goes by groups of 16 rows.
pub(super) struct Reader<'a, S: Simd> {
    s: S,
    map: &'a RowMap,
    source: &'a [Row; 2048],
    points: S::V,
}

impl<S: Simd> Reader<'_, S> {
    /// The signs of the columns that the rows of a group share, for a pair of groups.
    #[inline(always)]
    fn shared_signs(&self, [m, n]: [usize; 2]) -> S::V {
        self.s.join([self.map.shared_signs(m), self.map.shared_signs(n)])
    }

    /// The pair of rows 16m + a and 16n + b.
    #[inline(always)]
    fn rows(
        &self,
        ring: impl Arithmetic<S>,
        [(m, a), (n, b)]: [(usize, usize); 2],
        shared_signs: S::V,
    ) -> S::V {
        let (s, first, second) = (self.s, self.map.origin(m, a), self.map.origin(n, b));
        let rows = s.lookup_pair([&self.source[first.0], &self.source[second.0]], self.points);
        ring.signed(s, rows, s.sign8(s.join([first.1, second.1]), shared_signs))
    }

    /// Writes the groups from `first` on.
    #[inline(always)]
    pub(super) fn copy(&self, ring: impl Arithmetic<S>, first: usize, target: &mut [Row]) {
        for (m, group) in (first..).zip(target.as_chunks_mut::<16>().0) {
            let shared_signs = self.shared_signs([m, m]);
            for (n, pair) in group.as_chunks_mut().0.iter_mut().enumerate() {
                for half in 0..2 / S::WIDTH {
                    let rows = self.rows(ring, [(m, 2 * n + half), (m, 2 * n + 1)], shared_signs);
                    self.s.store_pair(rows, pair, half);
                }
            }
        }
    }

    /// Writes the images under ξ² of the groups from `first` on, for Z or Y.
    ///
    /// On a group, ξ² is the signs in the map, then K₄ on the rows and J − 2I on each column of points,
    /// and a factor ⅛. K₄ is the Hadamard matrix, followed by complementing the indices of odd weight.
    #[inline(always)]
    pub(super) fn xi_squared<A: Arithmetic<S>>(&self, ring: A, first: usize, target: &mut [Row]) {
        let (s, together) = (self.s, A::ROWS * S::WIDTH);
        let mut wide = [[ring.widen(s, s.splat8(0)); 4]; 4];
        for (n, groups) in target.as_chunks_mut::<16>().0.chunks_exact_mut(together).enumerate() {
            let m = [first + together * n, first + together * n + S::WIDTH];
            let shared_signs =
                [self.shared_signs([m[0], m[0] + 1]), self.shared_signs([m[1], m[1] + 1])];
            for (high, quad) in wide.iter_mut().enumerate() {
                let mut rows = [ring.widen(s, s.splat8(0)); 4];
                for (low, row) in rows.iter_mut().enumerate() {
                    let mut fetched = shared_signs;
                    for (k, fetched) in fetched[..A::ROWS].iter_mut().enumerate() {
                        let a = 4 * high + low;
                        *fetched = self.rows(ring, [(m[k], a), (m[k] + 1, a)], shared_signs[k]);
                    }
                    *row = ring.quads(s, &fetched[..A::ROWS]);
                }
                *quad = ring.hadamard4(s, rows);
            }
            for (low, base) in LOW_PLACES.into_iter().enumerate() {
                let first = ring.offset(s, wide[0][low]);
                let rows = ring.hadamard4(s, [first, wide[1][low], wide[2][low], wide[3][low]]);
                for (place, mut row) in HIGH_PLACES.into_iter().zip(rows) {
                    for k in 0..A::ROWS {
                        let pair = s.split(ring.narrow::<3>(s, row));
                        for half in 0..S::WIDTH {
                            groups[S::WIDTH * k + half][(base ^ place) % 16] = pair[half];
                        }
                        row = ring.next_row(s, row);
                    }
                }
            }
        }
    }
}
