//! The panes that are to be arranged, each measured at the most that it will hold in this chapter.

use ratatui::layout::Rect;

use crate::board::{Block, Pane, PaneIndex};
use crate::tui::Theme;
use crate::tui::pane::{self, Extent, PaneSize};
use crate::typeset::Setting;

/// A pane that stands by itself is no narrower than the usual terminal, for the sake of its caption.
const LEAST_WIDTH: usize = 80;

/// The panes of a step.
pub struct Scene<'a> {
    pub panes: Vec<Pane<'a>>,
    /// The board's panes at each step where this chapter's are fullest. Room is kept for those, so that none moves.
    pub fullest: Vec<Vec<Pane<'a>>>,
    /// The pane in which the step happens.
    pub active: PaneIndex,
    /// The pane that gets its room first: the active one, unless the user has chosen another.
    pub served: PaneIndex,
    /// The arithmetic, which is the last pane when it is open.
    pub why: Option<PaneIndex>,
    /// The rows that finished work leaves free, if it can do so by showing just its results.
    pub kept_rows: usize,
}

impl<'a> Scene<'a> {
    /// The middle of `area` for a pane that stands by itself, and all of it for several.
    pub fn narrowed(&self, area: Rect, theme: Theme) -> Rect {
        if self.panes.len() > 1 || self.has_plot() {
            return area;
        }
        let wish = self.width(self.active, PaneSize::Full, theme.setting(0)).wish;
        let width = wish.max(LEAST_WIDTH).min(area.width.into()) as u16;
        Rect { x: area.x + (area.width - width) / 2, width, ..area }
    }

    /// Whether the step is drawn as a plot, which has a use for any room.
    pub(super) fn has_plot(&self) -> bool {
        self.pane(self.active).blocks.iter().any(|block| matches!(block, Block::Plot(_)))
    }

    /// The width that the pane at `index` asks for.
    pub(super) fn width(&self, index: PaneIndex, size: PaneSize, setting: Setting) -> Extent {
        self.largest(index, |pane| pane::width(pane, size, setting))
    }

    /// The height that it asks for at the setting's width.
    pub(super) fn height(&self, index: PaneIndex, size: PaneSize, setting: Setting) -> Extent {
        self.largest(index, |pane| pane::height(pane, size, setting))
    }

    fn largest(&self, index: PaneIndex, measure: impl Fn(&Pane) -> Extent) -> Extent {
        let fullest = self.fullest.iter().filter_map(|panes| panes.get(index.index()));
        fullest.map(&measure).fold(measure(self.pane(index)), Extent::max)
    }

    /// Makes the same change to the active pane now and at its fullest.
    pub fn change_active(&mut self, change: impl Fn(&mut Pane<'a>)) {
        for panes in self.fullest.iter_mut().chain([&mut self.panes]) {
            change(&mut panes[self.active.index()]);
        }
    }

    /// The pane at `index`, as it is now.
    pub(super) fn pane(&self, index: PaneIndex) -> &Pane<'a> {
        &self.panes[index.index()]
    }
}
