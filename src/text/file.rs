//! Files of words.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

use super::MAX_FILE_LENGTH;
use super::expression::Expression;
use super::parser::parse_next;
use super::paste::Pasted;
use super::save::{cannot_write, replace_file};
use super::scanner::Scanner;
use crate::Element;
use crate::error::{Error, Result};

/// An iterator over the elements that a file or a string lists. The first error is the last item.
///
/// The text has one word to a line, or is a list as Python, Jupyter, JSON or GAP prints it. A word
/// goes on over a line break only where it cannot end: inside brackets or a generator, or next to
/// an operator. Empty lines and `#` comments are passed over.
///
/// It holds the whole text, and reduces each word when that is asked for. At the first word that is
/// not in `M<..>`, it checks the syntax of all the rest, to tell a plain text from a pasted one.
///
/// ```
/// use mmrs::text::Words;
///
/// let words = Words::from_bytes(b"# two words\r\nM<t_1*\r\n  l_1>\r\n\r\nx_1h\r\n".to_vec());
/// assert_eq!(words.collect::<Result<Vec<_>, _>>()?, ["t_1*l_1".parse()?, "x_1h".parse()?]);
///
/// let pasted = Words::from_text("Out[3]: [M<t_1>,\n M<l_2>]");
/// assert_eq!(pasted.collect::<Result<Vec<_>, _>>()?, ["t_1".parse()?, "l_2".parse()?]);
/// # Ok::<(), mmrs::Error>(())
/// ```
pub struct Words {
    text: String,
    offset: usize,
    layout: Layout,
}

/// How the rest of a text is read. A line break can mean more in a pasted text than in a plain one,
/// so the choice is made once, for all the rest.
enum Layout {
    /// So far each word has been in `M<..>`, where both ways agree.
    Printed,
    Plain,
    Pasted(Box<Pasted>),
    Ended,
}

impl Words {
    /// The words in UTF-8, or in UTF-16 of either byte order, with or without a byte-order mark.
    pub fn from_bytes(bytes: Vec<u8>) -> Self {
        let utf16 = |unit: fn([u8; 2]) -> u16| {
            let (pairs, odd) = bytes.as_chunks();
            let characters = char::decode_utf16(pairs.iter().copied().map(unit));
            let characters = characters.map(|c| c.ok()).chain(odd.iter().map(|_| None));
            characters.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
        };
        // A word or a comment starts with ASCII, which has a zero byte in UTF-16 alone. What cannot
        // be decoded does no harm in a comment, and is reported with its place anywhere else.
        let text = match bytes[..] {
            [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(u16::from_le_bytes),
            [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(u16::from_be_bytes),
            _ => String::from_utf8(bytes)
                .unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned()),
        };
        Self::from_text(text)
    }

    /// The words in a string.
    pub fn from_text(text: impl Into<String>) -> Self {
        Self { text: text.into(), offset: 0, layout: Layout::Printed }
    }
}

impl Words {
    fn next_expression(&mut self) -> Result<Option<Expression>> {
        let mut scanner = Scanner::at(&self.text, self.offset);
        match &mut self.layout {
            Layout::Pasted(pasted) => pasted.next(&self.text),
            Layout::Ended => Ok(None),
            _ if scanner.skip_blanks().is_none() => Ok(None),
            layout => {
                let start = scanner;
                let expression = parse_next(&mut scanner);
                let is_printed = |mut at: Scanner| at.peek().is_none() || at.eat("M<");
                let is_certain = expression.is_ok() && is_printed(start) && is_printed(scanner);
                if matches!(layout, Layout::Printed) && !is_certain {
                    *layout = if is_plain(start) {
                        Layout::Plain
                    } else {
                        Layout::Pasted(Box::new(Pasted::new(&self.text, self.offset)))
                    };
                    return self.next_expression();
                }
                self.offset = scanner.offset();
                expression.map(Some)
            }
        }
    }
}

/// Whether the grammar finds no syntax error in the rest of a text.
fn is_plain(mut scanner: Scanner) -> bool {
    while scanner.skip_blanks().is_some() {
        if let Err(error) = parse_next(&mut scanner) {
            return !matches!(error, Error::Syntax { .. });
        }
    }
    true
}

impl Iterator for Words {
    type Item = Result<Element>;

    fn next(&mut self) -> Option<Self::Item> {
        let element = self.next_expression().transpose()?.and_then(|word| word.element());
        if element.is_err() {
            self.layout = Layout::Ended;
        }
        Some(element)
    }
}

/// Loads a file into memory, and returns its [`Words`]. A syntax error in them gives the file's line
/// and column.
///
/// # Errors
/// [`Error::Io`], or [`Error::LimitExceeded`] past [`MAX_FILE_LENGTH`].
pub fn read_words(path: impl AsRef<Path>) -> Result<Words> {
    let path = path.as_ref();
    let failed = |error: io::Error| match error.kind() {
        io::ErrorKind::OutOfMemory => Error::OutOfMemory,
        _ => Error::Io(format!("cannot read {}: {error}", path.display())),
    };
    let (file, mut bytes) = (File::open(path).map_err(failed)?, Vec::new());
    let length = file.metadata().map_err(failed)?.len();
    if length <= MAX_FILE_LENGTH {
        bytes.try_reserve_exact(length as usize)?;
        // A pipe has no length to go by.
        file.take(MAX_FILE_LENGTH + 1).read_to_end(&mut bytes).map_err(failed)?;
    }
    if length.max(bytes.len() as u64) > MAX_FILE_LENGTH {
        let message = format!("{} is longer than {MAX_FILE_LENGTH} bytes", path.display());
        return Err(Error::LimitExceeded(message));
    }
    Ok(Words::from_bytes(bytes))
}

/// Writes elements or words, one to a line. The file is replaced whole or not at all, and is on
/// disk when this returns. Symbolic links are followed, also to a file that does not exist yet.
///
/// # Errors
/// [`Error::Io`], also if the file is read-only or is no regular file.
pub fn write_words(
    path: impl AsRef<Path>,
    words: impl IntoIterator<Item = impl Display>,
) -> Result<()> {
    try_write_words(path.as_ref(), words.into_iter().map(Ok))
}

/// [`write_words`] for words whose source may fail.
pub(crate) fn try_write_words(
    path: &Path,
    words: impl Iterator<Item = Result<impl Display>>,
) -> Result<()> {
    replace_file(path, |file| {
        let (mut writer, failed) = (BufWriter::new(file), |error| cannot_write(path, &error));
        for word in words {
            writeln!(writer, "{}", word?).map_err(failed)?;
        }
        writer.flush().map_err(failed)
    })
}
