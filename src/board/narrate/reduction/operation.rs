//! Row operations: how they are written, what they are for, and their arithmetic.
//!
//! Throughout, `matrix` is as the operation left it.

use itertools::Itertools;

use crate::algebra::{Element, Field, Invertible, Matrix, RowOp, Unreduced};
use crate::board::narrate::equations::column_heads;
use crate::board::phrase::*;
use crate::board::working::{NumberRow, Working};
use crate::board::{Narration, Text, math, say};
use crate::engine::problem::Sign;
use crate::engine::reduction::{Place, System};
use crate::engine::route::Gain;

/// By hand, a row is cleared by subtracting.
const OUR_SIGN: Sign = Sign::Minus;

/// `R3 ← R3 − 6·R1`, or with `sign` plus, `R3 ← R3 + R1`.
pub fn written_operation(field: Field, op: RowOp, sign: Sign) -> String {
    match op {
        RowOp::Swap(a, b) => format!("{} ↔ {}", row_name(a), row_name(b)),
        RowOp::Scale { row, factor } => {
            let name = row_name(row);
            format!("{name} ← {}*{name}", factor.value())
        }
        RowOp::AddMultiple { row, source, factor } => {
            let added = multiple_of_row(written_factor(field, factor, sign), source);
            format!("{} ← {}", row_name(row), sum([row_name(row), added]))
        }
    }
}

/// `R1` for the row with index 0.
fn row_name(row: usize) -> String {
    format!("R{}", row + 1)
}

/// `factor` as it is written under `sign`: mod 7, 1 is `-6` under a minus.
fn written_factor(field: Field, factor: Element, sign: Sign) -> Unreduced {
    match sign {
        Sign::Plus => factor.into(),
        Sign::Minus => field.raw_neg(field.neg(factor).into()),
    }
}

/// `-6*R1`, or `-R1`.
fn multiple_of_row(factor: Unreduced, row: usize) -> String {
    let times = if factor.abs() == 1 { "" } else { "*" };
    term(factor, &format!("{times}{}", row_name(row)))
}

/// The words for an operation that the engine chose, working from `pivot`.
pub fn ours<'a>(system: &'a System, matrix: &'a Matrix, op: RowOp, pivot: Place) -> Narration<'a> {
    let field = system.field;
    let name = unknown(system.unknowns[pivot.column]);
    let result = math!("{}", written_operation(field, op, OUR_SIGN));
    let narration = match op {
        RowOp::Swap(a, b) => {
            let sentence = say!(
                "The order of the equations doesn't matter, so rows {upper} and {lower} change places. That brings \
                 the pivot for `{name}` up to row {upper}.",
                upper = a + 1,
                lower = b + 1
            );
            Narration::new(say!("Swap rows"), result, sentence)
        }
        RowOp::Scale { factor, .. } => {
            let was = factor.inverse();
            let inverse = factor.value();
            let sentence = say!(
                "The pivot was {was}. To divide by {was}, multiply the whole row by its inverse, {inverse}, since \
                 `{}`.",
                product(field, was, inverse)
            );
            let short = say!("The pivot was {was}, and `{}`.", product(field, was, inverse));
            Narration::new(say!("Make the pivot 1"), result, sentence).or_later(short)
        }
        RowOp::AddMultiple { row, source, factor } => {
            let had = field.neg(factor);
            let side = if row > source { "below" } else { "above" };
            let verb = if field.minus_is_plus() { "Adding" } else { "Taking away" };
            let times = if had == 1 { String::new() } else { format!("{had} times ") };
            let outcome = emptied(matrix, row).unwrap_or_else(|| format!("`{name}` is gone from this equation."));
            let sentence = say!(
                "Row {} had {had} {side} the pivot. {verb} {times}row {} leaves 0 there, so {outcome}",
                row + 1,
                source + 1
            );
            Narration::new(say!("Clear `{name}` from row {}", row + 1), result, sentence)
        }
    };
    narration.why(move || arithmetic(system, matrix, op, OUR_SIGN))
}

/// The words for an operation that the student chose and wrote with `sign`.
pub fn students_own<'a>(system: &'a System, matrix: &'a Matrix, op: RowOp, sign: Sign, gain: Gain) -> Narration<'a> {
    let name = |column: usize| unknown(system.unknowns[column]);
    let number = op.target() + 1;
    let sentence = match gain {
        Gain::Cleared(column) => {
            let outcome = emptied(matrix, op.target()).unwrap_or_else(|| format!("it is gone from row {number}."));
            say!("That leaves 0 under `{}`, so {outcome}", name(column))
        }
        Gain::LeadingOne => say!("Row {number} now leads with 1, ready to be a pivot."),
        Gain::Order => say!("The row that starts further left is now the higher one, as the stairs need."),
        Gain::Nothing => {
            say!("That is allowed, and keeps the same solutions, though it is no nearer to the stairs of pivots.")
        }
        Gain::Uncleared(column) => say!(
            "That is allowed, but it doesn't clear `{}`: row {number} still has {} there. Another multiple makes it 0.",
            name(column),
            matrix.at(op.target(), column)
        ),
        Gain::LostZero(column) => {
            say!("That is allowed, but it undoes work: row {number} had 0 under `{}`, and now has not.", name(column))
        }
        Gain::LostOne => say!("That is allowed, but it undoes work: row {number} led with 1, and now does not."),
        Gain::LostOrder => say!("That is allowed, but it undoes work: those two rows were in the right order."),
    };
    Narration::new(say!("Your operation"), math!("{}", written_operation(system.field, op, sign)), sentence)
        .why(move || arithmetic(system, matrix, op, sign))
}

/// What `row` says if no unknown is left in it, to follow “so”.
fn emptied(matrix: &Matrix, row: usize) -> Option<String> {
    if matrix.lead(row).is_some() {
        return None;
    }
    Some(match matrix.right_side(row) {
        0 => "the row says only `0 = 0`: its equation followed from the others.".into(),
        right => {
            format!("the row says `0 = {right}`. That is trouble, which we come back to once the matrix is reduced.")
        }
    })
}

/// The operation, entry by entry.
fn arithmetic<'a>(system: &System, matrix: &Matrix, op: RowOp, sign: Sign) -> Working<'a> {
    match op {
        RowOp::Swap(..) => {
            Working::new(system.field).words(say!("Nothing is computed: the same equations stand in another order."))
        }
        RowOp::Scale { row, factor } => scaling(system, matrix, row, factor),
        RowOp::AddMultiple { row, source, factor } => adding(system, matrix, row, source, factor, sign),
    }
}

fn scaling<'a>(system: &System, matrix: &Matrix, row: usize, factor: Invertible) -> Working<'a> {
    let field = system.field;
    let undo = factor.inverse();
    let factor = factor.value();
    let before = matrix.rows()[row].iter().map(|&entry| Unreduced::from(field.mul(entry, undo))).collect_vec();
    let scaled = before.iter().map(|&entry| field.raw_mul(entry, factor.into())).collect();
    let rows = vec![
        NumberRow { label: math!("{}", row_name(row)), values: before },
        NumberRow { label: math!("{factor}*{}", row_name(row)), values: scaled },
    ];
    Working::new(field)
        .columns_at(matrix.lead(row).unwrap_or(0), column_heads(system), rows)
        .gap()
        .words(say!("`{undo}^{{-1}}` is {factor}: `{}`", product(field, undo, factor)))
        .bit_product([(undo, factor)])
}

fn adding<'a>(system: &System, matrix: &Matrix, row: usize, source: usize, factor: Element, sign: Sign) -> Working<'a> {
    let field = system.field;
    let source_row = &matrix.rows()[source];
    let mut before = matrix.rows()[row].clone();
    field.add_multiple(&mut before, field.neg(factor), source_row);

    let written = written_factor(field, factor, sign);
    let added = source_row.iter().map(|&entry| field.raw_mul(written, entry.into())).collect_vec();
    let total = before.iter().zip(&added).map(|(&had, &more)| field.raw_add(had.into(), more)).collect();
    let rows = vec![
        NumberRow { label: math!("{}", row_name(row)), values: before.iter().copied().map_into().collect() },
        NumberRow { label: math!("{}", multiple_of_row(written, source)), values: added },
        NumberRow { label: Text::default(), values: total },
    ];
    let lead = matrix.lead(source).unwrap_or(0);
    let products = source_row.iter().map(|&entry| (factor, entry));
    let sums = before.iter().zip(source_row).skip(lead + 1).map(|(&had, &entry)| (had, field.mul(factor, entry)));
    Working::new(field).columns_at(lead, column_heads(system), rows).bit_product(products).bit_sum(sums)
}
