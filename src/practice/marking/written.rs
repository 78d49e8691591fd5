//! Compares an answer with one that was written for its question: a number, a formula, named parts or words.

use std::cmp::Ordering;

use itertools::Itertools;

use super::given::work_left;
use super::parts::{NamedValue, Parts, letters_in};
use super::premises::Premises;
use super::working::{Refusal, bits_as_numbers, claims_in, false_link, refusal, x_as_times};
use crate::algebra::{Field, Unreduced};
use crate::lesson::Question;
use crate::notation::claims::{Claim, ClaimReader, Expression, Name, Relation, Said, Scope, Shape, Side, Terms};
use crate::practice::mistake::Mistake;
use crate::practice::reasoned::Reasoned;
use crate::practice::wording::{Wording, is_same_words};
use crate::typeset::unicode;

/// With no modulus given, numbers are compared mod a prime that no count on paper comes near.
const LARGEST_PRIME: u64 = 4_294_967_291;

/// Formulas with a letter in an exponent or a denominator are compared with such numbers for their letters.
const SAMPLES: [u32; 3] = [1009, 7919, 104_729];

/// How an answer stands to a written one.
pub enum Comparison {
    Same,
    /// It comes to the same, but this is to be put right first.
    Nearly(String),
    /// How it stands to the written one, if both are whole numbers.
    Different(Option<Ordering>),
    /// It is different, and this is what went wrong.
    Mistaken(String),
    Unread(String),
}

/// What is needed to compare answers to one question.
pub struct WrittenKey {
    /// The question's own field, if it has one.
    field: Option<Field>,
    premises: Premises,
    wording: Wording,
}

impl WrittenKey {
    /// The key for `question`.
    pub fn new(question: &Question) -> Option<Self> {
        let field = question.field.or_else(|| Field::prime(LARGEST_PRIME))?;
        let premises = Premises::of(question, field);
        Some(Self { field: question.field, premises, wording: Wording::of(&question.card.text) })
    }

    /// How `typed` stands to `written`.
    pub fn compare(&self, typed: &str, written: &str) -> Comparison {
        let written = written.replace('`', "");
        let typed = typed.replace('`', "");
        if typed.trim() == written.trim() {
            return Comparison::Same;
        }
        // An answer in letters is about any n and k, whatever numbers the question has.
        let open = Scope::new(self.premises.scope.field()).with_any_unknown();
        let bare = self.wording.without_unit(&written);
        let Some(right) = self.parts(bare, &open, None).ok().filter(|right| !right.is_words(bare)) else {
            return compare_words(&typed, &written);
        };
        let has_letters = right.parts.iter().any(|part| letters_in(&part.value).iter().any(|&name| name != Name::X));
        let scope = if has_letters { open } else { self.premises.scope.clone() };
        let comparison = self.given(&typed, &scope, &right).and_then(|given| self.judge(given, &right, &scope));
        comparison.unwrap_or_else(|refusal| Comparison::Unread(refusal.to_string()))
    }

    /// The parts of what was `typed`, read in the light of the `right` answer.
    fn given(&self, typed: &str, scope: &Scope, right: &Parts) -> Result<Parts, Refusal> {
        let typed = self.wording.without_unit(typed);
        if !right.is_numbers() {
            return self.parts(typed, scope, Some(right));
        }
        let typed = x_as_times(&self.premises.letter_as_number(typed));
        let mut given = self.parts(&typed, scope, Some(right))?;
        // `x^5 = 3` is no identity, but it is true at the question's x.
        let is_true_at = |at_x: Scope| self.parts(&typed, &at_x, Some(right)).is_ok_and(|it| it.flaw.is_none());
        if self.premises.scope_at_x().is_some_and(is_true_at) {
            given.flaw = None;
        }
        Ok(given)
    }

    /// Whether `reason` is all chains of arithmetic, of which every link holds.
    pub fn is_true_working(&self, reason: &str) -> bool {
        let Ok(claims) = claims_in(reason, ClaimReader::new(self.premises.scope.field()), self.field) else {
            return false;
        };
        let holds =
            |claim: Claim| claim.sides.len() > 1 && false_link(&claim.sides, &self.premises.scope, &[]) == Ok(None);
        claims.iter().flat_map(Claim::entries).all(holds)
    }

    /// The parts of `text`. `right` is the written answer, unless this is it.
    fn parts(&self, text: &str, scope: &Scope, right: Option<&Parts>) -> Result<Parts, Refusal> {
        let mut claims = claims_in(&bits_as_numbers(text, scope.field()), ClaimReader::new(scope.field()), self.field)?;
        let mut subjects = claims.iter().flat_map(|claim| [claim.subject, claim.unit]).flatten();
        if let Some(subject) = subjects.find(|&subject| right.is_some() && !self.wording.is_about(subject)) {
            return Err(refusal!("This question isn't about the {subject}."));
        }
        let asked_at_place = right.and_then(Parts::only_value_at_place);
        if let [only] = &mut claims[..] {
            *only = asked_at_place.and_then(|asked| point_as_value(only, asked)).unwrap_or(only.without_brackets());
        }
        let mut parts = Parts::of(&claims, scope, right.is_some())?;
        if let Some(asked) = asked_at_place {
            parts.drop_place_of(asked);
        }
        Ok(parts)
    }

    /// Refuses an answer that is about something else than what is asked, whatever its value.
    fn check_is_on_topic(&self, given: &Parts, right: &Parts) -> Result<(), Refusal> {
        if given.bound != right.bound && given.bound != Relation::Equal && Some(given.bound) != self.wording.bound() {
            return Err(refusal!("That only narrows it down. Say just what it is."));
        }
        if let ([part], [other]) = (&given.parts[..], &right.parts[..])
            && let Some((name, asked)) = part.name.as_ref().zip(other.name.as_ref())
            && part.is_named_apart_from(other)
        {
            return Err(refusal!("That gives {name}, and {asked} is asked for."));
        }
        let wants_place = self.wording.asks_which_place() && right.only_value_at_place().is_none();
        if wants_place && given.parts.iter().any(NamedValue::is_value_at_place) {
            return Err(refusal!("That has both a place and a value. Give just the place."));
        }
        Ok(())
    }

    fn judge(&self, given: Parts, right: &Parts, scope: &Scope) -> Result<Comparison, Refusal> {
        self.check_is_on_topic(&given, right)?;
        let is_whole_element = matches!(&right.parts[..], [only] if !only.value.has_division()) && self.field.is_some();
        if is_whole_element && given.has_decimal() {
            return Ok(Comparison::Mistaken(unicode(&Mistake::RealDivision.words())));
        }
        let is_set = right.is_set || self.wording.asks_for_places();
        let mut pairs = Vec::new();
        for part in &given.parts {
            let same = right.parts.iter().map(|other| self.is_same(&part.value, &other.value, scope));
            pairs.push(same.collect::<Result<Vec<_>, _>>()?);
        }
        let is_right = if is_set || right.parts.len() == 1 {
            let is_each_given = (0..right.parts.len()).all(|index| pairs.iter().any(|same| same[index]));
            is_each_given && pairs.iter().all(|same| same.contains(&true))
        } else {
            let order = given.order_as(right, scope)?;
            order.len() == right.parts.len() && order.iter().enumerate().all(|(index, &at)| pairs[at][index])
        };
        if !is_right {
            given.check_form_against(right, is_set, scope)?;
            let ordering = self.ordering(&given, right, scope);
            return Ok(given.flaw.map_or(Comparison::Different(ordering), Comparison::Mistaken));
        }
        Ok(match (&given.flaw, self.work_left(&given, right)) {
            (Some(flaw), _) => Comparison::Nearly(format!("The answer is right, but {flaw}")),
            (None, Some(work)) => Comparison::Nearly(format!("Good so far. {work}")),
            (None, None) => Comparison::Same,
        })
    }

    fn is_same(&self, given: &Expression, right: &Expression, scope: &Scope) -> Result<bool, Refusal> {
        match (given, right) {
            (Expression::Said(given), Expression::Said(right)) => {
                let are_both_none = [given, right].iter().all(|said| matches!(said, Said::None | Said::No));
                Ok(given == right || are_both_none)
            }
            (Expression::Said(said), other) | (other, Expression::Said(said)) => {
                let is_count = self.field.is_none() && !self.wording.asks_for_places();
                Ok(scope.terms(other)? == Terms::default() && *said == Said::None && is_count)
            }
            _ => match scope.are_equal(given, right) {
                Ok(is_same) => Ok(is_same),
                Err(_) if !letters_in(right).is_empty() && self.field.is_none() => {
                    agree_on_samples(given, right, scope)
                }
                Err(unworkable) => Err(unworkable.into()),
            },
        }
    }

    /// A count may be left as the sum that gives it, since that shows the idea. Arithmetic in a field is the work.
    fn work_left(&self, given: &Parts, right: &Parts) -> Option<&'static str> {
        let values = given.parts.iter().map(|part| &part.value);
        let shape_of = |value: &&Expression| Shape::of(value);
        let value = if right.parts.len() == 1 { values.min_by_key(shape_of)? } else { values.max_by_key(shape_of)? };
        let finish = right.parts.iter().map(|part| Shape::of(&part.value)).max()?;
        let repeats_question = given.parts.iter().all(|part| self.premises.formulas.contains(&part.value));
        let has_letters_left =
            finish == Shape::Single && given.parts.iter().all(|it| !letters_in(&it.value).is_empty());
        let unworked = if repeats_question || has_letters_left {
            work_left(value, finish)
        } else if self.field.is_some() {
            work_left(value, if finish == Shape::Expanded { Shape::Factored } else { finish })
        } else {
            None
        };
        unworked.or_else(|| self.reducing_left(given, right))
    }

    /// Where the question asks what something is mod a number, reducing is part of the work.
    fn reducing_left(&self, given: &Parts, right: &Parts) -> Option<&'static str> {
        if !self.wording.asks_for_remainder(self.field?) {
            return None;
        }
        let remainders = 0..Unreduced::from(self.field?.order());
        let is_remainder = |part: &NamedValue| matches!(part.value, Expression::Number(it) if remainders.contains(&it));
        let is_unreduced = |part: &NamedValue| {
            self.premises.scope.whole_number(&part.value).is_some_and(|it| !remainders.contains(&it))
        };
        let is_left = if right.parts.len() == 1 {
            given.parts.iter().all(is_unreduced)
        } else {
            given.parts.iter().any(is_unreduced)
        };
        (is_left && right.parts.iter().all(is_remainder)).then_some("Now reduce it to its remainder.")
    }

    /// Only whole numbers can be too small or too large.
    fn ordering(&self, given: &Parts, right: &Parts, scope: &Scope) -> Option<Ordering> {
        let ([given], [right], None) = (&given.parts[..], &right.parts[..], self.field) else { return None };
        Some(scope.whole_number(&given.value)?.cmp(&scope.whole_number(&right.value)?))
    }
}

/// `(4, 1)` as `P(4) = 1`, where P is the polynomial that is `asked` about.
fn point_as_value(point: &Claim, asked: &NamedValue) -> Option<Claim> {
    let name = asked.name.as_ref()?.as_name()?;
    let [Side { expression: Expression::Tuple(pair), .. }] = &point.sides[..] else { return None };
    let [x, value] = &pair[..] else { return None };
    let sides = [Expression::Call(name, x.clone().into()), value.clone()].map(Side::equal_to);
    Some(Claim { sides: sides.into(), ..point.clone() })
}

/// How `typed` stands to an answer that is words. What follows the right ones can't be judged.
fn compare_words(typed: &str, written: &str) -> Comparison {
    if is_same_words(typed, written) {
        Comparison::Same
    } else if Reasoned::readings(typed).any(|reading| is_same_words(reading.answer, written)) {
        Comparison::Unread("Give just the answer, with no reason.".into())
    } else {
        Comparison::Different(None)
    }
}

fn agree_on_samples(given: &Expression, right: &Expression, scope: &Scope) -> Result<bool, Refusal> {
    let letters = letters_in(given).into_iter().chain(letters_in(right)).sorted().dedup().collect_vec();
    for sample in SAMPLES {
        let mut scope = scope.clone();
        // Powers of one number keep simple sums of the letters apart.
        for (&letter, value) in letters.iter().zip(scope.field().powers(sample).skip(1)) {
            scope = scope.knowing(letter, Terms::constant(value));
        }
        if !scope.are_equal(given, right)? {
            return Ok(false);
        }
    }
    Ok(true)
}
