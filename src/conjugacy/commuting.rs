//! Random elements of a centraliser in the Monster. Nothing here needs a subgroup's structure.

use super::birthday::{Birthday, Gathered};
use super::effort::Effort;
use super::placed::Placed;
use super::tuples::with_2b_involution;
use crate::element::Element;
use crate::error::Result;
use crate::involution::InvolutionClass;

/// A source of uniform elements of the centraliser of a tuple. A conjugator from the tuple to its
/// conjugate by a uniform h is independent of which element of its coset h is.
///
/// The axes that are sampled for the tuple serve again, so n elements cost about as much as √(2n) searches.
pub(super) struct Commuting<'a> {
    tuple: &'a [Element],
    placed: Placed,
    gathered: Option<Gathered>,
}

impl<'a> Commuting<'a> {
    pub(super) fn new(tuple: &'a [Element], effort: &mut Effort) -> Result<Self> {
        Ok(Self { tuple, placed: Placed::new(tuple, effort)?, gathered: None })
    }

    pub(super) fn draw(&mut self, effort: &mut Effort) -> Result<Element> {
        let h = Element::random(&mut effort.rng);
        let image: Vec<Element> = self.tuple.iter().map(|x| x.conjugate(&h)).collect();
        let g = &self.conjugator(&Placed::new(&image, effort)?, effort)? / &h;
        assert!(self.tuple.iter().all(|x| x.commutes_with(&g)), "the element is checked");
        Ok(g)
    }

    fn conjugator(&mut self, image: &Placed, effort: &mut Effort) -> Result<Element> {
        let own = &self.placed;
        if own.tuple == image.tuple {
            return Ok(own.carry(&Element::identity(), image));
        }
        if own.class == Some(InvolutionClass::B) {
            return Ok(with_2b_involution(own, image, effort)?.expect("the tuples are conjugate"));
        }
        let mut birthday = Birthday::new([own, image]);
        if let Some(gathered) = self.gathered.take() {
            birthday.resume(gathered);
        }
        let found = birthday.run(effort);
        self.gathered = Some(birthday.into_gathered());
        Ok(found?.1)
    }
}

/// One uniformly random element of the centraliser.
pub(crate) fn random_commuting(tuple: &[Element], effort: &mut Effort) -> Result<Element> {
    Commuting::new(tuple, effort)?.draw(effort)
}
