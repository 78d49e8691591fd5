//! What only level 4 sets: two errors, losses with errors, false shares, and questions on GF(2ᵐ).

use itertools::Itertools;

use super::dice::Dice;
use super::draft::Draft;
use crate::algebra::{Element, Field, Ring, bits};
use crate::board::phrase::{brief_and, counted, in_field};
use crate::board::{field_rules, say};
use crate::engine::problem::{Code, Encoding, Problem};
use crate::lesson::Question;
use crate::notation::write::bit_poly;

/// The field of 2 to the power `degree` elements, as the command line makes it.
pub fn binary_field(degree: u32) -> Option<Field> {
    Field::binary(bits::usual_modulus(degree)?)
}

/// A code that allows for two errors. Now and then only one packet has changed.
pub fn two_errors(dice: &mut Dice) -> Option<Problem> {
    let length = dice.pick(&[2, 2, 3]);
    let field = Field::prime(if length == 2 { 7 } else { 11 })?;
    let changes = dice.pick(&[2, 2, 2, 1]);
    Some(damaged(dice, code(field, length, 0, 2), 0, changes))
}

/// A codeword with one packet changed, and one or two lost.
pub fn losses_and_error(dice: &mut Dice) -> Option<Problem> {
    let length = dice.pick(&[2, 3]);
    let losses = dice.pick(&[1, 2]);
    let field = Field::prime(if length + losses < 5 { 7 } else { 11 })?;
    Some(damaged(dice, code(field, length, losses, 1), losses, 1))
}

/// Shares of a secret, one of which is false.
pub fn false_share(dice: &mut Dice) -> Option<Problem> {
    let field = Field::prime(dice.pick(&[7, 11]))?;
    let threshold = dice.pick(&[2, 2, 3]);
    let code = Code { encoding: Encoding::Secret, ..code(field, threshold, 0, 1) };
    Some(damaged(dice, code, 0, 1))
}

/// The shortest code that carries `length` symbols through so many losses and errors.
fn code(field: Field, length: usize, losses: usize, errors: usize) -> Code {
    Code::plain(field, (1..).take(length + losses + 2 * errors).collect(), length, errors)
}

/// A codeword after so many losses and changes.
pub fn damaged(dice: &mut Dice, code: Code, losses: usize, changes: usize) -> Problem {
    let field = code.field;
    let sent = code.codeword(&dice.poly(field, code.length - 1));
    let mut received = sent.iter().copied().map(Some).collect_vec();
    let mut unharmed = (0..sent.len()).collect_vec();
    for harmed in 0..changes + losses {
        // The first harm is in the message, so that reading what arrived won't do.
        let exposed = if harmed == 0 { code.length } else { unharmed.len() };
        let index = unharmed.remove(dice.index(exposed));
        received[index] = if harmed < changes { Some(field.add(sent[index], dice.element(field, 1))) } else { None };
    }
    Problem::Decode { code, received }
}

/// Asks for an inverse in GF(2ᵐ), where there is no working by Euclid to step through.
pub fn binary_inverse(dice: &mut Dice, field: Field) -> Option<Question> {
    let modulus = field.poly()?;
    let a = dice.element(field, 2);
    let inverse = field.inv(a)?;
    let powers_of_two = bits::degrees(field.order() - 1).map(|degree| 1 << degree).sorted().collect_vec();
    let mut draft = Draft::new(say!("What is the inverse of {a} {}?{}", in_field(field), field_rules(field)), inverse)
        .in_field(field)
        .hint(say!("A number's bits are a polynomial in `t`. The inverse is the one whose product with it leaves 1."))
        .hint(say!(
            "Its multiples by {} are {}. Which of those XOR to 1?",
            brief_and(&powers_of_two),
            brief_and(powers_of_two.iter().map(|&power| field.mul(a, power)))
        ))
        .foresee(a, say!("That is its negative, which adds up to 0. The inverse multiplies to 1."));
    if let Some(of_integers) = (Ring { modulus: field.order() }).inv(a) {
        let why = say!("That is its inverse mod {}. In this field multiplying has no carries.", field.order());
        draft = draft.foresee(of_integers, why);
    }
    for other in field.elements() {
        draft = draft.foresee(other, say!("Yours gives `{a}*{other} = {}`, not 1.", field.mul(a, other)));
    }
    Some(draft.explain(say!(
        "`{a}*{inverse}` is `({})({}) = {}`, which leaves 1 when it is divided by `{}`.",
        bit_poly(a, 't'),
        bit_poly(inverse, 't'),
        bit_poly(bits::multiply(a, inverse), 't'),
        bit_poly(modulus, 't')
    )))
}

/// How many errors can still be mended after some losses?
pub fn errors_after_losses(dice: &mut Dice) -> Question {
    let length = dice.between(4, 40);
    let losses = dice.between(2, 9);
    let spare = dice.between(2, 13);
    let packets = length + losses + spare;
    let answer = spare / 2;
    let text = say!(
        "A message of {length} symbols is sent as {packets} packets, and {losses} are lost. \
         How many of the rest can be changed, and the message still be sure to come through?"
    );
    Draft::new(text, answer)
        .hint(say!("A loss uses up 1 spare packet, and a change 2."))
        .hint(say!("{} packets arrive, and the message takes {length} of them.", length + spare))
        .foresee(spare, say!("That many are spare, but each change takes 2."))
        .foresee((spare + losses) / 2, say!("That is with no loss. Each loss uses up a spare packet."))
        .foresee(spare.div_ceil(2), say!("Round down: one spare packet mends nothing."))
        .explain(say!(
            "`{packets} - {losses} - {length} = {spare}` packets are spare, and each change takes 2, so {answer}."
        ))
}

/// How many losses can be borne as well as some errors?
pub fn losses_beside_errors(dice: &mut Dice) -> Question {
    let length = dice.between(4, 40);
    let errors = dice.between(2, 6);
    let answer = dice.between(1, 9);
    let packets = length + answer + 2 * errors;
    let text = say!(
        "A message of {length} symbols is sent as {packets} packets, and up to {errors} may be changed. \
         How many can be lost as well?"
    );
    Draft::new(text, answer)
        .hint(say!("A change uses up 2 spare packets, and a loss 1."))
        .hint(say!("{} packets are spare. How many do the changes take?", packets - length))
        .foresee(answer + errors, say!("That pays for a change as if it were a loss. It costs 2."))
        .foresee(packets - length, say!("That is with no change. Each change uses up 2 spare packets."))
        .explain(say!(
            "The message takes {length} and the changes `2*{errors}`, which leaves {}.",
            counted(answer, "packet")
        ))
}

/// How large a binary field does a code need?
pub fn field_degree(dice: &mut Dice) -> Question {
    let length = dice.between(5, 120);
    let losses = dice.between(2, 20);
    let errors = dice.between(2, 20);
    let packets = length + losses + 2 * errors;
    let degree_for = |packets: u64| packets.next_power_of_two().ilog2();
    let answer = degree_for(packets);
    let order: Element = 1 << answer;
    let text = say!(
        "A message of {length} symbols must survive {losses} losses and {errors} changes. \
         What is the least `m` for which the field of `2^m` elements has an `x` for every packet, 0 included?"
    );
    Draft::new(text, answer)
        .hint(say!("First count the packets: a loss costs 1 more, and a change 2."))
        .hint(say!("`2^m` must be at least `{length} + {losses} + 2*{errors}`."))
        .foresee(order, say!("That is the size of the field, `2^m`. What is `m`?"))
        .foresee(degree_for(length), say!("That has room for the message, but the extra packets need an `x` too."))
        .foresee(degree_for(packets - errors), say!("That is enough if a change costs 1 packet. It costs 2."))
        .explain(say!(
            "It takes `{length} + {losses} + 2*{errors} = {packets}` packets. \
             `2^{} = {}` is too few, and `2^{answer} = {order}` is enough.",
            answer - 1,
            order / 2
        ))
}
