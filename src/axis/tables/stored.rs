//! The text of `tables/axes.txt`, whose first lines describe its format.

use crate::golay::{GolayWord, M24};
use crate::leech::Leech2;
use crate::local::{Gx0, N0, Qx0, Route, Word};

/// The stored tables.
pub(crate) const TEXT: &str = include_str!("../../../tables/axes.txt");

/// The fields of the lines that begin with `kind`.
pub(crate) fn records<'a>(text: &'a str, kind: &'a str) -> impl Iterator<Item = Fields<'a>> {
    text.lines().filter_map(move |line| {
        let rest =
            line.strip_prefix(kind).filter(|rest| rest.is_empty() || rest.starts_with(' '))?;
        Some(Fields(rest.split_ascii_whitespace()))
    })
}

/// The rest of a line. Only committed tables are read, so a malformed field is a bug.
#[derive(Clone)]
pub(crate) struct Fields<'a>(std::str::SplitAsciiWhitespace<'a>);

impl<'a> Fields<'a> {
    pub(crate) fn word(&mut self) -> &'a str {
        self.0.next().expect("a stored line is complete")
    }

    pub(crate) fn count(&mut self) -> u128 {
        self.word().parse().expect("a stored number")
    }

    pub(crate) fn hex(&mut self) -> u32 {
        u32::from_str_radix(self.word(), 16).expect("a stored hexadecimal number")
    }

    pub(crate) fn element(&mut self) -> Gx0 {
        let [y, q, pi, frame] = [(); 4].map(|()| self.hex());
        let permutation = M24::from_number(pi).expect("a stored permutation");
        let n = N0 { triality: None, y: GolayWord(y as u16), q: Qx0(q), permutation };
        Gx0::from_coordinates(&n, &Route::to_frame(Leech2(frame)).expect("a stored frame"))
    }

    /// The name and size of an orbit, and the word that leads to its representative.
    pub(crate) fn representative(mut self) -> (&'a str, u128, Word) {
        let (name, size) = (self.word(), self.count());
        (name, size, self.atoms())
    }

    /// The remaining fields, as a word.
    pub(crate) fn atoms(self) -> Word {
        let atoms = self.0.map(|atom| u32::from_str_radix(atom, 16).expect("a stored atom"));
        Word::from_atoms(&atoms.collect::<Vec<u32>>()).expect("a stored word")
    }
}
