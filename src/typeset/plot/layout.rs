//! Where a plot's curves, dots and labels go in a grid of cells. Paper uses the same places as the screen.

use std::collections::HashMap;

use itertools::Itertools;

use super::scale::Scale;
use crate::board::{Curve, Dot, Mark, Plot, Text};
use crate::typeset::Glyphs;

/// The share of the width that is left at each side, into which the curves run on.
const SIDE_SHARE: usize = 9;

/// How finely a curve is followed across one cell.
const SAMPLES_PER_CELL: usize = 8;

/// What it costs a label to cover a cell of a curve, against 1 for each step down its list of places.
const COVERING_COST: usize = 6;

/// A cell of a plot, counted from the bottom left. The vertical axis runs up column 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PlotCell {
    pub column: usize,
    pub row: usize,
}

/// A dot's label or a curve's name, in its place.
pub struct PlacedLabel<'a> {
    /// Its first cell.
    pub start: PlotCell,
    pub width: usize,
    pub text: &'a Text,
    pub mark: Mark,
}

/// What a cell holds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Occupant {
    /// Only the curve with this index.
    Curve(usize),
    Curves,
    /// A dot or a label, which nothing may cover.
    Writing,
}

/// A plot's scales, and the places of its labels.
pub struct PlotLayout<'a> {
    pub x: Scale,
    pub y: Scale,
    pub labels: Vec<PlacedLabel<'a>>,
    occupants: HashMap<PlotCell, Occupant>,
    glyphs: Glyphs,
}

impl<'a> PlotLayout<'a> {
    /// The vertical scale for so many rows, which decides how wide its numbers are.
    pub(super) fn vertical(plot: &Plot, rows: usize) -> Scale {
        Scale::new(plot.y, rows, rows / 20, 2 + rows / 20)
    }

    /// Fits `plot` to so many cells. A label for which there is no room is left out.
    pub fn new(plot: &'a Plot, columns: usize, rows: usize, glyphs: Glyphs) -> Self {
        let margin = columns / SIDE_SHARE;
        // Where 0 is on show, the vertical axis stands there.
        let x = if plot.x.low == 0.0 {
            Scale::new(plot.x, columns, margin.div_ceil(2), 3).starting_at_zero()
        } else {
            Scale::new(plot.x, columns, margin, 3)
        };
        let y = Self::vertical(plot, rows);
        let mut layout = Self { x, y, labels: Vec::new(), occupants: HashMap::new(), glyphs };
        for (index, curve) in plot.curves.iter().enumerate() {
            for cell in layout.cells_along(curve) {
                let occupant =
                    if layout.occupants.contains_key(&cell) { Occupant::Curves } else { Occupant::Curve(index) };
                layout.occupants.insert(cell, occupant);
            }
        }
        for dot in &plot.dots {
            layout.occupants.extend(layout.cell_of(dot).map(|cell| (cell, Occupant::Writing)));
        }
        for dot in &plot.dots {
            layout.label_dot(dot);
        }
        layout
    }

    /// Adds each curve's name to the labels, if there are several to tell apart.
    pub fn naming(mut self, curves: &'a [Curve]) -> Self {
        if curves.len() > 1 {
            for (index, curve) in curves.iter().enumerate() {
                self.name_curve(index, curve);
            }
        }
        self
    }

    /// The cell that holds `dot`.
    pub fn cell_of(&self, dot: &Dot) -> Option<PlotCell> {
        Some(PlotCell { column: self.x.cell(dot.x)?, row: self.y.cell(dot.y)? })
    }

    /// The position up the plot at which `curve` is, at the position `across` it.
    pub fn rise(&self, curve: &Curve, across: f64) -> f64 {
        self.y.position(curve.poly.height(self.x.value(across)))
    }

    /// The cells that `curve` passes through, from the left.
    fn cells_along(&self, curve: &Curve) -> Vec<PlotCell> {
        let cell_at = |sample: usize| {
            let across = sample as f64 / SAMPLES_PER_CELL as f64;
            let row = self.y.cell(curve.poly.height(self.x.value(across)))?;
            Some(PlotCell { column: across.round() as usize, row })
        };
        (0..=(self.x.cells - 1) * SAMPLES_PER_CELL).filter_map(cell_at).unique().collect()
    }

    fn label_dot(&mut self, dot: &'a Dot) {
        let Some(cell) = self.cell_of(dot) else { return };
        let width = self.glyphs.width(&dot.label);
        let places = self.places_around(cell, width).into_iter().enumerate();
        let priced = places.filter_map(|(rank, start)| Some((rank + self.cost(start, width, cell)?, start)));
        if let Some((_, start)) = priced.min_by_key(|&(cost, _)| cost) {
            self.put(PlacedLabel { start, width, text: &dot.label, mark: dot.mark });
        }
    }

    /// Names the curve as far right as it can, where the name touches no other curve and no other writing.
    fn name_curve(&mut self, index: usize, curve: &'a Curve) {
        let width = self.glyphs.width(&curve.name);
        let mut priced = Vec::new();
        for cell in self.cells_along(curve).into_iter().rev() {
            if self.occupants.get(&cell) != Some(&Occupant::Curve(index)) {
                continue;
            }
            // A name that stands in its own curve can be taken for no other's.
            let start = PlotCell { column: cell.column.saturating_sub(width / 2), ..cell };
            let is_foreign =
                |near: &PlotCell| self.occupants.get(near).is_some_and(|&own| own != Occupant::Curve(index));
            let covered = cells_from(start, width).filter(is_foreign).count();
            let crowding = surroundings(start, width).filter(is_foreign).count();
            if self.cost(start, width, cell).is_some() {
                priced.push((covered * COVERING_COST + crowding, start));
            }
        }
        if let Some((_, start)) = priced.into_iter().min_by_key(|&(cost, _)| cost) {
            self.put(PlacedLabel { start, width, text: &curve.name, mark: curve.mark });
        }
    }

    /// Where a label might start so as to touch `cell`, the best first.
    fn places_around(&self, cell: PlotCell, width: usize) -> Vec<PlotCell> {
        let width = width as isize;
        let centred = -(width - 1) / 2;
        let offsets = [
            (centred, 1),
            (centred, -1),
            (2, 0),
            (-width - 1, 0),
            (1 - width, 1),
            (0, -1),
            (0, 1),
            (1 - width, -1),
            (-width, 1),
            (1, -1),
            (1, 1),
            (-width, -1),
        ];
        let moved = |(right, up)| {
            Some(PlotCell { column: cell.column.checked_add_signed(right)?, row: cell.row.checked_add_signed(up)? })
        };
        offsets.into_iter().filter_map(moved).collect()
    }

    /// What it costs to write about the cell `owner` from `start` on, unless that can't be done.
    fn cost(&self, start: PlotCell, width: usize, owner: PlotCell) -> Option<usize> {
        let is_inside = start.column > 0 && start.column + width <= self.x.cells && start.row < self.y.cells;
        let is_others_writing =
            |cell: &PlotCell| *cell != owner && self.occupants.get(cell) == Some(&Occupant::Writing);
        if width == 0 || !is_inside {
            return None;
        }
        let before = PlotCell { column: start.column - 1, ..start };
        if cells_from(before, width + 2).any(|cell| is_others_writing(&cell)) {
            return None;
        }
        let covered = cells_from(start, width).filter(|cell| self.occupants.contains_key(cell)).count();
        Some(covered * COVERING_COST + surroundings(start, width).filter(is_others_writing).count())
    }

    fn put(&mut self, label: PlacedLabel<'a>) {
        self.occupants.extend(cells_from(label.start, label.width).map(|cell| (cell, Occupant::Writing)));
        self.labels.push(label);
    }
}

fn cells_from(start: PlotCell, width: usize) -> impl Iterator<Item = PlotCell> {
    (start.column..start.column + width).map(move |column| PlotCell { column, ..start })
}

/// The cells of a label and those near it.
fn surroundings(start: PlotCell, width: usize) -> impl Iterator<Item = PlotCell> {
    let rows = start.row.saturating_sub(1)..=start.row + 1;
    rows.flat_map(move |row| cells_from(PlotCell { column: start.column.saturating_sub(2), row }, width + 4))
}
