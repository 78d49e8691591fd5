//! What the page's scripts are given to show, as JSON. `assets/web/screen.js` has the same shapes.

use ratatui::layout::Rect;
use serde::Serialize;
use strum::IntoStaticStr;

use super::cells::CellRun;
use crate::app::State;
use crate::app::state::Context;

/// All that is on the page.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PageFrame<'a> {
    pub rows: Vec<Vec<CellRun>>,
    pub cursor: Option<Stretch>,
    /// The page taps one of these, or of the buttons, by its index.
    pub targets: Vec<Stretch>,
    pub buttons: Vec<ButtonLabel>,
    /// What a screen reader should say.
    pub spoken: String,
    pub title: String,
    /// What should follow the `#`, unless the address is to stay as it is.
    pub link: Option<String>,
    /// It covers the screen while it is there.
    pub message: Option<&'a Message>,
    pub has_session: bool,
    /// Whether leaving the page would lose lines that the user has written.
    pub has_working: bool,
    /// Whether to ask the user for a file now.
    pub wants_file: bool,
}

/// Some cells of one row.
#[derive(Serialize)]
pub struct Stretch {
    column: u16,
    row: u16,
    width: u16,
}

/// What a button says: a key's name, and what it does.
#[derive(Serialize)]
pub struct ButtonLabel {
    pub name: String,
    pub meaning: String,
}

/// Text that the terminal would print, in place of the panes.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Message {
    pub kind: MessageKind,
    pub text: String,
    /// The file that it can be saved as, or the one that is needed.
    pub file_name: Option<String>,
    #[serde(skip)]
    pub contents: Vec<u8>,
}

/// Why a message is on show.
#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum MessageKind {
    /// The link asked for it.
    Printed,
    Refusal,
    /// The link names a file that the page hasn't been given.
    FileNeeded,
    /// The user has quit, which a page can't do.
    Parting,
}

/// What kind of screen is on show. The page sizes its rows and reads gestures by it.
#[derive(Clone, Copy, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Look {
    Steps,
    Projector,
    /// Rows to choose from, which a finger must be able to hit.
    List,
    Form,
    /// Text to scroll.
    Scrolling,
}

impl From<Rect> for Stretch {
    fn from(area: Rect) -> Self {
        Self { column: area.x, row: area.y, width: area.width }
    }
}

impl Message {
    /// A message that is only to be read.
    pub fn new(kind: MessageKind, text: String) -> Self {
        Self { kind, text, file_name: None, contents: Vec::new() }
    }
}

impl Look {
    /// The look of what `state` has on show.
    pub fn of(state: &State) -> Self {
        match state.context() {
            Context::Menu | Context::List => Self::List,
            Context::Form => Self::Form,
            Context::Help | Context::Zoom | Context::Sheet => Self::Scrolling,
            _ if state.presenter.is_some() => Self::Projector,
            _ => Self::Steps,
        }
    }
}
