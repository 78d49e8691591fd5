//! The pictures: a file for each pane, showing what has been derived by a given step.

mod channel;
mod division;
mod guesses;
mod interpolation;
mod matrix;
mod sizing;

pub use channel::channel_preview;

use super::{Band, Cell, CellContent, Moment, Pane, Text, figures, math};
use crate::algebra::{Field, Unreduced};
use crate::board::phrase::{power, term};
use crate::engine::problem::Problem;
use crate::engine::sender::EncodeStep;
use crate::engine::trace::Step;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    Interpolation,
    Channel,
    Guesses,
    Matrix,
    Division,
    Sizing,
}

/// The panes that the problem has, and the index of the one where this step happens.
pub fn all(moment: Moment<'_>) -> (Vec<Pane<'_>>, usize) {
    if let Step::Figure(figure, beat) = moment.step() {
        return (vec![figures::show(figure, *beat).pane], 0);
    }
    let (trace, problem) = (moment.trace, &moment.trace.problem);
    let mut roles = Vec::new();
    for step in trace.stages.iter().map(|stage| &stage.last) {
        roles.push(role(problem, step));
        // The division's pane waits even when the system will fail, so as not to give that away.
        roles.extend(
            matches!(step, Step::Equations(equations, _) if equations.form.has_locator()).then_some(Role::Division),
        );
    }
    roles.sort_unstable();
    roles.dedup();
    let active = roles.binary_search(&role(problem, moment.step())).unwrap_or(0);
    let pane = |role| match role {
        Role::Interpolation => interpolation::pane(moment),
        Role::Channel => channel::pane(moment),
        Role::Guesses => Pane { band: Band::Lower, ..guesses::pane(moment) },
        Role::Matrix => Pane { band: Band::Lower, ..matrix::pane(moment) },
        Role::Division => Pane { band: Band::Lower, ..division::pane(moment) },
        Role::Sizing => sizing::pane(moment),
    };
    (roles.into_iter().map(pane).collect(), active)
}

fn role(problem: &Problem, step: &Step) -> Role {
    match (step, problem) {
        (Step::Lagrange(..) | Step::Encode(_, EncodeStep::Coefficients), _) => Role::Interpolation,
        (Step::Encode(..) | Step::Transmit(..) | Step::Receive(_) | Step::Check(..), _) => Role::Channel,
        (Step::Equations(..) | Step::Reduce(..) | Step::ReadPolynomial(_) | Step::Pair(..), _) => Role::Matrix,
        (Step::Search(..), _) => Role::Guesses,
        (Step::Divide(..), _) | (_, Problem::Divide { .. }) => Role::Division,
        (Step::Size(..), _) | (_, Problem::Size(_)) => Role::Sizing,
        (_, Problem::Reduce { .. }) => Role::Matrix,
        (Step::Problem, Problem::Send(_) | Problem::Share { .. }) | (_, Problem::Interpolate { .. }) => {
            Role::Interpolation
        }
        (Step::Problem | Step::Figure(..) | Step::End, _) => Role::Channel,
    }
}

fn waiting<'a>(title: &str, gist: Text) -> Pane<'a> {
    Pane { title: title.into(), gist, ..Pane::default() }
}

/// One term of a polynomial that is laid out by powers.
fn term_cell(coefficient: Unreduced, degree: usize, is_first: bool) -> Cell {
    let sign = if coefficient < 0 { Some('−') } else { Some('+').filter(|_| !is_first) };
    Cell {
        content: CellContent::Term(sign, math!("{}", term(coefficient.abs(), &power('x', degree)))),
        ..Cell::default()
    }
}

/// The widest term that the column for `degree` can hold.
fn widest_term(field: Field, degree: usize, is_first: bool) -> Cell {
    term_cell((field.order() - 1).into(), degree, is_first)
}
