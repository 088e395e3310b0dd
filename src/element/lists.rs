//! Products and orders of whole lists.

use super::Element;
use crate::error::{Error, Result};
use crate::memory::try_collect;
use crate::progress::Monitor;
use crate::workers::Workers;

/// The pairs of factors: entry by entry, or one factor with each entry of the other list.
fn factor_pairs<'a, T>(left: &'a [T], right: &'a [T]) -> Result<Vec<[&'a T; 2]>> {
    match (left, right) {
        ([g], _) => try_collect(right.iter().map(|h| [g, h])),
        (_, [h]) => try_collect(left.iter().map(|g| [g, h])),
        _ if left.len() == right.len() => try_collect(left.iter().zip(right).map(Into::into)),
        _ => Err(Error::OutOfRange(format!(
            "lists of {} and {} factors have no products: the lengths must be equal, or one must be 1",
            left.len(),
            right.len()
        ))),
    }
}

impl Element {
    /// The products `left[i] * right[i]`. A list of one element is used for every i.
    ///
    /// It uses `threads` threads, or one for each core if that is 0. Progress is counted in products.
    ///
    /// ```
    /// use mmrs::{Element, Monitor, RandomStream};
    ///
    /// let mut rng = RandomStream::new(1, 0);
    /// let list: Vec<Element> = (0..10).map(|_| Element::random(&mut rng)).collect();
    /// let products = Element::products(&list, &list[..1], 0, &mut Monitor::none())?;
    /// assert_eq!(products[7], &list[7] * &list[0]);
    /// assert_eq!(Element::orders(&products, 0, &mut Monitor::none())?[7], products[7].order());
    /// # Ok::<(), mmrs::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if the lengths do not fit, [`Error::Cancelled`] and [`Error::OutOfMemory`].
    pub fn products(
        left: &[Self],
        right: &[Self],
        threads: usize,
        monitor: &mut Monitor,
    ) -> Result<Vec<Self>> {
        let pairs = factor_pairs(left, right)?;
        Workers::run(threads, monitor, |workers| workers.map(&pairs, |&[g, h]| g * h))
    }

    /// The order of each element, with threads and progress as for [`Element::products`].
    ///
    /// # Errors
    /// [`Error::Cancelled`] and [`Error::OutOfMemory`].
    pub fn orders(list: &[Self], threads: usize, monitor: &mut Monitor) -> Result<Vec<u32>> {
        Workers::run(threads, monitor, |workers| workers.map(list, Self::order))
    }
}
