//! Fresh problems of a chosen shape.

use super::dice::Dice;
use super::generate::{self, Exercise};
use super::hardest::damaged;
use super::level::Level;
use super::round::Round;
use super::shape::Shape;
use super::topic::Topic;
use crate::algebra::{Element, Field, primes};
use crate::engine::problem::{Code, Encoding, Interpolation, Problem};

/// The smallest field that is taken when none is chosen.
const USUAL_PRIME: u64 = 7;

/// The first exercise of `round`, in a `shape` that has passed its check.
pub fn exercise(round: Round, shape: Shape) -> Option<Exercise> {
    let topic = round.topic_at(0);
    let shape = if round.topic == Topic::Mixed { shape.in_mixture(topic) } else { shape };
    if shape == Shape::default() {
        return round.exercise();
    }
    let dice = &mut Dice::new(round.seed);
    let level = round.level;
    let sizes = shape.sizes(topic, level);
    let field = match shape.field {
        Some(field) => field,
        None => roomy_field(shape.start.unwrap_or(1), sizes.points(), round.wider)?,
    };
    // The points start from 1 as in the course, unless the whole field is needed.
    let start = shape.start.unwrap_or((sizes.points() < field.order() as usize).into());
    let points = (0..sizes.points()).map(|steps| field.count_on(start, steps)).collect();
    let code = Code { sign: shape.sign.unwrap_or_default(), ..Code::plain(field, points, sizes.length, sizes.errors) };

    let problem = match topic {
        Topic::Inverse => generate::inverse_in(dice, field),
        Topic::Divide => generate::division(dice, level, field)?,
        Topic::Reduce => generate::reduction(dice, level, field),
        Topic::Interpolate => interpolation(dice, code),
        Topic::Decode if shape.errors.is_none() => {
            let changes = usual_changes(dice, level, sizes.errors);
            damaged(dice, code, 0, changes)
        }
        Topic::Decode | Topic::Erasures => damaged(dice, code, sizes.losses, sizes.errors),
        Topic::Secret => damaged(dice, Code { encoding: Encoding::Secret, ..code }, 0, sizes.errors),
        Topic::Counting | Topic::Facts | Topic::Mixed => return None,
    };
    Some(problem.into())
}

/// A prime field that holds `count` points from `start` on, with no wrapping round.
fn roomy_field(start: Element, count: usize, wider: u8) -> Option<Field> {
    let smallest = primes::at_least(USUAL_PRIME.max(u64::from(start) + count as u64));
    Field::prime(primes::later(smallest, wider))
}

fn interpolation(dice: &mut Dice, code: Code) -> Problem {
    let values = code.codeword(&dice.poly(code.field, code.length - 1));
    let points = code.points.into_iter().zip(values).collect();
    Problem::Interpolate { field: code.field, points, by: Interpolation::Lagrange }
}

/// How many packets change, where so many `errors` are allowed for. As in practice, it may be too few or too many.
fn usual_changes(dice: &mut Dice, level: Level, errors: usize) -> usize {
    match level {
        Level::One => errors,
        Level::Two | Level::Four => dice.pick(&[errors, errors, errors, errors - 1]),
        Level::Three => dice.pick(&[errors, errors, errors, errors - 1, errors + 1]),
    }
}
