//! A place in a trace, with the matrix as it stands there.

use std::rc::Rc;

use super::reduction::Reduction;
use super::trace::{Step, Trace};
use crate::algebra::Matrix;

#[derive(Clone, Debug, Default)]
pub struct Cursor {
    step: usize,
    replay: Option<Replay>,
}

/// A reduction's matrix just after one of its events.
#[derive(Clone, Debug)]
struct Replay {
    reduction: Rc<Reduction>,
    event: usize,
    matrix: Matrix,
}

impl Cursor {
    pub fn step(&self) -> usize {
        self.step
    }

    /// The matrix of the latest reduction to have begun.
    pub fn matrix(&self) -> Option<&Matrix> {
        self.replay.as_ref().map(|replay| &replay.matrix)
    }

    pub fn seek(&mut self, trace: &Trace, step: usize) {
        self.step = step;
        let latest = trace.progress(step).find_map(|step| match step {
            Step::Reduce(reduction, event) => Some((reduction, *event)),
            _ => None,
        });
        self.replay = latest.map(|(reduction, event)| {
            let mut replay = Replay::nearest(self.replay.take(), reduction, event);
            replay.run_to(event);
            replay
        });
    }
}

impl Replay {
    /// Whichever is closest to `event`: where we are, the first matrix or the last.
    fn nearest(current: Option<Self>, reduction: &Rc<Reduction>, event: usize) -> Self {
        let last = reduction.events.len() - 1;
        let (end, matrix) = if event <= last / 2 { (0, &reduction.system.matrix) } else { (last, &reduction.reduced) };
        current
            .filter(|current| Rc::ptr_eq(&current.reduction, reduction))
            .filter(|current| current.event.abs_diff(event) <= end.abs_diff(event))
            .unwrap_or_else(|| Self { reduction: reduction.clone(), event: end, matrix: matrix.clone() })
    }

    fn run_to(&mut self, event: usize) {
        let (field, events) = (self.reduction.system.field, &self.reduction.events);
        let between = &events[self.event.min(event) + 1..=self.event.max(event)];
        let operations = between.iter().filter_map(|event| event.operation());
        if event > self.event {
            operations.for_each(|op| self.matrix.apply(field, op));
        } else {
            operations.rev().for_each(|op| self.matrix.apply(field, op.inverse(field)));
        }
        self.event = event;
    }
}
