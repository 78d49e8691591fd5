//! Polynomials: sums, products and powers, worked out as they are read.

use super::error::{InputError, Result, Span, input_error};
use super::lists::blank_out;
use super::reader::element;
use super::rows::headings;
use super::token::{Dialect, Kind, Token, tokens};
use super::{MOST, Note, excerpt};
use crate::algebra::{Field, Poly, Unreduced};
use crate::engine::problem::Sign;

/// Multiplications of coefficients allowed for one polynomial, so that no input takes long.
const MOST_WORK: usize = 20_000_000;

/// The polynomial, and the sign that its lower terms were written with.
pub fn polynomial(text: &str, field: Field, notes: &mut Vec<Note>) -> Result<(Poly, Sign)> {
    let dialect = Dialect { no_hex: field.poly().is_none(), ..Dialect::default() };
    let mut all = tokens(text, dialect)?;
    if dialect.no_hex
        && text
            .match_indices("0x")
            .any(|(at, _)| !text[..at].ends_with(char::is_numeric) && text[at + 2..].starts_with(char::is_numeric))
    {
        Note::NotHex.add_to(notes);
    }
    all.retain(|token| token.kind != Kind::Line);
    while all.pop_if(|token| matches!(token.kind, Kind::Comma | Kind::Semicolon)).is_some() {}
    let kinds: Vec<_> = all.iter().take(5).map(|token| token.kind).collect();
    let rest = match kinds[..] {
        [Kind::Word, Kind::Open, Kind::Word, Kind::Close, Kind::Equals] => &all[5..],
        [Kind::Word, Kind::Equals, ..] => &all[2..],
        _ => &all[..],
    };
    let has = |kind| rest.iter().skip(1).any(|token| token.kind == kind);
    let minus = has(Kind::Minus) && !has(Kind::Plus) && !has(Kind::Close) && field.poly().is_none();

    let mut parser = Parser { text, rest, taken_to: 0, field, variable: None, work: 0, notes };
    let poly = parser.sum()?;
    match parser.rest.first() {
        None => Ok((poly, if minus { Sign::Minus } else { Sign::Plus })),
        Some(_) => Err(parser.stuck()),
    }
}

/// `text` with any title lines blanked out.
pub fn below_headings(text: &str, field: Field, notes: &mut Vec<Note>) -> String {
    let has_word = |line: &str| line.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() > 2);
    let headings = headings(text, |line| !has_word(line) || polynomial(line, field, &mut Vec::new()).is_ok());
    blank_out(text, headings.lines, headings.end, notes)
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a [Token],
    /// Where the last token taken ended.
    taken_to: usize,
    field: Field,
    variable: Option<String>,
    work: usize,
    notes: &'a mut Vec<Note>,
}

impl Parser<'_> {
    fn peek(&self) -> Option<Kind> {
        self.rest.first().map(|token| token.kind)
    }

    fn here(&self) -> Span {
        self.rest.first().map_or(self.taken_to..self.taken_to, |token| token.span.clone())
    }

    fn advance(&mut self) -> Span {
        let span = self.here();
        (self.rest, self.taken_to) = (self.rest.get(1..).unwrap_or_default(), span.end);
        span
    }

    fn take(&mut self, kind: Kind) -> bool {
        (self.peek() == Some(kind)).then(|| self.advance()).is_some()
    }

    fn sum(&mut self) -> Result<Poly> {
        let mut sum = Poly::default();
        loop {
            self.take(Kind::Plus);
            let mut factor = 1;
            while self.take(Kind::Minus) {
                factor = self.field.neg(factor);
            }
            let term = self.product()?;
            self.spend(sum.degree() + 1)?;
            sum = sum.add_multiple(self.field, factor, &term);
            if !matches!(self.peek(), Some(Kind::Plus | Kind::Minus)) {
                return Ok(sum);
            }
        }
    }

    fn product(&mut self) -> Result<Poly> {
        let start = self.here().start;
        let mut product = self.power()?;
        let on_this_line = |this: &Self| !this.text[this.taken_to..this.here().start].contains('\n');
        while self.take(Kind::Times) || (matches!(self.peek(), Some(Kind::Word | Kind::Open)) && on_this_line(self)) {
            let factor = self.power()?;
            self.check_degree((product.degree() + factor.degree()) as Unreduced, start)?;
            product = self.multiply(&product, &factor)?;
        }
        Ok(product)
    }

    fn power(&mut self) -> Result<Poly> {
        let (start, is_variable) = (self.here().start, self.peek() == Some(Kind::Word));
        let base = self.atom()?;
        let exponent = match self.peek() {
            Some(Kind::Raised(exponent)) => exponent,
            // A PDF copies x³ as x3.
            Some(Kind::Number(exponent)) if is_variable && self.here().start == self.taken_to => exponent,
            Some(Kind::Power) => self.exponent()?,
            _ => return Ok(base),
        };
        self.advance();
        self.check_degree(exponent.saturating_mul(base.degree() as Unreduced), start)?;
        (0..Unreduced::BITS - exponent.leading_zeros()).rev().try_fold(Poly::monomial(1, 0), |power, bit| {
            let squared = self.multiply(&power, &power)?;
            if exponent >> bit & 1 == 1 { self.multiply(&squared, &base) } else { Ok(squared) }
        })
    }

    /// Reads `^3` or `^{3}` up to its last token.
    fn exponent(&mut self) -> Result<Unreduced> {
        self.advance();
        let bracketed = self.take(Kind::Open);
        let Some(Kind::Number(exponent)) = self.peek() else {
            return Err(input_error!(at self.here(), "A power must be a whole number, 0 or more, as in x^3."));
        };
        if bracketed {
            self.advance();
        }
        if bracketed && self.peek() != Some(Kind::Close) { Err(self.stuck()) } else { Ok(exponent) }
    }

    fn atom(&mut self) -> Result<Poly> {
        match self.peek() {
            Some(Kind::Number(number)) => {
                let span = self.advance();
                Ok(Poly::monomial(element(self.field, number, &span, self.notes)?, 0))
            }
            Some(Kind::Word) => {
                let name = self.text[self.here()].to_lowercase();
                if name.chars().count() > 1 || *self.variable.get_or_insert(name.clone()) != name {
                    let name = excerpt(&self.text[self.here()]);
                    return Err(input_error!(at self.here(), "“{name}” can't stand here. \
                        A polynomial has numbers and one variable, as in 2x^2 + x + 1."));
                }
                self.advance();
                Ok(Poly::monomial(1, 1))
            }
            Some(Kind::Open) => {
                let open = self.advance();
                let inner = self.sum()?;
                match self.peek() {
                    None => Err(input_error!(at open, "This bracket is never closed.")),
                    _ if self.take(Kind::Close) => Ok(inner),
                    _ => Err(self.stuck()),
                }
            }
            _ => Err(input_error!(at self.here(), "A term is missing here: a number, x, or something in brackets.")),
        }
    }

    fn multiply(&mut self, a: &Poly, b: &Poly) -> Result<Poly> {
        self.spend((a.terms().count() + 1) * (b.degree() + 1) + a.degree())?;
        Ok(a.mul(self.field, b))
    }

    fn spend(&mut self, work: usize) -> Result<()> {
        self.work += work + 20;
        if self.work > MOST_WORK {
            return Err(input_error!(at self.here(), "This is too much to multiply out. \
                Collect like terms: degree {MOST}, the most allowed, needs only {} of them.", MOST + 1));
        }
        Ok(())
    }

    fn check_degree(&self, degree: Unreduced, start: usize) -> Result<()> {
        if degree > MOST as Unreduced {
            return Err(
                input_error!(at start..self.taken_to, "This has degree {degree}, and rsteps takes {MOST} at most."),
            );
        }
        Ok(())
    }

    fn stuck(&self) -> InputError {
        let at = self.here();
        match self.peek() {
            Some(Kind::Number(n)) => input_error!(at at, "It isn't clear what this {n} does. \
                Write + {n} to add it, * {n} to multiply by it, or ^{n} for a power."),
            Some(Kind::Slash) => input_error!(at at, "A polynomial has no fractions. Multiply by the inverse instead, \
                and give a divisor separately."),
            Some(Kind::Close) => input_error!(at at, "This bracket was never opened."),
            _ => input_error!(at at, "This is not part of a polynomial. Write it like 2x^2 + x + 1 or (x - 2)(x + 3)."),
        }
    }
}
