//! Text broken into lines.

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use super::glyphs::Glyphs;
use super::spell::{Break, Joint, Speller};
use super::width::{width_of, width_up_to};
use crate::board::Text;

impl Glyphs {
    /// `text` in one line or more, of at most `width` columns.
    ///
    /// Lines break between words. A formula is broken only if no line could hold it, and then between terms.
    pub fn wrap(self, text: &Text, width: usize) -> Vec<String> {
        let mut speller = Speller::new(self);
        speller.spell(text);
        let characters = speller.characters();
        let mut wrapper = Wrapper { characters, width: width.max(1), lines: Vec::new(), line: 0..0, used: 0 };
        wrapper.fill(0..characters.len(), speller.breaks(), Joint::BetweenWords);
        wrapper.end_line();
        wrapper.lines
    }
}

/// Cuts `characters` into lines. Ranges are of its bytes.
struct Wrapper<'a> {
    characters: &'a str,
    width: usize,
    /// The lines that are full.
    lines: Vec<String>,
    /// The line being filled.
    line: Range<usize>,
    /// How many columns that line takes so far.
    used: usize,
}

impl Wrapper<'_> {
    /// Cuts `range` at each of its `breaks` that is at least as willing as `joint`, and places the pieces.
    fn fill(&mut self, range: Range<usize>, breaks: &[Break], joint: Joint) {
        let mut start = range.start;
        let mut rest = breaks;
        while let Some(index) = rest.iter().position(|place| place.joint >= joint) {
            let end = rest[index].at;
            self.place(start..end, &rest[..index], joint);
            start = end;
            rest = &rest[index + 1..];
        }
        self.place(start..range.end, rest, joint);
    }

    /// Puts a piece on this line, or else on the next, or else cuts it finer at its `inner_breaks`.
    fn place(&mut self, piece: Range<usize>, inner_breaks: &[Break], joint: Joint) {
        let text = &self.characters[piece.clone()];
        let too_wide = self.width.saturating_add(1);
        let width = width_up_to(text, too_wide);
        if self.used + width <= self.width {
            self.line.end = piece.end;
            self.used += width;
            return;
        }
        let trimmed = text.trim_start();
        if width_up_to(trimmed, too_wide) < too_wide {
            self.start_line(piece.end - trimmed.len()..piece.end);
            return;
        }
        match joint {
            Joint::BetweenWords => self.fill(piece, inner_breaks, Joint::BetweenTerms),
            Joint::BetweenTerms => self.fill(piece, inner_breaks, Joint::WithinTerm),
            Joint::WithinTerm => self.place_characters(piece),
        }
    }

    /// Breaks a piece wherever the line is full.
    fn place_characters(&mut self, piece: Range<usize>) {
        for (offset, c) in self.characters[piece.clone()].char_indices() {
            let start = piece.start + offset;
            let end = start + c.len_utf8();
            if !self.line.is_empty() && self.used + c.width().unwrap_or(0) > self.width {
                self.start_line(start..end);
            } else {
                self.line.end = end;
                // Characters can combine, so their widths can't just be added.
                self.measure_line();
            }
        }
    }

    fn start_line(&mut self, first_piece: Range<usize>) {
        self.end_line();
        self.line = first_piece;
        self.measure_line();
    }

    fn measure_line(&mut self) {
        self.used = width_of(&self.characters[self.line.clone()]);
    }

    fn end_line(&mut self) {
        self.lines.push(self.characters[self.line.clone()].into());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::{math, say};

    #[test]
    fn a_formula_moves_to_the_next_line_whole() {
        assert_eq!(Glyphs::Unicode.wrap(&say!("We have `x^2 + x + 1`."), 14), ["We have", "x² + x + 1."]);
    }

    #[test]
    fn a_long_formula_breaks_between_terms_or_factors() {
        assert_eq!(Glyphs::Unicode.wrap(&math!("100x^3 + 200x^2 - 300x + 4"), 14), ["100x³ + 200x²", "− 300x + 4"]);
        assert_eq!(Glyphs::Unicode.wrap(&math!("(x - 1)(x - 2)(x - 3)"), 18), ["(x − 1)(x − 2)", "(x − 3)"]);
    }

    #[test]
    fn a_word_too_long_for_any_line_breaks_where_the_line_is_full() {
        assert_eq!(Glyphs::Unicode.wrap(&Text::plain("a bcd字字e f"), 4), ["a bc", "d字", "字e", "f"]);
    }
}
