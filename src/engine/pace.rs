//! Where the folds are: the one rule that says at which steps each pace stops.
//!
//! A pace changes no step. It shows each run of steps, up to and including a stop, as one.

use std::ops::Range;

use super::brute_force::{self, SearchStep};
use super::check::CheckStep;
use super::division::{self, DivisionStep};
use super::equations::{self, EquationStep};
use super::evaluation::EvaluationStep;
use super::lagrange::{self, LagrangeStep};
use super::pair::PairStep;
use super::position::{EventIndex, TraceStep};
use super::reduction::Reduction;
use super::sender::EncodeStep;
use super::sizing::SizingStep;
use super::trace::{Step, Trace};

/// How much one key press shows. A later pace has more detail, and stops wherever an earlier one does.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    strum::EnumIter,
    strum::EnumString,
    strum::IntoStaticStr,
)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Pace {
    /// A slide of a lecture.
    Outline,
    /// A line of a written solution.
    Brief,
    /// Every step.
    #[default]
    Full,
}

impl Pace {
    /// The word for it, on screen and in files.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The pace with more detail, if there is one.
    pub fn slower(self) -> Option<Self> {
        match self {
            Self::Outline => Some(Self::Brief),
            Self::Brief => Some(Self::Full),
            Self::Full => None,
        }
    }

    /// The pace with less detail, if there is one.
    pub fn faster(self) -> Option<Self> {
        match self {
            Self::Outline => None,
            Self::Brief => Some(Self::Outline),
            Self::Full => Some(Self::Brief),
        }
    }
}

impl Trace {
    /// The fastest pace that stops at the step `at`.
    pub fn pace_of(&self, at: TraceStep) -> Pace {
        // However the working ends, its last step is seen before the verdict on it.
        if at + 1 >= self.last_step() {
            return Pace::Outline;
        }
        let ends_stage = self.ends_stage(at);
        match self.step(at) {
            Step::Problem | Step::Receive(_) | Step::ReadPolynomial(_) | Step::Figure(..) | Step::End => Pace::Outline,
            Step::Lagrange(_, step) => match step {
                LagrangeStep::Sum => Pace::Outline,
                LagrangeStep::Plan | LagrangeStep::Basis(_, lagrange::Phase::Delta) => Pace::Brief,
                LagrangeStep::Basis(..) | LagrangeStep::Combine | LagrangeStep::Weigh(_) => Pace::Full,
            },
            Step::Encode(..) if ends_stage => Pace::Outline,
            Step::Encode(_, EncodeStep::Evaluate(_)) => Pace::Full,
            Step::Encode(..) => Pace::Brief,
            Step::Transmit(..) if ends_stage => Pace::Brief,
            Step::Transmit(..) => Pace::Full,
            Step::Equations(..) if ends_stage => Pace::Outline,
            Step::Equations(_, step) => match step {
                EquationStep::Identity => Pace::Outline,
                EquationStep::Locator | EquationStep::Unknowns => Pace::Brief,
                EquationStep::Equation(_, equations::Phase::Reduced) => Pace::Brief,
                EquationStep::Equation(..) => Pace::Full,
            },
            Step::Reduce(reduction, event) if is_within_column(&reduction, event) => Pace::Full,
            Step::Reduce(..) => Pace::Brief,
            Step::Pair(_, PairStep::Roots) => Pace::Outline,
            Step::Pair(..) => Pace::Brief,
            Step::Search(search, step) => match step {
                SearchStep::Count => Pace::Outline,
                // One guess shows how guessing goes, and the last shows how it ends.
                SearchStep::Guess(index, brute_force::Phase::Verdict)
                    if index == 0 || index + 1 == search.guesses.len() =>
                {
                    Pace::Outline
                }
                SearchStep::Guess(..) => Pace::Brief,
            },
            Step::Divide(_, step) => match step {
                DivisionStep::Remainder => Pace::Outline,
                DivisionStep::Layout | DivisionStep::Round(_, division::Phase::Subtract) => Pace::Brief,
                DivisionStep::Round(..) => Pace::Full,
            },
            Step::Check(_, step) => match step {
                CheckStep::Message => Pace::Outline,
                CheckStep::Tally => Pace::Brief,
                CheckStep::Compare(_) => Pace::Full,
            },
            Step::Evaluate(..) if ends_stage => Pace::Outline,
            Step::Evaluate(evaluation, step) => match step {
                EvaluationStep::Rewrite(index) if index + 1 < evaluation.rewrites.len() => Pace::Brief,
                EvaluationStep::Rewrite(_) | EvaluationStep::Lower | EvaluationStep::Roots => Pace::Outline,
                EvaluationStep::Value(_) => Pace::Full,
                EvaluationStep::Factor(index) if evaluation.comes_out_again(index) => Pace::Full,
                EvaluationStep::Factor(_) => Pace::Brief,
            },
            Step::Size(_, SizingStep::Packets) => Pace::Outline,
            Step::Size(..) => Pace::Brief,
        }
    }

    /// Whether `pace` stops at the step `at`.
    pub fn stops_at(&self, at: TraceStep, pace: Pace) -> bool {
        pace == Pace::Full || self.pace_of(at) <= pace
    }

    /// The run of steps that `pace` shows as one with the step `at`.
    pub fn run_around(&self, at: TraceStep, pace: Pace) -> Range<TraceStep> {
        let mut first = at;
        while first > TraceStep::FIRST && !self.stops_at(first - 1, pace) {
            first = first - 1;
        }
        let mut last = at;
        while !self.stops_at(last, pace) {
            last = last + 1;
        }
        first..last + 1
    }
}

/// Whether the next event of `reduction` works from the same pivot as this one.
fn is_within_column(reduction: &Reduction, at: EventIndex) -> bool {
    let pivot = reduction.event(at).pivot();
    pivot.is_some() && at < reduction.last_event() && reduction.event(at + 1).pivot() == pivot
}
