//! A problem as a worksheet would set it.

use itertools::Itertools;

use super::phrase::*;
use super::{Text, say};
use crate::engine::problem::{Encoding, Problem};

/// The kinds that practice generates. A matrix is left to its picture.
pub fn statement(problem: &Problem) -> Text {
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
            "A secret is shared {field}, with threshold {}. Find it from the shares `{}`.",
            code.length,
            code.points.iter().zip(received).filter_map(|(&x, &y)| Some(point((x, y?)))).join(", ")
        ),
        Problem::Decode { code, received } => say!(
            "A message of {} is sent {field} as the values of `P` at `x = {}`, the message first. {}",
            counted(code.length, "symbol"),
            code.points.iter().join(", "),
            match received.contains(&None) {
                true => "Some packets are lost. Find the message.".into(),
                false => format!(
                    "Allow for {}. Find the message and any changed packet, or show that there were too many errors.",
                    counted(code.errors, "error")
                ),
            }
        ),
        Problem::Send(_) | Problem::Share { .. } | Problem::Size(_) => Text::default(),
    }
}

/// The packets of a statement, which stand on a line of their own.
pub fn data(problem: &Problem) -> Option<Text> {
    let Problem::Decode { code, received } = problem else { return None };
    let mut packets = received.iter().map(|packet| packet.map_or("lost".into(), |value| value.to_string()));
    (code.encoding != Encoding::Secret).then(|| say!("Received: {}", packets.join(", ")))
}
