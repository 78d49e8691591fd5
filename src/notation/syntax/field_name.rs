//! The names of fields, whether given as an option or as `mod 7` in the input.

use super::characters::{leading, plain_digit};
use crate::notation::quote::Span;

/// The words after which a field may be named inside an input.
const KEYWORDS: [&str; 6] = ["\\pmod", "\\bmod", "\\mod", "modulo", "mod", "over"];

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
    let lower: String = text.trim().to_lowercase().chars().map(plain_digit).collect();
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
    let is_fraction = keyword == "over" && after.trim_start().starts_with(|c: char| c.is_ascii_digit());
    if is_inside_word || is_fraction {
        return None;
    }
    let (name, rest) = name_at_start(after, Structure::Integers)?;
    if let Some(before_bracket) = before.trim_end().strip_suffix(['(', '['])
        && let Some(after_bracket) = rest.trim_start().strip_prefix([')', ']'])
    {
        return Some((name, before_bracket.len()..limit - after_bracket.len()));
    }
    Some((name, start..limit - rest.len()))
}

/// Reads `7`, `gf(7)`, `z7`, `z/7z`, `f_7` or `2^8` from the start of lower-case text. Also gives what follows.
fn name_at_start(text: &str, if_bare: Structure) -> Option<(FieldName, &str)> {
    let rest = text.trim_start_matches(|c: char| c.is_whitespace() || c == '(' || c == '{');
    let rest = rest.strip_prefix("\\mathbb{").unwrap_or(rest);
    let (structure, rest) = prefix(rest).unwrap_or((if_bare, rest));
    let (order, rest) = order(rest.trim_start_matches([' ', '(', '{', '}', '_', '/']))?;
    let mut rest = rest.strip_prefix(['z', 'ℤ']).unwrap_or(rest);

    let taken = &text[..text.len() - rest.len()];
    let still_open = taken.matches(['(', '{']).count().saturating_sub(taken.matches('}').count());
    for _ in 0..still_open {
        rest = rest.trim_start().strip_prefix([')', '}'])?;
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
    let after_sign = rest.strip_prefix('^').or(rest.strip_prefix("**"));
    let Some((exponent, rest)) = after_sign.and_then(|after| number(after.trim_start_matches('{'))) else {
        return Some((base, rest));
    };
    Some((base.saturating_pow(exponent.try_into().unwrap_or(u32::MAX)), rest))
}

/// The number at the start of `text`, or the largest there is if it doesn't fit, and what follows it.
fn number(text: &str) -> Option<(u64, &str)> {
    let digits = leading(text, |c| c.is_ascii_digit());
    if digits.is_empty() {
        return None;
    }
    Some((digits.parse().unwrap_or(u64::MAX), &text[digits.len()..]))
}
