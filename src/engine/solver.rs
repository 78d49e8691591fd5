//! Hands each kind of problem to its algorithm.

use super::division::Division;
use super::evaluation::Evaluation;
use super::figures::Figure;
use super::figures::arithmetic::Inverse;
use super::interpolation::{Chapters, interpolate};
use super::problem::{Interpolation, Problem};
use super::reduction::System;
use super::route::Route;
use super::sizing::Sizing;
use super::trace::{Answer, Chapter, Recorder, Trace};
use super::{receiver, sender};

/// Solves `problem`, and records every step.
pub fn solve(problem: Problem) -> Trace {
    solve_by(problem, Route::default())
}

/// Solves `problem` by a student's `route` as far as that goes, and from there as [`solve`] would.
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
            let chapters = match by {
                Interpolation::Lagrange => Chapters::all(Chapter::Interpolate),
                Interpolation::System => {
                    Chapters { set_up: Chapter::SetUp, reduce: Chapter::RowReduce, read: Chapter::Read }
                }
            };
            Answer::Polynomial(interpolate(&mut recorder, chapters, *field, points, *by))
        }
        Problem::Reduce { field, unknowns, matrix } => {
            let system = System { field: *field, unknowns: unknowns.clone(), alias: None, matrix: matrix.clone() };
            let reduction = recorder.reduce(system);
            recorder.record_reduction(Chapter::RowReduce, &reduction);
            Answer::Reduction(reduction)
        }
        Problem::Divide { field, dividend, divisor, sign } => {
            let division = Division::new(*field, dividend.clone(), divisor.clone(), *sign);
            recorder.record(Chapter::Divide, division.steps());
            Answer::Division(division)
        }
        Problem::Evaluate { field, expression, points } => {
            let evaluation = Evaluation::new(*field, expression.clone(), points);
            evaluation.record(&mut recorder);
            Answer::Evaluation(evaluation)
        }
        Problem::Share { code, poly } => Answer::Shares(sender::share(&mut recorder, code, poly)),
        // The working for an inverse is itself a figure.
        &Problem::Arithmetic { ring, number } => {
            let euclid = Inverse::new(ring, number);
            let answer = Answer::Inverse(ring.inv(euclid.a));
            return Figure::Inverse(euclid).trace(problem, answer);
        }
        Problem::Size(needs) => {
            let sizing = Sizing::new(*needs);
            recorder.record(Chapter::Count, sizing.steps());
            Answer::Size(sizing)
        }
    };
    recorder.finish(problem, answer)
}
