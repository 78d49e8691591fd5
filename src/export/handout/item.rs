//! The things that a handout is made of.

use crate::board::{Block, Table, Text};
use crate::lesson::{LessonStep, Stop};

/// One thing in a handout. Each starts below the one before.
pub enum HandoutItem<'a> {
    Heading(&'a str),
    /// A chapter inside a worksheet's problem.
    Subheading(&'a str),
    Paragraph {
        /// The steps whose numbers stand beside it.
        step: Option<Stop>,
        /// Its opening, which stands out.
        lead: Text,
        words: Text,
    },
    /// An aside.
    Note(&'a Text),
    /// Lines set apart below a paragraph.
    List(&'a [Text]),
    /// Steps that are alike, a line each.
    Lines(&'a [StepLine]),
    Pane {
        step: LessonStep,
        blocks: &'a [Block<'a>],
        legend: Option<&'a str>,
    },
    /// Row operations, and the matrix that they lead to if it is to be repeated.
    Operations {
        lines: &'a [StepLine],
        matrix: Option<&'a Table<'a>>,
    },
    /// A command line to type.
    Command(&'a str),
    /// Room to work in, as a share of a page.
    Room(f32),
}

/// A step in one line.
pub struct StepLine {
    pub step: LessonStep,
    pub title: Text,
    pub result: Text,
    /// Whether it finishes a piece of work, such as one Δ.
    pub ends_group: bool,
}
