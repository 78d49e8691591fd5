//! The rows of numbers in a text, below any headings. Lists, points and matrices all start from here.

use super::headings::Headings;
use super::rows::{TypedRow, rows};
use super::token::Dialect;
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
}

/// Reads the rows of `text`, skipping any headings.
pub fn table(text: &str, dialect: Dialect, notes: &mut Vec<Note>) -> Result<TypedTable> {
    if !dialect.alphabet.is_empty() && text.len() > LONGEST_WITH_ALPHABET {
        return Err(input_error!("That is far more than {MOST} letters, the most that rsteps takes."));
    }
    let headings = Headings::of(text, |line| rows(line, dialect, &mut Vec::new()).is_ok());
    let text = headings.blank_out(text, notes);

    let single_digits = dialect.single_digits && is_run_together(&text);
    if single_digits {
        Note::Digits.add_to(notes);
    }
    if headings.two_columns.as_ref().is_some_and(|[_, second]| second == "x") {
        return Err(input_error!("The header has x in the second column. Put the column of x first."));
    }
    let rows = rows(&text, Dialect { single_digits, ..dialect }, notes)?;
    Ok(TypedTable { rows, has_two_columns: headings.two_columns.is_some() })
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
