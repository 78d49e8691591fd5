//! Which steps are asked about, and how.

mod division;
mod endings;
mod interpolation;
mod packets;
mod system;
pub(super) mod written;

use super::Quiz;
use crate::engine::division::DivisionStep;
use crate::engine::figures::Figure;
use crate::engine::position::TraceStep;
use crate::engine::trace::{Answer, Step, Trace};
use crate::lesson::{Content, Lesson, LessonStep};

/// The question that leads to `step`, if it has one. Nothing is asked of a problem before its step `from`.
pub fn quiz_for(lesson: &Lesson, step: LessonStep, from: TraceStep) -> Option<Quiz> {
    let (part, offset) = lesson.locate(Some(step).filter(|&step| step <= lesson.last_step())?);
    match &lesson.parts[part].content {
        Content::Question(question) if offset == 1 => Some(written::quiz(question)),
        // A problem's first step on show is never asked for: there is nothing yet to go on.
        Content::Problem(worked) if offset > 0 => about(&worked.trace, worked.shown.start + offset, from),
        _ => None,
    }
}

fn about(trace: &Trace, step: TraceStep, from: TraceStep) -> Option<Quiz> {
    match (&trace.step(step), trace.problem.code()) {
        _ if step < from => None,
        (Step::Lagrange(lagrange, at), _) => interpolation::quiz(lagrange, *at),
        (Step::Figure(figure, _), _) => match &**figure {
            Figure::Inverse(euclid) if step == from.max(TraceStep::FIRST + 1) => interpolation::euclid(euclid),
            _ => None,
        },
        (Step::Encode(encoded, at), Some(code)) => packets::packet(code, encoded, *at),
        (Step::Check(check, at), Some(code)) => packets::reading(trace, code, check, *at),
        (Step::Size(sizing, at), _) => packets::size(sizing, *at),
        (Step::Equations(equations, at), _) => system::equation(equations, *at),
        (Step::ReadPolynomial(poly), _) => system::polynomial(trace.problem.field()?, poly),
        (Step::Pair(pair, at), _) => Some(system::pair(pair, *at)),
        (Step::Reduce(reduction, at), _) => endings::solutions(reduction, *at),
        (Step::Divide(division, DivisionStep::Remainder), _) => match &trace.answer {
            Answer::Decoding(decoding) if !division.remainder.is_zero() => {
                Some(endings::remainder(decoding.reception.errors))
            }
            _ => None,
        },
        (Step::Divide(division, at), _) => division::quiz(division, *at),
        _ => None,
    }
}
