//! Lessons: words and solved problems in a row, numbered as one run of steps.

pub mod course;
mod file;
mod source;
mod walk;

pub use file::load;
pub use source::LessonError;
pub use walk::Walk;

use std::ops::Range;
use std::rc::Rc;

use crate::algebra::Field;
use crate::board::{Text, chapter_name};
use crate::engine::position::{TraceStep, position};
use crate::engine::problem::Show;
use crate::engine::route::Route;
use crate::engine::trace::Trace;
use crate::engine::{self, figures};
use crate::notation::{self, InputError, Note, Request};

position! {
    /// A step of a lesson, counted through all its parts. This is the one in the step counter.
    LessonStep
}

#[derive(Debug)]
pub struct Lesson {
    pub title: String,
    pub title_place: Range<usize>,
    /// What the menu says about it.
    pub about: String,
    pub parts: Vec<Part>,
    pub chapters: Vec<Chapter>,
    /// Each part's first step, and then the place just after the last.
    starts: Vec<LessonStep>,
}

#[derive(Clone, Debug)]
pub struct Part {
    /// Makes the whole part one chapter of this name.
    pub chapter: Option<String>,
    pub content: Content,
    /// Where in its file the part begins.
    pub place: Range<usize>,
}

#[derive(Clone, Debug)]
pub enum Content {
    Card(Card),
    /// Two steps: the question, then its answer.
    Question(Question),
    Problem(Rc<Worked>),
}

/// A step of words alone.
#[derive(Clone, Debug, Default)]
pub struct Card {
    pub title: Text,
    pub text: Text,
    /// Lines set apart below the text.
    pub lines: Vec<Text>,
}

#[derive(Clone, Debug, Default)]
pub struct Question {
    pub card: Card,
    pub answer: Text,
    pub explanation: Text,
    /// The answers that count as right, of which there is at least one. With choices, a letter.
    pub accepted: Vec<String>,
    pub choices: Vec<String>,
    /// The field in which answers are compared.
    pub field: Option<Field>,
    pub hints: Vec<Text>,
    /// Answers that can be foreseen, each with what went wrong.
    pub wrong: Vec<(String, Text)>,
}

#[derive(Clone, Debug)]
pub struct Remark {
    /// The step of the trace that it belongs to.
    pub step: TraceStep,
    pub text: Text,
    pub place: Range<usize>,
}

#[derive(Debug)]
pub struct Worked {
    pub request: Request,
    pub show: Show,
    pub notes: Vec<Note>,
    pub route: Route,
    pub trace: Trace,
    /// The steps of the trace that the lesson shows.
    pub shown: Range<TraceStep>,
    pub remarks: Vec<Remark>,
}

#[derive(Debug)]
pub struct Chapter {
    pub name: String,
    pub start: LessonStep,
}

impl Worked {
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
            remarks: Vec::new(),
        })
    }

    /// The same problem by another route, with the lesson's cuts and remarks on the same steps.
    fn rerouted(&self, route: Route) -> Self {
        let trace = engine::solve_by(self.trace.problem.clone(), route.clone());
        let follow = |step| trace.counterpart(&self.trace, step);
        let shown = follow(self.shown.start).unwrap_or_default()
            ..follow(self.shown.end - 1).map_or(trace.range().end, |last| last + 1);
        let remarks = self
            .remarks
            .iter()
            .filter_map(|remark| Some(Remark { step: follow(remark.step)?, ..remark.clone() }))
            .collect();
        Self { request: self.request.clone(), show: self.show, notes: self.notes.clone(), route, shown, remarks, trace }
    }
}

impl Question {
    /// Makes this a question with choices, of which the one at `right` is the answer.
    pub fn offer(&mut self, choices: Vec<String>, right: usize) {
        let lettered =
            ('a'..).zip(&choices).map(|(letter, choice)| Text::plain(&format!("{letter}) ")) + Text::marked_up(choice));
        self.card.lines = lettered.collect();
        self.answer = self.card.lines[right].clone();
        self.accepted = ('a'..).skip(right).take(1).map(String::from).collect();
        self.choices = choices;
    }
}

impl Part {
    fn steps(&self) -> usize {
        match &self.content {
            Content::Card(_) => 1,
            Content::Question(_) => 2,
            Content::Problem(worked) => worked.shown.end.since(worked.shown.start),
        }
    }

    pub fn worked(&self) -> Option<&Worked> {
        if let Content::Problem(worked) = &self.content { Some(worked) } else { None }
    }

    /// The chapters that begin in this part, each with its step counted from the part's first.
    fn chapters(&self) -> Vec<(String, usize)> {
        match (&self.chapter, self.worked()) {
            (Some(name), _) => vec![(name.clone(), 0)],
            (None, None) => Vec::new(),
            (None, Some(worked)) if worked.trace.is_figure() => Vec::new(),
            (None, Some(Worked { trace, shown, .. })) => {
                let stages =
                    &trace.stages[trace.stages_before(shown.start).len()..=trace.stages_before(shown.end - 1).len()];
                stages.iter().map(|stage| (chapter_name(stage.chapter), stage.steps.start.since(shown.start))).collect()
            }
        }
    }
}

impl Lesson {
    /// `parts` must not be empty.
    pub fn new(title: String, about: String, parts: Vec<Part>) -> Self {
        let mut starts = vec![LessonStep::FIRST];
        let mut chapters = Vec::new();
        for part in &parts {
            let first = starts[starts.len() - 1];
            chapters.extend(part.chapters().into_iter().map(|(name, step)| Chapter { name, start: first + step }));
            starts.push(first + part.steps());
        }
        chapters.dedup_by(|next, chapter| next.name == chapter.name);
        // Opening words belong to the first chapter.
        match chapters.first_mut() {
            Some(first) => first.start = LessonStep::FIRST,
            None => {
                chapters.push(Chapter { name: chapter_name(engine::trace::Chapter::Figure), start: LessonStep::FIRST })
            }
        }
        Self { title, title_place: 0..0, about, parts, chapters, starts }
    }

    /// A lesson that is one problem and nothing else.
    pub fn of_problem(request: Request) -> Result<Self, InputError> {
        let (title, about) = (request.command.title().into(), request.command.about().into());
        let content = Content::Problem(Rc::new(Worked::new(request)?));
        Ok(Self::new(title, about, vec![Part { chapter: None, content, place: 0..0 }]))
    }

    pub fn step_count(&self) -> usize {
        self.starts[self.parts.len()].index()
    }

    /// Every step, in order.
    pub fn steps(&self) -> impl DoubleEndedIterator<Item = LessonStep> + use<> {
        LessonStep::each(LessonStep::FIRST..self.starts[self.parts.len()])
    }

    pub fn last_step(&self) -> LessonStep {
        self.starts[self.parts.len()] - 1
    }

    pub fn start_of(&self, part: usize) -> LessonStep {
        self.starts[part]
    }

    /// The index of the part that `step` is in, and how far into it the step is.
    pub fn locate(&self, step: LessonStep) -> (usize, usize) {
        let part = self.starts.partition_point(|&start| start <= step) - 1;
        (part, step.since(self.starts[part]))
    }

    /// The step that best answers to `step` of `old`, an earlier state of this lesson.
    pub fn same_place(&self, old: &Self, step: LessonStep) -> LessonStep {
        let (index, offset) = old.locate(step);
        let is_same = |part: &Part| match (&part.content, &old.parts[index].content) {
            (Content::Card(new), Content::Card(old)) => new.text == old.text,
            (Content::Question(new), Content::Question(old)) => new.card.text == old.card.text,
            (Content::Problem(new), Content::Problem(old)) => new.request == old.request,
            _ => false,
        };
        // Parts may have been added or taken out above it; if it was itself changed, it stays put.
        let same = (0..self.parts.len()).filter(|&part| is_same(&self.parts[part]));
        let part = same.min_by_key(|part| part.abs_diff(index)).unwrap_or(index.min(self.parts.len() - 1));
        self.starts[part] + offset.min(self.parts[part].steps() - 1)
    }

    pub fn chapter_of(&self, step: LessonStep) -> usize {
        self.chapters.partition_point(|chapter| chapter.start <= step) - 1
    }

    pub fn last_problem(&self) -> Option<&Worked> {
        self.parts.iter().rev().find_map(Part::worked)
    }
}
