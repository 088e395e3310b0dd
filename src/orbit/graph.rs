//! The Schreier graph of an orbit: points are numbers, and each generator gives an edge from each.

use crate::error::{Error, Result};
use crate::memory::try_push;

/// The pair of a point p and a generator s, by their numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Edge {
    pub(crate) point: u32,
    pub(crate) mover: u32,
}

/// The edges that have been followed, and a spanning tree with root 0 in six bytes a point.
///
/// The path from the root to p spells an element u_p of the *transversal*.
pub(crate) struct Graph {
    /// Entry p − 1 of the two is the edge (q, s) with u_p = u_q·s.
    parents: Vec<u32>,
    labels: Vec<u16>,
    /// For each generator, the number of points whose images are known.
    done: Vec<usize>,
    /// Those images, if they are kept.
    images: Option<Vec<Vec<u32>>>,
}

impl Graph {
    /// The root alone.
    pub(crate) fn new(keeps_images: bool) -> Self {
        let images = keeps_images.then(Vec::new);
        Self { parents: Vec::new(), labels: Vec::new(), done: Vec::new(), images }
    }

    pub(crate) fn len(&self) -> usize {
        self.parents.len() + 1
    }

    pub(crate) fn add_generator(&mut self) -> Result<()> {
        if self.done.len() > u16::MAX.into() {
            return Err(Error::LimitExceeded("an orbit takes at most 65536 generators".into()));
        }
        self.images.iter_mut().try_for_each(|images| try_push(images, Vec::new()))?;
        try_push(&mut self.done, 0)
    }

    /// Adds a point that is its own parent, as a further root.
    pub(super) fn add_root(&mut self) -> Result<()> {
        self.add_point(Edge { point: self.len() as u32, mover: 0 })
    }

    fn add_point(&mut self, edge: Edge) -> Result<()> {
        try_push(&mut self.parents, edge.point)?;
        try_push(&mut self.labels, edge.mover as u16)
    }

    /// Up to `most` points, and the generators to apply to them next; `None` when the orbit is closed.
    pub(crate) fn open_edges(&self, most: usize) -> Option<(std::ops::Range<usize>, Vec<usize>)> {
        let start = self.done.iter().copied().min().filter(|&start| start < self.len())?;
        let later = self.done.iter().copied().filter(|&done| done > start);
        let end = later.fold(self.len().min(start + most), usize::min);
        Some((start..end, (0..self.done.len()).filter(|&s| self.done[s] == start).collect()))
    }

    /// Records the next edge of a generator. A new point must have the next number.
    pub(crate) fn record(&mut self, mover: usize, image: usize) -> Result<()> {
        if image == self.len() {
            self.add_point(Edge { point: self.done[mover] as u32, mover: mover as u32 })?;
        }
        self.done[mover] += 1;
        self.images.iter_mut().try_for_each(|images| try_push(&mut images[mover], image as u32))
    }

    /// The image of each point under a generator.
    pub(crate) fn images(&self, mover: usize) -> &[u32] {
        &self.images.as_ref().expect("the images are kept")[mover]
    }

    pub(crate) fn target(&self, edge: Edge) -> usize {
        self.images(edge.mover as usize)[edge.point as usize] as usize
    }

    /// The edge of the tree that ends at a point other than the root.
    pub(crate) fn edge_to(&self, point: usize) -> Option<Edge> {
        let k = point.checked_sub(1)?;
        Some(Edge { point: self.parents[k], mover: self.labels[k].into() })
    }

    pub(crate) fn is_in_tree(&self, edge: Edge) -> bool {
        self.edge_to(self.target(edge)) == Some(edge)
    }

    /// The edges of the path to a point, from the last to the first.
    pub(crate) fn edges_to_root(&self, point: usize) -> impl Iterator<Item = Edge> {
        std::iter::successors(self.edge_to(point), |edge| self.edge_to(edge.point as usize))
    }
}
