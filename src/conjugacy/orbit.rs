//! The orbit of a tuple under the centraliser of a word in it.
//!
//! Once that word in another tuple is conjugated to it, any further conjugator centralises it. Its
//! centraliser is proved complete by the character table. If the orbit has n points, then two searches
//! from both ends meet after about √n each, and the whole orbit proves that there is no conjugator.

use std::collections::HashMap;
use std::ops::Range;

use super::centralizer;
use super::effort::{Effort, PRODUCT_STEPS};
use crate::element::{Element, Product};
use crate::error::{Error, Result};
use crate::memory::try_push;
use crate::reduce::Key;
use crate::subgroup::Subgroup;

/// What the conjugate of one member of a tuple counts for.
pub(super) const IMAGE_STEPS: u64 = 2 * PRODUCT_STEPS;

/// The points whose images are computed at once.
const BATCH: usize = 64;

/// Covers a member of a tuple in the list and in the table, also while they grow, and as much again for
/// the search from the other end.
const BYTES_PER_KEY: u64 = 448;

/// A tuple in an orbit, as the image of an earlier one under a generator.
struct Point {
    keys: Box<[Key]>,
    parent: usize,
    generator: usize,
}

/// The points that a breadth-first search has reached.
struct Tree {
    points: Vec<Point>,
    numbers: HashMap<Box<[Key]>, usize>,
    /// The points before this one have all their images in the tree.
    done: usize,
}

impl Tree {
    fn new(root: &[Element]) -> Self {
        let keys: Box<[Key]> = root.iter().map(Element::key).collect();
        let numbers = HashMap::from([(keys.clone(), 0)]);
        Self { points: vec![Point { keys, parent: 0, generator: 0 }], numbers, done: 0 }
    }

    fn is_complete(&self) -> bool {
        self.done == self.points.len()
    }

    /// Adds the images of some points under the generators, which come with their inverses, and returns
    /// the numbers of the new ones.
    fn grow(&mut self, generators: &[[Element; 2]], effort: &mut Effort) -> Result<Range<usize>> {
        let (old, width) = (self.points.len(), self.points[0].keys.len());
        if (old * width) as u64 > effort.bytes / BYTES_PER_KEY {
            return Err(Error::Undecided("an orbit passes the limit on memory".into()));
        }
        let batch = self.done..old.min(self.done + BATCH);
        let edges: Vec<_> =
            batch.clone().flat_map(|i| (0..generators.len()).map(move |k| (i, k))).collect();
        effort.spend(IMAGE_STEPS * (edges.len() * width) as u64)?;
        let images = effort.map(&edges, |&(i, k)| -> Box<[Key]> {
            let [g, inverse] = &generators[k];
            let conjugate =
                |key| Product::from(inverse).times_key(key).expect("a key").times(g).reduce().key();
            self.points[i].keys.iter().map(conjugate).collect()
        })?;
        self.numbers.try_reserve(images.len())?;
        for ((parent, generator), keys) in edges.into_iter().zip(images) {
            if *self.numbers.entry(keys.clone()).or_insert(self.points.len()) == self.points.len() {
                try_push(&mut self.points, Point { keys, parent, generator })?;
            }
        }
        self.done = batch.end;
        Ok(old..self.points.len())
    }

    /// The numbers in both trees of the first of these points that the other has too.
    fn shared(&self, mut points: Range<usize>, other: &Self) -> Option<[usize; 2]> {
        points.find_map(|i| Some([i, *other.numbers.get(&self.points[i].keys)?]))
    }

    /// An element that conjugates the root to this point.
    fn path(&self, mut number: usize, generators: &[[Element; 2]]) -> Element {
        let mut path = Element::identity();
        while number != 0 {
            let Point { parent, generator, .. } = self.points[number];
            (path, number) = (&generators[generator][0] * &path, parent);
        }
        path
    }
}

/// An orbit that is listed as far as it has been needed.
pub(super) struct Orbit {
    tuple: Vec<Element>,
    group: Subgroup,
    generators: Vec<[Element; 2]>,
    tree: Tree,
    /// The points of all earlier searches from another end.
    visited: usize,
}

impl Orbit {
    /// The orbit of a tuple under the centraliser of an element other than the identity.
    pub(super) fn new(tuple: Vec<Element>, word: &Element, effort: &mut Effort) -> Result<Self> {
        let limits = effort.inner_limits();
        let group = centralizer::find(std::slice::from_ref(word), &limits, effort)?.into_group();
        // The word is central, so it fixes all points if it fixes one.
        let is_idle = |g: &Element| g == word && tuple.iter().all(|x| x.commutes_with(g));
        let mut generators = group.generators().to_vec();
        generators.retain(|g| !is_idle(g));
        // Each generator costs a pass over the orbit, and two random ones mostly do.
        for _ in 0..4 {
            if generators.len() > 2 {
                let pair = [(); 2].map(|()| group.random(&mut effort.rng));
                let part = centralizer::subgroup(&pair, group.order().to_u128(), &limits, effort)?;
                if part.order() == group.order() {
                    generators = pair.into();
                }
            }
        }
        let generators = generators.iter().map(|g| [g.clone(), g.inverse()]).collect();
        Ok(Self { tree: Tree::new(&tuple), tuple, group, generators, visited: 0 })
    }

    pub(super) fn is_listed(&self) -> bool {
        self.tree.is_complete()
    }

    /// The order of the tuple's stabiliser, for which the whole orbit is listed.
    pub(super) fn stabiliser_order(&mut self, effort: &mut Effort) -> Result<u128> {
        while !self.is_listed() {
            self.tree.grow(&self.generators, effort)?;
        }
        Ok(self.order() / self.tree.points.len() as u128)
    }

    fn order(&self) -> u128 {
        self.group.order().to_u128().expect("the word is not the identity")
    }

    /// An element of the group that conjugates another tuple to this one, if there is one.
    pub(super) fn transporter(
        &mut self,
        from: &[Element],
        effort: &mut Effort,
    ) -> Result<Option<Element>> {
        let mut other = Tree::new(from);
        let mut met = other.shared(0..1, &self.tree);
        while met.is_none() && !self.is_listed() && !other.is_complete() {
            // Both ends get equal work, until they should have met and only the whole orbit can help.
            let (own, far) = (self.tree.points.len(), other.points.len());
            met = if self.visited + far < own && (own as u128) * (far as u128) < self.order() {
                let new = other.grow(&self.generators, effort)?;
                other.shared(new, &self.tree)
            } else {
                let new = self.tree.grow(&self.generators, effort)?;
                self.tree.shared(new, &other).map(|[i, j]| [j, i])
            };
        }
        self.visited += other.points.len();
        Ok(met
            .map(|[j, i]| &other.path(j, &self.generators) / &self.tree.path(i, &self.generators)))
    }

    /// A random element of the stabiliser, which is as uniform as those of the group are.
    pub(super) fn random_fixing(&mut self, effort: &mut Effort) -> Result<Element> {
        effort.spend(IMAGE_STEPS * (4 + self.tuple.len() as u64))?;
        let c = self.group.random(&mut effort.rng);
        let image: Vec<Element> = self.tuple.iter().map(|x| x.conjugate(&c)).collect();
        Ok(&c * &self.transporter(&image, effort)?.expect("the image is in the orbit"))
    }
}
