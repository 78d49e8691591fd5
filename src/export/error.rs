//! Why a document could not be written.

use std::io;

/// Why a document could not be written.
#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("{0}")]
    Io(#[from] io::Error),
    /// A matrix has more rows or unknowns than the `most` that the format takes. `step` counts from 1.
    #[error(
        "The matrix at step {step} is {rows} × {}, and this format takes at most {most} rows and {most} unknowns. \
         Use --format text or markdown, --until an earlier step, or a smaller problem.",
        unknowns + 1
    )]
    TooLarge { step: usize, rows: usize, unknowns: usize, most: usize },
    #[error("Marked working has no slides. Use --format text, markdown, latex or json.")]
    NoSlides,
}

/// The outcome of writing some of a document.
pub type Result<T> = std::result::Result<T, ExportError>;
