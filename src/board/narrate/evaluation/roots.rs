//! The words for a polynomial's roots, the factors that they give, and what is left.

use std::ops::Range;

use itertools::Itertools;

use crate::algebra::{Element, Field};
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Narration, Text, math, say};
use crate::engine::evaluation::{Evaluation, Leftover, RootFactor};

/// Up to this degree, a polynomial that splits at all has a factor of degree 1.
const HIGHEST_SETTLED_BY_ROOTS: usize = 3;

/// `x - 2`, or just `x` for the root 0.
pub fn root_factor(field: Field, root: Element) -> String {
    if root == 0 { "x".into() } else { difference(field, 'x', root) }
}

/// P as its first `count` factors, times what is then left.
pub fn factored(evaluation: &Evaluation, count: usize) -> Vec<String> {
    let rest = evaluation.rest_after(count);
    let mut factors = Vec::new();
    if rest.degree() == 0 && rest.leading() != 1 {
        factors.push(rest.leading().to_string());
    }
    factors.extend(factors_between(evaluation, 0..count));
    if rest.degree() > 0 {
        factors.push(format!("({})", brief_poly(rest)));
    }
    factors
}

/// The factors with these indices, each once and with its power.
pub fn factors_between(evaluation: &Evaluation, indices: Range<usize>) -> Vec<String> {
    let roots = evaluation.factors[indices].iter().map(|factor| factor.root);
    roots.dedup_with_count().map(|(repeats, root)| power(in_brackets(evaluation.field, root), repeats)).collect()
}

/// [`factored`], as an equation.
pub fn factored_so_far(evaluation: &Evaluation, count: usize) -> Text {
    math!("P(x) {} {}", equals(evaluation.field), brief_product(factored(evaluation, count)))
}

fn in_brackets(field: Field, root: Element) -> String {
    let factor = root_factor(field, root);
    if root == 0 { factor } else { format!("({factor})") }
}

/// The words for picking the roots out of the values.
pub fn pick_out(evaluation: &Evaluation) -> Narration<'_> {
    let order = evaluation.field.order();
    let roots = &evaluation.roots;
    let gives_factor = format!("Each root `r` gives a factor `{}`.", difference(evaluation.field, 'x', 'r'));
    let sentence = if evaluation.poly.is_zero() {
        say!("A root is an `x` at which `P` is 0. Every coefficient of this `P` is 0, so any `x` is one.")
    } else if roots.len() == order as usize {
        say!("`P` is 0 at every `x`, although it is not the zero polynomial. {gives_factor}")
    } else if !roots.is_empty() {
        say!("A root is an `x` at which `P` is 0. {gives_factor}")
    } else if evaluation.is_whole_field() {
        say!(
            "A root is an `x` at which `P` is 0. We have tried {}, and there are no others.",
            all(order as usize, "element")
        )
    } else {
        say!("A root is an `x` at which `P` is 0, and no value here is 0.")
    };
    let title = if evaluation.is_whole_field() { say!("The roots") } else { say!("The roots among these points") };
    let result = if roots.is_empty() { say!("none") } else { say!("{}", brief_and(roots)) };
    Narration::new(title, result, sentence)
}

/// The words for taking out the factor at `index`.
pub fn take_out(evaluation: &Evaluation, index: usize) -> Narration<'_> {
    let field = evaluation.field;
    let RootFactor { root, rest } = &evaluation.factors[index];
    let before = evaluation.rest_after(index);
    let factor = root_factor(field, *root);
    let left = brief_poly(before);
    let reason = match evaluation.factors[..index].last() {
        None => format!("`P({root}) = 0`, so `{factor}` divides `P` with no remainder."),
        Some(previous) if previous.root == *root => {
            format!("What is left, `{left}`, is still 0 at {root}. So `{factor}` comes out again: a repeated root.")
        }
        Some(_) => {
            format!("At {root}, `P` is 0 but no factor so far is. So `{left}` is 0 there, and `{factor}` divides it.")
        }
    };
    let product = term(rest.leading().into(), &in_brackets(field, *root));
    let sentence = if rest.degree() == 0 && left != factor {
        say!("{reason} The quotient is {}, as `{product} {} {left}`.", rest.leading(), equals(field))
    } else {
        say!("{reason} The quotient is `{}`.", brief_poly(rest))
    };
    Narration::new(say!("Take out a factor"), factored_so_far(evaluation, index + 1), sentence)
        .why(move || Working::new(field).dividing_out(before, *root, rest))
}

/// The roots in a few words.
pub fn outcome(evaluation: &Evaluation) -> Text {
    let roots = &evaluation.roots;
    if evaluation.poly.is_zero() || roots.len() == evaluation.field.order() as usize {
        return say!("every `x` is a root");
    }
    let among = if evaluation.is_whole_field() { "" } else { " among these points" };
    if roots.is_empty() { say!("no root{among}") } else { say!("{}{among}", named("root", roots)) }
}

/// P with all its factors out, and whether it has other roots.
pub fn conclusion(evaluation: &Evaluation) -> Text {
    match evaluation.factors.len() {
        0 => what_is_left(evaluation),
        count => factored_so_far(evaluation, count).then(&what_is_left(evaluation)),
    }
}

fn what_is_left(evaluation: &Evaluation) -> Text {
    let field = evaluation.field;
    let rest = evaluation.cofactor();
    let degree = rest.degree();
    let count = evaluation.factors.len();
    let subject = if count == 0 { "`P`".into() } else { format!("What is left, `{}`,", brief_poly(rest)) };
    match &evaluation.leftover {
        Leftover::Zero => say!(
            "This is the zero polynomial. The rule that degree `d` allows at most `d` roots holds for every \
             polynomial but this one."
        ),
        Leftover::Constant if count == 0 => {
            say!("`P` is the constant {}, which is never 0. Degree 0 allows no roots.", rest.leading())
        }
        Leftover::Constant => say!(
            "Each factor uses up one degree, and `P` has degree {count}{}. So it has no other root.",
            if count > evaluation.roots.len() { ": a repeated root counts each time" } else { "" }
        ),
        Leftover::Rootless => {
            let verdict = if degree <= HIGHEST_SETTLED_BY_ROOTS {
                format!("With degree {degree}, that means it can't be split into lower factors.")
            } else {
                "Roots can't tell whether it has factors of higher degree.".into()
            };
            say!("{subject} is not 0 at any `x` {}, so it has no factor of degree 1. {verdict}", in_field(field))
        }
        Leftover::Missed(missed) => say!(
            "{subject} is 0 at `x = {}`, which we did not try. So these points miss {} of `P`.",
            brief_list(missed),
            counted(missed.len(), "root")
        ),
        Leftover::Unsearched => {
            say!("{subject} has degree {degree}, so it may have up to {degree} roots at the `x` that we did not try.")
        }
    }
}
