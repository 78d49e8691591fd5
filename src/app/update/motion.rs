//! Moving between steps and between panes, which several modes do alike.

use super::cycle;
use crate::app::action::Action;
use crate::app::state::mode::{Focus, Mode};
use crate::app::state::session::Session;
use crate::app::transition::{Change, Motion, Response, Transition};
use crate::board::Moment;
use crate::engine::pace::Pace;
use crate::lesson::{LessonStep, Walk};

/// Moves or changes the pace as `action` says, and is then in `mode`.
pub fn between_steps(walk: &Walk, action: &Action, mode: Mode) -> Option<Response> {
    let step = walk.step();
    let first = walk.stop().first;
    let last = walk.lesson().last_step();
    let is_past_start = first > LessonStep::FIRST;
    let mut chapter_starts = walk.lesson().chapters.iter().map(|chapter| chapter.start);
    let go = |motion| Transition::Session(Change::Move(motion), mode.clone());
    let set_pace = |pace| Transition::Session(Change::SetPace(pace), mode.clone());
    match action {
        Action::NextStep => go(Motion::Forwards).offered_if(step < last),
        Action::PreviousStep => go(Motion::Backwards).offered_if(is_past_start),
        Action::FirstStep => go(Motion::ToStop(LessonStep::FIRST)).offered_if(is_past_start),
        Action::LastStep => go(Motion::ToStop(last)).offered_if(step < last),
        Action::NextChapter => match chapter_starts.find(|&start| start > step) {
            Some(start) => go(Motion::ToStop(start)).offered(),
            None => go(Motion::ToStop(last)).unlisted(),
        },
        Action::PreviousChapter => {
            let start = chapter_starts.rfind(|&start| start < first).unwrap_or(LessonStep::FIRST);
            go(Motion::ToStop(start)).offered_if(is_past_start)
        }
        Action::MoreDetail => set_pace(walk.pace().slower()?).offered(),
        // An open run is more detail than the pace has, so it is the first thing to fold.
        Action::LessDetail if walk.open_run().is_some() => set_pace(walk.pace()).offered(),
        Action::LessDetail => set_pace(walk.pace().faster()?).offered_if(walk.moment().is_some_and(has_folds)),
        Action::ToggleBrief if walk.pace() == Pace::Full => set_pace(Pace::Brief).offered(),
        Action::ToggleBrief => set_pace(Pace::Full).offered(),
        Action::Why => Transition::Session(Change::OpenRun, mode).only_if(walk.stop().is_folded()),
        _ => None,
    }
}

/// Every beat of a figure is a stop at every pace.
fn has_folds(moment: Moment) -> bool {
    !moment.trace.is_figure()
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
