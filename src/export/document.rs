//! What can be exported.

use std::rc::Rc;

use crate::lesson::Lesson;
use crate::practice::Task;

/// What can be exported. A single problem is a lesson with one part.
pub enum Document {
    Lesson(Rc<Lesson>),
    Worksheet {
        title: String,
        tasks: Vec<Task>,
        /// Whether each task is followed by its working, rather than by room to work in.
        solutions: bool,
    },
}

impl Document {
    /// What stands at its head.
    pub fn title(&self) -> &str {
        match self {
            Self::Lesson(lesson) => &lesson.title,
            Self::Worksheet { title, .. } => title,
        }
    }
}
