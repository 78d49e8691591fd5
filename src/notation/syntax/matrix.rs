//! An augmented matrix, as typed: nothing here is reduced yet.

use itertools::Itertools;

use super::bits::{self, is_mod_two};
use super::characters::has_long_word;
use super::compound::joined;
use super::latex::{ArrayColumns, alignment};
use super::rows::{Grouping, TypedRow};
use super::table::{TypedTable, check_count, table};
use super::token::{Dialect, Token, TokenKind, number_count, tokens};
use super::value::TypedValue;
use crate::algebra::Field;
use crate::notation::error::{Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::note::Note;

/// Why a matrix with several right-hand sides is refused, and what to do.
const ONE_RIGHT_SIDE: &str = "rsteps solves for one right-hand side, which is one column. \
    Keep one of them at a time: the row operations are the same for each.";

/// The rows of a matrix. They are all as long, and each has at least one unknown and then its right-hand side.
pub fn matrix(text: &str, field: Option<Field>, notes: &mut Vec<Note>) -> Result<Vec<Vec<TypedValue>>> {
    let dialect = Dialect { single_digits: is_mod_two(field), ..Dialect::of_field(field) };
    let TypedTable { mut rows, names, data, .. } = table(text, dialect, notes)?;
    check_count(rows.len(), "rows")?;
    if let [row] = &rows[..]
        && let Some(words) = words_of_bits(row)
    {
        rows = words;
        check_count(rows.len(), "rows")?;
    }
    check_is_one_matrix(&data, dialect)?;
    check_array_columns(text)?;
    check_header(&names, rows[0].values.len())?;
    if notes.contains(&Note::EmptyPlace) {
        return Err(input_error!(
            "A row has an empty place between two entries. Write 0 there, or take the place out."
        ));
    }
    if may_have_decimal_commas(&data) {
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
    bits::reread(text, rows.iter_mut().flat_map(|row| &mut row.values), field, notes);
    Ok(rows.into_iter().map(|row| row.values).collect())
}

/// The rows in `row`, if it is strings of bits that are all as long, such as `1101 0111`.
fn words_of_bits(row: &TypedRow) -> Option<Vec<TypedRow>> {
    let words = row.values.chunk_by(|this, next| this.span.end == next.span.start).collect_vec();
    let are_rows = row.bars.is_empty() && words.iter().all(|word| word.len() > 1 && word.len() == words[0].len());
    let as_row = |word: &[TypedValue]| TypedRow { values: word.to_vec(), ..TypedRow::default() };
    if are_rows && row.grouping != Grouping::Equation { Some(words.into_iter().map(as_row).collect()) } else { None }
}

/// Checks what the `names` in a header say about the right-hand side of rows with this `width`.
fn check_header(names: &[String], width: usize) -> Result<()> {
    let is_right_side = |name: &String| name.starts_with("rhs");
    // As in x y | b1 b2.
    let word_counts = names.iter().map(|name| name.split_whitespace().count()).collect_vec();
    let has_wide_right = matches!(word_counts[..], [left, right] if right > 1 && left + right == width);
    let is_title = names.iter().any(|name| has_long_word(name));
    if (has_wide_right && !is_title) || names.iter().filter(|name| is_right_side(name)).count() > 1 {
        return Err(input_error!("The header names several right-hand sides. {ONE_RIGHT_SIDE}"));
    }
    match names.iter().position(is_right_side) {
        Some(place) if place + 1 < names.len() => {
            Err(input_error!("The header has a column after the right-hand side. Put the right-hand side last."))
        }
        Some(place) if place >= width => {
            Err(input_error!("The header names more columns than the first row fills. Write 0 in each empty cell."))
        }
        _ => Ok(()),
    }
}

/// Refuses two matrices side by side, such as A and then b, whose rows would be read as those of one.
fn check_is_one_matrix(text: &str, dialect: Dialect) -> Result<()> {
    let all = joined(&tokens(text, Dialect { single_digits: false, ..dialect }).unwrap_or_default());
    let is_close = |token: &Token| token.kind == TokenKind::Close;
    let groups = all.split_inclusive(is_close).collect_vec();

    // [[1, 2], [3, 4]] [5, 6]: a bracket closes with nothing of its own in it, and numbers follow.
    let from_first_number = groups.iter().skip_while(|group| number_count(group) == 0);
    let mut after_outer = from_first_number.skip_while(|group| number_count(group) > 0);
    let follows_nested = after_outer.any(|group| number_count(group) > 0);

    // [1 2; 3 4] [5; 6]
    let has_rows = |group: &&[Token]| {
        let inside = group.rsplit(|token| token.kind == TokenKind::Open).next().unwrap_or_default();
        let rows = inside.split(|token| token.kind == TokenKind::Semicolon);
        rows.filter(|row| number_count(row) > 1).count() > 1
    };
    let filled_count = groups.iter().filter(|group| number_count(group) > 0).count();
    let follows_rows = filled_count > 1 && groups.iter().any(has_rows);

    let is_matrix_end =
        |after: &&str| after.split('}').next().is_some_and(|name| name.ends_with("matrix") || name == "array");
    let ends = text.split("\\end{").skip(1).filter(is_matrix_end).count();
    if follows_nested || follows_rows || ends > 1 {
        return Err(input_error!(
            "This is more than one matrix. Give one, with a single right-hand side as its last column, \
            as in 1 2 | 5; 3 4 | 6."
        ));
    }
    Ok(())
}

/// Checks the bars in the `{cc|c}` of an array in LaTeX.
fn check_array_columns(text: &str) -> Result<()> {
    for (start, command) in text.match_indices("\\begin") {
        let span = alignment(text, start + command.len());
        let columns = ArrayColumns::of(&text[span.clone()]);
        if let Some(count) = several_right_sides(&columns.bars, columns.count) {
            return Err(input_error!("This puts {count} columns after the bar. {ONE_RIGHT_SIDE}").at(&span));
        }
    }
    Ok(())
}

/// How many of `width` columns the `bars` set apart on the right, if that is more than one.
fn several_right_sides(bars: &[usize], width: usize) -> Option<usize> {
    let inner = bars.iter().copied().filter(|&bar| 0 < bar && bar < width).collect_vec();
    // Bars between all the columns are the borders of a table, where only a double one says more.
    let are_borders = inner.iter().dedup().count() + 1 == width;
    let bar = if are_borders { inner.iter().duplicates().next() } else { inner.first() };
    Some(width - bar?).filter(|&count| count > 1)
}

/// Whether `text` may come from a spreadsheet that writes one and a half as `1,5` and parts its cells with `;`.
fn may_have_decimal_commas(text: &str) -> bool {
    let has_both = |line: &&str| line.trim().trim_matches([';', ',']).contains(';') && line.contains(',');
    text.lines().filter(has_both).count() > 1 && !text.contains(['[', '('])
}

/// Checks the row with this `number`, counted from 1, against the `width` of the first.
fn check_row(row: &TypedRow, number: usize, width: usize) -> Result<()> {
    if row.grouping == Grouping::Equation {
        return Err(input_error!("Write each row as numbers alone, with a space or | before the last."));
    }
    let count = row.values.len();
    if count != width {
        return Err(input_error!(
            "The rows differ in length: row {number} has {count} and row 1 has {width}. \
            Give every row an entry for each unknown, 0 included, and one for the right-hand side."
        ));
    }
    if let Some(count) = several_right_sides(&row.bars, count) {
        return Err(input_error!("Row {number} has {count} entries after the bar. {ONE_RIGHT_SIDE}"));
    }
    Ok(())
}
