//! Typing and pasting into a line of text.

use tui_input::Input;

use super::action::Action;
use crate::notation::file::MOST_BYTES;

/// Applies `action` to `input`, if it is a key for typing or a paste.
pub fn type_into(input: &mut Input, action: &Action) {
    match action {
        Action::Type(request) => _ = input.handle(*request),
        Action::Paste(text) if input.value().len() + text.len() <= MOST_BYTES => paste(input, text),
        _ => {}
    }
}

/// Line breaks are kept: the reader takes them as they come, and the screen shows them as ↵.
fn paste(input: &mut Input, text: &str) {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let text = text.trim_matches('\n');
    let cursor = input.cursor();
    let before: String = input.value().chars().take(cursor).collect();
    let after: String = input.value().chars().skip(cursor).collect();
    *input = Input::new(before + text + &after).with_cursor(cursor + text.chars().count());
}
