//! Characters, numbers and positions, for the readers of words and of vectors.

use std::fmt::Display;

pub(crate) use super::MAX_NESTING;
use super::MAX_TEXT_LENGTH;
use super::origin::Excerpt;
use crate::error::{Error, Result};

/// A place in a text. It passes over each backslash with a line break, even inside a token.
///
/// A copy serves to look ahead, or to report an error there later.
#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a> {
    text: &'a str,
    offset: usize,
    /// If the text is an excerpt, the original that errors speak of.
    original: Option<(&'a str, &'a Excerpt)>,
}

impl<'a> Scanner<'a> {
    /// The start of a text, unless that is longer than [`MAX_TEXT_LENGTH`].
    pub(crate) fn new(text: &'a str) -> Result<Self> {
        check_length(text.len())?;
        Ok(Self::at(text, 0))
    }

    /// The place at a byte offset.
    pub(crate) fn at(text: &'a str, offset: usize) -> Self {
        let mut scanner = Self { text, offset, original: None };
        scanner.skip_continuations();
        scanner
    }

    /// The same place in an excerpt of `original`.
    pub(super) fn within(self, original: &'a str, excerpt: &'a Excerpt) -> Self {
        Self { original: Some((original, excerpt)), ..self }
    }

    /// The original text, before and after what is at a byte offset here.
    fn split_original(&self, offset: usize) -> (&'a str, &'a str) {
        match self.original {
            Some((original, excerpt)) => original.split_at(excerpt.origin(offset)),
            None => self.text.split_at(offset),
        }
    }

    /// The byte offset of the next character.
    pub(crate) fn offset(&self) -> usize {
        self.offset
    }

    fn skip_continuations(&mut self) {
        loop {
            self.offset += match self.text.as_bytes()[self.offset..] {
                [b'\\', b'\r', b'\n', ..] => 3,
                [b'\\', b'\r' | b'\n', ..] => 2,
                _ => return,
            };
        }
    }

    fn peek_raw(&self) -> Option<char> {
        self.text[self.offset..].chars().next()
    }

    /// The next character. What typesetting makes of an operator or a quote counts as the original.
    pub(crate) fn peek(&self) -> Option<char> {
        Some(match self.peek_raw()? {
            '∗' => '*',
            '−' => '-',
            '⟨' => '<',
            '⟩' => '>',
            '“' | '”' => '"',
            '‘' | '’' => '\'',
            other => other,
        })
    }

    /// Moves past the next character.
    pub(crate) fn advance(&mut self) {
        self.offset += self.peek_raw().map_or(0, char::len_utf8);
        self.skip_continuations();
    }

    /// Takes the next character, if it passes a test.
    pub(crate) fn next_if(&mut self, test: impl FnOnce(char) -> bool) -> Option<char> {
        self.peek().filter(|&c| test(c)).inspect(|_| self.advance())
    }

    /// Moves past the next character if it is `expected`.
    pub(crate) fn eat_adjacent(&mut self, expected: char) -> bool {
        self.next_if(|c| c == expected).is_some()
    }

    /// Moves past blanks, and then past `token` if that is next.
    pub(crate) fn eat(&mut self, token: &str) -> bool {
        self.skip_blanks();
        let mut ahead = *self;
        let found = token.chars().all(|c| ahead.eat_adjacent(c));
        if found {
            *self = ahead;
        }
        found
    }

    /// [`Self::eat`] for a token that must be there.
    pub(crate) fn require(&mut self, token: &str) -> Result<()> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(format_args!("'{token}'"))) }
    }

    /// Moves past `name` if that is next, and no letter, digit or underscore follows it.
    pub(crate) fn eat_name(&mut self, name: &str) -> bool {
        let mut ahead = *self;
        let found =
            ahead.eat(name) && !ahead.peek().is_some_and(|c| c.is_alphanumeric() || c == '_');
        if found {
            *self = ahead;
        }
        found
    }

    /// Moves past white space, invisible marks and comments, and then peeks.
    pub(crate) fn skip_blanks(&mut self) -> Option<char> {
        self.skip_lines();
        self.peek()
    }

    /// Moves as [`Self::skip_blanks`] does, and tells whether a line ended on the way.
    pub(crate) fn skip_lines(&mut self) -> bool {
        let mut line_ended = false;
        loop {
            match self.peek() {
                // A comment is never continued, lest a final backslash hide the next line.
                Some('#') => {
                    let rest = &self.text[self.offset..];
                    self.offset += rest.find(['\r', '\n']).unwrap_or(rest.len());
                }
                Some(c) if c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}') => {
                    line_ended |= matches!(c, '\r' | '\n');
                    self.advance();
                }
                _ => return line_ended,
            }
        }
    }

    /// Checks that only blanks remain.
    pub(crate) fn expect_end(&mut self, expected: &str) -> Result<()> {
        self.skip_blanks().map_or(Ok(()), |_| Err(self.expected(expected)))
    }

    /// Reads `3012`, `0bc4h`, `bc4h` or `0xbc4` in either case. Returns the radix and the digits.
    pub(crate) fn numeral(&mut self) -> Result<(u32, impl Iterator<Item = u32> + use<'a>)> {
        let mut ahead = *self;
        let prefix =
            ahead.eat_adjacent('0') && (ahead.eat_adjacent('x') || ahead.eat_adjacent('X'));
        if !prefix {
            ahead = *self;
        }
        let (mut digits, mut count, mut decimal) = (ahead, 0_usize, true);
        while let Some(c) = ahead.peek().filter(char::is_ascii_hexdigit) {
            (count, decimal) = (count + 1, decimal && c.is_ascii_digit());
            ahead.advance();
        }
        let hex = prefix || ahead.eat_adjacent('h') || ahead.eat_adjacent('H');
        if count == 0 || !(hex || decimal) || ahead.peek().is_some_and(char::is_alphanumeric) {
            return Err(self.expected("a number such as 3012, 0bc4h or 0xbc4"));
        }
        *self = ahead;
        let next_digit = move || {
            let digit = digits.peek()?.to_digit(16);
            digits.advance();
            digit
        };
        Ok((if hex { 16 } else { 10 }, std::iter::from_fn(next_digit).take(count)))
    }

    /// Reads a numeral that fits in 64 bits.
    pub(crate) fn number(&mut self) -> Result<u64> {
        let (start, (radix, mut digits)) = (*self, self.numeral()?);
        digits
            .try_fold(0_u64, |n, digit| n.checked_mul(radix.into())?.checked_add(digit.into()))
            .ok_or_else(|| start.error("this number is too large"))
    }

    /// Reads a numeral of any length, and returns its residue.
    pub(crate) fn number_mod(&mut self, modulus: u8) -> Result<u32> {
        let (radix, digits) = self.numeral()?;
        Ok(digits.fold(0, |n, digit| (n * radix + digit) % u32::from(modulus)))
    }

    /// The line and the column of a byte offset, both from 1.
    pub(crate) fn position(&self, offset: usize) -> (usize, usize) {
        let (before, _) = self.split_original(offset);
        let breaks = before.matches(['\r', '\n']).count() - before.matches("\r\n").count();
        let line = before.rsplit(['\r', '\n']).next().unwrap_or_default();
        (breaks + 1, line.trim_start_matches('\u{feff}').chars().count() + 1)
    }

    /// The error for a fault at a byte offset.
    pub(crate) fn error_at(&self, offset: usize, message: impl Display) -> Error {
        let (line, column) = self.position(offset);
        Error::Syntax { line, column, message: message.to_string() }
    }

    /// The error for a fault here.
    pub(crate) fn error(&self, message: impl Display) -> Error {
        self.error_at(self.offset, message)
    }

    /// The error for finding something else here than `expected`.
    pub(crate) fn expected(&self, expected: impl Display) -> Error {
        let (_, rest) = self.split_original(self.offset);
        let is_in_name = |c: &char| c.is_alphanumeric() || *c == '_';
        let name: String = rest.chars().take_while(is_in_name).take(20).collect();
        let found = match rest.chars().next() {
            None => "the end of the text".to_owned(),
            Some('\r' | '\n') => "the end of the line".to_owned(),
            Some(char::REPLACEMENT_CHARACTER) => "bytes that are neither UTF-8 nor UTF-16".into(),
            Some(c) if name.is_empty() => format!("{c:?}"),
            Some(_) => format!("'{name}'"),
        };
        self.error(format_args!("expected {expected}, found {found}"))
    }
}

/// Refuses the text of one word or vector if it has more than [`MAX_TEXT_LENGTH`] bytes.
pub(crate) fn check_length(bytes: usize) -> Result<()> {
    if bytes <= MAX_TEXT_LENGTH {
        return Ok(());
    }
    Err(Error::LimitExceeded(format!("the text is longer than {MAX_TEXT_LENGTH} bytes")))
}
