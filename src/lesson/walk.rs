//! A place in a lesson.

use std::rc::Rc;

use super::{Content, Lesson, Part, Worked};
use crate::board::{self, Board, Moment, Telling};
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

    /// The name by which JSON knows this kind of step.
    pub fn kind(&self) -> &'static str {
        self.moment().map_or("text", |moment| moment.step().kind())
    }

    pub fn telling(&self) -> Telling<'_> {
        match &self.part().content {
            Content::Card(card) => Telling {
                remarks: card.lines.clone(),
                ..Telling::new(card.title.clone(), Default::default(), card.text.clone())
            },
            Content::Problem(worked) => {
                let mut telling = self.moment().map(board::tell).unwrap_or_default();
                let remarks = worked.remarks.iter().filter(|(step, _)| *step == self.cursor.step());
                telling.remarks.extend(remarks.map(|(_, remark)| remark.clone()));
                telling
            }
        }
    }

    pub fn board(&self) -> Board<'_> {
        Board::new(self.telling(), self.moment())
    }
}
