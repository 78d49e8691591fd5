//! Where printed working goes, and in which format.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{self, Path, PathBuf};

use super::arguments::Printing;
use super::error::RunError;
use super::files::{self, Existing};
use crate::export::{self, Document, ExportError, Format};
use crate::notation::in_quotes_unless_ascii;
use crate::typeset::Glyphs;

/// The paths that stand for standard output.
const STANDARD_OUTPUT: [&str; 2] = ["-", "/dev/stdout"];

/// The file that `--output` names, unless the working goes to standard output.
pub fn chosen_file(printing: &Printing) -> Option<&Path> {
    printing.output.as_deref().filter(|path| !STANDARD_OUTPUT.contains(path)).map(Path::new)
}

/// Prints on standard output, as text unless a format was chosen.
pub fn print(document: &Document, printing: &Printing, glyphs: Glyphs) -> Result<(), RunError> {
    let format = if printing.body { latex_body(printing.format)? } else { printing.format.unwrap_or(Format::Text) };
    let mut out = BufWriter::new(io::stdout().lock());
    export::write(&mut out, document, format, glyphs)?;
    Ok(out.flush()?)
}

/// Prints to the file at `path`, in the format that was chosen or else the one that its ending tells.
pub fn print_to_file(path: &Path, document: &Document, printing: &Printing, glyphs: Glyphs) -> Result<(), RunError> {
    let format = file_format(path, printing)?;
    let existing = if printing.force { Existing::Replace } else { Existing::Keep };
    let fill = |out: &mut dyn Write| export::write(out, document, format, glyphs);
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

fn file_format(path: &Path, printing: &Printing) -> Result<Format, RunError> {
    let ending = path.extension().unwrap_or_default().to_string_lossy();
    let format = printing.format.or_else(|| Format::of_ending(&ending));
    if printing.body {
        return latex_body(format);
    }
    if files::is_stream(path) {
        return Ok(format.unwrap_or(Format::Text));
    }
    format.ok_or_else(|| {
        let advice = "The file's ending doesn't tell the format. End it in .txt, .md, .tex or .json, or give --format.";
        RunError::Input(advice.into())
    })
}

/// The format for `--body`, unless another than LaTeX was `chosen`.
fn latex_body(chosen: Option<Format>) -> Result<Format, RunError> {
    if chosen.is_some_and(|format| format != Format::Latex) {
        return Err(RunError::Input("--body is for LaTeX. Give --format latex, or leave --body out.".into()));
    }
    Ok(Format::LatexBody)
}

/// Saves in the current folder under a name that is free, and says how that went.
pub fn save(document: &Document, name: &str, format: Format) -> String {
    let ending = format.endings().first().unwrap_or(&"txt");
    let path = free_path(name, ending);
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
