//! A polynomial while it is being read: what it comes to, and how it was written.

use crate::algebra::{Element, Field, Poly};
use crate::engine::expression::{Expression, Summand};

/// A polynomial with the summands that it was written as. What comes to a constant is kept as just that number.
#[derive(Default)]
pub struct WrittenPoly {
    pub poly: Poly,
    summands: Vec<Summand>,
    /// Whether one of its numbers stands for some arithmetic that was typed.
    pub has_worked_numbers: bool,
}

impl std::ops::Deref for WrittenPoly {
    type Target = Poly;

    fn deref(&self) -> &Poly {
        &self.poly
    }
}

impl WrittenPoly {
    /// `coefficient` times x to the power `degree`.
    pub fn monomial(coefficient: Element, degree: usize) -> Self {
        let summands = vec![Summand::monomial(coefficient, degree)];
        Self { poly: Poly::monomial(coefficient, degree), summands, has_worked_numbers: false }
    }

    /// This with the product `term` added to it, or subtracted.
    pub fn plus(mut self, field: Field, term: Self, is_subtracted: bool) -> Self {
        self.poly = self.poly.add_multiple(field, if is_subtracted { field.neg(1) } else { 1 }, &term.poly);
        let is_subtracted = is_subtracted && !field.minus_is_plus();
        self.summands.extend(term.summands.into_iter().map(|summand| Summand { is_subtracted, ..summand }));
        self.has_worked_numbers |= term.has_worked_numbers;
        self
    }

    /// This product with `factor` beside it.
    pub fn times(mut self, field: Field, mut factor: Self) -> Self {
        self.poly = self.poly.mul(field, &factor.poly);
        let left = self.summands.pop().unwrap_or(Summand::monomial(0, 0));
        let right = factor.summands.pop().unwrap_or(Summand::monomial(0, 0));
        self.has_worked_numbers |= factor.has_worked_numbers || (left.coefficient != 1 && right.coefficient != 1);
        self.summands.push(left.times(field, right));
        self.folded()
    }

    /// This number, letter or bracket to the power `exponent`, which comes to `power`.
    pub fn raised(mut self, exponent: usize, power: Poly) -> Self {
        self.poly = power;
        if self.poly.degree() == 0 {
            self.has_worked_numbers = true;
            return self.folded();
        }
        self.summands = self.summands.into_iter().map(|summand| summand.raised(exponent)).collect();
        self
    }

    /// This sum in brackets.
    pub fn bracketed(mut self) -> Self {
        let inside = Expression::new(std::mem::take(&mut self.summands));
        let is_one_number = matches!(&inside.summands[..], [only] if !only.is_subtracted && only.brackets.is_empty());
        self.has_worked_numbers |= self.poly.degree() == 0 && !is_one_number;
        self.summands.push(Summand::bracketed(inside));
        self.folded()
    }

    /// The whole as it was written.
    pub fn into_expression(self) -> Expression {
        Expression::new(self.summands)
    }

    /// Writes a constant as one number.
    fn folded(mut self) -> Self {
        if self.poly.degree() == 0 {
            self.summands = vec![Summand::monomial(self.poly.coefficient(0), 0)];
        }
        self
    }
}
