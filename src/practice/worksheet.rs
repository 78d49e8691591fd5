//! Generated problems for paper.

use std::rc::Rc;

use super::round::Round;
use crate::board::{Text, data, statement};
use crate::engine::problem::Problem;
use crate::lesson::{Content, Lesson, Question};
use crate::notation::write;

// The share of a page that each kind of task takes to work by hand.
const ROOM_FOR_A_NUMBER: f32 = 0.1;
const ROOM_FOR_DIVISION: f32 = 0.2;
const ROOM_FOR_WORKING: f32 = 0.33;
const ROOM_FOR_WELCH: f32 = 0.75;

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
        let task = match &lesson.parts[0].content {
            Content::Problem(worked) => {
                let problem = &worked.trace.problem;
                let solution = Lesson::of_problem(worked.request.clone()).ok()?;
                Task {
                    statement: statement(problem),
                    lines: Vec::from_iter(data(problem)),
                    command: write::command_line(&worked.request),
                    solution: Rc::new(solution),
                    room: room(problem),
                }
            }
            Content::Question(Question { card, .. }) | Content::Card(card) => Task {
                statement: card.text.clone(),
                lines: card.lines.clone(),
                command: round.command_line(),
                solution: Rc::new(lesson),
                room: ROOM_FOR_A_NUMBER,
            },
        };
        Some(task)
    }
}

/// It goes by the kind of problem, so that the room says nothing of how this one turns out.
fn room(problem: &Problem) -> f32 {
    match problem {
        Problem::Arithmetic { .. } => ROOM_FOR_A_NUMBER,
        Problem::Divide { .. } => ROOM_FOR_DIVISION,
        Problem::Decode { code, received } if code.errors_allowed(received.iter().flatten().count()) > 0 => {
            ROOM_FOR_WELCH
        }
        Problem::Decode { .. }
        | Problem::Send(_)
        | Problem::Interpolate { .. }
        | Problem::Reduce { .. }
        | Problem::Evaluate { .. }
        | Problem::Share { .. }
        | Problem::Size(_) => ROOM_FOR_WORKING,
    }
}
