//! The title and header lines above the data in a pasted table or a file.

use itertools::Itertools;

use crate::notation::note::Note;

/// Further down than this, words are a mistake in the data.
const MOST_HEADINGS: usize = 40;

/// The most letters in a column's name that is parted from the next by a space alone.
const LONGEST_SPACED_NAME: usize = 4;

/// The lines of title and header above the data.
#[derive(Default)]
pub struct Headings {
    /// How many there are, not counting blank ones.
    lines: usize,
    /// The byte at which the data starts.
    end: usize,
    /// The columns that the last of them names, if it names just two, such as x and y.
    pub two_columns: Option<[String; 2]>,
}

impl Headings {
    /// Finds the headings. They end at the first line that `is_readable`, or that looks like data gone wrong.
    pub fn of(text: &str, is_readable: impl Fn(&str) -> bool) -> Self {
        let mut headings = Self::default();
        let mut end = 0;
        for line in above_last_line(text).split_inclusive('\n').take(MOST_HEADINGS) {
            end += line.len();
            let line = SplitLine::new(line);
            if line.words.is_empty() {
                continue;
            }
            if line.looks_like_data() || (is_readable(line.text) && !line.is_caption()) {
                break;
            }
            headings.lines += 1;
            headings.end = end;
            // A rule under the header leaves its names standing.
            if line.text.contains(char::is_alphabetic) {
                headings.two_columns = line.two_columns();
            }
        }
        headings
    }

    /// `text` with these headings hidden behind spaces, so that places in the rest stay as they were.
    pub fn blank_out(&self, text: &str, notes: &mut Vec<Note>) -> String {
        if self.lines > 0 {
            Note::Headings(self.lines).add_to(notes);
        }
        " ".repeat(self.end) + &text[self.end..]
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
        let numbers = self.words.iter().filter(|word| is_number(word)).count();
        let is_mostly_numbers = 2 * numbers > self.words.len();
        let has_missing_value = self.words.iter().any(|word| is_missing_value(word));
        let is_equation = !self.starts_with_a_word() && self.text.contains(['=', '≡']);
        has_number_cell || is_mostly_numbers || has_missing_value || is_equation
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

fn is_number(text: &str) -> bool {
    text.trim_start_matches(['-', '−']).parse::<f64>().is_ok()
}

/// Whether `word` is what a spreadsheet puts in place of a number, such as `NaN` or `#REF!`.
fn is_missing_value(word: &str) -> bool {
    let is_error_code = word.starts_with('#') && word.ends_with(['!', '?', 'A']);
    is_error_code || ["n/a", "na", "nan", "inf"].contains(&word.to_lowercase().as_str())
}
