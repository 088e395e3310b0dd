//! The coset engine: an element is known by the images of four axes that only the identity fixes.
//!
//! They are v⁺, v⁻, an axis b of orbit 12C, and the axis of x_Ω x_β.

use std::sync::LazyLock;

use super::descent::{descend_feasible, descend_to_short};
use super::key::NormalForm;
use crate::axis::tables::FOURTH_INVOLUTION;
use crate::axis::tables::stored::{TEXT, records};
use crate::axis::{Axis, Convoy, CosetAxis, Orbit, PackedAxis, Turn, tables};
use crate::local::{Exponent, Gx0, PackedGx0, Qx0};

static BASE: LazyLock<BaseImages> = LazyLock::new(|| {
    let g = records(TEXT, "base").next().expect("a stored base").element();
    let (minus, fourth) = (CosetAxis::short(-Qx0::BETA), CosetAxis::short(FOURTH_INVOLUTION));
    let axes = [CosetAxis::short(Qx0::BETA), minus, CosetAxis::new(Orbit::O12C, g), fourth];
    BaseImages { axes, pending: None }
});

/// The elements of N_x0 that map b to the representative of its N_x0-orbit, each after the images
/// that it gives x_β and x_Ω x_β.
static CANDIDATES: LazyLock<Vec<([Qx0; 2], Gx0)>> = LazyLock::new(|| {
    let elements = records(TEXT, "candidate").map(|mut fields| fields.element());
    elements.map(|m| ([Qx0::BETA, FOURTH_INVOLUTION].map(|r| m.conjugate(r)), m)).collect()
});

/// The images of the four base axes under an element.
#[derive(Clone, Copy)]
pub(crate) struct BaseImages {
    pub(crate) axes: [CosetAxis; 4],
    /// The factors since the last power of τ, which the axes have not met yet. After τ an axis has a
    /// monomial g, so only the products among these factors take Gauss sums.
    pending: Option<Gx0>,
}

impl BaseImages {
    pub(crate) fn identity() -> Self {
        *BASE
    }

    #[inline]
    pub(crate) fn multiply(&mut self, h: &Gx0) {
        self.pending = Some(self.pending.as_ref().map_or(*h, |g| g * h));
    }

    #[inline]
    pub(crate) fn triality(&mut self, k: Exponent) {
        CosetAxis::step_all(&mut self.axes, self.pending.as_ref(), k);
        self.pending = None;
    }

    /// The normal form r·τ^k₁·W(u₁)·…. Tells `keep` its factors in G_x0 from the last to r.
    pub(crate) fn reduce(&self, mut keep: impl FnMut(&Gx0)) -> NormalForm {
        let (mut axes, mut form) = (self.axes, NormalForm::IDENTITY);
        let mut record = |turn: &Turn, k| {
            form.undo_step(turn, k);
            keep(&turn.back);
        };
        let mut convoy = Convoy::times(&mut axes, self.pending.as_ref());
        let s = descend_to_short(&mut convoy, |turn, k| {
            record(turn, k);
            Some(())
        });
        convoy.settle();
        let s = s.and_then(|s| descend_feasible(&mut Convoy::new(&mut axes[1..]), s, record));
        let [_, _, third, fourth] = axes;
        let images = s.zip(fourth.short_involution()).expect("the descent ends in G_x0");
        let (n, turn) = recognise(images.into(), third);
        keep(&(&n * &turn.back));
        NormalForm { n: n.to_n0().expect("it fixes the frame"), frame: turn.frame, ..form }
    }
}

/// The n and W(u) of r = n·W(u) in G_x0, from the conjugates of x_β and x_Ω x_β and the image of b.
///
/// The product of the two conjugates is in the class u. Then b·n shows n up to the few elements of
/// N_x0 that fix b, and the two conjugates tell those apart.
fn recognise(images: [Qx0; 2], mut third: CosetAxis) -> (Gx0, Turn) {
    let turn = Turn::new((images[0] * images[1]).class()).expect("an image of λ_Ω");
    let images = images.map(|r| turn.forth.conjugate(r));
    third.multiply(&turn.forth);
    let rest = third.split(tables::orbit(third.orbit)).n;
    let fits =
        |(before, _): &&([Qx0; 2], Gx0)| (0..2).all(|i| rest.conjugate(before[i]) == images[i]);
    let (_, first) = CANDIDATES.iter().find(fits).expect("the images of the base under G_x0");
    (first * &rest, turn)
}

/// [`BaseImages`] in 400 bytes.
#[derive(Clone, Copy)]
pub(crate) struct PackedImages([PackedAxis; 4], Option<PackedGx0>);

impl PackedImages {
    #[inline]
    pub(crate) fn new(images: &BaseImages) -> Self {
        Self(
            images.axes.each_ref().map(PackedAxis::new),
            images.pending.as_ref().map(PackedGx0::new),
        )
    }

    #[inline]
    pub(crate) fn unpack(&self) -> BaseImages {
        let pending = self.1.as_ref().map(PackedGx0::unpack);
        BaseImages { axes: self.0.each_ref().map(PackedAxis::unpack), pending }
    }

    /// The image of v⁺.
    pub(crate) fn first(&self) -> CosetAxis {
        let mut axis = self.0[0].unpack();
        self.1.iter().for_each(|h| axis.multiply(&h.unpack()));
        axis
    }
}
