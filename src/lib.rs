//! Reed–Solomon codes, step by step, in the terminal.
//!
//! The library only runs a command line. `docs/architecture.md` shows how the modules fit.

#![cfg_attr(target_family = "wasm", allow(dead_code, unused_imports, reason = "some is for the terminal alone"))]

mod algebra;
mod app;
mod board;
#[cfg(not(target_family = "wasm"))]
mod cli;
mod engine;
mod export;
mod lesson;
mod notation;
mod practice;
mod program;
mod tui;
mod typeset;
#[cfg_attr(not(target_family = "wasm"), allow(dead_code, reason = "only the page's scripts call it"))]
mod web;
mod work;

#[cfg(test)]
mod testing;

#[cfg(not(target_family = "wasm"))]
use std::{ffi::OsString, process::ExitCode};

/// Runs `rsteps` with these arguments, of which the first is the program's name.
///
/// The status is 0 when the working was shown, 2 for input that is refused, and 1 for any other failure.
#[cfg(not(target_family = "wasm"))]
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString>>) -> ExitCode {
    cli::run(arguments.into_iter().map(Into::into).collect())
}
