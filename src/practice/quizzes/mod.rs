//! `single` and `runs` say what is asked about. Each other file words the questions on one algorithm's steps.

mod check;
mod division;
mod endings;
mod equations;
mod evaluation;
mod interpolation;
mod inverse;
mod order;
mod packets;
mod pair;
mod runs;
mod single;
pub(super) mod written;

pub use runs::quizzes_for_next_run;
pub use single::quiz_for;
pub use written::quiz as written_quiz;
