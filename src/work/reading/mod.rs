//! A line from a student's paper, read as things that can be judged.
//!
//! - [`tidy`] takes off its number and its LaTeX, and [`mod@clauses`] cuts it where words join its parts.
//! - [`phrases`] knows the clauses that are words alone, and [`claims`] reads the rest with the reader of claims.
//! - [`lists`] reads the values that have no name.
//! - [`rewrite`] gives each name its usual spelling, and an [`Assertion`] is what comes out.

mod assertion;
mod claims;
mod clauses;
mod lists;
mod phrases;
mod rewrite;
mod tidy;

pub use assertion::{Assertion, DivisionPart, Places, Solutions, SymbolList};
pub use clauses::{Clause, Footing, clauses, is_hypothetical, pieces};
pub use tidy::{is_bulleted, tidied};

use super::paper::Paper;
use crate::board::Text;
use crate::notation::read_operation;

/// What `clause` asserts, or why that can't be told.
pub fn read(paper: &Paper, clause: Clause) -> Result<Vec<Assertion>, Text> {
    if let Some(assertion) = phrases::read(paper, clause) {
        return Ok(vec![assertion]);
    }
    // A row operation claims nothing.
    let is_operation = || read_operation(clause.text, paper.field(), paper.givens.width()).is_ok();
    claims::read(paper, clause).or_else(|why| if is_operation() { Ok(Vec::new()) } else { Err(why) })
}
