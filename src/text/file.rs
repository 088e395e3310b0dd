//! Files of words.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering};

use super::MAX_FILE_LENGTH;
use super::parser::parse_next;
use super::scanner::Scanner;
use crate::Element;
use crate::error::{Error, Result};

/// The words of a file, each reduced when it is asked for. The first error is the last item.
///
/// A word goes on over a line break only where it cannot end: inside brackets, or next to an
/// operator. Empty lines and `#` comments are passed over.
///
/// ```
/// use mmrs::text::Words;
///
/// let words = Words::from_bytes(b"# two words\r\nM<t_1*\r\n  l_1>\r\n\r\nx_1h\r\n".to_vec());
/// assert_eq!(words.collect::<Result<Vec<_>, _>>()?, ["t_1*l_1".parse()?, "x_1h".parse()?]);
/// # Ok::<(), mmrs::Error>(())
/// ```
pub struct Words {
    text: String,
    offset: usize,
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
        Self { text: text.into(), offset: 0 }
    }
}

impl Iterator for Words {
    type Item = Result<Element>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut scanner = Scanner::at(&self.text, self.offset);
        scanner.skip_blanks()?;
        let element = parse_next(&mut scanner).and_then(|expression| expression.element());
        self.offset = if element.is_ok() { scanner.offset() } else { self.text.len() };
        Some(element)
    }
}

/// Loads a file of words. A syntax error in them gives the file's line and column.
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

/// Writes elements or words, one to a line. The file is replaced whole or not at all.
///
/// # Errors
/// [`Error::Io`].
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

/// Lets `write` fill a new file, which takes the place of the old once it is whole and on disk.
pub(crate) fn replace_file(path: &Path, write: impl FnOnce(&File) -> Result<()>) -> Result<()> {
    static DRAFTS: AtomicU64 = AtomicU64::new(0);
    let failed = |error| cannot_write(path, &error);
    // Renaming would replace a link or a device, where the caller means to write through it.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(&target).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return Err(failed(io::Error::other("it is not a regular file")));
    }
    let (draft, file) = loop {
        let number = DRAFTS.fetch_add(1, Ordering::Relaxed);
        let draft = target.with_file_name(format!(".mmrs-{}-{number}.tmp", std::process::id()));
        match File::create_new(&draft) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
            created => break (draft, created.map_err(failed)?),
        }
    };
    let replaced = write(&file).and_then(|()| {
        old.map_or(Ok(()), |old| file.set_permissions(old.permissions())).map_err(failed)?;
        file.sync_all().and_then(|()| fs::rename(&draft, &target)).map_err(failed)
    });
    // The first error is the one to report.
    replaced.inspect_err(|_| drop(fs::remove_file(&draft)))
}

fn cannot_write(path: &Path, error: &io::Error) -> Error {
    Error::Io(format!("cannot write {}: {error}", path.display()))
}
