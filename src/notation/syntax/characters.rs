//! Runs of characters, and digits that are set above or below the line.

use crate::notation::quote::Span;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// The run of characters at the start of `text` that pass `test`.
pub fn leading(text: &str, test: impl Fn(char) -> bool) -> &str {
    let end = text.find(|c| !test(c)).unwrap_or(text.len());
    &text[..end]
}

/// Whether `text` has a word of three letters or more, which no variable or symbol is.
pub fn has_long_word(text: &str) -> bool {
    text.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() > 2)
}

/// Whether `word` is two hexadecimal digits, such as `E1`.
pub fn is_hex_byte(word: &str) -> bool {
    word.len() == 2 && word.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// Whether `text` has something like `0x2` in it, with this `letter`, other than as the end of `10x2`.
pub fn has_zero_before(text: &str, letter: char) -> bool {
    text.match_indices(&format!("0{letter}")).any(|(at, prefix)| {
        let before = &text[..at];
        let after = &text[at + prefix.len()..];
        !before.ends_with(char::is_numeric) && after.starts_with(|c: char| c.is_ascii_digit())
    })
}

/// Hides a `span` of `text` behind spaces, so that places in the rest stay as they were.
pub fn blank(text: &mut String, span: Span) {
    let spaces = " ".repeat(span.len());
    text.replace_range(span, &spaces);
}

/// A subscript digit as a plain one. Any other character stays as it is.
pub fn plain_digit(c: char) -> char {
    let past_zero = u32::from(c).checked_sub('₀'.into());
    past_zero.and_then(|digit| char::from_digit(digit, 10)).unwrap_or(c)
}

/// A superscript digit as a plain one, if `c` is such a digit.
pub fn superscript_digit(c: char) -> Option<char> {
    let digit = SUPERSCRIPTS.chars().position(|superscript| superscript == c)?;
    char::from_digit(digit as u32, 10)
}

/// Whether `letter` has a digit after it, somewhere other than in `0x1` or `0b1`.
pub fn has_indexed(text: &str, letter: char) -> bool {
    text.match_indices(letter).any(|(at, _)| {
        let before = text[..at].rsplit(|c: char| !c.is_ascii_alphanumeric()).next().unwrap_or_default();
        before != "0" && !before.starts_with("0x") && text[at + 1..].starts_with(|c: char| c.is_ascii_digit())
    })
}
