//! Drawing the numbers for each kind of counting question. The order of the draws must not change.

use strum::VariantArray;

use super::counting::{self, Harm};
use super::dice::Dice;
use super::level::Level;
use crate::algebra::primes;
use crate::lesson::Question;

/// The kinds of counting question, in the order in which a round takes them.
#[derive(Clone, Copy, VariantArray)]
pub enum CountingKind {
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

/// The kinds of counting question that level 4 asks between its own.
pub const HARD_COUNTING: [CountingKind; 3] =
    [CountingKind::PacketsForBoth, CountingKind::AnyFraction, CountingKind::Prime];

/// A question of this `kind`, with its numbers so much `wider` than the level's own.
pub fn counting_question(dice: &mut Dice, level: Level, wider: u8, kind: CountingKind) -> Question {
    let usual_longest = match level {
        Level::One => 6,
        Level::Two => 12,
        Level::Three | Level::Four => 40,
    };
    let longest = usual_longest + 6 * u64::from(wider);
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
            let prime = if wider == 0 { dice.pick(&[5, 7, 11]) } else { primes::later(11, wider) };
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
            let harm = if level >= Level::Three { Harm::Change } else { Harm::Loss };
            counting::fraction(length, one_in, harm)
        }
    }
}
