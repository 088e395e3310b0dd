//! The cosets of ⟨x⟩ in the centraliser of x, for an x with a power in 2B. They are listed in G_x0,
//! where products are cheap.

use std::collections::HashSet;

use crate::conjugacy::{Options, centralizer};
use crate::element::Element;
use crate::error::Result;
use crate::involution::{InvolutionClass, to_standard};
use crate::local::{Gx0, Qx0};
use crate::memory::try_push;
use crate::progress::Monitor;

pub(super) struct Cosets {
    /// It conjugates the centraliser into G_x0.
    pub(super) inward: Element,
    /// A member of each coset, so conjugated. The identity is the first.
    pub(super) members: Vec<Gx0>,
}

impl Cosets {
    pub(super) fn new(x: &Element, options: &Options, monitor: &mut Monitor) -> Result<Self> {
        let half = x.order() / 2;
        let inward = to_standard(&x.pow(half.into()), InvolutionClass::B)?;
        let local = |g: &Element| g.conjugate(&inward).to_gx0().expect("it centralises x₋₁");
        let whole = centralizer(std::slice::from_ref(x), options, monitor)?;
        let (x, generators) =
            (local(x), Vec::from_iter(whole.group().generators().iter().map(local)));

        // The action on Q_x0 determines an element up to x₋₁, which is a power of x.
        let action = |g: Gx0| -> [u32; 24] { std::array::from_fn(|i| g.conjugate(Qx0(1 << i)).0) };
        let label = |g: Gx0| {
            let multiples = std::iter::successors(Some(g), |g| Some(g * &x));
            multiples.take(half as usize).map(action).min()
        };
        let (mut members, mut seen) = (vec![Gx0::IDENTITY], HashSet::from([label(Gx0::IDENTITY)]));
        let mut next = 0;
        while let Some(&member) = members.get(next) {
            for product in generators.iter().map(|g| &member * g) {
                seen.try_reserve(1)?;
                if seen.insert(label(product)) {
                    try_push(&mut members, product)?;
                }
            }
            next += 1;
        }
        let listed = 2 * u128::from(half) * members.len() as u128;
        let is_complete = whole.is_proved() && whole.group().order().to_u128() == Some(listed);
        assert!(is_complete, "the centraliser of one element is complete, and so is the list");
        Ok(Self { inward, members })
    }
}
