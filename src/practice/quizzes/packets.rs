//! Questions for the sender: how many packets, in which field, and the value of each.

use super::written;
use crate::algebra::{Element, Poly, Ring, Unreduced};
use crate::board::phrase::{in_field, substituted, unit};
use crate::board::say;
use crate::engine::problem::{Code, Encoding};
use crate::engine::sender::{EncodeStep, Encoded};
use crate::engine::sizing::{Sizing, SizingStep};
use crate::notation::claims::Name;
use crate::practice::answer_key::AnswerKey;
use crate::practice::counting;
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{Quiz, Skill};

/// Asks for the packet that the step `at` works out, if it works one out.
pub fn packet(code: &Code, encoded: &Encoded, at: EncodeStep) -> Option<Quiz> {
    let EncodeStep::Evaluate(index) = at else { return None };
    let is_message_symbol = code.encoding == Encoding::Values && index < code.length;
    if is_message_symbol {
        return None;
    }
    let field = code.field;
    let x = code.points[index];
    let poly = &encoded.poly;
    let reversed = Poly::from_highest(poly.coefficients());
    let key = AnswerKey::number(field, encoded.codeword[index])
        .values_at(&[x])
        .knowing(Name::of('P'), poly)
        .spelled_in(&code.script)
        .foresee_integers([value_in_ring(Ring { modulus: field.order() }, poly, x)])
        .foresee(Mistake::SwappedPowers, [reversed.at(field, x)]);

    let unit = unit(code);
    let working = substituted(poly, x);
    let hints = [say!("A {unit} is the value of `P` at its `x`."), say!("Work out `{working}` {}.", in_field(field))];
    Some(key.quiz(Skill::Evaluating, say!("What is {unit} {x}?"), hints, move |given| {
        say!("`({x}, {})` is not on `P`: `{working}` doesn't come to that.", given[0])
    }))
}

/// `poly` at `x` by the arithmetic of whole numbers, reduced as it goes so that it can't overflow.
pub fn value_in_ring(ring: Ring, poly: &Poly, x: Element) -> Unreduced {
    let mut value = 0;
    for &coefficient in poly.coefficients().iter().rev() {
        value = ring.reduce(value * Unreduced::from(x) + Unreduced::from(coefficient)).into();
    }
    value
}

/// Asks for the number of packets, or for the prime, just before the steps that count it up.
pub fn size(sizing: &Sizing, at: SizingStep) -> Option<Quiz> {
    let needs = sizing.needs;
    let question = match at {
        // With no damage, the count is the length that was given.
        SizingStep::Message if needs.has_shares() || needs.erasures + needs.errors == 0 => return None,
        SizingStep::Message => counting::packets(needs.length, needs.erasures, needs.errors),
        SizingStep::Points => counting::prime(sizing.packets, needs.bits),
        _ => return None,
    };
    Some(written::without_card(Skill::Counting, &question))
}
