//! The characters that a pasted text stands for, each with what lies before it.

use std::fmt::Display;

use super::latex::Latex;
use super::prompt::{Prompt, Session};
use crate::error::{Error, Result};
use crate::text::scanner::Scanner;

/// Arrows that mark a wrapped line. The first four are TeX's hooked arrows, as a PDF yields them.
const WRAP_MARKS: [&str; 13] =
    [",→", "\u{592}→", "←↩", "←-", "↪", "↩", "↵", "⏎", "↲", "↳", "⤶", "⤷", "⤦"];

/// What HTML and JSON write for a character.
const ESCAPES: [(&str, char); 7] = [
    ("&lt;", '<'),
    ("&gt;", '>'),
    ("&quot;", '"'),
    ("\\u003c", '<'),
    ("\\u003C", '<'),
    ("\\u003e", '>'),
    ("\\u003E", '>'),
];

/// All that lies between two characters.
#[derive(Clone, Copy, Default)]
pub(super) struct Gap {
    /// Where it starts, unless it is empty.
    pub(super) start: Option<usize>,
    pub(super) line: bool,
    /// A mark says that the line goes on.
    pub(super) wrapped: bool,
    /// It has LaTeX's `\\`.
    pub(super) row: bool,
    /// What is before it has certainly ended, as an index in braces has.
    pub(super) apart: bool,
    /// It lies within one formula of LaTeX.
    pub(super) in_formula: bool,
    pub(super) prompt: Option<Prompt>,
}

impl Gap {
    /// Whether an input or an output starts after it.
    pub(super) fn has_new_prompt(self) -> bool {
        self.prompt.is_some_and(|prompt| prompt != Prompt::More)
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Symbol {
    Char(char),
    /// A quote after a backslash, which neither opens nor closes a string.
    Escaped(char),
    /// Why the text cannot be read on.
    Fault(&'static str),
    #[default]
    End,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Token {
    pub(super) gap: Gap,
    pub(super) symbol: Symbol,
    pub(super) offset: usize,
}

/// What a stretch of the text stands for.
pub(super) enum Piece {
    Nothing,
    Blank,
    /// A blank that no generator goes on over.
    Apart,
    Line,
    Row,
    Wrap,
    /// A sign of multiplication, which is never half of `**`.
    Times,
    Symbol(Symbol),
}

impl From<char> for Piece {
    fn from(c: char) -> Self {
        Self::Symbol(Symbol::Char(c))
    }
}

/// A [`Lexer`] without its text.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    token: Token,
    /// The end of the token.
    offset: usize,
    /// The second character of a piece that stands for two.
    queued: Option<char>,
    /// Whether the token keeps the next one apart.
    apart: bool,
    in_superscript: bool,
    session: Session,
    latex: Latex,
}

/// A token of a text, and the way to the next. A copy serves to look ahead.
#[derive(Clone, Copy)]
pub(super) struct Lexer<'a> {
    pub(super) text: &'a str,
    pub(super) place: Place,
}

pub(super) fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() && !matches!(c, '\r' | '\n') || matches!(c, '\u{feff}' | '\u{200b}')
}

/// The length of the line break at the start of a text.
fn line_break(text: &str) -> Option<usize> {
    ["\r\n", "\r", "\n"].into_iter().find(|end| text.starts_with(end)).map(str::len)
}

fn rest_of_line(text: &str) -> usize {
    text.find(['\r', '\n']).unwrap_or(text.len())
}

fn superscript(c: char) -> Option<char> {
    "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip("-0123456789".chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
}

/// The character that typesetting made this one of.
fn original(c: char) -> char {
    let nth = |set: &str, n: u32| char::from(set.as_bytes()[n as usize % set.len()]);
    match c {
        '∗' => '*',
        '−' | '–' => '-',
        '⟨' | '〈' | '\u{2329}' | '¡' => '<',
        '⟩' | '〉' | '\u{232a}' | '¿' => '>',
        '“' | '”' => '"',
        '‘' | '’' | '′' => '\'',
        'ˆ' => '^',
        'ℎ' => 'h',
        '≔' => '=',
        '\u{1d400}'..='\u{1d6a3}' => {
            nth("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", c as u32 - 0x1d400)
        }
        '\u{1d7ce}'..='\u{1d7ff}' => nth("0123456789", c as u32 - 0x1d7ce),
        other => other,
    }
}

impl<'a> Lexer<'a> {
    /// The first token from `offset`, before which its line has only blanks.
    pub(super) fn new(text: &'a str, offset: usize) -> Self {
        let mut lexer = Self { text, place: Place { offset, ..Place::default() } };
        let mut gap = Gap::default();
        lexer.start_line(&mut gap);
        lexer.read_token(gap);
        lexer
    }

    pub(super) fn token(&self) -> Token {
        self.place.token
    }

    pub(super) fn gap(&self) -> Gap {
        self.place.token.gap
    }

    pub(super) fn offset(&self) -> usize {
        self.place.token.offset
    }

    pub(super) fn peek(&self) -> Option<char> {
        if let Symbol::Char(c) = self.place.token.symbol { Some(c) } else { None }
    }

    /// Goes to the next token, but never past the end or a fault.
    pub(super) fn advance(&mut self) {
        let place = &mut self.place;
        if let Some(c) = place.queued.take() {
            (place.token.gap, place.token.symbol) = (Gap::default(), Symbol::Char(c));
        } else if matches!(place.token.symbol, Symbol::Char(_) | Symbol::Escaped(_)) {
            let apart = std::mem::take(&mut place.apart);
            let start = apart.then_some(place.offset);
            self.read_token(Gap { start, apart, ..Gap::default() });
        }
    }

    /// Takes the next character if it is one of these.
    pub(super) fn eat_any(&mut self, set: &str) -> Option<char> {
        self.peek().filter(|&c| set.contains(c)).inspect(|_| self.advance())
    }

    /// Moves past these characters if they are next, with any gaps.
    pub(super) fn eat(&mut self, characters: &str) -> bool {
        if self.peek() != characters.chars().next() {
            return false;
        }
        self.attempt(|ahead| {
            let mut next = |c| (ahead.peek() == Some(c)).then(|| ahead.advance());
            characters.chars().try_for_each(&mut next)
        })
        .is_some()
    }

    /// Reads with `read`, and stays here if that fails.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    /// Takes adjacent characters that pass a test. It stops after 64 bytes, which keeps looking
    /// ahead linear.
    pub(super) fn take(&mut self, test: impl Fn(char) -> bool) -> String {
        let mut run = String::new();
        while let Some(c) = self.peek().filter(|&c| test(c) && run.len() < 64) {
            if !run.is_empty() && self.gap().start.is_some() {
                break;
            }
            run.push(c);
            self.advance();
        }
        run
    }

    /// The name or number that starts here.
    pub(super) fn name(mut self) -> String {
        self.take(is_in_name)
    }

    fn rest(&self) -> &'a str {
        &self.text[self.place.offset..]
    }

    fn start_line(&mut self, gap: &mut Gap) {
        // A notebook may put its prompt on a line above the input.
        if matches!(gap.prompt, Some(Prompt::Python | Prompt::More | Prompt::Gap)) {
            gap.prompt = Some(Prompt::Output);
        }
        let line = self.rest().trim_start_matches(is_blank);
        if let Some((prompt, rest)) = self.place.session.strip(line) {
            gap.prompt = prompt.or(gap.prompt);
            self.place.offset = self.text.len() - rest.trim_start_matches(is_blank).len();
        } else if line.starts_with('%') || line.starts_with("```") {
            self.place.offset = self.text.len() - line.len() + rest_of_line(line);
        }
    }

    fn read_token(&mut self, mut gap: Gap) {
        gap.in_formula = true;
        let (mut symbol, mut offset) = loop {
            let offset = self.place.offset;
            gap.in_formula &= self.place.latex.in_formula();
            match self.piece(&mut gap) {
                Piece::Nothing => continue,
                Piece::Blank => {}
                Piece::Apart => gap.apart = true,
                Piece::Line => gap.line = true,
                Piece::Row => (gap.line, gap.row) = (true, true),
                Piece::Wrap => (gap.line, gap.wrapped) = (true, true),
                Piece::Times => {
                    gap.start.get_or_insert(offset);
                    self.place.apart = true;
                    break (Symbol::Char('*'), offset);
                }
                Piece::Symbol(symbol) => break (symbol, offset),
            }
            gap.start.get_or_insert(offset);
        };
        let rest = self.rest();
        if let Some((cause, place)) = self.place.latex.check(symbol, offset, rest) {
            (symbol, offset, self.place.queued) = (Symbol::Fault(cause), place, None);
        }
        self.place.token = Token { gap, symbol, offset };
    }

    fn piece(&mut self, gap: &mut Gap) -> Piece {
        let (rest, start) = (self.rest(), self.place.offset);
        let Some(c) = rest.chars().next() else { return Piece::Symbol(Symbol::End) };
        let after = &rest[c.len_utf8()..];
        let was_superscript = std::mem::take(&mut self.place.in_superscript);
        self.place.offset += c.len_utf8();
        if c.is_ascii_alphanumeric() {
            return c.into();
        }
        if let Some(length) = line_break(rest) {
            self.place.offset = start + length;
            self.start_line(gap);
            return Piece::Line;
        }
        if let Some(mark) = WRAP_MARKS.into_iter().find(|mark| rest.starts_with(mark)) {
            self.place.offset = start + mark.len();
            return Piece::Wrap;
        }
        if let Some((escape, c)) = ESCAPES.into_iter().find(|pair| rest.starts_with(pair.0)) {
            self.place.offset = start + escape.len();
            return c.into();
        }
        let ends_line = || line_break(after.trim_start_matches(is_blank)).is_some();
        match c {
            '\\' if ends_line() => return self.continuation(gap),
            '-' | '‐' | '\u{ad}' if self.peek().is_some_and(is_in_name) && ends_line() => {
                return Piece::Wrap;
            }
            '#' | '%' if c == '#' || self.place.latex.has_comments() || ends_line() => {
                self.place.offset += rest_of_line(after);
                return Piece::Blank;
            }
            _ => {}
        }
        if let Some((piece, rest)) = self.place.latex.piece(c, after, start) {
            self.place.offset = self.text.len() - rest.len();
            return piece;
        }
        match c {
            '\u{ad}' | '\u{200c}' | '\u{200d}' | '\u{2060}' => Piece::Nothing,
            // Where a line may be broken, and inside a generator nothing else.
            '\u{200b}' if after.starts_with(is_in_name) => Piece::Nothing,
            '·' | '⋅' | '×' | '∙' => Piece::Times,
            'ﬀ' => {
                self.place.queued = Some('f');
                'f'.into()
            }
            _ if is_blank(c) => Piece::Blank,
            _ => superscript(c)
                .map_or(original(c), |raised| {
                    self.place.in_superscript = true;
                    self.place.apart = !after.starts_with(|c| superscript(c).is_some());
                    self.place.queued = (!was_superscript).then_some(raised);
                    if was_superscript { raised } else { '^' }
                })
                .into(),
        }
    }

    /// Goes on after a backslash at the end of a line.
    fn continuation(&mut self, gap: &mut Gap) -> Piece {
        let end = self.rest().trim_start_matches(is_blank);
        self.place.offset = self.text.len() - end.len() + line_break(end).unwrap_or(0);
        self.start_line(gap);
        if self.rest().starts_with(char::is_whitespace) { Piece::Wrap } else { Piece::Nothing }
    }
}

impl Lexer<'_> {
    /// As [`Self::peek`], but an escaped quote counts too.
    pub(super) fn peek_in_string(&self) -> Option<char> {
        if let Symbol::Escaped(c) = self.token().symbol { Some(c) } else { self.peek() }
    }

    /// Whether a full stop is next, and ends its line.
    pub(super) fn is_full_stop(mut self) -> bool {
        self.eat(".") && (self.gap().line || self.token().symbol == Symbol::End)
    }

    /// Fails if the text cannot be read on.
    pub(super) fn check(&self) -> Result<()> {
        let Symbol::Fault(cause) = self.token().symbol else { return Ok(()) };
        Err(self.error_at(self.offset(), cause))
    }

    pub(super) fn error_at(&self, offset: usize, message: impl Display) -> Error {
        Scanner::at(self.text, 0).error_at(offset, message)
    }

    /// The error for finding something else here than `expected`.
    pub(super) fn expected(&self, expected: impl Display) -> Error {
        self.check()
            .err()
            .unwrap_or_else(|| Scanner::at(self.text, self.offset()).expected(expected))
    }
}
