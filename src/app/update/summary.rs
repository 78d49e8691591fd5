//! The keys at the end of a round of practice.

use crate::app::action::Action;
use crate::app::state::mode::Mode;
use crate::app::state::session::Session;
use crate::app::transition::{Response, Transition};
use crate::practice::Round;

/// What `action` means at the summary of `round`.
pub fn update(session: &Session, round: Round, action: &Action) -> Option<Response> {
    match action {
        Action::Confirm => {
            let level = session.tutor.score.next_level(round);
            Transition::OpenRound(round.next(level)).offered()
        }
        Action::PreviousStep => Transition::to(Mode::STEPPING).offered(),
        Action::Back => Transition::OpenMenu.offered(),
        _ => None,
    }
}
