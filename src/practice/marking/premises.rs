//! What a written question itself says of its letters.

use itertools::Itertools;

use super::parts::is_whole_name;
use super::wanted::RESERVED;
use crate::algebra::Field;
use crate::lesson::Question;
use crate::notation::claims::{ClaimReader, Expression, Name, Scope, Terms};

/// The values and formulas that an answer may draw on.
pub struct Premises {
    /// The values of its letters, apart from x.
    pub scope: Scope,
    /// The number that x is, if the question gives just one.
    x: Option<Terms>,
    /// Its formulas, which it is no answer to type again.
    pub formulas: Vec<Expression>,
}

impl Premises {
    /// The premises of `question`, worked out in `field`.
    pub fn of(question: &Question, field: Field) -> Self {
        let mut scope = Scope::new(field);
        let mut values_of_x = Vec::new();
        let mut formulas = Vec::new();
        for claim in question.formulas.iter().flat_map(|it| ClaimReader::new(field).read(it)).flatten() {
            if let Some(name) = claim.name().filter(|name| is_whole_name(name)).and_then(Expression::as_name)
                && let Ok(value) = scope.terms(claim.value())
                && claim.is_equality()
            {
                if name.letter == 'x' {
                    values_of_x.push(value);
                } else {
                    scope = scope.knowing(name, value);
                }
            }
            formulas.extend(claim.expressions().cloned());
        }
        if let Some((letter, number)) = letter_and_number(question, field) {
            scope = scope.knowing(letter, number);
        }
        let x = values_of_x.into_iter().exactly_one().ok().filter(|value| value.as_number().is_some());
        Self { scope, x, formulas }
    }

    /// The scope for an answer that is a number, in which x too has its value.
    pub fn scope_at_x(&self) -> Scope {
        match &self.x {
            Some(x) => self.scope.clone().knowing(Name::X, x.clone()),
            None => self.scope.clone(),
        }
    }
}

/// A capital letter and a number that are both right, so that one stands for the other. P stays a polynomial.
fn letter_and_number(question: &Question, field: Field) -> Option<(Name, Terms)> {
    let capital = |answer: &String| answer.chars().exactly_one().ok().filter(char::is_ascii_uppercase);
    let letter = question.accepted.iter().find_map(capital).filter(|&letter| !RESERVED.contains(letter))?;
    let mut claims = question.accepted.iter().flat_map(|answer| ClaimReader::new(field).read(answer)).flatten();
    let number = claims.find_map(|claim| Scope::new(field).number(claim.value()).ok())?;
    Some((Name::of(letter), Terms::constant(number)))
}
