//! Which single steps are asked about.

use super::{check, division, endings, equations, evaluation, interpolation, inverse, packets, pair, written};
use crate::engine::division::DivisionStep;
use crate::engine::figures::Figure;
use crate::engine::position::TraceStep;
use crate::engine::trace::{Step, Trace};
use crate::lesson::{Content, Lesson, LessonStep};
use crate::practice::quiz::Quiz;

/// The question that leads to `step`, if it has one. Nothing is asked of a problem before its step `from`.
pub fn quiz_for(lesson: &Lesson, step: LessonStep, from: TraceStep) -> Option<Quiz> {
    if step > lesson.last_step() {
        return None;
    }
    let (part, offset) = lesson.locate(step);
    // A part's first step is never asked for: there is nothing yet to go on.
    if offset == 0 {
        return None;
    }
    match &lesson.parts[part].content {
        Content::Card(_) => None,
        Content::Question(question) if question.is_open() => None,
        Content::Question(question) => Some(written::quiz(question)),
        Content::Problem(worked) => {
            let step = worked.shown.start + offset;
            match worked.trace.step(step) {
                Step::Lagrange(lagrange, at) if interpolation::is_given_away(&lagrange, at) => None,
                _ => quiz_on_trace(&worked.trace, step, from),
            }
        }
    }
}

/// The question that leads to `step` of `trace`, if it has one and is not before `from`.
pub fn quiz_on_trace(trace: &Trace, step: TraceStep, from: TraceStep) -> Option<Quiz> {
    if step < from {
        return None;
    }
    match trace.step(step) {
        Step::Lagrange(lagrange, at) => interpolation::quiz(&lagrange, at),
        Step::Encode(encoded, at) => packets::packet(trace.problem.code()?, &encoded, at),
        Step::Size(sizing, at) => packets::size(&sizing, at),
        Step::Equations(equations, at) => equations::quiz(&equations, at),
        Step::Reduce(reduction, at) => endings::solutions(&reduction, at),
        Step::ReadPolynomial(poly) => Some(equations::read_polynomial(trace.problem.field()?, &poly)),
        Step::Pair(pair, at) => Some(pair::quiz(&pair, at)),
        Step::Divide(division, DivisionStep::Remainder) => endings::remainder(trace, &division),
        Step::Divide(division, at) => division::quiz(&division, at),
        Step::Check(check, at) => check::quiz(trace, &check, at),
        Step::Evaluate(record, at) => evaluation::quiz(&record, at),
        Step::Figure(figure, _) => {
            // Only an inverse is asked for, and only once: the steps after that show how it is found.
            let Figure::Inverse(euclid) = &*figure else { return None };
            let first_asked = from.max(TraceStep::FIRST + 1);
            if step == first_asked { inverse::of_figure(euclid) } else { None }
        }
        Step::Problem | Step::Transmit(..) | Step::Receive(_) | Step::Search(..) | Step::End => None,
    }
}
