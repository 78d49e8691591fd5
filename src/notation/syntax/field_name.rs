//! The names of fields, whether given as an option or as `mod 7` in the input.

use super::characters::{leading, plain_digit, superscript_digit};
use crate::notation::quote::Span;

/// The words after which a field may be named inside an input.
const KEYWORDS: [&str; 9] = ["\\pmod", "\\bmod", "\\mod", "modulo", "mod", "over", "in", "\\in", "∈"];

/// LaTeX's commands for a font, in lower case. They may stand round a keyword or a field's letter.
const FONTS: [&str; 7] = ["\\mathbb", "\\bbb", "\\mathbf", "\\mathrm", "\\textrm", "\\text", "\\operatorname"];

/// LaTeX's ways to ask for a space.
const SPACES: [&str; 5] = ["\\ ", "\\,", "\\;", "\\:", "~"];

/// What may stand before a field's order, in lower case.
const PREFIXES: [(&str, Structure); 5] = [
    ("gf", Structure::AnyField),
    ("f", Structure::AnyField),
    ("𝔽", Structure::AnyField),
    ("z", Structure::Integers),
    ("ℤ", Structure::Integers),
];

/// How many bytes after a keyword are looked at, so that a text full of keywords takes no time.
const LONGEST_NAME: usize = 64;

/// A field's name, before anyone has asked whether such a field exists.
#[derive(Clone, Copy)]
pub struct FieldName {
    /// How many elements it has.
    pub order: u64,
    pub structure: Structure,
}

/// What a name says besides the order: GF(8) is a field, but the integers mod 8 are not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Structure {
    /// The integers mod the order.
    Integers,
    /// Whichever field has that order.
    AnyField,
}

/// The name that is the whole of `text`. `if_bare` is what a number alone means.
pub fn whole(text: &str, if_bare: Structure) -> Option<FieldName> {
    let lower: String = text.trim().trim_matches('$').trim().to_lowercase();
    let if_bare = if lower.starts_with("mod") { Structure::Integers } else { if_bare };
    let without_keyword = lower.trim_start_matches("modulo").trim_start_matches("mod");
    let (name, rest) = name_at_start(without_keyword, if_bare)?;
    if rest.is_empty() { Some(name) } else { None }
}

/// Every `mod 7` or `over GF(7)` in `text`, and where it stands with the brackets around it.
pub fn within(text: &str) -> Vec<(FieldName, Span)> {
    let lower = text.to_ascii_lowercase();
    let mut found = Vec::new();
    for keyword in KEYWORDS {
        found.extend(lower.match_indices(keyword).filter_map(|(start, _)| after_keyword(&lower, start, keyword)));
    }
    found
}

/// The name after the `keyword` at the byte `start` of lower-case text, and the span of the whole phrase.
fn after_keyword(text: &str, start: usize, keyword: &str) -> Option<(FieldName, Span)> {
    let before = &text[..start];
    let name_start = start + keyword.len();
    let limit = text.floor_char_boundary(name_start + LONGEST_NAME);
    let after = &text[name_start..limit];

    let is_inside_word = !keyword.starts_with('\\') && before.ends_with(|c: char| c.is_alphabetic() || c == '\\');
    // Only “mod” is followed by a bare number: 1 over 2 is a fraction.
    let is_bare = prefix(past_layout(after)).is_none();
    let needs_letters =
        !keyword.contains("mod") && (keyword != "over" || after.trim_start().starts_with(|c: char| c.is_ascii_digit()));
    if is_inside_word || (needs_letters && is_bare) {
        return None;
    }
    // In \text{mod } 7 the phrase starts with the font.
    let font =
        before.trim_end().strip_suffix('{').and_then(|before| FONTS.iter().find_map(|font| before.strip_suffix(font)));
    let before = font.unwrap_or(before);
    let start = before.len();
    let (name, rest) = name_at_start(after, Structure::Integers)?;
    if let Some(before_bracket) = before.trim_end().strip_suffix(['(', '['])
        && let Some(after_bracket) = rest.trim_start().strip_prefix([')', ']'])
    {
        return Some((name, before_bracket.len()..limit - after_bracket.len()));
    }
    Some((name, start..limit - rest.len()))
}

/// `text` from its first letter or digit that is more than layout.
fn past_layout(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || "({}$".contains(c));
        match FONTS.iter().chain(&SPACES).find_map(|command| text.strip_prefix(command)) {
            Some(rest) => text = rest,
            None => return text,
        }
    }
}

/// Reads `7`, `gf(7)`, `z7`, `z/7z`, `f_7[x]` or `2^8` from the start of lower-case text. Also gives what follows.
fn name_at_start(text: &str, if_bare: Structure) -> Option<(FieldName, &str)> {
    let rest = past_layout(text);
    let (structure, rest) = prefix(rest).unwrap_or((if_bare, rest));
    let (order, mut rest) = order(rest.trim_start_matches([' ', '(', '{', '}', '_', '/']))?;
    if let Some(after) = past_layout(rest).strip_prefix(['z', 'ℤ'])
        && rest.starts_with(['z', 'ℤ', '\\'])
    {
        rest = after;
    }

    let taken = &text[..text.len() - rest.len()];
    let still_open = taken.matches(['(', '{']).count().saturating_sub(taken.matches('}').count());
    for _ in 0..still_open {
        rest = rest.trim_start().strip_prefix([')', '}'])?;
    }

    // The polynomials over a field name it just as well.
    if let Some(inside) = rest.strip_prefix('[')
        && let Some(after) = inside.strip_prefix(char::is_alphabetic).and_then(|after| after.strip_prefix(']'))
    {
        rest = after;
    }

    // As in 7x or 7.5.
    let runs_on = rest.strip_prefix('.').unwrap_or(rest).starts_with(char::is_alphanumeric);
    if runs_on { None } else { Some((FieldName { order, structure }, rest)) }
}

/// What the letters at the start of `text` stand for, and what follows them.
fn prefix(text: &str) -> Option<(Structure, &str)> {
    PREFIXES.iter().find_map(|&(prefix, structure)| Some((structure, text.strip_prefix(prefix)?)))
}

/// The `256` or `2^8` at the start of `text`, and what follows it.
fn order(text: &str) -> Option<(u64, &str)> {
    let (base, rest) = number(text)?;
    let raised = leading(rest, |c| superscript_digit(c).is_some());
    if let Ok(exponent) = String::from_iter(raised.chars().filter_map(superscript_digit)).parse() {
        return Some((base.saturating_pow(exponent), &rest[raised.len()..]));
    }
    let after_sign = rest.strip_prefix('^').or(rest.strip_prefix("**"));
    let Some((exponent, rest)) = after_sign.and_then(|after| number(after.trim_start_matches('{'))) else {
        return Some((base, rest));
    };
    Some((base.saturating_pow(exponent.try_into().unwrap_or(u32::MAX)), rest))
}

/// The number at the start of `text`, or the largest there is if it doesn't fit, and what follows it.
fn number(text: &str) -> Option<(u64, &str)> {
    let digits = leading(text, |c| plain_digit(c).is_ascii_digit());
    if digits.is_empty() {
        return None;
    }
    let plain: String = digits.chars().map(plain_digit).collect();
    Some((plain.parse().unwrap_or(u64::MAX), &text[digits.len()..]))
}
