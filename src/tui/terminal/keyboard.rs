//! The terminal's events, as keys and pastes of our own.

use std::collections::VecDeque;
use std::io;
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::burst;
use crate::tui::keys::{Key, UserInput};

/// The shortest wait for an event. Given no time at all, crossterm's `use-dev-tty` doesn't look for one.
const GLANCE: Duration = Duration::from_micros(300);

/// How long a paste may pause, as it does between the pieces that a terminal sends it in.
const PAUSE_IN_PASTE: Duration = Duration::from_millis(25);

/// Nobody keeps up typing faster than a key in this time.
const QUICKEST_TYPING: Duration = Duration::from_millis(40);

/// The keys and pastes that have arrived.
pub struct Keyboard {
    waiting: VecDeque<UserInput>,
    /// Whether those piled up at the pace of typing while the program was busy, and so are no paste.
    is_typed_ahead: bool,
    last_read: Instant,
}

impl Keyboard {
    /// A keyboard from which nothing has been read.
    pub fn open() -> io::Result<Self> {
        // Crossterm hears of no change of size until it is first asked, so it is asked before the first frame.
        event::poll(Duration::ZERO)?;
        Ok(Self { waiting: VecDeque::new(), is_typed_ahead: false, last_read: Instant::now() })
    }

    /// Blocks until something happens, be it only a change of size, and takes all that has arrived.
    pub fn wait(&mut self) -> io::Result<()> {
        let time_busy = if has_event()? { self.last_read.elapsed() } else { Duration::ZERO };
        loop {
            self.read()?;
            while has_event()? {
                self.read()?;
            }
            let is_pasting = burst::pasted_text(self.waiting.make_contiguous()).is_some();
            if !is_pasting || !event::poll(PAUSE_IN_PASTE)? {
                break;
            }
        }
        self.is_typed_ahead = time_busy.div_duration_f64(QUICKEST_TYPING) >= self.waiting.len() as f64;
        self.last_read = Instant::now();
        Ok(())
    }

    /// The next key or paste, or the next run of characters, if any is left.
    /// `takes_text` says whether a line is being typed.
    pub fn take(&mut self, takes_text: bool) -> Option<Vec<UserInput>> {
        let characters = self.waiting.iter().map_while(burst::character).count();
        if characters == 0 || self.is_typed_ahead {
            return self.waiting.pop_front().map(|input| vec![input]);
        }
        Some(burst::interpret(self.waiting.drain(..characters).collect(), takes_text))
    }

    fn read(&mut self) -> io::Result<()> {
        match event::read()? {
            Event::Key(event) => self.waiting.extend(key(event).map(UserInput::Key)),
            Event::Paste(text) => self.waiting.push_back(UserInput::Paste(text)),
            _ => {}
        }
        Ok(())
    }
}

/// Whether an event is waiting. On a busy machine a glance can be over before crossterm has looked, so there are two.
fn has_event() -> io::Result<bool> {
    Ok(event::poll(GLANCE)? || event::poll(GLANCE)?)
}

fn key(event: KeyEvent) -> Option<Key> {
    if event.kind == KeyEventKind::Release {
        return None;
    }
    let has_control = event.modifiers.contains(KeyModifiers::CONTROL);
    let has_alt = event.modifiers.contains(KeyModifiers::ALT);
    Some(match event.code {
        KeyCode::Char(c) if has_control && !has_alt => Key::Control(c.to_ascii_lowercase()),
        KeyCode::Char(_) if has_alt && !has_control => return None,
        // On Windows AltGr arrives as Control and Alt together. Elsewhere its character arrives plain.
        KeyCode::Char(_) if has_alt && !cfg!(windows) => return None,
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
    fn a_keys_release_or_a_letter_with_alt_does_nothing_but_altgr_makes_a_character() {
        assert_eq!(key(KeyEvent::new_with_kind(KeyCode::Right, KeyModifiers::NONE, KeyEventKind::Release)), None);
        assert_eq!(key(KeyEvent::new(KeyCode::Char('R'), KeyModifiers::CONTROL)), Some(Key::Control('r')));
        let altgr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        assert_eq!(key(KeyEvent::new(KeyCode::Char('?'), altgr)), cfg!(windows).then_some(Key::Char('?')));
        assert_eq!(key(KeyEvent::new(KeyCode::Char('q'), KeyModifiers::ALT)), None);
    }
}
