//! The entries of `tables/atlas.txt`.

use std::fmt;
use std::sync::LazyLock;

use super::names;
use crate::element::Element;
use crate::error::{Error, Result};
use crate::progress::Monitor;
use crate::reduce::Key;
use crate::subgroup::{Limits, Subgroup};

const TEXT: &str = include_str!("../../tables/atlas.txt");

/// A stored group.
struct Entry {
    /// The name of a maximal subgroup, or the prime of a Sylow subgroup.
    label: &'static str,
    order: u128,
    keys: Vec<&'static str>,
}

static MAXIMAL: LazyLock<Vec<Entry>> = LazyLock::new(|| entries("maximal", 1));
static SYLOW: LazyLock<Vec<Entry>> = LazyLock::new(|| entries("sylow", 0));
static TRIVIAL: Entry = Entry { label: "1", order: 1, keys: Vec::new() };

/// The lines of one kind, which have `skipped` fields before the label.
fn entries(kind: &'static str, skipped: usize) -> Vec<Entry> {
    let lines = TEXT.lines().filter_map(|line| line.strip_prefix(kind));
    let entry = |line: &'static str| {
        let fields: Vec<_> = line.split_ascii_whitespace().skip(skipped).collect();
        let order = fields[1].parse().expect("a stored order");
        Entry { label: fields[0], order, keys: fields[2..].to_vec() }
    };
    lines.map(entry).collect()
}

impl Entry {
    fn generators(&self) -> Vec<Element> {
        let element = |digits: &&str| {
            let byte = |i| u8::from_str_radix(&digits[2 * i..][..2], 16).expect("stored digits");
            Element::from_key(&Key::from_bytes(std::array::from_fn(byte))).expect("a stored key")
        };
        self.keys.iter().map(element).collect()
    }

    /// The tests prove the stored order from the bare generators, so that proof is not repeated.
    fn subgroup(&self, limits: &Limits, monitor: &mut Monitor) -> Result<Subgroup> {
        Subgroup::within(&self.generators(), self.order, limits, monitor)
    }
}

/// The stored group in one of the 46 classes of maximal subgroups. They are ordered from the largest
/// to the smallest, and print as their names.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct MaximalSubgroup(usize);

impl MaximalSubgroup {
    /// The number of classes.
    pub const COUNT: usize = 46;

    /// All of them, from 2.B to 41:40.
    pub fn all() -> impl Iterator<Item = Self> {
        (1..=Self::COUNT).map(Self)
    }

    /// The one at a position from 1 to 46.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for any other number.
    pub fn from_position(position: usize) -> Result<Self> {
        Self::all().find(|group| group.0 == position).ok_or_else(|| {
            let count = Self::COUNT;
            Error::OutOfRange(format!(
                "a maximal subgroup has a position from 1 to {count}, not {position}"
            ))
        })
    }

    /// The one with a name such as `"3.Fi24"`, also as it is spelt in papers, in LaTeX or in GAP's
    /// libraries.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for any other text, with the names that come close.
    pub fn from_name(name: &str) -> Result<Self> {
        names::look_up(name)
    }

    fn entry(self) -> &'static Entry {
        &MAXIMAL[self.0 - 1]
    }

    /// Its position, from 1 to 46.
    pub fn position(self) -> usize {
        self.0
    }

    /// Its shape in the notation of the ATLAS, in ASCII.
    pub fn name(self) -> &'static str {
        self.entry().label
    }

    /// Its order, which no other maximal subgroup has.
    pub fn order(self) -> u128 {
        self.entry().order
    }

    /// Two or three generators, which are the same in every release. Each costs one product.
    pub fn generators(self) -> Vec<Element> {
        self.entry().generators()
    }

    /// The group of those generators. It takes from milliseconds to seconds.
    ///
    /// # Errors
    /// Those of [`Subgroup::new`].
    pub fn subgroup(self, limits: &Limits, monitor: &mut Monitor) -> Result<Subgroup> {
        self.entry().subgroup(limits, monitor)
    }
}

impl fmt::Display for MaximalSubgroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for MaximalSubgroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The stored Sylow subgroup for a prime. It is trivial unless that divides the order of the Monster.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SylowSubgroup {
    prime: u32,
}

impl SylowSubgroup {
    /// The 15 that are not trivial, from 2 to 71.
    pub fn all() -> impl Iterator<Item = Self> {
        SYLOW.iter().map(|entry| Self { prime: entry.label.parse().expect("a stored prime") })
    }

    /// The one for any prime.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if the number is not prime.
    pub fn new(prime: u32) -> Result<Self> {
        if prime < 2 || (2..=prime.isqrt()).any(|d| prime.is_multiple_of(d)) {
            return Err(Error::OutOfRange(format!("a Sylow subgroup needs a prime, not {prime}")));
        }
        Ok(Self { prime })
    }

    fn entry(self) -> &'static Entry {
        Self::all().position(|group| group == self).map_or(&TRIVIAL, |row| &SYLOW[row])
    }

    /// Its prime.
    pub fn prime(self) -> u32 {
        self.prime
    }

    /// Its order.
    pub fn order(self) -> u128 {
        self.entry().order
    }

    /// Generators, which are the same in every release. Each costs one product.
    pub fn generators(self) -> Vec<Element> {
        self.entry().generators()
    }

    /// The group of those generators. It takes from milliseconds to seconds.
    ///
    /// # Errors
    /// Those of [`Subgroup::new`].
    pub fn subgroup(self, limits: &Limits, monitor: &mut Monitor) -> Result<Subgroup> {
        self.entry().subgroup(limits, monitor)
    }
}
