//! Writing a file so that it is either whole or not there.

use std::io::{self, BufWriter, Write};
use std::path::Path;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Existing {
    Replace,
    Keep,
}

/// Writes beside `path`, then renames. With [`Existing::Keep`], fails if something is there.
pub fn write<E: From<io::Error>>(
    path: &Path,
    existing: Existing,
    fill: impl FnOnce(&mut dyn Write) -> Result<(), E>,
) -> Result<(), E> {
    // Through a link, it is the file linked to that is meant. A device or a folder is never replaced.
    let path = &path.canonicalize().unwrap_or(path.into());
    match path.metadata() {
        Ok(found) if !found.is_file() => return Err(io::Error::other("it is not an ordinary file").into()),
        Ok(_) if existing == Existing::Keep => return Err(io::Error::from(io::ErrorKind::AlreadyExists).into()),
        _ => {}
    }
    let mut builder = tempfile::Builder::new();
    // Like any other new file, rather than private as a temporary one is. The umask still applies.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let draft = builder.prefix(".rsteps-").tempfile_in(folder).map_err(|error| io::Error::from(error.kind()))?;

    let mut out = BufWriter::new(draft.as_file());
    fill(&mut out)?;
    out.flush()?;
    drop(out);
    draft.as_file().sync_all()?;
    match existing {
        Existing::Replace => draft.persist(path),
        Existing::Keep => draft.persist_noclobber(path),
    }
    .map_err(|failure| failure.error)?;
    Ok(())
}
