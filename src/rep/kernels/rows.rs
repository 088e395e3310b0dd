//! A step on X, Z and Y, where N_0 permutes the rows and columns with signs.

use super::arithmetic::{Arithmetic, Bytes};
use super::loop_tables::{
    Aligned, Automorphism, group_signs, parity_on_top, point_signs, row_signs,
};
use super::step::Step;
use super::xi_tables;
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

/// The bit that holds the sign that ξ² gives to row d.
const BEFORE_XI: u16 = 0x2000;

/// θ(d), and those two bits.
static THETA: Aligned<[u16; 2048]> = {
    let (mut table, mut d) = ([0; 2048], GolayWord(0));
    while d.0 < 2048 {
        table[d.0 as usize] = d.theta().0 | (SQUARE * d.square_sign() as u16);
        table[d.0 as usize] |= BEFORE_XI * xi_tables::row_sign(d.0 as usize % 16) as u16;
        d.0 += 1;
    }
    Aligned(table)
};

/// The image of all the vectors (d, i) with one tag under an element with no permutation, as a formula:
/// ±(d ⊕ shift, i) with the new tag. The other fields are the terms of the exponent of −1.
#[derive(Clone, Copy)]
pub(super) struct Formula {
    pub(super) tag: Tag,
    shift: GolayWord,
    /// Selects bits of [`THETA`] at d.
    theta: u16,
    /// ⟨d, linear⟩.
    linear: Cocode,
    constant: bool,
    /// ⟨columns, i⟩.
    pub(super) columns: GolayWord,
    /// Whether there is a term ⟨d, i⟩.
    pub(super) incidence: bool,
}

/// Below, D is the current index d ⊕ shift.
impl Formula {
    /// The image under τᵏ y_f x_e x_δ, with the sign of the row in ξ² if that follows.
    pub(super) fn new(tag: Tag, step: &Step) -> Self {
        let (zero, linear) = (GolayWord::ZERO, Cocode::ZERO);
        let mut image = Self {
            tag,
            shift: zero,
            theta: BEFORE_XI * u16::from(step.then_xi_squared),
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

    /// The entries for the formula, followed by x_α, where a row of the source starts every `stride` bytes.
    #[inline(always)]
    pub(super) fn tabulate(&self, alpha: &Automorphism, stride: u16, entries: &mut Entries) {
        // With c the shift, (c ⊕ d)^α = (−1)^θ(c,d)·c^α·d^α. A factor Ω negates Y.
        let shift = alpha.map_word(self.shift);
        let omega = if self.tag == Tag::Y { 0x800 } else { 0 };
        let constant =
            alpha.image(self.shift) ^ (u16::from(self.constant ^ (shift.0 & omega != 0)) << 15);
        let (on_d, on_image) = (self.linear + self.shift.theta(), shift.theta().0 ^ omega);
        let (entries, theta) = (entries.0.as_flattened_mut(), self.theta);
        for (d, (entry, &image)) in entries.iter_mut().zip(&alpha.images.0).enumerate() {
            let terms = (THETA.0[d] & theta) ^ (d as u16 & on_d.0) ^ (image & on_image);
            let signed = image ^ constant ^ parity_on_top(terms);
            *entry = (signed % 2048 * stride) | (signed >> 13);
        }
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

/// For each row d, where the row of the source starts, plus 4 if it is negated. Both fields are then
/// addresses after one mask.
pub(super) type Entries = Aligned<[[u16; 16]; 128]>;

/// Fetches the rows with one tag of the image of a vector under the N_0 part of a step.
pub(super) struct RowMap {
    entries: Entries,
    /// The signs of the columns for each group of 16 rows, and their negatives.
    signs: Aligned<[[Row; 2]; 128]>,
    /// The mask of the number of a group in `signs`: 0 if they are all alike.
    groups: usize,
    /// Whether row a of a group has the further signs (−1)^⟨a,i⟩.
    incidence: bool,
    points: Row,
    source: Tag,
}

impl RowMap {
    pub(super) const EMPTY: Self = Self {
        entries: Aligned([[0; 16]; 128]),
        signs: Aligned([[[0; 32]; 2]; 128]),
        groups: 0,
        incidence: false,
        points: [0; 32],
        source: Tag::X,
    };

    /// Prepares for a tag. If ξ² follows, this includes the signs that precede its moves or butterflies.
    #[inline(always)]
    pub(super) fn fill<S: Simd>(
        &mut self,
        s: S,
        tag: Tag,
        step: &Step,
        alpha: &Automorphism,
        stride: u16,
    ) {
        let formula = Formula::new(tag, step);
        assert!(stride <= 32);
        let stride = if step.after_xi_squared && formula.tag != Tag::X { stride } else { 32 };
        formula.tabulate(alpha, stride, &mut self.entries);

        let (of_xi, by_group) = match tag {
            _ if !step.then_xi_squared => (&[[1; 32]][..], 0),
            Tag::X => (&xi_tables::terms().column_signs[..], 127),
            _ => (&[XI_SIGNS][..], 0),
        };
        let incidence = if formula.incidence { 127 } else { 0 };
        let columns = point_signs(s, formula.columns);
        (self.groups, self.incidence) = (incidence | by_group, formula.incidence);
        for (m, signs) in self.signs.0[..=self.groups].iter_mut().enumerate() {
            let row = s.sign8(s.load(group_signs(m & incidence)), s.load(&of_xi[m & by_group]));
            let row = s.sign8(row, columns);
            *signs = [s.store(row), s.store(s.sub8(s.splat8(0), row))];
        }
        (self.points, self.source) = (alpha.points, formula.tag);
    }

    /// The signs of the columns that the rows of group m share, and their negatives.
    #[inline(always)]
    pub(super) fn shared_signs(&self, m: usize) -> &[Row; 2] {
        &self.signs.0[(m & self.groups) % 128]
    }

    /// 1 if row 16m + a is negated, else 0.
    #[inline(always)]
    pub(super) fn sign_bit(&self, m: usize, a: usize) -> usize {
        usize::from(self.group(m)[a]) / 4 % 2
    }

    /// The further signs of the columns of row a of each group.
    #[inline(always)]
    pub(super) fn own_signs(&self, a: usize) -> &'static Row {
        row_signs(if self.incidence { a } else { 0 })
    }

    /// The entries of group m.
    #[inline(always)]
    pub(super) fn group(&self, m: usize) -> &[u16; 16] {
        &self.entries.0[m % 128]
    }

    /// The rows that it reads, and the column that each column comes from.
    #[inline(always)]
    pub(super) fn source<'a>(&'a self, vector: &'a [Row; ROWS]) -> (Source<'a>, &'a Row) {
        let rows = vector[rows_of(self.source)].first_chunk().expect("X, Z and Y have 2048 rows");
        (Source { map: self, rows }, &self.points)
    }

    /// Starts to read a vector.
    #[inline(always)]
    pub(super) fn reader<'a, S: Simd>(&'a self, s: S, vector: &'a [Row; ROWS]) -> Reader<'a, S> {
        let (source, points) = self.source(vector);
        Reader { s, map: self, incidence: self.incidence, source, points: s.load(points) }
    }
}

/// The rows that a [`RowMap`] reads.
#[derive(Clone, Copy)]
pub(super) struct Source<'a> {
    map: &'a RowMap,
    rows: &'a [Row; 2048],
}

impl<'a> Source<'a> {
    /// The 32 bytes from the start of the source of row 16m + a.
    #[inline(always)]
    pub(super) fn row(self, m: usize, a: usize) -> &'a Row {
        let start = usize::from(self.map.group(m)[a]) & !7;
        // SAFETY: only `RowMap::fill` writes the entries, with starts of at most 2047 · 32, and a row
        // needs no alignment. A check here would slow the kernels by a tenth.
        unsafe { &*self.rows.as_ptr().byte_add(start) }
    }
}

/// A [`RowMap`] at work on one vector. It goes by groups of 16 rows.
pub(super) struct Reader<'a, S: Simd> {
    s: S,
    map: &'a RowMap,
    incidence: bool,
    source: Source<'a>,
    points: S::V,
}

impl<'a, S: Simd> Reader<'a, S> {
    /// The signs of the columns that the rows of a group share, for a pair of groups.
    #[inline(always)]
    fn shared_signs(&self, [m, n]: [usize; 2]) -> [&'a [Row; 2]; 2] {
        [self.map.shared_signs(m), self.map.shared_signs(n)]
    }

    /// The pair of rows 16m + a and 16n + b.
    #[inline(always)]
    fn rows(
        &self,
        ring: impl Arithmetic<S>,
        [(m, a), (n, b)]: [(usize, usize); 2],
        shared_signs: [&[Row; 2]; 2],
    ) -> S::V {
        let (s, [first, second]) = (self.s, shared_signs);
        let rows = s.lookup_pair([self.source.row(m, a), self.source.row(n, b)], self.points);
        let signs = s.join([&first[self.map.sign_bit(m, a)], &second[self.map.sign_bit(n, b)]]);
        let rows = ring.signed(s, rows, signs);
        if self.incidence {
            ring.signed(s, rows, s.join([row_signs(a), row_signs(b)]))
        } else {
            rows
        }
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
                    let mut fetched = [s.splat8(0); 2];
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

    /// Two stages of K₄ for a quarter of the groups from m on. As K₄ is symmetric, it is also the Hadamard
    /// matrix after complementing the indices of odd weight.
    #[inline(always)]
    fn quad<const HIGH: usize>(
        &self,
        ring: impl Arithmetic<S>,
        m: usize,
        shared_signs: [&[Row; 2]; 2],
        groups: &mut [[Row; 13]],
    ) {
        let (s, mut rows) = (self.s, [self.s.splat8(0); 4]);
        for low in 0..4 {
            let a = HIGH_PLACES[HIGH] ^ LOW_PLACES[low];
            for k in 0..S::WIDTH {
                s.fetch(self.source.row(m + 4 + k, a));
            }
            rows[low] = self.rows(ring, [(m, a), (m + 1, a)], shared_signs);
        }
        for (low, row) in Bytes.hadamard4(s, rows).into_iter().enumerate() {
            for k in 0..S::WIDTH {
                groups[k].as_flattened_mut()[24 * (4 * HIGH + low)..][..32]
                    .copy_from_slice(&s.split(row)[k]);
            }
        }
    }

    /// The same with K₄ first, so that only J − 2I needs wide entries. The rows are written without their
    /// padding, which saves a quarter of the work from halfway through K₄ on.
    #[inline(always)]
    pub(super) fn xi_squared_in_bytes(
        &self,
        ring: impl Arithmetic<S>,
        first: usize,
        target: &mut [Row],
    ) {
        // Four rows fill three, and the last spills over. The groups take turns, so that a row is not
        // read just after it was written in parts.
        let (s, mut halfway) = (self.s, Aligned([[[0; 32]; 13]; 4]));
        for (n, groups) in
            target.as_chunks_mut::<12>().0.as_chunks_mut::<4>().0.iter_mut().enumerate()
        {
            for (m, halfway) in
                (first + 4 * n..).step_by(S::WIDTH).zip(halfway.0.chunks_exact_mut(S::WIDTH))
            {
                let shared_signs = self.shared_signs([m, m + 1]);
                // Unrolled, so that the addresses are constant.
                self.quad::<0>(ring, m, shared_signs, halfway);
                self.quad::<1>(ring, m, shared_signs, halfway);
                self.quad::<2>(ring, m, shared_signs, halfway);
                self.quad::<3>(ring, m, shared_signs, halfway);
            }
            for (groups, halfway) in
                groups.chunks_exact_mut(S::WIDTH).zip(halfway.0.chunks_exact(S::WIDTH))
            {
                for third in 0..3 {
                    let mut rows = [s.splat8(0); 4];
                    for (high, row) in rows.iter_mut().enumerate() {
                        *row = s.join([
                            &halfway[0][3 * high + third],
                            &halfway[S::WIDTH - 1][3 * high + third],
                        ]);
                    }
                    for (high, row) in Bytes.hadamard4(s, rows).into_iter().enumerate() {
                        let pair = s.split(ring.narrow::<3>(s, ring.offset_quads(s, row)));
                        for (group, row) in groups.iter_mut().zip(pair) {
                            group[3 * high + third] = row;
                        }
                    }
                }
            }
        }
    }
}
