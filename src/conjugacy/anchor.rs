//! Deciding for tuples with no 2B involution, by adjoining an involution from outside.
//!
//! Let K(y) be the group of the elements that centralise the tuple y or invert each member, and P a Sylow
//! 2-subgroup of it. Let s be a central involution in a subgroup of K(x) of order |P|. If x^g = y, then
//! s^g is conjugate in K(y) to some t in the centre of P. That can be done without inverting y, since
//! P has an element that inverts y if K(y) has. So x is conjugate to y just if some (x, s) is to (y, t).
//!
//! K(y) is not known for certain, but the centraliser of an involution in it is. If a 2-subgroup P is not
//! Sylow, a larger one normalises it, and fixes a point in each invariant set of odd size. So P is Sylow
//! if it is so in the centraliser of each involution of such a set in its centre.

use super::effort::Effort;
use super::placed::Placed;
use super::target::Target;
use super::tuples::{Thoroughness, search, search_knowing};
use super::{Conjugacy, Proof, centralizer};
use crate::element::Element;
use crate::error::{Error, Result};
use crate::involution::{InvolutionClass, involution_class};
use crate::subgroup::Subgroup;

/// The random elements of the centraliser whose words are searched for an involution.
const SAMPLE: usize = 3;

/// The search for one tuple x, which can go on after its steps have run out.
pub(super) struct Anchoring<'a> {
    x: Target<'a>,
    of_y: Option<Sylow<'a>>,
}

impl<'a> Anchoring<'a> {
    pub(super) fn new(x: Target<'a>) -> Self {
        Self { x, of_y: None }
    }

    /// The answer, unless one tuple shows no involution that centralises or inverts it.
    pub(super) fn decide(
        &mut self,
        y: &mut Target<'a>,
        effort: &mut Effort,
    ) -> Result<Option<Conjugacy>> {
        if self.of_y.is_none() {
            self.of_y = Sylow::find(y, effort)?;
        }
        let (x, Some(sylow)) = (self.x.tuple, &self.of_y) else { return Ok(None) };
        // If the tuples generate one abelian group, then K(x) = K(y).
        let is_shared = |g: &Element| x.iter().all(|a| a.commutes_with(g)) || inverts(g, x);
        let s = if sylow.group.generators().iter().all(is_shared) {
            sylow.central[0].t.clone()
        } else {
            match Sylow::find(&mut self.x, effort)? {
                Some(own) if own.group.order() == sylow.group.order() => own.central[0].t.clone(),
                Some(_) => return Ok(Some(Conjugacy::No(Proof::Involutions))),
                None => return Ok(None),
            }
        };
        for anchor in &sylow.central {
            if let Some(g) = anchor.conjugator(x, &s, effort)? {
                return Ok(Some(Conjugacy::yes(g)));
            }
        }
        Ok(Some(Conjugacy::No(Proof::Involutions)))
    }
}

fn joined(tuple: &[Element], last: &Element) -> Vec<Element> {
    tuple.iter().chain([last]).cloned().collect()
}

fn inverses(tuple: &[Element]) -> Vec<Element> {
    tuple.iter().map(Element::inverse).collect()
}

fn inverts(g: &Element, tuple: &[Element]) -> bool {
    tuple.iter().all(|a| &(a * g) * a == *g)
}

/// An involution t of K(y), with the centraliser of (y, t).
#[derive(Clone)]
struct Anchor<'a> {
    y: &'a [Element],
    t: Element,
    fixing: Subgroup,
}

impl<'a> Anchor<'a> {
    fn new(y: &'a [Element], t: Element, effort: &mut Effort) -> Result<Self> {
        Ok(Self { y, fixing: centralizer::proved(&joined(y, &t), effort)?, t })
    }

    /// An element that conjugates (x, s) to (y, t), if there is one.
    fn conjugator(
        &self,
        x: &[Element],
        s: &Element,
        effort: &mut Effort,
    ) -> Result<Option<Element>> {
        let (from, to, known) = (joined(x, s), joined(self.y, &self.t), self.fixing.generators());
        Ok(search_knowing(&from, &to, known, Thoroughness::Orbits, effort)?.into_conjugator())
    }

    /// The centraliser of t in K(y).
    fn centraliser(&self, effort: &mut Effort) -> Result<Subgroup> {
        let inverting = match inverts(&self.t, self.y) {
            true => Some(self.t.clone()),
            false => self.conjugator(&inverses(self.y), &self.t, effort)?,
        };
        let Some(g) = inverting else { return Ok(self.fixing.clone()) };
        let (generators, limits) = (joined(self.fixing.generators(), &g), effort.inner_limits());
        let bound = self.fixing.order().to_u128().map(|order| 2 * order);
        centralizer::subgroup(&generators, bound, &limits, effort)
    }

    /// Whether these involutions include an odd number of conjugates of t in K(y).
    fn is_oddly_fused(&self, involutions: &[Element], effort: &mut Effort) -> Result<bool> {
        let mut is_odd = false;
        for s in involutions {
            is_odd ^= self.conjugator(self.y, s, effort)?.is_some()
                || self.conjugator(&inverses(self.y), s, effort)?.is_some();
        }
        Ok(is_odd)
    }
}

/// A Sylow 2-subgroup of K(y) that is not trivial.
struct Sylow<'a> {
    group: Subgroup,
    /// The 2B involutions in its centre, or the 2A ones if there are none.
    central: Vec<Anchor<'a>>,
}

impl<'a> Sylow<'a> {
    fn find(y: &mut Target<'a>, effort: &mut Effort) -> Result<Option<Self>> {
        if let Some(z) = some_involution(y, effort)? {
            match Anchor::new(y.tuple, z, effort).and_then(|anchor| Self::above(anchor, effort)) {
                Err(Error::LimitExceeded(_)) => {}
                found => return found.map(Some),
            }
        }
        y.forget_sample();
        Ok(None)
    }

    /// Climbs from the centraliser of one involution of K(y) to that of another.
    fn above(mut anchor: Anchor<'a>, effort: &mut Effort) -> Result<Self> {
        let (limits, mut around) = (effort.inner_limits(), anchor.centraliser(effort)?);
        'larger: loop {
            let group = effort.watching(|monitor| around.sylow_2_subgroup(&limits, monitor))?;
            let centre = effort.watching(|m| group.centre(&limits, m)?.elements(&limits, m))?;
            let members = centre.iter().map(Element::from_key).collect::<Result<Vec<_>>>()?;
            let mut central = Vec::new();
            // Class 2A is avoided if it can be, since its centralisers need an orbit that may be long.
            for class in [InvolutionClass::B, InvolutionClass::A] {
                let mut involutions = members.clone();
                involutions.retain(|t| involution_class(t) == Ok(class));
                let mut anchors = Vec::new();
                for t in &involutions {
                    if *t == anchor.t {
                        anchors.push(anchor.clone());
                        continue;
                    }
                    let other = Anchor::new(anchor.y, t.clone(), effort)?;
                    let larger = other.centraliser(effort)?;
                    if larger.two_part() > group.two_part() {
                        (anchor, around) = (other, larger);
                        continue 'larger;
                    }
                    anchors.push(other);
                }
                if central.is_empty() {
                    central = anchors;
                }
                if involutions.len() % 2 == 1
                    || !central.is_empty() && central[0].is_oddly_fused(&involutions, effort)?
                {
                    return Ok(Self { group, central });
                }
            }
            unreachable!("an abelian 2-group has an odd number of involutions");
        }
    }
}

/// An involution of K(y), of class 2B if one turns up.
fn some_involution(y: &mut Target, effort: &mut Effort) -> Result<Option<Element>> {
    let (mut sample, steps) = y.sample(SAMPLE, effort)?;
    let placed = Placed::new(&sample, effort)?;
    if placed.class == Some(InvolutionClass::B) {
        return Ok(placed.involution());
    }
    // The search for an element that inverts y may have no end.
    let (steps, inverses) = (4 * steps, inverses(y.tuple));
    let invert = |effort: &mut Effort| match y.is_quick() {
        true => y.decide(&inverses, effort),
        false => search(&inverses, y.tuple, Thoroughness::Conjugator, effort),
    };
    let Some(Conjugacy::Yes(g)) = effort.within(steps, invert)? else {
        return Ok(placed.involution());
    };
    sample.push(*g);
    Ok(Placed::new(&sample, effort)?.involution())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::class::ConjugacyClass;
    use crate::conjugacy::elements::best_power;
    use crate::progress::Monitor;

    /// Single elements have known answers. The centralisers of 15B and 15D have Sylow 2-subgroups of one
    /// order, and that of 39B has odd order.
    #[test]
    #[ignore = "long tier"]
    fn long_anchors_agree_with_the_classes() {
        let monitor = &mut Monitor::none();
        let effort = &mut Effort::new(1, u64::MAX, 0, monitor);
        for names in [["5B", "5B"], ["13A", "13A"], ["39B", "39B"], ["13A", "13B"], ["15B", "15D"]]
        {
            let classes = names.map(|name| ConjugacyClass::from_name(name).unwrap());
            let [x, y] =
                classes.map(|c| c.representative().conjugate(&Element::random(&mut effort.rng)));
            let [from, mut to] = [(&x, classes[0]), (&y, classes[1])]
                .map(|(g, class)| Target::with_power(g, class, best_power(class, 3.0)));
            let mut anchoring = Anchoring::new(from);
            let answer = (0..9).find_map(|_| anchoring.decide(&mut to, effort).unwrap()).unwrap();
            let image = answer.conjugator().map(|g| x.conjugate(g));
            assert_eq!(image, (names[0] == names[1]).then(|| y.clone()), "{names:?}");
        }
    }
}
