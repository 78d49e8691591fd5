//! The terminal: keys in, frames out. It computes nothing, and drawing changes no state.

mod keys;
mod layout;
mod pane;
mod screens;
mod terminal;
mod theme;

#[cfg(test)]
mod tests;

use std::io;
use std::time::Duration;

use crossterm::event::{self, Event, KeyEventKind};
use ratatui::layout::Rect;

use crate::app::{self, Action, Context, Effect, State};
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
            match action(state, event::read()?, area, theme).and_then(|action| app::update(state, action)) {
                Some(Effect::Quit) => return Ok(()),
                Some(Effect::Suspend) => terminal = terminal.suspend()?,
                Some(effect) => perform(state, effect),
                None => {}
            }
            if !event::poll(Duration::ZERO)? {
                break;
            }
        }
    }
}

fn action(state: &State, event: Event, area: Rect, theme: Theme) -> Option<Action> {
    match event {
        Event::Key(key) if key.kind != KeyEventKind::Release => match keys::action(state.context(), key)? {
            Action::Scroll(direction, _) => Some(Action::Scroll(direction, screens::viewport(state, area, theme))),
            action => Some(action),
        },
        // Anywhere else a paste would be run as commands.
        Event::Paste(text)
            if matches!(state.context(), Context::Form | Context::Entry | Context::Answer | Context::Operation) =>
        {
            Some(Action::Paste(text))
        }
        _ => None,
    }
}
