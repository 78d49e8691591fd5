//! Giving each name the one spelling that the marking knows it by.

use crate::engine::problem::{Encoding, Problem};
use crate::notation::claims::{Expression, Name};
use crate::work::names::{DELTA, E, P, Q, hidden};
use crate::work::paper::Paper;

/// `expression` with `f(x)` as `P(x)`, `L_1(x)` as `Δ_1(x)`, `R(2)` as `r_2`, `ax^2` as a product, and so on.
pub fn rewritten(paper: &Paper, expression: &Expression) -> Expression {
    use Expression::*;
    let each = |parts: &[Expression]| parts.iter().map(|part| rewritten(paper, part)).collect();
    let boxed = |part: &Expression| Box::new(rewritten(paper, part));
    match expression {
        Number(_) | Decimal { .. } | Letter(_) | Said(_) => expression.clone(),
        Name(name) => named(paper, *name),
        Call(name, argument) => called(paper, *name, rewritten(paper, argument)),
        Word(word) => letters(paper, word).map_or_else(|| expression.clone(), Product),
        Power(base, exponent) => match (&**base, rewritten(paper, base)) {
            // In `ax^2` only the x is raised.
            (Word(_), Product(mut factors)) => {
                let last = factors.pop().map(|last| Power(last.into(), boxed(exponent)));
                Product(factors.into_iter().chain(last).collect())
            }
            (_, base) => Power(base.into(), boxed(exponent)),
        },
        Product(factors) => match &factors[..] {
            // The reader takes `l_1(x)` for a product.
            [Name(name), argument] if "lℓ".contains(name.letter) && name.index.is_some() => {
                called(paper, *name, rewritten(paper, argument))
            }
            _ => Product(each(factors)),
        },
        Negative(inner) => Negative(boxed(inner)),
        Quotient(above, below) => Quotient(boxed(above), boxed(below)),
        Sum(terms) => Sum(each(terms)),
        Tuple(items) => Tuple(each(items)),
        List(items) => List(each(items)),
    }
}

/// The factors of `ax` or `PE`.
fn letters(paper: &Paper, word: &str) -> Option<Vec<Expression>> {
    let is_product = word.chars().count() == 2 && (word.ends_with('x') || word.chars().all(|c| "PE".contains(c)));
    if is_product { Some(word.chars().map(|letter| named(paper, Name::of(letter))).collect()) } else { None }
}

fn is_taken(paper: &Paper, name: Name) -> bool {
    let has_p = paper.givens.length > 0;
    !has_p || name.is_primed || paper.glossary.known.contains_key(&name)
}

fn named(paper: &Paper, name: Name) -> Expression {
    let givens = &paper.givens;
    if is_taken(paper, name) || paper.glossary.alias(name).is_some() {
        return Expression::Name(name);
    }
    let has_one_polynomial = matches!(givens.problem, Problem::Interpolate { .. } | Problem::Evaluate { .. });
    match (name.letter, name.index) {
        ('y' | 'f', None) if has_one_polynomial => Expression::Name(P),
        ('N', None) => Expression::Name(Q),
        ('L' | 'D', Some(index)) => Expression::Name(Name::indexed(DELTA, index)),
        ('s' | 'S', None) if givens.code().is_some_and(|code| code.encoding == Encoding::Secret) => {
            Expression::Call(P, Expression::Number(0).into())
        }
        ('m', Some(number)) => symbol_of_message(paper, number as usize).unwrap_or(Expression::Name(name)),
        _ => Expression::Name(name),
    }
}

/// What m₁, m₂ and so on stand for. Where the message is P's coefficients, mᵢ is that of xⁱ.
fn symbol_of_message(paper: &Paper, number: usize) -> Option<Expression> {
    let code = paper.givens.code()?;
    match code.encoding {
        Encoding::Values => {
            let first = usize::from(code.points.first() != Some(&0));
            let x = *code.points.get(..code.length)?.get(number.checked_sub(first)?)?;
            Some(Expression::Call(P, Expression::Number(x.into()).into()))
        }
        Encoding::Coefficients => Some(Expression::Name(hidden(paper.givens.p_columns().nth(number)?))),
        Encoding::CoefficientsHighFirst | Encoding::Secret => None,
    }
}

fn called(paper: &Paper, name: Name, argument: Expression) -> Expression {
    if is_taken(paper, name) {
        return Expression::Call(name, argument.into());
    }
    let name = match (name.letter, name.index, &argument) {
        ('R' | 'r', None, Expression::Number(x)) if paper.givens.code().is_some() => {
            return Expression::Name(Name::indexed('r', u32::try_from(*x).unwrap_or(u32::MAX)));
        }
        ('p' | 'f', None, _) => P,
        ('q' | 'N', None, _) => Q,
        ('e', None, _) => E,
        ('L' | 'l' | 'ℓ' | 'p' | 'P' | 'D', Some(index), _) => Name::indexed(DELTA, index),
        _ => name,
    };
    Expression::Call(name, argument.into())
}
