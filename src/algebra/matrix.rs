use super::{Element, Field, Invertible};

/// An augmented matrix: the last column is the right-hand side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    rows: Vec<Vec<Element>>,
}

/// An elementary row operation. Rows count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowOp {
    Swap(usize, usize),
    Scale { row: usize, factor: Invertible },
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
        if let Self::Swap(source, _) | Self::AddMultiple { source, .. } = self { Some(source) } else { None }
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
    /// `rows` must all have the same length.
    pub fn new(rows: Vec<Vec<Element>>) -> Self {
        Self { rows }
    }

    pub fn rows(&self) -> &[Vec<Element>] {
        &self.rows
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    /// How many columns stand left of the bar.
    pub fn unknowns(&self) -> usize {
        self.rows.first().map_or(0, |row| row.len().saturating_sub(1))
    }

    pub fn at(&self, row: usize, column: usize) -> Element {
        self.rows[row][column]
    }

    pub fn right_side(&self, row: usize) -> Element {
        self.at(row, self.unknowns())
    }

    /// The column of the row's first entry that is not 0, left of the bar.
    pub fn lead(&self, row: usize) -> Option<usize> {
        self.rows[row][..self.unknowns()].iter().position(|&entry| entry != 0)
    }

    pub fn apply(&mut self, field: Field, op: RowOp) {
        match op {
            RowOp::Swap(a, b) => self.rows.swap(a, b),
            RowOp::Scale { row, factor } => {
                self.rows[row].iter_mut().for_each(|entry| *entry = field.mul(*entry, factor.value()));
            }
            RowOp::AddMultiple { row, source, factor } => {
                if let Ok([row, source]) = self.rows.get_disjoint_mut([row, source]) {
                    field.add_multiple(row, factor, source);
                }
            }
        }
    }
}
