//! Whether a row operation brings a reduction nearer to its end.

use std::cmp::Ordering;

use crate::algebra::{Element, Field, Invertible, Matrix, RowOp};

/// What an operation does for a reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gain {
    /// The source row's leading unknown, in this column, is gone from the row.
    Cleared(usize),
    /// The row now leads with 1.
    LeadingOne,
    /// The row that leads further left is now the upper one.
    Order,
    /// It neither helps nor harms.
    Nothing,
    /// The source row leads in this column, and the row still has something there.
    Uncleared(usize),
    /// A 0 that had been made in this column is filled in again.
    LostZero(usize),
    /// The row led with 1, and no longer does.
    LostOne,
    /// The row that leads further left is now the lower one.
    LostOrder,
}

impl Gain {
    /// Whether the operation undoes work that was done.
    pub fn is_loss(self) -> bool {
        matches!(self, Self::LostZero(_) | Self::LostOne | Self::LostOrder)
    }

    /// Whether the operation neither helps nor harms.
    pub fn is_idle(self) -> bool {
        matches!(self, Self::Nothing | Self::Uncleared(_))
    }

    /// What `op` would do to `matrix`.
    pub fn of(field: Field, matrix: &Matrix, op: RowOp) -> Self {
        match op {
            RowOp::Swap(a, b) => Self::of_swap(matrix, a.min(b), a.max(b)),
            RowOp::Scale { row, factor } => Self::of_scaling(matrix, row, factor),
            RowOp::AddMultiple { row, source, factor } => Self::of_adding(field, matrix, row, source, factor),
        }
    }

    fn of_swap(matrix: &Matrix, upper: usize, lower: usize) -> Self {
        // A row of zeros belongs below all others.
        let lead = |row| matrix.lead(row).unwrap_or(matrix.unknowns());
        match lead(upper).cmp(&lead(lower)) {
            Ordering::Greater => Self::Order,
            Ordering::Equal => Self::Nothing,
            Ordering::Less => Self::LostOrder,
        }
    }

    fn of_scaling(matrix: &Matrix, row: usize, factor: Invertible) -> Self {
        let Some(column) = matrix.lead(row) else { return Self::Nothing };
        match matrix.at(row, column) {
            1 if !has_other_pivot(matrix, row, column) => Self::LostOne,
            1 => Self::Nothing,
            entry if entry == factor.inverse() && wants_leading_one(matrix, row, column) => Self::LeadingOne,
            _ => Self::Nothing,
        }
    }

    /// Judges by the entry of `row` in the column where `source` leads.
    fn of_adding(field: Field, matrix: &Matrix, row: usize, source: usize, factor: Element) -> Self {
        let Some(column) = matrix.lead(source) else { return Self::Nothing };
        let before = matrix.at(row, column);
        let after = field.mul_add(factor, matrix.at(source, column), before);
        let leads_here = matrix.lead(row) == Some(column);
        match (before, after) {
            (0, _) => Self::LostZero(column),
            (_, 0) => Self::Cleared(column),
            (1, _) if leads_here && !has_other_pivot(matrix, row, column) => Self::LostOne,
            (_, 1) if leads_here && wants_leading_one(matrix, row, column) => Self::LeadingOne,
            _ => Self::Uncleared(column),
        }
    }
}

/// The highest row that leads in a column is where its pivot belongs. A lower one helps only if no row has the 1.
fn wants_leading_one(matrix: &Matrix, row: usize, column: usize) -> bool {
    let is_highest = (0..row).all(|above| matrix.lead(above) != Some(column));
    is_highest || !has_other_pivot(matrix, row, column)
}

/// Whether a row other than `row` leads with 1 in `column`.
fn has_other_pivot(matrix: &Matrix, row: usize, column: usize) -> bool {
    let is_pivot = |other| matrix.at(other, column) == 1 && matrix.lead(other) == Some(column);
    (0..matrix.height()).any(|other| other != row && is_pivot(other))
}
