//! The receiver's side: counting what arrived, checking it against P, and reading the message.

use itertools::Itertools;

use super::context::{code_of, latest_pair, latest_reception};
use crate::algebra::Element;
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Moment, Narration, Text, math, say};
use crate::engine::check::{Check, CheckStep};
use crate::engine::pair::Pair;
use crate::engine::problem::{Code, Encoding};
use crate::engine::receiver::Reception;

/// The words for counting the packets that arrived.
pub fn receive<'a>(code: &Code, reception: &Reception) -> Narration<'a> {
    let arrived = counted(reception.arrived.len(), unit(code));
    let result = match reception.lost() {
        0 => say!("{arrived}"),
        lost => say!("{arrived}, {lost} lost"),
    };
    Narration::new(say!("What the receiver has"), result, what_is_spare(code, reception))
}

fn what_is_spare(code: &Code, reception: &Reception) -> Text {
    let unit = unit(code);
    let needed = code.length;
    let arrived = reception.arrived.len();
    let count = format!("It takes {} to find `P`, and {arrived} arrived", counted(needed, unit));
    if arrived < needed {
        return say!("{count}, which is {} too few.", needed - arrived);
    }
    let spare = arrived - needed;
    let errors = reception.errors;
    if spare == 0 {
        say!("{count}: just enough. With none to spare, we have to trust {}.", agree(arrived, "it", "them all"))
    } else if errors > 0 {
        let planned = if errors < code.errors { format!(" of the {} planned for", code.errors) } else { String::new() };
        say!(
            "{count}, so {spare} are spare. Each change takes 2 of those to mend, and we allow for \
             {errors}{planned}. Nothing tells the receiver which {}, if any.",
            agree(errors, "one changed", "ones changed"),
        )
    } else if code.errors == 0 && spare > 1 {
        let first = if needed == 1 { "first".into() } else { format!("first {needed}") };
        say!("{count}. We allow for no changes, so the {first} will give `P` and the other {spare} will check it.")
    } else {
        say!("{count}. Mending a changed {unit} takes 2 spare ones, so the 1 that we have can only check `P`.")
    }
}

/// The words for a step of holding P against what arrived.
pub fn check<'a>(moment: Moment<'a>, check: &'a Check, at: CheckStep) -> Narration<'a> {
    let code = code_of(moment);
    let reception = latest_reception(moment).expect("packets are received before they are checked");
    match at {
        CheckStep::Compare(index) => compare(code, check, reception, index),
        CheckStep::Tally => tally(code, check, reception, latest_pair(moment)),
        CheckStep::Message => read_message(code, check),
    }
}

fn compare<'a>(code: &'a Code, check: &'a Check, reception: &Reception, index: usize) -> Narration<'a> {
    let unit = unit(code);
    let x = code.points[index];
    let value = check.codeword[index];
    let received = reception.received[index];
    let name = format!("{} {x}", capital(unit));
    let sentence = match received {
        None => say!("This {unit} was lost, so there is nothing to compare. `P` puts {value} in its place."),
        Some(arrived) if arrived == value => say!("{name} arrived as {arrived} too, so it lies on `P`."),
        Some(arrived) if check.passes => say!(
            "{name} arrived as {arrived}, which is not on `P`. So the receiver takes it as changed, and puts {value} \
             there."
        ),
        Some(arrived) => say!("{name} arrived as {arrived}, which is not on `P`. Something was changed."),
    };
    let verb = if received.is_some() { "Compare at" } else { "Fill in" };
    Narration::new(say!("{verb} {unit} {x}"), math!("P({x}) = ") + symbol(code, value), sentence)
        .why(move || Working::new(code.field).evaluation("P", &check.poly, x))
}

fn tally<'a>(code: &Code, check: &Check, reception: &Reception, pair: Option<&Pair>) -> Narration<'a> {
    let unit = unit(code);
    let arrived = reception.arrived.len();
    let missed = check.misses.iter().map(|&index| code.points[index]).collect_vec();
    let fits = match missed.len() {
        0 => format!("`P` fits every {unit} that arrived."),
        misses => format!("`P` fits {} of the {arrived} {unit}s that arrived.", arrived - misses),
    };
    let verdict = if !check.passes {
        let suspect = match code.length {
            1 => format!("the {unit}"),
            length => format!("any of the {length}"),
        };
        format!("That doesn't show which changed, since {suspect} that `P` was built from may be wrong.")
    } else if arrived == code.length {
        format!("It was built from {}, so that proves nothing.", agree(arrived, "that one", "them"))
    } else if let Some(comparison) = pair.and_then(|pair| compare_with_roots(pair, &missed, unit)) {
        comparison
    } else {
        format!("No other polynomial of degree at most {} fits as many.", code.length - 1)
    };
    let result = if missed.is_empty() { say!("none") } else { Text::plain(&named(unit, &missed)) };
    Narration::new(say!("{}s that are not on `P`", capital(unit)), result, say!("{fits} {verdict}"))
}

/// How the packets that P `missed` go with those where E is zero, unless there are none of either.
fn compare_with_roots(pair: &Pair, missed: &[Element], unit: &str) -> Option<String> {
    let innocent = pair.suspects().into_iter().filter(|x| !missed.contains(x)).collect_vec();
    if !innocent.is_empty() {
        let innocent = named(unit, innocent);
        Some(format!("It fits {innocent} although `E` is zero there, which shows why a root alone proves nothing."))
    } else if !missed.is_empty() {
        Some("It misses just where `E` is zero, as it should.".into())
    } else {
        None
    }
}

fn read_message<'a>(code: &Code, check: &Check) -> Narration<'a> {
    let length = code.length;
    let sentence = match code.encoding {
        Encoding::Secret => say!("At `x = 0` every term of `P` is 0 but the constant, and that is the secret."),
        Encoding::Values => say!(
            "The message is the {} of `P` at `x =` {}. We read it from `P`, not from what arrived.",
            agree(length, "value", "values"),
            brief_and(&code.points[..length])
        ),
        Encoding::Coefficients => as_coefficients(check, "constant"),
        Encoding::CoefficientsHighFirst => as_coefficients(check, "highest power"),
    };
    let message = brief_message(code, &check.message);
    let result = if code.encoding == Encoding::Secret { math!("P(0) = ") + message } else { message };
    Narration::new(say!("Read the {}", payload(code)), result, sentence)
}

/// How the message is read from P's coefficients, starting with the one called `first`.
fn as_coefficients(check: &Check, first: &str) -> Text {
    let length = check.message.len();
    if length == 1 {
        return say!("`P` is a constant, and that is the message.");
    }
    let missing = if check.message.contains(&0) { " A power that is missing has coefficient 0." } else { "" };
    say!("The message is the {length} coefficients of `P`, {first} first.{missing}")
}
