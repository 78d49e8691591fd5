//! A polynomial as people give one: with its name in front, in several equal forms, or as bits.

use itertools::Itertools;

use super::bits::{bit_string, is_mod_two, with_bits_read};
use super::characters::{has_indexed, has_long_word, has_zero_before};
use super::expression::ExpressionParser;
use super::headings::Headings;
use super::letters::Letters;
use super::token::{Dialect, Token, TokenKind, tokens};
use super::written::WrittenPoly;
use crate::algebra::{Field, Poly};
use crate::engine::expression::Expression;
use crate::engine::problem::Sign;
use crate::notation::error::{Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::note::Note;

/// A polynomial multiplied out, with what is kept of how it was written.
pub struct TypedPolynomial {
    pub poly: Poly,
    /// The sign that its lower terms were written with.
    pub sign: Sign,
    /// Its letter in lower case, if it has one.
    pub variable: Option<String>,
    /// The polynomial before it was multiplied out.
    pub expression: Expression,
    /// Whether a number in `expression` stands for some arithmetic that was typed.
    pub has_worked_numbers: bool,
}

impl TypedPolynomial {
    fn new(written: WrittenPoly, sign: Sign, variable: Option<String>) -> Self {
        let poly = written.poly.clone();
        let has_worked_numbers = written.has_worked_numbers;
        Self { poly, sign, variable, expression: written.into_expression(), has_worked_numbers }
    }
}

/// Reads a polynomial in one variable, which may have names in front, as in `Q(x) = P(x)E(x) = …`.
pub fn polynomial(text: &str, field: Field, notes: &mut Vec<Note>) -> Result<TypedPolynomial> {
    if let Some(poly) = as_bit_string(text, field) {
        if poly.degree() > MOST {
            return Err(input_error!("These bits have degree {}, and rsteps takes {MOST} at most.", poly.degree()));
        }
        Note::BitPolynomial.add_to(notes);
        let terms = poly.terms().map(|(degree, bit)| WrittenPoly::monomial(bit, degree));
        let written = terms.reduce(|sum, term| sum.plus(field, term, false)).unwrap_or(WrittenPoly::monomial(0, 0));
        return Ok(TypedPolynomial::new(written, Sign::Plus, None));
    }
    let dialect = Dialect::of_polynomials(field);
    let mut all = with_bits_read(text, tokens(text, dialect)?, field, notes);
    if dialect.no_hex && has_zero_before(text, 'x') {
        Note::NotHex.add_to(notes);
    } else if has_zero_before(text, 'x') && has_indexed(text, 'x') {
        Note::Hex.add_to(notes);
    }
    all.retain(|token| token.kind != TokenKind::LineBreak);
    let sides = without_final_commas(&all).split(|token| token.kind == TokenKind::Equals).collect_vec();
    let (last, earlier) = sides.split_last().map_or((&[][..], &[][..]), |(last, earlier)| (*last, earlier));

    let mut letters = Letters::Variable(None);
    let mut parser = ExpressionParser::new(text, field, &mut letters, notes);
    let written = parser.read(last, all.last().map_or(0, |token| token.span.end))?;
    for side in earlier.iter().filter(|side| !is_name(text, side)) {
        if parser.read(side, 0)?.poly != written.poly {
            let error = input_error!("This is not equal to what follows the last =. Give just the polynomial.");
            return Err(error.at(&Token::span_of(side)));
        }
    }
    let variable = if let Letters::Variable(variable) = letters { variable } else { None };
    Ok(TypedPolynomial::new(written, written_sign(last, field), variable))
}

/// `text` with any title lines above a polynomial blanked out.
pub fn below_headings(text: &str, field: Field, notes: &mut Vec<Note>) -> String {
    let is_readable = |line: &str| !has_long_word(line) || polynomial(line, field, &mut Vec::new()).is_ok();
    Headings::of(text, Some(field), is_readable).blank_out(text, notes)
}

/// Whether `text` is meant as a polynomial, where a list of numbers could stand too.
pub fn looks_like_a_polynomial(text: &str, field: Option<Field>) -> bool {
    let all = tokens(text, Dialect { field, ..Dialect::default() }).unwrap_or_default();
    all.split(|token| token.kind == TokenKind::LineBreak).any(|line| {
        let body =
            without_final_commas(line).rsplit(|token| token.kind == TokenKind::Equals).next().unwrap_or_default();
        let is_prose = body.iter().any(|token| token.kind == TokenKind::Comma || is_long_word(text, token));
        !is_prose && body.iter().tuple_windows().any(|(first, second)| is_part_of_a_sum(text, first, second))
    })
}

fn is_long_word(text: &str, token: &Token) -> bool {
    token.kind == TokenKind::Word && has_long_word(token.text(text))
}

/// Whether two neighbouring tokens show a variable at work, as `7x`, `t^` and `+ x` do.
fn is_part_of_a_sum(text: &str, first: &Token, second: &Token) -> bool {
    use TokenKind::{Minus, Number, Plus, Power, Slash, Superscript, Times, Word};

    let is_letter = |token: &Token| token.text(text).parse().is_ok_and(|letter: char| letter != 'α');
    match (first.kind, second.kind) {
        (Word, Plus | Times | Power | Superscript(_)) => is_letter(first),
        (Plus | Times, Word) => is_letter(second),
        // These may be a slip in a list, unless the letter is x.
        (Word, Minus | Slash) => first.text(text) == "x",
        (Number(_), Word) => second.text(text) == "x" && first.touches(second),
        _ => false,
    }
}

/// Mod 2, the polynomial that `1101` or `G = 1101` stands for.
fn as_bit_string(text: &str, field: Field) -> Option<Poly> {
    if !is_mod_two(Some(field)) {
        return None;
    }
    let Some((name, bits)) = text.split_once('=') else {
        return bit_string(text);
    };
    let name_tokens = tokens(name.trim(), Dialect::default()).ok()?;
    if is_name(name.trim(), &name_tokens) { bit_string(bits) } else { None }
}

fn without_final_commas(mut tokens: &[Token]) -> &[Token] {
    while let [before @ .., last] = tokens
        && matches!(last.kind, TokenKind::Comma | TokenKind::Semicolon)
    {
        tokens = before;
    }
    tokens
}

/// Whether `side` only says what the polynomial is called, as `Q`, `P_1(x)` and `P(x)E(x)` do.
fn is_name(text: &str, side: &[Token]) -> bool {
    use TokenKind::{Close, Lost, Number, Open, Subscript, Word};

    let is_index = |token: &Token| matches!(token.kind, Lost | Number(_) | Subscript(_) | Open | Close);
    let is_argument =
        |(open, letter, close): (&Token, &Token, &Token)| [open.kind, letter.kind, close.kind] == [Open, Word, Close];
    match side {
        // In x = 3, the x is no name.
        [first, ..] if first.kind != Word || first.text(text) == "x" => false,
        [_, rest @ ..] => rest.iter().all(is_index) || rest.iter().tuple_windows().any(is_argument),
        [] => true,
    }
}

/// Minus for a polynomial like `x^2 - 3x - 2`, whose lower terms are all subtracted.
fn written_sign(tokens: &[Token], field: Field) -> Sign {
    let has = |kind| tokens.iter().skip(1).map(|token| token.kind).contains(&kind);
    let only_subtracts = has(TokenKind::Minus) && !has(TokenKind::Plus) && !has(TokenKind::Close);
    if only_subtracts && field.poly().is_none() { Sign::Minus } else { Sign::Plus }
}
