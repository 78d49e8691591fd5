//! What a command line comes to, for a host to carry out.

use std::path::Path;

use super::arguments::Printing;
use super::error::RunError;
use crate::app::state::session::Session;
use crate::export::{Document, Format};

/// The paths that stand for standard output.
const STANDARD_OUTPUT: [&str; 2] = ["-", "/dev/stdout"];

/// What is left to do once a command line has been read and its problem solved.
pub enum Job {
    /// Show these words.
    Say(String),
    Print(Printout),
    /// Run the panes until the user quits.
    Interact(Opening),
}

/// A document, and how it is to be printed.
pub struct Printout {
    pub document: Document,
    pub printing: Printing,
    /// What to tell the user first, apart from the document.
    pub warnings: Vec<String>,
    /// What to tell them once it is printed.
    pub afterword: Option<String>,
}

/// What the panes open on.
#[derive(Default)]
pub struct Opening {
    /// With none, they open on the menu.
    pub session: Option<Box<Session>>,
    pub start: Start,
}

/// How a session starts.
#[derive(Clone, Copy, Default)]
pub enum Start {
    #[default]
    Stepping,
    Presenting,
    /// On the sheet of working for its problem.
    Sheet,
}

impl Printout {
    /// The file that `--output` names, unless the working goes to standard output.
    pub fn chosen_file(&self) -> Option<&Path> {
        self.printing.output.as_deref().filter(|path| !STANDARD_OUTPUT.contains(path)).map(Path::new)
    }

    /// The format that was chosen, or else the one that the file's ending tells, if either says.
    pub fn format(&self) -> Result<Option<Format>, RunError> {
        let ending = self.chosen_file().and_then(Path::extension).unwrap_or_default().to_string_lossy();
        let format = self.printing.format.or_else(|| Format::of_ending(&ending));
        if !self.printing.body {
            return Ok(format);
        }
        if format.is_some_and(|format| format != Format::Latex) {
            return Err(RunError::Input("--body is for LaTeX. Give --format latex, or leave --body out.".into()));
        }
        Ok(Some(Format::LatexBody))
    }
}
