//! Reed–Solomon codes, step by step, in the terminal.
//!
//! The library only runs a command line. `docs/architecture.md` shows how the modules fit.

mod algebra;
mod app;
mod board;
mod cli;
mod engine;
mod export;
mod lesson;
mod notation;
mod practice;
mod program;
mod tui;
mod typeset;
mod work;

#[cfg(test)]
mod testing;

use std::ffi::OsString;
use std::process::ExitCode;

/// Runs `rsteps` with these arguments, of which the first is the program's name.
///
/// The status is 0 when the working was shown, 2 for input that is refused, and 1 for any other failure.
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString>>) -> ExitCode {
    cli::run(arguments.into_iter().map(Into::into).collect())
}
