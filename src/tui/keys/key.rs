//! Keys and pastes, whatever sends them.

use std::fmt;

use itertools::Itertools;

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

/// What the user works the program with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Controls {
    #[default]
    Terminal,
    /// A keyboard and a mouse, in a browser that keeps some keys for itself.
    Browser,
    /// A finger. The page has buttons in the footer's place.
    Touch,
}

impl Key {
    /// The key that types the one character in `name`, or else the one of that name, such as `Enter`.
    pub fn named(name: &str) -> Option<Self> {
        name.chars().exactly_one().map(Self::Char).ok().or_else(|| name.parse().ok())
    }

    /// The key that has `arrow` on it.
    pub fn of_arrow(arrow: char) -> Option<Self> {
        [Self::Left, Self::Right, Self::Up, Self::Down].into_iter().find(|key| key.to_string().starts_with(arrow))
    }
}

impl Controls {
    /// Whether `key` reaches the program. In a browser, Control has its shortcuts and Shift-Tab leaves the screen.
    pub fn has(self, key: Key) -> bool {
        self == Self::Terminal || !matches!(key, Key::Control(_) | Key::BackTab)
    }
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
