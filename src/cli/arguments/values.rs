//! How clap reads one value: as text that may start with a dash, or as one of a few words.

use std::ffi::OsString;

use clap::builder::{PossibleValue, PossibleValuesParser, StringValueParser, TypedValueParser};

/// Put before a value such as `-4,1` so that clap doesn't take it for options. No argument can hold one.
const SHIELD: char = '\0';

/// The only arguments with a single dash that are clap's to read.
const LEFT_TO_CLAP: [&str; 3] = ["-", "-h", "-V"];

/// The argument, with a shield if it is a value that looks like short options.
pub fn shielded(argument: OsString) -> OsString {
    let Some(text) = argument.to_str() else { return argument };
    let has_single_dash = text.starts_with('-') && !text.starts_with("--");
    if has_single_dash && !LEFT_TO_CLAP.contains(&text) { format!("{SHIELD}{text}").into() } else { argument }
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
