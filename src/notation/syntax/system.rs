//! Linear equations with named unknowns, as the rows of an augmented matrix.

use itertools::Itertools;

use super::bits::with_bits_read;
use super::characters::{has_indexed, has_long_word, has_zero_before};
use super::compound::bracketed;
use super::expression::ExpressionParser;
use super::headings::Headings;
use super::label::without_label;
use super::letters::Letters;
use super::table::check_count;
use super::token::{Dialect, Token, TokenKind, tokens};
use crate::algebra::{Element, Field, Poly, Unreduced};
use crate::engine::problem::Unknown;
use crate::notation::error::{Result, input_error};
use crate::notation::note::Note;

/// Equations with their unknowns on the left and a number on the right.
pub struct TypedSystem {
    /// In the order in which they first appear.
    pub unknowns: Vec<Unknown>,
    /// A coefficient for each unknown, and then the right-hand side.
    pub rows: Vec<Vec<Element>>,
}

/// Whether `text`, which is no matrix, is meant as equations.
pub fn looks_like_a_system(text: &str) -> bool {
    let has = |tokens: &[Token], kind| tokens.iter().any(|token| token.kind == kind);
    let all = tokens(text, Dialect { no_hex: true, no_binary: true, ..Dialect::default() }).unwrap_or_default();
    let is_one_line = !text.trim().contains('\n');
    all.split(|token| token.kind == TokenKind::LineBreak).any(|line| {
        // In A = [1 2; 3 4] the only letter and the only = are those of a label.
        let rest = without_label(text, line);
        let numbers = rest.iter().filter(|token| matches!(token.kind, TokenKind::Number(_))).count();
        let is_one_value = numbers == 1 && (is_one_line || text.matches(['=', '≡']).count() > 1);
        has(line, TokenKind::Equals) && has(line, TokenKind::Word) && (has(rest, TokenKind::Word) || is_one_value)
    })
}

/// Reads equations that are parted by lines, semicolons or commas, and may have unknowns on either side.
pub fn system(text: &str, field: Field, notes: &mut Vec<Note>) -> Result<TypedSystem> {
    let is_formula = |line: &str| line.contains(['=', '≡', '+', '\\']) || !has_long_word(line);
    let text = &Headings::of(text, Some(field), is_formula).blank_out(text, notes);
    let dialect = dialect(text, field);
    if dialect.no_hex && has_zero_before(text, 'x') && !has_indexed(text, 'x') {
        Note::NotHex.add_to(notes);
    }
    let mut all = with_bits_read(text, tokens(text, dialect)?, field, notes);
    // LaTeX lines equations up with these.
    all.retain(|token| token.text(text) != "&");

    let parts = all.split(|token| matches!(token.kind, TokenKind::LineBreak | TokenKind::Semicolon | TokenKind::Comma));
    let is_only_brackets =
        |part: &[Token]| part.iter().all(|token| matches!(token.kind, TokenKind::Open | TokenKind::Close));
    let equations = parts.filter(|part| !is_only_brackets(part)).map(without_caption).collect_vec();
    check_count(equations.len(), "equations")?;

    let mut letters = Letters::Unknowns(Vec::new());
    let mut differences = Vec::new();
    for equation in without_numbering(text, equations, notes) {
        let mut parser = ExpressionParser::new(text, field, &mut letters, notes);
        let [left, right] = two_sides(&mut parser, equation)?;
        if left.coefficient(0) != 0 || right.degree() > 0 {
            Note::Rearranged.add_to(notes);
        }
        differences.push(left.sub(field, &right));
    }
    let unknowns = if let Letters::Unknowns(unknowns) = letters { unknowns } else { Vec::new() };
    if unknowns.is_empty() {
        return Err(input_error!("These equations have no unknowns. Write them like 2x + y = 3; x - y = 1."));
    }
    let row = |difference: &Poly| {
        let coefficients = (1..=unknowns.len()).map(|column| difference.coefficient(column));
        coefficients.chain([field.neg(difference.coefficient(0))]).collect()
    };
    Ok(TypedSystem { rows: differences.iter().map(row).collect(), unknowns })
}

/// Where there are unknowns such as x1 or b0, `0x1` and `0b0` are zero times one of them.
fn dialect(text: &str, field: Field) -> Dialect<'static> {
    let usual = Dialect::of_polynomials(field);
    let has_several_bits =
        text.split("0b").skip(1).any(|after| after.bytes().take_while(u8::is_ascii_digit).count() > 1);
    Dialect {
        no_hex: usual.no_hex || has_indexed(text, 'x'),
        no_binary: has_indexed(text, 'b') || !has_several_bits,
        ..usual
    }
}

/// Drops a leading `R1:` or `x = 1:`.
fn without_caption(equation: &[Token]) -> &[Token] {
    let is_sign = |token: &Token| matches!(token.kind, TokenKind::Plus | TokenKind::Minus);
    match equation.iter().position(|token| token.kind == TokenKind::Colon) {
        Some(colon) if !equation[..colon].iter().any(is_sign) => &equation[colon + 1..],
        _ => equation,
    }
}

/// Drops the `(1)`, `(2)`, … that stand before or after every one of `equations`, which would be read as factors.
fn without_numbering<'a>(text: &str, equations: Vec<&'a [Token]>, notes: &mut Vec<Note>) -> Vec<&'a [Token]> {
    let numbered: Option<Vec<_>> = equations.iter().map(|equation| numbered(text, equation)).collect();
    match numbered {
        Some(numbered) if numbered.iter().tuple_windows().all(|(this, next)| next.0.checked_sub(this.0) == Some(1)) => {
            Note::NumberedEquations.add_to(notes);
            numbered.into_iter().map(|(_, equation)| equation).collect()
        }
        _ => equations,
    }
}

/// The number that stands apart at either end of `equation`, as `(1)`, `1)` or `1.`, and the rest.
fn numbered<'a>(text: &str, equation: &'a [Token]) -> Option<(Unreduced, &'a [Token])> {
    use TokenKind::{Close, Number, Word};

    if let Some((number, rest @ [next, ..])) = bracketed(equation)
        && !equation[2].touches(next)
        && number > 0
    {
        return Some((number, rest));
    }
    match equation {
        [Token { kind: Number(number), .. }, Token { kind: Close, .. }, rest @ ..] => Some((*number, rest)),
        [Token { kind: Number(number), span }, rest @ ..] if text[span.end..].starts_with(". ") => {
            Some((*number, rest))
        }
        [.., before, open, _, _]
            if !before.touches(open) && matches!(before.kind, Number(_) | Word | Close | TokenKind::Subscript(_)) =>
        {
            let (rest, label) = equation.split_at(equation.len() - 3);
            bracketed(label).map(|(number, _)| (number, rest))
        }
        _ => None,
    }
}

/// The left and the right of `equation`. A longer chain, such as `P(1) = a + b = 10 ≡ 3`, must come down to two.
fn two_sides<'a>(parser: &mut ExpressionParser<'a>, equation: &'a [Token]) -> Result<[Poly; 2]> {
    let span = Token::span_of(equation);
    let mut sides = without_outer_brackets(equation).split(|token| token.kind == TokenKind::Equals).collect_vec();
    if sides.len() == 1 {
        let error = input_error!(
            "This has no =, so it is not an equation. Give each equation one right-hand side, and keep it on one line."
        );
        return Err(error.at(&span));
    }
    if sides.len() > 2 && is_function_value(sides[0]) {
        sides.remove(0);
    }
    let mut values = Vec::new();
    for side in sides {
        values.push(parser.read(side, span.end)?.poly);
    }
    if values.len() > 2 {
        values.dedup();
    }
    values
        .try_into()
        .map_err(|_| input_error!("This has more than one =. Give each equation a line of its own.").at(&span))
}

/// Whether `side` is like `P(1)`.
fn is_function_value(side: &[Token]) -> bool {
    matches!(side, [name, rest @ ..] if name.kind == TokenKind::Word && matches!(bracketed(rest), Some((_, []))))
}

/// Drops the brackets that hold the whole equation or the whole system, which its own sides leave unmatched.
fn without_outer_brackets(mut equation: &[Token]) -> &[Token] {
    let count = |side: &[Token], kind| side.iter().filter(|token| token.kind == kind).count();
    let is_equals = |token: &Token| token.kind == TokenKind::Equals;

    let left = equation.split(is_equals).next().unwrap_or_default();
    let unclosed = count(left, TokenKind::Open).saturating_sub(count(left, TokenKind::Close));
    equation = &equation[left.iter().take(unclosed).take_while(|token| token.kind == TokenKind::Open).count()..];

    let right = equation.rsplit(is_equals).next().unwrap_or_default();
    let unopened = count(right, TokenKind::Close).saturating_sub(count(right, TokenKind::Open));
    let closers = right.iter().rev().take(unopened).take_while(|token| token.kind == TokenKind::Close).count();
    &equation[..equation.len() - closers]
}
