//! Moving between steps and between panes, which several modes do alike.

use super::cycle;
use crate::app::action::Action;
use crate::app::state::mode::{Focus, Mode};
use crate::app::state::session::Session;
use crate::app::transition::{Change, Motion, Response, Transition};
use crate::lesson::{LessonStep, Walk};

/// Moves as `action` says, if it is a move, and is then in `mode`.
pub fn between_steps(walk: &Walk, action: &Action, mode: Mode) -> Option<Response> {
    let step = walk.step();
    let last = walk.lesson().last_step();
    let is_past_start = step > LessonStep::FIRST;
    let mut chapter_starts = walk.lesson().chapters.iter().map(|chapter| chapter.start);
    let go = |motion| Transition::Session(Change::Move(motion), mode);
    match action {
        Action::NextStep => go(Motion::Forwards).offered_if(step < last),
        Action::PreviousStep => go(Motion::Backwards).offered_if(is_past_start),
        Action::FirstStep => go(Motion::To(LessonStep::FIRST)).offered_if(is_past_start),
        Action::LastStep => go(Motion::To(last)).offered_if(step < last),
        Action::NextChapter => match chapter_starts.find(|&start| start > step) {
            Some(start) => go(Motion::To(start)).offered(),
            None => go(Motion::To(last)).unlisted(),
        },
        Action::PreviousChapter => {
            let start = chapter_starts.rfind(|&start| start < step).unwrap_or(LessonStep::FIRST);
            go(Motion::To(start)).offered_if(is_past_start)
        }
        _ => None,
    }
}

/// Passes the focus on as `action` says, into the mode that `mode_with` makes.
pub fn between_panes(
    session: &Session,
    focus: Focus,
    action: &Action,
    mode_with: fn(Focus) -> Mode,
) -> Option<Response> {
    let order = session.focus_order();
    let current = order.iter().position(|&other| other == focus)?;
    let next = match action {
        Action::NextPane => cycle::next(current, order.len()),
        Action::PreviousPane => cycle::previous(current, order.len()),
        _ => return None,
    };
    Transition::to(mode_with(order[next])).offered_if(order.len() > 1)
}
