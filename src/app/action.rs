//! What goes into the state machine, and what comes out.

use std::path::PathBuf;
use std::rc::Rc;

use tui_input::InputRequest;

use crate::export::Format;
use crate::lesson::Lesson;
use crate::practice::Level;

#[derive(Clone, Debug)]
pub enum Action {
    /// The next step, packet, field or entry of a list.
    Next,
    Previous,
    NextChapter,
    PreviousChapter,
    First,
    Last,
    List,
    Why,
    NextPane,
    PreviousPane,
    Zoom,
    Scroll(Direction, Reach),
    Edit,
    Channel,
    Raise,
    Lower,
    Lose,
    Restore,
    Undo,
    Redo,
    Type(InputRequest),
    Paste(String),
    Try,
    Hint,
    /// Do the next one for me.
    Reveal,
    Finish,
    Harder,
    SetLevel(Level),
    Present,
    Ask,
    Stride,
    Blank,
    Save(Format),
    Reload,
    /// The answer to [`Effect::Load`]: the lesson, or the report of its fault.
    Loaded(Result<Rc<Lesson>, String>),
    Confirm,
    Back,
    Help,
    Suspend,
    Quit,
}

/// Work that the state machine asks of the world outside it.
#[derive(Debug, PartialEq, Eq)]
pub enum Effect {
    Load(PathBuf),
    KeepProgress,
    /// Write the working on show to a new file.
    Save(Format),
    Suspend,
    Quit,
}

/// Which keys apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Context {
    Menu,
    Step,
    Zoom,
    List,
    Channel,
    /// A packet's new value is being typed.
    Entry,
    Form,
    /// A question waits for its answer.
    Answer,
    /// A reduction waits for a row operation.
    Operation,
    /// How a round of practice went.
    Summary,
    Help,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Up,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
    Top,
    Bottom,
}

/// Where a scrolling view stands and how far it can go, as rows and columns.
/// Only the screen knows this, so it comes with the action.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Reach {
    pub at: (usize, usize),
    pub most: (usize, usize),
}

impl Reach {
    pub const UNKNOWN: Self = Self { at: (0, 0), most: (0, 0) };

    /// Rows that the smallest screen shows at once.
    const PAGE: usize = 9;

    pub fn moved(self, direction: Direction) -> (usize, usize) {
        let (row, column) = self.at;
        match direction {
            Direction::Up => (row.saturating_sub(1), column),
            Direction::Down => ((row + 1).min(self.most.0), column),
            Direction::PageUp => (row.saturating_sub(Self::PAGE), column),
            Direction::PageDown => ((row + Self::PAGE).min(self.most.0), column),
            Direction::Top => (0, column),
            Direction::Bottom => (self.most.0, column),
            Direction::Left => (row, column.saturating_sub(1)),
            Direction::Right => (row, (column + 1).min(self.most.1)),
        }
    }
}
