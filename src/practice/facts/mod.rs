//! The short questions that exams ask about polynomials. Each is explained on an example that is worked out afresh.

mod chances;
mod degrees;
mod fermat;
mod how_many;
mod meetings;
mod roots;
mod setter;

use super::dice::Dice;
use super::level::Level;
use super::quiz::Skill;
use crate::algebra::Field;
use crate::lesson::Question;
use setter::Setter;

/// How many kinds each level has. It divides the cycle of seeds, so that rounds take them all in turn.
const KINDS_PER_LEVEL: usize = 12;

/// A kind of question.
#[derive(Clone, Copy)]
pub struct Fact {
    /// What it is scored under.
    pub skill: Skill,
    set: fn(&mut Setter) -> Question,
}

impl Fact {
    /// The kinds that `level` asks. Any six in a row have one of each skill.
    pub fn all_at(level: Level) -> [Self; KINDS_PER_LEVEL] {
        const SKILLS: [Skill; 6] =
            [Skill::Roots, Skill::Degrees, Skill::Meetings, Skill::HowMany, Skill::Chances, Skill::Fermat];
        let kinds = kinds(level);
        std::array::from_fn(|index| Self { skill: SKILLS[index % SKILLS.len()], set: kinds[index] })
    }

    /// A question of this kind, in a `field` of at least five elements.
    pub fn question(self, dice: &mut Dice, field: Field) -> Question {
        (self.set)(&mut Setter { dice, field })
    }
}

/// Twice over: roots, degrees, meetings, counting, chances and Fermat.
fn kinds(level: Level) -> [fn(&mut Setter) -> Question; KINDS_PER_LEVEL] {
    match level {
        Level::One => [
            roots::most,
            degrees::of_product,
            meetings::most,
            how_many::up_to_degree,
            chances::of_value,
            fermat::power,
            roots::of_quadratic,
            degrees::of_sum,
            meetings::points_needed,
            how_many::through_points,
            chances::of_full_degree,
            fermat::roots_of_unity,
        ],
        Level::Two => [
            roots::fewest,
            degrees::of_quotient,
            meetings::of_two_degrees,
            how_many::of_exact_degree,
            chances::of_points,
            fermat::inverse_as_power,
            roots::other,
            degrees::of_remainder,
            meetings::with_a_constant,
            how_many::monic,
            chances::of_guessing_a_secret,
            fermat::value,
        ],
        Level::Three => [
            roots::of_product,
            degrees::of_cancelling_sum,
            meetings::of_monic_pair,
            how_many::of_exact_degree_through_points,
            chances::of_agreeing,
            fermat::same_function,
            roots::mod_composite,
            degrees::of_composition,
            meetings::of_given_pair,
            how_many::through_too_many_points,
            chances::of_codeword,
            fermat::degree_enough,
        ],
        Level::Four => [
            roots::most_at_high_degree,
            degrees::through_points,
            meetings::of_codewords,
            how_many::with_all_roots,
            chances::of_either_root,
            fermat::binomial,
            roots::other,
            degrees::of_composition,
            meetings::of_given_pair,
            how_many::without_roots,
            chances::of_codeword,
            fermat::same_function,
        ],
    }
}
