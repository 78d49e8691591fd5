//! Try it: the next step is hidden until the student gives it, or asks for it.

use std::collections::BTreeSet;

use itertools::Itertools;
use tui_input::{Input, InputRequest};

use super::Action;
use super::form::type_into;
use crate::algebra::RowOp;
use crate::board::{Text, say};
use crate::engine::kind::StepKind;
use crate::engine::position::{EventIndex, TraceStep};
use crate::engine::reduction::{Event, Reduction};
use crate::engine::route::Gain;
use crate::engine::trace::Step;
use crate::lesson::Walk;
use crate::practice::{Level, Quiz, Score, Skill, Verdict, operation, quiz_for};

#[derive(Default)]
pub struct Tutor {
    /// Whether questions are being asked. The score outlasts a pause.
    pub is_on: bool,
    /// Whether the student also types the row that an operation makes.
    pub is_hard: bool,
    /// In practice, the level that says how much is worked for the student.
    pub fading: Option<Level>,
    pub input: Input,
    pub reply: Option<Reply>,
    pub score: Score,
    /// How many stages of help have been given on the open question.
    hints: usize,
    missed: bool,
    /// Whether what is typed has been turned down, and not touched since.
    is_stale: bool,
    /// An operation that waits for its row to be typed.
    pending: Option<Event>,
    /// The questions that are in the score, by part, kind of step and number.
    scored: BTreeSet<(usize, StepKind, usize)>,
}

pub enum Reply {
    Right(Text),
    Wrong(Text),
    /// A hint, or word that something couldn't be read.
    Aside(Text),
}

pub enum Prompt {
    Quiz(Quiz),
    /// Any row operation.
    Operation,
}

/// The reduction in progress, the index of the event on show, and that of the next operation.
fn reduction(walk: &Walk) -> Option<(&Reduction, EventIndex, Option<EventIndex>)> {
    let Step::Reduce(reduction, at) = walk.moment()?.step() else { return None };
    let next = reduction.operation_after(*at);
    Some((reduction, *at, next))
}

impl Tutor {
    /// The step of the problem on show from which the student is asked.
    fn asks_from(&self, walk: &Walk) -> TraceStep {
        self.fading.zip(walk.part().worked()).map_or(TraceStep::FIRST, |(level, worked)| level.asks_from(&worked.trace))
    }

    /// What stands between here and the next step.
    pub fn prompt(&self, walk: &Walk) -> Option<Prompt> {
        self.is_on.then_some(())?;
        let from = self.asks_from(walk);
        match (reduction(walk), walk.moment(), self.pending) {
            (Some((reduction, ..)), Some(moment), Some(Event::Own { op, sign, .. })) => {
                operation::resulting_row(&reduction.system, moment.cursor.matrix()?, op, sign).map(Prompt::Quiz)
            }
            (Some((reduction, at, Some(_))), Some(moment), _)
                if moment.cursor.position() >= from
                    || reduction.events_in(EventIndex::FIRST..at + 1).any(Event::is_own) =>
            {
                Some(Prompt::Operation)
            }
            _ => quiz_for(walk.lesson(), walk.step() + 1, from).map(Prompt::Quiz),
        }
    }

    /// Forgets the open question, since the walk has moved.
    pub fn move_on(&mut self) {
        self.input.reset();
        (self.reply, self.hints, self.missed, self.is_stale, self.pending) = (None, 0, false, false, None);
    }

    /// Goes on to the next question, stopping at the end of a problem and at the start of the next.
    /// A lesson's figure has its point in every step, so none of those is skipped.
    pub fn skip_to_question(&mut self, walk: &mut Walk) {
        self.move_on();
        let (part, _) = walk.lesson().locate(walk.step());
        let last = walk.lesson().start_of(part + 1) - 1;
        walk.go_to(walk.step() + 1);
        let is_idea = self.fading.is_none() && walk.kind() == StepKind::Figure;
        while walk.step() < last && !is_idea && self.prompt(walk).is_none() {
            walk.go_to(walk.step() + 1);
        }
    }

    /// Applies an action at a prompt.
    pub fn update(&mut self, walk: &mut Walk, action: Action) {
        let (Some(prompt), typed) = (self.prompt(walk), self.input.value().trim().to_lowercase()) else { return };
        let action = match (action, &prompt, typed.as_str()) {
            (Action::Confirm, _, "hint" | "help") => Action::Hint,
            (Action::Confirm, _, "next" | "skip") => Action::Reveal,
            (Action::Confirm, _, "undo") | (Action::Confirm, Prompt::Operation, "u") => Action::Undo,
            (Action::Type(InputRequest::GoToPrevChar), Prompt::Operation, "") if self.can_undo(walk) => Action::Undo,
            (Action::Confirm, Prompt::Operation, "finish") => Action::Finish,
            (Action::Confirm, Prompt::Operation, "hard" | "easy") => Action::Harder,
            (Action::Confirm, Prompt::Operation, "done") => {
                return self.aside(say!("Not yet: every pivot must be 1 and alone in its column. ? gives a hint."));
            }
            (Action::Confirm | Action::Type(InputRequest::GoToNextChar), _, "") => {
                return self.aside(say!("Type your answer. Or press ? for a hint, or Tab to have it done for you."));
            }
            (Action::Type(InputRequest::GoToPrevChar), _, "") => Action::Previous,
            (Action::Type(InputRequest::InsertChar(' ')), _, "") => return,
            (action @ (Action::Type(_) | Action::Paste(_)), ..) => return self.edit(action),
            (action, ..) => return self.act(walk, &prompt, &action),
        };
        self.input.reset();
        self.act(walk, &prompt, &action);
    }

    /// An answer that was turned down stays, to be mended. Starting a new one clears it, as Ctrl-U would.
    fn edit(&mut self, action: Action) {
        let starts_anew =
            matches!(action, Action::Type(InputRequest::InsertChar(c)) if c.is_alphanumeric() || "-(".contains(c));
        if std::mem::take(&mut self.is_stale) && starts_anew {
            self.input.handle(InputRequest::DeleteLine);
        }
        type_into(&mut self.input, action);
    }

    fn aside(&mut self, words: Text) {
        self.reply = Some(Reply::Aside(words));
    }

    fn act(&mut self, walk: &mut Walk, prompt: &Prompt, action: &Action) {
        match (action, prompt) {
            (Action::Back | Action::Previous | Action::Undo, _) if self.pending.is_some() => self.move_on(),
            (Action::Back, _) => (self.is_on, self.reply) = (false, None),
            (Action::Harder, _) => {
                self.is_hard = !self.is_hard;
                self.aside(say!(
                    "{}",
                    if self.is_hard {
                        "Harder: after each operation, you type the new row too."
                    } else {
                        "Easier: the matrix works out each new row."
                    }
                ));
            }
            (Action::Hint, _) => self.hint(walk, prompt),
            (Action::Confirm, Prompt::Quiz(quiz)) => self.answer(walk, quiz),
            (Action::Reveal, Prompt::Quiz(quiz)) => {
                self.missed = true;
                self.advance(walk, quiz.skill, None);
            }
            (Action::Confirm, Prompt::Operation) => self.operate(walk),
            (Action::Reveal | Action::Finish, Prompt::Operation) => {
                let Some((reduction, at, Some(next))) = reduction(walk) else { return };
                let target =
                    walk.step() + if matches!(action, Action::Finish) { reduction.finish() } else { next }.since(at);
                self.missed = true;
                self.count(walk, Skill::Reducing);
                walk.go_to(target);
                self.after_operation(walk, None);
            }
            (Action::Undo, _) if self.can_undo(walk) => self.undo(walk),
            (Action::Undo, _) => self.aside(say!("There is no row operation to undo.")),
            (Action::Previous, _) => {
                walk.go_to(walk.step() - 1);
                self.move_on();
            }
            _ => {}
        }
    }

    fn hint(&mut self, walk: &Walk, prompt: &Prompt) {
        let stages = match (prompt, reduction(walk), walk.moment().and_then(|moment| moment.cursor.matrix())) {
            (Prompt::Quiz(quiz), ..) => {
                [quiz.hints[0].clone(), quiz.hints[1].clone(), say!("It is `{}`. Type it, or press Tab.", quiz.answer)]
            }
            (_, Some((reduction, ..)), Some(matrix)) => {
                let Some((op, pivot)) = Reduction::next_operation(&reduction.system, matrix) else { return };
                operation::hints(&reduction.system, matrix, op, pivot)
            }
            _ => return,
        };
        // A lesson's question may come with one hint only.
        let stages = stages.into_iter().dedup().collect_vec();
        self.hints = (self.hints + 1).min(stages.len());
        self.aside(say!("Hint {} of {}: ", self.hints, stages.len()) + stages[self.hints - 1].clone());
    }

    fn answer(&mut self, walk: &mut Walk, quiz: &Quiz) {
        self.is_stale = true;
        match quiz.judge(self.input.value()) {
            Verdict::Right => self.advance(walk, quiz.skill, Some(say!("Right."))),
            Verdict::RightOtherwise(solution) => {
                walk.reroute(|route| route.solution = Some(solution));
                self.advance(walk, quiz.skill, Some(say!("Right. We go on with your choice.")));
            }
            Verdict::Wrong(diagnosis) => (self.reply, self.missed) = (Some(Reply::Wrong(diagnosis)), true),
            Verdict::Slip(reason) => self.aside(Text::plain(&reason)),
        }
    }

    /// Scores the open question, unless it has been answered before.
    fn count(&mut self, walk: &Walk, skill: Skill) {
        let (part, offset) = walk.lesson().locate(walk.step());
        if self.scored.insert((part, walk.kind(), offset)) {
            self.score.record(skill, !self.missed && self.hints == 0);
        }
    }

    fn advance(&mut self, walk: &mut Walk, skill: Skill, praise: Option<Text>) {
        self.count(walk, skill);
        if let Some(event) = self.pending {
            walk.branch(Some(event));
            return self.after_operation(walk, praise);
        }
        walk.go_to(walk.step() + 1);
        self.move_on();
        self.reply = praise.map(Reply::Right);
    }

    fn operate(&mut self, walk: &mut Walk) {
        let (Some((reduction, ..)), Some(matrix)) =
            (reduction(walk), walk.moment().and_then(|moment| moment.cursor.matrix()))
        else {
            return;
        };
        match operation::own_event(self.input.value(), reduction.system.field, matrix) {
            Err(reason) => (self.reply, self.is_stale) = (Some(Reply::Aside(reason)), true),
            Ok(event @ Event::Own { op, gain, .. }) if self.is_hard && !matches!(op, RowOp::Swap(..)) => {
                self.input.reset();
                (self.pending, self.reply, self.missed) = (Some(event), None, gain.is_loss());
            }
            Ok(event) => {
                // A move that neither helps nor harms earns nothing either way.
                if let Event::Own { gain, .. } = event
                    && gain != Gain::Nothing
                {
                    self.missed = gain.is_loss();
                    self.count(walk, Skill::Reducing);
                }
                walk.branch(Some(event));
                self.after_operation(walk, None);
            }
        }
    }

    fn after_operation(&mut self, walk: &Walk, praise: Option<Text>) {
        self.move_on();
        let is_complete = matches!(reduction(walk), Some((.., None)));
        self.reply = if is_complete { Some(say!("The reduction is complete.")) } else { praise }.map(Reply::Right);
    }

    pub fn can_undo(&self, walk: &Walk) -> bool {
        self.is_on && (self.pending.is_some() || steps_since_operation(walk).is_some())
    }

    /// Goes back to before the latest operation, which is forgotten.
    pub fn undo(&mut self, walk: &mut Walk) {
        let Some(steps) = steps_since_operation(walk) else { return };
        self.move_on();
        walk.go_to(walk.step() - steps - 1);
        walk.branch(None);
    }
}

fn steps_since_operation(walk: &Walk) -> Option<usize> {
    let (reduction, at, _) = reduction(walk)?;
    Some(at.since(reduction.latest_operation(at)?))
}
