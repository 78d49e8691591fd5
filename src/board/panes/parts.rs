//! What several panes are built from.

use crate::algebra::{Element, Field, Unreduced};
use crate::board::phrase::monomial;
use crate::board::{Block, Cell, CellContent, Formula, Kind, Mark, Pane, Stroke, Table, Text, math};

/// A larger field's plot would not be small.
const LARGEST_PLOTTED: u32 = 13;

/// The y axis takes a column for its numbers and one for its line.
const AXIS_COLUMNS: usize = 2;

/// A pane with nothing to show yet. `gist` says what it waits for.
pub fn waiting<'a>(title: &str, gist: Text) -> Pane<'a> {
    Pane { title: title.into(), gist, ..Pane::default() }
}

/// A pane that shows `blocks`, and whose summary is just its `gist`.
pub fn summed_up_by<'a>(title: &str, gist: Text, blocks: Vec<Block<'a>>) -> Pane<'a> {
    Pane { title: title.into(), summary: vec![Block::Text(gist.clone())], gist, blocks, ..Pane::default() }
}

/// `P(x) = written`, for the polynomial called `name`.
pub fn definition(name: char, written: &str) -> Formula {
    Formula::new(math!("{name}(x)"), math!("= {written}"))
}

/// One term of a polynomial that is laid out by powers. The term of degree `first` has no plus before it.
pub fn term_cell(coefficient: impl Into<Unreduced>, degree: usize, first: usize) -> Cell {
    let coefficient = coefficient.into();
    let sign = if coefficient < 0 {
        Some('−')
    } else if degree == first {
        None
    } else {
        Some('+')
    };
    let term = math!("{}", monomial(coefficient.abs(), degree));
    Cell { content: CellContent::Term(sign, term), ..Cell::default() }
}

/// The widest term that the column for `degree` can hold, where the first column is for degree `first`.
pub fn widest_term(field: Field, degree: usize, first: usize) -> Cell {
    term_cell(field.order() - 1, degree, first)
}

/// A row for each value and a column for each of `xs`, unless the field is too large.
///
/// `spot` gives what stands at a height above the x with an index, if anything does.
pub fn plot<'a>(
    field: Field,
    xs: impl ExactSizeIterator<Item = Element>,
    spot: impl Fn(usize, Element) -> Option<Cell>,
) -> Option<Table<'a>> {
    if field.order() > LARGEST_PLOTTED {
        return None;
    }
    let empty = || Cell::words("·").marked(Mark::Faint);
    let mut rows = Vec::new();
    for y in field.elements().rev() {
        // A bare number would read as one more entry of the table beside the plot.
        let mut row = vec![Cell::math(format!("y={y}")), Stroke::Down.into()];
        row.extend((0..xs.len()).map(|index| spot(index, y).unwrap_or_else(empty)));
        rows.push(row);
    }
    let mut x_axis = vec![Cell::math("x"), Cell::default()];
    x_axis.extend(xs.map(Cell::math));
    rows.push(x_axis);
    Some(Table::of_rows(rows).frozen(AXIS_COLUMNS, 0).of_kind(Kind::Plot))
}
