//! What can be told from plain words: what a question is about, and which choice or word an answer means.

use itertools::Itertools;

use crate::algebra::Field;
use crate::board::Text;
use crate::notation::claims::{Relation, Subject, small_number};
use crate::typeset::unicode;

/// The fewest letters of a choice that can stand for it. Fewer might be in it by chance.
const SHORTEST_PART_OF_CHOICE: usize = 4;

/// Words that may lead up to an answer.
const LEAD_INS: [&str; 14] =
    ["i", "think", "it", "its", "s", "is", "was", "the", "answer", "word", "message", "option", "choice", "letter"];

/// Words that turn a choice round, so that no part of it without them can stand for it.
pub const DENIALS: [&str; 6] = ["not", "no", "never", "t", "cannot", "unless"];

/// Words that limit a choice, so that a part without them says more than the whole.
const CONDITIONS: [&str; 7] = ["if", "unless", "provided", "assuming", "long", "except", "but"];

/// The words of a question, in lower case.
pub struct Wording {
    whole: String,
    /// The sentence that asks.
    asking: String,
}

impl Wording {
    /// The wording of the question `text`.
    pub fn of(text: &Text) -> Self {
        let whole = unicode(text).to_lowercase();
        let asking = whole.rsplit(". ").find(|sentence| sentence.contains('?')).unwrap_or(&whole).to_string();
        Self { whole, asking }
    }

    /// Whether an answer may say that it counts or gives `subject`.
    pub fn is_about(&self, subject: Subject) -> bool {
        let stems: &[&str] = match subject {
            Subject::Packet | Subject::Symbol => {
                &["packet", "share", "point", "root", "symbol", "byte", "place", "meet", "agree", "person"]
            }
            Subject::Error => &["error", "change", "corrupt", "root"],
            Subject::Loss => &["los", "eras"],
            Subject::Degree => &["deg"],
            Subject::Unknown => &["unknown", "coefficient", "variable"],
            Subject::Field => &["prime", "field", "modulus"],
            _ => return true,
        };
        stems.iter().any(|stem| self.whole.contains(stem))
    }

    /// `typed`, without the `pairs` of `45 pairs` if the question asks how many pairs.
    pub fn without_unit<'a>(&self, typed: &'a str) -> &'a str {
        let unit = self.asking.split_once("how many ").and_then(|(_, rest)| words(rest).into_iter().next());
        let Some((count, last)) = typed.trim_end_matches('.').rsplit_once(' ') else { return typed };
        let last = last.to_lowercase();
        let is_unit = unit.is_some_and(|unit| unit == last || unit.strip_suffix('s') == Some(&last));
        // In `no errors` the noun makes a number of the `no`.
        let ends_in_number =
            words(count).last().is_some_and(|it| it.ends_with(char::is_numeric) || small_number(it).is_some());
        if is_unit && ends_in_number { count } else { typed }
    }

    /// The bound that says no more than the number does, as `at least 12` for the packets that must be sent.
    pub fn bound(&self) -> Option<Relation> {
        if self.asks_any(&["highest", "largest", "maximum", "the most", "at most how", ", at most?", ", at most,"]) {
            Some(Relation::AtMost)
        } else if self.asks_any(&["smallest", "fewest", "minimum", "the least", "how few", "must", "need"]) {
            Some(Relation::AtLeast)
        } else {
            None
        }
    }

    /// Whether the answer is some places, whose order means nothing.
    pub fn asks_for_places(&self) -> bool {
        self.asks_any(&["root", "which packet", "which share", "which values of"])
            && !self.asks_any(&["how many", "the most"])
    }

    /// Whether the answer is where a packet is, and not what it holds.
    pub fn asks_which_place(&self) -> bool {
        self.asks_any(&["which x", "which packet", "which share"])
    }

    /// Whether the question ends as `mod 7?` does, or wants a number `from 0 to 6`.
    pub fn asks_for_remainder(&self, field: Field) -> bool {
        let asked = self.asking.split('?').next().unwrap_or_default();
        let range = words(&format!("from 0 to {}", field.order() - 1));
        let gives_range = words(&self.whole).windows(range.len()).any(|part| part == range);
        asked.trim_end_matches(char::is_numeric).trim_end().ends_with(" mod") || gives_range
    }

    fn asks_any(&self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.asking.contains(phrase))
    }
}

/// The words of `text` and its signs of arithmetic, without case or punctuation.
pub fn words(text: &str) -> Vec<String> {
    let spaced: String = text.to_lowercase().chars().flat_map(spaced_out).collect();
    // Anywhere else a dash may be a hyphen, but −2 is not 2.
    let minus = text.trim_start().starts_with(['-', '−']).then_some("-");
    minus.into_iter().chain(spaced.split_whitespace()).map(String::from).collect()
}

fn spaced_out(c: char) -> Vec<char> {
    match c {
        '+' | '/' | '^' | '<' | '>' | '≠' | '≤' | '≥' => vec![' ', c, ' '],
        _ if c.is_alphanumeric() => vec![c],
        _ => vec![' '],
    }
}

/// `words` from each place on that only lead-ins come before.
fn without_lead_ins(words: &[String]) -> impl Iterator<Item = &[String]> {
    let lead_ins = words.iter().take_while(|word| LEAD_INS.contains(&word.as_str())).count();
    (0..=lead_ins).map(|start| &words[start..]).filter(|rest| !rest.is_empty())
}

/// Whether `typed` is the words `written`, however they are spaced or led up to.
pub fn is_same_words(typed: &str, written: &str) -> bool {
    let written = words(written);
    let without_article = written.strip_prefix(&["the".to_string()]).unwrap_or(&written).concat();
    without_lead_ins(&words(typed)).any(|rest| rest.concat() == without_article)
}

/// The index of the choice that `typed` gives: by its letter, by its words, or by both.
pub fn chosen(typed: &str, choices: &[String]) -> Option<usize> {
    let choices = choices.iter().map(|choice| words(choice)).collect_vec();
    without_lead_ins(&words(typed)).find_map(|rest| {
        let by_letter = ('a'..).take(choices.len()).position(|letter| rest[0] == letter.to_string());
        let agrees = |&index: &usize| rest.len() == 1 || chosen_by_words(&rest[1..], &choices) == Some(index);
        let is_whole_choice = choices.iter().any(|choice| choice == rest) && rest.len() > 1;
        by_letter.filter(agrees).filter(|_| !is_whole_choice).or_else(|| chosen_by_words(rest, &choices))
    })
}

/// The choice that is these words, or the only one that has them in it and means the same by them.
fn chosen_by_words(typed: &[String], choices: &[Vec<String>]) -> Option<usize> {
    let is_whole = |choice: &Vec<String>| choice.concat() == typed.concat() || in_digits(choice) == in_digits(typed);
    if let Some(index) = choices.iter().position(is_whole) {
        return Some(index);
    }
    // A part of a formula, unlike a part of a phrase, means something else than the whole.
    let letters = typed.concat();
    if letters.len() < SHORTEST_PART_OF_CHOICE || !letters.chars().all(char::is_alphabetic) {
        return None;
    }
    let denies = |words: &[String]| words.iter().any(|word| DENIALS.contains(&word.as_str()));
    let has_typed = |choice: &Vec<String>| choice.windows(typed.len()).any(|part| part == typed);
    let index = choices.iter().positions(has_typed).exactly_one().ok()?;
    let choice = &choices[index];
    let start = choice.windows(typed.len()).position(|part| part == typed)?;
    let (before, after) = (&choice[..start], &choice[start + typed.len()..]);
    let is_condition = |word: &String| CONDITIONS.contains(&word.as_str());
    // What follows `when` may be the whole answer to a question that asks when.
    let drops_condition = before.iter().chain(after).any(is_condition) || after.contains(&"when".to_string());
    if denies(choice) == denies(typed) && !drops_condition { Some(index) } else { None }
}

/// `words`, with `five` as `5`.
fn in_digits(words: &[String]) -> Vec<String> {
    words.iter().map(|word| small_number(word).map_or(word.clone(), |number| number.to_string())).collect()
}
