//! An augmented matrix, as typed: nothing here is reduced yet.

use itertools::Itertools;

use super::rows::{Grouping, TypedRow};
use super::table::{check_count, table};
use super::token::Dialect;
use super::value::TypedValue;
use crate::notation::error::{Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::note::Note;

/// The rows of a matrix. They are all as long, and each has at least one unknown and then its right-hand side.
pub fn matrix(text: &str, notes: &mut Vec<Note>) -> Result<Vec<Vec<TypedValue>>> {
    let rows = table(text, Dialect::default(), notes)?.rows;
    check_count(rows.len(), "rows")?;
    if notes.contains(&Note::EmptyPlace) {
        return Err(input_error!(
            "A row has an empty place between two entries. Write 0 there, or take the place out."
        ));
    }
    if may_have_decimal_commas(text) {
        return Err(input_error!(
            "Several lines have both ; and , so the commas may be decimal ones, \
            and a finite field has only whole numbers. Put each row on a line of its own."
        ));
    }
    let width = rows[0].values.len();
    let unknowns = width - 1;
    if unknowns > MOST {
        return Err(input_error!("That is {unknowns} unknowns, and rsteps takes {MOST} at most."));
    }
    for (number, row) in (1..).zip(&rows) {
        check_row(row, number, width).map_err(|error| error.at(&row.span()))?;
    }
    if unknowns == 0 {
        return Err(input_error!(
            "A row needs at least 2 entries: one for an unknown, and the right-hand side. \
            Part entries with spaces and rows with semicolons, as in 1 2 3; 4 5 6."
        ));
    }
    Ok(rows.into_iter().map(|row| row.values).collect())
}

/// Whether `text` may come from a spreadsheet that writes one and a half as `1,5` and parts its cells with `;`.
fn may_have_decimal_commas(text: &str) -> bool {
    let has_both = |line: &&str| line.trim().trim_matches([';', ',']).contains(';') && line.contains(',');
    text.lines().filter(has_both).count() > 1 && !text.contains(['[', '('])
}

/// Checks the row with this `number`, counted from 1, against the `width` of the first.
fn check_row(row: &TypedRow, number: usize, width: usize) -> Result<()> {
    if row.grouping == Grouping::Equation {
        return Err(input_error!("Write row {number} as numbers alone, with a space or | before the last."));
    }
    let count = row.values.len();
    if count != width {
        return Err(input_error!(
            "The rows differ in length: row {number} has {count} and row 1 has {width}. \
            Give every row an entry for each unknown, 0 included, and one for the right-hand side."
        ));
    }
    // Several bars are the borders of a table, and say nothing about the right-hand side.
    let inner_bars = row.bars.iter().filter(|&&bar| 0 < bar && bar < count);
    if inner_bars.exactly_one().is_ok_and(|&bar| bar != count - 1) {
        return Err(input_error!(
            "In row {number} the bar is not just before the last entry. The right-hand side is one column."
        ));
    }
    Ok(())
}
