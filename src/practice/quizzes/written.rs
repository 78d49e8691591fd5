//! Questions that come with their answers: a lesson's own, and those on counting.

use itertools::Itertools;

use crate::algebra::{Element, Field, Poly};
use crate::board::{Text, say};
use crate::engine::problem::Script;
use crate::lesson::Question;
use crate::notation::{excerpt, read_list, read_polynomial, read_zeros};
use crate::practice::quiz::{Quiz, Skill, Verdict};

/// With no modulus given, numbers are compared mod a prime that no count on paper comes near.
const LARGEST_PRIME: u64 = 4_294_967_291;

/// Words that may stand before or after a number, and are passed over.
const UNITS: [&str; 8] = ["packet", "symbol", "share", "error", "unknown", "polynomial", "solution", "degree"];

/// The fewest bytes of a choice that can stand for it. Fewer might be in it by chance.
const SHORTEST_PART_OF_CHOICE: usize = 4;

/// The quiz for a question whose card is on show.
pub fn quiz(question: &Question) -> Quiz {
    let prompt = if question.choices.is_empty() { say!("Your answer?") } else { say!("Which letter?") };
    let asked = question.clone();
    Quiz {
        skill: Skill::Counting,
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
    let given = meaning(typed, question);
    let is_given = |answer: &str| meaning(answer, question) == given;
    if question.accepted.iter().any(|answer| is_given(answer)) {
        return Verdict::Right;
    }
    if let Some((_, diagnosis)) = question.wrong.iter().find(|(answer, _)| is_given(answer)) {
        return Verdict::Wrong(diagnosis.clone());
    }

    let right = meaning(&question.accepted[0], question);
    if let Meaning::Words(words) = &given {
        let is_a_letter = (0..question.choices.len()).any(|index| letter(index) == *words);
        if !question.choices.is_empty() && !is_a_letter {
            return Verdict::Slip("Answer with one of the letters.".into());
        }
        if !matches!(right, Meaning::Words(_)) {
            return Verdict::Slip(why_not_numbers(question, typed));
        }
    }
    let complaint = format!("{} {} ", excerpt(typed), how_wrong(question, &given, &right));
    let first_hint = question.hints.first().cloned().unwrap_or_default();
    Verdict::Wrong(Text::plain(&complaint) + first_hint)
}

/// Why `typed` can't be read as numbers. If it shows working, the reader says where that fails.
fn why_not_numbers(question: &Question, typed: &str) -> String {
    if typed.contains(['=', '≡'])
        && let Some(field) = field_of(question)
        && let Err(error) = read_list(typed, field, &Script::Numbers, 1)
    {
        return error.undashed();
    }
    format!("“{}” couldn't be read. Work it out, and give it in numbers.", excerpt(typed))
}

/// The end of a sentence about a wrong answer. Only whole numbers can be too small or too large.
fn how_wrong(question: &Question, given: &Meaning, right: &Meaning) -> &'static str {
    if question.field.is_none()
        && let Some(given) = given.number()
        && let Some(right) = right.number()
    {
        // The upper half of the field holds the negative numbers.
        let is_negative = u64::from(given) > LARGEST_PRIME / 2;
        return if is_negative || given < right { "is too small." } else { "is too large." };
    }
    "is not it."
}

/// An answer, as far as it can be understood. Two answers are the same if their meanings are.
#[derive(PartialEq, Eq)]
enum Meaning {
    /// A number is a polynomial too.
    Polynomial(Poly),
    /// Two numbers or more.
    List(Vec<Element>),
    /// The letter of a choice, or else bare words.
    Words(String),
}

impl Meaning {
    fn number(&self) -> Option<Element> {
        match self {
            Self::Polynomial(poly) if poly.degree() == 0 => Some(poly.coefficient(0)),
            _ => None,
        }
    }
}

fn meaning(text: &str, question: &Question) -> Meaning {
    let text = text.replace('`', "");
    if question.choices.is_empty()
        && let Some(field) = field_of(question)
        && let Some(numbers) = as_numbers(without_unit(&text), field)
    {
        return numbers;
    }
    let words = bare(&text);
    match chosen(&words, &question.choices) {
        Some(index) => Meaning::Words(letter(index)),
        None => Meaning::Words(words),
    }
}

/// The field in which answers to `question` are compared.
fn field_of(question: &Question) -> Option<Field> {
    question.field.or_else(|| Field::prime(LARGEST_PRIME))
}

/// `text` as a list or a polynomial, if it is either.
fn as_numbers(text: &str, field: Field) -> Option<Meaning> {
    let mut text = text.to_string();
    // E(3) = 0 names the root 3.
    if text.starts_with(['E', 'e'])
        && let Some(Ok(roots)) = read_zeros(&text, field)
    {
        text = roots.iter().join(", ");
    }
    if let Ok(list) = read_list(&text, field, &Script::Numbers, 1)
        && list.len() > 1
    {
        return Some(Meaning::List(list));
    }
    read_polynomial(&text, field).ok().map(Meaning::Polynomial)
}

/// `10 packets` and `packet 3` without their words.
fn without_unit(mut text: &str) -> &str {
    let is_unit = |word: &str| UNITS.contains(&word.to_lowercase().trim_end_matches(['s', '.']));
    if let Some((first_word, rest)) = text.trim().split_once(' ')
        && is_unit(first_word)
    {
        text = rest;
    }
    if let Some((rest, last_word)) = text.trim().rsplit_once(' ')
        && is_unit(last_word)
    {
        text = rest;
    }
    text
}

/// The index of the choice that is these words, or of the only one that has them in it.
fn chosen(words: &str, choices: &[String]) -> Option<usize> {
    if let Some(index) = choices.iter().position(|choice| bare(choice) == words) {
        return Some(index);
    }
    if words.len() < SHORTEST_PART_OF_CHOICE {
        return None;
    }
    choices.iter().positions(|choice| bare(choice).contains(words)).exactly_one().ok()
}

/// The letter of the choice at `index`.
fn letter(index: usize) -> String {
    ('a'..).nth(index).map(String::from).unwrap_or_default()
}

/// Words without their case, spacing or punctuation.
fn bare(text: &str) -> String {
    text.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect()
}
