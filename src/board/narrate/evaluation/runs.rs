//! The words for a folded run of an evaluation's steps.

use std::ops::Range;

use itertools::Itertools;

use super::roots::{factored_so_far, factors_between};
use super::steps::wanted_points;
use crate::board::phrase::*;
use crate::board::{Narration, math, say};
use crate::engine::evaluation::{Evaluation, EvaluationStep};

/// The words for the run of `count` steps that ends with `last`. Its steps are all of one variant.
pub fn run<'a>(evaluation: &Evaluation, last: EvaluationStep, count: usize) -> Option<Narration<'a>> {
    match last {
        EvaluationStep::Rewrite(index) => Some(multiplied_out(evaluation, index + 1 - count..index + 1)),
        EvaluationStep::Value(index) => Some(values(evaluation, index + 1 - count..index + 1)),
        EvaluationStep::Factor(index) => Some(factors(evaluation, index + 1 - count..index + 1)),
        // Every pace stops both at these and just before them.
        EvaluationStep::Lower | EvaluationStep::Roots => None,
    }
}

fn multiplied_out<'a>(evaluation: &Evaluation, indices: Range<usize>) -> Narration<'a> {
    let field = evaluation.field;
    let sentence = say!(
        "Work out the brackets of `{}` one at a time, and add like terms {}.",
        brief_expression(evaluation.written_after(indices.start)),
        in_field(field)
    );
    let result = math!("P(x) {} {}", equals(field), brief_expression(evaluation.written_after(indices.end)));
    Narration::new(say!("Multiply out"), result, sentence)
}

fn values<'a>(evaluation: &Evaluation, indices: Range<usize>) -> Narration<'a> {
    let field = evaluation.field;
    let (points, values): (Vec<_>, Vec<_>) = evaluation.values[indices].iter().copied().unzip();
    let same = if evaluation.lower.is_some() { " `P` has the same values." } else { "" };
    let sentence = say!(
        "Work out `{}` {} at {}.{same}",
        brief_poly(evaluation.simplest()),
        in_field(field),
        wanted_points(field, &points)
    );
    Narration::new(say!("The values"), math!("{}", brief_list(values)), sentence)
}

fn factors<'a>(evaluation: &Evaluation, indices: Range<usize>) -> Narration<'a> {
    let roots = evaluation.factors[indices.clone()].iter().map(|factor| factor.root).dedup().collect_vec();
    let reason = match roots[..] {
        [root] => format!("The root {root} is repeated: its factor comes out {} times.", indices.len()),
        _ => format!("The {} each give a factor, as often as it goes.", named("root", &roots)),
    };
    let sentence = say!(
        "{reason} Dividing `{}` by `{}` leaves the quotient `{}`, and no remainder.",
        brief_poly(evaluation.rest_after(indices.start)),
        brief_product(factors_between(evaluation, indices.clone())),
        brief_poly(evaluation.rest_after(indices.end))
    );
    Narration::new(say!("Take out the factors"), factored_so_far(evaluation, indices.end), sentence)
}
