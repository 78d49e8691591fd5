//! Typed text to problems, and back. One reader serves the command line, the form and lesson files.

mod answer;
mod code;
mod error;
mod field;
pub mod file;
mod lists;
mod operation;
mod points;
mod polynomial;
mod reader;
mod request;
mod rows;
mod sharing;
mod token;
pub mod write;

#[cfg(test)]
mod tests;

pub use answer::{read_list, read_polynomial, read_row, read_symbol, read_values, read_zeros};
pub use error::{InputError, excerpt, nearest, point_at, printable};
pub use field::read_field;
pub use operation::read_operation;
pub use reader::{Note, faults, read};
pub use request::{Command, Parameter, Request};

/// The most packets, rows, unknowns or degree that a problem may have.
pub const MOST: usize = 512;
