//! Faults in a lesson's words that don't stop it from opening, but that its author should hear of.

use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::source::{LessonError, parse};
use crate::board::Authored;

/// No more faults than this are reported.
const MOST_FAULTS: usize = 10;

const PROSE_KEYS: &[&str] =
    &["text", "words", "lines", "table", "question", "answer", "model-answer", "choices", "hint"];
const TITLE_KEYS: &[&str] = &["title", "chapter"];

/// Unknown commands, unclosed marks and empty answers in the lesson file `source`, in the order in which they stand.
pub fn proofread(source: &str) -> Vec<LessonError> {
    let Ok(root) = parse(source) else { return Vec::new() };
    let mut faults = in_table(source, &root);
    faults.sort_by_key(|fault| fault.place.start);
    faults.dedup();
    faults.truncate(MOST_FAULTS);
    faults
}

fn in_table(source: &str, table: &DeTable) -> Vec<LessonError> {
    table.iter().flat_map(|(key, value)| in_value(source, key.get_ref(), value)).collect()
}

fn in_value(source: &str, key: &str, value: &Spanned<DeValue>) -> Vec<LessonError> {
    match value.get_ref() {
        DeValue::Table(table) => in_table(source, table),
        DeValue::Array(items) => items.iter().flat_map(|item| in_value(source, key, item)).collect(),
        DeValue::String(text) => in_text(source, key, text, value.span()),
        _ => Vec::new(),
    }
}

fn in_text(source: &str, key: &str, text: &str, place: Range<usize>) -> Vec<LessonError> {
    let authored = if PROSE_KEYS.contains(&key) {
        Authored::prose(text)
    } else if TITLE_KEYS.contains(&key) {
        Authored::title(text)
    } else {
        return Vec::new();
    };
    let is_empty = authored.typed().chars().all(|c| c.is_whitespace() || c == '$');
    if key.ends_with("answer") && is_empty && text.trim() != "$" {
        return vec![LessonError::new(place, "This answer is empty. Write it, or take it out.")];
    }
    let faults = authored.faults.into_iter().take(MOST_FAULTS);
    faults.map(|fault| LessonError::new(narrowed(source, &place, &fault.written), fault.reason)).collect()
}

/// Where `written` stands within `place`. If it is not there just once, the whole place must do.
fn narrowed(source: &str, place: &Range<usize>, written: &str) -> Range<usize> {
    let value = &source[place.clone()];
    match value.find(written) {
        Some(offset) if value.rfind(written) == Some(offset) || written.starts_with('\\') => {
            place.start + offset..place.start + offset + written.len()
        }
        _ => place.clone(),
    }
}
