//! Help and verdicts for a student who reduces a matrix by a route of their own.

use itertools::Itertools;

use super::mistake::Mistake;
use super::quiz::AnswerKey;
use super::{Quiz, Skill};
use crate::algebra::{Element, Field, Matrix, RowOp, Unreduced};
use crate::board::phrase::*;
use crate::board::{Text, say, written_operation};
use crate::engine::problem::Sign;
use crate::engine::reduction::{Event, Place, System};
use crate::engine::route::Gain;
use crate::notation::read_operation;

/// The operation that was typed, as an event, or why it can't be done.
pub fn own_event(typed: &str, field: Field, matrix: &Matrix) -> Result<Event, Text> {
    let (op, sign) = read_operation(typed, field, matrix.height()).map_err(|refusal| Text::plain(&refusal.reason))?;
    let is_zero = |row: usize| matrix.rows()[row].iter().all(|&entry| entry == 0);
    match op {
        RowOp::Scale { row, .. } | RowOp::AddMultiple { source: row, .. } if is_zero(row) => {
            Err(Mistake::ZeroRow.words())
        }
        RowOp::Swap(a, b) if matrix.rows()[a] == matrix.rows()[b] => {
            Err(say!("Those rows are the same, so swapping them changes nothing."))
        }
        _ => Ok(Event::Own { op, sign, gain: Gain::of(field, matrix, op) }),
    }
}

/// The idea, the idea with these numbers, and then the operation that we would do next.
pub fn hints(system: &System, matrix: &Matrix, op: RowOp, pivot: Place) -> [Text; 3] {
    let (name, field) = (unknown(system.unknowns[pivot.column]), system.field);
    let [idea, numbers] = match op {
        RowOp::Swap(row, other) => [
            say!("The `{name}` column needs a pivot in row {}, and 0 won't do.", row + 1),
            say!("Row {} has {} in that column. Bring it up.", other + 1, matrix.at(other, pivot.column)),
        ],
        RowOp::Scale { row, .. } => [
            say!("Make the pivot for `{name}` a 1."),
            say!(
                "Row {} leads with {}. Multiply the row by the inverse of that.",
                row + 1,
                matrix.at(row, pivot.column)
            ),
        ],
        RowOp::AddMultiple { row, source, .. } => [
            say!("Use the pivot in the `{name}` column to make the other entries there 0."),
            say!(
                "Row {} has {} there, and row {} has the 1. Take that multiple away.",
                row + 1,
                matrix.at(row, pivot.column),
                source + 1
            ),
        ],
    };
    [idea, numbers, say!("Try `{}`.", written_operation(field, op, Sign::Minus))]
}

/// The harder setting: the row that `op` makes. A swap has nothing to work out.
pub fn resulting_row(system: &System, matrix: &Matrix, op: RowOp, sign: Sign) -> Option<Quiz> {
    let field = system.field;
    // Either way the new row is `keep` times the old, plus `factor` times the source.
    let (row, keep, source, factor) = match op {
        RowOp::Swap(..) => return None,
        RowOp::Scale { row, factor } => (row, 0, row, factor.value()),
        RowOp::AddMultiple { row, source, factor } => (row, 1, source, factor),
    };
    let typed = if sign == Sign::Minus { -Unreduced::from(field.neg(factor)) } else { factor.into() };
    let pairs = matrix.rows()[row].iter().copied().zip(matrix.rows()[source].iter().copied()).collect_vec();
    let made = |factor| pairs.iter().map(|&(a, b)| field.add(a * keep, field.mul(factor, b))).collect_vec();
    let whole = pairs.iter().map(|&(a, b)| Unreduced::from(a * keep) + typed * Unreduced::from(b)).collect_vec();
    let (right, last) = (made(factor), pairs.len() - 1);

    let key = AnswerKey::row(system, right.clone())
        .or(Mistake::NoRightSide, right[..last].iter().copied().chain([pairs[last].0]))
        .or(Mistake::NoRightSide, right[..last].to_vec())
        .or(Mistake::AddedInstead, made(field.neg(factor)))
        .or_integers(whole.clone())
        .or(Mistake::DroppedSign, whole.iter().map(|value| field.reduce(value.abs())));
    let worked = move |(a, b): (Element, Element)| {
        sum(itertools::chain((keep == 1).then(|| a.to_string()), [format!("{typed}*{b}")]))
    };
    let hints = [
        say!("Do the operation to each entry in turn, the right side too, and reduce."),
        say!("The last entry is `{}`.", worked(pairs[last])),
    ];
    Some(key.quiz(
        Skill::Reducing,
        say!("`{}`. What is the new row?", written_operation(field, op, sign)),
        hints,
        move |given| {
            let marked = given
                .iter()
                .zip(&right)
                .map(|(given, right)| if given == right { given.to_string() } else { format!("✗{given}") });
            let first = given.iter().zip(&right).position(|(a, b)| a != b).unwrap_or(0);
            say!("Yours: {}. Entry {} is `{}`.", marked.format(" "), first + 1, worked(pairs[first]))
        },
    ))
}
