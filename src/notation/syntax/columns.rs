//! The columns under a header, so that those which hold notes can be passed over.

use itertools::Itertools;

use super::characters::{blank, has_long_word};
use crate::notation::note::Note;
use crate::notation::quote::{Span, excerpt};

/// What parts the cells of a header, the likeliest first. With none of these, spaces do.
const DELIMITERS: [char; 4] = ['\t', '|', ';', ','];

/// A column with such a name holds no data, whatever is in it.
const NAMES_OF_NOTES: [&str; 5] = ["note", "comment", "remark", "description", "memo"];

/// Beside a column of x and one of values, nor does a column with such a name.
const NAMES_OF_LABELS: [&str; 8] = ["id", "index", "no", "#", "row", "name", "label", "date"];

/// Hides the columns of notes in `data`, which stands below `header`. Gives the other columns' names in lower case.
pub fn without_notes(header: &str, data: &mut String, notes: &mut Vec<Note>) -> Vec<String> {
    let delimiter = DELIMITERS.into_iter().find(|&delimiter| header.contains(delimiter)).unwrap_or(' ');
    let header_cells = records(header, delimiter).into_iter().next().unwrap_or_default();
    let names = header_cells.iter().map(|cell| content(header, cell)).collect_vec();
    let lower = names.iter().map(|name| name.to_lowercase()).collect_vec();
    let rows = records(data, delimiter);

    let cells = |column: usize| {
        let all = rows.iter().filter_map(|row| row.get(column)).map(|cell| content(data, cell));
        all.filter(|cell| !cell.is_empty()).collect_vec()
    };
    let named_count = lower.iter().filter(|name| !name.is_empty()).count();
    let is_beside_points = named_count > 2 && lower.iter().any(|name| name == "x");
    let holds_notes = |&column: &usize| match lower[column].as_str() {
        // A data frame writes its rows' numbers under no name.
        "" => column == 0 && named_count > 1 && counts_up(&cells(column)),
        // A title such as “Notes” or “Lecture notes” names no column.
        name if NAMES_OF_NOTES.contains(&name.trim_end_matches('s')) => named_count > 1 + usize::from(delimiter == ' '),
        // An empty column of a matrix is a gap in it.
        name if (name.len() == 1 && name != "#") || name.starts_with("rhs") => false,
        name => is_beside_points && (NAMES_OF_LABELS.contains(&name) || is_wordy(&cells(column))),
    };
    // Words parted by spaces are more often a title than a header.
    let is_header = delimiter != ' ' || is_beside_points;
    let skipped = (0..names.len()).filter(|column| is_header && holds_notes(column)).collect_vec();

    for row in &rows {
        for (place, cell) in row.iter().enumerate() {
            // A note in the last column may run on over several cells.
            if skipped.contains(&place.min(names.len().saturating_sub(1))) {
                let has_delimiter = data[cell.end..].starts_with(delimiter);
                blank(data, cell.start..cell.end + usize::from(has_delimiter));
            }
        }
    }
    for &column in &skipped {
        Note::SkippedColumn(excerpt(names[column])).add_to(notes);
    }
    let kept = lower.into_iter().enumerate().filter(|(column, name)| !skipped.contains(column) && !name.is_empty());
    kept.map(|(_, name)| name).collect()
}

fn content<'a>(text: &'a str, cell: &Span) -> &'a str {
    text[cell.clone()].trim().trim_matches('"').trim()
}

/// Whether `cells` are 0, 1, 2, … or 1, 2, 3, ….
fn counts_up(cells: &[&str]) -> bool {
    let counts_from = |start: usize| cells.iter().zip(start..).all(|(cell, number)| *cell == number.to_string());
    cells.len() > 1 && (counts_from(0) || counts_from(1))
}

/// Whether `cells` are empty or mostly words, and so not numbers with a slip among them.
fn is_wordy(cells: &[&str]) -> bool {
    let is_words = |cell: &str| cell != "None" && (has_long_word(cell) || cell.chars().all(char::is_alphabetic));
    cells.is_empty() || 2 * cells.iter().filter(|cell| is_words(cell)).count() > cells.len()
}

/// Where the cells of each row stand. As in CSV, a cell in quotes may hold the delimiter or a line break.
fn records(text: &str, delimiter: char) -> Vec<Vec<Span>> {
    let mut rows = Vec::new();
    let mut row = Vec::new();
    let mut start = 0;
    while start <= text.len() {
        let from = start + quoted_length(&text[start..], delimiter);
        let end = text[from..].find([delimiter, '\n']).map_or(text.len(), |length| from + length);
        if delimiter != ' ' || end > start {
            row.push(start..end);
        }
        if !text[end..].starts_with(delimiter) && !row.is_empty() {
            rows.push(std::mem::take(&mut row));
        }
        start = end + 1;
    }
    rows
}

/// The length of the cell in quotes at the start of `rest`, or 0 if there is none.
fn quoted_length(rest: &str, delimiter: char) -> usize {
    let Some(mut inside) = rest.trim_start_matches(' ').strip_prefix('"') else {
        return 0;
    };
    while let Some((_, after)) = inside.split_once('"') {
        // Two quotes stand for one.
        if let Some(further) = after.strip_prefix('"') {
            inside = further;
            continue;
        }
        let ends_cell = after.is_empty() || after.starts_with([delimiter, '\n', '\r']);
        return if ends_cell { rest.len() - after.len() } else { 0 };
    }
    0
}
