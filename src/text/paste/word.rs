//! One word of a pasted text: where it ends, and which of its gaps lie inside a generator.

use std::collections::HashSet;

use super::lexer::{Lexer, Symbol, is_blank, is_in_name};
use super::python;
use crate::error::Result;
use crate::text::expression::push;
use crate::text::origin::Excerpt;
use crate::text::parser::FRAMES;

pub(super) const TAGS: &str = "xyzdpqtlc";
pub(super) const QUOTES: &str = "\"'";

/// Whether a name starts as a generator does.
pub(super) fn is_generator(name: &str) -> bool {
    name.strip_prefix(|c| TAGS.contains(c)).is_some_and(|rest| rest.starts_with('_'))
}

/// What stands around a word.
#[derive(Clone, Copy)]
pub(super) struct Context<'s> {
    pub(super) in_list: bool,
    /// Whether the word follows `name =`.
    pub(super) named: bool,
    /// The names that have been assigned to, and that look like generators.
    pub(super) variables: &'s HashSet<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Bracket {
    Round,
    Angle,
    /// GAP's `Concatenation(`, in which a comma joins strings.
    Concatenation,
}

struct Reader<'s, 'a> {
    lexer: &'s mut Lexer<'a>,
    context: Context<'s>,
    word: Excerpt,
    brackets: Vec<Bracket>,
    /// How many of the open brackets stand at the very start, and so may turn out to open a list.
    leading: usize,
    /// The quotes that opened the word's string, and the literal that is its present part.
    quote: Option<(char, char)>,
    /// Where the name or number at the end of the word starts.
    name_start: usize,
    /// Whether the gap before the next token has been dealt with.
    gap_done: bool,
    mended: bool,
}

/// What has been read as a word.
pub(super) struct Found {
    pub(super) word: Excerpt,
    /// What closes the brackets at its start, if a comma has shown that they open a list.
    pub(super) closers: Vec<char>,
    /// Whether a line was broken inside one of its generators.
    pub(super) mended: bool,
}

/// Reads up to the end of a word. After a character that the grammar will refuse, it stops early.
pub(super) fn read(lexer: &mut Lexer, context: Context) -> Result<Found> {
    let mut reader = Reader {
        lexer,
        context,
        word: Excerpt::default(),
        brackets: Vec::new(),
        leading: 0,
        quote: None,
        name_start: 0,
        gap_done: true,
        mended: false,
    };
    while reader.step()? {}
    let Reader { lexer, mut word, brackets, leading, quote, mended, .. } = reader;
    lexer.check()?;
    let mut closers = Vec::new();
    if lexer.peek() == Some(',') && leading == brackets.len() && quote.is_none() {
        closers.extend(brackets.iter().map(|&b| if b == Bracket::Angle { '>' } else { ')' }));
        word.skip(leading);
    }
    word.end(lexer.offset())?;
    Ok(Found { word, closers, mended })
}

impl Reader<'_, '_> {
    /// The name or number at the end of the word.
    fn name(&self) -> &str {
        &self.word.text()[self.name_start..]
    }

    fn is_open(&self) -> bool {
        !self.brackets.is_empty() || self.quote.is_some()
    }

    /// Whether the word ends with an operand, if not with its string's quote.
    fn has_operand(&self) -> bool {
        let is_frame = FRAMES.iter().any(|(name, ..)| *name == self.name());
        !is_frame && self.word.text().ends_with(|c| is_in_name(c) || c == ')' || c == '>')
    }

    fn is_complete(&self) -> bool {
        !self.is_open() && (self.has_operand() || self.word.text().ends_with(['"', '\'']))
    }

    fn write(&mut self, c: char, offset: usize) -> Result<()> {
        self.word.push(c, offset)?;
        if !is_in_name(c) {
            self.name_start = self.word.text().len();
        }
        Ok(())
    }

    /// Writes the next character, and moves past it.
    fn copy(&mut self, c: char) -> Result<()> {
        self.write(c, self.lexer.offset())?;
        self.lexer.advance();
        Ok(())
    }

    /// Reads a token, or a few that belong together. Returns whether the word goes on.
    fn step(&mut self) -> Result<bool> {
        let Some(c) = self.lexer.peek_in_string() else { return Ok(false) };
        if !std::mem::take(&mut self.gap_done) && !self.gap(c)? {
            return Ok(false);
        }
        match c {
            _ if self.lexer.peek().is_none() => self.copy(c)?,
            _ if is_in_name(c) => self.name_character(c)?,
            '"' | '\'' => self.quote(c)?,
            '(' | '<' => self.open(if c == '(' { Bracket::Round } else { Bracket::Angle })?,
            ')' | '>' if self.brackets.pop().is_some() => {
                self.leading = self.leading.min(self.brackets.len());
                self.copy(c)?;
            }
            '*' | '/' | '^' | '~' | '+' | '-' => self.copy(c)?,
            '[' if python::has_tuples(*self.lexer) && !self.has_operand() => {
                python::tuples(self.lexer, &mut self.word)?;
                self.name_start = self.word.text().len();
            }
            '.' if self.word.text().ends_with(')') && self.lexer.eat(".reduce()") => {}
            ',' if self.brackets.len() > self.leading && self.lexer.clone().eat(",)") => {
                self.lexer.advance();
            }
            ',' | ';' => return Ok(false),
            ')' | '>' | ']' if self.context.in_list => return Ok(false),
            '.' if self.lexer.is_full_stop() => return Ok(false),
            _ => return self.refuse(c),
        }
        Ok(true)
    }

    /// Names the cause for a character that no word has, or leaves that to the grammar.
    fn refuse(&mut self, c: char) -> Result<bool> {
        let cause = match c {
            '.' | '…' | '⋯' if c != '.' || self.lexer.clone().eat("...") => {
                "an ellipsis shows that some of the text is missing"
            }
            ':' if self.is_complete() => "expected a word or a list, found a key: paste its value",
            '[' if !self.has_operand() => {
                "a list cannot be part of a word; write the commutator [a, b] as ~a*~b*a*b"
            }
            _ => return self.write(c, self.lexer.offset()).map(|()| false),
        };
        Err(self.lexer.error_at(self.lexer.offset(), cause))
    }

    fn name_character(&mut self, c: char) -> Result<()> {
        if !self.name().is_empty() {
            return self.copy(c);
        }
        let is_code = self.quote.is_none() && !self.brackets.ends_with(&[Bracket::Angle]);
        if is_code && self.context.variables.contains(&self.lexer.name()) {
            let cause =
                "this may be a generator, or the variable of that name: rename the variable";
            return Err(self.lexer.error_at(self.lexer.offset(), cause));
        }
        let is_string = |ahead: &mut Lexer| ahead.eat_any("ru").and(ahead.clone().eat_any(QUOTES));
        if is_code && self.lexer.attempt(is_string).is_some() {
            return Ok(());
        }
        let offset = self.lexer.offset();
        if is_code && self.lexer.eat("Concatenation(") {
            push(&mut self.brackets, Bracket::Concatenation)?;
            return self.write('(', offset);
        }
        if is_code && python::module_prefix(self.lexer) { Ok(()) } else { self.copy(c) }
    }

    fn open(&mut self, bracket: Bracket) -> Result<()> {
        let before = self.word.text().trim_end();
        let is_call =
            bracket == Bracket::Round && (before.ends_with("MM") || before.ends_with("MM0"));
        self.leading += usize::from(self.word.text().len() == self.leading);
        push(&mut self.brackets, bracket)?;
        self.copy(if bracket == Bracket::Round { '(' } else { '<' })?;
        if is_call {
            python::arguments(self.lexer, &mut self.word)?;
            self.name_start = self.word.text().len();
        } else if python::is_in_tuple(*self.lexer) {
            let cause = "a tuple is read only in a list, as in [('t', 1), ('l', 2)]";
            return Err(self.lexer.error_at(self.lexer.offset(), cause));
        }
        Ok(())
    }

    /// Opens a string, closes it, or goes on into the next literal of it.
    fn quote(&mut self, c: char) -> Result<()> {
        let Some((first, present)) = self.quote else {
            self.quote = Some((c, c));
            return self.copy(c);
        };
        if c != present {
            return self.copy(c);
        }
        let offset = self.lexer.offset();
        self.lexer.advance();
        let joins_lines = !self.brackets.is_empty() || self.context.in_list || !self.has_operand();
        let in_concatenation =
            self.brackets.iter().rev().take(8).any(|&b| b == Bracket::Concatenation);
        let next = self.lexer.attempt(|ahead| {
            let explicit = ahead.eat("+") || in_concatenation && ahead.eat(",");
            let gap = ahead.gap();
            let is_near = !gap.line || gap.wrapped || explicit || joins_lines;
            (is_near && !gap.has_new_prompt()).then_some(())?;
            ahead.eat_any("ru");
            ahead.eat_any(QUOTES)
        });
        self.quote = next.map(|next| (first, next));
        if next.is_none() {
            return self.write(first, offset);
        }
        if !self.name().is_empty() && self.may_start_word() {
            let cause =
                "these strings may be two words or one: put a comma between them, or join them";
            return Err(self.lexer.error_at(self.lexer.offset(), cause));
        }
        Ok(())
    }

    /// Whether the digits that are next could as well start another word, being the number 1.
    fn may_start_word(&self) -> bool {
        self.brackets.len() == self.leading
            && matches!(self.lexer.name().trim_start_matches('0'), "1" | "1h" | "1H")
    }

    /// Deals with the gap before `c`. Returns whether the word goes on.
    fn gap(&mut self, c: char) -> Result<bool> {
        let gap = self.lexer.gap();
        if gap.has_new_prompt() {
            return Ok(false);
        }
        let Some(start) = gap.start else { return Ok(true) };
        let is_tag = self.name().len() == 1 && TAGS.contains(self.name());
        // TeX's oldest fonts draw an underscore as a rule, which copies as a blank.
        if is_tag && c.is_ascii_hexdigit() && self.brackets.ends_with(&[Bracket::Angle]) {
            self.check_digits(start)?;
            return self.write('_', start).map(|()| true);
        }
        if gap.line && !gap.apart && (is_tag && c == '_' || self.continues_index()) {
            self.mended = true;
            return self.check_digits(start).map(|()| true);
        }
        if self.is_complete() && !"*/^".contains(c) {
            if self.ends_at_gap(c) {
                return Ok(false);
            } else if c == 'M' || is_generator(&self.lexer.name()) {
                let either = "an operator or a comma, to tell a factor from another word";
                return Err(self.lexer.expected(either));
            }
        }
        let lacks_operator = self.has_operand() && is_in_name(c);
        if self.word.text().len() > self.leading && c != '.' {
            self.write(' ', start)?;
        }
        if lacks_operator {
            self.write(c, self.lexer.offset())?;
        }
        Ok(!lacks_operator)
    }

    /// Whether a complete word ends at the gap before `c`, which is no operator.
    fn ends_at_gap(&self, c: char) -> bool {
        let gap = self.lexer.gap();
        if let Some(name) = python::assignment(&mut self.lexer.clone()) {
            return gap.line || self.context.named && !is_generator(&name);
        }
        // In a formula, and after `name =`, generators on two lines may be factors of one product.
        let may_be_factor = if gap.in_formula {
            self.context.named || !(gap.row && c == 'M')
        } else {
            self.context.named && !self.name().is_empty() && is_generator(&self.lexer.name())
        };
        gap.line && !gap.wrapped && !self.context.in_list && !may_be_factor
    }

    /// Whether the word ends in a generator whose index can go on with what is next.
    fn continues_index(&self) -> bool {
        let (left, right) = (self.name(), self.lexer.name());
        if !is_generator(left) || right.is_empty() || left.ends_with(['h', 'H']) {
            return false;
        }
        let digits = right.strip_suffix(['h', 'H']).unwrap_or(&right);
        let digits =
            digits.strip_prefix(if &left[2..] == "0" { "x" } else { "0x" }).unwrap_or(digits);
        // No program prints t or l with two digits.
        (left.len() == 2 || !left.starts_with(['t', 'l']))
            && digits.chars().all(|c| c.is_ascii_hexdigit())
            && python::assignment(&mut self.lexer.clone()).is_none()
    }

    /// Refuses to go on over the gap at `start` if the digits beside it may not be the index's.
    fn check_digits(&self, start: usize) -> Result<()> {
        let (text, offset, gap) = (self.lexer.text, self.lexer.offset(), self.lexer.gap());
        let mut after = *self.lexer;
        let is_number = after.take(is_in_name).bytes().all(|b| b.is_ascii_digit());
        let needs_digits = self.name().len() <= 2;
        let is_last = needs_digits && after.token().symbol == Symbol::End;
        let is_spaced = after.gap().start.is_some() && !after.gap().line && !after.gap().apart;
        let is_cell = !self.is_open() && !self.context.in_list;
        let is_label = is_spaced && after.peek().is_some_and(|c| "*/^".contains(c))
            || is_cell && after.peek().is_some_and(|c| ",;.".contains(c));
        let cause = if !gap.line {
            return Ok(());
        } else if !gap.wrapped && !needs_digits && self.quote.is_none() && self.may_start_word() {
            "this line may start another word, or go on with the index above: \
             put each word in M<..>, or join the lines"
        } else if is_number_line(text, start) || is_number_line(text, offset) && !is_last {
            "expected an operator; a number alone on a line may be a page number, or go on with \
             the index: delete it, or join the lines"
        } else if is_number && is_label && !gap.wrapped {
            "this may be a line number, or go on with the index above: delete it, or join the lines"
        } else {
            return Ok(());
        };
        Err(self.lexer.error_at(offset, cause))
    }
}

/// Whether the line around an offset has only digits and blanks.
pub(super) fn is_number_line(text: &str, offset: usize) -> bool {
    let is_filler = |c: char| c.is_ascii_digit() || is_blank(c);
    let after = text[offset..].trim_start_matches(is_filler);
    (after.is_empty() || after.starts_with(['\r', '\n']))
        && text[..offset].trim_end_matches(is_filler).ends_with(['\r', '\n'])
}
