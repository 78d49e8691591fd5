//! The rows of numbers in a text, below any headings. Lists, points and matrices all start from here.

use itertools::Itertools;

use super::bits::{has_only_bit_strings, is_decimal, is_mod_two};
use super::headings::Headings;
use super::rows::{TypedRow, rows};
use super::token::Dialect;
use super::{columns, labelled};
use crate::notation::error::{Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::note::Note;

/// Each character is looked up in the alphabet, so with one, a text of more bytes than this is turned away unread.
const LONGEST_WITH_ALPHABET: usize = 128 * MOST;

/// Numbers in rows, as they were typed.
pub struct TypedTable {
    pub rows: Vec<TypedRow>,
    /// Whether a header named two columns.
    pub has_two_columns: bool,
    /// Whether the second of those is x.
    pub is_x_second: bool,
    /// The names in the header, if there is one, in lower case.
    pub names: Vec<String>,
    /// The text that the rows were read from, with all that was skipped blanked out.
    pub data: String,
}

/// Reads the rows of `text`, skipping any headings.
pub fn table(text: &str, dialect: Dialect, notes: &mut Vec<Note>) -> Result<TypedTable> {
    if !dialect.alphabet.is_empty() && text.len() > LONGEST_WITH_ALPHABET {
        return Err(input_error!("That is far more than {MOST} letters, the most that rsteps takes."));
    }
    let headings = Headings::of(text, dialect.field, |line| rows(line, dialect, &mut Vec::new()).is_ok());
    let mut data = headings.blank_out(text, notes);
    let names = headings.header.map_or(Vec::new(), |header| columns::without_notes(header, &mut data, notes));
    let has_skipped_column = notes.iter().any(|note| matches!(note, Note::SkippedColumn(_)));
    let two_columns = if has_skipped_column { names.clone().try_into().ok() } else { headings.two_columns() };
    let is_x_second = two_columns.as_ref().is_some_and(|[first, second]| first != "x" && second == "x");
    check_quoted_cells(&data)?;

    let are_bits = is_mod_two(dialect.field) && has_only_bit_strings(&data);
    let single_digits = dialect.single_digits && (is_run_together(&data) || are_bits);
    if single_digits {
        Note::Digits.add_to(notes);
    }
    let dialect = Dialect { single_digits, ..dialect };
    let rows = match labelled::points(&data, dialect, notes)? {
        Some(points) => points,
        None => rows(&data, dialect, notes)?,
    };
    Ok(TypedTable { rows, has_two_columns: two_columns.is_some(), is_x_second, names, data })
}

/// A spreadsheet puts quotes round the cell `1,234` or `1,5`, which must not be read as two numbers.
fn check_quoted_cells(text: &str) -> Result<()> {
    for ((open, _), (close, _)) in text.match_indices('"').tuples() {
        let cell = &text[open + 1..close];
        let is_one_number = cell.contains(',') && cell.trim_start_matches('-').split(',').all(is_decimal);
        let is_among_cells =
            text[..open].ends_with([',', ';', '\t']) || text[close + 1..].starts_with([',', ';', '\t']);
        if is_one_number && is_among_cells {
            let error = input_error!(
                "This cell has a comma in it, which may mark thousands or decimals. \
                Write a whole number as digits alone, and several numbers without the quotes."
            );
            return Err(error.at(&(open..close + 1)));
        }
    }
    Ok(())
}

/// Whether `text` is like `31603` or `(3_6?3)`: several digits with nothing between them.
fn is_run_together(text: &str) -> bool {
    let bare = text.trim_matches(|c: char| c.is_whitespace() || "()[]{},;.\"'".contains(c));
    bare.len() > 1 && bare.chars().all(|c| c.is_ascii_digit() || c == '_' || c == '?')
}

/// Checks that there are from 1 to [`MOST`] of some `things`.
pub fn check_count(count: usize, things: &str) -> Result<()> {
    if count == 0 {
        return Err(input_error!("There are no {things} here."));
    }
    if count > MOST {
        return Err(input_error!("That is {count} {things}, and rsteps takes {MOST} at most."));
    }
    Ok(())
}
