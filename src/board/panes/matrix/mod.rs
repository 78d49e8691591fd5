//! The augmented matrix, with the equation going into it or the polynomials coming out.

mod reading;
mod reducing;
mod setup;
mod table;

use super::parts::waiting;
use crate::board::{Moment, Pane, say};
use crate::engine::brute_force::{Phase, SearchStep};
use crate::engine::position::EventIndex;
use crate::engine::reduction::Reduction;
use crate::engine::trace::{Answer, Step};

/// The matrix as the latest step to work on it left it.
pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    if let Some(pane) = moment.latest(|step| pane_after(moment, step)) {
        pane
    } else if let Answer::Reduction(reduction) = &moment.trace.answer {
        // A matrix that is the whole problem is on show from the start.
        reducing::unmarked(reduction, &reduction.system.matrix, EventIndex::FIRST)
    } else {
        waiting(table::TITLE, say!("waits for the equations"))
    }
}

/// The pane as `step` left it, if that step worked on the matrix.
fn pane_after<'a>(moment: Moment<'a>, step: &'a Step) -> Option<Pane<'a>> {
    let is_current = moment.is_at(step);
    let pane = match step {
        Step::Equations(equations, at) => setup::equations(equations, *at, is_current),
        Step::Search(search, SearchStep::Guess(index, Phase::Omit)) => setup::guess(search, *index),
        Step::Reduce(reduction, at) if is_current => {
            reducing::marked(reduction, moment.matrix()?, *at, moment.column())
        }
        Step::Reduce(reduction, at) => reducing::unmarked(reduction, moment.matrix()?, *at),
        Step::ReadPolynomial(found) => reading::polynomial(latest_reduction(moment)?, found, is_current),
        Step::Pair(pair, at) => {
            let current = if is_current { Some(*at) } else { None };
            reading::pair(latest_reduction(moment)?, pair, current)
        }
        // A step that happens in another pane leaves this one as it was.
        _ => return None,
    };
    Some(pane)
}

fn latest_reduction(moment: Moment<'_>) -> Option<&Reduction> {
    moment.latest(|step| if let Step::Reduce(reduction, _) = step { Some(&**reduction) } else { None })
}
