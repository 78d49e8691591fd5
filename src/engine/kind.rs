//! What kind of thing a step does, apart from what it does it to.

use super::brute_force::{self, SearchStep};
use super::check::CheckStep;
use super::division::{self, DivisionStep};
use super::equations::{self, EquationStep};
use super::evaluation::EvaluationStep;
use super::expansion::RewriteKind;
use super::lagrange::{self, LagrangeStep};
use super::pair::PairStep;
use super::reduction::Event;
use super::sender::EncodeStep;
use super::sizing::SizingStep;
use super::trace::Step;
use crate::algebra::RowOp;

/// What kind of thing a step does.
///
/// JSON and lesson files know each kind by its name in kebab case, so none may be renamed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, strum::IntoStaticStr)]
#[cfg_attr(test, derive(strum::VariantNames))]
#[strum(serialize_all = "kebab-case")]
pub enum StepKind {
    // Every problem.
    Problem,
    End,

    // Lagrange interpolation.
    Lagrange,
    Numerator,
    Denominator,
    Inverse,
    Expand,
    Delta,
    Combine,
    Weigh,
    Sum,

    // Sending and receiving.
    Coefficients,
    Packets,
    Evaluate,
    Transmit,
    Receive,

    // Setting up equations.
    Locator,
    Unknowns,
    Identity,
    Equation,
    Rearrange,
    Row,

    // Row reduction.
    System,
    Pivot,
    NoPivot,
    Swap,
    Scale,
    AddMultiple,
    Echelon,
    Reduced,
    Contradiction,
    FreeVariables,

    // Reading a solution.
    ReadP,
    ReadQ,
    ReadE,
    Roots,

    // Brute force.
    Guesses,
    Guess,
    Verdict,

    // Long division.
    Division,
    QuotientTerm,
    Product,
    Subtract,
    Remainder,

    // Checking P.
    Compare,
    BadPackets,
    Message,

    // Evaluating a polynomial, which also has `Evaluate` and `Roots`.
    Multiply,
    Collect,
    LowerDegree,
    Factor,

    // Sizing a code.
    CountMessage,
    CountLosses,
    CountErrors,
    CountPackets,
    RoomForPoints,
    RoomForSymbols,
    Prime,

    // Any beat of a figure.
    #[strum(serialize = "picture")]
    Figure,

    // A lesson puts these between its problems.
    Text,
    Question,
    Answer,
}

impl StepKind {
    /// The name by which JSON and lesson files know it.
    pub fn name(self) -> &'static str {
        self.into()
    }

    fn of_event(event: Event) -> Self {
        match event {
            Event::System => Self::System,
            Event::Pivot { .. } => Self::Pivot,
            Event::NoPivot(_) => Self::NoPivot,
            Event::Operation { op, .. } | Event::Own { op, .. } => match op {
                RowOp::Swap(..) => Self::Swap,
                RowOp::Scale { .. } => Self::Scale,
                RowOp::AddMultiple { .. } => Self::AddMultiple,
            },
            Event::Echelon => Self::Echelon,
            Event::Reduced => Self::Reduced,
            Event::Contradiction(_) => Self::Contradiction,
            Event::FreeVariables => Self::FreeVariables,
        }
    }
}

impl Step {
    /// What kind of thing this step does.
    pub fn kind(&self) -> StepKind {
        use StepKind::*;
        match *self {
            Self::Problem => Problem,
            Self::Lagrange(_, at) => match at {
                LagrangeStep::Plan => Lagrange,
                LagrangeStep::Basis(_, lagrange::Phase::Numerator) => Numerator,
                LagrangeStep::Basis(_, lagrange::Phase::Denominator) => Denominator,
                LagrangeStep::Basis(_, lagrange::Phase::Inverse) => Inverse,
                LagrangeStep::Basis(_, lagrange::Phase::Expand) => Expand,
                LagrangeStep::Basis(_, lagrange::Phase::Delta) => Delta,
                LagrangeStep::Combine => Combine,
                LagrangeStep::Weigh(_) => Weigh,
                LagrangeStep::Sum => Sum,
            },
            Self::Encode(_, at) => match at {
                EncodeStep::Coefficients => Coefficients,
                EncodeStep::Plan => Packets,
                EncodeStep::Evaluate(_) => Evaluate,
            },
            Self::Transmit(..) => Transmit,
            Self::Receive(_) => Receive,
            Self::Equations(_, at) => match at {
                EquationStep::Locator => Locator,
                EquationStep::Unknowns => Unknowns,
                EquationStep::Identity => Identity,
                EquationStep::Equation(_, equations::Phase::Written) => Equation,
                EquationStep::Equation(_, equations::Phase::Rearranged) => Rearrange,
                EquationStep::Equation(_, equations::Phase::Reduced) => Row,
            },
            Self::Reduce(ref reduction, at) => StepKind::of_event(reduction.event(at)),
            Self::ReadPolynomial(_) => ReadP,
            Self::Pair(_, at) => match at {
                PairStep::ReadQ => ReadQ,
                PairStep::ReadE => ReadE,
                PairStep::Roots => Roots,
            },
            Self::Search(_, at) => match at {
                SearchStep::Count => Guesses,
                SearchStep::Guess(_, brute_force::Phase::Omit) => Guess,
                SearchStep::Guess(_, brute_force::Phase::Verdict) => Verdict,
            },
            Self::Divide(_, at) => match at {
                DivisionStep::Layout => Division,
                DivisionStep::Round(_, division::Phase::Term) => QuotientTerm,
                DivisionStep::Round(_, division::Phase::Product) => Product,
                DivisionStep::Round(_, division::Phase::Subtract) => Subtract,
                DivisionStep::Remainder => Remainder,
            },
            Self::Check(_, at) => match at {
                CheckStep::Compare(_) => Compare,
                CheckStep::Tally => BadPackets,
                CheckStep::Message => Message,
            },
            Self::Evaluate(ref evaluation, at) => match at {
                EvaluationStep::Rewrite(index) => match evaluation.rewrites[index].kind {
                    RewriteKind::Multiply(..) | RewriteKind::Square(_) => Multiply,
                    RewriteKind::Collect(_) => Collect,
                },
                EvaluationStep::Lower => LowerDegree,
                EvaluationStep::Value(_) => Evaluate,
                EvaluationStep::Roots => Roots,
                EvaluationStep::Factor(_) => Factor,
            },
            Self::Size(_, at) => match at {
                SizingStep::Message => CountMessage,
                SizingStep::Losses => CountLosses,
                SizingStep::Errors => CountErrors,
                SizingStep::Packets => CountPackets,
                SizingStep::Points => RoomForPoints,
                SizingStep::Symbols => RoomForSymbols,
                SizingStep::Prime => Prime,
            },
            Self::Figure(..) => Figure,
            Self::End => End,
        }
    }
}

#[cfg(test)]
mod tests {
    use strum::VariantNames;

    #[test]
    fn every_kind_goes_by_the_name_that_the_docs_promise() {
        let docs = include_str!("../../docs/json.md");
        for name in super::StepKind::VARIANTS {
            assert!(docs.contains(&format!("`{name}`")), "{name}");
        }
    }
}
