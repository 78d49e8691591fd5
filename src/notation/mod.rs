//! Typed text to problems, and back. One reader serves the command line, the form and lesson files.

mod answer;
mod code;
mod field;
pub mod file;
mod lists;
mod operation;
mod points;
mod polynomial;
mod reader;
mod refusal;
mod request;
mod rows;
mod sharing;
mod token;
pub mod write;

#[cfg(test)]
mod tests;

pub use answer::{read_list, read_polynomial, read_row, read_symbol, read_values, read_zeros};
pub use field::read_field;
pub use operation::read_operation;
pub use reader::{Note, faults, read};
pub use refusal::{Refusal, excerpt, nearest, point_at, printable};
pub use request::{Command, Key, Request};

/// The most packets, rows, unknowns or degree that a problem may have.
pub const MOST: usize = 512;
