//! The student does the work: questions on each step, verdicts on answers, and fresh problems.

mod answer_key;
mod counting;
mod counting_kinds;
mod dice;
mod draft;
mod facts;
mod generate;
mod hardest;
mod level;
mod marking;
mod mistake;
pub mod operation;
mod pool;
mod quiz;
mod quizzes;
mod reasoned;
mod round;
mod score;
mod shape;
mod shaped;
mod sheet;
mod standing;
mod topic;
mod wording;
mod worksheet;

#[cfg(test)]
mod tests;

pub use generate::MOST_WIDER;
pub use level::Level;
pub use mistake::Mistake;
pub use quiz::{Quiz, Skill, Verdict};
pub use quizzes::{quiz_for, quizzes_for_next_run, written_quiz};
pub use round::Round;
pub use score::{Attempt, Score};
pub use shape::Shape;
pub use sheet::tasks_of;
pub use standing::{RECENT_ANSWERS, Standing, Standings, Suggestion, Time};
pub use topic::Topic;
pub use worksheet::{Task, WorksheetError};
