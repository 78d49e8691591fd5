//! Steps by name: a kind, such as `roots`, or a kind and which one, such as `equation 3` or `equation last`.

use itertools::Itertools;

use crate::engine::position::TraceStep;
use crate::engine::trace::Trace;
use crate::notation::{did_you_mean, excerpt};

/// The step of `trace` that `name` stands for, or else the reason why there is none.
pub fn step_named(trace: &Trace, name: &str) -> Result<TraceStep, String> {
    let name = name.trim();
    let (kind, which) = name.split_once(' ').unwrap_or((name, "1"));
    let steps = trace.steps().filter(|(_, step)| step.kind().name() == kind).map(|(at, _)| at).collect_vec();
    let count = steps.len();
    if count == 0 {
        return Err(no_such_kind(trace, kind));
    }
    let number = match which.trim() {
        "last" => Some(count),
        digits => digits.parse().ok(),
    };
    match number {
        Some(number) if (1..=count).contains(&number) => Ok(steps[number - 1]),
        _ => Err(format!("After {kind}, give a number from 1 to {count}, or last.")),
    }
}

fn no_such_kind(trace: &Trace, kind: &str) -> String {
    let kinds = trace.steps().map(|(_, step)| step.kind().name()).unique().collect_vec();
    let likely = did_you_mean(kind, kinds.iter().copied());
    format!("This problem has no step “{}”.{likely} It has {}.", excerpt(kind), kinds.join(", "))
}
