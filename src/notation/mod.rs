//! Typed text to problems, and back. One reader serves the command line, the form and lesson files.

mod code;
mod field;
pub mod file;
mod lists;
mod polynomial;
mod reader;
mod refusal;
mod request;
mod rows;
mod token;
pub mod write;

#[cfg(test)]
mod tests;

pub use reader::{Note, faults, read, read_symbol};
pub use refusal::{Refusal, excerpt, nearest, point_at, printable};
pub use request::{Command, Key, Request};

/// The most packets, rows, unknowns or degree that a problem may have.
pub const MOST: usize = 512;
