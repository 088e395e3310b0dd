//! Points that the Monster acts on, each held as a string of bytes that depends on the point alone.

use std::cell::OnceCell;
use std::fmt;
use std::sync::Arc;

use super::axis::{Axis, AxisKey};
use crate::element::{Element, Product};
use crate::error::{Error, Result};
use crate::local::{Gx0, TOGETHER};
use crate::reduce::Key;

/// Tuples and sets nest at most so deep.
const MOST_NESTING: usize = 16;

/// An element, ready to act on many points.
#[derive(Clone)]
pub(crate) struct Mover {
    pub(crate) element: Element,
    inverse: Element,
    /// The element and its inverse in G_x0, where points near x₋₁ move a hundred times as fast.
    local: Option<[Gx0; 2]>,
}

impl Mover {
    pub(crate) fn new(element: Element) -> Self {
        let local = element.to_gx0().map(|g| [g, g.inverse()]);
        Self { inverse: element.inverse(), element, local }
    }
}

/// Chooses a representative of each right coset of a subgroup.
#[derive(Clone)]
pub(crate) struct Representative(pub(crate) Arc<dyn Fn(Element) -> Element + Send + Sync>);

impl PartialEq for Representative {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// What the points of one orbit have in common. It gives their bytes a meaning.
#[derive(Clone, PartialEq)]
pub(crate) enum Shape {
    Axis,
    Element,
    Tuple(Vec<Shape>),
    /// So many different points of one shape, in the order of their bytes.
    Set(Box<Shape>, usize),
    Coset(Representative),
}

impl Shape {
    /// The number of bytes of a point.
    pub(crate) fn width(&self) -> usize {
        match self {
            Self::Axis => AxisKey::WIDTH,
            Self::Element | Self::Coset(_) => size_of::<Key>(),
            Self::Tuple(parts) => parts.iter().map(Self::width).sum(),
            Self::Set(part, count) => part.width() * count,
        }
    }

    /// How many points are best moved at once. Anything wider than two axes is work enough for a task.
    pub(super) fn points_together(&self) -> usize {
        if self.width() <= 2 * AxisKey::WIDTH { TOGETHER } else { 1 }
    }

    fn nesting(&self) -> usize {
        match self {
            Self::Tuple(parts) => 1 + parts.iter().map(Self::nesting).max().unwrap_or(0),
            Self::Set(part, _) => 1 + part.nesting(),
            _ => 0,
        }
    }

    /// For n below `count`, writes the image of the point at `points[n * stride..]` under mover k at
    /// `out[(n * movers.len() + k) * stride..]`. Each point is unpacked once.
    pub(super) fn images(
        &self,
        points: &[u8],
        count: usize,
        movers: &[&Mover],
        out: &mut [u8],
        stride: usize,
    ) {
        let width = self.width();
        let point = |n: usize| &points[n * stride..][..width];
        let mut put = |n: usize, k: usize, image: &[u8]| {
            out[(n * movers.len() + k) * stride..][..width].copy_from_slice(image);
        };
        match self {
            Self::Axis => {
                for first in (0..count).step_by(TOGETHER) {
                    let keys: [_; TOGETHER] =
                        std::array::from_fn(|i| read_axis(point((first + i).min(count - 1))));
                    axis_images(&keys[..TOGETHER.min(count - first)], movers, |i, k, image| {
                        put(first + i, k, &image.to_bytes()[16 - AxisKey::WIDTH..]);
                    });
                }
            }
            Self::Element => {
                for n in 0..count {
                    let (key, local) = (read_element(point(n)), OnceCell::new());
                    for (k, mover) in movers.iter().enumerate() {
                        let within = mover.local.as_ref().and_then(|[g, inverse]| {
                            let x = local.get_or_init(|| key.to_gx0()).as_ref()?;
                            Some(Key::of_gx0(&(&(inverse * x) * g)))
                        });
                        let image = within.unwrap_or_else(|| {
                            times(Product::from(&mover.inverse), &key, mover).key()
                        });
                        put(n, k, image.as_bytes());
                    }
                }
            }
            Self::Coset(representative) => {
                for n in 0..count {
                    for (k, mover) in movers.iter().enumerate() {
                        let image =
                            representative.0(times(Product::new(), &read_element(point(n)), mover));
                        put(n, k, image.key().as_bytes());
                    }
                }
            }
            Self::Tuple(parts) => {
                let mut start = 0;
                for part in parts {
                    part.images(&points[start..], count, movers, &mut out[start..], stride);
                    start += part.width();
                }
            }
            Self::Set(part, _) => {
                for start in (0..width).step_by(part.width()) {
                    part.images(&points[start..], count, movers, &mut out[start..], stride);
                }
                for n in 0..count * movers.len() {
                    let image = &mut out[n * stride..][..width];
                    image.copy_from_slice(&sorted(image.chunks(part.width())).concat());
                }
            }
        }
    }
}

/// Tells `put` the image of key i under mover k. The axes, at most [`TOGETHER`], move side by side.
fn axis_images(keys: &[AxisKey], movers: &[&Mover], mut put: impl FnMut(usize, usize, AxisKey)) {
    let (axes, mut images) = (OnceCell::new(), [keys[0]; TOGETHER]);
    let images = &mut images[..keys.len()];
    for (k, mover) in movers.iter().enumerate() {
        let within = |(key, image): (&AxisKey, &mut AxisKey)| {
            *image = AxisKey::of_short(mover.local.as_ref()?[0].conjugate(key.short()?));
            Some(())
        };
        if keys.iter().zip(&mut *images).try_for_each(within).is_none() {
            let axes = &mut { *axes.get_or_init(|| AxisKey::unpack_all(keys)) }[..keys.len()];
            mover.element.act_on_all(axes);
            AxisKey::of_all(axes, images);
        }
        images.iter().enumerate().for_each(|(i, &image)| put(i, k, image));
    }
}

fn times(mut product: Product, key: &Key, mover: &Mover) -> Element {
    product.times_key(key).expect("the key of an element").times(&mover.element).reduce()
}

fn sorted<'a>(members: impl Iterator<Item = &'a [u8]>) -> Vec<&'a [u8]> {
    let mut members: Vec<&[u8]> = members.collect();
    members.sort_unstable();
    members.dedup();
    members
}

fn read_axis(point: &[u8]) -> AxisKey {
    let mut bytes = [0; 16];
    bytes[16 - AxisKey::WIDTH..].copy_from_slice(point);
    AxisKey::from_bytes(bytes)
}

fn read_element(point: &[u8]) -> Key {
    Key::from_bytes(point.try_into().expect("32 bytes"))
}

/// Something that the Monster acts on: an axis, an element (by conjugation), or a tuple or set of points.
///
/// ```
/// use mmrs::orbit::Point;
/// use mmrs::{Element, local::Qx0};
///
/// // τ permutes three involutions cyclically.
/// let three = [Qx0::MINUS_ONE, Qx0::OMEGA, -Qx0::OMEGA].map(|r| Point::from(&Element::from(r)));
/// let (set, tuple, tau) = (Point::set(&three)?, Point::tuple(&three)?, "t_1".parse()?);
/// assert!(set.image(&tau) == set && tuple.image(&tau) != tuple);
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone, PartialEq)]
pub struct Point {
    pub(crate) shape: Shape,
    pub(crate) bytes: Vec<u8>,
}

impl Eq for Point {}

impl std::hash::Hash for Point {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.bytes.hash(state);
    }
}

impl Point {
    /// The points in this order.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if there are none, or they nest more than 16 deep.
    pub fn tuple(parts: &[Self]) -> Result<Self> {
        let shape = Shape::Tuple(parts.iter().map(|part| part.shape.clone()).collect());
        Self::composite(shape, parts.iter().map(|part| &part.bytes[..]).collect())
    }

    /// The points in no order, and each once.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if there are none, they are not alike, or they nest more than 16 deep.
    pub fn set(members: &[Self]) -> Result<Self> {
        let shape = Box::new(Self::common_shape(members)?.clone());
        let members = sorted(members.iter().map(|member| &member.bytes[..]));
        Self::composite(Shape::Set(shape, members.len()), members)
    }

    fn composite(shape: Shape, parts: Vec<&[u8]>) -> Result<Self> {
        if parts.is_empty() || shape.nesting() > MOST_NESTING {
            let message =
                format!("a tuple or set must have members, nested at most {MOST_NESTING} deep");
            return Err(Error::OutOfRange(message));
        }
        Ok(Self { shape, bytes: parts.concat() })
    }

    /// The shape of all the points.
    pub(crate) fn common_shape(points: &[Self]) -> Result<&Shape> {
        let shape = points.first().map(|point| &point.shape);
        shape.filter(|&shape| points.iter().all(|point| point.shape == *shape)).ok_or_else(|| {
            let kinds = "all axes, all elements, or all tuples or sets of one size and kind";
            Error::OutOfRange(format!("expected one or more points that are {kinds}"))
        })
    }

    /// The right coset of g, for the subgroup that `representative` belongs to.
    pub(crate) fn coset(representative: Representative, g: Element) -> Self {
        let bytes = representative.0(g).key().as_bytes().to_vec();
        Self { shape: Shape::Coset(representative), bytes }
    }

    fn of_axis(key: AxisKey) -> Self {
        Self { shape: Shape::Axis, bytes: key.to_bytes()[16 - AxisKey::WIDTH..].to_vec() }
    }

    /// Its image under an element.
    pub fn image(&self, g: &Element) -> Self {
        match self.shape {
            // An axis needs no inverse.
            Shape::Axis => Self::of_axis(AxisKey::of(g.act_on(read_axis(&self.bytes).unpack()))),
            _ => self.moved(&Mover::new(g.clone())),
        }
    }

    pub(crate) fn moved(&self, mover: &Mover) -> Self {
        let mut image = self.clone();
        self.shape.images(&self.bytes, 1, &[mover], &mut image.bytes, 0);
        image
    }

    /// The axis, if it is one.
    pub fn to_axis(&self) -> Option<Axis> {
        (self.shape == Shape::Axis).then(|| Axis::from_key(read_axis(&self.bytes)).ok())?
    }

    /// The element, if it is one.
    pub fn to_element(&self) -> Option<Element> {
        (self.shape == Shape::Element)
            .then(|| Element::from_key(&read_element(&self.bytes)).ok())?
    }

    /// Whether it is a set.
    pub fn is_set(&self) -> bool {
        matches!(self.shape, Shape::Set(..))
    }

    /// The parts of a tuple, or the members of a set in the order of their keys. Others have none.
    pub fn parts(&self) -> Vec<Self> {
        let shapes = match &self.shape {
            Shape::Tuple(parts) => parts.clone(),
            Shape::Set(part, count) => vec![(**part).clone(); *count],
            _ => Vec::new(),
        };
        let mut rest = &self.bytes[..];
        let part = |shape: Shape| {
            let bytes = rest.split_off(..shape.width()).expect("the width of the shape").to_vec();
            Self { shape, bytes }
        };
        shapes.into_iter().map(part).collect()
    }
}

impl From<&Axis> for Point {
    fn from(axis: &Axis) -> Self {
        Self::of_axis(axis.key())
    }
}

impl From<&Element> for Point {
    fn from(g: &Element) -> Self {
        Self { shape: Shape::Element, bytes: g.key().as_bytes().to_vec() }
    }
}

impl fmt::Debug for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.shape {
            Shape::Axis => read_axis(&self.bytes).fmt(f),
            Shape::Element | Shape::Coset(_) => read_element(&self.bytes).fmt(f),
            Shape::Tuple(_) => f.debug_list().entries(self.parts()).finish(),
            Shape::Set(..) => f.debug_set().entries(self.parts()).finish(),
        }
    }
}
