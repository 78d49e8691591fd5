//! The last step: the answer, or why there is none, and how far it can be trusted.

use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Narration, Text, math, say};
use crate::engine::brute_force::MOST_GUESSES;
use crate::engine::problem::{Code, Encoding, Problem};
use crate::engine::receiver::{Conflict, Decoding, Ending};
use crate::engine::reduction::Reduction;
use crate::engine::trace::{Answer, Trace};

pub fn narrate<'a>(trace: &'a Trace) -> Narration<'a> {
    let title = say!("The result");
    match (&trace.answer, &trace.problem, trace.problem.code()) {
        (Answer::Decoding(decoding), _, Some(code)) => Narration {
            remarks: Vec::from_iter(aside(code, decoding)),
            ..Narration::new(title, outcome(code, decoding), explanation(code, decoding))
        },
        (Answer::Polynomial(poly), Problem::Interpolate { field, points, .. }, _) => {
            let (most, (x, _)) = (points.len() - 1, points[points.len() - 1]);
            let lower = if poly.degree() < most { " Its degree came out lower, which is allowed." } else { "" };
            let sentence = say!(
                "No other polynomial of degree at most {most} passes through {}.{lower}",
                agree(points.len(), "this point", "these points")
            );
            Narration::new(title, math!("P(x) = {}", brief_poly(poly)), sentence)
                .why(move || Working::new(*field).evaluation("P", poly, x))
        }
        (Answer::Reduction(reduction), ..) => solution(title, reduction),
        (Answer::Division(division), ..) => Narration::new(
            title,
            say!("quotient `{}`, remainder `{}`", brief_poly(&division.quotient), brief_poly(&division.remainder)),
            say!(
                "The divisor times the quotient, plus the remainder, gives the dividend back {}.",
                in_field(division.field)
            ),
        ),
        (Answer::Shares(encoded), _, Some(code)) => Narration::new(
            title,
            math!("{}", brief_list(code.points.iter().zip(&encoded.codeword).map(|(&x, &y)| point((x, y))))),
            say!(
                "Any {} of these shares {} `P`, and so the secret. Fewer fit every secret equally well. \
                  This is for learning, not for real secrets.",
                code.length,
                agree(code.length, "gives", "give")
            ),
        ),
        (Answer::Size(sizing), ..) => Narration::new(
            title,
            say!("{}, mod {}", counted(sizing.packets, "packet"), sizing.prime),
            match sizing.needs.field {
                Some(field) if u64::from(field.order()) < sizing.bound => say!(
                    "{} won't do: it has {} elements, and this takes {}.",
                    capital(&field_name(field)),
                    field.order(),
                    sizing.bound
                ),
                Some(field) => say!(
                    "{} serves: it has {} elements, and this takes {}.",
                    capital(&field_name(field)),
                    field.order(),
                    sizing.bound
                ),
                None if sizing.prime > u32::MAX.into() => {
                    say!("Any larger prime serves too, though the other commands stop below `2^32`.")
                }
                None => say!("Any larger prime serves too. It only makes each packet bigger."),
            },
        ),
        _ => Narration::default(),
    }
}

/// How a decoding ends and how much redundancy that took, for someone who is editing the channel.
pub fn ending_in_brief(trace: &Trace) -> Vec<Text> {
    let (Answer::Decoding(decoding), Some(code)) = (&trace.answer, trace.problem.code()) else { return Vec::new() };
    let (lost, spare) = (decoding.reception.lost(), code.redundancy());
    let changed = decoding
        .sent
        .as_ref()
        .map(|sent| sent.changed().len())
        .or(decoding.ending.found().map(|check| check.misses.len()));
    let used = match changed {
        Some(changed) => {
            // The receiver knows only how many it corrected.
            let how = if decoding.sent.is_some() { "changed" } else { "corrected" };
            say!("{lost} lost + 2 × {changed} {how} = {} of {spare} spare.", lost + 2 * changed)
        }
        None if lost > spare => say!("{lost} lost, of {spare} spare."),
        None => say!("{lost} lost, and more changed than the other {} spare can mend.", spare - lost),
    };
    vec![
        say!("Ending: ") + outcome(code, decoding),
        say!("Redundancy used: ") + used,
        aside(code, decoding).unwrap_or_default().then(&explanation(code, decoding)),
    ]
}

fn solution<'a>(title: Text, reduction: &'a Reduction) -> Narration<'a> {
    let (system, free) = (&reduction.system, reduction.free_columns().len());
    let Some(values) = reduction.solution() else {
        return Narration::new(
            title,
            say!("no solution"),
            say!("One row says that 0 is something else, so no values satisfy every equation."),
        );
    };
    let values = system.unknowns.iter().zip(values).map(|(&name, value)| format!("{} = {value}", unknown(name)));
    let sentence = match free {
        0 => say!("Every unknown has a pivot, so this is the only solution."),
        _ => say!(
            "This is the solution with {} at 0. Each free unknown can take {} values, so there are `{}` solutions in all.",
            agree(free, "the free unknown", "the free unknowns"),
            system.field.order(),
            power(system.field.order(), free)
        ),
    };
    Narration::new(title, math!("{}", brief_list(values)), sentence)
}

fn outcome(code: &Code, decoding: &Decoding) -> Text {
    let thing = if code.encoding == Encoding::Secret { "secret" } else { "message" };
    match &decoding.ending {
        Ending::Decoded(check) => say!("the {thing} is ") + brief_message(code, &check.message),
        Ending::Miscorrected(check) => say!("miscorrected to ") + brief_message(code, &check.message),
        Ending::Remainder(remainder) => say!("can't be decoded, remainder `{}`", brief_poly(remainder)),
        Ending::Inconsistent(Conflict::SparePacket) => say!("can't be decoded, the {}s disagree", unit(code)),
        Ending::Inconsistent(Conflict::EveryGuess) => say!("can't be decoded, every guess fails"),
        Ending::Inconsistent(_) => say!("can't be decoded, inconsistent"),
        Ending::TooFew => say!("can't be decoded, too few {}s", unit(code)),
        Ending::TooManyGuesses => say!("too many guesses to try"),
    }
}

/// What shaped the ending long before it, in a line.
fn aside(code: &Code, decoding: &Decoding) -> Option<Text> {
    let (errors, lost) = (decoding.reception.errors, decoding.reception.lost());
    match (&decoding.ending, &decoding.pair) {
        (Ending::TooFew, _) => {
            decoding.sent.as_ref().map(|_| say!("To survive this, send with {}.", counted(lost, "erasure")))
        }
        (Ending::Decoded(_), Some(pair)) if pair.has_spare_factor() => {
            Some(say!("An unknown was free, as there were fewer errors than allowed for."))
        }
        (Ending::Decoded(_), _) => None,
        _ => (errors < code.errors).then(|| {
            say!("The losses left room to mend {errors} of the {} planned for.", counted(code.errors, "error"))
        }),
    }
}

fn explanation(code: &Code, decoding: &Decoding) -> Text {
    let (reception, unit) = (&decoding.reception, unit(code));
    let (errors, arrived) = (reception.errors, reception.arrived.len());
    let changed = decoding.sent.as_ref().map(|sent| sent.changed().len());
    let (at_most, too_many) = match errors {
        0 => (format!("no {unit}"), format!("at least one {unit} changed")),
        _ => (format!("at most {}", counted(errors, unit)), format!("more than {errors} changed")),
    };
    let detected = |evidence: &str| match changed {
        Some(changed) => say!(
            "With {at_most} changed, {evidence}. So the receiver knows that {too_many}, and must ask again. In fact {changed} did."
        ),
        None => say!(
            "With {at_most} changed, {evidence}. So {too_many}: we can tell that much, but not which, or what was sent."
        ),
    };
    match (&decoding.ending, &decoding.sent) {
        (Ending::Decoded(_), Some(_)) => match (reception.lost(), changed.unwrap_or(0)) {
            (0, 0) => say!(
                "That is what was sent. Nothing went wrong on the way, but the receiver had to do the work to know it."
            ),
            (lost, changed) => {
                let damage = [(lost, "lost"), (changed, "changed")].into_iter().filter(|&(count, _)| count > 0);
                let damage = damage
                    .map(|(count, how)| format!("{} {} {how}", counted(count, unit), agree(count, "was", "were")));
                say!(
                    "That is what was sent, although {}. The receiver found it from what arrived and nothing else.",
                    itertools::join(damage, " and ")
                )
            }
        },
        (Ending::Decoded(_), None) => {
            let fooling = arrived - code.length - errors + 1;
            let noticed =
                if fooling > errors + 1 { format!(" Up to {} would be noticed.", fooling - 1) } else { String::new() };
            say!(
                "This holds only if {at_most} changed.{noticed} With {fooling} or more, the {unit}s can fit another polynomial, and nothing in the working would show it."
            )
        }
        (Ending::Miscorrected(check), sent) => {
            let message = sent.as_ref().map(|sent| code.message(&sent.encoded.poly)).unwrap_or_default();
            let near = match check.misses.len() {
                0 => "fits another polynomial exactly".into(),
                misses => format!("is only {} from another polynomial", counted(misses, "change")),
            };
            say!("But ")
                + brief_message(code, &message)
                + say!(
                    " was sent. With {} changed and {errors} allowed for, what arrived {near}. The receiver can't tell: only we can.",
                    changed.unwrap_or(0)
                )
        }
        (Ending::Remainder(_), _) => detected("`E` would divide exactly"),
        (Ending::Inconsistent(Conflict::Row), _) => detected("the true `Q` and `E` would solve the equations"),
        (Ending::Inconsistent(Conflict::SparePacket), _) => detected("all would lie on one polynomial"),
        (Ending::Inconsistent(Conflict::EveryGuess), _) => detected("one of the guesses would work"),
        (Ending::Inconsistent(Conflict::OnlyZero), _) => detected("there would be a solution besides all zeros"),
        (Ending::Inconsistent(Conflict::Degree), _) => {
            detected(&format!("the quotient would have degree at most {}", code.length - 1))
        }
        (Ending::TooFew, _) if code.encoding == Encoding::Secret && reception.arrived.iter().any(|&(x, _)| x == 0) => {
            say!(
                "These are too few to find `P`. But the share at `x = 0` is the secret itself, which is why that one is never handed out."
            )
        }
        (Ending::TooFew, _) => say!(
            "It takes {} to fix `P`. With only {arrived}, there are `{}` polynomials that fit equally well, and nothing says which is the right one.",
            counted(code.length, "point"),
            power(code.field.order(), code.length - arrived)
        ),
        (Ending::TooManyGuesses, _) => say!(
            "Brute force stops at {MOST_GUESSES} guesses, or sooner when each is large. Berlekamp–Welch needs just one \
             system of {arrived} equations: choose the method welch."
        ),
    }
}
