//! Words and straight line programs in abstract generators.

use crate::element::{Element, Product};
use crate::error::{Error, Result};
use crate::progress::Monitor;

/// Up to this exponent, repeating a factor is no dearer than taking a power.
const SMALL_EXPONENT: u64 = 6;

/// A power of a generator, or of an earlier line of a [`Program`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Letter {
    /// Which one, from 0. The lines of a program are numbered after its generators.
    pub index: usize,
    /// The exponent.
    pub exponent: i64,
}

impl Letter {
    /// Multiplies a freely reduced word by this letter, and keeps it reduced.
    pub(crate) fn append_to(mut self, word: &mut Vec<Self>) -> Result<()> {
        if let Some(last) = word.last().filter(|last| last.index == self.index)
            && let Some(sum) = last.exponent.checked_add(self.exponent)
        {
            self.exponent = sum;
            word.pop();
        }
        if self.exponent != 0 {
            word.try_reserve(1)?;
            word.push(self);
        }
        Ok(())
    }
}

/// The value of a word on generators. A letter costs about half a product, and progress counts letters.
///
/// # Errors
/// [`Error::OutOfRange`] for a letter that names no generator, or [`Error::Cancelled`].
pub fn evaluate_word(
    word: &[Letter],
    generators: &[Element],
    monitor: &mut Monitor,
) -> Result<Element> {
    check(word, generators.len())?;
    multiply_out(word, |index| &generators[index], &mut Count::new(word.len(), monitor))
}

/// A straight line program: each line is a word in the generators and the earlier lines.
///
/// Its value is that of its last line, or the identity if it has none.
///
/// ```
/// use mmrs::search::{Letter, Program};
/// use mmrs::{Element, Monitor, RandomStream};
///
/// let mut program = Program::new(2);
/// let ab = program.push(&[0, 1].map(|index| Letter { index, exponent: 1 }))?;
/// program.push(&[Letter { index: ab, exponent: -3 }])?;
///
/// let mut rng = RandomStream::new(1, 0);
/// let [a, b] = [(); 2].map(|()| Element::random(&mut rng));
/// let expected = (&a * &b).pow(-3);
/// assert_eq!(program.evaluate(&[a, b], &mut Monitor::none())?, expected);
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    generators: usize,
    lines: Vec<Vec<Letter>>,
}

impl Program {
    /// The program with no line, on this many generators.
    pub fn new(generators: usize) -> Self {
        Self { generators, lines: Vec::new() }
    }

    /// A program whose lines are numbered so high that generators can be added at any time.
    /// [`Program::restricted_to`] gives their number.
    pub(crate) fn open() -> Self {
        Self::new(usize::MAX / 2)
    }

    /// The number of generators.
    pub fn generators(&self) -> usize {
        self.generators
    }

    /// The lines in order.
    pub fn lines(&self) -> impl ExactSizeIterator<Item = &[Letter]> {
        self.lines.iter().map(Vec::as_slice)
    }

    /// Line `k`, from 0.
    pub fn line(&self, k: usize) -> Option<&[Letter]> {
        self.lines.get(k).map(Vec::as_slice)
    }

    /// Appends a line, and returns the index by which later lines name it.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for a letter that names no generator or earlier line, or
    /// [`Error::OutOfMemory`].
    pub fn push(&mut self, line: &[Letter]) -> Result<usize> {
        let index = self.generators.checked_add(self.lines.len());
        let index = index.ok_or(Error::OutOfRange("the program has too many generators".into()))?;
        check(line, index)?;
        let mut copy = Vec::new();
        copy.try_reserve_exact(line.len())?;
        copy.extend_from_slice(line);
        self.lines.try_reserve(1)?;
        self.lines.push(copy);
        Ok(index)
    }

    /// Its value on generators. A letter costs about half a product, and progress counts letters.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for the wrong number of generators, [`Error::OutOfMemory`] or
    /// [`Error::Cancelled`].
    pub fn evaluate(&self, generators: &[Element], monitor: &mut Monitor) -> Result<Element> {
        let found = self.check_generators(generators.len())?;
        let mut count = Count::new(self.lines().map(<[_]>::len).sum(), monitor);
        let mut values = Vec::new();
        values.try_reserve_exact(self.lines.len())?;
        for line in self.lines() {
            let value = |k: usize| generators.get(k).unwrap_or_else(|| &values[k - found]);
            values.push(multiply_out(line, value, &mut count)?);
        }
        Ok(values.pop().unwrap_or_default())
    }

    /// Its value in any group, given the images of the generators and the group's operations. For a
    /// program from [`Subgroup::program`](crate::subgroup::Subgroup::program), that is the image of
    /// the member under the homomorphism with those images, if there is one.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for the wrong number of images, or [`Error::OutOfMemory`].
    pub fn evaluate_in<T: Clone>(
        &self,
        images: &[T],
        identity: T,
        multiply: impl Fn(&T, &T) -> T,
        invert: impl Fn(&T) -> T,
    ) -> Result<T> {
        let found = self.check_generators(images.len())?;
        let mut values: Vec<T> = Vec::new();
        values.try_reserve_exact(self.lines.len())?;
        for line in self.lines() {
            let mut value = identity.clone();
            for &Letter { index, exponent } in line {
                let factor = images.get(index).unwrap_or_else(|| &values[index - found]);
                let mut square = if exponent < 0 { invert(factor) } else { factor.clone() };
                let mut bits = exponent.unsigned_abs();
                while bits != 0 {
                    if bits % 2 == 1 {
                        value = multiply(&value, &square);
                    }
                    bits /= 2;
                    if bits != 0 {
                        square = multiply(&square, &square);
                    }
                }
            }
            values.push(value);
        }
        Ok(values.pop().unwrap_or(identity))
    }

    fn check_generators(&self, found: usize) -> Result<usize> {
        match self.generators {
            expected if expected == found => Ok(found),
            expected => Err(Error::OutOfRange(format!(
                "the program takes {expected} generators, not {found}"
            ))),
        }
    }

    /// Its value as a freely reduced word in the generators, which can be exponentially longer.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] if writing out the lines takes more than `most_letters` letters, or
    /// [`Error::OutOfMemory`].
    pub fn word(&self, most_letters: usize) -> Result<Vec<Letter>> {
        let mut words: Vec<Vec<Letter>> = Vec::new();
        words.try_reserve_exact(self.lines.len())?;
        let mut left = most_letters;
        let mut append = |letter: Option<Letter>, word: &mut Vec<Letter>| {
            let (letter, rest) = letter.zip(left.checked_sub(1)).ok_or_else(|| {
                Error::LimitExceeded(format!("the word takes more than {most_letters} letters"))
            })?;
            left = rest;
            letter.append_to(word)
        };
        for line in self.lines() {
            let mut word = Vec::new();
            for &Letter { index, exponent } in line {
                let single = [Letter { index, exponent: 1 }];
                let earlier = index.checked_sub(self.generators).map_or(&single[..], |k| &words[k]);
                let (factor, repeats) = match earlier.len() {
                    0 => (0, 0),
                    1 => (exponent, 1),
                    _ => (exponent.signum(), exponent.unsigned_abs()),
                };
                for k in (0..repeats).flat_map(|_| 0..earlier.len()) {
                    let letter = earlier[if exponent < 0 { earlier.len() - 1 - k } else { k }];
                    let exponent = letter.exponent.checked_mul(factor);
                    append(exponent.map(|exponent| Letter { exponent, ..letter }), &mut word)?;
                }
            }
            words.push(word);
        }
        Ok(words.pop().unwrap_or_default())
    }

    /// The program for a word in the generators and lines, with only the lines that it needs, on
    /// so many generators.
    pub(crate) fn restricted_to(&self, word: &[Letter], generators: usize) -> Result<Self> {
        let mut needed = std::collections::BTreeSet::new();
        needed.extend(word.iter().map(|letter| letter.index));
        for (k, line) in self.lines.iter().enumerate().rev() {
            if needed.contains(&(self.generators + k)) {
                needed.extend(line.iter().map(|letter| letter.index));
            }
        }
        let kept: Vec<usize> = needed.range(self.generators..).copied().collect();
        let renumber = |letter: &Letter| Letter {
            index: kept.binary_search(&letter.index).map_or(letter.index, |k| generators + k),
            ..*letter
        };
        let mut program = Self::new(generators);
        for line in kept.iter().map(|k| &self.lines[k - self.generators][..]).chain([word]) {
            program.push(&line.iter().map(renumber).collect::<Vec<_>>())?;
        }
        Ok(program)
    }
}

fn check(word: &[Letter], known: usize) -> Result<()> {
    match word.iter().position(|letter| letter.index >= known) {
        None => Ok(()),
        Some(k) => Err(Error::OutOfRange(format!(
            "letter {k} has index {}, but only {known} values are known there",
            word[k].index
        ))),
    }
}

/// Counts letters for a monitor.
struct Count<'m, 'c> {
    done: u64,
    total: u64,
    monitor: &'m mut Monitor<'c>,
}

impl<'m, 'c> Count<'m, 'c> {
    fn new(total: usize, monitor: &'m mut Monitor<'c>) -> Self {
        Self { done: 0, total: total as u64, monitor }
    }

    fn step(&mut self) -> Result<()> {
        if self.done.is_multiple_of(32) {
            self.monitor.report(self.done, Some(self.total))?;
        }
        self.done += 1;
        Ok(())
    }
}

fn multiply_out<'a>(
    word: &[Letter],
    value: impl Fn(usize) -> &'a Element,
    count: &mut Count,
) -> Result<Element> {
    let mut product = Product::new();
    for &Letter { index, exponent } in word {
        count.step()?;
        let g = value(index);
        if exponent.unsigned_abs() > SMALL_EXPONENT {
            product.times(&g.pow(exponent));
            continue;
        }
        let times = if exponent < 0 { Product::times_inverse } else { Product::times };
        (0..exponent.abs()).fold(&mut product, |product, _| times(product, g));
    }
    Ok(product.reduce())
}
