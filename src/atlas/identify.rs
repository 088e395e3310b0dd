//! Naming a subgroup H as a conjugate of a stored maximal subgroup.
//!
//! The order leaves one candidate X. Fix x in X with a small centraliser C in the Monster. If H^g = X,
//! then h^g = x for some h in H. So each h in the class of x is conjugated to x by some k, and the
//! cosets of ⟨x⟩ in C are searched for a c with H^(kc) = X. The outcome depends only on the class of h
//! in H.

use std::fmt;

use super::cosets::Cosets;
use super::table::MaximalSubgroup;
use crate::class::{ConjugacyClass, classes_of};
use crate::conjugacy::{Effort, Options, conjugate_to_one_of};
use crate::element::{Element, Product};
use crate::error::{Error, Result};
use crate::involution::{InvolutionClass, involution_class};
use crate::limits::Job;
use crate::local::Gx0;
use crate::memory::try_collect;
use crate::orbit::{Orbit, Point};
use crate::progress::Monitor;
use crate::random::RandomStream;
use crate::subgroup::Subgroup;

/// The steps of the budget that are counted for a random member with its order, for a conjugator, and
/// for the trial of one coset.
const MEMBER_STEPS: u64 = 200;
const CONJUGATOR_STEPS: u64 = 25_000;
const COSET_STEPS: u64 = 100;

/// After so many steps in vain, a proof that there is no conjugator is tried.
const STEPS_BEFORE_PROOFS: u64 = 1_000_000;

/// The choice of x ends once it leaves fewer cosets than this for each member drawn.
const COSETS_PER_MEMBER: u128 = 8;

/// The cosets that are tried at once.
const BATCH: usize = 128;

/// The stream of a seed that the search draws from.
const STREAM: u64 = u64::from_be_bytes(*b"maximals");

/// Whether a subgroup H is maximal. Both answers are certain.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Maximality {
    /// It is, and H^g is this stored group for this element g.
    Yes(MaximalSubgroup, Box<Element>),
    /// It is not.
    No(Proof),
}

/// Why a subgroup is not maximal, given the classification of the maximal subgroups (arXiv:2304.14646
/// and arXiv:2411.12230). It prints as a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Proof {
    /// No maximal subgroup has its order.
    Order,
    /// The maximal subgroups of its order have other composition factors.
    CompositionFactors,
    /// A complete search found no conjugator to the maximal subgroup of its order.
    Exhaustion,
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Order => "no maximal subgroup has its order",
            Self::CompositionFactors => {
                "the maximal subgroups of its order have other composition factors"
            }
            Self::Exhaustion => {
                "a complete search found no conjugator to the maximal subgroup of its order"
            }
        })
    }
}

/// The stored maximal subgroup that a group is conjugate to, with a conjugator that is checked; or the
/// proof that it is not maximal.
///
/// It mostly takes under a second, and up to about ten. The budget holds for each conjugator and
/// centraliser, and once more for the trials in all. Progress counts steps, with no total.
///
/// ```
/// use mmrs::atlas::{Maximality, identify};
/// use mmrs::{Monitor, conjugacy::Options, group::KnownSubgroup, subgroup::Subgroup};
///
/// let (options, monitor) = (Options::default(), &mut Monitor::none());
/// let group = Subgroup::new(&KnownSubgroup::TwoB.generators(), &options.limits, monitor)?;
/// let Maximality::Yes(entry, g) = identify(&group, &options, monitor)? else { panic!() };
/// assert_eq!(entry.name(), "2.B");
/// let stored = entry.subgroup(&options.limits, monitor)?;
/// assert!(group.generators().iter().all(|h| stored.contains(&h.conjugate(&g))));
/// # Ok::<(), mmrs::Error>(())
/// ```
///
/// # Errors
/// [`Error::Undecided`] if the budget runs out. That is to be expected only for a group that is not
/// maximal, has the order and the composition factors of one that is, and is too large to list within
/// the limits. Also those of [`Subgroup::new`].
pub fn identify(group: &Subgroup, options: &Options, monitor: &mut Monitor) -> Result<Maximality> {
    let order = group.order().to_u128();
    let Some(entry) = MaximalSubgroup::all().find(|entry| Some(entry.order()) == order) else {
        return Ok(Maximality::No(Proof::Order));
    };
    let answer = Job::run(&options.limits, monitor, |job| {
        let target = job.workers.watching(|monitor| entry.subgroup(&options.limits, monitor))?;
        assert_eq!(target.order(), group.order(), "the stored order is right");
        if target.contains_subgroup(group) {
            return Ok(Ok(Element::identity()));
        }
        let mut rng = RandomStream::new(options.seed, STREAM);
        let (x, classes) = landmark(&target, &mut rng, job)?;
        let probe = group.random(&mut rng);
        let mut search =
            Search { group, target, x, classes, probe, cosets: None, options, rng, spent: 0 };
        search.decide(entry, job)
    })?;
    Ok(answer.map_or_else(Maximality::No, |g| Maximality::Yes(entry, Box::new(g))))
}

/// The one or two classes that g can lie in, if it can serve as x: conjugators are quick for an element
/// with a power in 2B. Only 59:29 has none, and there any element of order 59 succeeds at once.
fn useful_classes(g: &Element, order: u32) -> Result<Option<Vec<ConjugacyClass>>> {
    let is_useful = order == 59
        || order.is_multiple_of(2)
            && involution_class(&g.pow((order / 2).into()))? == InvolutionClass::B;
    is_useful.then(|| classes_of(g, &mut Monitor::none())).transpose()
}

/// A member x of a maximal subgroup for which ⟨x⟩ has few cosets in C, with its classes.
fn landmark(
    target: &Subgroup,
    rng: &mut RandomStream,
    job: &mut Job,
) -> Result<(Element, Vec<ConjugacyClass>)> {
    let cosets = |class: ConjugacyClass| {
        class.centralizer_order().unwrap_or(u128::MAX) / u128::from(class.order())
    };
    let (mut best, mut fewest) = (None, u128::MAX);
    for drawn in 1.. {
        job.workers.tick()?;
        let x = target.random(rng);
        let n = x.order();
        let may_improve = ConjugacyClass::all().any(|c| c.order() == n && cosets(c) < fewest);
        if may_improve
            && let Some(classes) = useful_classes(&x, n)?
            && cosets(classes[0]) < fewest
        {
            fewest = cosets(classes[0]);
            best = Some((x, classes));
        }
        if fewest <= COSETS_PER_MEMBER * drawn {
            break;
        }
    }
    Ok(best.expect("it has few cosets"))
}

/// The search for a conjugator from H to X, which have one order.
struct Search<'a> {
    /// H.
    group: &'a Subgroup,
    /// X.
    target: Subgroup,
    x: Element,
    /// The class of x, or that and the class of x⁻¹.
    classes: Vec<ConjugacyClass>,
    /// A random member of H, which few wrong conjugators take into X.
    probe: Element,
    /// Those of ⟨x⟩ in C, once they are needed.
    cosets: Option<Cosets>,
    options: &'a Options,
    rng: RandomStream,
    spent: u64,
}

impl Search<'_> {
    fn decide(
        &mut self,
        entry: MaximalSubgroup,
        job: &mut Job,
    ) -> Result<std::result::Result<Element, Proof>> {
        while self.spent < STEPS_BEFORE_PROOFS {
            if let Some(g) = self.try_random_member(job)? {
                return Ok(Ok(g));
            }
        }
        if self.factors_differ(job)? {
            return Ok(Err(Proof::CompositionFactors));
        }
        if entry.order() <= job.limits.keys().most.into() {
            return Ok(self.try_every_class(entry.order(), job)?.ok_or(Proof::Exhaustion));
        }
        loop {
            if let Some(g) = self.try_random_member(job)? {
                return Ok(Ok(g));
            }
        }
    }

    fn spend(&mut self, steps: u64) -> Result<()> {
        self.spent += steps;
        let budget = self.options.budget;
        if self.spent <= budget {
            return Ok(());
        }
        Err(Error::Undecided(format!(
            "the budget of {budget} steps is spent, with no conjugator to the maximal subgroup of \
             this order and no proof that there is none"
        )))
    }

    /// Whether H and X are proved to have different composition factors.
    fn factors_differ(&self, job: &mut Job) -> Result<bool> {
        let limits = job.limits;
        let differ = job.workers.watching(|monitor| {
            Ok(self.group.composition_factors(limits, monitor)?
                != self.target.composition_factors(limits, monitor)?)
        });
        match differ {
            Err(Error::Undecided(_) | Error::LimitExceeded(_)) => Ok(false),
            other => other,
        }
    }

    fn try_random_member(&mut self, job: &mut Job) -> Result<Option<Element>> {
        job.workers.tick()?;
        self.spend(MEMBER_STEPS)?;
        let h = self.group.random(&mut self.rng);
        if h.order() == self.x.order() { self.try_member(&h, job) } else { Ok(None) }
    }

    /// Tries one member in each class of H with the order of x, so `None` is proved.
    fn try_every_class(&mut self, order: u128, job: &mut Job) -> Result<Option<Element>> {
        let (group, n, limits) = (self.group, self.x.order(), job.limits);
        let has_order = |&number: &u128| group.element(number).map(|h| h.order() == n);
        let mut classes: Vec<Orbit> = Vec::new();
        for (number, is_wanted) in (0..).zip(job.workers.map(&try_collect(0..order)?, has_order)?) {
            if !is_wanted? {
                continue;
            }
            job.workers.tick()?;
            let h = group.element(number)?;
            let point = Point::from(&h);
            if classes.iter().any(|class| class.position(&point).is_some()) {
                continue;
            }
            if let Some(g) = self.try_member(&h, job)? {
                return Ok(Some(g));
            }
            let list =
                |monitor: &mut Monitor| Orbit::new(&point, group.generators(), limits, monitor);
            classes.push(job.workers.watching(list)?);
        }
        Ok(None)
    }

    /// A conjugator from H to X that takes h to x or x⁻¹. If there is one for x, one is found.
    fn try_member(&mut self, h: &Element, job: &mut Job) -> Result<Option<Element>> {
        if useful_classes(h, self.x.order())?.as_ref() != Some(&self.classes) {
            return Ok(None);
        }
        self.spend(CONJUGATOR_STEPS)?;
        let (Options { seed, budget, limits }, ends) =
            (*self.options, [self.x.clone(), self.x.inverse()]);
        let (_, k) = job.workers.watching(|monitor| {
            let effort = &mut Effort::new(seed, budget, limits.threads, monitor);
            conjugate_to_one_of(h, &ends[..self.classes.len()], effort)
        })?;
        // For order 59 this holds, as H and X are the normalisers of ⟨h⟩ and ⟨x⟩.
        if self.is_conjugator(&k) {
            return Ok(Some(k));
        }

        let cosets = match self.cosets.take() {
            Some(cosets) => cosets,
            None => job.workers.watching(|monitor| Cosets::new(&self.x, self.options, monitor))?,
        };
        let k = &k * &cosets.inward;
        let (probe, outward) = (self.probe.conjugate(&k), cosets.inward.inverse());
        for batch in cosets.members[1..].chunks(BATCH) {
            self.spend(COSET_STEPS * batch.len() as u64)?;
            let passing = |c: &Gx0| {
                let c = Product::new().times_gx0(c).times(&outward).reduce();
                self.target.contains(&probe.conjugate(&c)).then(|| &k * &c)
            };
            let mut candidates = job.workers.map(batch, passing)?.into_iter().flatten();
            if let Some(g) = candidates.find(|g| self.is_conjugator(g)) {
                return Ok(Some(g));
            }
        }
        self.cosets = Some(cosets);
        Ok(None)
    }

    /// Whether H^g lies in X, and so is X.
    fn is_conjugator(&self, g: &Element) -> bool {
        self.group.generators().iter().all(|h| self.target.contains(&h.conjugate(g)))
    }
}
