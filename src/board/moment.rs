//! One step of a trace, with all that is known by then.

use crate::algebra::{Matrix, RowOp};
use crate::engine::cursor::Cursor;
use crate::engine::trace::{Step, Trace};
use crate::notation::Note;

/// One step of a trace. Its words and its panes are made from this alone.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub trace: &'a Trace,
    pub cursor: &'a Cursor,
    /// What the reader decided about the typed problem.
    pub notes: &'a [Note],
    /// Whether a column's eliminations are taken as one move.
    pub by_column: bool,
}

impl<'a> Moment<'a> {
    /// The step on show.
    pub fn step(self) -> &'a Step {
        self.cursor.step()
    }

    /// Whether `step`, which [`Self::latest`] found, is the very one on show.
    pub(super) fn is_at(self, step: &Step) -> bool {
        std::ptr::eq(step, self.step())
    }

    /// The first answer that `pick` gives, asking of each algorithm that has begun, latest first.
    pub(super) fn latest<T>(self, pick: impl FnMut(&'a Step) -> Option<T>) -> Option<T> {
        self.cursor.progress(self.trace).find_map(pick)
    }

    /// The operations that this step stands for, if it ends a column that is taken as one move.
    pub fn column(self) -> Option<Vec<RowOp>> {
        if !self.by_column {
            return None;
        }
        let Step::Reduce(reduction, at) = self.step() else { return None };
        let events = reduction.column_of(*at);
        if events.end != *at + 1 {
            return None;
        }
        let operations: Vec<_> = reduction.operations_in(events).collect();
        if operations.len() > 1 { Some(operations) } else { None }
    }

    /// The matrix of the latest reduction to have begun, as it stands now.
    pub(super) fn matrix(self) -> Option<&'a Matrix> {
        self.cursor.matrix()
    }
}
