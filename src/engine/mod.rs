//! Solves a [`Problem`] and records every step of the working in a [`Trace`].
//!
//! Each algorithm has a file with its record (the numbers that it found) and its steps, which
//! are ordered as they happen, so `at >= step` means that `step` has been shown.

pub mod brute_force;
pub mod check;
pub mod cursor;
pub mod division;
pub mod equations;
pub mod figures;
pub mod lagrange;
pub mod pair;
pub mod problem;
pub mod receiver;
pub mod reduction;
pub mod route;
pub mod sender;
pub mod sizing;
pub mod trace;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::algebra::{Field, Point, Poly};
use division::Division;
use equations::{Equations, Form};
use figures::Figure;
use figures::arithmetic::Inverse;
use lagrange::Lagrange;
use problem::{Interpolation, Problem};
use reduction::{Reduction, System};
use route::Route;
use trace::{Answer, Chapter, Recorder, Step, Trace};

pub fn solve(problem: Problem) -> Trace {
    solve_by(problem, Route::default())
}

pub fn solve_by(problem: Problem, route: Route) -> Trace {
    let mut recorder = Recorder::following(route);
    let answer = match &problem {
        Problem::Send(sending) => {
            let sent = sender::send(&mut recorder, sending);
            let received = sent.received.clone();
            Answer::Decoding(receiver::receive(&mut recorder, &sending.code, received, Some(sent)))
        }
        Problem::Decode { code, received } => {
            Answer::Decoding(receiver::receive(&mut recorder, code, received.clone(), None))
        }
        Problem::Interpolate { field, points, by } => {
            let chapters = [Chapter::SetUp, Chapter::RowReduce, Chapter::Read];
            let chapters = match by {
                Interpolation::Lagrange => [Chapter::Interpolate; 3],
                Interpolation::System => chapters,
            };
            Answer::Polynomial(interpolate(&mut recorder, chapters, *field, points, *by))
        }
        Problem::Reduce { field, matrix } => {
            let reduction = recorder.reduce(System::unnamed(*field, matrix.clone()));
            recorder.record(Chapter::RowReduce, reduction.steps());
            Answer::Reduction(reduction)
        }
        Problem::Divide { field, dividend, divisor, sign } => {
            let division = Division::new(*field, dividend.clone(), divisor.clone(), *sign);
            recorder.record(Chapter::Divide, division.steps());
            Answer::Division(division)
        }
        Problem::Share { code, poly } => Answer::Shares(sender::share(&mut recorder, code, poly)),
        &Problem::Arithmetic { ring, number } => {
            let euclid = Inverse::new(ring, number);
            let (beats, inverse) = (euclid.beats.len(), ring.inv(euclid.a));
            return Figure::Inverse(euclid).trace(beats, problem, Answer::Inverse(inverse));
        }
        Problem::Size(needs) => {
            let sizing = sizing::Sizing::new(*needs);
            recorder.record(Chapter::Count, sizing.steps());
            Answer::Size(sizing)
        }
    };
    recorder.finish(problem, answer)
}

/// Finds the polynomial through `points`. A linear system fills `chapters` with its set-up,
/// its reduction and its reading; Lagrange needs only the first.
fn interpolate(
    recorder: &mut Recorder,
    chapters: [Chapter; 3],
    field: Field,
    points: &[Point],
    by: Interpolation,
) -> Poly {
    match by {
        Interpolation::Lagrange => {
            let lagrange = Lagrange::new(field, points.to_vec());
            recorder.record(chapters[0], lagrange.steps());
            lagrange.sum.clone()
        }
        Interpolation::System => {
            let form = Form::Coefficients { length: points.len(), letter: 'a' };
            let equations = Equations::new(field, form, points.to_vec());
            recorder.record(chapters[0], equations.steps());
            let reduction = recorder.reduce(equations.system.clone());
            recorder.record(chapters[1], reduction.steps());
            read_coefficients(recorder, chapters[2], &reduction).unwrap_or_default()
        }
    }
}

/// Reads a polynomial from a reduced system whose unknowns are its coefficients.
fn read_coefficients(recorder: &mut Recorder, chapter: Chapter, reduction: &Rc<Reduction>) -> Option<Poly> {
    let poly = Poly::from_highest(&reduction.solution()?);
    recorder.record(chapter, [Step::ReadPolynomial(Rc::new(poly.clone()))]);
    Some(poly)
}
