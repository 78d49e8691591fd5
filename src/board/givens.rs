//! Any problem as a sheet sets it: what is asked, and apart from that, all that it takes to do it.

use std::ops::Range;

use itertools::Itertools;

use super::phrase::*;
use super::statement::{field_rules, locator_form, where_held};
use super::{Text, say};
use crate::algebra::Element;
use crate::engine::kind::StepKind;
use crate::engine::lagrange::LagrangeStep;
use crate::engine::position::TraceStep;
use crate::engine::problem::{Code, Encoding, Fate, Method, Needs, Packet, Portion, Problem, Script, Sending};
use crate::engine::trace::{Step, Trace};

/// What the student is to do, if the working `shown` is its solution.
pub fn demand(trace: &Trace, shown: &Range<TraceStep>) -> Text {
    if shown.end < trace.last_step()
        && let Some(goal) = goal(trace.step(shown.end - 1))
    {
        return say!("Work as far as {goal}.");
    }
    match &trace.problem {
        Problem::Arithmetic { .. } => say!("Find the inverse of this number, or show that it has none."),
        Problem::Interpolate { .. } => say!("Find the polynomial of lowest degree through these points."),
        Problem::Divide { .. } => say!("Divide. Give the quotient and the remainder."),
        Problem::Reduce { .. } => say!("Row-reduce this augmented matrix, and give its solutions."),
        Problem::Evaluate { .. } => say!("Find the polynomial's values, and say which of the points are roots."),
        Problem::Share { .. } => say!("Find the shares."),
        Problem::Size(_) => say!("How many packets must be sent, and what is the smallest prime that serves?"),
        Problem::Send(_) if arrived_before(trace, shown.start).is_none() => {
            say!("Find the packets that are sent. Then, from what arrives, find the message as the receiver would.")
        }
        Problem::Send(Sending { code, .. }) | Problem::Decode { code, .. } => {
            say!("Find the {}, or show that it can't be found.", payload(code))
        }
    }
}

/// What a working has found if it stops at `step`, unless that is as good as the end.
fn goal(step: Step) -> Option<String> {
    let kind = step.kind();
    Some(match step {
        Step::Lagrange(lagrange, LagrangeStep::Basis(index, _)) => format!("`Δ_{}(x)`", lagrange.points[index].0),
        Step::Lagrange(..) | Step::ReadPolynomial(_) => "`P(x)`".into(),
        Step::Encode(..) => "the values to send".into(),
        Step::Transmit(..) | Step::Receive(_) => "the packets that arrive".into(),
        Step::Reduce(..) if kind == StepKind::Reduced => "the reduced matrix".into(),
        Step::Reduce(..) if kind != StepKind::System => "the row reduction".into(),
        Step::Equations(..) | Step::Reduce(..) => "the system of equations, without solving it".into(),
        Step::Pair(pair, _) => format!("`{}(x)` and `E(x)`", product_name(pair.equations.kind)),
        Step::Search(..) => "the guesses at which packets changed".into(),
        Step::Divide(..) => "the division".into(),
        Step::Problem | Step::Check(..) | Step::Evaluate(..) | Step::Size(..) | Step::Figure(..) | Step::End => {
            return None;
        }
    })
}

/// What arrived, if the working from `start` on is all the receiver's.
fn arrived_before(trace: &Trace, start: TraceStep) -> Option<Vec<Packet>> {
    trace.steps().take_while(|(at, _)| *at <= start).find_map(|(_, step)| {
        let Step::Receive(reception) = step else { return None };
        Some(reception.received.clone())
    })
}

/// The numbers that the working `shown` starts from, in a few lines. A matrix is left to its pane.
pub fn givens(trace: &Trace, shown: &Range<TraceStep>) -> Vec<Text> {
    let field = trace.problem.field().map(|field| capital(&in_field(field))).unwrap_or_default();
    let mut lines = match &trace.problem {
        Problem::Arithmetic { ring, number } => vec![say!("`{number}`, mod {}", ring.modulus)],
        Problem::Interpolate { points, .. } => {
            vec![say!("{field}: `{}`", points.iter().copied().map(point).join(", "))]
        }
        Problem::Divide { field: of, dividend, divisor, sign } => {
            vec![say!("{field}: `{}` divided by `{}`", poly(dividend), signed_poly(*of, divisor, *sign))]
        }
        Problem::Reduce { .. } => vec![say!("Work {}.", trace.problem.field().map(in_field).unwrap_or_default())],
        Problem::Evaluate { expression: typed, points, .. } => {
            vec![say!("{field}: `P(x) = {}`, at `x = {}`", expression(typed), places(points))]
        }
        Problem::Share { code, poly: holder } => vec![say!(
            "{field}, with threshold {}: the shares are the values of `P(x) = {}` at `x = {}`.",
            code.length,
            poly(holder),
            places(&code.points)
        )],
        Problem::Size(needs) => vec![of_needs(needs)],
        Problem::Decode { code, received } => of_decoding(code, received),
        Problem::Send(sending) => match arrived_before(trace, shown.start) {
            Some(received) => of_decoding(&sending.code, &received),
            None => of_sending(sending, trace.steps_of(StepKind::Transmit).any(|step| step < shown.end)),
        },
    };
    let rules = trace.problem.field().map(field_rules).unwrap_or_default();
    if !rules.is_empty() {
        lines.push(say!("{}", rules.trim()));
    }
    lines
}

/// Every x, but with the middle left out where they simply count up.
fn places(points: &[Element]) -> String {
    let counts_up = points.iter().tuple_windows().all(|(x, next)| x + 1 == *next);
    if counts_up { brief_list(points) } else { points.iter().join(", ") }
}

/// What sender and receiver have agreed on.
fn of_code(code: &Code) -> Vec<Text> {
    let mut lines = vec![say!(
        "{}, a message of {} is sent as the values of `P` at `x = {}`{}.",
        capital(&in_field(code.field)),
        counted(code.length, "symbol"),
        places(&code.points),
        where_held(code)
    )];
    if let Script::Alphabet(letters) = &code.script {
        lines.push(Text::plain(&format!("The letters “{}” stand for 0, 1, 2, …", String::from_iter(letters))));
    }
    lines
}

/// How many errors to allow for when so many packets have `arrived`, as a sentence to add after another.
fn allowance(code: &Code, arrived: usize) -> String {
    let errors = code.errors_allowed(arrived);
    let form = if code.method == Method::Welch { locator_form(code, errors) } else { String::new() };
    if errors == 0 { String::new() } else { format!(" Allow for {}.{form}", counted(errors, "error")) }
}

fn of_decoding(code: &Code, received: &[Packet]) -> Vec<Text> {
    let allowance = allowance(code, received.iter().flatten().count());
    if code.encoding == Encoding::Secret {
        let field = capital(&in_field(code.field));
        let shares = arrived_points(code, received).join(", ");
        return vec![say!("{field}, with threshold {}: the shares `{shares}`.{allowance}", code.length)];
    }
    let written = |packet: &Packet| packet.map_or("lost".into(), |value| value.to_string());
    let mut lines = of_code(code);
    lines.push(say!("Received: {}.{allowance}", received.iter().map(written).join(", ")));
    lines
}

fn of_sending(Sending { code, message, fates }: &Sending, crosses_channel: bool) -> Vec<Text> {
    let mut lines = of_code(code);
    lines.push(say!("Message: ") + whole_message(code, message));
    if crosses_channel {
        let harm = |(x, fate): (&Element, &Fate)| match fate {
            Fate::Kept => None,
            Fate::Replaced(value) => Some(format!("packet {x} arrives as {value}")),
            Fate::Lost => Some(format!("packet {x} is lost")),
        };
        let harms = code.points.iter().zip(fates).filter_map(harm).join(", ");
        let harms = if harms.is_empty() { "no packet is harmed".into() } else { harms };
        let arrived = fates.iter().filter(|&&fate| fate != Fate::Lost).count();
        lines.push(say!("On the way, {harms}.{}", allowance(code, arrived)));
    }
    lines
}

fn of_needs(needs: &Needs) -> Text {
    let harm = |count, share: Option<Portion>, verb| match share {
        Some(share) => format!(" Up to `{share}` of all the packets may be {verb}."),
        None if count > 0 => format!(" Up to {} may be {verb}.", counted(count, "packet")),
        None => String::new(),
    };
    say!(
        "The message has {}{}.{}{}",
        counted(needs.length, "symbol"),
        needs.bits.map(|bits| format!(" of {}", counted(bits, "bit"))).unwrap_or_default(),
        harm(needs.erasures, needs.lost_share, "lost"),
        harm(needs.errors, needs.changed_share, "changed")
    )
}
