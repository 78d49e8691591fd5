//! A problem that has been solved, with what a lesson adds to it.

use std::ops::Range;

use crate::board::{FirstUses, Text};
use crate::engine::pace::Pace;
use crate::engine::position::TraceStep;
use crate::engine::problem::Show;
use crate::engine::route::Route;
use crate::engine::trace::Trace;
use crate::engine::{self, figures};
use crate::notation::{self, InputError, Note, Request};

/// A solved problem, as a part of a lesson.
#[derive(Debug)]
pub struct Worked {
    /// The problem as it was typed.
    pub request: Request,
    pub show: Show,
    /// What the reader decided for the user.
    pub notes: Vec<Note>,
    /// The student's own choices, which the trace follows.
    pub route: Route,
    pub trace: Trace,
    /// The steps of the trace that the lesson shows.
    pub shown: Range<TraceStep>,
    /// Which of those are the first to explain something.
    pub first_uses: FirstUses,
    /// The pace that it opens at.
    pub pace: Pace,
    pub remarks: Vec<Remark>,
}

/// Words that a lesson adds to one step of a problem.
#[derive(Clone, Debug)]
pub struct Remark {
    /// The step of the trace that it belongs to.
    pub step: TraceStep,
    pub text: Text,
    /// Where in the lesson's file the text stands.
    pub place: Range<usize>,
}

impl Worked {
    /// Reads and solves `request`, with every step shown and no remarks.
    pub fn new(request: Request) -> Result<Self, InputError> {
        let reading = notation::read(&request)?;
        let trace = figures::illustrate(engine::solve(reading.problem), reading.show)?;
        Ok(Self {
            request,
            show: reading.show,
            notes: reading.notes,
            route: Route::default(),
            shown: trace.range(),
            trace,
            first_uses: FirstUses::default(),
            pace: Pace::Full,
            remarks: Vec::new(),
        })
    }

    /// The same problem by another route, with the lesson's cuts and remarks on the same steps.
    pub(super) fn rerouted(&self, route: Route) -> Self {
        let trace = engine::solve_by(self.trace.problem.clone(), route.clone());
        let counterpart = |step| trace.counterpart(&self.trace, step);

        let start = counterpart(self.shown.start).unwrap_or(TraceStep::FIRST);
        let end = counterpart(self.shown.end - 1).map_or(trace.range().end, |last| last + 1);
        let mut remarks = Vec::new();
        for remark in &self.remarks {
            if let Some(step) = counterpart(remark.step) {
                remarks.push(Remark { step, ..remark.clone() });
            }
        }
        Self {
            request: self.request.clone(),
            show: self.show,
            notes: self.notes.clone(),
            route,
            trace,
            shown: start..end,
            first_uses: FirstUses::from_step(start),
            pace: self.pace,
            remarks,
        }
    }
}
