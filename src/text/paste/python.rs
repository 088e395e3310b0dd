//! The arguments of mmgroup's `MM` that are no strings, and the statements around a call.

use super::lexer::{Lexer, is_in_name};
use super::word::{QUOTES, TAGS, is_generator};
use crate::error::Result;
use crate::local::Word;
use crate::text::origin::Excerpt;

/// Moves past `name =` or `name :=` if that is next, and returns the name.
pub(super) fn assignment(lexer: &mut Lexer) -> Option<String> {
    lexer.peek().filter(|&c| c.is_alphabetic() || c == '_')?;
    lexer.attempt(|ahead| {
        let name = ahead.take(|c| is_in_name(c) || ".'[]".contains(c));
        while ahead.gap().apart && ahead.eat("'") {}
        let balanced = name.matches('[').count() == name.matches(']').count();
        (balanced && !ahead.gap().line && (ahead.eat(":=") || ahead.eat("="))).then_some(name)
    })
}

/// Moves past a statement that imports mmgroup, if that is next.
pub(super) fn import(lexer: &mut Lexer) -> bool {
    let statement = lexer.attempt(|ahead| {
        (ahead.eat("frommmgroup") || ahead.eat("importmmgroup")).then_some(())?;
        let mut bracketed = false;
        while let Some(c) = ahead.peek().filter(|&c| c != ';') {
            let gap = ahead.gap();
            if gap.line && !bracketed || gap.has_new_prompt() {
                break;
            }
            (is_in_name(c) || ".,*()".contains(c)).then(|| ahead.advance())?;
            bracketed = c == '(' || bracketed && c != ')';
        }
        (!bracketed).then_some(())
    });
    statement.is_some()
}

/// Moves past the `mmgroup.` of `mmgroup.MM`, or any other module's name there.
pub(super) fn module_prefix(lexer: &mut Lexer) -> bool {
    let prefix = lexer.attempt(|ahead| {
        for _ in 0..4 {
            let module = ahead.take(is_in_name);
            (module.starts_with(char::is_alphabetic) && !is_generator(&module)).then_some(())?;
            ahead.eat(".").then_some(())?;
            if matches!(&*ahead.name(), "MM" | "MM0" | "MonsterElement") {
                return Some(());
            }
        }
        None
    });
    prefix.is_some()
}

/// Moves past `'t',` if that is next, and returns the letter and its place.
fn tag(lexer: &mut Lexer) -> Option<(char, usize)> {
    lexer.attempt(|ahead| {
        ahead.eat("tag=");
        ahead.eat_any(QUOTES)?;
        let tag = (ahead.peek().filter(char::is_ascii_alphabetic)?, ahead.offset());
        ahead.advance();
        ahead.eat_any(QUOTES)?;
        ahead.eat(",").then_some(tag)
    })
}

/// Whether the inside of a tuple such as `('t', 1)` is next.
pub(super) fn is_in_tuple(mut lexer: Lexer) -> bool {
    tag(&mut lexer).is_some()
}

/// Whether a list such as `[('y', 1234), ('t', 1)]` is next. JSON has brackets for the tuples.
pub(super) fn has_tuples(mut lexer: Lexer) -> bool {
    lexer.eat("[") && lexer.eat_any("([").is_some() && is_in_tuple(lexer)
}

/// Writes the word for what follows `MM(`, unless that is a word already.
pub(super) fn arguments(lexer: &mut Lexer, word: &mut Excerpt) -> Result<()> {
    let offset = lexer.offset();
    if lexer.peek() == Some(')') || lexer.eat("[]") {
        word.push('1', offset)?;
    } else if let Some(tag) = tag(lexer) {
        generator(tag, lexer, word)?;
    } else if lexer.peek() == Some('[') {
        tuples(lexer, word)?;
    } else {
        return Ok(());
    }
    lexer.eat(",");
    if lexer.peek() == Some(')') { Ok(()) } else { Err(lexer.expected("')'")) }
}

/// Writes the product of a list of tuples.
pub(super) fn tuples(lexer: &mut Lexer, word: &mut Excerpt) -> Result<()> {
    word.push('(', lexer.offset())?;
    lexer.advance();
    loop {
        let start = *lexer;
        let Some((open, tag)) = lexer.eat_any("([").and_then(|open| Some((open, tag(lexer)?)))
        else {
            return Err(
                start.expected("a tuple such as ('t', 1), since MM multiplies no other list")
            );
        };
        generator(tag, lexer, word)?;
        lexer.eat(",");
        if !lexer.eat(if open == '(' { ")" } else { "]" }) {
            return Err(lexer.expected("the end of the tuple"));
        }
        let (offset, comma) = (lexer.offset(), lexer.eat(","));
        if lexer.eat("]") {
            return word.push(')', offset);
        } else if !comma {
            return Err(lexer.expected("',' or ']'"));
        }
        word.push('*', offset)?;
    }
}

/// Writes the generator with this tag, whose index is next.
fn generator((tag, offset): (char, usize), lexer: &mut Lexer, word: &mut Excerpt) -> Result<()> {
    lexer.eat("i=");
    if tag == 'a' {
        return atoms(lexer, word);
    } else if !TAGS.contains(tag) {
        return Err(lexer.error_at(offset, "expected one of the tags x, y, z, d, p, q, t, l and a"));
    }
    let inverted = "tl".contains(tag) && lexer.eat("-");
    if !lexer.peek().is_some_and(|c| c.is_ascii_digit()) {
        return Err(lexer.expected(format_args!(
            "an index of {tag} from 0; for any other argument, use the word that mmgroup prints"
        )));
    }
    word.push_str(&format!("{}{tag}_", if inverted { "~" } else { "" }), offset)?;
    let start = lexer.offset();
    while let Some(c) = lexer.peek().filter(|&c| is_in_name(c)) {
        if lexer.offset() > start && lexer.gap().start.is_some() {
            break;
        }
        if c != '_' {
            word.push(c, lexer.offset())?;
        }
        lexer.advance();
    }
    Ok(())
}

/// Writes the product of a list of 32-bit atoms.
fn atoms(lexer: &mut Lexer, word: &mut Excerpt) -> Result<()> {
    word.push('1', lexer.offset())?;
    if !lexer.eat("[") {
        return Err(lexer.expected("a list of atoms"));
    }
    while !lexer.eat("]") {
        let (start, number) = (*lexer, lexer.take(is_in_name));
        let hex = number.strip_prefix("0x");
        let atom = hex.map_or_else(|| number.parse(), |digits| u32::from_str_radix(digits, 16));
        let factor = atom.ok().and_then(|atom| Word::from_atoms(&[atom]).ok());
        let factor = factor.ok_or_else(|| start.expected("the atom of a generator"))?;
        word.push_str(&format!("*{factor}"), start.offset())?;
        if !lexer.eat(",") && lexer.peek() != Some(']') {
            return Err(lexer.expected("',' or ']'"));
        }
    }
    Ok(())
}
