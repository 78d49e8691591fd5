//! Moving on from questions, and scoring them.

use crate::algebra::Element;
use crate::app::state::mode::Mode;
use crate::app::state::question::OpenQuestion;
use crate::app::state::session::Session;
use crate::app::state::tutor::{Credit, Feedback};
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
        self.tutor.feedback = None;
        let is_bare_matrix = self.walk.kind() == StepKind::Problem
            && self.walk.nearest_problem().is_some_and(|worked| worked.request.command == Command::Reduce);
        if is_bare_matrix && !self.walk.next_stop().is_folded() && self.origin.practice_level().is_none() {
            self.walk.forwards();
        }
    }
}

/// Stops asking, and puts away a question of the lesson's too. The score is kept.
pub fn stop(session: &mut Session) {
    session.tutor.set_aside = Some(session.walk.step());
    session.tutor.is_on = false;
    session.tutor.feedback = None;
}

/// Goes on to the problem's first question, or to its end.
pub fn skip_to_question(session: &mut Session) {
    session.tutor.feedback = None;
    session.walk.forwards();
    while !session.walk.ends_part() && !session.walk.starts_part() && session.prompt().is_none() {
        session.walk.forwards();
    }
}

/// Scores a question and shows what it hid, by way of the student's own `solution` if they gave one.
/// A folded run stays hidden until its last question.
pub fn answered(session: &mut Session, credit: Credit, solution: Option<Vec<Element>>, praise: Option<Text>) {
    if solution.is_some() {
        session.walk.reroute(|route| route.solution = solution);
    }
    session.tutor.record(&session.walk, credit);
    let is_on_run = session.walk.next_stop().is_folded() && session.walk.next_question().is_none();
    match session.question_on_next_run(credit.index + 1) {
        Some(next) if is_on_run => {
            session.tutor.feedback = praise.map(Feedback::Right);
            session.mode = Mode::Question(OpenQuestion::new(next));
        }
        _ => go_to_answer(session, praise),
    }
}

/// Goes on to the stop that a question hid. If it was the lesson's own, its answer is given there.
pub fn go_to_answer(session: &mut Session, praise: Option<Text>) {
    session.tutor.feedback = match (session.walk.next_question(), praise) {
        (Some(question), Some(praise)) => Some(Feedback::Answer(say!("✓ ") + praise.then(&question.explanation))),
        (Some(question), None) => Some(Feedback::Answer(question.answer_in_full())),
        (None, praise) => praise.map(Feedback::Right),
    };
    session.walk.forwards();
}

/// Scores a wrong answer for a whole run, and takes that run step by step.
pub fn missed_run(session: &mut Session, credit: Credit, reason: Text) {
    session.tutor.record(&session.walk, credit);
    session.tutor.feedback = Some(Feedback::Wrong(reason.then(&say!("Let's take it step by step."))));
    session.walk.open_next();
    if session.prompt().is_none() {
        session.walk.forwards();
    }
}

/// Does the student's own row operation.
pub fn operated(session: &mut Session, event: Event, credit: Option<Credit>, praise: Option<Text>) {
    if let Some(credit) = credit {
        session.tutor.record(&session.walk, credit);
    }
    session.walk.branch(Some(event));
    session.tutor.feedback = completion(session).or(praise).map(Feedback::Right);
}

/// Does our own row operations as far as `step`, which counts as a miss.
pub fn operated_for_them(session: &mut Session, step: LessonStep) {
    session.tutor.record(&session.walk, Credit { skill: Skill::Reducing, is_unaided: false, index: 0 });
    session.walk.go_to(step);
    session.tutor.feedback = completion(session).map(Feedback::Right);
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
    session.tutor.feedback = None;
}
