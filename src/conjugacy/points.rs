//! One search shared between many processes, by distinguished points.

use rand::RngCore;

use super::birthday::{Rounds, Table, finish};
use super::local::is_short;
use super::options::Options;
use super::sampler::{Sample, Sampler};
use crate::element::Element;
use crate::error::{Error, Result};
use crate::local::Qx0;
use crate::memory::try_push;
use crate::progress::Monitor;
use crate::random::RandomStream;
use crate::reduce::Key;

/// The most that is spent on two points with one fingerprint.
const FINISHING_STEPS: u64 = 100_000;

/// A distinguished point of an element x: an axis, with a fingerprint of how it lies relative to x.
///
/// Nearly all of them are among the few axes t for which t and t·x have a product of class 2A. Their
/// bytes may change between releases, so all processes of a search must run the same one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point(Sample);

impl Point {
    /// The length of [`Point::to_bytes`].
    pub const BYTES: usize = 44;

    /// Its bytes, which are the same on every platform.
    pub fn to_bytes(&self) -> [u8; Self::BYTES] {
        let mut bytes = [0; Self::BYTES];
        bytes[..8].copy_from_slice(&self.0.fingerprint.to_le_bytes());
        bytes[8..12].copy_from_slice(&self.0.r.number().to_le_bytes());
        bytes[12..].copy_from_slice(self.0.h.as_bytes());
        bytes
    }

    /// The point with these bytes.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for most bytes that are no point. The others can do no more harm than to
    /// waste time or to give [`Error::NotAnElement`] in [`Meeting::add`].
    pub fn from_bytes(bytes: &[u8; Self::BYTES]) -> Result<Self> {
        let fingerprint = u64::from_le_bytes(std::array::from_fn(|i| bytes[i]));
        let r = Qx0::new(u32::from_le_bytes(std::array::from_fn(|i| bytes[8 + i])));
        let r = r.filter(|r| is_short(r.class()));
        let r =
            r.ok_or_else(|| Error::OutOfRange("these bytes are no distinguished point".into()))?;
        Ok(Self(Sample {
            fingerprint,
            r,
            h: Key::from_bytes(std::array::from_fn(|i| bytes[12 + i])),
        }))
    }
}

/// So many distinguished points of x. They depend on x, the seed and the stream alone, and different
/// streams give independent points.
///
/// A point takes about 80 steps, and a call some 20000 more to find the first ones, so ask for a
/// thousand or more at once.
///
/// # Errors
/// [`Error::Undecided`] if the budget is too small, [`Error::Cancelled`] or [`Error::OutOfMemory`].
pub fn points(
    x: &Element,
    count: usize,
    stream: u64,
    options: &Options,
    monitor: &mut Monitor,
) -> Result<Vec<Point>> {
    let seed = RandomStream::new(options.seed, stream).next_u64();
    let mut effort = Options { seed, ..*options }.effort(monitor);
    let (mut rounds, mut points) = (Rounds::new(vec![Sampler::new(x, &[], false)]), Vec::new());
    while points.len() < count {
        for (_, sample) in rounds.next(&mut effort)? {
            try_push(&mut points, Point(sample))?;
        }
    }
    points.truncate(count);
    Ok(points)
}

/// Collects the distinguished points of two elements until two of them give a conjugator.
///
/// It can only say yes. [`classes_of`](crate::group::classes_of) tells quickly whether that is
/// hopeless, except in a pair of classes.
///
/// ```
/// use mmrs::conjugacy::{Meeting, Options, points};
/// use mmrs::{Element, Monitor, RandomStream, group::ConjugacyClass};
///
/// let x = ConjugacyClass::from_name("7B").unwrap().representative();
/// let y = x.conjugate(&Element::random(&mut RandomStream::new(1, 0)));
/// let (options, monitor) = (Options::default(), &mut Monitor::none());
/// let mut meeting = Meeting::new(&x, &y);
/// let mut stream = 0;
/// let g = loop {
///     // These two calls could run anywhere.
///     let of_x = points(&x, 200, stream, &options, monitor)?;
///     let of_y = points(&y, 200, stream, &options, monitor)?;
///     match meeting.add(&of_x, &of_y, &options, monitor)? {
///         Some(g) => break g,
///         None => stream += 1,
///     }
/// };
/// assert_eq!(x.conjugate(&g), y);
/// # Ok::<(), mmrs::Error>(())
/// ```
pub struct Meeting {
    elements: [Element; 2],
    tables: [Table; 2],
}

impl Meeting {
    /// A search for a g with x^g = y, with no points yet.
    pub fn new(x: &Element, y: &Element) -> Self {
        Self { elements: [x.clone(), y.clone()], tables: Default::default() }
    }

    /// Adds points of x and of y, and returns a g with x^g = y, multiplied out, if they give one.
    /// `None` proves nothing.
    ///
    /// It costs a look-up for each point, and some 10000 steps for a pair with equal fingerprints. The
    /// points so far are dropped if they pass the limit on memory.
    ///
    /// # Errors
    /// [`Error::Undecided`] if the budget is too small, [`Error::Cancelled`] or [`Error::OutOfMemory`].
    pub fn add(
        &mut self,
        of_x: &[Point],
        of_y: &[Point],
        options: &Options,
        monitor: &mut Monitor,
    ) -> Result<Option<Element>> {
        let (mut effort, [x, y]) = (options.effort(monitor), &self.elements);
        let mut pairs = Vec::new();
        for (side, points) in [of_x, of_y].into_iter().enumerate() {
            self.tables[side].reserve(points.len(), options.limits.bytes / 2)?;
            for &Point(sample) in points {
                self.tables[side].insert(sample);
                if let Some(like) = self.tables[1 - side].like(&sample) {
                    try_push(&mut pairs, if side == 0 { [sample, like] } else { [like, sample] })?;
                }
            }
        }
        for pair in pairs {
            if let Some(g) =
                finish([x, y].map(std::slice::from_ref), pair, FINISHING_STEPS, &mut effort)?
            {
                assert_eq!(x * &g, &g * y, "the conjugator is checked");
                return Ok(Some(g));
            }
        }
        Ok(None)
    }
}
