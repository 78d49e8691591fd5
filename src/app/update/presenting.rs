//! The keys of the two modes that only a projector has.

use super::stepping;
use crate::app::action::Action;
use crate::app::state::mode::{Focus, Mode};
use crate::app::state::presenter::Presenter;
use crate::app::state::session::Session;
use crate::app::transition::{Change, Response, Transition};

/// What `action` means while a question is put to the room. Any other key takes it down.
pub fn update_asking(session: &Session, presenter: Option<Presenter>, action: &Action) -> Option<Response> {
    match action {
        Action::GoOn if session.tutor.is_on => stepping::update(session, Focus::Active, presenter, action),
        Action::NextStep | Action::GoOn => Change::AnswerTheRoom.then_step().offered(),
        Action::PreviousStep => Transition::to(Mode::STEPPING).offered(),
        _ => stepping::dismiss_and_update(session, presenter, action),
    }
}

/// Any key lights the screen again and does nothing else, so that the room sees what it last saw.
pub fn update_blank(under: &Mode) -> Option<Response> {
    Transition::to(under.clone()).unlisted()
}
