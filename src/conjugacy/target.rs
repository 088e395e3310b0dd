//! A tuple with a word of small centraliser, inside which searches may be shorter than among axes.

use std::collections::HashMap;

use super::commuting::Commuting;
use super::effort::{Effort, PRODUCT_STEPS};
use super::orbit::Orbit;
use super::placed::words;
use super::tuples::{Thoroughness, search};
use super::{Conjugacy, Proof};
use crate::class::{ConjugacyClass, possible_classes};
use crate::element::Element;
use crate::error::Result;
use crate::reduce::Key;

/// The words whose classes are compared, besides the members of the tuple.
const NAMED_WORDS: usize = 12;

/// In a centraliser up to this order, the two ends of an orbit meet sooner than axes do.
const SMALL: u128 = 200_000_000_000;

/// A word that can be taken in any tuple.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Word {
    /// That with this number among the [`words`], of which the first are the members.
    Number(usize),
    /// A proper power of the first member.
    Power(u32),
}

impl Word {
    fn of(self, tuple: &[Element]) -> Element {
        match self {
            Self::Number(n) => words(tuple).nth(n).expect("the words never end"),
            Self::Power(d) => tuple[0].pow(d.into()),
        }
    }
}

/// A tuple, with what has been found for it so far.
pub(super) struct Target<'a> {
    pub(super) tuple: &'a [Element],
    word: Word,
    /// The order of the centraliser of the word, or twice that in class 27B.
    pub(super) bound: u128,
    orbit: Option<Orbit>,
    commuting: Option<Commuting<'a>>,
    /// The part of a [sample](Self::sample) that is drawn, and its steps.
    drawn: (Vec<Element>, u64),
    /// How the word in other tuples is conjugate to that in this one.
    known: HashMap<Key, Conjugacy>,
}

impl<'a> Target<'a> {
    fn new(tuple: &'a [Element], word: Word, bound: u128) -> Self {
        let (drawn, known) = Default::default();
        Self { tuple, word, bound, orbit: None, commuting: None, drawn, known }
    }

    /// One element of this class or its twin, with its d-th power.
    pub(super) fn with_power(x: &'a Element, class: ConjugacyClass, d: u32) -> Self {
        let word = if d == 1 { Word::Number(0) } else { Word::Power(d) };
        Self::new(std::slice::from_ref(x), word, bound(class.power(d)))
    }

    /// Tuples of one length with the same word, the rarest of some; or `None` if one of those words is
    /// seen to lie in different classes. A name can cost more than a short orbit does. So unless `all`
    /// are wanted, further words of the same order as the best are left out once that has one.
    pub(super) fn with_rarest_word<const N: usize>(
        tuples: [&'a [Element]; N],
        all: bool,
        effort: &mut Effort,
    ) -> Result<Option<[Self; N]>> {
        let (mut sequences, mut names) = (tuples.map(words), HashMap::new());
        let (mut least, mut best, mut order) = (u128::MAX, 0, 1);
        for number in 0..tuples[0].len() + NAMED_WORDS {
            let next = sequences.each_mut().map(|words| words.next().expect("the words never end"));
            if !all && number >= tuples[0].len() && least <= SMALL && next[0].order() == order {
                continue;
            }
            let class = name(&next[0], &mut names, effort)?;
            for other in &next[1..] {
                if name(other, &mut names, effort)? != class {
                    return Ok(None);
                }
            }
            if bound(class) < least {
                (least, best, order) = (bound(class), number, class.order());
            }
        }
        Ok(Some(tuples.map(|tuple| Self::new(tuple, Word::Number(best), least))))
    }

    pub(super) fn alone(tuple: &'a [Element], effort: &mut Effort) -> Result<Self> {
        let [target] =
            Self::with_rarest_word([tuple], false, effort)?.expect("there is no other tuple");
        Ok(target)
    }

    /// Whether the orbit is the quicker way to a conjugator.
    pub(super) fn is_quick(&self) -> bool {
        self.bound <= SMALL && self.moving(self.tuple).next().is_some()
    }

    /// The members but for the word itself, which its centraliser fixes.
    fn moving(&self, tuple: &[Element]) -> impl Iterator<Item = Element> {
        (0..tuple.len()).filter(|&i| Word::Number(i) != self.word).map(|i| tuple[i].clone())
    }

    pub(super) fn orbit(&mut self, effort: &mut Effort) -> Result<&mut Orbit> {
        if self.orbit.is_none() {
            let (moving, word) = (self.moving(self.tuple).collect(), self.word.of(self.tuple));
            let new = |effort: &mut Effort| Orbit::new(moving, &word, effort);
            self.orbit = Some(effort.aside(self.is_quick(), new)?);
        }
        Ok(self.orbit.as_mut().expect("it has been made"))
    }

    /// Decides by the orbit whether x is conjugate to the tuple.
    pub(super) fn decide(&mut self, x: &[Element], effort: &mut Effort) -> Result<Conjugacy> {
        let [w, own] = [x, self.tuple].map(|tuple| self.word.of(tuple));
        if !self.known.contains_key(&w.key()) {
            let [from, to] = [&w, &own].map(std::slice::from_ref);
            let answer =
                effort.aside(self.is_quick(), |e| search(from, to, Thoroughness::Orbits, e))?;
            self.known.insert(w.key(), answer);
        }
        let first = match self.known[&w.key()].clone() {
            Conjugacy::Yes(g) => g,
            no => return Ok(no),
        };
        let moved: Vec<Element> = self.moving(x).map(|g| g.conjugate(&first)).collect();
        let second = self.orbit(effort)?.transporter(&moved, effort)?;
        Ok(second.map_or(Conjugacy::No(Proof::Exhaustion), |g| Conjugacy::yes(&*first * &g)))
    }

    /// A random element of the centraliser. It is uniform, unless the whole orbit has been listed.
    pub(super) fn random_commuting(&mut self, effort: &mut Effort) -> Result<Element> {
        if self.is_quick() || self.orbit.as_ref().is_some_and(Orbit::is_listed) {
            return self.orbit(effort)?.random_fixing(effort);
        }
        let commuting = match self.commuting.take() {
            Some(commuting) => commuting,
            None => Commuting::new(self.tuple, effort)?,
        };
        self.commuting.insert(commuting).draw(effort)
    }

    /// So many random elements of the centraliser, and the steps that they took. If the steps run out,
    /// the next call goes on from there.
    pub(super) fn sample(
        &mut self,
        count: usize,
        effort: &mut Effort,
    ) -> Result<(Vec<Element>, u64)> {
        while self.drawn.0.len() < count {
            let start = effort.spent();
            let g = self.random_commuting(effort);
            self.drawn.1 += effort.spent() - start;
            self.drawn.0.push(g?);
        }
        Ok(self.drawn.clone())
    }

    /// Makes the next sample a new one.
    pub(super) fn forget_sample(&mut self) {
        self.drawn = Default::default();
    }
}

fn bound(class: ConjugacyClass) -> u128 {
    class.centralizer_order().unwrap_or(u128::MAX)
}

/// The first class that g may lie in. The generators of ⟨g⟩ share it, and are noted too.
fn name(
    g: &Element,
    names: &mut HashMap<Key, ConjugacyClass>,
    effort: &mut Effort,
) -> Result<ConjugacyClass> {
    if !names.contains_key(&g.key()) {
        let class = possible_classes(g, effort)?[0];
        let (order, mut power) = (class.order(), g.clone());
        effort.spend(PRODUCT_STEPS * u64::from(order))?;
        for k in 1..=order {
            if (2..=k).all(|d| k % d != 0 || order % d != 0) {
                names.insert(power.key(), class);
            }
            power = &power * g;
        }
    }
    Ok(names[&g.key()])
}
