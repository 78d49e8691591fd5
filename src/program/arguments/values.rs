//! How clap reads one value: as text that may start with a dash, or as one of a few words.

use std::ffi::OsString;

use clap::builder::{PossibleValue, PossibleValuesParser, StringValueParser, TypedValueParser};

use crate::notation::shell::is_option;

/// Put before a value such as `-4,1` so that clap doesn't take it for options. No argument can hold one.
const SHIELD: char = '\0';

/// A hyphen, and what a slide or a word processor makes of one or two.
const DASHES: [char; 4] = ['-', '–', '—', '−'];

/// The arguments, with a shield on each value that looks like short options. After `--` clap needs none.
pub fn shielded(arguments: impl IntoIterator<Item = OsString>) -> Vec<OsString> {
    let mut arguments: Vec<OsString> = arguments.into_iter().collect();
    for argument in arguments.iter_mut().take_while(|argument| *argument != "--") {
        if let Some(text) = argument.to_str()
            && text.starts_with(DASHES)
            && text != "-"
            && !is_option(text)
        {
            *argument = format!("{SHIELD}{text}").into();
        }
    }
    arguments
}

/// What follows the dashes of a value that has a shield, and so may have been meant as an option.
pub fn after_dashes(raw: &str) -> Option<&str> {
    raw.strip_prefix(SHIELD).map(|text| text.trim_start_matches(DASHES))
}

/// `text` with every shield taken out.
pub fn unshielded(text: &str) -> String {
    text.replace(SHIELD, "")
}

/// Reads any text, as it was typed. Every argument that is a `String` needs this, to lose its shield.
pub fn text() -> impl TypedValueParser<Value = String> {
    StringValueParser::new().map(|text| unshielded(&text))
}

/// Reads one of `choices`, by the word that `word` gives it.
pub fn one_of<T, W>(choices: impl Iterator<Item = T>, word: fn(T) -> W) -> impl TypedValueParser<Value = T>
where
    T: Copy + Send + Sync + 'static,
    W: Into<PossibleValue>,
{
    let (words, choices): (Vec<PossibleValue>, Vec<T>) = choices.map(|choice| (word(choice).into(), choice)).unzip();
    PossibleValuesParser::new(words.clone()).try_map(move |given| {
        let position = words.iter().position(|word| word.get_name().eq_ignore_ascii_case(&given));
        position.map(|position| choices[position]).ok_or("it is not one of the possible values")
    })
}
