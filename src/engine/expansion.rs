//! Multiplying out as by hand: the innermost brackets first, and one product or sum at a time.

use std::rc::Rc;

use itertools::iproduct;

use super::expression::{Bracket, Expression, SignedTerm, Summand};
use crate::algebra::{Field, Poly, Unreduced};

/// One line of multiplying out.
#[derive(Debug)]
pub struct Rewrite {
    pub kind: RewriteKind,
    /// What the part that was worked on comes to.
    pub result: Poly,
    /// The whole expression, with the result in that part's place.
    pub after: Expression,
}

/// The part that a [`Rewrite`] works on. Whatever is multiplied is already collected.
#[derive(Debug)]
pub enum RewriteKind {
    /// Two factors are multiplied.
    Multiply(Rc<Expression>, Rc<Expression>),
    /// The bracket is squared, which halves its exponent.
    Square(Bracket),
    /// A sum with nothing left to multiply is added up, and reduced.
    Collect(Expression),
}

impl RewriteKind {
    /// The terms that it gives, before like ones are added.
    pub fn terms(&self, field: Field) -> Vec<SignedTerm> {
        match self {
            Self::Multiply(left, right) => products(field, left, right),
            Self::Square(bracket) => products(field, &bracket.inside, &bracket.inside),
            Self::Collect(sum) => sum.terms(),
        }
    }

    fn result(&self, field: Field) -> Poly {
        poly_of(field, &self.terms(field))
    }
}

/// Each term of `left` times each term of `right`.
fn products(field: Field, left: &Expression, right: &Expression) -> Vec<SignedTerm> {
    let product = |(a, b): (SignedTerm, SignedTerm)| SignedTerm {
        coefficient: field.raw_mul(a.coefficient, b.coefficient),
        degree: a.degree + b.degree,
    };
    iproduct!(left.terms(), right.terms()).map(product).collect()
}

/// The total of `terms` for each power, constant first, and not reduced.
pub fn totals(field: Field, terms: &[SignedTerm]) -> Vec<Unreduced> {
    let count = terms.iter().map(|term| term.degree + 1).max().unwrap_or(0);
    let mut totals = vec![0; count];
    for term in terms {
        totals[term.degree] = field.raw_add(totals[term.degree], term.coefficient);
    }
    totals
}

/// The polynomial that `terms` add up to.
pub fn poly_of(field: Field, terms: &[SignedTerm]) -> Poly {
    Poly::new(totals(field, terms).into_iter().map(|total| field.reduce(total)).collect())
}

/// The lines that take `given` to a sum of different powers with reduced coefficients. It may need none.
pub fn multiply_out(field: Field, given: &Expression) -> Vec<Rewrite> {
    let mut rewrites: Vec<Rewrite> = Vec::new();
    while let Some(rewrite) = next_rewrite(field, rewrites.last().map_or(given, |last| &last.after)) {
        rewrites.push(rewrite);
    }
    // Any rewrite of the whole has reduced it on the way.
    if rewrites.is_empty() && given.summands.iter().any(|summand| summand.is_subtracted) {
        rewrites.push(collect(field, given));
    }
    rewrites
}

/// The first thing to do to `expression`, unless it is collected.
fn next_rewrite(field: Field, expression: &Expression) -> Option<Rewrite> {
    let mut summands = expression.summands.clone();
    for summand in &mut summands {
        if let Some((kind, result)) = rewrite_summand(field, summand) {
            return Some(Rewrite { kind, result, after: Expression::new(summands) });
        }
    }
    if expression.is_collected() { None } else { Some(collect(field, expression)) }
}

fn collect(field: Field, sum: &Expression) -> Rewrite {
    let kind = RewriteKind::Collect(sum.clone());
    let result = kind.result(field);
    Rewrite { kind, after: Expression::of_poly(&result), result }
}

/// Takes `summand` one rewrite further, unless it has nothing left to multiply. Gives what was done, and its result.
fn rewrite_summand(field: Field, summand: &mut Summand) -> Option<(RewriteKind, Poly)> {
    for bracket in &mut summand.brackets {
        if let Some(Rewrite { kind, result, after }) = next_rewrite(field, &bracket.inside) {
            bracket.inside = Rc::new(after);
            return Some((kind, result));
        }
    }
    if let Some(index) = summand.brackets.iter().position(|bracket| bracket.exponent > 1) {
        return Some(square(field, &mut summand.brackets, index));
    }
    let left = match summand.brackets.len() {
        0 => return None,
        1 if !summand.has_multiplier() => return None,
        1 => Rc::new(take_multiplier(summand)),
        _ => summand.brackets.remove(0).inside,
    };
    let right = &mut summand.brackets[0].inside;
    let kind = RewriteKind::Multiply(left, right.clone());
    let result = kind.result(field);
    *right = Rc::new(Expression::of_poly(&result));
    Some((kind, result))
}

/// Writes the bracket at `index` as a power of its square, times itself once more if its exponent is odd.
fn square(field: Field, brackets: &mut Vec<Bracket>, index: usize) -> (RewriteKind, Poly) {
    let base = brackets[index].clone();
    let kind = RewriteKind::Square(base.clone());
    let result = kind.result(field);
    brackets[index] = Bracket { inside: Rc::new(Expression::of_poly(&result)), exponent: base.exponent / 2 };
    if base.exponent % 2 == 1 {
        brackets.insert(index + 1, Bracket { exponent: 1, ..base });
    }
    (kind, result)
}

/// Takes away the number and the power of x that stand before the brackets. The sign stays.
fn take_multiplier(summand: &mut Summand) -> Expression {
    let multiplier = Summand::monomial(summand.coefficient, summand.degree);
    summand.coefficient = 1;
    summand.degree = 0;
    Expression::new(vec![multiplier])
}
