//! Slips in a lesson file whose meaning is plain: LaTeX in double quotes, and spaces that TOML doesn't know.

use std::ops::Range;

use super::source::LessonError;
use crate::notation::excerpt;

/// The LaTeX commands that TOML would read as a tab or a line break and then the rest of a word.
const LIKE_ESCAPES: &str = "tag tan tau text textbf textit textrm textstyle texttt tfrac therefore theta tilde times \
    to top triangle nabla ne neg neq newline ngeq nleq nmid not notin nu rangle rbrace rceil rfloor rho right \
    rightarrow rm rvert tbinom nolimits";

/// No more slips than this are reported, though all are mended.
const MOST_SLIPS: usize = 10;

/// A lesson file as its writer meant it.
pub struct Mended {
    /// It has the same lines as the file.
    pub source: String,
    /// What was mended, each with its place in the file.
    pub slips: Vec<LessonError>,
}

/// Mends the slips in `source`, and leaves all else as it is.
pub fn mend(source: &str) -> Mended {
    let mut mended = Mended { source: String::new(), slips: Vec::new() };
    let mut start = 0;
    while let Some(first) = source[start..].chars().next() {
        let place = start..start + token_length(&source[start..], first);
        start = place.end;
        if first == '"' {
            mended.push_string(source, place);
        } else if is_odd_space(first) {
            mended.push_space(first, place);
        } else {
            mended.source += &source[place];
        }
    }
    mended
}

impl Mended {
    fn report(&mut self, place: Range<usize>, reason: &str) {
        if self.slips.len() < MOST_SLIPS {
            self.slips.push(LessonError::new(place, reason));
        }
    }

    fn push_space(&mut self, space: char, place: Range<usize>) {
        let name = if matches!(space, '\u{a0}' | '\u{202f}') { "a no-break space" } else { "an unusual space" };
        let code = u32::from(space);
        let reason = format!("This is {name} (U+{code:04X}), which TOML doesn't allow. Type an ordinary space here.");
        self.report(place, &reason);
        self.source.push(' ');
    }

    /// Adds the string in double quotes at `place`, with its LaTeX's backslashes doubled.
    fn push_string(&mut self, source: &str, place: Range<usize>) {
        let string = &source[place.clone()];
        let backslashes = backslashes(string);
        let Some(&first) = backslashes.iter().find(|&&at| is_latex(&string[at + 1..])) else {
            self.source += string;
            return;
        };
        let command = first..first + 1 + letters(&string[first + 1..]).len();
        let reason = format!(
            "Between double quotes TOML takes a backslash for an escape, so “{}” is a slip. \
            Put this text in single quotes, or double each backslash.",
            excerpt(&string[command.clone()])
        );
        self.report(place.start + command.start..place.start + command.end, &reason);

        let mut copied = 0;
        for at in backslashes {
            self.source += &string[copied..at];
            copied = at;
            let after = &string[at + 1..];
            // This writer doesn't double backslashes, so two that start no command end a row of a matrix.
            if after.strip_prefix('\\').is_some_and(|rest| letters(rest).len() < 2) {
                self.source += r"\\";
            } else if is_latex(after) {
                self.source.push('\\');
            }
        }
        self.source += &string[copied..];
    }
}

fn is_odd_space(c: char) -> bool {
    !c.is_ascii() && (c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}'))
}

/// How many bytes the comment, string or single character takes that `text` starts with.
fn token_length(text: &str, first: char) -> usize {
    match first {
        '#' => text.find('\n').unwrap_or(text.len()),
        '"' | '\'' => string_length(text, first),
        _ => first.len_utf8(),
    }
}

fn string_length(text: &str, quote: char) -> usize {
    let triple = quote.to_string().repeat(3);
    let is_multiline = text.starts_with(&triple);
    let delimiter = if is_multiline { &triple } else { &triple[..1] };
    let mut characters = text.char_indices().skip(delimiter.len());
    while let Some((at, c)) = characters.next() {
        if c == '\\' && quote == '"' {
            characters.next();
        } else if c == '\n' && !is_multiline {
            return at;
        } else if text[at..].starts_with(delimiter) {
            // Quotes just before the closing three are part of the string.
            return if is_multiline { text.len() - text[at..].trim_start_matches(quote).len() } else { at + 1 };
        }
    }
    text.len()
}

/// The place of each backslash in `string` that is not itself escaped.
fn backslashes(string: &str) -> Vec<usize> {
    let mut places: Vec<usize> = Vec::new();
    for (at, _) in string.match_indices('\\') {
        if places.last().is_none_or(|last| last + 1 < at) {
            places.push(at);
        }
    }
    places
}

/// Whether a backslash with this text `after` it is LaTeX's, rather than an escape that anyone would mean.
fn is_latex(after: &str) -> bool {
    let word = letters(after);
    let has_hex = |count| after.get(1..=count).is_some_and(|code: &str| code.chars().all(|c| c.is_ascii_hexdigit()));
    match after.chars().next() {
        None | Some('"' | '\\') => false,
        // A line may also start with “e = 2” or “e.g.”.
        Some('n') if word.len() == 2 && after[2..].trim_start_matches(' ').starts_with(['=', '.']) => false,
        Some('t' | 'n' | 'r') => LIKE_ESCAPES.split(' ').any(|command| command == word),
        Some('b' | 'f' | 'e') => word.len() > 1,
        Some('x') => !has_hex(2),
        Some('u') => !has_hex(4),
        Some('U') => !has_hex(8),
        // At the end of a line, a backslash joins it to the next.
        Some(_) => !after.trim_start_matches([' ', '\t']).starts_with('\n'),
    }
}

fn letters(text: &str) -> &str {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    &text[..text.len() - rest.len()]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::source::{TomlTable, parse};

    /// The value of `a`, and how many slips there were.
    fn read(source: &str) -> (String, usize) {
        let mended = mend(source);
        let entries = parse(&mended.source).unwrap();
        (TomlTable::root(&entries).text("a").unwrap().unwrap(), mended.slips.len())
    }

    #[test]
    fn latex_keeps_its_backslashes() {
        for latex in [
            r"\frac{1}{2} \times 3",
            r"a \ne b \equiv c \pmod 7",
            r"\begin{bmatrix} 1 & 2 \\ 3 & 4\\5 & 6 \end{bmatrix}",
            r"\xi \underline{x} \, \{1\}",
        ] {
            assert_eq!(read(&format!("a = \"{latex}\"")), (latex.into(), 1));
            assert_eq!(read(&format!("a = \"\"\"{latex}\"\"\"")), (latex.into(), 1));
        }
        assert_eq!(read(r#"a = "\\cdot \times \"b\"\n""#), ("\\cdot \\times \"b\"\n".into(), 1));
    }

    #[test]
    fn what_is_meant_as_toml_stays_so() {
        for (source, value) in [
            (r#"a = "1\t2\nnot\tthe\ne = 2 \u00e9 \\frac \\""#, "1\t2\nnot\tthe\ne = 2 é \\frac \\"),
            ("# it's \"\\frac\u{a0}\na = '\\times\u{a0}\"'", "\\times\u{a0}\""),
            ("a = \"\"\"b \\\n  \"c\"\"\"\"\nd = '\\frac'", "b \"c\""),
        ] {
            assert_eq!(read(source), (value.into(), 0));
        }
    }

    #[test]
    fn a_no_break_space_outside_a_string_is_a_space() {
        assert_eq!(read("\u{a0}a\u{202f}=\u{a0}\"b\u{a0}c\""), ("b\u{a0}c".into(), 3));
    }
}
