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
mod showing;
mod slips;
mod source;
mod step_name;
mod stop;
mod walk;
mod words;
mod worked;

pub use excerpt::{each_stop, step_called};
pub use file::load;
pub use landmark::Landmark;
pub use part::{Content, Part};
pub use proofread::proofread;
pub use sequence::{Chapter, Lesson, LessonStep};
pub use slips::mend;
pub use source::LessonError;
pub use stop::Stop;
pub use walk::Walk;
pub use words::{Card, Question, QuestionKind, read_order};
pub use worked::{RemarkKind, Worked};
