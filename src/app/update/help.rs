//! The keys of the help.

use crate::app::action::Action;
use crate::app::transition::{Response, Transition};

/// What `action` means while the help is open.
pub fn update(action: &Action) -> Option<Response> {
    match action {
        Action::Scroll(direction, viewport) => {
            Transition::ShowHelp(viewport.scrolled(*direction)).offered_if(viewport.scrolls(*direction))
        }
        Action::Back => Transition::CloseDialog.offered(),
        _ => None,
    }
}
