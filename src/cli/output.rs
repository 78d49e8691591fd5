//! Where printed working goes, and in which format.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{self, Path, PathBuf};

use super::console::Console;
use super::files::{self, Existing};
use crate::export::{self, Document, ExportError, Format};
use crate::notation::in_quotes_unless_ascii;
use crate::program::{Printout, RunError};
use crate::typeset::Glyphs;

/// Prints to the file that was chosen, or else on standard output, with any warnings on standard error.
pub fn print(printout: &Printout, wants_ascii: bool, console: Console) -> Result<(), RunError> {
    for warning in &printout.warnings {
        console.warn(warning);
    }
    match printout.chosen_file() {
        // A file is not read by the terminal, so the locale has no say.
        Some(path) => print_to_file(path, printout, if wants_ascii { Glyphs::Ascii } else { Glyphs::Unicode })?,
        None => print_on_standard_output(printout, console.glyphs)?,
    }
    if let Some(afterword) = &printout.afterword {
        console.warn(afterword);
    }
    Ok(())
}

fn print_on_standard_output(printout: &Printout, glyphs: Glyphs) -> Result<(), RunError> {
    let format = printout.format()?.unwrap_or(Format::Text);
    let mut out = BufWriter::new(io::stdout().lock());
    export::write(&mut out, &printout.document, format, glyphs)?;
    Ok(out.flush()?)
}

fn print_to_file(path: &Path, printout: &Printout, glyphs: Glyphs) -> Result<(), RunError> {
    let format = file_format(path, printout)?;
    let existing = if printout.printing.force { Existing::Replace } else { Existing::Keep };
    let fill = |out: &mut dyn Write| export::write(out, &printout.document, format, glyphs);
    let written = if files::is_stream(path) { write_into(path, fill) } else { files::write(path, existing, fill) };
    let Err(ExportError::Io(error)) = written else { return Ok(written?) };
    if error.kind() == io::ErrorKind::BrokenPipe {
        return Err(error.into());
    }

    let name = in_quotes_unless_ascii(&path.to_string_lossy());
    if error.kind() == io::ErrorKind::AlreadyExists {
        Err(RunError::Input(format!("{name} is already there. Give --force to replace it, or choose another name.")))
    } else {
        Err(io::Error::other(format!("{name} can't be written: {error}.")).into())
    }
}

/// Has `fill` write into the pipe or device at `path`.
fn write_into(path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<(), ExportError>) -> Result<(), ExportError> {
    let mut out = BufWriter::new(File::options().append(true).open(path)?);
    fill(&mut out)?;
    Ok(out.flush()?)
}

fn file_format(path: &Path, printout: &Printout) -> Result<Format, RunError> {
    let format = printout.format()?;
    if files::is_stream(path) {
        return Ok(format.unwrap_or(Format::Text));
    }
    format.ok_or_else(|| {
        let advice = "The file's ending doesn't tell the format. End it in .txt, .md, .tex or .json, or give --format.";
        RunError::Input(advice.into())
    })
}

/// Saves in the current folder under a name that is free, and says how that went.
pub fn save(document: &Document, name: &str, format: Format) -> String {
    let path = free_path(name, format.usual_ending());
    match files::write(&path, Existing::Keep, |out| export::write(out, document, format, Glyphs::Unicode)) {
        Ok(()) => {
            let path = path::absolute(&path).unwrap_or(path);
            format!("Saved as {}", in_quotes_unless_ascii(&path.to_string_lossy()))
        }
        Err(error) => format!("Not saved: {error}"),
    }
}

/// The first of `name.ending`, `name-2.ending` and so on at which there is nothing, not even a broken link.
fn free_path(name: &str, ending: &str) -> PathBuf {
    let mut path = PathBuf::from(format!("{name}.{ending}"));
    let mut number = 1;
    while path.symlink_metadata().is_ok() {
        number += 1;
        path = format!("{name}-{number}.{ending}").into();
    }
    path
}
