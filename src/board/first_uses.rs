//! Saying a thing once: which steps of a problem are the first to need each explanation.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use crate::engine::division::DivisionStep;
use crate::engine::equations::{EquationStep, Phase};
use crate::engine::kind::StepKind;
use crate::engine::lagrange::{self, LagrangeStep};
use crate::engine::position::TraceStep;
use crate::engine::sender::EncodeStep;
use crate::engine::trace::{Step, Trace};

/// The first step, among those that are shown, to give each explanation.
#[derive(Debug, Default)]
pub struct FirstUses {
    first_shown: TraceStep,
    /// Found when first needed, since it takes a pass over the whole trace.
    steps: OnceCell<BTreeMap<Explanation, TraceStep>>,
}

/// Steps of one kind explain the same thing, unless their cases differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Explanation {
    kind: StepKind,
    case: Case,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Case {
    Usual,
    /// There is nothing to do, such as inverting 1, so the step doesn't explain the usual method.
    Trivial,
    /// It has an explanation of its own, as a lost packet has.
    Other,
}

impl FirstUses {
    /// For a problem that is shown from the step `first_shown`.
    pub fn from_step(first_shown: TraceStep) -> Self {
        Self { first_shown, steps: OnceCell::new() }
    }

    /// For a problem of which only these `steps`, in order, are shown by themselves.
    pub fn among(trace: &Trace, steps: &[TraceStep]) -> Self {
        let firsts = firsts(trace, steps.iter().map(|&at| (at, trace.step(at))));
        Self { first_shown: TraceStep::FIRST, steps: OnceCell::from(firsts) }
    }

    /// Whether an earlier step of `trace` has given the explanation that belongs to the step `at`.
    pub fn is_repeat(&self, trace: &Trace, at: TraceStep) -> bool {
        self.steps(trace).get(&Explanation::of(trace, &trace.step(at))).is_some_and(|&first| first < at)
    }

    /// Whether a step of this `kind` is shown before the step `at`.
    pub fn comes_before(&self, trace: &Trace, kind: StepKind, at: TraceStep) -> bool {
        self.steps(trace).iter().any(|(explanation, &first)| explanation.kind == kind && first < at)
    }

    fn steps(&self, trace: &Trace) -> &BTreeMap<Explanation, TraceStep> {
        self.steps.get_or_init(|| firsts(trace, trace.steps().skip(self.first_shown.index())))
    }
}

fn firsts(trace: &Trace, steps: impl Iterator<Item = (TraceStep, Step)>) -> BTreeMap<Explanation, TraceStep> {
    let mut firsts = BTreeMap::new();
    for (at, step) in steps {
        firsts.entry(Explanation::of(trace, &step)).or_insert(at);
    }
    firsts
}

impl Explanation {
    fn of(trace: &Trace, step: &Step) -> Self {
        let case = if is_trivial(trace, step) {
            Case::Trivial
        } else if is_other(step) {
            Case::Other
        } else {
            Case::Usual
        };
        Self { kind: step.kind(), case }
    }
}

fn is_trivial(trace: &Trace, step: &Step) -> bool {
    if let Step::Lagrange(lagrange, LagrangeStep::Basis(index, lagrange::Phase::Inverse)) = step {
        lagrange.bases[*index].denominator == 1
    } else if let Step::Lagrange(lagrange, LagrangeStep::Weigh(index)) = step {
        let (_, weight) = lagrange.points[*index];
        weight <= 1
    } else if let Step::Encode(_, EncodeStep::Evaluate(index)) = step {
        trace.problem.code().is_some_and(|code| *index < code.length)
    } else if let Step::Transmit(transmission, index) = step {
        transmission.received[*index] == Some(transmission.encoded.codeword[*index])
    } else if let Step::Equations(equations, EquationStep::Equation(row, Phase::Rearranged)) = step {
        let (_, arrived) = equations.points[*row];
        arrived == 0
    } else if let Step::Divide(division, DivisionStep::Round(index, _)) = step {
        division.rounds[*index].coefficient == 0
    } else {
        false
    }
}

fn is_other(step: &Step) -> bool {
    matches!(step, Step::Transmit(transmission, index) if transmission.received[*index].is_none())
}
