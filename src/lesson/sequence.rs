//! A whole lesson: its parts in order, the numbering of their steps, and its chapters.

use std::collections::BTreeMap;
use std::ops::{Range, RangeInclusive};
use std::rc::Rc;

use super::part::{Content, OnSheet, Part};
use super::worked::Worked;
use crate::board::{FirstUses, chapter_name};
use crate::engine::pace::Pace;
use crate::engine::position::position;
use crate::engine::trace;
use crate::notation::{InputError, Request};

position! {
    /// A step of a lesson, counted through all its parts. This is the one in the step counter.
    LessonStep
}

/// Words, questions and solved problems, numbered as one run of steps.
#[derive(Clone, Debug)]
pub struct Lesson {
    pub title: String,
    /// Where in its file the title stands.
    pub title_place: Range<usize>,
    /// What the menu says about it.
    pub about: String,
    /// There is at least one.
    pub parts: Vec<Part>,
    /// There is at least one, and the first starts at the first step.
    pub chapters: Vec<Chapter>,
    /// The pace that the reader chose, which overrides each problem's own.
    pub chosen_pace: Option<Pace>,
    /// Set if only an excerpt is to be printed.
    pub passage: Option<Passage>,
    /// Each part's first step, and then the place just after the last.
    starts: Vec<LessonStep>,
}

/// The steps that an excerpt has.
#[derive(Clone, Debug)]
pub struct Passage {
    pub steps: RangeInclusive<LessonStep>,
    /// Which of them are the first to explain something, by the index of their part. It is filled in for printing.
    pub(super) first_uses: Rc<BTreeMap<usize, FirstUses>>,
}

/// A named run of steps, which lasts until the next one starts.
#[derive(Clone, Debug)]
pub struct Chapter {
    pub name: String,
    pub start: LessonStep,
}

impl Lesson {
    /// Numbers the steps of `parts`, which must not be empty, and finds their chapters.
    pub fn new(title: String, about: String, parts: Vec<Part>) -> Self {
        let mut next = LessonStep::FIRST;
        let mut starts = vec![next];
        let mut chapters = Vec::new();
        for part in &parts {
            chapters.extend(chapters_in(part, next));
            next = next + part.step_count();
            starts.push(next);
        }
        chapters.dedup_by(|later, earlier| later.name == earlier.name);
        match chapters.first_mut() {
            // Opening words belong to the first chapter.
            Some(first) => first.start = LessonStep::FIRST,
            None => chapters.push(Chapter { name: chapter_name(trace::Chapter::Figure), start: LessonStep::FIRST }),
        }
        Self { title, title_place: 0..0, about, parts, chapters, chosen_pace: None, passage: None, starts }
    }

    /// A lesson that is one problem and nothing else.
    pub fn of_problem(request: Request) -> Result<Self, InputError> {
        let command = request.command;
        let worked = Worked::new(request)?;
        let title = command.title_showing(worked.show);
        let content = Content::Problem(Rc::new(worked));
        let part = Part { chapter: None, content, place: 0..0, on_sheet: OnSheet::default(), written: None };
        Ok(Self::new(title.into(), command.about().into(), vec![part]))
    }

    /// The same lesson, taken at the pace `chosen`, or with none, at each problem's own.
    pub fn at_pace(&self, chosen: Option<Pace>) -> Rc<Self> {
        Rc::new(Self { chosen_pace: chosen, ..self.clone() })
    }

    /// How many steps there are in all.
    pub fn step_count(&self) -> usize {
        self.end().since(LessonStep::FIRST)
    }

    /// The last step of the last part.
    pub fn last_step(&self) -> LessonStep {
        self.end() - 1
    }

    /// The first step of the part with this index. One past the last part, it is the place just after the last step.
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
        let (old_index, offset) = old.locate(step);
        // Parts may have been added or taken out above it; if it was itself changed, it stays put.
        let alike = (0..self.parts.len()).filter(|&index| self.parts[index].is_same_as(&old.parts[old_index]));
        let nearest = alike.min_by_key(|index| index.abs_diff(old_index));
        let index = nearest.unwrap_or(old_index.min(self.parts.len() - 1));
        let last_offset = self.parts[index].step_count() - 1;
        self.starts[index] + offset.min(last_offset)
    }

    /// The index of the chapter that `step` is in.
    pub fn chapter_of(&self, step: LessonStep) -> usize {
        self.chapters.partition_point(|chapter| chapter.start <= step) - 1
    }

    /// Which steps of `worked`, the part with this index, are the first that the reader sees explain something.
    pub(super) fn first_uses<'a>(&'a self, part: usize, worked: &'a Worked) -> &'a FirstUses {
        self.passage.as_ref().and_then(|passage| passage.first_uses.get(&part)).unwrap_or(&worked.first_uses)
    }

    /// The last problem in the lesson, if it has any.
    pub fn last_problem(&self) -> Option<&Worked> {
        self.parts.iter().rev().find_map(Part::worked)
    }

    /// The place just after the last step.
    fn end(&self) -> LessonStep {
        self.starts[self.parts.len()]
    }
}

/// The chapters that begin in `part`, whose first step is `first`.
fn chapters_in(part: &Part, first: LessonStep) -> Vec<Chapter> {
    if let Some(name) = &part.chapter {
        return vec![Chapter { name: name.clone(), start: first }];
    }
    match part.worked() {
        Some(worked) if !worked.trace.is_figure() => stages_as_chapters(worked, first),
        _ => Vec::new(),
    }
}

/// A chapter for each stage of the trace that is shown, even in part.
fn stages_as_chapters(Worked { trace, shown, .. }: &Worked, first: LessonStep) -> Vec<Chapter> {
    let first_stage = trace.stages_before(shown.start).len();
    let last_stage = trace.stages_before(shown.end - 1).len();
    let stages = trace.stages[first_stage..=last_stage].iter();
    stages
        .map(|stage| Chapter { name: chapter_name(stage.chapter), start: first + stage.steps.start.since(shown.start) })
        .collect()
}
