//! An axis as a coset of its stabiliser in G_x0. `docs/engines.md` explains why this is right.

use super::tables::{self, OrbitTable};
use super::{Axis, Orbit, Turn};
use crate::local::{Exponent, Gx0, PackedGx0, Qx0};

/// The axis a·g, where a is the representative of the orbit. Many g give the same axis.
#[derive(Clone, Copy)]
pub(crate) struct CosetAxis {
    pub(crate) orbit: Orbit,
    pub(crate) g: Gx0,
}

impl CosetAxis {
    /// v⁺, the representative of orbit 2A.
    pub(crate) const PLUS: Self = Self { orbit: Orbit::O2A, g: Gx0::IDENTITY };

    /// The axis of a short element.
    pub(crate) fn short(r: Qx0) -> Self {
        Self { orbit: Orbit::O2A, g: Gx0::to_short(r).expect("a short element") }
    }

    pub(crate) fn is_v_plus(&self) -> bool {
        self.short_involution() == Some(Qx0::BETA)
    }

    /// Applies an element of G_x0.
    #[inline]
    pub(crate) fn multiply(&mut self, h: &Gx0) {
        self.g = &self.g * h;
    }

    /// Applies τ^k.
    #[inline]
    pub(crate) fn triality(&mut self, k: Exponent) {
        *self = Split::new(tables::orbit(self.orbit), &self.g).triality(k);
    }
}

/// The axis a·W(u_j)⁻¹·n, with n in N_x0: a point of the N_x0-orbit number j.
pub(crate) struct Split<'a> {
    /// The axes a·W(u_j)⁻¹·τ^k.
    images: &'a [CosetAxis; 2],
    n: Gx0,
}

impl<'a> Split<'a> {
    #[inline]
    pub(crate) fn new(table: &'a OrbitTable, g: &Gx0) -> Self {
        let (j, n) = table.finder.split(g);
        Self { images: &table.transitions[j], n }
    }

    /// With n·τ^k = τ^k′·n′, the image under τ^k is the stored image under τ^k′, times n′.
    #[inline]
    fn stored_image(&self, k: Exponent) -> &CosetAxis {
        &self.images[self.n.exponent_past(k) as usize - 1]
    }

    #[inline]
    pub(crate) fn triality(&self, k: Exponent) -> CosetAxis {
        let image = self.stored_image(k);
        CosetAxis { orbit: image.orbit, g: &image.g * &self.n.past_triality(k) }
    }
}

impl Axis for CosetAxis {
    #[inline]
    fn short_involution(&self) -> Option<Qx0> {
        (self.orbit == Orbit::O2A).then(|| self.g.conjugate(Qx0::BETA))
    }

    /// U₄(a·g) = U₄(a)·g.
    #[inline]
    fn visit_frames(&self, mut visit: impl FnMut(&[u32])) {
        let mut buffer = [[0; 8]; 32];
        for batch in tables::orbit(self.orbit).descents.chunks(buffer.len()) {
            let images = &mut buffer[..batch.len()];
            images.copy_from_slice(batch);
            self.g.map_classes(images);
            visit(images.as_flattened());
        }
    }

    #[inline]
    fn step(&mut self, turn: &Turn, k: Exponent) -> Option<()> {
        self.multiply(&turn.forth);
        self.triality(k);
        Some(())
    }

    #[inline]
    fn step_down(&mut self, turn: &Turn) -> Option<Exponent> {
        let split = Split::new(tables::orbit(self.orbit), &(&self.g * &turn.forth));
        let lowers = |&k: &Exponent| split.stored_image(k).orbit.level() < self.orbit.level();
        let k = Exponent::BOTH.into_iter().find(lowers)?;
        *self = split.triality(k);
        Some(k)
    }
}

/// A [`CosetAxis`] in 80 bytes.
#[derive(Clone, Copy)]
pub(crate) struct PackedAxis(Orbit, PackedGx0);

impl PackedAxis {
    #[inline]
    pub(crate) fn new(axis: &CosetAxis) -> Self {
        Self(axis.orbit, PackedGx0::new(&axis.g))
    }

    #[inline]
    pub(crate) fn unpack(&self) -> CosetAxis {
        CosetAxis { orbit: self.0, g: self.1.unpack() }
    }
}
