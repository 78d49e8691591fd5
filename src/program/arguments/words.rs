//! Which words of a command line are the input. A word that strayed from an option never is.

use clap::ArgMatches;

use super::values::{after_dashes, unshielded};
use crate::notation::{Command, Parameter, excerpt};

/// The options whose values are lists.
const LISTS: [Parameter; 4] = [Parameter::Corrupt, Parameter::Lose, Parameter::Points, Parameter::Coefficients];

/// One argument that is a value of the problem.
pub struct Word {
    pub parameter: Parameter,
    pub text: String,
    /// Its place on the command line.
    index: usize,
    /// What follows its dashes, if it starts as an option does.
    after_dashes: Option<String>,
}

/// The words that were given for `parameters`, in the order in which they were typed.
pub fn given(matches: &ArgMatches, parameters: impl Iterator<Item = Parameter>) -> Vec<Word> {
    let mut words = Vec::new();
    for parameter in parameters {
        let indices = matches.indices_of(parameter.name()).unwrap_or_default();
        for (index, raw) in indices.zip(matches.get_raw(parameter.name()).unwrap_or_default()) {
            let raw = raw.to_string_lossy();
            let after_dashes = after_dashes(&raw).map(String::from);
            words.push(Word { parameter, text: unshielded(&raw), index, after_dashes });
        }
    }
    words.sort_by_key(|word| word.index);
    words
}

/// Gives each list the words that carry it on after a comma, as in `--lose 2, 4`.
pub fn rejoin_lists(words: &mut [Word], has_file: bool) {
    // The input itself must be left, even after a list that ends in a comma.
    let mut spare = words.iter().filter(|word| word.parameter.is_positional()).count() + usize::from(has_file);
    for at in 1..words.len() {
        let before = &words[at - 1];
        let word = &words[at];
        let has_comma = before.text.trim_end().ends_with(',') || word.text.starts_with(',');
        if spare > 1 && has_comma && follows_list(before, word) {
            words[at].parameter = before.parameter;
            spare -= 1;
        }
    }
}

/// Fails with the reason if one of the input's words seems to be no part of it.
/// `has_letters` says whether the input may be any letters, as text may.
pub fn check_input(command: Command, words: &[Word], has_letters: bool) -> Result<(), String> {
    let input: Vec<&Word> = words.iter().filter(|word| word.parameter.is_positional()).collect();
    if input.len() < 2 {
        return Ok(());
    }
    if let Some(word) = input.iter().find(|word| looks_like_an_option(word, &input, has_letters)) {
        let name = command.name();
        return Err(format!(
            "“{}” is not an option of {name}, and rsteps {name} --help lists those that are. \
            If it is part of the input, put the whole input in quotes.",
            excerpt(&word.text)
        ));
    }
    let Some(stray) = parted_from_the_rest(&input).or_else(|| left_by_a_list(words, &input)) else {
        return Ok(());
    };
    let advice = match words.iter().find(|word| word.index + 1 == stray.index) {
        Some(before) if LISTS.contains(&before.parameter) => {
            format!(
                "If it belongs to --{}, put a comma before it, or that whole list in quotes.",
                before.parameter.name()
            )
        }
        _ => "If it belongs to the option before it, put that option's whole value in quotes.".into(),
    };
    Err(format!(
        "“{}” stands apart from the rest of the input. {advice} If it is input, give all the input together.",
        excerpt(&stray.text)
    ))
}

fn follows_list(before: &Word, word: &Word) -> bool {
    LISTS.contains(&before.parameter) && word.parameter.is_positional() && word.index == before.index + 1
}

/// Whether `word` is like `-z` or `-mod`, rather than a negative number or a term such as `-x`.
fn looks_like_an_option(word: &Word, input: &[&Word], has_letters: bool) -> bool {
    let Some(name) = word.after_dashes.as_deref().filter(|name| name.starts_with(char::is_alphabetic)) else {
        return false;
    };
    let is_elsewhere = input.iter().any(|other| other.index != word.index && other.text.contains(name));
    let is_variable = name.chars().count() == 1 && (name.eq_ignore_ascii_case("x") || is_elsewhere);
    has_letters || (name.chars().all(char::is_alphabetic) && !is_variable)
}

/// The first word that an option parts from the one before. A modulus, such as `mod 7`, may stand anywhere.
fn parted_from_the_rest<'a>(input: &[&'a Word]) -> Option<&'a Word> {
    let runs = input.chunk_by(|word, next| next.parameter != word.parameter || next.index == word.index + 1);
    runs.filter(|run| !is_modulus(run)).nth(1).map(|run| run[0])
}

fn is_modulus(run: &[&Word]) -> bool {
    let text: String = run.iter().map(|word| word.text.to_lowercase()).collect();
    let number = text.trim_matches(['(', ')', ' ']).strip_prefix("mod").map(|rest| rest.trim_start_matches("ulo"));
    number.is_some_and(|number| number.trim().parse::<u64>().is_ok())
}

/// The input's first word, if it comes straight after a list and is more like that than like the rest of the input,
/// as in `--lose 2 4 1,4,4` or `--corrupt 1=0 2=0 Hello`.
fn left_by_a_list<'a>(words: &[Word], input: &[&'a Word]) -> Option<&'a Word> {
    let first = input.first()?;
    let list = words.iter().find(|before| follows_list(before, first))?;
    let is_whole_input = |word: &&Word| {
        let is_letters = word.text.chars().all(char::is_alphabetic) && !word.text.starts_with("mod");
        is_letters || word.text.trim_matches(',').contains(',')
    };
    let is_stray = if list.parameter == Parameter::Corrupt {
        first.text.contains('=')
    } else {
        first.text.parse::<i64>().is_ok() && input.iter().any(is_whole_input)
    };
    is_stray.then_some(*first)
}
