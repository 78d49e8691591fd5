//! How much of a step belongs on paper, where nothing can be redrawn in place.

use super::Moment;
use crate::engine::check::CheckStep;
use crate::engine::division::DivisionStep;
use crate::engine::equations::EquationStep;
use crate::engine::lagrange::LagrangeStep;
use crate::engine::problem::Problem;
use crate::engine::reduction::Event;
use crate::engine::sender::EncodeStep;
use crate::engine::trace::Step;

/// Above this many rows, the matrix is printed only at the start and the end.
const MOST_ROWS_REPEATED: usize = 12;

/// Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    Headline,
    Words,
    Working,
    Pane,
}

impl Detail {
    pub fn of(moment: Moment) -> Self {
        let (trace, step) = (moment.trace, moment.cursor.position());
        let ends_stage = trace.ends_stage(step);
        match moment.step() {
            Step::Reduce(reduction, at) => {
                match (reduction.event(*at), reduction.reduced.height() > MOST_ROWS_REPEATED) {
                    (Event::System | Event::Reduced, _) => Self::Pane,
                    (Event::Operation { .. } | Event::Own { .. }, false) => Self::Pane,
                    (Event::Operation { .. } | Event::Own { .. } | Event::Pivot { .. }, true) => Self::Headline,
                    _ => Self::Working,
                }
            }
            Step::Problem => Self::Pane,
            Step::Figure(..) if ends_stage || trace.step_count() <= 2 * MOST_ROWS_REPEATED => Self::Pane,
            Step::Equations(_, EquationStep::Equation(..)) => Self::Working,
            Step::Divide(_, DivisionStep::Remainder) | Step::Check(_, CheckStep::Tally) => Self::Pane,
            Step::Lagrange(..) | Step::Encode(..) | Step::Transmit(..) | Step::Size(..) if ends_stage => Self::Pane,
            Step::End if trace.problem.code().is_some() => Self::Pane,
            _ => Self::Working,
        }
    }
}

/// Where a step goes in a handout, which says each kind of thing once and lines up the repeats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// With its sentence.
    Paragraph,
    /// Its title and result, aligned with its neighbours'.
    Line,
    /// Beside the matrix that it leads to.
    Operation,
    /// Only in the picture that ends its stage.
    Pane,
}

impl Place {
    pub fn of(moment: Moment) -> Self {
        match moment.step() {
            Step::Reduce(reduction, at) => match reduction.event(*at) {
                Event::Operation { .. } | Event::Own { .. } => Self::Operation,
                Event::Pivot { .. } => Self::Pane,
                _ => Self::Paragraph,
            },
            Step::Transmit(it, at) if it.received[*at] == Some(it.encoded.codeword[*at]) => Self::Pane,
            Step::Lagrange(_, LagrangeStep::Weigh(_) | LagrangeStep::Sum)
            | Step::Divide(_, DivisionStep::Round(..)) => Self::Pane,
            Step::Lagrange(_, LagrangeStep::Basis(..))
            | Step::Encode(_, EncodeStep::Evaluate(_))
            | Step::Equations(_, EquationStep::Equation(..))
            | Step::Check(_, CheckStep::Compare(_)) => Self::Line,
            _ => Self::Paragraph,
        }
    }

    /// Whether the handout shows the pane after this step.
    pub fn has_pane(moment: Moment) -> bool {
        let (trace, step) = (moment.trace, moment.cursor.position());
        match moment.step() {
            Step::Problem => matches!(trace.problem, Problem::Decode { .. }),
            Step::Reduce(reduction, at) => match reduction.event(*at) {
                Event::Reduced => reduction.reduced.height() > MOST_ROWS_REPEATED,
                event => event == Event::System,
            },
            Step::Lagrange(..) | Step::Transmit(..) => trace.ends_stage(step),
            _ => false,
        }
    }
}
