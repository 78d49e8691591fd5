//! Augmented matrices, and the row operations on them.

use std::rc::Rc;

use super::non_zero::NonZero;
use super::{Element, Field, Invertible};

/// An augmented matrix: the last column is the right-hand side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    /// Shared between clones until one of them is changed.
    rows: Rc<Vec<Vec<Element>>>,
}

/// An elementary row operation. Rows count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowOp {
    /// The two rows change places.
    Swap(usize, usize),
    /// `row ← factor · row`.
    Scale { row: usize, factor: Invertible },
    /// `row ← row + factor · source`.
    AddMultiple { row: usize, source: usize, factor: Element },
}

impl RowOp {
    /// The row that changes; of a swap, the second.
    pub fn target(self) -> usize {
        let (Self::Swap(_, row) | Self::Scale { row, .. } | Self::AddMultiple { row, .. }) = self;
        row
    }

    /// The other row that takes part, if one does.
    pub fn source(self) -> Option<usize> {
        match self {
            Self::Swap(source, _) | Self::AddMultiple { source, .. } => Some(source),
            Self::Scale { .. } => None,
        }
    }

    /// The operation that undoes this one.
    pub fn inverse(self, field: Field) -> Self {
        match self {
            Self::Swap(..) => self,
            Self::Scale { row, factor } => Self::Scale { row, factor: factor.inverted() },
            Self::AddMultiple { row, source, factor } => Self::AddMultiple { row, source, factor: field.neg(factor) },
        }
    }
}

impl Matrix {
    /// The matrix with these rows, which must all have the same length.
    pub fn new(rows: Vec<Vec<Element>>) -> Self {
        Self { rows: Rc::new(rows) }
    }

    /// The rows, each ending in its right-hand side.
    pub fn rows(&self) -> &[Vec<Element>] {
        &self.rows
    }

    /// How many rows there are.
    pub fn height(&self) -> usize {
        self.rows.len()
    }

    /// How many columns stand left of the bar.
    pub fn unknowns(&self) -> usize {
        self.rows.first().map_or(0, |row| row.len().saturating_sub(1))
    }

    /// One entry. Rows and columns count from 0.
    pub fn at(&self, row: usize, column: usize) -> Element {
        self.rows[row][column]
    }

    /// The row's entry right of the bar.
    pub fn right_side(&self, row: usize) -> Element {
        self.at(row, self.unknowns())
    }

    /// The column of the row's first entry that is not 0, left of the bar.
    pub fn lead(&self, row: usize) -> Option<usize> {
        self.rows[row][..self.unknowns()].iter().position(|&entry| entry != 0)
    }

    /// Carries out one row operation.
    pub fn apply(&mut self, field: Field, op: RowOp) {
        let rows = Rc::make_mut(&mut self.rows);
        match op {
            RowOp::Swap(a, b) => rows.swap(a, b),
            RowOp::Scale { row, factor } => {
                for entry in &mut rows[row] {
                    *entry = field.mul(*entry, factor.value());
                }
            }
            RowOp::AddMultiple { row, source, factor } => {
                if let Ok([entries, source_entries]) = rows.get_disjoint_mut([row, source])
                    && let Some(NonZero { first, tail }) = NonZero::of(source_entries)
                {
                    entries[first] = field.mul_add(factor, source_entries[first], entries[first]);
                    field.add_multiple(&mut entries[tail..], factor, &source_entries[tail..]);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn adding_a_row_agrees_with_single_products_wherever_its_zeros_are() {
        const WIDTH: usize = 40;
        let field = Field::prime(257).unwrap();
        for (first, tail) in itertools::iproduct!(0..=WIDTH, 0..=WIDTH) {
            let entry = |column| if column == first || column >= tail { column as Element + 1 } else { 0 };
            let source: Vec<_> = (0..WIDTH).map(entry).collect();
            let expected: Vec<_> = source.iter().map(|&other| (5 + 200 * other) % 257).collect();
            let before = Matrix::new(vec![vec![5; WIDTH], source]);
            let mut after = before.clone();
            after.apply(field, RowOp::AddMultiple { row: 0, source: 1, factor: 200 });
            assert_eq!(after.rows()[0], expected);
            assert_eq!(before.rows()[0], [5; WIDTH]);
        }
    }
}
