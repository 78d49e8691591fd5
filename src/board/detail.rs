//! How much of a step belongs on paper, where nothing can be redrawn in place.

use super::moment::{Fold, Moment};
use crate::engine::check::CheckStep;
use crate::engine::division::DivisionStep;
use crate::engine::equations::EquationStep;
use crate::engine::evaluation::EvaluationStep;
use crate::engine::lagrange::LagrangeStep;
use crate::engine::pace::Pace;
use crate::engine::problem::Problem;
use crate::engine::reduction::{Event, Reduction};
use crate::engine::sender::EncodeStep;
use crate::engine::trace::Step;

/// Above this many rows, the matrix is printed only at the start and the end.
const MOST_ROWS_REPEATED: usize = 12;

/// Above this many steps, a figure is printed only at its end.
const MOST_FIGURES_REPEATED: usize = 24;

/// How one step is printed.
#[derive(Clone, Copy, Debug)]
pub struct Treatment {
    /// How much of it plain text prints.
    pub detail: Detail,
    /// Where a handout puts its words.
    pub placement: Placement,
    /// Whether a handout shows the pane after them.
    pub shows_pane: bool,
}

/// How much of a step plain text prints. Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    /// Its title and result.
    Headline,
    /// Its sentence.
    Words,
    /// The arithmetic behind it.
    Working,
    /// The pane in which it happens.
    Pane,
}

/// Where a step goes in a handout, which says each kind of thing once and lines up the repeats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    /// With its sentence.
    Paragraph,
    /// Its title and result, aligned with its neighbours'.
    Line,
    /// Beside the matrix that it leads to.
    Operation,
    /// Only in the pane that ends its stage.
    Pane,
}

impl Treatment {
    /// What most steps get.
    const USUAL: Self = Self { detail: Detail::Working, placement: Placement::Paragraph, shows_pane: false };

    /// How the step at `moment` is printed.
    pub fn of(moment: Moment) -> Self {
        if let Some(fold) = moment.fold {
            return Self::of_run(moment, fold);
        }
        let trace = moment.trace;
        let ends_stage = trace.ends_stage(moment.cursor.position());
        let usual = Self::USUAL;
        let with_pane = Self { detail: Detail::Pane, ..usual };
        let pane_at_end = if ends_stage { with_pane } else { usual };
        match moment.step() {
            Step::Problem => Self { shows_pane: matches!(trace.problem, Problem::Decode { .. }), ..with_pane },
            Step::Lagrange(_, at) => {
                let placement = match at {
                    LagrangeStep::Plan | LagrangeStep::Combine => Placement::Paragraph,
                    LagrangeStep::Basis(..) => Placement::Line,
                    LagrangeStep::Weigh(_) | LagrangeStep::Sum => Placement::Pane,
                };
                Self { placement, shows_pane: ends_stage, ..pane_at_end }
            }
            Step::Encode(_, EncodeStep::Evaluate(_)) => Self { placement: Placement::Line, ..pane_at_end },
            Step::Encode(..) | Step::Size(..) => pane_at_end,
            Step::Transmit(transmission, packet) => {
                let is_unchanged = transmission.received[*packet] == Some(transmission.encoded.codeword[*packet]);
                let placement = if is_unchanged { Placement::Pane } else { Placement::Paragraph };
                Self { placement, shows_pane: ends_stage, ..pane_at_end }
            }
            Step::Equations(_, EquationStep::Equation(..)) | Step::Check(_, CheckStep::Compare(_)) => {
                Self { placement: Placement::Line, ..usual }
            }
            Step::Reduce(reduction, at) => Self::of_event(reduction, reduction.event(*at)),
            Step::Divide(_, DivisionStep::Round(..)) => Self { placement: Placement::Pane, ..usual },
            Step::Divide(_, DivisionStep::Remainder) | Step::Check(_, CheckStep::Tally) => with_pane,
            Step::Evaluate(_, at) => match at {
                EvaluationStep::Rewrite(_) | EvaluationStep::Lower => Self { shows_pane: ends_stage, ..pane_at_end },
                EvaluationStep::Value(_) => Self { placement: Placement::Line, ..usual },
                EvaluationStep::Roots => Self { shows_pane: true, ..with_pane },
                EvaluationStep::Factor(_) => usual,
            },
            Step::Figure(..) if trace.step_count() <= MOST_FIGURES_REPEATED => with_pane,
            Step::Figure(..) => pane_at_end,
            Step::End if trace.problem.code().is_some() => with_pane,
            Step::Receive(_)
            | Step::Equations(..)
            | Step::ReadPolynomial(_)
            | Step::Pair(..)
            | Step::Search(..)
            | Step::Divide(..)
            | Step::Check(..)
            | Step::End => usual,
        }
    }

    /// A slide has its pane. A line of a solution has one only where words can't stand for it.
    fn of_run(moment: Moment, fold: Fold) -> Self {
        let is_outline = fold.pace == Pace::Outline;
        let shows_pane = match moment.step() {
            Step::Equations(_, EquationStep::Identity) | Step::Encode(..) | Step::Size(..) => false,
            // The table of values is printed with the roots.
            Step::Evaluate(_, at) => matches!(at, EvaluationStep::Rewrite(_)),
            Step::Reduce(reduction, _) => is_outline || reduction.reduced.height() <= MOST_ROWS_REPEATED,
            Step::Problem
            | Step::Lagrange(..)
            | Step::Transmit(..)
            | Step::Receive(_)
            | Step::Equations(..)
            | Step::ReadPolynomial(_)
            | Step::Pair(..)
            | Step::Search(..)
            | Step::Divide(..)
            | Step::Check(..)
            | Step::Figure(..)
            | Step::End => is_outline,
        };
        let detail = if shows_pane { Detail::Pane } else { Detail::Words };
        Self { detail, placement: Placement::Paragraph, shows_pane }
    }

    fn of_event(reduction: &Reduction, event: Event) -> Self {
        let usual = Self::USUAL;
        let is_large = reduction.reduced.height() > MOST_ROWS_REPEATED;
        match event {
            Event::System => Self { detail: Detail::Pane, shows_pane: true, ..usual },
            // A small matrix has just been shown, beside the last operation.
            Event::Reduced => Self { detail: Detail::Pane, shows_pane: is_large, ..usual },
            Event::Pivot { .. } => {
                let detail = if is_large { Detail::Headline } else { Detail::Working };
                Self { detail, placement: Placement::Pane, ..usual }
            }
            Event::Operation { .. } | Event::Own { .. } => {
                let detail = if is_large { Detail::Headline } else { Detail::Pane };
                Self { detail, placement: Placement::Operation, ..usual }
            }
            Event::NoPivot(_) | Event::Echelon | Event::Contradiction(_) | Event::FreeVariables => usual,
        }
    }
}
