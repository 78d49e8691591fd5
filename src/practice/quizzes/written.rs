//! Questions that come with their answers: a lesson's own, and those on counting.

use std::cmp::Ordering;

use super::order;
use crate::board::phrase::capital;
use crate::board::{Text, say};
use crate::lesson::{Question, QuestionKind};
use crate::notation::excerpt;
use crate::practice::marking::{Comparison, WrittenKey};
use crate::practice::quiz::{Quiz, Skill, Verdict};
use crate::practice::reasoned::{Reasoned, yes_or_no};
use crate::practice::wording::chosen;

/// The quiz for a question whose card is on show.
pub fn quiz(question: &Question) -> Quiz {
    let prompt = if question.is_order {
        say!("Which order? Type the letters.")
    } else if question.choices.is_empty() {
        say!("Your answer?")
    } else {
        say!("Which letter?")
    };
    let skill = match question.kind {
        QuestionKind::Lesson => Skill::Ideas,
        QuestionKind::Counting => Skill::Counting,
        QuestionKind::Ending => Skill::Endings,
    };
    let asked = question.clone();
    Quiz {
        skill,
        prompt,
        hints: [hint(question, 0), hint(question, 1)],
        answer: question.accepted[0].replace('`', ""),
        judge: Box::new(move |typed| judge(&asked, typed)),
    }
}

/// The quiz for a question that has no card on show, so that the prompt must ask it.
pub fn without_card(skill: Skill, question: &Question) -> Quiz {
    Quiz { skill, prompt: question.card.text.clone(), ..quiz(question) }
}

/// The hint at `index`, or the last if there are not so many.
fn hint(question: &Question, index: usize) -> Text {
    match question.hints.get(index).or(question.hints.last()) {
        Some(hint) => hint.clone(),
        None => say!("There is no hint for this one."),
    }
}

fn judge(question: &Question, typed: &str) -> Verdict {
    if question.is_order {
        order::judge(question, typed)
    } else if !question.choices.is_empty() {
        judge_choice(question, typed)
    } else if question.accepted.iter().any(|answer| ["yes", "no"].contains(&answer.to_lowercase().as_str())) {
        judge_yes_or_no(question, typed)
    } else {
        judge_value(question, typed)
    }
}

/// Only the other of the two words is wrong, or an answer that was foreseen.
fn judge_yes_or_no(question: &Question, typed: &str) -> Verdict {
    let verdict_on = |is_yes| judge_value(question, if is_yes { "yes" } else { "no" });
    if let Some(is_yes) = yes_or_no(typed) {
        return verdict_on(is_yes);
    }
    let verdict = judge_value(question, typed);
    if verdict == Verdict::Right || question.wrong.iter().any(|(answer, _)| answer == typed) {
        return verdict;
    }
    let reasoned = |reading: Reasoned| Some(with_reason(question, reading, verdict_on(reading.yes_or_no()?)));
    Reasoned::readings(typed).find_map(reasoned).unwrap_or_else(|| Verdict::Slip("Answer yes or no.".into()))
}

/// `verdict`, which is on the answer alone, unless that is right and its reason has numbers that may not be.
fn with_reason(question: &Question, reading: Reasoned, verdict: Verdict) -> Verdict {
    let is_true_working = || WrittenKey::new(question).is_some_and(|key| key.is_true_working(reading.reason));
    if verdict != Verdict::Right || reading.keeps_to(&question.explanation) || is_true_working() {
        return verdict;
    }
    Verdict::Slip(format!("That reason can't be checked here. Give just “{}”.", excerpt(reading.answer.trim())))
}

fn judge_value(question: &Question, typed: &str) -> Verdict {
    // An author may refuse one form of the right value, such as a number that is still to be reduced.
    if let Some((_, diagnosis)) = question.wrong.iter().find(|(answer, _)| answer == typed.trim()) {
        return Verdict::Wrong(diagnosis.clone());
    }
    let Some(key) = WrittenKey::new(question) else { return wrong(question, typed, None) };
    let comparisons = question.accepted.iter().map(|answer| key.compare(typed, answer));
    let nearest = comparisons.min_by_key(|comparison| match comparison {
        Comparison::Same => 0,
        Comparison::Nearly(_) => 1,
        Comparison::Different(_) | Comparison::Mistaken(_) | Comparison::Unread(_) => 2,
    });
    let is_given = |answer: &str| matches!(key.compare(typed, answer), Comparison::Same | Comparison::Nearly(_));
    let foreseen = question.wrong.iter().find(|(answer, _)| is_given(answer));
    match (nearest, foreseen) {
        (Some(Comparison::Same), _) => Verdict::Right,
        (Some(Comparison::Nearly(words)), _) | (Some(Comparison::Unread(words)), None) => Verdict::Slip(words),
        (_, Some((_, diagnosis))) => Verdict::Wrong(diagnosis.clone()),
        (Some(Comparison::Different(ordering)), None) => wrong(question, typed, ordering),
        (Some(Comparison::Mistaken(flaw)), None) => Verdict::Wrong(Text::plain(&capital(&flaw))),
        (None, None) => wrong(question, typed, None),
    }
}

fn judge_choice(question: &Question, typed: &str) -> Verdict {
    if let Some(given) = chosen(typed, &question.choices) {
        return judge_chosen(question, typed, given);
    }
    let reasoned = |reading: Reasoned| {
        let given = reading.choice(&question.choices)?;
        Some(with_reason(question, reading, judge_chosen(question, reading.answer, given)))
    };
    let ask_again = || Verdict::Slip("Answer with one of the letters.".into());
    Reasoned::readings(typed).find_map(reasoned).unwrap_or_else(ask_again)
}

/// The verdict on the choice at `given`, which was typed as `typed`.
fn judge_chosen(question: &Question, typed: &str, given: usize) -> Verdict {
    let is_given = |answer: &str| chosen(answer, &question.choices) == Some(given);
    if question.accepted.iter().any(|answer| is_given(answer)) {
        return Verdict::Right;
    }
    match question.wrong.iter().find(|(answer, _)| is_given(answer)) {
        Some((_, diagnosis)) => Verdict::Wrong(diagnosis.clone()),
        None => wrong(question, typed, None),
    }
}

/// The verdict on a wrong answer that was not foreseen. `ordering` is how it stands to the right number.
fn wrong(question: &Question, typed: &str, ordering: Option<Ordering>) -> Verdict {
    let how = match ordering {
        Some(Ordering::Less) => "is too small.",
        Some(Ordering::Greater) => "is too large.",
        Some(Ordering::Equal) | None => "is not it.",
    };
    let first_hint = question.hints.first().cloned().unwrap_or_default();
    Verdict::Wrong(Text::plain(&format!("{} {how} ", excerpt(typed))) + first_hint)
}
