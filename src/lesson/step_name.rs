//! Steps by name: a kind, such as `roots`, or a kind and which one, such as `equation 3` or `equation last`.

use itertools::Itertools;

use crate::engine::kind::StepKind;
use crate::engine::position::TraceStep;
use crate::engine::trace::Trace;
use crate::notation::{did_you_mean, excerpt};

/// The step of `trace` that `name` stands for, or else the reason why there is none.
pub fn step_named(trace: &Trace, name: &str) -> Result<TraceStep, String> {
    let steps = trace.steps().map(|(at, step)| (at, step.kind())).collect_vec();
    pick(&steps, name, "problem")
}

/// The same among any `steps`, each with its kind. `whole` is the word for what they make up.
pub fn pick<S: Copy>(steps: &[(S, StepKind)], name: &str, whole: &str) -> Result<S, String> {
    let name = name.trim();
    let (kind, which) = name.split_once(' ').unwrap_or((name, "1"));
    let alike = steps.iter().filter(|(_, own)| own.name() == kind).map(|&(step, _)| step).collect_vec();
    let count = alike.len();
    if count == 0 {
        let kinds = steps.iter().map(|(_, kind)| kind.name()).unique().collect_vec();
        let likely = did_you_mean(kind, kinds.iter().copied());
        return Err(format!("This {whole} has no step “{}”.{likely} It has {}.", excerpt(kind), kinds.join(", ")));
    }
    let number = match which.trim() {
        "last" => Some(count),
        digits => digits.parse().ok(),
    };
    match number {
        Some(number) if (1..=count).contains(&number) => Ok(alike[number - 1]),
        _ => Err(format!("After {kind}, give a number from 1 to {count}, or last.")),
    }
}
