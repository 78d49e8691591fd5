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
mod interpolation;
pub mod kind;
pub mod lagrange;
pub mod pair;
pub mod position;
pub mod problem;
pub mod receiver;
pub mod reduction;
pub mod route;
pub mod sender;
pub mod sizing;
pub mod trace;

#[cfg(test)]
mod tests;

use division::Division;

use figures::Figure;
use figures::arithmetic::Inverse;
use interpolation::interpolate;
use problem::{Interpolation, Problem};
use reduction::System;
use route::Route;
use trace::{Answer, Chapter, Recorder, Trace};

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
            recorder.record_reduction(Chapter::RowReduce, &reduction);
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
            let inverse = ring.inv(euclid.a);
            return Figure::Inverse(euclid).trace(problem, Answer::Inverse(inverse));
        }
        Problem::Size(needs) => {
            let sizing = sizing::Sizing::new(*needs);
            recorder.record(Chapter::Count, sizing.steps());
            Answer::Size(sizing)
        }
    };
    recorder.finish(problem, answer)
}
