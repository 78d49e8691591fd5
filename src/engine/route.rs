//! A student's own way through a problem, from which the engine carries on.

use std::collections::BTreeMap;

use super::reduction::Event;
use crate::algebra::{Element, Field, Matrix, RowOp};

#[derive(Clone, Debug, Default)]
pub struct Route {
    /// For the problem's first, second, … reduction, the events that it starts with.
    pub openings: BTreeMap<usize, Vec<Event>>,
    /// The solution to take, where the equations have many.
    pub solution: Option<Vec<Element>>,
}

/// What an operation does for a reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gain {
    /// The source row's leading unknown, in this column, is gone from the row.
    Cleared(usize),
    LeadingOne,
    Order,
    Nothing,
    /// A 0 that had been made in this column is filled in again.
    LostZero(usize),
    LostOne,
    LostOrder,
}

impl Gain {
    pub fn is_loss(self) -> bool {
        matches!(self, Self::LostZero(_) | Self::LostOne | Self::LostOrder)
    }

    /// What `op` would do to `matrix`.
    pub fn of(field: Field, matrix: &Matrix, op: RowOp) -> Self {
        let lead = |row: usize| matrix.lead(row).unwrap_or(matrix.unknowns());
        match op {
            RowOp::Swap(a, b) => match lead(a.min(b)).cmp(&lead(a.max(b))) {
                std::cmp::Ordering::Greater => Self::Order,
                std::cmp::Ordering::Equal => Self::Nothing,
                std::cmp::Ordering::Less => Self::LostOrder,
            },
            RowOp::Scale { row, factor } => match matrix.lead(row).map(|column| matrix.at(row, column)) {
                Some(1) => Self::LostOne,
                Some(entry) if entry == factor.inverse() => Self::LeadingOne,
                _ => Self::Nothing,
            },
            RowOp::AddMultiple { row, source, factor } => match matrix.lead(source) {
                Some(column) if matrix.at(row, column) == 0 => Self::LostZero(column),
                Some(column)
                    if field.add(matrix.at(row, column), field.mul(factor, matrix.at(source, column))) == 0 =>
                {
                    Self::Cleared(column)
                }
                Some(column) if lead(row) == column && matrix.at(row, column) == 1 => Self::LostOne,
                Some(column)
                    if lead(row) == column
                        && field.add(matrix.at(row, column), field.mul(factor, matrix.at(source, column))) == 1 =>
                {
                    Self::LeadingOne
                }
                _ => Self::Nothing,
            },
        }
    }
}
