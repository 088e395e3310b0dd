//! Conjugacy and centralisers in the whole Monster.
//!
//! There are three kinds of answer. A conjugator is multiplied out before it is returned. "Not
//! conjugate" comes with a [`Proof`]. Anything else is [`Error::Undecided`], which proves nothing.
//! `docs/conjugacy.md` has the method and the times.
//!
//! ```
//! use mmrs::conjugacy::{Options, centralizer, conjugator};
//! use mmrs::{Element, Monitor, RandomStream, group::ConjugacyClass};
//!
//! let x = ConjugacyClass::from_name("46A").unwrap().representative();
//! let y = x.conjugate(&Element::random(&mut RandomStream::new(1, 0)));
//! let (options, monitor) = (Options::default(), &mut Monitor::none());
//!
//! let g = conjugator(&x, &y, &options, monitor)?.into_conjugator().unwrap();
//! assert_eq!(x.conjugate(&g), y);
//! assert!(conjugator(&x, &y.inverse(), &options, monitor)?.conjugator().is_none());
//! assert_eq!(centralizer(&[y], &options, monitor)?.group().order().to_u128(), Some(184));
//! # Ok::<(), mmrs::Error>(())
//! ```
//!
//! Every call takes [`Options`] and a [`Monitor`], whose progress counts steps out of the budget.

mod anchor;
mod axes;
mod birthday;
mod centralizer;
pub(crate) mod commuting;
mod effort;
mod elements;
mod local;
mod options;
mod orbit;
mod placed;
mod points;
mod sampler;
mod target;
mod tuples;

use std::fmt;

pub use self::centralizer::Centralizer;
pub(crate) use self::effort::Effort;
pub(crate) use self::elements::conjugate_to_one_of;
use self::elements::with_estimate;
pub use self::options::Options;
pub use self::points::{Meeting, Point, points};
use crate::class::ConjugacyClass;
use crate::element::Element;
use crate::error::{Error, Result};
use crate::progress::Monitor;

/// Whether two elements or tuples are conjugate. Both answers are certain.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Conjugacy {
    /// They are, by this element g: x^g = y.
    Yes(Box<Element>),
    /// They are not.
    No(Proof),
}

impl Conjugacy {
    fn yes(g: Element) -> Self {
        Self::Yes(Box::new(g))
    }

    /// The conjugator, or `None` if they are not conjugate.
    pub fn conjugator(&self) -> Option<&Element> {
        if let Self::Yes(g) = self { Some(g) } else { None }
    }

    /// The conjugator by value, or `None` if they are not conjugate.
    pub fn into_conjugator(self) -> Option<Element> {
        if let Self::Yes(g) = self { Some(*g) } else { None }
    }
}

/// Why two elements or tuples are not conjugate. It prints as a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Proof {
    /// Some word has different orders in the two.
    Orders,
    /// Some word lies in different conjugacy classes in the two.
    Classes,
    /// A conjugator would lie in one coset of the centraliser of some word, and a complete search of
    /// that coset found none.
    Exhaustion,
    /// A conjugator could be chosen to take one involution that centralises or inverts the first tuple
    /// to one of a few, by Sylow's theorems, and each of those is ruled out.
    Involutions,
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Orders => "some word has different orders in the two",
            Self::Classes => "some word lies in different classes in the two",
            Self::Exhaustion => {
                "a complete search in the centraliser of a word found no conjugator"
            }
            Self::Involutions => {
                "no conjugator fits the involutions that centralise or invert the two"
            }
        })
    }
}

/// A g with x^g = y, or the proof that there is none.
///
/// It takes some tens of milliseconds if a power of x is in 2B, and at most seconds for any even
/// order. An odd order takes about 100/√|C| seconds of CPU time, where C is the centraliser.
///
/// # Errors
/// [`Error::Undecided`], with an estimate of the steps needed, if the budget runs out;
/// [`Error::Cancelled`] or [`Error::OutOfMemory`].
pub fn conjugator(
    x: &Element,
    y: &Element,
    options: &Options,
    monitor: &mut Monitor,
) -> Result<Conjugacy> {
    tuple_conjugator(std::slice::from_ref(x), std::slice::from_ref(y), options, monitor)
}

/// One g with x\[i\]^g = y\[i\] for all i, or the proof that there is none.
///
/// If some short word in the tuples has a power in 2B, it takes from milliseconds to seconds and
/// decides either way. Otherwise it takes seconds if an involution centralises or inverts the members.
/// Without one a "no" may be out of reach, and the whole budget is then spent.
///
/// ```
/// use mmrs::conjugacy::{Options, tuple_conjugator};
/// use mmrs::{Element, Monitor, RandomStream};
///
/// let mut rng = RandomStream::new(1, 0);
/// let [a, b, g] = [(); 3].map(|()| Element::random(&mut rng));
/// let images = [a.conjugate(&g), b.conjugate(&g)];
/// let answer = tuple_conjugator(&[a, b], &images, &Options::default(), &mut Monitor::none())?;
/// assert_eq!(answer.conjugator(), Some(&g));
/// # Ok::<(), mmrs::Error>(())
/// ```
///
/// # Errors
/// [`Error::OutOfRange`] if the lengths differ; [`Error::Undecided`] if the budget runs out;
/// [`Error::Cancelled`] or [`Error::OutOfMemory`].
pub fn tuple_conjugator(
    x: &[Element],
    y: &[Element],
    options: &Options,
    monitor: &mut Monitor,
) -> Result<Conjugacy> {
    if x.len() != y.len() {
        let (m, n) = (x.len(), y.len());
        return Err(Error::OutOfRange(format!("the tuples have different lengths, {m} and {n}")));
    }
    tuples::decide(x, y, &mut options.effort(monitor)).map_err(|error| with_estimate(error, x))
}

/// The subgroup of all elements that commute with each of these.
///
/// It is proved complete for one element, nearly always if some short word has a power in 2B, and if
/// its index in the centraliser of a short word is at most 50000; [`Centralizer::is_proved`] tells. With
/// a power in 2B it costs about a second. Otherwise it costs a few conjugators, or about ten for several
/// elements whose words all have centralisers of order above 2·10¹¹.
///
/// # Errors
/// [`Error::Undecided`] if the budget runs out, and those of
/// [`Subgroup::new`](crate::subgroup::Subgroup::new).
pub fn centralizer(
    elements: &[Element],
    options: &Options,
    monitor: &mut Monitor,
) -> Result<Centralizer> {
    let found = centralizer::find(elements, &options.limits, &mut options.effort(monitor));
    found.map_err(|error| with_estimate(error, elements))
}

/// The one conjugacy class of an element.
///
/// It costs what [`classes_of`](crate::group::classes_of) costs, and one conjugator more where that
/// gives two classes. Which class of an inverse pair is which is fixed by
/// [`ConjugacyClass::representative`].
///
/// ```
/// use mmrs::conjugacy::{Options, class_of};
/// use mmrs::{Monitor, group::ConjugacyClass};
///
/// let x = ConjugacyClass::from_name("92A").unwrap().representative();
/// assert_eq!(class_of(&x.pow(-2), &Options::default(), &mut Monitor::none())?.name(), "46B");
/// # Ok::<(), mmrs::Error>(())
/// ```
///
/// # Errors
/// As for [`conjugator`].
pub fn class_of(g: &Element, options: &Options, monitor: &mut Monitor) -> Result<ConjugacyClass> {
    let found = elements::find_class(g, &mut options.effort(monitor));
    found.map_err(|error| with_estimate(error, std::slice::from_ref(g)))
}
