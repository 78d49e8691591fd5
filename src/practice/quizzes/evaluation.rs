//! Questions on evaluating a polynomial: each product and sum, the lower polynomial, the values, roots and quotients.

use std::ops::Range;
use std::rc::Rc;

use super::division::explain_product;
use super::packets::value_in_ring;
use crate::algebra::{Poly, Ring};
use crate::board::evaluation::{factors_between, pose, wanted_points, worked_on};
use crate::board::phrase::{
    brief_list, brief_poly, brief_product, brief_terms, equals, in_field, monomial, substituted,
};
use crate::board::{Text, say};
use crate::engine::evaluation::{Evaluation, EvaluationStep, lowered_terms};
use crate::engine::expansion::{Rewrite, RewriteKind, totals};
use crate::notation::claims::{Name, Subject};
use crate::practice::answer_key::{AnswerKey, AnswerKind};
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{Quiz, Skill, Verdict};

const P: Name = Name::of('P');

/// Of a longer run of values, only the last is asked for.
const MOST_VALUES_ASKED: usize = 13;

/// The question that leads to the step `at`, unless its answer is already in plain view.
pub fn quiz(evaluation: &Rc<Evaluation>, at: EvaluationStep) -> Option<Quiz> {
    let prompt = pose(evaluation, at);
    match at {
        EvaluationStep::Rewrite(index) => match &evaluation.rewrites[index].kind {
            // There is nothing to add up, so the question would be its own answer.
            RewriteKind::Collect(sum) if sum.is_collected() => None,
            _ => Some(rewriting(evaluation, &evaluation.rewrites[index], prompt)),
        },
        EvaluationStep::Lower => Some(lowering(evaluation.clone(), prompt)),
        EvaluationStep::Value(_) if evaluation.simplest().degree() == 0 => None,
        EvaluationStep::Value(index) => Some(value(evaluation, index, prompt)),
        EvaluationStep::Roots if evaluation.simplest().degree() == 0 => None,
        EvaluationStep::Roots => Some(roots(evaluation.clone(), prompt)),
        EvaluationStep::Factor(index) => quotient(evaluation, index..index + 1),
    }
}

/// The question that leads to the folded run of `count` steps that ends with `last`.
pub fn quiz_on_run(evaluation: &Rc<Evaluation>, last: EvaluationStep, count: usize) -> Option<Quiz> {
    match last {
        // A lesson may stop part way.
        EvaluationStep::Rewrite(index) => (index + 1 == evaluation.rewrites.len()).then(|| multiplying_out(evaluation)),
        EvaluationStep::Value(index) if count <= MOST_VALUES_ASKED => {
            Some(all_values(evaluation, index + 1 - count..index + 1))
        }
        EvaluationStep::Value(_) | EvaluationStep::Lower | EvaluationStep::Roots => quiz(evaluation, last),
        EvaluationStep::Factor(index) => quotient(evaluation, index + 1 - count..index + 1),
    }
}

fn multiplying_out(evaluation: &Evaluation) -> Quiz {
    let field = evaluation.field;
    let first = &evaluation.rewrites[0];
    let hints = [
        say!("Take one product at a time, the innermost brackets first, and add like terms."),
        say!("Start with `{} {} {}`.", worked_on(&first.kind), equals(field), brief_poly(&first.result)),
    ];
    let right = evaluation.poly.clone();
    let prompt = say!("What is `P(x)`, multiplied out {}?", in_field(field));
    let key = AnswerKey::polynomial(field, &right).multiplied_out().named(P);
    key.quiz(Skill::Evaluating, prompt, hints, move |given| {
        explain_product(field, &Poly::new(given.to_vec()), &right, "P(x)")
    })
}

fn all_values(evaluation: &Evaluation, indices: Range<usize>) -> Quiz {
    let field = evaluation.field;
    let asked = evaluation.values[indices].to_vec();
    let (points, values): (Vec<_>, Vec<_>) = asked.iter().copied().unzip();
    let key = AnswerKey::new(field, AnswerKind::List, values).values_at(&points).knowing(P, &evaluation.poly);
    let hints = [
        say!("Put each `x` in turn into `{}`.", brief_poly(evaluation.simplest())),
        say!("The first is `{}` {}.", substituted(evaluation.simplest(), points[0]), in_field(field)),
    ];
    let prompt = say!("What are the values of `P` at {}?", wanted_points(field, &points));
    key.quiz(Skill::Evaluating, prompt, hints, move |given| {
        let wrong = asked.iter().zip(given).filter(|((_, value), given)| value != *given);
        say!("Look again at `x = {}`.", brief_list(wrong.map(|((x, _), _)| x).collect::<Vec<_>>()))
    })
}

fn rewriting(evaluation: &Evaluation, rewrite: &Rewrite, prompt: Text) -> Quiz {
    let field = evaluation.field;
    let terms = rewrite.kind.terms(field);
    let unsigned = totals(field, &terms).into_iter().map(|total| field.reduce(total.abs())).collect();
    let key = AnswerKey::polynomial(field, &rewrite.result)
        .multiplied_out()
        .named(P)
        .foresee_poly(Mistake::DroppedSign, &Poly::new(unsigned));

    let idea = match rewrite.kind {
        RewriteKind::Multiply(..) => say!("Multiply each term of one factor by each term of the other."),
        RewriteKind::Square(_) => say!("Write the bracket twice, and multiply each term by each."),
        RewriteKind::Collect(_) => say!("Add the coefficients of each power of `x`, minding the signs."),
    };
    let hints = [idea, say!("It comes to `{}`. Finish it {}.", brief_terms(&terms), in_field(field))];
    let right = rewrite.result.clone();
    let working = worked_on(&rewrite.kind);
    key.quiz(Skill::Evaluating, prompt, hints, move |given| {
        explain_product(field, &Poly::new(given.to_vec()), &right, &working)
    })
}

fn lowering(evaluation: Rc<Evaluation>, prompt: Text) -> Quiz {
    let field = evaluation.field;
    let order = field.order();
    let key = AnswerKey::polynomial(field, evaluation.simplest()).named(P);
    let hints = [
        say!(
            "`x^{order} {} x` at every `x`, so an exponent of {order} or more can drop by {}.",
            equals(field),
            order - 1
        ),
        say!("Term by term, that gives `{}`.", brief_terms(&lowered_terms(field, &evaluation.poly))),
    ];
    key.open_quiz(Skill::Evaluating, prompt, hints, move |given| {
        let given = Poly::new(given.to_vec());
        let poly = &evaluation.poly;
        match field.elements().find(|&x| given.at(field, x) != poly.at(field, x)) {
            Some(x) => {
                Verdict::Wrong(say!("At `x = {x}` yours is {}, but `P` is {}.", given.at(field, x), poly.at(field, x)))
            }
            None => Verdict::Slip(format!("That has the same values. Now bring its degree below {order}.")),
        }
    })
}

fn value(evaluation: &Evaluation, index: usize, prompt: Text) -> Quiz {
    let field = evaluation.field;
    let (x, value) = evaluation.values[index];
    let poly = evaluation.simplest();
    let as_integers = value_in_ring(Ring { modulus: field.order() }, poly, x);
    let key =
        AnswerKey::number(field, value).values_at(&[x]).knowing(P, &evaluation.poly).foresee_integers([as_integers]);

    let working = substituted(poly, x);
    let idea = if evaluation.lower.is_some() {
        say!("`R` has the same values as `P`, so put {x} for `x` in `R`.")
    } else {
        say!("Put {x} for every `x` in `P`.")
    };
    let hints = [idea, say!("Work out `{working}` {}.", in_field(field))];
    key.quiz(Skill::Evaluating, prompt, hints, move |given| {
        say!("`{working}` doesn't come to {} {}.", given[0], in_field(field))
    })
}

fn roots(evaluation: Rc<Evaluation>, prompt: Text) -> Quiz {
    let field = evaluation.field;
    let key = AnswerKey::places(field, &evaluation.roots).named(P).knowing(P, &evaluation.poly);
    let hints = [
        say!("A root is an `x`, not a value."),
        say!("Look for each 0 in the row of values, and read the `x` above it."),
    ];
    key.quiz(Skill::Evaluating, prompt + say!(" Give each, or “none”."), hints, move |given| {
        let Some(&x) = given.iter().find(|x| !evaluation.roots.contains(x)) else {
            return say!("`P` is 0 at an `x` that you haven't named.");
        };
        match evaluation.poly.at(field, x) {
            0 => say!("`P({x})` is 0, but {x} is not one of these points."),
            value => say!("`P({x}) = {value}`, not 0."),
        }
    })
}

/// Asks what is left once the factors with these indices are out, unless that is just the leading coefficient.
fn quotient(evaluation: &Evaluation, indices: Range<usize>) -> Option<Quiz> {
    let field = evaluation.field;
    let rest = evaluation.rest_after(indices.end);
    if rest.degree() == 0 {
        return None;
    }
    let key = AnswerKey::new(field, AnswerKind::Polynomial, rest.coefficients().to_vec())
        .called(Subject::Quotient)
        .named(Name::of('Q'));

    let factors = brief_product(factors_between(evaluation, indices.clone()));
    let dividend = brief_poly(evaluation.rest_after(indices.start));
    let first_term = monomial(rest.leading(), rest.degree());
    let hints = [
        say!("Divide as on paper. The factor for a root leaves no remainder."),
        say!("It starts with `{first_term}`. What times `{factors}` is `{dividend}` {}?", in_field(field)),
    ];
    let prompt = say!("What is `{dividend}` divided by `{factors}`?");
    let divisor = Poly::with_roots(field, evaluation.factors[indices].iter().map(|factor| factor.root));
    Some(key.quiz(Skill::Dividing, prompt, hints, move |given| {
        let made = Poly::new(given.to_vec()).mul(field, &divisor);
        say!("Yours times `{factors}` is `{}`, not `{dividend}`.", brief_poly(&made))
    }))
}
