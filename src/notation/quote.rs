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

/// `text` without the ellipsis that [`excerpt`] may have put at its end.
pub fn without_ellipsis(text: &str) -> &str {
    text.strip_suffix('…').filter(|start| start.chars().count() == MOST_QUOTED).unwrap_or(text)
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

/// `text` in curly quotes unless it is ASCII. An output in ASCII imitates other characters, but never those in quotes.
pub fn in_quotes_unless_ascii(text: &str) -> String {
    if text.is_ascii() { printable(text) } else { format!("“{}”", printable(text)) }
}

/// The question to end a refusal with, after a space, or nothing if no candidate is near `typed`.
pub fn did_you_mean<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    nearest(typed, candidates).map(|likely| format!(" Did you mean {likely}?")).unwrap_or_default()
}

/// The candidate that `typed` is most likely a slip for, if any is near.
pub fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    // Comparing is slow on long texts.
    let typed = excerpt(typed.trim()).to_lowercase();
    let likeness = |candidate: &str| {
        strsim::normalized_damerau_levenshtein(&typed, candidate) + strsim::jaro_winkler(&typed, candidate)
    };
    let near = candidates.into_iter().filter(|candidate| is_near(&typed, candidate));
    near.max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
}

/// Whether one word is the start or a part of the other, or they differ in at most one letter of three.
fn is_near(typed: &str, candidate: &str) -> bool {
    const FEWEST_SHARED: usize = 3;
    let typed = typed.trim_start_matches('-');
    let candidate = candidate.trim_start_matches('-');
    let shorter = typed.chars().count().min(candidate.len());
    let longer = typed.chars().count().max(candidate.len());
    let is_part = candidate.contains(typed) || typed.starts_with(candidate);
    (is_part && shorter >= FEWEST_SHARED) || strsim::damerau_levenshtein(typed, candidate) <= longer / 3
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn only_what_is_near_is_suggested() {
        let words = ["sizing", "petka", "one-error", "brute-force", "mod", "gf5"];
        for (typed, meant) in [("pekta", "petka"), ("ONE_ERROR", "one-error"), ("brute", "brute-force")] {
            assert_eq!(nearest(typed, words), Some(meant));
        }
        assert_eq!(nearest("modulus", words), Some("mod"));
        for typed in ["zzzzzzzz", "", "e", "lagrange", "pasta"] {
            assert_eq!(nearest(typed, words), None, "{typed}");
        }
    }
}
