//! Writing a file so that it is either whole or not there.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use tempfile::NamedTempFile;

/// What to do about a file that is already there.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Existing {
    Replace,
    /// Leave it, and fail with [`io::ErrorKind::AlreadyExists`].
    Keep,
}

/// Has `fill` write a draft beside `path`, then renames the draft.
pub fn write<E: From<io::Error>>(
    path: &Path,
    existing: Existing,
    fill: impl FnOnce(&mut dyn Write) -> Result<(), E>,
) -> Result<(), E> {
    // Through a link, it is the file linked to that is meant.
    let path = path.canonicalize().unwrap_or(path.into());
    check_destination(&path, existing)?;

    let draft = draft_beside(&path)?;
    let mut out = BufWriter::new(draft.as_file());
    fill(&mut out)?;
    out.flush()?;
    drop(out);
    draft.as_file().sync_all()?;

    let renamed = match existing {
        Existing::Replace => draft.persist(&path),
        Existing::Keep => draft.persist_noclobber(&path),
    };
    renamed.map_err(|not_renamed| not_renamed.error)?;
    Ok(())
}

/// Fails if something at `path` must not be replaced. A device or a folder never is.
fn check_destination(path: &Path, existing: Existing) -> io::Result<()> {
    let Ok(found) = path.metadata() else { return Ok(()) };
    if !found.is_file() {
        return Err(io::Error::other("it is not an ordinary file"));
    }
    if existing == Existing::Keep {
        return Err(io::ErrorKind::AlreadyExists.into());
    }
    Ok(())
}

/// An empty file in the same folder as `path`, which is deleted unless it is renamed.
fn draft_beside(path: &Path) -> io::Result<NamedTempFile> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut builder = tempfile::Builder::new();
    builder.prefix(".rsteps-");
    // Like any other new file, rather than private as a temporary one is. The umask still applies.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    // The error would otherwise name the draft, which means nothing to the user.
    builder.tempfile_in(folder).map_err(|error| error.kind().into())
}
