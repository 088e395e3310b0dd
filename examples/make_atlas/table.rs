//! The entries of the table, and its file.

use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::{self, Write};
use std::io::ErrorKind;
use std::path::Path;

use mmrs::{Element, Key};

use crate::maximal::RECIPES;
use crate::sylow::PRIME_POWERS;

const HEADING: &str = "\
# Generators of the maximal and Sylow subgroups, as their 32 bytes, made by `make atlas`. Do not edit.
# An entry never changes once it is released.
#   maximal position name order generators..
#   sylow prime order generators..
";

/// A line of the table.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Entry {
    /// By its position, from 1.
    Maximal(usize),
    /// By its prime.
    Sylow(u32),
}

impl Entry {
    pub fn all() -> impl Iterator<Item = Self> {
        (1..=RECIPES.len()).map(Self::Maximal).chain(PRIME_POWERS.map(|(p, _)| Self::Sylow(p)))
    }

    pub fn from_label(label: &str) -> Result<Self, String> {
        let own = |entry: &Self| match entry {
            Self::Maximal(position) => label == position.to_string(),
            Self::Sylow(p) => label == format!("p{p}"),
        };
        Self::all().find(own).ok_or(format!("{label} is no position from 1 to 46, or p2 to p71"))
    }

    pub fn order(self) -> u128 {
        match self {
            Self::Maximal(position) => RECIPES[position - 1].order,
            Self::Sylow(p) => {
                let power = PRIME_POWERS.iter().find(|&&(q, _)| q == p).expect("a prime divisor");
                u128::from(p).pow(power.1)
            }
        }
    }

    /// Each entry has its own random stream, so the order in which they are made does not matter.
    pub fn stream(self) -> u64 {
        match self {
            Self::Maximal(position) => position as u64,
            Self::Sylow(p) => 100 + u64::from(p),
        }
    }
}

/// The start of its line.
impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Maximal(i) => write!(f, "maximal {i} {} {}", RECIPES[i - 1].name, self.order()),
            Self::Sylow(p) => write!(f, "sylow {p} {}", self.order()),
        }
    }
}

/// The entries that have been made.
#[derive(Default)]
pub struct Table(BTreeMap<Entry, Vec<Element>>);

impl Table {
    /// The table in a file, which is empty if there is no file.
    pub fn read(path: &Path) -> Result<Self, Box<dyn Error>> {
        let text = match std::fs::read_to_string(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => String::new(),
            other => other?,
        };
        let mut table = Self::default();
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            let split = |entry: Entry| Some((entry, line.strip_prefix(&entry.to_string())?));
            let (entry, keys) = Entry::all().find_map(split).ok_or(format!("no entry: {line}"))?;
            let generators = keys.split_whitespace().map(element).collect::<Result<Vec<_>, _>>()?;
            if !generators.is_empty() {
                table.insert(entry, generators);
            }
        }
        Ok(table)
    }

    pub fn get(&self, entry: Entry) -> Option<&[Element]> {
        self.0.get(&entry).map(Vec::as_slice)
    }

    pub fn insert(&mut self, entry: Entry, generators: Vec<Element>) {
        self.0.insert(entry, generators);
    }

    /// Writes it under another name first, so that an interruption loses nothing.
    pub fn write(&self, path: &Path) -> Result<(), Box<dyn Error>> {
        let mut text = HEADING.to_owned();
        for entry in Entry::all() {
            write!(text, "{entry}")?;
            for g in self.get(entry).unwrap_or_default() {
                write!(text, " {}", g.key())?;
            }
            text.push('\n');
        }
        let draft = path.with_extension("tmp");
        std::fs::write(&draft, text)?;
        Ok(std::fs::rename(draft, path)?)
    }
}

fn element(hex: &str) -> Result<Element, Box<dyn Error>> {
    let (high, low) = hex.split_at_checked(32).ok_or(format!("no key: {hex}"))?;
    let halves = [u128::from_str_radix(high, 16)?, u128::from_str_radix(low, 16)?];
    let bytes = halves.map(u128::to_be_bytes).as_flattened().try_into()?;
    Ok(Element::from_key(&Key::from_bytes(bytes))?)
}
