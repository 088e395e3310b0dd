//! An axis as a coset of its stabiliser in G_x0. `docs/engines.md` explains why this is right.

use super::tables::{self, Finder};
use super::{Axis, Orbit, Turn};
use crate::local::{Exponent, Gx0, PackedGx0, Qx0, TOGETHER};

/// The axis a·f·g, where a is the representative of the orbit and f one of its stored arrivals.
/// Many g give the same axis.
#[derive(Clone, Copy)]
pub(crate) struct CosetAxis {
    pub(crate) orbit: Orbit,
    /// f is left unmultiplied, since the next step has the sign of t·f in a table.
    arrival: u8,
    g: Gx0,
}

impl CosetAxis {
    /// The axis a·g. The representative of orbit 2A is v⁺.
    pub(crate) const fn new(orbit: Orbit, g: Gx0) -> Self {
        Self { orbit, arrival: 0, g }
    }

    /// The axis of a short element.
    pub(crate) fn short(r: Qx0) -> Self {
        Self::new(Orbit::O2A, Gx0::to_short(r).expect("a short element"))
    }

    pub(crate) fn is_v_plus(&self) -> bool {
        self.short_involution() == Some(Qx0::BETA)
    }

    /// f and g, given the table of its orbit.
    #[inline]
    pub(crate) fn factors<'a>(&'a self, table: &'a Finder) -> [&'a Gx0; 2] {
        [table.arrival(self.arrival), &self.g]
    }

    /// Applies an element of G_x0.
    #[inline]
    pub(crate) fn multiply(&mut self, h: &Gx0) {
        self.g = &self.g * h;
    }

    /// Applies h, if there is one, and then τ^k to any number of axes.
    pub(crate) fn step_all(axes: &mut [Self], h: Option<&Gx0>, k: Exponent) {
        for axes in axes.chunks_mut(TOGETHER) {
            Splits::new(axes, |_| h).triality(axes, &[k; TOGETHER]);
        }
    }

    /// Applies its own power of τ to each axis.
    pub(crate) fn triality_each(axes: &mut [Self], exponents: &[Exponent]) {
        for (axes, exponents) in axes.chunks_mut(TOGETHER).zip(exponents.chunks(TOGETHER)) {
            Splits::new(axes, |_| None).triality(axes, exponents);
        }
    }

    /// Takes a step down with each of at most [`TOGETHER`] axes that has a turn, and reports the steps.
    pub(crate) fn step_down_each(
        axes: &mut [Self],
        turns: &[Option<Turn>],
        mut report: impl FnMut(usize, &Turn, Exponent),
    ) {
        let active = || turns.iter().enumerate().filter_map(|(i, turn)| Some((i, turn.as_ref()?)));
        let (mut moving, mut factors, mut count) = ([axes[0]; TOGETHER], [None; TOGETHER], 0);
        for (i, turn) in active() {
            (moving[count], factors[count]) = (axes[i], Some(&turn.forth));
            count += 1;
        }
        let (mut splits, mut exponents) =
            (Splits::new(&moving[..count], |n| factors[n]), [Exponent::One; TOGETHER]);
        for n in 0..count {
            exponents[n] = splits.lowering(n, moving[n].orbit).expect("U₄ leads down");
        }
        splits.triality(&mut moving[..count], &exponents);
        for (n, (i, turn)) in active().enumerate() {
            axes[i] = moving[n];
            report(i, turn, exponents[n]);
        }
    }

    /// Finds its orbit under N_x0, given the table of its orbit.
    #[inline]
    pub(crate) fn split(&self, table: &Finder) -> Split {
        let (j, n) = table.split(self.arrival, &self.g);
        Split { images: table.images(j), n }
    }
}

/// The axis a·W(u_j)⁻¹·n, with n in N_x0: a point of the N_x0-orbit number j.
pub(crate) struct Split {
    /// The axes a·W(u_j)⁻¹·τ^k.
    #[cfg_attr(not(any(test, feature = "generators")), expect(dead_code))]
    images: [(Orbit, u8); 2],
    pub(crate) n: Gx0,
}

impl Split {
    #[cfg(any(test, feature = "generators"))]
    pub(crate) fn triality(&self, k: Exponent) -> CosetAxis {
        let (orbit, arrival) = self.images[self.n.exponent_past(k) as usize - 1];
        CosetAxis { orbit, arrival, g: self.n.past_triality(k) }
    }
}

/// Up to [`TOGETHER`] axes, each as in a [`Split`].
pub(super) struct Splits {
    images: [[(Orbit, u8); 2]; TOGETHER],
    n: [Gx0; TOGETHER],
}

impl Splits {
    /// Splits the axes, each after its own element of G_x0, if any.
    #[inline]
    pub(super) fn new<'a>(axes: &[CosetAxis], factor: impl Fn(usize) -> Option<&'a Gx0>) -> Self {
        let mut n = [Gx0::IDENTITY; TOGETHER];
        let mut starts = [(tables::orbit(axes[0].orbit), 0); TOGETHER];
        for (i, axis) in axes.iter().enumerate() {
            starts[i] = (tables::orbit(axis.orbit), axis.arrival);
            n[i] = factor(i).map_or(axis.g, |h| &axis.g * h);
        }
        let orbits = Finder::split_all(&starts, &mut n[..axes.len()]);
        Self { images: std::array::from_fn(|i| starts[i].0.images(orbits[i].into())), n }
    }

    /// With n·τ^k = τ^k′·n′, the image under τ^k is the stored image under τ^k′, times n′.
    #[inline]
    fn stored_image(&self, i: usize, k: Exponent) -> (Orbit, u8) {
        self.images[i][self.n[i].exponent_past(k) as usize - 1]
    }

    /// The first power of τ that takes axis i below the level of an orbit.
    #[inline]
    pub(super) fn lowering(&self, i: usize, orbit: Orbit) -> Option<Exponent> {
        let [first, second] =
            Exponent::BOTH.map(|k| self.stored_image(i, k).0.level() < orbit.level());
        (first | second).then_some(Exponent::BOTH[usize::from(!first)])
    }

    /// Writes the image of each axis under its own power of τ.
    #[inline]
    pub(super) fn triality(&mut self, axes: &mut [CosetAxis], exponents: &[Exponent]) {
        for (i, axis) in axes.iter_mut().enumerate() {
            (axis.orbit, axis.arrival) = self.stored_image(i, exponents[i]);
        }
        Gx0::all_past_triality(&mut self.n[..axes.len()], exponents);
        axes.iter_mut().zip(&self.n).for_each(|(axis, n)| axis.g = *n);
    }
}

impl Axis for CosetAxis {
    #[inline]
    fn short_involution(&self) -> Option<Qx0> {
        (self.orbit == Orbit::O2A).then(|| {
            let [f, g] = self.factors(tables::orbit(Orbit::O2A));
            g.conjugate(f.conjugate(Qx0::BETA))
        })
    }

    /// U₄(a·g) = U₄(a)·g.
    #[inline]
    fn visit_frames(&self, mut visit: impl FnMut(&[u32])) {
        let (table, mut buffer) = (tables::orbit(self.orbit), [[0; 8]; 32]);
        let [f, g] = self.factors(table);
        let fg = f.mul_unanchored(g);
        for batch in table.descents().chunks(buffer.len()) {
            let images = &mut buffer[..batch.len()];
            images.copy_from_slice(batch);
            fg.map_classes(images);
            visit(images.as_flattened());
        }
    }

    #[inline]
    fn step(&mut self, turn: &Turn, k: Exponent) -> Option<()> {
        Convoy::new(std::slice::from_mut(self)).step(turn, k)
    }

    #[inline]
    fn step_down(&mut self, turn: &Turn) -> Option<Exponent> {
        Convoy::new(std::slice::from_mut(self)).step_down(turn)
    }
}

/// An axis that leads a descent, and up to three that take the same steps along with it.
pub(crate) struct Convoy<'a> {
    axes: &'a mut [CosetAxis],
    /// A factor that the axes have not met yet. Merged with the first turn, it costs one Gauss sum in all.
    pending: Option<&'a Gx0>,
}

impl<'a> Convoy<'a> {
    pub(crate) fn new(axes: &'a mut [CosetAxis]) -> Self {
        Self { axes, pending: None }
    }

    /// The images of the axes under a factor, if there is one.
    pub(crate) fn times(axes: &'a mut [CosetAxis], pending: Option<&'a Gx0>) -> Self {
        Self { axes, pending }
    }

    /// Brings the axes up to date, in case they have taken no step.
    pub(crate) fn settle(&mut self) {
        if let Some(h) = self.pending.take() {
            self.axes.iter_mut().for_each(|axis| axis.multiply(h));
        }
    }

    #[inline]
    fn with_leader<T>(&self, read: impl FnOnce(&CosetAxis) -> T) -> T {
        match self.pending {
            Some(h) => read(&CosetAxis { g: &self.axes[0].g * h, ..self.axes[0] }),
            None => read(&self.axes[0]),
        }
    }
}

impl Axis for Convoy<'_> {
    #[inline]
    fn short_involution(&self) -> Option<Qx0> {
        (self.axes[0].orbit == Orbit::O2A).then(|| self.with_leader(Axis::short_involution))?
    }

    #[inline]
    fn visit_frames(&self, visit: impl FnMut(&[u32])) {
        self.with_leader(|leader| leader.visit_frames(visit));
    }

    fn step(&mut self, turn: &Turn, k: Exponent) -> Option<()> {
        self.settle();
        CosetAxis::step_all(self.axes, Some(&turn.forth), k);
        Some(())
    }

    fn step_down(&mut self, turn: &Turn) -> Option<Exponent> {
        let merged = self.pending.take().map(|h| h * &turn.forth);
        let mut splits = Splits::new(self.axes, |_| merged.as_ref().or(Some(&turn.forth)));
        let k = splits.lowering(0, self.axes[0].orbit)?;
        splits.triality(self.axes, &[k; TOGETHER]);
        Some(k)
    }

    fn step_followers(&mut self, turn: &Turn, k: Exponent) {
        self.settle();
        CosetAxis::step_all(&mut self.axes[1..], Some(&turn.forth), k);
    }
}

/// A [`CosetAxis`] in 80 bytes.
#[derive(Clone, Copy)]
pub(crate) struct PackedAxis(Orbit, u8, PackedGx0);

impl PackedAxis {
    #[inline]
    pub(crate) fn new(axis: &CosetAxis) -> Self {
        Self(axis.orbit, axis.arrival, PackedGx0::new(&axis.g))
    }

    #[inline]
    pub(crate) fn unpack(&self) -> CosetAxis {
        CosetAxis { orbit: self.0, arrival: self.1, g: self.2.unpack() }
    }
}
