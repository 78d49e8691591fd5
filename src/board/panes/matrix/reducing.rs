//! The matrix while it is reduced. Throughout, `matrix` is as the event left it.

use std::rc::Rc;

use super::equations;
use super::table::{HEAD_ROW, RowPart, table, working_pane};
use crate::algebra::{Matrix, RowOp};
use crate::board::{Mark, Pane, say};
use crate::engine::position::EventIndex;
use crate::engine::reduction::{Event, Place, Reduction};

/// The matrix after the event `at`, when that is not the step on show.
pub fn unmarked<'a>(reduction: &'a Reduction, matrix: &'a Matrix, at: EventIndex) -> Pane<'a> {
    pane(reduction, matrix, reduction.event(at), |_, _| Mark::Plain)
}

/// The matrix with what the event `at` did marked.
pub fn marked<'a>(reduction: &'a Reduction, matrix: &'a Matrix, at: EventIndex) -> Pane<'a> {
    let event = reduction.event(at);
    let mark = move |row, part| mark_of_event(reduction, matrix, event, row, part);
    Pane { legend: legend(event), ..pane(reduction, matrix, event, mark) }
}

/// The matrix with all that the events from `first` to `last` changed marked.
pub fn folded<'a>(reduction: &'a Reduction, matrix: &'a Matrix, first: EventIndex, last: EventIndex) -> Pane<'a> {
    let event = reduction.event(last);
    let before = matrix_before(reduction, matrix, first, last);
    let mark = move |row: usize, part| {
        let is_changed = match part {
            RowPart::Label => before.rows()[row] != matrix.rows()[row],
            RowPart::Entry(column) => before.at(row, column) != matrix.at(row, column),
        };
        match (mark_of_event(reduction, matrix, event, row, part), part) {
            (mark @ (Mark::Pivot | Mark::Bad), _) => mark,
            (_, RowPart::Label) if is_changed => Mark::Current,
            (_, RowPart::Entry(_)) if is_changed => Mark::Changed,
            _ => Mark::Plain,
        }
    };
    Pane { legend: Some("[ ] pivot  ▸ changed row"), ..pane(reduction, matrix, event, mark) }
}

/// The matrix as it was before the event `first`, given the `matrix` after the event `last`.
fn matrix_before(reduction: &Reduction, matrix: &Matrix, first: EventIndex, last: EventIndex) -> Matrix {
    if first == EventIndex::FIRST {
        return reduction.system.matrix.clone();
    }
    let field = reduction.system.field;
    let mut before = matrix.clone();
    for op in reduction.operations_in(first..last + 1).rev() {
        before.apply(field, op.inverse(field));
    }
    before
}

fn pane<'a>(
    reduction: &'a Reduction,
    matrix: &'a Matrix,
    event: Event,
    mark: impl Fn(usize, RowPart) -> Mark + 'a,
) -> Pane<'a> {
    let system = &reduction.system;
    let focus = focus(reduction, matrix, event);
    let mut pinned = vec![HEAD_ROW];
    if let Some(row) = second_row(event) {
        pinned.push(row + 1);
    }
    let mark = Rc::new(mark);
    let mark_in_matrix = mark.clone();
    let equations = equations::of_rows(system, matrix, move |row| match (event, mark(row, RowPart::Label)) {
        (Event::Contradiction(_), Mark::Current) => Mark::Bad,
        // Choosing a pivot points at its row, and changes nothing there.
        (Event::Pivot { found, .. }, _) if row == found => Mark::Plain,
        (_, Mark::Current) => Mark::New,
        (_, Mark::Source) => Mark::Used,
        _ => Mark::Plain,
    });
    let table = table(system, matrix, move |row, part| mark_in_matrix(row, part))
        .focused(Some((focus.row + 1, focus.column + 1)))
        .pinned(pinned);
    let state = match event {
        Event::Contradiction(_) => say!("no solution"),
        Event::Reduced | Event::FreeVariables => say!("reduced"),
        _ => say!("being reduced"),
    };
    working_pane(system, table, equations, state)
}

/// The entry of the matrix where the action is.
fn focus(reduction: &Reduction, matrix: &Matrix, event: Event) -> Place {
    let last_row = matrix.height() - 1;
    match event {
        Event::Pivot { pivot, found } => Place { row: found, column: pivot.column },
        Event::NoPivot(place) => Place { row: place.row.min(last_row), column: place.column },
        Event::Operation { op, pivot } => Place { row: op.target(), column: pivot.column },
        Event::Own { op, .. } => {
            let read_row = op.source().unwrap_or(op.target());
            Place { row: op.target(), column: matrix.lead(read_row).unwrap_or(0) }
        }
        Event::Contradiction(row) => Place { row, column: 0 },
        Event::FreeVariables => {
            Place { row: reduction.pivots.len().min(last_row), column: reduction.free_columns()[0] }
        }
        Event::System | Event::Echelon | Event::Reduced => Place { row: 0, column: 0 },
    }
}

/// Another row that takes part in `event`, and so must stay in view with the focus.
fn second_row(event: Event) -> Option<usize> {
    if let Event::Pivot { pivot, .. } = event { Some(pivot.row) } else { event.operation()?.source() }
}

fn legend(event: Event) -> Option<&'static str> {
    match event {
        Event::Operation { op: RowOp::AddMultiple { .. }, .. } => Some("[ ] pivot  ◦ source row  ▸ changed row"),
        Event::Operation { .. } => Some("[ ] pivot  ▸ changed row"),
        Event::Own { op: RowOp::AddMultiple { .. }, .. } => Some("◦ source row  ▸ changed row"),
        Event::System | Event::Own { .. } => None,
        _ => Some("[ ] pivot"),
    }
}

/// The mark that `event` gives to a part of `row`.
fn mark_of_event(reduction: &Reduction, matrix: &Matrix, event: Event, row: usize, part: RowPart) -> Mark {
    let RowPart::Entry(column) = part else { return mark_of_label(matrix, event, row) };
    let here = Place { row, column };
    let is_free = || column < matrix.unknowns() && reduction.pivots.binary_search(&column).is_err();
    match event {
        Event::System => Mark::Plain,
        Event::Pivot { pivot, found } => Mark::Pivot.when(row == found && column == pivot.column),
        Event::NoPivot(place) => Mark::Used.when(row >= place.row && column == place.column),
        Event::Operation { pivot, .. } if here == pivot => Mark::Pivot,
        Event::Operation { op, .. } | Event::Own { op, .. } => mark_of_operation(matrix, op, row, part),
        Event::Contradiction(bad_row) if row == bad_row => Mark::Bad,
        Event::FreeVariables if is_free() => Mark::Used,
        Event::Echelon | Event::Reduced | Event::Contradiction(_) | Event::FreeVariables => {
            Mark::Pivot.when(reduction.pivots.get(row) == Some(&column))
        }
    }
}

fn mark_of_label(matrix: &Matrix, event: Event, row: usize) -> Mark {
    match event {
        Event::Pivot { found: current, .. } | Event::Contradiction(current) => Mark::Current.when(row == current),
        Event::Operation { op, .. } | Event::Own { op, .. } => mark_of_operation(matrix, op, row, RowPart::Label),
        Event::System | Event::NoPivot(_) | Event::Echelon | Event::Reduced | Event::FreeVariables => Mark::Plain,
    }
}

fn mark_of_operation(matrix: &Matrix, op: RowOp, row: usize, part: RowPart) -> Mark {
    let is_written = if let RowOp::Swap(a, b) = op { row == a || row == b } else { row == op.target() };
    let is_source = op.source() == Some(row);
    match part {
        RowPart::Label if is_written => Mark::Current,
        RowPart::Entry(column) if is_written => Mark::Changed.when(changes_column(matrix, op, column)),
        RowPart::Label => Mark::Source.when(is_source),
        RowPart::Entry(_) => Mark::Used.when(is_source),
    }
}

/// Whether `op` changed the entry in `column` of a row that it wrote.
fn changes_column(matrix: &Matrix, op: RowOp, column: usize) -> bool {
    match op {
        RowOp::Swap(a, b) => matrix.at(a, column) != matrix.at(b, column),
        RowOp::Scale { row, .. } => matrix.at(row, column) != 0,
        RowOp::AddMultiple { source, .. } => matrix.at(source, column) != 0,
    }
}
