//! The keys for looking at a step, from which every other mode of a session is reached.

use super::motion;
use crate::app::action::{Action, Effect};
use crate::app::state::channel::ChannelEditor;
use crate::app::state::mode::{ArithmeticView, Focus, Mode, OwnInput};
use crate::app::state::origin::Origin;
use crate::app::state::presenter::{KEYS, Presenter};
use crate::app::state::question::OpenQuestion;
use crate::app::state::session::{Onward, Session};
use crate::app::transition::{Change, Motion, Response, Transition};
use crate::board::{Text, pose};
use crate::engine::kind::StepKind;
use crate::engine::position::TraceStep;
use crate::lesson::Walk;
use crate::practice::quiz_for;

/// What `action` means at a step, where `focus` has the reader's attention.
pub fn update(session: &Session, focus: Focus, presenter: Option<Presenter>, action: &Action) -> Option<Response> {
    let walk = &session.walk;
    let has_panes = walk.moment().is_some();
    let stay = |change| Transition::Session(change, Mode::Stepping(focus));
    match action {
        Action::NextStep => next_step(session, presenter),
        Action::PreviousStep | Action::NextChapter | Action::PreviousChapter | Action::FirstStep | Action::LastStep => {
            motion::between_steps(walk, action, Mode::STEPPING)
        }
        Action::MoreDetail | Action::LessDetail | Action::ToggleBrief => {
            motion::between_steps(walk, action, Mode::STEPPING)
        }
        Action::GoOn if focus == Focus::Active => go_on(session, presenter),
        Action::GoOn => Transition::to(Mode::zoom(focus)).unlisted(),
        Action::Back => back(focus, presenter).offered(),
        Action::ListSteps => Transition::to(Mode::StepList(walk.step())).offered(),

        Action::Why | Action::WhyInSpareRoom if presenter.is_none() && session.has_closed_misprints() => {
            stay(Change::OpenMisprints).offered()
        }
        Action::Why if walk.stop().is_folded() => Change::OpenRun.then_step().offered(),
        Action::Why => {
            let is_open = session.why == ArithmeticView::Open;
            Change::ToggleWhy.then_step().offered_if(has_panes && (is_open || walk.narration().why.exists()))
        }
        Action::WhyInSpareRoom => stay(Change::ToggleWhyInSpareRoom).unlisted(),
        Action::NextPane | Action::PreviousPane => motion::between_panes(session, focus, action, Mode::Stepping),
        Action::Zoom => Transition::to(Mode::zoom(focus)).only_if(has_panes),

        Action::Try if session.tutor.is_on => stay(Change::StopTrying).unlisted(),
        Action::Try => stay(Change::StartTrying).offered_if(has_something_to_try(walk)),

        Action::CheckWorking => check_working(session),

        Action::EditProblem => Transition::OpenForm(session.request()?).offered(),
        Action::EditChannel => Transition::to(Mode::Channel(channel_editor(session)?)).offered(),
        Action::Undo if session.can_undo_operation() => stay(Change::UndoOperation).offered(),
        Action::Undo => Change::UndoEdit.then_step().only_if(!session.history.undo.is_empty()),
        Action::Redo => Change::RedoEdit.then_step().only_if(!session.history.redo.is_empty()),

        Action::Present if presenter.is_some() => stay(Change::Present(None, None)).offered(),
        Action::Present => stay(Change::Present(Some(Presenter::default()), Some(KEYS))).offered(),
        Action::AskTheRoom => stay(toggle_asking(presenter?)).offered(),
        Action::Blank => Transition::to(Mode::Blank(Box::new(session.mode.clone()))).only_if(presenter.is_some()),

        Action::Save(format) => Transition::Effect(Effect::SaveWorking(*format)).offered(),
        Action::SaveStop(format) => Transition::Effect(Effect::SaveStop(*format)).offered(),
        Action::Reload => match &session.origin {
            Origin::File(path) => Transition::Effect(Effect::Load(path.clone())).offered(),
            Origin::Course(_) | Origin::Typed(_) | Origin::Practice(_) => None,
        },
        _ => None,
    }
}

/// What `action` means while a file's error is on show. Esc puts it away, and any other key does as it would.
pub fn update_after_failed_reload(
    session: &Session,
    presenter: Option<Presenter>,
    action: &Action,
) -> Option<Response> {
    match action {
        Action::Back => Transition::to(Mode::STEPPING).offered(),
        _ => dismiss_and_update(session, presenter, action),
    }
}

/// For a mode that only covers a step's words: `action` does as it would at the step, or else just uncovers them.
pub fn dismiss_and_update(session: &Session, presenter: Option<Presenter>, action: &Action) -> Option<Response> {
    update(session, Focus::Active, presenter, action).or(Transition::to(Mode::STEPPING).unlisted())
}

/// Goes on, by way of any question that the lesson or the presenter puts first.
fn next_step(session: &Session, presenter: Option<Presenter>) -> Option<Response> {
    let walk = &session.walk;
    // A projector doesn't say to press Enter, and a clicker has no such key.
    if presenter.is_some() && walk.is_at_end() && matches!(session.onward(), Onward::LeftLesson) {
        return Transition::ReturnToLesson.offered();
    }
    if walk.next_input_prompt().is_some() {
        return Transition::to(Mode::OwnInput(OwnInput::default())).offered();
    }
    let prompt = session.question_on_the_way();
    if presenter.is_some_and(|presenter| presenter.asks_the_room || prompt.is_some())
        && let Some(question) = question_for_the_room(walk)
    {
        return Transition::to(Mode::AskingTheRoom(question)).offered();
    }
    if let Some(prompt) = prompt {
        return Transition::Session(Change::Ask, Mode::Question(OpenQuestion::new(prompt))).offered();
    }
    motion::between_steps(walk, &Action::NextStep, Mode::STEPPING)
}

/// What to ask about the move after this one, unless that is only words or a new problem.
fn question_for_the_room(walk: &Walk) -> Option<Text> {
    if walk.ends_part() {
        return None;
    }
    if let Some(question) = walk.next_question() {
        return Some(question.card.text.clone());
    }
    let mut ahead = walk.clone();
    ahead.forwards();
    ahead.moment().map(pose)
}

/// Enter does the likeliest thing. It is offered only where no other key does the same.
fn go_on(session: &Session, presenter: Option<Presenter>) -> Option<Response> {
    if session.walk.is_at_end() {
        onward(session).offered()
    } else if session.tutor.is_on && session.is_before_first_question() {
        Change::SkipToQuestion.then_step().offered()
    } else if session.tutor.is_on {
        Change::Move(Motion::Forwards).then_step().offered()
    } else if session.walk.kind() == StepKind::Question && presenter.is_none() {
        Change::Ask.then_step().unlisted()
    } else {
        next_step(session, presenter)?.transition.unlisted()
    }
}

fn onward(session: &Session) -> Transition {
    match session.onward() {
        Onward::Lesson(lesson) => Transition::OpenNextLesson(lesson),
        Onward::Summary(round) => Transition::to(Mode::Summary(round)),
        Onward::LeftLesson => Transition::ReturnToLesson,
        Onward::Menu => Transition::OpenMenu,
    }
}

fn back(focus: Focus, presenter: Option<Presenter>) -> Transition {
    if focus != Focus::Active {
        Transition::to(Mode::STEPPING)
    } else if presenter.is_some() {
        // Clickers send Esc for their “end show” button, which is easily hit.
        Change::Flash(KEYS).then_step()
    } else {
        Transition::OpenMenu
    }
}

/// A lesson's problem can be marked too, but the footer keeps its room for what a lesson needs more.
fn check_working(session: &Session) -> Option<Response> {
    session.problem_to_mark()?;
    Change::OpenSheet.then_step().offered_if(session.own_problem().is_some() && session.walk.starts_part())
}

fn has_something_to_try(walk: &Walk) -> bool {
    match walk.kind() {
        _ if walk.is_at_end() => false,
        StepKind::Question => true,
        StepKind::Figure => quiz_for(walk.lesson(), walk.step() + 1, TraceStep::FIRST).is_some(),
        _ => walk.nearest_problem().is_some(),
    }
}

fn channel_editor(session: &Session) -> Option<ChannelEditor> {
    if !session.can_edit_channel() {
        return None;
    }
    let is_puzzle = !session.channel()?.has_sender() && session.own_problem().is_none();
    Some(ChannelEditor { shows_ending: !is_puzzle || session.walk.is_at_end(), ..ChannelEditor::default() })
}

fn toggle_asking(presenter: Presenter) -> Change {
    let asks_the_room = !presenter.asks_the_room;
    let words =
        if asks_the_room { "Each step now starts as a question." } else { "Steps now come without a question." };
    Change::Present(Some(Presenter { asks_the_room }), Some(words))
}
