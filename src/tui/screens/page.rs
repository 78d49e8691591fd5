//! The part of a very large screen that is used, so that the header, the panes and the keys keep together.

use ratatui::layout::{Rect, Size};

use crate::app::state::mode::Mode;
use crate::app::state::session::Session;
use crate::board::{Outlook, Pane};
use crate::tui::Theme;
use crate::tui::pane::{self, PaneSize};

/// Enough for every pane of a problem of class size, with its arithmetic.
const PAGE: Size = Size::new(120, 46);

/// What a pane leaves for the header, the other panes' results, the caption and the footer.
const ROWS_AROUND_PANE: usize = 16;

/// The middle of `screen`, or more of it if the work in hand has a use for that.
pub fn within(screen: Rect, session: &Session, theme: Theme) -> Rect {
    let is_large = screen.width > PAGE.width || screen.height > PAGE.height;
    if !is_large || matches!(session.mode, Mode::Zoom(_)) {
        return screen;
    }
    let mut width = PAGE.width;
    let mut height = PAGE.height;
    if let Some(moment) = session.walk.moment() {
        for outlook in Outlook::all_from(moment, session.walk.pace()) {
            let wanted = wanted_size(&outlook.active_pane(moment), screen, theme);
            width = width.max(wanted.width);
            height = height.max(wanted.height);
        }
    }
    let width = width.min(screen.width);
    let height = height.min(screen.height);
    Rect { x: screen.x + (screen.width - width) / 2, y: screen.y + (screen.height - height) / 2, width, height }
}

/// As much of `screen` as a step that happens in `active` can use.
fn wanted_size(active: &Pane, screen: Rect, theme: Theme) -> Size {
    let width = pane::width(active, PaneSize::Full, theme.setting(0)).wish.min(screen.width.into());
    let rows = pane::height(active, PaneSize::Full, theme.setting(width.max(PAGE.width.into()))).wish;
    let height = (rows + ROWS_AROUND_PANE).min(screen.height.into());
    Size::new(width as u16, height as u16)
}
