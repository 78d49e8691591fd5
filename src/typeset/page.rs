//! Blocks stacked into lines, and a window onto them that follows the action.

use std::collections::BTreeSet;

use super::formulas::{left_width, set_formula, set_prose};
use super::line::{GUTTER, Line};
use super::setting::Setting;
use super::table::{TableLayout, full_width};
use crate::board::{Block, Formula, Kind, Mark, Table};

/// A window that has scrolled by hand still shows the pinned rows that are this near its top, or above it.
const PINS_NEAR_TOP: usize = 3;

/// Blocks one above another. A table's lines are set only when they come into view.
pub struct Page<'a> {
    sections: Vec<PageSection<'a>>,
    /// The line where the action is.
    focus: Option<usize>,
}

/// What one block has become.
struct PageSection<'a> {
    /// The number of its first line.
    top: usize,
    body: SectionBody<'a>,
}

enum SectionBody<'a> {
    Lines(Vec<Line>),
    Table(TableLayout<'a>),
}

/// The lines in a window, and where the window stands among those it could.
#[derive(Default)]
pub struct View {
    pub lines: Vec<Line>,
    /// How many lines of the page are above the window.
    pub top: usize,
    /// The most that `top` can be.
    pub last_top: usize,
}

impl Setting {
    /// The width that shows `blocks` whole, if prose and formulas wrap at this setting's.
    pub fn natural_width(self, blocks: &[Block]) -> usize {
        blocks.iter().map(|block| self.block_width(block)).max().unwrap_or(0)
    }

    fn block_width(self, block: &Block) -> usize {
        match block {
            Block::Text(text) => (GUTTER + self.glyphs.width(text)).min(self.width),
            Block::Formulas(formulas) => {
                let right_widths = formulas.iter().map(|formula| self.glyphs.width_up_to(&formula.right, self.width));
                let right_width = right_widths.max().unwrap_or(0);
                (GUTTER + left_width(formulas, self.glyphs) + right_width).min(self.width)
            }
            Block::Table(table) => full_width(table, self),
            Block::Gap => 0,
        }
    }
}

impl<'a> Page<'a> {
    /// Stacks `blocks`. The action is in the last of them that has any.
    pub fn new(blocks: impl IntoIterator<Item = &'a Block<'a>>, setting: Setting) -> Self {
        let mut page = Self { sections: Vec::new(), focus: None };
        for block in blocks {
            match block {
                Block::Gap => page.add(SectionBody::Lines(vec![Line::default()])),
                Block::Text(text) => page.add(SectionBody::Lines(set_prose(text, setting))),
                Block::Formulas(formulas) => page.add_formulas(formulas, setting),
                Block::Table(table) => page.add_table(table, setting),
            }
        }
        page
    }

    fn add(&mut self, body: SectionBody<'a>) {
        let top = self.height();
        self.sections.push(PageSection { top, body });
    }

    fn add_formulas(&mut self, formulas: &[Formula], setting: Setting) {
        let left_width = left_width(formulas, setting.glyphs);
        let mut lines = Vec::new();
        for formula in formulas {
            if matches!(formula.mark, Mark::New | Mark::Good | Mark::Bad) {
                self.focus = Some(self.height() + lines.len());
            }
            lines.extend(set_formula(formula, left_width, setting));
        }
        self.add(SectionBody::Lines(lines));
    }

    fn add_table(&mut self, table: &'a Table<'a>, setting: Setting) {
        let layout = TableLayout::new(table, setting);
        if setting.spacious && table.kind == Kind::Matrix {
            self.add(SectionBody::Lines(layout.spaced_lines()));
            return;
        }
        if let Some(focus) = table.focus {
            self.focus = Some(self.height() + focus.row);
        }
        self.add(SectionBody::Table(layout));
    }

    /// The number of lines.
    pub fn height(&self) -> usize {
        self.sections.last().map_or(0, PageSection::bottom)
    }

    fn section_at(&self, line: usize) -> Option<&PageSection<'a>> {
        self.sections.iter().find(|section| line < section.bottom())
    }

    fn line(&self, number: usize) -> Line {
        let Some(PageSection { top, body }) = self.section_at(number) else { return Line::default() };
        match body {
            SectionBody::Lines(lines) => lines[number - top].clone(),
            SectionBody::Table(layout) => layout.line(number - top),
        }
    }

    /// Every line, from the top.
    pub fn lines(&self) -> impl Iterator<Item = Line> {
        (0..self.height()).map(|number| self.line(number))
    }

    /// How far the widest table has scrolled sideways, and how far it can.
    pub fn offset(&self) -> (usize, usize) {
        let tables = self.sections.iter().filter_map(PageSection::table);
        match tables.max_by_key(|layout| layout.most_skipped()) {
            Some(widest) => (widest.skipped(), widest.most_skipped()),
            None => (0, 0),
        }
    }

    /// At most `height` lines, from `scroll` or else around the focus, under their table's labels.
    pub fn view(&self, height: usize, scroll: Option<usize>) -> View {
        let focus = if scroll.is_some() { None } else { self.focus };
        let wanted_top = scroll.or(focus.map(|focus| top_that_shows(focus, height)));
        let last_top = self.height().saturating_sub(height);
        let top = wanted_top.unwrap_or(0).min(last_top);

        let mut pins = self.pinned_lines(top, focus);
        if scroll.is_some() {
            pins.retain(|&pin| pin < top + PINS_NEAR_TOP);
        }
        let mut shown: BTreeSet<_> = (top..self.height().min(top + height)).collect();
        // Pinned rows are of no use unless they leave room for two others.
        if pins.len() + 2 <= height {
            bring_in_pins(&mut shown, &pins, top, focus);
        }
        let lines = shown.into_iter().map(|number| self.line(number)).collect();
        View { lines, top, last_top }
    }

    /// The pinned rows of the table that the window starts in or, at the top of the page, that has the focus.
    fn pinned_lines(&self, top: usize, focus: Option<usize>) -> Vec<usize> {
        let at_top = if top > 0 { self.section_at(top) } else { None };
        let Some(section) = at_top.or_else(|| self.section_at(focus?)) else { return Vec::new() };
        let Some(layout) = section.table() else { return Vec::new() };
        layout.table.pinned.iter().map(|row| section.top + row).collect()
    }
}

impl<'a> PageSection<'a> {
    /// The number of the line just below it.
    fn bottom(&self) -> usize {
        match &self.body {
            SectionBody::Lines(lines) => self.top + lines.len(),
            SectionBody::Table(layout) => self.top + layout.table.height,
        }
    }

    fn table(&self) -> Option<&TableLayout<'a>> {
        if let SectionBody::Table(layout) = &self.body { Some(layout) } else { None }
    }
}

/// Where a window of `height` lines starts, so as to show the line `focus` and a little below it.
fn top_that_shows(focus: usize, height: usize) -> usize {
    if focus + 2 <= height {
        return 0;
    }
    let lines_above = height.saturating_sub(3).max(height / 2);
    focus.saturating_sub(lines_above)
}

/// Puts each of `pins` among the `shown` lines, in place of the nearest that is neither pinned nor the focus.
fn bring_in_pins(shown: &mut BTreeSet<usize>, pins: &[usize], top: usize, focus: Option<usize>) {
    for &pin in pins {
        if shown.contains(&pin) {
            continue;
        }
        let mut spare_lines = shown.iter().copied().filter(|&line| !pins.contains(&line) && Some(line) != focus);
        let nearest = if pin < top { spare_lines.next() } else { spare_lines.next_back() };
        if let Some(spare) = nearest {
            shown.remove(&spare);
            shown.insert(pin);
        }
    }
}
