//! Row reduction as it is done by hand: down to echelon form, then clearing upwards.

use super::event::{Event, PackedEvent, Place};
use crate::algebra::{Elimination, Field, Invertible, Matrix, RowOp};

/// What was done to a matrix, and what it came to.
pub struct Outcome {
    /// From [`Event::System`] to [`Event::Reduced`].
    pub events: Vec<PackedEvent>,
    pub reduced: Matrix,
    /// The column of the pivot in each row that has one.
    pub pivots: Vec<usize>,
}

/// Reduces `matrix`, starting with the events of `opening` and carrying on from wherever they lead.
pub fn reduce(field: Field, matrix: &Matrix, opening: &[Event]) -> Outcome {
    let mut after_opening = matrix.clone();
    for op in opening.iter().filter_map(|event| event.operation()) {
        after_opening.apply(field, op);
    }
    let mut reducer = Reducer {
        field,
        height: matrix.height(),
        matrix: Elimination::new(field, &after_opening),
        events: Vec::with_capacity(opening.len() + most_events(matrix)),
        pivots: Vec::new(),
    };
    reducer.record(Event::System);
    for &event in opening {
        reducer.record(event);
    }
    let opening_end = reducer.events.len();
    for column in 0..matrix.unknowns() {
        reducer.work_down(column);
    }
    reducer.record(Event::Echelon);
    reducer.work_up();
    if !opening.is_empty() {
        reducer.pass_over_what_is_done(opening_end);
    }
    reducer.record(Event::Reduced);
    Outcome { events: reducer.events, reduced: reducer.matrix.into_matrix(), pivots: reducer.pivots }
}

/// The most events that reducing `matrix` can take, so that room for them is made only once.
fn most_events(matrix: &Matrix) -> usize {
    // The system, the echelon form, the reduced form, and what that says about the solutions.
    const MILESTONES: usize = 4;
    let searches_for_a_pivot = matrix.unknowns();
    let most_pivots = matrix.height().min(matrix.unknowns());
    // A swap, a scaling, and a clearing of every other row.
    let operations_per_pivot = matrix.height() + 1;
    MILESTONES + searches_for_a_pivot + most_pivots * operations_per_pivot
}

/// A reduction under way.
struct Reducer {
    field: Field,
    height: usize,
    matrix: Elimination,
    events: Vec<PackedEvent>,
    pivots: Vec<usize>,
}

impl Reducer {
    /// Finds a pivot in `column`, brings it up, makes it 1, and clears below it.
    fn work_down(&mut self, column: usize) {
        let row = self.pivots.len();
        let pivot = Place { row, column };
        let Some((found, entry)) = self.first_non_zero_from(pivot) else {
            self.record(Event::NoPivot(pivot));
            return;
        };
        self.record(Event::Pivot { pivot, found });
        self.pivots.push(column);
        if found != row {
            self.matrix.swap(row, found);
            self.record(Event::Operation { op: RowOp::Swap(row, found), pivot });
        }
        if entry.value() != 1 {
            self.matrix.scale(row, entry.inverse());
            self.record(Event::Operation { op: RowOp::Scale { row, factor: entry.inverted() }, pivot });
        }
        self.clear(row + 1..self.height, pivot);
    }

    /// Clears above each pivot, from the last to the first.
    fn work_up(&mut self) {
        for row in (0..self.pivots.len()).rev() {
            let pivot = Place { row, column: self.pivots[row] };
            self.clear((0..row).rev(), pivot);
        }
    }

    /// The first entry that is not 0, from `top` down its column, with its row.
    fn first_non_zero_from(&self, top: Place) -> Option<(usize, Invertible)> {
        (top.row..self.height).find_map(|row| {
            let entry = self.field.invertible(self.matrix.at(row, top.column))?;
            Some((row, entry))
        })
    }

    /// Makes 0 in the pivot's column in each of `rows`, and records each operation.
    fn clear(&mut self, rows: impl Iterator<Item = usize>, pivot: Place) {
        let record = |op| self.events.push(PackedEvent::new(Event::Operation { op, pivot }));
        self.matrix.clear_column(pivot.row, rows, record);
    }

    /// Of the events from index `start` on, keeps only the operations and those that lead straight to one.
    fn pass_over_what_is_done(&mut self, start: usize) {
        let is_operation = |event: &PackedEvent| event.unpack().operation().is_some();
        let mut later = self.events.split_off(start).into_iter().peekable();
        while let Some(event) = later.next() {
            if is_operation(&event) || later.peek().is_some_and(is_operation) {
                self.events.push(event);
            }
        }
    }

    fn record(&mut self, event: Event) {
        self.events.push(PackedEvent::new(event));
    }
}
