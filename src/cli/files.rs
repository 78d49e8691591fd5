//! Writing a file so that it is either whole or not there.

use std::fs::{File, Metadata};
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::tui::terminal;

/// A chain of links that is longer than this is taken for a circle.
const MOST_LINKS: usize = 40;

/// What to do about a file that is already there.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Existing {
    Replace,
    /// Leave it, and fail with [`io::ErrorKind::AlreadyExists`].
    Keep,
}

/// Has `fill` write the contents, and only then puts them at `path`.
pub fn write<E: From<io::Error>>(
    path: &Path,
    existing: Existing,
    fill: impl FnOnce(&mut dyn Write) -> Result<(), E>,
) -> Result<(), E> {
    let path = linked_to(path)?;
    let replaced = path.metadata().ok();
    if let Some(replaced) = &replaced {
        check_replaceable(&path, replaced, existing)?;
    }

    // Filling may take long. A file with no name leaves nothing behind, however the program ends.
    let mut contents = tempfile::tempfile_in(folder_of(&path)).map_err(|error| folder_error(&error))?;
    let mut out = BufWriter::new(&contents);
    fill(&mut out)?;
    out.flush()?;
    drop(out);
    contents.rewind()?;
    Ok(terminal::without_interruption(|| put_in_place(&mut contents, &path, replaced.as_ref(), existing))?)
}

/// Whether `path` is a pipe, a terminal or the like, which is written into and never replaced.
pub fn is_stream(path: &Path) -> bool {
    // These name something that is already open, even if that is a file.
    let is_open = ["/dev/stderr", "/dev/fd", "/proc/self/fd"].iter().any(|name| path.starts_with(name));
    is_open || path.metadata().is_ok_and(|found| is_pipe_or_device(&found))
}

#[cfg(unix)]
fn is_pipe_or_device(found: &Metadata) -> bool {
    use std::os::unix::fs::FileTypeExt;
    found.file_type().is_fifo() || found.file_type().is_char_device()
}

#[cfg(not(unix))]
fn is_pipe_or_device(found: &Metadata) -> bool {
    !found.is_file() && !found.is_dir()
}

/// Through a link it is the file linked to that is meant, even if that is not there yet.
fn linked_to(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_path_buf();
    for _ in 0..MOST_LINKS {
        let Ok(target) = path.read_link() else { return Ok(path) };
        path = folder_of(&path).join(target);
    }
    Err(io::Error::other("its links go round in a circle"))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Fails if what was `found` at `path` must not be replaced.
fn check_replaceable(path: &Path, found: &Metadata, existing: Existing) -> io::Result<()> {
    if found.is_dir() {
        return Err(io::Error::other("it is a folder"));
    }
    if !found.is_file() {
        return Err(io::Error::other("it is not an ordinary file"));
    }
    if existing == Existing::Keep {
        return Err(io::ErrorKind::AlreadyExists.into());
    }
    if found.permissions().readonly() {
        return Err(io::Error::other("it is read-only"));
    }
    // Renaming asks only the folder's permission, so the file's own is asked here.
    File::options().write(true).open(path).map(drop)
}

/// Copies `contents` to a draft beside `path`, and renames the draft.
fn put_in_place(contents: &mut File, path: &Path, replaced: Option<&Metadata>, existing: Existing) -> io::Result<()> {
    let mut draft = draft_beside(path)?;
    if let Some(replaced) = replaced {
        // Not everyone may give a file away, and not every disk has modes.
        #[cfg(unix)]
        copy_owner(replaced, draft.as_file());
        draft.as_file().set_permissions(replaced.permissions()).ok();
    }
    io::copy(contents, draft.as_file_mut())?;
    draft.as_file().sync_all()?;
    let renamed = match existing {
        Existing::Replace => draft.persist(path),
        Existing::Keep => draft.persist_noclobber(path),
    };
    renamed.map(drop).map_err(|not_renamed| not_renamed.error)
}

#[cfg(unix)]
fn copy_owner(from: &Metadata, to: &File) {
    use std::os::unix::fs::{MetadataExt, fchown};
    fchown(to, None, Some(from.gid())).ok();
    fchown(to, Some(from.uid()), None).ok();
}

/// An empty file in the same folder as `path`, which is deleted unless it is renamed.
fn draft_beside(path: &Path) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".rsteps-");
    // Like any other new file, rather than private as a temporary one is. The umask still applies.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    builder.tempfile_in(folder_of(path)).map_err(|error| folder_error(&error))
}

/// Why no file can be made in a folder. The error itself would name the draft, which means nothing to the user.
fn folder_error(error: &io::Error) -> io::Error {
    match error.kind() {
        io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => io::Error::other("its folder doesn't exist"),
        io::ErrorKind::PermissionDenied => io::Error::other("you may not write in its folder"),
        kind => kind.into(),
    }
}
