//! An axis as a coset of its stabiliser in G_x0. `docs/engines.md` explains why this is right.

use super::tables::{self, Finder};
use super::{Axis, Orbit, Turn};
use crate::local::{Exponent, Gx0, PackedGx0, Qx0};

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

    /// Applies τ^k to several axes. Their look-ups are made together, so that the cache misses overlap.
    #[inline]
    pub(crate) fn triality<const N: usize>(axes: &mut [Self; N], k: Exponent) {
        let tables = axes.each_ref().map(|axis| tables::orbit(axis.orbit));
        let mut walks: [_; N] =
            std::array::from_fn(|i| tables[i].begin(axes[i].arrival, &axes[i].g));
        for (walk, table) in walks.iter_mut().zip(tables) {
            table.look_up(walk);
        }
        for ((axis, walk), table) in axes.iter_mut().zip(&mut walks).zip(tables) {
            let (j, n) = table.finish(walk, &axis.g);
            *axis = Split { images: table.images(j), n }.triality(k);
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
    images: [(Orbit, u8); 2],
    pub(crate) n: Gx0,
}

impl Split {
    /// With n·τ^k = τ^k′·n′, the image under τ^k is the stored image under τ^k′, times n′.
    #[inline]
    fn stored_image(&self, k: Exponent) -> (Orbit, u8) {
        self.images[self.n.exponent_past(k) as usize - 1]
    }

    #[inline]
    pub(crate) fn triality(&self, k: Exponent) -> CosetAxis {
        let (orbit, arrival) = self.stored_image(k);
        CosetAxis { orbit, arrival, g: self.n.past_triality(k) }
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
        for batch in table.descents().chunks(buffer.len()) {
            let images = &mut buffer[..batch.len()];
            images.copy_from_slice(batch);
            self.factors(table).into_iter().for_each(|g| g.map_classes(images));
            visit(images.as_flattened());
        }
    }

    #[inline]
    fn step(&mut self, turn: &Turn, k: Exponent) -> Option<()> {
        self.multiply(&turn.forth);
        *self = self.split(tables::orbit(self.orbit)).triality(k);
        Some(())
    }

    #[inline]
    fn step_down(&mut self, turn: &Turn) -> Option<Exponent> {
        self.multiply(&turn.forth);
        let split = self.split(tables::orbit(self.orbit));
        let lowers = |&k: &Exponent| split.stored_image(k).0.level() < self.orbit.level();
        let k = Exponent::BOTH.into_iter().find(lowers)?;
        *self = split.triality(k);
        Some(k)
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
