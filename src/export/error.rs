//! Why a document could not be written.

use std::io;

/// Why a document could not be written.
#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("{0}")]
    Io(#[from] io::Error),
    /// LaTeX would have to shrink a table too far. `step` counts from 1.
    #[error(
        "At step {step} there is a table of {rows} rows and {columns} columns, which no page could hold in type that \
         can be read. Use --format text or markdown, or a smaller problem."
    )]
    TooLarge { step: usize, rows: usize, columns: usize },
    #[error("Marked working has no slides. Use --format text, markdown, latex or json.")]
    NoSlides,
}

/// The outcome of writing some of a document.
pub type Result<T> = std::result::Result<T, ExportError>;
