//! What a written question itself says of its letters.

use itertools::Itertools;

use super::parts::is_whole_name;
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
    spelling: Option<Spelling>,
}

/// A letter of an alphabet, and the number that it stands for.
struct Spelling {
    letter: String,
    number: String,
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
        let x = values_of_x.into_iter().exactly_one().ok().filter(|value| value.as_number().is_some());
        Self { scope, x, formulas, spelling: Spelling::of(question, field) }
    }

    /// The scope in which x too has its value, if it has one.
    pub fn scope_at_x(&self) -> Option<Scope> {
        Some(self.scope.clone().knowing(Name::X, self.x.clone()?))
    }

    /// `typed`, with a 3 for each lone `L` if both are right answers.
    pub fn letter_as_number(&self, typed: &str) -> String {
        let Some(Spelling { letter, number }) = &self.spelling else { return typed.into() };
        let runs = typed.chars().chunk_by(|c| c.is_alphanumeric());
        let mut runs = runs.into_iter().map(|(_, run)| run.collect::<String>()).peekable();
        let mut read = String::new();
        while let Some(run) = runs.next() {
            let is_called = runs.peek().is_some_and(|next| next.starts_with('('));
            read += if run == *letter && !is_called { number } else { &run };
        }
        read
    }
}

impl Spelling {
    /// From the first right answer that is a capital letter, and the first that is a number.
    fn of(question: &Question, field: Field) -> Option<Self> {
        let is_capital = |answer: &&String| answer.chars().exactly_one().is_ok_and(|c| c.is_ascii_uppercase());
        let letter = question.accepted.iter().find(is_capital)?;
        let mut claims = question.accepted.iter().flat_map(|answer| ClaimReader::new(field).read(answer)).flatten();
        let number = claims.find_map(|claim| Scope::new(field).number(claim.value()).ok())?;
        Some(Self { letter: letter.clone(), number: number.to_string() })
    }
}
