//! The words for each kind of step, written once for the screen and for every export.

mod brute_force;
mod channel;
mod division;
mod ending;
pub(super) mod equations;
pub(super) mod lagrange;
pub(super) mod pair;
mod pose;
mod problem;
pub(super) mod reduction;
pub(super) mod sizing;

pub use ending::ending_in_brief;
pub use pose::pose;

use super::{Moment, Narration, figures};
use crate::engine::trace::Step;

pub fn narrate(moment: Moment<'_>) -> Narration<'_> {
    let problem = &moment.trace.problem;
    match (moment.step(), problem.code()) {
        (Step::Problem, _) => problem::narrate(problem, moment.notes),
        (Step::Lagrange(lagrange, at), _) => lagrange::narrate(moment, lagrange, *at),
        (Step::Equations(equations, at), _) => equations::narrate(moment, equations, *at),
        (Step::Reduce(reduction, at), _) => reduction::narrate(moment, reduction, *at),
        (Step::ReadPolynomial(poly), _) => pair::narrate_polynomial(poly),
        (Step::Divide(division, at), _) => division::narrate(moment, division, *at),
        (Step::Size(sizing, at), _) => sizing::narrate(sizing, *at),
        (Step::Figure(figure, beat), _) => {
            let remarks = if *beat == 0 { problem::remarks(problem, moment.notes) } else { Vec::new() };
            Narration { remarks, ..figures::show(figure, *beat).narration }
        }
        (Step::End, _) => ending::narrate(moment.trace),
        (Step::Encode(encoded, at), Some(code)) => channel::encode(code, encoded, *at),
        (Step::Transmit(transmission, at), Some(code)) => channel::transmit(code, transmission, *at),
        (Step::Receive(reception), Some(code)) => channel::receive(code, reception),
        (Step::Check(check, at), Some(code)) => channel::check(moment, code, check, *at),
        (Step::Pair(pair, at), Some(code)) => pair::narrate(code, pair, *at),
        (Step::Search(search, at), Some(code)) => brute_force::narrate(code, search, *at),
        // The steps just above belong to problems that have a code.
        (_, None) => Narration::default(),
    }
}
