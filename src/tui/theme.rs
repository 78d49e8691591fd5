//! Marks as styles. Blue, magenta and red are the ANSI colours that can be read on both black and
//! white, and each has a symbol beside it.

use ratatui::style::{Color, Modifier, Style};
use ratatui::text::{Line, Span};

use crate::board::Mark;
use crate::typeset;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    /// The terminal's own foreground, background and ANSI colours.
    Terminal,
    Colourless,
}

impl Theme {
    pub fn from_environment() -> Self {
        if std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()) {
            Self::Colourless
        } else {
            Self::Terminal
        }
    }

    fn colour(self, colour: Color) -> Style {
        match self {
            Self::Terminal => Style::new().fg(colour),
            Self::Colourless => Style::new(),
        }
    }

    /// For what has the attention: the active pane, the chapter, a key.
    pub fn accent(self) -> Style {
        self.colour(Color::LightBlue).add_modifier(Modifier::BOLD)
    }

    pub fn strong(self) -> Style {
        Style::new().add_modifier(Modifier::BOLD)
    }

    pub fn mark(self, mark: Mark) -> Style {
        match mark {
            Mark::Plain | Mark::Hidden => Style::new(),
            Mark::Heading | Mark::Good => self.strong(),
            Mark::Faint => self.colour(Color::DarkGray),
            Mark::Current | Mark::New => self.accent(),
            Mark::Changed => self.accent().add_modifier(Modifier::UNDERLINED),
            Mark::Used => self.colour(Color::Magenta).add_modifier(if self == Self::Colourless {
                Modifier::BOLD
            } else {
                Modifier::empty()
            }),
            Mark::Source | Mark::Pivot => self.colour(Color::Magenta).add_modifier(Modifier::BOLD),
            Mark::Corrupt | Mark::Bad => self.colour(Color::LightRed).add_modifier(Modifier::BOLD),
        }
    }

    pub fn line(self, line: typeset::Line) -> Line<'static> {
        line.0.into_iter().map(|(text, mark)| Span::styled(text, self.mark(mark))).collect()
    }
}
