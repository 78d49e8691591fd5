//! Questions on a folded run of steps. They ask for what the run comes to, with none of its working on show.

use std::ops::Range;
use std::rc::Rc;

use itertools::Itertools;

use super::evaluation;
use super::single::quiz_on_trace;
use crate::algebra::{Matrix, Poly, RowOp};
use crate::board::phrase::*;
use crate::board::{Text, say, written_operation};
use crate::engine::check::CheckStep;
use crate::engine::division::{Division, DivisionStep};
use crate::engine::equations::EquationStep;
use crate::engine::lagrange::{Lagrange, LagrangeStep};
use crate::engine::pace::Pace;
use crate::engine::position::{EventIndex, TraceStep};
use crate::engine::problem::{Problem, Sign};
use crate::engine::reduction::{Event, Reduction, System};
use crate::engine::trace::{Step, Trace};
use crate::lesson::Walk;
use crate::notation::claims::{Name, Subject};
use crate::practice::answer_key::AnswerKey;
use crate::practice::quiz::{Quiz, Skill};

/// The questions that lead to the folded run after `walk`'s step, in order. None is asked before the step `from`.
pub fn quizzes_for_next_run(walk: &Walk, from: TraceStep) -> Vec<Quiz> {
    let stop = walk.next_stop();
    let Some(moment) = walk.moment().filter(|_| !walk.ends_part()) else { return Vec::new() };
    let first = moment.cursor.position() + 1;
    let run = first..first + stop.step_count();
    if run.end <= from {
        return Vec::new();
    }
    quizzes(moment.trace, run, stop.pace, moment.cursor.matrix())
}

/// `matrix` is the one on show before the run.
fn quizzes(trace: &Trace, run: Range<TraceStep>, pace: Pace, matrix: Option<&Matrix>) -> Vec<Quiz> {
    let last = run.end - 1;
    let is_outline = pace == Pace::Outline;
    let at = |step| quiz_on_trace(trace, step, TraceStep::FIRST);
    let quizzes = match trace.step(last) {
        Step::Lagrange(lagrange, step) => vec![at(last).map(|quiz| from_the_points(quiz, &lagrange, step, pace))],
        // A share is all that its problem comes to. A packet is only on the way to the message.
        Step::Encode(..) if is_outline && !matches!(trace.problem, Problem::Share { .. }) => Vec::new(),
        Step::Encode(..) => vec![at(last)],
        Step::Equations(_, EquationStep::Equation(..)) if !is_outline => vec![at(run.start)],
        Step::Reduce(reduction, _) if is_outline => vec![at(last).or_else(|| solution(&reduction))],
        Step::Reduce(reduction, event) => vec![matrix.and_then(|before| column(&reduction, event, before))],
        Step::ReadPolynomial(_) => vec![at(last).map(after_solving)],
        Step::Pair(..) => vec![at(last - 2).map(after_solving), at(last - 1).map(with_q_found)],
        Step::Divide(_, DivisionStep::Round(..)) | Step::Size(..) => vec![at(run.start)],
        Step::Divide(division, _) => quotient_and_remainder(trace, &division),
        Step::Check(_, CheckStep::Message) => vec![at(run.start)],
        Step::Check(..) => vec![at(run.start), at(run.start + 1)],
        Step::Evaluate(record, step) => vec![evaluation::quiz_on_run(&record, step, run.end.since(run.start))],
        Step::Equations(..) | Step::Transmit(..) | Step::Receive(_) | Step::Search(..) => Vec::new(),
        Step::Problem | Step::Figure(..) | Step::End => Vec::new(),
    };
    quizzes.into_iter().flatten().collect()
}

/// A question on a Δ or on P, with hints that start from the points.
fn from_the_points(quiz: Quiz, lagrange: &Lagrange, step: LagrangeStep, pace: Pace) -> Quiz {
    let weighted = brief_sum(lagrange.points.iter().map(|(x, y)| format!("{y}*Δ_{x}")));
    let hints = match step {
        LagrangeStep::Basis(index, _) => {
            let (x, _) = lagrange.points[index];
            let factors = brief_product(
                lagrange.others(index).map(|other| format!("({})", difference(lagrange.field, "x", other))),
            );
            [
                say!("It is 0 at every other point, and 1 at `x = {x}`."),
                say!("Multiply `{factors}` by the inverse of its value at `x = {x}`."),
            ]
        }
        _ if pace == Pace::Outline => {
            [say!("For each point, build a `Δ` that is 1 there and 0 at the others."), say!("Then `P = {weighted}`.")]
        }
        _ => [say!("Multiply each `Δ` by the value at its point, and add."), say!("Work out `{weighted}`.")],
    };
    Quiz { hints, ..quiz }
}

/// A question on what a matrix gives, asked before the matrix is reduced.
fn after_solving(quiz: Quiz) -> Quiz {
    let hints = [
        say!("Row-reduce the matrix on paper, or solve the equations in any other way."),
        say!("The unknowns' values are the coefficients, with the highest power's first."),
    ];
    Quiz { prompt: say!("Solve the equations. ") + quiz.prompt.clone(), hints, ..quiz }
}

fn with_q_found(quiz: Quiz) -> Quiz {
    let hints = [
        say!("The same solution gives the `b`'s. Any row with one `b` in it will do, now that you have the `a`'s."),
        say!("Put the `b`'s into `E` as it was first written, signs and all."),
    ];
    Quiz { hints, ..quiz }
}

/// Asks for the value of every unknown, if there is just one solution.
fn solution(reduction: &Rc<Reduction>) -> Option<Quiz> {
    let values = reduction.solution().filter(|_| reduction.free_columns().is_empty())?;
    let system = &reduction.system;
    let names = brief_and(system.unknowns.iter().map(|&name| format!("`{}`", unknown(name))));
    let hints = [
        say!("Row-reduce the matrix on paper, or solve the equations in any other way."),
        say!("Clear below each pivot, then above. The values are then after the bar."),
    ];
    let key = AnswerKey::solution(system, values);
    let reduction = Rc::clone(reduction);
    Some(key.quiz(Skill::Reducing, say!("Solve the equations. Give {names}."), hints, move |given| {
        let System { field, matrix, .. } = &reduction.system;
        let left_side = |row: usize| {
            let products = given.iter().enumerate().map(|(column, &value)| field.mul(matrix.at(row, column), value));
            products.fold(0, |sum, product| field.add(sum, product))
        };
        let row = (0..matrix.height()).find(|&row| left_side(row) != matrix.right_side(row)).unwrap_or(0);
        say!("With those, row {} comes to {}, and it must be {}.", row + 1, left_side(row), matrix.right_side(row))
    }))
}

/// Asks for the last row that a column's operations write, ending with the event `at`.
fn column(reduction: &Reduction, at: EventIndex, before: &Matrix) -> Option<Quiz> {
    let Event::Operation { op: last, pivot } = reduction.event(at) else { return None };
    let system = &reduction.system;
    let name = unknown(system.unknowns[pivot.column]);
    let (row, task) = match last {
        RowOp::Swap(..) => return None,
        RowOp::Scale { row, .. } => (row, format!("Make the pivot for `{name}` a 1, in row {}.", row + 1)),
        RowOp::AddMultiple { row, source, .. } => {
            (row, format!("With a pivot of 1 in row {}, clear `{name}` from row {}.", source + 1, row + 1))
        }
    };
    let operations = reduction.operations_in(reduction.column_of(at)).collect_vec();
    // After a swap the rows would go by other numbers than those on show.
    if operations.iter().any(|op| matches!(op, RowOp::Swap(..))) {
        return None;
    }
    let mut after = before.clone();
    for &op in &operations {
        after.apply(system.field, op);
    }
    let needed = operations.iter().filter(|op| [row, pivot.row].contains(&op.target()));
    let needed = needed.map(|&op| format!("`{}`", written_operation(system.field, op, Sign::Minus))).join(", then ");
    let hints = [say!("Whatever you do to one entry of a row, do to all of them."), say!("Do {needed}.")];
    let right = after.rows()[row].clone();
    let key = AnswerKey::row(system, right.clone());
    Some(key.quiz(Skill::Reducing, say!("{task} What is that row then?"), hints, move |given| {
        let wrong = given.iter().zip(&right).positions(|(given, right)| given != right).map(|column| column + 1);
        say!("Look again at {}.", named("column", wrong.collect_vec()))
    }))
}

/// Asks for the quotient, which in a decoding that succeeds is P, and then for any remainder.
fn quotient_and_remainder(trace: &Trace, division: &Rc<Division>) -> Vec<Option<Quiz>> {
    let prompt = match trace.problem.code() {
        Some(_) => say!("To find `P`, divide by `E`. What is the quotient?"),
        None => say!("Divide. What is the quotient?"),
    };
    let hints = [
        say!("Use long division: each term of the quotient removes the highest power that is left."),
        say!("Divide `{}` by `{}`.", brief_poly(&division.dividend), brief_poly(&division.divisor)),
    ];
    let name = if trace.problem.code().is_some() { 'P' } else { 'Q' };
    let key = AnswerKey::polynomial(division.field, &division.quotient)
        .called(Subject::Quotient)
        .named(Name::of(name))
        .knowing_the(Subject::Remainder, &division.remainder);
    let record = Rc::clone(division);
    let quotient = key.quiz(Skill::Dividing, prompt, hints, move |given| left_by(&record, &Poly::new(given.to_vec())));
    vec![Some(quotient), remainder(trace, division)]
}

/// Says what a wrong `quotient` leaves of the dividend.
fn left_by(division: &Division, quotient: &Poly) -> Text {
    let left = division.dividend.sub(division.field, &quotient.mul(division.field, &division.divisor));
    say!("Taking away yours times the divisor leaves `{}`, whose degree is too high.", brief_poly(&left))
}

/// A decoding that succeeds has no remainder to ask for.
fn remainder(trace: &Trace, division: &Division) -> Option<Quiz> {
    if trace.problem.code().is_some() && division.remainder.is_zero() {
        return None;
    }
    let working = format!(
        "({}) {} ({})*({})",
        brief_poly(&division.dividend),
        minus(division.field),
        brief_poly(&division.quotient),
        brief_poly(&division.divisor)
    );
    let hints = [say!("It is the dividend less the quotient times the divisor."), say!("Work out `{working}`.")];
    let key = AnswerKey::polynomial(division.field, &division.remainder)
        .multiplied_out()
        .called(Subject::Remainder)
        .knowing_the(Subject::Quotient, &division.quotient);
    Some(key.quiz(Skill::Dividing, say!("What is the remainder?"), hints, move |_| {
        say!("`{working}` doesn't come to that.")
    }))
}
