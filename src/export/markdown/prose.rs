//! Words and formulas in Markdown, with nothing in them that it would take for markup.

use itertools::Itertools;

use crate::board::{Text, TextSpan};
use crate::export::tex;
use crate::typeset::unicode;

/// So many spaces at the start of a line make it code.
const CODE_INDENT: usize = 4;

/// Words that must come out as they went in.
pub fn escaped(words: &str) -> String {
    // What may open a list or underline a heading comes after any spaces, and a list's number before that.
    let start = words.len() - words.trim_start_matches(' ').len();
    let after_number = words.len() - words[start..].trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let mut out = String::new();
    for (at, c) in words.char_indices() {
        let is_markup = match c {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '#' | '&' | '|' | '~' | '@' | '^' | '{' | '}' => true,
            // Some sites make a dash of the two hyphens of an option.
            '-' => at == start || words[..at].ends_with('-'),
            '+' | '=' => at == start,
            '.' | ')' => at == after_number && at > start,
            _ => false,
        };
        if c == '$' {
            // A dollar goes in a span, since some sites look for math after they have undone the backslashes.
            out.push_str(r"<span>\$</span>");
        } else if at == 0 && start >= CODE_INDENT {
            out.push_str("&#32;");
        } else if is_markup {
            out.extend(['\\', c]);
        } else {
            out.push(c);
        }
    }
    out
}

/// Text for a paragraph. A formula goes between dollars where that works, and is otherwise spelled in Unicode.
pub fn prose(text: &Text) -> String {
    let spans = text.spans().collect_vec();
    let mut out = String::new();
    // These are escaped together, since a number and the full stop after it could open a list.
    let mut words = String::new();
    for (index, span) in spans.iter().enumerate() {
        // Dollars that touch a letter are not read as math.
        let touches_letter =
            spans[..index].last().is_some_and(ends_in_letter) || spans.get(index + 1).is_some_and(starts_with_letter);
        match as_math(span) {
            Some(math) if !touches_letter => {
                out += &escaped(&words);
                out += &format!("${math}$");
                words.clear();
            }
            _ => words += &unicode(&span.clone().into()),
        }
    }
    out + &escaped(&words)
}

/// A formula in TeX's notation, unless it is a bare number or Markdown would spoil it.
fn as_math(span: &TextSpan) -> Option<String> {
    let TextSpan::Formula(atoms) = span else { return None };
    let math = tex::math(atoms.clone());
    let is_number = math.bytes().all(|byte| byte.is_ascii_digit());
    if is_number || is_spoiled(&math) { None } else { Some(math) }
}

/// Some sites read the Markdown first, and look for math in what is left.
fn is_spoiled(math: &str) -> bool {
    const MARKUP: [&str; 8] = ["|", "`", "*", "~", "&", "$", "](", "}_"];
    let has_escape = math.split('\\').skip(1).any(|command| !command.starts_with(char::is_alphabetic));
    let has_tag =
        math.split('<').skip(1).any(|after| after.starts_with(|c: char| c.is_alphabetic() || "/!?".contains(c)));
    let has_markup = MARKUP.iter().any(|markup| math.contains(markup));
    // Dollars that touch a space are not read as math. Nor is an entity, which --ascii makes of other characters.
    has_escape || has_tag || has_markup || math.trim() != math || !math.is_ascii()
}

fn ends_in_letter(span: &TextSpan) -> bool {
    matches!(span, TextSpan::Words(words) if words.ends_with(char::is_alphanumeric))
}

fn starts_with_letter(span: &TextSpan) -> bool {
    matches!(span, TextSpan::Words(words) if words.starts_with(char::is_alphanumeric))
}
