//! A plot of a field's points, drawn large for a slide, with its legend below it.

use itertools::Itertools;

use super::plot::{colour, symbol};
use crate::board::{Cell, CellContent, Mark, Symbol, Table};
use crate::export::tex::{cell_content, words};
use crate::typeset::unicode;

/// The most that the points may spread, and the most that there may be between two of them, in millimetres.
const WIDTH: f64 = 47.0;
const HEIGHT: f64 = 50.0;
const WIDEST_PITCH: f64 = 9.0;

/// With less between them than this, the numbers on an axis are set smaller.
const ROOMY_PITCH: f64 = 4.4;

/// With less than this they would touch, so the picture is drawn larger and shrunk as a whole.
const LEAST_PITCH: f64 = 3.5;

/// The rows of a legend, in millimetres: where the first is, and how far apart they are.
const LEGEND_TOP: f64 = 9.5;
const LEGEND_PITCH: f64 = 4.5;

/// A legend has room for this many entries, so that the points stay still from slide to slide.
const MOST_ENTRIES: f64 = 3.0;

/// `table`, which is of the kind for plots, as a box. Each entry of `legend` is a symbol and what it means.
pub fn grid(table: &Table, legend: Option<&str>) -> String {
    let first_column = table.frozen.left;
    let axis_row = table.height - 1;
    let pitch = |room: f64, count: usize| (room / count as f64).clamp(LEAST_PITCH, WIDEST_PITCH);
    let across = pitch(WIDTH, table.width - first_column);
    let up = pitch(HEIGHT, axis_row);
    let x_of = |column: usize| ((column - first_column) as f64 + 0.6) * across;
    let y_of = |row: usize| ((axis_row - row) as f64 - 0.4) * up;

    let font = if across.min(up) < ROOMY_PITCH { r"\scriptsize" } else { r"\small" };
    let right = x_of(table.width);
    let top = y_of(0) + 3.0;
    let mut commands = vec![
        format!(r"\begin{{tikzpicture}}[x=1mm,y=1mm,font={font},inner sep=2pt]"),
        format!(
            r"\draw (0,{top:.1}) node[right] {{$y$}} -- (0,0) -- ({:.1},0) node[right] {{$x$}};",
            right - across / 2.0
        ),
    ];
    for row in 0..axis_row {
        // An axis needs no `y =` before each number.
        let value: String = cell_content(&table.cell(row, 0)).chars().filter(char::is_ascii_digit).collect();
        commands.push(format!(r"\node[left] at (0,{:.1}) {{${value}$}};", y_of(row)));
    }
    for column in first_column..table.width {
        let x = x_of(column);
        commands.push(format!(r"\node[below] at ({x:.1},0) {{${}$}};", cell_content(&table.cell(axis_row, column))));
        commands.extend((0..axis_row).map(|row| spot(&table.cell(row, column), x, y_of(row), up)));
    }
    commands.extend(legend.map(key));
    commands.push(r"\end{tikzpicture}".into());
    commands.join("\n")
}

/// What `cell` holds, at a place whose row is `height` tall.
fn spot(cell: &Cell, x: f64, y: f64, height: f64) -> String {
    let sign = if let CellContent::Text(text) = &cell.content { unicode(text) } else { String::new() };
    if let Some(kind) = symbol_for(&sign) {
        symbol(kind, cell.mark, x, y)
    } else if sign == "│" {
        format!(r"\draw[{},thick] ({x:.1},{:.1}) -- ++(0,{height:.1});", colour(cell.mark), y - height / 2.0)
    } else {
        format!(r"\fill[black!30] ({x:.1},{y:.1}) circle (0.7pt);")
    }
}

fn symbol_for(sign: &str) -> Option<Symbol> {
    match sign {
        "●" => Some(Symbol::Disc),
        "○" => Some(Symbol::Ring),
        "✗" => Some(Symbol::Cross),
        _ => None,
    }
}

fn key(legend: &str) -> String {
    let mut commands = vec![format!(r"\path (0,{});", -LEGEND_TOP - (MOST_ENTRIES - 0.5) * LEGEND_PITCH)];
    let entries = legend.split("  ").filter_map(|entry| entry.split_once(' '));
    for (line, (sign, meaning)) in (0..).zip(entries) {
        let y = -LEGEND_TOP - f64::from(line) * LEGEND_PITCH;
        let mark = Mark::Bad.when(sign == "✗");
        commands.extend(symbol_for(sign).map(|kind| symbol(kind, mark, 2.0, y)));
        commands.push(format!(r"\node[right,font=\small] at (4,{y}) {{\strut {}}};", words(meaning)));
    }
    commands.iter().join("\n")
}
