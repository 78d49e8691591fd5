//! The keys for a pane that fills the screen.

use super::motion;
use crate::app::action::Action;
use crate::app::state::mode::{Focus, Mode, Zoom};
use crate::app::state::session::Session;
use crate::app::transition::{Change, Response, Transition};

/// What `action` means while zoomed in.
pub fn update(session: &Session, zoom: Zoom, action: &Action) -> Option<Response> {
    match action {
        Action::Scroll(direction, viewport) => {
            let scroll = Some(viewport.scrolled(*direction));
            Transition::to(Mode::Zoom(Zoom { scroll, ..zoom })).offered_if(viewport.scrolls(*direction))
        }
        Action::NextPane | Action::PreviousPane => motion::between_panes(session, zoom.focus, action, Mode::zoom),
        Action::Why if !session.walk.stop().is_folded() => {
            Transition::Session(Change::ToggleWhy, Mode::zoom(Focus::Active)).offered()
        }
        Action::Back => Transition::to(Mode::STEPPING).offered(),
        _ => motion::between_steps(&session.walk, action, Mode::zoom(Focus::Active)),
    }
}
