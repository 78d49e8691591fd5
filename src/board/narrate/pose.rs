//! Each step as a question to put to a room, which that very step then answers.

use crate::board::phrase::*;
use crate::board::{Moment, Text, say};
use crate::engine::brute_force::{self, SearchStep};
use crate::engine::check::CheckStep;
use crate::engine::division::{self, DivisionStep};
use crate::engine::equations::{self, EquationStep};
use crate::engine::lagrange::{self, Lagrange, LagrangeStep};
use crate::engine::pair::PairStep;
use crate::engine::position::EventIndex;
use crate::engine::problem::Encoding;
use crate::engine::reduction::{Event, Reduction};
use crate::engine::sender::EncodeStep;
use crate::engine::trace::Step;

pub fn pose(moment: Moment) -> Text {
    let code = moment.trace.problem.code();
    let (unit, x) = (code.map_or("point", unit), |index: usize| code.map_or(0, |code| code.points[index]));
    let is_secret = code.is_some_and(|code| code.encoding == Encoding::Secret);
    match moment.step() {
        Step::Lagrange(it, at) => interpolating(it, *at),
        Step::Encode(_, EncodeStep::Coefficients) => say!("Which polynomial holds it?"),
        Step::Encode(_, EncodeStep::Plan) if is_secret => say!("At which `x` may we hand out shares?"),
        Step::Encode(_, EncodeStep::Plan) => say!("How many packets must go out?"),
        Step::Encode(_, EncodeStep::Evaluate(index)) => say!("What is {unit} {}?", x(*index)),
        Step::Transmit(_, index) => say!("Will packet {} get through unharmed?", x(*index)),
        Step::Receive(_) => say!("How many {unit}s does the receiver have to spare?"),
        Step::Equations(it, at) => match *at {
            EquationStep::Locator => say!("What does the error locator `E` look like?"),
            EquationStep::Unknowns => say!("Which unknowns does `{}` have?", product_name(it.form)),
            EquationStep::Identity => say!("Which equation holds at every {unit}, changed or not?"),
            EquationStep::Equation(row, equations::Phase::Written) => {
                say!("Which equation does `{}` give?", point(it.points[row]))
            }
            EquationStep::Equation(_, equations::Phase::Rearranged) => {
                say!("Multiply out, with every unknown on the left. What does it become?")
            }
            EquationStep::Equation(row, equations::Phase::Reduced) => {
                say!("Now reduce. What goes into row {}?", row + 1)
            }
        },
        Step::Reduce(it, at) => reducing(moment, it, *at),
        Step::ReadPolynomial(_) => say!("What is `P(x)`?"),
        Step::Pair(it, PairStep::ReadQ) => say!("What is `{}(x)`?", product_name(it.equations.form)),
        Step::Pair(_, PairStep::ReadE) => say!("What is `E(x)`?"),
        Step::Pair(_, PairStep::Roots) => say!("At which {unit}s is `E` zero?"),
        Step::Search(_, SearchStep::Count) => say!("How many guesses might it take?"),
        Step::Search(_, SearchStep::Guess(_, brute_force::Phase::Omit)) => say!("What shall we leave out?"),
        Step::Search(_, SearchStep::Guess(_, brute_force::Phase::Verdict)) => say!("Was this guess right?"),
        Step::Divide(_, DivisionStep::Layout) if code.is_some() => say!("How do we get `P` from these?"),
        Step::Divide(_, DivisionStep::Layout) => say!("How do we lay the division out?"),
        Step::Divide(_, DivisionStep::Round(_, division::Phase::Term)) => {
            say!("What is the next term of the quotient?")
        }
        Step::Divide(_, DivisionStep::Round(_, division::Phase::Product)) => {
            say!("What is the divisor times that term?")
        }
        Step::Divide(_, DivisionStep::Round(_, division::Phase::Subtract)) => say!("What is left after subtracting?"),
        Step::Divide(_, DivisionStep::Remainder) => say!("What does the remainder tell us?"),
        Step::Check(_, CheckStep::Compare(index)) => say!("What is `P({})`? Is that what arrived?", x(*index)),
        Step::Check(_, CheckStep::Tally) => say!("Which {unit}s are not on `P`?"),
        Step::Check(_, CheckStep::Message) => say!("What is the {}?", if is_secret { "secret" } else { "message" }),
        Step::Size(..) => super::narrate(moment).title + say!(": what does it take?"),
        Step::Figure(..) => super::narrate(moment).title.closed() + say!(" What do you expect to see?"),
        Step::Problem | Step::End => say!("So what have we found, and how sure is it?"),
    }
}

fn interpolating(lagrange: &Lagrange, at: LagrangeStep) -> Text {
    match at {
        LagrangeStep::Plan => say!("How can we build a polynomial through these points?"),
        LagrangeStep::Basis(index, phase) => {
            let x = lagrange.points[index].0;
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
        LagrangeStep::Combine => say!("How much of each `Δ` do we need?"),
        LagrangeStep::Weigh(index) => say!("What is `{1}*Δ_{0}`?", lagrange.points[index].0, lagrange.points[index].1),
        LagrangeStep::Sum => say!("What is `P(x)`?"),
    }
}

fn reducing(moment: Moment, reduction: &Reduction, at: EventIndex) -> Text {
    match reduction.event(at) {
        Event::System => say!("What may we do to a matrix without changing its solutions?"),
        Event::Pivot { pivot, .. } | Event::NoPivot(pivot) => {
            say!("Which entry can be the pivot for `{}`?", unknown(reduction.system.unknowns[pivot.column]))
        }
        Event::Operation { .. } => super::narrate(moment).title + say!(". How?"),
        Event::Own { .. } => say!("Which operation comes next?"),
        Event::Echelon | Event::Reduced => say!("Is the reduction finished?"),
        Event::Contradiction(row) => say!("What does row {} say?", row + 1),
        Event::FreeVariables => say!("Does every unknown have a pivot?"),
    }
}
