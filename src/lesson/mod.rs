//! Lessons: words and solved problems in a row, numbered as one run of steps.

pub mod course;
mod excerpt;
mod file;
mod landmark;
mod part;
mod problem_keys;
mod proofread;
mod reducing;
mod sequence;
mod sheet;
mod showing;
mod slips;
mod source;
mod step_name;
mod stop;
mod walk;
mod word_keys;
mod words;
mod worked;

#[cfg(test)]
mod formula_tests;

pub use excerpt::{each_stop, step_called};
pub use file::load;
pub use landmark::Landmark;
pub use part::{Content, OnSheet, Part, SheetRole};
pub use proofread::proofread;
pub use sequence::{Chapter, Lesson, LessonStep};
pub use slips::mend;
pub use source::LessonError;
pub use stop::Stop;
pub use walk::Walk;
pub use words::{Card, Question, QuestionKind, read_order};
pub use worked::{RemarkKind, Worked};
