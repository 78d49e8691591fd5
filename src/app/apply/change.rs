//! Changing the session on show, and the transitions that then follow by themselves.

use super::{edits, sheets, trying};
use crate::app::state::channel::ChannelEditor;
use crate::app::state::mode::{ArithmeticView, Focus, Mode};
use crate::app::state::question::OpenQuestion;
use crate::app::state::session::Session;
use crate::app::state::tutor::Feedback;
use crate::app::state::{Screen, State};
use crate::app::transition::{Change, Motion};

/// Puts the session in `mode`, and makes `change`.
pub fn apply(state: &mut State, change: Change, mode: Mode) {
    let Screen::Session(session) = &mut state.screen else { return };
    session.mode = mode;
    match change {
        Change::Nothing => {}
        Change::Move(motion) => go(session, motion),
        Change::ToggleWhy => session.why = toggled(session.why, ArithmeticView::Open),
        Change::ToggleWhyInSpareRoom => session.why = toggled(session.why, ArithmeticView::InSpareRoom),
        Change::OpenRun => {
            session.walk.open();
            session.tutor.feedback = None;
        }
        Change::SetPace(pace) => {
            session.walk.set_pace(Some(pace));
            session.tutor.feedback = None;
            if session.own_problem().is_some() {
                state.progress.pace = Some(pace);
            }
            // A projector has no header to show it.
            if state.presenter.is_some() {
                state.flash = Some(format!("The pace is now {}.", pace.name()));
            }
        }
        Change::OpenMisprints => session.tutor.feedback = Some(Feedback::Misprints),
        Change::Flash(words) => state.flash = Some(words.into()),
        Change::Present(presenter, words) => {
            state.presenter = presenter;
            state.flash = words.map(String::from);
        }

        Change::SetPacket(index, packet) => edits::set_packet(session, index, packet),
        Change::SetNextProblem(worked) => {
            go(session, Motion::Forwards);
            session.walk.replace_problem(worked);
            go(session, Motion::ToStop(session.walk.first_step_of_part()));
        }
        Change::UndoEdit => state.flash = edits::undo(session).err().map(|error| error.reason),
        Change::RedoEdit => state.flash = edits::redo(session).err().map(|error| error.reason),

        Change::OpenSheet => sheets::open(session, &mut state.sheets),
        Change::MarkSheet => sheets::mark(session),
        Change::KeepSheet(sheet) => state.sheets.push(sheet),

        Change::StartTrying => session.start_trying(),
        Change::StopTrying => trying::stop(session),
        Change::ToggleHarder => session.tutor.is_hard = !session.tutor.is_hard,
        Change::Ask => {
            session.tutor.set_aside = None;
            session.tutor.feedback = None;
        }
        Change::PutAway => session.tutor.set_aside = Some(session.walk.step()),
        Change::AnswerTheRoom => trying::go_to_answer(session, None),
        Change::SkipToQuestion => trying::skip_to_question(session),
        Change::Answered { credit, solution, praise } => trying::answered(session, credit, solution, praise),
        Change::MissedRun { credit, reason } => trying::missed_run(session, credit, reason),
        Change::Operated { event, credit, praise } => trying::operated(session, event, credit, praise),
        Change::OperatedForThem(step) => trying::operated_for_them(session, step),
        Change::UndoOperation => trying::undo_operation(session),
    }
}

/// Closed if the arithmetic is shown as `view` now, and otherwise `view`.
fn toggled(now: ArithmeticView, view: ArithmeticView) -> ArithmeticView {
    if now == view { ArithmeticView::Closed } else { view }
}

fn go(session: &mut Session, motion: Motion) {
    match motion {
        Motion::Forwards => session.walk.forwards(),
        Motion::Backwards => session.walk.backwards(),
        Motion::To(step) => session.walk.go_to(step),
        Motion::ToStop(step) => session.walk.go_to_stop(step),
    }
    session.tutor.feedback = None;
}

/// Leaves a mode that the step on show can't support, and opens a question or an editor that is due.
pub fn settle(state: &mut State) {
    let Screen::Session(session) = &mut state.screen else { return };
    session.walk.is_trying = session.tutor.is_on;
    if session.tutor.set_aside != Some(session.walk.step()) {
        session.tutor.set_aside = None;
    }
    // A room has no line to type in, unless the presenter tries the steps.
    let takes_answers = state.presenter.is_none() || session.tutor.is_on;
    let has_nothing_to_show = match &session.mode {
        Mode::Question(_) => !takes_answers,
        Mode::Zoom(_) => session.walk.moment().is_none(),
        Mode::Channel(editor) => session.channel().is_none_or(|channel| editor.picked >= channel.packet_count()),
        _ => false,
    };
    if has_nothing_to_show {
        session.mode = Mode::STEPPING;
    }
    if matches!(session.mode, Mode::Stepping(Focus::Active))
        && session.walk.channel_prompt().is_some()
        && session.tutor.set_aside.is_none()
    {
        session.mode = Mode::Channel(ChannelEditor { shows_ending: true, ..ChannelEditor::default() });
    }
    if matches!(session.mode, Mode::Stepping(Focus::Active))
        && takes_answers
        && let Some(prompt) = session.prompt()
    {
        session.mode = Mode::Question(OpenQuestion::new(prompt));
    }
}
