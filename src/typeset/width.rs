//! How many columns a string takes.

use unicode_width::UnicodeWidthStr;

/// How many columns `text` takes.
pub fn width_of(text: &str) -> usize {
    width_up_to(text, usize::MAX)
}

/// How many columns `text` takes, or `most` if that is less.
///
/// Formulas can be very long, so their usual characters are only counted.
pub fn width_up_to(text: &str, most: usize) -> usize {
    let mut count = 0;
    for c in text.chars().take(most) {
        if !is_narrow(c) {
            return text.width().min(most);
        }
        count += 1;
    }
    count
}

/// Whether `c` is one of the usual characters of a formula, which take one column each.
fn is_narrow(c: char) -> bool {
    matches!(c, ' '..='~' | '⁰'..='₋' | '¹' | '²' | '³' | '·' | '−' | '≡' | '←')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counting_agrees_with_unicodes_tables() {
        for c in ('\0'..=char::MAX).filter(|&c| is_narrow(c)) {
            assert_eq!(c.to_string().width(), 1, "{c:?}");
        }
        assert_eq!(width_of("x² 字 e\u{301}"), 7);
    }
}
