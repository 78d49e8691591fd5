//! A place inside a row reduction.

use crate::algebra::Matrix;
use crate::engine::position::{EventIndex, TraceStep};
use crate::engine::reduction::{Event, Reduction};

/// The reduction on show, and how far into it the step is.
#[derive(Clone, Copy)]
pub struct Reducing<'a> {
    pub reduction: &'a Reduction,
    /// The event on show.
    pub event: EventIndex,
    /// The step of the trace that shows it.
    pub step: TraceStep,
    /// The matrix after that event.
    pub matrix: &'a Matrix,
}

impl Reducing<'_> {
    /// How many steps on the next row operation is, if any is left.
    pub fn steps_to_next_operation(self) -> Option<usize> {
        Some(self.reduction.operation_after(self.event)?.since(self.event))
    }

    /// How many steps back the latest row operation is, if there has been one.
    pub fn steps_since_operation(self) -> Option<usize> {
        Some(self.event.since(self.reduction.latest_operation(self.event)?))
    }

    /// How many steps on the reduction is finished.
    pub fn steps_to_finish(self) -> usize {
        self.reduction.finish().since(self.event)
    }

    /// Whether the student has made a row operation of their own so far.
    pub fn has_own_operation(self) -> bool {
        self.reduction.events_in(EventIndex::FIRST..self.event + 1).any(Event::is_own)
    }
}
