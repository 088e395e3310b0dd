//! The centre. It lies in every centraliser, so a series of those with short orbits leads to an abelian
//! group that contains it, and there commutation with a generator is a homomorphism.

use super::base::short_class;
use super::chain::Foot;
use super::draft::Draft;
use super::normal::pairs;
use super::race::Aim;
use super::{Structure, Subgroup};
use crate::element::Element;
use crate::error::Result;
use crate::limits::{Job, Limits};
use crate::orbit::Point;
use crate::progress::Monitor;

impl Subgroup {
    /// Its centre. It costs some stabilisers.
    ///
    /// # Errors
    /// As for [`Subgroup::stabiliser`].
    pub fn centre(&self, limits: &Limits, monitor: &mut Monitor) -> Result<Self> {
        Job::run(limits, monitor, |job| self.centre_in(job))
    }

    pub(super) fn centre_in(&self, job: &mut Job) -> Result<Self> {
        let generators = self.few_generators();
        if let Structure::Recognised(group) = &self.structure {
            let small = Draft::new(&group.centralised(), Aim::Speed, job)?.finish(None, job)?;
            let members = (0..).map_while(|position| small.element(position).ok());
            let is_central =
                |x: &Element| self.contains(x) && generators.iter().all(|g| g.commutes_with(x));
            return small.subgroup(&members.filter(is_central).collect::<Vec<_>>(), job);
        }
        let mut group = self.clone();
        while let Some(y) = group.noncentral_member(job)? {
            group = group.stabiliser_in(&Point::from(&y), job)?;
        }
        for g in &generators {
            // Once the group commutes with its conjugate by g, c ↦ c⁻¹·c^g is a homomorphism on it.
            let moved = |group: &Self| {
                let mut conjugates = group.generators.iter().map(|c| c.conjugate(g));
                conjugates.find(|y| !group.generators.iter().all(|c| c.commutes_with(y)))
            };
            while let Some(y) = moved(&group) {
                group = group.stabiliser_in(&Point::from(&y), job)?;
            }
            group = self.kernel_of_commutation(&group, g, job)?;
        }
        Ok(group)
    }

    /// A member outside the centre, with few conjugates if possible.
    fn noncentral_member(&self, job: &mut Job) -> Result<Option<Element>> {
        let held = self.chain_to("have a chain")?;
        let generators = held.inner_generators();
        let Some((any, _)) = pairs(&generators).find(|(g, h)| !g.commutes_with(h)) else {
            return Ok(None);
        };
        let local: Option<Vec<_>> = generators.iter().map(Element::to_gx0).collect();
        let mut found = match (&held.chain.foot, local) {
            (Foot::Local(machine, _), Some(local)) => machine.moved_in_kernel(&local),
            _ => None,
        };
        if found.is_none() {
            found = short_class(&generators, job)?;
        }
        Ok(Some(held.frame.outward(found.as_ref().unwrap_or(any))))
    }

    /// The kernel of c ↦ [c, g] on an abelian subgroup. Each generator gives its least power whose
    /// image is that of a word in the earlier generators, divided by that word.
    fn kernel_of_commutation(&self, abelian: &Self, g: &Element, job: &mut Job) -> Result<Self> {
        let (mut kernel, mut sources, mut image) =
            (Vec::new(), Vec::new(), self.subgroup(&[], job)?);
        for c in abelian.generators.iter() {
            let (d, mut index) = (c.commutator(g), 1);
            let larger = (!image.contains(&d)).then(|| {
                Draft::new(
                    &[image.generators(), std::slice::from_ref(&d)].concat(),
                    Aim::Speed,
                    job,
                )?
                .finish(None, job)
            });
            let larger = larger.transpose()?;
            if let Some(larger) = &larger {
                index = (larger.chain_to("have a chain")?.chain.order(0)
                    / image.chain_to("have a chain")?.chain.order(0))
                    as i64;
            }
            let earlier = image.program(&d.pow(index))?.evaluate(&sources, &mut Monitor::none())?;
            kernel.push(&c.pow(index) / &earlier);
            if let Some(larger) = larger {
                image = larger;
                sources.push(c.clone());
            }
        }
        abelian.subgroup(&kernel, job)
    }
}
