//! One line of characters, with the mark of each stretch of it.

use super::glyphs::Glyphs;
use super::width::width_of;
use crate::board::Mark;

/// The room left of every line, where a pointer can go.
pub const GUTTER: usize = 2;

/// One line of characters, with the mark of each stretch of it.
#[derive(Clone, Debug, Default)]
pub struct Line {
    characters: String,
    stretches: Vec<Stretch>,
}

/// Characters with one mark. They start where the stretch before ends.
#[derive(Clone, Copy, Debug)]
struct Stretch {
    /// How many bytes of the line come up to its end.
    end: usize,
    mark: Mark,
}

impl Line {
    /// An empty line that can take so many bytes without growing.
    pub(super) fn with_capacity(bytes: usize) -> Self {
        Self { characters: String::with_capacity(bytes), stretches: Vec::new() }
    }

    /// The characters alone, with no spaces at the end.
    pub fn text(&self) -> &str {
        self.characters.trim_end()
    }

    /// The line cut wherever its mark changes.
    pub fn stretches(&self) -> impl Iterator<Item = (&str, Mark)> {
        let starts = itertools::chain([0], self.stretches.iter().map(|stretch| stretch.end));
        starts.zip(&self.stretches).map(|(start, stretch)| (&self.characters[start..stretch.end], stretch.mark))
    }

    /// The line, or if it is wider than `width` its start and an ellipsis. A number is kept whole or not at all.
    pub(super) fn clipped(mut self, width: usize, glyphs: Glyphs) -> Self {
        if width_of(self.text()) <= width {
            return self;
        }
        let ellipsis = glyphs.plain(" …");
        let room = width.saturating_sub(width_of(&ellipsis));
        let spaces = self.characters.match_indices(' ').map(|(at, _)| at);
        let end = spaces.take_while(|&at| width_of(&self.characters[..at]) <= room).last().unwrap_or(0);
        self.characters.truncate(end);
        for stretch in &mut self.stretches {
            stretch.end = stretch.end.min(end);
        }
        self.push(&ellipsis, Mark::Plain);
        self
    }

    /// Adds `text`, or as many spaces if it is hidden.
    pub(super) fn push(&mut self, text: &str, mark: Mark) {
        if mark == Mark::Hidden {
            self.pad(width_of(text));
        } else if !text.is_empty() {
            self.characters.push_str(text);
            self.mark_to_end(mark);
        }
    }

    /// Adds all of `other`, with its marks.
    pub(super) fn append(&mut self, other: &Self) {
        for (text, mark) in other.stretches() {
            self.push(text, mark);
        }
    }

    /// Adds `width` spaces.
    pub(super) fn pad(&mut self, width: usize) {
        if width > 0 {
            self.characters.extend(std::iter::repeat_n(' ', width));
            self.mark_to_end(Mark::Plain);
        }
    }

    /// Gives `mark` to the characters that have just been added.
    fn mark_to_end(&mut self, mark: Mark) {
        let end = self.characters.len();
        match self.stretches.last_mut() {
            Some(last) if last.mark == mark => last.end = end,
            _ => self.stretches.push(Stretch { end, mark }),
        }
    }
}

/// The symbol that goes before something with this mark, so that colour is never the only sign.
pub fn symbol_for(mark: Mark) -> Option<&'static str> {
    match mark {
        Mark::Current => Some("▸"),
        Mark::Source => Some("◦"),
        Mark::Pivot | Mark::Picked => Some("["),
        Mark::Corrupt => Some("✗"),
        _ => None,
    }
}
