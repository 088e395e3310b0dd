//! Words in the generators.

use std::fmt;

use super::Generator;
use crate::error::{Error, Result};

/// A product of generators, from left to right. It prints as mmgroup's `M<..>`.
///
/// It is only a list, and is not reduced: different words may be equal in the Monster. To compare them,
/// make [`Element`](crate::Element)s of them. A word is what acts on a [`Vector`](crate::rep::Vector).
///
/// ```
/// use mmrs::Element;
/// use mmrs::text::parse_word;
///
/// let word = parse_word("t_1*l_1*l_2")?;
/// assert_eq!(word.inverse().to_string(), "M<l_1*l_2*t_2>");
/// assert_eq!(Element::from_word(&word).to_string(), "M<t_1>");
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Word(Vec<Generator>);

impl Word {
    /// The empty word.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads mmgroup's 32-bit atoms.
    ///
    /// # Errors
    /// [`Error::IllegalAtom`] for the first atom that names no generator.
    pub fn from_atoms(atoms: &[u32]) -> Result<Self> {
        let mut word = Self::new();
        word.0.try_reserve(atoms.len())?;
        for generator in Self::read_atoms(atoms) {
            word.0.try_reserve(1)?;
            word.push(generator?);
        }
        Ok(word)
    }

    /// The generators of a list of atoms, one at a time.
    pub(crate) fn read_atoms(atoms: &[u32]) -> impl Iterator<Item = Result<Generator>> {
        atoms.iter().enumerate().flat_map(|(index, &atom)| {
            let (generators, error) = match Generator::from_atom(atom) {
                Ok(generators) => (Some(generators), None),
                Err(reason) => (None, Some(Err(Error::IllegalAtom { index, atom, reason }))),
            };
            generators.into_iter().flatten().map(Ok).chain(error)
        })
    }

    /// mmgroup's 32-bit atoms for it, one for each generator.
    pub fn atoms(&self) -> Vec<u32> {
        self.0.iter().map(Generator::atom).collect()
    }

    /// Its generators, none of which has index 0.
    pub fn generators(&self) -> &[Generator] {
        &self.0
    }

    /// Appends a generator, unless its index is 0.
    pub fn push(&mut self, generator: Generator) {
        if !generator.is_trivial() {
            self.0.push(generator);
        }
    }

    /// The number of its powers of ξ. Each costs one pass over a vector.
    pub(crate) fn xi_count(&self) -> usize {
        self.0.iter().filter(|g| matches!(g, Generator::L(_))).count()
    }

    /// A word for the inverse: the inverses of the generators, in reverse order.
    pub fn inverse(&self) -> Self {
        self.0.iter().rev().flat_map(Generator::inverse).collect()
    }
}

impl Extend<Generator> for Word {
    fn extend<I: IntoIterator<Item = Generator>>(&mut self, generators: I) {
        generators.into_iter().for_each(|generator| self.push(generator));
    }
}

impl FromIterator<Generator> for Word {
    fn from_iter<I: IntoIterator<Item = Generator>>(generators: I) -> Self {
        let mut word = Self::new();
        word.extend(generators);
        word
    }
}

impl IntoIterator for Word {
    type Item = Generator;
    type IntoIter = std::vec::IntoIter<Generator>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((first, rest)) = self.0.split_first() else {
            return f.write_str("M<1>");
        };
        write!(f, "M<{first}")?;
        rest.iter().try_for_each(|generator| write!(f, "*{generator}"))?;
        f.write_str(">")
    }
}
