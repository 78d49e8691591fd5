//! The last step: the answer, or why there is none, and how far it can be trusted.

use super::context::code_of;
use super::{decoding, evaluation};
use crate::algebra::Poly;
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Moment, Narration, Text, math, say};
use crate::engine::division::Division;
use crate::engine::problem::{Code, Problem};
use crate::engine::receiver::Decoding;
use crate::engine::reduction::Reduction;
use crate::engine::sender::Encoded;
use crate::engine::sizing::Sizing;
use crate::engine::trace::Answer;

/// The words for the trace's answer.
pub fn narrate(moment: Moment<'_>) -> Narration<'_> {
    match &moment.trace.answer {
        Answer::Decoding(decoding) => decoded(code_of(moment), decoding),
        Answer::Polynomial(poly) => interpolated(&moment.trace.problem, poly),
        Answer::Reduction(reduction) => solved(reduction),
        Answer::Division(division) => divided(division),
        Answer::Evaluation(record) => ending(evaluation::outcome(record), evaluation::conclusion(record)),
        Answer::Shares(encoded) => shared(code_of(moment), encoded),
        Answer::Size(sizing) => sized(sizing),
        Answer::Inverse(_) | Answer::Number { .. } => {
            unreachable!("arithmetic is always a figure, which ends with its last beat")
        }
    }
}

/// Every last step has the same title.
fn ending<'a>(result: Text, sentence: Text) -> Narration<'a> {
    Narration::new(say!("The result"), result, sentence)
}

fn decoded<'a>(code: &Code, decoding: &Decoding) -> Narration<'a> {
    let mut narration = ending(decoding::outcome(code, decoding), decoding::explanation(code, decoding));
    narration.remarks.extend(decoding::remark(code, decoding));
    narration
}

fn interpolated<'a>(problem: &'a Problem, poly: &'a Poly) -> Narration<'a> {
    let Problem::Interpolate { field, points, .. } = problem else {
        unreachable!("only an interpolation has a polynomial for its answer")
    };
    let highest_degree = points.len() - 1;
    let these_points = agree(points.len(), "this point", "these points");
    let lower = if poly.degree() < highest_degree { " Its degree came out lower, which is allowed." } else { "" };
    let sentence = say!("No other polynomial of degree at most {highest_degree} passes through {these_points}.{lower}");
    let (last_x, _) = points[points.len() - 1];
    ending(math!("P(x) = {}", brief_poly(poly)), sentence)
        .why(move || Working::new(*field).evaluation("P", poly, last_x))
}

fn solved<'a>(reduction: &Reduction) -> Narration<'a> {
    let Some(values) = reduction.solution() else {
        let sentence = say!("One row says that 0 is something else, so no values satisfy every equation.");
        return ending(say!("no solution"), sentence);
    };
    let system = &reduction.system;
    let order = system.field.order();
    let sentence = match reduction.free_columns().len() {
        0 => say!("Every unknown has a pivot, so this is the only solution."),
        free => say!(
            "This is the solution with {} at 0. Each free unknown can take {order} values, so there are `{}` \
             solutions in all.",
            agree(free, "the free unknown", "the free unknowns"),
            power(order, free)
        ),
    };
    let solution = system.unknowns.iter().zip(values).map(|(&name, value)| format!("{} = {value}", unknown(name)));
    ending(math!("{}", brief_list(solution)), sentence)
}

fn divided<'a>(division: &Division) -> Narration<'a> {
    let field = in_field(division.field);
    ending(
        say!("quotient `{}`, remainder `{}`", brief_poly(&division.quotient), brief_poly(&division.remainder)),
        say!("The divisor times the quotient, plus the remainder, gives the dividend back {field}."),
    )
}

fn shared<'a>(code: &Code, encoded: &Encoded) -> Narration<'a> {
    let shares = code.points.iter().copied().zip(encoded.codeword.iter().copied());
    let strength = match code.length {
        1 => "A share by itself gives the secret away.".into(),
        threshold => {
            format!("Any {threshold} of these shares give `P`, and so the secret. Fewer fit every secret equally well.")
        }
    };
    let sentence = say!("{strength} This is for learning, not for real secrets.");
    ending(math!("{}", brief_points(shares)), sentence)
}

fn sized<'a>(sizing: &Sizing) -> Narration<'a> {
    let sentence = if let Some(field) = sizing.needs.field {
        let name = capital(&field_name(field));
        let verdict = if u64::from(field.order()) < sizing.bound { "won't do" } else { "serves" };
        say!("{name} {verdict}: it has {} elements, and this takes {}.", field.order(), sizing.bound)
    } else if sizing.prime > u32::MAX.into() {
        say!("Any larger prime serves too, though the other commands stop below `2^32`.")
    } else {
        say!("Any larger prime serves too. It only makes each packet bigger.")
    };
    ending(say!("{}, mod {}", counted(sizing.packets, "packet"), sizing.prime), sentence)
}
