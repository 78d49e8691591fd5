//! Fresh problems, small enough to do by hand. The order of the draws must not change: see [`super::dice`].

use strum::VariantArray;

use super::counting_kinds::{CountingKind, HARD_COUNTING, counting_question};
use super::dice::Dice;
use super::facts::Fact;
use super::hardest;
use super::level::Level;
use super::quiz::Skill;
use super::topic::Topic;
use crate::algebra::{Divisor, Element, Field, Matrix, Ring, primes};
use crate::engine::problem::{Code, Encoding, Interpolation, Packet, Problem, Sign, Unknown};
use crate::lesson::Question;

/// The packets that a generated code has beyond its message: enough for two losses or one error.
const SPARE_PACKETS: usize = 2;

/// The most by which a level's numbers can be widened. It is enough for a thousand inverses.
pub const MOST_WIDER: u8 = 30;

/// Level 4 widens from GF(16) as far as GF(64).
const MOST_WIDER_BITS: u8 = 2;

/// One generated thing to do.
pub enum Exercise {
    /// A problem to step through.
    Problem(Problem),
    /// A question with one short answer.
    Question(Box<Question>),
}

impl From<Problem> for Exercise {
    fn from(problem: Problem) -> Self {
        Self::Problem(problem)
    }
}

impl From<Question> for Exercise {
    fn from(question: Question) -> Self {
        Self::Question(Box::new(question))
    }
}

/// Seeds that differ by a multiple of this pick the same kind of problem, and seeds in a row pick the kinds in turn.
/// So the number of kinds at any topic and level must divide it. Later problems' seeds are made from it too.
pub const SEED_CYCLE: u64 = 72;

/// Which topic a seed stands for, and whose turn it is among that topic's kinds.
#[derive(Clone, Copy)]
pub struct Turn {
    /// Never [`Topic::Mixed`].
    pub topic: Topic,
    level: Level,
    number: u64,
}

impl Turn {
    /// The turn that `seed` has at this topic and level.
    pub fn new(topic: Topic, level: Level, seed: u64) -> Self {
        let turn = Self { topic, level, number: seed };
        if topic != Topic::Mixed {
            return turn;
        }
        let topics = Topic::unmixed(level);
        // At level 4 the remainder that picks the topic would always pick the same few kinds of it.
        let number = if level == Level::Four { seed / topics.len() as u64 } else { seed };
        Self { topic: turn.among(topics), level, number }
    }

    /// The one of `kinds` whose turn it is.
    fn among<T: Copy>(self, kinds: &[T]) -> T {
        kinds[(self.number % kinds.len() as u64) as usize]
    }

    /// Whether this is the one turn in every `count` that leaves this `remainder`, at level 4.
    fn is_hardest(self, remainder: u64, count: u64) -> bool {
        self.level == Level::Four && self.number % count == remainder
    }

    /// How far it is worth widening the numbers, when this turn's problems run out.
    pub fn widest(self) -> u8 {
        match (self.topic, self.level) {
            (Topic::Facts, _) => 0,
            (_, Level::Four) => MOST_WIDER_BITS,
            _ => MOST_WIDER,
        }
    }

    fn fact(self) -> Fact {
        self.among(&Fact::all_at(self.level))
    }

    /// The skill of a topic that may set a written question which is not about counting.
    pub fn skill(self) -> Option<Skill> {
        match self.topic {
            Topic::Facts => Some(self.fact().skill),
            Topic::Inverse => Some(Skill::Inverses),
            _ => None,
        }
    }
}

/// The exercise that `seed` gives for this topic and level, with its numbers so much `wider` than the level's own.
pub fn exercise(topic: Topic, level: Level, seed: u64, wider: u8) -> Option<Exercise> {
    let turn = Turn::new(topic, level, seed);
    let dice = &mut Dice::new(seed);
    // The field is the first draw, even for the topics that don't use it.
    let usual_field = match level {
        Level::One => Field::prime(dice.pick(&[5, 7]))?,
        Level::Two => Field::prime(dice.pick(&[5, 7, 7]))?,
        Level::Three => Field::prime(dice.pick(&[7, 7, 11]))?,
        Level::Four => hardest::binary_field(dice.pick(&[3, 3, 3, 4]))?,
    };
    let field = if wider == 0 { usual_field } else { wider_field(level, wider)? };
    let exercise = match turn.topic {
        Topic::Inverse if turn.is_hardest(0, 2) => hardest::binary_inverse(dice, field)?.into(),
        Topic::Inverse => inverse(dice, level, wider)?.into(),
        Topic::Interpolate => interpolation(dice, level, field).into(),
        Topic::Divide => division(dice, level, field)?.into(),
        Topic::Reduce => reduction(dice, level, field).into(),
        Topic::Erasures if turn.is_hardest(0, 2) => hardest::losses_and_error(dice)?.into(),
        Topic::Erasures => erasures(dice, level, field).into(),
        Topic::Decode if turn.is_hardest(0, 2) => hardest::two_errors(dice)?.into(),
        Topic::Decode if turn.is_hardest(1, 4) => hardest::losses_and_error(dice)?.into(),
        Topic::Decode => decoding(dice, level, field).into(),
        Topic::Secret if turn.is_hardest(0, 2) => hardest::false_share(dice)?.into(),
        Topic::Secret => secret(dice, level, field).into(),
        Topic::Counting if turn.is_hardest(0, 6) => hardest::errors_after_losses(dice).into(),
        Topic::Counting if turn.is_hardest(2, 6) => hardest::field_degree(dice).into(),
        Topic::Counting if turn.is_hardest(4, 6) => hardest::losses_beside_errors(dice).into(),
        Topic::Counting if level == Level::Four => {
            counting_question(dice, level, wider, turn.among(&HARD_COUNTING)).into()
        }
        Topic::Counting => counting_question(dice, level, wider, turn.among(CountingKind::VARIANTS)).into(),
        // Facts are tried at every x, which would be long work in GF(16) or in a wider field.
        Topic::Facts if level == Level::Four => turn.fact().question(dice, hardest::binary_field(3)?).into(),
        Topic::Facts => turn.fact().question(dice, usual_field).into(),
        Topic::Mixed => return None,
    };
    Some(exercise)
}

/// The field that comes so many after the largest of `level`.
fn wider_field(level: Level, wider: u8) -> Option<Field> {
    match level {
        Level::One | Level::Two => Field::prime(primes::later(7, wider)),
        Level::Three => Field::prime(primes::later(11, wider)),
        Level::Four => hardest::binary_field(4 + u32::from(wider.min(MOST_WIDER_BITS))),
    }
}

fn inverse(dice: &mut Dice, level: Level, wider: u8) -> Option<Problem> {
    let primes: &[u64] = match level {
        Level::One => &[7, 11, 13],
        Level::Two => &[17, 19, 23, 29, 31],
        Level::Three => &[37, 53, 71, 101, 149],
        Level::Four => &[211, 257, 331, 509, 997],
    };
    let prime = if wider == 0 { dice.pick(primes) } else { primes::later(*primes.last()?, wider) };
    Some(inverse_in(dice, Field::prime(prime)?))
}

/// An inverse to find, mod a prime above 2.
pub fn inverse_in(dice: &mut Dice, field: Field) -> Problem {
    let number = dice.element(field, 2);
    Problem::Arithmetic { ring: Ring { modulus: field.order() }, number: number.into() }
}

/// Three points of a quadratic.
fn interpolation(dice: &mut Dice, level: Level, field: Field) -> Problem {
    let largest_x = match level {
        Level::One => 3,
        Level::Two => 4,
        Level::Three | Level::Four => 6,
    };
    let poly = dice.poly(field, 2);
    let xs = dice.subset(3, 0..=largest_x);
    let points = xs.into_iter().map(|x| (x, poly.at(field, x))).collect();
    Problem::Interpolate { field, points, by: Interpolation::Lagrange }
}

/// A division whose quotient is a quadratic. Below level 3 the divisor leads with 1.
pub fn division(dice: &mut Dice, level: Level, field: Field) -> Option<Problem> {
    let degrees: &[usize] = if level == Level::One { &[1] } else { &[1, 2] };
    let degree = dice.pick(degrees);
    let mut divisor = Divisor::new(field, dice.poly(field, degree))?;
    if level < Level::Three {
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
pub fn reduction(dice: &mut Dice, level: Level, field: Field) -> Problem {
    const UNKNOWNS: usize = 3;
    let mut rows = Vec::new();
    for _ in 0..UNKNOWNS {
        rows.push(dice.nonzero_elements(field, UNKNOWNS + 1));
    }
    let is_dependent = level >= Level::Three && dice.pick(&[true, false, false]);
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

/// A codeword with one packet changed. At levels 2 and 3 it may be none, and at level 3 too many.
fn decoding(dice: &mut Dice, level: Level, field: Field) -> Problem {
    let lengths: &[usize] = match level {
        Level::One => &[2, 3],
        Level::Two | Level::Four => &[2],
        Level::Three => &[2, 2, 3],
    };
    let error_counts: &[usize] = match level {
        Level::One | Level::Four => &[1],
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
