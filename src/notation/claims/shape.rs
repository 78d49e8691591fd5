//! How much of the work in an expression has been done.

use itertools::Itertools;

use super::expression::Expression;
use super::name::Name;
use crate::algebra::Unreduced;

/// How an expression is written, from the most finished to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shape {
    /// One number or word, perhaps with a sign, and perhaps not reduced: `-2`, `21`.
    Single,
    /// Multiplied out, with each power once: `4x^2 + x + 3`.
    Expanded,
    /// A product of those, with no arithmetic left in it: `4(x - 2)(x - 3)`.
    Factored,
    /// Something is still to be added, multiplied or put in: `16 + 4 + 1`, `4(x^2 + 2x + 6)`, `P(4)`.
    Unworked,
    /// Something is still to be divided: `x/2`, `3^-1`.
    Undivided,
}

/// The names in one term, in order, each with its exponent.
type Powers = Vec<(Name, Unreduced)>;

impl Shape {
    /// The shape of `expression`. That of a list is the least finished of its items'.
    pub fn of(expression: &Expression) -> Self {
        if let Expression::List(items) | Expression::Tuple(items) = expression {
            return items.iter().map(Self::of).max().unwrap_or(Self::Single);
        }
        if expression.has_division() {
            Self::Undivided
        } else if is_single(expression) {
            Self::Single
        } else if expanded_terms(expression).is_some() {
            Self::Expanded
        } else if is_factored(expression) {
            Self::Factored
        } else {
            Self::Unworked
        }
    }
}

fn unsigned(expression: &Expression) -> &Expression {
    if let Expression::Negative(inner) = expression { inner } else { expression }
}

fn is_single(expression: &Expression) -> bool {
    match unsigned(expression) {
        Expression::Number(_) | Expression::Letter(_) | Expression::Said(_) => true,
        // A power of α is one of the ways to name an element of GF(2ᵐ).
        other => power_of_name(other).is_some_and(|(name, _)| name.letter == 'α'),
    }
}

fn factors(expression: &Expression) -> &[Expression] {
    match unsigned(expression) {
        Expression::Product(factors) => factors,
        other => std::slice::from_ref(other),
    }
}

fn power_of_name(expression: &Expression) -> Option<(Name, Unreduced)> {
    match expression {
        Expression::Name(name) => Some((*name, 1)),
        Expression::Power(base, exponent) => match (&**base, &**exponent) {
            (Expression::Name(name), Expression::Number(exponent)) => Some((*name, *exponent)),
            _ => None,
        },
        _ => None,
    }
}

/// The powers in a term that has one number at most, and each name once.
fn powers(term: &Expression) -> Option<Powers> {
    let (numbers, names): (Vec<_>, Vec<_>) = factors(term).iter().partition(|factor| is_single(factor));
    let powers: Powers = names.into_iter().map(power_of_name).collect::<Option<_>>()?;
    let has_each_once = powers.iter().map(|(name, _)| name).sorted().tuple_windows().all(|(a, b)| a != b);
    if numbers.len() > 1 || !has_each_once {
        return None;
    }
    Some(powers.into_iter().filter(|&(_, exponent)| exponent != 0).sorted().collect())
}

/// The powers in each term of a sum in which no two terms are alike.
fn expanded_terms(expression: &Expression) -> Option<Vec<Powers>> {
    let terms = if let Expression::Sum(terms) = expression { &terms[..] } else { std::slice::from_ref(expression) };
    let terms: Vec<_> = terms.iter().map(powers).collect::<Option<_>>()?;
    let are_unlike = terms.iter().sorted().tuple_windows().all(|(a, b)| a != b);
    if are_unlike { Some(terms) } else { None }
}

fn is_factored(expression: &Expression) -> bool {
    let (numbers, others): (Vec<_>, Vec<_>) = factors(expression).iter().partition(|factor| is_single(factor));
    let Some(degrees) = others.into_iter().map(degree_of_factor).collect::<Option<Vec<_>>>() else { return false };
    match numbers.len() {
        0 => true,
        // A number before a longer polynomial is a multiplication that was left undone.
        1 => degrees.iter().all(|&degree| degree == 1),
        _ => false,
    }
}

/// The degree of a factor that is multiplied out and not constant, whatever power it is raised to.
fn degree_of_factor(factor: &Expression) -> Option<Unreduced> {
    let base = match factor {
        Expression::Power(base, exponent) if matches!(**exponent, Expression::Number(_)) => base,
        _ => factor,
    };
    expanded_terms(base)?.into_iter().flatten().map(|(_, exponent)| exponent).max()
}
