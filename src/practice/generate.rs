//! Fresh problems, small enough to do by hand. The order of the draws must not change: see [`super::dice`].

use strum::VariantArray;

use super::counting::{self, Harm};
use super::dice::Dice;
use super::level::Level;
use super::topic::Topic;
use crate::algebra::{Divisor, Element, Field, Matrix, Ring};
use crate::engine::problem::{Code, Encoding, Interpolation, Packet, Problem, Sign, Unknown};
use crate::lesson::Question;

/// The packets that a generated code has beyond its message: enough for two losses or one error.
const SPARE_PACKETS: usize = 2;

/// One generated thing to do.
pub enum Exercise {
    /// A problem to step through.
    Problem(Problem),
    /// A question with one short answer.
    Question(Box<Question>),
}

/// The kinds of counting question, in the order in which a round takes them.
#[derive(Clone, Copy, VariantArray)]
enum CountingKind {
    PacketsForLosses,
    PacketsForErrors,
    Prime,
    DegreeOrUnknowns,
    Polynomials,
    ErrorsAllowed,
    PacketsForBoth,
    /// Level 1 has no fractions, and asks for the unknowns of `E` instead.
    LargeFraction,
    /// Level 1 asks instead whether too many errors are noticed.
    AnyFraction,
}

/// Seeds that differ by a multiple of this pick the same mixed topic and the same kind of counting question.
/// Seeds in a row pick them in turn.
pub fn seed_cycle() -> u64 {
    (Topic::unmixed().len() * CountingKind::VARIANTS.len()) as u64
}

/// The one of `choices` that the remainder of `seed` picks.
fn in_turn<T: Copy>(choices: &[T], seed: u64) -> T {
    choices[(seed % choices.len() as u64) as usize]
}

/// The exercise that `seed` gives for this topic and level.
pub fn exercise(topic: Topic, level: Level, seed: u64) -> Option<Exercise> {
    let dice = &mut Dice::new(seed);
    // The field is the first draw, even for the topics that don't use it.
    let primes: &[u64] = match level {
        Level::One => &[5, 7],
        Level::Two => &[5, 7, 7],
        Level::Three => &[7, 7, 11],
    };
    let field = Field::prime(dice.pick(primes))?;
    let problem = match topic {
        Topic::Inverse => inverse(dice, level)?,
        Topic::Interpolate => interpolation(dice, level, field),
        Topic::Divide => division(dice, level, field)?,
        Topic::Reduce => reduction(dice, level, field),
        Topic::Erasures => erasures(dice, level, field),
        Topic::Decode => decoding(dice, level, field),
        Topic::Secret => secret(dice, level, field),
        Topic::Counting => {
            let question = counting_question(dice, level, in_turn(CountingKind::VARIANTS, seed));
            return Some(Exercise::Question(Box::new(question)));
        }
        Topic::Mixed => return exercise(in_turn(Topic::unmixed(), seed), level, seed),
    };
    Some(Exercise::Problem(problem))
}

fn inverse(dice: &mut Dice, level: Level) -> Option<Problem> {
    let primes: &[u64] = match level {
        Level::One => &[7, 11, 13],
        Level::Two => &[17, 19, 23, 29, 31],
        Level::Three => &[37, 53, 71, 101, 149],
    };
    let field = Field::prime(dice.pick(primes))?;
    let number = dice.element(field, 2);
    Some(Problem::Arithmetic { ring: Ring { modulus: field.order() }, number: number.into() })
}

/// Three points of a quadratic.
fn interpolation(dice: &mut Dice, level: Level, field: Field) -> Problem {
    let largest_x = match level {
        Level::One => 3,
        Level::Two => 4,
        Level::Three => 6,
    };
    let poly = dice.poly(field, 2);
    let xs = dice.subset(3, 0..=largest_x);
    let points = xs.into_iter().map(|x| (x, poly.at(field, x))).collect();
    Problem::Interpolate { field, points, by: Interpolation::Lagrange }
}

/// A division whose quotient is a quadratic. Below level 3 the divisor leads with 1.
fn division(dice: &mut Dice, level: Level, field: Field) -> Option<Problem> {
    let degrees: &[usize] = if level == Level::One { &[1] } else { &[1, 2] };
    let degree = dice.pick(degrees);
    let mut divisor = Divisor::new(field, dice.poly(field, degree))?;
    if level != Level::Three {
        divisor = Divisor::new(field, divisor.scale(field, divisor.lead().inverse()))?;
    }
    let quotient = dice.poly(field, 2);
    let remainder = dice.poly(field, degree - 1);
    let has_remainder = dice.pick(&[false, true, true]);

    let mut dividend = quotient.mul(field, &divisor);
    if has_remainder {
        dividend = dividend.add_multiple(field, 1, &remainder);
    }
    Some(Problem::Divide { field, dividend, divisor, sign: Sign::Plus })
}

/// Three equations in three unknowns.
fn reduction(dice: &mut Dice, level: Level, field: Field) -> Problem {
    const UNKNOWNS: usize = 3;
    let mut rows = Vec::new();
    for _ in 0..UNKNOWNS {
        rows.push(dice.nonzero_elements(field, UNKNOWNS + 1));
    }
    let is_dependent = level == Level::Three && dice.pick(&[true, false, false]);
    if is_dependent {
        // The last row becomes the sum of the others, or half the time contradicts it.
        let mut sum: Vec<_> = rows[0].iter().zip(&rows[1]).map(|(&a, &b)| field.add(a, b)).collect();
        sum[UNKNOWNS] = field.add(sum[UNKNOWNS], dice.pick(&[0, 1]));
        rows[2] = sum;
    }
    let matrix = Matrix::new(rows);
    Problem::Reduce { field, unknowns: Unknown::numbered(matrix.unknowns()), matrix }
}

/// A codeword with two packets lost.
fn erasures(dice: &mut Dice, level: Level, field: Field) -> Problem {
    let length = if level == Level::One { 2 } else { 3 };
    let code = small_code(field, length);
    let mut received = all_arrived(codeword(dice, &code));
    // One loss is always in the message, or there would be nothing to find.
    let first_loss = dice.index(length);
    let gap = 1 + dice.index(received.len() - 1);
    let second_loss = (first_loss + gap) % received.len();
    received[first_loss] = None;
    received[second_loss] = None;
    Problem::Decode { code, received }
}

/// A codeword with one packet changed. From level 2 it may be none, and at level 3 too many.
fn decoding(dice: &mut Dice, level: Level, field: Field) -> Problem {
    let lengths: &[usize] = match level {
        Level::One => &[2, 3],
        Level::Two => &[2],
        Level::Three => &[2, 2, 3],
    };
    let error_counts: &[usize] = match level {
        Level::One => &[1],
        Level::Two => &[1, 1, 1, 0],
        Level::Three => &[1, 1, 1, 0, 2],
    };
    let length = dice.pick(lengths);
    let code = small_code(field, length);
    let mut packets = codeword(dice, &code);
    let errors = dice.pick(error_counts);
    // Mostly the message itself is hit, so that reading what arrived won't do.
    let exposed = dice.pick(&[length, length, packets.len()]);
    for index in dice.subset(errors, 0..exposed) {
        packets[index] = field.add(packets[index], dice.element(field, 1));
    }
    Problem::Decode { code, received: all_arrived(packets) }
}

/// Just enough shares to find a secret.
fn secret(dice: &mut Dice, level: Level, field: Field) -> Problem {
    const LARGEST_X: Element = 6;
    let threshold = if level == Level::One { 2 } else { 3 };
    let points = dice.subset(threshold, 1..=LARGEST_X.min(field.order() - 1));
    let code = Code { encoding: Encoding::Secret, ..Code::plain(field, points, threshold, 0) };
    let received = all_arrived(codeword(dice, &code));
    Problem::Decode { code, received }
}

/// A code for `length` symbols that corrects one error.
fn small_code(field: Field, length: usize) -> Code {
    let count = length + SPARE_PACKETS;
    // The points start from 1 as in the course, unless the whole field is needed.
    let first: Element = if count < field.order() as usize { 1 } else { 0 };
    Code::plain(field, (first..).take(count).collect(), length, 1)
}

fn codeword(dice: &mut Dice, code: &Code) -> Vec<Element> {
    code.codeword(&dice.poly(code.field, code.length - 1))
}

fn all_arrived(values: Vec<Element>) -> Vec<Packet> {
    values.into_iter().map(Some).collect()
}

fn counting_question(dice: &mut Dice, level: Level, kind: CountingKind) -> Question {
    let longest = match level {
        Level::One => 6,
        Level::Two => 12,
        Level::Three => 40,
    };
    let length = dice.between(3, longest);
    let losses = dice.between(1, longest / 2);
    let errors = dice.between(1, longest / 3);
    let is_easiest = level == Level::One;
    match kind {
        CountingKind::PacketsForLosses => counting::packets(length, losses, 0),
        CountingKind::PacketsForErrors => counting::packets(length, 0, errors),
        CountingKind::PacketsForBoth => counting::packets(length, losses, errors),
        CountingKind::Prime if is_easiest => counting::prime(length + losses, None),
        CountingKind::Prime => {
            let bits = dice.between(2, 8) as u32;
            counting::prime(length + losses + 2 * errors, Some(bits))
        }
        CountingKind::DegreeOrUnknowns => match dice.between(0, 3) {
            0 => counting::degree_of_q(length, errors),
            1 => counting::all_unknowns(length, errors),
            2 => counting::degree_of_p(length, errors),
            _ => counting::locator_unknowns(errors),
        },
        CountingKind::Polynomials => {
            let degree = dice.between(1, level.number() as u64 + 1);
            let prime = dice.pick(&[5, 7, 11]);
            let points = dice.between(1, degree + 1);
            counting::polynomials(prime, degree, points)
        }
        CountingKind::ErrorsAllowed if is_easiest => counting::errors_allowed(length, 2 * errors),
        // An odd number of spare packets makes the student round down.
        CountingKind::ErrorsAllowed => counting::errors_allowed(length, 2 * errors + 1),
        CountingKind::LargeFraction if is_easiest => counting::locator_unknowns(errors),
        CountingKind::LargeFraction => {
            let one_in = dice.between(3, 6);
            let harm = if level == Level::Three { dice.pick(&[Harm::Loss, Harm::Change]) } else { Harm::Loss };
            counting::fraction(length, one_in, harm)
        }
        CountingKind::AnyFraction if is_easiest => counting::noticed(errors),
        CountingKind::AnyFraction => {
            let one_in = dice.between(3, 10);
            let harm = if level == Level::Three { Harm::Change } else { Harm::Loss };
            counting::fraction(length, one_in, harm)
        }
    }
}
