//! What comes from outside the arguments: files and standard input.

use std::path::Path;

use super::error::RunError;
use super::host::Host;
use crate::notation::{Command, Parameter, Request, file, in_quotes_unless_ascii};
use crate::work::MOST_LINES;

/// The path that stands for standard input.
pub const STANDARD_INPUT: &str = "-";

/// An error quotes no more of a path than this.
const MOST_PATH_BYTES: usize = 200;

/// The text of a file or of standard input, or a message that says why it can't be had.
pub fn read_text(path: &Path, host: &dyn Host) -> Result<String, String> {
    read(path, host).map(|bytes| file::decode(&bytes))
}

/// The bytes of a file or of standard input, or a message that says why they can't be had.
pub fn read(path: &Path, host: &dyn Host) -> Result<Vec<u8>, String> {
    let bytes = host.read(path).map_err(|error| {
        let name = path.to_string_lossy();
        let name = in_quotes_unless_ascii(&name[..name.floor_char_boundary(MOST_PATH_BYTES)]);
        format!("{name} can't be read: {error}.")
    })?;
    if bytes.len() > file::MOST_BYTES {
        return Err(file::TOO_LARGE.into());
    }
    Ok(bytes)
}

/// Makes the file at `path` the request's input.
pub fn fill_from_file(request: &mut Request, path: &str, host: &dyn Host) -> Result<(), RunError> {
    if let Some(typed) = request.get(Parameter::Input).map(String::from) {
        // With the dividend in a file, a polynomial typed by itself is the divisor.
        let is_divisor = request.command == Command::Divide && request.get(Parameter::Divisor).is_none();
        if !is_divisor {
            return Err(RunError::Input("The input is given twice. Type it, or give --file, not both.".into()));
        }
        request.set(Parameter::Divisor, typed);
    }
    let text = read_text(Path::new(path), host).map_err(RunError::Input)?;
    if text.trim().is_empty() {
        let name = if path == STANDARD_INPUT { "Standard input".into() } else { in_quotes_unless_ascii(path) };
        return Err(RunError::Input(format!("{name} is empty.")));
    }
    // The line break that ends a file is no part of a text message.
    request.set(Parameter::Input, text.strip_suffix('\n').unwrap_or(&text));
    Ok(())
}

/// The student's working in the file at `path`, with a line feed between its lines.
pub fn read_working(path: &str, host: &dyn Host) -> Result<String, RunError> {
    let text = read_text(Path::new(path), host).map_err(RunError::Input)?.replace("\r\n", "\n").replace('\r', "\n");
    let name = if path == STANDARD_INPUT { "Standard input".into() } else { in_quotes_unless_ascii(path) };
    if text.trim().is_empty() {
        return Err(RunError::Input(format!("{name} is empty. Give --work your working, a step to each line.")));
    }
    if text.lines().count() > MOST_LINES {
        return Err(RunError::Input(format!("{name} has more than {MOST_LINES} lines, which is too many to mark.")));
    }
    Ok(text)
}
