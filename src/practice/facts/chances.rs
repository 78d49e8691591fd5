//! Questions on chances. Each offers its answer among the fractions that known mistakes give.

use std::fmt;

use itertools::Itertools;

use super::setter::{Setter, at_places};
use crate::algebra::Poly;
use crate::board::phrase::{brief_list, brief_points, counted, poly};
use crate::board::{Text, say};
use crate::lesson::Question;
use crate::practice::draft::card;

/// A probability.
#[derive(Clone, Copy)]
struct Chance {
    cases: usize,
    out_of: usize,
}

impl Chance {
    fn new(cases: usize, out_of: usize) -> Self {
        Self { cases, out_of }
    }

    fn one_in(out_of: usize) -> Self {
        Self::new(1, out_of)
    }

    fn compare(self, other: Self) -> std::cmp::Ordering {
        (self.cases * other.out_of).cmp(&(other.cases * self.out_of))
    }
}

impl fmt::Display for Chance {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.out_of == 1 { write!(out, "{}", self.cases) } else { write!(out, "{}/{}", self.cases, self.out_of) }
    }
}

/// A question whose answer is a chance.
struct ChanceQuestion {
    text: Text,
    answer: Chance,
    hints: [Text; 2],
    /// The other choices, each with what is wrong with it. One that equals the answer or an earlier one is left out.
    foreseen: [(Chance, Text); 3],
    explanation: Text,
}

impl ChanceQuestion {
    fn into_question(self) -> Question {
        let mut choices = vec![(self.answer, None)];
        choices.extend(self.foreseen.map(|(chance, why)| (chance, Some(why))));
        // In rising order, the answer's place says nothing. The sort is stable, so of equals the first stays.
        choices.sort_by(|(a, _), (b, _)| a.compare(*b));
        choices.dedup_by(|(a, _), (b, _)| a.compare(*b).is_eq());

        let mut question = Question {
            card: card(self.text),
            hints: self.hints.into(),
            explanation: self.explanation,
            ..Question::default()
        };
        let written = choices.iter().map(|(chance, _)| format!("`{chance}`")).collect();
        let mut right = 0;
        for (index, (letter, (_, why))) in ('a'..).zip(choices).enumerate() {
            match why {
                Some(why) => question.wrong.push((letter.to_string(), why)),
                None => right = index,
            }
        }
        question.offer(written, right);
        question
    }
}

/// `question`, after the sentence that picks a polynomial.
fn of_random(setter: &Setter, degree: usize, question: &str) -> Text {
    say!("{}, `P` is picked at random from all polynomials of degree at most {degree}. {question}", setter.opening())
}

/// How likely is a polynomial to have a given value?
pub fn of_value(setter: &mut Setter) -> Question {
    let order = setter.order();
    let degree = setter.between(2, 3);
    let x = setter.element(1);
    let y = setter.element(0);
    let upper = setter.poly(degree - 1).mul(setter.field, &Poly::monomial(1, 1));
    let constant = setter.field.sub(y, upper.at(setter.field, x));
    ChanceQuestion {
        text: of_random(setter, degree, &format!("What is the chance that `P({x}) = {y}`?")),
        answer: Chance::one_in(order),
        hints: [
            say!("Pick the constant term last."),
            say!("Whatever the other terms are, how many of the {order} constants make `P({x}) = {y}`?"),
        ],
        foreseen: [
            (Chance::one_in(order.pow(degree as u32 + 1)), say!("That is the chance of one polynomial. Many will do.")),
            (Chance::new(degree, order), say!("The degree limits how many `x` give {y}. Here `x` is fixed.")),
            (Chance::one_in(order - 1), say!("There are {order} values, since 0 is one too.")),
        ],
        explanation: say!(
            "Whatever the other terms are, just one of the {order} constants does it. \
             For `{} + c`, that is `c = {constant}`.",
            poly(&upper)
        ),
    }
    .into_question()
}

/// How likely is a polynomial to have the highest degree allowed?
pub fn of_full_degree(setter: &mut Setter) -> Question {
    let order = setter.order();
    let degree = setter.between(2, 3);
    let lower = setter.poly(degree - 1);
    ChanceQuestion {
        text: of_random(setter, degree, &format!("What is the chance that its degree is exactly {degree}?")),
        answer: Chance::new(order - 1, order),
        hints: [
            say!("Only one coefficient matters."),
            say!("How many of the {order} values may the coefficient of `x^{degree}` have?"),
        ],
        foreseen: [
            (Chance::one_in(order), say!("That is the chance that the degree is lower.")),
            (
                Chance::one_in(degree + 1),
                say!("The degrees are not equally likely: most polynomials have the highest."),
            ),
            (Chance::one_in(1), say!("The coefficient of `x^{degree}` may come out as 0.")),
        ],
        explanation: say!(
            "Of the {order} polynomials `ax^{degree} + {}`, only the one with `a = 0` falls short. \
             It is the same for any other lower terms.",
            poly(&lower)
        ),
    }
    .into_question()
}

/// How likely is a polynomial to go through two given points?
pub fn of_points(setter: &mut Setter) -> Question {
    let order = setter.order();
    let degree = setter.between(2, 3);
    let all = order.pow(degree as u32 + 1);
    let line = setter.poly(1);
    let xs = setter.places(2);
    let points = brief_points(setter.points(&line, &xs));
    ChanceQuestion {
        text: of_random(setter, degree, &format!("What is the chance that it goes through both of `{points}`?")),
        answer: Chance::one_in(order * order),
        hints: [
            say!("Picking `P` is the same as picking its values at {} places.", degree + 1),
            say!("Each of two values must come out as one of {order}, and neither affects the other."),
        ],
        foreseen: [
            (Chance::one_in(order), say!("That is the chance for one of the points.")),
            (Chance::new(2, order), say!("Both must happen, so the chances multiply.")),
            (Chance::one_in(all), say!("That is the chance of one polynomial. Two points don't fix it.")),
        ],
        explanation: say!(
            "Each point keeps one polynomial in {order}. That leaves {} of the {all}, such as `{}` and `{}`.",
            all / (order * order),
            poly(&line),
            poly(&setter.meeting(&line, &xs))
        ),
    }
    .into_question()
}

/// How likely is a guess at a secret, with one share too few?
pub fn of_guessing_a_secret(setter: &mut Setter) -> Question {
    let order = setter.order();
    let threshold = setter.between(2, 3);
    let held = threshold - 1;
    let first = setter.poly(held);
    let xs = setter.places(held);
    let second = setter.meeting(&first, &xs);
    ChanceQuestion {
        text: say!(
            "{}, a random secret is shared with threshold {threshold}. You hold {}, and make your best guess. \
             What is the chance that it is right?",
            setter.opening(),
            counted(held, "share")
        ),
        answer: Chance::one_in(order),
        hints: [
            say!("A guess at the secret is one more point, at `x = 0`."),
            say!("With it you have {threshold} points. Is there any guess that no polynomial fits?"),
        ],
        foreseen: [
            (Chance::new(held, threshold), say!("Shares don't give the secret away bit by bit.")),
            (Chance::one_in(order - held), say!("A share rules out no value: the secret may equal it.")),
            (Chance::one_in(order.pow(threshold as u32)), say!("You need guess only `P(0)`, and not all of `P`.")),
        ],
        explanation: say!(
            "Each of the {order} secrets fits just one polynomial, so you have learnt nothing. \
             Holding `{}`, you can't tell `{}`, with secret {}, from `{}`, with secret {}.",
            brief_points(setter.points(&first, &xs)),
            poly(&first),
            first.coefficient(0),
            poly(&second),
            second.coefficient(0)
        ),
    }
    .into_question()
}

/// How likely are two polynomials to agree at a random place?
pub fn of_agreeing(setter: &mut Setter) -> Question {
    let order = setter.order();
    let degree = setter.between(2, 3);
    let first = setter.poly(degree);
    let xs = setter.places(degree);
    ChanceQuestion {
        text: say!(
            "{}, two different polynomials have degree at most {degree}, and `x` is picked at random. \
             What is the highest possible chance of their agreeing there?",
            setter.opening()
        ),
        answer: Chance::new(degree, order),
        hints: [
            say!("At how many `x` can they agree?"),
            say!("Their difference has degree at most {degree}, and there are {order} places to pick from."),
        ],
        foreseen: [
            (Chance::one_in(order), say!("That is for a random pair. Some pairs meet more often.")),
            (Chance::new(degree + 1, order), say!("If they agreed at {} places, they would be the same.", degree + 1)),
            (Chance::one_in(order.pow(degree as u32)), say!("Only `x` is random, and it has {order} values.")),
        ],
        explanation: say!(
            "They agree at no more than {degree} of the {order} places. `{}` and `{}` do so {}.",
            poly(&first),
            poly(&setter.meeting(&first, &xs)),
            at_places(&xs)
        ),
    }
    .into_question()
}

/// How likely is noise to look like a codeword?
pub fn of_codeword(setter: &mut Setter) -> Question {
    let order = setter.order();
    let length = setter.between(2, 3);
    let spare = setter.between(1, 2);
    let packets = length + spare;
    let xs = setter.field.elements().take(packets).collect_vec();
    let codeword = setter.poly(length - 1).at_each(setter.field, &xs);
    let one_in_power = |exponent: usize| Chance::one_in(order.pow(exponent as u32));
    ChanceQuestion {
        text: say!(
            "{}, a message of {length} symbols is sent as {packets} packets. Noise gives every packet a random value. \
             What is the chance that they still lie on a polynomial of degree at most {}?",
            setter.opening(),
            length - 1
        ),
        answer: one_in_power(spare),
        hints: [
            say!("The first {length} packets always lie on such a polynomial."),
            say!("They fix it. Each packet after them then has one right value out of {order}."),
        ],
        foreseen: [
            (one_in_power(packets), say!("That is the chance of one given codeword. Any will do.")),
            (one_in_power(spare + 1), say!("The first {length} packets can be anything.")),
            (Chance::new(0, 1), say!("Noise can hit on a codeword, and then the receiver notices nothing.")),
        ],
        explanation: say!(
            "Any {length} values fix a polynomial, and each packet after them fits it one time in {order}. \
             At `x = {}`, a word that starts `{}` must end `{}`.",
            brief_list(&xs),
            brief_list(&codeword[..length]),
            brief_list(&codeword[length..])
        ),
    }
    .into_question()
}

/// How likely is a polynomial to have one of two given roots?
pub fn of_either_root(setter: &mut Setter) -> Question {
    let order = setter.order();
    let square = order * order;
    let degree = setter.between(2, 3);
    let xs = setter.places(2);
    let question = format!("What is the chance that `P({}) = 0` or `P({}) = 0`, or both?", xs[0], xs[1]);
    ChanceQuestion {
        text: of_random(setter, degree, &question),
        answer: Chance::new(2 * order - 1, square),
        hints: [
            say!("The two values are random, and neither affects the other."),
            say!("Of the {square} pairs of values, how many have a 0 in them?"),
        ],
        foreseen: [
            (Chance::new(2, order), say!("That counts twice the polynomials with both roots.")),
            (Chance::one_in(square), say!("That is the chance of both.")),
            (Chance::one_in(order), say!("That is the chance of the first alone.")),
        ],
        explanation: say!(
            "Each has chance `1/{order}`, but adding those counts twice any `P` with both roots, such as `{}`. \
             So it is `2/{order} - 1/{square}`.",
            poly(&setter.with_roots(&xs))
        ),
    }
    .into_question()
}
