//! From keys to actions.

mod key;
mod table;

use itertools::Itertools;
use tui_input::InputRequest;

use crate::app::state::Context;
use crate::app::{Action, Viewport};
pub use key::{Controls, Key, UserInput};
use table::{BINDINGS, Binding};

/// The sections of the help, each with the rows that are listed under its context.
pub const SECTIONS: [(Context, &str); 9] = [
    (Context::Step, "Stepping"),
    (Context::Answer, "At a question"),
    (Context::Operation, "At the matrix's prompt"),
    (Context::Sheet, "On the sheet of working"),
    (Context::Channel, "In the channel"),
    (Context::Zoom, "In a pane that fills the screen"),
    (Context::List, "In the list of steps"),
    (Context::Menu, "In the menu"),
    (Context::Form, "In the form"),
];

/// The action that `input` stands for in `context`. `viewport` is called only for a key that scrolls.
pub fn action(context: Context, input: UserInput, viewport: impl FnOnce() -> Viewport) -> Option<Action> {
    match input {
        UserInput::Key(key) => match in_context(context).find(|binding| binding.keys.contains(&key)) {
            Some(binding) => Some(binding.action_in(viewport)),
            None => typed(context, key),
        },
        UserInput::Paste(text) if context.takes_text() => Some(Action::Paste(text)),
        // Anywhere else a paste would be run as commands.
        UserInput::Paste(_) => None,
    }
}

/// Whether `key` means anything in `context`.
pub fn is_bound(context: Context, key: Key) -> bool {
    action(context, UserInput::Key(key), Viewport::default).is_some()
}

/// A character that is no key is text. In the channel, a digit starts a packet's new value.
fn typed(context: Context, key: Key) -> Option<Action> {
    let Key::Char(c) = key else { return None };
    let is_text = context.takes_text() || (context == Context::Channel && c.is_ascii_digit());
    is_text.then_some(Action::Type(InputRequest::InsertChar(c)))
}

/// The rows that apply in `context`. If two have the same key, the first counts.
pub fn in_context(context: Context) -> impl Iterator<Item = &'static Binding> {
    let wider = if context == Context::Reduced { Context::Step } else { context };
    BINDINGS.iter().filter(move |binding| binding.contexts.contains(&context) || binding.contexts.contains(&wider))
}

/// The keys and meaning of each row that the help lists under `context`.
pub fn listed(context: Context, controls: Controls) -> impl Iterator<Item = (String, &'static str)> {
    let rows = BINDINGS.iter().filter(move |binding| binding.contexts[0] == context);
    rows.filter_map(move |binding| binding.in_help(controls))
}

impl Binding {
    /// The row's keys and meaning, unless it needs no help or `controls` has none of its keys.
    pub fn in_help(&self, controls: Controls) -> Option<(String, &'static str)> {
        let keys = self.keys.iter().filter(|&&key| controls.has(key)).join(" ");
        (!keys.is_empty() && !self.help.is_empty()).then_some((keys, self.help))
    }

    /// The row's action. One that scrolls is told where the view stands.
    pub fn action_in(&self, viewport: impl FnOnce() -> Viewport) -> Action {
        match &self.action {
            Action::Scroll(direction, _) => Action::Scroll(*direction, viewport()),
            action => action.clone(),
        }
    }
}
