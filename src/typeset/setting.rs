//! The room and the characters that blocks are set with.

use super::glyphs::Glyphs;

/// The room and the characters that blocks are set with.
#[derive(Clone, Copy)]
pub struct Setting {
    /// The width at which prose wraps and tables scroll.
    pub width: usize,
    /// The rows that a plot may fill. Without it, a plot has its usual size.
    pub height: Option<usize>,
    /// The width of the whole output, beyond which nothing need be measured.
    pub edge: usize,
    /// How many of a wide table's columns to skip. Without it, tables follow their focus.
    pub column: Option<usize>,
    pub glyphs: Glyphs,
    /// Whether columns, and a matrix's rows, stand further apart, for the back of a room.
    pub spacious: bool,
    /// Whether the signs of a sum in columns do without their spaces.
    pub tight: bool,
    /// Whether there are rows to spare, so that a small table which is too wide may go on below.
    pub stacks: bool,
}

impl Setting {
    /// The usual spacing at `width`, on an output that has no edge.
    pub fn new(glyphs: Glyphs, width: usize) -> Self {
        Self {
            width,
            height: None,
            edge: usize::MAX,
            column: None,
            glyphs,
            spacious: false,
            tight: false,
            stacks: false,
        }
    }

    /// The same setting at another width.
    pub fn at(self, width: usize) -> Self {
        Self { width, ..self }
    }
}
