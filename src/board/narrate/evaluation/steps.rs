//! The problem, the words for each value, and each step as a question.

use super::{roots, simplifying};
use crate::algebra::{Element, Field};
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Narration, Text, math, say};
use crate::engine::evaluation::{Evaluation, EvaluationStep};
use crate::engine::expression::Expression;

/// The first step's words.
pub fn restate<'a>(field: Field, expression: &Expression, points: &[Element]) -> Narration<'a> {
    Narration::new(
        say!("Evaluate"),
        math!("P(x) = {}", brief_expression(expression)),
        say!("We want its value, and whether that is 0, at {}.", wanted_points(field, points)),
    )
}

/// “every x from 0 to 6”, or “x = 1, 2, 3”.
pub fn wanted_points(field: Field, points: &[Element]) -> String {
    if points.iter().copied().eq(field.elements()) {
        format!("every `x` from 0 to {}", field.order() - 1)
    } else {
        format!("`x = {}`", brief_list(points))
    }
}

/// The words for the step `at`.
pub fn narrate(evaluation: &Evaluation, at: EvaluationStep) -> Narration<'_> {
    match at {
        EvaluationStep::Rewrite(index) => simplifying::rewrite(evaluation.field, &evaluation.rewrites[index]),
        EvaluationStep::Lower => simplifying::lower(evaluation),
        EvaluationStep::Value(index) => value(evaluation, index),
        EvaluationStep::Roots => roots::pick_out(evaluation),
        EvaluationStep::Factor(index) => roots::take_out(evaluation, index),
    }
}

/// The question that the step `at` answers.
pub fn pose(evaluation: &Evaluation, at: EvaluationStep) -> Text {
    let field = evaluation.field;
    match at {
        EvaluationStep::Rewrite(index) => {
            say!(
                "What does `{}` come to {}?",
                simplifying::worked_on(&evaluation.rewrites[index].kind),
                in_field(field)
            )
        }
        EvaluationStep::Lower => say!("Which polynomial of degree below {} has the same values as `P`?", field.order()),
        EvaluationStep::Value(index) => say!("What is `P({})`?", evaluation.values[index].0),
        EvaluationStep::Roots => say!("At which of these `x` is `P` zero?"),
        EvaluationStep::Factor(index) => say!(
            "What is `{}` divided by `{}`?",
            brief_poly(evaluation.rest_after(index)),
            roots::root_factor(field, evaluation.factors[index].root)
        ),
    }
}

fn value(evaluation: &Evaluation, index: usize) -> Narration<'_> {
    let field = evaluation.field;
    let (x, value) = evaluation.values[index];
    let poly = evaluation.simplest();
    let name = if evaluation.lower.is_some() { "R" } else { "P" };

    let how = if poly.degree() == 0 {
        format!("`{name}` has no `x` in it, so it is {value} everywhere.")
    } else if x == 0 {
        format!("At 0 every term with an `x` is 0, which leaves the constant term of `{name}`, {value}.")
    } else {
        format!("Put {x} for `x` in `{name}`: `{}` is {value} {}.", substituted(poly, x), in_field(field))
    };
    let same = if evaluation.lower.is_some() { " `P` has the same value." } else { "" };
    let root = if value == 0 { format!(" So {x} is a root.") } else { String::new() };
    let narration = Narration::new(say!("At `x = {x}`"), math!("P({x}) = {value}"), say!("{how}{same}{root}"));
    if poly.degree() == 0 { narration } else { narration.why(move || Working::new(field).evaluation(name, poly, x)) }
}
