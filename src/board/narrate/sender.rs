//! The sender's side: making packets or shares, and what the channel does to them.

use crate::algebra::{Element, Poly};
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Narration, math, say};
use crate::engine::problem::{Code, Encoding};
use crate::engine::sender::{EncodeStep, Encoded, Transmission};

/// The words for a step on the way from a message or a secret to its packets.
pub fn encode<'a>(code: &'a Code, encoded: &'a Encoded, at: EncodeStep) -> Narration<'a> {
    let is_secret = code.encoding == Encoding::Secret;
    match at {
        EncodeStep::Coefficients if is_secret => secret_as_polynomial(code, &encoded.poly),
        EncodeStep::Coefficients => message_as_polynomial(code, &encoded.poly),
        EncodeStep::Plan if is_secret => plan_shares(code),
        EncodeStep::Plan => plan_packets(code),
        EncodeStep::Evaluate(index) => evaluate(code, encoded, index),
    }
}

fn secret_as_polynomial<'a>(code: &Code, poly: &Poly) -> Narration<'a> {
    let threshold = code.length;
    let sentence = if threshold == 1 {
        say!("With a threshold of 1, `P` is just the secret, and every share shows it.")
    } else if poly.degree() + 1 < threshold {
        say!(
            "The secret is the constant term. The top coefficient happens to be 0. That has to be allowed, or the \
             share holders could rule out one secret."
        )
    } else {
        say!(
            "The secret is the constant term, `P(0) = {}`. The other {} meant to be random and never told. With \
             {threshold} in all, it takes {threshold} points to find `P`.",
            poly.coefficient(0),
            agree(threshold - 1, "coefficient is", "coefficients are")
        )
    };
    Narration::new(say!("Hide it in a polynomial"), math!("P(x) = {}", brief_poly(poly)), sentence)
}

fn message_as_polynomial<'a>(code: &Code, poly: &Poly) -> Narration<'a> {
    let first = if code.encoding == Encoding::Coefficients { "constant" } else { "highest power" };
    let sentence = say!(
        "The message is written as the coefficients of `P`, {first} first. So `P` has degree at most {}, and any {} \
         on it will give it back.",
        code.length - 1,
        counted(code.length, "point")
    );
    Narration::new(say!("Make the message a polynomial"), math!("P(x) = {}", brief_poly(poly)), sentence)
}

fn plan_shares<'a>(code: &Code) -> Narration<'a> {
    Narration::new(
        say!("Where to evaluate `P`"),
        math!("x = {}", brief_list(&code.points)),
        say!("Each share is the value of `P` at its own `x`. Nobody gets `x = 0`, since that value is the secret."),
    )
}

fn plan_packets<'a>(code: &Code) -> Narration<'a> {
    let erasures = code.redundancy() - 2 * code.errors;
    let mut terms = vec![code.length.to_string()];
    let mut costs = Vec::new();
    if erasures > 0 {
        terms.push(erasures.to_string());
        costs.push("A lost packet costs 1 more, to take its place.");
    }
    if code.errors > 0 {
        terms.push(format!("2*{}", code.errors));
        costs.push("A changed packet costs 2 more, so that only one message can explain what arrives.");
    }
    if costs.is_empty() {
        costs.push("None is spare, so nothing may go wrong.");
    }
    let count = code.points.len();
    let result = if count == code.length { math!("{count}") } else { math!("{} = {count}", sum(terms)) };
    let sentence =
        say!("A packet is one value of `P`, and the message alone takes {}. {}", code.length, costs.join(" "));
    Narration::new(say!("How many packets"), result, sentence)
}

fn evaluate<'a>(code: &'a Code, encoded: &'a Encoded, index: usize) -> Narration<'a> {
    let x = code.points[index];
    let value = encoded.codeword[index];
    let mut narration = Narration::new(
        say!("{} {x}", capital(unit(code))),
        math!("P({x}) = ") + symbol(code, value),
        say!("Put `x = {x}` into `P`. {}", meaning_of_value(code, index, value)),
    );
    if code.encoding == Encoding::Values {
        let short =
            if index < code.length { format!("symbol {} of the message", index + 1) } else { "spare too".into() };
        narration = narration.or_later(say!("The value at `x = {x}` is {short}."));
    }
    narration.why(move || Working::new(code.field).evaluation("P", &encoded.poly, x))
}

/// What `value` is for, as the packet at `index`.
fn meaning_of_value(code: &Code, index: usize, value: Element) -> String {
    let x = code.points[index];
    match code.encoding {
        Encoding::Secret => format!("The share is the pair `({x}, {value})`."),
        Encoding::Values if index < code.length => {
            format!("It gives {value}, symbol {} of the message, as `P` was built to do.", index + 1)
        }
        Encoding::Values => {
            format!("This value, {value}, is spare: it says nothing new, but it lies on the same polynomial.")
        }
        Encoding::Coefficients | Encoding::CoefficientsHighFirst => {
            format!("Its value there, {value}, goes out as packet {x}.")
        }
    }
}

/// The words for the packet at `index` crossing the channel.
pub fn transmit<'a>(code: &Code, transmission: &Transmission, index: usize) -> Narration<'a> {
    let x = code.points[index];
    let sent = transmission.encoded.codeword[index];
    let title = say!("Packet {x} crosses");
    match transmission.received[index] {
        None => Narration::new(
            title,
            say!("lost"),
            say!("The {sent} never arrives. The receiver sees the gap, and so knows which packet is missing."),
        )
        .or_later(say!("The {sent} never arrives either.")),
        Some(arrived) if arrived == sent => Narration::new(
            title,
            symbol(code, sent) + say!(" arrives intact"),
            say!("The point `({x}, {sent})` is still on `P`."),
        ),
        Some(arrived) => Narration::new(
            title,
            symbol(code, sent) + say!(" arrives as ") + symbol(code, arrived),
            say!(
                "The channel changes it, and `({x}, {arrived})` is not on `P`. We mark it here, but to the receiver \
                 it looks like any other packet."
            ),
        )
        .or_later(say!("Another change: `({x}, {arrived})` is not on `P`.")),
    }
}
