//! One step of a trace, with all that is known by then.

use super::first_uses::FirstUses;
use crate::algebra::Matrix;
use crate::engine::cursor::Cursor;
use crate::engine::pace::Pace;
use crate::engine::position::TraceStep;
use crate::engine::problem::Problem;
use crate::engine::reduction::Reduction;
use crate::engine::trace::{Stage, Step, Trace};
use crate::notation::Note;

/// One step of a trace. Its words and its panes are made from this alone.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub trace: &'a Trace,
    pub cursor: &'a Cursor,
    /// What the reader decided about the typed problem.
    pub notes: &'a [Note],
    /// Which steps are the first to explain something.
    pub first_uses: &'a FirstUses,
    /// Set if the step is shown as the end of a folded run.
    pub fold: Option<Fold>,
    /// Whether a student is doing the receiver's work, and so is not to see what only the sender knows.
    pub is_trying: bool,
    pub excerpt: Excerpt,
}

/// The steps of a trace that a lesson shows, and how it numbers them.
#[derive(Clone, Copy, Debug)]
pub struct Excerpt {
    pub first: TraceStep,
    pub last: TraceStep,
    /// What the counter shows at the first.
    pub first_number: usize,
}

impl Excerpt {
    /// What the counter shows at `step`, unless the lesson starts after it.
    pub(super) fn number(self, step: TraceStep) -> Option<usize> {
        if step < self.first { None } else { Some(self.first_number + step.since(self.first)) }
    }
}

/// A run of steps that is shown as one.
#[derive(Clone, Copy, Debug)]
pub struct Fold {
    pub first: TraceStep,
    /// The pace that folds it.
    pub pace: Pace,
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

    /// Whether the sender's side is out of sight. It goes once the packets have arrived, and is back for the ending.
    pub fn hides_sender(self) -> bool {
        self.is_trying
            && matches!(self.trace.problem, Problem::Send(_))
            && !matches!(self.step(), Step::End)
            && self.cursor.progress(self.trace).any(|step| matches!(step, Step::Receive(_)))
    }

    /// The first answer that `pick` gives, asking of each algorithm that has begun, latest first.
    ///
    /// While the sender is hidden, its algorithms are not asked.
    pub(super) fn latest<T>(self, pick: impl FnMut(&'a Step) -> Option<T>) -> Option<T> {
        let hides_sender = self.hides_sender();
        let is_in_sight = |step: &&Step| !(hides_sender && matches!(step, Step::Transmit(..)));
        self.cursor.progress(self.trace).take_while(is_in_sight).find_map(pick)
    }

    /// The first of the steps on show, which is this one unless they are a folded run.
    pub(super) fn first_step(self) -> Step {
        self.fold.map_or_else(|| self.step().clone(), |fold| self.trace.step(fold.first))
    }

    /// The stages that the lesson comes to or has passed over. It is cut short before the others.
    pub(super) fn stages_reached(self) -> &'a [Stage] {
        &self.trace.stages[..=self.trace.stages_before(self.excerpt.last).len()]
    }

    /// The latest reduction to have begun.
    pub(super) fn latest_reduction(self) -> Option<&'a Reduction> {
        self.latest(|step| if let Step::Reduce(reduction, _) = step { Some(&**reduction) } else { None })
    }

    /// The matrix of the latest reduction to have begun, as it stands now.
    pub(super) fn matrix(self) -> Option<&'a Matrix> {
        self.cursor.matrix()
    }
}
