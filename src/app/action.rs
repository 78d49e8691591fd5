//! What goes into the state machine, and what comes out.

use std::path::PathBuf;

use tui_input::InputRequest;

use super::scroll::{Direction, Viewport};
use crate::export::Format;
use crate::practice::Level;

/// What the user asks for. Each has one meaning, and a mode that has no use for it ignores it.
#[derive(Clone, Debug)]
pub enum Action {
    /// Accept what is chosen or typed.
    Confirm,
    /// Leave this mode for the one that led to it.
    Back,
    Help,
    Suspend,
    Quit,

    NextStep,
    PreviousStep,
    NextChapter,
    PreviousChapter,
    FirstStep,
    LastStep,
    /// Go to whatever should come next: a step, a question or a lesson.
    GoOn,
    ListSteps,
    MoreDetail,
    LessDetail,
    /// Switch between every step and the brief pace.
    ToggleBrief,

    /// Show what is behind the stop: the steps of a folded run, or the arithmetic of one step.
    Why,
    /// The same, on a screen that has room for the arithmetic as it is. Only the screen knows that.
    WhyInSpareRoom,
    NextPane,
    PreviousPane,
    Zoom,
    /// Only the screen knows how far its view can move, so that comes with the action.
    Scroll(Direction, Viewport),

    /// The next entry of the menu, field of the form, page of the help, or packet in the channel.
    SelectNext,
    SelectPrevious,
    SelectFirst,
    SelectLast,
    NextGroup,
    PreviousGroup,
    SetLevel(Level),

    EditProblem,
    EditChannel,
    RaisePacket,
    LowerPacket,
    LosePacket,
    RestorePacket,
    TypePacket,
    /// Take back the latest row operation or edit.
    Undo,
    Redo,
    Type(InputRequest),
    Paste(String),

    /// Start or stop being asked for each step.
    Try,
    Hint,
    /// Have this one done for you.
    Reveal,
    FinishReduction,
    ToggleHarder,
    /// Open the sheet on which your own working is marked.
    CheckWorking,

    /// Start or stop presenting.
    Present,
    AskTheRoom,
    Blank,

    Save(Format),
    SaveStop(Format),
    Reload,
}

/// Work that the state machine asks of the world outside it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Effect {
    /// Read this lesson file again, and hand the outcome to [`State::reloaded`](super::State::reloaded).
    Load(PathBuf),
    SaveProgress,
    /// Write the working on show to a new file.
    SaveWorking(Format),
    /// Write just the stop on show to a new file, as an excerpt.
    SaveStop(Format),
    Suspend,
    Quit,
}
