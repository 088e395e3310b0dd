//! Which lines of a transcript hold its words. An input that has an output gives way to it.

use super::lexer::{Lexer, is_in_name};
use super::prompt::Prompt;
use super::python::assignment;
use super::word::{QUOTES, is_generator};
use crate::error::Result;

/// One input.
struct Input<'a> {
    /// The name that it assigns to.
    name: Option<String>,
    /// Its first characters, without semicolons.
    start: String,
    has_output: bool,
    /// Whether some of it would be lost with the input, since the output does not show it.
    shows_more: bool,
    end: Lexer<'a>,
}

impl<'a> Input<'a> {
    /// Reads the input after a prompt, if there is one.
    fn read(mut lexer: Lexer<'a>) -> Option<Self> {
        let is_gap = lexer.gap().prompt.filter(|&prompt| prompt != Prompt::Output)? == Prompt::Gap;
        let first = lexer.offset();
        let name = assignment(&mut lexer);
        let (mut start, mut last, mut depth) = (String::new(), ['='; 2], 0_usize);
        let (mut quote, mut shows_more, mut in_block) = (None, false, false);
        while let Some(c) = lexer.peek_in_string() {
            let gap = lexer.gap();
            let is_open = depth > 0 || quote.is_some() || gap.wrapped || "=*/^".contains(last[1]);
            in_block |= depth == 0 && gap.line && last[1] == ':';
            let goes_on = is_open || in_block && gap.prompt.is_some() || is_gap && last[1] != ';';
            if lexer.offset() > first && (gap.has_new_prompt() || gap.line && !goes_on) {
                break;
            }
            match c {
                _ if quote == Some(c) => quote = None,
                _ if quote.is_some() => {}
                _ if QUOTES.contains(c) => quote = Some(c),
                '(' | '[' => depth += 1,
                ')' | ']' => depth = depth.saturating_sub(1),
                '<' => shows_more |= last[1] == 'M',
                ';' => shows_more |= last[1] == ';',
                _ => shows_more |= !is_in_name(last[1]) && is_generator(&lexer.name()),
            }
            if c != ';' && start.len() < 80 {
                start.push(c);
            }
            last = [last[1], c];
            lexer.advance();
        }
        let prints = if is_gap { last[0] != ';' } else { name.is_none() };
        shows_more |= name.is_none() && start.starts_with(|c| QUOTES.contains(c));
        // Only the first of several inputs may have been copied with its prompt.
        let is_code = lexer.name().to_lowercase().starts_with("mm")
            || lexer.name() == "MonsterElement" && !start.starts_with("Print")
            || assignment(&mut lexer.clone()).is_some();
        let next = lexer.gap().prompt;
        let has_output = prints
            && lexer.peek().is_some()
            && next.map_or(!is_code, |prompt| prompt == Prompt::Output);
        Some(Self { name, start, has_output, shows_more, end: lexer })
    }
}

/// Where the words of a transcript have come from so far.
#[derive(Default)]
pub(super) struct Transcript {
    from_input: bool,
    from_output: bool,
    /// The end of the last input that was looked at.
    end: usize,
}

impl Transcript {
    /// Whether the words are those that a program printed.
    pub(super) fn is_output(&self) -> bool {
        self.from_output
    }

    /// Moves past the input that starts here, if an output follows that takes its place.
    pub(super) fn skip_input(&mut self, lexer: &mut Lexer) -> Result<bool> {
        let input = (lexer.offset() >= self.end).then(|| Input::read(*lexer)).flatten();
        let Some(mut input) = input else { return Ok(false) };
        self.end = input.end.offset();
        if let Some(name) = input.name.as_ref().filter(|_| !input.has_output) {
            let asks = [name.clone(), format!("print({name})")];
            let echo = Input::read(input.end).filter(|i| i.has_output && asks.contains(&i.start));
            input = echo.map_or(input, |echo| Input { shows_more: false, ..echo });
        }
        *if input.has_output { &mut self.from_output } else { &mut self.from_input } = true;
        if input.has_output && input.shows_more || self.from_input && self.from_output {
            let cause = "it is unclear whether the inputs or the outputs of this transcript are \
                         meant: paste only one kind";
            return Err(lexer.error_at(lexer.offset(), cause));
        }
        if input.has_output {
            *lexer = input.end;
        }
        Ok(input.has_output)
    }
}
