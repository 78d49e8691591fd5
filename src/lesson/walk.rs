//! A place in a lesson.

use std::rc::Rc;

use super::{Card, Content, Lesson, LessonStep, Part, Question, Worked};
use crate::board::{self, Board, Moment, Narration, say};
use crate::engine::cursor::Cursor;
use crate::engine::kind::StepKind;
use crate::engine::position::EventIndex;
use crate::engine::reduction::Event;
use crate::engine::route::Route;
use crate::engine::trace::Step;

#[derive(Clone, Debug)]
pub struct Walk {
    lesson: Rc<Lesson>,
    step: LessonStep,
    cursor: Cursor,
    /// Whether a column's eliminations are taken as one move.
    pub by_column: bool,
}

impl Walk {
    pub fn new(lesson: impl Into<Rc<Lesson>>) -> Self {
        let mut walk =
            Self { lesson: lesson.into(), step: LessonStep::FIRST, cursor: Cursor::default(), by_column: false };
        walk.go_to(LessonStep::FIRST);
        walk
    }

    pub fn lesson(&self) -> &Rc<Lesson> {
        &self.lesson
    }

    pub fn step(&self) -> LessonStep {
        self.step
    }

    pub fn is_at_end(&self) -> bool {
        self.step == self.lesson.last_step()
    }

    pub fn starts_part(&self) -> bool {
        self.lesson.locate(self.step).1 == 0
    }

    pub fn ends_part(&self) -> bool {
        self.lesson.start_of(self.lesson.locate(self.step).0 + 1) == self.step + 1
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
        let (index, mut parts) = (self.lesson.locate(self.step).0, self.lesson.parts.clone());
        let Content::Problem(worked) = &mut parts[index].content else { return };
        let mut route = worked.route.clone();
        change(&mut route);
        *worked = worked.rerouted(route).into();
        self.lesson = Lesson::new(self.lesson.title.clone(), self.lesson.about.clone(), parts).into();
        self.go_to(self.step);
    }

    /// In a reduction, forgets the events after this one and steps on to `next`, if given.
    pub fn branch(&mut self, next: Option<Event>) {
        let Some((trace, Step::Reduce(reduction, at))) = self.moment().map(|moment| (moment.trace, moment.step()))
        else {
            return;
        };
        let earlier = self.cursor.progress(trace).filter(|step| matches!(step, Step::Reduce(..))).count() - 1;
        let opening: Vec<_> = reduction.events_in(EventIndex::FIRST + 1..*at + 1).chain(next).collect();
        self.reroute(|route| {
            route.openings.retain(|&index, _| index < earlier);
            // With nothing of the student's in it, the opening is what we would do anyway.
            route.openings.extend(opening.iter().any(|event| event.is_own()).then_some((earlier, opening)));
            route.solution = None;
        });
        self.go_to(self.step + usize::from(next.is_some()));
    }

    /// How many steps before and after this one belong to the same move.
    fn move_around(&self) -> (usize, usize) {
        match self.moment().map(|moment| moment.step()) {
            Some(Step::Reduce(reduction, at)) if self.by_column => {
                (at.since(reduction.column_of(*at).start), reduction.column_of(*at).end.since(*at + 1))
            }
            _ => (0, 0),
        }
    }

    pub fn forwards(&mut self) {
        self.go_to(self.step + 1);
        self.go_to(self.step + self.move_around().1);
    }

    pub fn backwards(&mut self) {
        self.go_to(self.step - (self.move_around().0 + 1));
    }

    pub fn chapter(&self) -> usize {
        self.lesson.chapter_of(self.step)
    }

    pub fn part(&self) -> &Part {
        &self.lesson.parts[self.lesson.locate(self.step).0]
    }

    /// The problem on show; from a step of words, the next one, or else the one before.
    pub fn nearest_problem(&self) -> Option<&Worked> {
        let ahead = &self.lesson.parts[self.lesson.locate(self.step).0..];
        ahead.iter().find_map(Part::worked).or(self.lesson.last_problem())
    }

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

    pub fn is_answer(&self) -> bool {
        matches!(self.part().content, Content::Question(_)) && self.lesson.locate(self.step).1 == 1
    }

    pub fn kind(&self) -> StepKind {
        match &self.part().content {
            Content::Card(_) => StepKind::Text,
            Content::Question(_) if self.is_answer() => StepKind::Answer,
            Content::Question(_) => StepKind::Question,
            Content::Problem(_) => self.cursor.step().kind(),
        }
    }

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

    pub fn board(&self) -> Board<'_> {
        Board::new(self.narration(), self.moment())
    }
}
