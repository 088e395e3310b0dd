//! The image of a subgroup in permutations, with preimages, and the kernel if there is one.

use super::points::{Action, Permutation};
use super::table::Table;
use crate::element::{Element, Product};
use crate::error::{Error, Result};
use crate::limits::Job;
use crate::memory::{try_collect, try_push};
use crate::random::RandomStream;
use crate::search::Rattle;
use crate::subgroup::Subgroup;
use crate::subgroup::base::SAMPLE;
use crate::subgroup::draft::Draft;

/// A [`Table`] with a preimage for each of its generators.
pub(in crate::subgroup) struct Lifts {
    degree: usize,
    pub(in crate::subgroup) table: Table,
    preimages: Vec<Element>,
}

impl Lifts {
    pub(super) fn new(degree: usize) -> Self {
        Self { degree, table: Table::default(), preimages: Vec::new() }
    }

    /// Sifts an image, and its element with it. What is left either extends the table, or is
    /// returned as a member of the kernel.
    pub(super) fn sift(&mut self, mut image: Permutation, g: &Element) -> Result<Option<Product>> {
        let mut product = Product::from(g);
        match self.table.sift(&mut image, |k| _ = product.times(&self.preimages[k])) {
            None => Ok(Some(product)),
            Some(point) => {
                try_push(&mut self.preimages, product.reduce())?;
                self.table.insert(image, point).map(|()| None)
            }
        }
    }

    pub(in crate::subgroup) fn preimage(&self, permutation: &Permutation) -> Result<Element> {
        let (degree, found) = (self.degree, permutation.images().len());
        if found != degree {
            let message = format!("expected a permutation of {degree} points, not of {found}");
            return Err(Error::OutOfRange(message));
        }
        // The factors that take the inverse to the identity multiply to the permutation.
        let mut product = Product::new();
        let multiply = |k: usize| _ = product.times(&self.preimages[k]);
        match self.table.sift(&mut permutation.inverse()?, multiply) {
            None => Ok(product.reduce()),
            Some(_) => Err(Error::NotInSubgroup("the image of the subgroup")),
        }
    }
}

/// The image and the kernel of an action. Each is found from below by random elements, and both are
/// proved when their orders multiply to that of the group.
pub(in crate::subgroup) struct Quotient {
    pub(in crate::subgroup) lifts: Lifts,
    pub(in crate::subgroup) kernel: Subgroup,
}

impl Quotient {
    /// For the action of a proper subgroup in which these generators have these images.
    pub(in crate::subgroup) fn new(
        group: &Subgroup,
        generators: &[Element],
        action: &Action,
        job: &mut Job,
    ) -> Result<Self> {
        let order = group.order().to_u128().expect("a proper subgroup");
        let pairs =
            generators.iter().zip(&action.images).map(|(g, image)| Ok((g.clone(), image.copy()?)));
        let pairs = pairs.collect::<Result<Vec<_>>>()?;
        let (identity, rng) = (
            (Element::identity(), Permutation::identity(action.degree)?),
            &mut RandomStream::new(0, 0),
        );
        let times = |(g, p): &(Element, Permutation), (h, q): &(Element, Permutation)| {
            Ok((g * h, p.times(q)?))
        };
        let mut source = Rattle::new(&pairs, identity, times, rng, |_, _| job.workers.tick())?;
        let (mut lifts, mut sample, mut kernel) =
            (Lifts::new(action.degree), Vec::new(), None::<Draft>);
        while lifts.table.order() * kernel.as_ref().and_then(Draft::order).unwrap_or(1) != order {
            job.workers.tick()?;
            let (g, image) = source.next(rng)?;
            let Some(mut rest) = lifts.sift(image.copy()?, g)? else { continue };
            match &mut kernel {
                Some(draft) => _ = draft.add(&rest.reduce(), job)?,
                None => try_push(&mut sample, rest.reduce())?,
            }
            if kernel.is_none() && sample.len() == SAMPLE / 2 {
                kernel = Some(Draft::of_sample(&sample, group, job)?);
            }
        }
        let kernel = match kernel {
            Some(draft) => draft.finish(Some(order / lifts.table.order()), job)?,
            None => group.subgroup(&[], job)?,
        };
        Ok(Self { lifts, kernel })
    }

    pub(in crate::subgroup) fn order(&self) -> u128 {
        self.lifts.table.order()
    }

    /// The member of the image that moves the base points so.
    pub(in crate::subgroup) fn with_base_images(
        &self,
        image: impl Fn(u32) -> u32,
    ) -> Result<Permutation> {
        self.lifts.table.with_base_images(self.lifts.degree, image)
    }

    /// Generators of the stabiliser of point 0 in the group.
    pub(in crate::subgroup) fn stabiliser(&self) -> Result<Vec<Element>> {
        let fixing = self.lifts.table.stabiliser().map(|(k, _)| &self.lifts.preimages[k]);
        try_collect(fixing.chain(self.kernel.generators()).cloned())
    }
}
