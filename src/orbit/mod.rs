//! Orbits of axes and elements, and of tuples and sets of them, on all cores.

mod axis;
mod enumeration;
mod graph;
mod list;
mod point;
mod short;

use std::collections::HashSet;
use std::fmt;

pub use self::axis::{Axis, AxisKey};
pub(crate) use self::enumeration::Enumeration;
pub(crate) use self::graph::{Edge, Graph};
pub use self::point::Point;
pub(crate) use self::point::{Mover, Representative, Shape};
use crate::element::Element;
use crate::error::{Error, Result};
use crate::limits::{Job, Limits};
use crate::memory::try_collect;
use crate::progress::Monitor;
use crate::random::RandomStream;
use crate::sample::below;
use crate::search::{Letter, Rattle};

/// An orbit that passes this length is sampled, to see if it can fit at all.
const LONG_ORBIT: usize = 20_000;

/// The repeats that a sample of an orbit of the greatest allowed length would have, on average. With
/// none at all the orbit is refused, which one that fits suffers with probability e^−REPEATS.
const REPEATS: usize = 24;

/// The orbit of a point under the group with given generators. Point 0 is that point.
///
/// An axis takes at most 32 bytes, and an element 51. The numbering does not depend on the threads,
/// but it may change between releases.
///
/// ```
/// use mmrs::group::KnownSubgroup;
/// use mmrs::orbit::{Orbit, Point};
/// use mmrs::subgroup::Limits;
/// use mmrs::{Axis, Monitor};
///
/// let (axis, generators) = (Point::from(&Axis::standard()), KnownSubgroup::Gx0.generators());
/// let orbit = Orbit::new(&axis, &generators, &Limits::default(), &mut Monitor::none())?;
/// assert_eq!(orbit.length(), 196_560);
/// assert_eq!(axis.image(&orbit.transversal(1000)?), orbit.point(1000)?);
/// # Ok::<(), mmrs::Error>(())
/// ```
pub struct Orbit(Enumeration);

impl Orbit {
    /// Lists the orbit. It costs an image for each point and generator, and progress has no total.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] if the orbit is too long, or a sample shows it to be so beyond
    /// reasonable doubt; [`Error::OutOfMemory`] or [`Error::Cancelled`].
    pub fn new(
        point: &Point,
        generators: &[Element],
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<Self> {
        let seeds = std::slice::from_ref(point);
        Job::run(limits, monitor, |job| list(seeds, generators, false, |_| false, job)).map(Self)
    }

    /// The number of points.
    pub fn length(&self) -> usize {
        self.0.len()
    }

    /// The number of a point, if it is there.
    pub fn position(&self, point: &Point) -> Option<usize> {
        self.0.position(point)
    }

    /// The point with this number.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless the number is below the length.
    pub fn point(&self, number: usize) -> Result<Point> {
        Ok(self.0.point(check_number(number, self.length())?))
    }

    /// An element of the group that maps point 0 to this one. It costs half a product for each letter
    /// of its [word](Orbit::word).
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless the number is below the length.
    pub fn transversal(&self, number: usize) -> Result<Element> {
        Ok(self.0.transversal(check_number(number, self.length())?))
    }

    /// That element as a word in the generators. No word with only positive exponents is shorter.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless the number is below the length.
    pub fn word(&self, number: usize) -> Result<Vec<Letter>> {
        let mut word = Vec::new();
        for edge in self.0.graph.edges_to_root(check_number(number, self.length())?) {
            Letter { index: edge.mover as usize, exponent: 1 }.append_to(&mut word)?;
        }
        word.reverse();
        Ok(word)
    }
}

impl fmt::Debug for Orbit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Orbit of length {}", self.length())
    }
}

pub(crate) fn check_number(number: usize, length: usize) -> Result<usize> {
    if number < length {
        return Ok(number);
    }
    Err(Error::OutOfRange(format!("an orbit of length {length} has no point number {number}")))
}

/// The orbits of the seeds, or the part of them that was found when `enough` first held.
pub(crate) fn list(
    seeds: &[Point],
    generators: &[Element],
    keeps_images: bool,
    enough: impl Fn(&Enumeration) -> bool,
    job: &mut Job,
) -> Result<Enumeration> {
    let mut orbit = Enumeration::new(seeds, keeps_images)?;
    generators.iter().try_for_each(|g| orbit.add_generator(g.clone()))?;
    let images = if keeps_images { 5 * generators.len() } else { 0 };
    let capacity = job.limits.orbit(seeds[0].bytes.len() + 19 + images);
    let (most, cause) = (capacity.most as usize, capacity.cause);
    let mut sampled = false;
    while !enough(&orbit) && orbit.step(job.workers)? {
        let found = orbit.len();
        if found > most {
            return Err(Error::LimitExceeded(format!(
                "the orbit is longer than {most}, and the limit on {cause} allows no more"
            )));
        }
        if found > LONG_ORBIT && !std::mem::replace(&mut sampled, true) {
            let steps = (2 * REPEATS * most).isqrt();
            if !walk_repeats(&seeds[0], generators, steps, job)? {
                return Err(Error::LimitExceeded(format!(
                    "the orbit is longer than {found}, and almost surely than the {most} that the \
                     limit on {cause} allows"
                )));
            }
        }
    }
    Ok(orbit)
}

/// Whether a random walk of so many steps meets a point twice.
fn walk_repeats(
    start: &Point,
    generators: &[Element],
    steps: usize,
    job: &mut Job,
) -> Result<bool> {
    const WALKS: usize = 16;
    const STRIDE: usize = 16;
    let mut rng = RandomStream::new(0, 0);
    let mut source = Rattle::of_elements(generators, &mut rng, job.workers)?;
    let mut random = || source.next(&mut rng).map(|g| Mover::new(g.clone()));
    let movers = (0..4 * WALKS).map(|_| random()).collect::<Result<Vec<_>>>()?;
    let mut walks = try_collect(movers[..WALKS].iter().map(|mover| start.moved(mover)))?;
    let (mut seen, mut last) = (HashSet::new(), 0);
    for _ in 0..steps.div_ceil(WALKS * STRIDE) {
        // No element follows itself, since an involution would undo its own step.
        let path = [(); STRIDE].map(|()| {
            last = (last + 1 + below(movers.len() - 1, &mut rng)) % movers.len();
            last
        });
        let trails = job.workers.map(&walks, |point| {
            let mut point = point.clone();
            path.map(|k| {
                point = point.moved(&movers[k]);
                point.clone()
            })
        })?;
        for (walk, trail) in walks.iter_mut().zip(trails) {
            *walk = trail[STRIDE - 1].clone();
            seen.try_reserve(STRIDE)?;
            if !trail.into_iter().all(|point| seen.insert(point.bytes)) {
                return Ok(true);
            }
        }
    }
    Ok(false)
}
