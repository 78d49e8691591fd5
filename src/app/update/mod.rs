//! One function for each mode, which says what an action means there. None of them changes anything.

mod channel;
mod cycle;
mod form;
mod help;
mod menu;
mod motion;
mod presenting;
mod question;
mod step_list;
mod stepping;
mod summary;
mod zoom;

use super::action::{Action, Effect};
use super::scroll::Scroll;
use super::state::mode::Mode;
use super::state::presenter::Presenter;
use super::state::session::Session;
use super::state::{Dialog, Screen, State};
use super::transition::{Response, Transition};

/// What `action` would do now, if anything. Three actions mean the same everywhere; the rest go to the mode on show.
pub fn respond(state: &State, action: &Action) -> Option<Response> {
    match action {
        Action::Quit => return Transition::Effect(Effect::Quit).offered(),
        Action::Suspend => return Transition::Effect(Effect::Suspend).offered(),
        Action::Help => return Transition::ShowHelp(Scroll::default()).offered(),
        _ => {}
    }
    match (&state.dialog, &state.screen) {
        (Some(Dialog::Help(_)), _) => help::update(action),
        (Some(Dialog::Form(form)), _) => form::update(form, action),
        (None, Screen::Menu(menu)) => menu::update(menu, &state.progress.practice, state.seed, action),
        (None, Screen::Session(session)) => in_session(session, state.presenter, action),
    }
}

fn in_session(session: &Session, presenter: Option<Presenter>, action: &Action) -> Option<Response> {
    match &session.mode {
        Mode::Stepping(focus) => stepping::update(session, *focus, presenter, action),
        Mode::Question(question) => question::update(session, question, action),
        Mode::Zoom(zoom) => zoom::update(session, *zoom, action),
        Mode::StepList(opened_at) => step_list::update(session, *opened_at, action),
        Mode::Channel(editor) => channel::update(session, editor, action),
        Mode::TypingPacket(editor, input) => channel::update_typing(session, editor, input, action),
        Mode::Summary(round) => summary::update(session, *round, action),
        Mode::AskingTheRoom(_) => presenting::update_asking(session, presenter, action),
        Mode::Blank(under) => presenting::update_blank(under),
        Mode::ReloadFailed(_) => stepping::update_after_failed_reload(session, presenter, action),
    }
}
