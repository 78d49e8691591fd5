//! What one key press shows of a lesson: a step, or a run of steps folded into one.

use std::ops::Range;

use strum::IntoEnumIterator;

use super::sequence::{Lesson, LessonStep};
use super::worked::Worked;
use crate::engine::pace::Pace;
use crate::engine::position::TraceStep;

/// Steps that are shown as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stop {
    pub first: LessonStep,
    /// The step whose number the counter shows.
    pub last: LessonStep,
    /// The pace that folds just these steps.
    pub pace: Pace,
}

impl Stop {
    /// One step by itself.
    pub fn single(step: LessonStep) -> Self {
        Self { first: step, last: step, pace: Pace::Full }
    }

    /// Whether it has more than one step.
    pub fn is_folded(self) -> bool {
        self.first < self.last
    }

    /// How many steps it has.
    pub fn step_count(self) -> usize {
        self.last.since(self.first) + 1
    }

    /// Whether `step` is one of its steps.
    pub fn contains(self, step: LessonStep) -> bool {
        (self.first..=self.last).contains(&step)
    }

    /// `step 5` or `steps 60 to 64`.
    pub fn numbers(self) -> String {
        if self.is_folded() {
            format!("steps {} to {}", self.first.number(), self.last.number())
        } else {
            format!("step {}", self.last.number())
        }
    }
}

impl Lesson {
    /// The pace at which its problem `worked` is taken.
    pub fn pace_for(&self, worked: &Worked) -> Pace {
        self.chosen_pace.unwrap_or(worked.pace)
    }

    /// The fastest pace that stops at `step`.
    pub fn pace_of(&self, step: LessonStep) -> Pace {
        let (part, offset) = self.locate(step);
        let Some(worked) = self.parts[part].worked() else { return Pace::Outline };
        let at = worked.shown.start + offset;
        if worked.shown == worked.trace.range() && worked.questions.is_empty() {
            return worked.trace.pace_of(at);
        }
        Pace::iter().find(|&pace| whole_run(worked, at, pace, is_split).0.end == at + 1).unwrap_or(Pace::Full)
    }

    /// The stop that `step` belongs to at the pace that is on.
    pub fn stop_around(&self, step: LessonStep) -> Stop {
        let (part, offset) = self.locate(step);
        let Some(worked) = self.parts[part].worked() else { return Stop::single(step) };
        let must_unfold = if self.chosen_pace.is_some() { is_split } else { is_split_or_opened };
        let (run, pace) = whole_run(worked, worked.shown.start + offset, self.pace_for(worked), must_unfold);
        let in_lesson = |at: TraceStep| self.start_of(part) + at.since(worked.shown.start);
        Stop { first: in_lesson(run.start), last: in_lesson(run.end - 1), pace }
    }
}

/// The run around `at`, at a slower pace if it `must_unfold`. A run's words are about all of it, so it can't be cut.
fn whole_run(
    worked: &Worked,
    at: TraceStep,
    pace: Pace,
    must_unfold: fn(&Worked, &Range<TraceStep>) -> bool,
) -> (Range<TraceStep>, Pace) {
    let run = worked.trace.run_around(at, pace);
    match pace.slower() {
        Some(slower) if must_unfold(worked, &run) => whole_run(worked, at, slower, must_unfold),
        _ => (run, pace),
    }
}

/// Whether the lesson starts or ends inside `run`, or has questions of its own there that can't be put before it.
fn is_split(worked: &Worked, run: &Range<TraceStep>) -> bool {
    let is_cut = run.start < worked.shown.start || run.end > worked.shown.end;
    is_cut
        || match questions_in(worked, run)[..] {
            [] => false,
            [step] => step != run.start && would_bury(worked, run, step),
            _ => true,
        }
}

/// The steps of `run` that answer a question of the lesson's own.
fn questions_in(worked: &Worked, run: &Range<TraceStep>) -> Vec<TraceStep> {
    worked.questions.iter().map(|asked| asked.step).filter(|step| run.contains(step)).collect()
}

/// The same, or whether `open` or `ask` names a step inside it. These two give way to a pace that the reader chose.
fn is_split_or_opened(worked: &Worked, run: &Range<TraceStep>) -> bool {
    let is_opened = worked.opened.iter().any(|steps| steps.start < run.end && run.start < steps.end);
    let questions = questions_in(worked, run);
    // Only one thing is asked before a stop.
    let is_crowded_out = |step| run.contains(&step) && questions.iter().any(|&other| other != step);
    let is_lost = |&step: &TraceStep| would_bury(worked, run, step) || is_crowded_out(step);
    is_opened || is_split(worked, run) || worked.asked.iter().any(is_lost)
}

/// Whether folding `run` would leave no way to ask for `step`, which must end a stop and have another before it.
fn would_bury(worked: &Worked, run: &Range<TraceStep>, step: TraceStep) -> bool {
    run.contains(&step) && (step + 1 < run.end || run.start == worked.shown.start)
}
