//! Words as people paste them, unwrapped into the text that the grammar reads.
//!
//! Only a text that the grammar refuses comes here, so nothing here changes a plain word. The
//! [`lexer`] undoes typesetting, [`latex`] and [`prompt`]s; [`word`] finds one word and mends its
//! broken lines and strings; and this module passes over what stands between words.
//!
//! Time is linear: a look ahead takes a bounded number of tokens, or is not repeated.

mod latex;
mod lexer;
mod prompt;
mod python;
mod transcript;
mod word;

use std::collections::HashSet;

use self::lexer::{Lexer, Place, Symbol};
use self::transcript::Transcript;
use self::word::{Context, Found, is_generator, is_number_line};
use super::expression::{Expression, push};
use super::origin::Excerpt;
use super::parser::parse_all;
use crate::error::Result;

/// Reads a pasted text that is one word.
pub(super) fn parse(text: &str) -> Result<Expression> {
    let mut lexer = Lexer::new(text, 0);
    let mut list = List::default();
    let word = list.next(&mut lexer)?;
    if let Some(offset) = list.start {
        return Err(lexer.error_at(offset, "expected one word, found a list"));
    }
    let word =
        word.ok_or_else(|| lexer.expected("a generator (x_, y_, z_, d_, p_, q_, t_ or l_) or 1"))?;
    let expression = parse_all(word.scanner(text))?;
    let Some(second) = list.next(&mut lexer)? else { return Ok(expression) };
    parse_all(second.scanner(text))?;
    let message = "expected an operator or the end of the word, found a second word";
    Err(second.scanner(text).error(message))
}

/// The words of a pasted text, which the caller keeps.
pub(super) struct Pasted {
    place: Place,
    list: List,
}

impl Pasted {
    /// The words from `offset`, which is 0 or follows the line of another word.
    pub(super) fn new(text: &str, offset: usize) -> Self {
        let list = List { has_words: offset > 0, ..List::default() };
        Self { place: Lexer::new(text, offset).place, list }
    }

    pub(super) fn next(&mut self, text: &str) -> Result<Option<Expression>> {
        let mut lexer = Lexer { text, place: self.place };
        let word = self.list.next(&mut lexer)?;
        self.place = lexer.place;
        word.map(|word| parse_all(word.scanner(text))).transpose()
    }
}

/// What has been passed of a sequence of words, or of one list in brackets.
#[derive(Default)]
struct List {
    /// What closes each open bracket.
    closers: Vec<char>,
    /// Where the first bracket is.
    start: Option<usize>,
    is_closed: bool,
    has_words: bool,
    /// Whether no comma has come since the last word or closing bracket.
    takes_comma: bool,
    /// Whether a comma came after a word that has no name, as in `x_1, y_1 = ..`.
    in_tuple: bool,
    named: bool,
    /// Whether lines have been broken inside generators, as on a printed page.
    is_paged: bool,
    variables: HashSet<String>,
    transcript: Transcript,
}

const NOT_ALONE: &str = "expected one list and nothing else: lists are neither nested nor joined, \
    and [a, b] is never a commutator";

impl List {
    fn next(&mut self, lexer: &mut Lexer) -> Result<Option<Excerpt>> {
        if !self.skip_punctuation(lexer)? {
            return Ok(None);
        }
        let mut name = None;
        loop {
            let offset = lexer.offset();
            if let Some(found) = (!self.in_tuple).then(|| python::assignment(lexer)).flatten() {
                name = Some(found);
            } else if let Some(closers) = opening(lexer) {
                self.open(closers, lexer, offset)?;
                if lexer.peek() == self.closers.last().copied() {
                    return self.next(lexer);
                }
            } else if !(lexer.name() == "return" && lexer.eat("return")
                || lexer.name() == "print" && lexer.eat("print"))
            {
                break;
            }
        }
        let (offset, in_list) = (lexer.offset(), !self.closers.is_empty());
        let context = Context { in_list, named: name.is_some(), variables: &self.variables };
        let Found { word, closers, mended } = word::read(lexer, context)?;
        if !closers.is_empty() {
            self.open(closers, lexer, offset)?;
        }
        if self.is_closed {
            parse_all(word.scanner(lexer.text))?;
            return Err(lexer.error_at(offset, NOT_ALONE));
        }
        self.is_paged |= mended;
        let may_be_number = match word.text().trim() {
            "1" => {
                self.transcript.is_output() || self.is_paged && is_number_line(lexer.text, offset)
            }
            "(1)" => self.has_words && !in_list,
            _ => false,
        };
        if may_be_number {
            let cause = "this may be a number, as of a page or an equation: the identity is M<1>";
            return Err(lexer.error_at(offset, cause));
        }
        (self.has_words, self.takes_comma, self.named) = (true, true, name.is_some());
        if let Some(name) = name.filter(|name| is_generator(name)) {
            self.variables.try_reserve(1)?;
            self.variables.insert(name);
        }
        Ok(Some(word))
    }

    fn open(&mut self, closers: Vec<char>, lexer: &Lexer, offset: usize) -> Result<()> {
        if self.has_words || self.is_closed {
            return Err(lexer.error_at(offset, NOT_ALONE));
        }
        self.start.get_or_insert(offset);
        closers.into_iter().try_for_each(|closer| push(&mut self.closers, closer))
    }

    /// Moves past all that ends a word or a list, and past idle lines. Returns whether more follows.
    fn skip_punctuation(&mut self, lexer: &mut Lexer) -> Result<bool> {
        self.in_tuple = false;
        loop {
            lexer.check()?;
            let closer = self.closers.last().copied();
            let is_end = lexer.token().symbol == Symbol::End;
            if self.takes_comma && lexer.eat(",") {
                (self.takes_comma, self.in_tuple) = (false, !self.named && !lexer.gap().line);
            } else if let Some(closer) = closer {
                if lexer.peek() == Some(closer) {
                    lexer.advance();
                    self.closers.pop();
                    (self.is_closed, self.takes_comma) = (true, true);
                } else if self.takes_comma || is_end {
                    return Err(lexer.expected(format_args!("',' or {closer:?} to close the list")));
                } else {
                    return Ok(true);
                }
            } else if is_end {
                return Ok(false);
            } else if self.takes_comma && lexer.is_full_stop() {
                lexer.advance();
                self.takes_comma = false;
            } else if lexer.eat(";") {
                self.takes_comma = false;
            } else if !python::import(lexer) && !self.transcript.skip_input(lexer)? {
                return Ok(true);
            }
        }
    }
}

/// Moves past the start of what is certainly a list, and returns what closes its brackets.
fn opening(lexer: &mut Lexer) -> Option<Vec<char>> {
    lexer.attempt(|ahead| {
        let mut closers = Vec::new();
        if ahead.eat("Group(") {
            return Some(vec![')']);
        }
        while closers.len() < 4 && ahead.eat("(") {
            closers.push(')');
        }
        if ahead.peek() == Some(')') && closers.len() == 1 {
            return Some(closers);
        }
        closers.push(']');
        (!python::has_tuples(*ahead) && ahead.eat("[")).then_some(closers)
    })
}
