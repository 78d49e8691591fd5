//! A table's columns measured, and as many of them chosen as there is room for.

use std::cell::OnceCell;
use std::ops::Range;

use super::column::Column;
use super::glyphs::Glyphs;
use super::line::Line;
use super::setting::Setting;
use super::spell::Speller;
use super::width::width_of;
use crate::board::{Cell, Mark, Stroke, Table};

/// A table, and which of its columns are in view.
pub struct TableLayout<'a> {
    pub table: &'a Table<'a>,
    setting: Setting,
    /// Measured as they are needed, since few of a large table's ever come into view.
    columns: Vec<OnceCell<Column>>,
    /// The columns between the frozen ones.
    scrolling: Range<usize>,
    /// Those of them that are in view.
    shown: Range<usize>,
    /// The furthest right that the shown ones can start.
    last_start: usize,
    /// The table that stands beside this one, if there is room for it.
    beside: Option<Box<TableLayout<'a>>>,
}

/// The width that shows all of `table`, with what stands beside it if the setting has room for that.
pub fn full_width(table: &Table, setting: Setting) -> usize {
    match setting_for_both(table, setting) {
        Some(fitting) => width_of_both(table, fitting),
        None => own_width(table, setting),
    }
}

/// The most generous spacing at which `table` and the one beside it both fit, if it has one and they do.
pub fn setting_for_both(table: &Table, setting: Setting) -> Option<Setting> {
    table.beside.as_ref()?;
    let usual = Setting { spacious: false, ..setting };
    let tight = Setting { tight: true, ..usual };
    [setting, usual, tight].into_iter().find(|&spacing| width_of_both(table, spacing) <= setting.width)
}

fn width_of_both(table: &Table, setting: Setting) -> usize {
    own_width(table, setting) + table.beside.as_ref().map_or(0, |beside| own_width(beside, setting))
}

/// The width of the table's own columns, or some width beyond the setting's edge.
fn own_width(table: &Table, setting: Setting) -> usize {
    let mut width = 0;
    for index in 0..table.width {
        if width > setting.edge {
            break;
        }
        width += Column::measure(table, index, setting).width();
    }
    width
}

/// The width of each of the table's columns, with its margins.
pub fn column_widths(table: &Table, glyphs: Glyphs) -> Vec<usize> {
    (0..table.width).map(|index| Column::measure(table, index, Setting::new(glyphs, 0)).width()).collect()
}

impl<'a> TableLayout<'a> {
    /// Shows all of `table` if it fits, and otherwise the columns that `setting` or the table's focus asks for.
    pub fn new(table: &'a Table<'a>, setting: Setting) -> Self {
        let for_both = setting_for_both(table, setting);
        let setting = for_both.unwrap_or(setting);
        let beside = for_both.and(table.beside.as_ref()).map(|beside| Box::new(Self::new(beside, setting)));
        let start = table.frozen.left.min(table.width);
        let end = table.width.saturating_sub(table.frozen.right).max(start);
        let columns = vec![OnceCell::new(); table.width];
        let mut layout =
            Self { table, setting, columns, scrolling: start..end, shown: start..end, last_start: start, beside };
        let fits = layout.count_fitting(0..table.width, setting.width) == table.width;
        if !fits && start < end {
            layout.scroll();
        }
        layout
    }

    /// The same table from the first column that is out of view at the right, if that shows all the rest.
    pub fn continuation(&self) -> Option<Self> {
        let start = self.shown.end;
        let mut rest = Self::new(self.table, self.setting);
        rest.shown = start..self.scrolling.end;
        (rest.last_start..self.scrolling.end).contains(&start).then_some(rest)
    }

    /// Chooses the columns to show of a table that is too wide.
    fn scroll(&mut self) {
        let Range { start: first, end } = self.scrolling;
        let frozen_width = self.width_of_columns(0..first) + self.width_of_columns(end..self.table.width);
        let room = self.setting.width.saturating_sub(frozen_width);

        let fitting_at_end = self.count_fitting((first..end).rev(), room.saturating_sub(self.ellipsis_width()));
        self.last_start = end - fitting_at_end.max(1);

        let start = match (self.setting.column, self.table.focus) {
            (Some(skipped), _) => first + skipped,
            (None, Some(focus)) => self.start_that_shows(focus.column, room),
            (None, None) => first,
        };
        self.shown = self.window_from(start.clamp(first, self.last_start), room);
    }

    fn column(&self, index: usize) -> Column {
        *self.columns[index].get_or_init(|| Column::measure(self.table, index, self.setting))
    }

    fn width_of_columns(&self, columns: Range<usize>) -> usize {
        columns.map(|index| self.column(index).width()).sum()
    }

    /// How many of `columns`, taken in order, fit in `room`.
    fn count_fitting(&self, columns: impl Iterator<Item = usize>, room: usize) -> usize {
        let mut used = 0;
        let mut count = 0;
        for index in columns {
            used += self.column(index).width();
            if used > room {
                break;
            }
            count += 1;
        }
        count
    }

    /// The columns in view when `start` is the first. There is always one.
    fn window_from(&self, start: usize, mut room: usize) -> Range<usize> {
        if start > self.scrolling.start {
            room = room.saturating_sub(self.ellipsis_width());
        }
        if start < self.last_start {
            room = room.saturating_sub(self.ellipsis_width());
        }
        let count = self.count_fitting(start..self.scrolling.end, room);
        start..start + count.max(1)
    }

    /// Where a window starts that shows the column `focus`.
    ///
    /// It moves by half its width at a time, so that the columns stay put for several steps.
    fn start_that_shows(&self, focus: usize, room: usize) -> usize {
        let first = self.scrolling.start;
        let focus = focus.clamp(first, self.scrolling.end - 1);
        let stride = (self.window_from(first, room).len() / 2).max(1);
        let mut skipped = (focus - first) / stride * stride;
        if stride > 1 {
            // There is room to keep the column before in view too.
            skipped = skipped.saturating_sub(1);
        }
        let shows_focus = |&start: &usize| self.window_from(start, room).contains(&focus);
        (first + skipped..focus).find(shows_focus).unwrap_or(focus)
    }

    /// How many columns have scrolled out of view at the left.
    pub fn skipped(&self) -> usize {
        self.shown.start - self.scrolling.start
    }

    /// The most columns that can.
    pub fn most_skipped(&self) -> usize {
        self.last_start - self.scrolling.start
    }

    /// Sets one row.
    pub fn line(&self, row: usize) -> Line {
        let mut line = Line::default();
        let mut speller = Speller::new(self.setting.glyphs);
        let mut set_cells = |line: &mut Line, columns: Range<usize>| {
            for index in columns {
                self.column(index).set(line, &self.table.cell(row, index), &mut speller);
            }
        };
        set_cells(&mut line, 0..self.scrolling.start);
        if self.shown.start > self.scrolling.start {
            self.set_ellipsis(&mut line, row, (self.scrolling.start..self.shown.start).rev());
        }
        set_cells(&mut line, self.shown.clone());
        if self.shown.end < self.scrolling.end {
            self.set_ellipsis(&mut line, row, self.shown.end..self.scrolling.end);
        }
        set_cells(&mut line, self.scrolling.end..self.table.width);
        if let Some(beside) = &self.beside {
            line.append(&beside.line(row));
        }
        line
    }

    /// Stands for the `hidden` columns at one side, the nearest first, if `row` has anything in them.
    fn set_ellipsis(&self, line: &mut Line, row: usize, hidden: impl Iterator<Item = usize>) {
        let mut cells = hidden.map(|column| self.table.cell(row, column));
        match cells.find(Cell::is_written) {
            None => line.pad(self.ellipsis_width()),
            Some(cell) if cell.is_stroke(Stroke::Across) => {
                line.push(&self.setting.glyphs.stroke(Stroke::Across).repeat(self.ellipsis_width()), Mark::Plain);
            }
            Some(_) => line.push(self.ellipsis(), Mark::Plain),
        }
    }

    /// What stands where columns are left out.
    fn ellipsis(&self) -> &'static str {
        if self.setting.glyphs == Glyphs::Ascii { " ... " } else { " … " }
    }

    fn ellipsis_width(&self) -> usize {
        width_of(self.ellipsis())
    }

    /// Every row.
    pub fn lines(&self) -> Vec<Line> {
        (0..self.table.height).map(|row| self.line(row)).collect()
    }

    /// Every row, with a line between each and the next.
    pub fn spaced_lines(&self) -> Vec<Line> {
        let mut lines = Vec::new();
        for row in 0..self.table.height {
            if let Some(above) = lines.last() {
                lines.push(self.bars_of(above));
            }
            lines.push(self.line(row));
        }
        lines
    }

    /// A line that is blank but for the bars of `line`.
    fn bars_of(&self, line: &Line) -> Line {
        let bar = self.setting.glyphs.stroke(Stroke::Down);
        let mut bars = Line::default();
        for (text, mark) in line.stretches() {
            for (index, between_bars) in text.split(bar).enumerate() {
                if index > 0 {
                    bars.push(bar, mark);
                }
                bars.pad(width_of(between_bars));
            }
        }
        bars
    }
}
