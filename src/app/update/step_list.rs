//! The keys for the list of all steps.

use super::motion;
use crate::app::action::Action;
use crate::app::state::mode::Mode;
use crate::app::state::session::Session;
use crate::app::transition::{Change, Motion, Response, Transition};
use crate::lesson::LessonStep;

/// What `action` means in the list. The session follows the pointer, so cancelling goes back to `opened_at`.
pub fn update(session: &Session, opened_at: LessonStep, action: &Action) -> Option<Response> {
    match action {
        Action::Confirm => Transition::to(Mode::STEPPING).offered(),
        Action::Back => Change::Move(Motion::To(opened_at)).then_step().offered(),
        _ => motion::between_steps(&session.walk, action, Mode::StepList(opened_at)),
    }
}
