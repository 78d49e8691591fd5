//! The footer: the keys that do something now.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::canvas::Canvas;
use super::caption::MISPRINT_MARK;
use crate::app::state::Context;
use crate::app::{self, Action, State};
use crate::tui::keys;

/// Some keys, and what they do.
struct Hint {
    keys: String,
    meaning: String,
}

/// Draws as many hints as fit, in the key table's order. Help and quit always get a place, at the end.
pub fn draw(canvas: &mut Canvas, area: Rect, state: &State) {
    let context = state.context();
    // These two have more keys that matter than would otherwise fit.
    let gap = if matches!(context, Context::Channel | Context::Operation) { 2 } else { 3 };
    let mut optional = Vec::new();
    let mut always = Vec::new();
    for binding in keys::in_context(context) {
        let Some((keys, meaning)) = binding.hint.split_once(' ') else { continue };
        if !app::offers(state, &binding.action_in(|| canvas.viewport)) {
            continue;
        }
        let meaning = opening_hint(state, &binding.action).unwrap_or(meaning.into());
        let hint = Hint { keys: canvas.theme.words(keys), meaning: canvas.theme.words(&meaning) };
        match binding.action {
            Action::Help | Action::Quit => always.push(hint),
            _ => optional.push(hint),
        }
    }

    let width = |hint: &Hint| hint.keys.width() + 1 + hint.meaning.width() + gap;
    let room = usize::from(area.width) + gap;
    while !optional.is_empty() && optional.iter().chain(&always).map(width).sum::<usize>() > room {
        optional.pop();
    }
    let mut line = Line::default();
    for hint in optional.into_iter().chain(always) {
        line.push_span(Span::styled(hint.keys, canvas.theme.accent()));
        line.push_span(format!(" {}{}", hint.meaning, " ".repeat(gap)));
    }
    canvas.lines(area, [line]);
}

/// What `w` opens, where that is not the arithmetic: a note, or so many steps.
fn opening_hint(state: &State, action: &Action) -> Option<String> {
    let session = state.session()?;
    if matches!(action, Action::Why) && state.context() == Context::Step && session.has_closed_misprints() {
        return Some(format!("{MISPRINT_MARK} misprint"));
    }
    let stop = session.walk.stop();
    (matches!(action, Action::Why) && stop.is_folded()).then(|| format!("open {} steps", stop.step_count()))
}
