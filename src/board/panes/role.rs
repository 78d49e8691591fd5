//! Which panes a problem has, and in which of them each step happens.

use super::{channel, division, evaluation, guesses, interpolation, matrix, sizing};
use crate::board::{Band, Moment, Pane, figures};
use crate::engine::evaluation::EvaluationStep;
use crate::engine::problem::Problem;
use crate::engine::sender::EncodeStep;
use crate::engine::trace::{Stage, Step};

/// What a pane is for. A problem's panes stand in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum PaneRole {
    Interpolation,
    Channel,
    Guesses,
    Matrix,
    Division,
    Polynomial,
    Values,
    Sizing,
    Figure,
}

/// The panes that the problem has, and the index of the one where this step happens.
pub fn all(moment: Moment<'_>) -> (Vec<Pane<'_>>, usize) {
    let roles = roles_in(moment);
    let current = PaneRole::of(moment.step(), &moment.trace.problem);
    let active = roles.iter().position(|&role| role == current).unwrap_or(0);
    let panes = roles.into_iter().map(|role| role.pane(moment)).collect();
    (panes, active)
}

/// The pane where this step happens.
pub fn active(moment: Moment<'_>) -> Pane<'_> {
    PaneRole::of(moment.step(), &moment.trace.problem).pane(moment)
}

/// The stage on show, with those around it that are of the same chapter and happen in the same pane.
pub fn stages_in_same_pane(moment: Moment<'_>) -> &[Stage] {
    let trace = moment.trace;
    let (before, from_here) = moment.stages_reached().split_at(trace.stages_before(moment.cursor.position()).len());
    let current = &from_here[0];
    let role = |stage: &Stage| PaneRole::of(&stage.last, &trace.problem);
    let is_alike = |stage: &&Stage| stage.chapter == current.chapter && role(stage) == role(current);
    let start = before.len() - before.iter().rev().take_while(is_alike).count();
    let end = before.len() + from_here.iter().take_while(is_alike).count();
    &trace.stages[start..end]
}

/// The role of every pane that the lesson comes to, in order.
fn roles_in(moment: Moment) -> Vec<PaneRole> {
    let trace = moment.trace;
    let mut roles = Vec::new();
    for stage in moment.stages_reached() {
        roles.push(PaneRole::of(&stage.last, &trace.problem));
    }
    // The division's pane waits even when the system will fail, so as not to give that away.
    if division::dividend_name(trace).is_some() && moment.excerpt.last == trace.last_step() {
        roles.push(PaneRole::Division);
    }
    roles.sort_unstable();
    roles.dedup();
    roles
}

impl PaneRole {
    /// Where `step` of `problem` happens.
    fn of(step: &Step, problem: &Problem) -> Self {
        match step {
            Step::Problem | Step::End => Self::at_start_or_end(step, problem),
            Step::Lagrange(..) | Step::Encode(_, EncodeStep::Coefficients) => Self::Interpolation,
            Step::Encode(_, EncodeStep::Plan | EncodeStep::Evaluate(_)) => Self::Channel,
            Step::Transmit(..) | Step::Receive(_) | Step::Check(..) => Self::Channel,
            Step::Equations(..) | Step::Reduce(..) | Step::ReadPolynomial(_) | Step::Pair(..) => Self::Matrix,
            Step::Search(..) => Self::Guesses,
            Step::Divide(..) => Self::Division,
            Step::Evaluate(_, EvaluationStep::Rewrite(_) | EvaluationStep::Lower) => Self::Polynomial,
            Step::Evaluate(_, EvaluationStep::Value(_) | EvaluationStep::Roots | EvaluationStep::Factor(_)) => {
                Self::Values
            }
            Step::Size(..) => Self::Sizing,
            Step::Figure(..) => Self::Figure,
        }
    }

    /// Where `problem` is restated, or where its answer is given.
    fn at_start_or_end(step: &Step, problem: &Problem) -> Self {
        let is_start = matches!(step, Step::Problem);
        match problem {
            Problem::Send(_) | Problem::Share { .. } if is_start => Self::Interpolation,
            Problem::Send(_) | Problem::Share { .. } | Problem::Decode { .. } => Self::Channel,
            Problem::Interpolate { .. } => Self::Interpolation,
            Problem::Reduce { .. } => Self::Matrix,
            Problem::Divide { .. } => Self::Division,
            Problem::Evaluate { .. } if is_start => Self::Polynomial,
            Problem::Evaluate { .. } => Self::Values,
            Problem::Size(_) => Self::Sizing,
            Problem::Arithmetic { .. } => Self::Figure,
        }
    }

    fn pane(self, moment: Moment<'_>) -> Pane<'_> {
        match self {
            Self::Interpolation => interpolation::pane(moment),
            Self::Channel => channel::pane(moment),
            Self::Guesses => Pane { band: Band::Lower, ..guesses::pane(moment) },
            Self::Matrix => {
                Pane { band: Band::Lower, borrowed: channel::received_values(moment), ..matrix::pane(moment) }
            }
            Self::Division => Pane { band: Band::Lower, ..division::pane(moment) },
            Self::Polynomial => evaluation::polynomial(moment),
            Self::Values => Pane { band: Band::Lower, ..evaluation::values(moment) },
            Self::Sizing => sizing::pane(moment),
            Self::Figure => figure_pane(moment),
        }
    }
}

fn figure_pane(moment: Moment<'_>) -> Pane<'_> {
    let Step::Figure(figure, beat) = moment.step() else { unreachable!("a figure's trace holds only its beats") };
    figures::show(figure, *beat).pane
}
