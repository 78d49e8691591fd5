//! A problem as a worksheet would set it.

use itertools::Itertools;

use super::phrase::*;
use super::{Text, say};
use crate::algebra::Field;
use crate::engine::problem::{Code, Encoding, Packet, Problem, Sign};
use crate::notation::write::bit_poly;

/// What the student is asked to do. It is empty for the kinds of problem that practice doesn't generate.
///
/// A matrix is left to its pane, and packets to [`data`].
pub fn statement(problem: &Problem) -> Text {
    let task = task(problem);
    match problem.field() {
        Some(field) if !task.is_empty() => task + say!("{}", field_rules(field)),
        _ => task,
    }
}

/// How to calculate in GF(2ᵐ), as a sentence to add after another. Mod a prime there is nothing to add.
pub fn field_rules(field: Field) -> String {
    let Some(poly) = field.poly() else { return String::new() };
    format!(" Adding is XOR, and products are reduced by `{}`.", bit_poly(poly, 't'))
}

fn task(problem: &Problem) -> Text {
    let field = problem.field().map(in_field).unwrap_or_default();
    match problem {
        Problem::Arithmetic { ring, number } => say!("Find the inverse of {number} mod {}.", ring.modulus),
        Problem::Interpolate { points, .. } => say!(
            "Find the polynomial of degree at most {} through `{}`, {field}.",
            points.len() - 1,
            points.iter().copied().map(point).join(", ")
        ),
        Problem::Divide { dividend, divisor, .. } => {
            say!("Divide `{}` by `{}`, {field}. Give the quotient and the remainder.", poly(dividend), poly(divisor))
        }
        Problem::Reduce { .. } => say!("Row-reduce this augmented matrix {field}, and give its solutions."),
        Problem::Decode { code, received } if code.encoding == Encoding::Secret => say!(
            "A secret is shared {field}, with threshold {}. Find it from the shares `{}`{}.{}",
            code.length,
            arrived_points(code, received).join(", "),
            if code.errors > 0 { format!(", of which {} may be false", code.errors) } else { String::new() },
            locator_form(code, code.errors)
        ),
        Problem::Decode { code, received } => say!(
            "A message of {} is sent {field} as the values of `P` at `x = {}`{}. {}",
            counted(code.length, "symbol"),
            code.points.iter().join(", "),
            where_held(code),
            decoding_task(code, received)
        ),
        Problem::Send(_) | Problem::Evaluate { .. } | Problem::Share { .. } | Problem::Size(_) => Text::default(),
    }
}

/// Where in P the message is, to follow the list of points.
pub fn where_held(code: &Code) -> &'static str {
    match code.encoding {
        Encoding::Values => ", the message first",
        Encoding::Coefficients => ". It is the coefficients of `P`, constant first",
        Encoding::CoefficientsHighFirst => ". It is the coefficients of `P`, highest power first",
        Encoding::Secret => ". It is `P(0)`",
    }
}

fn decoding_task(code: &Code, received: &[Packet]) -> String {
    let arrived = received.iter().flatten().count();
    let losses = match received.len() - arrived {
        0 => "",
        1 => "A packet is lost. ",
        _ => "Some packets are lost. ",
    };
    match code.errors_allowed(arrived) {
        0 => format!("{losses}Find the message."),
        errors => format!(
            "{losses}Allow for {}. Find the message and any changed packet, or show that there were too many errors.{}",
            counted(errors, "error"),
            locator_form(code, errors)
        ),
    }
}

/// How to write E, as a sentence to add after another. The usual way goes without saying.
pub fn locator_form(code: &Code, errors: usize) -> String {
    if code.sign == Sign::Plus || code.field.minus_is_plus() || errors == 0 {
        return String::new();
    }
    let lower_term = |degree| if degree == 0 { "b_0".into() } else { format!("b_{degree}{}", monomial(1, degree)) };
    format!(" Write `E(x) = {} - {}`.", monomial(1, errors), (0..errors).rev().map(lower_term).join(" - "))
}

/// The packets of a message to decode, which stand on a line of their own under its [`statement`].
pub fn data(problem: &Problem) -> Option<Text> {
    let Problem::Decode { code, received } = problem else { return None };
    if code.encoding == Encoding::Secret {
        return None;
    }
    let written = |packet: &Packet| packet.map_or("lost".into(), |value| value.to_string());
    Some(say!("Received: {}", received.iter().map(written).join(", ")))
}
