//! A frame with all that a page needs besides its cells: what can be tapped, and what to read aloud.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::canvas::Target;
use super::footer::{self, Button};
use super::{keep_to_glyphs, render};
use crate::app::State;
use crate::tui::Theme;

/// One frame, drawn off screen.
pub struct Picture {
    pub buffer: Buffer,
    /// Where typing would go.
    pub cursor: Option<Position>,
    /// Of two that overlap, the later counts.
    pub targets: Vec<Target>,
    /// Every key that the footer would offer if it had room.
    pub buttons: Vec<Button>,
    /// The words that say where the reader is.
    pub spoken: String,
}

/// Draws whatever `state` has on show, on a screen the size of `area`.
pub fn picture(state: &State, area: Rect, theme: Theme) -> Picture {
    let mut buffer = Buffer::empty(area);
    let canvas = render(&mut buffer, area, state, theme);
    let buttons = footer::buttons(&canvas, state);
    let spoken = canvas.spoken.join(" ");
    let cursor = canvas.cursor;
    let targets = canvas.targets;
    keep_to_glyphs(&mut buffer, theme);
    Picture { buffer, cursor, targets, buttons, spoken }
}
