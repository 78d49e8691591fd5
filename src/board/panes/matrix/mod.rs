//! The augmented matrix, with the equation going into it or the polynomials coming out.

mod equations;
mod log;
mod reading;
mod reducing;
mod setup;
mod table;

use super::parts::waiting;
use crate::board::{Extras, Moment, Pane, Shown, say};
use crate::engine::brute_force::{Phase, SearchStep};
use crate::engine::equations::EquationStep;
use crate::engine::pair::PairStep;
use crate::engine::position::EventIndex;
use crate::engine::trace::{Answer, Step};

/// The matrix as the latest step to work on it left it.
pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    if let Some(pane) = moment.latest(|step| pane_after(moment, step)) {
        with_log(moment, pane)
    } else if let Answer::Reduction(reduction) = &moment.trace.answer {
        // A matrix that is the whole problem is on show from the start.
        reducing::unmarked(reduction, &reduction.system.matrix, EventIndex::FIRST)
    } else {
        waiting(table::TITLE, say!("waits for the equations"))
    }
}

/// A matrix has its extras from the start of its reduction until it has been read.
fn with_log<'a>(moment: Moment<'a>, mut pane: Pane<'a>) -> Pane<'a> {
    let is_in_hand = matches!(moment.step(), Step::Reduce(..) | Step::ReadPolynomial(_) | Step::Pair(..));
    if is_in_hand || matches!(moment.trace.answer, Answer::Reduction(_)) {
        pane.extras.log = log::log(moment);
    } else {
        pane.extras = Extras::default();
    }
    pane
}

/// The pane as `step` left it, if that step worked on the matrix.
fn pane_after<'a>(moment: Moment<'a>, step: &'a Step) -> Option<Pane<'a>> {
    let is_current = moment.is_at(step);
    let pane = match step {
        Step::Equations(equations, at) => {
            let first = if let Step::Equations(_, first) = moment.first_step() { first } else { *at };
            let shown = Shown { first, last: *at };
            if is_current && !reaches_a_row(moment) {
                setup::unknowns(equations, shown)
            } else {
                setup::equations(equations, shown, is_current)
            }
        }
        Step::Search(search, SearchStep::Guess(index, Phase::Omit)) => setup::guess(search, *index),
        Step::Reduce(reduction, at) if is_current => match moment.first_step() {
            Step::Reduce(_, first) if first < *at => reducing::folded(reduction, moment.matrix()?, first, *at),
            _ => reducing::marked(reduction, moment.matrix()?, *at),
        },
        Step::Reduce(reduction, at) => reducing::unmarked(reduction, moment.matrix()?, *at),
        Step::ReadPolynomial(found) => reading::polynomial(moment.latest_reduction()?, found, is_current),
        Step::Pair(pair, at) => {
            let first = if moment.fold.is_some() { PairStep::ReadQ } else { *at };
            let current = if is_current { Some(Shown { first, last: *at }) } else { None };
            reading::pair(moment.latest_reduction()?, pair, current)
        }
        // A step that happens in another pane leaves this one as it was.
        _ => return None,
    };
    Some(pane)
}

/// Whether the lesson goes on until some point's equation is written.
fn reaches_a_row(moment: Moment) -> bool {
    !matches!(
        moment.trace.step(moment.excerpt.last),
        Step::Equations(_, EquationStep::Locator | EquationStep::Unknowns | EquationStep::Identity)
    ) || moment.trace.stage_of(moment.cursor.position()).steps.end <= moment.excerpt.last
}
