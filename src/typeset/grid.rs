//! A table's columns measured, and as many of them chosen as there is room for.

use std::cell::OnceCell;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::{GUTTER, Glyphs, Line, Setting, sign};
use crate::board::{Cell, CellContent, Kind, Mark, Stroke, Table};

/// What stands where columns are left out.
const MORE: &str = " … ";
const MORE_WIDTH: usize = 3;

pub struct Grid<'a> {
    pub table: &'a Table<'a>,
    /// Measured as they are needed, since few of a large table's ever come into view.
    columns: Vec<OnceCell<Column>>,
    /// The scrolling columns that are in view.
    shown: Range<usize>,
    /// The furthest right that they can start.
    last_start: usize,
    setting: Setting,
}

/// The widths of a column's content, and of the margins that hold its marks.
#[derive(Clone, Copy)]
struct Column {
    lead: usize,
    content: usize,
    trail: usize,
}

impl Column {
    fn of(table: &Table, index: usize, setting: Setting) -> Self {
        let (mut content, mut is_bar) = (0, false);
        for cell in table.samples(index) {
            is_bar |= matches!(cell.content, CellContent::Stroke(Stroke::Down));
            content = content.max(match &cell.content {
                CellContent::Blank => 0,
                CellContent::Text(text) => setting.glyphs.width(text),
                CellContent::Term(sign, text) => setting.glyphs.width(text) + sign.map_or(0, |_| 2),
                CellContent::Stroke(_) => 1,
            });
        }
        let lead = if index == 0 { GUTTER } else { usize::from(table.kind == Kind::Sums || !is_bar) };
        let air = if setting.spacious && index > 0 && table.kind != Kind::Sums && !is_bar { 2 } else { 0 };
        Self { lead, content: content + air, trail: usize::from(table.kind != Kind::Sums && !is_bar) }
    }

    fn width(self) -> usize {
        self.lead + self.content + self.trail
    }
}

/// The width that shows all of `table`, or some width beyond the setting's edge.
pub fn full_width(table: &Table, setting: Setting) -> usize {
    let add = |width: usize, index| {
        if width > setting.edge { Err(width) } else { Ok(width + Column::of(table, index, setting).width()) }
    };
    (0..table.width).try_fold(0, add).unwrap_or_else(|beyond| beyond)
}

impl<'a> Grid<'a> {
    pub fn new(table: &'a Table<'a>, setting: Setting) -> Self {
        let columns = vec![OnceCell::new(); table.width];
        let mut grid = Self { table, columns, shown: 0..0, last_start: 0, setting };
        let all = grid.scrolling();
        (grid.shown, grid.last_start) = (all.clone(), all.start);
        if grid.fitting(0..table.width, setting.width) < table.width && !all.is_empty() {
            let frozen = grid.width_of(0..all.start) + grid.width_of(all.end..table.width);
            let room = setting.width.saturating_sub(frozen);
            grid.last_start = all.end - grid.fitting(all.clone().rev(), room.saturating_sub(MORE_WIDTH)).max(1);
            let start = match (setting.column, table.focus) {
                (Some(column), _) => all.start + column,
                (None, Some((_, focus))) => grid.start_for(focus, room),
                (None, None) => all.start,
            };
            grid.shown = grid.from(start.clamp(all.start, grid.last_start), room);
        }
        grid
    }

    fn column(&self, index: usize) -> Column {
        *self.columns[index].get_or_init(|| Column::of(self.table, index, self.setting))
    }

    fn scrolling(&self) -> Range<usize> {
        self.table.frozen.0.min(self.table.width)..self.table.width.saturating_sub(self.table.frozen.1)
    }

    fn width_of(&self, columns: Range<usize>) -> usize {
        columns.map(|index| self.column(index).width()).sum()
    }

    /// How many of `columns` fit in `room`.
    fn fitting(&self, columns: impl Iterator<Item = usize>, room: usize) -> usize {
        columns.scan(room, |left, index| left.checked_sub(self.column(index).width()).map(|rest| *left = rest)).count()
    }

    /// The columns in view when `start` is the first.
    fn from(&self, start: usize, room: usize) -> Range<usize> {
        let all = self.scrolling();
        let ellipses = usize::from(start > all.start) + usize::from(start < self.last_start);
        let count = self.fitting(start..all.end, room.saturating_sub(ellipses * MORE_WIDTH));
        start..start + count.max(1)
    }

    /// Moves half a window at a time, so that the columns stay put for several steps.
    fn start_for(&self, focus: usize, room: usize) -> usize {
        let first = self.scrolling().start;
        let focus = focus.clamp(first, self.scrolling().end - 1);
        let stride = (self.from(first, room).len() / 2).max(1);
        let paged = first + ((focus - first) / stride * stride).saturating_sub(usize::from(stride > 1));
        (paged..focus).find(|&start| self.from(start, room).contains(&focus)).unwrap_or(focus)
    }

    /// How far the columns have scrolled, and how far they can.
    pub fn offset(&self) -> (usize, usize) {
        let first = self.scrolling().start;
        (self.shown.start - first, self.last_start - first)
    }

    pub fn line(&self, row: usize) -> Line {
        let (mut line, all) = (Line::default(), self.scrolling());
        let more = |line: &mut Line, hidden: Range<usize>| {
            let Some(nearest) = (if hidden.start == all.start { hidden.last() } else { hidden.min() }) else { return };
            match self.table.cell(row, nearest) {
                Cell { content: CellContent::Blank, .. } | Cell { mark: Mark::Hidden, .. } => line.pad(MORE_WIDTH),
                Cell { content: CellContent::Stroke(_), .. } => {
                    line.push(&self.setting.glyphs.stroke(Stroke::Across).repeat(MORE_WIDTH), Mark::Plain)
                }
                _ => line.push(if self.setting.glyphs == Glyphs::Ascii { "..." } else { MORE }, Mark::Plain),
            }
        };
        (0..all.start).for_each(|column| self.set(&mut line, row, column));
        more(&mut line, all.start..self.shown.start);
        self.shown.clone().for_each(|column| self.set(&mut line, row, column));
        more(&mut line, self.shown.end..all.end);
        (all.end.max(all.start)..self.table.width).for_each(|column| self.set(&mut line, row, column));
        line
    }

    fn set(&self, line: &mut Line, row: usize, index: usize) {
        let (Cell { content, mark }, column) = (self.table.cell(row, index), self.column(index));
        let (head, text) = match content {
            CellContent::Stroke(Stroke::Across) => {
                return line.push(&self.setting.glyphs.stroke(Stroke::Across).repeat(column.width()), mark);
            }
            CellContent::Stroke(stroke) => (String::new(), self.setting.glyphs.stroke(stroke).into()),
            CellContent::Blank => Default::default(),
            CellContent::Text(text) => (String::new(), self.setting.glyphs.spell(&text)),
            CellContent::Term(sign, text) => {
                (self.setting.glyphs.plain(&String::from_iter(sign)).into(), self.setting.glyphs.spell(&text))
            }
        };
        let slack = column.content.saturating_sub(head.width() + text.width());
        let is_left = index == 0 || self.table.kind == Kind::Words;
        line.pad(if is_left || !head.is_empty() { 0 } else { slack });
        line.push(
            &format!("{:1$.1$}", self.setting.glyphs.plain(sign(mark)), column.lead),
            if sign(mark) == " " { Mark::Plain } else { mark },
        );
        line.push(&head, mark);
        line.pad(if head.is_empty() { 0 } else { slack });
        line.push(&text, mark);
        match mark {
            Mark::Pivot | Mark::Picked => line.push(&"]"[..column.trail], mark),
            _ => line.pad(column.trail),
        }
        line.pad(if is_left && head.is_empty() { slack } else { 0 });
    }

    /// The line between `row` and the next, when rows stand apart: only the bars go on through it.
    pub fn between(&self, row: usize) -> Line {
        let bar = self.setting.glyphs.stroke(Stroke::Down);
        let keep = |(text, mark): (String, Mark)| {
            if text == bar { (text, mark) } else { (" ".repeat(text.width()), Mark::Plain) }
        };
        Line(self.line(row).0.into_iter().map(keep).collect())
    }
}
