//! Finding the answer among the claims that a student typed, and checking all the others.
//!
//! - [`wanted`] says what a question on a step asks for, and [`sorting`] parts its answer from the working.
//! - [`values`] works that answer out, and [`given`] puts these together.
//! - [`written`] compares the [`parts`] of an answer with those of one that a lesson's author wrote, given the
//!   question's [`premises`].
//! - [`working`] checks a chain link by link, for all of them.

mod given;
mod parts;
mod premises;
mod sorting;
mod values;
mod wanted;
mod working;
mod written;

pub use given::Given;
pub use wanted::{AnswerKind, Wanted};
pub use working::{Refusal, claims_in, false_link};
pub use written::{Comparison, WrittenKey};
