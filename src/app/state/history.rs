//! The problems that a session has shown, to undo and redo edits.

use std::rc::Rc;

use super::channel::Unedited;
use super::origin::Origin;
use crate::lesson::{Lesson, LessonStep};
use crate::notation::{InputError, Request};

/// The versions before and after the one on show.
#[derive(Default)]
pub struct History {
    pub undo: Vec<Version>,
    pub redo: Vec<Version>,
}

/// A lesson or problem, and a place in it, to go back to.
#[derive(Clone)]
pub struct Version {
    pub origin: Origin,
    pub lesson: KeptLesson,
    pub step: LessonStep,
    pub unedited: Option<Unedited>,
}

/// How a version keeps its lesson.
#[derive(Clone)]
pub enum KeptLesson {
    Whole(Rc<Lesson>),
    /// A typed problem is solved again, since it may be large.
    AsRequest(Request),
}

impl History {
    /// The latest version that is not a problem of the user's own.
    pub fn last_lesson(&self) -> Option<&Version> {
        self.undo.iter().rfind(|version| !matches!(version.origin, Origin::Typed(_)))
    }
}

impl KeptLesson {
    /// The lesson, solved again if need be.
    pub fn restore(self) -> Result<Rc<Lesson>, InputError> {
        match self {
            Self::Whole(lesson) => Ok(lesson),
            Self::AsRequest(request) => Lesson::of_problem(request).map(Rc::new),
        }
    }
}
