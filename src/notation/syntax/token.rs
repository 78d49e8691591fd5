//! Cuts text into tokens, so that the many spellings of one thing look alike from here on.

use std::sync::LazyLock;

use super::characters::{leading, superscript_digit};
use crate::algebra::{Field, Unreduced};
use crate::engine::problem::Script;
use crate::notation::error::{InputError, Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::quote::{Span, excerpt};

/// How deep brackets may go.
const DEEPEST: usize = 32;

/// Enough for the largest matrix, with a sign and a comma for each entry.
const MOST_TOKENS: usize = 3 * (MOST + 2) * (MOST + 2);

/// Enough for the alignment of the widest matrix in LaTeX.
const LONGEST_LATEX_GROUP: usize = 4 * MOST;

/// Marks that come along with copied text and mean nothing.
const IGNORED: &str = "!'\"`$‘’“”\u{200b}\u{feff}";

const TWO_CHARACTER_SIGNS: [(&str, TokenKind); 4] =
    [("**", TokenKind::Power), ("==", TokenKind::Equals), ("->", TokenKind::Equals), ("\\\\", TokenKind::LineBreak)];

/// Stands in an alphabet for a symbol that can only be typed as a number.
pub const NO_LETTER: char = '\0';

/// In text, a letter stands for its byte. No other character does, so that lists can still be typed.
static BYTE_LETTERS: LazyLock<Vec<char>> =
    LazyLock::new(|| ('\0'..='z').map(|c| if c.is_alphabetic() { c } else { NO_LETTER }).collect());

/// One number, word or sign, and where it was typed.
#[derive(Clone, Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
}

impl Token {
    /// How this token is spelt in `source`, the text that it was cut from.
    pub fn text<'a>(&self, source: &'a str) -> &'a str {
        &source[self.span.clone()]
    }
}

/// What a token means, however it is spelt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Number(Unreduced),
    /// A letter of the alphabet, by its number.
    Letter(Unreduced),
    /// A number in superscript.
    Superscript(Unreduced),
    Word,
    /// The mark of a lost packet.
    Lost,
    /// Any opening bracket.
    Open,
    /// Any closing bracket.
    Close,
    Comma,
    Semicolon,
    Colon,
    LineBreak,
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
    /// The letters for the symbols 0, 1, 2, …
    pub alphabet: &'a [char],
    /// Each digit is a number of its own.
    pub single_digits: bool,
    /// `0x2` is zero times x², as copied from a PDF, and not hexadecimal.
    pub no_hex: bool,
}

impl<'a> Dialect<'a> {
    /// For symbols that may be written as the letters of `script`.
    pub fn of_script(script: &'a Script) -> Self {
        let alphabet = match script {
            Script::Numbers => &[][..],
            Script::Alphabet(letters) => letters,
            Script::Utf8 => &BYTE_LETTERS,
        };
        Self { alphabet, ..Self::default() }
    }

    /// For a list of symbols, whose digits may be run together if the field is known to have no larger elements.
    pub fn of_symbols(script: &'a Script, field: Option<Field>) -> Self {
        Self { single_digits: field.is_some_and(|field| field.order() < 10), ..Self::of_script(script) }
    }

    /// For a polynomial, whose coefficients may be hexadecimal only in GF(2ᵐ).
    pub fn of_polynomials(field: Field) -> Self {
        Self { no_hex: field.poly().is_none(), ..Self::default() }
    }
}

/// The tokens of `text`, without its spaces and whatever else means nothing.
pub fn tokens(text: &str, dialect: Dialect) -> Result<Vec<Token>> {
    let mut tokens = Vec::new();
    let mut start = 0;
    let mut depth = 0_usize;
    while let Some(first) = text[start..].chars().next() {
        let piece = next_piece(&text[start..], first, dialect).map_err(|error| shifted(error, start))?;
        let span = start..start + piece.length;
        match piece.kind {
            Some(TokenKind::Open) => depth += 1,
            Some(TokenKind::Close) => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > DEEPEST {
            return Err(input_error!("Brackets may go {DEEPEST} deep at most. Take some out.").at(&span));
        }
        if tokens.len() == MOST_TOKENS {
            return Err(input_error!(
                "That is far more than {MOST} packets, rows or terms, the most that rsteps takes."
            ));
        }
        start = span.end;
        if let Some(kind) = piece.kind {
            tokens.push(Token { kind, span });
        }
    }
    Ok(tokens)
}

/// An error in the text from `offset` on, as one in the whole text.
fn shifted(error: InputError, offset: usize) -> InputError {
    let span = error.span.map(|span| offset + span.start..offset + span.end);
    InputError { span, ..error }
}

/// What stands at the start of some text: a token, or something to skip.
pub struct Piece {
    pub kind: Option<TokenKind>,
    /// In bytes.
    pub length: usize,
}

impl Piece {
    fn token(kind: TokenKind, length: usize) -> Self {
        Self { kind: Some(kind), length }
    }

    fn skipped(length: usize) -> Self {
        Self { kind: None, length }
    }
}

/// The piece at the start of `rest`, whose first character is `first`. The first rule that fits wins.
pub fn next_piece(rest: &str, first: char, dialect: Dialect) -> Result<Piece> {
    if !dialect.no_hex
        && let Some(digits) = hex_digits(rest)
    {
        return Ok(Piece::token(TokenKind::Number(parse_digits(digits, 16)?), "0x".len() + digits.len()));
    }
    // Python's None is a lost packet even where its letters are in the alphabet.
    if rest.strip_prefix("None").is_some_and(|after| !after.starts_with(char::is_alphabetic)) {
        return Ok(Piece::token(TokenKind::Lost, "None".len()));
    }
    if let Some(number) = letter_number(dialect.alphabet, first) {
        return Ok(Piece::token(TokenKind::Letter(number as Unreduced), first.len_utf8()));
    }
    if rest.starts_with("..") || first == '…' {
        let dots = leading(rest, |c| c == '.' || c == '…');
        return Err(input_error!("The dots leave something out. Write every number.").at(&(0..dots.len())));
    }
    if let Some(length) = spaced_line_break(rest) {
        return Ok(Piece::token(TokenKind::LineBreak, length));
    }
    if let Some(&(spelling, kind)) = TWO_CHARACTER_SIGNS.iter().find(|(spelling, _)| rest.starts_with(spelling)) {
        return Ok(Piece::token(kind, spelling.len()));
    }
    if let Some(kind) = sign(first) {
        return Ok(Piece::token(kind, first.len_utf8()));
    }
    match first {
        '0'..='9' | '.' => decimal(rest, dialect),
        '\\' => Ok(latex(rest)),
        _ if first.is_whitespace() || IGNORED.contains(first) => Ok(Piece::skipped(first.len_utf8())),
        _ if superscript_digit(first).is_some() => superscript(rest),
        _ if first.is_alphabetic() => Ok(word(rest, dialect)),
        _ => Ok(Piece::token(TokenKind::Other, first.len_utf8())),
    }
}

/// What `c` means, if it is a bracket, a separator or an operator.
fn sign(c: char) -> Option<TokenKind> {
    let kind = match c {
        '(' | '[' | '{' | '<' | '⟨' | '（' => TokenKind::Open,
        ')' | ']' | '}' | '>' | '⟩' | '）' => TokenKind::Close,
        ',' | '&' | '，' | '、' => TokenKind::Comma,
        ';' | '；' => TokenKind::Semicolon,
        ':' => TokenKind::Colon,
        '\n' | '\r' => TokenKind::LineBreak,
        '|' | '│' | '∣' => TokenKind::Bar,
        '_' | '?' => TokenKind::Lost,
        '=' | '≡' | '→' => TokenKind::Equals,
        '+' => TokenKind::Plus,
        '-' | '−' | '–' | '—' | '‐' | '‑' => TokenKind::Minus,
        '*' | '·' | '⋅' | '×' | '∗' => TokenKind::Times,
        '^' | 'ˆ' => TokenKind::Power,
        '/' | '÷' => TokenKind::Slash,
        _ => return None,
    };
    Some(kind)
}

/// The number of `c` in the alphabet, in the other case if it isn't there as typed.
pub fn letter_number(alphabet: &[char], c: char) -> Option<usize> {
    let exact = alphabet.iter().position(|&letter| letter == c);
    exact.or_else(|| alphabet.iter().position(|letter| letter.to_lowercase().eq(c.to_lowercase())))
}

fn word(rest: &str, dialect: Dialect) -> Piece {
    // Unicode counts the circumflex that a PDF gives for ^ as a letter.
    let word = leading(rest, |c| c.is_alphabetic() && c != 'ˆ');
    match word.to_lowercase().as_str() {
        "none" | "null" => Piece::token(TokenKind::Lost, word.len()),
        "and" => Piece::token(TokenKind::Comma, word.len()),
        _ if dialect.alphabet.is_empty() => Piece::token(TokenKind::Word, word.len()),
        // The next letter may be in the alphabet again.
        _ => Piece::token(TokenKind::Word, rest.ceil_char_boundary(1)),
    }
}

/// The digits after a leading `0x`, if there are any.
fn hex_digits(rest: &str) -> Option<&str> {
    let after = rest.strip_prefix("0x").or(rest.strip_prefix("0X"))?;
    let digits = leading(after, |c| c.is_ascii_hexdigit());
    if digits.is_empty() { None } else { Some(digits) }
}

/// The whole number at the start of `rest`, which starts with a digit or a full stop.
fn decimal(rest: &str, dialect: Dialect) -> Result<Piece> {
    let digits = |text| leading(text, |c| c.is_ascii_digit() && !dialect.alphabet.contains(&c));
    let whole = if dialect.single_digits { digits(&rest[..1]) } else { digits(rest) };
    let fraction = rest[whole.len()..].strip_prefix('.').map_or("", digits);
    if whole.is_empty() && fraction.is_empty() {
        return Ok(Piece::skipped(".".len()));
    }
    let mut length = whole.len();
    if !fraction.is_empty() {
        length += ".".len() + fraction.len();
        // A spreadsheet writes 3 as 3.0. But 3.000 may be three thousand.
        let is_padding = fraction.bytes().all(|digit| digit == b'0') && fraction != "000";
        if whole.is_empty() || !is_padding {
            let error = input_error!(
                "{} is not a whole number, and a finite field has only whole numbers. \
                If two numbers were meant, put a comma between them.",
                excerpt(&rest[..length])
            );
            return Err(error.at(&(0..length)));
        }
    }
    Ok(Piece::token(TokenKind::Number(parse_digits(whole, 10)?), length))
}

fn superscript(rest: &str) -> Result<Piece> {
    let typed = leading(rest, |c| superscript_digit(c).is_some());
    let digits: String = typed.chars().filter_map(superscript_digit).collect();
    Ok(Piece::token(TokenKind::Superscript(parse_digits(&digits, 10)?), typed.len()))
}

fn parse_digits(digits: &str, radix: u32) -> Result<Unreduced> {
    let count = digits.len();
    Unreduced::from_str_radix(digits, radix).map_err(|_| {
        let error = input_error!(
            "This number has {count} digits, too many to read. If it is several numbers, put commas between them."
        );
        error.at(&(0..count))
    })
}

/// The length of a LaTeX line break that asks for extra space, as `\\[2pt]` does.
fn spaced_line_break(rest: &str) -> Option<usize> {
    let inside = rest.strip_prefix("\\\\[")?;
    let space = leading(inside, |c| c.is_ascii_alphanumeric() || c == '.');
    let after = inside[space.len()..].strip_prefix(']')?;
    let has_unit = space.ends_with(char::is_alphabetic);
    if has_unit { Some(rest.len() - after.len()) } else { None }
}

/// The LaTeX command at the start of `rest`, which starts with a backslash.
fn latex(rest: &str) -> Piece {
    let name = leading(&rest[1..], |c| c.is_ascii_alphabetic());
    let end = 1 + name.len();
    let after = &rest[end..];
    match name {
        // An array's second group gives its columns' alignment.
        "begin" if after.starts_with("{array}") || after.starts_with("{tabular}") => {
            Piece::skipped(past_group(rest, past_group(rest, end)))
        }
        "begin" | "end" => Piece::skipped(past_group(rest, end)),
        // A thin space, or the edge of a formula.
        "" if after.starts_with([',', ';', ':', '[', ']', '(', ')']) => Piece::skipped(end + 1),
        "" | "left" | "right" | "hline" | "quad" | "qquad" => Piece::skipped(end),
        "cdot" | "times" => Piece::token(TokenKind::Times, end),
        "equiv" => Piece::token(TokenKind::Equals, end),
        "mid" | "vert" => Piece::token(TokenKind::Bar, end),
        _ => Piece::token(TokenKind::Word, end),
    }
}

/// The place just past the `{…}` at `start`, or `start` itself if there is no such group.
fn past_group(text: &str, start: usize) -> usize {
    let Some(inside) = text[start..].strip_prefix('{') else {
        return start;
    };
    match inside.bytes().take(LONGEST_LATEX_GROUP).position(|byte| byte == b'}') {
        Some(length) => start + length + "{}".len(),
        None => start,
    }
}
