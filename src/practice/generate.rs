//! Fresh problems, small enough to do by hand.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use strum::VariantArray;

use super::{Level, Topic, counting};
use crate::algebra::{Divisor, Element, Field, Matrix, Poly, Ring};
use crate::engine::problem::{Code, Encoding, Interpolation, Problem, Sign};
use crate::lesson::Question;

/// ChaCha's output is the same on every machine, so a seed can be shared.
pub struct Dice(ChaCha8Rng);

pub enum Exercise {
    Problem(Problem),
    Question(Box<Question>),
}

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// Both ends included.
    pub fn between(&mut self, least: u64, most: u64) -> u64 {
        least + self.0.next_u64() % (most - least + 1)
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.between(0, choices.len() as u64 - 1) as usize]
    }

    fn field(&mut self, primes: &[u64]) -> Option<Field> {
        Field::prime(self.pick(primes))
    }

    /// An element that is at least `least`.
    fn element(&mut self, field: Field, least: Element) -> Element {
        self.between(least.into(), u64::from(field.order()) - 1) as Element
    }

    /// A polynomial of this degree with no term missing, so that every round of a division has work in it.
    fn poly(&mut self, field: Field, degree: usize) -> Poly {
        Poly::new((0..=degree).map(|_| self.element(field, 1)).collect())
    }

    /// `count` different numbers below `limit`, in rising order.
    fn some(&mut self, count: usize, limit: usize) -> Vec<usize> {
        let mut chosen: Vec<_> = (0..limit).collect();
        while chosen.len() > count {
            chosen.remove(self.between(0, chosen.len() as u64 - 1) as usize);
        }
        chosen
    }
}

/// From 1 as in the course, or from 0 where the whole field is needed.
fn points(field: Field, count: usize) -> Vec<Element> {
    (Element::from(count < field.order() as usize)..).take(count).collect()
}

pub fn exercise(topic: Topic, level: Level, seed: u64) -> Option<Exercise> {
    let (dice, grade) = (&mut Dice::new(seed), level as usize);
    let field = dice.field([&[5, 7][..], &[5, 7, 7], &[7, 7, 11]][grade])?;
    Some(Exercise::Problem(match topic {
        Topic::Mixed => {
            return exercise(Topic::VARIANTS[(seed % (Topic::VARIANTS.len() as u64 - 1)) as usize], level, seed);
        }
        Topic::Counting => {
            return Some(Exercise::Question(Box::new(counting::generate(dice, seed % counting::KINDS, level))));
        }
        Topic::Inverse => {
            let field = dice.field([&[7, 11, 13][..], &[17, 19, 23, 29, 31], &[37, 53, 71, 101, 149]][grade])?;
            Problem::Arithmetic { ring: Ring { modulus: field.order() }, number: dice.element(field, 2).into() }
        }
        Topic::Interpolate => {
            let poly = dice.poly(field, 2);
            let xs = dice.some(3, [4, 5, 7][grade]).into_iter().map(|x| x as Element);
            Problem::Interpolate {
                field,
                points: xs.map(|x| (x, poly.at(field, x))).collect(),
                by: Interpolation::Lagrange,
            }
        }
        Topic::Divide => {
            let degree = dice.pick([&[1][..], &[1, 2], &[1, 2]][grade]);
            let mut divisor = Divisor::new(field, dice.poly(field, degree))?;
            if level != Level::Three {
                divisor = Divisor::new(field, divisor.scale(field, divisor.lead().inverse()))?;
            }
            let quotient = dice.poly(field, 2);
            let remainder = dice.poly(field, degree - 1).scale(field, dice.pick(&[0, 1, 1]));
            Problem::Divide {
                field,
                dividend: quotient.mul(field, &divisor).add_multiple(field, 1, &remainder),
                divisor,
                sign: Sign::Plus,
            }
        }
        Topic::Reduce => {
            let mut rows: Vec<Vec<_>> = (0..3).map(|_| (0..4).map(|_| dice.element(field, 1)).collect()).collect();
            if level == Level::Three && dice.between(0, 2) == 0 {
                rows[2] = rows[0].iter().zip(&rows[1]).map(|(&a, &b)| field.add(a, b)).collect();
                rows[2][3] = field.add(rows[2][3], dice.pick(&[0, 1]));
            }
            Problem::Reduce { field, matrix: Matrix::new(rows) }
        }
        Topic::Erasures => {
            let length = if level == Level::One { 2 } else { 3 };
            let code = Code::plain(field, points(field, length + 2), length, 0);
            let mut received: Vec<_> = code.codeword(&dice.poly(field, length - 1)).into_iter().map(Some).collect();
            // One loss is always in the message, or there would be nothing to find.
            let first = dice.between(0, length as u64 - 1) as usize;
            for lost in [first, (first + dice.between(1, length as u64 + 1) as usize) % (length + 2)] {
                received[lost] = None;
            }
            Problem::Decode { code: Code { errors: 1, ..code }, received }
        }
        Topic::Secret => {
            let threshold = if level == Level::One { 2 } else { 3 };
            let points =
                dice.some(threshold, field.order().min(7) as usize - 1).into_iter().map(|x| x as Element + 1).collect();
            let code = Code { encoding: Encoding::Secret, ..Code::plain(field, points, threshold, 0) };
            Problem::Decode {
                received: code.codeword(&dice.poly(field, threshold - 1)).into_iter().map(Some).collect(),
                code,
            }
        }
        Topic::Decode => {
            let length = dice.pick([&[2, 3][..], &[2], &[2, 2, 3]][grade]);
            let code = Code::plain(field, points(field, length + 2), length, 1);
            let mut received = code.codeword(&dice.poly(field, length - 1));
            let errors = dice.pick([&[1][..], &[1, 1, 1, 0], &[1, 1, 1, 0, 2]][grade]);
            // Mostly the message itself is hit, so that reading what arrived won't do.
            let exposed = dice.pick(&[length, length, length + 2]);
            for index in dice.some(errors, exposed) {
                received[index] = field.add(received[index], dice.element(field, 1));
            }
            Problem::Decode { code, received: received.into_iter().map(Some).collect() }
        }
    }))
}
