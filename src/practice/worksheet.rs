//! Generated problems for paper.

use std::rc::Rc;

use super::generate::Exercise;
use super::pool::{Drawn, Pool};
use super::round::Round;
use super::shape::Shape;
use crate::board::{Text, data, statement};
use crate::engine::problem::Problem;
use crate::lesson::{Card, Lesson};
use crate::notation::write;

/// The share of a page for a short answer.
pub const ROOM_FOR_A_NUMBER: f32 = 0.1;
const ROOM_FOR_DIVISION: f32 = 0.2;
/// The same for a piece of working, such as an interpolation.
pub const ROOM_FOR_WORKING: f32 = 0.33;
const ROOM_FOR_WELCH: f32 = 0.75;

/// One problem of a worksheet, or one part of a lesson's sheet.
pub struct Task {
    /// What stands above it, unless it is a further part of the problem before.
    pub heading: Option<String>,
    /// Its statement, with lines such as choices under it.
    pub card: Card,
    /// The command that steps through it, with the same step numbers as `solution`, unless it is withheld.
    pub command: Option<String>,
    pub solution: Rc<Lesson>,
    /// The share of a page that it takes to work by hand.
    pub room: f32,
}

/// Why there is no worksheet.
#[derive(Debug, thiserror::Error)]
pub enum WorksheetError {
    /// Its problems can't have the shape that was chosen.
    #[error("{0}")]
    Shape(String),
    /// It ran out of problems after this many.
    #[error(
        "A worksheet never repeats a problem, and only {0} of this shape can be found. \
         Give --count {0} or less, or allow a larger field."
    )]
    TooFew(usize),
    /// A defect in the program.
    #[error("A problem could not be made.")]
    Unsound,
}

impl Round {
    /// `count` different problems. With no shape chosen, they are those of practice up to its first repeat.
    pub fn tasks(self, count: usize, shape: Shape) -> Result<Vec<Task>, WorksheetError> {
        shape.check(self.topic, self.level).map_err(WorksheetError::Shape)?;
        let mut pool = Pool::new(self, shape);
        let mut tasks = Vec::new();
        while tasks.len() < count {
            let drawn = pool.take().ok_or(WorksheetError::TooFew(tasks.len()))?;
            tasks.push(task(drawn, tasks.len() + 1).ok_or(WorksheetError::Unsound)?);
        }
        Ok(tasks)
    }
}

fn task(Drawn { round, exercise }: Drawn, number: usize) -> Option<Task> {
    let heading = Some(format!("Problem {number}"));
    Some(match exercise {
        Exercise::Problem(problem) => {
            let request = write::request(&problem);
            Task {
                heading,
                card: Card { text: statement(&problem), lines: Vec::from_iter(data(&problem)), ..Card::default() },
                command: Some(write::command_line(&request)),
                solution: Rc::new(Lesson::of_problem(request).ok()?),
                room: room(&problem),
            }
        }
        Exercise::Question(question) => Task {
            heading,
            card: Card { title: Text::default(), ..question.card },
            command: Some(round.command_line()),
            solution: Rc::new(round.lesson_of(1)?),
            room: ROOM_FOR_A_NUMBER,
        },
    })
}

/// It goes by the kind of problem, so that the room says nothing of how this one turns out.
pub fn room(problem: &Problem) -> f32 {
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
