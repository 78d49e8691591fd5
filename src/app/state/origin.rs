//! Where a session's lesson came from.

use std::path::PathBuf;

use crate::lesson::course::CourseLesson;
use crate::notation::Request;
use crate::practice::{Level, Round};

/// Where a session's lesson came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    Course(&'static CourseLesson),
    File(PathBuf),
    Typed(Request),
    Practice(Round),
}

impl Origin {
    /// In practice, the level that says how much is worked for the student.
    pub fn practice_level(&self) -> Option<Level> {
        match self {
            Self::Practice(round) => Some(round.level),
            Self::Course(_) | Self::File(_) | Self::Typed(_) => None,
        }
    }

    /// What to call a file of this working, without its extension.
    pub fn file_name(&self) -> String {
        let name = match self {
            Self::Course(lesson) => lesson.id.into(),
            Self::File(path) => path.file_stem().unwrap_or_default().to_string_lossy(),
            Self::Typed(request) => request.command.name().into(),
            Self::Practice(round) => format!("{}-{}", round.topic.name(), round.seed).into(),
        };
        format!("rsteps-{name}")
    }
}
