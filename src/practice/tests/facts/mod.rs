//! The keys of the questions on facts, against enumeration.

mod enumerate;
mod wording;

use std::collections::HashMap;

use itertools::{Itertools, iproduct};
use strum::IntoEnumIterator;

use super::arithmetic::Arithmetic;
use crate::algebra::Field;
use crate::lesson::Question;
use crate::practice::dice::Dice;
use crate::practice::facts::Fact;
use crate::practice::generate::{Exercise, exercise};
use crate::practice::quizzes::written;
use crate::practice::{Level, Round, Topic, Verdict};
use crate::typeset::unicode;
use wording::Wording;

#[test]
fn every_key_is_what_enumeration_gives() {
    let fields = [Field::prime(5), Field::prime(7), Field::binary(0b1011)].map(Option::unwrap);
    let mut known = HashMap::new();
    for (level, field, seed) in iproduct!(Level::iter(), fields, 0..8) {
        for fact in Fact::all_at(level) {
            let question = fact.question(&mut Dice::new(seed), field);
            let text = unicode(&question.card.text);
            let enumerated = || enumerate::answer(Arithmetic::of(field), &Wording::of(&question.card.text));
            let expected = *known.entry(text.clone()).or_insert_with(enumerated);
            assert!((key(&question) - expected).abs() < 1e-9, "{text} It is {expected}.");
        }
    }
}

/// The answer as it is shown, as a number.
fn key(question: &Question) -> f64 {
    match Wording::of(&question.answer).numbers[..] {
        [whole] => whole as f64,
        [cases, out_of] => cases as f64 / out_of as f64,
        _ => panic!("{:?} is no number", question.answer),
    }
}

#[test]
fn each_takes_its_key_and_explains_each_foreseen_answer() {
    for (level, seed) in iproduct!(Level::iter(), 0..240) {
        let Some(Exercise::Question(question)) = exercise(Topic::Facts, level, seed, 0) else { panic!("no question") };
        let text = unicode(&question.card.text);
        let quiz = written::quiz(&question);
        assert_eq!(quiz.judge(&quiz.answer), Verdict::Right, "{text}");
        assert_eq!(question.hints.len(), 2, "{text}");
        for (wrong, why) in &question.wrong {
            assert_eq!(quiz.judge(wrong), Verdict::Wrong(why.clone()), "{text} {wrong}");
        }
        // A chance may be typed in place of its letter.
        let right_choices = question.choices.iter().filter(|choice| quiz.judge(choice) == Verdict::Right);
        assert_eq!(right_choices.count(), usize::from(!question.choices.is_empty()), "{text}");
    }
}

#[test]
fn a_round_has_one_question_on_each_skill() {
    for (level, seed) in iproduct!(Level::iter(), 60..80) {
        let round = Round { topic: Topic::Facts, level, seed, wider: 0 };
        assert_eq!((0..6).filter_map(|index| round.skill_at(index)).sorted().dedup().count(), 6);
    }
}
