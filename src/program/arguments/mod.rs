//! The arguments. The fixed ones derive from structs, and a problem's come from the table in `notation`.

mod completions;
mod fixed;
mod options;
mod problem;
mod values;
mod words;

use std::ffi::OsString;

use clap::Parser;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use itertools::Itertools;

use crate::notation::{nearest, printable};
pub use completions::completion_script;
pub use fixed::{Arguments, OpenArguments, PracticeArguments, Subcommand, WorksheetArguments};
pub use options::{Cutting, Printing, Viewing};
pub use problem::ProblemArguments;

/// Clap's errors quote what was typed, which may be of any size. These limits keep them readable.
const MOST_ERROR_LINES: usize = 20;
const MOST_ERROR_LINE_BYTES: usize = 200;

/// Reads a command line. Asking for the help or the version also counts as an error.
pub fn parse(arguments: impl IntoIterator<Item = OsString>) -> clap::error::Result<Arguments> {
    Arguments::try_parse_from(values::shielded(arguments)).map_err(without_far_suggestions)
}

/// Clap suggests words that have little to do with what was typed, so its suggestions are held to our measure.
fn without_far_suggestions(mut error: clap::Error) -> clap::Error {
    for (typed, suggested) in [
        (ContextKind::InvalidSubcommand, ContextKind::SuggestedSubcommand),
        (ContextKind::InvalidArg, ContextKind::SuggestedArg),
        (ContextKind::InvalidValue, ContextKind::SuggestedValue),
    ] {
        let candidates = match error.remove(suggested) {
            Some(ContextValue::String(candidate)) => vec![candidate],
            Some(ContextValue::Strings(candidates)) => candidates,
            _ => continue,
        };
        let typed = error.get(typed).map(ToString::to_string).unwrap_or_default();
        if let Some(near) = nearest(&typed, candidates.iter().map(String::as_str)) {
            error.insert(suggested, ContextValue::String(near.into()));
        }
    }
    error
}

/// Clap's error message, made as safe to print as our own.
pub fn error_message(error: &clap::Error) -> String {
    let mut text = values::unshielded(&error.to_string());
    if error.kind() == ErrorKind::ValueValidation {
        text = with_numbers_explained(&text);
    }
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

/// `message` without Rust's own words for a number that can't be read or is out of range. They end its first line.
fn with_numbers_explained(message: &str) -> String {
    let Some((complaint, rest)) = message.split_once('\n') else { return message.into() };
    let Some((what, cause)) = complaint.rsplit_once(": ") else { return message.into() };
    let range = cause.split_once(" is not in ").and_then(|(_, range)| range.split_once("..="));
    match range {
        Some((least, most)) => format!("{what}: give a number from {least} to {most}\n{rest}"),
        None if cause.starts_with("invalid digit") => format!("{what}: give a whole number, 0 or more\n{rest}"),
        None => message.into(),
    }
}
