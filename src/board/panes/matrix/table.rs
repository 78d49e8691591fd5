//! A matrix as a table: a row of unknowns, then rows with a label, entries, a bar and the right side.

use crate::algebra::Matrix;
use crate::board::panes::parts::summed_up_by;
use crate::board::phrase::{counted, unknown};
use crate::board::{Block, Cell, Extras, Kind, Mark, Pane, Stroke, Table, Text, say};
use crate::engine::reduction::System;

/// The title of the matrix's pane.
pub const TITLE: &str = "Augmented matrix";

/// The row of the table that names the unknowns. The matrix's own rows come after it.
pub const HEAD_ROW: usize = 0;

/// The column of the table that names the rows. The matrix's own columns come after it.
pub const LABEL_COLUMN: usize = 0;

/// What adding one row to another takes: the heads, both rows, a rule, their sum and that sum reduced.
const ARITHMETIC_ROWS: usize = 6;

/// A part of a matrix's row that can be marked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RowPart {
    Label,
    /// The entry in this column of the matrix, the last of which is the right side.
    Entry(usize),
}

/// `matrix`, which belongs to `system`. `mark` is asked about each part of each of its rows.
pub fn table<'a>(system: &'a System, matrix: &'a Matrix, mark: impl Fn(usize, RowPart) -> Mark + 'a) -> Table<'a> {
    let unknowns = system.unknowns.len();
    let bar_column = unknowns + 1;
    let right_column = bar_column + 1;
    let cell = move |table_row: usize, table_column: usize| {
        let Some(row) = table_row.checked_sub(1) else { return head_cell(system, table_column) };
        if table_column == LABEL_COLUMN {
            return Cell::math(format!("R{}", row + 1)).marked(mark(row, RowPart::Label));
        }
        if table_column == bar_column {
            return Stroke::Down.into();
        }
        let column = if table_column == right_column { unknowns } else { table_column - 1 };
        Cell::math(matrix.at(row, column)).marked(mark(row, RowPart::Entry(column)))
    };
    let ruler = move |table_column| match table_column {
        LABEL_COLUMN => Cell::math(format!("R{}", matrix.height())),
        _ if table_column == bar_column => Stroke::Down.into(),
        _ => Cell::math(system.field.order() - 1),
    };
    // The labels stay in view on the left, and the bar and the right side on the right.
    Table::new(matrix.height() + 1, right_column + 1, cell)
        .with_ruler(ruler)
        .frozen(1, 2)
        .pinned([HEAD_ROW])
        .of_kind(Kind::Matrix)
}

fn head_cell(system: &System, table_column: usize) -> Cell {
    let name = table_column.checked_sub(1).and_then(|column| system.unknowns.get(column));
    name.map(|&name| Cell::math(unknown(name))).unwrap_or_default()
}

/// Like [`pane_with`], for a matrix that is being worked on. With room, `equations` stand beside its rows.
pub fn working_pane<'a>(system: &System, table: Table<'a>, equations: Option<Table<'a>>, state: Text) -> Pane<'a> {
    let with_equations = equations.map(|equations| vec![Block::Table(table.clone().with_beside(Some(equations)))]);
    let extras = Extras { log: None, with_equations, arithmetic_rows: ARITHMETIC_ROWS };
    Pane { extras, ..pane_with(system, table, state) }
}

/// A pane with just `table` in it, whose gist is the matrix's size and `state`.
pub fn pane_with<'a>(system: &System, table: Table<'a>, state: Text) -> Pane<'a> {
    let size = say!("{}, ", counted(system.matrix.height(), "row"));
    summed_up_by(TITLE, size + state, vec![Block::Table(table)])
}
