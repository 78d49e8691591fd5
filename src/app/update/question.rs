//! The keys at an open question.

use std::rc::Rc;

use itertools::Itertools;
use tui_input::InputRequest;

use super::motion;
use crate::algebra::RowOp;
use crate::app::action::{Action, Effect};
use crate::app::state::mode::Mode;
use crate::app::state::question::{OpenQuestion, Prompt, Reply};
use crate::app::state::session::Session;
use crate::app::state::tutor::Credit;
use crate::app::transition::{Change, Motion, Response, Transition};
use crate::app::typing::type_into;
use crate::board::{Text, say};
use crate::engine::reduction::{Event, Reduction};
use crate::practice::{Quiz, Skill, Verdict, operation};

/// What `action` means while `question` waits for its answer.
pub fn update(session: &Session, question: &OpenQuestion, action: &Action) -> Option<Response> {
    let mut question = question.clone();
    let is_empty = question.input.value().trim().is_empty();
    let wants_operation = matches!(question.prompt, Prompt::Operation);
    let operation_waits = matches!(question.prompt, Prompt::NewRow(..));
    // Space and Backspace turn a lesson's pages, and do so until an answer has been begun.
    let is_passing_by = !session.tutor.is_on && !question.is_begun;
    // An answer that was turned down stays on the line, but must not bar the way.
    let is_past_answer = question.is_turned_down && question.input.cursor() == question.input.value().chars().count();
    let can_go_on = is_empty || is_past_answer;
    match action {
        Action::Confirm => confirm(session, question)?.offered(),
        Action::Hint => hint(session, question)?.offered(),
        Action::Reveal => reveal(session, question)?.offered_if(session.tutor.is_on || !can_go_on),
        Action::NextChapter | Action::PreviousChapter => motion::between_steps(&session.walk, action, Mode::STEPPING),
        Action::FinishReduction => {
            let last = session.walk.step() + session.walk.reducing()?.steps_to_finish();
            Change::OperatedForThem(last).then_step().only_if(wants_operation)
        }
        Action::ToggleHarder => toggle_harder(session, question).offered_if(wants_operation),
        Action::Save(format) => Transition::Effect(Effect::SaveWorking(*format)).offered(),

        // Each way back first drops an operation that is only half done.
        Action::Back | Action::PreviousStep | Action::Undo if operation_waits => Change::Nothing.then_step().offered(),
        Action::Back => Change::StopTrying.then_step().offered(),
        // A question that → put up is taken down by ←.
        Action::PreviousStep if !session.tutor.is_on && session.walk.moment().is_some() => {
            Change::Nothing.then_step().offered()
        }
        Action::PreviousStep => Change::Move(Motion::Backwards).then_step().offered(),
        Action::Undo if session.can_undo_operation() => Change::UndoOperation.then_step().offered(),
        Action::Undo => aside(question, say!("There is no row operation to undo.")).unlisted(),

        // On an empty line there is no cursor to move, so ← goes back and → goes on.
        Action::Type(InputRequest::GoToPrevChar) if is_empty => {
            let undoes = wants_operation && session.can_undo_operation();
            question.input.reset();
            update(session, &question, if undoes { &Action::Undo } else { &Action::PreviousStep })
        }
        Action::Type(InputRequest::GoToNextChar) if can_go_on => reveal(session, question)?.offered(),
        Action::Type(InputRequest::InsertChar(' ')) if is_passing_by => reveal(session, question)?.unlisted(),
        Action::Type(InputRequest::DeletePrevChar) if is_passing_by => {
            update(session, &question, &Action::PreviousStep)
        }
        Action::Type(InputRequest::InsertChar(' ')) if is_empty => None,
        Action::Type(_) | Action::Paste(_) => typed(question, action).unlisted(),
        _ => None,
    }
}

fn stay(question: OpenQuestion) -> Transition {
    Transition::to(Mode::Question(question))
}

fn aside(question: OpenQuestion, words: Text) -> Transition {
    stay(OpenQuestion { reply: Some(Reply::Aside(words)), ..question })
}

fn nudge(question: OpenQuestion) -> Transition {
    aside(question, say!("Type your answer. Or press ? for a hint, or → to have it done for you."))
}

/// An answer that was turned down stays, to be mended. Starting a new one clears it, as Ctrl-U would.
fn typed(mut question: OpenQuestion, action: &Action) -> Transition {
    let starts_anew = match action {
        Action::Type(InputRequest::InsertChar(c)) => c.is_alphanumeric() || "-(".contains(*c),
        _ => false,
    };
    if question.is_turned_down && starts_anew {
        question.input.handle(InputRequest::DeleteLine);
    }
    question.is_turned_down = false;
    question.is_begun = true;
    type_into(&mut question.input, action);
    stay(question)
}

/// Enter: what is typed is a word that stands for a key, or else an answer.
fn confirm(session: &Session, mut question: OpenQuestion) -> Option<Transition> {
    let typed = question.input.value().trim().to_lowercase();
    if let Some(action) = action_named(&typed, &question.prompt) {
        question.input.reset();
        return Some(update(session, &question, &action)?.transition);
    }
    match question.prompt.clone() {
        _ if typed.is_empty() => Some(nudge(question)),
        Prompt::Quiz(quiz) | Prompt::Written(quiz) | Prompt::Run(quiz, _) | Prompt::NewRow(quiz, _) => {
            Some(check(question, &quiz))
        }
        Prompt::Operation if typed == "done" => {
            Some(aside(question, say!("Not yet: every pivot must be 1 and alone in its column. ? gives a hint.")))
        }
        Prompt::Operation => operate(session, question),
    }
}

fn action_named(word: &str, prompt: &Prompt) -> Option<Action> {
    match (word, prompt) {
        ("hint" | "help", _) => Some(Action::Hint),
        ("next" | "skip", _) => Some(Action::Reveal),
        ("undo", _) | ("u", Prompt::Operation) => Some(Action::Undo),
        ("finish", Prompt::Operation) => Some(Action::FinishReduction),
        ("hard" | "easy", Prompt::Operation) => Some(Action::ToggleHarder),
        _ => None,
    }
}

fn check(mut question: OpenQuestion, quiz: &Quiz) -> Transition {
    let credit = question.credit(quiz.skill);
    question.is_turned_down = true;
    match quiz.judge(question.input.value()) {
        Verdict::Right => close(&question, credit, Some(say!("Right."))),
        Verdict::RightAndMore(praise) => close(&question, credit, Some(praise)),
        Verdict::RightOtherwise(solution) => {
            let praise = Some(say!("Right. We go on with your choice."));
            Change::Answered { credit, solution: Some(solution), praise }.then_step()
        }
        Verdict::Wrong(reason) if matches!(question.prompt, Prompt::Run(..)) => {
            Change::MissedRun { credit: Credit { is_unaided: false, ..credit }, reason }.then_step()
        }
        Verdict::Wrong(reason) => {
            stay(OpenQuestion { reply: Some(Reply::Wrong(reason)), was_missed: true, ..question })
        }
        Verdict::Slip(reason) => aside(question, Text::plain(&reason)),
    }
}

/// Goes on to the step that the question hid.
fn close(question: &OpenQuestion, credit: Credit, praise: Option<Text>) -> Transition {
    let change = match question.prompt {
        Prompt::NewRow(_, event) => Change::Operated { event, credit: Some(credit), praise },
        Prompt::Quiz(_) | Prompt::Written(_) | Prompt::Run(..) | Prompt::Operation => {
            Change::Answered { credit, solution: None, praise }
        }
    };
    change.then_step()
}

fn reveal(session: &Session, question: OpenQuestion) -> Option<Transition> {
    match &question.prompt {
        Prompt::Quiz(quiz) | Prompt::Written(quiz) | Prompt::Run(quiz, _) | Prompt::NewRow(quiz, _) => {
            Some(close(&question, Credit { is_unaided: false, ..question.credit(quiz.skill) }, None))
        }
        Prompt::Operation => Some(Change::OperatedForThem(session.walk.next_stop().last).then_step()),
    }
}

/// Reads a row operation. In the harder setting it then waits for the row that it makes.
fn operate(session: &Session, mut question: OpenQuestion) -> Option<Transition> {
    let reducing = session.walk.reducing()?;
    let system = &reducing.reduction.system;
    let event = match operation::own_event(question.input.value(), system.field, reducing.matrix) {
        Ok(event) => event,
        Err(reason) => return Some(aside(OpenQuestion { is_turned_down: true, ..question }, reason)),
    };
    let Event::Own { op, sign, gain } = event else { return None };
    question.was_missed = gain.is_loss();
    if session.tutor.is_hard && !matches!(op, RowOp::Swap(..)) {
        let quiz = operation::resulting_row(system, reducing.matrix, op, sign)?;
        question.prompt = Prompt::NewRow(Rc::new(quiz), event);
        question.input.reset();
        question.reply = None;
        return Some(stay(question));
    }
    // A move that neither helps nor harms earns nothing either way.
    let credit = question.credit(Skill::Reducing);
    let credit = if gain.is_idle() { None } else { Some(credit) };
    Some(Change::Operated { event, credit, praise: None }.then_step())
}

fn hint(session: &Session, mut question: OpenQuestion) -> Option<Transition> {
    let hints = match &question.prompt {
        Prompt::Quiz(quiz) | Prompt::Written(quiz) | Prompt::Run(quiz, _) | Prompt::NewRow(quiz, _) => {
            let [idea, numbers] = quiz.hints.clone();
            [idea, numbers, say!("It is `{}`. Type it, or press Tab.", quiz.answer)]
        }
        Prompt::Operation => {
            let reducing = session.walk.reducing()?;
            let system = &reducing.reduction.system;
            let (op, pivot) = Reduction::next_operation(system, reducing.matrix)?;
            operation::hints(system, reducing.matrix, op, pivot)
        }
    };
    // A lesson's question may come with one hint only, which is then there twice.
    let hints = hints.into_iter().dedup().collect_vec();
    let number = (question.hints_given + 1).min(hints.len());
    question.hints_given = number;
    Some(aside(question, say!("Hint {number} of {}: ", hints.len()) + hints[number - 1].clone()))
}

fn toggle_harder(session: &Session, mut question: OpenQuestion) -> Transition {
    let words = if session.tutor.is_hard {
        say!("Easier: the matrix works out each new row.")
    } else {
        say!("Harder: after each operation, you type the new row too.")
    };
    question.reply = Some(Reply::Aside(words));
    Transition::Session(Change::ToggleHarder, Mode::Question(question))
}
