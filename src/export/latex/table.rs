//! Tables in LaTeX, for the handout and the slides.

use itertools::Itertools;

use super::marks::{Medium, marked};
use crate::board::{Block, Cell, CellContent, Kind, Stroke, Table};
use crate::export::error::{ExportError, Result};
use crate::export::tex;
use crate::lesson::LessonStep;

/// The width of a digit, in ems.
const DIGIT_WIDTH: f32 = 0.52;

/// The most rows or unknowns that a matrix may have. A reduction's steps grow as the square of that.
const LARGEST_ON_PAPER: usize = 110;
const LARGEST_ON_SLIDES: usize = 40;

/// The table as a box.
pub fn boxed(table: &Table, medium: Medium) -> String {
    if table.kind == Kind::Matrix { matrix(table, medium) } else { array(table, medium) }
}

/// Refuses `blocks` if they have a matrix that is too large for `medium`. `step` is for saying where it is.
pub fn check_size(blocks: &[Block], medium: Medium, step: LessonStep) -> Result<()> {
    let most = if medium == Medium::Paper { LARGEST_ON_PAPER } else { LARGEST_ON_SLIDES };
    for block in blocks {
        if let Block::Table(table) = block
            && table.kind == Kind::Matrix
        {
            // The other row names the unknowns, and the other columns are the labels, the bar and the right side.
            let rows = table.height - 1;
            let unknowns = table.width - 3;
            if rows.max(unknowns) > most {
                return Err(ExportError::TooLarge { step: step.number(), rows, unknowns, most });
            }
        }
    }
    Ok(())
}

fn set_cell(cell: &Cell, medium: Medium) -> String {
    let CellContent::Term(Some(sign), term) = &cell.content else {
        return marked(tex::cell_content(cell), cell.mark, medium);
    };
    // The sign goes to the left of its column, and the term to the right.
    let sign = marked(format!("{{}}{}{{}}", tex::term_sign(*sign)), cell.mark, medium);
    let term = marked(tex::in_math(term), cell.mark, medium);
    format!(r"{sign}\hfill {term}")
}

/// Brackets go round the entries alone. The unknowns line up above them since all columns have one width.
fn matrix(table: &Table, medium: Medium) -> String {
    // The other columns are the labels, the bar and the right side.
    let unknowns = table.width - 3;
    let column = matrix_column(table);
    let tabular = |bar: &str, rows: &str| {
        format!(r"\begin{{tabular}}{{*{{{unknowns}}}{{{column}}}{bar}{column}}}{rows}\end{{tabular}}")
    };

    let head = tabular("", &matrix_row(table, 0, medium));
    let rows = (1..table.height).map(|row| matrix_row(table, row, medium)).join(" \\\\\n");
    let entries = tabular("|", &format!("\n{rows}\n"));
    let label = |row| format!(r"\scriptstyle {}", set_cell(&table.cell(row, 0), medium));
    let labels = (1..table.height).map(label).join(r" \\ ");
    let beside = table.beside.as_ref().map(|beside| equations(beside, medium)).unwrap_or_default();
    [
        r"{\setlength{\tabcolsep}{3pt}$\begin{array}{@{}r@{\,}c@{}l@{}}",
        &format!(r"& {head} \\"),
        &format!(r"\begin{{array}}{{@{{}}r@{{}}}}{labels}\end{{array}} &"),
        &format!(r"\left[{entries}\right]{beside}"),
        r"\end{array}$}",
    ]
    .join("\n")
}

/// A further column for a matrix, with each row's equation. The rows of both are equally tall.
fn equations(table: &Table, medium: Medium) -> String {
    // A mark takes away the space that TeX would put round the sign of equality, so it is given here.
    let spaced = |cell: Cell| {
        let space = if matches!(cell.content, CellContent::Text(_)) { r"\;" } else { "" };
        format!("{space}{}", set_cell(&cell, medium))
    };
    let set_row = |row| table.row(row).map(spaced).join(" & ");
    let rows = (1..table.height).map(set_row).join(" \\\\\n");
    format!(" & \\quad\\begin{{array}}{{*{{{}}}{{@{{}}r}}@{{}}}}\n{rows}\n\\end{{array}}", table.width)
}

/// The type of a column that is wide enough for any entry of the matrix, and for any unknown's name.
fn matrix_column(table: &Table) -> String {
    let entries = (1..table.width).flat_map(|column| table.samples(column).skip(1));
    let digits =
        entries.map(|cell| tex::cell_content(&cell).bytes().filter(u8::is_ascii_digit).count()).max().unwrap_or(1);
    let mut names = table.row(0).map(|cell| tex::cell_content(&cell));
    let has_long_name = names.any(|name| name.len() > "a_{0}".len());
    let name_width = if has_long_name { 1.3 } else { 0.9 };
    let width = (digits as f32 * DIGIT_WIDTH).max(name_width);
    format!("w{{r}}{{{width:.1}em}}")
}

/// One row of a matrix, without its label and its bar.
fn matrix_row(table: &Table, row: usize, medium: Medium) -> String {
    let bar = table.width - 2;
    let entry = |column| {
        let content = set_cell(&table.cell(row, column), medium);
        if content.is_empty() { content } else { format!("${content}$") }
    };
    (1..table.width).filter(|&column| column != bar).map(entry).join(" & ")
}

/// Any table but a matrix.
fn array(table: &Table, medium: Medium) -> String {
    let shown_rows = match medium {
        Medium::Paper => table.written_rows().collect_vec(),
        Medium::Slide => (0..table.height).collect_vec(),
    };
    let mut rows = String::new();
    for &row in &shown_rows {
        if table.is_rule(row) || has_corner(table, row) {
            rows += &rule(table, row);
            continue;
        }
        // On paper an empty row is left out, and a little space stands for it.
        let is_next_left_out = row + 1 < table.height && !shown_rows.contains(&(row + 1));
        let gap = if is_next_left_out && table.kind != Kind::Sums { "[1ex]" } else { "" };
        let cells = table.row(row).map(|cell| array_cell(&cell, table.kind, medium)).join(" & ");
        rows += &format!("{{}}{cells} \\\\{gap}\n");
    }
    // A little more height keeps a power clear of the rule above it.
    let stretch = if table.kind == Kind::Sums { r"\setlength{\extrarowheight}{3pt}" } else { "" };
    format!("{{{stretch}$\\begin{{array}}{{{}}}\n{rows}\\end{{array}}$}}", alignment(table))
}

/// Whether the top of a long division's bracket shows in `row`.
fn has_corner(table: &Table, row: usize) -> bool {
    table.row(row).any(|cell| cell.is_written() && cell.is_stroke(Stroke::Corner))
}

/// A line under the columns that `row` has ruled by now; nothing, if it has none.
fn rule(table: &Table, row: usize) -> String {
    let is_ruled = |cell: Cell| cell.is_written() && (cell.is_stroke(Stroke::Across) || cell.is_stroke(Stroke::Corner));
    match table.row(row).positions(is_ruled).minmax().into_option() {
        Some((first, last)) => format!("\\cline{{{}-{}}}\n", first + 1, last + 1),
        None => String::new(),
    }
}

fn array_cell(cell: &Cell, kind: Kind, medium: Medium) -> String {
    let is_bar = cell.is_written() && cell.is_stroke(Stroke::Down);
    if !is_bar {
        set_cell(cell, if kind == Kind::Words { medium.among_words(cell.mark) } else { medium })
    } else if kind == Kind::Sums {
        r"\multicolumn{1}{|c}{}".into()
    } else {
        r"\multicolumn{1}{@{}c@{}}{\vline}".into()
    }
}

fn alignment(table: &Table) -> String {
    let after_first = table.width.saturating_sub(1);
    match table.kind {
        Kind::Sums => format!(r"r@{{\;}}r@{{\;}}*{{{}}}{{r@{{}}}}", after_first.saturating_sub(1)),
        Kind::Words => format!("l*{{{after_first}}}{{l}}"),
        Kind::Numbers | Kind::Matrix | Kind::Plot => format!("l*{{{after_first}}}{{r}}"),
    }
}
