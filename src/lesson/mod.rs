//! Lessons: words and solved problems in a row, numbered as one run of steps.

pub mod course;
mod file;
mod part;
mod reducing;
mod sequence;
mod slips;
mod source;
mod step_name;
mod stop;
mod walk;
mod worked;

pub use file::load;
pub use part::{Card, Content, Part, Question, QuestionKind};
pub use sequence::{Chapter, Lesson, LessonStep};
pub use slips::mend;
pub use source::LessonError;
pub use stop::Stop;
pub use walk::Walk;
pub use worked::Worked;
