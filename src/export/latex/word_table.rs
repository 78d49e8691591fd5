//! A table of sentences. Its cells wrap, since shrinking it to one line a row would make it too small to read.

use itertools::Itertools;

use super::marks::{Medium, marked};
use crate::board::{Cell, CellContent, Kind, Table};
use crate::export::tex::{cell_content, prose};
use crate::typeset::{Glyphs, column_widths, squeezed};

/// `table` as a box of about `line` characters across, if it is of words and would be wider.
pub fn wrapped(table: &Table, medium: Medium, line: usize) -> Option<String> {
    if table.kind != Kind::Words {
        return None;
    }
    let natural = column_widths(table, Glyphs::Unicode);
    let widths = squeezed(natural.iter().map(|&width| width.min(line)).collect(), line);
    if widths == natural {
        return None;
    }
    let set_row = |row| {
        let wrap_at = |column: usize| Some(widths[column]).filter(|&width| width < natural[column]);
        (0..table.width).map(|column| set_cell(&table.cell(row, column), wrap_at(column), medium)).join(" & ")
    };
    // A little space tells a new row from a further line of the last.
    let rows = (0..table.height).map(set_row).join(" \\\\\\noalign{\\vskip3pt}\n{}");
    Some(format!("$\\begin{{array}}{{*{{{}}}{{l}}}}\n{{}}{rows}\n\\end{{array}}$", table.width))
}

fn set_cell(cell: &Cell, wrap_at: Option<usize>, medium: Medium) -> String {
    let content = match (&cell.content, wrap_at) {
        // A character is about half an em wide.
        (CellContent::Text(text), Some(width)) => {
            format!(r"\parbox[t]{{{}em}}{{\raggedright {}\strut}}", width / 2, prose(text))
        }
        _ => cell_content(cell),
    };
    marked(content, cell.mark, medium.among_words(cell.mark))
}
