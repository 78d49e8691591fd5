//! The arguments. The fixed ones derive from structs, and a problem's come from the table in `notation`.

mod completions;
mod fixed;
mod options;
mod problem;
mod values;

use std::ffi::OsString;

use clap::Parser;
use itertools::Itertools;

use crate::notation::printable;
pub use completions::completion_script;
pub use fixed::{Arguments, Subcommand, WorksheetArguments};
pub use options::{Printing, Viewing};
pub use problem::ProblemArguments;

/// Clap's errors quote what was typed, which may be of any size. These limits keep them readable.
const MOST_ERROR_LINES: usize = 20;
const MOST_ERROR_LINE_BYTES: usize = 200;

/// Reads a command line. Asking for the help or the version also counts as an error.
pub fn parse(arguments: impl IntoIterator<Item = OsString>) -> clap::error::Result<Arguments> {
    Arguments::try_parse_from(arguments.into_iter().map(values::shielded))
}

/// Clap's error message, made as safe to print as our own.
pub fn error_message(error: &clap::Error) -> String {
    let text = values::unshielded(&error.to_string());
    text.trim_start_matches("error: ")
        .trim_end()
        .lines()
        // Clap's tip to put `--` before a value that starts with a dash, which is not needed here.
        .filter(|line| !line.contains("as a value, use"))
        .dedup()
        .take(MOST_ERROR_LINES)
        .map(|line| printable(&line[..line.floor_char_boundary(MOST_ERROR_LINE_BYTES)]))
        .join("\n")
}
