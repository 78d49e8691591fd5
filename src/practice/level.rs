//! How hard practice is, and how much of a problem is worked for the student.

use strum::EnumIter;

use crate::engine::kind::StepKind;
use crate::engine::position::TraceStep;
use crate::engine::problem::Problem;
use crate::engine::trace::Trace;

/// A higher level has larger numbers, and starts asking earlier in the problem.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, EnumIter)]
pub enum Level {
    #[default]
    One,
    Two,
    Three,
}

impl Level {
    /// The number that people see, from 1 to 3.
    pub fn number(self) -> usize {
        self as usize + 1
    }

    /// The step of `trace` from which the student is asked. All before it is worked for them.
    pub fn asks_from(self, trace: &Trace) -> TraceStep {
        if self == Self::Three {
            return TraceStep::FIRST;
        }
        let is_easiest = self == Self::One;
        let last = |kind| trace.steps_of(kind).next_back();
        let last_but = |count, kind| trace.steps_of(kind).nth_back(count);
        let from = match trace.problem {
            // The last step only repeats what the one before it found.
            Problem::Arithmetic { .. } if is_easiest => last_but(1, StepKind::Figure),
            Problem::Arithmetic { .. } => last_but(2, StepKind::Figure),
            Problem::Divide { .. } if is_easiest => last(StepKind::QuotientTerm),
            Problem::Divide { .. } => last_but(1, StepKind::QuotientTerm),
            Problem::Reduce { .. } if is_easiest => last(StepKind::Echelon),
            Problem::Reduce { .. } => last_but(1, StepKind::Pivot),
            Problem::Send(_)
            | Problem::Decode { .. }
            | Problem::Interpolate { .. }
            | Problem::Evaluate { .. }
            | Problem::Share { .. }
            | Problem::Size(_) => {
                if is_easiest {
                    last(StepKind::Division).or(last(StepKind::Numerator))
                } else {
                    last(StepKind::System).or(last_but(1, StepKind::Numerator))
                }
            }
        };
        from.unwrap_or(TraceStep::FIRST)
    }
}
