//! One function for each mode, which says what an action means there. None of them changes anything.

mod channel;
mod cycle;
mod form;
mod help;
mod menu;
mod motion;
mod own_input;
mod presenting;
mod question;
mod sheet;
mod step_list;
mod stepping;
mod summary;
mod zoom;

use super::action::{Action, Effect};
use super::state::help::Help;
use super::state::mode::Mode;
use super::state::presenter::Presenter;
use super::state::session::Session;
use super::state::{Dialog, Screen, State};
use super::transition::{Response, Transition};

/// What `action` would do now, if anything.
pub fn respond(state: &State, action: &Action) -> Option<Response> {
    match &state.dialog {
        Some(Dialog::Help(help)) => anywhere(action).or_else(|| help::update(*help, action)),
        Some(Dialog::Form(form)) => anywhere(action).or_else(|| form::update(form, action)),
        None => respond_on_screen(state, action),
    }
}

/// What `action` would do if no dialog hid the screen.
pub fn respond_on_screen(state: &State, action: &Action) -> Option<Response> {
    anywhere(action).or_else(|| match &state.screen {
        Screen::Menu(menu) => menu::update(menu, &state.progress.practice, state.seed, action),
        Screen::Session(session) => in_session(session, state.presenter, action),
    })
}

/// Three actions mean the same everywhere.
fn anywhere(action: &Action) -> Option<Response> {
    match action {
        Action::Quit => Transition::Effect(Effect::Quit).offered(),
        Action::Suspend => Transition::Effect(Effect::Suspend).offered(),
        Action::Help => Transition::ShowHelp(Help::default()).offered(),
        _ => None,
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
        Mode::OwnInput(own) => own_input::update(session, own, action),
        Mode::Sheet(sheet) => sheet::update(sheet, action),
        Mode::Summary(round) => summary::update(session, *round, action),
        Mode::AskingTheRoom(_) => presenting::update_asking(session, presenter, action),
        Mode::Blank(under) => presenting::update_blank(under),
        Mode::ReloadFailed(_) => stepping::update_after_failed_reload(session, presenter, action),
    }
}
