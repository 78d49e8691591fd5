//! What can be exported.

use std::rc::Rc;

use crate::engine::pace::Pace;
use crate::lesson::Lesson;
use crate::practice::Task;
use crate::work::WorkReport;

/// What can be exported. A single problem is a lesson with one part.
pub enum Document {
    Lesson(Rc<Lesson>),
    Worksheet {
        title: String,
        tasks: Vec<Task>,
        /// Whether each task is followed by its working, rather than by room to work in.
        solutions: bool,
    },
    /// A student's own working on the problem of `lesson`, marked.
    Marked {
        lesson: Rc<Lesson>,
        report: WorkReport,
    },
}

impl Document {
    /// The same document, with every problem taken at `pace`.
    pub fn at_pace(self, pace: Pace) -> Self {
        match self {
            Self::Lesson(lesson) => Self::Lesson(lesson.at_pace(Some(pace))),
            Self::Worksheet { title, mut tasks, solutions } => {
                for task in &mut tasks {
                    task.solution = task.solution.at_pace(Some(pace));
                }
                Self::Worksheet { title, tasks, solutions }
            }
            Self::Marked { .. } => self,
        }
    }

    /// Whether any of its figures is a plot over the reals.
    pub fn has_plots(&self) -> bool {
        let Self::Lesson(lesson) = self else { return false };
        lesson.parts.iter().filter_map(|part| part.worked()).any(|worked| worked.show.is_plotted())
    }

    /// What stands at its head.
    pub fn title(&self) -> String {
        match self {
            Self::Lesson(lesson) if lesson.is_sheet() => format!("{} (solutions)", lesson.title),
            Self::Lesson(lesson) => lesson.title.clone(),
            Self::Worksheet { title, .. } => title.clone(),
            Self::Marked { .. } => "Your working, marked".into(),
        }
    }
}
