//! A plot as a TikZ picture, with its legend beside it.
//!
//! Its coordinates are the cells of a [`PlotLayout`], each about the size of a character, so labels keep clear.

use itertools::Itertools;

use crate::algebra::Unreduced;
use crate::board::{Curve, Mark, Pen, Plot, RemainderGrid, Symbol};
use crate::export::tex::prose;
use crate::typeset::{Glyphs, PlacedLabel, PlotLayout};

/// The package that a plot needs.
pub const PLOT_PACKAGE: &str = r"\usepackage{tikz}";

const COLUMNS: usize = 50;
const COLUMNS_BESIDE_GRID: usize = 40;
const ROWS: usize = 13;
const BEGIN: &str = r"\begin{tikzpicture}[x=1.8mm,y=3.6mm,font=\small,inner sep=1pt,line join=round]";

/// The columns between the plot and what stands beside it.
const GAP: f64 = 3.0;

/// How many straight pieces a curve has in each column.
const PIECES_PER_COLUMN: usize = 3;

/// TeX can't hold a length of more than a few metres, so a curve is cut off this many rows out of view.
const OVERSHOOT: f64 = 200.0;

/// The height of the horizontal axis, which is below the middle of the lowest row.
const FLOOR: f64 = -0.8;

/// `plot` as a box.
pub fn picture(plot: &Plot) -> String {
    let columns = if plot.grid.is_some() { COLUMNS_BESIDE_GRID } else { COLUMNS };
    let layout = PlotLayout::new(plot, columns, ROWS, Glyphs::Unicode);
    let mut commands = vec![BEGIN.to_string()];
    commands.extend(axes(plot, &layout));
    commands.extend(plot.curves.iter().map(|curve| draw_curve(curve, &layout)));
    commands.extend(layout.labels.iter().map(label));
    for dot in plot.dots.iter().rev() {
        commands.push(symbol(dot.symbol, dot.mark, layout.x.position(dot.x), layout.y.position(dot.y)));
    }
    let beside = columns as f64 + GAP;
    match &plot.grid {
        Some(grid) => commands.extend(draw_grid(grid, beside + 4.0)),
        None => commands.extend(legend(plot, beside)),
    }
    commands.push(r"\end{tikzpicture}".into());
    commands.join("\n")
}

/// The colour for something with `mark`.
pub fn colour(mark: Mark) -> &'static str {
    match mark {
        Mark::New | Mark::Current => "blue!75!black",
        Mark::Used => "violet",
        Mark::Bad => "red!70!black",
        Mark::Faint => "black!60",
        _ => "black",
    }
}

fn style(curve: &Curve) -> String {
    let dashes = match curve.pen {
        Pen::Solid => "solid",
        Pen::Dashed => "dash pattern=on 4pt off 2.5pt",
        Pen::Dotted => "line cap=round,dash pattern=on 0.3pt off 2.4pt",
        Pen::DashDotted => "dash pattern=on 5pt off 2pt on 1pt off 2pt",
        Pen::LongDashed => "dash pattern=on 10pt off 3pt",
    };
    let width = if curve.mark == Mark::Faint { 1.0 } else { 1.2 };
    format!("{},line width={width}pt,{dashes}", colour(curve.mark))
}

fn axes(plot: &Plot, layout: &PlotLayout) -> Vec<String> {
    let right = layout.x.cells;
    let mut commands = vec![
        format!(r"\draw[->] (0,{FLOOR}) -- ({right},{FLOOR}) node[right=2pt] {{$x$}};"),
        format!(r"\draw[->] (0,{FLOOR}) -- (0,{ROWS}) node[right=4pt] {{{}}};", prose(&plot.heading)),
    ];
    for (column, number) in layout.x.ticks() {
        commands.push(format!(r"\draw ({column},{FLOOR}) -- ++(0,-2pt) node[below=1pt] {{${number}$}};"));
    }
    for (row, number) in layout.y.ticks() {
        let shade = if number == 0 { 45 } else { 10 };
        commands.push(format!(r"\draw[black!{shade}] (0,{row}) -- ({},{row});", right - 1));
        let is_clear = |&(level, _): &(Unreduced, Mark)| (layout.y.position(level as f64) - row as f64).abs() >= 1.0;
        if plot.levels.iter().all(is_clear) {
            commands.push(format!(r"\draw (0,{row}) -- ++(-2pt,0) node[left=2pt] {{${number}$}};"));
        }
    }
    for &(level, mark) in &plot.levels {
        let row = layout.y.position(level as f64);
        commands.push(format!(r"\node[left=4pt,text={}] at (0,{row:.2}) {{${level}$}};", colour(mark)));
    }
    commands
}

fn draw_curve(curve: &Curve, layout: &PlotLayout) -> String {
    let right = layout.x.cells - 1;
    let top = ROWS as f64 - 0.5;
    let corner = |piece: usize| {
        let across = piece as f64 / PIECES_PER_COLUMN as f64;
        format!("({across:.2},{:.2})", layout.rise(curve, across).clamp(-OVERSHOOT, OVERSHOOT))
    };
    let corners = (0..=right * PIECES_PER_COLUMN).map(corner).collect_vec();
    let path = corners.chunks(8).map(|line| line.join("--")).join("--\n");
    let clip = format!(r"\clip (0,{FLOOR}) rectangle ({right},{top});");
    format!("\\begin{{scope}}{clip}\\draw[{}]\n{path};\\end{{scope}}", style(curve))
}

fn label(label: &PlacedLabel) -> String {
    let middle = label.start.column as f64 + (label.width as f64 - 1.0) / 2.0;
    format!(
        r"\node[fill=white,inner sep=0.3pt,text={}] at ({middle},{}) {{{}}};",
        colour(label.mark),
        label.start.row,
        prose(label.text)
    )
}

/// Draws a marked point.
pub fn symbol(symbol: Symbol, mark: Mark, across: f64, up: f64) -> String {
    let colour = colour(mark);
    let at = format!("({across:.2},{up:.2})");
    match symbol {
        Symbol::Disc => format!(r"\fill[{colour}] {at} circle (2.6pt);"),
        Symbol::Ring => format!(r"\draw[{colour},fill=white,line width=1pt] {at} circle (2.6pt);"),
        Symbol::Cross => {
            format!(r"\draw[{colour},line width=1.4pt] {at} +(-3pt,-3pt) -- +(3pt,3pt) +(-3pt,3pt) -- +(3pt,-3pt);")
        }
    }
}

/// A line for each curve and each kind of dot, from the column `left`.
fn legend(plot: &Plot, left: f64) -> Vec<String> {
    let mut commands = Vec::new();
    let mut rows = (0..).map(|line| ROWS as f64 - 1.5 - 1.5 * f64::from(line));
    let words = |row: f64, words: String| format!(r"\node[right] at ({},{row}) {{{words}}};", left + 5.0);
    for (curve, row) in plot.curves.iter().zip(&mut rows) {
        commands.push(format!(r"\draw[{}] ({left},{row}) -- ++(4.3,0);", style(curve)));
        commands.push(words(row, prose(&curve.name) + &prose(&curve.about)));
    }
    for ((kind, meaning), row) in plot.key.iter().zip(rows) {
        let mark = if *kind == Symbol::Cross { Mark::Bad } else { Mark::Plain };
        commands.push(symbol(*kind, mark, left + 2.0, row));
        commands.push(words(row, prose(meaning)));
    }
    // The legend's room is kept while it is empty, so that the plot stays still from slide to slide.
    commands.push(format!(r"\path ({},0);", left + 18.0));
    commands
}

/// The grid of remainders, with its vertical axis at the column `left`.
fn draw_grid(grid: &RemainderGrid, left: f64) -> Vec<String> {
    let pitch = (24.0 / grid.xs.len() as f64).clamp(2.4, 4.0);
    let row_of = |y: u32| f64::from(y) * (ROWS as f64 / f64::from(grid.modulus)).min(2.0);
    let right = left + pitch * (grid.xs.len() as f64 + 0.5);
    let heading = format!("node[right=4pt] {{mod {}}}", grid.modulus);
    let mut commands = vec![format!(r"\draw ({right:.2},{FLOOR}) -- ({left},{FLOOR}) -- ({left},{ROWS}) {heading};")];
    for y in 0..grid.modulus {
        commands.push(format!(r"\node[left=3pt] at ({left},{:.2}) {{${y}$}};", row_of(y)));
    }
    for (index, &x) in grid.xs.iter().enumerate() {
        let column = left + pitch * (index + 1) as f64;
        commands.push(format!(r"\node[below=3pt] at ({column:.2},{FLOOR}) {{${x}$}};"));
        for y in 0..grid.modulus {
            commands.push(match grid.mark_at((x, y)) {
                Some(mark) => symbol(Symbol::Disc, mark, column, row_of(y)),
                None => format!(r"\fill[black!35] ({column:.2},{:.2}) circle (0.8pt);", row_of(y)),
            });
        }
    }
    commands
}
