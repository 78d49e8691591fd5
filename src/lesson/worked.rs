//! A problem that has been solved, with what a lesson adds to it.

use std::ops::{Range, RangeInclusive};

use super::words::Question;
use crate::board::{FirstUses, Text};
use crate::engine::pace::Pace;
use crate::engine::position::TraceStep;
use crate::engine::problem::Show;
use crate::engine::route::Route;
use crate::engine::trace::{Step, Trace};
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
    /// Steps that are taken one by one at that pace.
    pub opened: Vec<Range<TraceStep>>,
    /// The steps that the reader is asked for, even when not trying them all.
    pub asked: Vec<TraceStep>,
    /// Where in the lesson's file those are named.
    pub ask_place: Range<usize>,
    pub questions: Vec<StepQuestion>,
    pub remarks: Vec<Remark>,
    pub input_prompt: Option<InputPrompt>,
    /// If the problem opens in the channel's editor, the words that go with it.
    pub channel_prompt: Option<Text>,
}

/// Words that a lesson adds to one step of a problem.
#[derive(Clone, Debug)]
pub struct Remark {
    pub kind: RemarkKind,
    /// The step of the trace that it belongs to.
    pub step: TraceStep,
    pub text: Text,
    /// Where in the lesson's file the text stands.
    pub place: Range<usize>,
}

/// Asks the reader for an input of their own, just before the problem.
#[derive(Clone, Debug)]
pub struct InputPrompt {
    pub text: Text,
    /// The problem as the lesson has it, before anything that the reader did.
    pub written: Request,
}

/// Where a remark stands, and whom it is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RemarkKind {
    /// Before the step's explanation, to set the scene.
    LeadIn,
    /// After it.
    Remark,
    /// Only for a reader who holds a copy with that misprint, and who asks to see it.
    Misprint,
}

/// A lesson's own question, which one step of a problem answers.
#[derive(Clone, Debug)]
pub struct StepQuestion {
    pub step: TraceStep,
    pub question: Question,
    /// Where in the lesson's file it begins.
    pub place: Range<usize>,
}

impl RemarkKind {
    /// Its key in a lesson file.
    pub fn name(self) -> &'static str {
        match self {
            Self::LeadIn => "lead-in",
            Self::Remark => "remark",
            Self::Misprint => "misprint",
        }
    }
}

impl Worked {
    /// Reads and solves `request`, with every step shown and no remarks.
    pub fn new(request: Request) -> Result<Self, InputError> {
        let reading = notation::read(&request)?;
        let trace = figures::illustrate(engine::solve(reading.problem), reading.show)?;
        Ok(Self::of_trace(request, reading.show, reading.notes, trace))
    }

    fn of_trace(request: Request, show: Show, notes: Vec<Note>, trace: Trace) -> Self {
        Self {
            request,
            show,
            notes,
            route: Route::default(),
            shown: trace.range(),
            trace,
            first_uses: FirstUses::default(),
            pace: Pace::Full,
            opened: Vec::new(),
            asked: Vec::new(),
            ask_place: 0..0,
            questions: Vec::new(),
            remarks: Vec::new(),
            input_prompt: None,
            channel_prompt: None,
        }
    }

    /// The lesson's own question that `step` answers, if there is one.
    pub fn question_before(&self, step: TraceStep) -> Option<&Question> {
        self.question_on(step..=step)
    }

    /// The lesson's own question that one of these `steps` answers, if there is one.
    pub fn question_on(&self, steps: RangeInclusive<TraceStep>) -> Option<&Question> {
        self.questions.iter().find(|asked| steps.contains(&asked.step)).map(|asked| &asked.question)
    }

    /// The same problem by another route.
    pub(super) fn rerouted(&self, route: Route) -> Self {
        let trace = engine::solve_by(self.trace.problem.clone(), route.clone());
        self.carried_to(Self { route, ..Self::of_trace(self.request.clone(), self.show, self.notes.clone(), trace) })
    }

    /// The problem in `request`, to stand in this one's place.
    pub fn with_request(&self, request: Request) -> Result<Self, InputError> {
        Ok(self.carried_to(Self::new(request)?))
    }

    /// `other`, with the lesson's cuts, questions and remarks on the same steps as here.
    fn carried_to(&self, mut other: Self) -> Self {
        let counterpart = |step| other.trace.counterpart(&self.trace, step);
        let last = counterpart(self.shown.end - 1).unwrap_or(other.trace.last_step());
        let first = counterpart(self.shown.start).unwrap_or(TraceStep::FIRST).min(last);
        for remark in &self.remarks {
            other.remarks.extend(counterpart(remark.step).map(|step| Remark { step, ..remark.clone() }));
        }
        for asked in &self.questions {
            // Its written answer is for our own row operations and our own solution.
            let may_differ = other.route.solution.is_some() || matches!(self.trace.step(asked.step), Step::Reduce(..));
            if !may_differ {
                other.questions.extend(counterpart(asked.step).map(|step| StepQuestion { step, ..asked.clone() }));
            }
        }
        let same_steps = |steps: &Range<TraceStep>| Some(counterpart(steps.start)?..counterpart(steps.end - 1)? + 1);
        Self {
            shown: first..last + 1,
            first_uses: FirstUses::from_step(first),
            pace: self.pace,
            opened: self.opened.iter().filter_map(same_steps).collect(),
            asked: self.asked.iter().copied().filter_map(counterpart).collect(),
            input_prompt: self.input_prompt.clone(),
            channel_prompt: self.channel_prompt.clone(),
            ..other
        }
    }
}
