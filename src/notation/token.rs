//! Cuts text into tokens, so that the many spellings of one thing look alike from here on.

use super::error::{Result, Span, input_error};
use super::{MOST, excerpt};
use crate::algebra::Unreduced;

const DEEPEST: usize = 32;

/// Enough for the largest matrix, with a sign and a comma for each entry.
const MOST_TOKENS: usize = 3 * (MOST + 2) * (MOST + 2);

pub const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number(Unreduced),
    /// A letter of the alphabet, by its number.
    Letter(Unreduced),
    /// A number in superscript.
    Raised(Unreduced),
    Word,
    Lost,
    Open,
    Close,
    Comma,
    Semicolon,
    Colon,
    Line,
    Bar,
    Equals,
    Plus,
    Minus,
    Times,
    Power,
    Slash,
    Other,
}

/// What the text's surroundings say about how to read it.
#[derive(Clone, Copy, Default)]
pub struct Dialect<'a> {
    pub alphabet: &'a [char],
    /// Each digit is a number of its own.
    pub single_digits: bool,
    /// `0x2` is zero times x², as copied from a PDF, and not hexadecimal.
    pub no_hex: bool,
}

pub fn tokens(text: &str, dialect: Dialect) -> Result<Vec<Token>> {
    let (mut tokens, mut at, mut depth) = (Vec::new(), 0, 0_usize);
    while let Some(first) = text[at..].chars().next() {
        let (kind, length) = next(&text[at..], first, dialect).map_err(|mut refusal| {
            refusal.span = refusal.span.map(|span| at + span.start..at + span.end);
            refusal
        })?;
        let span = at..at + length;
        depth = match kind {
            Some(Kind::Open) if depth == DEEPEST => {
                return Err(input_error!(at span, "Brackets may go {DEEPEST} deep at most. Take some out."));
            }
            Some(Kind::Open) => depth + 1,
            Some(Kind::Close) => depth.saturating_sub(1),
            _ => depth,
        };
        if tokens.len() == MOST_TOKENS {
            return Err(input_error!(
                "That is far more than {MOST} packets, rows or terms, the most that rsteps takes."
            ));
        }
        at = span.end;
        tokens.extend(kind.map(|kind| Token { kind, span }));
    }
    Ok(tokens)
}

/// The length in bytes of the run of characters at the start of `text` that pass `test`.
pub fn run(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.find(|c| !test(c)).unwrap_or(text.len())
}

/// A subscript digit as a plain one. Any other character stays as it is.
pub fn unlowered(c: char) -> char {
    (c as u32).checked_sub('₀' as u32).and_then(|digit| char::from_digit(digit, 10)).unwrap_or(c)
}

/// The token at the start of `rest`, if what stands there means anything, and its length.
fn next(rest: &str, first: char, dialect: Dialect) -> Result<(Option<Kind>, usize)> {
    let hex = rest.strip_prefix("0x").or(rest.strip_prefix("0X")).filter(|_| !dialect.no_hex);
    if let Some(digits) = hex.map(|hex| &hex[..run(hex, |c| c.is_ascii_hexdigit())]).filter(|hex| !hex.is_empty()) {
        return Ok((Some(Kind::Number(value(digits, 16)?)), 2 + digits.len()));
    }
    if rest.starts_with("None") && !rest[4..].starts_with(char::is_alphabetic) {
        return Ok((Some(Kind::Lost), 4));
    }
    if let Some(letter) = letter(dialect.alphabet, first) {
        return Ok((Some(Kind::Letter(letter as Unreduced)), first.len_utf8()));
    }
    if rest.starts_with("..") || first == '…' {
        return Err(
            input_error!(at 0..run(rest, |c| ".…".contains(c)), "The dots leave something out. Write every number."),
        );
    }
    // LaTeX's line break may ask for extra space, as in \\[2pt].
    if let Some(space) =
        rest.strip_prefix("\\\\[").map(|after| &after[..run(after, |c| c.is_ascii_alphanumeric() || c == '.')])
        && space.ends_with(char::is_alphabetic)
        && rest[3 + space.len()..].starts_with(']')
    {
        return Ok((Some(Kind::Line), space.len() + 4));
    }
    let pairs = [("**", Kind::Power), ("==", Kind::Equals), ("->", Kind::Equals), ("\\\\", Kind::Line)];
    if let Some(&(_, kind)) = pairs.iter().find(|(spelling, _)| rest.starts_with(spelling)) {
        return Ok((Some(kind), 2));
    }
    let kind = match first {
        '0'..='9' | '.' => return number(rest, dialect),
        '\\' => return Ok(latex(rest)),
        _ if SUPERSCRIPTS.contains(first) => return raised(rest),
        '(' | '[' | '{' | '<' | '⟨' | '（' => Kind::Open,
        ')' | ']' | '}' | '>' | '⟩' | '）' => Kind::Close,
        ',' | '&' | '，' | '、' => Kind::Comma,
        ';' | '；' => Kind::Semicolon,
        ':' => Kind::Colon,
        '\n' | '\r' => Kind::Line,
        '|' | '│' | '∣' => Kind::Bar,
        '_' | '?' => Kind::Lost,
        '=' | '≡' | '→' => Kind::Equals,
        '+' => Kind::Plus,
        '-' | '−' | '–' | '—' | '‐' | '‑' => Kind::Minus,
        '*' | '·' | '⋅' | '×' | '∗' => Kind::Times,
        '^' | 'ˆ' => Kind::Power,
        '/' | '÷' => Kind::Slash,
        _ if first.is_whitespace() || "!'\"`$‘’“”\u{200b}\u{feff}".contains(first) => {
            return Ok((None, first.len_utf8()));
        }
        _ if first.is_alphabetic() => return Ok(word(rest, dialect)),
        _ => Kind::Other,
    };
    Ok((Some(kind), first.len_utf8()))
}

/// The number of `c` in the alphabet, in the other case if it isn't there as typed.
fn letter(alphabet: &[char], c: char) -> Option<usize> {
    let exact = alphabet.iter().position(|&letter| letter == c);
    exact.or_else(|| alphabet.iter().position(|letter| letter.to_lowercase().eq(c.to_lowercase())))
}

fn word(rest: &str, dialect: Dialect) -> (Option<Kind>, usize) {
    let length = run(rest, |c| c.is_alphabetic() && c != 'ˆ');
    match rest[..length].to_lowercase().as_str() {
        "none" | "null" => (Some(Kind::Lost), length),
        "and" => (Some(Kind::Comma), length),
        _ if dialect.alphabet.is_empty() => (Some(Kind::Word), length),
        _ => (Some(Kind::Word), rest.ceil_char_boundary(1)),
    }
}

fn number(rest: &str, dialect: Dialect) -> Result<(Option<Kind>, usize)> {
    let digits = |text| run(text, |c| c.is_ascii_digit() && !dialect.alphabet.contains(&c));
    let whole = if dialect.single_digits { digits(&rest[..1]) } else { digits(rest) };
    let fraction = rest[whole..].strip_prefix('.').map_or(0, digits);
    // A spreadsheet writes 3 as 3.0. But 3.000 may be three thousand.
    if whole > 0 && ![0, 3].contains(&fraction) && rest[whole + 1..][..fraction].bytes().all(|digit| digit == b'0') {
        return Ok((Some(Kind::Number(value(&rest[..whole], 10)?)), whole + 1 + fraction));
    } else if fraction > 0 {
        let span = 0..whole + 1 + fraction;
        let typed = excerpt(&rest[span.clone()]);
        return Err(input_error!(at span, "{typed} is not a whole number, and a finite field has only whole numbers. \
            If two numbers were meant, put a comma between them."));
    }
    Ok(if whole == 0 { (None, 1) } else { (Some(Kind::Number(value(&rest[..whole], 10)?)), whole) })
}

fn raised(rest: &str) -> Result<(Option<Kind>, usize)> {
    let length = run(rest, |c| SUPERSCRIPTS.contains(c));
    let digit = |c| char::from_digit(SUPERSCRIPTS.chars().position(|raised| raised == c)? as u32, 10);
    let digits: String = rest[..length].chars().filter_map(digit).collect();
    Ok((Some(Kind::Raised(value(&digits, 10)?)), length))
}

fn value(digits: &str, radix: u32) -> Result<Unreduced> {
    Unreduced::from_str_radix(digits, radix).map_err(|_| {
        input_error!(at 0..digits.len(), "This number has {} digits, too many to read. \
            If it is several numbers, put commas between them.", digits.len())
    })
}

fn latex(rest: &str) -> (Option<Kind>, usize) {
    let end = 1 + run(&rest[1..], |c| c.is_ascii_alphabetic());
    let group = |from: usize| match rest[from..].strip_prefix('{') {
        Some(inside) => inside.bytes().take(4 * MOST).position(|byte| byte == b'}').map_or(from, |at| from + at + 2),
        None => from,
    };
    match &rest[1..end] {
        // An array's second group gives its columns' alignment.
        "begin" if ["{array}", "{tabular}"].iter().any(|name| rest[end..].starts_with(name)) => {
            (None, group(group(end)))
        }
        "begin" | "end" => (None, group(end)),
        "" if rest[1..].starts_with([',', ';', ':', '[', ']', '(', ')']) => (None, 2),
        "" | "left" | "right" | "hline" | "quad" | "qquad" => (None, end),
        "cdot" | "times" => (Some(Kind::Times), end),
        "equiv" => (Some(Kind::Equals), end),
        "mid" | "vert" => (Some(Kind::Bar), end),
        _ => (Some(Kind::Word), end),
    }
}
