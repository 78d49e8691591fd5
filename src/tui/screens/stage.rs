//! A pane on the projector: with no box, in the middle of its room, and as widely spaced as that allows.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::canvas::{Canvas, cut_top};
use crate::board::{Block, Pane};
use crate::tui::Theme;
use crate::tui::pane::side_by_side;
use crate::typeset::{Page, Setting};

/// The rows that a spaced-out pane must leave free around it.
const SPACIOUS_MARGIN_ROWS: usize = 2;

/// Lines that are drawn one under another.
struct TextColumn {
    width: usize,
    lines: Vec<Line<'static>>,
}

/// A pane set as lines, in one column or in two side by side.
pub struct Arrangement {
    columns: Vec<TextColumn>,
    /// Whether all of the pane is there, rather than a window on it.
    pub is_whole: bool,
}

impl Arrangement {
    fn whole(columns: Vec<TextColumn>) -> Self {
        Self { columns, is_whole: true }
    }

    fn width(&self) -> usize {
        self.columns.iter().map(|column| column.width).sum()
    }

    fn height(&self) -> usize {
        self.columns.iter().map(|column| column.lines.len()).max().unwrap_or(0)
    }

    /// Drops the rows that are blank from side to side, so that what stood level still does.
    fn without_blank_rows(mut self) -> Self {
        for row in (0..self.height()).rev() {
            let is_blank =
                |column: &TextColumn| column.lines.get(row).is_none_or(|it| it.to_string().trim().is_empty());
            if !self.columns.iter().all(is_blank) {
                continue;
            }
            for column in self.columns.iter_mut().filter(|column| row < column.lines.len()) {
                column.lines.remove(row);
            }
        }
        self
    }
}

/// The room for a pane.
#[derive(Clone, Copy)]
pub struct PaneStage {
    pub area: Rect,
    pub theme: Theme,
}

impl PaneStage {
    /// Draws `arrangement` in the middle. An odd row goes above it, to set it off from the counter.
    pub fn draw(self, canvas: &mut Canvas, arrangement: Arrangement) {
        let top = self.height().saturating_sub(arrangement.height()).div_ceil(2);
        let left = usize::from(self.area.width).saturating_sub(arrangement.width()) / 2;
        let (_, mut place) = cut_top(self.area, top as u16);
        place.x += left as u16;
        for column in arrangement.columns {
            place.width = column.width as u16;
            canvas.lines(place.intersection(self.area), column.lines);
            place.x += place.width;
        }
    }

    /// The most generous setting that shows all of `pane`: spaced out, as usual, or with no blank rows.
    pub fn whole(self, pane: &Pane) -> Option<Arrangement> {
        let stacked = stacked_blocks(pane);
        let usual = self.setting();
        let spacious = Setting { spacious: true, ..usual };

        for arrangement in self.arrangements(pane, &stacked, spacious) {
            if arrangement.height() + SPACIOUS_MARGIN_ROWS <= self.height() {
                return Some(arrangement);
            }
        }
        let mut squeezed = Vec::new();
        for arrangement in self.arrangements(pane, &stacked, usual) {
            if arrangement.height() <= self.height() {
                return Some(arrangement);
            }
            squeezed.push(arrangement.without_blank_rows());
        }
        squeezed.into_iter().find(|arrangement| arrangement.height() <= self.height())
    }

    /// The part of `pane` where the action is.
    pub fn window(self, pane: &Pane) -> Arrangement {
        let blocks = stacked_blocks(pane);
        let setting = self.setting();
        let view = Page::new(&blocks, setting).view(self.height(), None);
        let lines: Vec<_> = view.lines.into_iter().map(|line| self.theme.line(line)).collect();
        let natural_width = setting.natural_width(&blocks);
        let width = lines.iter().map(Line::width).fold(natural_width, usize::max).min(setting.width);
        let is_whole = view.last_top == 0 && natural_width <= setting.width;
        Arrangement { columns: vec![TextColumn { width, lines }], is_whole }
    }

    /// The ways to set the whole pane, the better first: with its aside beside it, and `stacked`.
    fn arrangements(self, pane: &Pane, stacked: &[Block], setting: Setting) -> impl Iterator<Item = Arrangement> {
        let one_column = self.column(stacked, setting).map(|column| Arrangement::whole(vec![column]));
        [self.two_columns(pane, setting), one_column].into_iter().flatten()
    }

    fn two_columns(self, pane: &Pane, setting: Setting) -> Option<Arrangement> {
        let widths = side_by_side(&pane.blocks, &pane.aside, setting)?;
        let main =
            TextColumn { width: setting.width - widths.aside, ..self.column(&pane.blocks, setting.at(widths.main))? };
        let aside = self.column(&pane.aside, setting.at(widths.aside))?;
        Some(Arrangement::whole(vec![main, aside]))
    }

    /// All the lines of `blocks`, unless they are too wide, or too many to fit even without the blank ones.
    fn column(self, blocks: &[Block], setting: Setting) -> Option<TextColumn> {
        let page = Page::new(blocks, setting);
        let width = setting.natural_width(blocks);
        if width > setting.width || page.height() > 2 * self.height() {
            return None;
        }
        let lines = page.lines().map(|line| self.theme.line(line)).collect();
        Some(TextColumn { width, lines })
    }

    fn setting(self) -> Setting {
        Setting { height: Some(self.height()), ..self.theme.setting(usize::from(self.area.width) - 1) }
    }

    fn height(self) -> usize {
        self.area.height.into()
    }
}

/// The pane's blocks, and under them its aside unless that is optional.
fn stacked_blocks<'a>(pane: &Pane<'a>) -> Vec<Block<'a>> {
    let mut blocks = pane.blocks.clone();
    if !pane.optional && !pane.aside.is_empty() {
        blocks.push(Block::Gap);
        blocks.extend_from_slice(&pane.aside);
    }
    blocks
}
