//! An answer with its reason after it, as in `no, they are 2 and 4` or `b because it is prime`.

use super::wording::{DENIALS, chosen, words};
use crate::board::Text;
use crate::notation::claims::small_number;
use crate::typeset::unicode;

const YESES: [&str; 4] = ["yes", "yeah", "yep", "true"];
const NOES: [&str; 4] = ["no", "nope", "false", "neither"];

/// Signs that part an answer from its reason.
const BREAKS: [&str; 7] = [",", ";", ":", ". ", "! ", " - ", " — "];

/// Words that start a reason with no sign before them. Any other may belong to the answer, as in `no idea`.
const OPENERS: [&str; 13] =
    ["because", "since", "as", "they", "it", "its", "it's", "there", "we", "you", "only", "any", "both"];

/// Words that may take back the answer before them.
const HEDGES: [&str; 9] = ["or", "maybe", "perhaps", "idea", "clue", "sure", "wait", "actually", "unless"];

/// What was typed, parted where its reason starts.
#[derive(Clone, Copy)]
pub struct Reasoned<'a> {
    pub answer: &'a str,
    pub reason: &'a str,
}

impl<'a> Reasoned<'a> {
    /// Each way to part `typed`, the shortest answer first. A reason that hedges is none.
    pub fn readings(typed: &'a str) -> impl Iterator<Item = Self> {
        let hedges = |reason: &str| words(reason).iter().any(|word| HEDGES.contains(&word.as_str()));
        let readings = typed.char_indices().filter_map(|(at, _)| Self::parted_at(typed, at));
        readings.filter(move |reading| !hedges(reading.reason))
    }

    fn parted_at(typed: &'a str, at: usize) -> Option<Self> {
        let (answer, rest) = typed.split_at(at);
        if let Some(reason) = BREAKS.iter().find_map(|sign| rest.strip_prefix(sign)) {
            return Some(Self { answer, reason });
        }
        let reason = rest.strip_prefix(' ')?;
        let opener = reason.split(' ').next()?.to_lowercase();
        let opens = OPENERS.contains(&opener.as_str()) || opener.starts_with(|c: char| c == '(' || c.is_numeric());
        opens.then_some(Self { answer, reason })
    }

    /// Whether the answer is yes, if it is yes or no and the reason doesn't say the other.
    pub fn yes_or_no(self) -> Option<bool> {
        let is_yes = yes_or_no(self.answer)?;
        let is_against = |word: &String| {
            let word = word.as_str();
            if is_yes { NOES.contains(&word) || DENIALS.contains(&word) } else { YESES.contains(&word) }
        };
        if words(self.reason).iter().any(is_against) { None } else { Some(is_yes) }
    }

    /// The index of the choice that the answer gives, unless the reason names another.
    pub fn choice(self, choices: &[String]) -> Option<usize> {
        let index = chosen(self.answer, choices)?;
        let reason = words(self.reason);
        // Before another word, `a` is the article.
        let is_article = |part: &[String]| part == ["a"] && reason.last().is_some_and(|last| last != "a");
        let lengths = 1..=reason.len();
        let mut parts = lengths.flat_map(|length| reason.windows(length)).filter(|part| !is_article(part));
        let is_other = |(other, letter): (usize, char), part: &[String]| {
            other != index && (part == [letter.to_string()] || part == words(&choices[other]))
        };
        let names_other = parts.any(|part| (0..choices.len()).zip('a'..).any(|other| is_other(other, part)));
        let is_other_in_short = chosen(self.reason, choices).is_some_and(|other| other != index);
        if names_other || is_other_in_short { None } else { Some(index) }
    }

    /// Whether the reason works nothing out, and has no number that `explanation` lacks.
    pub fn keeps_to(self, explanation: &Text) -> bool {
        let known = numbers(&unicode(explanation));
        !self.reason.contains(['=', '≡']) && numbers(self.reason).iter().all(|number| known.contains(number))
    }
}

/// Whether `typed` is yes, if it is just a word for yes or for no.
pub fn yes_or_no(typed: &str) -> Option<bool> {
    let words = words(typed);
    let [word] = words.strip_prefix(&["i".to_string(), "think".to_string()]).unwrap_or(&words) else { return None };
    match word.as_str() {
        word if word == "y" || YESES.contains(&word) => Some(true),
        word if word == "n" || NOES.contains(&word) => Some(false),
        _ => None,
    }
}

/// The numbers in `text`, in digits however they were written.
fn numbers(text: &str) -> Vec<String> {
    let in_digits = |word: String| match small_number(&word) {
        Some(number) => Some(number.to_string()),
        None => word.contains(char::is_numeric).then_some(word),
    };
    words(text).into_iter().filter_map(in_digits).collect()
}
