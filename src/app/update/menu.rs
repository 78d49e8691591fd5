//! The keys of the menu.

use super::cycle;
use crate::app::action::Action;
use crate::app::state::menu::{Choice, Menu};
use crate::app::transition::{Response, Transition};
use crate::notation::Request;
use crate::practice::{Round, Standings};

/// What `action` means in the menu. Practice would open at the level in `standings`, from `seed`.
pub fn update(menu: &Menu, standings: &Standings, seed: u64, action: &Action) -> Option<Response> {
    let count = menu.items.len();
    let select = |selected| Transition::ShowMenu(Menu { selected, ..menu.clone() }).offered();
    match action {
        Action::SelectNext => select(cycle::next(menu.selected, count)),
        Action::SelectPrevious => select(cycle::previous(menu.selected, count)),
        Action::SelectFirst => select(0),
        Action::SelectLast => select(count - 1),
        Action::NextGroup => select((menu.selected + 1..count).find(|&index| menu.starts_group(index)).unwrap_or(0)),
        Action::PreviousGroup => select((0..menu.selected).rfind(|&index| menu.starts_group(index)).unwrap_or(0)),
        Action::SetLevel(level) => {
            let Choice::Practice(topic) = menu.choice() else { return None };
            Transition::SetLevel(topic, *level).offered()
        }
        Action::Confirm => open(menu.choice(), standings, seed).offered(),
        _ => None,
    }
}

fn open(choice: Choice, standings: &Standings, seed: u64) -> Transition {
    match choice {
        Choice::Return => Transition::ReturnToOwn,
        Choice::Resume(lesson, step) => Transition::ResumeLesson(lesson, step),
        Choice::Lesson(lesson) => Transition::OpenLesson(lesson),
        Choice::Practice(topic) => {
            Transition::OpenRound(Round { topic, level: standings.at(topic).level, seed, wider: 0 })
        }
        Choice::Problem(command) => Transition::OpenForm(Request::new(command)),
    }
}
