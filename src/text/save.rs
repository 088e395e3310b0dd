//! Replacing a file whole or not at all.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};

use crate::error::{Error, Result};

/// The most symbolic links in a chain, as on Linux.
const MAX_LINKS: usize = 40;

/// Lets `write` fill a new file, which takes the place of the old once it is whole and on disk.
///
/// A rename would replace a link, a device or a read-only file. So links are followed first, and
/// the others are refused.
pub(crate) fn replace_file(path: &Path, write: impl FnOnce(&File) -> Result<()>) -> Result<()> {
    let failed = |error| cannot_write(path, &error);
    let old = writable(path).map_err(failed)?;
    let target = follow_links(path).map_err(failed)?;
    let (draft, file) = create_draft(&target).map_err(failed)?;
    let replace = || {
        old.map_or(Ok(()), |old| inherit(&file, &old)).map_err(failed)?;
        write(&file)?;
        file.sync_all().and_then(|()| fs::rename(&draft, &target)).map_err(failed)
    };
    // The first error is the one to report.
    replace().inspect_err(|_| drop(fs::remove_file(&draft)))?;
    sync_folder(&target).map_err(|error| {
        Error::Io(format!("{} is written, but may not survive a crash: {error}", path.display()))
    })
}

pub(super) fn cannot_write(path: &Path, error: &io::Error) -> Error {
    Error::Io(format!("cannot write {}: {error}", path.display()))
}

/// The file at a path, if there is one. Fails if it must not be replaced.
fn writable(path: &Path) -> io::Result<Option<Metadata>> {
    match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(error),
        Ok(old) if !old.is_file() => Err(io::Error::other("it is not a regular file")),
        // The system would let root write to it.
        Ok(old) if old.permissions().readonly() => Err(io::Error::other("it is read-only")),
        Ok(old) => File::options().write(true).open(path).map(|_| Some(old)),
    }
}

/// The end of a chain of links, which need not exist.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut target = path.to_owned();
    for _ in 0..=MAX_LINKS {
        if !target.is_symlink() {
            return Ok(target);
        }
        target = folder(&target).join(fs::read_link(&target)?);
    }
    Err(io::Error::other("it has too many levels of symbolic links"))
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn create_draft(target: &Path) -> io::Result<(PathBuf, File)> {
    static DRAFTS: AtomicU64 = AtomicU64::new(0);
    loop {
        let number = DRAFTS.fetch_add(1, Ordering::Relaxed);
        let draft = folder(target).join(format!(".mmrs-{}-{number}.tmp", std::process::id()));
        match File::create_new(&draft) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            created => return Ok((draft, created?)),
        }
    }
}

/// Gives a draft the old file's permissions, and its group and owner where the system allows that.
fn inherit(draft: &File, old: &Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        drop(fchown(draft, None, Some(old.gid())));
        drop(fchown(draft, Some(old.uid()), None));
    }
    draft.set_permissions(old.permissions())
}

/// Puts a file's new name on disk. Some systems cannot, and a folder may be closed to reading.
fn sync_folder(file: &Path) -> io::Result<()> {
    use ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
    match File::open(folder(file)).and_then(|folder| folder.sync_all()) {
        Err(error) if matches!(error.kind(), InvalidInput | PermissionDenied | Unsupported) => {
            Ok(())
        }
        result => result,
    }
}
