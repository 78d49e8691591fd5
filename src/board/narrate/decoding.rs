//! How a decoding ends, why, and how far that can be trusted.

use crate::board::phrase::*;
use crate::board::{Text, say};
use crate::engine::brute_force::MOST_GUESSES;
use crate::engine::check::Check;
use crate::engine::equations::EquationKind;
use crate::engine::pair::Pair;
use crate::engine::problem::{Code, Encoding};
use crate::engine::receiver::{Conflict, Decoding, Ending, Reception};
use crate::engine::trace::{Answer, Trace};

/// How a decoding ends and how much redundancy that took, for someone who is editing the channel.
///
/// A trace that is not a decoding gives no lines.
pub fn ending_in_brief(trace: &Trace) -> Vec<Text> {
    let Answer::Decoding(decoding) = &trace.answer else { return Vec::new() };
    let Some(code) = trace.problem.code() else { return Vec::new() };
    vec![
        say!("Ending: ") + outcome(code, decoding),
        say!("Damage: ") + redundancy_used(code, decoding),
        remark(code, decoding).unwrap_or_default().then(&explanation(code, decoding)),
    ]
}

/// How a decoding ends and what the damage cost, in words that need none of the method.
pub fn ending_for_a_newcomer(trace: &Trace) -> Option<[Text; 2]> {
    let Answer::Decoding(decoding) = &trace.answer else { return None };
    let code = trace.problem.code()?;
    let ending = match &decoding.ending {
        Ending::Decoded(check) => say!("The receiver reads ") + brief_message(code, &check.message),
        Ending::Miscorrected(check) => {
            say!("Too much damage: the receiver wrongly reads ") + brief_message(code, &check.message)
        }
        Ending::TooManyGuesses => say!("The receiver has too many guesses to try"),
        Ending::Remainder(_) | Ending::Inconsistent(_) | Ending::TooFew => {
            say!("Too much damage: the receiver can't get the {} back", payload(code))
        }
    };
    Some([ending + say!("."), say!("Damage: ") + redundancy_used(code, decoding)])
}

fn redundancy_used(code: &Code, decoding: &Decoding) -> Text {
    let lost = decoding.reception.lost();
    let spare = code.redundancy();
    let tally = |errors: usize, how| {
        let cost = lost + 2 * errors;
        let against = if cost > spare { ", with only" } else { " of" };
        say!("{lost} lost + 2 × {errors} {how} = {cost}{against} {spare} spare.")
    };
    if let Some(changed) = really_changed(decoding) {
        tally(changed, "changed")
    } else if let Some(check) = decoding.ending.found() {
        // The receiver knows only how many it corrected.
        tally(check.misses.len(), "corrected")
    } else if matches!(decoding.ending, Ending::TooFew | Ending::TooManyGuesses) {
        say!("{lost} lost, of {spare} spare.")
    } else {
        say!("{lost} lost, and at least {} changed, of {spare} spare.", decoding.reception.errors + 1)
    }
}

/// How many packets the channel changed, if the problem says what was sent.
fn really_changed(decoding: &Decoding) -> Option<usize> {
    decoding.sent.as_ref().map(|sent| sent.changed().len())
}

/// The ending in a few words: `the message is 3, 0, 6`.
pub fn outcome(code: &Code, decoding: &Decoding) -> Text {
    match &decoding.ending {
        Ending::Decoded(check) => say!("the {} is ", payload(code)) + brief_message(code, &check.message),
        Ending::Miscorrected(check) => say!("miscorrected to ") + brief_message(code, &check.message),
        Ending::Remainder(remainder) => say!("can't be decoded, remainder `{}`", brief_poly(remainder)),
        Ending::Inconsistent(Conflict::SparePacket) => say!("can't be decoded, the {}s disagree", unit(code)),
        Ending::Inconsistent(Conflict::EveryGuess) => say!("can't be decoded, every guess fails"),
        Ending::Inconsistent(Conflict::Row) => say!("can't be decoded, inconsistent"),
        Ending::Inconsistent(Conflict::OnlyZero) => say!("can't be decoded, the only solution is all zeros"),
        Ending::Inconsistent(Conflict::Degree) => say!("can't be decoded, the quotient's degree is too high"),
        Ending::TooFew => say!("can't be decoded, too few {}s", unit(code)),
        Ending::TooManyGuesses => say!("too many guesses to try"),
    }
}

/// What shaped the ending long before it, in a line, if anything did.
pub fn remark(code: &Code, decoding: &Decoding) -> Option<Text> {
    let errors = decoding.reception.errors;
    match decoding.ending {
        Ending::TooFew if decoding.sent.is_some() => Some(how_to_survive(code, decoding.reception.lost())),
        Ending::TooFew => None,
        Ending::Decoded(_) => decoding.pair.as_deref().filter(|pair| pair.has_spare_factor()).map(why_free),
        _ if errors == code.errors => None,
        _ if errors == 0 => Some(say!("The losses left no room to mend an error.")),
        _ => Some(say!("The losses left room to mend {errors} of the {} errors planned for.", code.errors)),
    }
}

fn how_to_survive(code: &Code, lost: usize) -> Text {
    let erasures = counted(lost, "erasure");
    let packets = code.length + lost + 2 * code.errors;
    if packets > code.field.order() as usize {
        say!("To survive this, send with {erasures}, in a field with room for {packets} packets.")
    } else {
        say!("To survive this, send with {erasures}.")
    }
}

/// Why a `pair` that decoded had a factor to spare.
fn why_free(pair: &Pair) -> Text {
    let free = pair.free_variables;
    let reason = "as there were fewer errors to mend than allowed for";
    if let EquationKind::Homogeneous { .. } = pair.equations.kind {
        say!("{free} unknowns were free: one to scale `E`, and {} more {reason}.", free - 1)
    } else if free == 1 {
        say!("An unknown was free, {reason}.")
    } else {
        say!("{free} unknowns were free, {reason}.")
    }
}

/// Why the decoding ended as it did, and what the receiver can be sure of.
pub fn explanation(code: &Code, decoding: &Decoding) -> Text {
    let reception = &decoding.reception;
    match &decoding.ending {
        Ending::Decoded(_) => match really_changed(decoding) {
            Some(changed) => known_to_be_right(code, reception.lost(), changed),
            None => right_unless_fooled(code, reception),
        },
        Ending::Miscorrected(check) => miscorrected(code, decoding, check),
        Ending::Remainder(_) => detected(code, decoding, "`E` would divide exactly"),
        Ending::Inconsistent(conflict) => detected(code, decoding, &expected_instead_of(code, *conflict)),
        Ending::TooFew => too_few(code, reception),
        Ending::TooManyGuesses => say!(
            "Brute force stops at {MOST_GUESSES} guesses, or sooner when each is large. Berlekamp–Welch needs just \
             one system of {} equations: choose the method welch.",
            reception.arrived.len()
        ),
    }
}

/// `no packet` or `at most 2 packets`.
fn at_most(code: &Code, errors: usize) -> String {
    let unit = unit(code);
    if errors == 0 { format!("no {unit}") } else { format!("at most {}", counted(errors, unit)) }
}

fn known_to_be_right(code: &Code, lost: usize, changed: usize) -> Text {
    let mut damage = Vec::new();
    for (count, how) in [(lost, "lost"), (changed, "changed")] {
        if count > 0 {
            damage.push(format!("{} {} {how}", counted(count, unit(code)), agree(count, "was", "were")));
        }
    }
    if damage.is_empty() {
        say!("That is what was sent. Nothing went wrong on the way, but the receiver could not count on that.")
    } else {
        let damage = damage.join(" and ");
        say!("That is what was sent, although {damage}. The receiver found it from what arrived and nothing else.")
    }
}

fn right_unless_fooled(code: &Code, reception: &Reception) -> Text {
    let unit = unit(code);
    let allowed = at_most(code, reception.errors);
    let most_noticed = reception.arrived.len() - code.length - reception.errors;
    let noticed = if most_noticed > reception.errors {
        format!(" Up to {most_noticed} would be noticed.")
    } else {
        String::new()
    };
    say!(
        "This holds as long as {allowed} changed.{noticed} With {} or more, the {unit}s can be taken for another \
         polynomial's, and then there is no warning.",
        most_noticed + 1
    )
}

fn miscorrected(code: &Code, decoding: &Decoding, check: &Check) -> Text {
    let message = decoding.sent.as_ref().map(|sent| code.message(&sent.encoded.poly)).unwrap_or_default();
    let changed = really_changed(decoding).unwrap_or(0);
    let errors = decoding.reception.errors;
    let near = match check.misses.len() {
        0 => "fits another polynomial exactly".into(),
        misses => format!("is only {} from another polynomial", counted(misses, "change")),
    };
    let rest = say!(
        " was sent. With {changed} changed and {errors} allowed for, what arrived {near}. The receiver can't tell: \
         only we can."
    );
    say!("But ") + brief_message(code, &message) + rest
}

/// What would have happened in place of `conflict`, had few enough packets changed.
fn expected_instead_of(code: &Code, conflict: Conflict) -> String {
    match conflict {
        Conflict::Row => "the true `Q` and `E` would solve the equations".into(),
        Conflict::SparePacket => "all would lie on one polynomial".into(),
        Conflict::EveryGuess => "one of the guesses would work".into(),
        Conflict::OnlyZero => "there would be a solution besides all zeros".into(),
        Conflict::Degree => format!("the quotient would have degree at most {}", code.length - 1),
    }
}

/// Too many packets changed, which the receiver can tell because `expected` did not happen.
fn detected(code: &Code, decoding: &Decoding, expected: &str) -> Text {
    let errors = decoding.reception.errors;
    let allowed = at_most(code, errors);
    let too_many = if errors == 0 {
        format!("at least one {} changed", unit(code))
    } else {
        format!("more than {errors} changed")
    };
    // The receiver may have allowed for fewer errors than its spare packets can mend.
    let room = (decoding.reception.arrived.len() - code.length) / 2;
    let conclusion = match really_changed(decoding) {
        Some(changed) if changed <= room => format!(
            "So the receiver knows that {too_many}. In fact {changed} did, and allowing for {} would mend {}.",
            counted(changed, "error"),
            agree(changed, "it", "them")
        ),
        Some(changed) => format!("So the receiver knows that {too_many}, and must ask again. In fact {changed} did."),
        None if errors < room => format!(
            "So {too_many}. The spare {}s are enough to find and mend {room}, so try allowing for {}.",
            unit(code),
            counted(room, "error")
        ),
        None => format!("So {too_many}: we can tell that much, but can't be sure which, or what was sent."),
    };
    say!("With {allowed} changed, {expected}. {conclusion}")
}

fn too_few(code: &Code, reception: &Reception) -> Text {
    let has_the_secret = code.encoding == Encoding::Secret && reception.arrived.iter().any(|&(x, _)| x == 0);
    if has_the_secret {
        return say!(
            "These are too few to find `P`. But the share at `x = 0` is the secret itself, which is why that one is \
             never handed out."
        );
    }
    let arrived = reception.arrived.len();
    let given = if arrived == 0 { "none".into() } else { format!("only {arrived}") };
    say!(
        "It takes {} to fix `P`. With {given}, there are `{}` polynomials that fit equally well, and nothing \
         says which is the right one.",
        counted(code.length, "point"),
        power(code.field.order(), code.length - arrived)
    )
}
