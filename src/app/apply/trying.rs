//! Moving on from questions, and scoring them.

use crate::algebra::Element;
use crate::app::state::session::Session;
use crate::app::state::tutor::Credit;
use crate::board::{Text, say};
use crate::engine::kind::StepKind;
use crate::engine::reduction::Event;
use crate::lesson::LessonStep;
use crate::notation::Command;
use crate::practice::Skill;

impl Session {
    /// Starts asking. A matrix by itself has nothing to show first, so it opens at the prompt.
    pub fn start_trying(&mut self) {
        self.tutor.is_on = true;
        self.tutor.praise = None;
        let is_bare_matrix = self.walk.kind() == StepKind::Problem
            && self.walk.nearest_problem().is_some_and(|worked| worked.request.command == Command::Reduce);
        if is_bare_matrix && self.origin.practice_level().is_none() {
            self.walk.go_to(self.walk.step() + 1);
        }
    }
}

/// Stops asking. The score is kept.
pub fn stop(session: &mut Session) {
    session.tutor.is_on = false;
    session.tutor.praise = None;
}

/// Goes on to the next question, stopping at the end of a problem and at the start of the next.
pub fn skip_to_question(session: &mut Session) {
    session.tutor.praise = None;
    let last = session.walk.last_step_of_part();
    session.walk.go_to(session.walk.step() + 1);
    // A lesson's figure has its point in every step, so none of those is skipped.
    if session.origin.practice_level().is_none() && session.walk.kind() == StepKind::Figure {
        return;
    }
    while session.walk.step() < last && session.prompt().is_none() {
        session.walk.go_to(session.walk.step() + 1);
    }
}

/// Scores a question and shows the step that it hid, by way of the student's own `solution` if they gave one.
pub fn answered(session: &mut Session, credit: Credit, solution: Option<Vec<Element>>, praise: Option<Text>) {
    if solution.is_some() {
        session.walk.reroute(|route| route.solution = solution);
    }
    session.tutor.record(&session.walk, credit);
    session.walk.go_to(session.walk.step() + 1);
    session.tutor.praise = praise;
}

/// Does the student's own row operation.
pub fn operated(session: &mut Session, event: Event, credit: Option<Credit>, praise: Option<Text>) {
    if let Some(credit) = credit {
        session.tutor.record(&session.walk, credit);
    }
    session.walk.branch(Some(event));
    session.tutor.praise = completion(session).or(praise);
}

/// Does our own row operations as far as `step`, which counts as a miss.
pub fn operated_for_them(session: &mut Session, step: LessonStep) {
    session.tutor.record(&session.walk, Credit { skill: Skill::Reducing, is_unaided: false });
    session.walk.go_to(step);
    session.tutor.praise = completion(session);
}

fn completion(session: &Session) -> Option<Text> {
    let is_complete = session.walk.reducing()?.steps_to_next_operation().is_none();
    is_complete.then(|| say!("The reduction is complete."))
}

/// Goes back to before the latest row operation, which is forgotten.
pub fn undo_operation(session: &mut Session) {
    let walk = &mut session.walk;
    let Some(steps) = walk.reducing().and_then(|reducing| reducing.steps_since_operation()) else { return };
    walk.go_to(walk.step() - steps - 1);
    walk.branch(None);
    session.tutor.praise = None;
}
