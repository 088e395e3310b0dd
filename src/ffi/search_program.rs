//! Words and straight line programs.

use std::ffi::c_void;

use super::boundary::{assign, create, destroy, get, get_mut, get_slice, guard, put_slice};
use super::element::{assign_element, mm_element};
use super::progress::{mm_progress, monitored};
use super::search::generator_list;
use super::status::{Outcome, mm_status};
use crate::Error;
use crate::search::{Letter, Program, evaluate_word};

/// A power of a generator, or of an earlier line of a program.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct mm_letter {
    /// Which one, from 0. The lines of a program are numbered after its generators.
    pub index: usize,
    /// The exponent.
    pub exponent: i64,
}

/// A straight line program: each line is a word in the generators and the earlier lines.
/// Its value is that of its last line, or the identity if it has none.
pub struct mm_program(pub(super) Program);

impl mm_program {
    fn line(&self, line: usize) -> Outcome<&[Letter]> {
        let message = || format!("a program of {} lines has no line {line}", self.0.lines().len());
        Ok(self.0.line(line).ok_or_else(|| Error::OutOfRange(message()))?)
    }
}

fn convert<A, B>(letters: &[A], each: impl Fn(&A) -> B) -> Outcome<Vec<B>> {
    let mut word = Vec::new();
    word.try_reserve_exact(letters.len()).map_err(Error::from)?;
    word.extend(letters.iter().map(each));
    Ok(word)
}

/// An input word; see [`get_slice`].
unsafe fn letters(word: *const mm_letter, length: usize) -> Outcome<Vec<Letter>> {
    let word = get_slice(word, length, "word")?;
    convert(word, |&mm_letter { index, exponent }| Letter { index, exponent })
}

/// out = the value of a word on generators. An array may be NULL if it is empty. Progress is in
/// letters. Fails with MM_ERR_RANGE for a letter that names no generator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_evaluate(
    out: *mut mm_element,
    word: *const mm_letter,
    length: usize,
    generators: *const *const mm_element,
    count: usize,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    assign_element(out, || {
        let (word, generators) = (letters(word, length)?, generator_list(generators, count)?);
        Ok(monitored(progress, user, |monitor| evaluate_word(&word, &generators, monitor))?)
    })
}

/// Makes the program with no line, on `count` generators.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_program_new(out: *mut *mut mm_program, count: usize) -> mm_status {
    create(out, || Ok(mm_program(Program::new(count))))
}

/// Frees a program. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_program_free(program: *mut mm_program) {
    destroy(program);
}

/// Appends a line. Later lines name line k by the index count + k. `word` may be NULL if it is empty.
/// Fails with MM_ERR_RANGE for a letter that names no generator or earlier line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_program_push(
    program: *mut mm_program,
    word: *const mm_letter,
    length: usize,
) -> mm_status {
    guard(|| Ok(get_mut(program, "program")?.0.push(&letters(word, length)?).map(drop)?))
}

/// The number of its lines.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_program_lines(
    out: *mut usize,
    program: *const mm_program,
) -> mm_status {
    assign(out, || Ok(get(program, "program")?.0.lines().len()))
}

/// The number of letters in a line, from line 0. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_program_line_length(
    out: *mut usize,
    program: *const mm_program,
    line: usize,
) -> mm_status {
    assign(out, || Ok(get(program, "program")?.line(line)?.len()))
}

/// Writes the letters of a line to a buffer of `size` letters. Fails with MM_ERR_RANGE or MM_ERR_BUFFER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_program_line(
    out: *mut mm_letter,
    size: usize,
    program: *const mm_program,
    line: usize,
) -> mm_status {
    guard(|| {
        let line = get(program, "program")?.line(line)?;
        let word = convert(line, |&Letter { index, exponent }| mm_letter { index, exponent })?;
        put_slice(out, size, &word)
    })
}

/// Makes the program whose one line is the same value as a freely reduced word in the generators.
/// That can be exponentially longer: fails with MM_ERR_LIMIT if it takes more than `most_letters`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_program_word(
    out: *mut *mut mm_program,
    program: *const mm_program,
    most_letters: usize,
) -> mm_status {
    create(out, || {
        let program = &get(program, "program")?.0;
        let mut flat = Program::new(program.generators());
        flat.push(&program.word(most_letters)?)?;
        Ok(mm_program(flat))
    })
}

/// out = the value of a program on generators. Progress is in letters. Fails with MM_ERR_RANGE for the
/// wrong number of generators.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_program_evaluate(
    out: *mut mm_element,
    program: *const mm_program,
    generators: *const *const mm_element,
    count: usize,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    assign_element(out, || {
        let (program, generators) = (get(program, "program")?, generator_list(generators, count)?);
        Ok(monitored(progress, user, |monitor| program.0.evaluate(&generators, monitor))?)
    })
}
