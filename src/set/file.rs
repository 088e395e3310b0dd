//! The file of a set. `docs/subgroups.md` specifies it.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use crc32fast::Hasher;

use super::ElementSet;
use crate::error::{Error, Result};
use crate::progress::Monitor;
use crate::reduce::Key;
use crate::text::replace_file;

const MAGIC: [u8; 8] = *b"MMRS-SET";
const VERSION: u32 = 1;

/// The keys that are read or written at once.
const BATCH: usize = 1 << 12;

impl ElementSet {
    /// Writes the bytes of its file, 32 for each key and 28 more, to any writer. Progress counts keys.
    ///
    /// # Errors
    /// [`Error::Io`], [`Error::OutOfMemory`] or [`Error::Cancelled`].
    pub fn write(&self, mut writer: impl Write, monitor: &mut Monitor) -> Result<()> {
        let failed = |error: io::Error| Error::Io(format!("cannot write the set: {error}"));
        let count = self.len() as u64;
        let mut buffer = Vec::new();
        buffer.try_reserve_exact(32 * BATCH)?;
        buffer.extend(MAGIC.into_iter().chain(VERSION.to_le_bytes()).chain(count.to_le_bytes()));
        buffer.extend(crc32fast::hash(&buffer).to_le_bytes());
        writer.write_all(&buffer).map_err(failed)?;
        let (mut keys, mut checksum) = (self.iter(), Hasher::new());
        for done in (0..count).step_by(BATCH) {
            monitor.report(done, Some(count))?;
            buffer.clear();
            keys.by_ref().take(BATCH).for_each(|key| buffer.extend(key.as_bytes()));
            checksum.update(&buffer);
            writer.write_all(&buffer).map_err(failed)?;
        }
        writer.write_all(&checksum.finalize().to_le_bytes()).map_err(failed)?;
        writer.flush().map_err(failed)
    }

    /// Reads the bytes of a file, to their end. Progress counts keys.
    ///
    /// Memory grows with the bytes that arrive, whatever the header claims. Whether a key is that of
    /// an element is left to [`Element::from_key`](crate::Element::from_key).
    ///
    /// # Errors
    /// [`Error::BadFile`] with the reason, [`Error::Io`], [`Error::OutOfMemory`] or
    /// [`Error::Cancelled`].
    pub fn read(mut reader: impl Read, monitor: &mut Monitor) -> Result<Self> {
        let count = read_header(&mut reader)?;
        let (mut set, mut checksum, mut buffer) = (Self::new(), Hasher::new(), Vec::new());
        for done in (0..count).step_by(BATCH) {
            monitor.report(done, Some(count))?;
            let wanted = 32 * (count - done).min(BATCH as u64) as usize;
            read_up_to(&mut reader, wanted, &mut buffer)?;
            if buffer.len() < wanted {
                let found = done + buffer.len() as u64 / 32;
                return Err(bad(format!("is truncated: it has {found} of its {count} elements")));
            }
            checksum.update(&buffer);
            for bytes in buffer.as_chunks().0 {
                set.insert(Key::from_bytes(*bytes))?;
            }
        }
        read_up_to(&mut reader, 5, &mut buffer)?;
        match buffer.len() {
            0..=3 => Err(bad("is truncated: its last checksum is missing")),
            5.. => Err(bad("is damaged: more bytes follow its end")),
            _ if buffer != checksum.finalize().to_le_bytes() => {
                Err(bad("is damaged: the checksum of its elements is wrong"))
            }
            _ if set.len() as u64 != count => Err(bad("is damaged: an element occurs twice")),
            _ => Ok(set),
        }
    }

    /// Saves it atomically: the path holds the old file until the new one is whole and on disk.
    /// Symbolic links are followed, also to a file that does not exist yet.
    ///
    /// ```
    /// use mmrs::{Element, Monitor, set::ElementSet};
    ///
    /// # let folder = tempfile::tempdir().unwrap();
    /// # let path = folder.path().join("orbit.set");
    /// let mut set = ElementSet::new();
    /// set.insert(Element::identity().key())?;
    /// set.save(&path, &mut Monitor::none())?;
    /// assert!(ElementSet::load(&path, &mut Monitor::none())?.iter().eq(set.iter()));
    /// # Ok::<(), mmrs::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`ElementSet::write`], and [`Error::Io`] if the file is read-only. The old file is then
    /// unchanged, unless the message says that the new one is written but could not be synced.
    pub fn save(&self, path: impl AsRef<Path>, monitor: &mut Monitor) -> Result<()> {
        replace_file(path.as_ref(), |file| self.write(file, monitor))
    }

    /// Reads a saved set, with its keys in their old positions. It costs one insertion for each key.
    ///
    /// # Errors
    /// As for [`ElementSet::read`].
    pub fn load(path: impl AsRef<Path>, monitor: &mut Monitor) -> Result<Self> {
        let path = path.as_ref();
        let failed = |error| Error::Io(format!("cannot read {}: {error}", path.display()));
        Self::read(File::open(path).map_err(failed)?, monitor)
    }
}

fn bad(reason: impl AsRef<str>) -> Error {
    Error::BadFile(format!("the set file {}", reason.as_ref()))
}

/// The number of keys that the header announces.
fn read_header(reader: &mut impl Read) -> Result<u64> {
    let mut header = Vec::new();
    read_up_to(reader, 24, &mut header)?;
    if !header.iter().zip(&MAGIC).all(|(found, expected)| found == expected) {
        return Err(Error::BadFile("this is no set file: it does not begin with MMRS-SET".into()));
    }
    if header.len() < 24 {
        return Err(bad(format!("is truncated: its header has {} of 24 bytes", header.len())));
    }
    let number = |bytes: &[u8]| bytes.iter().rfold(0, |n, &byte| (n << 8) | u64::from(byte));
    if number(&header[20..]) != u64::from(crc32fast::hash(&header[..20])) {
        return Err(bad("is damaged: the checksum of its header is wrong"));
    }
    match number(&header[8..12]) {
        version if version == u64::from(VERSION) => Ok(number(&header[12..20])),
        version => Err(bad(format!("has version {version}, and only version {VERSION} is known"))),
    }
}

/// Replaces `buffer` by the next bytes, which are fewer than `size` only at the end.
fn read_up_to(reader: &mut impl Read, size: usize, buffer: &mut Vec<u8>) -> Result<()> {
    buffer.clear();
    buffer.try_reserve(size)?;
    let read = reader.take(size as u64).read_to_end(buffer);
    read.map(drop).map_err(|error| Error::Io(format!("cannot read the set: {error}")))
}
