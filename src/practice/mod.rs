//! The student does the work: questions on each step, verdicts on answers, and fresh problems.

mod counting;
mod generate;
mod mistake;
pub mod operation;
mod quiz;
mod quizzes;
mod round;
mod score;
mod worksheet;

#[cfg(test)]
mod tests;

pub use quiz::{Quiz, Verdict};
pub use quizzes::quiz_for;
pub use round::{Level, Round, Topic};
pub use score::{Score, Skill};
pub use worksheet::Task;
