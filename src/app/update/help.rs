//! The keys of the help.

use strum::VariantArray;

use super::cycle;
use crate::app::action::Action;
use crate::app::scroll::Scroll;
use crate::app::state::help::{Help, HelpPage};
use crate::app::transition::{Response, Transition};

/// What `action` means while the help is open.
pub fn update(help: Help, action: &Action) -> Option<Response> {
    let pages = HelpPage::VARIANTS;
    let turn_to = |index: usize| Transition::ShowHelp(Help { page: pages[index], scroll: Scroll::START });
    match action {
        Action::Scroll(direction, viewport) => {
            let scroll = viewport.scrolled(*direction);
            Transition::ShowHelp(Help { scroll, ..help }).offered_if(viewport.scrolls(*direction))
        }
        Action::SelectNext => turn_to(cycle::next(help.page as usize, pages.len())).offered(),
        Action::SelectPrevious => turn_to(cycle::previous(help.page as usize, pages.len())).offered(),
        Action::Back => Transition::CloseDialog.offered(),
        _ => None,
    }
}
