//! What a step's words need to know of its problem, and of the steps before it.

use crate::board::Moment;
use crate::board::phrase::unit;
use crate::engine::equations::EquationKind;
use crate::engine::pair::Pair;
use crate::engine::problem::Code;
use crate::engine::receiver::Reception;
use crate::engine::trace::Step;

/// The problem's code, for a step that is about packets or shares.
///
/// # Panics
///
/// If the problem has none. The engine takes such steps only with a code in hand.
pub fn code_of(moment: Moment<'_>) -> &Code {
    moment.trace.problem.code().expect("a step about packets belongs to a problem with a code")
}

/// What the problem's points are called: `packet`, `share`, or with no code just `point`.
pub fn point_noun(moment: Moment) -> &'static str {
    moment.trace.problem.code().map_or("point", unit)
}

/// What the receiver started from, once it has begun.
pub fn latest_reception(moment: Moment<'_>) -> Option<&Reception> {
    moment.latest(|step| if let Step::Receive(reception) = step { Some(&**reception) } else { None })
}

/// The kind of the equations that were last set up, if any were.
pub fn latest_equation_kind(moment: Moment) -> Option<EquationKind> {
    moment.latest(|step| if let Step::Equations(equations, _) = step { Some(equations.kind) } else { None })
}

/// Q and E, if they have been read from a matrix.
pub fn latest_pair(moment: Moment<'_>) -> Option<&Pair> {
    moment.latest(|step| if let Step::Pair(pair, _) = step { Some(&**pair) } else { None })
}
