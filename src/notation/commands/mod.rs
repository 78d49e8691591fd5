//! From a [`Request`] to a [`Problem`] and back, with a file for each command.
//!
//! A command's `read` checks everything that the engine relies on. Its `write` gives a request that reads as the
//! same problem, all but the field. `code`, `holder`, `points`, `room` and `script` serve several commands.

mod arithmetic;
mod code;
mod decode;
mod divide;
mod evaluate;
mod holder;
mod interpolate;
mod points;
mod recover;
mod reduce;
mod room;
pub mod script;
mod send;
mod share;
mod size;

pub use share::leaves_to_chance;

use super::command::Command;
use super::error::Result;
use super::field::write_field;
use super::note::Note;
use super::reader::Reader;
use super::request::Request;
use crate::engine::problem::{Encoding, Problem, Show};

/// A request that has been read and found sound.
#[derive(Debug)]
pub struct Reading {
    pub problem: Problem,
    pub show: Show,
    /// What the reader decided for the user.
    pub notes: Vec<Note>,
}

/// The problem that `request` poses, or the first thing that is wrong with it.
pub fn read(request: &Request) -> Result<Reading> {
    let mut reader = Reader::new(request)?;
    let problem = match request.command {
        Command::Send => send::read(&mut reader),
        Command::Decode => decode::read(&mut reader),
        Command::Interpolate => interpolate::read(&mut reader),
        Command::Reduce => reduce::read(&mut reader),
        Command::Divide => divide::read(&mut reader),
        Command::Evaluate => evaluate::read(&mut reader),
        Command::Share => share::read(&mut reader),
        Command::Recover => recover::read(&mut reader),
        Command::Size => size::read(&reader),
        Command::Arithmetic => arithmetic::read(&mut reader),
    }?;
    let show = reader.choice()?;
    Ok(Reading { problem, show, notes: reader.notes })
}

/// The shortest request that leaves nothing about `problem` to be chosen again.
pub fn request(problem: &Problem) -> Request {
    let mut request = match problem {
        Problem::Send(sending) => send::write(sending),
        Problem::Decode { code, received } if code.encoding == Encoding::Secret => recover::write(code, received),
        Problem::Decode { code, received } => decode::write(code, received),
        Problem::Interpolate { points, by, .. } => interpolate::write(points, *by),
        Problem::Reduce { unknowns, matrix, .. } => reduce::write(unknowns, matrix),
        Problem::Divide { field, dividend, divisor, sign } => divide::write(*field, dividend, divisor, *sign),
        Problem::Evaluate { field, expression, points } => evaluate::write(*field, expression, points),
        Problem::Share { code, poly } => share::write(code, poly),
        Problem::Size(needs) => size::write(needs),
        Problem::Arithmetic { ring, number } => arithmetic::write(*ring, *number),
    };
    if let Some(field) = problem.field() {
        write_field(&mut request, field);
    }
    request
}
