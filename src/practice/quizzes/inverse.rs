//! The question that asks for an inverse.

use crate::algebra::{Element, Field, Invertible, Ring, Unreduced};
use crate::board::phrase::{in_field, product};
use crate::board::{Text, say};
use crate::engine::figures::arithmetic::Inverse;
use crate::practice::answer_key::AnswerKey;
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{Quiz, Skill};

/// Up to this modulus, a search finds an inverse sooner than Euclid's algorithm does.
const LARGEST_SEARCHED_MODULUS: u32 = 23;

/// Up to this number a search is short, whatever the modulus.
const LARGEST_SEARCHED_NUMBER: Element = 3;

/// Asks for the inverse of `number`.
pub fn quiz(field: Field, number: Invertible) -> Quiz {
    let a = number.value();
    let integer_inverse = Ring { modulus: field.order() }.inv(a);
    let key = AnswerKey::number(field, number.inverse())
        .inverse_of(a)
        .foresee_integers(integer_inverse.map(Unreduced::from))
        .foresee(Mistake::NegativeForInverse, [field.neg(a)])
        .foresee(Mistake::DroppedSign, [field.neg(number.inverse())]);
    let prompt = say!("What is the inverse of {a} {}?", in_field(field));
    let hints = [say!("The inverse is the number that it must be multiplied by to give 1."), how_to_find(field, a)];
    key.quiz(Skill::Inverses, prompt, hints, move |given| say!("Yours gives `{}`, not 1.", product(field, a, given[0])))
}

/// Asks for the inverse that a figure is about to find, if its modulus is prime and there is one.
pub fn of_figure(euclid: &Inverse) -> Option<Quiz> {
    let field = Field::prime(euclid.ring.modulus.into())?;
    // 1 is its own inverse, which is nothing to ask.
    field.invertible(euclid.a).filter(|number| number.value() != 1).map(|number| quiz(field, number))
}

/// The quickest way to find the inverse of `a` by hand.
fn how_to_find(field: Field, a: Element) -> Text {
    let order = field.order();
    if field.poly().is_some() {
        say!("Find the polynomial whose product with that of {a} leaves 1. It is also `{a}^{}`.", order - 2)
    } else if order > LARGEST_SEARCHED_MODULUS && a > LARGEST_SEARCHED_NUMBER {
        let quotient = order / a;
        let remainder = order % a;
        let next = if remainder == 1 {
            format!("That remainder is 1 already, so reduce what multiplies {a}.")
        } else {
            "Go on dividing until a remainder is 1.".into()
        };
        say!("Use Euclid: `{order} = {quotient}*{a} + {remainder}`, so `{remainder} ≡ -{quotient}*{a}`. {next}")
    } else {
        say!(
            "Look among `{order} + 1`, `2*{order} + 1`, `3*{order} + 1`, … for a multiple of {a}, \
             and divide it by {a}."
        )
    }
}
