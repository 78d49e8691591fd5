//! Quoting a user's text in a message: safely, briefly, and with carets under the spot.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

/// A range of bytes in a typed text.
pub type Span = Range<usize>;

/// About how many characters are quoted of a long text.
const MOST_QUOTED: usize = 30;

/// The line of `source` that holds `span`, cut down to its neighbourhood, with carets below.
pub fn point_at(prefix: &str, source: &str, span: Span) -> String {
    let start = source.floor_char_boundary(span.start);
    let line_start = source[..start].rfind('\n').map_or(0, |at| at + 1);
    let line_end = source[start..].find(['\n', '\r']).map_or(source.len(), |at| start + at);
    let end = source.floor_char_boundary(span.end).clamp(start, line_end);

    let before = format!("  {}{prefix}{}", line_label(source, start), ending(&source[line_start..start]));
    let spot = excerpt(&source[start..end]);
    let after = excerpt(&source[end..line_end]);

    let indent = " ".repeat(before.width());
    let carets = "^".repeat(spot.width().max(1));
    format!("{before}{spot}{after}\n{indent}{carets}")
}

/// `line 3: ` for the line that holds the byte `at`, or nothing if `source` is a single line.
fn line_label(source: &str, at: usize) -> String {
    if !source.trim_end().contains('\n') {
        return String::new();
    }
    let number = source[..at].matches('\n').count() + 1;
    format!("line {number}: ")
}

/// Enough of the start of `text` to recognise it by.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(MOST_QUOTED) {
        Some((cut, _)) => printable(&text[..cut]) + "…",
        None => printable(text),
    }
}

/// Enough of the end of `text` to recognise it by.
fn ending(text: &str) -> String {
    match text.char_indices().rev().nth(MOST_QUOTED) {
        Some((cut, _)) if cut > 0 => format!("…{}", printable(&text[cut..])),
        _ => printable(text),
    }
}

/// `text` on one line, with nothing in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    let harmless = |c: char| match c {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => ' ',
        // These change the direction of the text around them.
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().map(harmless).collect()
}

/// The candidate that `typed` is most likely a slip for.
pub fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    // Comparing is slow on long texts.
    let typed = excerpt(typed).to_lowercase();
    let likeness = |candidate: &str| {
        strsim::normalized_damerau_levenshtein(&typed, candidate) + strsim::jaro_winkler(&typed, candidate)
    };
    candidates.into_iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
}
