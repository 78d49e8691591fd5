//! Questions that come with their answers: a lesson's own, and those on counting.

use itertools::Itertools;

use crate::algebra::{Element, Field};
use crate::board::{Text, say};
use crate::engine::problem::Script;
use crate::lesson::Question;
use crate::notation::{excerpt, read_list, read_polynomial, read_zeros};
use crate::practice::{Quiz, Skill, Verdict};

/// With no modulus given, numbers are compared mod a prime that no count on paper comes near.
const LARGEST_PRIME: u64 = 4_294_967_291;

const UNITS: [&str; 8] = ["packet", "symbol", "share", "error", "unknown", "polynomial", "solution", "degree"];

/// An answer, as far as it can be understood.
#[derive(PartialEq, Eq)]
enum Meaning {
    /// A number is a polynomial too.
    Polynomial(Vec<Element>),
    List(Vec<Element>),
    Words(String),
}

fn meaning(text: &str, question: &Question) -> Meaning {
    let text = text.replace('`', "");
    let words = bare(&text);
    let field = question.field.or(Field::prime(LARGEST_PRIME)).filter(|_| question.choices.is_empty());
    let numbers = without_unit(&text);
    // E(3) = 0 names the root 3.
    let roots = field.filter(|_| numbers.starts_with(['E', 'e'])).and_then(|field| read_zeros(numbers, field)?.ok());
    let numbers = &roots.map_or(numbers.into(), |roots| roots.iter().join(", "));
    let poly = field.and_then(|field| read_polynomial(numbers, field).ok());
    let list =
        field.and_then(|field| read_list(numbers, field, &Script::Numbers, 1).ok()).filter(|list| list.len() > 1);
    match (list, poly, chosen(&words, &question.choices)) {
        (Some(list), ..) => Meaning::List(list),
        (_, Some(poly), _) => Meaning::Polynomial(poly.coefficients().to_vec()),
        (.., Some(index)) => Meaning::Words(('a'..).skip(index).take(1).collect()),
        _ => Meaning::Words(words),
    }
}

/// `10 packets` and `packet 3` without their words.
fn without_unit(text: &str) -> &str {
    let is_unit = |word: &str| UNITS.contains(&word.to_lowercase().trim_end_matches(['s', '.']));
    let text = text.trim().split_once(' ').filter(|(first, _)| is_unit(first)).map_or(text, |(_, rest)| rest);
    text.trim().rsplit_once(' ').filter(|(_, last)| is_unit(last)).map_or(text, |(rest, _)| rest)
}

/// The choice that is these words, or the only one that has them in it.
fn chosen(words: &str, choices: &[String]) -> Option<usize> {
    let in_part = choices.iter().positions(|choice| words.len() > 3 && bare(choice).contains(words));
    choices.iter().position(|choice| bare(choice) == words).or(in_part.exactly_one().ok())
}

/// Words without their case, spacing or punctuation.
fn bare(text: &str) -> String {
    text.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect()
}

/// For a question that has no card on show, so that the prompt must ask it.
pub fn aloud(skill: Skill, question: &Question) -> Quiz {
    Quiz { skill, prompt: question.card.text.clone(), ..quiz(question) }
}

pub fn quiz(question: &Question) -> Quiz {
    let hint = |stage: usize| {
        question.hints.get(stage).or(question.hints.last()).cloned().unwrap_or(say!("There is no hint for this one."))
    };
    let (asked, prompt) =
        (question.clone(), if question.choices.is_empty() { say!("Your answer?") } else { say!("Which letter?") });
    let judge = move |typed: &str| {
        let (given, right) = (meaning(typed, &asked), meaning(&asked.accepted[0], &asked));
        let is = |text: &String| meaning(text, &asked) == given;
        if asked.accepted.iter().any(is) {
            return Verdict::Right;
        } else if let Some((_, diagnosis)) = asked.wrong.iter().find(|(wrong, _)| is(wrong)) {
            return Verdict::Wrong(diagnosis.clone());
        }
        let is_choice = |letter: &str| ('a'..).take(asked.choices.len()).any(|choice| letter == choice.to_string());
        let failure = match (&given, &right) {
            (Meaning::Words(letter), _) if !asked.choices.is_empty() && !is_choice(letter) => {
                return Verdict::Slip("Answer with one of the letters.".into());
            }
            (Meaning::Words(_), Meaning::Polynomial(_) | Meaning::List(_)) => {
                let field = asked.field.or(Field::prime(LARGEST_PRIME)).filter(|_| typed.contains(['=', '≡']));
                let fault = field.and_then(|field| read_list(typed, field, &Script::Numbers, 1).err());
                let unread = format!("“{}” couldn't be read. Work it out, and give it in numbers.", excerpt(typed));
                return Verdict::Slip(fault.map_or(unread, |fault| fault.undashed()));
            }
            (Meaning::Polynomial(given), Meaning::Polynomial(right))
                if asked.field.is_none() && given.len() <= 1 && right.len() <= 1 =>
            {
                // The upper half of the field holds the negative numbers.
                if given < right || given.iter().any(|&number| u64::from(number) > LARGEST_PRIME / 2) {
                    "is too small."
                } else {
                    "is too large."
                }
            }
            _ => "is not it.",
        };
        Verdict::Wrong(
            Text::plain(&format!("{} {failure} ", excerpt(typed))) + asked.hints.first().cloned().unwrap_or_default(),
        )
    };
    Quiz {
        skill: Skill::Counting,
        prompt,
        hints: [hint(0), hint(1)],
        answer: question.accepted[0].replace('`', ""),
        judge: Box::new(judge),
    }
}
