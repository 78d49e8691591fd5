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

use crate::app::{self, Effect, State};
use keys::UserInput;
pub use screens::overflows;
use terminal::Terminal;
pub use terminal::is_available;
pub use theme::{Palette, Theme};

/// Runs until the user quits. `perform` carries out the effects that are not the terminal's own.
pub fn run(state: &mut State, theme: Theme, mut perform: impl FnMut(&mut State, Effect)) -> io::Result<()> {
    let mut terminal = Terminal::open()?;
    loop {
        let area = terminal.draw(|frame| screens::draw(frame, state, theme))?;
        // Blocks while idle, then takes all that is waiting, so a held key doesn't lag.
        loop {
            let effect = terminal::read_input()?.and_then(|input| handle(state, input, area, theme));
            match effect {
                Some(Effect::Quit) => return Ok(()),
                Some(Effect::Suspend) => terminal = terminal.suspend()?,
                Some(effect) => perform(state, effect),
                None => {}
            }
            if !terminal::has_input()? {
                break;
            }
        }
    }
}

/// Hands `input` to the state machine, on a screen the size of `area`.
fn handle(state: &mut State, input: UserInput, area: Rect, theme: Theme) -> Option<Effect> {
    let action = keys::action(state.context(), input, || screens::viewport(state, area, theme))?;
    app::act(state, &action)
}
