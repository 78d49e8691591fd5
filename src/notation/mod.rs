//! Typed text to problems, and back. One reader serves the command line, the form and lesson files.
//!
//! From the bottom up:
//!
//! - [`parameter`], [`command`] and [`choice`] say what can be asked, and a [`Request`] holds it as it was typed.
//! - [`syntax`] turns one piece of text into numbers, pairs, a matrix or a polynomial.
//! - [`reader`] takes the values of a request one at a time, and [`commands`] makes a problem of them.
//! - [`claims`] and [`operation`] read what a student types in practice.
//!
//! A new command is described in [`command`], and is read and written by a new file in [`commands`].

mod check;
mod choice;
pub mod claims;
mod command;
mod commands;
mod error;
mod field;
pub mod file;
mod limits;
mod note;
mod operation;
mod parameter;
mod quote;
mod reader;
mod request;
pub mod shell;
mod spelling;
mod syntax;
pub mod write;

#[cfg(test)]
mod tests;

pub use check::faults;
pub use claims::read_symbol;
pub use command::Command;
pub use commands::{leaves_to_chance, read};
pub use error::InputError;
pub use field::{read_field, read_field_of_size};
pub use note::{MOST_EXAMPLES, Note};
pub use operation::read_operation;
pub use parameter::Parameter;
pub use quote::{did_you_mean, excerpt, in_quotes_unless_ascii, nearest, point_at, printable, without_ellipsis};
pub use request::Request;
