//! One open lesson or problem: the place in it, its mode, and its edits.

use std::rc::Rc;

use super::channel::{Channel, Unedited};
use super::history::History;
use super::mode::{ArithmeticView, Focus, Mode};
use super::origin::Origin;
use super::question::Prompt;
use super::tutor::{Feedback, Tutor};
use crate::board::{Moment, PaneIndex};
use crate::engine::kind::StepKind;
use crate::engine::position::TraceStep;
use crate::engine::problem::Problem;
use crate::lesson::course::CourseLesson;
use crate::lesson::{Lesson, RemarkKind, Walk};
use crate::notation::{InputError, Request, printable, write};
use crate::practice::{Level, Round, quiz_for, quizzes_for_next_run, written_quiz};
use crate::work::WorkMarker;

/// One open lesson or problem.
pub struct Session {
    pub walk: Walk,
    pub origin: Origin,
    pub mode: Mode,
    pub why: ArithmeticView,
    pub tutor: Tutor,
    /// What to say if the program opens on this session, such as why it was chosen.
    pub greeting: Option<String>,
    pub(in crate::app) unedited: Option<Unedited>,
    pub(in crate::app) history: History,
}

/// A lesson or round that the program itself provides could not be made.
#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error("{0}")]
    Lesson(String),
    #[error("no problem could be made")]
    Round,
}

/// Where Enter leads from the last step.
pub enum Onward {
    Lesson(&'static CourseLesson),
    Summary(Round),
    /// Back to the lesson of which this problem is an edit.
    LeftLesson,
    Menu,
}

impl Session {
    /// A session at the first step of `lesson`.
    pub fn new(lesson: impl Into<Rc<Lesson>>, origin: Origin) -> Self {
        Self {
            walk: Walk::new(lesson),
            origin,
            mode: Mode::STEPPING,
            why: ArithmeticView::default(),
            tutor: Tutor::default(),
            greeting: None,
            unedited: None,
            history: History::default(),
        }
    }

    /// Opens a built-in lesson.
    pub fn of_course(lesson: &'static CourseLesson) -> Result<Self, OpenError> {
        Ok(Self::new(lesson.load().map_err(OpenError::Lesson)?, Origin::Course(lesson)))
    }

    /// Solves a typed problem.
    pub fn of_problem(request: Request) -> Result<Self, InputError> {
        Ok(Self::new(Lesson::of_problem(request.clone())?, Origin::Typed(request)))
    }

    /// Makes a round of practice, with its questions on.
    pub fn of_round(round: Round) -> Result<Self, OpenError> {
        let mut session = Self::new(round.lesson().ok_or(OpenError::Round)?, Origin::Practice(round));
        session.tutor.is_on = true;
        Ok(session)
    }

    /// What was typed, if this is a problem of the user's own.
    pub fn own_problem(&self) -> Option<&Request> {
        if let Origin::Typed(request) = &self.origin { Some(request) } else { None }
    }

    /// The problem on show, as it would be typed.
    pub fn request(&self) -> Option<Request> {
        let worked = self.walk.nearest_problem()?;
        Some(write::as_typed(&worked.request, &worked.trace.problem, worked.show))
    }

    /// The problem on show, if it is of a kind whose working can be marked.
    pub fn problem_to_mark(&self) -> Option<&Problem> {
        let worked = self.walk.nearest_problem().filter(|worked| !worked.trace.is_figure())?;
        Some(&worked.trace.problem).filter(|problem| WorkMarker::takes(problem))
    }

    /// A marker for workings of the problem on show.
    pub fn marker(&self) -> Option<WorkMarker> {
        WorkMarker::new(self.problem_to_mark()?, &self.walk.nearest_problem()?.request)
    }

    /// The command that reproduces the problem on show.
    pub fn command_line(&self) -> Option<String> {
        self.request().as_ref().map(write::command_line)
    }

    /// A typed problem goes by its command, and anything else by its title. So does one whose message is hidden.
    pub fn name(&self) -> String {
        match (self.own_problem(), self.command_line()) {
            (Some(_), Some(command)) if !self.walk.moment().is_some_and(Moment::hides_sender) => printable(&command),
            _ => self.walk.lesson().title.clone(),
        }
    }

    /// Where Enter leads from the last step.
    pub fn onward(&self) -> Onward {
        match self.origin {
            Origin::Course(lesson) => lesson.next().map_or(Onward::Menu, Onward::Lesson),
            Origin::Practice(round) => Onward::Summary(round),
            Origin::Typed(_) if self.history.last_lesson().is_some() => Onward::LeftLesson,
            Origin::Typed(_) | Origin::File(_) => Onward::Menu,
        }
    }

    /// The channel of the problem on show, if it has one.
    pub fn channel(&self) -> Option<Channel<'_>> {
        Channel::of(&self.walk, self.unedited.as_ref())
    }

    /// The editor shows the ending, so a problem set for practice must first be worked that far.
    pub fn can_edit_channel(&self) -> bool {
        self.channel().is_some() && (self.origin.practice_level().is_none() || self.walk.ends_part())
    }

    /// The arithmetic keeps its pane even when empty, so that the others keep still. A figure has no others.
    pub fn shows_why(&self) -> bool {
        self.why == ArithmeticView::Open
            && !self.walk.stop().is_folded()
            && (self.walk.kind() != StepKind::Figure || self.walk.narration().why.exists())
    }

    /// The panes that have something in them, in the order in which Tab visits them.
    pub fn focus_order(&self) -> Vec<Focus> {
        let board = self.walk.board();
        let mut order = Vec::new();
        for (index, pane) in board.panes.iter().enumerate() {
            if pane.is_waiting() {
                continue;
            }
            if PaneIndex::at(index) != board.active {
                order.push(Focus::Pane(PaneIndex::at(index)));
                continue;
            }
            order.push(Focus::Active);
            if self.shows_why() {
                order.push(Focus::Why);
            }
        }
        order
    }

    /// What the student must give before the next step is shown, if anything.
    pub fn prompt(&self) -> Option<Prompt> {
        if !self.tutor.is_on {
            let is_due = self.walk.kind() == StepKind::Question && self.tutor.set_aside != Some(self.walk.step());
            return if is_due { self.question_on_next_stop() } else { None };
        }
        let asks_from = self.first_step_asked();
        if let Some(reducing) = self.walk.reducing()
            && reducing.steps_to_next_operation().is_some()
            && self.walk.next_question().is_none()
            && (reducing.has_own_operation() || (reducing.step >= asks_from && self.walk.is_step_by_step()))
        {
            return Some(Prompt::Operation);
        }
        self.question_on_next_stop()
    }

    /// The question that the lesson puts between this stop of a problem and the next, if any.
    pub fn question_on_the_way(&self) -> Option<Prompt> {
        let is_asked = self.walk.next_question().is_some() || self.walk.is_next_asked();
        if is_asked { self.question_on_next_stop() } else { None }
    }

    fn question_on_next_stop(&self) -> Option<Prompt> {
        if let Some(question) = self.walk.next_question() {
            return Some(Prompt::Written(Rc::new(written_quiz(question))));
        }
        if self.walk.next_stop().is_folded() {
            return self.question_on_next_run(0);
        }
        let quiz = quiz_for(self.walk.lesson(), self.walk.step() + 1, self.first_step_asked())?;
        Some(Prompt::Quiz(Rc::new(quiz)))
    }

    /// The question with this `index` among those on the folded run that comes next.
    pub fn question_on_next_run(&self, index: usize) -> Option<Prompt> {
        let quiz = quizzes_for_next_run(&self.walk, self.first_step_asked()).into_iter().nth(index)?;
        Some(Prompt::Run(Rc::new(quiz), index))
    }

    /// Whether this is a problem for practice that has not been asked about yet.
    pub fn is_before_first_question(&self) -> bool {
        self.origin.practice_level().is_some() && self.walk.starts_part()
    }

    /// In practice, the steps of a problem before this one are worked for the student.
    fn first_step_asked(&self) -> TraceStep {
        match (&self.origin, self.walk.part().worked()) {
            (Origin::Practice(round), Some(worked)) => self.help_level(*round).asks_from(&worked.trace),
            _ => TraceStep::FIRST,
        }
    }

    fn help_level(&self, round: Round) -> Level {
        let (part, _) = self.walk.lesson().locate(self.walk.step());
        self.tutor.score.help_level(round, part)
    }

    /// Whether right answers earlier in the round have left more of this problem to the student.
    pub fn has_help_faded(&self) -> bool {
        match (self.origin.practice_level(), self.walk.part().worked()) {
            (Some(level), Some(worked)) => self.first_step_asked() < level.asks_from(&worked.trace),
            _ => false,
        }
    }

    /// Whether the student is trying a reduction that has an operation to take back.
    pub fn can_undo_operation(&self) -> bool {
        self.tutor.is_on && self.walk.reducing().is_some_and(|reducing| reducing.steps_since_operation().is_some())
    }

    /// Whether the stop on show has notes on misprints that have not been opened.
    pub fn has_closed_misprints(&self) -> bool {
        !matches!(self.tutor.feedback, Some(Feedback::Misprints)) && !self.walk.remarks(RemarkKind::Misprint).is_empty()
    }

    /// Whether the student's last key finished a reduction.
    pub fn has_just_reduced(&self) -> bool {
        matches!(self.tutor.feedback, Some(Feedback::Right(_))) && self.can_undo_operation()
    }
}
