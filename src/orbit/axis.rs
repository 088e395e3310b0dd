//! An axis as a point for the Monster to act on, and its key.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use crate::axis::{Axis as _, CosetAxis, Orbit, PackedAxis};
use crate::element::{Element, Product};
use crate::error::{Error, Result};
use crate::involution::{InvolutionClass, to_standard};
use crate::leech::Leech2;
use crate::local::{Exponent, Generator, Gx0, Qx0, Route, TOGETHER};
use crate::reduce::descend_all_to_short;
use crate::rep::{Modulus, Vector};

/// The bits of a short element, and of a step.
const FIELD: u32 = 25;

/// The 16 bytes of an axis. Equal axes have equal keys, on every CPU and in every release.
///
/// Any bytes make an `AxisKey`; [`Axis::from_key`] tells whether they are the key of an axis.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct AxisKey(pub(crate) u128);

impl AxisKey {
    /// The bytes that can be nonzero.
    pub(super) const WIDTH: usize = 13;

    /// Wraps bytes, unchecked.
    pub const fn from_bytes(bytes: [u8; 16]) -> Self {
        Self(u128::from_be_bytes(bytes))
    }

    /// Its bytes.
    pub const fn to_bytes(self) -> [u8; 16] {
        self.0.to_be_bytes()
    }

    pub(crate) fn of(axis: CosetAxis) -> Self {
        let mut key = [Self(0)];
        Self::of_all(&mut [axis], &mut key);
        key[0]
    }

    /// Writes the keys of axes, and uses the axes up. From the lowest field up, a key has the short
    /// element at which the first descent ends, and then each of its steps W(u)⁻¹·τ^k as 2u + k − 1.
    pub(super) fn of_all(axes: &mut [CosetAxis], keys: &mut [Self]) {
        keys.fill(Self(0));
        descend_all_to_short(axes, |i, turn, k| {
            // No step is 0, so the next field follows the highest bit.
            let field = keys[i].0.checked_ilog2().map_or(1, |bit| bit / FIELD + 1);
            keys[i].0 |= u128::from(2 * turn.frame.number() + k as u32 - 1) << (FIELD * field);
        });
        for (key, axis) in keys.iter_mut().zip(axes) {
            key.0 |= u128::from(axis.short_involution().expect("it is in orbit 2A").number());
        }
    }

    /// The key of the axis of a short element.
    pub(super) fn of_short(r: Qx0) -> Self {
        Self(r.number().into())
    }

    /// The short element whose axis it is, if there is one.
    pub(super) fn short(self) -> Option<Qx0> {
        Qx0::new(self.0.try_into().ok()?)
    }

    fn field(self, k: u32) -> u32 {
        (self.0 >> (FIELD * k)) as u32 & ((1 << FIELD) - 1)
    }

    /// An element of G_x0 and then steps τ^k·W(u) that lead from v⁺ to the axis.
    fn ascent(self) -> (Gx0, impl Iterator<Item = (Exponent, Gx0)>) {
        let steps =
            (1..=3).rev().map(move |k| self.field(k)).filter(|&step| step != 0).map(|step| {
                let route = Route::to_frame(Leech2(step / 2)).expect("the key of an axis");
                (Exponent::BOTH[step as usize % 2].inverse(), route.element())
            });
        (super::short::leading_to(Qx0(self.field(0))), steps)
    }

    /// The axis, for a key that is known to be one.
    pub(super) fn unpack(self) -> CosetAxis {
        Self::unpack_all(&[self])[0]
    }

    /// The axes of at most [`TOGETHER`] such keys, followed by others.
    pub(super) fn unpack_all(keys: &[Self]) -> [CosetAxis; TOGETHER] {
        let mut axes = [CosetAxis::new(Orbit::O2A, Gx0::IDENTITY); TOGETHER];
        let mut ascents: [_; TOGETHER] = std::array::from_fn(|i| {
            let (first, steps) = keys.get(i)?.ascent();
            axes[i] = CosetAxis::new(Orbit::O2A, first);
            Some(steps)
        });
        loop {
            let steps = ascents.each_mut().map(|steps| steps.as_mut()?.next());
            let active =
                || steps.iter().enumerate().filter_map(|(i, step)| Some((i, step.as_ref()?)));
            let (mut moving, mut exponents, count) =
                (axes, [Exponent::One; TOGETHER], active().count());
            if count == 0 {
                return axes;
            }
            for (n, (i, (k, _))) in active().enumerate() {
                (moving[n], exponents[n]) = (axes[i], *k);
            }
            CosetAxis::triality_each(&mut moving[..count], &exponents);
            for (n, (i, (_, w))) in active().enumerate() {
                axes[i] = moving[n];
                axes[i].multiply(w);
            }
        }
    }
}

impl fmt::Display for AxisKey {
    /// 32 hexadecimal digits.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:032x}", self.0)
    }
}

impl fmt::Debug for AxisKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "AxisKey({self})")
    }
}

/// The axis of a 2A involution, as a point on which the Monster acts. It holds no vector.
///
/// Axes and 2A involutions correspond one to one, and the image of an axis under g is the axis of the
/// conjugate by g. It costs a fifth of that conjugate. Equality, order and hash are those of the key.
///
/// ```
/// use mmrs::{Axis, Element, RandomStream};
///
/// let g = Element::random(&mut RandomStream::new(1, 0));
/// let axis = Axis::standard().image(&g);
/// assert_eq!(axis.involution(), Axis::standard().involution().conjugate(&g));
/// assert_eq!(Axis::of_involution(&axis.involution())?, axis);
/// assert_eq!(Axis::from_key(axis.key())?, axis);
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Axis {
    key: AxisKey,
    coset: PackedAxis,
}

impl Axis {
    fn new(coset: CosetAxis) -> Self {
        Self { key: AxisKey::of(coset), coset: PackedAxis::new(&coset) }
    }

    /// The paper's v⁺, the axis of x_β.
    pub fn standard() -> Self {
        Self::new(CosetAxis::new(Orbit::O2A, Gx0::IDENTITY))
    }

    /// The axis of an involution. It costs about ten products.
    ///
    /// # Errors
    /// [`Error::NotAnInvolution`], or [`Error::WrongClass`] for class 2B.
    pub fn of_involution(t: &Element) -> Result<Self> {
        Ok(Self::new(to_standard(t, InvolutionClass::A)?.inverse().image_of_v_plus()))
    }

    /// The axis with this key. It costs about one image.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless [`Axis::key`] can give these bytes.
    pub fn from_key(key: AxisKey) -> Result<Self> {
        let is_step = |step: u32| step == 0 || Leech2(step / 2).leech_type() == 4;
        let spells =
            Qx0(key.field(0)).class().leech_type() == 2 && (1..=3).all(|k| is_step(key.field(k)));
        let axis = spells.then(|| Self::new(key.unpack())).filter(|axis| axis.key == key);
        axis.ok_or_else(|| Error::OutOfRange(format!("{key} is not the key of an axis")))
    }

    /// Its 16 bytes.
    pub fn key(&self) -> AxisKey {
        self.key
    }

    /// Its image under an element. It costs about a third of a product.
    pub fn image(&self, g: &Element) -> Self {
        Self::new(g.act_on(self.coset.unpack()))
    }

    /// An element that maps [`Axis::standard`] to it, and depends on the axis alone.
    pub fn element(&self) -> Element {
        let (_, steps) = self.key.ascent();
        let mut product = Product::new();
        product.times_gx0(&Gx0::to_short(Qx0(self.key.field(0))).expect("a short element"));
        for (k, w) in steps {
            product.times_generator(&Generator::T(k)).times_gx0(&w);
        }
        product.reduce()
    }

    /// Its involution. It costs about three products.
    pub fn involution(&self) -> Element {
        Element::from(Qx0::BETA).conjugate(&self.element())
    }

    /// Its orbit under G_x0, which is named after the class of t·x₋₁ for its involution t.
    pub fn orbit(&self) -> Orbit {
        self.coset.unpack().orbit
    }

    /// Its coordinates, scaled like v⁺.
    pub fn vector(&self, modulus: Modulus) -> Vector {
        Vector::v_plus(modulus).times(&self.element().word())
    }
}

impl PartialEq for Axis {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Eq for Axis {}

impl PartialOrd for Axis {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Axis {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key.cmp(&other.key)
    }
}

impl Hash for Axis {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key.hash(state);
    }
}

impl fmt::Debug for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Axis({})", self.key)
    }
}
