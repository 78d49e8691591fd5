//! Each step as a question to put to a room, which that very step then answers.

use super::context::{code_of, latest_reception, point_noun};
use super::evaluation;
use super::step::narrate;
use crate::board::phrase::*;
use crate::board::{Moment, Text, say};
use crate::engine::brute_force::{self, SearchStep};
use crate::engine::check::CheckStep;
use crate::engine::division::{self, DivisionStep};
use crate::engine::equations::{self, EquationStep, Equations};
use crate::engine::lagrange::{self, Lagrange, LagrangeStep};
use crate::engine::pair::{Pair, PairStep};
use crate::engine::position::EventIndex;
use crate::engine::problem::{Code, Encoding};
use crate::engine::reduction::{Event, Reduction};
use crate::engine::sender::EncodeStep;
use crate::engine::trace::Step;

/// The question that the step on show answers.
pub fn pose(moment: Moment) -> Text {
    let unit = point_noun(moment);
    if moment.fold.is_some() {
        return narrate(moment).title.closed() + say!(" What will we get?");
    }
    match moment.step() {
        Step::Lagrange(lagrange, at) => interpolating(lagrange, *at),
        Step::Encode(_, at) => encoding(code_of(moment), *at),
        Step::Transmit(_, index) => say!("Will packet {} get through unharmed?", code_of(moment).points[*index]),
        Step::Receive(_) => say!("Does the receiver have enough {unit}s? How many are spare?"),
        Step::Equations(equations, at) => setting_up(equations, *at, unit),
        Step::Reduce(reduction, at) => reducing(moment, reduction, *at),
        Step::ReadPolynomial(_) => say!("What is `P(x)`?"),
        Step::Pair(pair, at) => reading_pair(pair, *at, unit),
        Step::Search(_, at) => guessing(*at),
        Step::Divide(_, at) => dividing(moment, *at),
        Step::Check(_, at) => checking(moment, *at),
        Step::Evaluate(record, at) => evaluation::pose(record, *at),
        Step::Size(..) => narrate(moment).title + say!(": what does it take?"),
        Step::Figure(..) => narrate(moment).title.closed() + say!(" What do you expect to see?"),
        Step::Problem => say!("What is the problem to solve?"),
        Step::End => say!("So what have we found, and how sure is it?"),
    }
}

fn interpolating(lagrange: &Lagrange, at: LagrangeStep) -> Text {
    match at {
        LagrangeStep::Plan => say!("How can we build a polynomial through these points?"),
        LagrangeStep::Basis(index, phase) => making_basis(lagrange, index, phase),
        LagrangeStep::Combine => say!("How much of each `Δ` do we need?"),
        LagrangeStep::Weigh(index) => {
            let (x, y) = lagrange.points[index];
            say!("What is `{y}*Δ_{x}`?")
        }
        LagrangeStep::Sum => say!("What is `P(x)`?"),
    }
}

fn making_basis(lagrange: &Lagrange, index: usize, phase: lagrange::Phase) -> Text {
    let (x, _) = lagrange.points[index];
    match phase {
        lagrange::Phase::Numerator => say!("Which factors make `Δ_{x}` zero at the other points?"),
        lagrange::Phase::Denominator => say!("What must we divide by, for `Δ_{x}` to be 1 at `x = {x}`?"),
        lagrange::Phase::Inverse => {
            say!("What is the inverse of {} {}?", lagrange.bases[index].denominator, in_field(lagrange.field))
        }
        lagrange::Phase::Expand => say!("What is the numerator, multiplied out?"),
        lagrange::Phase::Delta => say!("So what is `Δ_{x}(x)`?"),
    }
}

fn encoding(code: &Code, at: EncodeStep) -> Text {
    match at {
        EncodeStep::Coefficients => say!("Which polynomial holds it?"),
        EncodeStep::Plan if code.encoding == Encoding::Secret => say!("At which `x` may we hand out shares?"),
        EncodeStep::Plan => say!("How many packets must go out?"),
        EncodeStep::Evaluate(index) => say!("What is {} {}?", unit(code), code.points[index]),
    }
}

fn setting_up(equations: &Equations, at: EquationStep, unit: &str) -> Text {
    match at {
        EquationStep::Locator => say!("What does the error locator `E` look like?"),
        EquationStep::Unknowns => say!("Which unknowns does `{}` have?", product_name(equations.kind)),
        EquationStep::Identity => say!("Which equation holds at every {unit}, changed or not?"),
        EquationStep::Equation(row, phase) => match phase {
            equations::Phase::Written => say!("Which equation does `{}` give?", point(equations.points[row])),
            equations::Phase::Rearranged => say!("Multiply out, with every unknown on the left. What does it become?"),
            equations::Phase::Reduced if equations.system.field.poly().is_some() => {
                say!("What goes into row {}?", row + 1)
            }
            equations::Phase::Reduced => say!("Now reduce. What goes into row {}?", row + 1),
        },
    }
}

fn reducing(moment: Moment, reduction: &Reduction, at: EventIndex) -> Text {
    match reduction.event(at) {
        Event::System => say!("What may we do to a matrix without changing its solutions?"),
        Event::Pivot { pivot, .. } | Event::NoPivot(pivot) => {
            say!("Which entry can be the pivot for `{}`?", unknown(reduction.system.unknowns[pivot.column]))
        }
        Event::Operation { .. } => narrate(moment).title + say!(". How?"),
        Event::Own { .. } => say!("Which operation comes next?"),
        Event::Echelon | Event::Reduced => say!("Is the reduction finished?"),
        Event::Contradiction(row) => say!("What does row {} say?", row + 1),
        Event::FreeVariables => say!("Does every unknown have a pivot?"),
    }
}

fn reading_pair(pair: &Pair, at: PairStep, unit: &str) -> Text {
    match at {
        PairStep::ReadQ => say!("What is `{}(x)`?", product_name(pair.equations.kind)),
        PairStep::ReadE => say!("What is `E(x)`?"),
        PairStep::Roots => say!("At which {unit}s is `E` zero?"),
    }
}

fn guessing(at: SearchStep) -> Text {
    match at {
        SearchStep::Count => say!("How many guesses might it take?"),
        SearchStep::Guess(_, brute_force::Phase::Omit) => say!("What shall we leave out?"),
        SearchStep::Guess(_, brute_force::Phase::Verdict) => say!("Does this guess work?"),
    }
}

fn dividing(moment: Moment, at: DivisionStep) -> Text {
    let is_decoding = moment.trace.problem.code().is_some();
    match at {
        DivisionStep::Layout if is_decoding => say!("How do we get `P` from these?"),
        DivisionStep::Layout => say!("How do we lay the division out?"),
        DivisionStep::Round(_, division::Phase::Term) => say!("What is the next term of the quotient?"),
        DivisionStep::Round(_, division::Phase::Product) => say!("What is the divisor times that term?"),
        DivisionStep::Round(_, division::Phase::Subtract) => say!("What is left after subtracting?"),
        DivisionStep::Remainder => say!("What does the remainder tell us?"),
    }
}

fn checking(moment: Moment, at: CheckStep) -> Text {
    let code = code_of(moment);
    let is_lost = |index: usize| latest_reception(moment).is_some_and(|reception| reception.received[index].is_none());
    match at {
        CheckStep::Compare(index) if is_lost(index) => {
            say!("What belongs in place of the lost {} {}?", unit(code), code.points[index])
        }
        CheckStep::Compare(index) => say!("What is `P({})`? Is that what arrived?", code.points[index]),
        CheckStep::Tally => say!("Which {}s are not on `P`?", unit(code)),
        CheckStep::Message => say!("What is the {}?", payload(code)),
    }
}
