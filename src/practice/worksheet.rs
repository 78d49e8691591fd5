//! Generated problems for paper.

use std::rc::Rc;

use super::Round;
use crate::board::{Text, data, statement};
use crate::engine::problem::Problem;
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
    /// The share of a page that it takes to work by hand.
    pub room: f32,
}

impl Round {
    /// The problem at `index`, the same one that practice has there.
    pub fn task(self, index: usize) -> Option<Task> {
        let round = self.starting_at(index);
        let lesson = round.lesson_of(1)?;
        Some(match &lesson.parts[0].content {
            Content::Problem(worked) => Task {
                statement: statement(&worked.trace.problem),
                lines: Vec::from_iter(data(&worked.trace.problem)),
                room: room(&worked.trace.problem),
                command: write::command_line(&worked.request),
                solution: Lesson::of_problem(worked.request.clone()).ok()?.into(),
            },
            Content::Question(Question { card, .. }) | Content::Card(card) => Task {
                statement: card.text.clone(),
                lines: card.lines.clone(),
                command: round.command_line(),
                solution: lesson.into(),
                room: 0.1,
            },
        })
    }
}

/// By the kind of problem, so that the room says nothing of how this one turns out.
fn room(problem: &Problem) -> f32 {
    match problem {
        Problem::Decode { code, received } if code.errors > 0 && !received.contains(&None) => 0.75,
        Problem::Arithmetic { .. } => 0.1,
        Problem::Divide { .. } => 0.2,
        _ => 0.33,
    }
}
