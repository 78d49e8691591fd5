//! Polynomials: sums, products and powers, worked out as they are read.

use itertools::Itertools;

use super::headings::Headings;
use super::token::{Dialect, Token, TokenKind, tokens};
use super::value::element;
use super::written::WrittenPoly;
use crate::algebra::{Field, Poly, Unreduced};
use crate::engine::expression::Expression;
use crate::engine::problem::Sign;
use crate::notation::error::{InputError, Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::note::Note;
use crate::notation::quote::{Span, excerpt};

/// Multiplications of coefficients allowed for one polynomial, so that no input takes long.
const MOST_WORK: usize = 20_000_000;

/// What any sum or product counts for, however small, in the same units.
const WORK_PER_OPERATION: usize = 20;

/// A polynomial multiplied out, with what is kept of how it was written.
pub struct TypedPolynomial {
    pub poly: Poly,
    /// The sign that its lower terms were written with.
    pub sign: Sign,
    /// The polynomial before it was multiplied out.
    pub expression: Expression,
    /// Whether a number in `expression` stands for some arithmetic that was typed.
    pub has_worked_numbers: bool,
}

/// Reads a polynomial in one variable, which may have a name in front, as in `Q(x) = …`.
pub fn polynomial(text: &str, field: Field, notes: &mut Vec<Note>) -> Result<TypedPolynomial> {
    let dialect = Dialect::of_polynomials(field);
    let mut all = tokens(text, dialect)?;
    if dialect.no_hex && looks_hexadecimal(text) {
        Note::NotHex.add_to(notes);
    }
    all.retain(|token| token.kind != TokenKind::LineBreak);
    let body = without_name(without_final_commas(&all));

    let mut parser = PolynomialParser { text, rest: body, taken_to: 0, field, variable: None, work: 0, notes };
    let written = parser.sum()?;
    if parser.peek().is_some() {
        return Err(parser.unexpected());
    }
    let poly = written.poly.clone();
    let has_worked_numbers = written.has_worked_numbers;
    Ok(TypedPolynomial {
        poly,
        sign: written_sign(body, field),
        expression: written.into_expression(),
        has_worked_numbers,
    })
}

/// `text` with any title lines above a polynomial blanked out.
pub fn below_headings(text: &str, field: Field, notes: &mut Vec<Note>) -> String {
    let has_word = |line: &str| line.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() > 2);
    let is_readable = |line: &str| !has_word(line) || polynomial(line, field, &mut Vec::new()).is_ok();
    Headings::of(text, is_readable).blank_out(text, notes)
}

/// Whether `text` has something like `0x2` in it, other than as the end of `10x2`.
fn looks_hexadecimal(text: &str) -> bool {
    text.match_indices("0x").any(|(at, prefix)| {
        let before = &text[..at];
        let after = &text[at + prefix.len()..];
        !before.ends_with(char::is_numeric) && after.starts_with(char::is_numeric)
    })
}

fn without_final_commas(mut tokens: &[Token]) -> &[Token] {
    while let [before @ .., last] = tokens
        && matches!(last.kind, TokenKind::Comma | TokenKind::Semicolon)
    {
        tokens = before;
    }
    tokens
}

/// Drops a leading `Q(x) =` or `Q =`.
fn without_name(tokens: &[Token]) -> &[Token] {
    use TokenKind::{Close, Equals, Open, Word};

    for name in [&[Word, Open, Word, Close, Equals][..], &[Word, Equals]] {
        let first_kinds = tokens.iter().take(name.len()).map(|token| &token.kind);
        if first_kinds.eq(name) {
            return &tokens[name.len()..];
        }
    }
    tokens
}

/// Minus for a polynomial like `x^2 - 3x - 2`, whose lower terms are all subtracted.
fn written_sign(tokens: &[Token], field: Field) -> Sign {
    let has = |kind| tokens.iter().skip(1).map(|token| token.kind).contains(&kind);
    let only_subtracts = has(TokenKind::Minus) && !has(TokenKind::Plus) && !has(TokenKind::Close);
    if only_subtracts && !field.minus_is_plus() { Sign::Minus } else { Sign::Plus }
}

/// Reads by recursive descent: a sum of products of powers of atoms.
struct PolynomialParser<'a> {
    text: &'a str,
    /// The tokens that are still to be taken.
    rest: &'a [Token],
    /// Where the last token taken ended.
    taken_to: usize,
    field: Field,
    /// The first letter that was met, in lower case.
    variable: Option<String>,
    /// How much of [`MOST_WORK`] has been spent.
    work: usize,
    notes: &'a mut Vec<Note>,
}

impl PolynomialParser<'_> {
    fn peek(&self) -> Option<TokenKind> {
        self.rest.first().map(|token| token.kind)
    }

    /// The span of the next token, or an empty one just after the last.
    fn here(&self) -> Span {
        self.rest.first().map_or(self.taken_to..self.taken_to, |token| token.span.clone())
    }

    /// Takes the next token, and says where it stood.
    fn advance(&mut self) -> Span {
        let span = self.here();
        self.rest = self.rest.get(1..).unwrap_or_default();
        self.taken_to = span.end;
        span
    }

    /// Takes the next token if it is of this kind, and says whether it was.
    fn take(&mut self, kind: TokenKind) -> bool {
        let is_next = self.peek() == Some(kind);
        if is_next {
            self.advance();
        }
        is_next
    }

    fn sum(&mut self) -> Result<WrittenPoly> {
        let mut sum = WrittenPoly::default();
        loop {
            self.take(TokenKind::Plus);
            let mut is_subtracted = false;
            while self.take(TokenKind::Minus) {
                is_subtracted = !is_subtracted;
            }
            let term = self.product()?;
            self.spend(sum.degree() + 1)?;
            sum = sum.plus(self.field, term, is_subtracted);
            if !matches!(self.peek(), Some(TokenKind::Plus | TokenKind::Minus)) {
                return Ok(sum);
            }
        }
    }

    fn product(&mut self) -> Result<WrittenPoly> {
        let start = self.here().start;
        let mut product = self.power()?;
        while self.take(TokenKind::Times) || self.is_at_unsigned_factor() {
            let factor = self.power()?;
            self.check_degree((product.degree() + factor.degree()) as Unreduced, start)?;
            self.spend_on_product(&product, &factor)?;
            product = product.times(self.field, factor);
        }
        Ok(product)
    }

    /// Whether a factor follows on the same line with no times sign, as in `2x` or `(x - 1)(x - 2)`.
    fn is_at_unsigned_factor(&self) -> bool {
        let gap = &self.text[self.taken_to..self.here().start];
        matches!(self.peek(), Some(TokenKind::Word | TokenKind::Open)) && !gap.contains('\n')
    }

    fn power(&mut self) -> Result<WrittenPoly> {
        let start = self.here().start;
        let is_variable = self.peek() == Some(TokenKind::Word);
        let base = self.atom()?;
        let touches_base = self.here().start == self.taken_to;
        let exponent = match self.peek() {
            Some(TokenKind::Superscript(exponent)) => {
                self.advance();
                exponent
            }
            // A PDF copies x³ as x3.
            Some(TokenKind::Number(exponent)) if is_variable && touches_base => {
                self.advance();
                exponent
            }
            Some(TokenKind::Power) => self.exponent()?,
            _ => return Ok(base),
        };
        self.check_degree(exponent.saturating_mul(base.degree() as Unreduced), start)?;
        let power = self.raise(&base, exponent)?;
        Ok(base.raised(exponent as usize, power))
    }

    /// Reads `^3` or `^{3}`.
    fn exponent(&mut self) -> Result<Unreduced> {
        self.advance();
        let is_bracketed = self.take(TokenKind::Open);
        let Some(TokenKind::Number(exponent)) = self.peek() else {
            return Err(input_error!("A power must be a whole number, 0 or more, as in x^3.").at(&self.here()));
        };
        self.advance();
        if is_bracketed && !self.take(TokenKind::Close) {
            return Err(self.unexpected());
        }
        Ok(exponent)
    }

    fn atom(&mut self) -> Result<WrittenPoly> {
        match self.peek() {
            Some(TokenKind::Number(number)) => {
                let span = self.advance();
                let constant = element(self.field, number, &span, self.notes)?;
                Ok(WrittenPoly::monomial(constant, 0))
            }
            Some(TokenKind::Word) => self.variable(),
            Some(TokenKind::Open) => self.bracketed(),
            _ => Err(input_error!("A term is missing here: a number, x, or something in brackets.").at(&self.here())),
        }
    }

    fn variable(&mut self) -> Result<WrittenPoly> {
        let span = self.advance();
        let typed = &self.text[span.clone()];
        let name = typed.to_lowercase();
        let variable = self.variable.get_or_insert_with(|| name.clone());
        if name.chars().count() > 1 || name != *variable {
            let error = input_error!(
                "“{}” can't stand here. A polynomial has numbers and one variable, as in 2x^2 + x + 1.",
                excerpt(typed)
            );
            return Err(error.at(&span));
        }
        Ok(WrittenPoly::monomial(1, 1))
    }

    fn bracketed(&mut self) -> Result<WrittenPoly> {
        let open = self.advance();
        let inner = self.sum()?;
        if self.peek().is_none() {
            return Err(input_error!("This bracket is never closed.").at(&open));
        }
        if !self.take(TokenKind::Close) {
            return Err(self.unexpected());
        }
        Ok(inner.bracketed())
    }

    /// Squares and multiplies, from the exponent's highest bit down.
    fn raise(&mut self, base: &Poly, exponent: Unreduced) -> Result<Poly> {
        let bit_count = Unreduced::BITS - exponent.leading_zeros();
        let mut power = Poly::monomial(1, 0);
        for bit in (0..bit_count).rev() {
            power = self.multiply(&power, &power)?;
            if (exponent >> bit) & 1 == 1 {
                power = self.multiply(&power, base)?;
            }
        }
        Ok(power)
    }

    fn multiply(&mut self, a: &Poly, b: &Poly) -> Result<Poly> {
        self.spend_on_product(a, b)?;
        Ok(a.mul(self.field, b))
    }

    fn spend_on_product(&mut self, a: &Poly, b: &Poly) -> Result<()> {
        self.spend((a.terms().count() + 1) * (b.degree() + 1) + a.degree())
    }

    /// Counts the work of one operation, before it is done.
    fn spend(&mut self, work: usize) -> Result<()> {
        self.work += work + WORK_PER_OPERATION;
        if self.work > MOST_WORK {
            let error = input_error!(
                "This is too much to multiply out. \
                Collect like terms: degree {MOST}, the most allowed, needs only {} of them.",
                MOST + 1
            );
            return Err(error.at(&self.here()));
        }
        Ok(())
    }

    /// Checks the degree of what has been taken since the byte `start`.
    fn check_degree(&self, degree: Unreduced, start: usize) -> Result<()> {
        if degree > MOST as Unreduced {
            let span = start..self.taken_to;
            return Err(input_error!("This has degree {degree}, and rsteps takes {MOST} at most.").at(&span));
        }
        Ok(())
    }

    /// Says why the next token can't stand where it does.
    fn unexpected(&self) -> InputError {
        let error = match self.peek() {
            Some(TokenKind::Number(n)) => input_error!(
                "It isn't clear what this {n} does. \
                Write + {n} to add it, * {n} to multiply by it, or ^{n} for a power."
            ),
            Some(TokenKind::Slash) => input_error!(
                "A polynomial has no fractions. Multiply by the inverse instead, and give a divisor separately."
            ),
            Some(TokenKind::Close) => input_error!("This bracket was never opened."),
            _ => input_error!("This is not part of a polynomial. Write it like 2x^2 + x + 1 or (x - 2)(x + 3)."),
        };
        error.at(&self.here())
    }
}
