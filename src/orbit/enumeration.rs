//! Listing an orbit breadth first. Images are found on all threads, and numbered on one.

use super::graph::Graph;
use super::list::PointList;
use super::point::{Mover, Point, Shape};
use crate::element::{Element, Product};
use crate::error::Result;
use crate::memory::{try_collect, try_push};
use crate::workers::Workers;

/// About the most bytes of images in one step, and in one task. The numbering depends on the first.
const STEP_BYTES: usize = 1 << 18;
const TASK_BYTES: usize = 1 << 8;

/// The part of an orbit that has been found. Generators can be added at any time.
pub(crate) struct Enumeration {
    shape: Shape,
    points: PointList,
    pub(crate) graph: Graph,
    pub(crate) movers: Vec<Mover>,
}

impl Enumeration {
    /// The seeds under the trivial group. With several, only the images mean anything, not the tree.
    pub(crate) fn new(seeds: &[Point], keeps_images: bool) -> Result<Self> {
        let shape = Point::common_shape(seeds)?.clone();
        let (mut points, mut graph) = (PointList::new(shape.width()), Graph::new(keeps_images));
        for seed in seeds {
            if points.insert(&seed.bytes)?.0 == graph.len() {
                graph.add_root()?;
            }
        }
        Ok(Self { shape, points, graph, movers: Vec::new() })
    }

    pub(crate) fn len(&self) -> usize {
        self.points.len()
    }

    pub(crate) fn add_generator(&mut self, g: Element) -> Result<()> {
        self.graph.add_generator()?;
        try_push(&mut self.movers, Mover::new(g))
    }

    /// Follows some more edges, or returns false if the orbit is closed.
    pub(crate) fn step(&mut self, workers: &mut Workers) -> Result<bool> {
        let width = self.shape.width();
        let most = STEP_BYTES.div_ceil(width * self.movers.len().max(1));
        let Some((points, numbers)) = self.graph.open_edges(most) else { return Ok(false) };
        let movers = try_collect(numbers.iter().map(|&s| &self.movers[s]))?;
        let each = width * movers.len();
        let task = TASK_BYTES.div_ceil(each).next_multiple_of(self.shape.points_together());
        let batches = workers.map(&try_collect(points.clone().step_by(task))?, |&start| {
            let count = task.min(points.end - start);
            let mut out = try_collect(std::iter::repeat_n(0, each * count))?;
            self.shape.images(self.points.starting_at(start), count, &movers, &mut out, width);
            Ok::<_, crate::Error>(out)
        })?;
        for batch in batches {
            for (image, &s) in batch?.chunks(width).zip(numbers.iter().cycle()) {
                self.graph.record(s, self.points.insert(image)?.0)?;
            }
        }
        Ok(true)
    }

    pub(crate) fn point(&self, number: usize) -> Point {
        Point { shape: self.shape.clone(), bytes: self.points.get(number).to_vec() }
    }

    pub(crate) fn position(&self, point: &Point) -> Option<usize> {
        self.points.position(&point.bytes).filter(|_| point.shape == self.shape)
    }

    /// u_p. It costs half a product for each edge of the path.
    pub(crate) fn transversal(&self, point: usize) -> Element {
        let path: Vec<_> = self.graph.edges_to_root(point).collect();
        let factors = path.iter().rev().map(|edge| &self.movers[edge.mover as usize].element);
        factors.fold(&mut Product::new(), Product::times).reduce()
    }
}
