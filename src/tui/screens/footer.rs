//! The footer: the keys that do something now.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::canvas::Canvas;
use super::caption::MISPRINT_MARK;
use crate::app::state::Context;
use crate::app::{self, Action, State};
use crate::tui::keys::{self, Controls, Key};

/// Some keys, and what they do.
struct Hint {
    /// As the key table writes them. It is empty for a key that the browser keeps, whose hint can only be clicked.
    keys: &'static str,
    meaning: String,
    /// The key that a click on it stands for.
    key: Key,
    /// Whether it is for help or for quitting, and so keeps its place when room is short.
    is_always_shown: bool,
}

/// One key of a hint, to be tapped.
pub struct Button {
    pub key: Key,
    /// What the screen's words call the key.
    pub name: String,
    pub meaning: String,
}

/// Draws as many hints as fit, in the key table's order. Help and quit always get a place, at the end.
pub fn draw(canvas: &mut Canvas, area: Rect, state: &State) {
    let theme = canvas.theme;
    if theme.controls == Controls::Touch {
        return;
    }
    // These two have more keys that matter than would otherwise fit.
    let gap = if matches!(state.context(), Context::Channel | Context::Operation) { 2 } else { 3 };
    let (always, mut optional): (Vec<_>, Vec<_>) =
        hints(canvas, state).into_iter().partition(|hint| hint.is_always_shown);
    let line_of = |hint: &Hint| {
        let meaning = theme.words(&hint.meaning);
        if hint.keys.is_empty() {
            // Bare, it would read as the end of the hint before it.
            return Line::from(Span::styled(format!("[{meaning}]"), theme.accent()));
        }
        Line::from(vec![Span::styled(theme.words(hint.keys), theme.accent()), Span::raw(format!(" {meaning}"))])
    };
    let width = |hint: &Hint| line_of(hint).width() + gap;
    let room = usize::from(area.width) + gap;
    while !optional.is_empty() && optional.iter().chain(&always).map(width).sum::<usize>() > room {
        optional.pop();
    }

    let mut x = area.x;
    for hint in optional.iter().chain(&always) {
        let place = Rect { x, width: line_of(hint).width() as u16, ..area }.intersection(area);
        canvas.lines(place, [line_of(hint)]);
        mark_targets(canvas, place, hint);
        x += width(hint) as u16;
    }
}

/// A click on `hint` presses its key, and one on an arrow of a pair presses that arrow.
fn mark_targets(canvas: &mut Canvas, place: Rect, hint: &Hint) {
    canvas.target(place, vec![hint.key]);
    let mut x = place.x;
    for (c, key) in hint.keys.chars().filter_map(|c| Some((c, Key::of_arrow(c)?))) {
        let width = canvas.theme.words(&c.to_string()).width() as u16;
        canvas.target(Rect { x, width, ..place }, vec![key]);
        x += width;
    }
}

/// A button for each key of each hint.
pub fn buttons(canvas: &Canvas, state: &State) -> Vec<Button> {
    let mut buttons = Vec::new();
    for hint in hints(canvas, state) {
        let button = |key, name: &str| Button { key, name: name.into(), meaning: hint.meaning.clone() };
        match &several_keys(hint.keys)[..] {
            [] => buttons.push(button(hint.key, hint.keys)),
            keys => buttons.extend(keys.iter().map(|&key| button(key, &key.to_string()))),
        }
    }
    buttons
}

/// The keys that arrows such as `↑↓`, or a range such as `1-4`, stand for. Any other name gives none.
fn several_keys(name: &str) -> Vec<Key> {
    match name.chars().collect::<Vec<_>>()[..] {
        [first, '-', last] => (first..=last).map(Key::Char).collect(),
        _ => name.chars().filter_map(Key::of_arrow).collect(),
    }
}

fn hints(canvas: &Canvas, state: &State) -> Vec<Hint> {
    let mut hints = Vec::new();
    for binding in keys::in_context(state.context()) {
        let Some((keys, meaning)) = binding.hint.split_once(' ') else { continue };
        if !app::offers(state, &binding.action_in(|| canvas.viewport)) {
            continue;
        }
        let key = binding.keys[0];
        hints.push(Hint {
            keys: if canvas.theme.controls.has(key) { keys } else { "" },
            meaning: meaning_here(state, &binding.action).unwrap_or(meaning.into()),
            key,
            is_always_shown: matches!(binding.action, Action::Help | Action::Quit),
        });
    }
    hints
}

/// What a key does where that is not the usual: `w` may open a note or so many steps, and Enter may turn the page.
fn meaning_here(state: &State, action: &Action) -> Option<String> {
    let session = state.session()?;
    let is_in_lessons_editor = state.context() == Context::Channel && session.walk.channel_prompt().is_some();
    if matches!(action, Action::Confirm) && is_in_lessons_editor {
        return Some("go on".into());
    }
    if matches!(action, Action::Why) && state.context() == Context::Step && session.has_closed_misprints() {
        return Some(format!("{MISPRINT_MARK} slide note"));
    }
    let stop = session.walk.stop();
    (matches!(action, Action::Why) && stop.is_folded()).then(|| format!("open {} steps", stop.step_count()))
}
