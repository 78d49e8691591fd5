//! How hard practice is, and how much of a problem is worked for the student.

use strum::{EnumIter, IntoEnumIterator, IntoStaticStr};

use crate::engine::kind::StepKind;
use crate::engine::position::TraceStep;
use crate::engine::problem::Problem;
use crate::engine::trace::Trace;

/// A higher level has larger numbers, and starts asking earlier in the problem.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, EnumIter, IntoStaticStr)]
pub enum Level {
    #[default]
    #[strum(serialize = "1")]
    One,
    #[strum(serialize = "2")]
    Two,
    #[strum(serialize = "3")]
    Three,
    /// Two errors, losses with errors, and GF(2ᵐ).
    #[strum(serialize = "4")]
    Four,
}

impl Level {
    /// From this level on, nothing is worked for the student.
    pub const LEAST_HELP: Self = Self::Three;

    /// The number that people see, from 1 to 4.
    pub fn number(self) -> usize {
        self as usize + 1
    }

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The level with this number, or the nearest that there is.
    pub fn numbered(number: usize) -> Self {
        Self::iter().rfind(|level| level.number() <= number).unwrap_or_default()
    }

    /// One level up, unless this is the highest.
    pub fn harder(self) -> Self {
        Self::numbered(self.number() + 1)
    }

    /// One level down, unless this is the lowest.
    pub fn easier(self) -> Self {
        Self::numbered(self.number() - 1)
    }

    /// The step of `trace` from which the student is asked. All before it is worked for them.
    pub fn asks_from(self, trace: &Trace) -> TraceStep {
        if self >= Self::LEAST_HELP {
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
