//! The state machine. It knows no terminal.
//!
//! An [`Action`] goes to the one function in `update/` that handles the mode on show. That function changes
//! nothing: it answers with a transition, which `apply/` then carries out. The footer asks the same function what to
//! offer, so it can't disagree with the keys.

mod action;
mod apply;
pub mod effort;
pub mod progress;
mod scroll;
pub mod state;
mod transition;
mod typing;
mod update;

pub use action::{Action, Effect};
pub use scroll::{Direction, Scroll, Viewport};
pub use state::State;

/// Does what `action` means in the mode on show, and gives back any work for the world outside.
pub fn act(state: &mut State, action: &Action) -> Option<Effect> {
    state.flash = None;
    let response = update::respond(state, action)?;
    apply::apply(state, response.transition)
}

/// Whether the footer should offer `action` now.
pub fn offers(state: &State, action: &Action) -> bool {
    update::respond(state, action).is_some_and(|response| response.is_offered)
}

/// Whether `action` does anything on the screen that a dialog hides.
pub fn works_on_screen(state: &State, action: &Action) -> bool {
    update::respond_on_screen(state, action).is_some()
}
