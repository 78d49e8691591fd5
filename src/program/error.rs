//! The ways in which a run can fail.

use std::io;

use crate::app::state::session::OpenError;
use crate::export::ExportError;
use crate::practice::WorksheetError;

/// Why a run stopped, in words for standard error.
#[derive(Debug, thiserror::Error)]
pub enum RunError {
    /// The user's slip, with what would work instead.
    #[error("{0}")]
    Input(String),
    /// A defect in the program, such as a built-in lesson that doesn't load.
    #[error("{0}")]
    Internal(String),
    #[error("{0}")]
    Io(#[from] io::Error),
}

impl From<ExportError> for RunError {
    fn from(error: ExportError) -> Self {
        match error {
            ExportError::Io(error) => Self::Io(error),
            ExportError::TooLarge { .. } | ExportError::NoSlides => Self::Input(error.to_string()),
        }
    }
}

impl From<WorksheetError> for RunError {
    fn from(error: WorksheetError) -> Self {
        match error {
            WorksheetError::Shape(_) | WorksheetError::TooFew(_) => Self::Input(error.to_string()),
            WorksheetError::Unsound => Self::Internal(error.to_string()),
        }
    }
}

impl From<OpenError> for RunError {
    fn from(error: OpenError) -> Self {
        Self::Internal(error.to_string())
    }
}
