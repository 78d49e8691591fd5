use itertools::Itertools;

use crate::algebra::{Element, Poly, Ring, Unreduced};
use crate::board::phrase::*;
use crate::board::say;
use crate::engine::check::{Check, CheckStep};
use crate::engine::problem::{Code, Encoding};
use crate::engine::sender::{EncodeStep, Encoded};
use crate::engine::sizing::{Sizing, SizingStep};
use crate::engine::trace::{Answer, Trace};
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{AnswerKey, Shape};
use crate::practice::{Quiz, Skill, counting};

/// `4*3^2 + 3 + 4`.
fn put_in(poly: &Poly, x: Element) -> String {
    brief_sum(poly.terms().map(|(degree, c)| match (degree, c) {
        (0, _) => c.to_string(),
        (_, 1) => power(x, degree),
        _ => format!("{c}*{}", power(x, degree)),
    }))
}

pub fn packet(code: &Code, encoded: &Encoded, at: EncodeStep) -> Option<Quiz> {
    // Sent as values, the first packets are the message itself.
    let EncodeStep::Evaluate(index) = at else { return None };
    (code.encoding != Encoding::Values || index >= code.length).then_some(())?;
    let (field, x, poly) = (code.field, code.points[index], &encoded.poly);
    let wrapped = poly.coefficients().iter().rev().fold(0, |value, &c| {
        Ring { modulus: field.order() }.reduce(value * Unreduced::from(x) + Unreduced::from(c)).into()
    });
    let key = AnswerKey::number(field, encoded.codeword[index]).at(&[x]).spelled(&code.script).or_integers([wrapped]);
    let (key, written) =
        (key.or(Mistake::Reversed, [Poly::from_highest(poly.coefficients()).at(field, x)]), put_in(poly, x));
    let hints =
        [say!("A {} is the value of `P` at its `x`.", unit(code)), say!("Work out `{written}` {}.", in_field(field))];
    Some(key.quiz(Skill::Evaluating, say!("What is {} {x}?", unit(code)), hints, move |given| {
        say!("`({x}, {})` is not on `P`: `{written}` doesn't come to that.", given[0])
    }))
}

/// The message is asked for before the check would show it, and the bad packets if `E` has not named them.
pub fn reading(trace: &Trace, code: &Code, check: &Check, at: CheckStep) -> Option<Quiz> {
    let Answer::Decoding(decoding) = &trace.answer else { return None };
    let (field, poly, arrived) = (code.field, check.poly.clone(), decoding.reception.arrived.clone());
    let is_located = decoding.pair.as_ref().is_some_and(|pair| !pair.has_spare_factor());
    match at {
        CheckStep::Compare(0) if check.passes => Some(message(code, check, &decoding.reception.received)),
        CheckStep::Compare(1) if !is_located && decoding.reception.errors > 0 => {
            let bad = check.misses.iter().map(|&index| code.points[index]).sorted().collect_vec();
            let values = arrived.iter().filter(|(x, _)| bad.contains(x)).map(|&(_, r)| r).sorted();
            let key = AnswerKey::new(field, Shape::Places, bad.clone()).or(Mistake::RootAsValue, values);
            let hints = [
                say!("Compare `P` with what arrived. Here the roots of `E` prove nothing."),
                say!("`P` has the values {}.", brief_list(&check.codeword)),
            ];
            Some(key.quiz(
                Skill::Locating,
                say!("Which {}s were changed? Give each `x`, or “none”.", unit(code)),
                hints,
                move |given| match arrived.iter().find(|(x, _)| given.contains(x) != bad.contains(x)) {
                    Some(&(x, r)) => say!("At `x = {x}`, `P` is {} and {r} arrived.", poly.at(field, x)),
                    None => say!("One of those is not the `x` of anything that arrived."),
                },
            ))
        }
        _ => None,
    }
}

fn message(code: &Code, check: &Check, received: &[Option<Element>]) -> Quiz {
    let (field, n, poly, right) = (code.field, code.length, check.poly.clone(), check.message.clone());
    let as_encoded = |encoding| Code { encoding, ..code.clone() }.message(&poly);
    let key = AnswerKey::new(field, if right.len() == 1 { Shape::Number } else { Shape::List }, right.clone())
        .spelled(&code.script);
    let key = key.or(Mistake::Reversed, right.iter().rev().copied());
    let (key, prompt, hints) = match code.encoding {
        Encoding::Secret => (
            key.at(&[0]).or(Mistake::Reversed, [poly.leading()]),
            say!("What is the secret?"),
            [say!("The secret is `P(0)`."), say!("Put `x = 0` into `{}`.", brief_poly(&poly))],
        ),
        Encoding::Values => (
            key.at(&code.points[..n])
                .or(Mistake::ReadWhatArrived, received.iter().take(n).flatten().copied())
                .or(Mistake::OtherEncoding, as_encoded(Encoding::Coefficients))
                .or(Mistake::OtherEncoding, as_encoded(Encoding::CoefficientsHighFirst)),
            say!("What is the message? It has {}.", counted(n, "symbol")),
            [
                say!("The message is the first {} of `P`.", counted(n, "value")),
                say!("Evaluate `{}` at `x =` {}.", brief_poly(&poly), brief_and(&code.points[..n])),
            ],
        ),
        encoding => (
            key.or(Mistake::OtherEncoding, as_encoded(Encoding::Values)),
            say!(
                "What is the message? It has {}, {} first.",
                counted(n, "coefficient"),
                if encoding == Encoding::Coefficients { "constant" } else { "highest power" }
            ),
            [
                say!("The message is the coefficients of `P`, zeros included."),
                say!("Read them from `{}`.", brief_poly(&poly)),
            ],
        ),
    };
    let (points, encoding) = (code.points.clone(), code.encoding);
    key.quiz(Skill::Reading, prompt, hints, move |given| {
        let at = given.iter().zip(&right).position(|(a, b)| a != b).unwrap_or(0);
        match encoding {
            Encoding::Values => say!(
                "Symbol {} is `P({}) = {}`, which is not {}.",
                at + 1,
                points[at],
                put_in(&poly, points[at]),
                given[at]
            ),
            Encoding::Secret => say!("`{}` is not {} at `x = 0`.", brief_poly(&poly), given[0]),
            _ => say!("Your symbol {} is {}, and `{}` has something else there.", at + 1, given[at], brief_poly(&poly)),
        }
    })
}

pub fn size(sizing: &Sizing, at: SizingStep) -> Option<Quiz> {
    let question = match at {
        SizingStep::Message => counting::packets(sizing.needs.length, sizing.needs.erasures, sizing.needs.errors),
        SizingStep::Points => counting::prime(sizing.packets, sizing.needs.bits),
        _ => return None,
    };
    Some(super::written::aloud(Skill::Counting, &question))
}
