//! The words for a folded run of steps. They are about the whole run, and are none of its steps' own.

mod receiving;
mod sending;
mod solving;

use super::context::code_of;
use super::evaluation;
use super::receiver;
use crate::board::{Fold, Moment, Narration};
use crate::engine::check::CheckStep;
use crate::engine::division::DivisionStep;
use crate::engine::equations::EquationStep;
use crate::engine::lagrange::LagrangeStep;
use crate::engine::pace::Pace;
use crate::engine::trace::Step;

/// The words for the run that `fold` shows as one. It is known by its last step, which `moment` is at.
pub fn narrate<'a>(moment: Moment<'a>, fold: Fold) -> Option<Narration<'a>> {
    let is_outline = fold.pace == Pace::Outline;
    Some(match moment.step() {
        Step::Lagrange(lagrange, LagrangeStep::Basis(index, _)) => sending::basis(lagrange, *index),
        Step::Lagrange(lagrange, _) if is_outline => sending::interpolation(lagrange),
        Step::Lagrange(lagrange, _) => sending::sum_of_deltas(lagrange),
        Step::Encode(encoded, _) => sending::packets(code_of(moment), encoded),
        Step::Transmit(transmission, _) => sending::crossing(code_of(moment), transmission),
        Step::Receive(reception) if moment.hides_sender() => receiver::receive(code_of(moment), reception),
        Step::Receive(reception) => sending::arrival(moment, reception)?,
        Step::Size(sizing, at) => sending::sizing(sizing, *at),

        Step::Equations(equations, EquationStep::Equation(..)) if is_outline => {
            solving::all_equations(moment, equations)
        }
        Step::Equations(equations, EquationStep::Equation(row, _)) => solving::equation(moment, equations, *row),
        Step::Equations(equations, _) => solving::unknowns(moment, equations),
        Step::Reduce(reduction, _) if is_outline => solving::reduction(reduction),
        Step::Reduce(reduction, at) => solving::column(reduction, *at, moment.matrix()?)?,
        Step::ReadPolynomial(found) => solving::polynomial(moment.latest_reduction()?, found),
        Step::Pair(pair, _) => solving::pair(moment, moment.latest_reduction()?, pair),

        Step::Search(search, at) => receiving::guesses(moment, fold, search, *at)?,
        Step::Divide(division, DivisionStep::Round(index, _)) => receiving::round(division, *index),
        Step::Divide(division, _) => receiving::division(moment, division),
        Step::Check(check, CheckStep::Message) => receiving::message(moment, check),
        Step::Check(check, _) => receiving::comparison(moment, check),

        Step::Evaluate(record, at) => evaluation::run(record, *at, moment.cursor.position().since(fold.first) + 1)?,

        // Every pace stops both at these and just before them.
        Step::Problem | Step::Figure(..) | Step::End => return None,
    })
}
