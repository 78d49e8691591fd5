//! Deciding whether what a line says is so.
//!
//! - [`link`] judges one `=`, with [`void`] for equations that have no solution, and [`chain`] a run of them.
//! - [`template`] takes in the lines that only give names, and [`sizes`] judges whole numbers.
//! - [`long_division`], [`results`] and [`packets`] judge what is said in words or in lists.
//! - [`assertion`] hands each assertion to one of those, and [`mod@line`] goes through a line's clauses.

mod assertion;
mod chain;
mod line;
mod link;
mod long_division;
mod packets;
mod results;
mod sizes;
mod template;
mod void;

pub use line::{LineJudge, LineRuling};
