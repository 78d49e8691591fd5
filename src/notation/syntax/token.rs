//! Cuts text into tokens, so that the many spellings of one thing look alike from here on.

use super::characters::{leading, plain_digit, superscript_digit};
pub use super::dialect::{Dialect, NO_LETTER};
use super::digits::{self, Numeral};
use super::latex::{alignment, past_group};
use super::value::TypedNumber;
use crate::algebra::Unreduced;
use crate::notation::error::{InputError, Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::quote::Span;

/// How deep brackets may go.
const DEEPEST: usize = 32;

/// Enough for the largest matrix, with a sign and a comma for each entry.
const MOST_TOKENS: usize = 3 * (MOST + 2) * (MOST + 2);

/// Marks that come along with copied text and mean nothing.
const IGNORED: &str = "!~'\"`$‘’“”\u{200b}\u{feff}";

const TWO_CHARACTER_SIGNS: [(&str, TokenKind); 5] = [
    ("!=", TokenKind::Other),
    ("**", TokenKind::Power),
    ("==", TokenKind::Equals),
    ("->", TokenKind::Equals),
    ("\\\\", TokenKind::LineBreak),
];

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

    /// Whether `next` follows with no space between.
    pub fn touches(&self, next: &Self) -> bool {
        self.span.end == next.span.start
    }

    /// From the first of `tokens` to the last.
    pub fn span_of(tokens: &[Self]) -> Span {
        let start = tokens.first().map_or(0, |token| token.span.start);
        start..tokens.last().map_or(start, |token| token.span.end)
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
    /// A number in subscript.
    Subscript(Unreduced),
    /// A fraction or a power of α, once its tokens have been joined.
    Compound(TypedNumber),
    /// The α of GF(2ᵐ).
    Alpha,
    /// LaTeX's `\frac`.
    Frac,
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

impl TokenKind {
    /// Whether this is a number of any kind that stands on the line.
    pub fn is_number(self) -> bool {
        matches!(self, Self::Number(_) | Self::Compound(_))
    }
}

/// How many of `tokens` are numbers.
pub fn number_count(tokens: &[Token]) -> usize {
    tokens.iter().filter(|token| token.kind.is_number()).count()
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

    fn number(numeral: Numeral) -> Self {
        Self::token(TokenKind::Number(numeral.value), numeral.length)
    }

    fn skipped(length: usize) -> Self {
        Self { kind: None, length }
    }
}

/// The piece at the start of `rest`, whose first character is `first`. The first rule that fits wins.
pub fn next_piece(rest: &str, first: char, dialect: Dialect) -> Result<Piece> {
    if !dialect.no_hex
        && let Some(numeral) = digits::hexadecimal(rest)
    {
        return numeral.map(Piece::number);
    }
    if !dialect.no_binary
        && let Some(numeral) = digits::binary(rest)
        && !dialect.alphabet.contains(&'0')
    {
        return numeral.map(Piece::number);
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
        '0'..='9' | '.' => {
            let numeral = digits::decimal(rest, dialect.alphabet, dialect.single_digits)?;
            Ok(numeral.map_or(Piece::skipped(".".len()), Piece::number))
        }
        '\\' => Ok(latex(rest, dialect)),
        'α' if dialect.has_alpha() => Ok(Piece::token(TokenKind::Alpha, first.len_utf8())),
        '₀'..='₉' => subscript(rest),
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
        '/' | '÷' | '⁄' => TokenKind::Slash,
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
        "alpha" if dialect.has_alpha() => Piece::token(TokenKind::Alpha, word.len()),
        "and" => Piece::token(TokenKind::Comma, word.len()),
        _ if dialect.alphabet.is_empty() => Piece::token(TokenKind::Word, word.len()),
        // The next letter may be in the alphabet again.
        _ => Piece::token(TokenKind::Word, rest.ceil_char_boundary(1)),
    }
}

fn superscript(rest: &str) -> Result<Piece> {
    let typed = leading(rest, |c| superscript_digit(c).is_some());
    let digits: String = typed.chars().filter_map(superscript_digit).collect();
    let numeral = Numeral::new(&digits, 10, typed.len())?;
    Ok(Piece::token(TokenKind::Superscript(numeral.value), numeral.length))
}

fn subscript(rest: &str) -> Result<Piece> {
    let typed = leading(rest, |c| matches!(c, '₀'..='₉'));
    let digits: String = typed.chars().map(plain_digit).collect();
    let numeral = Numeral::new(&digits, 10, typed.len())?;
    Ok(Piece::token(TokenKind::Subscript(numeral.value), numeral.length))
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
fn latex(rest: &str, dialect: Dialect) -> Piece {
    let name = leading(&rest[1..], |c| c.is_ascii_alphabetic());
    let end = 1 + name.len();
    let after = &rest[end..];
    match name {
        "begin" => Piece::skipped(alignment(rest, end).end),
        "end" | "tag" | "label" => Piece::skipped(past_group(rest, end)),
        // A thin space, or the edge of a formula.
        "" if after.starts_with([',', ';', ':', '[', ']', '(', ')']) => Piece::skipped(end + 1),
        "" | "left" | "right" | "hline" | "quad" | "qquad" | "nonumber" | "displaystyle" => Piece::skipped(end),
        "text" | "mathrm" => match rest[end..past_group(rest, end)].trim_matches(['{', '}', ' ']) {
            // What is left where a modulus was blanked out.
            "" => Piece::skipped(past_group(rest, end)),
            "and" => Piece::token(TokenKind::Comma, past_group(rest, end)),
            _ => Piece::token(TokenKind::Word, end),
        },
        "cdot" | "times" => Piece::token(TokenKind::Times, end),
        "equiv" => Piece::token(TokenKind::Equals, end),
        "mid" | "vert" | "vline" => Piece::token(TokenKind::Bar, end),
        "frac" | "dfrac" | "tfrac" => Piece::token(TokenKind::Frac, end),
        "alpha" if dialect.has_alpha() => Piece::token(TokenKind::Alpha, end),
        _ => Piece::token(TokenKind::Word, end),
    }
}
