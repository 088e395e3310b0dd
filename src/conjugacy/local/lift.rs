//! From a linear map of Λ/2Λ to the elements of G_x0 that induce it and conjugate given elements.

use crate::axis::Turn;
use crate::golay::{Cocode, GolayWord, M24, Parker};
use crate::leech::{Leech2, Subspace};
use crate::local::{Generator, Gx0, Qx0};

/// An element that acts on Λ/2Λ as the linear map φ does, if φ is in Co1.
pub(super) fn from_matrix(phi: impl Fn(Leech2) -> Leech2) -> Option<Gx0> {
    // The image of the frame brings φ into N_x0, where the points show the permutation and then y_f.
    let turn = Turn::new(phi(Leech2::OMEGA))?;
    let point = |i: usize| phi(Qx0::d(Cocode::point(i as u8)).class());
    let image = |i| turn.forth.map_class(point(i)).parts().1.lightest().trailing_zeros() as u8;
    let known = &Gx0::permutation(&M24::from_images(std::array::from_fn(image))?) * &turn.back;
    let f = GolayWord(known.preimage(point(0)).parts().0.0 & 0x7ff);
    let g = &Gx0::from_generator(&Generator::Y(Parker::positive(f)))? * &known;
    (0..24).map(|k| Leech2(1 << k)).all(|v| g.map_class(v) == phi(v)).then_some(g)
}

/// The classes that an element fixes.
pub(super) fn fixed_space(g: &Gx0) -> Subspace {
    let mut all = Coset::new(Gx0::IDENTITY);
    all.solve(0, |q| (q + g.map_class(q)).number());
    Subspace::span(all.kernel)
}

/// The elements g·q, for the q in Q_x0 whose classes lie in the span of `kernel`.
pub(super) struct Coset {
    pub(super) g: Gx0,
    pub(super) kernel: Vec<Leech2>,
}

impl Coset {
    pub(super) fn new(g: Gx0) -> Self {
        Self { g, kernel: (0..24).map(|k| Leech2(1 << k)).collect() }
    }

    /// Its elements that conjugate a to b, if there are any.
    ///
    /// If a^g = b·d, then a^(gq) = b·(q^b)⁻¹·d·q. The class of that factor is linear in q, and so is
    /// its sign once b fixes the class of q.
    pub(super) fn conjugating(mut self, a: &Gx0, b: &Gx0) -> Option<Self> {
        let defect = |g: &Gx0| (&(g * b).inverse() * &(a * g)).to_qx0();
        self.solve(defect(&self.g)?.class().number(), |q| (q + b.map_class(q)).number())?;
        let sign = |r: Qx0| u32::from(r.is_negative());
        self.solve(sign(defect(&self.g)?), |q| sign(b.conjugate(Qx0::positive(q))))?;
        Some(self)
    }

    /// Keeps the g·q for which a linear function of q has a given value.
    fn solve(&mut self, value: u32, function: impl Fn(Leech2) -> u32) -> Option<()> {
        // A row is a value above its q, so that reduction clears the values first.
        let mut echelon: Vec<u64> = Vec::new();
        let reduce =
            |row, echelon: &[u64]| echelon.iter().fold(row, |row: u64, old| row.min(row ^ old));
        for q in std::mem::take(&mut self.kernel) {
            match reduce((u64::from(function(q)) << 24) | u64::from(q.number()), &echelon) {
                row if row >> 24 == 0 => self.kernel.push(Leech2(row as u32)),
                row => echelon.push(row),
            }
        }
        let q =
            u32::try_from(reduce(u64::from(value) << 24, &echelon)).ok().and_then(Leech2::new)?;
        self.g = &self.g * &Qx0::positive(q).into();
        Some(())
    }
}
