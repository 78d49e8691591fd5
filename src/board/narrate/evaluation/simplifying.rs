//! The words for multiplying out, and for lowering the degree.

use itertools::iproduct;

use crate::algebra::Field;
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Narration, math, say};
use crate::engine::evaluation::{Evaluation, lowered_degree, lowered_terms};
use crate::engine::expansion::{Rewrite, RewriteKind, totals};
use crate::engine::expression::{Bracket, Expression, SignedTerm};

/// With more terms than this, a product is not written out before its like terms are added.
const MOST_TERMS_WRITTEN: usize = 24;

/// The words for one line of multiplying out.
pub fn rewrite(field: Field, rewrite: &Rewrite) -> Narration<'_> {
    let (title, method) = match &rewrite.kind {
        RewriteKind::Multiply(left, right) => ("Multiply", how_to_multiply(left, right)),
        RewriteKind::Square(bracket) => ("Square", how_to_square(bracket)),
        RewriteKind::Collect(sum) if sum.is_collected() => ("Reduce", how_to_reduce(field)),
        RewriteKind::Collect(sum) => ("Add up", how_to_add(sum)),
    };
    let result = math!("{} {} {}", worked_on(&rewrite.kind), equals(field), brief_poly(&rewrite.result));
    let sentence = say!("{method}{}", what_came_of(field, rewrite));
    Narration::new(say!("{title}"), result, sentence).why(move || arithmetic(field, &rewrite.kind))
}

/// The part of the expression that a rewrite works on.
pub fn worked_on(kind: &RewriteKind) -> String {
    match kind {
        RewriteKind::Multiply(left, right) if is_multiplier(left) => {
            format!("{}({})", brief_expression(left), brief_expression(right))
        }
        RewriteKind::Multiply(left, right) => format!("({})({})", brief_expression(left), brief_expression(right)),
        RewriteKind::Square(bracket) => format!("({})^2", brief_expression(&bracket.inside)),
        RewriteKind::Collect(sum) => brief_expression(sum),
    }
}

/// Whether a factor can stand before a bracket with none of its own.
fn is_multiplier(factor: &Expression) -> bool {
    matches!(&factor.summands[..], [only] if !only.is_subtracted)
}

fn how_to_multiply(left: &Expression, right: &Expression) -> String {
    match (left.summands.len(), right.summands.len()) {
        (1, 1) => "Multiply the numbers, and add the powers of `x`.".into(),
        (1, _) => format!("Multiply each term of `{}` by `{}`.", brief_expression(right), brief_expression(left)),
        (_, 1) => format!("Multiply each term of `{}` by `{}`.", brief_expression(left), brief_expression(right)),
        _ => "Multiply each term of the first bracket by each of the second, and add any like terms.".into(),
    }
}

fn how_to_square(Bracket { inside, exponent }: &Bracket) -> String {
    let method = if inside.summands.len() == 1 {
        "Square the number, and double the power of `x`."
    } else {
        "A square is the bracket times itself: multiply each term by each, and add like terms."
    };
    if *exponent == 2 {
        return method.into();
    }
    let squares =
        if *exponent == 3 { "the square".into() } else { format!("the square to the power {}", exponent / 2) };
    let odd_one = if exponent % 2 == 1 { ", times the bracket once more" } else { "" };
    format!("The power {exponent} is {squares}{odd_one}. {method}")
}

fn how_to_reduce(field: Field) -> String {
    let order = field.order();
    format!("Adding {order} changes nothing mod {order}, so add it to each negative coefficient.")
}

fn how_to_add(sum: &Expression) -> String {
    let subtracts_bracket = sum.summands.iter().any(|summand| summand.is_subtracted && !summand.brackets.is_empty());
    let method = if subtracts_bracket {
        "A minus before a bracket changes the sign of every term in it. Then add any terms with the same power."
    } else if sum.has_brackets() {
        "Drop the brackets, and add any terms with the same power of `x`."
    } else {
        "Terms with the same power of `x` make one term: add their coefficients."
    };
    method.into()
}

/// A sentence on how whole numbers, or bits, led to the result. It is empty if there is nothing to add.
fn what_came_of(field: Field, Rewrite { kind, result, .. }: &Rewrite) -> String {
    let terms = kind.terms(field);
    let unreduced = totals(field, &terms);
    let is_only_reduced = matches!(kind, RewriteKind::Collect(sum) if sum.is_collected());
    let needs_reducing = unreduced.iter().any(|&total| total != field.reduce(total).into());
    let cancelled = terms.iter().map(|term| term.degree).filter(|&degree| result.coefficient(degree) == 0).max();

    if needs_reducing && !is_only_reduced {
        format!(" That gives `{}`, which we reduce {}.", brief_sum(raw_terms(&unreduced)), in_field(field))
    } else if result.is_zero() {
        " Everything cancels.".into()
    } else {
        match cancelled {
            None => String::new(),
            Some(0) => " The constants cancel.".into(),
            Some(degree) => format!(" The `{}` terms cancel.", power('x', degree)),
        }
    }
}

fn arithmetic<'a>(field: Field, kind: &RewriteKind) -> Working<'a> {
    let terms = kind.terms(field);
    let factors = match kind {
        RewriteKind::Multiply(left, right) => Some((left, right)),
        RewriteKind::Square(bracket) => Some((&bracket.inside, &bracket.inside)),
        RewriteKind::Collect(_) => None,
    };
    let mut lines = Vec::new();
    if terms.len() <= MOST_TERMS_WRITTEN {
        lines.extend(factors.and_then(|(left, right)| distributed(left, right)));
        lines.push(written_terms(&terms));
    }
    let unreduced = totals(field, &terms);
    lines.push(sum(raw_terms(&unreduced)));
    let start = worked_on(kind);
    lines.retain(|line| *line != start);
    let working = Working::new(field).words(math!("{start}")).chain("", lines).reducing(&unreduced).like_terms(&terms);
    let Some((left, right)) = factors else { return working };
    let pairs = iproduct!(&left.summands, &right.summands);
    working.bit_product(pairs.map(|(a, b)| (a.coefficient, b.coefficient)))
}

/// `x(x - 5) - 2(x - 5)`, where both factors are sums.
fn distributed(left: &Expression, right: &Expression) -> Option<String> {
    if left.summands.len() == 1 || right.summands.len() == 1 {
        return None;
    }
    let bracket = format!("({})", expression(right));
    Some(sum(left.terms().iter().map(|each| term(each.coefficient, &(power('x', each.degree) + &bracket)))))
}

fn written_terms(terms: &[SignedTerm]) -> String {
    sum(terms.iter().map(|term| monomial(term.coefficient, term.degree)))
}

/// The words for finding the polynomial of lower degree that is the same function as P.
pub fn lower(evaluation: &Evaluation) -> Narration<'_> {
    let field = evaluation.field;
    let order = field.order();
    let law = if field.poly().is_none() { " (Fermat's little theorem)" } else { "" };
    let sentence = say!(
        "{}, `x^{order} {} x` at every `x`{law}, so an exponent of {order} or more can drop by {}. `R` is not the \
         same polynomial as `P`, but it has the same values.",
        capital(&in_field(field)),
        equals(field),
        order - 1
    );
    Narration::new(say!("Lower the degree"), math!("R(x) = {}", brief_poly(evaluation.simplest())), sentence)
        .why(move || lowering(evaluation))
}

fn lowering<'a>(evaluation: &Evaluation) -> Working<'a> {
    let field = evaluation.field;
    let period = field.order() as usize - 1;
    let mut working = Working::new(field);
    for (degree, _) in evaluation.poly.terms().filter(|&(degree, _)| degree > period) {
        let lowered = lowered_degree(field, degree);
        let drops = (degree - lowered) / period;
        let reason = say!("becomes `{}`, as `{degree} - {drops}*{period} = {lowered}`", power('x', lowered));
        working = working.line(math!("x^{degree}"), reason);
    }
    let terms = lowered_terms(field, &evaluation.poly);
    let unreduced = totals(field, &terms);
    let lines = [written_terms(&terms), sum(raw_terms(&unreduced))];
    working.gap().chain("R(x)", lines).reducing(&unreduced).like_terms(&terms)
}
