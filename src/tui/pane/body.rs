//! Drawing what is inside a pane's box: its blocks, with the aside beside or below them.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;

use super::measure::side_by_side;
use crate::app::{Scroll, Viewport};
use crate::board::Block;
use crate::tui::Theme;
use crate::typeset::{Page, Setting, View};

/// A window with more rows than this can spare one to set it off from the window below.
const ROWS_BEFORE_A_GAP: u16 = 6;

/// The blocks are shown whole if that leaves the aside this many rows: its line in hand, and the one before.
const LEAST_ASIDE_ROWS: usize = 2;

/// The contents of a pane's box.
pub struct PaneBody<'a> {
    pub blocks: &'a [Block<'a>],
    pub aside: &'a [Block<'a>],
    /// Whether the aside may be left out for want of room.
    pub is_aside_optional: bool,
    /// Whether the user can scroll it, in which case the blocks and the aside share one window.
    pub is_zoomed: bool,
    /// Where the user has scrolled to. Without it, the window follows the action.
    pub scroll: Option<Scroll>,
    pub theme: Theme,
}

/// What came of drawing a body.
pub struct DrawnBody {
    pub viewport: Viewport,
    /// Whether the aside found room.
    pub shows_aside: bool,
}

impl PaneBody<'_> {
    /// Draws the blocks, and the aside wherever it fits best.
    pub fn draw(&self, buffer: &mut Buffer, area: Rect) -> DrawnBody {
        if let Some(viewport) = self.draw_side_by_side(buffer, area) {
            return DrawnBody { viewport, shows_aside: true };
        }
        let setting = Setting { height: Some(area.height.into()), ..self.setting(area.width.into()) };
        let main = Page::new(self.blocks, setting);
        let aside = Page::new(self.aside, setting);
        let both_fit = main.height() + 1 + aside.height() <= area.height.into();
        let (_, columns_out_of_view) = aside.offset();
        let is_aside_left_out = self.is_aside_optional && (!both_fit || columns_out_of_view > 0);
        if self.aside.is_empty() || is_aside_left_out {
            let viewport = self.draw_page(buffer, self.below_margin(area, main.height()), &main, self.scroll);
            return DrawnBody { viewport, shows_aside: false };
        }

        let viewport = if both_fit || self.is_zoomed {
            let both = Page::new(self.blocks.iter().chain([&Block::Gap]).chain(self.aside), setting);
            self.draw_page(buffer, self.below_margin(area, both.height()), &both, self.scroll)
        } else {
            self.draw_in_two_windows(buffer, area, &main, &aside)
        };
        DrawnBody { viewport, shows_aside: true }
    }

    /// Draws the aside to the right of the blocks, or nothing at all if it doesn't fit there whole.
    fn draw_side_by_side(&self, buffer: &mut Buffer, area: Rect) -> Option<Viewport> {
        let widths = side_by_side(self.blocks, self.aside, self.setting(area.width.into()))?;
        let aside = Page::new(self.aside, self.setting(widths.aside));
        if aside.height() > area.height.into() {
            return None;
        }
        let main = Page::new(self.blocks, self.setting(widths.main));
        let area = self.below_margin(area, main.height().max(aside.height()));
        let left = Rect { width: widths.main as u16, ..area };
        let right = Rect { x: area.right() - widths.aside as u16, width: widths.aside as u16, ..area };
        self.draw_page(buffer, right, &aside, None);
        Some(self.draw_page(buffer, left, &main, self.scroll))
    }

    /// Draws the blocks above the aside. Each has its own action to follow, so each gets its own window.
    fn draw_in_two_windows(&self, buffer: &mut Buffer, area: Rect, main: &Page, aside: &Page) -> Viewport {
        let height = usize::from(area.height);
        let left_by_main = height.saturating_sub(main.height());
        let room_for_aside = if left_by_main >= LEAST_ASIDE_ROWS { left_by_main } else { height / 2 };
        let lower_height = aside.height().min(room_for_aside) as u16;
        let lower = Rect { y: area.bottom() - lower_height, height: lower_height, ..area };
        let mut upper = Rect { height: area.height - lower_height, ..area };
        if upper.height > ROWS_BEFORE_A_GAP && usize::from(upper.height) != main.height() {
            upper.height -= 1;
        }
        let aside_viewport = self.draw_page(buffer, lower, aside, None);
        let mut viewport = self.draw_page(buffer, upper, main, None);
        viewport.furthest.row += aside_viewport.furthest.row;
        viewport
    }

    fn draw_page(&self, buffer: &mut Buffer, area: Rect, page: &Page, scroll: Option<Scroll>) -> Viewport {
        let View { lines, top, last_top } = page.view(area.height.into(), scroll.map(|scroll| scroll.row));
        for (line, row) in lines.into_iter().zip(area.rows()) {
            self.theme.line(line).render(row, buffer);
        }
        let (column, last_column) = page.offset();
        Viewport { at: Scroll { row: top, column }, furthest: Scroll { row: last_top, column: last_column } }
    }

    fn setting(&self, width: usize) -> Setting {
        Setting { column: self.scroll.map(|scroll| scroll.column), ..self.theme.setting(width) }
    }

    /// A pane that fills the screen leaves a blank line at the top, if `height` lines still fit.
    fn below_margin(&self, area: Rect, height: usize) -> Rect {
        let has_margin = self.is_zoomed && usize::from(area.height) > height;
        if has_margin { Rect { y: area.y + 1, height: area.height - 1, ..area } } else { area }
    }
}
