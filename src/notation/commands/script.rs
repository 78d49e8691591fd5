//! How symbols are written: as numbers, in the letters of `--alphabet`, or as `--text`.

use itertools::Itertools;

use crate::algebra::{Element, Field};
use crate::engine::problem::{Packet, Script};
use crate::notation::choice::IsText;
use crate::notation::error::{InputError, Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;

/// The smallest prime that has room for every byte.
const PRIME_FOR_BYTES: u64 = 257;

/// The script that the request asks for.
pub fn read(reader: &Reader) -> Result<Script> {
    let is_text = reader.is_text()?;
    let Some(letters) = reader.request.get(Parameter::Alphabet) else {
        return Ok(if is_text { Script::Utf8 } else { Script::Numbers });
    };
    if is_text {
        let error = input_error!("Text is sent as bytes, so it has no alphabet. Give --text or --alphabet, not both.");
        return Err(error.of(Parameter::Alphabet));
    }
    check_alphabet(letters).map_err(|error| error.of(Parameter::Alphabet))?;
    Ok(Script::Alphabet(letters.chars().collect()))
}

/// Makes `request` ask for `script`.
pub fn write(request: &mut Request, script: &Script) {
    match script {
        Script::Numbers => {}
        Script::Alphabet(letters) => request.set(Parameter::Alphabet, String::from_iter(letters)),
        Script::Utf8 => request.choose(IsText::True),
    }
}

/// `error` with this `advice` after it, if `input` was read as numbers and is only letters.
pub fn advise_letters(mut error: InputError, script: &Script, input: &str, advice: &str) -> InputError {
    let is_letters = input.contains(char::is_alphabetic) && !input.contains(|c: char| c.is_ascii_digit());
    if *script == Script::Numbers && is_letters {
        error.reason = format!("{} {advice}", error.reason);
    }
    error
}

/// The field that goes with `script` if none is named. Only text has one.
pub fn default_field(script: &Script) -> Option<Field> {
    if *script == Script::Utf8 { Field::prime(PRIME_FOR_BYTES) } else { None }
}

/// The letters of `--alphabet`. There are none in any other script.
pub fn alphabet(script: &Script) -> &[char] {
    match script {
        Script::Alphabet(letters) => letters,
        Script::Numbers | Script::Utf8 => &[],
    }
}

/// Packets as a word where that can't be misread, and otherwise as numbers.
pub fn spell(script: &Script, packets: &[Packet]) -> String {
    let alphabet = alphabet(script);
    as_word(alphabet, packets).unwrap_or_else(|| as_numbers(alphabet, packets))
}

fn check_alphabet(letters: &str) -> Result<()> {
    if ["A-Z", "a-z", "0-9"].iter().any(|range| letters.contains(range)) {
        return Err(input_error!("A range is not expanded, since - may be a letter too. Write every letter out."));
    }
    if letters.chars().count() > MOST {
        return Err(input_error!("An alphabet may have {MOST} letters at most."));
    }
    for (at, letter) in letters.char_indices() {
        if letter.is_control() {
            return Err(input_error!("A control character can't be a letter.").at(&(at..at + 1)));
        }
        if letters[..at].contains(letter) {
            let error = input_error!(
                "“{letter}” comes twice, so it would stand for two numbers. \
                Give each letter once, with nothing between them."
            );
            return Err(error.at(&(at..at + letter.len_utf8())));
        }
    }
    Ok(())
}

fn as_word(alphabet: &[char], packets: &[Packet]) -> Option<String> {
    if alphabet.is_empty() {
        return None;
    }
    let letter = |packet: &Packet| match packet {
        Some(symbol) => alphabet.get(*symbol as usize).copied().filter(|letter| letter.is_alphabetic()),
        None => lost_mark(alphabet),
    };
    let word: String = packets.iter().map(letter).collect::<Option<_>>()?;
    // That would be read as a lost packet.
    if word.contains("None") { None } else { Some(word) }
}

fn as_numbers(alphabet: &[char], packets: &[Packet]) -> String {
    // A digit that is a letter would be read as that letter, except after 0x.
    let has_digits = alphabet.iter().any(char::is_ascii_digit);
    let number = |symbol: Element| if has_digits { format!("{symbol:#x}") } else { symbol.to_string() };
    let lost = lost_mark(alphabet).map_or("None".into(), String::from);
    let separator = first_unused(alphabet, [',', ' ', '&']).unwrap_or('\t').to_string();
    packets.iter().map(|packet| packet.map_or(lost.clone(), number)).join(&separator)
}

fn lost_mark(alphabet: &[char]) -> Option<char> {
    first_unused(alphabet, ['_', '?'])
}

/// The first of `marks` that is not a letter of `alphabet`.
fn first_unused(alphabet: &[char], marks: impl IntoIterator<Item = char>) -> Option<char> {
    marks.into_iter().find(|mark| !alphabet.contains(mark))
}
