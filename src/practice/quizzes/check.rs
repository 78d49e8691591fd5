//! Questions for a receiver that has found `P`: what is the message, and which packets were changed?

use std::rc::Rc;

use itertools::Itertools;

use crate::algebra::{Element, Point};
use crate::board::phrase::{brief_and, brief_list, brief_poly, counted, substituted, unit};
use crate::board::{Text, say};
use crate::engine::check::{Check, CheckStep};
use crate::engine::problem::{Code, Encoding, Packet};
use crate::engine::trace::{Answer, Trace};
use crate::notation::claims::{Name, Subject};
use crate::practice::answer_key::{AnswerKey, AnswerKind};
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{Quiz, Skill};

/// The question that leads to the step `at` of `check`, if it has one.
///
/// Both come at the start, since the comparisons would give their answers away.
pub fn quiz(trace: &Trace, check: &Rc<Check>, at: CheckStep) -> Option<Quiz> {
    let code = trace.problem.code()?;
    let Answer::Decoding(decoding) = &trace.answer else { return None };
    let reception = &decoding.reception;
    let are_errors_located = decoding.pair.as_ref().is_some_and(|pair| !pair.has_spare_factor());
    match at {
        CheckStep::Compare(0) if check.passes => Some(message(code, check, &reception.received)),
        CheckStep::Compare(1) if reception.errors > 0 && !are_errors_located => {
            Some(changed_packets(code, check, &reception.arrived))
        }
        _ => None,
    }
}

fn message(code: &Code, check: &Rc<Check>, received: &[Packet]) -> Quiz {
    let key = message_key(code, check, received);
    let prompt = message_prompt(code);
    let hints = message_hints(code, check);
    let code = code.clone();
    let check = Rc::clone(check);
    key.quiz(Skill::Reading, prompt, hints, move |given| explain_message(&code, &check, given))
}

fn message_key(code: &Code, check: &Check, received: &[Packet]) -> AnswerKey {
    let right = &check.message;
    let kind = if right.len() == 1 { AnswerKind::Number } else { AnswerKind::List };
    let key = AnswerKey::new(code.field, kind, right.clone())
        .spelled_in(&code.script)
        .called(if code.encoding == Encoding::Secret { Subject::Secret } else { Subject::Message })
        .called(Subject::Symbol)
        .knowing(Name::of('P'), &check.poly)
        .foresee(Mistake::Reversed, right.iter().rev().copied());
    let read_as = |encoding| Code { encoding, ..code.clone() }.message(&check.poly);
    let coefficients = (0..code.length as u32).map(|degree| Name::indexed('a', degree));
    let as_values = read_as(Encoding::Values);
    match code.encoding {
        Encoding::Secret => key.values_at(&[0]).foresee(Mistake::LeadingForConstant, [check.poly.leading()]),
        Encoding::Values => {
            // Where a packet was lost, what arrived is not a message at all.
            let arrived: Option<Vec<_>> = received.iter().take(code.length).copied().collect();
            key.values_at(&code.points[..code.length])
                .foresee(Mistake::ReadWhatArrived, arrived.unwrap_or_else(|| right.clone()))
                .foresee(Mistake::OtherEncoding, read_as(Encoding::Coefficients))
                .foresee(Mistake::OtherEncoding, read_as(Encoding::CoefficientsHighFirst))
        }
        Encoding::Coefficients => key.with_items(coefficients.collect()).foresee(Mistake::OtherEncoding, as_values),
        Encoding::CoefficientsHighFirst => {
            key.with_items(coefficients.rev().collect()).foresee(Mistake::OtherEncoding, as_values)
        }
    }
}

fn message_prompt(code: &Code) -> Text {
    let coefficients = counted(code.length, "coefficient");
    match code.encoding {
        Encoding::Secret => say!("What is the secret?"),
        Encoding::Values => say!("What is the message? It has {}.", counted(code.length, "symbol")),
        Encoding::Coefficients => say!("What is the message? It has {coefficients}, constant first."),
        Encoding::CoefficientsHighFirst => say!("What is the message? It has {coefficients}, highest power first."),
    }
}

fn message_hints(code: &Code, check: &Check) -> [Text; 2] {
    let poly = brief_poly(&check.poly);
    match code.encoding {
        Encoding::Secret => [say!("The secret is `P(0)`."), say!("Put `x = 0` into `{poly}`.")],
        Encoding::Values => [
            say!("The message is the first {} of `P`.", counted(code.length, "value")),
            say!("Evaluate `{poly}` at `x =` {}.", brief_and(&code.points[..code.length])),
        ],
        Encoding::Coefficients | Encoding::CoefficientsHighFirst => {
            [say!("The message is the coefficients of `P`, zeros included."), say!("Read them from `{poly}`.")]
        }
    }
}

/// Says what is wrong with the first wrong symbol of `given`.
fn explain_message(code: &Code, check: &Check, given: &[Element]) -> Text {
    let index = given.iter().zip(&check.message).position(|(given, right)| given != right).unwrap_or(0);
    let number = index + 1;
    let symbol = given[index];
    let poly = brief_poly(&check.poly);
    match code.encoding {
        Encoding::Secret => say!("`{poly}` is not {symbol} at `x = 0`."),
        Encoding::Values => {
            let x = code.points[index];
            say!("Symbol {number} is `P({x}) = {}`, which is not {symbol}.", substituted(&check.poly, x))
        }
        Encoding::Coefficients | Encoding::CoefficientsHighFirst => {
            say!("Your symbol {number} is {symbol}, and `{poly}` has something else there.")
        }
    }
}

fn changed_packets(code: &Code, check: &Check, arrived: &[Point]) -> Quiz {
    let field = code.field;
    let changed = check.misses.iter().map(|&index| code.points[index]).sorted().collect_vec();
    let key = AnswerKey::places(field, &changed).knowing(Name::of('P'), &check.poly).foresee_values_for_places(arrived);
    let prompt = say!("Which {}s were changed? Give each `x`, or “none”.", unit(code));
    let hints = [
        say!("Compare `P` with what arrived. Here the roots of `E` prove nothing."),
        say!("`P` has the values {}.", brief_list(&check.codeword)),
    ];
    let poly = check.poly.clone();
    let arrived = arrived.to_vec();
    key.quiz(Skill::Locating, prompt, hints, move |given| {
        let misjudged = arrived.iter().find(|(x, _)| given.contains(x) != changed.contains(x));
        match misjudged {
            Some(&(x, value)) => say!("At `x = {x}`, `P` is {} and {value} arrived.", poly.at(field, x)),
            None => say!("One of those is not the `x` of anything that arrived."),
        }
    })
}
