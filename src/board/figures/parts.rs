//! The panes, tables, rows and cells that several figures are built from.

use std::fmt::Display;

use crate::algebra::{Element, Field, Point, Ring, Unreduced};
use crate::board::phrase::{difference, in_field};
use crate::board::{Block, Cell, Mark, Pane, Table, math, say};

/// A pane that holds nothing but a figure.
pub fn figure_pane(title: impl Display, blocks: Vec<Block<'_>>) -> Pane<'_> {
    Pane { title: title.to_string(), blocks, centred: true, ..Pane::default() }
}

/// `title`, with a note if only `shown` of the field's `order` elements are on show.
pub fn windowed(title: impl Display, shown: usize, order: u32) -> String {
    if shown < order as usize { format!("{title} ({shown} of {order} shown)") } else { title.to_string() }
}

/// A table whose first row stays in view, and which scrolls to the last cell that is picked out, or else new.
pub fn table<'a>(rows: Vec<Vec<Cell>>) -> Table<'a> {
    let last_row_with = |mark| {
        rows.iter().enumerate().rev().find_map(|(row, cells)| {
            let column = cells.iter().position(|cell| cell.mark == mark)?;
            Some((row, column))
        })
    };
    let focus = last_row_with(Mark::Pivot).or_else(|| last_row_with(Mark::New));
    Table::of_rows(rows).pinned([0]).focused(focus)
}

/// A pane that holds one [`table`].
pub fn table_pane<'a>(title: impl Display, rows: Vec<Vec<Cell>>) -> Pane<'a> {
    figure_pane(title, vec![Block::Table(table(rows))])
}

/// A label and its cells, all with `mark`. A cell that has a mark of its own keeps it, unless the row is hidden.
pub fn labelled_row(label: impl Into<Cell>, cells: impl IntoIterator<Item = Cell>, mark: Mark) -> Vec<Cell> {
    let mut row = vec![label.into().marked(mark.label())];
    for cell in cells {
        let keeps_own_mark = cell.mark != Mark::Plain && mark != Mark::Hidden;
        row.push(if keeps_own_mark { cell } else { cell.marked(mark) });
    }
    row
}

/// A row with nothing in it, which sets two groups of rows apart.
pub fn blank_row() -> Vec<Cell> {
    Vec::new()
}

/// The rows for x and for what arrived there.
pub fn arrival_rows(arrived: &[Point]) -> Vec<Vec<Cell>> {
    vec![
        labelled_row(math!("x"), math_cells(arrived.iter().map(|(x, _)| x)), Mark::Plain),
        labelled_row(say!("received"), math_cells(arrived.iter().map(|(_, y)| y)), Mark::Plain),
    ]
}

/// A cell for each number or formula.
pub fn math_cells(values: impl IntoIterator<Item = impl Display>) -> impl Iterator<Item = Cell> {
    values.into_iter().map(Cell::math)
}

/// A polynomial's value, picked out if it is 0.
pub fn value_cell(value: Element) -> Cell {
    Cell::math(value).marked(Mark::Pivot.when(value == 0))
}

/// ✓ or ✗.
pub fn tick(holds: bool) -> Cell {
    if holds { Cell::words("✓").marked(Mark::Good) } else { Cell::words("✗").marked(Mark::Bad) }
}

/// The gap where a packet was lost.
pub fn lost_cell() -> Cell {
    Cell::words("_").marked(Mark::Bad)
}

/// `(x - 3)`.
pub fn root_factor(field: Field, x: impl Display, root: impl Display) -> String {
    format!("({})", difference(field, x, root))
}

/// A sentence to follow one that subtracts with a plus sign, where the field does so.
pub fn why_plus(field: Field) -> String {
    if field.minus_is_plus() { format!(" Adding is subtracting {}.", in_field(field)) } else { String::new() }
}

/// A sentence to open with, where `number` is not its own remainder.
pub fn reduce_first(ring: Ring, number: Unreduced) -> String {
    let a = ring.reduce(number);
    if number == Unreduced::from(a) { String::new() } else { format!("`{number} ≡ {a}`, so we work with {a}. ") }
}

/// `3*5 = 15 ≡ 1`, or just `2*3 = 6` when there is nothing to reduce.
pub fn ring_product(ring: Ring, a: Element, b: Element) -> String {
    let whole = u64::from(a) * u64::from(b);
    let reduced = ring.mul(a, b);
    if whole == u64::from(reduced) { format!("{a}*{b} = {whole}") } else { format!("{a}*{b} = {whole} ≡ {reduced}") }
}
