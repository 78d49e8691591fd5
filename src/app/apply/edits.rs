//! Going on to an edited problem, and back again.

use crate::app::state::history::{KeptLesson, Version};
use crate::app::state::mode::Mode;
use crate::app::state::session::Session;
use crate::engine::kind::StepKind;
use crate::engine::problem::Packet;
use crate::lesson::{LessonStep, Worked};
use crate::notation::{InputError, write};

/// Shows the problem of `edited` in `session`, from where undo leads back.
pub fn replace(session: &mut Session, edited: Session) {
    session.history.undo.push(version_of(session));
    session.history.redo.clear();
    session.walk.switch_to(edited.walk.lesson(), edited.walk.step());
    session.origin = edited.origin;
    session.unedited = edited.unedited;
    session.tutor.feedback = None;
}

/// Goes on to the problem in which `packet` arrives at `index`.
pub fn set_packet(session: &mut Session, index: usize, packet: Packet) {
    if let Some(worked) = in_lesson_with_packet(session, index, packet) {
        session.walk.replace_problem(worked.into());
        session.walk.go_to_stop(session.walk.first_step_of_part());
    } else if let Some(edited) = with_packet(session, index, packet) {
        replace(session, edited);
    } else if let Mode::Channel(editor) = &mut session.mode {
        editor.error = Some("This problem can't be written as a command, so it can't be edited here.".into());
    }
}

/// Where the lesson itself opens the editor, the edited problem stays a part of it.
fn in_lesson_with_packet(session: &Session, index: usize, packet: Packet) -> Option<Worked> {
    session.walk.channel_prompt()?;
    let request = write::request(&session.channel()?.with_packet(index, packet));
    session.walk.part().worked()?.with_request(request).ok()
}

fn with_packet(session: &Session, index: usize, packet: Packet) -> Option<Session> {
    let channel = session.channel()?;
    // Going through the reader keeps the command on show true to the problem on show.
    let mut edited = Session::of_problem(write::request(&channel.with_packet(index, packet))).ok()?;
    edited.unedited = channel.unedited();
    // It is taken up where the receiver starts, since nothing before that is new.
    let start = edited.walk.nearest_problem()?.trace.steps_of(StepKind::Receive).next()?;
    edited.walk.go_to(LessonStep::at(start.index()));
    Some(edited)
}

/// Goes back to before the latest edit.
pub fn undo(session: &mut Session) -> Result<(), InputError> {
    if let Some(version) = session.history.undo.pop() {
        let left = switch_to(session, version)?;
        session.history.redo.push(left);
    }
    Ok(())
}

/// Makes again the edit that was last undone.
pub fn redo(session: &mut Session) -> Result<(), InputError> {
    if let Some(version) = session.history.redo.pop() {
        let left = switch_to(session, version)?;
        session.history.undo.push(left);
    }
    Ok(())
}

/// Goes back to where the lesson was left, as one more change that can be undone.
pub fn return_to_lesson(session: &mut Session) -> Result<(), InputError> {
    if let Some(version) = session.history.last_lesson().cloned() {
        let left = switch_to(session, version)?;
        session.history.undo.push(left);
    }
    Ok(())
}

fn version_of(session: &Session) -> Version {
    let walk = &session.walk;
    let has_own_route = walk.nearest_problem().is_some_and(|worked| !worked.route.openings.is_empty());
    let lesson = match session.own_problem() {
        Some(request) if !has_own_route => KeptLesson::AsRequest(request.clone()),
        _ => KeptLesson::Whole(walk.lesson().clone()),
    };
    Version { origin: session.origin.clone(), lesson, step: walk.step(), unedited: session.unedited.clone() }
}

/// Shows `version`, and gives back the one that was left.
fn switch_to(session: &mut Session, version: Version) -> Result<Version, InputError> {
    let left = version_of(session);
    session.walk.switch_to(&*version.lesson.restore()?, version.step);
    session.origin = version.origin;
    session.unedited = version.unedited;
    session.tutor.feedback = None;
    Ok(left)
}
