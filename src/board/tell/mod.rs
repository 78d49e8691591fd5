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

use super::{Moment, Telling, figures};
use crate::engine::trace::Step;

pub fn tell(moment: Moment<'_>) -> Telling<'_> {
    let problem = &moment.trace.problem;
    match (moment.step(), problem.code()) {
        (Step::Problem, _) => problem::tell(problem, moment.notes),
        (Step::Lagrange(lagrange, at), _) => lagrange::tell(moment, lagrange, *at),
        (Step::Equations(equations, at), _) => equations::tell(moment, equations, *at),
        (Step::Reduce(reduction, at), _) => reduction::tell(moment, reduction, *at),
        (Step::ReadPolynomial(poly), _) => pair::tell_polynomial(poly),
        (Step::Divide(division, at), _) => division::tell(moment, division, *at),
        (Step::Size(sizing, at), _) => sizing::tell(sizing, *at),
        (Step::Figure(figure, beat), _) => {
            let remarks = if *beat == 0 { problem::remarks(problem, moment.notes) } else { Vec::new() };
            Telling { remarks, ..figures::show(figure, *beat).telling }
        }
        (Step::End, _) => ending::tell(moment.trace),
        (Step::Encode(encoded, at), Some(code)) => channel::encode(code, encoded, *at),
        (Step::Transmit(transmission, at), Some(code)) => channel::transmit(code, transmission, *at),
        (Step::Receive(reception), Some(code)) => channel::receive(code, reception),
        (Step::Check(check, at), Some(code)) => channel::check(moment, code, check, *at),
        (Step::Pair(pair, at), Some(code)) => pair::tell(code, pair, *at),
        (Step::Search(search, at), Some(code)) => brute_force::tell(code, search, *at),
        // The steps just above belong to problems that have a code.
        (_, None) => Telling::default(),
    }
}
