//! A step's arithmetic in the room that the panes leave: under its matrix, or under the caption.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::canvas::{Canvas, cut_top};
use crate::board::Block;
use crate::tui::Theme;
use crate::typeset::Page;

/// With fewer rows under the caption, so little would fit that the arithmetic would come and go.
pub const LEAST_ROWS: u16 = 7;

/// The room that nothing else needs.
#[derive(Clone, Copy)]
pub struct SpareRoom {
    /// What the active pane keeps for the arithmetic. It may be empty.
    pub in_pane: Rect,
    pub under_caption: Rect,
}

/// Arithmetic that has found room. Nothing in it is cut off.
pub struct PlacedArithmetic {
    room: SpareRoom,
    in_pane: Vec<Line<'static>>,
    under_caption: Vec<Line<'static>>,
    /// Whether none of it is left out.
    pub is_whole: bool,
}

impl SpareRoom {
    /// Whether it is worth making the arithmetic to see if it fits.
    pub fn is_usable(self) -> bool {
        !self.in_pane.is_empty() || self.under_caption.height >= LEAST_ROWS
    }

    /// Puts as much of the start of `blocks` in the pane as fits, and the rest under the caption if it all does.
    pub fn place(self, blocks: &[Block], theme: Theme) -> PlacedArithmetic {
        // It is parted only at a gap.
        let is_end = |&end: &usize| matches!(blocks.get(end), None | Some(Block::Gap));
        let mut ends = (0..=blocks.len()).rev().filter(is_end);
        let fitting = ends.find_map(|end| Some((set_whole(&blocks[..end], self.in_pane, theme)?, end + 1)));
        let (in_pane, start_of_rest) = fitting.unwrap_or_default();

        let rest = blocks.get(start_of_rest..).unwrap_or_default();
        let (_, under_rule) = cut_top(self.under_caption, 1);
        let has_room = rest.is_empty() || self.under_caption.height >= LEAST_ROWS;
        let under_caption = set_whole(rest, under_rule, theme).filter(|_| has_room);
        PlacedArithmetic {
            room: self,
            in_pane,
            is_whole: under_caption.is_some(),
            under_caption: under_caption.unwrap_or_default(),
        }
    }
}

impl PlacedArithmetic {
    /// Draws it. With nothing to go under the caption, there is no heading there either.
    pub fn draw(self, canvas: &mut Canvas) {
        canvas.lines(self.room.in_pane, self.in_pane);
        if !self.under_caption.is_empty() {
            let rule = Line::raw(format!("─ Why {}", "─".repeat(self.room.under_caption.width.into())));
            canvas.lines(self.room.under_caption, itertools::chain([rule], self.under_caption));
        }
    }
}

/// The lines of `blocks`, if `area` shows them all without scrolling.
fn set_whole(blocks: &[Block], area: Rect, theme: Theme) -> Option<Vec<Line<'static>>> {
    if area.is_empty() {
        return if blocks.is_empty() { Some(Vec::new()) } else { None };
    }
    let page = Page::new(blocks, theme.setting(area.width.into()));
    let (_, columns_out_of_view) = page.offset();
    if columns_out_of_view > 0 || page.height() > area.height.into() {
        return None;
    }
    Some(page.lines().map(|line| theme.line(line)).collect())
}
