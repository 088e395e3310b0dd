//! Finding an involution as a word in a tuple, and moving it to its standard place.
//!
//! Every choice here depends on orders, classes and equalities of words alone. So conjugate tuples
//! get the same words, and an element that conjugates one to the other also conjugates those.

use super::effort::{Digest, Effort, PRODUCT_STEPS};
use super::sampler::Sampler;
use crate::element::{Element, Product};
use crate::error::Result;
use crate::involution::{InvolutionClass, conjugate_involution};

/// The words that are tried for an involution, besides the members of the tuple.
const WORDS: usize = 24;

/// The words that Bray's formula is applied to.
const BRAY_WORDS: usize = 6;

/// The most conjugates of the involution that are listed.
const SCHREIER_POINTS: usize = 16;

const ORDER_STEPS: u64 = 15 * PRODUCT_STEPS;
const INVOLUTION_STEPS: u64 = 50 * PRODUCT_STEPS;

/// The members of a tuple, and then a fixed sequence of longer words in them.
pub(super) fn words(tuple: &[Element]) -> impl Iterator<Item = Element> {
    let (mut pool, mut choices) = (tuple.to_vec(), Digest(0));
    let mut last = tuple[0].clone();
    let longer = (1usize..).map(move |i| {
        let k = choices.choose(pool.len());
        last = &last * &pool[if i < tuple.len() { i } else { k }];
        pool.push(last.clone());
        // Commutators reach a normal subgroup that few products lie in.
        if i % 4 == 0 { last.commutator(&pool[choices.choose(pool.len())]) } else { last.clone() }
    });
    tuple.iter().cloned().chain(longer)
}

/// An element of ⟨t, w⟩ that commutes with the involution t (Bray).
fn bray(t: &Element, w: &Element) -> Element {
    let c = t.commutator(w);
    let n = c.order();
    let power = c.pow((n / 2).into());
    if n % 2 == 1 { w * &power } else { power }
}

/// Elements that commute with t, from the first few conjugates of t under the tuple (Schreier). In a
/// 2-group they give much more than Bray's formula does.
fn schreier_generators(t: &Element, tuple: &[Element]) -> Vec<Element> {
    let (mut orbit, mut found) = (vec![(t.clone(), Element::identity())], Vec::new());
    for (i, g) in (0..SCHREIER_POINTS).flat_map(|i| tuple.iter().map(move |g| (i, g))) {
        let Some((point, u)) = orbit.get(i).filter(|_| orbit.len() <= SCHREIER_POINTS) else {
            break;
        };
        let (image, path) = (point.conjugate(g), u * g);
        match orbit.iter().find(|(old, _)| *old == image).map(|(_, v)| &path / v) {
            Some(s) if s.is_identity() || found.contains(&s) || tuple.contains(&s) => {}
            Some(s) => found.push(s),
            None => orbit.push((image, path)),
        }
    }
    found
}

/// A tuple, conjugated so that an involution in its group is standard.
pub(super) struct Placed {
    /// The class of that involution: 2B if one was found, and `None` if no involution was.
    pub(super) class: Option<InvolutionClass>,
    /// The given tuple conjugated by `h`.
    pub(super) tuple: Vec<Element>,
    h: Element,
    /// Words in the tuple that commute with the involution.
    pub(super) commuting: Vec<Element>,
    /// Elements that are known to centralise the tuple. They only shorten a search.
    pub(super) symmetries: Vec<Element>,
    /// The orders of the words that were tried.
    pub(super) orders: Vec<u32>,
    /// The classes of the involutions among their powers.
    pub(super) involutions: Vec<InvolutionClass>,
}

impl Placed {
    /// Places a tuple that is not empty.
    pub(super) fn new(tuple: &[Element], effort: &mut Effort) -> Result<Self> {
        let (mut orders, mut involutions) = (Vec::new(), Vec::new());
        let (mut tried, mut found) = (Vec::<Element>::new(), Vec::<Element>::new());
        let (mut best, mut words, mut next) = (None, words(tuple), None);
        for _ in 0..if tuple.len() == 1 { 1 } else { tuple.len() + WORDS } {
            let w = next.take().or_else(|| words.next()).expect("the words never end");
            if tried.contains(&w) {
                continue;
            }
            effort.spend(ORDER_STEPS)?;
            let n = w.order();
            let t = (n % 2 == 0).then(|| w.pow((n / 2).into())).filter(|t| !found.contains(t));
            orders.push(n);
            tried.push(w);
            let Some(t) = t else { continue };
            effort.spend(INVOLUTION_STEPS)?;
            let (class, h) = conjugate_involution(&t)?;
            involutions.push(class);
            // A central involution in 2B is best, but only a 2-group is searched for one.
            let is_2b = class == InvolutionClass::B;
            let central = is_2b && tuple.iter().all(|g| g * &t == &t * g);
            if central || best.as_ref().is_none_or(|(old, _)| is_2b && *old != class) {
                best = Some((class, h));
            }
            if central || (is_2b && !orders.iter().all(|n: &u32| n.is_power_of_two())) {
                break;
            }
            // The product of two 2A involutions often has a power in 2B.
            next = found.first().map(|first| first * &t);
            found.push(t);
        }

        let symmetries = Vec::new();
        let Some((class, h)) = best else {
            let (tuple, h) = (tuple.to_vec(), Element::identity());
            return Ok(Self {
                class: None,
                tuple,
                h,
                commuting: tried,
                symmetries,
                orders,
                involutions,
            });
        };
        effort.spend(2 * PRODUCT_STEPS * tuple.len() as u64)?;
        let tuple: Vec<Element> = tuple.iter().map(|g| g.conjugate(&h)).collect();
        let t = Element::from(class.standard());
        let mut commuting: Vec<Element> =
            tuple.iter().filter(|&g| g * &t == &t * g).cloned().collect();
        if commuting.len() < tuple.len() || (class == InvolutionClass::A && tuple.len() > 1) {
            effort.spend(2 * ORDER_STEPS * BRAY_WORDS as u64)?;
            let longer = self::words(&tuple).skip(tuple.len()).take(BRAY_WORDS);
            commuting.extend(longer.map(|w| bray(&t, &w)));
            commuting.extend(schreier_generators(&t, &tuple));
        }
        Ok(Self { class: Some(class), tuple, h, commuting, symmetries, orders, involutions })
    }

    /// Notes elements that centralise the given tuple.
    pub(super) fn with_symmetries(self, elements: &[Element]) -> Self {
        Self { symmetries: elements.iter().map(|g| g.conjugate(&self.h)).collect(), ..self }
    }

    /// The involution, as a word in the given tuple.
    pub(super) fn involution(&self) -> Option<Element> {
        Some(self.carry(&self.class?.standard().into(), self))
    }

    /// The source of axes for it. It climbs with a word of large order.
    pub(super) fn sampler(&self) -> Sampler {
        let marked = self.class == Some(InvolutionClass::A);
        let others = words(&self.tuple).take(if marked { 0 } else { 2 * self.tuple.len() - 1 });
        let all: Vec<Element> = others.chain(self.commuting.iter().cloned()).collect();
        let x = all.iter().rev().max_by_key(|w| w.order()).expect("there are words");
        Sampler::new(x, &self.tuple, marked)
    }

    /// Turns an element that conjugates this placed tuple to another into one for the given tuples.
    pub(super) fn carry(&self, g: &Element, other: &Self) -> Element {
        Product::from(&self.h).times(g).times_inverse(&other.h).reduce()
    }
}
