//! Words and formulas in Markdown, with nothing in them that it would take for markup.

use itertools::Itertools;

use crate::board::{Text, TextSpan};
use crate::export::tex;
use crate::typeset::unicode;

/// Words that must come out as they went in.
pub fn escaped(words: &str) -> String {
    let mut out = String::new();
    for (at, c) in words.char_indices() {
        if c == '$' {
            // A dollar goes in a span, since some sites look for math after they have undone the backslashes.
            out.push_str(r"<span>\$</span>");
        } else if is_markup(c, &words[..at]) {
            out.extend(['\\', c]);
        } else {
            out.push(c);
        }
    }
    out
}

/// Whether `c` could have a meaning, in words that start with `before`.
fn is_markup(c: char, before: &str) -> bool {
    match c {
        '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '#' | '&' | '|' | '~' | '@' => true,
        // These could start a list or underline a heading.
        '-' | '+' | '=' => before.is_empty(),
        // These could end the number of a list's entry.
        '.' | ')' => !before.is_empty() && before.bytes().all(|byte| byte.is_ascii_digit()),
        _ => false,
    }
}

/// Text for a paragraph. A formula goes between dollars where that works, and is otherwise spelled in Unicode.
pub fn prose(text: &Text) -> String {
    let spans = text.spans().collect_vec();
    let mut out = String::new();
    for (index, span) in spans.iter().enumerate() {
        // Dollars that touch a letter are not read as math.
        let touches_letter =
            spans[..index].last().is_some_and(ends_in_letter) || spans.get(index + 1).is_some_and(starts_with_letter);
        match as_math(span) {
            Some(math) if !touches_letter => out += &format!("${math}$"),
            _ => out += &escaped(&unicode(&span.clone().into())),
        }
    }
    out
}

/// A formula in TeX's notation, unless it is a bare number or Markdown would spoil it.
fn as_math(span: &TextSpan) -> Option<String> {
    let TextSpan::Formula(atoms) = span else { return None };
    let math = tex::math(atoms.clone());
    let is_number = math.bytes().all(|byte| byte.is_ascii_digit());
    // Markdown would undo an escape such as `\_` before the math is read.
    let has_escape = math.split('\\').skip(1).any(|command| !command.starts_with(char::is_alphabetic));
    if is_number || has_escape { None } else { Some(math) }
}

fn ends_in_letter(span: &TextSpan) -> bool {
    matches!(span, TextSpan::Words(words) if words.ends_with(char::is_alphanumeric))
}

fn starts_with_letter(span: &TextSpan) -> bool {
    matches!(span, TextSpan::Words(words) if words.starts_with(char::is_alphanumeric))
}
