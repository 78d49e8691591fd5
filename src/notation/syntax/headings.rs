//! The title and header lines above the data in a pasted table or a file.

use itertools::Itertools;

use super::characters::{has_long_word, is_hex_byte};
use crate::algebra::Field;
use crate::notation::note::Note;
use crate::notation::quote::excerpt;

/// Further down than this, words are a mistake in the data.
const MOST_HEADINGS: usize = 40;

/// The most letters in a column's name that is parted from the next by a space alone.
const LONGEST_SPACED_NAME: usize = 4;

/// What may stand round a number without making it a word.
const PUNCTUATION: &str = "()[]{}$&:\"'";

/// The lines of title and header above the data.
#[derive(Default)]
pub struct Headings<'a> {
    /// A note for each, not counting blank ones.
    skipped: Vec<Note>,
    /// The byte at which the data starts.
    end: usize,
    /// The last of them that has letters, which may name the columns.
    pub header: Option<&'a str>,
}

impl<'a> Headings<'a> {
    /// Finds the headings. They end at the first line that `is_readable`, or that looks like data gone wrong.
    pub fn of(text: &'a str, field: Option<Field>, is_readable: impl Fn(&str) -> bool) -> Self {
        let above = above_last_line(text);
        let data_width = SplitLine::new(&text[above.len()..]).words.len();
        let mut headings = Self::default();
        let mut end = 0;
        for (number, line) in (1..).zip(above.split_inclusive('\n').take(MOST_HEADINGS)) {
            end += line.len();
            let line = SplitLine::new(line);
            if line.words.is_empty() {
                continue;
            }
            let is_data = line.looks_like_data() || line.looks_like_a_row(data_width, field);
            if is_data || (is_readable(line.text) && !line.is_caption()) {
                break;
            }
            headings.skipped.push(Note::Heading { line: number, text: excerpt(line.text.trim()) });
            headings.end = end;
            // A rule under the header leaves its names standing.
            if line.text.contains(char::is_alphabetic) {
                headings.header = Some(line.text);
            }
        }
        headings
    }

    /// `text` with these headings hidden behind spaces, so that places in the rest stay as they were.
    pub fn blank_out(&self, text: &str, notes: &mut Vec<Note>) -> String {
        for note in &self.skipped {
            note.clone().add_to(notes);
        }
        " ".repeat(self.end) + &text[self.end..]
    }

    /// The names of the columns in lower case, if the header names just two, such as x and y.
    pub fn two_columns(&self) -> Option<[String; 2]> {
        SplitLine::new(self.header?).two_columns()
    }
}

/// The last line that holds anything is never a heading.
fn above_last_line(text: &str) -> &str {
    let filled = text.trim_end_matches(|c: char| c.is_whitespace() || c == ',' || c == ';');
    &text[..filled.rfind('\n').unwrap_or(0)]
}

/// A line that may be a heading, cut up in two ways.
struct SplitLine<'a> {
    text: &'a str,
    /// What stands between commas, semicolons, tabs or bars.
    cells: Vec<&'a str>,
    /// The cells, cut again at spaces.
    words: Vec<&'a str>,
}

impl<'a> SplitLine<'a> {
    fn new(text: &'a str) -> Self {
        let unquoted = text.split([',', ';', '\t', '|']).map(|cell| cell.trim().trim_matches('"'));
        let cells = unquoted.filter(|cell| !cell.is_empty()).collect_vec();
        let words = cells.iter().flat_map(|cell| cell.split_whitespace()).collect();
        Self { text, cells, words }
    }

    /// Whether it starts with a word of several letters, and not with a number or a variable.
    fn starts_with_a_word(&self) -> bool {
        let first = self.words.iter().find(|word| word.contains(char::is_alphanumeric));
        first.is_some_and(|word| letter_count(word) > 1)
    }

    /// Whether it is like `Homework: 3` or a spreadsheet's `sep=;`, which could be read as data but are not.
    fn is_caption(&self) -> bool {
        self.starts_with_a_word() && (self.text.contains(':') || self.text.starts_with("sep="))
    }

    /// A row with a bad cell must be refused, not skipped.
    fn looks_like_data(&self) -> bool {
        let has_number_cell = self.cells.len() > 1 && self.cells.iter().any(|cell| is_number(cell));
        let after_label = self.text.split_once(':').map_or(Vec::new(), |(_, rest)| rest.split_whitespace().collect());
        let is_labelled_row = after_label.len() > 1 && after_label.iter().all(|word| is_number(word));
        let numbers = self.words.iter().filter(|word| is_number(word)).count();
        let is_mostly_numbers = 2 * numbers > self.words.len();
        let has_missing_value = self.words.iter().any(|word| is_missing_value(word));
        let is_equation = !self.starts_with_a_word() && self.text.contains(['=', '≡']);
        has_number_cell || is_mostly_numbers || has_missing_value || is_equation || is_labelled_row
    }

    /// Whether it is a row with a slip in it, such as `1 E1`, where the last row of the data has `width` words.
    fn looks_like_a_row(&self, width: usize, field: Option<Field>) -> bool {
        let words = self.words.iter().map(|word| bare(word)).filter(|word| !word.is_empty()).collect_vec();
        let is_numeric = |word: &str| word.trim_start_matches(['-', '−']).starts_with(|c: char| c.is_ascii_digit());
        let is_as_wide = self.words.len() == width;
        let has_bytes = field.is_some_and(|field| field.order() >= 256);
        match words[..] {
            [] => false,
            _ if has_bytes && is_as_wide && words.iter().all(|word| is_hex_byte(word)) => true,
            [first, ..] if is_date(first) => false,
            // As in “2.1 Interpolation” or “3 points for Monday”.
            [first, second, ..] if is_numeric(first) && has_long_word(second) => is_as_wide && !first.contains('.'),
            [first, ..] if is_numeric(first) => true,
            [first, ..] => {
                let is_title = letter_count(first) > 1 && !is_hex_byte(first) || first.starts_with('#');
                is_as_wide && !is_title && words.iter().any(|word| is_number(word))
            }
        }
    }

    /// The names of the columns in lower case, if it names just two.
    fn two_columns(&self) -> Option<[String; 2]> {
        let is_name = |word: &&str| (1..=LONGEST_SPACED_NAME).contains(&letter_count(word));
        let names = if self.words.len() == 2 && self.words.iter().all(is_name) { &self.words } else { &self.cells };
        match names[..] {
            [first, second] => Some([first.to_lowercase(), second.to_lowercase()]),
            _ => None,
        }
    }
}

fn letter_count(word: &str) -> usize {
    word.chars().filter(|c| c.is_alphabetic()).count()
}

fn bare(word: &str) -> &str {
    word.trim_matches(|c| PUNCTUATION.contains(c))
}

/// Whether `word` is like `2026-03-14` or `14/3/2026`.
fn is_date(word: &str) -> bool {
    let parts = word.split(['-', '/', '.']).collect_vec();
    parts.len() == 3 && parts.iter().any(|part| part.len() == 4)
}

fn is_number(text: &str) -> bool {
    text.trim_start_matches(['-', '−']).parse::<f64>().is_ok()
}

/// Whether `word` is what a spreadsheet puts in place of a number, such as `NaN` or `#REF!`.
fn is_missing_value(word: &str) -> bool {
    let is_error_code = word.starts_with('#') && word.ends_with(['!', '?', 'A']);
    is_error_code || ["n/a", "na", "nan", "inf"].contains(&word.to_lowercase().as_str())
}
