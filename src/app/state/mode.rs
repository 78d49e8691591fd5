//! The modes of a session.

use tui_input::Input;

use super::channel::ChannelEditor;
use super::question::OpenQuestion;
use super::sheet::Sheet;
use crate::app::scroll::Scroll;
use crate::board::{PaneIndex, Text};
use crate::lesson::LessonStep;
use crate::practice::Round;

/// What a session is doing. Leaving a mode drops its data.
#[derive(Clone)]
pub enum Mode {
    /// Looking at a step.
    Stepping(Focus),
    /// The next step is hidden until the student gives it.
    Question(OpenQuestion),
    Zoom(Zoom),
    /// The list of all steps, which was opened at this one.
    StepList(LessonStep),
    Channel(ChannelEditor),
    /// In the channel, with a packet's new value being typed.
    TypingPacket(ChannelEditor, Input),
    /// The reader's own input for the lesson's next problem is being typed.
    OwnInput(OwnInput),
    /// The student types their own working, and each line is marked.
    Sheet(Sheet),
    /// How this round of practice went.
    Summary(Round),
    /// Presenting, with the next step put to the room as this question.
    AskingTheRoom(Text),
    /// Presenting, with the screen dark over this mode.
    Blank(Box<Mode>),
    /// The lesson's file could not be loaded again, for this reason.
    ReloadFailed(String),
}

/// The line in which the reader types a problem's input.
#[derive(Clone, Default)]
pub struct OwnInput {
    pub input: Input,
    /// Why it was turned down.
    pub error: Option<String>,
}

/// The pane that has the reader's attention.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    /// Whichever pane the step happens in.
    Active,
    /// Another pane, picked by hand.
    Pane(PaneIndex),
    /// The arithmetic behind the step.
    Why,
}

/// When a step's arithmetic is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ArithmeticView {
    /// Wherever the panes leave room for it.
    #[default]
    InSpareRoom,
    /// Always, in a pane of its own.
    Open,
    Closed,
}

/// One pane filling the screen.
#[derive(Clone, Copy, Debug)]
pub struct Zoom {
    pub focus: Focus,
    /// Until it is scrolled by hand, the view follows the action.
    pub scroll: Option<Scroll>,
}

impl Mode {
    /// Where a session starts, and where most modes lead back to.
    pub const STEPPING: Self = Self::Stepping(Focus::Active);

    /// Zoomed in on `focus`, with the view following the action.
    pub fn zoom(focus: Focus) -> Self {
        Self::Zoom(Zoom { focus, scroll: None })
    }
}
