//! What a lesson asks of a reader who only ever presses →, found by doing just that.

use std::rc::Rc;

use tui_input::InputRequest;

use super::action::Action;
use super::state::mode::Mode;
use super::state::origin::Origin;
use super::state::session::Session;
use super::state::{Context, State};
use super::{apply, update};
use crate::lesson::{Lesson, LessonError, Walk};

/// How long a lesson is as it opens, and how often it asks.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Effort {
    /// From its first screen to its last.
    pub presses: usize,
    pub questions: usize,
    /// The most presses in a row that lead to no question.
    pub longest_stretch: usize,
}

impl Effort {
    /// Goes through `lesson`.
    pub fn of(lesson: Rc<Lesson>) -> Self {
        let mut state = State::new(Some(opened(lesson)), Default::default(), 0, Default::default());
        let mut effort = Self { questions: usize::from(is_asking(&state)), ..Self::default() };
        let mut stretch = 0;
        while state.session().is_some_and(|session| !session.walk.is_at_end()) {
            let right = match state.context() {
                Context::Channel => Action::SelectNext,
                context if context.takes_text() => Action::Type(InputRequest::GoToNextChar),
                _ => Action::NextStep,
            };
            let Some(response) = update::respond(&state, &right) else { break };
            apply::apply(&mut state, response.transition);
            effort.presses += 1;
            if is_asking(&state) {
                effort.questions += 1;
                stretch = 0;
            } else {
                stretch += 1;
                effort.longest_stretch = effort.longest_stretch.max(stretch);
            }
        }
        effort
    }
}

/// An error for each step that `ask` names, but that there is no question for.
pub fn idle_asks(lesson: &Rc<Lesson>) -> Vec<LessonError> {
    let mut errors = Vec::new();
    let mut session = opened(lesson.clone());
    for (index, part) in lesson.parts.iter().enumerate() {
        let Some(worked) = part.worked() else { continue };
        for &step in &worked.asked {
            session.walk = Walk::new(lesson.clone());
            session.walk.go_to_stop(lesson.start_of(index) + step.since(worked.shown.start));
            session.walk.backwards();
            if step == worked.shown.start || session.question_on_the_way().is_none() {
                let kind = worked.trace.step(step).kind().name();
                let reason = format!("There is no ready question for this “{kind}”. Write a [[part.question]] for it.");
                errors.push(LessonError::new(worked.ask_place.clone(), reason));
            }
        }
    }
    errors
}

fn opened(lesson: Rc<Lesson>) -> Session {
    Session::new(lesson, Origin::File(Default::default()))
}

fn is_asking(state: &State) -> bool {
    state.session().is_some_and(|session| matches!(session.mode, Mode::Question(_)))
}
