//! What goes into the state machine, and what comes out.

use std::path::PathBuf;
use std::rc::Rc;

use tui_input::InputRequest;

use super::scroll::{Direction, Viewport};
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
    Scroll(Direction, Viewport),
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
