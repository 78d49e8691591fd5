//! A line from a student's paper, read as things that can be judged.
//!
//! - [`tidy`] takes off its number and its LaTeX, and [`mod@clauses`] cuts it where words join its parts.
//! - [`phrases`] knows the clauses that are words alone, and [`claims`] reads the rest with the reader of claims.
//! - [`packets`] and [`counts`] read sentences about packets, from their [`words`] and the [`grouping`] of those.
//! - [`lists`] reads the values that have no name.
//! - [`rewrite`] gives each name its usual spelling, and an [`Assertion`] is what comes out.

mod assertion;
mod claims;
mod clauses;
mod counts;
mod grouping;
mod lists;
mod packets;
mod phrases;
mod rewrite;
mod tidy;
mod words;

pub use assertion::{Assertion, Count, Counted, DivisionPart, PacketState, PacketValue, Places, Solutions, SymbolList};
pub use clauses::{Clause, Footing, clauses, pieces};
pub use tidy::{is_bulleted, tidied};
pub use words::tells_of_packets;

use super::paper::Paper;
use crate::board::Text;
use crate::notation::read_operation;

/// What `clause` asserts, or why that can't be told.
pub fn read(paper: &Paper, clause: Clause) -> Result<Vec<Assertion>, Text> {
    if let Some(assertions) = packets::read(paper, clause) {
        return Ok(assertions);
    }
    if let Some(assertion) = phrases::read(paper, clause) {
        return Ok(vec![assertion]);
    }
    // A row operation claims nothing.
    let is_operation = || read_operation(clause.text, paper.field(), paper.givens.width()).is_ok();
    claims::read(paper, clause).or_else(|why| if is_operation() { Ok(Vec::new()) } else { Err(why) })
}

/// Whether `clause` is all one sentence about packets, whose parts would mean something else by themselves.
pub fn is_about_packets(paper: &Paper, clause: Clause) -> bool {
    packets::read(paper, clause).is_some() || matches!(phrases::read(paper, clause), Some(Assertion::Symbols(..)))
}

/// Whether `line` supposes or denies something, other than in a sentence about packets that can be read.
pub fn is_hypothetical(paper: &Paper, line: &str) -> bool {
    if !clauses::has_doubt(line) {
        return false;
    }
    let pieces = clauses(line).into_iter().flat_map(|clause| pieces(clause, |part| is_about_packets(paper, part)));
    let sentences = pieces.filter(|piece| piece.footing == Footing::Part);
    clauses::has_doubt(&sentences.fold(line.to_string(), |rest, sentence| rest.replacen(sentence.text, " ", 1)))
}

/// Whether `line` does something to rows or to numbered equations.
pub fn is_operation(paper: &Paper, line: &str) -> bool {
    let rows = line.split('R').skip(1).filter(|after| after.starts_with(|c: char| c.is_numeric() || c == '_'));
    rows.count() > 1
        || (line.contains(['+', '-', '−']) && clauses::is_about_numbered_lines(line))
        || read_operation(line, paper.field(), paper.givens.width()).is_ok()
}
