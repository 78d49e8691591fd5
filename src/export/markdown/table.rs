//! Tables in Markdown: as an array in math, or as a table of its own kind.

use itertools::Itertools;

use super::prose::prose;
use crate::board::{Cell, CellContent, Kind, Mark, Stroke, Table};
use crate::export::tex;

/// Ends a row of math. Markdown would take one of the two backslashes in the usual way of doing so.
const END_OF_ROW: &str = " \\cr\n";

const RULE: &str = "\\hline\n";

/// In a long division, the row of the divisor and the dividend. Above it are the quotient and a rule.
const DIVIDEND_ROW: usize = 2;

/// The columns that are not just a bar. A bar starts no lower than a long division's.
fn content_columns(table: &Table) -> Vec<usize> {
    let top_rows = 0..table.height.min(DIVIDEND_ROW + 1);
    let is_bar = |column| top_rows.clone().any(|row| table.cell(row, column).is_stroke(Stroke::Down));
    (0..table.width).filter(|&column| !is_bar(column)).collect()
}

/// A matrix, a long division or a column of sums, as displayed math.
pub fn math_array(table: &Table) -> String {
    let columns = content_columns(table);
    let style = if table.kind == Kind::Matrix {
        ArrayStyle::Matrix
    } else if columns.len() < table.width {
        ArrayStyle::Division
    } else {
        ArrayStyle::Sums
    };
    let array = MathArray { table, columns, style };
    let rows = table.written_rows().map(|row| array.row(row)).join("");
    let rows = rows.trim_end_matches(END_OF_ROW);
    format!("$$\n\\begin{{array}}{{{}}}\n{rows}\n\\end{{array}}\n$$", array.alignment())
}

struct MathArray<'a> {
    table: &'a Table<'a>,
    columns: Vec<usize>,
    style: ArrayStyle,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum ArrayStyle {
    Matrix,
    Division,
    Sums,
}

impl MathArray<'_> {
    fn alignment(&self) -> String {
        match self.style {
            // Bars set off the labels and the right side.
            ArrayStyle::Matrix => {
                let beside = if self.table.beside.is_some() { "r" } else { "" };
                format!("l|{}|r{beside}", "r".repeat(self.columns.len() - 2))
            }
            ArrayStyle::Division | ArrayStyle::Sums => "r".repeat(self.columns.len()),
        }
    }

    fn row(&self, row: usize) -> String {
        if self.table.is_rule(row) {
            // These sites have no rule that spans only some columns, so the cells above one are underlined instead.
            let is_partial = self.style == ArrayStyle::Division && row >= DIVIDEND_ROW;
            return if is_partial { String::new() } else { RULE.into() };
        }
        let cells = self.columns.iter().map(|&column| self.cell(row, column)).join(" & ");
        let under_unknowns = if self.style == ArrayStyle::Matrix && row == 0 { RULE } else { "" };
        format!("{}{}{END_OF_ROW}{under_unknowns}", cells.trim_start(), self.beside(row))
    }

    /// A further cell with all that stands beside `row`. These sites space columns too widely to part a sum.
    fn beside(&self, row: usize) -> String {
        let Some(beside) = &self.table.beside else { return String::new() };
        let formula = beside.row(row).filter(Cell::is_written).map(|cell| tex::cell_content(&cell)).join(" ");
        if formula.is_empty() { " &".into() } else { format!(r" & \qquad {formula}") }
    }

    fn cell(&self, row: usize, column: usize) -> String {
        let cell = self.table.cell(row, column);
        let content = tex::cell_content(&cell);
        let is_division = self.style == ArrayStyle::Division;
        if cell.mark == Mark::Hidden {
            String::new()
        } else if cell.mark == Mark::Pivot {
            format!(r"\boxed{{{content}}}")
        } else if is_division && row == DIVIDEND_ROW && column == 0 {
            format!(r"{content} \enspace \big)")
        } else if is_division && row > 0 && self.has_rule_below(row, column) {
            format!(r"\underline{{{content}}}")
        } else {
            content
        }
    }

    fn has_rule_below(&self, row: usize, column: usize) -> bool {
        row + 1 < self.table.height && self.table.cell(row + 1, column).is_stroke(Stroke::Across)
    }
}

/// A table in Markdown's own notation, whose first row is its head.
pub fn pipe_table(table: &Table) -> String {
    let columns = content_columns(table);
    let set_row = |row| {
        let cells = columns.iter().map(|&column| pipe_cell(&table.cell(row, column))).join(" | ");
        format!("| {cells} |")
    };
    let mut rows = table.written_rows().filter(|&row| !table.is_rule(row)).map(set_row);
    let head = rows.next();
    let later_column = if table.kind == Kind::Words { "|:--" } else { "|--:" };
    let alignment = format!("|:--{}|", later_column.repeat(columns.len().saturating_sub(1)));
    itertools::chain!(head, [alignment], rows).join("\n")
}

fn pipe_cell(cell: &Cell) -> String {
    let (CellContent::Text(text) | CellContent::Term(_, text)) = &cell.content else { return String::new() };
    match cell.mark {
        Mark::Hidden => String::new(),
        Mark::Corrupt => format!("✗ {}", prose(text)),
        Mark::Pivot => format!(r"\[{}\]", prose(text)),
        _ => prose(text),
    }
}
