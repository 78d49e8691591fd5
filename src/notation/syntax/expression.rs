//! Sums, products and powers, worked out as they are read.

use itertools::Itertools;

use super::compound::alpha_power;
use super::letters::Letters;
use super::token::{Token, TokenKind};
use super::value::{TypedNumber, element};
use super::written::WrittenPoly;
use crate::algebra::{Field, Poly, Unreduced};
use crate::notation::error::{InputError, Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::note::Note;
use crate::notation::quote::Span;

/// Multiplications of coefficients allowed for one polynomial, so that no input takes long.
const MOST_WORK: usize = 20_000_000;

/// What any sum or product counts for, however small, in the same units.
const WORK_PER_OPERATION: usize = 20;

/// One side of a division.
struct Operand {
    value: WrittenPoly,
    /// The number as it was typed, if it is nothing more.
    typed: Option<Unreduced>,
}

/// Reads by recursive descent: a sum of products of powers of atoms.
pub struct ExpressionParser<'a> {
    text: &'a str,
    /// The tokens that are still to be taken.
    rest: &'a [Token],
    /// Where the last token taken ended.
    taken_to: usize,
    field: Field,
    letters: &'a mut Letters,
    /// How much of [`MOST_WORK`] has been spent.
    work: usize,
    notes: &'a mut Vec<Note>,
}

impl<'a> ExpressionParser<'a> {
    /// A parser for tokens that were cut from `text`.
    pub fn new(text: &'a str, field: Field, letters: &'a mut Letters, notes: &'a mut Vec<Note>) -> Self {
        Self { text, rest: &[], taken_to: 0, field, letters, work: 0, notes }
    }

    /// Works out the whole of `tokens`. If there are none, the refusal points at the byte `place`.
    pub fn read(&mut self, tokens: &'a [Token], place: usize) -> Result<WrittenPoly> {
        self.rest = tokens;
        self.taken_to = tokens.first().map_or(place, |token| token.span.start);
        let poly = self.sum()?;
        if self.peek().is_some() { Err(self.unexpected()) } else { Ok(poly) }
    }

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

    /// Takes all the tokens before `rest`, and says where they stood.
    fn advance_to(&mut self, rest: &'a [Token]) -> Span {
        let span = Token::span_of(&self.rest[..self.rest.len() - rest.len()]);
        self.rest = rest;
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
        let mut product = self.worked(Self::power)?;
        loop {
            let value = if self.take(TokenKind::Slash) {
                let divisor = self.worked(Self::power)?;
                self.divide(product, &divisor, start)?
            } else if self.take(TokenKind::Times) || self.is_at_unsigned_factor() {
                let factor = self.power()?;
                self.check_linear(product.value.degree() > 0 && factor.degree() > 0, start)?;
                self.check_degree((product.value.degree() + factor.degree()) as Unreduced, start)?;
                self.spend_on_product(&product.value, &factor)?;
                product.value.times(self.field, factor)
            } else {
                return Ok(product.value);
            };
            product = Operand { value, typed: None };
        }
    }

    /// What `read` takes and works out.
    fn worked(&mut self, read: fn(&mut Self) -> Result<WrittenPoly>) -> Result<Operand> {
        let before = self.rest;
        let value = read(self)?;
        let taken = &before[..before.len() - self.rest.len()];
        let inner =
            taken.iter().map(|token| token.kind).filter(|kind| !matches!(kind, TokenKind::Open | TokenKind::Close));
        let typed = if let Ok(TokenKind::Number(number)) = inner.exactly_one() { Some(number) } else { None };
        Ok(Operand { value, typed })
    }

    /// Multiplies by the inverse of `divisor`, which must be a number. The quotient starts at the byte `start`.
    fn divide(&mut self, dividend: Operand, divisor: &Operand, start: usize) -> Result<WrittenPoly> {
        let span = start..self.taken_to;
        if divisor.value.degree() > 0 {
            return Err(input_error!("Only a number can stand below the line of a fraction, as in x/2.").at(&span));
        }
        let numerator = dividend.typed.unwrap_or(1);
        let denominator = divisor.typed.unwrap_or(divisor.value.coefficient(0).into());
        let fraction = TypedNumber::Fraction { numerator, denominator }.element(self.field, &span, self.notes)?;
        let fraction = WrittenPoly::monomial(fraction, 0);
        if dividend.typed.is_some() {
            return Ok(fraction);
        }
        self.spend_on_product(&dividend.value, &fraction)?;
        Ok(dividend.value.times(self.field, fraction))
    }

    /// Whether a factor follows on the same line with no times sign, as in `2x` or `(x - 1)(x - 2)`.
    fn is_at_unsigned_factor(&self) -> bool {
        let gap = &self.text[self.taken_to..self.here().start];
        // In “2. x + 1” the 2 numbers the exercise.
        let is_apart = gap.contains('\n') || gap.starts_with(". ");
        matches!(self.peek(), Some(TokenKind::Word | TokenKind::Alpha | TokenKind::Open)) && !is_apart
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
        self.check_linear(base.degree() > 0 && exponent > 1, start)?;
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
            Some(TokenKind::Word) => self.letter(),
            Some(TokenKind::Alpha) => self.alpha(),
            Some(TokenKind::Frac) => self.latex_fraction(),
            Some(TokenKind::Open) => self.bracketed(),
            _ => {
                Err(input_error!("A term is missing here: a number, a letter, or something in brackets.")
                    .at(&self.here()))
            }
        }
    }

    fn letter(&mut self) -> Result<WrittenPoly> {
        let (power, rest) = self.letters.take(self.text, &self.rest[0], &self.rest[1..])?;
        self.advance_to(rest);
        Ok(WrittenPoly::monomial(1, power))
    }

    fn alpha(&mut self) -> Result<WrittenPoly> {
        let Some((power, rest)) = alpha_power(self.rest) else {
            return Err(input_error!("A power of α must be a whole number, as in α^3.").at(&self.here()));
        };
        let span = self.advance_to(rest);
        Ok(WrittenPoly::monomial(power.element(self.field, &span, self.notes)?, 0))
    }

    /// Reads `\frac{1}{2}`.
    fn latex_fraction(&mut self) -> Result<WrittenPoly> {
        let command = self.advance();
        let mut group = || match self.peek() {
            Some(TokenKind::Open) => self.worked(Self::bracketed),
            _ => Err(input_error!("Put both parts of a fraction in braces, as in \\frac{{1}}{{2}}.").at(&command)),
        };
        let dividend = group()?;
        let divisor = group()?;
        self.divide(dividend, &divisor, command.start)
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

    /// Refuses what has been taken since the byte `start`, if it `multiplies_letters` in an equation.
    fn check_linear(&self, multiplies_letters: bool, start: usize) -> Result<()> {
        if multiplies_letters && matches!(self.letters, Letters::Unknowns(_)) {
            let error = input_error!(
                "This multiplies unknowns, and row reduction solves only linear equations. \
                Give the product a letter of its own."
            );
            return Err(error.at(&(start..self.taken_to)));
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
            Some(TokenKind::Close) => input_error!("This bracket was never opened."),
            _ if matches!(self.letters, Letters::Unknowns(_)) => {
                input_error!("This is not part of a linear equation. Write it like 2x + y = 3(1 - z).")
            }
            _ => input_error!("This is not part of a polynomial. Write it like 2x^2 + x + 1 or (x - 2)(x + 3)."),
        };
        error.at(&self.here())
    }
}
