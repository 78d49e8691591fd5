//! Runs of characters, and digits that are set above or below the line.

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// The run of characters at the start of `text` that pass `test`.
pub fn leading(text: &str, test: impl Fn(char) -> bool) -> &str {
    let end = text.find(|c| !test(c)).unwrap_or(text.len());
    &text[..end]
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
