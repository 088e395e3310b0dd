//! A word that was made of pieces of another text, so that errors can point into that text.

use super::expression::push;
use super::scanner::{Scanner, check_length};
use crate::error::Result;

/// The text of a word, and where each of its characters came from.
#[derive(Default)]
pub(super) struct Excerpt {
    text: String,
    /// Where the word starts in `text`.
    start: usize,
    /// An offset here and one in the original, from which the two go in step.
    runs: Vec<(usize, usize)>,
}

impl Excerpt {
    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// Appends a character that stands for the one at `origin`.
    pub(super) fn push(&mut self, c: char, origin: usize) -> Result<()> {
        self.end(origin)?;
        self.text.try_reserve(c.len_utf8())?;
        self.text.push(c);
        check_length(self.text.len())
    }

    pub(super) fn push_str(&mut self, text: &str, origin: usize) -> Result<()> {
        text.chars().try_for_each(|c| self.push(c, origin))
    }

    /// Lets its end stand for `origin`.
    pub(super) fn end(&mut self, origin: usize) -> Result<()> {
        let offset = self.text.len();
        if self.runs.last().is_none_or(|&(here, there)| there + (offset - here) != origin) {
            push(&mut self.runs, (offset, origin))?;
        }
        Ok(())
    }

    /// Leaves the first bytes out of the word.
    pub(super) fn skip(&mut self, bytes: usize) {
        self.start = bytes;
    }

    /// The offset in the original of the character at an offset here, or of the end.
    pub(super) fn origin(&self, offset: usize) -> usize {
        let (here, there) = self.runs[self.runs.partition_point(|run| run.0 <= offset) - 1];
        there + (offset - here)
    }

    /// The start of the word.
    pub(super) fn scanner<'a>(&'a self, original: &'a str) -> Scanner<'a> {
        Scanner::at(&self.text, self.start).within(original, self)
    }
}
