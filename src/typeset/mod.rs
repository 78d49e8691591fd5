//! Sets a board's blocks in lines of fixed-width characters, for the screen and for plain text.

mod glyphs;
mod grid;
mod page;
mod text;

pub use glyphs::{Glyphs, ascii, unshrunk};
pub use page::{Page, Setting, View};
pub use text::unicode;

use unicode_width::UnicodeWidthStr;

use crate::board::Mark;

/// The room left of every line, where a pointer can go.
const GUTTER: usize = 2;

#[derive(Clone, Debug, Default)]
pub struct Line(pub Vec<(String, Mark)>);

impl Line {
    /// Adds `text`, or as many spaces if it is hidden.
    fn push(&mut self, text: &str, mark: Mark) {
        match mark {
            Mark::Hidden => self.pad(text.width()),
            _ if text.is_empty() => {}
            _ => self.0.push((text.into(), mark)),
        }
    }

    fn pad(&mut self, width: usize) {
        self.push(&" ".repeat(width), Mark::Plain);
    }

    pub fn text(&self) -> String {
        self.0.iter().map(|(text, _)| text.as_str()).collect::<String>().trim_end().into()
    }
}

/// The symbol that goes before something with this mark, so that colour is never the only sign.
fn sign(mark: Mark) -> &'static str {
    match mark {
        Mark::Current => "▸",
        Mark::Source => "◦",
        Mark::Pivot | Mark::Picked => "[",
        Mark::Corrupt => "✗",
        _ => " ",
    }
}
