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
//! If a 2A involution that commutes with x is known, the *marker*, only its neighbours are used.

use std::collections::VecDeque;
use std::sync::{Arc, LazyLock};

use rand::RngCore;

use super::axes::{Action, Angle, angle, straighten};
use super::effort::{Digest, PRODUCT_STEPS};
use super::local::{is_short, random_short};
use crate::axis::{Axis, CosetAxis};
use crate::element::{Element, Product};
use crate::leech::Leech2;
use crate::local::{Gx0, Qx0};
use crate::random::RandomStream;
use crate::reduce::Key;
use crate::sample::below;

/// Each step of a fingerprint gives from a half to one bit.
const FINGERPRINT_STEPS: u64 = 64;

/// The most samples of a common kind that one task takes.
const COMMON_SAMPLES: usize = 12;

/// The axes that a task tries on rung 0.
const BLIND_TRIALS: usize = 256;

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
    letters: Vec<Action>,
    marker: Option<Qx0>,
}

impl View {
    /// The angles to ax(r) along a fixed walk from it, by the letters and r.
    fn sample(&self, r: Qx0) -> Sample {
        let (mut axis, reflection) = (CosetAxis::short(r), Gx0::from(r));
        let (mut walk, mut digest) = (Digest(0), Digest(0));
        for _ in 0..FINGERPRINT_STEPS {
            axis = self.letters[walk.choose(self.letters.len())].image(axis);
            digest.absorb(angle(&axis, r).0);
            if walk.choose(3) != 0 {
                axis.multiply(&reflection);
            }
        }
        Sample { fingerprint: digest.0, h: self.h.key(), r }
    }

    /// The angles between r₀ and r₁, for the r in these classes.
    fn angles(&self, classes: &[Leech2]) -> impl Iterator<Item = (Qx0, Angle)> {
        classes.iter().flat_map(|&class| {
            let r = Qx0::positive(class);
            let mut axes = [CosetAxis::short(r); 2];
            axes[1].multiply(&negating(r).into());
            self.letters[0].apply(&mut axes);
            [(r, angle(&axes[0], r)), (-r, angle(&axes[1], -r))]
        })
    }
}

/// An element of Q_x0 that conjugates r to −r.
fn negating(r: Qx0) -> Qx0 {
    Qx0(1 << ((r.class().number().trailing_zeros() + 12) % 24))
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
}

impl Sampler {
    pub(super) fn new(x: &Element, tuple: &[Element], marked: bool) -> Self {
        let letters = std::iter::once(x).chain(tuple.iter().filter(|&g| g != x)).cloned().collect();
        Self { letters, marked, waiting: Default::default(), tasks: 0 }
    }

    /// The next task. While rung 2 has footholds it gets nearly all of them.
    pub(super) fn plan(&mut self, rng: &mut RandomStream) -> Task {
        let turn = self.tasks % if self.waiting[1].is_empty() { 3 } else { 48 };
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
                let samples = classes.into_iter().map(|r| (view.sample(Qx0::positive(r)), None));
                harvest.samples.extend(samples);
            }
            Plan::Climb(rung, foothold) => {
                let start = match foothold {
                    Some(foothold) => self.common_neighbours(foothold, *rung),
                    None => Some(self.random_view(BLIND_TRIALS / 2, &mut rng)),
                };
                if let Some((view, classes)) = start {
                    harvest = Self::climb(Arc::new(view), &classes, *rung, &mut rng);
                }
            }
        }
        harvest.steps += (2 + 2 * self.letters.len() as u64) * PRODUCT_STEPS;
        harvest.steps += FINGERPRINT_STEPS * harvest.samples.len() as u64;
        harvest
    }

    fn view(&self, h: Element) -> Option<View> {
        let marker = match self.marked {
            true => Some(h.image_of_v_plus().short_involution()?),
            false => None,
        };
        let letters = self.letters.iter().map(|g| Action::new(&g.conjugate(&h))).collect();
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

    /// A view in which t₀ to t_rung are short, and the classes of their common neighbours; or `None`
    /// unless t₀ and t_rung are at angle 4A.
    fn common_neighbours(&self, t: &Foothold, rung: usize) -> Option<(View, Vec<Leech2>)> {
        let (x, start) = (&t.view.letters[0], CosetAxis::short(t.r));
        let forth = |axis| (0..rung).fold(axis, |axis, _| x.image(axis));
        if angle(&forth(start), t.r) != Angle::OF_4A {
            return None;
        }
        // The centre of the dihedral group of t₀ and t_rung goes to x₋₁. It is the product of t₀ and
        // its conjugate by t_rung.
        let mut opposite = (0..rung).fold(start, |axis, _| x.preimage(axis));
        opposite.multiply(&t.r.into());
        let mut h = Product::from(&t.view.h);
        straighten(&mut h, t.r, forth(opposite))?;
        let view = self.view(h.reduce())?;
        let (mut others, mut axis) = (Vec::from_iter(view.marker), CosetAxis::short(Qx0::BETA));
        for _ in 0..rung {
            axis = view.letters[0].image(axis);
            others.push(axis.short_involution()?);
        }
        let common = |r: &Leech2| others.iter().all(|t| is_short(*r + t.class()));
        Some((view, NEIGHBOURS.iter().copied().filter(common).collect()))
    }

    fn climb(view: Arc<View>, classes: &[Leech2], rung: usize, rng: &mut RandomStream) -> Harvest {
        let mut harvest = Harvest { steps: 2 * classes.len() as u64, ..Harvest::default() };
        let (mut at_4a, mut at_3a, mut rare) = (Vec::new(), Vec::new(), Vec::new());
        for (r, angle) in view.angles(classes) {
            match angle {
                Angle::OF_1A | Angle::OF_2A => rare.push((r, angle)),
                _ if rung == 2 => {}
                Angle::OF_2B | Angle::OF_3A => at_3a.push((r, angle)),
                Angle::OF_4A => at_4a.push((r, angle)),
                _ => {}
            }
        }
        let mut some = |mut all: Vec<(Qx0, Angle)>, count: usize| -> Vec<(Qx0, Angle)> {
            (0..count.min(all.len())).map(|_| all.swap_remove(below(all.len(), rng))).collect()
        };
        let foothold = |r| Foothold { view: Arc::clone(&view), r };
        harvest.on_first_rung.extend(some(at_4a, 2).into_iter().map(|(r, _)| foothold(r)));
        for (r, angle) in [some(rare, COMMON_SAMPLES), some(at_3a, COMMON_SAMPLES)].concat() {
            harvest.samples.push((view.sample(r), (angle == Angle::OF_2A).then(|| foothold(r))));
        }
        harvest
    }
}
