//! The keys where a lesson asks for the input to its next problem.

use tui_input::InputRequest;

use super::motion;
use crate::app::action::Action;
use crate::app::state::mode::{Mode, OwnInput};
use crate::app::state::session::Session;
use crate::app::transition::{Change, Response, Transition};
use crate::app::typing::type_into;
use crate::notation::Parameter;

/// What `action` means while `own` is typed. Going on without it keeps the problem as it stands.
pub fn update(session: &Session, own: &OwnInput, action: &Action) -> Option<Response> {
    let is_empty = own.input.value().trim().is_empty();
    let skip = || motion::between_steps(&session.walk, &Action::NextStep, Mode::STEPPING);
    match action {
        Action::Confirm | Action::NextStep if is_empty => skip(),
        Action::Confirm => submit(session, own)?.offered(),
        Action::NextStep => match submit(session, own)? {
            accepted @ Transition::Session(Change::SetNextProblem(_), _) => accepted.offered(),
            _ => skip(),
        },
        Action::Back => Transition::to(Mode::STEPPING).offered(),
        Action::NextChapter | Action::PreviousChapter => motion::between_steps(&session.walk, action, Mode::STEPPING),
        Action::Type(InputRequest::GoToNextChar | InputRequest::InsertChar(' ')) if is_empty => skip(),
        Action::Type(InputRequest::GoToPrevChar) if is_empty => Transition::to(Mode::STEPPING).offered(),
        Action::Type(_) | Action::Paste(_) => {
            let mut input = own.input.clone();
            type_into(&mut input, action);
            Transition::to(Mode::OwnInput(OwnInput { input, error: None })).unlisted()
        }
        _ => None,
    }
}

fn submit(session: &Session, own: &OwnInput) -> Option<Transition> {
    let worked = session.walk.next_problem()?;
    let mut request = worked.input_prompt.as_ref()?.written.clone();
    request.set(Parameter::Input, own.input.value().trim());
    Some(match worked.with_request(request) {
        Ok(changed) => Change::SetNextProblem(changed.into()).then_step(),
        Err(error) => Transition::to(Mode::OwnInput(OwnInput { error: Some(error.undashed()), ..own.clone() })),
    })
}
