//! Telling a paste from typing, where the terminal doesn't mark it and sends its characters as keys.

use itertools::Itertools;

use crate::tui::keys::{Key, UserInput};

/// Two different keys can arrive together over a slow line. A held key counts once.
const FEWEST_PASTED: usize = 3;

/// What `burst`, which came faster than anyone types, stands for. `takes_text` says whether a line is being typed.
pub fn interpret(burst: Vec<UserInput>, takes_text: bool) -> Vec<UserInput> {
    let Some(text) = pasted_text(&burst) else { return burst };
    let lines = text.trim_end_matches(LINE_BREAKS);
    let mut inputs = vec![UserInput::Paste(lines.into())];
    // One line and Enter is also how a program types. Only an Enter among several lines is surely part of a paste.
    if takes_text && lines.len() < text.len() && !lines.contains(LINE_BREAKS) {
        inputs.push(UserInput::Key(Key::Enter));
    }
    inputs
}

const LINE_BREAKS: [char; 2] = ['\r', '\n'];

/// The text that `burst` spells, if it is taken for a paste.
pub fn pasted_text(burst: &[UserInput]) -> Option<String> {
    let text: String = burst.iter().map(character).collect::<Option<_>>()?;
    let lines = text.trim_end_matches(LINE_BREAKS);
    // Digits are no commands, and in the channel they start a packet's value.
    let is_number = lines.chars().all(|c| c.is_ascii_digit());
    (!is_number && lines.chars().dedup().count() >= FEWEST_PASTED).then_some(text)
}

/// The character of a text that would arrive as `input`, if there is one.
pub fn character(input: &UserInput) -> Option<char> {
    match input {
        UserInput::Key(Key::Char(c)) => Some(*c),
        UserInput::Key(Key::Tab) => Some('\t'),
        UserInput::Key(Key::Enter) => Some('\r'),
        UserInput::Key(Key::Control('j')) => Some('\n'),
        UserInput::Key(_) | UserInput::Paste(_) => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keys(text: &str) -> Vec<UserInput> {
        let key = |c| match c {
            '\r' => Key::Enter,
            '\n' => Key::Control('j'),
            '\t' => Key::Tab,
            _ => Key::Char(c),
        };
        text.chars().map(key).map(UserInput::Key).collect()
    }

    #[test]
    fn held_keys_pairs_and_numbers_stay_keys() {
        for text in ["llllllll", "      ", "\r\r\r\r", "llllhhhh", "cx", "3\r", "144\r"] {
            assert_eq!(interpret(keys(text), false), keys(text), "{text:?}");
        }
    }

    #[test]
    fn lines_and_words_are_one_paste() {
        for (text, pasted) in [("1 2\r3 4\r", "1 2\r3 4"), ("1\t2\r\n3\t4\r\n", "1\t2\r\n3\t4"), ("3,?,6", "3,?,6")] {
            assert_eq!(interpret(keys(text), true), [UserInput::Paste(pasted.into())]);
        }
    }

    #[test]
    fn the_enter_after_one_line_counts_only_where_text_is_typed() {
        let paste = UserInput::Paste("swap 1 2".into());
        assert_eq!(interpret(keys("swap 1 2\r"), true), [paste.clone(), UserInput::Key(Key::Enter)]);
        assert_eq!(interpret(keys("swap 1 2\r"), false), [paste]);
    }
}
