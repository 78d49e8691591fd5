//! A place in a trace, with the matrix as it stands there.

use std::rc::Rc;

use super::position::{EventIndex, TraceStep};
use super::reduction::Reduction;
use super::trace::{Step, Trace};
use crate::algebra::Matrix;

/// A place in a trace. A trace keeps no matrix for each step, so the cursor works out the one that it needs.
#[derive(Clone, Debug, Default)]
pub struct Cursor {
    position: TraceStep,
    step: Step,
    replay: Option<Replay>,
}

/// A reduction's matrix just after one of its events.
#[derive(Clone, Debug)]
struct Replay {
    reduction: Rc<Reduction>,
    event: EventIndex,
    matrix: Matrix,
}

impl Cursor {
    /// Where in the trace it is.
    pub fn position(&self) -> TraceStep {
        self.position
    }

    /// The step that it is at.
    pub fn step(&self) -> &Step {
        &self.step
    }

    /// The matrix of the latest reduction to have begun.
    pub fn matrix(&self) -> Option<&Matrix> {
        self.replay.as_ref().map(|replay| &replay.matrix)
    }

    /// How far each algorithm of `trace` has come by here, the latest first.
    pub fn progress<'a>(&'a self, trace: &'a Trace) -> impl Iterator<Item = &'a Step> + Clone {
        let finished = trace.stages_before(self.position).iter().rev().map(|stage| &stage.last);
        std::iter::once(&self.step).chain(finished)
    }

    /// Moves to `position`, and brings the matrix along.
    pub fn seek(&mut self, trace: &Trace, position: TraceStep) {
        self.position = position;
        self.step = trace.step(position);
        let current = self.replay.take();
        let latest_reduction = self.progress(trace).find(|step| matches!(step, Step::Reduce(..)));
        let Some(Step::Reduce(reduction, event)) = latest_reduction else { return };
        let mut replay = Replay::nearest(current, reduction, *event);
        replay.run_to(*event);
        self.replay = Some(replay);
    }
}

impl Replay {
    /// Whichever is closest to `event`: where we are, the first matrix or the last.
    fn nearest(current: Option<Self>, reduction: &Rc<Reduction>, event: EventIndex) -> Self {
        let distance = |from: EventIndex| from.index().abs_diff(event.index());
        let last = reduction.last_event();
        let (end, matrix) = if distance(EventIndex::FIRST) <= distance(last) {
            (EventIndex::FIRST, &reduction.system.matrix)
        } else {
            (last, &reduction.reduced)
        };
        if let Some(current) = current
            && Rc::ptr_eq(&current.reduction, reduction)
            && distance(current.event) <= distance(end)
        {
            return current;
        }
        Self { reduction: reduction.clone(), event: end, matrix: matrix.clone() }
    }

    /// Applies the operations between here and `event`, or undoes them if it is earlier.
    fn run_to(&mut self, event: EventIndex) {
        let field = self.reduction.system.field;
        if event > self.event {
            for op in self.reduction.operations_in(self.event + 1..event + 1) {
                self.matrix.apply(field, op);
            }
        } else {
            for op in self.reduction.operations_in(event + 1..self.event + 1).rev() {
                self.matrix.apply(field, op.inverse(field));
            }
        }
        self.event = event;
    }
}
