//! A plot in characters: its curves in Braille dots, or in plain characters for ASCII.

use itertools::Itertools;

use super::layout::{PlotCell, PlotLayout};
use crate::algebra::Unreduced;
use crate::board::{Curve, Mark, Pen, Plot, RemainderGrid, Stroke, Symbol};
use crate::typeset::line::{GUTTER, Line};
use crate::typeset::width::width_of;
use crate::typeset::{Glyphs, Setting};

/// The size of a plot that is given no room to fill.
const USUAL_WIDTH: usize = 72;
const USUAL_HEIGHT: usize = 15;

/// The heading, and the horizontal axis.
const FRAME_ROWS: usize = 2;

/// The letter after the horizontal axis.
const AXIS_NAME: &str = " x";

const LEAST_ROWS: usize = 4;
const LEAST_COLUMNS: usize = 12;

/// Wider than this, curves look flat.
const MOST_COLUMNS_PER_ROW: usize = 5;

/// The space before the grid of remainders, and between the entries of the key.
const GAP: usize = 3;

/// The Braille pattern with no dots, and the bit for each dot of a cell, by its row from the bottom and its column.
const NO_DOTS: u32 = 0x2800;
const DOT_BITS: [[u32; 2]; 4] = [[0x40, 0x80], [0x04, 0x20], [0x02, 0x10], [0x01, 0x08]];

/// Characters with marks, which may be written over. Row 0 is at the top.
struct PlotCanvas {
    rows: Vec<Vec<(char, Mark)>>,
    glyphs: Glyphs,
}

/// A sheet, and where on it a plot's cells are.
struct Drawing<'a> {
    sheet: PlotCanvas,
    layout: PlotLayout<'a>,
    /// The sheet's column for the vertical axis.
    left: usize,
    /// The sheet's row for the horizontal axis.
    bottom: usize,
}

/// The width that a plot takes.
pub fn plot_width(setting: Setting) -> usize {
    if setting.height.is_some() { setting.width } else { setting.width.min(USUAL_WIDTH) }
}

/// The number of lines that `plot` takes.
pub fn plot_height(plot: &Plot, setting: Setting) -> usize {
    let grid_rows = plot.grid.as_ref().map_or(0, |grid| grid.modulus as usize);
    setting.height.unwrap_or(USUAL_HEIGHT).max(FRAME_ROWS + LEAST_ROWS.max(grid_rows))
}

/// The lines of `plot`, in the middle of the setting's room.
pub fn set_plot(plot: &Plot, setting: Setting) -> Vec<Line> {
    let glyphs = setting.glyphs;
    let width = plot_width(setting);
    let rows = plot_height(plot, setting) - FRAME_ROWS;

    let numbers = PlotLayout::vertical(plot, rows).ticks().map(|(_, number)| number.to_string().len());
    let ends = [plot.y.low, plot.y.high].map(|end| format!("{end:.0}").len());
    let left = numbers.chain(ends).max().unwrap_or(0) + 1;
    let pitch = plot.grid.as_ref().map_or(0, |grid| grid_pitch(grid, width));
    let grid_width = plot.grid.as_ref().map_or(0, |grid| GAP + grid_axis(grid) + 1 + pitch * grid.xs.len());
    let beside = left + AXIS_NAME.len() + grid_width;
    let columns = width.saturating_sub(GUTTER + beside).min(rows * MOST_COLUMNS_PER_ROW).max(LEAST_COLUMNS);

    let sheet = PlotCanvas { rows: vec![Vec::new(); rows + FRAME_ROWS], glyphs };
    let layout = PlotLayout::new(plot, columns, rows, glyphs).naming(&plot.curves);
    let mut drawing = Drawing { sheet, layout, left, bottom: rows + 1 };
    drawing.axes();
    for curve in &plot.curves {
        drawing.curve(curve);
    }
    drawing.writing(plot);
    drawing.heading(plot, beside + columns);
    if let Some(grid) = &plot.grid {
        drawing.sheet.grid(grid, left + columns + AXIS_NAME.len() + GAP, pitch);
    }
    let indent = if setting.height.is_some() { width.saturating_sub(beside + columns) / 2 } else { GUTTER };
    drawing.sheet.lines(indent)
}

/// How many columns each x of the grid takes, in a plot of this `width`.
fn grid_pitch(grid: &RemainderGrid, width: usize) -> usize {
    (width * 3 / 10 / grid.xs.len()).clamp(2, 5)
}

/// How far right of its numbers' start the grid's vertical axis is.
fn grid_axis(grid: &RemainderGrid) -> usize {
    (grid.modulus - 1).to_string().len() + 1
}

fn symbol(symbol: Symbol) -> &'static str {
    match symbol {
        Symbol::Disc => "●",
        Symbol::Ring => "○",
        Symbol::Cross => "✗",
    }
}

fn ascii_ink(pen: Pen) -> char {
    match pen {
        Pen::Solid => '*',
        Pen::Dashed => '+',
        Pen::Dotted => '.',
        Pen::DashDotted => '~',
        Pen::LongDashed => ':',
    }
}

/// Reverse video would hide the dots of a curve, and the mark for a line's label has the same colour without it.
fn ink(mark: Mark) -> Mark {
    mark.label()
}

impl PlotCanvas {
    fn cell(&mut self, row: usize, column: usize) -> &mut (char, Mark) {
        let cells = &mut self.rows[row];
        cells.resize(cells.len().max(column + 1), (' ', Mark::Plain));
        &mut cells[column]
    }

    fn write(&mut self, row: usize, column: usize, text: &str, mark: Mark) {
        for (offset, c) in self.glyphs.plain(text).chars().enumerate() {
            *self.cell(row, column + offset) = (c, mark);
        }
    }

    /// Writes `number` so that it ends just before `column`.
    fn number_before(&mut self, row: usize, column: usize, number: impl Into<Unreduced>) {
        self.marked_number_before(row, column, number.into(), Mark::Plain);
    }

    fn marked_number_before(&mut self, row: usize, column: usize, number: Unreduced, mark: Mark) {
        let written = number.to_string().replace('-', "−");
        self.write(row, column.saturating_sub(width_of(&written)), &written, mark);
    }

    /// Two axes that meet at the bottom of `column`, from the row `top` down and `length` cells across.
    fn axes(&mut self, top: usize, column: usize, length: usize) {
        let bottom = self.rows.len() - 1;
        for row in top..bottom {
            self.write(row, column, self.glyphs.stroke(Stroke::Down), Mark::Plain);
        }
        self.write(bottom, column, &self.glyphs.stroke(Stroke::Across).repeat(length), Mark::Plain);
        self.write(bottom, column, if self.glyphs == Glyphs::Unicode { "└" } else { "+" }, Mark::Plain);
    }

    /// Draws `grid` from the column `left`, on the same horizontal axis as the curves.
    fn grid(&mut self, grid: &RemainderGrid, left: usize, pitch: usize) {
        let bottom = self.rows.len() - 1;
        let axis = left + grid_axis(grid);
        let row_pitch = ((bottom - 1) / grid.modulus as usize).clamp(1, pitch.div_ceil(2));
        let row_of = |y: u32| bottom - 1 - y as usize * row_pitch;
        let top = row_of(grid.modulus - 1);
        self.write(top - 1, left, &format!("mod {}", grid.modulus), Mark::Heading);
        self.axes(top, axis, 1 + pitch * grid.xs.len());
        for y in 0..grid.modulus {
            self.number_before(row_of(y), axis - 1, y);
        }
        let has_room_for_all = grid.xs.iter().all(|x| x.to_string().len() < pitch);
        for (index, &x) in grid.xs.iter().enumerate() {
            let column = axis + pitch * (index + 1);
            if has_room_for_all || index % 2 == 0 {
                self.number_before(bottom, column + 1, x);
            }
            for y in 0..grid.modulus {
                match grid.mark_at((x, y)) {
                    Some(mark) => self.write(row_of(y), column, symbol(Symbol::Disc), mark),
                    None => self.write(row_of(y), column, &self.glyphs.data_in("·"), Mark::Faint),
                }
            }
        }
    }

    fn lines(self, indent: usize) -> Vec<Line> {
        let set_row = |cells: Vec<(char, Mark)>| {
            let mut line = Line::default();
            line.pad(indent);
            for (c, mark) in cells {
                line.push(c.encode_utf8(&mut [0; 4]), mark);
            }
            line
        };
        self.rows.into_iter().map(set_row).collect()
    }
}

impl Drawing<'_> {
    fn row(&self, plot_row: usize) -> usize {
        self.bottom - 1 - plot_row
    }

    fn write(&mut self, at: PlotCell, text: &str, mark: Mark) {
        self.sheet.write(self.row(at.row), self.left + at.column, text, mark);
    }

    fn axes(&mut self) {
        let PlotLayout { x, y, .. } = self.layout;
        self.sheet.axes(1, self.left, x.cells);
        self.sheet.write(self.bottom, self.left + x.cells, AXIS_NAME, Mark::Plain);
        for (row, number) in y.ticks() {
            self.sheet.number_before(self.row(row), self.left - 1, number);
        }
        for (column, number) in x.ticks() {
            self.sheet.number_before(self.bottom, self.left + column + 1, number);
        }
        if let Some(row) = y.cell(0.0) {
            let dash = if self.sheet.glyphs == Glyphs::Unicode { "╌" } else { "-" };
            let spacing = if self.sheet.glyphs == Glyphs::Unicode { 1 } else { 2 };
            for column in (spacing..x.cells).step_by(spacing) {
                self.write(PlotCell { column, row }, dash, Mark::Faint);
            }
        }
    }

    fn curve(&mut self, curve: &Curve) {
        if self.sheet.glyphs == Glyphs::Ascii {
            for (column, row) in self.trace(curve, 1, 1) {
                self.write(PlotCell { column, row }, &ascii_ink(curve.pen).to_string(), ink(curve.mark));
            }
            return;
        }
        // Dashes would be lost among so few dots, so names tell the curves apart. A faint one has every other dot.
        let spacing = if curve.mark == Mark::Faint { 2 } else { 1 };
        for (across, up) in self.trace(curve, 2, 4).into_iter().step_by(spacing) {
            let (c, mark) = self.sheet.cell(self.row(up / 4), self.left + across / 2);
            let earlier = if ('⠀'..='⣿').contains(c) { u32::from(*c) } else { NO_DOTS };
            *c = char::from_u32(earlier | DOT_BITS[up % 4][across % 2]).unwrap_or(*c);
            *mark = ink(curve.mark);
        }
    }

    /// The dots of an unbroken line along `curve`, right of the axis, where each cell is so many `wide` and `tall`.
    fn trace(&self, curve: &Curve, wide: usize, tall: usize) -> Vec<(usize, usize)> {
        let dot_rows = (self.layout.y.cells * tall) as f64;
        // Dots are counted from a cell's edge, and positions from its middle.
        let up_at = |across: f64| (self.layout.rise(curve, across / wide as f64 - 0.5) + 0.5) * tall as f64;
        let mut dots = Vec::new();
        for across in wide..self.layout.x.cells * wide {
            let [entry, middle, exit] = [0.0, 0.5, 1.0].map(|part| up_at(across as f64 + part));
            // Where it is steep, it takes each dot whose middle it rises past.
            let lowest = entry.min(exit).round().min(middle.floor()).clamp(0.0, dot_rows);
            let beyond = entry.max(exit).round().max(middle.floor() + 1.0).clamp(0.0, dot_rows);
            let mut column = (lowest as usize..beyond as usize).map(|up| (across, up)).collect_vec();
            if exit < entry {
                column.reverse();
            }
            dots.extend(column);
        }
        dots
    }

    /// The dots and the labels, over the curves.
    fn writing(&mut self, plot: &Plot) {
        for label in std::mem::take(&mut self.layout.labels) {
            self.write(label.start, &self.sheet.glyphs.spell(label.text), label.mark);
            // Against a number, a dash of the zero line would read as a minus.
            for column in [label.start.column - 1, label.start.column + label.width] {
                let cell = self.sheet.cell(self.row(label.start.row), self.left + column);
                if matches!(cell, ('╌' | '-', Mark::Faint)) {
                    *cell = (' ', Mark::Plain);
                }
            }
        }
        for &(height, mark) in &plot.levels {
            if let Some(row) = self.layout.y.cell(height as f64) {
                self.sheet.write(self.row(row), 0, &" ".repeat(self.left), Mark::Plain);
                self.sheet.marked_number_before(self.row(row), self.left - 1, height, mark);
            }
        }
        for dot in plot.dots.iter().rev() {
            if let Some(cell) = self.layout.cell_of(dot) {
                self.write(cell, symbol(dot.symbol), dot.mark);
            }
        }
    }

    /// The top line: what the heights are and, if it fits in `width`, what the dots mean.
    fn heading(&mut self, plot: &Plot, width: usize) {
        let glyphs = self.sheet.glyphs;
        let heading = glyphs.spell(&plot.heading);
        self.sheet.write(0, 0, &heading, Mark::Heading);
        let key =
            plot.key.iter().map(|(dot, meaning)| format!("{} {}", symbol(*dot), glyphs.spell(meaning))).join("  ");
        let start = width_of(&heading) + GAP;
        if start + width_of(&key) <= width {
            self.sheet.write(0, start, &key, Mark::Plain);
        }
    }
}
