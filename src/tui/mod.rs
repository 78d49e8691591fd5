//! Keys in, frames out. It computes nothing, and drawing changes no state. Only `terminal/` knows crossterm.

mod keys;
mod layout;
mod pane;
mod screens;
#[cfg(not(target_family = "wasm"))]
pub mod terminal;
mod theme;

#[cfg(test)]
mod tests;

use ratatui::layout::Rect;

use crate::app::{self, Action, Effect, State};
pub use keys::{Controls, Key, UserInput, is_bound};
pub use screens::{Button, draw, overflows, picture};
pub use theme::{Palette, Theme};

const PASTE_IGNORED: &str = "Nothing is being typed here, so the pasted text was left out.";

/// Hands `input` to the state machine, on a screen the size of `area`.
pub fn handle(state: &mut State, input: UserInput, area: Rect, theme: Theme) -> Option<Effect> {
    if matches!(input, UserInput::Paste(_)) && !state.context().takes_text() {
        state.flash = Some(PASTE_IGNORED.into());
    }
    let action = match keys::action(state.context(), input, || screens::viewport(state, area, theme))? {
        Action::Why if screens::has_room_for_why(state, area, theme) => Action::WhyInSpareRoom,
        action => action,
    };
    app::act(state, &action)
}
