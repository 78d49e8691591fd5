//! A place in a lesson.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::reducing::Reducing;
use super::{Card, Content, Lesson, LessonStep, Part, Question, Worked};
use crate::board::{self, Board, Moment, Narration, say};
use crate::engine::cursor::Cursor;
use crate::engine::kind::StepKind;
use crate::engine::position::EventIndex;
use crate::engine::reduction::Event;
use crate::engine::route::Route;
use crate::engine::trace::Step;

/// A lesson, and the step of it that is on show.
#[derive(Clone, Debug)]
pub struct Walk {
    lesson: Rc<Lesson>,
    step: LessonStep,
    cursor: Cursor,
    /// Whether a column's eliminations are taken as one move.
    pub by_column: bool,
}

impl Walk {
    /// Starts at the first step.
    pub fn new(lesson: impl Into<Rc<Lesson>>) -> Self {
        let mut walk =
            Self { lesson: lesson.into(), step: LessonStep::FIRST, cursor: Cursor::default(), by_column: false };
        walk.go_to(LessonStep::FIRST);
        walk
    }

    /// The lesson, as any route of the student's has left it.
    pub fn lesson(&self) -> &Rc<Lesson> {
        &self.lesson
    }

    /// The step on show.
    pub fn step(&self) -> LessonStep {
        self.step
    }

    /// Whether this is the lesson's last step.
    pub fn is_at_end(&self) -> bool {
        self.step == self.lesson.last_step()
    }

    fn part_index(&self) -> usize {
        let (part, _) = self.lesson.locate(self.step);
        part
    }

    fn offset_in_part(&self) -> usize {
        let (_, offset) = self.lesson.locate(self.step);
        offset
    }

    /// Whether this is the first step of its part.
    pub fn starts_part(&self) -> bool {
        self.offset_in_part() == 0
    }

    /// Whether this is the last step of its part.
    pub fn ends_part(&self) -> bool {
        self.step == self.last_step_of_part()
    }

    /// The last step of the part on show.
    pub fn last_step_of_part(&self) -> LessonStep {
        self.lesson.start_of(self.part_index() + 1) - 1
    }

    /// Goes to `step`, or to the last step if there is no such one.
    pub fn go_to(&mut self, step: LessonStep) {
        self.step = step.min(self.lesson.last_step());
        let (part, offset) = self.lesson.locate(self.step);
        if let Some(worked) = self.lesson.parts[part].worked() {
            self.cursor.seek(&worked.trace, worked.shown.start + offset);
        }
    }

    /// Solves the problem on show again by a changed route, and stays at this step.
    pub fn reroute(&mut self, change: impl FnOnce(&mut Route)) {
        let mut parts = self.lesson.parts.clone();
        let Content::Problem(worked) = &mut parts[self.part_index()].content else { return };
        let mut route = worked.route.clone();
        change(&mut route);
        *worked = worked.rerouted(route).into();
        self.lesson = Lesson::new(self.lesson.title.clone(), self.lesson.about.clone(), parts).into();
        self.go_to(self.step);
    }

    /// The place in the row reduction on show, if there is one.
    pub fn reducing(&self) -> Option<Reducing<'_>> {
        let Step::Reduce(reduction, event) = self.moment()?.step() else { return None };
        Some(Reducing { reduction, event: *event, step: self.cursor.position(), matrix: self.cursor.matrix()? })
    }

    /// In a reduction, forgets the events after this one and steps on to `next`, if given.
    pub fn branch(&mut self, next: Option<Event>) {
        let Some(moment) = self.moment() else { return };
        let Some(Reducing { reduction, event, .. }) = self.reducing() else { return };
        let reductions_begun = self.cursor.progress(moment.trace).filter(|step| matches!(step, Step::Reduce(..)));
        let this_reduction = reductions_begun.count() - 1;
        let opening: Vec<_> = reduction.events_in(EventIndex::FIRST + 1..event + 1).chain(next).collect();
        self.reroute(|route| {
            route.openings.retain(|&index, _| index < this_reduction);
            // With nothing of the student's in it, the opening is what we would do anyway.
            if opening.iter().any(|event| event.is_own()) {
                route.openings.insert(this_reduction, opening);
            }
            route.solution = None;
        });
        if next.is_some() {
            self.go_to(self.step + 1);
        }
    }

    /// The steps that are taken in one move with this one.
    fn whole_move(&self) -> RangeInclusive<LessonStep> {
        match self.reducing() {
            Some(Reducing { reduction, event, .. }) if self.by_column => {
                let column = reduction.column_of(event);
                self.step - event.since(column.start)..=self.step + column.end.since(event + 1)
            }
            _ => self.step..=self.step,
        }
    }

    /// Goes to the end of the next move.
    pub fn forwards(&mut self) {
        self.go_to(self.step + 1);
        self.go_to(*self.whole_move().end());
    }

    /// Goes to the end of the move before this one.
    pub fn backwards(&mut self) {
        self.go_to(*self.whole_move().start() - 1);
    }

    /// The index of the chapter on show.
    pub fn chapter(&self) -> usize {
        self.lesson.chapter_of(self.step)
    }

    /// The part on show.
    pub fn part(&self) -> &Part {
        &self.lesson.parts[self.part_index()]
    }

    /// The problem on show; from a step of words, the next one, or else the one before.
    pub fn nearest_problem(&self) -> Option<&Worked> {
        let ahead = &self.lesson.parts[self.part_index()..];
        ahead.iter().find_map(Part::worked).or(self.lesson.last_problem())
    }

    /// What the board is made from, if a problem is on show.
    pub fn moment(&self) -> Option<Moment<'_>> {
        self.part().worked().map(|worked| Moment {
            trace: &worked.trace,
            cursor: &self.cursor,
            notes: &worked.notes,
            by_column: self.by_column,
        })
    }

    /// The words that stand in place of panes. A question stays up while its answer is given.
    pub fn card(&self) -> Option<&Card> {
        match &self.part().content {
            Content::Card(card) | Content::Question(Question { card, .. }) => Some(card),
            Content::Problem(_) => None,
        }
    }

    /// Whether this step answers a question of the lesson's.
    pub fn is_answer(&self) -> bool {
        matches!(self.part().content, Content::Question(_)) && self.offset_in_part() == 1
    }

    /// The kind of step that is on show.
    pub fn kind(&self) -> StepKind {
        match &self.part().content {
            Content::Card(_) => StepKind::Text,
            Content::Question(_) if self.is_answer() => StepKind::Answer,
            Content::Question(_) => StepKind::Question,
            Content::Problem(_) => self.cursor.step().kind(),
        }
    }

    /// The words for this step, with any remarks that the lesson adds.
    pub fn narration(&self) -> Narration<'_> {
        match &self.part().content {
            Content::Question(question) if self.is_answer() => {
                Narration::new(say!("Answer"), question.answer.clone(), question.explanation.clone())
            }
            Content::Card(card) | Content::Question(Question { card, .. }) => Narration {
                remarks: card.lines.clone(),
                ..Narration::new(card.title.clone(), Default::default(), card.text.clone())
            },
            Content::Problem(worked) => {
                let mut narration = self.moment().map(board::narrate).unwrap_or_default();
                let remarks = worked.remarks.iter().filter(|remark| remark.step == self.cursor.position());
                narration.remarks.extend(remarks.map(|remark| remark.text.clone()));
                narration
            }
        }
    }

    /// The words and the panes for this step.
    pub fn board(&self) -> Board<'_> {
        Board::new(self.narration(), self.moment())
    }
}
