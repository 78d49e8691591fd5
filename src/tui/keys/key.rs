//! Keys and pastes, whatever sends them.

use std::fmt;

/// Something that the user did at the keyboard.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum UserInput {
    Key(Key),
    Paste(String),
}

/// A key that the program can use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString)]
pub enum Key {
    #[strum(disabled)]
    Char(char),
    /// A lower-case letter, with Control held.
    #[strum(disabled)]
    Control(char),
    Left,
    Right,
    Up,
    Down,
    PageUp,
    PageDown,
    Home,
    End,
    Tab,
    BackTab,
    Enter,
    Esc,
    Backspace,
    Delete,
}

/// The key's name in the help.
impl fmt::Display for Key {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Char(' ') => write!(out, "Space"),
            Self::Char(c) => write!(out, "{c}"),
            Self::Control(c) => write!(out, "Ctrl-{}", c.to_ascii_uppercase()),
            Self::Left => write!(out, "←"),
            Self::Right => write!(out, "→"),
            Self::Up => write!(out, "↑"),
            Self::Down => write!(out, "↓"),
            Self::BackTab => write!(out, "Shift-Tab"),
            named => write!(out, "{named:?}"),
        }
    }
}
