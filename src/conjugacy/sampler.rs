//! Finding axes that lie in a rare position relative to a tuple.
//!
//! Call two axes *adjacent* if their involutions have a product of class 2A. Let x be a word in the
//! tuple, and write tᵢ for the axis t·xⁱ. Of all 10²⁰ axes, about 3·10¹⁰ have t₀ adjacent to t₁, and a
//! ladder of three rungs leads to them and from one to the next:
//!
//! 0. One axis t in 90 has t₀ and t₁ at angle 4A.
//! 1. Those two have 550 common neighbours r. Since r₀ and r₁ are both adjacent to t₁, their angle is
//!    4A for 82% of the r, 3A for 9%, and 2A for one in 7000.
//! 2. If t₀ is adjacent to t₁, then t₀ and t₂ are mostly at angle 4A. About 300 of their common
//!    neighbours r are adjacent to t₁ too. Then r₀ and r₁ are both adjacent to t₁ and to t₂, and one r
//!    in 90 has r₀ adjacent to r₁.
//!
//! Two axes at angle 4A and all their common neighbours belong to short elements of one conjugate of
//! Q_x0, so they are listed by arithmetic in the Leech lattice.
//!
//! On rung 2 most r are ruled out before they are moved. The common neighbours of t₁ and t₂ are the long
//! root elements of ²E6(2), and the short ones are collinear with that of −t₁t₂. A root element that
//! commutes with r₀ is opposite to none that is collinear with r₀, and opposite ones have the angle 3A
//! or 6A. So if r₁ is adjacent to r₀, it has neither angle with −t₁t₂, nor has r₀ with (−t₀t₁)·x.
//!
//! If a 2A involution that commutes with x is known, the *marker*, only its neighbours are used.

use std::collections::VecDeque;
use std::sync::{Arc, LazyLock};

use rand::RngCore;

use super::axes::{Angle, angle, angles, straighten};
use super::effort::{Digest, PRODUCT_STEPS};
use super::local::{is_short, random_short};
use crate::axis::{Axis, CosetAxis};
use crate::element::{Element, Product};
use crate::leech::Leech2;
use crate::local::{Gx0, Qx0};
use crate::random::RandomStream;
use crate::reduce::Key;
use crate::sample::below;

/// The walks of a fingerprint, and the steps of each. All steps but the first few give nearly one bit.
const WALKS: usize = 2;
const WALK_STEPS: usize = 22;

/// What the sieve on rung 2 counts for.
const SIEVE_STEPS: u64 = 20;

/// The most samples of a common kind that one task takes.
const COMMON_SAMPLES: usize = 12;

/// The axes that a task tries on rung 0.
const BLIND_TRIALS: usize = 256;

/// If one task on rung 1 finds so many axes of rung 2, the order of x is small. Rung 2 then falls into
/// many small components, and a walk on it would stay in one.
const RICH: usize = 3;

/// The most axes to keep for each rung.
const WAITING: usize = 512;

/// The classes of the neighbours of v⁺ in Q_x0.
static NEIGHBOURS: LazyLock<Vec<Leech2>> =
    LazyLock::new(|| Leech2::shorts().filter(|&r| is_short(r + Leech2::BETA)).collect());

/// The axis ax(r)·h⁻¹, and a hash of how it lies relative to the tuple.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Sample {
    pub(super) fingerprint: u64,
    pub(super) h: Key,
    pub(super) r: Qx0,
}

/// The tuple conjugated by h.
struct View {
    h: Element,
    /// The first is x.
    letters: Vec<Element>,
    marker: Option<Qx0>,
}

impl View {
    /// For each r, the angles to ax(r) along fixed walks from it, by the letters and r.
    fn samples(&self, all: &[Qx0]) -> Vec<Sample> {
        let mut axes: Vec<_> = all.iter().flat_map(|&r| [CosetAxis::short(r); WALKS]).collect();
        let reflections: Vec<Gx0> = all.iter().map(|&r| r.into()).collect();
        let (mut choices, mut digests) = (Digest(0), vec![Digest(0); all.len()]);
        for step in 0..WALK_STEPS {
            self.letters[choices.choose(self.letters.len())].act_on_all(&mut axes);
            // The walks part at the second step, as r may fix the first axis.
            let reflects: [bool; WALKS] =
                std::array::from_fn(|k| if step == 1 { k == 0 } else { choices.choose(3) != 0 });
            for (number, axis) in axes.iter_mut().enumerate() {
                let i = number / WALKS;
                digests[i].absorb(angle(axis, all[i]).0);
                if reflects[number % WALKS] {
                    axis.multiply(&reflections[i]);
                }
            }
        }
        let sample =
            |(&r, digest): (_, Digest)| Sample { fingerprint: digest.0, h: self.h.key(), r };
        all.iter().zip(digests).map(sample).collect()
    }

    /// Each r with the angle between r₀ and r₁.
    fn angles(&self, all: &[Qx0]) -> impl Iterator<Item = (Qx0, Angle)> {
        let mut axes: Vec<_> = all.iter().map(|&r| CosetAxis::short(r)).collect();
        self.letters[0].act_on_all(&mut axes);
        all.iter().zip(axes).map(|(&r, axis)| (r, angle(&axis, r)))
    }

    /// Those common neighbours of t₀, t₁ and t₂ for which r₀ may be adjacent to r₁: about one in four.
    fn sieve(&self, [t0, t1, t2]: [Qx0; 3], classes: &[Leech2]) -> Vec<Qx0> {
        let (x, mut left) = (&self.letters[0], Vec::new());
        let before = x.act_inversely_on(CosetAxis::short(-(t1 * t2)));
        let after = x.act_on(CosetAxis::short(-(t0 * t1)));
        for r in classes.iter().map(|&class| Qx0::positive(class)) {
            let both = [&before, &after].map(|axis| angles(axis, r));
            let passes =
                |k: usize| both.iter().all(|a| !matches!(a[k], Angle::OF_3A | Angle::OF_6A));
            left.extend((0..2).filter(|&k| passes(k)).map(|k| r.negated_if(k == 1)));
        }
        left
    }
}

fn with_both_signs(classes: &[Leech2]) -> Vec<Qx0> {
    classes.iter().map(|&class| Qx0::positive(class)).flat_map(|r| [r, -r]).collect()
}

/// An axis on rung 1 or 2: that of r in a view.
#[derive(Clone)]
struct Foothold {
    view: Arc<View>,
    r: Qx0,
}

enum Plan {
    /// Samples of uniformly random axes, which is best if the centraliser is large.
    Uniform,
    /// A search on this rung, which is 0 without a foothold.
    Climb(usize, Option<Foothold>),
}

/// A few milliseconds of sampling.
pub(super) struct Task {
    plan: Plan,
    seed: u64,
}

/// What a task has found.
#[derive(Default)]
pub(super) struct Harvest {
    pub(super) steps: u64,
    /// Each with its foothold, if it is on rung 2.
    samples: Vec<(Sample, Option<Foothold>)>,
    on_first_rung: Vec<Foothold>,
    /// For a task on rung 1, whether it was [`RICH`].
    is_rich: Option<bool>,
}

impl Harvest {
    /// The number of its samples.
    pub(super) fn len(&self) -> usize {
        self.samples.len()
    }
}

/// The source of samples for one tuple.
pub(super) struct Sampler {
    /// The word x, and then the tuple.
    letters: Vec<Element>,
    /// Whether x_β is a marker.
    marked: bool,
    /// The footholds on rungs 1 and 2, the latest last.
    waiting: [VecDeque<Foothold>; 2],
    tasks: u64,
    is_rich: bool,
}

impl Sampler {
    pub(super) fn new(x: &Element, tuple: &[Element], marked: bool) -> Self {
        let letters = std::iter::once(x).chain(tuple.iter().filter(|&g| g != x)).cloned().collect();
        Self { letters, marked, waiting: Default::default(), tasks: 0, is_rich: false }
    }

    /// The next task. While rung 2 has footholds it gets nearly all of them, unless rung 1 is rich.
    pub(super) fn plan(&mut self, rng: &mut RandomStream) -> Task {
        let period = match self.tasks {
            _ if self.is_rich && !self.marked => 4,
            0..384 => 48,
            _ => 384,
        };
        let turn = self.tasks % if self.waiting[1].is_empty() { 3 } else { period };
        self.tasks += 1;
        let plan = match turn {
            0 => Plan::Uniform,
            // A fresh start now and then, in case the graph on a rung is not connected.
            1 if self.tasks % 32 == 2 => Plan::Climb(0, None),
            1 | 2 => {
                self.waiting[0].pop_back().map_or(Plan::Climb(0, None), |t| Plan::Climb(1, Some(t)))
            }
            _ => Plan::Climb(2, self.waiting[1].pop_back()),
        };
        Task { plan, seed: rng.next_u64() }
    }

    /// Takes a harvest. `is_new` sees each sample, and says if the ladder should go on from it.
    pub(super) fn gather(&mut self, harvest: Harvest, mut is_new: impl FnMut(Sample) -> bool) {
        self.is_rich = harvest.is_rich.unwrap_or(self.is_rich);
        self.waiting[0].extend(harvest.on_first_rung);
        for (sample, foothold) in harvest.samples {
            if is_new(sample) {
                self.waiting[1].extend(foothold);
            }
        }
        for waiting in &mut self.waiting {
            waiting.drain(..waiting.len().saturating_sub(WAITING));
        }
    }

    pub(super) fn run(&self, task: &Task) -> Harvest {
        let (mut rng, mut harvest) = (RandomStream::new(task.seed, 0), Harvest::default());
        match &task.plan {
            Plan::Uniform => {
                let (view, classes) = self.random_view(COMMON_SAMPLES, &mut rng);
                let all: Vec<Qx0> = classes.into_iter().map(Qx0::positive).collect();
                harvest.samples.extend(view.samples(&all).into_iter().map(|sample| (sample, None)));
            }
            Plan::Climb(rung, foothold) => {
                let start = match foothold {
                    Some(foothold) => self.common_neighbours(foothold, *rung),
                    None => {
                        let (view, classes) = self.random_view(BLIND_TRIALS / 2, &mut rng);
                        Some((view, with_both_signs(&classes)))
                    }
                };
                if let Some((view, candidates)) = start {
                    harvest = Self::climb(Arc::new(view), &candidates, *rung, &mut rng);
                }
            }
        }
        harvest.steps += (2 + 2 * self.letters.len() as u64) * PRODUCT_STEPS;
        harvest.steps += (WALKS * WALK_STEPS * harvest.samples.len()) as u64;
        harvest
    }

    fn view(&self, h: Element) -> Option<View> {
        let marker = match self.marked {
            true => Some(h.image_of_v_plus().short_involution()?),
            false => None,
        };
        let letters = self.letters.iter().map(|g| g.conjugate(&h)).collect();
        Some(View { h, letters, marker })
    }

    /// A random view, and random classes in it whose axes may be used.
    fn random_view(&self, count: usize, rng: &mut RandomStream) -> (View, Vec<Leech2>) {
        let h = if self.marked { Element::random_in_2b(rng) } else { Element::random(rng) };
        let draw = |_| match self.marked {
            true => NEIGHBOURS[below(NEIGHBOURS.len(), rng)],
            false => random_short(rng),
        };
        (self.view(h).expect("2.B fixes the marker"), (0..count).map(draw).collect())
    }

    /// A view in which t₀ to t_rung are short, and their common neighbours that are worth trying; or
    /// `None` unless t₀ and t_rung are at angle 4A.
    fn common_neighbours(&self, t: &Foothold, rung: usize) -> Option<(View, Vec<Qx0>)> {
        let (x, start) = (&t.view.letters[0], CosetAxis::short(t.r));
        let forth = |axis| (0..rung).fold(axis, |axis, _| x.act_on(axis));
        if angle(&forth(start), t.r) != Angle::OF_4A {
            return None;
        }
        // The centre of the dihedral group of t₀ and t_rung goes to x₋₁. It is the product of t₀ and
        // its conjugate by t_rung.
        let mut opposite = (0..rung).fold(start, |axis, _| x.act_inversely_on(axis));
        opposite.multiply(&t.r.into());
        let mut h = Product::from(&t.view.h);
        straighten(&mut h, t.r, forth(opposite))?;
        let view = self.view(h.reduce())?;
        let (mut path, mut axis) = (vec![Qx0::BETA], CosetAxis::short(Qx0::BETA));
        for _ in 0..rung {
            axis = view.letters[0].act_on(axis);
            path.push(axis.short_involution()?);
        }
        let common =
            |r: &Leech2| path[1..].iter().chain(&view.marker).all(|t| is_short(*r + t.class()));
        let classes: Vec<Leech2> = NEIGHBOURS.iter().copied().filter(common).collect();
        let Ok(path) = path.try_into() else { return Some((view, with_both_signs(&classes))) };
        // The step that led to t has an inverse, which leads to the t₂ of the last view.
        let back = t.view.h.act_inversely_on(forth(CosetAxis::short(Qx0::BETA)));
        let back = view.h.act_on(back).short_involution();
        let candidates =
            view.sieve(path, &classes).into_iter().filter(|&r| Some(r) != back).collect();
        Some((view, candidates))
    }

    fn climb(view: Arc<View>, candidates: &[Qx0], rung: usize, rng: &mut RandomStream) -> Harvest {
        let steps = candidates.len() as u64 + if rung == 2 { SIEVE_STEPS } else { 0 };
        let mut harvest = Harvest { steps, ..Harvest::default() };
        let (mut at_4a, mut at_3a, mut rare) = (Vec::new(), Vec::new(), Vec::new());
        for (r, angle) in view.angles(candidates) {
            match angle {
                Angle::OF_1A | Angle::OF_2A => rare.push((r, angle)),
                _ if rung == 2 => {}
                Angle::OF_2B | Angle::OF_3A => at_3a.push((r, angle)),
                Angle::OF_4A => at_4a.push((r, angle)),
                _ => {}
            }
        }
        harvest.is_rich = (rung == 1).then_some(rare.len() >= RICH);
        let mut some = |mut all: Vec<(Qx0, Angle)>, count: usize| -> Vec<(Qx0, Angle)> {
            (0..count.min(all.len())).map(|_| all.swap_remove(below(all.len(), rng))).collect()
        };
        let foothold = |r| Foothold { view: Arc::clone(&view), r };
        harvest.on_first_rung.extend(some(at_4a, 2).into_iter().map(|(r, _)| foothold(r)));
        let chosen = [some(rare, COMMON_SAMPLES), some(at_3a, COMMON_SAMPLES)].concat();
        let (all, angles): (Vec<Qx0>, Vec<Angle>) = chosen.into_iter().unzip();
        for (sample, angle) in view.samples(&all).into_iter().zip(angles) {
            harvest.samples.push((sample, (angle == Angle::OF_2A).then(|| foothold(sample.r))));
        }
        harvest
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::class::ConjugacyClass;

    #[test]
    fn the_sieve_drops_most_axes_but_none_on_the_top_rung() {
        let x = ConjugacyClass::from_name("41A").unwrap().representative();
        let (mut sampler, rng) = (Sampler::new(&x, &[], false), &mut RandomStream::new(1, 0));
        let (mut tried, mut left, mut found) = (0, 0, 0);
        while found < 100 {
            let task = sampler.plan(rng);
            if let Plan::Climb(2, Some(t)) = &task.plan
                && let Some((view, _)) = sampler.common_neighbours(t, 2)
            {
                let next =
                    |r| view.letters[0].act_on(CosetAxis::short(r)).short_involution().unwrap();
                let path = [Qx0::BETA, next(Qx0::BETA), next(next(Qx0::BETA))];
                let common = |r: &Leech2| path.iter().all(|t| is_short(*r + t.class()));
                let classes: Vec<_> = Leech2::shorts().filter(common).collect();
                let (all, sifted) = (with_both_signs(&classes), view.sieve(path, &classes));
                for (r, _) in view.angles(&all).filter(|&(_, angle)| angle == Angle::OF_2A) {
                    assert!(sifted.contains(&r));
                    found += 1;
                }
                (tried, left) = (tried + all.len(), left + sifted.len());
            }
            let harvest = sampler.run(&task);
            sampler.gather(harvest, |_| true);
        }
        assert!(3 * left < tried, "{left} of {tried}");
    }
}
