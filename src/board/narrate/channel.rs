//! Packets: making them, sending them, counting them and checking them.

use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Moment, Narration, Text, math, say};
use crate::engine::check::{Check, CheckStep};
use crate::engine::problem::{Code, Encoding};
use crate::engine::receiver::Reception;
use crate::engine::sender::{EncodeStep, Encoded, Transmission};
use crate::engine::trace::Step;

pub fn encode<'a>(code: &'a Code, encoded: &'a Encoded, at: EncodeStep) -> Narration<'a> {
    let (poly, count, length) = (&encoded.poly, code.points.len(), code.length);
    let written = || math!("P(x) = {}", brief_poly(poly));
    match (at, code.encoding) {
        (EncodeStep::Coefficients, Encoding::Secret) => Narration::new(
            say!("Hide it in a polynomial"),
            written(),
            match length {
                1 => say!("With a threshold of 1, `P` is just the secret, and every share shows it."),
                _ if poly.degree() + 1 < length => say!(
                    "The secret is the constant term. The top coefficient happens to be 0. That has to be allowed, or the share holders could rule out one secret."
                ),
                _ => say!(
                    "The secret is the constant term, `P(0) = {}`. The other coefficients are picked at random and never told. With {length} \
                     in all, it takes {length} points to find `P`.",
                    poly.coefficient(0)
                ),
            },
        ),
        (EncodeStep::Coefficients, encoding) => Narration::new(
            say!("Make the message a polynomial"),
            written(),
            say!(
                "The message is written as the coefficients of `P`, {} first. So `P` has degree at most {}, and any {} \
                 on it will give it back.",
                if encoding == Encoding::Coefficients { "constant" } else { "highest power" },
                length - 1,
                counted(length, "point")
            ),
        ),
        (EncodeStep::Plan, Encoding::Secret) => Narration::new(
            say!("Where to evaluate `P`"),
            math!("x = {}", brief_list(&code.points)),
            say!("Each share is the value of `P` at its own `x`. Nobody gets `x = 0`, since that value is the secret."),
        ),
        (EncodeStep::Plan, _) => {
            let (errors, lost) = (code.errors, code.redundancy() - 2 * code.errors);
            let extras = [(lost > 0).then(|| lost.to_string()), (errors > 0).then(|| format!("2*{errors}"))];
            let total = sum([length.to_string()].into_iter().chain(extras.into_iter().flatten()));
            let losses = "A lost packet costs 1 more, to take its place.";
            let changes = "A changed packet costs 2 more: one to find out where it is, and one to mend it.";
            let costs = match (lost, errors) {
                (0, 0) => "None is spare, so nothing may go wrong.".into(),
                (_, 0) => losses.into(),
                (0, _) => changes.into(),
                _ => format!("{losses} {changes}"),
            };
            Narration::new(
                say!("How many packets"),
                if count == length { math!("{count}") } else { math!("{total} = {count}") },
                say!("A packet is one value of `P`, and the message alone takes {length}. {costs}"),
            )
        }
        (EncodeStep::Evaluate(index), encoding) => {
            let (x, value) = (code.points[index], encoded.codeword[index]);
            let sentence = match encoding {
                Encoding::Secret => say!("Put `x = {x}` into `P`. The share is the pair `({x}, {value})`."),
                Encoding::Values if index < length => {
                    say!(
                        "Put `x = {x}` into `P`. It gives {value}, symbol {} of the message, as `P` was built to do.",
                        index + 1
                    )
                }
                _ if index < length || encoding != Encoding::Values => {
                    say!("Put `x = {x}` into `P`. Its value there, {value}, goes out as packet {x}.")
                }
                _ => say!(
                    "Put `x = {x}` into `P`. This value, {value}, is spare: it says nothing new, but it lies on the same polynomial."
                ),
            };
            Narration::new(say!("{} {x}", capital(unit(code))), math!("P({x}) = ") + symbol(code, value), sentence)
                .why(move || Working::new(code.field).evaluation("P", poly, x))
        }
    }
}

pub fn transmit<'a>(code: &'a Code, transmission: &'a Transmission, index: usize) -> Narration<'a> {
    let (x, sent) = (code.points[index], transmission.encoded.codeword[index]);
    let (result, sentence) = match transmission.received[index] {
        None => (
            say!("lost"),
            say!("The {sent} never arrives. The receiver sees the gap, and so knows which packet is missing."),
        ),
        Some(same) if same == sent => {
            (symbol(code, sent) + say!(" arrives intact"), say!("The point `({x}, {sent})` is still on `P`."))
        }
        Some(other) => (
            symbol(code, sent) + say!(" arrives as ") + symbol(code, other),
            say!(
                "The channel changes it, and `({x}, {other})` is not on `P`. We mark it here, but to the receiver it looks like any other packet."
            ),
        ),
    };
    Narration::new(say!("Packet {x} crosses"), result, sentence)
}

pub fn receive<'a>(code: &'a Code, reception: &'a Reception) -> Narration<'a> {
    let (arrived, length, errors, unit) = (reception.arrived.len(), code.length, reception.errors, unit(code));
    let spare = arrived.saturating_sub(length);
    let count = format!("It takes {} to find `P`, and {arrived} arrived", counted(length, unit));
    let sentence = match (spare, errors) {
        _ if arrived < length => say!("{count}, which is {} too few.", length - arrived),
        (0, _) => say!("{count}: just enough. With none to spare, we have to trust them all."),
        (_, 0) if code.errors == 0 && spare > 1 => {
            say!(
                "{count}. We allow for no changes, so the first {length} will give `P` and the other {spare} will check it."
            )
        }
        (_, 0) => {
            say!("{count}. Mending a changed {unit} takes 2 spare ones, so the 1 that we have can only check `P`.")
        }
        _ => say!(
            "{count}, so {spare} are spare. Each change takes 2 of those to mend, and we allow for {errors}{}. \
             Nothing tells the receiver which {}, if any.",
            if errors < code.errors { format!(" of the {} planned for", code.errors) } else { String::new() },
            agree(errors, "one changed", "ones changed"),
        ),
    };
    let lost = if reception.lost() > 0 { format!(", {} lost", reception.lost()) } else { String::new() };
    Narration::new(say!("What the receiver has"), say!("{}{lost}", counted(arrived, unit)), sentence)
}

pub fn check<'a>(moment: Moment<'a>, code: &'a Code, check: &'a Check, at: CheckStep) -> Narration<'a> {
    let Some(reception) = moment.latest(|step| if let Step::Receive(it) = step { Some(it) } else { None }) else {
        return Narration::default();
    };
    let unit = unit(code);
    match at {
        CheckStep::Compare(index) => {
            let (x, value) = (code.points[index], check.codeword[index]);
            let sentence = match reception.received[index] {
                None => say!("This {unit} was lost, so there is nothing to compare. `P` puts {value} in its place."),
                Some(same) if same == value => say!("{} {x} arrived as {same} too, so it lies on `P`.", capital(unit)),
                Some(other) if check.passes => say!(
                    "{} {x} arrived as {other}, which is not on `P`. So the receiver takes it as changed, and puts {value} there.",
                    capital(unit)
                ),
                Some(other) => {
                    say!("{} {x} arrived as {other}, which is not on `P`. Something was changed.", capital(unit))
                }
            };
            let verb = if reception.received[index].is_some() { "Compare at" } else { "Fill in" };
            Narration::new(say!("{verb} {unit} {x}"), math!("P({x}) = ") + symbol(code, value), sentence)
                .why(move || Working::new(code.field).evaluation("P", &check.poly, x))
        }
        CheckStep::Tally => tally(moment, code, check, reception),
        CheckStep::Message => {
            let (length, read) = (code.length, brief_message(code, &check.message));
            let sentence = match code.encoding {
                Encoding::Secret => {
                    return Narration::new(
                        say!("Read the secret"),
                        math!("P(0) = ") + read,
                        say!("At `x = 0` every term of `P` is 0 but the constant, and that is the secret."),
                    );
                }
                Encoding::Values => say!(
                    "The message is the {} of `P` at `x =` {}. We read it from `P`, not from what arrived.",
                    agree(length, "value", "values"),
                    brief_and(&code.points[..length])
                ),
                Encoding::Coefficients => {
                    say!("The message is the {} of `P`, constant first.", counted(length, "coefficient"))
                }
                Encoding::CoefficientsHighFirst => {
                    say!("The message is the {} of `P`, highest power first.", counted(length, "coefficient"))
                }
            };
            Narration::new(say!("Read the message"), read, sentence)
        }
    }
}

fn tally<'a>(moment: Moment<'a>, code: &'a Code, check: &'a Check, reception: &'a Reception) -> Narration<'a> {
    let (unit, arrived) = (unit(code), reception.arrived.len());
    let bad: Vec<_> = check.misses.iter().map(|&index| code.points[index]).collect();
    let suspects = moment.latest(|step| if let Step::Pair(pair, _) = step { Some(pair.suspects()) } else { None });
    let innocent: Vec<_> = suspects.iter().flatten().filter(|x| !bad.contains(x)).collect();
    let fits = match bad.len() {
        0 => format!("`P` fits every {unit} that arrived."),
        misses => format!("`P` fits {} of the {arrived} {unit}s that arrived.", arrived - misses),
    };
    let verdict = match &suspects {
        _ if !check.passes => format!(
            "The wrong one may as well be among the {} that `P` was built from, so we can't say which changed.",
            code.length
        ),
        _ if arrived == code.length => "It was built from them, so that proves nothing.".into(),
        Some(_) if !innocent.is_empty() => {
            format!("`E` was also zero at good {}, which shows why a root alone proves nothing.", named(unit, innocent))
        }
        Some(_) if !bad.is_empty() => "It misses just where `E` is zero, as it should.".into(),
        _ => format!("No other polynomial of degree at most {} fits as many.", code.length - 1),
    };
    let result = if bad.is_empty() { say!("none") } else { Text::plain(&named(unit, &bad)) };
    Narration::new(say!("{}s that are not on `P`", capital(unit)), result, say!("{fits} {verdict}"))
}
