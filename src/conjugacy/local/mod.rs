//! Conjugacy under G_x0, by a complete backtrack search.
//!
//! If x₋₁ is the same word in two tuples, every conjugator lies in G_x0, where it is determined up
//! to x₋₁ by its action on Q_x0. The search fixes the image of one short element after another. Each
//! time it spins the elements with known images under the tuple, and colours all short classes by
//! their relations to those. Members of the tuple outside G_x0 move the axes of the short elements,
//! and each axis that they reach gives one more element of G_x0. When the images of a basis of Λ/2Λ
//! are known, linear algebra gives the factor in Q_x0.
//!
//! A candidate is dropped only if an invariant differs, or if an element of the centraliser maps it
//! to one that has failed. So a search that finds nothing is a proof.

mod lift;
mod node;
mod shorts;
mod span;

use std::collections::HashSet;

use self::lift::Coset;
use self::node::{Node, Outsiders, Profile};
pub(super) use self::shorts::{is_short, random_short};
use super::effort::Effort;
use super::placed::Placed;
use crate::element::Element;
use crate::error::Result;
use crate::leech::Leech2;
use crate::local::{Gx0, Qx0};
use crate::sample::below;

/// The steps that may go into failed candidates of a node before its symmetries are looked for.
const PATIENCE: u64 = 2000;

/// The failed candidates of a node that are kept to find symmetries.
const KEPT_FAILURES: usize = 8;

const LONGEST_BATCH: usize = 4096;

/// The steps of the first attempt. Each further one gets twice as many.
const FIRST_ATTEMPT: u64 = 15_000;

/// A search for an element of G_x0 that conjugates one tuple to another.
pub(super) struct Backtrack {
    sides: [(Node, Outsiders); 2],
    /// Elements that are known to centralise the second tuple.
    symmetries: Vec<Gx0>,
}

impl Backtrack {
    pub(super) fn new(x: &Placed, y: &Placed, effort: &mut Effort) -> Result<Self> {
        let mut root =
            |placed| Node::root(placed, effort).map(|node| (node, Outsiders::new(placed)));
        let symmetries = y.symmetries.iter().map(|g| g.to_gx0().expect("it commutes with x₋₁"));
        Ok(Self { sides: [root(x)?, root(y)?], symmetries: symmetries.collect() })
    }

    /// The answer, unless attempt number `number` is too short for it.
    pub(super) fn attempt(&self, number: u32, effort: &mut Effort) -> Result<Option<Option<Gx0>>> {
        let [x, y] = self.sides.each_ref().map(|(node, outsiders)| Side(node, outsiders));
        attempt(x, y, &self.symmetries, number, effort)
    }
}

/// Generators of the centraliser of a tuple in G_x0, and its order.
pub(super) fn centraliser(x: &Placed, effort: &mut Effort) -> Result<(Vec<Gx0>, u128)> {
    stabiliser(Side(&Node::root(x, effort)?, &Outsiders::new(x)), effort)
}

/// A node, with the rest of its tuple.
#[derive(Clone, Copy)]
struct Side<'a>(&'a Node, &'a Outsiders);

impl Side<'_> {
    fn child(self, r: Qx0, effort: &mut Effort) -> Result<Node> {
        self.0.child(r, self.1, effort)
    }
}

/// What is left to do for two nodes.
enum Branch {
    Impossible,
    /// Only these elements can map one to the other, and they all do unless there are outsiders, in
    /// which case the kernel is zero.
    Leaf(Coset),
    /// A short element, and its possible images.
    Choice(Qx0, Vec<Qx0>),
}

/// The choice is of a typical short class, or else of one with as few possible images as can be.
fn branch(Side(x, outsiders): Side, Side(y, others): Side, typical: bool) -> Branch {
    let shape = |node: &Node, rest: &Outsiders| {
        (node.digest(), node.span.basis().len(), node.known.len(), rest.elements.len())
    };
    if shape(x, outsiders) != shape(y, others) {
        return Branch::Impossible;
    }
    let signs = |r: Qx0| [r, -r].into_iter().take(1 + usize::from(outsiders.need_signs()));
    if !x.span.is_full() {
        // Only short elements have axes.
        let usable = |s: &Leech2| !outsiders.need_signs() || is_short(*s);
        let new = |s| usable(&s) && x.span.coordinates(s).is_none();
        let new = if typical { x.colouring.typical(new) } else { x.colouring.rarest(new) };
        let (r, colour) = new.expect("the short classes span Λ/2Λ");
        let images =
            y.colouring.with_colour(colour).filter(usable).map(Qx0::positive).flat_map(signs);
        return Branch::Choice(Qx0::positive(r), images.collect());
    }
    let phi = |v| y.span.element(x.span.coordinates(v).expect("a full span")).class();
    let mut pairs = x.known.iter().zip(&y.known);
    let coset = lift::from_matrix(phi)
        .and_then(|g| pairs.try_fold(Coset::new(g), |coset, (a, b)| coset.conjugating(a, b)));
    let Some(coset) = coset else { return Branch::Impossible };
    match coset.kernel.first().filter(|_| outsiders.need_signs()) {
        None => Branch::Leaf(coset),
        Some(q) => {
            let image =
                shorts::scattered().find(|(_, s)| s.dot(*q)).expect("the form is regular").1;
            let r = Qx0::positive(coset.g.preimage(image));
            Branch::Choice(r, signs(Qx0::positive(image)).collect())
        }
    }
}

/// Those of g and x₋₁g that conjugate the outsiders of one side to those of the other.
fn fitting(g: Gx0, x: Side, y: Side) -> impl Iterator<Item = Gx0> {
    [g, g.left_multiple(Qx0::MINUS_ONE)].into_iter().filter(move |g| {
        let g = Element::from(g);
        x.1.elements.iter().zip(&y.1.elements).all(|(a, b)| a * &g == &g * b)
    })
}

/// How deep a search is, and down to which depth it chooses typical short classes.
///
/// Rare classes have few images but say little, so that a wrong one may show only far below. Typical
/// ones have many, but a wrong one shows at once. Neither is always better, so attempts take turns.
#[derive(Clone, Copy)]
struct Route<'a> {
    depth: usize,
    typical: usize,
    /// Elements that are known to map the second node to itself.
    symmetries: &'a [Gx0],
}

fn attempt(
    x: Side,
    y: Side,
    symmetries: &[Gx0],
    number: u32,
    effort: &mut Effort,
) -> Result<Option<Option<Gx0>>> {
    let route = Route { depth: 0, typical: number as usize % 3, symmetries };
    effort.within(FIRST_ATTEMPT << number.min(48), |effort| find(x, y, route, effort))
}

/// An element that maps one node to the other, if there is one.
fn find(x: Side, y: Side, route: Route, effort: &mut Effort) -> Result<Option<Gx0>> {
    let (r, images) = match branch(x, y, route.depth < route.typical) {
        Branch::Impossible => return Ok(None),
        Branch::Leaf(coset) => return Ok(fitting(coset.g, x, y).next()),
        Branch::Choice(r, images) => (r, images),
    };
    let mut candidates = Candidates::new(x.0.profile(r, x.1), y, images);
    candidates.settled.generators = route.symmetries.to_vec();
    let (child, mut failures) = (x.child(r, effort)?, Vec::<Node>::new());
    let (mut wasted, mut patience) = (0, PATIENCE);
    let below = Route { depth: route.depth + 1, symmetries: &[], ..route };
    // A long list at the top is no reason to start again.
    while let Some(image) = effort.aside(route.depth == 0, |effort| candidates.next(effort))? {
        let start = effort.spent();
        let other = y.child(image, effort)?;
        // An element that maps a failure to this candidate rules out whole orbits at once.
        let twin = failures.iter().rev().find(|old| old.digest() == other.digest());
        if let Some(twin) = twin.filter(|_| wasted >= patience) {
            if let Some(symmetry) = find(Side(twin, y.1), Side(&other, y.1), below, effort)? {
                candidates.settled.add_generator(symmetry);
                continue;
            }
            (wasted, patience) = (0, 2 * patience.max(effort.spent() - start));
        }
        let start = effort.spent().min(start + PATIENCE);
        if let Some(g) = find(Side(&child, x.1), Side(&other, y.1), below, effort)? {
            return Ok(Some(g));
        }
        wasted += effort.spent() - start;
        candidates.settled.add(image);
        failures.drain(..failures.len().saturating_sub(KEPT_FAILURES - 1));
        failures.push(other);
    }
    Ok(None)
}

/// Generators and the order of the group of elements that map a node to itself.
fn stabiliser(x: Side, effort: &mut Effort) -> Result<(Vec<Gx0>, u128)> {
    let (r, images) = match branch(x, x, false) {
        Branch::Impossible => unreachable!("the identity maps a node to itself"),
        Branch::Leaf(Coset { kernel, .. }) => {
            let centre = fitting(Gx0::IDENTITY, x, x).skip(1);
            let all: Vec<Gx0> =
                centre.chain(kernel.iter().map(|&q| Qx0::positive(q).into())).collect();
            let order = 1 << all.len();
            return Ok((all, order));
        }
        Branch::Choice(r, images) => (r, images),
    };
    let child = x.child(r, effort)?;
    let (generators, order) = stabiliser(Side(&child, x.1), effort)?;
    let mut candidates = Candidates::new(x.0.profile(r, x.1), x, images);
    candidates.settled.generators = generators;
    candidates.settled.add(r);
    while let Some(image) = candidates.next(effort)? {
        let other = x.child(image, effort)?;
        let try_once = |number| attempt(Side(&child, x.1), Side(&other, x.1), &[], number, effort);
        match (0..).map(try_once).find_map(Result::transpose).expect("the attempts never end")? {
            Some(g) => candidates.settled.add_generator(g),
            None => candidates.settled.add(image),
        }
    }
    let mut orbit = Orbits { members: HashSet::new(), ..candidates.settled };
    orbit.add(r);
    Ok((orbit.generators, order * orbit.members.len() as u128))
}

/// A set of short elements, or of their classes, that is closed under a group.
struct Orbits {
    members: HashSet<Qx0>,
    generators: Vec<Gx0>,
    signed: bool,
}

impl Orbits {
    fn add(&mut self, r: Qx0) {
        self.close(vec![r]);
    }

    fn add_generator(&mut self, g: Gx0) {
        self.generators.push(g);
        self.close(self.members.iter().map(|&r| self.image(r, &g)).collect());
    }

    fn image(&self, r: Qx0, g: &Gx0) -> Qx0 {
        if self.signed { g.conjugate(r) } else { Qx0::positive(g.map_class(r.class())) }
    }

    fn close(&mut self, mut new: Vec<Qx0>) {
        new.retain(|&r| self.members.insert(r));
        while let Some(r) = new.pop() {
            for k in 0..self.generators.len() {
                let image = self.image(r, &self.generators[k]);
                if self.members.insert(image) {
                    new.push(image);
                }
            }
        }
    }
}

/// The possible images of a short element that have its profile, in random order.
struct Candidates<'a> {
    profile: Profile,
    side: Side<'a>,
    untried: Vec<Qx0>,
    fitting: Vec<Qx0>,
    batch: usize,
    /// Those that need not be tried.
    settled: Orbits,
}

impl<'a> Candidates<'a> {
    fn new(profile: Profile, side: Side<'a>, untried: Vec<Qx0>) -> Self {
        let signed = side.1.need_signs();
        let settled = Orbits { members: HashSet::new(), generators: Vec::new(), signed };
        Self { profile, side, untried, fitting: Vec::new(), batch: 1, settled }
    }

    fn next(&mut self, effort: &mut Effort) -> Result<Option<Qx0>> {
        loop {
            while let Some(r) = self.fitting.pop() {
                if !self.settled.members.contains(&r) {
                    return Ok(Some(r));
                }
            }
            let mut batch = Vec::new();
            while batch.len() < self.batch && !self.untried.is_empty() {
                let r = self.untried.swap_remove(below(self.untried.len(), &mut effort.rng));
                batch.extend((!self.settled.members.contains(&r)).then_some(r));
            }
            if batch.is_empty() {
                return Ok(None);
            }
            let (Side(node, outsiders), profile) = (self.side, &self.profile);
            let verdicts = effort.map(&batch, |&r| node.fits(r, outsiders, profile))?;
            for (r, (fits, steps)) in batch.into_iter().zip(verdicts) {
                effort.spend(steps)?;
                if fits { self.fitting.push(r) } else { self.settled.add(r) }
            }
            if self.fitting.is_empty() {
                self.batch = LONGEST_BATCH.min(2 * self.batch);
            }
        }
    }
}
