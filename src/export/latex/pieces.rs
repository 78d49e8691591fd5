//! Breaking a table that is too long or too wide for a page. Dots stand wherever a piece leaves something out.

use std::ops::Range;

use itertools::{Itertools, chain};

use crate::board::{Cell, CellContent, Kind, Stroke, Table};
use crate::typeset::{Glyphs, column_widths};

/// The size of some blocks, or of the room for them.
#[derive(Clone, Copy)]
pub struct Extent {
    pub characters: usize,
    pub rows: usize,
}

impl Extent {
    /// The room that `table` takes, with its hidden rows and what stands beside it. A ruled line takes none.
    pub fn of(table: &Table) -> Self {
        let is_ruled = |row: &usize| table.cell(*row, table.width.saturating_sub(1)).is_stroke(Stroke::Across);
        let rules = if table.kind == Kind::Sums { (0..table.height).filter(is_ruled).count() } else { 0 };
        let both = chain([table], table.beside.as_deref());
        Self {
            characters: both.flat_map(|table| column_widths(table, Glyphs::Unicode)).sum(),
            rows: table.height - rules,
        }
    }

    /// Whether it is no wider and no taller than `room`.
    pub fn fits(self, room: Self) -> bool {
        self.characters <= room.characters && self.rows <= room.rows
    }
}

/// All that is written in `table`, in pieces of about the size of `room`: across, and then down.
pub fn pieces<'a>(table: &Table<'a>, room: Extent) -> Vec<Table<'a>> {
    // The top of a long division belongs with its first rounds alone.
    let has_heads = table.kind != Kind::Sums && table.pinned.contains(&0);
    let heads: &[usize] = if has_heads { &[0] } else { &[] };
    let rows = table.written_rows().filter(|row| !heads.contains(row)).collect_vec();
    let widths = column_widths(table, Glyphs::Unicode);
    let mut pieces = Vec::new();
    for band in bands(table, &rows, room.rows) {
        let rows = chain(heads, band).copied().sorted().collect_vec();
        let mut columns = written_columns(table, &rows);
        let room = evenly(table, &widths, columns.clone(), room);
        loop {
            let shown = fitting_columns(table, &widths, columns.clone(), room);
            columns.start = shown.end;
            pieces.push(piece(table, &rows, shown));
            if columns.is_empty() {
                break;
            }
        }
    }
    pieces
}

/// The one piece of `table` in which the action is, under the rows that always stay in view.
pub fn window<'a>(table: &Table<'a>, room: Extent) -> Table<'a> {
    let rows = table.written_rows().filter(|row| !table.pinned.contains(row)).collect_vec();
    let focus = table.focus.map_or(rows.len(), |focus| rows.partition_point(|&row| row < focus.row));
    // The row in hand has two below it, unless it is near an end.
    let end = (focus + 3).max(room.rows).min(rows.len());
    let band = &rows[end.saturating_sub(room.rows)..end];
    let rows = chain(&table.pinned, band).copied().sorted().dedup().collect_vec();

    let widths = column_widths(table, Glyphs::Unicode);
    let all = movable_columns(table);
    let mut columns = fitting_columns(table, &widths, all.clone(), room);
    // The work goes on to the right of the column in hand.
    if let Some(focus) = table.focus.filter(|focus| focus.column >= columns.start + columns.len() / 2) {
        let start = (focus.column - 1).min(all.end - columns.len()).max(all.start);
        columns = fitting_columns(table, &widths, start..all.end, room);
    }
    piece(table, &rows, columns)
}

/// `rows` in runs of nearly equal length, none much longer than `most`. A ruled line stays with the rows around it.
fn bands<'r>(table: &Table, rows: &'r [usize], most: usize) -> Vec<&'r [usize]> {
    let length = rows.len().div_ceil(rows.len().div_ceil(most).max(1));
    let mut bands = Vec::new();
    let mut rest = rows;
    while rest.len() > length {
        let is_clear = |&end: &usize| !table.is_rule(rest[end - 1]) && !table.is_rule(rest[end]);
        let Some(end) = (length..rest.len()).find(is_clear) else { break };
        let (band, after) = rest.split_at(end);
        bands.push(band);
        rest = after;
    }
    bands.push(rest);
    bands
}

/// The columns but for those that every piece repeats.
fn movable_columns(table: &Table) -> Range<usize> {
    table.frozen.left..table.width - table.frozen.right
}

/// Those of them from the first to the last that has anything in `rows`.
fn written_columns(table: &Table, rows: &[usize]) -> Range<usize> {
    let all = movable_columns(table);
    let is_written = |&column: &usize| rows.iter().any(|&row| table.cell(row, column).is_written());
    let start = all.clone().find(is_written).unwrap_or(all.start);
    let end = all.clone().rfind(is_written).map_or(all.end, |last| last + 1);
    start..end
}

/// The `room` narrowed, so that the pieces that `columns` take are about equally wide.
fn evenly(table: &Table, widths: &[usize], columns: Range<usize>, room: Extent) -> Extent {
    let repeated = repeated_width(table, widths);
    let total: usize = widths[columns.clone()].iter().sum();
    let count = total.div_ceil(room.characters.saturating_sub(repeated).max(1)).max(1);
    let widest = widths[columns].iter().max().unwrap_or(&0);
    Extent { characters: repeated + total / count + widest, ..room }
}

/// The width of the columns that every piece repeats.
fn repeated_width(table: &Table, widths: &[usize]) -> usize {
    let movable = movable_columns(table);
    chain(&widths[..movable.start], &widths[movable.end..]).sum()
}

/// As many of `columns`, from the first, as fit in `room`. Columns of words are never parted.
fn fitting_columns(table: &Table, widths: &[usize], columns: Range<usize>, room: Extent) -> Range<usize> {
    if table.kind == Kind::Words {
        return columns;
    }
    let mut used = repeated_width(table, widths);
    for column in columns.clone() {
        used += widths[column];
        if used > room.characters && column > columns.start {
            return columns.start..column;
        }
    }
    columns
}

/// What one column of a piece holds.
enum Slot {
    Column(usize),
    /// Dots, in each row that has something in these columns.
    LeftOut(Range<usize>),
}

/// The cells of `table` in `rows` and `columns`, with the columns that every piece repeats.
fn piece<'a>(table: &Table<'a>, rows: &[usize], columns: Range<usize>) -> Table<'a> {
    let movable = movable_columns(table);
    let left_out = |range: Range<usize>| {
        let hides_something = rows.iter().any(|&row| has_content(table, row, range.clone()));
        hides_something.then_some(Slot::LeftOut(range))
    };
    let slots = chain!(
        (0..movable.start).map(Slot::Column),
        left_out(movable.start..columns.start),
        columns.clone().map(Slot::Column),
        left_out(columns.end..movable.end),
        (movable.end..table.width).map(Slot::Column),
    )
    .collect_vec();
    let cell = |row, slot: &Slot| match slot {
        Slot::Column(column) => table.cell(row, *column),
        Slot::LeftOut(range) if has_content(table, row, range.clone()) => Cell::math('…'),
        Slot::LeftOut(_) => Cell::default(),
    };

    let mut cells = Vec::new();
    let mut next = 0;
    for &row in chain(rows, [&table.height]) {
        if (next..row).any(|skipped| has_content(table, skipped, movable.clone())) {
            cells.push(vec![Cell::math('⋮')]);
        }
        if row < table.height {
            cells.push(slots.iter().map(|slot| cell(row, slot)).collect());
        }
        next = row + 1;
    }
    Table::of_rows(cells).of_kind(table.kind)
}

/// Whether `row` has anything in `columns` but ruled lines.
fn has_content(table: &Table, row: usize, mut columns: Range<usize>) -> bool {
    columns.any(|column| {
        let cell = table.cell(row, column);
        cell.is_written() && !matches!(cell.content, CellContent::Stroke(_))
    })
}
