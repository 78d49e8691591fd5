//! A place in a lesson.

use std::rc::Rc;

use super::{Card, Content, Lesson, Part, Question, Worked};
use crate::board::{self, Board, Moment, Telling, say};
use crate::engine::cursor::Cursor;

#[derive(Clone, Debug)]
pub struct Walk {
    lesson: Rc<Lesson>,
    step: usize,
    cursor: Cursor,
}

impl Walk {
    pub fn new(lesson: impl Into<Rc<Lesson>>) -> Self {
        let mut walk = Self { lesson: lesson.into(), step: 0, cursor: Cursor::default() };
        walk.go_to(0);
        walk
    }

    pub fn lesson(&self) -> &Rc<Lesson> {
        &self.lesson
    }

    /// Counted from 0.
    pub fn step(&self) -> usize {
        self.step
    }

    pub fn is_at_end(&self) -> bool {
        self.step + 1 == self.lesson.steps()
    }

    /// Goes to `step`, or to the last step if there is no such one.
    pub fn go_to(&mut self, step: usize) {
        self.step = step.min(self.lesson.steps() - 1);
        let (part, offset) = self.lesson.locate(self.step);
        if let Some(worked) = self.lesson.parts[part].worked() {
            self.cursor.seek(&worked.trace, worked.shown.start + offset);
        }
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
        self.part().worked().map(|worked| Moment { trace: &worked.trace, cursor: &self.cursor, notes: &worked.notes })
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

    /// The name by which JSON knows this kind of step.
    pub fn kind(&self) -> &'static str {
        match &self.part().content {
            Content::Card(_) => "text",
            Content::Question(_) if self.is_answer() => "answer",
            Content::Question(_) => "question",
            Content::Problem(worked) => worked.trace.steps[self.cursor.step()].kind(),
        }
    }

    pub fn telling(&self) -> Telling<'_> {
        match &self.part().content {
            Content::Question(question) if self.is_answer() => {
                Telling::new(say!("Answer"), question.answer.clone(), question.explanation.clone())
            }
            Content::Card(card) | Content::Question(Question { card, .. }) => Telling {
                remarks: card.lines.clone(),
                ..Telling::new(card.title.clone(), Default::default(), card.text.clone())
            },
            Content::Problem(worked) => {
                let mut telling = self.moment().map(board::tell).unwrap_or_default();
                let remarks = worked.remarks.iter().filter(|remark| remark.step == self.cursor.step());
                telling.remarks.extend(remarks.map(|remark| remark.text.clone()));
                telling
            }
        }
    }

    pub fn board(&self) -> Board<'_> {
        Board::new(self.telling(), self.moment())
    }
}
