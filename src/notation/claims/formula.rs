//! Reads one expression, by recursive descent: a sum of products of powers of atoms.

use super::expression::Expression;
use super::lexeme::{Lexeme, unreadable};
use super::name::Name;
use super::vocabulary::Sense;
use crate::algebra::Unreduced;
use crate::notation::error::{InputError, Result, input_error};

/// How deep brackets, signs and powers may be nested.
const DEEPEST: usize = 32;

/// A place among the lexemes of a line.
pub struct FormulaParser<'a> {
    pub text: &'a str,
    /// The lexemes that are still to be taken.
    pub rest: &'a [Lexeme],
    /// Where the last lexeme taken ended.
    pub taken_to: usize,
    depth: usize,
}

impl<'a> FormulaParser<'a> {
    /// A parser at the first of the `lexemes` of `text`.
    pub fn new(text: &'a str, lexemes: &'a [Lexeme]) -> Self {
        Self { text, rest: lexemes, taken_to: 0, depth: 0 }
    }

    /// What the next lexeme means.
    pub fn peek(&self) -> Option<Sense> {
        self.rest.first().map(|lexeme| lexeme.sense)
    }

    /// Passes the next lexeme.
    pub fn advance(&mut self) {
        if let Some((next, rest)) = self.rest.split_first() {
            self.taken_to = next.span.end;
            self.rest = rest;
        }
    }

    /// Takes the next lexeme if it has this sense, and says whether it had.
    fn take(&mut self, sense: Sense) -> bool {
        let is_next = self.peek() == Some(sense);
        if is_next {
            self.advance();
        }
        is_next
    }

    /// Says that the next lexeme can't stand where it does, or that one is missing.
    pub fn unexpected(&self) -> InputError {
        match self.rest.first() {
            Some(next) => unreadable(self.text, &next.span),
            None => input_error!("Something is missing at the end.").at(&(self.taken_to..self.taken_to)),
        }
    }

    /// Reads as long an expression as there is.
    pub fn sum(&mut self) -> Result<Expression> {
        let mut terms = Vec::new();
        loop {
            self.take(Sense::Plus);
            let is_negative = self.take(Sense::Minus);
            let term = self.product()?;
            terms.push(if is_negative { Expression::Negative(term.into()) } else { term });
            if !matches!(self.peek(), Some(Sense::Plus | Sense::Minus)) {
                return Ok(joined(terms, Expression::Sum));
            }
        }
    }

    /// `1/2(x - 2)` is half of `x - 2`. But in `x/(1 - 2)(1 - 3)` both brackets are below the line.
    fn product(&mut self) -> Result<Expression> {
        let first = self.factor()?;
        if matches!(first, Expression::Tuple(_) | Expression::Letter(_) | Expression::Said(_)) {
            return Ok(first);
        }
        let mut above = vec![first];
        let mut below = Vec::new();
        let mut is_in_denominator = false;
        loop {
            if self.take(Sense::Slash) {
                is_in_denominator = self.peek() == Some(Sense::Open);
                below.push(self.factor()?);
            } else if self.take(Sense::Times) {
                is_in_denominator = false;
                above.push(self.factor()?);
            } else if matches!(self.peek(), Some(Sense::Name(_) | Sense::Word | Sense::Open | Sense::Fraction)) {
                let factor = self.factor()?;
                is_in_denominator &= factor.names().is_empty();
                if is_in_denominator { below.push(factor) } else { above.push(factor) }
            } else {
                break;
            }
        }
        let above = joined(above, Expression::Product);
        if below.is_empty() {
            return Ok(above);
        }
        Ok(Expression::Quotient(above.into(), joined(below, Expression::Product).into()))
    }

    /// Every recursion passes through here, so this is where its depth is bounded.
    fn factor(&mut self) -> Result<Expression> {
        if self.depth == DEEPEST {
            return Err(input_error!("Brackets and powers may go {DEEPEST} deep at most. Take some out."));
        }
        self.depth += 1;
        let factor = self.signed_power();
        self.depth -= 1;
        factor
    }

    fn signed_power(&mut self) -> Result<Expression> {
        if self.take(Sense::Minus) {
            return Ok(Expression::Negative(self.factor()?.into()));
        }
        if self.take(Sense::InverseOf) {
            return Ok(Expression::Power(self.factor()?.into(), signed(-1).into()));
        }
        let base = self.atom()?;
        let exponent = match self.peek() {
            Some(Sense::Raised(exponent)) => {
                self.advance();
                signed(exponent)
            }
            Some(Sense::Power) => {
                self.advance();
                self.factor()?
            }
            _ => return Ok(base),
        };
        Ok(Expression::Power(base.into(), exponent.into()))
    }

    fn atom(&mut self) -> Result<Expression> {
        let Some(next) = self.rest.first() else { return Err(self.unexpected()) };
        let atom = match next.sense {
            Sense::Number(number) => Expression::Number(number),
            Sense::Decimal { digits, places } => Expression::Decimal { digits, places },
            Sense::Letter(number) => Expression::Letter(number),
            Sense::Said(said) => Expression::Said(said),
            Sense::Word => Expression::Word(self.text[next.span.clone()].into()),
            Sense::Name(name) => return self.named(name),
            Sense::Open => return self.bracketed(),
            Sense::Fraction => {
                self.advance();
                return Ok(Expression::Quotient(self.bracketed()?.into(), self.bracketed()?.into()));
            }
            _ => return Err(self.unexpected()),
        };
        self.advance();
        Ok(atom)
    }

    /// A capital with brackets is a polynomial's value, and so is `p(4)`. But `p(k + 1)` and `x(x + 1)` are products.
    fn named(&mut self, name: Name) -> Result<Expression> {
        self.advance();
        let has_short_argument = self.rest.get(2).is_some_and(|third| third.sense == Sense::Close);
        let is_function = name.letter.is_uppercase() || ("pqerf".contains(name.letter) && has_short_argument);
        if is_function && self.peek() == Some(Sense::Open) {
            return Ok(Expression::Call(name, self.bracketed()?.into()));
        }
        Ok(Expression::Name(name))
    }

    fn bracketed(&mut self) -> Result<Expression> {
        if !self.take(Sense::Open) {
            return Err(self.unexpected());
        }
        let mut items = vec![self.sum()?];
        while !self.take(Sense::Close) {
            if self.peek().is_none() {
                return Err(input_error!("A bracket is never closed.").at(&(self.taken_to..self.taken_to)));
            }
            self.take(Sense::Comma);
            items.push(self.sum()?);
        }
        Ok(joined(items, Expression::Tuple))
    }
}

/// The only one of `parts`, or else all of them joined.
pub fn joined(parts: Vec<Expression>, join: fn(Vec<Expression>) -> Expression) -> Expression {
    match <[Expression; 1]>::try_from(parts) {
        Ok([only]) => only,
        Err(parts) => join(parts),
    }
}

fn signed(number: Unreduced) -> Expression {
    let size = Expression::Number(number.abs());
    if number < 0 { Expression::Negative(size.into()) } else { size }
}
