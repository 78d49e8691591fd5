//! Where printed working goes, and in which characters.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::files::{self, Existing};
use super::{RunError, arguments};
use crate::export::{self, Document, ExportError, Format};
use crate::notation::printable;
use crate::typeset::Glyphs;

/// ASCII if it was asked for, or if the locale says that the terminal may show nothing else.
pub fn glyphs(is_asked: bool, is_screen: bool) -> Glyphs {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
        .iter()
        .find_map(|name| std::env::var(name).ok().filter(|value| !value.is_empty()));
    let is_utf8 = |locale: String| locale.to_ascii_lowercase().replace('-', "").contains("utf8");
    // With no locale set, Windows and whatever reads a pipe take UTF-8; a Unix terminal may not.
    let can_show = locale.map_or(cfg!(windows) || !is_screen, is_utf8);
    if is_asked || !can_show { Glyphs::Ascii } else { Glyphs::Unicode }
}

/// Whether the arguments ask for paper rather than the screen.
pub fn is_wanted(matches: &ArgMatches) -> bool {
    ["format", "output"].iter().any(|name| arguments::value(matches, name).is_some()) || matches.get_flag("body")
}

pub fn print(document: &Document, matches: &ArgMatches, glyphs: Glyphs) -> Result<(), RunError> {
    let path = arguments::value(matches, "output").filter(|path| path != "-").map(PathBuf::from);
    let format = format(matches, path.as_deref())?;
    let Some(path) = path else {
        let mut out = BufWriter::new(io::stdout().lock());
        export::write(&mut out, document, format, glyphs)?;
        return Ok(out.flush()?);
    };
    // A file is not read by the terminal, so the locale has no say.
    let glyphs = if matches.get_flag("ascii") { Glyphs::Ascii } else { Glyphs::Unicode };
    let existing = if matches.get_flag("force") { Existing::Replace } else { Existing::Keep };
    let name = printable(&path.to_string_lossy());
    to_file(&path, existing, document, format, glyphs).map_err(|error| match error {
        ExportError::Io(error) if error.kind() == io::ErrorKind::AlreadyExists => {
            RunError::Refused(format!("{name} is already there. Give --force to replace it, or choose another name."))
        }
        ExportError::Io(error) => io::Error::other(format!("{name} can't be written: {error}.")).into(),
        refusal => refusal.into(),
    })
}

fn format(matches: &ArgMatches, path: Option<&Path>) -> Result<Format, RunError> {
    let ending = path.map(|path| path.extension().unwrap_or_default().to_string_lossy());
    let inferred = ending
        .as_ref()
        .map(|ending| Format::ENDINGS.iter().find(|known| known.0.eq_ignore_ascii_case(ending)).map(|known| known.1));
    match (arguments::choice(matches, "format", &Format::NAMES).or(inferred.flatten()), matches.get_flag("body")) {
        (None | Some(Format::Latex), true) => Ok(Format::LatexBody),
        (_, true) => Err(RunError::Refused("--body is for LaTeX. Give --format latex, or leave --body out.".into())),
        (Some(format), _) => Ok(format),
        (None, _) if path.is_none() => Ok(Format::Text),
        (None, _) => Err(RunError::Refused(
            "The file's ending doesn't tell the format. End it in .txt, .md, .tex or .json, or give --format.".into(),
        )),
    }
}

fn to_file(
    path: &Path,
    existing: Existing,
    document: &Document,
    format: Format,
    glyphs: Glyphs,
) -> Result<(), ExportError> {
    files::write(path, existing, |out| export::write(out, document, format, glyphs))
}

/// Saves in the current folder under a name that is free, and says how that went.
pub fn save(document: &Document, name: &str, format: Format) -> String {
    let ending = Format::ENDINGS.iter().find(|known| known.1 == format).map_or("txt", |known| known.0);
    let named = |number| {
        PathBuf::from(if number == 1 { format!("{name}.{ending}") } else { format!("{name}-{number}.{ending}") })
    };
    let path = (1..).map(named).find(|path| path.symlink_metadata().is_err()).unwrap_or_default();
    match to_file(&path, Existing::Keep, document, format, Glyphs::Unicode) {
        Ok(()) => format!("Saved as {}", std::path::absolute(&path).unwrap_or(path).display()),
        Err(error) => format!("Not saved: {error}"),
    }
}
