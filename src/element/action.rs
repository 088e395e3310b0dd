//! What orbits need of elements: their action on axes, and keys inside G_x0.

use super::Element;
use crate::axis::CosetAxis;
use crate::local::Gx0;
use crate::reduce::{Key, NormalForm};

impl Element {
    /// The image of an axis, for about a seventh of a product.
    pub(crate) fn act_on(&self, axis: CosetAxis) -> CosetAxis {
        let mut axis = [axis];
        self.act_on_all(&mut axis);
        axis[0]
    }

    /// Replaces axes by their images. Independent axes hide each other's latency, so give many at once.
    pub(crate) fn act_on_all(&self, axes: &mut [CosetAxis]) {
        let (mut h, steps) = self.factors();
        for (k, w) in steps {
            CosetAxis::step_all(axes, Some(&h), k);
            h = w;
        }
        axes.iter_mut().for_each(|axis| axis.multiply(&h));
    }

    /// The image of an axis under the inverse.
    pub(crate) fn act_inversely_on(&self, axis: CosetAxis) -> CosetAxis {
        let ((first, steps), mut axis) = (self.factors(), [axis]);
        for (k, w) in steps.rev() {
            CosetAxis::step_all(&mut axis, Some(&w.inverse()), k.inverse());
        }
        axis[0].multiply(&first.inverse());
        axis[0]
    }

    pub(crate) fn commutes_with(&self, other: &Self) -> bool {
        self * other == other * self
    }
}

impl Key {
    pub(crate) fn of_gx0(g: &Gx0) -> Self {
        NormalForm { n: g.coordinates().0, frame: g.frame(), ..NormalForm::IDENTITY }.key()
    }

    /// The element of G_x0, if it is the key of one.
    pub(crate) fn to_gx0(self) -> Option<Gx0> {
        let form = NormalForm::read(&self).ok().filter(|form| form.steps[0].is_none())?;
        Some(Gx0::from_coordinates(&form.n, &form.routes().0))
    }
}
