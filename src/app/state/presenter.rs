//! How a lesson is presented to a room.

/// The choices of whoever is presenting.
#[derive(Clone, Copy, Debug, Default)]
pub struct Presenter {
    /// Whether each step is first put to the room as a question.
    pub asks_the_room: bool,
}

/// The projector has no footer, so this is shown on starting, and on a stray Esc.
pub const KEYS: &str = "a asks the room, + and - set the pace, b blanks, p leaves.";
