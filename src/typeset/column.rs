//! One column of a table: how wide it is, and how a cell is set in it.

use super::glyphs::Glyphs;
use super::line::{GUTTER, Line, symbol_for};
use super::setting::Setting;
use super::spell::Speller;
use super::width::width_of;
use crate::board::{Cell, CellContent, Kind, Mark, Stroke, Table};

/// The width of a term's sign, with the space after it.
const SIGN_WIDTH: usize = 2;

/// What a spacious setting adds to a column's width.
const EXTRA_SPACE: usize = 2;

/// The widths of a column's content, and of the margins that hold its marks.
#[derive(Clone, Copy)]
pub struct Column {
    left_margin: usize,
    content: usize,
    right_margin: usize,
    /// Whether its cells start at the left, rather than end at the right.
    is_flush_left: bool,
    glyphs: Glyphs,
}

impl Column {
    /// Measures the column of `table` at `index`.
    pub fn measure(table: &Table, index: usize, setting: Setting) -> Self {
        let glyphs = setting.glyphs;
        let mut content = 0;
        let mut is_bar = false;
        let mut has_terms = false;
        for cell in table.samples(index) {
            content = content.max(content_width(&cell.content, setting));
            has_terms |= matches!(cell.content, CellContent::Term(..));
            is_bar |= cell.is_stroke(Stroke::Down);
        }

        let is_first = index == 0;
        let is_sum = table.kind == Kind::Sums;
        let stands_close = is_sum || is_bar;
        if setting.spacious && !is_first && !stands_close {
            content += EXTRA_SPACE;
        }
        let left_margin = if is_first {
            GUTTER
        } else if (is_bar && !is_sum) || (has_terms && setting.tight) {
            0
        } else {
            1
        };
        let right_margin = if stands_close { 0 } else { 1 };
        let is_flush_left = is_first || table.kind == Kind::Words;
        Self { left_margin, content, right_margin, is_flush_left, glyphs }
    }

    /// Its width with its margins.
    pub fn width(self) -> usize {
        self.left_margin + self.content + self.right_margin
    }

    /// Adds `cell` to `line`, filled out to the column's width.
    pub fn set(self, line: &mut Line, cell: &Cell, speller: &mut Speller) {
        let mark = cell.mark;
        match &cell.content {
            CellContent::Blank => self.set_aligned(line, "", mark),
            CellContent::Stroke(Stroke::Across) => {
                line.push(&self.glyphs.stroke(Stroke::Across).repeat(self.width()), mark);
            }
            CellContent::Stroke(stroke) => self.set_aligned(line, self.glyphs.stroke(*stroke), mark),
            CellContent::Text(text) | CellContent::Term(None, text) => {
                let spelled = text.as_digits().unwrap_or_else(|| speller.spell(text));
                self.set_aligned(line, spelled, mark);
            }
            CellContent::Term(Some(sign), term) => self.set_signed(line, *sign, speller.spell(term), mark),
        }
    }

    /// The margins stay next to `text`, so that a pivot's brackets close round it.
    fn set_aligned(self, line: &mut Line, text: &str, mark: Mark) {
        let slack = self.content.saturating_sub(width_of(text));
        if !self.is_flush_left {
            line.pad(slack);
        }
        self.set_left_margin(line, mark);
        line.push(text, mark);
        self.set_right_margin(line, mark);
        if self.is_flush_left {
            line.pad(slack);
        }
    }

    /// The sign goes to the left of the column, and the term to the right.
    fn set_signed(self, line: &mut Line, sign: char, term: &str, mark: Mark) {
        let sign = sign.to_string();
        let sign = self.glyphs.plain(&sign);
        self.set_left_margin(line, mark);
        line.push(&sign, mark);
        line.pad(self.content.saturating_sub(width_of(&sign) + width_of(term)));
        line.push(term, mark);
        self.set_right_margin(line, mark);
    }

    fn set_left_margin(self, line: &mut Line, mark: Mark) {
        match symbol_for(mark) {
            Some(symbol) if self.left_margin > 0 => {
                line.push(&format!("{:1$}", self.glyphs.plain(symbol), self.left_margin), mark);
            }
            _ => line.pad(self.left_margin),
        }
    }

    fn set_right_margin(self, line: &mut Line, mark: Mark) {
        if self.right_margin > 0 && matches!(mark, Mark::Pivot | Mark::Picked) {
            line.push("]", mark);
        } else {
            line.pad(self.right_margin);
        }
    }
}

fn content_width(content: &CellContent, setting: Setting) -> usize {
    let glyphs = setting.glyphs;
    match content {
        CellContent::Blank => 0,
        CellContent::Text(text) | CellContent::Term(None, text) => glyphs.width(text),
        CellContent::Term(Some(_), term) if setting.tight => 1 + glyphs.width(term),
        CellContent::Term(Some(_), term) => SIGN_WIDTH + glyphs.width(term),
        CellContent::Stroke(_) => 1,
    }
}
