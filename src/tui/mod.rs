//! Keys in, frames out. It computes nothing, and drawing changes no state. Only `terminal/` knows crossterm.

mod keys;
mod layout;
mod pane;
mod screens;
mod terminal;
mod theme;

#[cfg(test)]
mod tests;

use std::io;

use ratatui::layout::Rect;

use crate::app::{self, Action, Effect, State};
use keys::UserInput;
pub use screens::overflows;
use terminal::{Keyboard, Terminal};
pub use terminal::{is_available, without_interruption};
pub use theme::{Palette, Theme};

const PASTE_IGNORED: &str = "Nothing is being typed here, so the pasted text was left out.";

/// Runs until the user quits. `perform` carries out the effects that are not the terminal's own.
pub fn run(state: &mut State, theme: Theme, mut perform: impl FnMut(&mut State, Effect)) -> io::Result<()> {
    let mut terminal = Terminal::open()?;
    let mut keyboard = Keyboard::open()?;
    loop {
        let area = terminal.draw(|frame| screens::draw(frame, state, theme))?;
        // All that has arrived is handled before the next frame, so a held key doesn't lag.
        keyboard.wait()?;
        while let Some(inputs) = keyboard.take(state.context().takes_text()) {
            for input in inputs {
                match handle(state, input, area, theme) {
                    Some(Effect::Quit) => return Ok(()),
                    Some(Effect::Suspend) => terminal.suspend()?,
                    Some(effect) => perform(state, effect),
                    None => {}
                }
            }
        }
    }
}

/// Hands `input` to the state machine, on a screen the size of `area`.
fn handle(state: &mut State, input: UserInput, area: Rect, theme: Theme) -> Option<Effect> {
    if matches!(input, UserInput::Paste(_)) && !state.context().takes_text() {
        state.flash = Some(PASTE_IGNORED.into());
    }
    let action = match keys::action(state.context(), input, || screens::viewport(state, area, theme))? {
        Action::Why if screens::has_room_for_why(state, area, theme) => Action::WhyInSpareRoom,
        action => action,
    };
    app::act(state, &action)
}
