//! The terminal's events, as keys and pastes of our own.

use std::io;
use std::time::Duration;

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use crate::tui::keys::{Key, UserInput};

/// Waits for the next event. One that is no key or paste, such as a change of size, gives `None`.
pub fn read_input() -> io::Result<Option<UserInput>> {
    Ok(match event::read()? {
        Event::Key(event) => key(event).map(UserInput::Key),
        Event::Paste(text) => Some(UserInput::Paste(text)),
        _ => None,
    })
}

/// Whether an event is waiting.
pub fn has_input() -> io::Result<bool> {
    event::poll(Duration::ZERO)
}

fn key(event: KeyEvent) -> Option<Key> {
    if event.kind == KeyEventKind::Release {
        return None;
    }
    // AltGr arrives as Control and Alt together, and makes a plain character.
    let is_control = event.modifiers.contains(KeyModifiers::CONTROL) && !event.modifiers.contains(KeyModifiers::ALT);
    Some(match event.code {
        KeyCode::Char(c) if is_control => Key::Control(c.to_ascii_lowercase()),
        KeyCode::Char(c) => Key::Char(c),
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::Tab => Key::Tab,
        KeyCode::BackTab => Key::BackTab,
        KeyCode::Enter => Key::Enter,
        KeyCode::Esc => Key::Esc,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Delete => Key::Delete,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_keys_release_does_nothing_and_altgr_makes_a_plain_character() {
        assert_eq!(key(KeyEvent::new_with_kind(KeyCode::Right, KeyModifiers::NONE, KeyEventKind::Release)), None);
        assert_eq!(key(KeyEvent::new(KeyCode::Char('R'), KeyModifiers::CONTROL)), Some(Key::Control('r')));
        let altgr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        assert_eq!(key(KeyEvent::new(KeyCode::Char('?'), altgr)), Some(Key::Char('?')));
    }
}
