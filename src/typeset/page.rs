//! Blocks stacked into lines, and a window onto them that follows the action.

use std::cell::OnceCell;
use std::ops::Range;

use super::formulas::{left_width, set_formula, set_prose};
use super::line::{GUTTER, Line};
use super::plot::{plot_height, plot_width, set_plot};
use super::setting::Setting;
use super::table::{TableLayout, full_width, setting_for_both};
use super::window::{Window, WindowLine};
use crate::board::phrase::counted;
use crate::board::{Block, Formula, Kind, Mark, Plot, Table};

/// A window this tall keeps the gaps between blocks even while it scrolls.
const HEIGHT_FOR_GAPS: usize = 11;

/// A window needs a line for the action, and one for a mark on each side of it.
const LEAST_HEIGHT_TO_SCROLL: usize = 3;

/// A taller table would take too many rows in two pieces.
const TALLEST_STACKED: usize = 9;

/// Blocks one above another. A table's lines are set only when they come into view.
pub struct Page<'a> {
    sections: Vec<PageSection<'a>>,
    /// The lines where the action is.
    focus: Range<usize>,
    setting: Setting,
}

/// What one block has become.
struct PageSection<'a> {
    /// The number of its first line.
    top: usize,
    body: SectionBody<'a>,
}

enum SectionBody<'a> {
    Gap,
    Lines(Vec<Line>),
    Table(TableLayout<'a>),
    Plot(LazyPlot<'a>),
}

/// A plot is measured many times in a frame, so its lines are set only once one is wanted.
struct LazyPlot<'a> {
    plot: &'a Plot,
    setting: Setting,
    lines: OnceCell<Vec<Line>>,
}

/// The lines in a window, and where the window stands among those it could.
#[derive(Default)]
pub struct View {
    pub lines: Vec<Line>,
    /// How far the window has scrolled.
    pub top: usize,
    /// The most that `top` can be.
    pub last_top: usize,
}

impl Setting {
    /// The width that shows `blocks` whole, if prose and formulas wrap at this setting's.
    pub fn natural_width(self, blocks: &[Block]) -> usize {
        blocks.iter().map(|block| self.block_width(block)).max().unwrap_or(0)
    }

    /// Whether one of `blocks` is a table with another beside it, and there is room for both.
    pub fn shows_table_beside(self, blocks: &[Block]) -> bool {
        blocks.iter().any(|block| matches!(block, Block::Table(table) if setting_for_both(table, self).is_some()))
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
            Block::Plot(_) => plot_width(self),
            Block::Gap => 0,
        }
    }
}

impl<'a> Page<'a> {
    /// Stacks `blocks`. The action is in the last of them that has any.
    pub fn new(blocks: impl IntoIterator<Item = &'a Block<'a>>, setting: Setting) -> Self {
        let mut page = Self { sections: Vec::new(), focus: 0..0, setting };
        for block in blocks {
            match block {
                Block::Gap => page.add(SectionBody::Gap),
                Block::Text(text) => page.add(SectionBody::Lines(set_prose(text, setting))),
                Block::Formulas(formulas) => page.add_formulas(formulas, setting),
                Block::Plot(plot) => page.add(SectionBody::Plot(LazyPlot { plot, setting, lines: OnceCell::new() })),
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
            let start = self.height() + lines.len();
            lines.extend(set_formula(formula, left_width, setting));
            if matches!(formula.mark, Mark::New | Mark::Good | Mark::Bad) {
                self.focus = start..self.height() + lines.len();
            }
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
            let line = self.height() + focus.row;
            self.focus = line..line + 1;
        }
        if setting.stacks && table.height <= TALLEST_STACKED {
            self.add_stacked(layout, setting);
        } else {
            self.add(SectionBody::Table(layout));
        }
    }

    /// Adds a table with what doesn't fit across under it: its other columns, or what stands beside it, if whole.
    fn add_stacked(&mut self, layout: TableLayout<'a>, setting: Setting) {
        let table = layout.table;
        // A matrix or a sum would be misread in two pieces.
        if matches!(table.kind, Kind::Numbers | Kind::Words) && layout.most_skipped() > 0 {
            let start = TableLayout::new(table, Setting { column: Some(0), ..setting });
            if let Some(rest) = start.continuation() {
                self.add(SectionBody::Lines([start.lines(), vec![Line::default()], rest.lines()].concat()));
                return;
            }
        }
        self.add(SectionBody::Table(layout));
        if let Some(beside) = &table.beside
            && setting_for_both(table, setting).is_none()
            && full_width(beside, setting) <= setting.width
        {
            self.add(SectionBody::Table(TableLayout::new(beside, setting)));
        }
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
            SectionBody::Gap => Line::default(),
            SectionBody::Lines(lines) => lines[number - top].clone(),
            SectionBody::Plot(plot) => plot.lines()[number - top].clone(),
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
    ///
    /// Whatever is left out has a mark in its place. Blank lines are given up before anything else is.
    pub fn view(&self, height: usize, scroll: Option<usize>) -> View {
        if self.height() <= height {
            return self.view_of(0..self.height());
        }
        let written: Vec<_> = (0..self.height()).filter(|&line| self.is_written(line)).collect();
        let end = written.last().map_or(0, |last| last + 1);
        if end <= height {
            return self.view_of(0..height);
        }
        let is_kept = |line: &usize| self.is_gap(*line) || written.binary_search(line).is_ok();
        let with_gaps: Vec<_> = (written[0]..end).filter(is_kept).collect();
        if with_gaps.len() <= height {
            self.view_of(with_gaps)
        } else if written.len() <= height {
            self.view_of(written)
        } else if height < LEAST_HEIGHT_TO_SCROLL {
            self.glimpse(&written, height)
        } else if height < HEIGHT_FOR_GAPS {
            self.window_on(&written, height, scroll)
        } else {
            self.window_on(&with_gaps, height, scroll)
        }
    }

    /// A view of lines that all fit.
    fn view_of(&self, numbers: impl IntoIterator<Item = usize>) -> View {
        View { lines: numbers.into_iter().map(|number| self.clipped_line(number)).collect(), ..View::default() }
    }

    /// A view of some of the lines with these `numbers`.
    fn window_on(&self, numbers: &[usize], height: usize, scroll: Option<usize>) -> View {
        let pins_for = |row: usize| {
            let pins = self.pinned_lines(numbers[row]);
            pins.iter().filter_map(|pin| numbers.binary_search(pin).ok()).collect()
        };
        let mut window = Window::new(numbers.len(), height, pins_for);
        let last_top = window.last_top();
        let top = if let Some(scroll) = scroll {
            let top = scroll.min(last_top);
            window.scroll_to(top);
            top
        } else {
            window.follow(self.focus_among(numbers))
        };
        let set = |line| match line {
            WindowLine::Row(row) => self.clipped_line(numbers[row]),
            WindowLine::Hidden(rows) => {
                let count = numbers[rows].iter().filter(|&&number| !self.is_gap(number)).count();
                self.mark_for_hidden(&format!("{} hidden", counted(count, "line")))
            }
        };
        View { lines: window.lines().into_iter().map(set).collect(), top, last_top }
    }

    /// A view too low for two marks: one for the lines with these `numbers`, and perhaps the first or the last line.
    fn glimpse(&self, numbers: &[usize], height: usize) -> View {
        let shown = height.saturating_sub(1);
        let last_top = numbers.len() - shown;
        let mut lines = vec![self.mark_for_hidden(&format!("{} hidden", counted(last_top, "line")))];
        let is_at_end = self.focus_among(numbers).end == numbers.len();
        if shown > 0 && is_at_end {
            lines.push(self.clipped_line(numbers[last_top]));
        } else if shown > 0 {
            lines.insert(0, self.clipped_line(numbers[0]));
        }
        lines.truncate(height);
        View { lines, top: if is_at_end { last_top } else { 0 }, last_top }
    }

    /// Which of the lines with these `numbers` have the action, or else the one that is nearest to it.
    fn focus_among(&self, numbers: &[usize]) -> Range<usize> {
        let start = numbers.partition_point(|&number| number < self.focus.start).min(numbers.len() - 1);
        let end = numbers.partition_point(|&number| number < self.focus.end);
        start..end.max(start + 1)
    }

    fn mark_for_hidden(&self, words: &str) -> Line {
        let mut line = Line::default();
        line.pad(GUTTER);
        line.push(&self.setting.glyphs.plain(&format!("┊ {words}")), Mark::Plain);
        line.clipped(self.setting.width, self.setting.glyphs)
    }

    fn clipped_line(&self, number: usize) -> Line {
        self.line(number).clipped(self.setting.width, self.setting.glyphs)
    }

    fn is_gap(&self, line: usize) -> bool {
        self.section_at(line).is_some_and(|section| matches!(section.body, SectionBody::Gap))
    }

    /// Whether there is anything to be seen on a line by now.
    fn is_written(&self, line: usize) -> bool {
        let Some(PageSection { top, body }) = self.section_at(line) else { return false };
        match body {
            SectionBody::Gap => false,
            SectionBody::Lines(lines) => !lines[line - top].text().is_empty(),
            SectionBody::Plot(plot) => !plot.lines()[line - top].text().is_empty(),
            SectionBody::Table(layout) => layout.table.row(line - top).any(|cell| cell.is_written()),
        }
    }

    /// The pinned rows of the table that `line` is in.
    fn pinned_lines(&self, line: usize) -> Vec<usize> {
        let Some(section) = self.section_at(line) else { return Vec::new() };
        let Some(layout) = section.table() else { return Vec::new() };
        layout.table.pinned.iter().map(|row| section.top + row).collect()
    }
}

impl LazyPlot<'_> {
    fn lines(&self) -> &[Line] {
        self.lines.get_or_init(|| set_plot(self.plot, self.setting))
    }
}

impl<'a> PageSection<'a> {
    /// The number of the line just below it.
    fn bottom(&self) -> usize {
        match &self.body {
            SectionBody::Gap => self.top + 1,
            SectionBody::Lines(lines) => self.top + lines.len(),
            SectionBody::Plot(LazyPlot { plot, setting, .. }) => self.top + plot_height(plot, *setting),
            SectionBody::Table(layout) => self.top + layout.table.height,
        }
    }

    fn table(&self) -> Option<&TableLayout<'a>> {
        if let SectionBody::Table(layout) = &self.body { Some(layout) } else { None }
    }
}
