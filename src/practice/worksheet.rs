//! Generated problems for paper.

use std::rc::Rc;

use super::Round;
use crate::board::{Text, statement};
use crate::lesson::{Content, Lesson, Question};
use crate::notation::write;

/// One problem of a worksheet.
pub struct Task {
    pub statement: Text,
    /// Lines under the statement, such as choices.
    pub lines: Vec<Text>,
    /// The command that steps through it, with the same step numbers as `solution`.
    pub command: String,
    pub solution: Rc<Lesson>,
}

impl Round {
    /// The problem at `index`, the same one that practice has there.
    pub fn task(self, index: usize) -> Option<Task> {
        let round = self.starting_at(index);
        let lesson = round.lesson_of(1)?;
        Some(match &lesson.parts[0].content {
            Content::Problem(worked) => Task {
                statement: statement(&worked.trace.problem),
                lines: Vec::new(),
                command: write::command_line(&worked.request),
                solution: Lesson::of_problem(worked.request.clone()).ok()?.into(),
            },
            Content::Question(Question { card, .. }) | Content::Card(card) => Task {
                statement: card.text.clone(),
                lines: card.lines.clone(),
                command: round.command_line(),
                solution: lesson.into(),
            },
        })
    }
}
