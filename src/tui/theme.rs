//! Marks as styles. Blue, magenta and red are the ANSI colours that can be read on both black and
//! white, and each has a symbol beside it.

use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};
use ratatui::text::{Line, Span};
use strum::{EnumIter, IntoStaticStr};

use super::keys::Controls;
use crate::board::{Mark, Text};
use crate::notation::shell;
use crate::typeset::{self, Glyphs, Setting};

/// A screen with fewer columns has no room for panes side by side.
pub const NARROW_BELOW: u16 = 70;

/// A narrow one with this many rows has some to spare.
const UPRIGHT_ROWS: u16 = 30;

/// How the screen is styled, which characters it may use, and which keys it may name.
#[derive(Clone, Copy, Debug, Default)]
pub struct Theme {
    pub palette: Palette,
    pub glyphs: Glyphs,
    pub controls: Controls,
    /// Whether marks must carry to the back of a room.
    pub(super) is_projected: bool,
    /// The width of the screen being drawn.
    pub(super) columns: usize,
    /// Whether that screen is narrow but tall, as a phone is.
    pub(super) is_upright: bool,
}

/// The colours that `--theme` chooses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumIter, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Palette {
    /// The terminal's own foreground, background and ANSI colours.
    #[default]
    Terminal,
    /// The terminal's foreground alone, in bold, with what changed in reverse.
    HighContrast,
    /// Bold and underline, and no colour.
    #[strum(serialize = "none")]
    Colourless,
}

impl Theme {
    /// A theme for a screen at arm's length.
    pub fn new(palette: Palette, glyphs: Glyphs) -> Self {
        Self { palette, glyphs, ..Self::default() }
    }

    /// The same theme, for drawing on a screen the size of `area`.
    pub(super) fn on(self, area: Rect) -> Self {
        let is_upright = area.width < NARROW_BELOW && area.height >= UPRIGHT_ROWS;
        Self { columns: area.width.into(), is_upright, ..self }
    }

    /// Text in `colour`, if the palette has colours.
    fn colour(self, colour: Color) -> Style {
        if self.palette == Palette::Terminal { Style::new().fg(colour) } else { Style::new() }
    }

    /// What everything is drawn on top of.
    pub fn base(self) -> Style {
        if self.palette == Palette::HighContrast { self.strong() } else { Style::new() }
    }

    /// For what has the attention: the active pane, the chapter, a key.
    pub fn accent(self) -> Style {
        self.colour(Color::LightBlue).add_modifier(Modifier::BOLD)
    }

    /// For the one entry of a list that is chosen.
    pub fn chosen(self) -> Style {
        if self.palette == Palette::HighContrast { self.mark(Mark::New) } else { self.accent() }
    }

    /// For headings and typed text.
    pub fn strong(self) -> Style {
        Style::new().add_modifier(Modifier::BOLD)
    }

    /// The style of what the board has marked with `mark`.
    pub fn mark(self, mark: Mark) -> Style {
        let style = self.ink(mark);
        if self.is_reversed(mark) {
            style.remove_modifier(Modifier::UNDERLINED).add_modifier(Modifier::REVERSED)
        } else {
            style
        }
    }

    /// The colour and weight of `mark`.
    fn ink(self, mark: Mark) -> Style {
        match mark {
            Mark::Plain | Mark::Hidden => Style::new(),
            Mark::Heading | Mark::Good => self.strong(),
            Mark::Faint => self.colour(Color::DarkGray),
            Mark::Current | Mark::New => self.accent(),
            // Reversed blue is too dim for a projector.
            Mark::Changed if self.is_projected => self.colour(Color::Reset).add_modifier(Modifier::BOLD),
            Mark::Changed => self.accent().add_modifier(Modifier::UNDERLINED),
            Mark::Used if self.palette == Palette::Terminal && !self.is_projected => self.colour(Color::Magenta),
            Mark::Used | Mark::Source | Mark::Pivot | Mark::Picked => {
                self.colour(Color::Magenta).add_modifier(Modifier::BOLD)
            }
            Mark::Corrupt | Mark::Bad => self.colour(Color::LightRed).add_modifier(Modifier::BOLD),
        }
    }

    /// Whether `mark` is shown in reverse video, to stand out more than colour can make it.
    fn is_reversed(self, mark: Mark) -> bool {
        let is_high_contrast = self.palette == Palette::HighContrast;
        match mark {
            Mark::New => is_high_contrast,
            Mark::Changed | Mark::Pivot | Mark::Corrupt => is_high_contrast || self.is_projected,
            _ => false,
        }
    }

    /// How to typeset blocks in `width` columns of this screen.
    pub fn setting(self, width: usize) -> Setting {
        Setting { edge: self.columns, stacks: self.is_upright, ..Setting::new(self.glyphs, width) }
    }

    /// A typeset line, with its marks as styles.
    pub fn line(self, line: typeset::Line) -> Line<'static> {
        line.stretches().map(|(text, mark)| Span::styled(text.to_string(), self.mark(mark))).collect()
    }

    /// A command line that these glyphs can show, and that means the same.
    pub fn command(self, command: &str) -> String {
        if self.glyphs == Glyphs::Ascii { shell::command_in_ascii(command) } else { command.into() }
    }

    /// Our own words, in the characters that the terminal has.
    pub fn words(self, words: &str) -> String {
        self.glyphs.plain(words).into()
    }

    /// What stands between two facts on a line.
    pub fn separator(self) -> &'static str {
        if self.glyphs == Glyphs::Ascii { ", " } else { " · " }
    }

    /// `text` wrapped to `width`, all in one style. Empty text takes no lines.
    pub fn paragraph(self, text: &Text, width: u16, style: Style) -> Vec<Line<'static>> {
        if text.is_empty() {
            return Vec::new();
        }
        self.glyphs.wrap(text, width.into()).into_iter().map(|line| Line::styled(line, style)).collect()
    }

    /// A paragraph in plain ink after a `flag` that has the colour, since long coloured text is hard to read.
    pub fn flagged(self, flag: &str, mark: Mark, text: &Text, width: u16) -> Vec<Line<'static>> {
        let flagged = Text::plain(&format!("{flag} ")) + text.clone();
        let mut lines = self.paragraph(&flagged, width, Style::new());
        let flag = self.words(flag);
        if let Some(first) = lines.first_mut()
            && let Some(rest) = first.to_string().strip_prefix(&flag)
        {
            *first = Line::from(vec![Span::styled(flag, self.mark(mark)), Span::raw(rest.to_string())]);
        }
        lines
    }

    /// `text`, with an ellipsis in place of whole words if it is wider than `width`.
    pub fn clipped(self, text: &Text, width: usize) -> String {
        if let [whole] = &self.glyphs.wrap(text, width)[..] {
            return whole.clone();
        }
        let ellipsis = self.words(" …");
        let room = width.saturating_sub(ellipsis.chars().count());
        let first_line = self.glyphs.wrap(text, room).swap_remove(0);
        first_line + &ellipsis
    }
}
