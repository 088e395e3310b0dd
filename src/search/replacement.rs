//! Product replacement, with an accumulator (the variant known as "rattle").

use rand::Rng;

use super::power_of_order;
use crate::element::Element;
use crate::error::Result;
use crate::progress::Monitor;
use crate::sample::{below, coin};
use crate::workers::Workers;

const FEWEST_SLOTS: usize = 10;

/// Product replacement in any group. The slots always generate it.
pub(crate) struct Rattle<T> {
    slots: Vec<T>,
    accumulator: T,
    multiply: fn(&T, &T) -> Result<T>,
}

impl<T> Rattle<T> {
    /// Mixes the generators, calling `tick` with the steps done and the steps in all.
    pub(crate) fn new(
        generators: &[T],
        identity: T,
        multiply: fn(&T, &T) -> Result<T>,
        rng: &mut impl Rng,
        mut tick: impl FnMut(u64, u64) -> Result<()>,
    ) -> Result<Self> {
        let size = FEWEST_SLOTS.max(generators.len() + 2);
        let mut slots = Vec::new();
        slots.try_reserve_exact(size)?;
        let steps = size as u64 * u64::from(2 * size.ilog2() + 2);
        for g in generators.iter().cycle().chain(std::iter::repeat(&identity)).take(size) {
            tick(0, steps)?;
            slots.push(multiply(g, &identity)?);
        }
        let mut rattle = Self { slots, accumulator: identity, multiply };
        for done in 0..steps {
            tick(done, steps)?;
            // Only the last steps need reach the accumulator.
            if done + (2 * size as u64) < steps {
                rattle.replace(rng)?;
            } else {
                rattle.next(rng)?;
            }
        }
        Ok(rattle)
    }

    /// Multiplies one slot by another, and returns its number.
    fn replace(&mut self, rng: &mut impl Rng) -> Result<usize> {
        let size = self.slots.len();
        let i = below(size, rng);
        let j = (i + 1 + below(size - 1, rng)) % size;
        let (left, right) = if coin(rng) { (i, j) } else { (j, i) };
        self.slots[i] = (self.multiply)(&self.slots[left], &self.slots[right])?;
        Ok(i)
    }

    pub(crate) fn next(&mut self, rng: &mut impl Rng) -> Result<&T> {
        let i = self.replace(rng)?;
        self.accumulator = (self.multiply)(&self.accumulator, &self.slots[i])?;
        Ok(&self.accumulator)
    }
}

impl Rattle<Element> {
    pub(crate) fn of_elements(
        generators: &[Element],
        rng: &mut impl Rng,
        workers: &mut Workers,
    ) -> Result<Self> {
        Self::new(generators, Element::identity(), |g, h| Ok(g * h), rng, |_, _| workers.tick())
    }
}

/// Random elements of the subgroup with given generators, however large it is.
///
/// They are close to uniform in practice, but that is not proved;
/// [`Subgroup::random`](crate::subgroup::Subgroup::random) is uniform.
pub struct ProductReplacement(Rattle<Element>);

impl ProductReplacement {
    /// Mixes the generators, for about 110 products if they are at most 8. Progress counts steps.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory) or
    /// [`Error::Cancelled`](crate::Error::Cancelled).
    pub fn new(generators: &[Element], rng: &mut impl Rng, monitor: &mut Monitor) -> Result<Self> {
        let tick = |done, steps| monitor.report(done, Some(steps));
        Rattle::new(generators, Element::identity(), |g, h| Ok(g * h), rng, tick).map(Self)
    }

    /// The next element, for two products.
    pub fn random(&mut self, rng: &mut impl Rng) -> Element {
        self.0.next(rng).expect("products of elements do not fail").clone()
    }

    /// An element of the given order: a power of one of the next `tries` elements. Progress counts
    /// tries, and each costs about 17 products.
    ///
    /// # Errors
    /// [`Error::OutOfRange`](crate::Error::OutOfRange) if the Monster has no such element;
    /// [`Error::Undecided`](crate::Error::Undecided) if none was found, which does not prove that the
    /// subgroup has none; or [`Error::Cancelled`](crate::Error::Cancelled).
    pub fn random_of_order(
        &mut self,
        order: u32,
        tries: u64,
        rng: &mut impl Rng,
        monitor: &mut Monitor,
    ) -> Result<Element> {
        let mut done = 0;
        power_of_order(order, tries, || {
            monitor.report(done, Some(tries))?;
            done += 1;
            Ok(self.random(rng))
        })
    }
}
